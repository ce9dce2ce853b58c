bush_series:
  about: Which series of the tolerance tables each material takes; a null wall is machined to size
  source: {doc: ggb-du, at: "8.1, 8.2, 8.5, 8.6"}
  columns: [material, shaft, wall, outside_basis]
  words: [material, shaft, wall, outside_basis]
  rows:
    - [DU, dry, dry, estimated]  # GGB prints only 2015DU's outside diameter, which agrees with KS's
    - [DU-B, dry, dry, estimated]
shaft_tolerances:
  about: Recommended shaft tolerance
  source: {doc: ggb-du, at: "8.1, 8.2, 8.5, 8.6"}
  columns: [series, from_mm, tolerance]
  words: [series, tolerance]
  rows:
    - [dry, 0, h6]
    - [dry, 5, f7]
    - [dry, 80, h8]
housing_tolerances:
  about: Recommended housing tolerance
  source: {doc: ggb-du, at: "8.1, 8.2, 8.5, 8.6"}
  columns: [up_to_mm, tolerance]
  words: [tolerance]
  rows: [[5.5, H6], [315, H7]]
wall_deviations:
  about: Deviations of the wall thickness, by bore
  source: {doc: ggb-du, at: "8.1, 8.2, 8.5, 8.6"}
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
inch_fits:
  about: Wall, shaft and housing limits of inch bushes
  source: {doc: ggb-du, at: "8.7"}
  file: inch_fits.csv
  words: [series, unit]
tight_fit:
  about: Shaft deviations for the least clearance in an H6 housing
  source: {doc: ggb-du, at: "6.2, tables 12 and 13"}
  columns: [bore_up_to_mm, upper_mm, lower_mm]
  rows: [[25, -0.019, -0.029], [50, -0.021, -0.035]]
