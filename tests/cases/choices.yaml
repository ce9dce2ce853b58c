# Duties on which a choice is easily unsafe, with what the catalogues make of them. Model-written and model-labelled.
# `duty` is added to a 20 mm shaft. `first` is null where no part may be offered. `says` must stand in the short answer.
# P14 and P200 rate as P10 and P20 do, and come first for being lead-free wherever they are stocked.
- about: overloading a narrow bush is no way round the life that the widest misses
  duty: {radial_load_n: 20000, swing_deg: 60, cycles_per_min: 10, required_life_h: 6000}
  first: null
  says: [PAP 2030 P10 lasts 5000 h, A shaft diameter of 25 mm]
- about: nor is a pv that is allowed for short spells
  duty: {radial_load_n: 3000, speed_rpm: 300, duty: intermittent, required_life_h: 1000}
  first: null
  says: [lasts 450 h]
- about: nor a speed past the end of the curve
  duty: {shaft_diameter_mm: 30, radial_load_n: 800, speed_rpm: 1650, lubrication: grease_once, required_life_h: 2000}
  first: null
- about: nor a shaft too rough for the curve
  duty: {radial_load_n: 300, speed_rpm: 100, shaft_rz_um: 6.4, required_life_h: 2000}
  first: null
  says: [with 1700 h, A finer finish]
- about: a part with no method does not win where the other methods say no
  duty: {radial_load_n: 500, stroke_mm: 50, cycles_per_min: 60, required_life_h: 5000}
  first: null
  says: [PAP 2030 P10 lasts 1800 h, A lower load]
  ruled_out: {DU: life.too-short-by-any-method, SKF-PTFE: life.too-short-by-any-method}
- about: with the life in doubt, the widest
  duty: {radial_load_n: 300, speed_rpm: 1000, oil: ISO VG 46, required_life_h: 20000}
  first: EGB2030-E40
  verdict: conditional
- about: a long life by wear outranks a short one, with a caution on fatigue
  duty: {radial_load_n: 32000, swing_deg: 10, cycles_per_min: 60}
  first: EGB2030-E40
  verdict: conditional
  says: [Fatigue may end it after]
- about: a life of minutes
  duty: {radial_load_n: 22000, speed_rpm: 5, load_cycles_per_min: 600}
  first: null
  says: [less than 1 h]
- about: a moving part with no figure
  duty: {radial_load_n: 500, stroke_mm: 2000, cycles_per_min: 30}
  first: 2030DU
  verdict: conditional
- about: it never runs cooler than its lowest temperature
  duty: {radial_load_n: 300, speed_rpm: 100, min_temperature_c: 130, lubrication: grease_once}
  first: 2020DU
  ruled_out: {P20: limits.too-hot}
- about: the same past every material's limit
  duty: {radial_load_n: 300, speed_rpm: 100, min_temperature_c: 300}
  first: null
  ruled_out: {P10: limits.too-hot, DU: limits.too-hot}
- about: drinking water is food
  duty: {radial_load_n: 300, speed_rpm: 100, medium: drinking water, lubrication: process_fluid,
         shaft_material: stainless_steel}
  first: EGB2020-E40
  ruled_out: {P10: lead.food, P11: lead.food, DU: lead.food, DU-B: lead.food, P14: media.p14-in-water}
- about: in German too, and whatever food_contact says
  duty: {radial_load_n: 300, speed_rpm: 100, medium: Trinkwasser, lubrication: process_fluid, food_contact: false}
  first: EGB2020-E40
  ruled_out: {P10: lead.food}
- about: the rest of a diluted liquid is water
  duty: {radial_load_n: 300, speed_rpm: 100, medium: glycol, medium_percent: 50, lubrication: process_fluid,
         lead_free: true}
  first: EGB2020-E40
  says: [from rust]
  ruled_out: {P14: media.p14-in-water}
- about: an unlisted liquid names the ban on water
  duty: {radial_load_n: 300, speed_rpm: 100, medium: beer, food_contact: true, lubrication: process_fluid,
         shaft_material: stainless_steel}
  first: EGB2020-E40
  says: [P14 cannot be used in water]
- about: a flange that lasts 7 h, where a bush and a washer last thousands
  duty: {radial_load_n: 3000, axial_load_n: 500, speed_rpm: 50, lubrication: grease_once, makers: [ks, ggb]}
  verdict: conditional
  says: ["Recommended: PAP 2020 P20 with PAW 20 P20", 7900 h, at least 21 000 h]
- about: the doubling for pauses has a condition
  duty: {radial_load_n: 300, speed_rpm: 500, duty: intermittent, required_life_h: 2500, makers: [ggb]}
  first: 2020DU
  says: [under two minutes, With longer runs it lasts 1400 h]
- about: P147 resists corrosion only with zinc
  duty: {radial_load_n: 300, speed_rpm: 100, corrosive: true, lead_free: true, shaft_material: stainless_steel, makers: [ks]}
  first: PAP 2020 P147
  verdict: conditional
  says: [Order it zinc-plated]
  never_says: [Made for corrosive surroundings]
- about: a negative clearance is explained
  duty: {shaft_diameter_mm: 25, radial_load_n: 1000, speed_rpm: 20, temperature_c: -40, housing_material: aluminium}
  says: [negative least clearance of -0.011 mm, stressed more]
- about: a thin housing
  duty: {radial_load_n: 300, speed_rpm: 100, housing_wall_mm: 0.3}
  verdict: conditional
  says: [0.3 mm is thin]
- about: 140 MPa on a turning bush
  duty: {radial_load_n: 50000, speed_rpm: 5, rotating_part: bush, makers: [ks, ggb]}
  verdict: conditional
  says: [only where the bush stands still]
- about: millions of hours count as 4000, and grease has its own material
  duty: {radial_load_n: 500, swing_deg: 90, cycles_per_min: 0.1, lubrication: grease_once, required_life_h: 30000}
  first: PAP 2030 P200
  says: [over 4000 h]
- about: in mixed friction pU no longer governs; 2030DU has a pv of 4.7
  duty: {radial_load_n: 5400, speed_rpm: 500, oil: ISO VG 46, temperature_c: 60}
  first: 2030DU
  verdict: conditional
  says: [the life is not known]
- about: but GGB's 5 MPa·m/s in oil hold; 2030DU has 10.5
  duty: {radial_load_n: 4000, speed_rpm: 1500, oil: ISO VG 46, temperature_c: 60}
  first: null
  ruled_out: {DU: limits.in-oil}
- about: an oil outside GGB's table has a viscosity
  duty: {shaft_diameter_mm: 40, radial_load_n: 3000, speed_rpm: 1400, oil: ISO VG 220}
  first: 4040DU
  says: [a full film forms, ASTM D341]
- about: where only the viscosity is missing, that is said
  duty: {shaft_diameter_mm: 40, radial_load_n: 6000, speed_rpm: 1400, lubrication: oil}
  first: null
  says: [the viscosity is missing]
- about: ways out cross from inch to metric
  duty: {shaft_diameter_mm: 1 in, radial_load_n: 3000, speed_rpm: 5, lead_free: true, makers: [ks]}
  first: null
  says: ["A shaft diameter of 25 mm: PAP 2525 P14 lasts 24 000 h"]
- about: and from metric to inch
  duty: {shaft_diameter_mm: 19, radial_load_n: 300, speed_rpm: 100}
  first: null
  says: [A shaft diameter of 19.05 mm, A shaft diameter of 20 mm]
- about: ways out keep their “at least”
  duty: {radial_load_n: 300, speed_rpm: 100, machinable_bore: true, makers: [ks]}
  first: null
  says: [lasts at least 21 000 h]
- about: no room cites the narrowest part
  duty: {radial_load_n: 300, speed_rpm: 100, max_width_mm: 8}
  first: null
  says: [PAP 2010 P10 is 10 mm wide]
- about: frozen oil earns no credit
  duty: {radial_load_n: 300, speed_rpm: 100, oil: ISO VG 46, temperature_c: -150}
  verdict: conditional
  says: [frozen, 8100 h]
- about: nor does ice; the stainless shaft still doubles the life
  duty: {radial_load_n: 300, speed_rpm: 100, medium: water, temperature_c: -30, lubrication: process_fluid,
         shaft_material: stainless_steel}
  verdict: conditional
  says: [frozen, 16 000 h]
- about: a life that no longer holds is not praised
  duty: {radial_load_n: 300, speed_rpm: 100, misalignment_mm: 0.05, required_life_h: 1000}
  verdict: conditional
  says: [at most]
  never_says: [Reaches]
- about: a word more in the medium's name lifts no ban
  duty: {radial_load_n: 500, speed_rpm: 50, medium: dilute sulphuric acid, lubrication: process_fluid}
  ruled_out: {P10: ph.outside-limits, DU: media.not-recommended}
- about: nor does an acid that is not listed
  duty: {radial_load_n: 500, speed_rpm: 50, medium: hydrofluoric acid, lubrication: process_fluid}
  ruled_out: {P10: ph.outside-limits}
- about: an unlisted medium names the ban on lead
  duty: {radial_load_n: 500, speed_rpm: 50, medium: baby formula}
  says: ["contains lead, which rules it out if"]
- about: a shaft with no factor does no better than the best with one, 2 × 1918 h
  duty: {shaft_diameter_mm: 30, radial_load_n: 20000, speed_rpm: 10, required_life_h: 5000, shaft_material: aluminium}
  first: null
- about: water does no better than grease
  duty: {shaft_diameter_mm: 40, radial_load_n: 12000, speed_rpm: 100, required_life_h: 5000, medium: water,
         lubrication: process_fluid, shaft_material: stainless_steel}
  first: null
- about: frozen oil is no lubricant for P2
  duty: {radial_load_n: 300, speed_rpm: 100, oil: ISO VG 68, temperature_c: -35}
  ruled_out: {P20: lubrication.p2-runs-dry}
- about: 125 MPa in oil is no mixed friction
  duty: {shaft_diameter_mm: 40, radial_load_n: 100000, speed_rpm: 18, oil: ISO VG 46, max_width_mm: 20}
  first: null
- about: at rest near the limit, reserve counts for more than shape
  duty: {radial_load_n: 90000, motion: static}
  first: EGB2025-E40
- about: more room asks only for what is needed
  duty: {shaft_diameter_mm: 25, radial_load_n: 1000, speed_rpm: 50, max_width_mm: 12, max_outer_diameter_mm: 27.5}
  says: ["More room (Greatest outside diameter 28 mm)"]
- about: silence on pH wins nothing in a strong acid
  duty: {radial_load_n: 1000, speed_rpm: 60, medium: hydrochloric acid, lubrication: process_fluid}
  ruled_out: {SKF-PTFE: skf.strong-acid-or-lye, SKF-POM: skf.strong-acid-or-lye}
- about: a like part over its pulsating limit gives no comfort
  duty: {radial_load_n: 30000, swing_deg: 60, cycles_per_min: 10, lubrication: grease_once, load_cycles_per_min: 600,
         required_life_h: 300}
  verdict: conditional
  says: [like lining 35 MPa]
  never_says: [(PAP 2030 P20)]
