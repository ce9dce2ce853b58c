# The catalogues' worked examples. `expect` is recomputed without rounding; `printed` is the catalogue's rounded figure.
# GGB's example 4 gives half the swing, 20°.
- source: INA Catalogue 706, p. 17
  part: PAP 2015 P10
  application: {shaft_diameter_mm: 20, radial_load_n: 300, speed_rpm: 500, temperature_c: 35, shaft_rz_um: 2, required_life_h: 1000}
  printed: 842
  expect: {life.hours: 835, verdict: unsuitable}
- source: INA Catalogue 706, p. 17
  part: PAP 2020 P10
  application: {shaft_diameter_mm: 20, radial_load_n: 300, speed_rpm: 500, temperature_c: 35, shaft_rz_um: 2, required_life_h: 1000}
  printed: 1189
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
  expect: {life.hours: 4408, verdict: conditional}  # Schaeffler's and SKF's methods find it just too small
- source: INA Catalogue 706, p. 34
  part: PAP 2010 P10
  application: {radial_load_n: 100, motion: static, housing_material: aluminium, housing_wall_mm: 30, housing_tolerance: H7}
  printed: 3073
  expect: {fit.press_force_max_n: 3085}
- source: GGB DU handbook, 3.9, example 1
  part: 4030DU
  application: {radial_load_n: 5000, speed_rpm: 50, temperature_c: 25}
  printed: 960
  expect: {life.hours: 959}
- source: GGB DU handbook, 3.9, example 2
  part: 3030DU
  application: {radial_load_n: 25000, speed_rpm: 15, load_kind: pulsating, load_cycles_per_min: 60, temperature_c: 25}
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
  printed: 277
  expect: {life.hours: 279, life.limited_by: wear}
- source: GGB DU handbook, 3.9, example 5
  part: WC35DU
  application: {axial_load_n: 6500, speed_rpm: 60, temperature_c: 25}
  printed: 431
  expect: {life.hours: 426}
- source: GGB DU handbook, 3.9, example 6
  part: BB1512DU
  application: {axial_load_n: 250, speed_rpm: 25, temperature_c: 25}
  printed: 495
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
  expect: {life.hours: 572, p_mpa: 21.21, v_m_s: 0.03927}
- source: SKF 11004, p. 14
  part: PCM 202325 E
  application: {shaft_diameter_mm: 20, radial_load_n: 800, swing_deg: 180, cycles_per_min: 10, rotating_part: bush, shaft_ra_um: 0.4, temperature_c: 30}
  printed: 22500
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
