name: GGB
order: 2
publications:
  ggb-du:
    short: GGB DU 2016
    title: GGB DU handbook (German, 2016)
  ggb-du-page:
    short: GGB product page DU
    title: GGB's product page for DU, at ggbearings.com
formulas:
  bush_pressure: {doc: ggb-du, at: "3.2, formula 3.2.1"}
  ring_pressure: {doc: ggb-du, at: "3.2, formula 3.2.2"}
  turning_speed: {doc: ggb-du, at: "3.4, formula 3.4.1"}
  equivalent_speed: {doc: ggb-du, at: "3.4"}
  pv_value: {doc: ggb-du, at: "3.5, formula 3.5.1"}
successors:
  source: {doc: ggb-du-page, at: "DP4-B"}
  say: >-
    In place of DU, GGB names DP4 or DP11 dry, DP4 or DP31 in oil, DP4 or DX in grease, and DP4-B in water. They are not
    rated here, and a swap needs a check: DP4-B takes a dry pv of only 1.0, against 1.8.
labels:
  du_flange_pressure: "Specific load on the flange"
  high_load_factor: "High-load factor"
  large_size_factor: "Size factor"
  corrected_pu: "Corrected pU"
  du_life: "Wear life"
  du_strip_life: "Wear life"
  reduced_life: "Life after sizing and roughness"
  fatigue_life: "Fatigue life"
  a_t: "temperature and condition"
  a_m: "shaft material"
  a_l: "hours taken off"
  a_b: "size"
  a_c: "sizing"
  a_r: "roughness, borrowed from P1"
  runs_dry: "runs dry; grease is not normally recommended, and must be renewed regularly"
