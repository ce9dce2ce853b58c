elasticity:
  about: Modulus of elasticity and Poisson's ratio
  source: {doc: ina-706, at: "p. 32, table 17"}
  columns: [material, modulus_mpa, poisson]
  words: [material]
  rows:
    - [steel, 210000, 0.30]
    - [cast_steel, 210000, 0.30]
    - [ductile_iron, 170000, 0.28]
    - [aluminium, 70000, 0.33]
    - [bronze, 85000, 0.35]
press_friction:
  about: Friction between the bush's back and the housing
  source: {doc: ina-706, at: "p. 32, table 18"}
  columns: [housing, steel_dry, steel_oiled, bronze_dry, bronze_oiled, basis]
  words: [housing, basis]
  rows:
    - [steel, 0.12, 0.10, 0.10, 0.08, printed]
    - [cast_steel, 0.12, 0.10, 0.10, 0.08, printed]
    - [ductile_iron, 0.12, 0.10, 0.10, 0.08, printed]
    - [aluminium, 0.10, 0.08, 0.10, 0.08, printed]
    - [bronze, 0.12, 0.10, 0.10, 0.08, estimated]  # no row is printed; steel's
bush_chamfers:
  about: Chamfer of the housing bore for a bush
  source: {doc: ks-2019, at: "8.1, table 26"}
  also: [{doc: ina-706, at: "p. 19, table 5"}]
  columns: [up_to_mm, width_mm, tolerance_mm]
  rows: [[30, 0.8, 0.3], [80, 1.2, 0.4], [180, 1.8, 0.8], [315, 2.5, 1.0]]
flanged_bush_chamfers:
  about: Chamfer of the housing bore for a flanged bush
  source: {doc: ks-2019, at: "8.1, table 27"}
  also: [{doc: ina-706, at: "p. 19, table 6"}]
  columns: [up_to_mm, width_mm, tolerance_mm]
  rows: [[10, 1.2, 0.2], [315, 1.7, 0.2]]
auxiliary_rings:
  about: Bore of the auxiliary ring over the bush's outside diameter
  source: {doc: ks-2019, at: "ch. 9, table 36"}
  also: [{doc: ina-706, at: "p. 31, table 16"}]
  columns: [up_to_mm, lower_mm, upper_mm]
  rows: [[100, 0.25, 0.28], [200, 0.36, 0.40], [305, 0.46, 0.50]]
wall_check_lines:
  about: Lines on which the wall thickness is measured
  source: {doc: ggb-du, at: "9.1, table 16"}
  columns: [up_to_mm, lines]
  rows: [[15, 1], [50, 2], [999, 3]]
