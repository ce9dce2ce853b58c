format: 1
topic: life
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: fatigue.permaglide
    when: load_kind == "pulsating"
    then: advice
    beside_verdict: true
    say:
      en: >-
        Permaglide's life counts wear only. Rapid load changes or vibration can add fatigue, for which it has no
        formula.
      de: >-
        Die Permaglide-Lebensdauer berücksichtigt nur Verschleiß. Schnelle Lastwechsel oder Vibration können zusätzlich
        zu Ermüdung führen,
        für die es keine Formel gibt.
    remedy: {en: "Test it if the load changes rapidly.", de: "Erproben Sie es bei schnellen Lastwechseln."}
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}}
    examples: {fires: [{load_kind: pulsating}], quiet: [{}]}
