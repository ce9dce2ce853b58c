format: 1
topic: fit
construction: metal_polymer
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  fit.first_grade_tried: {kind: number, default: 6, about: "To keep a greatest clearance, this grade is tried first"}
  fit.last_grade_tried: {kind: number, default: 5, about: "…and this one last. Our figure: the finest that is ground"}
  advised_housing_tolerance: {kind: text, about: A housing tolerance that replaces the usual one}
  swelling_mm: {kind: number, unit: mm, about: How much the wall may swell in this duty}
  hot_from_c:
    kind: number
    unit: °C
    default: 50
    about: "From here a fit is corrected for heat. Our figure: the catalogues say only “high”"
  expansion_covers: {kind: flag, default: false, about: The clearance is negative only in a housing that does not give}
  fit.finest_grade: {kind: number, about: "The ISO grade to which the usual tolerances are narrowed"}
  fit.printed_tight_shaft:
    kind: flag
    default: false
    about: "The shaft takes the maker's limits for the least clearance"
  fit.thin_wall_share:
    kind: number
    default: 0.5
    about: "A housing wall under this share of the thinnest usual one is a caution. Our figure"
  fit.slight_mm:
    kind: number
    unit: mm
    default: 0.005
    about: "Short of heat and frost, a smaller loss by expansion is passed over. Our figure"
  fit.for_heat_mm: {kind: number, unit: mm, about: "How much smaller the shaft is drawn, for heat"}
  fit.for_frost_mm: {kind: number, unit: mm, about: "…and for frost"}
  fit.for_seat_mm: {kind: number, unit: mm, about: "How much smaller bore and shaft are drawn, to keep the press fit"}
  fit.for_plating_mm: {kind: number, unit: mm, about: "How much larger the bore is drawn, for plating"}
  fit.wear_mm: {kind: number, unit: mm, about: "The wear that ends the life"}
first_match:
  - about: The wear that ends the life
    rows:
      - id: fit.wear-of-its-own
        when: motion != "static" and known(material.worn_mm)
        sets: {fit.wear_mm: "{material.worn_mm}"}
        source: {doc: ggb-du, at: "2.3"}
        examples: {fires: [{material: DU}], quiet: [{}]}

      - id: fit.wear-of-greased
        when: motion != "static" and material.runs == "greased"
        sets: {fit.wear_mm: "{figure.p2_lining_mm}"}
        inferred: true
        source: {doc: ks-2019, at: "4.2.1"}
        examples: {fires: [{material: P20}], quiet: [{}]}

      - id: fit.wear-of-dry
        when: motion != "static"
        sets: {fit.wear_mm: "{figure.p1_worn_mm}"}
        source: {doc: ks-2019, at: "4.1.3"}
        examples: {fires: [{}], quiet: [{motion: static}]}

rules:
  - id: fit.aluminium-gives
    when: >-
      housing_material == "aluminium" and fit.housing_tolerance == "M7" and fit.clearance_min_mm < 0 and
      fit.clearance_expanded_mm >= 0
    sets: {expansion_covers: true}
    then: advice
    inferred: true  # p. 24 gives M7 and leaves the widening out; we work it out from the joint pressure
    beside_verdict: true
    say: >-
      The negative least clearance of {fit.clearance_min_mm} is for a rigid housing. By our estimate the aluminium
      widens under the press fit, which brings it to {fit.clearance_expanded_mm}.
    remedy: "Measure the bore of a first pressed-in sample."
    source: {doc: ina-706, at: "p. 32, formula 14"}
    examples: {fires: [{housing_material: aluminium}], quiet: [{housing_material: aluminium, shaft_tolerance: h8}]}

  - id: fit.negative-clearance
    when: fit.clearance_min_mm < 0 and not expansion_covers
    then: caution
    say: "Uncorrected, the clearance can fall to {fit.clearance_min_mm}, so the shaft may bind."
    remedy: "Use the limits for the drawing, which allow for it."
    source: {doc: ks-2019, at: "8.3, formula 13"}
    also:
      - {doc: ks-si-1423, at: "formulas 12 and 13"}
      - {doc: ks-si-1423, at: "table 6"}
      - {doc: ks-2019, at: "8.3, table 34"}
      - {doc: ina-706, at: "p. 26, table 12"}
      - {doc: tpi-211, at: "p. 21"}
      - {doc: skf-11004, at: "p. 15 to 18"}
    examples: {fires: [{shaft_tolerance: h8}], quiet: [{part: PAP 0606 P10}, {housing_material: aluminium}]}

  - id: fit.swells
    when: >-
      known(material.swelling_mm) and (medium.liquid or medium.lubricant) and
      whole.hottest_c > figure.swelling_above_c
    sets: {swelling_mm: "{material.swelling_mm}"}
    then: caution
    topic: media
    say: >-
      In some oils and other liquids above {figure.swelling_above_c} the wall of {material.id} swells by up to
      {material.swelling_mm}.
    remedy: "The clearance when hot counts it. These swell least: {materials.low_swelling}."
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ina-706, at: "p. 40"}]
    examples:
      fires: [{lubrication: oil, temperature_c: 101}, {medium: glycol, temperature_c: 101}]
      quiet: [{lubrication: oil, temperature_c: 100}, {temperature_c: 120}]

  - id: fit.binds-when-hot
    when: (whole.hottest_c >= hot_from_c or fit.hot_expansion_mm > fit.slight_mm) and fit.clearance_hot_min_mm < 0
    sets: {fit.for_heat_mm: "{fit.total_loss_mm}"}
    then: caution
    say: >-
      Uncorrected, the least clearance falls to {fit.clearance_hot_min_mm} at {whole.hottest_c}, so the shaft may bind.
    remedy: "Use the limits for the drawing, which allow for it."
    source: {doc: ks-2019, at: "8.3, table 35"}
    also: [{doc: ggb-du, at: "6.1"}, {doc: tpi-211, at: "p. 26"}, {doc: skf-11004, at: "p. 15"}]
    examples:
      fires:
        - {temperature_c: 146}
        - {shaft_material: aluminium, shaft_tolerance: g6, temperature_c: 45}
      quiet:
        - {housing_material: aluminium, temperature_c: 50}
        - {temperature_c: 145}
        - {part: PAP 0606 P10, temperature_c: 49}

  - id: fit.closes-when-hot
    when: whole.hottest_c >= hot_from_c and fit.clearance_hot_min_mm >= 0
    then: advice
    say: "At {whole.hottest_c} the clearance closes by {fit.total_loss_mm}, to {fit.clearance_hot_min_mm} at the least."
    source: {doc: ks-2019, at: "8.3, table 35"}
    also: [{doc: tpi-211, at: "p. 26"}, {doc: skf-11004, at: "p. 15"}]
    examples: {fires: [{temperature_c: 50}], quiet: [{temperature_c: 49}]}

  - id: fit.hot-housing-lets-go
    when: whole.hottest_c >= hot_from_c and known(fit.hot_reduction_mm) and part.form in ["bush", "flanged_bush"]
    sets: {fit.for_seat_mm: "{fit.hot_reduction_mm}"}
    then: caution
    say: "At {whole.hottest_c} the housing ({housing_material}) grows away from the bush and the press fit weakens."
    remedy: "Use the limits for the drawing, which allow for it."
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "6.1, table 11"}}
    also: [{doc: tpi-211, at: "p. 26"}]
    examples:
      fires:
        - {housing_material: aluminium, temperature_c: 120}
        - {part: PAF 20165 P10, housing_material: aluminium, temperature_c: 120}
      quiet: [{temperature_c: 120}, {housing_material: bronze}]

  - id: fit.binds-when-cold
    when: >-
      fit.cold_loss_mm > 0 and (whole.coldest_c < 0 or fit.cold_loss_mm > fit.slight_mm) and
      fit.clearance_cold_min_mm < 0
    sets: {fit.for_frost_mm: "{fit.cold_loss_mm}"}
    then: caution
    inferred: true
    say: >-
      At {whole.coldest_c} the housing shrinks more than the shaft. That takes {fit.cold_loss_mm}; uncorrected, the
      least clearance falls to {fit.clearance_cold_min_mm}, so the shaft may bind.
    remedy: "Use the limits for the drawing, which allow for it."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires:
        - {part: PAP 1515 P10, housing_material: aluminium, min_temperature_c: -1}
        - {part: PAP 5040 P10, housing_material: aluminium, shaft_tolerance: h8, min_temperature_c: 5}
      quiet:
        - {part: PAP 1515 P10, housing_material: aluminium, min_temperature_c: 0}
        - {shaft_tolerance: h8, min_temperature_c: -40}

  - id: fit.expansion-not-known
    when: >-
      known(fit.clearance_min_mm) and not fit.expansion_known and (whole.hottest_c >= hot_from_c or whole.coldest_c < 0)
    then: caution
    not_known: true
    say: "How the shaft or the housing expands is not known, so nor is the clearance in heat and frost."
    remedy: "Work it out from their coefficients of expansion."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{shaft_material: other, temperature_c: 50}, {housing_material: plastic, min_temperature_c: -1}]
      quiet: [{shaft_material: other, min_temperature_c: 0}, {temperature_c: 50}]

  - id: fit.drawing
    when: fit.is_corrected
    then: advice
    beside_verdict: true
    say: >-
      Put on the drawing: shaft {fit.drawing_shaft}, housing bore {fit.drawing_housing}. These limits include every
      correction.
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{temperature_c: 146}], quiet: [{}]}

  - id: fit.too-loose-when-corrected
    when: fit.drawing_clearance_max_mm > max_clearance_mm
    then: exclude
    inferred: true
    voided_by: [fit.too-loose]
    voids: [fit.tightened]
    say: >-
      With a shaft that cannot bind, the clearance can reach {fit.drawing_clearance_max_mm}; {max_clearance_mm} are
      allowed.
    remedy: "Use a shaft and a housing that expand alike, or allow more clearance."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{temperature_c: 146, max_clearance_mm: 0.122}]
      quiet: [{temperature_c: 146, max_clearance_mm: 0.123}]

  - id: fit.play-when-worn
    when: known(fit.worn_clearance_mm)
    then: advice
    say: "The life ends at {fit.wear_mm} of wear. By then the play can reach {fit.worn_clearance_mm}."
    source: {doc: ks-2019, at: "4.1.3"}
    source_for: {DU: {doc: ggb-du, at: "2.3"}, P2: {doc: ks-2019, at: "4.2.1"}}
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: fit.cold-aluminium
    when: housing_material == "aluminium" and coldest_c < 0 and part.form in ["bush", "flanged_bush"]
    then: advice
    beside_verdict: true
    say: "In frost the aluminium housing shrinks onto the bush, and is stressed more."
    remedy: "Check the housing's stress at {coldest_c}."
    source: {doc: ks-2019, at: "8.3, table 35"}
    examples:
      fires:
        - {housing_material: aluminium, min_temperature_c: -1}
        - {part: PAF 20165 P10, housing_material: aluminium, min_temperature_c: -1}
      quiet: [{housing_material: aluminium, min_temperature_c: 0}]

  - id: fit.yielding-housing
    when: >-
      housing_wall_mm < fit.usual_wall_min_mm or (housing_material in ["aluminium", "zinc"] and
      known(fit.housing_wall_mm) and not known(advised_housing_tolerance))
    then: advice
    beside_verdict: true
    say: "A thin or light-metal housing widens under the press fit, which adds clearance."
    remedy: "Make its bore smaller, within the stress it stands, and settle the size by trial."
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "ch. 6"}}
    voided_by: [fit.thin-housing]
    also: [{doc: skf-11004, at: "p. 15"}]
    examples:
      fires: [{housing_wall_mm: 5.7}, {material: DU, housing_material: aluminium}]
      quiet: [{housing_wall_mm: 5.75}]

  - id: fit.thin-housing
    when: fit.wall_share < fit.thin_wall_share
    then: caution
    also: [{doc: ggb-du, at: "ch. 6"}]
    say: >-
      A housing wall of {housing_wall_mm} is thin; {fit.usual_wall_min_mm} or more is usual. It widens under the press
      fit, so the fit shown does not hold, and it may be overstressed.
    remedy: "Thicken it, or check its stress and settle its bore by trial."
    source: {doc: ks-2019, at: "8.3, table 35"}
    examples:
      fires: [{housing_wall_mm: 2.87}]
      quiet: [{housing_wall_mm: 2.875}, {}]

  - id: fit.housing-not-covered
    construction: any
    when: housing_material in ["plastic", "other"] and part.form in ["bush", "flanged_bush"]
    then: caution
    not_known: true
    say: "Whether the press fit holds in this housing ({housing_material}) is not known."
    remedy: "Try it, and bond the bush in if need be."
    source: {doc: ina-706, at: "p. 32, table 17"}
    examples:
      fires: [{housing_material: plastic}, {part: PAF 20165 P10, housing_material: other}]
      quiet: [{housing_material: cast_iron}]

  - id: fit.hot-stainless-housing
    when: housing_material == "stainless_steel" and hottest_c >= hot_from_c and part.form in ["bush", "flanged_bush"]
    then: caution
    not_known: true
    say: >-
      Austenitic stainless steel grows with heat about as bronze does, so at {hottest_c} the press fit may weaken. The
      catalogues give no figure for it.
    remedy: "Correct the fit as for a bronze housing, or ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {housing_material: stainless_steel, temperature_c: 50}
        - {part: PAF 20165 P10, housing_material: stainless_steel, temperature_c: 50}
      quiet: [{housing_material: stainless_steel, temperature_c: 49}, {temperature_c: 50}]

  - id: fit.loose
    when: fit.interference_min_mm <= 0 and fit.housing_tolerance not in ["H5", "H6", "H7", "J7", "K7", "M7", "N7"]
    then: caution
    say: >-
      With {fit.housing_tolerance} the interference can fall to {fit.interference_min_mm}, so the bush may come loose.
    remedy: "Use the recommended housing tolerance."
    source: {doc: ina-706, at: "p. 33, formula 18"}
    examples: {fires: [{housing_tolerance: H8}], quiet: [{housing_tolerance: G6}, {part: PAP 1010 P10}]}

  - id: fit.little-interference
    when: fit.interference_min_mm <= 0 and fit.housing_tolerance == "H7"
    then: advice
    say: "With the smallest bush in the widest bore, the formula leaves no interference once roughness is smoothed."
    remedy: "Aim for the lower half of the housing tolerance."
    source: {doc: ina-706, at: "p. 33, formula 18"}
    examples: {fires: [{part: PAP 1010 P10}], quiet: [{}]}

  - id: fit.plating
    when: plating_mm > figure.plating_free_mm and part.form in ["bush", "flanged_bush"]
    sets: {fit.for_plating_mm: "{fit.plating_allowance_mm}"}
    then: caution
    say: "{plating_mm} of plating makes the bush larger and takes away clearance."
    remedy: "Use the limits for the drawing, which allow for it, and mask the lining for plating."
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "7.2"}}
    examples: {fires: [{plating_mm: 0.006}, {part: PAF 20165 P10, plating_mm: 0.006}], quiet: [{plating_mm: 0.005}]}

  - id: fit.tighten
    construction: any
    when: tight_clearance
    sets: {fit.finest_grade: 6}
    inferred: true  # KS says “closer”; grade 6 is GGB's choice for the housing
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{tight_clearance: true}]
      quiet: [{}]

  - id: fit.tight
    when: tight_clearance and fit.clearance_max_mm < fit.usual_clearance_max_mm
    then: advice
    beside_verdict: true
    say: >-
      For a tight clearance the tolerances shown are closer than usual: it reaches {fit.clearance_max_mm} instead of
      {fit.usual_clearance_max_mm}, at no cost in life.
    remedy: >-
      For less still, size a dry bush with a mandrel, which costs life, or bore a lubricated one to size:
      {materials.machinable}.
    source: {doc: ks-2019, at: "ch. 9"}
    also: [{doc: ina-706, at: "p. 42"}, {doc: ggb-du, at: "6.2"}]
    examples:
      fires: [{tight_clearance: true}]
      quiet: [{}, {tight_clearance: true, shaft_tolerance: f7, housing_tolerance: H7}]

  - id: fit.too-loose
    when: fit.clearance_max_mm > max_clearance_mm
    then: exclude
    inferred: true
    say: "With {part.designation} the clearance can reach {fit.clearance_max_mm}; {max_clearance_mm} are allowed."
    remedy: >-
      Leave the tolerances open, so that finer ones are tried. Past those, size a dry bush with a mandrel or bore a
      machinable one.
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{max_clearance_mm: 0.087}]
      quiet: [{max_clearance_mm: 0.088}]

  - id: fit.tightened
    when: fit.clearance_max_mm <= max_clearance_mm < fit.usual_clearance_max_mm
    then: advice
    beside_verdict: true
    inferred: true
    voids: [fit.tight]
    say: >-
      The clearance keeps to {max_clearance_mm} only with the tolerances shown; with the usual ones it can reach
      {fit.usual_clearance_max_mm}.
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{max_clearance_mm: 0.088}, {max_clearance_mm: 0.111}]
      quiet: [{max_clearance_mm: 0.087}, {max_clearance_mm: 0.112}]

  - id: fit.clearance-when-new
    when: known(max_clearance_mm) and known(fit.clearance_max_mm) and motion != "static"
    then: advice
    beside_verdict: true
    voided_by: [fit.too-loose]
    say: "The greatest clearance is that of a new bush; running-in and wear add to it."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{max_clearance_mm: 0.2}]
      quiet: [{}]

  - id: fit.bored-to-clearance
    when: known(max_clearance_mm) and material.machinable and not known(fit.clearance_max_mm) and part.form == "bush"
    then: caution
    not_known: true
    say: "The clearance is what the boring makes it; whether that keeps to {max_clearance_mm} is not known."
    remedy: "Bore it after mounting, to suit the measured shaft."
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{material: P22, lubrication: grease_once, max_clearance_mm: 0.05}]
      quiet: [{max_clearance_mm: 0.05}]

  - id: fit.two-bushes
    construction: any
    when: known(shaft.load_n) and not shaft.overhung
    then: advice
    beside_verdict: true
    say: "The two bores must be in line."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 100}]
      quiet: [{}, {bush_spacing_mm: 100, load_offset_mm: 101}]

  - id: fit.overhung
    construction: any
    when: shaft.overhung
    then: advice
    beside_verdict: true
    say: "The load acts outside the bushes, so together they carry more than the load."
    remedy: "Keep the bores in line."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 100, load_offset_mm: 101}, {bush_spacing_mm: 100, load_offset_mm: -1}]
      quiet: [{bush_spacing_mm: 100, load_offset_mm: 100}]

  - id: fit.misaligned
    when: misalignment_mm > figure.misalignment_max_mm and not material.machinable
    then: caution
    say: >-
      Misalignment of {misalignment_mm} is over the {figure.misalignment_max_mm} allowed. It loads the edges, and the
      life is at most the one shown.
    remedy: >-
      Align the bores, or relieve the edges with larger chamfers, a widened bore end or an overhanging bush. Greased
      linings forgive more.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "6.4"}}
    also: [{doc: ina-706, at: "p. 23"}, {doc: hg-1, at: "p. 103"}]
    examples: {fires: [{misalignment_mm: 0.021}], quiet: [{misalignment_mm: 0.02}]}

  - id: fit.misaligned-machinable
    when: misalignment_mm > figure.misalignment_max_mm and material.machinable
    then: caution
    say: "Misalignment of {misalignment_mm} is over the {figure.misalignment_max_mm} allowed."
    remedy: "Bore the bushes in line after mounting, within their {figure.machining_allowance_mm} allowance."
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{material: P22, misalignment_mm: 0.021}], quiet: [{material: P22, misalignment_mm: 0.02}]}

  - id: sizing.not-for-p2
    when: sizing_mm > 0 and material.runs == "greased"
    then: exclude
    say: "Sizing with a mandrel is for dry-running materials only."
    remedy: "Bore a material with an allowance to size instead: {materials.machinable}."
    source: {doc: ks-2019, at: "ch. 9"}
    examples: {fires: [{material: P20, sizing_mm: 0.02}], quiet: [{material: P20, sizing_mm: 0}]}

  - id: sizing.too-much
    when: sizing_mm > method.sizing_max_mm and material.runs == "dry"
    then: exclude
    say: "Widening by {sizing_mm} is more than the {method.sizing_max_mm} at which the maker's table ends."
    remedy: "Size less, and gain the rest from the tolerances."
    source: {doc: ks-2019, at: "ch. 9, table 37"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 8"}}
    also: [{doc: hg-1, at: "p. 302"}]
    examples: {fires: [{sizing_mm: 0.041}], quiet: [{sizing_mm: 0.04}, {material: DU, sizing_mm: 0.05}]}

  - id: sizing.costs-life
    when: known(mount.life_left_percent) and material.runs == "dry"
    then: caution
    say: "Widening the bore by {sizing_mm} leaves {mount.life_left_percent} of the life."
    remedy: "Prefer closer shaft and housing tolerances."
    source: {doc: ks-2019, at: "ch. 9, table 37"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 8"}}
    also: [{doc: hg-1, at: "p. 302"}]
    examples: {fires: [{sizing_mm: 0.02}], quiet: [{sizing_mm: 0}]}
