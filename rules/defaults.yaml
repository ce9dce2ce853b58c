# What fills a field that was left empty. For each field the first entry whose `if` holds applies.
# It is reported as an assumption unless `matters` is false. Conditions here read input fields, medium.hot and
# usage.least_per_min only.
# A default never contradicts what was given; "{name}" copies another field.
# `what_if` are other likely values, tried to tell the user whether the assumption decides the choice.
- field: load_kind
  value: pulsating
  if: load_cycles_per_min > 0
  say: "The load pulsates, since load cycles are given."
- field: load_kind
  value: steady
  what_if: [pulsating]
  say: "The load is steady."
- field: rotating_part
  value: shaft
  what_if: [bush]
  matters: motion in ["rotating", "oscillating"] and form in ["bush", "flanged_bush"]
  say: "The shaft turns and the bush stands still."
- field: layout
  value: clevis
  if: known(cheek_thickness_mm)
  say: "The bush sits in an eye, on a pin through a fork."
- field: layout
  value: carriage
  if: known(drive_offset_mm)
  say: "The two bushes guide a carriage."
- field: layout
  value: two_pins
  if: known(bush_spacing_mm) and known(gap_mm)
  say: "Each bush has a short pin of its own."
- field: layout
  value: two_bushes
  if: known(bush_spacing_mm)
  matters: form in ["bush", "flanged_bush"]
  say: "The two bushes sit on one shaft."
- field: layout
  value: single
  matters: form in ["bush", "flanged_bush"] and known(radial_load_n)
  say: "It is one bush, and its shaft is stiff and strong enough."
- field: gap_mm
  value: 0
  if: layout in ["clevis", "cantilever", "two_pins"]
  say: "There is no gap beside the bush."
- field: load_offset_mm
  value: "{shaft.middle_mm}"
  if: known(bush_spacing_mm)
  say: "The load acts midway between the two bushes."
- field: cycles_per_min
  value: "{usage.least_per_min}"
  if: (known(swing_deg) or known(stroke_mm)) and not known(sliding_speed_m_s) and usage.least_per_min > 10
  say: "It moves at {cycles_per_min}, the slowest rate that fits a day's cycles in."
- field: cycles_per_min
  value: 10
  what_if: [60]
  if: (known(swing_deg) or known(stroke_mm)) and not known(sliding_speed_m_s)
  say: "While it moves, it makes 10 cycles a minute."
- field: days_per_year
  value: 365
  matters: known(hours_per_day) or known(cycles_per_day)
  say: "It is used on every day of the year."
- field: duty
  value: continuous
  what_if: [intermittent]
  if: known(cycles_per_day) or hours_per_day < 24 or spectrum.moves
  matters: motion != "static"
  say: "No credit is taken for pauses."
- field: duty
  value: continuous
  what_if: [intermittent]
  matters: motion != "static"
  say: "It runs without pauses."
- field: temperature_c
  value: "{peak_temperature_c}"
  if: peak_temperature_c < 20 or (medium.hot and peak_temperature_c < 100)
  say: "It runs at its peak temperature, {temperature_c}."
- field: temperature_c
  value: "{min_temperature_c}"
  if: min_temperature_c > 100 or (min_temperature_c > 20 and not medium.hot)
  say: "It runs no warmer than its lowest temperature, {temperature_c}."
- field: temperature_c
  value: 100
  if: medium.hot
  say: "The hot medium is at {temperature_c}."
- field: temperature_c
  value: 20
  what_if: [80, 150]
  say: "The temperature is {temperature_c}."
- field: lubrication
  value: oil
  if: known(oil) or (known(viscosity_cp) and not known(medium))
  say: "It runs in oil, since an oil or a viscosity is given."
- field: lubrication
  value: process_fluid
  if: known(viscosity_cp)
  say: "It runs in the medium, since a viscosity is given."
- field: lubrication
  value: grease_once
  if: known(grease_thickener) or known(grease_additives) or grease_mos2_percent > 0
  say: "It is greased once, since a grease is described."
- field: lubrication
  value: dry
  what_if: [grease_once]
  say: "It runs dry."
- field: oil
  value: mineral_oil
  if: lubrication == "oil"
  say: "The oil is a mineral oil."
- field: medium
  value: water
  if: lubrication == "wet_dry" and not known(oil)
  say: "The liquid is water."
- field: shaft_material
  value: steel
  what_if: [stainless_steel, zinc_plated]
  say: "The mating surface is plain steel."
- field: shaft_rz_um
  value: 2
  what_if: [4]
  if: not known(shaft_ra_um)
  matters: motion != "static"
  say: "The mating surface has Rz {shaft_rz_um}."
- field: housing_material
  value: steel
  what_if: [aluminium]
  say: "The housing is steel."
- field: heat_dissipation
  value: very_poor
  if: housing_material == "plastic"
  matters: motion != "static"
  say: "The plastic housing carries heat away very poorly."
- field: heat_dissipation
  value: normal
  what_if: [poor]
  matters: motion != "static"
  say: "Heat is carried away normally."
