# Order numbers and equivalents.
foreign: "These parts match its dimensions only. That is not a rating of the part that you named."
foreign_unmatched: "No catalogue part has these dimensions."
dry: dry-running
dry_bronze: "dry-running, bronze back"
greased: greased
runs_greased: needs lubricant
far_lower: "rated far lower: {life}, where {own} lasts {own_life} ({duty})"
overloaded: overloaded
runs_dry: "runs dry, must not be greased once"
contains_lead_yes: contains lead
contains_lead_no: lead-free
contains_lead_not_stated: lead not stated
fluoropolymer_yes: contains a fluoropolymer
fluoropolymer_not_stated: fluoropolymer not stated
barred_from_water_yes: not for water
barred_from_water_no: not barred from water
corrosion_resistant_yes: resists corrosion
corrosion_resistant_no: less resistant to corrosion
machinable_yes: must be machined
machinable_no: ready to fit
pockets_yes: has grease pockets
pockets_no: no grease pockets
built_otherwise: "built otherwise ({construction}), so its fit and life differ"
backing_steel: steel back
backing_bronze: bronze back
on_request: on request
from_stock: stock part
instead: "{what} {new} instead of {old}"
pv_max: pv up to
v_max_m_s: speed up to
p_moving_mpa: moving load up to
p_pulsating_mpa: pulsating load up to
p_static_mpa: load at rest up to
t_min_c: temperature from
t_max_c: temperature up to
flange_diameter_mm: flange
pin_circle_mm: pin circle
pin_hole_mm: pin hole
usable_width_mm: usable width
wall_mm: thickness
shaft: shaft
clearance: clearance
