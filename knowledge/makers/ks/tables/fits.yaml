bush_series:
  about: Which series of the tolerance tables each material takes; a null wall is machined to size
  source: {doc: ks-2019, at: "8.3, tables 28 to 32"}
  columns: [material, shaft, wall, outside_basis]
  words: [material, shaft, wall, outside_basis]
  rows:
    - [P10, dry, dry, printed]
    - [P14, dry, dry, printed]
    - [P147, dry, dry, printed]
    - [P11, bronze, bronze, printed]
    - [P20, greased, greased, printed]
    - [P200, greased, greased, printed]
    - [P23, greased, greased, estimated]
    - [P203, greased, greased, estimated]
    - [P22, greased, null, estimated]
    - [P202, greased, null, estimated]
shaft_tolerances:
  about: Recommended shaft tolerance
  source: {doc: ks-2019, at: "8.3, table 28"}
  also: [{doc: ks-si-1423, at: "table 1"}, {doc: ina-706, at: "p. 24, table 7"}]
  columns: [series, from_mm, tolerance]
  words: [series, tolerance]
  rows:
    - [dry, 0, h6]
    - [dry, 5, f7]
    - [dry, 80, h8]
    - [bronze, 0, f7]
    - [bronze, 80, h8]
    - [greased, 0, h8]
housing_tolerances:
  about: Recommended housing tolerance
  source: {doc: ks-2019, at: "8.3, table 28"}
  columns: [up_to_mm, tolerance]
  words: [tolerance]
  rows: [[5.5, H6], [315, H7]]
wall_deviations:
  about: Deviations of the wall thickness, by bore
  source: {doc: ks-2019, at: "8.3, tables 30 and 32"}
  also: [{doc: ks-si-1423, at: "tables 3 and 4"}, {doc: ina-706, at: "p. 25, tables 9 and 10"}]
  columns: [series, from_mm, only_wall_mm, upper_mm, lower_mm]
  words: [series]
  rows:
    - [dry, 0, null, 0, -0.020]
    - [dry, 5, null, 0.005, -0.020]
    - [dry, 20, null, 0.005, -0.025]
    - [dry, 28, null, 0.005, -0.030]
    - [dry, 45, null, 0.005, -0.040]
    - [dry, 80, null, -0.010, -0.060]
    - [dry, 120, null, -0.035, -0.085]
    - [bronze, 0, null, 0.005, -0.020]
    - [bronze, 20, null, 0.005, -0.025]
    - [bronze, 28, null, 0.005, -0.030]
    - [bronze, 45, null, 0.005, -0.040]
    - [bronze, 80, null, -0.010, -0.060]
    - [bronze, 120, null, -0.035, -0.085]
    - [greased, 5, null, -0.020, -0.045]
    - [greased, 20, null, -0.025, -0.055]
    - [greased, 28, null, -0.030, -0.065]
    - [greased, 45, null, -0.040, -0.085]
    - [greased, 80, null, -0.050, -0.115]
inch_fits:
  about: Wall, shaft and housing limits of inch bushes
  source: {doc: ina-706, at: "p. 28, table 14"}
  file: inch_fits.csv
  words: [series, unit]
bush_edges:
  about: Outer chamfer and inner edge break of a metric Permaglide bush. At a 1 mm wall the older editions end at 0.5
  source: {doc: ks-2019, at: "8.3, table 33"}
  also: [{doc: ks-si-1423, at: "table 5"}, {doc: ina-706, at: "p. 25, table 11"}]
  columns: [wall_mm, outer_min_mm, outer_max_mm, inner_min_mm, inner_max_mm]
  rows:
    - [0.75, 0.2, 0.8, 0.1, 0.4]
    - [1, 0.2, 1.0, 0.1, 0.6]
    - [1.5, 0.2, 1.0, 0.1, 0.7]
    - [2, 0.6, 1.4, 0.1, 0.7]
    - [2.5, 0.8, 1.6, 0.2, 1.0]
inch_bush_edges:
  about: The same for an inch Permaglide bush
  source: {doc: ina-706, at: "p. 29, table 15"}
  columns: [wall_mm, outer_min_mm, outer_max_mm, inner_min_mm, inner_max_mm]
  rows:
    - [0.8, 0.2, 0.8, 0.1, 0.4]
    - [1.2, 0.2, 1.0, 0.1, 0.5]
    - [1.6, 0.2, 1.0, 0.1, 0.7]
    - [2.0, 0.6, 1.4, 0.1, 0.7]
    - [2.4, 0.8, 1.6, 0.2, 1.0]
