bush_series:
  about: "Which series of the tolerance tables each material takes"
  source: {doc: skf-11004, at: "p. 15 to 18"}
  columns: [material, shaft, wall, outside_basis]
  words: [material, shaft, wall, outside_basis]
  rows:
    - [SKF-PTFE, dry, dry, estimated]
    - [SKF-POM, greased, greased, estimated]
shaft_tolerances:
  about: "Recommended shaft tolerance"
  source: {doc: skf-11004, at: "p. 15 to 18"}
  columns: [series, from_mm, tolerance]
  words: [series, tolerance]
  rows:
    - [dry, 0, h6]
    - [dry, 5, f7]
    - [dry, 80, h8]
    - [greased, 0, h8]
housing_tolerances:
  about: "Recommended housing tolerance"
  source: {doc: skf-11004, at: "p. 15 to 18"}
  columns: [up_to_mm, tolerance]
  words: [tolerance]
  rows:
    - [5.5, H6]
    - [315, H7]
wall_deviations:
  about: "Deviations of the wall thickness, by bore"
  source: {doc: skf-11004, at: "p. 16 to 18"}
  columns: [series, from_mm, only_wall_mm, upper_mm, lower_mm]
  words: [series]
  rows:
    - [dry, 0, null, 0, -0.020]
    - [dry, 5, null, 0.005, -0.020]
    - [dry, 20, null, 0.005, -0.025]
    - [dry, 28, null, 0.005, -0.030]
    - [dry, 37, 1.5, 0.005, -0.025]
    - [dry, 45, null, 0.005, -0.040]
    - [dry, 80, null, -0.010, -0.060]
    - [dry, 120, null, -0.035, -0.085]
    - [greased, 5, null, -0.020, -0.045]
    - [greased, 20, null, -0.025, -0.055]
    - [greased, 28, null, -0.030, -0.065]
    - [greased, 37, 1.5, -0.025, -0.055]
    - [greased, 45, null, -0.040, -0.085]
inch_fits:
  about: "Wall, shaft and housing limits of inch bushes"
  source: {doc: skf-11004, at: "p. 19 to 21"}
  file: inch_fits.csv
  words: [series, unit]
hot_clearance:
  about: "Clearance lost to heat"
  source: {doc: skf-11004, at: "p. 15"}
  columns: [family, per_20_k_mm]
  words: [family]
  rows:
    - [PTFE, 0.0016]
    - [POM, 0.005]
