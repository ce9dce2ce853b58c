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
  expect: {life.hours: 4408, verdict: suitable}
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
