# One entry per material; `like` copies another's figures. The order settles ties in a ranking.
P10:
  method: permaglide
  family: P1
  runs: dry
  fluoropolymer: true
  description:
    en: "Dry-running standard: leaded PTFE on steel"
    de: "Standard für Trockenlauf: PTFE mit Blei auf Stahl"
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
  description:
    en: "Lead-free, dry-running: PTFE with ZnS on steel"
    de: "Bleifrei, für Trockenlauf: PTFE mit ZnS auf Stahl"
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
  description:
    en: "Dry-running, corrosion-resistant, non-magnetic: leaded PTFE on bronze"
    de: "Für Trockenlauf, korrosionsbeständig, unmagnetisch: PTFE mit Blei auf Bronze"
  backing: bronze
  special: true
  corrosion_resistant: true
  expansion_per_k: 17e-6
  conductivity_w_mk: 70
  sources: [{doc: ks-2019, at: "5.1.1, tables 7 to 9"}, {doc: ina-706, at: "p. 37"}]
P147:
  like: P14
  description:
    en: "Lead-free, dry-running, corrosion-resistant: PTFE with BaSO₄ on steel"
    de: "Bleifrei, für Trockenlauf, korrosionsbeständig: PTFE mit BaSO₄ auf Stahl"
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
  description:
    en: "Special order, very wear-resistant: like P10, with PVDF"
    de: "Sonderausführung, besonders verschleißfest: wie P10, mit PVDF"
  backing: steel
  contains_lead: true
  special: true
  rated: false
  t_min_c: -40
  t_max_c: 160
  sources: [{doc: ina-706, at: "p. 43"}]
P18:
  like: P16
  description:
    en: "Special order for oiled axial motion: like P10, with carbon fibre"
    de: "Sonderausführung für geölte Axialbewegung: wie P10, mit Carbonfasern"
  t_min_c: -200
  t_max_c: 280
  sources: [{doc: ina-706, at: "p. 43"}]
P20:
  method: permaglide
  family: P2
  runs: greased
  fluoropolymer: true
  damps_shocks: true
  description:
    en: "Greased standard: leaded PVDF with grease pockets on steel"
    de: "Standard für Fettschmierung: PVDF mit Blei und Schmiertaschen auf Stahl"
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
  description:
    en: "Lead-free, greased: filled PVDF with grease pockets on steel"
    de: "Bleifrei, für Fettschmierung: gefülltes PVDF mit Schmiertaschen auf Stahl"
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
  description:
    en: "Like P20, with a machining allowance; listed as strip only"
    de: "Wie P20, mit Bearbeitungszugabe; nur als Streifen im Katalog"
  special: true
  machinable: true
  sources: [{doc: ina-706, at: "p. 44"}]
P22:
  like: P20
  description: {en: "Like P20, smooth, with a machining allowance", de: "Wie P20, glatt, mit Bearbeitungszugabe"}
  special: true
  pockets: false
  machinable: true
  sizes_as: P20
  sources: [{doc: ks-2019, at: "5.2.1, tables 16 to 19"}]
P23:
  like: P22
  description: {en: "Like P20, smooth, ready to fit", de: "Wie P20, glatt, einbaufertig"}
  machinable: false
  sources: [{doc: ks-2019, at: "5.2.1, tables 16 to 19"}]
P202:
  like: P200
  description: {en: "Like P200, smooth, with a machining allowance", de: "Wie P200, glatt, mit Bearbeitungszugabe"}
  special: true
  pockets: false
  machinable: true
  sizes_as: P200
  sources: [{doc: ks-2019, at: "5.2.2, tables 20 to 23"}]
P203:
  like: P202
  description: {en: "Like P200, smooth, ready to fit", de: "Wie P200, glatt, einbaufertig"}
  machinable: false
  sources: [{doc: ks-2019, at: "5.2.2, tables 20 to 23"}]
P25:
  method: permaglide
  family: P2
  runs: greased
  fluoropolymer: true
  damps_shocks: true
  description:
    en: "Special order, corrosion-resistant: grease pockets on bronze"
    de: "Sonderausführung, korrosionsbeständig: Schmiertaschen auf Bronze"
  backing: bronze
  contains_lead: true  # not stated; Catalogue 706 knows only a leaded P2 layer
  special: true
  rated: false
  pockets: true
  corrosion_resistant: true
  sources: [{doc: ina-706, at: "p. 48"}]
