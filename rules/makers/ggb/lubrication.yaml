format: 1
topic: lubrication
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: lubrication.du-starved
    when: running == "lubricant"
    then: benefit
    say:
      en: "Copes with starts under load, splash and oil mist."
      de: "Verträgt Anläufe unter Last, Spritzöl und Ölnebel."
    source: {doc: ggb-du, at: "5.3"}
    voided_by: [fluid.frozen, fluid.may-freeze, film.relied-on, film.beyond-dry-limits]
    examples:
      fires: [{lubrication: oil}]
      quiet: [{}]

  - id: lubrication.du-steady-supply
    when: condition == "lubricant" and motion != "static"
    then: advice
    beside_verdict: true
    say:
      en: "The life assumes that it always runs in the lubricant; dry spells add wear."
      de: "Die Lebensdauer setzt ständigen Lauf im Schmierstoff voraus; Trockenphasen erhöhen den Verschleiß."
    remedy: {en: "With only splash or mist, calculate it dry.", de: "Rechnen Sie bei Spritzöl oder Ölnebel trocken."}
    source: {doc: ggb-du, at: "3.6, table 6"}
    examples:
      fires: [{lubrication: oil}]
      quiet: [{}]

  - id: grease.on-du
    when: running == "grease"
    then: caution
    sets: {rank.only_tolerates: true}
    say:
      en: "GGB does not normally recommend grease on {material.id}; the life is that of dry running."
      de: "GGB empfiehlt Fett auf {material.id} normalerweise nicht; die Lebensdauer ist die des Trockenlaufs."
    remedy:
      en: "Run it dry, or regrease regularly. Avoid fast reversing motion, which erodes the greased lining."
      de: >-
        Betreiben Sie es trocken oder schmieren Sie regelmäßig nach. Meiden Sie schnelle Wechselbewegungen, die die
        gefettete Laufschicht erodieren.
    source: {doc: ggb-du, at: "5.8"}
    voids: [life.met]
    examples:
      fires: [{lubrication: grease_once}]
      quiet: [{}]

  - id: grease.pulsating-on-du
    when: running == "grease" and load_kind == "pulsating"
    then: exclude
    say:
      en: "Greased {material.id} must not see a pulsating load."
      de: "Gefettetes {material.id} darf nicht schwellend belastet werden."
    remedy: {en: "Run it dry, or use P20 or P200.", de: "Betreiben Sie es trocken oder nehmen Sie P20 bzw. P200."}
    source: {doc: ggb-du, at: "5.8"}
    examples:
      fires: [{lubrication: grease_regular, load_kind: pulsating}]
      quiet: [{load_kind: pulsating}]

  - id: grease.ep-on-du
    when: >-
      (grease_mos2_percent > 0 or "mos2" in grease_additives or "graphite" in grease_additives or "ep" in
      grease_additives)
    then: caution
    say:
      en: "EP additives such as graphite or MoS₂ wear the lining of {material.id}."
      de: "EP-Zusätze wie Graphit oder MoS₂ verschleißen die Laufschicht von {material.id}."
    remedy: {en: "Use a grease without them.", de: "Nehmen Sie ein Fett ohne solche Zusätze."}
    source: {doc: ggb-du, at: "5.8"}
    voids: [life.met]
    examples:
      fires:
        - {grease_mos2_percent: 0.1}
        - {grease_additives: [mos2]}
        - {grease_additives: [graphite]}
        - {grease_additives: [ep]}
      quiet: [{lubrication: grease_once, grease_mos2_percent: 0}]

  - id: film.du-supply
    topic: bore
    when: running in ["lubricant", "water", "other_liquid"] and motion != "static" and face == "radial"
    then: advice
    say:
      en: >-
        In a liquid, a shaft {figure.du_flow_percent} smaller improves the flow, above all at high speed, and Ra
        {figure.du_ra_film_um} or finer is best.
      de: >-
        In Flüssigkeit verbessert eine um {figure.du_flow_percent} dünnere Welle den Durchfluss, vor allem bei hoher
        Geschwindigkeit; am besten ist Ra {figure.du_ra_film_um} oder feiner.
    remedy:
      en: "A plain oil hole usually does. Keep it, any groove and the butt joint out of the load zone."
      de: "Meist genügt eine Ölbohrung. Legen Sie sie, Nuten und die Stoßfuge außerhalb der Lastzone."
    source: {doc: ggb-du, at: "5.5"}
    also: [{doc: ggb-du, at: "5.7"}]
    examples:
      fires: [{lubrication: oil}, {oil: petrol}, {lubrication: process_fluid, medium: water}]
      quiet: [{}]
