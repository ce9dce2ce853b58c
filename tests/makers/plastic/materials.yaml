X1:
  construction: plastic
  family: X
  runs: dry
  description: A made-up polymer
  contains_lead: false
  special: false
  t_min_c: -40
  t_max_c: 90
  p_static_mpa: 60
  p_moving_mpa: 30
  v_max_m_s: 1
  pv_max: 0.4
  sources: [{doc: plastix-1, at: "p. 1"}]
