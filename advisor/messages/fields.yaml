# Labels of input fields.
form: Form
shaft_diameter_mm: Shaft diameter
min_shaft_diameter_mm: Least shaft diameter
min_width_mm: Least width
max_width_mm: Greatest width
max_outer_diameter_mm: Greatest outside diameter
slide_length_mm: Slide length
slide_width_mm: Slide width
radial_load_n: Radial load
axial_load_n: Axial load
normal_load_n: Load on the slide
peak_load_n: Peak load
load_kind: Kind of load
load_cycles_per_min: Load cycles
rotating_part: Rotating part
shock_loads: Shock loads
layout: Layout of the joint
cheek_thickness_mm: Thickness of each cheek
gap_mm: Gap beside the bush
drive_offset_mm: Drive's distance from the rod
bush_spacing_mm: Spacing of two bushes
load_offset_mm: Load's distance from the first bush
load_cases: Load cases
share_percent: Share of the time
motion: Motion
speed_rpm: Speed
swing_deg: "Swing angle, end to end"
stroke_mm: Stroke
cycles_per_min: "Cycles, out and back"
sliding_speed_m_s: Sliding speed
duty: Duty
required_life_h: Required life
required_life_cycles: Required life in cycles
required_life_years: Required life in years
life_margin: Margin on the life
hours_per_day: Hours a day
cycles_per_day: Cycles a day
days_per_year: Days a year
temperature_c: Temperature
min_temperature_c: Lowest temperature
peak_temperature_c: Peak temperature
medium: Medium
medium_percent: Concentration
ph: pH value
corrosive: Corrosive surroundings
outdoors: Outdoors
dirt: Dirt or dust
sealed: Sealed
radiation_gy: Gamma dose
neutron_dose_nvt: Thermal neutron dose
lubrication: Lubrication
oil: Oil
viscosity_cp: Viscosity in operation
grease_thickener: Grease thickener
grease_mos2_percent: MoS₂ in the grease
grease_additives: Grease additives
shaft_material: Shaft material
shaft_grade: Shaft grade
shaft_yield_mpa: Yield strength of the shaft
shaft_rz_um: Shaft roughness Rz
shaft_ra_um: Shaft roughness Ra
shaft_finish: Shaft finish
shaft_coating_mm: Shaft coating thickness
shaft_tolerance: Shaft tolerance
housing_material: Housing material
housing_wall_mm: Housing wall thickness
housing_tolerance: Housing tolerance
heat_dissipation: Heat dissipation
misalignment_mm: Misalignment
misalignment_deg: Misalignment as an angle
sizing_mm: Bore widened by sizing
plating_mm: Plating on the bush
lead_free: Lead-free
food_contact: Food contact
non_magnetic: Non-magnetic
machinable_bore: Machinable bore
tight_clearance: Tight clearance
max_clearance_mm: Greatest clearance
max_friction_torque_nm: Greatest friction torque
makers: Makers to consider
materials: Materials to consider
factors: Own life factors
load: Load on the main face
part: Part
material: Material
text: "What you see, hear and measure"
hours_run: Hours run
bronze_exposed_percent: Bronze showing in the load zone
wear_mm: Wear of the wall
project: Project
position: Position
author: Author
date: Date
q: Order number or size
file: File
kind: Kind of bush
inner_diameter_mm: Inside diameter
outer_diameter_mm: Outside diameter
width_mm: Width
flange_diameter_mm: "Flange diameter, if it has one"
pockets: Rows of small pockets in the bore
magnetic: A magnet holds
split: A split along its length
