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
    say:
      en: "{material.id} is not among the materials you allowed."
      de: "{material.id} gehört nicht zu den zugelassenen Werkstoffen."
    remedy: {en: "Add it to the materials to consider.", de: "Nehmen Sie ihn in die zugelassenen Werkstoffe auf."}
    source: {doc: advisor, at: materials}
    examples: {fires: [{materials: [DU]}], quiet: [{materials: [DU, P10]}, {}]}

  - id: size.maker-not-wanted
    when: material.maker_id not in makers
    then: exclude
    in_question: never
    say:
      en: "{material.maker} is not among the makers you allowed."
      de: "{material.maker} gehört nicht zu den zugelassenen Herstellern."
    remedy:
      en: "Add it to the makers to consider."
      de: "Nehmen Sie ihn in die zugelassenen Hersteller auf."
    source: {doc: advisor, at: makers}
    examples:
      fires: [{makers: [skf]}]
      quiet: [{makers: [ks, skf]}, {}]

  - id: size.special-order-only
    when: not material.rated
    then: exclude
    not_known: true
    in_question: never
    say:
      en: "{material.id} is a special order with no printed sizes or load limits, so it cannot be rated."
      de: "{material.id} ist eine Sonderausführung ohne Maßtabellen und Lastgrenzen und lässt sich nicht bewerten."
    remedy: {en: "Ask the maker.", de: "Fragen Sie beim Hersteller an."}
    source: {doc: ina-706, at: "p. 43, p. 48"}
    examples: {fires: [{material: P16}], quiet: [{}]}

  - id: size.form-not-made
    when: material.rated and not sizes.made
    then: exclude
    in_question: if_nothing_fits
    say:
      en: "The catalogue lists no {form} in {material.id}."
      de: "Der Katalog führt die Bauform {form} nicht in {material.id}."
    remedy:
      en: "Choose another form, or ask the maker for a special part."
      de: "Wählen Sie eine andere Bauform oder fragen Sie ein Sonderteil an."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "1.3"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{material: P20, form: flanged_bush}], quiet: [{material: P20}]}

  - id: size.not-listed
    when: sizes.made and sizes.count == 0
    then: exclude
    in_question: if_nothing_fits
    say:
      en: "No {form} in {material.id} is listed for a {shaft_diameter_mm} shaft."
      de: "Für eine Welle von {shaft_diameter_mm} führt der Katalog keine {form} in {material.id}."
    remedy:
      en: "Move to a listed shaft size, or ask the maker for a special size."
      de: "Wechseln Sie auf einen Wellendurchmesser des Katalogs oder fragen Sie eine Sonderabmessung an."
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
    say:
      en: "The bore of {part.designation} is {part.inner_diameter_mm} and does not go with a {shaft_diameter_mm} shaft."
      de: >-
        Die Bohrung von {part.designation} misst {part.inner_diameter_mm} und passt nicht zu einer Welle von
        {shaft_diameter_mm}.
    remedy: {en: "Choose a part for this shaft.", de: "Wählen Sie ein Teil für diese Welle."}
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{shaft_diameter_mm: 25}, {part: PAW 28 P10, shaft_diameter_mm: 30}]
      quiet: [{part: PAW 32 P10, shaft_diameter_mm: 28}]

  - id: size.wrong-form
    when: part.serves_as != form
    then: exclude
    say:
      en: "{part.designation} is a {part.form}, but a {form} is wanted."
      de: "{part.designation} hat die Bauform {part.form}; verlangt ist: {form}."
    remedy:
      en: "Choose a part of that form, or leave the form open."
      de: "Wählen Sie ein Teil dieser Bauform oder lassen Sie die Bauform offen."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{part: PAP 2020 P10, form: flanged_bush}], quiet: [{part: BS40DU, form: thrust_washer}]}

  - id: size.load-not-carried
    when: >-
      (axial_load_n > 0 and part.form in ["bush", "strip"])
      or (radial_load_n > 0 and part.serves_as in ["thrust_washer", "strip"])
      or (normal_load_n > 0 and part.form != "strip")
    then: exclude
    say:
      en: "A {part.form} cannot carry every load that is given."
      de: "Die Bauform {part.form} kann nicht jede angegebene Last aufnehmen."
    remedy:
      en: "For radial and axial load together use a flanged bush, or a bush with a thrust washer."
      de: "Für Radial- und Axiallast zugleich nehmen Sie eine Bundbuchse oder eine Buchse mit Anlaufscheibe."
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
    say:
      en: "{part.designation} is {part.width_mm} wide; there is room for {max_width_mm}."
      de: "{part.designation} ist {part.width_mm} breit; Platz ist für {max_width_mm}."
    remedy:
      en: "Allow more width, or ask the maker for a shortened bush."
      de: "Lassen Sie mehr Breite zu oder fragen Sie eine gekürzte Buchse an."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{max_width_mm: 19.9}], quiet: [{max_width_mm: 20}]}

  - id: size.too-narrow
    when: part.width_mm < min_width_mm and part.form in ["bush", "flanged_bush"]
    then: exclude
    say:
      en: "{part.designation} is {part.width_mm} wide; at least {min_width_mm} are wanted."
      de: "{part.designation} ist {part.width_mm} breit; verlangt sind mindestens {min_width_mm}."
    remedy:
      en: "Allow less width, or put two bushes side by side."
      de: "Lassen Sie weniger Breite zu oder setzen Sie zwei Buchsen nebeneinander."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{min_width_mm: 20.1}, {part: PAF 20165 P10, min_width_mm: 20}]
      quiet: [{min_width_mm: 20}, {part: PAW 20 P10, min_width_mm: 20}]

  - id: size.bushes-overlap
    when: part.width_mm > bush_spacing_mm and known(shaft.load_n)
    then: exclude
    say:
      en: "Two bushes of {part.width_mm} cannot sit {bush_spacing_mm} apart, centre to centre."
      de: "Zwei Buchsen von {part.width_mm} haben bei {bush_spacing_mm} Mittenabstand keinen Platz."
    remedy:
      en: "Set them further apart."
      de: "Vergrößern Sie den Abstand."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 19}]
      quiet: [{bush_spacing_mm: 20}]

  - id: size.shaft-too-thin
    when: sizes.shaft_too_thin
    then: exclude
    say:
      en: "The shaft of {shaft_diameter_mm} is thinner than the least {min_shaft_diameter_mm}."
      de: "Die Welle von {shaft_diameter_mm} ist dünner als die geforderten {min_shaft_diameter_mm}."
    remedy:
      en: "Choose a part for a thicker shaft."
      de: "Wählen Sie ein Teil für eine dickere Welle."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{min_shaft_diameter_mm: 20.1}]
      quiet: [{min_shaft_diameter_mm: 20}, {min_shaft_diameter_mm: 20.01}]

  - id: size.strength-not-checked
    when: known(min_shaft_diameter_mm) and form != "strip"
    then: advice
    beside_verdict: true
    say:
      en: "The shaft's strength and stiffness are not checked; {min_shaft_diameter_mm} is taken to be enough."
      de: "Festigkeit und Steifigkeit der Welle sind nicht geprüft; {min_shaft_diameter_mm} gelten als ausreichend."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{min_shaft_diameter_mm: 12}]
      quiet: [{}, {part: PAS 20250 P10, min_shaft_diameter_mm: 12}]

  - id: size.too-large
    when: part.envelope_mm > max_outer_diameter_mm
    then: exclude
    say:
      en: "{part.designation} measures {part.envelope_mm} across; there is room for {max_outer_diameter_mm}."
      de: "{part.designation} misst außen {part.envelope_mm}; Platz ist für {max_outer_diameter_mm}."
    remedy: {en: "Allow a larger outside diameter.", de: "Lassen Sie einen größeren Außendurchmesser zu."}
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "ch. 8"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{max_outer_diameter_mm: 22.9}, {part: PAF 20215 P10, max_outer_diameter_mm: 25}]
      quiet: [{max_outer_diameter_mm: 23}]

  - id: size.slide-too-large
    when: part.form == "strip" and not part.holds_slide
    then: exclude
    say:
      en: >-
        A slide of {slide_length_mm} × {slide_width_mm} cannot be cut from the usable {part.length_mm} ×
        {part.usable_width_mm}.
      de: >-
        Eine Gleitfläche von {slide_length_mm} × {slide_width_mm} lässt sich aus den nutzbaren {part.length_mm} ×
        {part.usable_width_mm} nicht schneiden.
    remedy: {en: "Divide the slide into several pads.", de: "Teilen Sie die Gleitfläche in mehrere Stücke."}
    source: {doc: ks-2019, at: "10.4"}
    also: [{doc: ggb-du, at: "8.9"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples:
      fires: [{part: PAS 20250 P10, slide_length_mm: 501}]
      quiet: [{part: PAS 20250 P10, slide_length_mm: 500}]

  - id: size.on-request
    when: part.on_request
    then: advice
    say:
      en: "{part.designation} is supplied on request only."
      de: "{part.designation} ist nur auf Anfrage lieferbar."
    remedy:
      en: "Ask for price and lead time before you design it in."
      de: "Klären Sie Preis und Lieferzeit, bevor Sie es einplanen."
    source: {doc: ks-2019, at: "ch. 10"}
    also: [{doc: ggb-du, at: "1.3"}, {doc: tpi-211, at: "p. 41 to 59"}, {doc: skf-11004, at: "p. 28 to 44"}]
    examples: {fires: [{material: P147}], quiet: [{}]}
