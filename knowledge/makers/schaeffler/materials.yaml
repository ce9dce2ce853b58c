E40:
  method: schaeffler
  family: E40
  runs: dry
  fluoropolymer: true
  description: "Lead-free, dry-running: PTFE with MoS₂ on steel"
  backing: steel
  contains_lead: false
  special: false
  t_min_c: -200
  t_max_c: 280
  t_peak_c: 280
  p_static_mpa: 250
  p_moving_mpa: 140
  v_max_m_s: 2.5
  v_film_m_s: 2.5  # more is allowed on a film, but no figure is given
  pv_max: 1.8
  pv_short_max: 3.6
  ph_min: 5
  ph_max: 9
  sources: [{doc: tpi-211, at: "p. 38"}, {doc: tpi-211, at: "p. 6"}, {doc: tpi-211, at: "p. 37"}]
E40-B:
  like: E40
  description: "Lead-free, dry-running, corrosion-resistant, non-magnetic: PTFE with MoS₂ on bronze"
  backing: bronze
  special: true
  corrosion_resistant: true
  sources: [{doc: tpi-211, at: "p. 38"}, {doc: tpi-211, at: "p. 37"}]
E50:
  method: schaeffler
  family: E50
  runs: greased
  description: "Lead-free, greased: POM with grease pockets on steel"
  backing: steel
  contains_lead: false
  special: false
  pockets: true
  t_min_c: -40
  t_max_c: 110
  t_peak_c: 110
  p_static_mpa: 140
  p_moving_mpa: 70
  v_max_m_s: 2.5
  pv_max: 3
  ph_min: 5
  ph_max: 9
  mos2_max_percent: 5
  sources: [{doc: tpi-211, at: "p. 55"}, {doc: tpi-211, at: "p. 6"}, {doc: tpi-211, at: "p. 56"}]
