format: 1
topic: surface
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  surface.too_rough_if_cast: {kind: flag, default: false, about: "Its maker wants cast iron finer than KS does"}
  shaft_rusts: {kind: flag, default: false, about: The mating surface is bare iron or steel}
rules:
  - id: surface.bare-steel
    when: >-
      shaft_material in ["steel", "alloy_steel", "hardened_steel", "nitrided_steel", "cast_iron", "ductile_iron",
      "phosphated"]
    sets: {shaft_rusts: true}
    inferred: true
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{}], quiet: [{shaft_material: stainless_steel}]}

  - id: surface.corrodes
    when: shaft_rusts and (medium.holds_water or aggressive) and running not in ["grease", "lubricant"]
    then: caution
    say: "Nothing protects the mating surface ({shaft_material}) from rust, and rust grinds the lining away."
    remedy: "Use stainless steel, hard chrome or hard-anodised aluminium; they also wear the lining less."
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ina-706, at: "p. 39"}]
    examples: {fires: [{medium: water}, {corrosive: true}], quiet: [{medium: water, shaft_material: hard_chrome}]}

  - id: surface.corrosion-not-known
    when: >-
      shaft_material == "other" and (medium.holds_water or medium.may_hold_water or medium.corrosive) and
      running not in ["grease", "lubricant"]
    then: caution
    not_known: true
    say: "Whether the mating surface corrodes here is not known."
    remedy: "Name its material."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {shaft_material: other, medium: water}
        - {shaft_material: other, medium: orange juice}
        - {shaft_material: other, medium: ammonia}
      quiet: [{shaft_material: other}, {shaft_material: other, outdoors: true, lubrication: grease_once}]

  - id: surface.may-corrode
    when: shaft_rusts and medium.may_hold_water and not aggressive and running not in ["grease", "lubricant"]
    then: caution
    not_known: true
    say: "If the medium holds water, the mating surface ({shaft_material}) rusts, and rust grinds the lining away."
    remedy: "Unless it is free of water, use stainless steel or hard chrome."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{medium: beer}]
      quiet: [{medium: beer, shaft_material: stainless_steel}, {corrosive: true}, {oil: Special 32}]

  - id: surface.lubricant-protects
    when: shaft_rusts and (medium.holds_water or aggressive) and running in ["grease", "lubricant"]
    then: advice
    beside_verdict: true
    say: "Only the lubricant keeps the mating surface ({shaft_material}) from rusting."
    remedy: "Seal the bearing and keep it lubricated, or use stainless steel."
    source: {doc: ks-2019, at: "8.2"}
    examples:
      fires: [{material: P20, lubrication: grease_once, corrosive: true}, {lubrication: oil, corrosive: true}]
      quiet: [{material: P20, lubrication: grease_once}]

  - id: surface.good-partner
    when: surface.factor > 1 and motion != "static"
    then: benefit
    say: "The mating surface ({shaft_material}) has a life factor of {surface.factor} against plain steel."
    source: {doc: ks-2019, at: "6.1, table 24"}
    cites: surface.source
    voided_by: [surface.coating-too-thin, surface.turned, life.not-known, life.not-proven]
    examples: {fires: [{shaft_material: stainless_steel}], quiet: [{}]}

  - id: surface.poor-partner
    when: surface.factor < 1 and motion != "static"
    then: caution
    say: >-
      The mating surface ({shaft_material}) wears the lining fast: its life factor is {surface.factor} against plain
      steel.
    remedy: "Use steel, or better stainless steel or hard chrome."
    source: {doc: ks-2019, at: "6.1, table 24"}
    cites: surface.source
    examples: {fires: [{shaft_material: zinc_plated}, {material: DU, shaft_material: brass}], quiet: [{}]}

  - id: surface.not-listed
    when: not known(surface.factor) and motion != "static"
    then: caution
    not_known: true
    say: "How {material.id} wears against this mating surface ({shaft_material}) is not known."
    remedy: "Use a listed shaft material, or test the pair."
    source: {doc: ks-2019, at: "6.1, table 24"}
    cites: surface.source
    examples: {fires: [{shaft_material: tungsten_carbide}], quiet: [{material: DU, shaft_material: tungsten_carbide}]}

  - id: surface.coating-thickness
    when: known(surface.coating_mm) and not known(shaft_coating_mm)
    then: advice
    beside_verdict: true
    say: "The life factor needs a coating of at least {surface.coating_mm}."
    remedy: "Put that on the drawing. Tolerance and roughness apply after coating."
    source: {doc: ks-2019, at: "6.1, table 24"}
    also: [{doc: ggb-du, at: "7.2"}]
    cites: surface.source
    examples: {fires: [{shaft_material: hard_chrome}], quiet: [{shaft_material: hard_chrome, shaft_coating_mm: 0.02}]}

  - id: surface.coating-too-thin
    when: shaft_coating_mm < surface.coating_mm
    then: caution
    say: >-
      A coating of {shaft_coating_mm} is thinner than the {surface.coating_mm} that the life factor needs, so the life
      shown may not be reached.
    remedy: "Coat it thicker."
    source: {doc: ks-2019, at: "6.1, table 24"}
    cites: surface.source
    examples:
      fires: [{shaft_material: hard_chrome, shaft_coating_mm: 0.012}]
      quiet: [{shaft_material: hard_chrome, shaft_coating_mm: 0.013}]

  - id: surface.turned
    construction: metal_polymer
    when: shaft_finish in ["turned", "rolled"] and motion != "static"
    then: caution
    say: "Turning leaves a helical groove that wears the lining, whatever the roughness."
    remedy: "Use a ground or drawn surface, cleaned of grit."
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "3.6"}}
    also: [{doc: tpi-211, at: "p. 20"}]
    examples: {fires: [{shaft_finish: turned}], quiet: [{shaft_finish: ground}]}

  - id: surface.cast-too-rough
    construction: metal_polymer
    when: >-
      shaft_material in ["cast_iron", "ductile_iron"] and motion != "static" and (rz_um > figure.rz_cast_um or
      surface.too_rough_if_cast)
    then: caution
    say: "Cast iron has an open surface and needs a finer finish than Rz {rz_um} (Ra {ra_um})."
    remedy: >-
      Finish it to Rz {figure.rz_cast_um} or finer; Ra {figure.du_ra_cast_um} meets the strictest maker's demand.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 7"}}
    also: [{doc: tpi-211, at: "p. 20"}]
    examples:
      fires:
        - {shaft_material: ductile_iron, shaft_rz_um: 2.1}
        - {material: DU, shaft_material: cast_iron, shaft_ra_um: 0.31}
      quiet:
        - {shaft_material: ductile_iron, shaft_rz_um: 2}
        - {material: DU, shaft_material: cast_iron, shaft_ra_um: 0.3}

  - id: surface.cast-direction
    when: shaft_material in ["cast_iron", "ductile_iron"] and motion == "rotating"
    then: advice
    say: "A cast shaft wears the lining more when it runs against the way it was ground."
    remedy: "Let it turn the same way as the grinding wheel did."
    source: {doc: ks-2019, at: "8.2"}
    also: [{doc: ina-706, at: "p. 21"}]
    examples: {fires: [{shaft_material: cast_iron}], quiet: [{}]}
