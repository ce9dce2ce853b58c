# The wizard's steps. What size, load and motion need comes first; then the decision graph picks the step that can
# remove the most materials, and leaves out every field that can no longer change the result.
# `more` are folded away until asked for. `unless` holds fields back where they cannot matter.
- id: kind
  text: "What kind of bearing, and how does it move?"
  help: "The form decides which loads it can take. The motion decides which limits and which life formula apply."
  fields: [form, motion]
  presets:  # they answer this step, and never a load
    - {id: hinge, label: Hinge, answers: {form: bush, motion: oscillating}}
    - {id: cylinder_pivot, label: Cylinder pivot, answers: {form: bush, motion: oscillating}}
    - {id: conveyor_roller, label: Conveyor roller, answers: {form: bush, motion: rotating}}
    - {id: pump, label: Pump, answers: {form: bush, motion: rotating}}
    - {id: linear_guide, label: Linear guide, answers: {form: bush, motion: linear}}
- id: size
  text: "How big is it, and what does it carry?"
  help: >-
    Give the load on this one bearing, or for a joint with two bushes the load on both; if it changes, its peak.
    If the shaft is still free, give only its least diameter. With a layout, the shaft is checked too.
  fields:
    [shaft_diameter_mm, min_shaft_diameter_mm, slide_length_mm, slide_width_mm, radial_load_n, axial_load_n,
     normal_load_n, load_kind, layout, bush_spacing_mm, load_offset_mm]
  more:
    [cheek_thickness_mm, gap_mm, drive_offset_mm, peak_load_n, min_width_mm, max_width_mm, max_outer_diameter_mm,
     load_cycles_per_min, shock_loads]
  unless:
    load_cycles_per_min: load_kind == "steady"
    shaft_diameter_mm: form == "strip" or known(min_shaft_diameter_mm)
    min_shaft_diameter_mm: form == "strip" or known(shaft_diameter_mm)
    min_width_mm: form in ["thrust_washer", "strip"]
    max_width_mm: form == "strip"
    max_outer_diameter_mm: form == "strip"
    layout: form in ["thrust_washer", "strip"]
    bush_spacing_mm: form in ["thrust_washer", "strip"]
    load_offset_mm: form in ["thrust_washer", "strip"]
    cheek_thickness_mm: form in ["thrust_washer", "strip"]
    gap_mm: form in ["thrust_washer", "strip"]
    drive_offset_mm: form in ["thrust_washer", "strip"] or motion in ["rotating", "oscillating"]
- id: movement
  text: "How fast does it move, and for how long?"
  help: >-
    Give the rate while it moves, not the day's average. Give the life as you know it: in hours of motion, in cycles, or
    in years with the cycles or hours of a day.
  fields:
    [speed_rpm, swing_deg, stroke_mm, cycles_per_min, required_life_years, cycles_per_day, hours_per_day,
     required_life_cycles, required_life_h, rotating_part, duty]
  more: [sliding_speed_m_s, days_per_year, life_margin, factors]
  unless:
    speed_rpm: known(sliding_speed_m_s)
    cycles_per_min: known(sliding_speed_m_s)
    sliding_speed_m_s: motion == "static" or known(speed_rpm) or known(cycles_per_min)
    required_life_h: motion == "static" and load_kind == "steady"
    required_life_years: motion == "static" and load_kind == "steady"
    required_life_cycles: motion == "static" and load_kind == "steady"
    hours_per_day: motion == "static" and load_kind == "steady"
    cycles_per_day: motion == "static" and load_kind == "steady"
    life_margin: motion == "static" and load_kind == "steady"
    days_per_year: motion == "static" and load_kind == "steady"
    rotating_part: motion in ["static", "linear"] or form in ["thrust_washer", "strip"]
    duty: motion == "static"
    factors: motion == "static"
- id: demands
  text: "Is it lubricated, and what must it be?"
  help: >-
    Lubrication splits the materials in two: grease ruins a dry bearing, and a greased one fails without it. Most
    contain lead.
  fields: [lubrication, lead_free, food_contact, non_magnetic, machinable_bore]
  more: [max_clearance_mm, max_friction_torque_nm, makers, materials]
  unless:
    max_clearance_mm: form in ["thrust_washer", "strip"]
    max_friction_torque_nm: motion in ["static", "linear"]
- id: surroundings
  text: "What is around it?"
  help: "Heat shortens the life and closes the clearance. Water and chemicals rule some materials out."
  fields: [temperature_c, medium, outdoors, corrosive, dirt, sealed]
  more: [min_temperature_c, peak_temperature_c, medium_percent, ph, radiation_gy, neutron_dose_nvt]
- id: lubricant
  text: "Which lubricant?"
  help: "Solid additives in a grease wear the lining. A liquid's viscosity decides whether the shaft floats on a film."
  fields: [grease_thickener, grease_mos2_percent, grease_additives, oil, viscosity_cp]
- id: shaft
  text: "What does it run against?"
  help: >-
    A stainless shaft doubles the life and a zinc-plated one cuts it to a fifth. A rough one files the lining away.
  fields: [shaft_material, shaft_rz_um, shaft_finish]
  more: [shaft_grade, shaft_yield_mpa, shaft_ra_um, shaft_coating_mm, shaft_tolerance]
  unless:
    shaft_rz_um: motion == "static" or known(shaft_ra_um)
    shaft_ra_um: motion == "static" or known(shaft_rz_um)
    shaft_tolerance: form in ["thrust_washer", "strip"]
- id: housing
  text: "What holds it?"
  help: >-
    The housing carries the heat away and makes the press fit. Aluminium needs another tolerance and dislikes bronze.
  fields: [housing_material, heat_dissipation]
  more: [housing_wall_mm, housing_tolerance, misalignment_mm, misalignment_deg, tight_clearance, sizing_mm, plating_mm]
  unless:
    housing_wall_mm: form in ["thrust_washer", "strip"]
    housing_tolerance: form in ["thrust_washer", "strip"]
    tight_clearance: form in ["thrust_washer", "strip"]
    plating_mm: form in ["thrust_washer", "strip"]
