# Names in the working.
bush_pressure: Specific load
ring_pressure: Specific load
strip_pressure: Specific load
flanged_width: Bearing width
flange_inside: Inner edge of the thrust face
mean_diameter: Mean diameter
equivalent_speed: Equivalent speed
turning_speed: Sliding speed
linear_speed: Sliding speed
pv_value: pv value
film_pressure: Load that a full film carries
friction_torque: Friction torque
friction_force: Friction force
linear_factor: Factor for linear motion
equal_share: Load on each pin
life_with_margin: Required life with its margin
least_moment: Least bending moment
clevis_moment: Bending moment in the pin
stub_lever: Lever on the pin
lever_moment: Bending moment
span_moment: Bending moment
bending_stress: Bending stress
shear_stress: Shear stress
needed_yield: Yield strength needed
second_moment: Second moment of area
stub_slope: Slope at the bush
span_slope: Slope at the bush
overhang_slope: Slope at the bush
stub_deflection: Deflection under the load
span_deflection: Deflection under the load
overhang_deflection: Deflection under the load
tilt: Tilt over the width
jamming: Nearness to jamming
expansion_change: Change of clearance by expansion
first_reaction: Load on the first bush
second_reaction: Load on the second bush
speed_from_sliding: Speed from the sliding speed
swings_from_speed: Swings a minute
strokes_from_sliding: Cycles a minute
cycles_in_years: Required cycles
hours_in_years: Required hours
hours_in_cycles: Required hours
hours_a_day: Hours a day
life_in_cycles: Life in cycles
life_in_years: Life in years
damage_sum: Life over all load cases
clearance: Clearance
thermal_change: Clearance lost when hot
interference: Interference
housing_term: Housing term
bush_term: Bush term
joint_pressure: Joint pressure
press_force: "Press-in force, dry"
housing_expansion: Widening of the housing

f_a: load case
f_p: load
f_v: speed
f_t: temperature
f_r: roughness
f_w: shaft material
f_l: linear motion
f_s: operating condition
f_c: sizing

printed: printed
interpolated: interpolated
estimated: estimated
user: your value

gap_no_formula: its maker prints no formula for it
gap_at_rest: nothing slides
gap_swing_unknown: the swing angle is not given
gap_greased_linear: the maker has no method for a greased material in linear motion
gap_p2_in_liquid: the formula holds for grease only
gap_linear: the maker has no method for linear motion
gap_strip: the maker has no method for strips
gap_too_slow: the speed is below the formula's range
gap_too_rough: the shaft is rougher than the formula covers
gap_chart_f_pv: the curve for f_pv ends below this pv
gap_du_linear_bush: GGB's linear method holds for strips only
gap_attacked: the medium attacks the material
gap_high_load: the specific load is above the formula's range
gap_beyond_limits: the duty is outside the formula's range
gap_shaft: the maker has no factor for this shaft material
gap_temperature: the temperature table ends below this temperature
gap_sizing: the sizing table ends below this widening
gap_overload: the formula gives zero or less
gap_chart_f_p: the curve for f_p ends below this load
gap_chart_f_v: the curve for f_v ends below this speed
gap_chart_f_t: the curve for f_T ends below this temperature
gap_chart_f_r: the curve for f_R ends below this roughness
