# yaml-language-server: $schema=../../docs/rule-file.schema.json
format: 1

rules:
  - id: house.no-lead
    when: material.contains_lead
    then: exclude
    say:
      en: "{material.id} contains lead, which we do not design in."
      de: "{material.id} enthält Blei, das wir nicht verbauen."
    remedy: {en: "Use a lead-free material.", de: "Verwenden Sie einen bleifreien Werkstoff."}
    source: {doc: Example works standard, at: "3.1"}
    examples: {fires: [{material: P10}], quiet: [{material: P14}]}

  - id: house.twice-the-life
    when: life.margin < 2
    then: exclude
    say:
      en: "{life.hours} is less than twice the required {required_life_h}."
      de: "{life.hours} sind weniger als das Doppelte der geforderten {required_life_h}."
    remedy: {en: "Use a wider bearing.", de: "Verwenden Sie ein breiteres Lager."}
    source: {doc: Example works standard, at: "3.2"}
    examples:
      fires: [{speed_rpm: 500, required_life_h: 1000}]
      quiet: [{speed_rpm: 500, required_life_h: 500}, {}]

media:
  - {id: coolant_k7, name: {en: coolant K7, de: Kühlmittel K7}, synonyms: [K7], contains: water}

resistance:
  - source: {doc: Example immersion test, at: "report 12"}
    rows:
      - {media: [coolant_k7], not_recommended: [P11]}
      - {media: [coolant_k7], temperature_c: 60, resistant: [P147]}

switch_off:
  - {rule: media.dirt, reason: "All our bearing positions are sealed."}
