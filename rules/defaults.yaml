# What fills a field that was left empty. For each field the first entry whose `if` holds applies.
# It is reported as an assumption unless `matters` is false. Conditions here read input fields, medium.hot and
# usage.least_per_min only.
# A default never contradicts what was given; "{name}" copies another field.
# `what_if` are other likely values, tried to tell the user whether the assumption decides the choice.
- field: load_kind
  value: pulsating
  if: load_cycles_per_min > 0
  say:
    en: "The load pulsates, since load cycles are given."
    de: "Die Last ist schwellend, da Lastwechsel angegeben sind."
- field: load_kind
  value: steady
  what_if: [pulsating]
  say: {en: "The load is steady.", de: "Die Last ist gleichbleibend."}
- field: rotating_part
  value: shaft
  what_if: [bush]
  matters: motion in ["rotating", "oscillating"] and form in ["bush", "flanged_bush"]
  say: {en: "The shaft turns and the bush stands still.", de: "Die Welle dreht, die Buchse steht."}
- field: load_offset_mm
  value: "{shaft.middle_mm}"
  if: known(bush_spacing_mm)
  say:
    en: "The load acts midway between the two bushes."
    de: "Die Last greift mittig zwischen den beiden Buchsen an."
- field: cycles_per_min
  value: "{usage.least_per_min}"
  if: (known(swing_deg) or known(stroke_mm)) and not known(sliding_speed_m_s) and usage.least_per_min > 10
  say:
    en: "It moves at {cycles_per_min}, the slowest rate that fits a day's cycles in."
    de: "Die Frequenz beträgt {cycles_per_min}; bei weniger reicht der Tag nicht für seine Zyklen."
- field: cycles_per_min
  value: 10
  what_if: [60]
  if: (known(swing_deg) or known(stroke_mm)) and not known(sliding_speed_m_s)
  say:
    en: "While it moves, it makes 10 cycles a minute."
    de: "Die Frequenz während der Bewegung beträgt 10 Zyklen je Minute."
- field: days_per_year
  value: 365
  matters: known(hours_per_day) or known(cycles_per_day)
  say: {en: "It is used on every day of the year.", de: "Betrieb an jedem Tag des Jahres."}
- field: duty
  value: continuous
  what_if: [intermittent]
  if: known(cycles_per_day) or hours_per_day < 24 or spectrum.moves
  matters: motion != "static"
  say: {en: "No credit is taken for pauses.", de: "Pausen werden nicht angerechnet."}
- field: duty
  value: continuous
  what_if: [intermittent]
  matters: motion != "static"
  say: {en: "It runs without pauses.", de: "Das Lager läuft ohne Pausen."}
- field: temperature_c
  value: "{peak_temperature_c}"
  if: peak_temperature_c < 20 or (medium.hot and peak_temperature_c < 100)
  say:
    en: "It runs at its peak temperature, {temperature_c}."
    de: "Gerechnet wird mit der Spitzentemperatur von {temperature_c}."
- field: temperature_c
  value: "{min_temperature_c}"
  if: min_temperature_c > 100 or (min_temperature_c > 20 and not medium.hot)
  say:
    en: "It runs no warmer than its lowest temperature, {temperature_c}."
    de: "Gerechnet wird mit der tiefsten Temperatur von {temperature_c}."
- field: temperature_c
  value: 100
  if: medium.hot
  say: {en: "The hot medium is at {temperature_c}.", de: "Das heiße Medium hat {temperature_c}."}
- field: temperature_c
  value: 20
  what_if: [80, 150]
  say: {en: "The temperature is {temperature_c}.", de: "Die Temperatur beträgt {temperature_c}."}
- field: lubrication
  value: oil
  if: known(oil) or (known(viscosity_cp) and not known(medium))
  say:
    en: "It runs in oil, since an oil or a viscosity is given."
    de: "Das Lager läuft in Öl, da ein Öl oder eine Viskosität angegeben ist."
- field: lubrication
  value: process_fluid
  if: known(viscosity_cp)
  say:
    en: "It runs in the medium, since a viscosity is given."
    de: "Das Lager läuft im Medium, da eine Viskosität angegeben ist."
- field: lubrication
  value: grease_once
  if: known(grease_thickener) or known(grease_additives) or grease_mos2_percent > 0
  say:
    en: "It is greased once, since a grease is described."
    de: "Das Lager wird einmal gefettet, da ein Fett beschrieben ist."
- field: lubrication
  value: dry
  what_if: [grease_once]
  say: {en: "It runs dry.", de: "Das Lager läuft trocken."}
- field: oil
  value: mineral_oil
  if: lubrication == "oil"
  say: {en: "The oil is a mineral oil.", de: "Das Öl ist ein Mineralöl."}
- field: medium
  value: water
  if: lubrication == "wet_dry" and not known(oil)
  say: {en: "The liquid is water.", de: "Die Flüssigkeit ist Wasser."}
- field: shaft_material
  value: steel
  what_if: [stainless_steel, zinc_plated]
  say: {en: "The mating surface is plain steel.", de: "Die Gegenlauffläche ist unlegierter Stahl."}
- field: shaft_rz_um
  value: 2
  what_if: [4]
  if: not known(shaft_ra_um)
  matters: motion != "static"
  say: {en: "The mating surface has Rz {shaft_rz_um}.", de: "Die Gegenlauffläche hat Rz {shaft_rz_um}."}
- field: housing_material
  value: steel
  what_if: [aluminium]
  say: {en: "The housing is steel.", de: "Das Gehäuse ist aus Stahl."}
- field: heat_dissipation
  value: very_poor
  if: housing_material == "plastic"
  matters: motion != "static"
  say:
    en: "The plastic housing carries heat away very poorly."
    de: "Das Kunststoffgehäuse führt Wärme sehr schlecht ab."
- field: heat_dissipation
  value: normal
  what_if: [poor]
  matters: motion != "static"
  say: {en: "Heat is carried away normally.", de: "Die Wärme wird normal abgeführt."}
