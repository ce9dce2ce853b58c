bush_series:
  about: "Which series of the tolerance tables each material takes"
  source: {doc: tpi-211, at: "p. 27"}
  columns: [material, shaft, wall, outside_basis]
  words: [material, shaft, wall, outside_basis]
  rows:
    - [E40, dry, dry, estimated]
    - [E40-B, bronze, bronze, estimated]
    - [E50, greased, greased, estimated]
shaft_tolerances:
  about: "Recommended shaft tolerance"
  source: {doc: tpi-211, at: "p. 27"}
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
  about: "Recommended housing tolerance"
  source: {doc: tpi-211, at: "p. 27"}
  columns: [up_to_mm, tolerance]
  words: [tolerance]
  rows:
    - [5.5, H6]
    - [315, H7]
wall_deviations:
  about: "Deviations of the wall thickness, by bore"
  source: {doc: tpi-211, at: "p. 28"}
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
inch_fits:
  about: "Limits of inch bushes. The wall is derived from those of the housing and the pressed-in bore"
  source: {doc: tpi-211, at: "p. 24, p. 25"}
  file: inch_fits.csv
  words: [series, unit]
