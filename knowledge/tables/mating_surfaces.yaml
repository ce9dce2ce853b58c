roughness:
  about: Ra against Rz
  source: {doc: ina-706, at: "p. 6, surface roughness"}
  columns: [ra_um, rz_um]
  rows: [[0.2, 1], [0.3, 1.6], [0.4, 2], [0.5, 2.5], [0.63, 3], [0.8, 4], [1.2, 6.3]]
