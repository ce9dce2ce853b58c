format: 1
topic: lubrication
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: grease.once-on-p1
    when: material.family == "P1" and lubrication == "grease_once"
    then: exclude
    in_question: if_nothing_fits
    say: "Greasing {material.id} once is not allowed: grease and wear debris form an abrasive paste."
    remedy: "Run it dry, or use P20 or P200, which are made for grease."
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{lubrication: grease_once}], quiet: [{lubrication: grease_regular}]}

  - id: grease.regular-on-p1
    when: material.family == "P1" and lubrication == "grease_regular"
    then: caution
    sets: {rank.only_tolerates: true}
    say: "Grease on {material.id} is not recommended: it hinders running-in and can form a paste."
    remedy: >-
      Regrease often with lithium soap grease and give the paste holes or grooves to settle in; over 10 % of the wall
      section they weaken the press fit.
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ks-2019, at: "5.1.1"}]
    examples: {fires: [{lubrication: grease_regular}], quiet: [{material: P20, lubrication: grease_regular}]}

  - id: grease.solids-on-p1
    when: >-
      material.family == "P1" and (grease_mos2_percent > 0 or "mos2" in grease_additives or "zns" in grease_additives)
    then: exclude
    say: "MoS₂ and zinc sulphide in the grease are not allowed on {material.id}; they promote the paste."
    remedy: "Use a grease without solid additives, or none."
    source: {doc: ina-706, at: "p. 39"}
    examples:
      fires: [{grease_mos2_percent: 0.1}, {grease_additives: [mos2]}, {grease_additives: [zns]}]
      quiet: [{lubrication: grease_regular, grease_mos2_percent: 0}]

  - id: grease.graphite-on-permaglide
    when: '"graphite" in grease_additives'
    then: caution
    inferred: true
    say: "Graphite is not named for {material.id}, but solid additives like MoS₂ increase its wear."
    remedy: "Use a grease without solid additives."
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
    say: "Zinc sulphide and MoS₂ increase the wear of {material.id}; MoS₂ may be {material.mos2_max_percent} at most."
    remedy: "Use a grease without solid additives, or look up its MoS₂ share."
    source: {doc: ina-706, at: "p. 46"}
    voids: [life.met]
    examples:
      fires: [{material: P20, grease_additives: [zns]}, {material: P20, grease_additives: [mos2]}]
      quiet: [{material: P20, grease_additives: [mos2], grease_mos2_percent: 3}]

  - id: grease.thickener-not-listed
    when: material.family == "P2" and grease_thickener not in ["lithium", "barium", "aluminium"]
    then: caution
    not_known: true
    say: "How {material.id} runs with this thickener ({grease_thickener}) is not known."
    remedy: "Use a lithium, barium or aluminium soap grease, or ask the maker."
    source: {doc: ks-2019, at: "4.2.3"}
    voids: [life.met]
    examples: {fires: [{material: P20, grease_thickener: calcium}], quiet: [{material: P20, grease_thickener: barium}]}

  - id: grease.choice
    when: material.family == "P2" and running == "grease"
    then: advice
    say: >-
      The limits are for lithium soap grease on mineral oil, which ages slowly. Barium soap clings better; aluminium
      soap wets better.
    remedy: "Fill any pockets completely at assembly. Regreasing lengthens the life, most of all under heavy duty."
    source: {doc: ks-2019, at: "4.2.2"}
    also: [{doc: ks-2019, at: "4.2.3"}]
    examples: {fires: [{material: P20, lubrication: grease_once}], quiet: [{material: P20, lubrication: oil}]}
