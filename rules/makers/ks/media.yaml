format: 1
topic: media
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: ph.older-edition
    when: >-
      material.family == "P1" and (material.ph_min <= ph_value < figure.ph_caution_min or figure.ph_caution_max <
      ph_value <= material.ph_max)
    then: caution
    say: >-
      pH {ph_value} is within KS's range, but outside the {figure.ph_caution_min} to {figure.ph_caution_max} of the
      older catalogue.
    remedy: "Test a sample in the medium."
    source: {doc: ina-706, at: "p. 38"}
    voids: [media.resistant, life.met]
    examples: {fires: [{ph: 4.9}, {ph: 9.1}], quiet: [{ph: 5}, {ph: 9}]}

  - id: corrosion.order-zinc
    when: aggressive and material.id == "P147"
    then: caution
    say: "P147 comes with the same thin tin as the other steel backs, unless passivated zinc is ordered."
    remedy: "Order it zinc-plated, and press it in dead straight so as not to scrape it."
    source: {doc: ks-2019, at: "5.1.2"}
    voids: [corrosion.resistant-back]
    examples: {fires: [{material: P147, corrosive: true}], quiet: [{material: P11, corrosive: true}]}

  - id: lead.rohs
    when: not material.contains_lead
    then: advice
    topic: demands
    say: "KS declares {material.id} to conform to RoHS II."
    source: {doc: ks-2019, at: "ch. 2"}
    examples:
      fires: [{material: P14}]
      quiet: [{}]
