# SKF's pv limits are charts; see tables/pv_ranges.csv. It says nothing of lead.
SKF-PTFE:
  method: skf
  family: PTFE
  runs: dry
  fluoropolymer: true
  description: "Dry-running: PTFE with MoS₂ on steel"
  backing: steel
  contains_lead: null
  special: false
  t_min_c: -200
  t_max_c: 250
  t_peak_c: 250
  p_static_mpa: 250
  p_moving_mpa: 80
  v_max_m_s: 2
  sources: [{doc: skf-11004, at: "p. 7"}]
SKF-POM:
  method: skf
  family: POM
  runs: greased
  description: "Greased: POM with grease pockets on steel"
  backing: steel
  contains_lead: null
  special: false
  pockets: true
  can_be_bored: true
  t_min_c: -40
  t_max_c: 110
  t_peak_c: 130
  p_static_mpa: 250
  p_moving_mpa: 120
  v_max_m_s: 2.5
  sources: [{doc: skf-11004, at: "p. 7"}, {doc: skf-11004, at: "p. 8"}]
