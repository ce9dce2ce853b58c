T1:
  method: toy
  family: T
  runs: dry
  description: {en: A toy lining, de: Eine Spielschicht}
  backing: steel
  contains_lead: false
  special: false
  t_min_c: -20
  t_max_c: 90
  t_peak_c: 90
  p_static_mpa: 100
  p_moving_mpa: 40
  p_pulsating_mpa: 20
  v_max_m_s: 1
  pv_max: 1
  sources: [{doc: toy-1, at: "p. 1"}]
