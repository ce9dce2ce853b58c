permaglide_life:
  about: Constant and exponent of the life formula, and the range in which it is valid
  source: {doc: ks-2019, at: "6.1, formulas 1 to 3"}
  also: [{doc: ina-706, at: "p. 11, tables 1 and 2"}, {doc: ina-706, at: "p. 12"}]
  columns: [family, constant, exponent, pv_floor, p_valid_mpa]
  rows:
    - [P1, 400, 1.2, 0.03, 56]
    - [P2, 2000, 1.5, 0.2, 70]
permaglide_charts:
  about: f_p, f_v, f_T and f_R. Printed rows are the worked examples' readings; the rest follow TPI 211's charts
  source: {doc: ina-706, at: "p. 17, p. 18"}
  also: [{doc: ks-2019, at: "6.1, fig. 24 to 31"}, {doc: ina-706, at: "p. 15"}, {doc: tpi-211, at: "charts for E40 and E50"}]
  file: permaglide_factors.csv
permaglide_load_case:
  about: f_A
  source: {doc: ks-2019, at: "6.1, fig. 32"}
  also: [{doc: ina-706, at: "p. 14"}]
  columns: [case, factor]
  rows: [[point, 1], [circumferential, 2]]
permaglide_conditions:
  about: Share of the P1 life under special operating conditions
  source: {doc: ina-706, at: "p. 11, table 3"}
  also: [{doc: ks-2019, at: "6.1, table 25"}]
  columns: [condition, factor, high]
  rows:
    - [intermittent, 2, 2]
    - [wet_dry, 0.2, 0.2]
    - [water, 2, 2]
    - [lubricant, 3, 3]
    - [grease, 0.5, 1.5]
permaglide_sizing:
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
friction_p2:
  about: Friction coefficient of P2
  source: {doc: ina-706, at: "p. 46"}
  also: [{doc: ks-2019, at: "4.2.2"}]
  columns: [low, high]
  rows: [[0.02, 0.2]]
