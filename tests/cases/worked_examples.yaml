# The catalogues' worked examples. `expect` is recomputed without rounding; `printed` is the catalogue's own result, which
# is the life unless `printed_is` names another figure.
# Where the two are over 0.5 % apart, `rounded` lists the example's intermediate values that cause it: the value as
# `printed`, the `exact` one, and the `power` with which it enters the result. A DU life is such a product `less` 200 h.
- source: INA Catalogue 706, p. 17
  part: PAP 2015 P10
  application: {shaft_diameter_mm: 20, radial_load_n: 300, speed_rpm: 500, temperature_c: 35, shaft_rz_um: 2, required_life_h: 1000}
  printed: 842
  rounded: {pv: {printed: 0.52, exact: 0.5236, power: -1.2}}  # 1 MPa · 20π · 500 / 60 000
  expect: {life.hours: 835, verdict: unsuitable}
- source: INA Catalogue 706, p. 17
  part: PAP 2020 P10
  application: {shaft_diameter_mm: 20, radial_load_n: 300, speed_rpm: 500, temperature_c: 35, shaft_rz_um: 2, required_life_h: 1000}
  printed: 1189
  rounded: {pv: {printed: 0.39, exact: 0.3927, power: -1.2}}  # 0.75 MPa · 0.5236 m/s
  expect: {life.hours: 1179, verdict: suitable, fit.clearance_min_mm: 0.01, fit.clearance_max_mm: 0.112}
- source: INA Catalogue 706, p. 18
  part: PAW 28 P20
  application: {shaft_diameter_mm: 28, axial_load_n: 1500, speed_rpm: 200, temperature_c: 20, shaft_rz_um: 2, lubrication: grease_once, required_life_h: 4000}
  printed: 3841
  expect: {life.hours: 3827, verdict: unsuitable}
- source: INA Catalogue 706, p. 18
  part: PAW 32 P20
  application: {shaft_diameter_mm: 28, axial_load_n: 1500, speed_rpm: 200, temperature_c: 20, shaft_rz_um: 2, lubrication: grease_once, required_life_h: 4000}
  printed: 4304
  rounded: {pv: {printed: 0.58, exact: 0.5708, power: -1.5}}  # 1.0094 MPa · 0.5655 m/s, each rounded up before
  expect: {life.hours: 4408, verdict: conditional}  # Schaeffler's and SKF's methods find it just too small
- source: INA Catalogue 706, p. 34
  part: PAP 2010 P10
  application: {radial_load_n: 100, motion: static, housing_material: aluminium, housing_wall_mm: 30, housing_tolerance: H7}
  printed: 3073
  printed_is: fit.press_force_max_n
  expect: {fit.press_force_max_n: 3085}
- source: GGB DU handbook, 3.9, example 1
  part: 4030DU
  application: {radial_load_n: 5000, speed_rpm: 50, temperature_c: 25}
  printed: 960
  expect: {life.hours: 959}
- source: GGB DU handbook, 3.9, example 2
  part: 3030DU
  application: {radial_load_n: 25000, speed_rpm: 15, load_kind: pulsating, load_cycles_per_min: 60, temperature_c: 25}
  # Misprints: it lists 150 load cycles a minute, but its 10⁵ cycles in 28 h are 60 a minute. Its wear life of 350 h
  # should read 615 / 1.23 − 200 = 300 h, and does not govern.
  printed: 28
  expect: {life.hours: 27.8, life.limited_by: fatigue}
- source: GGB DU handbook, 3.9, example 3
  part: 5050DU
  application: {radial_load_n: 10000, speed_rpm: 50, rotating_part: bush, temperature_c: 100}
  printed: 825
  expect: {life.hours: 823}
- source: GGB DU handbook, 3.9, example 4
  part: 4540DU
  application: {radial_load_n: 40000, swing_deg: 40, cycles_per_min: 150, shaft_material: stainless_steel, temperature_c: 25}
  # Its 20° are half the swing. Misprint: it reads 10⁸ load cycles at 22 MPa where table 4 gives 10⁷; neither governs.
  printed: 277
  less: 200
  rounded: {pU: {printed: 1.29, exact: 1.2841, power: -1}}  # 70 / (0.8413 · 40 · 2 · 0.81)
  expect: {life.hours: 279, life.limited_by: wear}
- source: GGB DU handbook, 3.9, example 5
  part: WC35DU
  application: {axial_load_n: 6500, speed_rpm: 60, temperature_c: 25}
  printed: 431
  less: 200
  rounded: {pU: {printed: 0.65, exact: 0.6547, power: -1}}  # 13.026 / (0.9754 · 24 · 0.85)
  expect: {life.hours: 426}
- source: GGB DU handbook, 3.9, example 6
  part: BB1512DU
  application: {axial_load_n: 250, speed_rpm: 25, temperature_c: 25}
  printed: 495
  less: 200
  rounded: {pU: {printed: 0.59, exact: 0.5952, power: -1}}  # 4.0625 / (0.8531 · 8)
  expect: {life.hours: 489}
- source: Schaeffler TPI 211, p. 15-16
  part: EGB4040-E40
  application: {radial_load_n: 1200, speed_rpm: 250, rotating_part: shaft, shaft_material: steel, shaft_rz_um: 2, temperature_c: 35, required_life_h: 1000}
  printed: 1181
  expect: {life.hours: 1185, p_mpa: 0.75, v_m_s: 0.5236, life.low_hours: 888}
- source: Schaeffler HG 1, p. 296-298
  part: EGF30260-E40
  application: {radial_load_n: 14000, axial_load_n: 3000, speed_rpm: 25, rotating_part: shaft, shaft_material: steel, shaft_finish: ground, shaft_rz_um: 2, temperature_c: 35, required_life_h: 500}
  printed: 560
  rounded:  # the example reads its factors about 0.01 below the charts of TPI 211
    f_pv: {printed: 0.96, exact: 0.971, power: 1}
    f_R: {printed: 0.97, exact: 0.983, power: 1}
  expect: {life.hours: 572, p_mpa: 21.21, v_m_s: 0.03927}
- source: SKF 11004, p. 14
  part: PCM 202325 E
  application: {shaft_diameter_mm: 20, radial_load_n: 800, swing_deg: 180, cycles_per_min: 10, rotating_part: bush, shaft_ra_um: 0.4, temperature_c: 30}
  printed: 22500
  rounded: {c1: {printed: 1.3, exact: 1.294, power: 1}}  # the chart on p. 12 at 1.64 MPa
  expect: {life.hours: 22355, p_mpa: 1.641, v_m_s: 0.01048}
- source: Worked from the formulas and charts; no maker prints it
  part: EGB3030-E50
  application: {radial_load_n: 9000, speed_rpm: 80, lubrication: grease_once, shaft_rz_um: 3, temperature_c: 50}
  expect: {life.hours: 975, p_mpa: 10.0, v_m_s: 0.1257}
- source: Worked from the formulas and charts; no maker prints it
  part: EGW28-E40-B
  application: {axial_load_n: 4000, swing_deg: 90, cycles_per_min: 60, shaft_material: stainless_steel, shaft_rz_um: 2, temperature_c: 120}
  expect: {life.hours: 3006, p_mpa: 3.351, v_m_s: 0.0754}
- source: Worked from the formulas and charts; no maker prints it
  part: EGB2020-E40
  application: {radial_load_n: 2000, stroke_mm: 30, cycles_per_min: 40, shaft_material: steel, shaft_rz_um: 2, temperature_c: 20}
  expect: {life.hours: 638, p_mpa: 5.0, v_m_s: 0.04}
- source: Worked from the formulas and charts; no maker prints it
  part: PCM 303430 M
  application: {radial_load_n: 9000, speed_rpm: 80, lubrication: grease_once, shaft_ra_um: 0.4, temperature_c: 50}
  expect: {life.hours: 476, p_mpa: 10.19, v_m_s: 0.1257}
- source: Worked from the formulas and charts; no maker prints it
  part: PCMW 284801.5 E
  application: {axial_load_n: 4000, swing_deg: 90, cycles_per_min: 60, shaft_ra_um: 0.3, temperature_c: 120}
  expect: {life.hours: 822, p_mpa: 3.441, v_m_s: 0.05971}
- source: SKF 11004, p. 14
  part: PCM 202325 E
  application: {radial_load_n: 15000, motion: static}
  expect: {p_mpa: 31.25, verdict: suitable}  # an eighth of C0, which stands for 250 MPa
