# The greased boom pivot of a wheel loader. It digs, lifts and waits.
format: 1
shaft_diameter_mm: 50
shaft_material: hard_chrome
lubrication: grease_regular
dirt: true
sealed: true
peak_load_n: 150 kN
load_cases:
  - {share_percent: 15, radial_load_n: 60 kN, swing_deg: 20, cycles_per_min: 15}
  - {share_percent: 45, radial_load_n: 25 kN, swing_deg: 60, cycles_per_min: 8}
  - {share_percent: 40, radial_load_n: 8 kN, motion: static}
required_life_years: 3
hours_per_day: 8
days_per_year: 220
