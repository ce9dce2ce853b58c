format: 1
topic: media
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  medium_rating.beyond:
    {kind: choice, options: [weaker, too_hot, too_strong], about: How the medium lies beyond its tabled rating}
  oil_rating.beyond: {kind: choice, options: [too_hot], about: The same for the oil}
  aggressive: {kind: flag, default: false, about: The surroundings corrode more than plain water does}
  medium.diluted: {kind: flag, default: false, about: The medium is a liquid of under 100 %}
  medium.holds_water: {kind: flag, default: false, about: "Medium or oil is water, water-based or diluted"}
  medium.may_hold_water: {kind: flag, default: false, about: It is not known whether the bearing meets water}
first_match:
  - about: How far a rating reaches. A bad one holds for anything stronger or hotter, and one for 20 °C holds to 25 °C
    rows:
      - id: rating.weaker
        when: medium_rating.tabled == "not_recommended" and medium_percent < medium_rating.percent
        sets: {medium_rating.beyond: weaker}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{material: DU, medium: HCl, medium_percent: 4.9}]
          quiet: [{material: DU, medium: HCl, medium_percent: 5}]

      - id: rating.too-hot
        when: >-
          medium_rating.tabled != "not_recommended" and hottest_c > medium_rating.temperature_c and
          (medium_rating.temperature_c != figure.room_c or hottest_c > figure.room_max_c)
        sets: {medium_rating.beyond: too_hot}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{medium: water, temperature_c: 101}, {material: DU, medium: water, temperature_c: 26}]
          quiet: [{medium: water, temperature_c: 100}, {material: DU, medium: water, temperature_c: 25}]

      - id: rating.too-strong
        when: medium_rating.tabled != "not_recommended" and medium_percent > medium_rating.percent
        sets: {medium_rating.beyond: too_strong}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{material: DU, medium: ammonia, medium_percent: 11}]
          quiet: [{material: DU, medium: ammonia, medium_percent: 10}]

      - id: rating.oil-too-hot
        when: >-
          oil_rating.tabled != "not_recommended" and hottest_c > oil_rating.temperature_c and (oil_rating.temperature_c
          != figure.room_c or hottest_c > figure.room_max_c)
        sets: {oil_rating.beyond: too_hot}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{lubrication: oil, temperature_c: 101}, {material: DU, oil: diesel, temperature_c: 26}]
          quiet: [{lubrication: oil, temperature_c: 100}, {material: DU, oil: diesel, temperature_c: 25}]

rules:
  - id: media.diluted
    when: medium_percent < 100 and not medium.gas
    sets: {medium.diluted: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{medium: glycol, medium_percent: 99}]
      quiet: [{medium: glycol, medium_percent: 100}, {medium: chlorine, medium_percent: 5}]

  - id: media.holds-water
    when: medium.water or medium.watery or medium.diluted or known(ph)
    sets: {medium.holds_water: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {medium: steam}
        - {medium: hfc}
        - {medium: NaOH}
        - {medium: soapy water}
        - {medium: glycol, medium_percent: 50}
        - {ph: 7}
      quiet: [{medium: glycol}, {medium: water-free alcohol}]

  - id: media.may-hold-water
    when: >-
      not medium.holds_water and ((known(medium) and not known(medium.id)) or (known(oil) and not known(oil.id)) or
      (lubrication == "process_fluid" and not known(medium)) or corrosive or outdoors)
    sets: {medium.may_hold_water: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{medium: beer}, {oil: Special 32}, {lubrication: process_fluid}, {corrosive: true}, {outdoors: true}]
      quiet: [{medium: acetone}, {medium: soapy water}, {lubrication: oil}]

  - id: corrosion.aggressive
    when: corrosive or outdoors or medium.corrosive
    sets: {aggressive: true}
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{corrosive: true}, {medium: seawater}, {outdoors: true}]
      quiet: [{medium: water}]

  - id: media.p14-in-water
    when: material.barred_from_water and medium.holds_water
    then: exclude
    say: "{material.id} cannot be used in water, or in anything water-based or diluted with it."
    remedy: "Use another material: {materials.wet_leaded}; lead-free: {materials.wet_lead_free}."
    source: {doc: ks-2019, at: "5.1.2"}
    examples:
      fires: [{material: P14, medium: water}, {material: P14, medium: Meerwasser}]
      quiet: [{material: P147, medium: water}]

  - id: media.p14-gets-wet
    when: >-
      material.barred_from_water and ((running == "wet_dry" and medium.harmless and not known(oil)) or (outdoors and not
      sealed))
    then: exclude
    say: "{material.id} cannot be used where it gets wet."
    remedy: "Use another material: {materials.wet_leaded}; lead-free: {materials.wet_lead_free}."
    source: {doc: ks-2019, at: "5.1.2"}
    examples:
      fires: [{material: P14, lubrication: wet_dry, medium: air}, {material: P14, outdoors: true}]
      quiet: [{material: P14, medium: air}, {material: P14, outdoors: true, sealed: true}]

  - id: media.p14-stays-dry
    when: material.barred_from_water and not medium.holds_water and not medium.may_hold_water
    then: advice
    beside_verdict: true
    say: "{material.id} must be kept from water."
    remedy: "Where it can get wet, use one of {materials.wet_leaded} or, lead-free, {materials.wet_lead_free}."
    source: {doc: ks-2019, at: "5.1.2"}
    examples:
      fires: [{material: P14}]
      quiet: [{}, {material: P14, medium: water}, {material: P14, medium: beer}]

  - id: media.not-recommended
    when: resistance.answer == "not_recommended"
    then: exclude
    say: "{material.id} is attacked by {resistance.to}."
    remedy: "Choose a material that resists it, or keep it from the bearing."
    source: {doc: ggb-du, at: "2.5, table 3"}
    cites: resistance.source
    examples:
      fires: [{material: DU, medium: seawater}, {material: DU-B, oil: polyglycol}]
      quiet: [{material: DU-B, medium: seawater}]

  - id: media.acceptable
    when: resistance.answer == "acceptable" and material.media_tabled
    then: advice
    say: "In {resistance.to}, {material.id} may corrode a little, without harm to its function."
    remedy: "Expect stains at inspection."
    source: {doc: ggb-du, at: "2.5, table 3"}
    cites: resistance.source
    examples: {fires: [{material: DU, medium: water}], quiet: [{material: DU-B, medium: water}]}

  - id: media.partly-resistant
    when: resistance.answer == "acceptable" and not material.media_tabled
    then: caution
    say: "{material.id} resists {resistance.to} only in part, or only some kinds of it."
    remedy: "Have the maker confirm your medium."
    source: {doc: ina-706, at: "p. 38"}
    cites: resistance.source
    examples: {fires: [{material: P11, medium: brine}], quiet: [{material: P11, medium: seawater}]}

  - id: media.resistant
    when: resistance.answer == "resistant" and (material.media_tabled or not medium.mineral_oil)
    then: benefit
    say: "Resists {resistance.to}."
    source: {doc: ks-2019, at: "ch. 7"}
    cites: resistance.source
    voided_by: [fluid.frozen, fit.swells, ph.not-known, corrosion.tin-plated-back]
    examples:
      fires: [{medium: water}, {material: DU, medium: acetone}]
      quiet: [{medium: acetone}, {lubrication: oil}]

  - id: media.many-oils
    when: resistance.answer == "resistant" and not material.media_tabled and medium.mineral_oil
    then: benefit
    say: "Resists many mineral oils; its maker does not say which."
    source: {doc: ks-2019, at: "ch. 7"}
    voided_by: [fluid.frozen, fit.swells]
    also: [{doc: tpi-211, at: "p. 37"}]
    examples:
      fires: [{lubrication: oil}]
      quiet: [{medium: water}]

  - id: media.not-known
    construction: metal_polymer
    when: resistance.answer in ["unlisted", "silent"] and not (material.barred_from_water and medium.holds_water)
    then: caution
    not_known: true
    say: "Whether {material.id} resists {resistance.to} is not known: its maker's tables do not list it."
    remedy: >-
      Do GGB's immersion test: 2 to 3 weeks in the medium, 15 to 20 K (27 to 36 °F) above operating temperature. Wall,
      colour and bronze must not change.
    source: {doc: ggb-du, at: "5.1"}
    source_for: {P1: {doc: ks-2019, at: "5.1.1"}, P2: {doc: ks-2019, at: "5.2.1"}}
    also: [{doc: tpi-211, at: "p. 37"}, {doc: skf-11004, at: "p. 9"}]
    examples:
      fires: [{medium: orange juice}, {medium: acetone}, {medium: seawater}, {material: P14, medium: acetone}]
      quiet: [{medium: water}, {medium: air}, {material: P14, medium: water}, {}]

  - id: media.p14-may-meet-water
    when: material.barred_from_water and medium.may_hold_water
    then: caution
    not_known: true
    sets: {rank.ban_possible: true}
    say: "{material.id} cannot be used in water, and whether the medium or the surroundings hold any is not known."
    remedy: "Unless they are free of water, use another lead-free material: {materials.wet_lead_free}."
    source: {doc: ks-2019, at: "5.1.2"}
    examples:
      fires: [{material: P14, medium: beer}]
      quiet: [{medium: beer}, {material: P14, medium: acetone}]

  - id: media.hotter-than-tabled
    when: resistance.answer == "too_hot"
    then: caution
    not_known: true
    say: >-
      {material.id} is rated for {resistance.to} at up to {resistance.temperature_c}; at {hottest_c} its resistance is
      not known.
    remedy: "Do GGB's immersion test: 2 to 3 weeks in the medium, 15 to 20 K (27 to 36 °F) above operating temperature."
    source: {doc: ggb-du, at: "5.1"}
    cites: resistance.source
    examples:
      fires: [{material: DU, medium: mineral_oil, temperature_c: 71}]
      quiet: [{material: DU, medium: mineral_oil, temperature_c: 70}]

  - id: media.other-concentration
    when: resistance.answer in ["too_strong", "weaker"]
    then: caution
    not_known: true
    say: >-
      {material.id} is rated for {resistance.to} at {resistance.percent} only; at {medium_percent} its resistance is not
      known.
    remedy: "Do GGB's immersion test: 2 to 3 weeks in the medium, 15 to 20 K (27 to 36 °F) above operating temperature."
    source: {doc: ggb-du, at: "5.1"}
    cites: resistance.source
    examples:
      fires:
        - {material: DU-B, medium: acetic_acid, medium_percent: 5.1}
        - {material: DU, medium: acetic_acid, medium_percent: 4.9}
      quiet: [{material: DU-B, medium: acetic_acid, medium_percent: 5}]

  - id: media.attacks-when-stronger
    when: resistance.answer == "weaker"
    then: caution
    say: "At {resistance.percent}, {resistance.to} attacks {material.id}; a weaker solution may too."
    remedy: "Do not use it without a test."
    source: {doc: ggb-du, at: "2.5, table 3"}
    cites: resistance.source
    examples:
      fires: [{material: DU, medium: HCl, medium_percent: 1}]
      quiet: [{material: DU, medium: HCl, medium_percent: 5}]

  - id: media.concentration-not-given
    when: >-
      known(resistance.percent) and not known(medium_percent) and resistance.answer not in ["not_recommended",
      "too_hot"]
    then: caution
    say: "The rating for {resistance.to} holds up to {resistance.percent}."
    remedy: "Give the concentration."
    source: {doc: ggb-du, at: "2.5, table 3"}
    cites: resistance.source
    examples: {fires: [{material: DU, medium: ammonia}], quiet: [{material: DU, medium: ammonia, medium_percent: 10}]}

  - id: media.attacks-bronze
    when: medium.attacks_bronze and material.backing == "bronze" and not material.media_tabled
    then: exclude
    say: "The bronze back of {material.id} is attacked by {medium.name}, most of all when moist."
    remedy: "Use a steel-backed material, or seal the bearing off."
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ina-706, at: "p. 38"}, {doc: tpi-211, at: "p. 37"}]
    voided_by: [media.not-recommended]
    examples: {fires: [{material: P11, medium: ammonia}, {material: P11, medium: chlorine}], quiet: [{medium: ammonia}]}

  - id: ph.assumed
    when: known(ph_value) and not known(ph) and not material.media_tabled
    then: assumption
    field: ph
    value: ph_value
    say: "The pH of {medium.name} is about {ph_value}."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{medium: acetic_acid}], quiet: [{medium: acetic_acid, ph: 4}]}

  - id: ph.outside-limits
    when: ph_value < material.ph_min or ph_value > material.ph_max
    then: exclude
    say: "{material.id} does not resist pH {ph_value}; its range is {material.ph_min} to {material.ph_max}."
    remedy: "Keep the medium from the bearing. If the pH was assumed, give the measured one."
    source: {doc: ks-2019, at: "ch. 7"}
    source_for: {P2: {doc: ina-706, at: "p. 46"}}
    also: [{doc: tpi-211, at: "p. 37, p. 55"}]
    examples:
      fires: [{ph: 2.9}, {ph: 12.1}, {material: P20, ph: 4.9}, {medium: hydrochloric_acid}]
      quiet: [{ph: 3}, {ph: 12}]

  - id: ph.not-known
    construction: metal_polymer
    when: >-
      (ph_value < figure.ph_caution_min or ph_value > figure.ph_caution_max)
      and not known(material.ph_min) and not known(resistance.percent)
    then: caution
    not_known: true
    say: >-
      Whether {material.id} resists pH {ph_value} is not known. Related materials fail outside {figure.ph_caution_min}
      to {figure.ph_caution_max}.
    remedy: "Do an immersion test, or ask the maker."
    source: {doc: ina-706, at: "p. 46"}
    examples:
      fires: [{material: P200, ph: 4.9}, {material: DU, ph: 9.1}]
      quiet: [{material: P200, ph: 5}, {material: DU, medium: ammonia}]

  - id: corrosion.tin-plated-back
    construction: metal_polymer
    when: aggressive and not material.corrosion_resistant
    then: caution
    say: "The thin tin on the steel back of {material.id} protects only for a short time."
    remedy: "Seal the bearing, or order heavier plating such as passivated zinc."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {P2: {doc: ks-2019, at: "5.2.1"}, DU: {doc: ggb-du, at: "7.2"}}
    also: [{doc: skf-11004, at: "p. 9"}]
    examples: {fires: [{corrosive: true}], quiet: [{material: P11, corrosive: true}, {}]}

  - id: corrosion.resistant-back
    when: aggressive and material.corrosion_resistant
    then: benefit
    sets: {special_needed: true}
    say: "Made for corrosive surroundings."
    source: {doc: ks-2019, at: "5.1.1, 5.1.2"}
    source_for: {DU: {doc: ggb-du, at: "2.1"}}
    voided_by: [corrosion.bronze-in-aluminium, media.partly-resistant, media.not-known, media.hotter-than-tabled]
    also: [{doc: tpi-211, at: "p. 37"}]
    examples: {fires: [{material: P147, corrosive: true}], quiet: [{material: P147}]}

  - id: corrosion.p11-in-wet-aluminium
    when: material.backing == "bronze" and housing_material == "aluminium" and medium.holds_water
    then: caution
    inferred: true
    say: >-
      In water, a bronze back and an aluminium housing form a galvanic cell that eats the housing. GGB warns against
      this pairing for its own bronze-backed bush.
    remedy: "Use another housing material, or ask the maker."
    source: {doc: ggb-du, at: "2.5"}
    examples:
      fires: [{material: P11, housing_material: aluminium, medium: seawater}]
      quiet: [{material: P11, housing_material: aluminium}]

  - id: corrosion.bronze-in-aluminium
    when: material.backing == "bronze" and housing_material == "aluminium"
    then: caution
    say: "A bronze back in aluminium risks contact corrosion."
    remedy: "Keep the joint dry, or change one of the two metals; test it if in doubt."
    source: {doc: ina-706, at: "p. 32, table 18"}
    source_for: {DU: {doc: ggb-du, at: "2.5"}}
    also: [{doc: ks-2019, at: "ch. 7"}]
    examples: {fires: [{material: P11, housing_material: aluminium}], quiet: [{housing_material: aluminium}]}

  - id: media.dirt
    construction: metal_polymer
    when: dirt and not sealed
    then: caution
    say: "Dirt scores the lining, and no life formula allows for it."
    remedy: >-
      Shield the bearing with a gap seal, a shaft seal or a grease collar, and filter any liquid. Some seals need their
      own lubricant.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "6.4"}}
    also: [{doc: ina-706, at: "p. 22"}]
    examples:
      fires: [{dirt: true}]
      quiet: [{dirt: false}, {dirt: true, sealed: true}]

  - id: media.sealed
    when: dirt and sealed
    then: advice
    beside_verdict: true
    source_for: {DU: {doc: ggb-du, at: "6.4"}}
    say: "The life holds only while the seal keeps the dirt out."
    source: {doc: ks-2019, at: "8.2"}
    examples:
      fires: [{dirt: true, sealed: true}]
      quiet: [{dirt: true}, {sealed: true}]

  - id: media.outdoors
    when: outdoors
    then: advice
    beside_verdict: true
    say: "Outdoors counts as rain and rust, not as running in water. Water must drain from the bearing."
    remedy: "If it gets wet inside while it moves, give wet and dry in turn as the lubrication."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{outdoors: true}]
      quiet: [{}]
