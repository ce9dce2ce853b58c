# Usual handbook values, not checked against the standards' text, so whatever rests on them is marked as estimated.
shaft_metals:
  about: Modulus, expansion in 10⁻⁶/K, and the yield strength of the weakest and the strongest usual grade
  source: {doc: advisor, at: docs/joint.md}
  columns: [metal, modulus_mpa, expansion, weakest_mpa, strongest_mpa]
  words: [metal]
  rows:
    - [plain_steel, 210000, 11.5, 225, 500]
    - [alloy_steel, 210000, 11.5, 305, 1000]
    - [stainless_steel, 200000, 16, 190, 600]
    - [aluminium, 70000, 23, 150, 480]
    - [copper_alloy, 100000, 19, 130, 450]
    - [titanium, 110000, 9, 275, 830]
    - [ductile_iron, 170000, 11.5, 250, 480]
    - [cast_iron, 100000, 10.5, null, 300]  # it breaks without yielding
    - [not_known, 210000, null, null, 500]  # no better than plain steel
shaft_classes:
  about: The metal under each mating surface, and the other metals that a named grade may put there
  source: {doc: advisor, at: docs/joint.md}
  columns: [material, metal, or_any_of]
  words: [material, metal, or_any_of]
  rows:
    - [steel, plain_steel, alloy_steel]
    - [alloy_steel, alloy_steel, plain_steel]
    - [hardened_steel, alloy_steel, plain_steel stainless_steel]
    - [nitrided_steel, alloy_steel, plain_steel stainless_steel]
    - [hard_chrome, alloy_steel, plain_steel stainless_steel aluminium copper_alloy]
    - [stainless_steel, stainless_steel, null]
    - [sprayed_stainless, plain_steel, alloy_steel]
    - [zinc_plated, plain_steel, alloy_steel]
    - [phosphated, plain_steel, alloy_steel]
    - [nickel, plain_steel, alloy_steel stainless_steel aluminium copper_alloy]
    - [cadmium_plated, plain_steel, alloy_steel]
    - [lead_plated, plain_steel, alloy_steel]
    - [tin_nickel, plain_steel, alloy_steel]
    - [titanium_nitride, plain_steel, alloy_steel stainless_steel titanium]
    - [tungsten_carbide, plain_steel, alloy_steel stainless_steel titanium]
    - [aluminium, aluminium, null]
    - [anodised_aluminium, aluminium, null]
    - [hard_anodised_aluminium, aluminium, null]
    - [copper_alloy, copper_alloy, null]
    - [titanium, titanium, null]
    - [ductile_iron, ductile_iron, null]
    - [cast_iron, cast_iron, null]
    - [other, not_known, null]
shaft_grades:
  about: Yield strength, and expansion where it differs from the metal's. Patterns read a grade as in grades.yaml
  source: {doc: advisor, at: docs/joint.md}
  columns: [pattern, yield_mpa, expansion, tempered]
  words: [pattern]
  rows:
    - ["s235(j[r02])?|st37[23]?|10038|10037", 225, null, 0]
    - ["s355(j[r02]|k2)?|st52[23]?|10570|10577", 345, null, 0]
    - ["ck?45[er]?|1045|10503|11191|s45c", 305, null, 0]
    - ["42crmos?4|1722[57]|4140|en19t?", 650, null, 1]
    - ["14301|x5crni1810|(ss|sus)?304|v2a|a2", 190, null, 0]
    - ["14404|x2crnimo17122|(ss|sus)?316l", 200, null, 0]
    - ["14057|x17crni162|(ss|sus)?431", 600, 10.5, 1]
    - ["14[01][0-9]{2}|14542|174ph|(ss|sus)?(41[06]|420|430|440)[bc]?|x[0-9]{1,3}cr(mov?|s)?1[2-8]", null, 10.5, 0]
    - ["(aw|al)?6061t6(51)?", 240, null, 0]
    - ["(aw|al)?6082t6(51)?", 250, null, 0]
    - ["ti6al4v|tial6v4|37165|(ti|titan|titanium)grade5", 830, null, 0]
housing_expansion:
  about: Expansion of the housing, in 10⁻⁶/K
  source: {doc: advisor, at: docs/joint.md}
  columns: [material, expansion]
  words: [material]
  rows:
    - [steel, 11.5]
    - [cast_steel, 11.5]
    - [ductile_iron, 11.5]
    - [cast_iron, 10.5]
    - [stainless_steel, 16]
    - [bronze, 19]
    - [aluminium, 23]
    - [zinc, 27]
