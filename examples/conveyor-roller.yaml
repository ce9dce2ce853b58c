# The duty of the bush example in INA Catalogue 706, p. 17, with no material given.
format: 1
shaft_diameter_mm: 20
radial_load_n: 300
speed_rpm: 500
temperature_c: 35
shaft_rz_um: 2
required_life_h: 1000
