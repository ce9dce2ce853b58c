format: 1
topic: media
example_duty: {material: SKF-PTFE, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: skf.strong-acid-or-lye
    when: ph_value < 3 or ph_value > 12
    then: exclude
    voids: [ph.not-known]
    say: "SKF names no pH limit. At pH {ph_value} every maker who does bars a lining of bronze on steel."
    remedy: "Keep the medium from the bearing. If the pH was assumed, give the measured one."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{ph: 2.9}, {ph: 12.1}, {medium: hydrochloric acid}]
      quiet: [{ph: 3}, {ph: 12}, {material: DU, ph: 2}]
