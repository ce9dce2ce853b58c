format: 1
topic: media
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: media.tables-disagree
    when: (oil.id == "hfd" or medium.id == "hfd")
    then: caution
    say: "GGB's tables disagree: table 3 accepts HFD fluid, table 10 advises against phosphate-ester oil."
    remedy: "Do GGB's immersion test, or ask GGB."
    source: {doc: ggb-du, at: "5.8, table 10"}
    examples:
      fires: [{oil: hfd}, {medium: hfd}]
      quiet: [{material: P10, oil: hfd}]

  - id: media.attacks-bronze-borrowed
    when: medium.attacks_bronze and material.id == "DU-B" and resistance.answer == "silent"
    then: caution
    inferred: true
    say: "KS warns that {medium.name} attacks a bronze back; DU-B has one too."
    remedy: "Avoid DU-B here unless GGB confirms it."
    source: {doc: ks-2019, at: "ch. 7"}
    voids: [corrosion.resistant-back]
    examples:
      fires: [{material: DU-B, medium: H2S}]
      quiet: [{material: DU-B, medium: ammonia}]

  - id: corrosion.du-b-in-wet-aluminium
    when: >-
      material.id == "DU-B" and housing_material == "aluminium" and (medium.liquid or medium.holds_water or running not
      in ["dry", "grease"])
    then: exclude
    say: "With a liquid present, the bronze back of DU-B and an aluminium housing form a galvanic cell."
    remedy: "Use a steel-backed material, or another housing metal."
    source: {doc: ggb-du, at: "2.5"}
    voids: [corrosion.p11-in-wet-aluminium]
    examples:
      fires:
        - {material: DU-B, housing_material: aluminium, medium: water}
        - {material: DU-B, housing_material: aluminium, lubrication: oil}
      quiet: [{material: DU-B, housing_material: aluminium}]

  - id: media.vacuum
    when: medium.vacuum
    then: advice
    say: "Friction is higher in a vacuum."
    remedy: "Measure it on a prototype."
    source: {doc: ggb-du, at: "2.6"}
    examples:
      fires: [{medium: vacuum}]
      quiet: [{}]
