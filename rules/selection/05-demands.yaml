format: 1
topic: demands
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  lead.in_doubt: {kind: flag, default: false, about: "It must be free of lead, and its maker does not say"}
  medium.near_food: {kind: flag, default: false, about: "The bearing meets food, drink or medicines"}
rules:
  - id: lead.not-lead-free
    when: lead_free and material.contains_lead and material.lead_stated
    then: exclude
    say: "{material.id} contains lead."
    remedy: "Use a lead-free material. Dry: {materials.lead_free_dry}; lubricated: {materials.lead_free_greased}."
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {DU: {doc: ggb-du, at: "1.4, table 1"}}
    examples: {fires: [{lead_free: true}, {material: DU, lead_free: true}], quiet: [{material: P14, lead_free: true}]}

  - id: lead.near-food
    when: food_contact or medium.food
    sets: {medium.near_food: true}
    inferred: true  # the catalogues name food and medicines; drinking water is food
    source: {doc: ina-706, at: "p. 36"}
    examples:
      fires: [{food_contact: true}, {medium: Trinkwasser}, {medium: beer, food_contact: false}]
      quiet: [{medium: water}]

  - id: lead.food
    when: medium.near_food and material.contains_lead and material.lead_stated
    then: exclude
    say: "{material.id} contains lead and must be kept from food, drinking water and medicines."
    remedy: "Use {materials.for_food} with a food-grade grease, or a lead-free dry material."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {P2: {doc: ks-2019, at: "5.2.1"}, DU: {doc: ggb-du, at: "1.1"}}
    also: [{doc: ina-706, at: "p. 36"}]
    examples: {fires: [{food_contact: true}], quiet: [{material: P14, food_contact: true}]}

  - id: lead.not-stated
    when: not material.lead_stated and (lead_free or medium.near_food)
    then: caution
    not_known: true
    sets: {rank.ban_possible: true, lead.in_doubt: true}
    say: "{material.maker} does not state whether {material.id} contains lead, and names no approval for food."
    remedy: "Get a declaration from the maker, or use a material that is declared lead-free."
    source: {doc: skf-11004, at: "p. 7"}
    examples:
      fires: [{material: SKF-PTFE, lead_free: true}, {material: SKF-PTFE, food_contact: true}]
      quiet: [{material: SKF-PTFE}, {lead_free: true}]

  - id: lead.may-meet-food
    when: >-
      material.contains_lead and material.lead_stated and not medium.near_food and known(medium) and (not
      known(medium.id) or medium.id == "water")
    then: advice
    beside_verdict: true
    source_for: {P2: {doc: ks-2019, at: "5.2.1"}, DU: {doc: ggb-du, at: "1.1"}}
    say: "{material.id} contains lead, which rules it out if {medium.name} is food, drink or medicine."
    remedy: "If so, state food contact."
    source: {doc: ks-2019, at: "5.1.1"}
    examples:
      fires: [{medium: baby formula}, {medium: tap water}]
      quiet: [{medium: diesel}, {medium: beer}, {material: P147, medium: baby formula}]

  - id: lead.food-approval
    when: medium.near_food and not material.contains_lead and not material.food_use
    then: caution
    not_known: true
    say: "{material.id} is lead-free, but whether it is approved for food contact is not known."
    remedy: "Get a declaration from the maker."
    source: {doc: ks-2019, at: "5.1.2"}
    also: [{doc: tpi-211, at: "p. 37, p. 55"}]
    examples: {fires: [{material: P14, food_contact: true}], quiet: [{material: P200, food_contact: true}]}

  - id: lead.food-sector
    when: medium.near_food and material.food_use
    then: benefit
    say: "The maker names the food sector as a field of use; the lubricant needs its own approval."
    source: {doc: ks-2019, at: "5.2.2"}
    examples: {fires: [{material: P200, food_contact: true}], quiet: [{material: P200}]}

  - id: lead.free
    when: not material.contains_lead
    then: benefit
    say: "Lead-free."
    source: {doc: ks-2019, at: "ch. 2"}
    also: [{doc: tpi-211, at: "p. 6"}]
    examples: {fires: [{material: P14}], quiet: [{}]}

  - id: lead.restricted
    when: material.contains_lead and material.lead_stated and not lead_free
    then: advice
    say: >-
      {material.id} contains lead, which EU law restricts in electrical equipment and vehicles. Above 0.1 % by weight, a
      supplier must tell its customers (REACH, article 33).
    remedy: "If that applies, ask for lead-free."
    source: {doc: ggb-du, at: "declaration on lead"}
    examples: {fires: [{}], quiet: [{material: P14}, {lead_free: true}]}

  - id: magnetism.steel-back
    when: non_magnetic and material.backing == "steel"
    then: exclude
    say: "The steel back of {material.id} is magnetic."
    remedy: "Use a bronze-backed material: {materials.bronze_backed}."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {DU: {doc: ggb-du, at: "2.1"}}
    also: [{doc: tpi-211, at: "p. 38"}]
    examples: {fires: [{non_magnetic: true}], quiet: [{material: P11, non_magnetic: true}]}

  - id: magnetism.bronze-back
    when: non_magnetic and material.backing == "bronze"
    then: benefit
    sets: {special_needed: true}
    say: "The bronze back is non-magnetic."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {DU: {doc: ggb-du, at: "2.1"}}
    also: [{doc: tpi-211, at: "p. 38"}]
    examples: {fires: [{material: DU-B, non_magnetic: true}], quiet: [{material: P11}]}
