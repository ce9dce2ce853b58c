format: 1
topic: media
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: media.tables-disagree
    when: (oil.id == "hfd" or medium.id == "hfd")
    then: caution
    say:
      en: "GGB's tables disagree: table 3 accepts HFD fluid, table 10 advises against phosphate-ester oil."
      de: "Die GGB-Tabellen widersprechen sich: Tabelle 3 lässt HFD zu, Tabelle 10 rät von Phosphatesteröl ab."
    remedy:
      en: "Do GGB's immersion test, or ask GGB."
      de: "Machen Sie den Tauchversuch nach GGB oder fragen Sie GGB."
    source: {doc: ggb-du, at: "5.8, table 10"}
    examples:
      fires: [{oil: hfd}, {medium: hfd}]
      quiet: [{material: P10, oil: hfd}]

  - id: media.attacks-bronze-borrowed
    when: medium.attacks_bronze and material.id == "DU-B" and resistance.answer == "silent"
    then: caution
    inferred: true
    say:
      en: "KS warns that {medium.name} attacks a bronze back; DU-B has one too."
      de: "KS warnt, dass dieses Medium ({medium.name}) Bronzerücken angreift; auch DU-B hat einen."
    remedy: {en: "Avoid DU-B here unless GGB confirms it.", de: "Meiden Sie DU-B hier, sofern GGB es nicht bestätigt."}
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
    say:
      en: "With a liquid present, the bronze back of DU-B and an aluminium housing form a galvanic cell."
      de: "Mit Flüssigkeit bilden der Bronzerücken von DU-B und ein Aluminiumgehäuse ein galvanisches Element."
    remedy:
      en: "Use a steel-backed material, or another housing metal."
      de: "Nehmen Sie einen Werkstoff mit Stahlrücken oder ein anderes Gehäusemetall."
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
    say: {en: "Friction is higher in a vacuum.", de: "Im Vakuum ist die Reibung höher."}
    remedy: {en: "Measure it on a prototype.", de: "Messen Sie sie an einem Prototyp."}
    source: {doc: ggb-du, at: "2.6"}
    examples:
      fires: [{medium: vacuum}]
      quiet: [{}]
