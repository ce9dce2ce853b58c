format: 1
topic: mounting
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  inspection.by_tape: {kind: flag, default: false, about: "Its maker checks this size by tape, though KS does not"}
rules:
  - id: mounting.wall-assumed
    when: known(fit.press_force_max_n) and not known(housing_wall_mm)
    then: assumption
    field: housing_wall_mm
    value: fit.housing_wall_mm
    say:
      en: "For the press-in force the housing wall is {fit.housing_wall_mm}."
      de: "Für die Einpresskraft beträgt die Gehäusewand {fit.housing_wall_mm}."
    source: {doc: ks-2019, at: "ch. 9"}
    examples: {fires: [{}], quiet: [{housing_wall_mm: 10}]}

  - id: mounting.press-force
    when: known(fit.press_force_max_n)
    then: advice
    say:
      en: "The press-in force of up to {fit.press_force_max_n} is a guide; it can be well above that."
      de: "Die Einpresskraft von bis zu {fit.press_force_max_n} ist ein Richtwert; sie kann deutlich höher ausfallen."
    remedy:
      en: "A little oil on the back lowers it. Where it is critical, measure it."
      de: "Etwas Öl auf dem Rücken senkt sie. Messen Sie sie, wo es darauf ankommt."
    source: {doc: ina-706, at: "p. 32"}
    also: [{doc: ks-2019, at: "ch. 9"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: mounting.press-force-not-known
    when: part.form in ["bush", "flanged_bush"] and not known(fit.press_force_max_n)
    then: advice
    not_known: true
    say:
      en: >-
        The press-in force is not known: the catalogues lack this housing's stiffness or, for inch bushes, the outside
        limits.
      de: >-
        Die Einpresskraft ist nicht bekannt: Den Katalogen fehlt die Steifigkeit dieses Gehäuses oder, bei Zollbuchsen,
        das Außenabmaß.
    remedy: {en: "Measure it on a sample.", de: "Messen Sie sie an einem Muster."}
    source: {doc: ina-706, at: "p. 32, table 17"}
    examples:
      fires: [{housing_material: cast_iron}, {part: PAPZ 1212 P10}, {part: PAF 20165 P10, housing_material: cast_iron}]
      quiet: [{}]

  - id: mounting.bush-seat
    when: part.form == "bush"
    then: advice
    say:
      en: >-
        Housing bore, after KS: Rz {figure.housing_rz_um}, with a chamfer of {mount.chamfer_mm} ±
        {mount.chamfer_tolerance_mm} at 20° ± 5°.
      de: >-
        Gehäusebohrung nach KS: Rz {figure.housing_rz_um}, mit einer Fase von {mount.chamfer_mm} ±
        {mount.chamfer_tolerance_mm} unter 20° ± 5°.
    remedy: {en: "The press fit alone holds the bush.", de: "Der Presssitz allein hält die Buchse."}
    source: {doc: ks-2019, at: "8.1, table 26"}
    examples: {fires: [{}], quiet: [{part: PAF 20215 P10}]}

  - id: mounting.flange-seat
    when: part.form == "flanged_bush"
    then: advice
    say:
      en: >-
        Housing bore, after KS: Rz {figure.housing_rz_um}, with a chamfer of {mount.chamfer_mm} ±
        {mount.chamfer_tolerance_mm} at 45° to clear the flange's radius.
      de: >-
        Gehäusebohrung nach KS: Rz {figure.housing_rz_um}, mit einer Fase von {mount.chamfer_mm} ±
        {mount.chamfer_tolerance_mm} unter 45°, damit der Bundradius frei liegt.
    remedy:
      en: "Support the whole flange. For high axial loads a thrust washer bears better."
      de: "Stützen Sie den ganzen Bund ab. Hohe Axiallasten trägt eine Anlaufscheibe besser."
    source: {doc: ks-2019, at: "8.1, table 27"}
    also: [{doc: ina-706, at: "p. 19, table 6"}, {doc: ggb-du, at: "3.2"}]
    examples: {fires: [{part: PAF 20215 P10}], quiet: [{}]}

  - id: mounting.press-in
    when: part.form in ["bush", "flanged_bush"]
    then: advice
    say:
      en: "Press it in straight with a stepped mandrel, with everything clean."
      de: "Pressen Sie mit einem Stufendorn gerade und sauber ein."
    remedy:
      en: "Turn the butt joint away from the main load."
      de: "Legen Sie die Stoßfuge nicht in die Hauptlastzone."
    source: {doc: ks-2019, at: "ch. 9"}
    also: [{doc: ina-706, at: "p. 30"}, {doc: ggb-du, at: "6.4"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: mounting.auxiliary-ring
    when: part.form == "bush" and part.outer_diameter_mm >= figure.ring_from_mm
    then: advice
    say:
      en: "From {figure.ring_from_mm} outside, the open bush needs an auxiliary ring to start it."
      de: "Ab {figure.ring_from_mm} Außendurchmesser braucht die offene Buchse einen Hilfsring."
    remedy:
      en: "Bore the ring to between {mount.ring_min_mm} and {mount.ring_max_mm}."
      de: "Bohren Sie den Ring auf {mount.ring_min_mm} bis {mount.ring_max_mm}."
    source: {doc: ks-2019, at: "ch. 9, table 36"}
    examples: {fires: [{part: PAP 5040 P10}], quiet: [{part: PAP 4540 P10}]}

  - id: mounting.edges
    when: known(mount.outer_edge_max_mm)
    then: advice
    say:
      en: >-
        The bush has outer chamfers of up to {mount.outer_edge_max_mm} and inner edge breaks of up to
        {mount.inner_edge_max_mm}.
      de: >-
        Die Buchse hat Außenfasen bis {mount.outer_edge_max_mm} und innen Kantenbrüche bis {mount.inner_edge_max_mm}.
    remedy: {en: "Allow for them in a short seat.", de: "Berücksichtigen Sie das bei kurzem Sitz."}
    source: {doc: ks-2019, at: "8.3, table 33"}
    examples: {fires: [{}], quiet: [{material: DU}]}

  - id: mounting.oil-hole
    when: known(part.oil_hole_mm) and lubrication in ["grease_regular", "oil"]
    then: advice
    say:
      en: "The bush has a {part.oil_hole_mm} lubrication hole."
      de: "Die Buchse hat ein Schmierloch von {part.oil_hole_mm}."
    remedy:
      en: "Line it up with the supply, outside the load zone."
      de: "Richten Sie es auf die Zuführung aus, außerhalb der Lastzone."
    source: {doc: ks-2019, at: "10.5"}
    examples:
      fires: [{material: P20, lubrication: grease_regular}, {material: P20, lubrication: oil}]
      quiet: [{part: PAP 0808 P20, lubrication: grease_regular}]

  - id: mounting.no-oil-hole
    when: >-
      material.pockets and part.form == "bush" and not known(part.oil_hole_mm) and lubrication in ["grease_regular",
      "oil"]
    then: advice
    say:
      en: "This size has no lubrication hole."
      de: "Diese Größe hat kein Schmierloch."
    remedy:
      en: "Feed it through the shaft or from the end."
      de: "Schmieren Sie durch die Welle oder von der Stirnseite."
    source: {doc: ks-2019, at: "10.5"}
    examples:
      fires: [{part: PAP 0808 P20, lubrication: grease_regular}, {part: PAP 0808 P20, lubrication: oil}]
      quiet: [{material: P20, lubrication: grease_regular}]

  - id: mounting.shaft-and-alignment
    when: part.form != "strip"
    then: advice
    say:
      en: "The mating surface should overhang the lining, with rounded edges and no grooves under it."
      de: >-
        Die Gegenlauffläche soll über die Laufschicht hinausragen, mit gerundeten Kanten und ohne Nuten in der
        Gleitzone.
    remedy:
      en: "Align within {figure.misalignment_max_mm}, also across a pair of bearings; line up a pair's butt joints."
      de: >-
        Der Fluchtungsfehler darf höchstens {figure.misalignment_max_mm} betragen, auch über ein Lagerpaar; legen Sie
        dessen Stoßfugen in eine
        Linie.
    source: {doc: ks-2019, at: "8.2"}
    also: [{doc: ggb-du, at: "6.3, 6.4"}]
    examples: {fires: [{}], quiet: [{part: S20240DU}]}

  - id: mounting.washer-recess
    when: known(part.recess_depth_mm)
    then: advice
    say:
      en: >-
        Centre the washer in a recess {part.outer_diameter_mm} across and {part.recess_depth_mm} deep, its back against
        the housing.
      de: >-
        Zentrieren Sie die Scheibe in einer Ausnehmung von {part.outer_diameter_mm} Durchmesser und
        {part.recess_depth_mm} Tiefe, den Rücken zum Gehäuse.
    remedy:
      en: "Without a recess, use two pins or screws, or bond it."
      de: "Ohne Ausnehmung nehmen Sie zwei Stifte oder Schrauben oder kleben Sie."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    also: [{doc: ina-706, at: "p. 20"}]
    examples: {fires: [{part: PAW 20 P10}], quiet: [{}]}

  - id: mounting.washer-pin
    when: known(part.pin_hole_mm)
    then: advice
    say:
      en: >-
        A pin or countersunk screw in the {part.pin_hole_mm} hole, on a {part.pin_circle_mm} circle, stops the washer
        turning.
      de: >-
        Ein Stift oder eine Senkschraube in der Bohrung von {part.pin_hole_mm} auf dem Teilkreis {part.pin_circle_mm}
        sichert die Scheibe gegen Mitdrehen.
    remedy:
      en: "Sink its head at least {figure.head_recess_mm} below the sliding face."
      de: "Setzen Sie den Kopf mindestens {figure.head_recess_mm} unter die Lauffläche."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    examples: {fires: [{part: PAW 20 P10}], quiet: [{part: WC08DU}]}

  - id: mounting.strip
    when: part.form == "strip" and known(material.machining_max_c)
    then: advice
    say:
      en: >-
        Cut the slide from the lining side, deburr and clean it, and protect cut steel edges. Other thicknesses rate the
        same.
      de: >-
        Schneiden Sie von der Laufschicht her, entgraten und reinigen Sie, und schützen Sie blanke Stahlkanten. Andere
        Dicken sind gleich belastbar.
    remedy:
      en: >-
        Fix it with countersunk screws or adhesive, or in a pocket. Above {material.machining_max_c} the lining gives
        off harmful fumes: extract them, and do not smoke.
      de: >-
        Befestigen Sie mit Senkschrauben, Klebstoff oder in einer Tasche. Über {material.machining_max_c} gibt die
        Laufschicht schädliche Dämpfe ab: absaugen und nicht rauchen.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "7.1"}}
    also: [{doc: ggb-du, at: "health hazards"}, {doc: ina-706, at: "p. 22"}]
    examples: {fires: [{part: S20240DU}], quiet: [{}]}

  - id: mounting.joining
    when: part.form not in ["bush", "flanged_bush"] and known(material.joining_max_c)
    then: advice
    say: {en: "It can also be bonded or soldered on.", de: "Das Teil lässt sich auch kleben oder löten."}
    remedy:
      en: "Keep adhesive off the lining, and stay below {material.joining_max_c}."
      de: "Halten Sie Klebstoff von der Laufschicht fern und bleiben Sie unter {material.joining_max_c}."
    source: {doc: ks-2019, at: "8.1"}
    source_for: {DU: {doc: ggb-du, at: "6.5"}}
    examples: {fires: [{part: PAW 20 P10}], quiet: [{}]}

  - id: mounting.machining
    when: material.machinable
    then: advice
    say:
      en: >-
        Turn or bore the lining dry with carbide at {figure.cut_speed_min} to {figure.cut_speed_max}, feed
        {figure.cut_feed_mm}, depth {figure.cut_depth_mm} at most. Taking more costs life.
      de: >-
        Drehen oder bohren Sie die Laufschicht trocken mit Hartmetall bei {figure.cut_speed_min} bis
        {figure.cut_speed_max}, Vorschub {figure.cut_feed_mm}, Spantiefe höchstens {figure.cut_depth_mm}. Mehr Abtrag
        kostet Lebensdauer.
    remedy:
      en: >-
        Stay below {material.machining_max_c}, above which it is a health hazard. Clean the part afterwards, any pockets
        too.
      de: >-
        Bleiben Sie unter {material.machining_max_c}; darüber ist die Gesundheit gefährdet. Reinigen Sie das Teil
        danach, auch etwaige Schmiertaschen.
    source: {doc: ks-2019, at: "11.2"}
    also: [{doc: ina-706, at: "p. 47"}]
    examples: {fires: [{material: P22}], quiet: [{material: P23}]}

  - id: mounting.lead-in-swarf
    when: material.contains_lead and material.lead_stated and (material.machinable or part.form == "strip")
    then: advice
    say: {en: "The swarf contains lead, which harms health.", de: "Die Späne enthalten gesundheitsschädliches Blei."}
    remedy:
      en: "Collect it, and dispose of it by the rules that apply."
      de: "Fangen Sie sie auf und entsorgen Sie sie vorschriftsgemäß."
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{material: P22}, {part: S20240DU}], quiet: [{material: P202}]}

  - id: inspection.gauges
    when: part.form in ["bush", "flanged_bush"]
    then: advice
    say:
      en: >-
        A loose wrapped bush cannot be measured with calipers. ISO 3547-2 checks its outside by test A and its bore,
        pressed into a ring, by test C.
      de: >-
        Eine gerollte Buchse lässt sich ausgebaut nicht mit dem Messschieber prüfen. ISO 3547-2 prüft außen nach Prüfung
        A
        und die Bohrung, im Lehrring, nach Prüfung C.
    remedy:
      en: "Specify either the bore or the wall thickness (measuring lines: {mount.wall_check_lines}), never both."
      de: >-
        Geben Sie entweder die Bohrung oder die Wanddicke (Messlinien: {mount.wall_check_lines}) als Prüfmaß an, nie
        beides.
    source: {doc: ks-2019, at: "11.1"}
    also: [{doc: ggb-du, at: "9.1"}]
    examples: {fires: [{}], quiet: [{part: PAW 20 P10}]}

  - id: inspection.tape
    when: part.form == "bush" and (part.outer_diameter_mm > figure.tape_above_mm or inspection.by_tape)
    then: advice
    say:
      en: "At this size, test D takes the place of test A."
      de: "Bei dieser Größe tritt Prüfung D an die Stelle von Prüfung A."
    remedy:
      en: "Measure round the middle with a precision tape, the joint pulled shut."
      de: "Messen Sie mit einem Präzisionsmessband um die Mitte, die Stoßfuge geschlossen."
    source: {doc: ks-2019, at: "11.1"}
    source_for: {DU: {doc: ggb-du, at: "9.1"}}
    examples: {fires: [{part: PAP 180100 P10}, {part: 125100DU}], quiet: [{part: PAP 160100 P10}, {part: 12060DU}]}
