format: 1
topic: lubrication
example_duty: {material: E40, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: schaeffler.greased-once
    when: material.runs == "dry" and lubrication == "grease_once"
    then: exclude
    in_question: if_nothing_fits
    say:
      en: "Grease must be kept from {material.id}, or else renewed regularly."
      de: "Fett ist von {material.id} fernzuhalten oder regelmäßig zu erneuern."
    remedy:
      en: "Run it dry, or use E50, which is made for grease."
      de: "Betreiben Sie es trocken oder nehmen Sie E50, das für Fettschmierung ausgelegt ist."
    source: {doc: tpi-211, at: "p. 39"}
    examples:
      fires: [{lubrication: grease_once}]
      quiet: [{lubrication: grease_regular}, {material: E50, lubrication: grease_once}]

  - id: schaeffler.regreased
    when: material.runs == "dry" and lubrication == "grease_regular"
    then: caution
    sets: {rank.only_tolerates: true}
    say:
      en: "Schaeffler advises against grease on {material.id}; it can halve the life."
      de: "Schaeffler rät von Fett auf {material.id} ab; es kann die Lebensdauer halbieren."
    remedy:
      en: "Run it dry, or use E50, which is made for grease."
      de: "Betreiben Sie es trocken oder nehmen Sie E50, das für Fettschmierung ausgelegt ist."
    source: {doc: tpi-211, at: "p. 39"}
    examples:
      fires: [{lubrication: grease_regular}]
      quiet: [{material: E50, lubrication: grease_regular}]

  - id: schaeffler.solids-on-e40
    when: >-
      material.runs == "dry" and (grease_mos2_percent > 0 or "mos2" in grease_additives or "zns" in grease_additives or
      "graphite" in grease_additives)
    then: exclude
    say:
      en: "MoS₂, zinc sulphide and like solids in the grease are not allowed on {material.id}."
      de: "MoS₂, Zinksulfid und ähnliche Festschmierstoffe im Fett sind bei {material.id} nicht erlaubt."
    remedy:
      en: "Use a grease without solid additives."
      de: "Nehmen Sie ein Fett ohne Festschmierstoffe."
    source: {doc: tpi-211, at: "p. 39"}
    examples:
      fires:
        - {grease_mos2_percent: 0.1}
        - {grease_additives: [mos2]}
        - {grease_additives: [zns]}
        - {grease_additives: [graphite]}
      quiet: [{lubrication: grease_regular, grease_mos2_percent: 0}]

  - id: schaeffler.solids-on-e50
    when: >-
      material.runs == "greased" and ("zns" in grease_additives or "graphite" in grease_additives or ("mos2" in
      grease_additives and not known(grease_mos2_percent)))
    then: caution
    voids: [life.met]
    say:
      en: "Solid additives harm {material.id}; MoS₂ may be {material.mos2_max_percent} at most."
      de: "Festschmierstoffe schaden {material.id}; MoS₂ darf höchstens {material.mos2_max_percent} betragen."
    remedy:
      en: "Use a grease without solid additives."
      de: "Nehmen Sie ein Fett ohne Festschmierstoffe."
    source: {doc: tpi-211, at: "p. 56"}
    examples:
      fires:
        - {material: E50, grease_additives: [mos2]}
        - {material: E50, grease_additives: [zns]}
        - {material: E50, grease_additives: [graphite]}
      quiet: [{material: E50, grease_additives: [mos2], grease_mos2_percent: 3}]

  - id: schaeffler.other-thickener
    when: material.runs == "greased" and grease_thickener != "lithium"
    then: caution
    not_known: true
    voids: [life.met]
    say:
      en: "How {material.id} runs with this thickener ({grease_thickener}) is not known."
      de: "Wie {material.id} mit diesem Verdicker ({grease_thickener}) läuft, ist nicht bekannt."
    remedy:
      en: "Use a lithium soap grease on mineral oil."
      de: "Nehmen Sie ein Lithiumseifenfett auf Mineralölbasis."
    source: {doc: tpi-211, at: "p. 56"}
    examples:
      fires: [{material: E50, grease_thickener: calcium}]
      quiet: [{material: E50, grease_thickener: lithium}]

  - id: schaeffler.grease-choice
    when: material.runs == "greased" and running == "grease"
    then: advice
    say:
      en: "Schaeffler prefers lithium soap grease on mineral oil."
      de: "Schaeffler bevorzugt Lithiumseifenfett auf Mineralölbasis."
    source: {doc: tpi-211, at: "p. 56"}
    examples:
      fires: [{material: E50, lubrication: grease_once}]
      quiet: [{material: E50, lubrication: oil}]

  - id: schaeffler.guide-multiplier
    when: material.runs == "dry" and motion != "static" and condition in ["intermittent", "water", "lubricant"]
    then: advice
    beside_verdict: true
    say:
      en: >-
        The gain from pauses or a liquid is a guide value that needs Schaeffler's advice. Its later catalogue HG 1 gives
        none, and nor does the low figure.
      de: >-
        Der Gewinn durch Pausen oder Flüssigkeit ist ein Richtwert, zu dem Schaeffler Rücksprache verlangt. Der spätere
        Katalog HG 1 nennt keinen; der untere Wert ist ohne ihn berechnet.
    source: {doc: tpi-211, at: "p. 9"}
    examples:
      fires: [{duty: intermittent}, {lubrication: oil}, {lubrication: process_fluid, medium: water}]
      quiet: [{}]

  - id: schaeffler.swells
    when: material.runs == "dry" and medium.mineral_oil and hottest_c > figure.schaeffler_swells_c
    then: caution
    topic: media
    not_known: true
    voids: [life.met, media.many-oils]
    say:
      en: "Above {figure.schaeffler_swells_c} some mineral oils swell {material.id}; by how much is not known."
      de: >-
        Über {figure.schaeffler_swells_c} lassen manche Mineralöle {material.id} quellen; wie stark, ist nicht bekannt.
    remedy:
      en: "Test it in your oil, and allow more clearance."
      de: "Erproben Sie es in Ihrem Öl und geben Sie mehr Spiel."
    source: {doc: tpi-211, at: "p. 40"}
    examples:
      fires: [{lubrication: oil, temperature_c: 101}]
      quiet: [{lubrication: oil, temperature_c: 100}]
