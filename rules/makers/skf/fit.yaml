format: 1
topic: fit
example_duty: {material: SKF-PTFE, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: skf.undersize-shaft
    when: material.runs == "greased" and part.inch
    then: caution
    say: "SKF's inch POM bushes need a shaft well below the nominal size; a standard shaft will not go in."
    remedy: "Make the shaft to the limits shown."
    source: {doc: skf-11004, at: "p. 21"}
    examples:
      fires: [{part: PCZ 1616 M, lubrication: grease_once}]
      quiet: [{part: PCZ 1616 E}]

  - id: skf.bored
    when: machinable_bore and material.can_be_bored
    then: caution
    topic: bore
    not_known: true
    voids: [life.met]
    sets: {rank.only_tolerates: true}
    say: "The bore of {material.id} may be machined, but how far, and at what cost in life, is not known."
    remedy: "Ask SKF."
    source: {doc: skf-11004, at: "p. 8"}
    examples:
      fires: [{material: SKF-POM, lubrication: grease_once, machinable_bore: true}]
      quiet: [{material: SKF-POM, lubrication: grease_once}]

  - id: skf.strip
    when: part.form == "strip"
    then: advice
    topic: mounting
    inferred: true
    say: "The strip has no tin, so protect it from rust. Ask SKF how hot the lining may get in machining."
    source: {doc: skf-11004, at: "p. 6"}
    examples:
      fires: [{part: PCMS 2005001.5 E}]
      quiet: [{}]
