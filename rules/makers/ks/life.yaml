format: 1
topic: life
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: fatigue.permaglide
    when: load_kind != "steady"
    then: advice
    beside_verdict: true
    say: >-
      Permaglide's life counts wear only. Rapid load changes or vibration can add fatigue, for which it has no formula.
    remedy: "Test it if the load changes rapidly."
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}}
    examples: {fires: [{load_kind: pulsating}], quiet: [{}]}
