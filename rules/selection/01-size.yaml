format: 1
topic: size
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  rank.too_small:
    kind: flag
    default: false
    about: "The part is ruled out for a reason that holds for every narrower bush too"
  washer_bore_ratio:
    kind: number
    default: 1.5
    about: "Washers are offered with a bore of up to this many shaft diameters"
  washer_bore_gap_mm: {kind: number, unit: mm, default: 10, about: "…or up to this much larger than the shaft"}
  special_needed: {kind: flag, default: false, about: "The duty needs what makes this material special"}
  rank.wants_width:
    kind: flag
    default: false
    about: "The part is short-lived or hard pressed, so a wider one is better"
  rank.only_tolerates:
    kind: flag
    default: false
    about: "The material puts up with this duty, but is not made for it"
  rank.ban_possible: {kind: flag, default: false, about: "What is not known of the duty could rule the material out"}
rules:
  - id: size.material-not-wanted
    when: material.id not in materials
    then: exclude
    in_question: never
    say: "{material.id} is not among the materials you allowed."
    remedy: "Add it to the materials to consider."
    source: {doc: advisor, at: materials}
    examples: {fires: [{materials: [DU]}], quiet: [{materials: [DU, P10]}, {}]}

  - id: size.maker-not-wanted
    when: material.maker_id not in makers
    then: exclude
    in_question: never
    say: "{material.maker} is not among the makers you allowed."
    remedy: "Add it to the makers to consider."
    source: {doc: advisor, at: makers}
    examples:
      fires: [{makers: [skf]}]
      quiet: [{makers: [ks, skf]}, {}]

  - id: size.special-order-only
    when: not material.rated
    then: exclude
    not_known: true
    in_question: never
    say: "{material.id} is a special order with no printed sizes or load limits, so it cannot be rated."
    remedy: "Ask the maker."
    source: {doc: ina-706, at: "p. 43, p. 48"}
    examples: {fires: [{material: P16}], quiet: [{}]}

  - id: size.form-not-made
    when: material.rated and not sizes.made
    then: exclude
    in_question: if_nothing_fits
    say: "The catalogue lists no {form} in {material.id}."
    remedy: "Choose another form, or ask the maker for a special part."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "1.3"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{material: P20, form: flanged_bush}], quiet: [{material: P20}]}

  - id: size.not-listed
    when: sizes.made and sizes.count == 0
    then: exclude
    in_question: if_nothing_fits
    say: "No {form} in {material.id} is listed for a {shaft_diameter_mm} shaft."
    remedy: "Move to a listed shaft size, or ask the maker for a special size."
    source: {doc: ks-2019, at: "10.8"}
    also:
      - {doc: ina-706, at: "p. 66"}
      - {doc: ggb-du, at: "ch. 8"}
      - {doc: tpi-211, at: "p. 41 to 59"}
      - {doc: skf-11004, at: "p. 28 to 44"}
    examples: {fires: [{shaft_diameter_mm: 21}], quiet: [{shaft_diameter_mm: 20}]}

  - id: size.wrong-bore
    when: not part.fits_shaft
    then: exclude
    say: "The bore of {part.designation} is {part.inner_diameter_mm} and does not go with a {shaft_diameter_mm} shaft."
    remedy: "Choose a part for this shaft."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{shaft_diameter_mm: 25}, {part: PAW 28 P10, shaft_diameter_mm: 30}]
      quiet: [{part: PAW 32 P10, shaft_diameter_mm: 28}]

  - id: size.wrong-form
    when: part.serves_as != form
    then: exclude
    say: "{part.designation} is a {part.form}, but a {form} is wanted."
    remedy: "Choose a part of that form, or leave the form open."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{part: PAP 2020 P10, form: flanged_bush}], quiet: [{part: BS40DU, form: thrust_washer}]}

  - id: size.load-not-carried
    when: >-
      (axial_load_n > 0 and part.form in ["bush", "strip"])
      or (radial_load_n > 0 and part.serves_as in ["thrust_washer", "strip"])
      or (normal_load_n > 0 and part.form != "strip")
    then: exclude
    say: "A {part.form} cannot carry every load that is given."
    remedy: "For radial and axial load together use a flanged bush, or a bush with a thrust washer."
    source: {doc: ggb-du, at: "6.5"}
    also: [{doc: ks-2019, at: "ch. 10"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires:
        - {part: PAP 2020 P10, radial_load_n: 300, axial_load_n: 50}
        - {part: PAW 20 P10, radial_load_n: 300, axial_load_n: 50}
        - {part: PAP 2020 P10, radial_load_n: 300, normal_load_n: 50}
      quiet:
        - {part: PAF 20215 P10, radial_load_n: 300, axial_load_n: 50}
        - {part: PAP 2020 P10, radial_load_n: 300, axial_load_n: 0}

  - id: size.too-wide
    when: part.width_mm > max_width_mm and part.form != "strip"
    then: exclude
    say: "{part.designation} is {part.width_mm} wide; there is room for {max_width_mm}."
    remedy: "Allow more width, or ask the maker for a shortened bush."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{max_width_mm: 19.9}], quiet: [{max_width_mm: 20}]}

  - id: size.too-narrow
    when: part.width_mm < min_width_mm and part.form in ["bush", "flanged_bush"]
    then: exclude
    say: "{part.designation} is {part.width_mm} wide; at least {min_width_mm} are wanted."
    remedy: "Allow less width, or put two bushes side by side."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{min_width_mm: 20.1}, {part: PAF 20165 P10, min_width_mm: 20}]
      quiet: [{min_width_mm: 20}, {part: PAW 20 P10, min_width_mm: 20}]

  - id: size.bushes-overlap
    when: part.width_mm > bush_spacing_mm and known(shaft.load_n)
    then: exclude
    say: "Two bushes of {part.width_mm} cannot sit {bush_spacing_mm} apart, centre to centre."
    remedy: "Set them further apart."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 19}]
      quiet: [{bush_spacing_mm: 20}]

  - id: size.shaft-too-thin
    when: sizes.shaft_too_thin
    then: exclude
    say: "The shaft of {shaft_diameter_mm} is thinner than the least {min_shaft_diameter_mm}."
    remedy: "Choose a part for a thicker shaft."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{min_shaft_diameter_mm: 20.1}]
      quiet: [{min_shaft_diameter_mm: 20}, {min_shaft_diameter_mm: 20.01}]

  - id: size.strength-not-checked
    when: known(min_shaft_diameter_mm) and form != "strip" and layout in ["single", "carriage"]
    then: advice
    beside_verdict: true
    say: "The shaft's strength and stiffness are not checked; any from {min_shaft_diameter_mm} up is taken to do."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {min_shaft_diameter_mm: 10}
        - {min_shaft_diameter_mm: 10, layout: carriage, bush_spacing_mm: 90, stroke_mm: 9}
      quiet: [{}, {min_shaft_diameter_mm: 10, layout: clevis}]

  - id: size.too-large
    when: part.envelope_mm > max_outer_diameter_mm
    then: exclude
    say: "{part.designation} measures {part.envelope_mm} across; there is room for {max_outer_diameter_mm}."
    remedy: "Allow a larger outside diameter."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{max_outer_diameter_mm: 22.9}, {part: PAF 20215 P10, max_outer_diameter_mm: 25}]
      quiet: [{max_outer_diameter_mm: 23}]

  - id: size.slide-too-large
    when: part.form == "strip" and not part.holds_slide
    then: exclude
    say: >-
      A slide of {slide_length_mm} × {slide_width_mm} cannot be cut from the usable {part.length_mm} ×
      {part.usable_width_mm}.
    remedy: "Divide the slide into several pads."
    source: {doc: ks-2019, at: "10.4"}
    also: [{doc: ggb-du, at: "8.9"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{part: PAS 20250 P10, slide_length_mm: 501}]
      quiet: [{part: PAS 20250 P10, slide_length_mm: 500}]

  - id: size.on-request
    when: part.on_request
    then: advice
    say: "{part.designation} is supplied on request only."
    remedy: "Ask for price and lead time before you design it in."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "1.3"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{material: P147}], quiet: [{}]}
