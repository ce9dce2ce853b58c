format: 1
topic: lubrication
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: grease.once-on-p1
    when: material.family == "P1" and lubrication == "grease_once"
    then: exclude
    in_question: if_nothing_fits
    say:
      en: "Greasing {material.id} once is not allowed: grease and wear debris form an abrasive paste."
      de: "Einmaliges Fetten von {material.id} ist unzulässig: Fett und Abrieb bilden eine verschleißfördernde Paste."
    remedy:
      en: "Run it dry, or use P20 or P200, which are made for grease."
      de: "Betreiben Sie es trocken oder nehmen Sie P20 bzw. P200, die für Fettschmierung ausgelegt sind."
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{lubrication: grease_once}], quiet: [{lubrication: grease_regular}]}

  - id: grease.regular-on-p1
    when: material.family == "P1" and lubrication == "grease_regular"
    then: caution
    sets: {rank.only_tolerates: true}
    say:
      en: "Grease on {material.id} is not recommended: it hinders running-in and can form a paste."
      de: "Fett auf {material.id} wird nicht empfohlen: Es stört den Einlauf und kann eine Paste bilden."
    remedy:
      en: >-
        Regrease often with lithium soap grease and give the paste holes or grooves to settle in; over 10 % of the wall
        section they weaken the press fit.
      de: >-
        Schmieren Sie oft mit Lithiumseifenfett nach und sehen Sie Bohrungen oder Nuten für die Paste vor; über 10 % des
        Wandquerschnitts schwächen sie den Presssitz.
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ks-2019, at: "5.1.1"}]
    examples: {fires: [{lubrication: grease_regular}], quiet: [{material: P20, lubrication: grease_regular}]}

  - id: grease.solids-on-p1
    when: >-
      material.family == "P1" and (grease_mos2_percent > 0 or "mos2" in grease_additives or "zns" in grease_additives)
    then: exclude
    say:
      en: "MoS₂ and zinc sulphide in the grease are not allowed on {material.id}; they promote the paste."
      de: "MoS₂ und Zinksulfid im Fett sind bei {material.id} nicht erlaubt; sie fördern die Pastenbildung."
    remedy:
      en: "Use a grease without solid additives, or none."
      de: "Nehmen Sie ein Fett ohne Festschmierstoffe oder gar keines."
    source: {doc: ina-706, at: "p. 39"}
    examples:
      fires: [{grease_mos2_percent: 0.1}, {grease_additives: [mos2]}, {grease_additives: [zns]}]
      quiet: [{lubrication: grease_regular, grease_mos2_percent: 0}]

  - id: grease.graphite-on-permaglide
    when: '"graphite" in grease_additives'
    then: caution
    inferred: true
    say:
      en: "Graphite is not named for {material.id}, but solid additives like MoS₂ increase its wear."
      de: "Graphit ist für {material.id} nicht genannt, doch Festschmierstoffe wie MoS₂ erhöhen den Verschleiß."
    remedy: {en: "Use a grease without solid additives.", de: "Nehmen Sie ein Fett ohne Festschmierstoffe."}
    source: {doc: ina-706, at: "p. 39, p. 46"}
    voids: [life.met]
    examples:
      fires: [{material: P20, grease_additives: [graphite]}]
      quiet: [{material: P20, grease_additives: [ptfe]}]

  - id: grease.solids-on-p2
    when: >-
      material.family == "P2" and ("zns" in grease_additives or ("mos2" in grease_additives and not
      known(grease_mos2_percent)))
    then: caution
    say:
      en: "Zinc sulphide and MoS₂ increase the wear of {material.id}; MoS₂ may be {material.mos2_max_percent} at most."
      de: >-
        Zinksulfid und MoS₂ erhöhen den Verschleiß von {material.id}; MoS₂ darf höchstens {material.mos2_max_percent}
        betragen.
    remedy:
      en: "Use a grease without solid additives, or look up its MoS₂ share."
      de: "Nehmen Sie ein Fett ohne Festschmierstoffe oder ermitteln Sie den MoS₂-Anteil."
    source: {doc: ina-706, at: "p. 46"}
    voids: [life.met]
    examples:
      fires: [{material: P20, grease_additives: [zns]}, {material: P20, grease_additives: [mos2]}]
      quiet: [{material: P20, grease_additives: [mos2], grease_mos2_percent: 3}]

  - id: grease.thickener-not-listed
    when: material.family == "P2" and grease_thickener not in ["lithium", "barium", "aluminium"]
    then: caution
    not_known: true
    say:
      en: "How {material.id} runs with this thickener ({grease_thickener}) is not known."
      de: "Wie {material.id} mit diesem Verdicker ({grease_thickener}) läuft, ist nicht bekannt."
    remedy:
      en: "Use a lithium, barium or aluminium soap grease, or ask the maker."
      de: "Nehmen Sie ein Lithium-, Barium- oder Aluminiumseifenfett oder fragen Sie den Hersteller."
    source: {doc: ks-2019, at: "4.2.3"}
    voids: [life.met]
    examples: {fires: [{material: P20, grease_thickener: calcium}], quiet: [{material: P20, grease_thickener: barium}]}

  - id: grease.choice
    when: material.family == "P2" and running == "grease"
    then: advice
    say:
      en: >-
        The limits are for lithium soap grease on mineral oil, which ages slowly. Barium soap clings better; aluminium
        soap wets better.
      de: >-
        Die Grenzwerte gelten für Lithiumseifenfett auf Mineralölbasis, das langsam altert. Bariumseife haftet besser,
        Aluminiumseife benetzt besser.
    remedy:
      en: "Fill any pockets completely at assembly. Regreasing lengthens the life, most of all under heavy duty."
      de: >-
        Füllen Sie vorhandene Schmiertaschen bei der Montage ganz. Nachschmieren verlängert die Lebensdauer, vor allem
        bei hoher Beanspruchung.
    source: {doc: ks-2019, at: "4.2.2"}
    also: [{doc: ks-2019, at: "4.2.3"}]
    examples: {fires: [{material: P20, lubrication: grease_once}], quiet: [{material: P20, lubrication: oil}]}
