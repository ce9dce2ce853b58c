format: 1
topic: lubrication
example_duty: {material: E40, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: schaeffler.greased-once
    when: material.runs == "dry" and lubrication == "grease_once"
    then: exclude
    in_question: if_nothing_fits
    say: "Grease must be kept from {material.id}, or else renewed regularly."
    remedy: "Run it dry, or use E50, which is made for grease."
    source: {doc: tpi-211, at: "p. 39"}
    examples:
      fires: [{lubrication: grease_once}]
      quiet: [{lubrication: grease_regular}, {material: E50, lubrication: grease_once}]

  - id: schaeffler.regreased
    when: material.runs == "dry" and lubrication == "grease_regular"
    then: caution
    sets: {rank.only_tolerates: true}
    say: "Schaeffler advises against grease on {material.id}; it can halve the life."
    remedy: "Run it dry, or use E50, which is made for grease."
    source: {doc: tpi-211, at: "p. 39"}
    examples:
      fires: [{lubrication: grease_regular}]
      quiet: [{material: E50, lubrication: grease_regular}]

  - id: schaeffler.solids-on-e40
    when: >-
      material.runs == "dry" and (grease_mos2_percent > 0 or "mos2" in grease_additives or "zns" in grease_additives or
      "graphite" in grease_additives)
    then: exclude
    say: "MoS₂, zinc sulphide and like solids in the grease are not allowed on {material.id}."
    remedy: "Use a grease without solid additives."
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
    say: "Solid additives harm {material.id}; MoS₂ may be {material.mos2_max_percent} at most."
    remedy: "Use a grease without solid additives."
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
    say: "How {material.id} runs with this thickener ({grease_thickener}) is not known."
    remedy: "Use a lithium soap grease on mineral oil."
    source: {doc: tpi-211, at: "p. 56"}
    examples:
      fires: [{material: E50, grease_thickener: calcium}]
      quiet: [{material: E50, grease_thickener: lithium}]

  - id: schaeffler.grease-choice
    when: material.runs == "greased" and running == "grease"
    then: advice
    say: "Schaeffler prefers lithium soap grease on mineral oil."
    source: {doc: tpi-211, at: "p. 56"}
    examples:
      fires: [{material: E50, lubrication: grease_once}]
      quiet: [{material: E50, lubrication: oil}]

  - id: schaeffler.guide-multiplier
    when: material.runs == "dry" and motion != "static" and condition in ["intermittent", "water", "lubricant"]
    then: advice
    beside_verdict: true
    say: >-
      The gain from pauses or a liquid is a guide value that needs Schaeffler's advice. Its later catalogue HG 1 gives
      none, and nor does the low figure.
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
    say: "Above {figure.schaeffler_swells_c} some mineral oils swell {material.id}; by how much is not known."
    remedy: "Test it in your oil, and allow more clearance."
    source: {doc: tpi-211, at: "p. 40"}
    examples:
      fires: [{lubrication: oil, temperature_c: 101}]
      quiet: [{lubrication: oil, temperature_c: 100}]
