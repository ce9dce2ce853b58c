format: 1
topic: fit
example_duty: {material: E40, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: schaeffler.aluminium-m7
    when: housing_material == "aluminium" and not part.inch
    sets: {advised_housing_tolerance: M7}
    source: {doc: tpi-211, at: "p. 26, p. 27"}
    examples:
      fires: [{housing_material: aluminium}]
      quiet: [{part: EGBZ1212-E40, housing_material: aluminium}]

  - id: schaeffler.strip
    when: part.form == "strip"
    then: advice
    topic: mounting
    inferred: true
    say: >-
      Protect the cut edges from rust; E50 strip has no tin at all. Ask Schaeffler how hot the lining may get in
      machining.
    source: {doc: tpi-211, at: "p. 55"}
    examples:
      fires: [{part: EGS10080-E50}]
      quiet: [{}]
