format: 1
topic: special_order
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: special.p16
    when: >-
      material.id == "P10" and running == "dry" and life.hours < required_life_h
      and coldest_c >= figure.p16_min_c and hottest_c <= figure.p16_max_c
    then: advice
    say: >-
      P16 is a special order that wears less than P10, from {figure.p16_min_c} to {figure.p16_max_c}. It has no printed
      life figure.
    remedy: "Ask the maker."
    source: {doc: ina-706, at: "p. 43"}
    examples:
      fires: [{required_life_h: 20000}]
      quiet: [{required_life_h: 20000, temperature_c: 161}, {required_life_h: 100}]

  - id: special.p18
    when: >-
      material.id == "P10" and running == "lubricant" and motion == "linear" and not lead_free and not medium.near_food
    then: advice
    say: "P18 is a very wear-resistant special order for oiled linear motion. It has no printed life figure."
    remedy: "Ask the maker."
    source: {doc: ina-706, at: "p. 43"}
    examples: {fires: [{lubrication: oil, stroke_mm: 20, cycles_per_min: 10}], quiet: [{lubrication: oil}]}

  - id: special.p25
    when: >-
      material.id == "P20" and running == "grease" and (aggressive or non_magnetic) and not lead_free and not
      medium.near_food
    then: advice
    say: "P25 is a special order like P20 on a bronze back, which resists corrosion. It has no printed life figure."
    remedy: "Ask the maker."
    source: {doc: ina-706, at: "p. 48"}
    voided_by: [ph.outside-limits, media.not-recommended]
    examples:
      fires:
        - {material: P20, lubrication: grease_once, corrosive: true}
        - {material: P20, lubrication: grease_once, non_magnetic: true}
      quiet: [{material: P20, lubrication: grease_once}]

  - id: special.any-diameter
    when: >-
      material.id == "P10" and form == "bush" and sizes.count == 0 and figure.custom_from_mm <= shaft_diameter_mm <=
      figure.custom_to_mm
    then: advice
    say: "KS rolls bushes of any diameter from {figure.custom_from_mm} to {figure.custom_to_mm} to order."
    remedy: "Ask the maker."
    source: {doc: ks-2019, at: "10.8"}
    examples:
      fires: [{shaft_diameter_mm: 81}, {shaft_diameter_mm: 650}]
      quiet: [{shaft_diameter_mm: 79}, {shaft_diameter_mm: 651}]
