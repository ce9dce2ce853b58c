life:
  about: Constant and exponent of the life formula, and the range in which it is valid
  source: {doc: ks-2019, at: "6.1, formulas 1 to 3"}
  also: [{doc: ina-706, at: "p. 11, tables 1 and 2"}, {doc: ina-706, at: "p. 12"}]
  columns: [family, constant, exponent, pv_floor, p_valid_mpa]
  words: [family]
  rows:
    - [P1, 400, 1.2, 0.03, 56]
    - [P2, 2000, 1.5, 0.2, 70]
charts:
  about: f_p, f_v, f_T and f_R. Printed rows are the worked examples' readings; the rest follow TPI 211's charts
  source: {doc: ina-706, at: "p. 17, p. 18"}
  also:
    - {doc: ks-2019, at: "6.1, fig. 24 to 31"}
    - {doc: ina-706, at: "p. 15"}
    - {doc: tpi-211, at: "charts for E40 and E50"}
  file: charts.csv
  words: [family, factor, basis]
load_cases:
  about: f_A
  source: {doc: ks-2019, at: "6.1, fig. 32"}
  also: [{doc: ina-706, at: "p. 14"}]
  columns: [case, factor]
  words: [case]
  rows: [[point, 1], [circumferential, 2]]
conditions:
  about: Share of the P1 life under special operating conditions
  source: {doc: ina-706, at: "p. 11, table 3"}
  also: [{doc: ks-2019, at: "6.1, table 25"}]
  columns: [condition, factor, high]
  words: [condition]
  rows:
    - [intermittent, 2, 2]
    - [wet_dry, 0.2, 0.2]
    - [water, 2, 2]
    - [lubricant, 3, 3]
    - [grease, 0.5, 1.5]
shafts:
  about: f_W and the least coating thickness. Of a printed range, the low end is the factor
  source: {doc: ks-2019, at: "6.1, table 24"}
  also: [{doc: ina-706, at: "p. 14, table 4"}, {doc: ina-706-en, at: "p. 14, table 4 (f_W for P2)"}]
  columns: [material, factor, high, coating_mm, basis]
  words: [material, basis]
  rows:
    - [steel, 1, 1, null, printed]
    - [alloy_steel, 1, 1, null, printed]
    - [hardened_steel, 1, 1, null, printed]
    - [nitrided_steel, 1, 1, null, printed]
    - [stainless_steel, 2, 2, null, printed]
    - [hard_chrome, 2, 2, 0.013, printed]
    - [zinc_plated, 0.2, 0.2, 0.013, printed]
    - [phosphated, 0.2, 0.2, 0.013, printed]
    - [cast_iron, 1, 1, null, printed]
    - [ductile_iron, 1, 1, null, estimated]  # named as a shaft in 8.2; grey iron's factor
    - [anodised_aluminium, 0.4, 0.4, null, printed]
    - [hard_anodised_aluminium, 2, 2, 0.025, printed]
    - [copper_alloy, 0.1, 0.4, null, printed]
    - [nickel, 0.2, 0.2, null, printed]
sizing:
  about: Mandrel oversize and share of life left, by how far the bore is widened
  source: {doc: ks-2019, at: "ch. 9, table 37"}
  also: [{doc: ina-706, at: "p. 42, table 20"}]
  columns: [widening_mm, factor, mandrel_mm]
  rows: [[0, 1, 0], [0.02, 0.8, 0.06], [0.03, 0.6, 0.08], [0.04, 0.3, 0.10]]
friction_dry:
  about: Friction coefficient of P1, by load or by speed
  source: {doc: ks-2019, at: "4.1.4, table 2"}
  also: [{doc: ina-706, at: "p. 38, table 19"}]
  columns: [p_from_mpa, v_up_to_m_s, low, high]
  rows:
    - [140, 0.001, 0.03, 0.03]
    - [60, 0.005, 0.04, 0.07]
    - [10, 0.05, 0.07, 0.1]
    - [1, 0.5, 0.1, 0.15]
    - [0, 2, 0.15, 0.25]
friction_greased:
  about: Friction coefficient of P2
  source: {doc: ina-706, at: "p. 46"}
  also: [{doc: ks-2019, at: "4.2.2"}]
  columns: [low, high]
  rows: [[0.02, 0.2]]
