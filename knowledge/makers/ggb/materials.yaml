DU:
  method: du
  family: DU
  runs: dry
  fluoropolymer: true
  media_tabled: true
  description: "Dry-running standard: leaded PTFE on steel"
  backing: steel
  contains_lead: true
  special: false
  t_min_c: -200
  t_max_c: 280
  t_peak_c: 280
  p_static_mpa: 250
  p_moving_mpa: 140
  p_pulsating_mpa: 60
  v_max_m_s: 2.5
  v_film_m_s: 10  # where figure 21 ends
  pv_max: 1.8
  pv_short_max: 3.6
  v_oil_m_s: 5
  pv_oil_max: 5
  trusted_life_h: 4000
  worn_mm: 0.06  # 2.3
  gamma_max_gy: 1e8
  neutron_max_nvt: 2e15
  machining_max_c: 250
  joining_max_c: 320
  expansion_per_k: 11e-6
  conductivity_w_mk: 40
  sources:
    - {doc: ggb-du, at: "2.4, table 2"}
    - {doc: ggb-du, at: "1.4, table 1"}
    - {doc: ggb-du, at: "3.5, table 5"}
    - {doc: ggb-du, at: "3.8"}
    - {doc: ggb-du-page, at: "oil lubricated"}
DU-B:
  like: DU
  description: "Dry-running, corrosion-resistant, non-magnetic: leaded PTFE on bronze"
  backing: bronze
  special: true
  corrosion_resistant: true
  p_static_mpa: 140
  expansion_per_k: 18e-6
  conductivity_w_mk: 60
  sources: [{doc: ggb-du, at: "2.4, table 2"}, {doc: ggb-du, at: "2.1"}]
