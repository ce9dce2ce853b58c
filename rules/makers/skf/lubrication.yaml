format: 1
topic: lubrication
example_duty: {material: SKF-PTFE, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: skf.greased-once
    when: material.runs == "dry" and lubrication == "grease_once"
    then: exclude
    in_question: if_nothing_fits
    say: "Greasing {material.id} only once shortens its life, by how much is not known."
    remedy: "Run it dry, or use SKF-POM, which is made for grease."
    source: {doc: skf-11004, at: "p. 25"}
    examples:
      fires: [{lubrication: grease_once}]
      quiet: [{lubrication: grease_regular}, {material: SKF-POM, lubrication: grease_once}]

  - id: skf.regreased
    when: material.runs == "dry" and lubrication == "grease_regular"
    then: advice
    beside_verdict: true
    sets: {rank.only_tolerates: true}
    say: "Grease helps {material.id} only if it is renewed regularly. The life is that of dry running."
    source: {doc: skf-11004, at: "p. 25"}
    examples:
      fires: [{lubrication: grease_regular}]
      quiet: [{material: SKF-POM, lubrication: grease_regular}]

  - id: skf.solids
    when: >-
      grease_mos2_percent > 0 or "mos2" in grease_additives or "zns" in grease_additives or "graphite" in
      grease_additives
    then: exclude
    say: "SKF rules out greases with solid additives such as MoS₂."
    remedy: "Use a grease without solid additives."
    source: {doc: skf-11004, at: "p. 25"}
    examples:
      fires:
        - {material: SKF-POM, grease_mos2_percent: 0.1}
        - {material: SKF-POM, grease_additives: [mos2]}
        - {material: SKF-POM, grease_additives: [zns]}
        - {material: SKF-POM, grease_additives: [graphite]}
      quiet: [{material: SKF-POM, lubrication: grease_once, grease_mos2_percent: 0}]

  - id: skf.grease-when-warm
    when: material.runs == "greased" and running == "grease" and temperature_c > figure.skf_lithium_max_c
    then: caution
    voids: [grease.pockets]
    say: "Above {figure.skf_lithium_max_c}, lithium grease will not do for {material.id}."
    remedy: "Use a silicone grease."
    source: {doc: skf-11004, at: "p. 25"}
    examples:
      fires: [{material: SKF-POM, lubrication: grease_once, temperature_c: 81}]
      quiet: [{material: SKF-POM, lubrication: grease_once, temperature_c: 80}]

  - id: skf.other-thickener
    when: material.runs == "greased" and grease_thickener != "lithium"
    then: caution
    not_known: true
    voids: [life.met]
    say: "How {material.id} runs with this thickener ({grease_thickener}) is not known."
    remedy: "Use a lithium grease."
    source: {doc: skf-11004, at: "p. 25"}
    examples:
      fires: [{material: SKF-POM, grease_thickener: calcium}]
      quiet: [{material: SKF-POM, grease_thickener: lithium}]

  - id: skf.no-credit
    when: >-
      material.runs == "dry" and motion != "static" and (running in ["lubricant", "water", "other_liquid"] or condition
      == "intermittent")
    then: advice
    beside_verdict: true
    say: "SKF's formula has no factor for liquids or pauses, so the life is that of continuous dry running."
    source: {doc: skf-11004, at: "p. 10 to 13"}
    examples:
      fires: [{lubrication: oil}, {oil: petrol}, {lubrication: process_fluid, medium: water}, {duty: intermittent}]
      quiet: [{}]
