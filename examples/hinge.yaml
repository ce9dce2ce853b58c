# An 80 kg lid on two hinges, opened 20 times a day for 10 years, outdoors.
format: 1
min_shaft_diameter_mm: 10
shaft_material: stainless_steel
radial_load_n: 80 kg
layout: two_pins
bush_spacing_mm: 600
swing_deg: 90
cycles_per_day: 20
required_life_years: 10
outdoors: true
