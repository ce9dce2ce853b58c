life:
  about: "Constant of the life formula, and the least pv for which it holds"
  source: {doc: tpi-211, at: "p. 8 to 15"}
  columns: [family, constant, pv_floor]
  words: [family]
  rows:
    - [E40, 500, 0.01]
    - [E50, 2500, 0.1]
charts:
  about: "f_p, f_v, f_pv, f_T and f_R, traced by a model from the charts to about ±0.01"
  source: {doc: tpi-211, at: "p. 12, p. 13, fig. 2 to 6"}
  file: charts.csv
  words: [family, curve]
load_cases:
  about: "f_A"
  source: {doc: tpi-211, at: "p. 14"}
  columns: [case, factor]
  words: [case]
  rows:
    - [point, 1]
    - [circumferential, 2]
conditions:
  about: "Guide multipliers for E40. Of a printed range, the low end is the factor"
  source: {doc: tpi-211, at: "p. 9"}
  columns: [condition, factor, high]
  words: [condition]
  rows:
    - [intermittent, 2, 2]
    - [wet_dry, 0.2, 0.2]
    - [water, 2, 2]
    - [lubricant, 3, 3]
    - [grease, 0.5, 1.5]
shafts:
  about: "f_W for E40, and the least coating thickness. Alloy and hardened steel count as unalloyed"
  source: {doc: tpi-211, at: "p. 14"}
  columns: [material, factor, high, coating_mm, basis]
  words: [material, basis]
  rows:
    - [steel, 1, 1, null, printed]
    - [alloy_steel, 1, 1, null, estimated]
    - [hardened_steel, 1, 1, null, estimated]
    - [nitrided_steel, 1, 1, null, printed]
    - [cast_iron, 1, 1, null, printed]
    - [stainless_steel, 2, 2, null, printed]
    - [hard_chrome, 2, 2, 0.013, printed]
    - [hard_anodised_aluminium, 2, 2, 0.025, printed]
    - [anodised_aluminium, 0.4, 0.4, null, printed]
    - [copper_alloy, 0.4, 0.4, null, printed]
    - [zinc_plated, 0.2, 0.2, 0.013, printed]
    - [phosphated, 0.2, 0.2, 0.013, printed]
    - [nickel, 0.2, 0.2, null, printed]
shafts_greased:
  about: "E50's formula has no f_W. It borrows E40's losses, and none of its credits"
  source: {doc: advisor, at: docs/methods.md}
  columns: [material, factor, high, coating_mm, basis]
  words: [material, basis]
  rows:
    - [steel, 1, 1, null, printed]
    - [alloy_steel, 1, 1, null, printed]
    - [hardened_steel, 1, 1, null, printed]
    - [nitrided_steel, 1, 1, null, printed]
    - [stainless_steel, 1, 1, null, printed]
    - [hard_chrome, 1, 1, null, printed]
    - [hard_anodised_aluminium, 1, 1, null, printed]
    - [cast_iron, 1, 1, null, printed]
    - [ductile_iron, 1, 1, null, printed]
    - [anodised_aluminium, 0.4, 0.4, null, estimated]
    - [copper_alloy, 0.4, 0.4, null, estimated]
    - [zinc_plated, 0.2, 0.2, 0.013, estimated]
    - [phosphated, 0.2, 0.2, 0.013, estimated]
    - [nickel, 0.2, 0.2, null, estimated]
sizing:
  about: "Share of life left, by how far the bore is widened"
  source: {doc: hg-1, at: "p. 302"}
  columns: [widening_mm, factor]
  rows:
    - [0, 1]
    - [0.02, 0.8]
    - [0.03, 0.6]
    - [0.04, 0.3]
friction_dry:
  about: "Friction coefficient of E40 after running-in, by load or by speed"
  source: {doc: tpi-211, at: "p. 40"}
  columns: [p_from_mpa, v_up_to_m_s, low, high]
  rows:
    - [140, 0.001, 0.03, 0.03]
    - [60, 0.005, 0.04, 0.07]
    - [10, 0.05, 0.07, 0.1]
    - [1, 0.5, 0.1, 0.15]
    - [0, 2, 0.15, 0.25]
friction_greased:
  about: "Friction coefficient of E50"
  source: {doc: tpi-211, at: "p. 55"}
  columns: [low, high]
  rows:
    - [0.02, 0.2]
