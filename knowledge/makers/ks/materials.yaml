# One entry per material; `like` copies another's figures. The order settles ties in a ranking.
P10:
  method: permaglide
  family: P1
  runs: dry
  fluoropolymer: true
  description: "Dry-running standard: leaded PTFE on steel"
  backing: steel
  contains_lead: true
  special: false
  factors_printed: true
  t_min_c: -200
  t_max_c: 280
  t_peak_c: 280
  p_static_mpa: 250
  p_creeping_mpa: 140
  v_creeping_m_s: 0.013
  p_moving_mpa: 56
  p_pulsating_mpa: 28
  v_max_m_s: 2
  v_film_m_s: 3
  pv_max: 1.8
  pv_short_max: 3.6
  ph_min: 3
  ph_max: 12
  swelling_mm: 0.03
  machining_max_c: 280
  joining_max_c: 280
  expansion_per_k: 11e-6
  conductivity_w_mk: 40
  sources:
    - {doc: ks-2019, at: "5.1.1, tables 5 and 6"}
    - {doc: ks-2019, at: "ch. 2"}
    - {doc: ks-2019, at: "ch. 7"}
    - {doc: ina-706, at: "p. 37"}
P14:
  like: P10
  description: "Lead-free, dry-running: PTFE with ZnS on steel"
  contains_lead: false
  barred_from_water: true
  factors_printed: false
  v_creeping_m_s: 0.011
  v_max_m_s: 1
  pv_max: 1.6
  pv_short_max: null
  swelling_mm: 0.01
  sources: [{doc: ks-2019, at: "5.1.2, tables 10 to 12"}]
P11:
  like: P10
  description: "Dry-running, corrosion-resistant, non-magnetic: leaded PTFE on bronze"
  backing: bronze
  special: true
  corrosion_resistant: true
  expansion_per_k: 17e-6
  conductivity_w_mk: 70
  sources: [{doc: ks-2019, at: "5.1.1, tables 7 to 9"}, {doc: ina-706, at: "p. 37"}]
P147:
  like: P14
  description: "Lead-free, dry-running, corrosion-resistant: PTFE with BaSO₄ on steel"
  special: true
  corrosion_resistant: true
  barred_from_water: false
  v_creeping_m_s: 0.010
  v_max_m_s: 0.8
  pv_max: 1.4
  sources: [{doc: ks-2019, at: "5.1.2, tables 13 to 15"}]
P16:
  method: permaglide
  family: P1
  runs: dry
  fluoropolymer: true
  description: "Special order, very wear-resistant: like P10, with PVDF"
  backing: steel
  contains_lead: true
  special: true
  rated: false
  t_min_c: -40
  t_max_c: 160
  sources: [{doc: ina-706, at: "p. 43"}]
P18:
  like: P16
  description: "Special order for oiled axial motion: like P10, with carbon fibre"
  t_min_c: -200
  t_max_c: 280
  sources: [{doc: ina-706, at: "p. 43"}]
P20:
  method: permaglide
  family: P2
  runs: greased
  fluoropolymer: true
  damps_shocks: true
  description: "Greased standard: leaded PVDF with grease pockets on steel"
  backing: steel
  contains_lead: true
  special: false
  pockets: true
  factors_printed: true
  t_min_c: -40
  t_max_c: 110
  t_peak_c: 140
  p_static_mpa: 250
  p_creeping_mpa: 140
  v_creeping_m_s: 0.021
  p_moving_mpa: 70
  p_pulsating_mpa: 35
  v_max_m_s: 3
  v_linear_m_s: 6
  v_film_m_s: 6
  pv_max: 3
  ph_min: 5
  ph_max: 9
  mos2_max_percent: 5
  machining_max_c: 140
  joining_max_c: 140
  expansion_per_k: 11e-6
  conductivity_w_mk: 40
  sources:
    - {doc: ks-2019, at: "5.2.1, tables 16 to 19"}
    - {doc: ks-2019, at: "4.2.3, table 3"}
    - {doc: ina-706, at: "p. 45"}
    - {doc: ina-706, at: "p. 46"}
P200:
  like: P20
  description: "Lead-free, greased: filled PVDF with grease pockets on steel"
  contains_lead: false
  food_use: true
  factors_printed: false
  v_creeping_m_s: 0.024
  v_max_m_s: 3.3
  pv_max: 3.3
  ph_min: null
  ph_max: null
  sources: [{doc: ks-2019, at: "5.2.2, tables 20 to 23"}]
P21:
  like: P20
  description: "Like P20, with a machining allowance; listed as strip only"
  special: true
  machinable: true
  sources: [{doc: ina-706, at: "p. 44"}]
P22:
  like: P20
  description: "Like P20, smooth, with a machining allowance"
  special: true
  pockets: false
  machinable: true
  sizes_as: P20
  sources: [{doc: ks-2019, at: "5.2.1, tables 16 to 19"}]
P23:
  like: P22
  description: "Like P20, smooth, ready to fit"
  machinable: false
  sources: [{doc: ks-2019, at: "5.2.1, tables 16 to 19"}]
P202:
  like: P200
  description: "Like P200, smooth, with a machining allowance"
  special: true
  pockets: false
  machinable: true
  sizes_as: P200
  sources: [{doc: ks-2019, at: "5.2.2, tables 20 to 23"}]
P203:
  like: P202
  description: "Like P200, smooth, ready to fit"
  machinable: false
  sources: [{doc: ks-2019, at: "5.2.2, tables 20 to 23"}]
P25:
  method: permaglide
  family: P2
  runs: greased
  fluoropolymer: true
  damps_shocks: true
  description: "Special order, corrosion-resistant: grease pockets on bronze"
  backing: bronze
  contains_lead: true  # not stated; Catalogue 706 knows only a leaded P2 layer
  special: true
  rated: false
  pockets: true
  corrosion_resistant: true
  sources: [{doc: ina-706, at: "p. 48"}]
