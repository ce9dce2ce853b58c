# The shaft in its layout. Plain beam theory; the margins are our own rules of thumb. See docs/joint.md.
format: 1
topic: fit
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  joint.reverses: {kind: flag, default: false, about: "The shaft's bending stress changes its sign in this load case"}
  joint.margin:
    kind: number
    default: 1.5
    about: "The yield strength needed, over the bending stress. Our figure"
  joint.cheek_share: {kind: number, default: 0.5, about: "A fork's cheek over the bush's width, where it is not given"}
  joint.in_doubt:
    kind: flag
    default: false
    about: "The shaft is not shown to be strong and stiff enough, or a carriage may stick"
  joint.near_jamming:
    kind: number
    default: 0.6666
    about: "From here a carriage may stick, since breaking away takes 1.5 times the running friction"
  joint.most_tilt_mm:
    kind: number
    unit: mm
    default: 0.15
    about: "Where the clearance is not known, a shaft that tilts more binds. Our figure: a usual greatest clearance"
  joint.warm_c: {kind: number, unit: °C, default: 100, about: "Above this, metals lose strength. Our figure"}
  joint.warm_share:
    kind: number
    default: 0.6
    about: "The share of its strength that a steel keeps up to the linings' 280 °C. Our figure"
  joint.soft_share: {kind: number, default: 0.2, about: "The same for aluminium. Our figure"}
  joint.slight_jamming:
    kind: number
    default: 0.1
    about: "Up to here, the load that a carriage's drive adds to its bushes is passed over. Our figure"
rules:
  - id: joint.stress-reverses
    when: >-
      load_kind == "alternating" or (rotating_part == "shaft" and (motion == "rotating" or swing_deg >= 180))
    sets: {joint.reverses: true}
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{}, {load_kind: alternating, motion: static}, {swing_deg: 180}]
      quiet: [{rotating_part: bush}, {swing_deg: 179}]

  - id: joint.reversing-margin
    when: whole.reverses
    sets: {joint.margin: 3}
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: joint.cheek-assumed
    when: known(joint.cheek_mm) and not known(cheek_thickness_mm)
    then: assumption
    field: cheek_thickness_mm
    value: joint.cheek_mm
    say: "Each cheek of the fork is {joint.cheek_mm} thick."
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{layout: clevis}], quiet: [{cheek_thickness_mm: 8}]}

  - id: joint.yield-assumed
    when: known(joint.yield_share) and not known(shaft_yield_mpa)
    then: assumption
    field: shaft_yield_mpa
    value: shaft.weakest_mpa
    say: >-
      The shaft is solid and smooth, with no notch or weld, and yields at {shaft.weakest_mpa}: the handbook value of its
      grade, tempered where that is usual, or else of the weakest.
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{layout: clevis}], quiet: [{layout: clevis, shaft_yield_mpa: 300}]}

  - id: joint.yields
    when: joint.bending_stress_mpa > shaft.strongest_mpa and joint.layout_given
    then: exclude
    inferred: true
    voids: [joint.lacks-margin, joint.shears, joint.tilted]
    say: >-
      The shaft yields: it sees {joint.bending_stress_mpa} in bending, and no more than {shaft.strongest_mpa} can
      be assumed of it.
    remedy: "Use a thicker shaft or a shorter span, or name a stronger grade."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{layout: two_bushes, bush_spacing_mm: 800, radial_load_n: 2000}]
      quiet: [{layout: two_bushes, bush_spacing_mm: 800, radial_load_n: 1900}]

  - id: joint.shears
    when: joint.shear_as_tension_mpa > shaft.strongest_mpa
    then: exclude
    inferred: true
    say: >-
      The shaft yields in shear: {joint.shear_stress_mpa} need a yield strength of {joint.shear_as_tension_mpa}, and it
      has {shaft.strongest_mpa} at the most.
    remedy: "Use a thicker or stronger shaft."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{layout: cantilever, motion: static, radial_load_n: 70000}]
      quiet: [{layout: cantilever, motion: static, radial_load_n: 67000}]

  - id: joint.lacks-margin
    when: joint.needed_yield_mpa > shaft.weakest_mpa or joint.shear_as_tension_mpa > shaft.weakest_mpa
    then: caution
    inferred: true
    sets: {joint.in_doubt: true}
    say: >-
      The shaft sees {joint.bending_stress_mpa} in bending and {joint.shear_stress_mpa} in shear. With our margin of
      {joint.margin}, bending needs a yield strength of {joint.needed_yield_mpa}; only {shaft.weakest_mpa} can be
      counted on.
    remedy: "Use a thicker shaft or a shorter span, or name a stronger grade."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires:
        - {layout: clevis, radial_load_n: 12000, speed_rpm: 5}
        - {part: PAP 2010 P10, layout: clevis, cheek_thickness_mm: 1, motion: static, radial_load_n: 63000}
      quiet: [{layout: clevis, radial_load_n: 11700, speed_rpm: 5}]

  - id: joint.weaker-when-hot
    when: >-
      whole.hottest_c > joint.warm_c and not known(shaft_yield_mpa) and (joint.yield_share > joint.warm_share or
      (joint.yield_share > joint.soft_share and shaft.metal == "aluminium"))
    then: caution
    not_known: true
    sets: {joint.in_doubt: true}
    voided_by: [joint.lacks-margin, joint.yields]
    say: >-
      The shaft needs a yield strength of {joint.needed_yield_mpa}. Its {shaft.weakest_mpa} hold at room temperature;
      what is left at {whole.hottest_c} is not known.
    remedy: "Give its yield strength at that temperature, or use a thicker shaft."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires:
        - {layout: clevis, radial_load_n: 7100, speed_rpm: 5, temperature_c: 101}
        - {layout: clevis, radial_load_n: 1600, speed_rpm: 5, temperature_c: 101, shaft_material: aluminium}
      quiet:
        - {layout: clevis, radial_load_n: 7100, speed_rpm: 5, temperature_c: 100}
        - {layout: clevis, radial_load_n: 7000, speed_rpm: 5, temperature_c: 101}

  - id: joint.strength-not-known
    when: known(joint.bending_stress_mpa) and (not known(shaft.weakest_mpa) or shaft_material == "other")
    then: caution
    not_known: true
    say: >-
      The shaft needs a yield strength of {joint.needed_yield_mpa}. The strength or stiffness of its material
      ({shaft_material}) is not known.
    remedy: "Give its yield strength, and check its deflection."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires:
        - {layout: clevis, shaft_material: cast_iron}
        - {layout: clevis, shaft_material: other, shaft_yield_mpa: 300}
      quiet: [{layout: clevis}]

  - id: joint.strong-enough
    when: joint.needed_yield_mpa <= shaft.weakest_mpa
    then: advice
    inferred: true
    voided_by: [joint.lacks-margin, joint.weaker-when-hot]
    say: >-
      The shaft needs a yield strength of {joint.needed_yield_mpa}, with our margin of {joint.margin}, and has
      {shaft.weakest_mpa} or more. Notches, welds, a hollow shaft and the housing's strength are not covered.
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{layout: clevis}], quiet: [{layout: clevis, radial_load_n: 12000, speed_rpm: 5}]}

  - id: joint.least-bending
    when: joint.least_yield_mpa > shaft.weakest_mpa
    then: advice
    beside_verdict: true
    inferred: true
    say: >-
      However it is held, the shaft sees at least {joint.least_stress_mpa} in bending, and needs a yield strength of
      {joint.least_yield_mpa} or more.
    remedy: "Give the layout, so that the shaft is checked."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{motion: static, radial_load_n: 48000}]
      quiet: [{motion: static, radial_load_n: 47000}]

  - id: joint.tilted
    when: >-
      joint.tilt_mm > figure.misalignment_max_mm and (joint.slope > 0 or misalignment_deg > 0)
    then: caution
    voids: [fit.misaligned, fit.misaligned-machinable, life.met]
    say: >-
      The shaft lies {joint.tilt_mm} askew over the width; {figure.misalignment_max_mm} are allowed. That loads the
      edges, and the life is at most the one shown.
    remedy: "Stiffen the shaft, shorten the span, align the bores, or use a narrower bush."
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "6.4"}}
    examples:
      fires: [{bush_spacing_mm: 80, load_offset_mm: 200, radial_load_n: 600}, {misalignment_deg: 0.06}]
      quiet: [{bush_spacing_mm: 80, load_offset_mm: 200}, {misalignment_deg: 0.05}, {misalignment_mm: 0.03}]

  - id: joint.tilt-bounds-life
    when: joint.tilt_mm > figure.misalignment_max_mm
    sets: {life.is_a_bound: true}
    source: {doc: ks-2019, at: "8.2"}
    examples: {fires: [{misalignment_mm: 0.021}], quiet: [{misalignment_mm: 0.02}]}

  - id: joint.too-limber
    when: joint.tilt_mm > figure.misalignment_max_mm and joint.given_tilt_mm < figure.misalignment_max_mm
    sets: {joint.in_doubt: true}
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{bush_spacing_mm: 80, load_offset_mm: 200, radial_load_n: 600}]
      quiet: [{bush_spacing_mm: 80, load_offset_mm: 200}, {layout: cantilever, misalignment_mm: 0.02}]

  - id: joint.binds
    when: >-
      (joint.tilt_mm > fit.clearance_max_mm and joint.layout_given) or joint.given_tilt_mm > fit.clearance_max_mm
    then: exclude
    inferred: true
    voids: [joint.tilted, fit.misaligned, fit.misaligned-machinable]
    say: >-
      The shaft binds: it lies {joint.tilt_mm} askew over the width, and the clearance is {fit.clearance_max_mm} at
      the most.
    remedy: "Stiffen the shaft, shorten the span or align the bores. Past that, use a self-aligning bearing."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{misalignment_mm: 0.113}, {layout: two_bushes, bush_spacing_mm: 800, radial_load_n: 300}]
      quiet: [{misalignment_mm: 0.112}, {layout: clevis, misalignment_mm: 0.112}, {bush_spacing_mm: 800}]

  - id: joint.binds-at-any-clearance
    when: >-
      not known(fit.clearance_max_mm) and face == "radial" and ((joint.tilt_mm > joint.most_tilt_mm and
      joint.layout_given) or joint.given_tilt_mm > joint.most_tilt_mm)
    then: exclude
    inferred: true
    voids: [joint.tilted, fit.misaligned, fit.misaligned-machinable]
    say: "The shaft lies {joint.tilt_mm} askew over the width, which is more than a usual clearance, so it binds."
    remedy: "Stiffen the shaft, shorten the span or align the bores. Past that, use a self-aligning bearing."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires:
        - {material: P22, misalignment_mm: 0.151}
        - {material: P22, layout: two_bushes, bush_spacing_mm: 800, radial_load_n: 400}
      quiet: [{material: P22, layout: clevis, misalignment_mm: 0.15}]

  - id: joint.which-layout
    when: joint.in_doubt and not joint.layout_given
    then: caution
    not_known: true
    voids: [joint.lacks-margin, joint.tilted, life.met, fit.two-bushes, fit.overhung]
    say: >-
      As one shaft on two bushes, it is too weak or too limber: it sees {joint.bending_stress_mpa}, needs a yield
      strength of {joint.needed_yield_mpa}, sags {joint.deflection_mm} and lies {joint.tilt_mm} askew in the bush. Is
      it one shaft, or has each bush a short pin of its own?
    remedy: "Give the layout: two bushes on one shaft, or a lid on two pins."
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{bush_spacing_mm: 800}], quiet: [{bush_spacing_mm: 800, layout: two_bushes}]}

  - id: joint.sized-as-one-shaft
    when: known(min_shaft_diameter_mm) and layout == "two_bushes" and not joint.layout_given
    then: advice
    beside_verdict: true
    say: "It is sized as one shaft through both bushes. Has each a short pin of its own? Then a far thinner one may do."
    remedy: "Give the layout: two bushes on one shaft, or a lid on two pins."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{min_shaft_diameter_mm: 10, bush_spacing_mm: 100}]
      quiet: [{bush_spacing_mm: 100}]

  - id: joint.drive-adds-load
    when: joint.jamming > joint.slight_jamming
    sets: {life.is_a_bound: true}
    then: advice
    beside_verdict: true
    voids: [life.met]
    voided_by: [joint.jams]
    say: "The drive's own moment adds to the loads on the bushes, so the life is at most the one shown."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 21}]
      quiet: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 20}]

  - id: joint.jams
    when: joint.jamming >= 1
    then: exclude
    inferred: true
    say: >-
      The carriage jams: driven {drive_offset_mm} beside the rod, its bushes {bush_spacing_mm} apart lock by friction.
    remedy: "Drive it nearer the rod, or set the bushes further apart."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 200}]
      quiet: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 199}]

  - id: joint.may-stick
    when: joint.jamming > joint.near_jamming and joint.jamming < 1
    then: caution
    inferred: true
    sets: {joint.in_doubt: true}
    say: >-
      The carriage may stick as it starts: friction takes {joint.jamming} of what would jam it, and breaking away takes
      half as much again.
    remedy: "Drive it nearer the rod, or set the bushes further apart."
    source: {doc: ina-706, at: "p. 38"}
    examples:
      fires: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 133.33}]
      quiet:
        - {stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 133.32}
        - {stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 200}

  - id: joint.jamming-not-known
    when: layout == "carriage" and motion == "linear" and not known(joint.jamming)
    then: caution
    not_known: true
    say: "Whether the carriage jams is not known. That takes the drive's distance from the rod, and the friction."
    remedy: "Give the drive's distance from the rod's axis; 0 if it acts on the axis."
    source: {doc: advisor, at: docs/joint.md}
    examples:
      fires: [{layout: carriage, stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100}]
      quiet: [{stroke_mm: 40, cycles_per_min: 10, bush_spacing_mm: 100, drive_offset_mm: 0}]

  - id: joint.rod-not-checked
    when: layout == "carriage"
    then: advice
    beside_verdict: true
    not_known: true
    say: "The rod's bending is not checked."
    source: {doc: advisor, at: docs/joint.md}
    examples: {fires: [{layout: carriage, stroke_mm: 40, bush_spacing_mm: 100}], quiet: [{}]}
