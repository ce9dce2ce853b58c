format: 1
topic: mounting
construction: metal_polymer
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  inspection.by_tape: {kind: flag, default: false, about: "Its maker checks this size by tape, though KS does not"}
rules:
  - id: mounting.wall-assumed
    when: known(fit.press_force_max_n) and not known(housing_wall_mm)
    then: assumption
    field: housing_wall_mm
    value: fit.housing_wall_mm
    say: "For the press-in force the housing wall is {fit.housing_wall_mm}."
    source: {doc: ks-2019, at: "ch. 9"}
    examples: {fires: [{}], quiet: [{housing_wall_mm: 10}]}

  - id: mounting.press-force
    when: known(fit.press_force_max_n)
    then: advice
    say: "The press-in force of up to {fit.press_force_max_n} is a guide; it can be well above that."
    remedy: "A little oil on the back lowers it. Where it is critical, measure it."
    source: {doc: ina-706, at: "p. 32"}
    also: [{doc: ks-2019, at: "ch. 9"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: mounting.press-force-not-known
    when: part.form in ["bush", "flanged_bush"] and not known(fit.press_force_max_n)
    then: advice
    not_known: true
    say: >-
      The press-in force is not known: the catalogues lack this housing's stiffness or, for inch bushes, the outside
      limits.
    remedy: "Measure it on a sample."
    source: {doc: ina-706, at: "p. 32, table 17"}
    examples:
      fires: [{housing_material: cast_iron}, {part: PAPZ 1212 P10}, {part: PAF 20165 P10, housing_material: cast_iron}]
      quiet: [{}]

  - id: mounting.bush-seat
    when: part.form == "bush"
    then: advice
    say: >-
      Housing bore, after KS: Rz {figure.housing_rz_um}, with a chamfer of {mount.chamfer_mm} ±
      {mount.chamfer_tolerance_mm} at 20° ± 5°.
    remedy: "The press fit alone holds the bush."
    source: {doc: ks-2019, at: "8.1, table 26"}
    examples: {fires: [{}], quiet: [{part: PAF 20215 P10}]}

  - id: mounting.flange-seat
    when: part.form == "flanged_bush"
    then: advice
    say: >-
      Housing bore, after KS: Rz {figure.housing_rz_um}, with a chamfer of {mount.chamfer_mm} ±
      {mount.chamfer_tolerance_mm} at 45° to clear the flange's radius.
    remedy: "Support the whole flange. For high axial loads a thrust washer bears better."
    source: {doc: ks-2019, at: "8.1, table 27"}
    also: [{doc: ina-706, at: "p. 19, table 6"}, {doc: ggb-du, at: "3.2"}]
    examples: {fires: [{part: PAF 20215 P10}], quiet: [{}]}

  - id: mounting.press-in
    when: part.form in ["bush", "flanged_bush"]
    then: advice
    say: "Press it in straight with a stepped mandrel, with everything clean."
    remedy: "Turn the butt joint away from the main load."
    source: {doc: ks-2019, at: "ch. 9"}
    also: [{doc: ina-706, at: "p. 30"}, {doc: ggb-du, at: "6.4"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: mounting.auxiliary-ring
    when: part.form == "bush" and part.outer_diameter_mm >= figure.ring_from_mm
    then: advice
    say: "From {figure.ring_from_mm} outside, the open bush needs an auxiliary ring to start it."
    remedy: "Bore the ring to between {mount.ring_min_mm} and {mount.ring_max_mm}."
    source: {doc: ks-2019, at: "ch. 9, table 36"}
    examples: {fires: [{part: PAP 5040 P10}], quiet: [{part: PAP 4540 P10}]}

  - id: mounting.edges
    when: known(mount.outer_edge_max_mm)
    then: advice
    say: >-
      The bush has outer chamfers of up to {mount.outer_edge_max_mm} and inner edge breaks of up to
      {mount.inner_edge_max_mm}.
    remedy: "Allow for them in a short seat."
    source: {doc: ks-2019, at: "8.3, table 33"}
    examples: {fires: [{}], quiet: [{material: DU}]}

  - id: mounting.oil-hole
    when: known(part.oil_hole_mm) and lubrication in ["grease_regular", "oil"]
    then: advice
    say: "The bush has a {part.oil_hole_mm} lubrication hole."
    remedy: "Line it up with the supply, outside the load zone."
    source: {doc: ks-2019, at: "10.5"}
    examples:
      fires: [{material: P20, lubrication: grease_regular}, {material: P20, lubrication: oil}]
      quiet: [{part: PAP 0808 P20, lubrication: grease_regular}]

  - id: mounting.no-oil-hole
    when: >-
      material.pockets and part.form == "bush" and not known(part.oil_hole_mm) and lubrication in ["grease_regular",
      "oil"]
    then: advice
    say: "This size has no lubrication hole."
    remedy: "Feed it through the shaft or from the end."
    source: {doc: ks-2019, at: "10.5"}
    examples:
      fires: [{part: PAP 0808 P20, lubrication: grease_regular}, {part: PAP 0808 P20, lubrication: oil}]
      quiet: [{material: P20, lubrication: grease_regular}]

  - id: mounting.shaft-and-alignment
    when: part.form != "strip"
    then: advice
    say: "The mating surface should overhang the lining, with rounded edges and no grooves under it."
    remedy: "Align within {figure.misalignment_max_mm}, also across a pair of bearings; line up a pair's butt joints."
    source: {doc: ks-2019, at: "8.2"}
    also: [{doc: ggb-du, at: "6.3, 6.4"}]
    examples: {fires: [{}], quiet: [{part: S20240DU}]}

  - id: mounting.washer-recess
    when: known(part.recess_depth_mm)
    then: advice
    say: >-
      Centre the washer in a recess {part.outer_diameter_mm} across and {part.recess_depth_mm} deep, its back against
      the housing.
    remedy: "Without a recess, use two pins or screws, or bond it."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    also: [{doc: ina-706, at: "p. 20"}]
    examples: {fires: [{part: PAW 20 P10}], quiet: [{}]}

  - id: mounting.washer-pin
    when: known(part.pin_hole_mm)
    then: advice
    say: >-
      A pin or countersunk screw in the {part.pin_hole_mm} hole, on a {part.pin_circle_mm} circle, stops the washer
      turning.
    remedy: "Sink its head at least {figure.head_recess_mm} below the sliding face."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    examples: {fires: [{part: PAW 20 P10}], quiet: [{part: WC08DU}]}

  - id: mounting.strip
    when: part.form == "strip" and known(material.machining_max_c)
    then: advice
    say: >-
      Cut the slide from the lining side, deburr and clean it, and protect cut steel edges. Other thicknesses rate the
      same.
    remedy: >-
      Fix it with countersunk screws or adhesive, or in a pocket. Above {material.machining_max_c} the lining gives off
      harmful fumes: extract them, and do not smoke.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "7.1"}}
    also: [{doc: ggb-du, at: "health hazards"}, {doc: ina-706, at: "p. 22"}]
    examples: {fires: [{part: S20240DU}], quiet: [{}]}

  - id: mounting.joining
    when: part.form not in ["bush", "flanged_bush"] and known(material.joining_max_c)
    then: advice
    say: "It can also be bonded or soldered on."
    remedy: "Keep adhesive off the lining, and stay below {material.joining_max_c}."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    examples: {fires: [{part: PAW 20 P10}], quiet: [{}]}

  - id: mounting.machining
    when: material.machinable
    then: advice
    say: >-
      Turn or bore the lining dry with carbide at {figure.cut_speed_min} to {figure.cut_speed_max}, feed
      {figure.cut_feed_mm}, depth {figure.cut_depth_mm} at most. Taking more costs life.
    remedy: >-
      Stay below {material.machining_max_c}, above which it is a health hazard. Clean the part afterwards, any pockets
      too.
    source: {doc: ks-2019, at: "11.2"}
    also: [{doc: ina-706, at: "p. 47"}]
    examples: {fires: [{material: P22}], quiet: [{material: P23}]}

  - id: mounting.lead-in-swarf
    when: material.contains_lead and material.lead_stated and (material.machinable or part.form == "strip")
    then: advice
    say: "The swarf contains lead, which harms health."
    remedy: "Collect it, and dispose of it by the rules that apply."
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{material: P22}, {part: S20240DU}], quiet: [{material: P202}]}

  - id: inspection.gauges
    when: part.form in ["bush", "flanged_bush"]
    then: advice
    say: >-
      A loose wrapped bush cannot be measured with calipers. ISO 3547-2 checks its outside by test A and its bore,
      pressed into a ring, by test C.
    remedy: "Specify either the bore or the wall thickness (measuring lines: {mount.wall_check_lines}), never both."
    source: {doc: ks-2019, at: "11.1"}
    also: [{doc: ggb-du, at: "9.1"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: inspection.tape
    when: part.form == "bush" and (part.outer_diameter_mm > figure.tape_above_mm or inspection.by_tape)
    then: advice
    say: "At this size, test D takes the place of test A."
    remedy: "Measure round the middle with a precision tape, the joint pulled shut."
    source: {doc: ks-2019, at: "11.1"}
    source_for: {DU: {doc: ggb-du, at: "9.1"}}
    examples: {fires: [{part: PAP 180100 P10}, {part: 125100DU}], quiet: [{part: PAP 160100 P10}, {part: 12060DU}]}
