format: 1
topic: demands
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  medium.near_food: {kind: flag, default: false, about: "The bearing meets food, drink or medicines"}
rules:
  - id: lead.not-lead-free
    when: lead_free and material.contains_lead
    then: exclude
    say: {en: "{material.id} contains lead.", de: "{material.id} enthält Blei."}
    remedy:
      en: "Use P14 or P147 dry, or the P200 family lubricated."
      de: "Nehmen Sie trocken P14 oder P147, geschmiert die P200-Familie."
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
    when: medium.near_food and material.contains_lead
    then: exclude
    say:
      en: "{material.id} contains lead and must be kept from food, drinking water and medicines."
      de: >-
        {material.id} enthält Blei und darf nicht mit Lebensmitteln, Trinkwasser oder Arzneimitteln in Berührung kommen.
    remedy:
      en: "Use P200 with a food-grade grease, or a lead-free dry material."
      de: "Nehmen Sie P200 mit lebensmittelgeeignetem Fett oder einen bleifreien Trockenlaufwerkstoff."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {P2: {doc: ks-2019, at: "5.2.1"}, DU: {doc: ggb-du, at: "1.1"}}
    also: [{doc: ina-706, at: "p. 36"}]
    examples: {fires: [{food_contact: true}], quiet: [{material: P14, food_contact: true}]}

  - id: lead.may-meet-food
    when: >-
      material.contains_lead and not medium.near_food and known(medium) and (not known(medium.id) or medium.id ==
      "water")
    then: advice
    beside_verdict: true
    source_for: {P2: {doc: ks-2019, at: "5.2.1"}, DU: {doc: ggb-du, at: "1.1"}}
    say:
      en: "{material.id} contains lead, which rules it out if {medium.name} is food, drink or medicine."
      de: >-
        {material.id} enthält Blei und scheidet aus, wenn das Medium ({medium.name}) Lebensmittel, Getränk oder Arznei
        ist.
    remedy:
      en: "If so, state food contact."
      de: "Geben Sie dann Lebensmittelkontakt an."
    source: {doc: ks-2019, at: "5.1.1"}
    examples:
      fires: [{medium: baby formula}, {medium: tap water}]
      quiet: [{medium: diesel}, {medium: beer}, {material: P147, medium: baby formula}]

  - id: lead.food-approval
    when: medium.near_food and not material.contains_lead and not material.food_use
    then: caution
    not_known: true
    say:
      en: "{material.id} is lead-free, but whether it is approved for food contact is not known."
      de: "{material.id} ist bleifrei; ob es für Lebensmittelkontakt zugelassen ist, ist aber nicht bekannt."
    remedy: {en: "Get a declaration from the maker.", de: "Holen Sie eine Erklärung des Herstellers ein."}
    source: {doc: ks-2019, at: "5.1.2"}
    examples: {fires: [{material: P14, food_contact: true}], quiet: [{material: P200, food_contact: true}]}

  - id: lead.food-sector
    when: medium.near_food and material.food_use
    then: benefit
    say:
      en: "The maker names the food sector as a field of use; the lubricant needs its own approval."
      de: >-
        Der Hersteller nennt den Lebensmittelbereich als Einsatzgebiet; der Schmierstoff braucht eine eigene Zulassung.
    source: {doc: ks-2019, at: "5.2.2"}
    examples: {fires: [{material: P200, food_contact: true}], quiet: [{material: P200}]}

  - id: lead.free
    when: not material.contains_lead
    then: benefit
    say: {en: "Lead-free and conforms to RoHS II.", de: "Bleifrei und konform zu RoHS II."}
    source: {doc: ks-2019, at: "ch. 2"}
    examples: {fires: [{material: P14}], quiet: [{}]}

  - id: lead.restricted
    when: material.contains_lead and not lead_free
    then: advice
    say:
      en: "{material.id} contains lead, which EU law restricts in electrical equipment and vehicles."
      de: "{material.id} enthält Blei, das im EU-Recht für Elektrogeräte und Fahrzeuge beschränkt ist."
    remedy: {en: "If that applies, ask for lead-free.", de: "Wenn das zutrifft, verlangen Sie bleifrei."}
    source: {doc: ggb-du, at: "declaration on lead"}
    examples: {fires: [{}], quiet: [{material: P14}, {lead_free: true}]}

  - id: magnetism.steel-back
    when: non_magnetic and material.backing == "steel"
    then: exclude
    say: {en: "The steel back of {material.id} is magnetic.", de: "Der Stahlrücken von {material.id} ist magnetisch."}
    remedy: {en: "Use bronze-backed P11 or DU-B.", de: "Nehmen Sie P11 oder DU-B mit Bronzerücken."}
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {DU: {doc: ggb-du, at: "2.1"}}
    examples: {fires: [{non_magnetic: true}], quiet: [{material: P11, non_magnetic: true}]}

  - id: magnetism.bronze-back
    when: non_magnetic and material.backing == "bronze"
    then: benefit
    sets: {special_needed: true}
    say: {en: "The bronze back is non-magnetic.", de: "Der Bronzerücken ist unmagnetisch."}
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {DU: {doc: ggb-du, at: "2.1"}}
    examples: {fires: [{material: DU-B, non_magnetic: true}], quiet: [{material: P11}]}
