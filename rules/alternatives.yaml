# Ways out when nothing fits or the life is in doubt, least drastic first.
# Each is run before it is offered, alone or, failing that, in pairs.
# `change` sets fields (null removes one); `search` looks for the smallest step that works.
# With `needs_a_life`, a part must have a figure where a life is required.
# Demands such as lead_free are never given up.
ways:
  - id: like-shaft
    alone: true
    search: like_shaft_in_other_units
    say: "a shaft diameter of {shaft_diameter_mm}"
  - id: larger-shaft
    if: layout == "single"
    search: larger_shaft
    say: "a shaft diameter of {shaft_diameter_mm}"
  - id: thicker-shaft  # a shaft that bends may have to be far thicker
    if: layout != "single"
    search: any_larger_shaft
    say: "a shaft diameter of {shaft_diameter_mm}"
  - id: stronger-steel
    if: >-
      layout not in ["single", "carriage"] and shaft_material in ["steel", "alloy_steel"] and shaft.weakest_mpa < 650
    change: {shaft_material: alloy_steel, shaft_grade: 42CrMo4, shaft_yield_mpa: null}
    say: "a shaft of tempered 42CrMo4"
  - id: stronger-core
    if: >-
      layout not in ["single", "carriage"] and shaft.weakest_mpa < 650 and
      shaft_material in ["hardened_steel", "nitrided_steel", "hard_chrome", "zinc_plated", "nickel", "phosphated"]
    change: {shaft_grade: 42CrMo4, shaft_yield_mpa: null}
    say: "the same surface on a shaft of tempered 42CrMo4"
  - id: stronger-stainless
    if: layout not in ["single", "carriage"] and shaft_material == "stainless_steel" and shaft.weakest_mpa < 600
    change: {shaft_material: stainless_steel, shaft_grade: "1.4057", shaft_yield_mpa: null}
    say: "a shaft of 1.4057"
  - id: nearer-drive
    if: layout == "carriage"
    search: shorter_span
    say: "driving it nearer the rod"
  - id: shorter-span
    if: layout not in ["single", "carriage"]
    search: shorter_span
    say: "a shorter span"
  - id: smaller-shaft
    needs_a_life: true
    search: smaller_shaft
    say: "a shaft diameter of {shaft_diameter_mm}"
  - id: more-room
    search: more_room
    say: "more room"
  - id: less-width
    search: less_width
    say: "a narrower bush"
  - id: larger-slide
    search: larger_slide
    say: "a slide of {slide_length_mm} × {slide_width_mm}"
  - id: finer-finish
    if: motion != "static" and (shaft_rz_um > 1.5 or shaft_ra_um > 0.28)
    change: {shaft_rz_um: 1.5, shaft_ra_um: null}
    say: "a finer finish, Rz {shaft_rz_um}"
  - id: stainless-shaft
    if: motion != "static" and shaft_material not in ["stainless_steel", "hard_chrome"]
    change: {shaft_material: stainless_steel, shaft_grade: null, shaft_yield_mpa: null}
    say: "a stainless-steel shaft"
  - id: hard-chromed-shaft
    alone: true
    if: motion != "static" and shaft_material not in ["stainless_steel", "hard_chrome"]
    change: {shaft_material: hard_chrome, shaft_grade: null, shaft_yield_mpa: null}
    say: "a hard-chromed shaft"
  - id: grease
    if: lubrication == "dry"
    change: {lubrication: grease_once}
    say: "a greased material"
  - id: plain-grease
    if: known(grease_additives) or grease_mos2_percent > 0
    change: {grease_additives: null, grease_mos2_percent: null, lubrication: grease_regular}
    say: "regreasing with a grease free of solid additives"
  - id: run-dry
    if: lubrication in ["grease_once", "grease_regular"]
    change: {lubrication: dry, grease_thickener: null, grease_additives: null, grease_mos2_percent: null}
    say: "running dry"
  - id: oil
    if: lubrication in ["dry", "grease_once", "grease_regular"] and motion == "rotating"
    change:
      {lubrication: oil, oil: ISO VG 46, grease_thickener: null, grease_additives: null, grease_mos2_percent: null}
    say: "a steady supply of ISO VG 46 oil"
  - id: named-oil
    if: lubrication == "oil" and motion == "rotating" and not known(fluid.viscosity_cp)
    change: {oil: ISO VG 46}
    say: "an oil of known viscosity, such as ISO VG 46"
  - id: thicker-oil
    if: lubrication == "oil" and motion == "rotating" and known(fluid.viscosity_cp) and not known(viscosity_cp)
    search: thicker_oil
    say: "a thicker oil, {oil}"
  - id: machinable-bore
    if: known(max_clearance_mm) and not machinable_bore and lubrication in ["grease_once", "grease_regular", "oil"]
    alone: true
    change: {machinable_bore: true}
    say: "a bush that is bored to size"
  - id: open-tolerances
    if: known(max_clearance_mm) and (known(shaft_tolerance) or known(housing_tolerance))
    change: {shaft_tolerance: null, housing_tolerance: null}
    say: "finer tolerances"
  - id: any-material
    if: known(materials)
    change: {materials: null}
    say: "another material"
  - id: any-maker
    if: known(makers)
    change: {makers: null}
    say: "another maker"
  - id: separate-washer
    search: separate_washer
    say: "a plain bush, with the axial load on a thrust washer"
  - id: keep-medium-out
    alone: true
    if: (known(medium) or known(ph)) and lubrication not in ["process_fluid", "wet_dry"]
    change: {medium: null, medium_percent: null, ph: null}
    say: "a seal that keeps the medium out"
  - id: lower-load
    search: lower_load
    say: "a lower load"
  - id: lower-speed
    search: lower_speed
    say: "a lower speed"
  - id: lower-temperature
    search: lower_temperature
    say: "cooling"
  - id: shorter-life
    search: shorter_life
    say: "replacing it sooner"
