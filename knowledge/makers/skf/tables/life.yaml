life:
  about: "K_M for a bush and for a washer, the least pv in the formula, and where its exponent rises from 1"
  source: {doc: skf-11004, at: "p. 10 to 13"}
  columns: [family, radial, axial, pv_floor, steep_above_pv, steep_exponent]
  words: [family]
  rows:
    - [PTFE, 480, 300, 0.025, null, null]
    - [POM, 1900, 1900, 0.1, 1, 3]
charts:
  about: "c1 to c4, read by a model from the charts' vector paths to about ±0.01"
  source: {doc: skf-11004, at: "p. 12, fig. 3 to 6"}
  file: charts.csv
  words: [family, curve]
pv_ranges:
  about: "Greatest p against v in ranges I and III, to about ±5 %; straight on log-log axes"
  source: {doc: skf-11004, at: "p. 10, p. 11"}
  file: pv_ranges.csv
  words: [family, curve]
load_cases:
  about: "c5"
  source: {doc: skf-11004, at: "p. 10 to 13"}
  columns: [case, factor]
  words: [case]
  rows:
    - [point, 1]
    - [circumferential, 1.5]
shafts:
  about: "SKF's formula has no factor for the shaft. It borrows E40's losses, and none of its credits"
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
    - [hard_anodised_aluminium, 1, 1, null, estimated]
    - [cast_iron, 1, 1, null, estimated]
    - [anodised_aluminium, 0.4, 0.4, null, estimated]
    - [copper_alloy, 0.4, 0.4, null, estimated]
    - [zinc_plated, 0.2, 0.2, 0.013, estimated]
    - [phosphated, 0.2, 0.2, 0.013, estimated]
    - [nickel, 0.2, 0.2, null, estimated]
roughness:
  about: "SKF's own pairs of Rz and Ra"
  source: {doc: skf-11004, at: "p. 15"}
  columns: [rz_um, ra_um]
  rows:
    - [2, 0.3]
    - [3, 0.4]
    - [6, 0.8]
friction_zones:
  about: "Friction coefficient of PTFE below each boundary of the chart, lowest first"
  source: {doc: skf-11004, at: "p. 9"}
  columns: [boundary, low, high]
  words: [boundary]
  rows:
    - [light, 0.15, 0.25]
    - [medium, 0.10, 0.18]
    - [heavy, 0.06, 0.12]
    - [top, 0.03, 0.08]
friction_chart:
  about: "Those boundaries as p against v, to about ±5 %; straight on log-log axes"
  source: {doc: skf-11004, at: "p. 9"}
  file: friction_chart.csv
  words: [family, curve]
friction_greased:
  about: "Friction coefficient of POM"
  source: {doc: skf-11004, at: "p. 7"}
  columns: [low, high]
  rows:
    - [0.02, 0.2]
