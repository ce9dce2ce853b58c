format: 1
topic: lubrication
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  running:
    kind: choice
    options: [dry, grease, lubricant, water, other_liquid, wet_dry]
    default: dry
    about: What is between the sliding faces
  condition:
    kind: choice
    options: [normal, poor, very_poor, intermittent, grease, lubricant, water, other_liquid, wet_dry]
    about: The row of the makers' tables of operating conditions
  fluid.frozen: {kind: flag, default: false, about: "At its running temperature the liquid is taken to be solid"}
  fluid.stiff_c:
    kind: number
    unit: °C
    default: -15
    about: "From here down the liquid may not flow. Our figure: a usual pour point"
  fluid.solid_c: {kind: number, unit: °C, default: -30, about: "Below this it earns no credit. Our figure"}
first_match:
  - about: What is between the sliding faces
    rows:
      - id: running.wet-dry
        when: lubrication == "wet_dry" or (lubrication == "process_fluid" and medium.water and medium.gas)
        sets: {running: wet_dry}
        inferred: true  # steam condenses and dries off in turn
        source: {doc: ina-706, at: "p. 11, table 3"}
        examples:
          fires: [{lubrication: wet_dry}, {lubrication: process_fluid, medium: steam}]
          quiet: [{medium: steam}]

      - id: running.water
        when: >-
          (lubrication == "process_fluid" and medium.water and not medium.gas) or (lubrication == "oil" and oil.water)
        sets: {running: water}
        source: {doc: ina-706, at: "p. 11, table 3"}
        examples: {fires: [{lubrication: process_fluid, medium: seawater}, {oil: emulsion}], quiet: [{medium: water}]}

      - id: running.lubricant
        when: >-
          (lubrication == "oil" and (oil.lubricant or (not known(oil.id) and not oil.watery))) or (lubrication ==
          "process_fluid" and medium.lubricant and not medium.diluted)
        sets: {running: lubricant}
        source: {doc: ggb-du, at: "5.1"}
        examples:
          fires: [{lubrication: oil}, {oil: Special 32}, {lubrication: process_fluid, medium: diesel}]
          quiet:
            - {medium: diesel}
            - {oil: petrol}
            - {oil: water-based coolant}
            - {lubrication: process_fluid, medium: oil, medium_percent: 5}

      - id: running.other-liquid
        when: lubrication in ["process_fluid", "oil"] and not medium.gas
        sets: {running: other_liquid}
        source: {doc: ggb-du, at: "3.6, table 6"}
        examples:
          fires: [{lubrication: process_fluid, medium: acetone}, {oil: petrol}]
          quiet: [{lubrication: process_fluid, medium: air}]

      - id: running.grease
        when: lubrication in ["grease_once", "grease_regular"]
        sets: {running: grease}
        source: {doc: ks-2019, at: "ch. 3"}
        examples: {fires: [{lubrication: grease_once}], quiet: [{}]}

  - about: Which row of the makers' tables of operating conditions applies
    rows:
      - id: fluid.too-hot-for-credit
        when: >-
          method.has_multipliers and motion != "static" and ((running == "water" and temperature_c >
          figure.water_boils_c) or (running == "lubricant" and temperature_c > figure.oil_credit_max_c))
        then: caution
        sets: {condition: "{heat_dissipation}"}
        say: "At {temperature_c} the liquid boils or breaks down, so the life takes no credit for it."
        remedy: "Cool it, or test the bearing in it."
        source: {doc: ggb-du, at: "3.6, table 6"}
        examples:
          fires:
            - {lubrication: process_fluid, medium: water, temperature_c: 101}
            - {lubrication: oil, temperature_c: 151}
          quiet:
            - {lubrication: process_fluid, medium: water, temperature_c: 100}
            - {lubrication: oil, temperature_c: 150}

      - id: fluid.solid
        when: running in ["lubricant", "water", "other_liquid"] and temperature_c < fluid.solid_c
        sets: {fluid.frozen: true, condition: "{heat_dissipation}"}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires:
            - {lubrication: oil, temperature_c: -31}
            - {lubrication: process_fluid, medium: water, temperature_c: -1}
            - {oil: petrol, temperature_c: -31}
          quiet: [{lubrication: oil, temperature_c: -30}, {temperature_c: -31}]

      - id: condition.intermittent
        when: running == "dry" and duty == "intermittent" and heat_dissipation == "normal"
        sets: {condition: intermittent}
        source: {doc: ggb-du, at: "3.6, table 6"}
        also: [{doc: ina-706, at: "p. 11, table 3"}]
        examples: {fires: [{duty: intermittent}], quiet: [{duty: intermittent, heat_dissipation: poor}]}

      - id: condition.greased-p1
        when: running == "grease" and method.has_multipliers
        sets: {condition: grease}
        source: {doc: ina-706, at: "p. 11, table 3"}
        examples: {fires: [{lubrication: grease_regular}], quiet: [{material: DU, lubrication: grease_regular}]}

      - id: condition.by-liquid
        when: running not in ["dry", "grease"]
        sets: {condition: "{running}"}
        source: {doc: ggb-du, at: "3.6, table 6"}
        examples: {fires: [{lubrication: oil}], quiet: [{}]}

      - id: condition.by-cooling
        when: running in ["dry", "grease"]  # GGB has no row for grease, so it earns DU no credit
        sets: {condition: "{heat_dissipation}"}
        source: {doc: ggb-du, at: "3.6, table 6"}
        examples: {fires: [{}], quiet: [{lubrication: oil}]}

rules:
  - id: fluid.freezes-like-water
    when: running == "water" or (running == "other_liquid" and (medium.holds_water or medium.may_hold_water))
    sets: {fluid.stiff_c: 0, fluid.solid_c: 0}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {lubrication: process_fluid, medium: water}
        - {lubrication: process_fluid, medium: glycol, medium_percent: 50}
        - {lubrication: process_fluid, medium: beer}
      quiet: [{lubrication: process_fluid, medium: acetone}, {lubrication: oil}]

  - id: fluid.frozen
    when: fluid.frozen and motion != "static"
    then: caution
    not_known: true
    say: >-
      At {temperature_c} the liquid may well be frozen, so it earns no credit. What that does to the lining is not
      known.
    remedy: "Run the bearing dry, or use a liquid that still flows at this temperature."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{lubrication: oil, temperature_c: -150}]
      quiet: [{lubrication: oil}]

  - id: fluid.may-freeze
    when: >-
      running in ["lubricant", "water", "other_liquid"] and coldest_c <= fluid.stiff_c and not fluid.frozen and motion
      != "static"
    then: caution
    say: "At {coldest_c} the liquid may freeze or stop flowing. The life holds only while it flows."
    remedy: "Check its freezing or pour point, or warm it before starting."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {lubrication: oil, min_temperature_c: -15}
        - {lubrication: process_fluid, medium: water, min_temperature_c: 0}
        - {oil: petrol, temperature_c: -20}
      quiet: [{lubrication: oil, min_temperature_c: -14}, {lubrication: oil, temperature_c: -31}]

  - id: lubrication.p2-runs-dry
    when: material.runs == "greased" and (running in ["dry", "wet_dry"] or (fluid.frozen and motion != "static"))
    then: exclude
    in_question: if_nothing_fits
    say: "{material.id} needs grease or a liquid at all times."
    remedy: "Grease the bearing, or use a dry-running material."
    source: {doc: ks-2019, at: "4.2.3"}
    also:
      - {doc: ina-706, at: "p. 46"}
      - {doc: ks-2019, at: "ch. 5"}
      - {doc: tpi-211, at: "p. 56"}
      - {doc: skf-11004, at: "p. 25"}
    examples:
      fires:
        - {material: P20}
        - {material: P200, lubrication: wet_dry}
        - {material: P20, lubrication: oil, temperature_c: -35}
      quiet: [{material: P20, lubrication: grease_once}]

  - id: lubrication.maintenance-free
    when: material.runs == "dry" and running == "dry" and motion != "static"
    then: benefit
    say: "Runs dry and needs no maintenance."
    source: {doc: ks-2019, at: "4.1.3"}
    also:
      - {doc: ggb-du, at: "1.2"}
      - {doc: ggb-du, at: "2.2"}
      - {doc: ina-706, at: "p. 36"}
      - {doc: tpi-211, at: "p. 38"}
      - {doc: skf-11004, at: "p. 7"}
    voided_by:
      [limits.micro-motion, surface.corrodes, lubrication.dry-among-liquid, media.dirt, life.short,
       fit.negative-clearance, fit.binds-when-hot, fit.misaligned]
    examples: {fires: [{}], quiet: [{lubrication: oil}]}

  - id: lubrication.wet-dry
    construction: metal_polymer
    when: material.runs == "dry" and running == "wet_dry" and motion != "static"
    then: caution
    say: "Running wet and dry in turn wears {material.id} fastest; a life figure allows for it."
    remedy: "Keep the bearing either sealed and dry, or always flooded."
    source: {doc: ks-2019, at: "6.1, table 25"}
    also: [{doc: ggb-du, at: "5.3"}, {doc: tpi-211, at: "p. 9"}]
    examples: {fires: [{lubrication: wet_dry}], quiet: [{lubrication: process_fluid, medium: water}]}

  - id: lubrication.dry-among-liquid
    construction: metal_polymer
    when: >-
      material.runs == "dry" and running == "dry" and motion != "static" and known(medium) and (medium.holds_water or
      medium.liquid)
    then: caution
    say: >-
      The life holds only while {medium.name} stays out of the bearing. Getting wet now and then cuts it to a fraction.
    remedy: "Seal the bearing, or give the lubrication as “wet and dry in turn” or “runs in the medium”."
    source: {doc: ina-706, at: "p. 11, table 3"}
    also: [{doc: ggb-du, at: "ch. 5"}, {doc: tpi-211, at: "p. 9"}]
    examples:
      fires: [{medium: water}, {medium: mineral_oil}, {medium: steam}]
      quiet: [{medium: water, lubrication: process_fluid}, {medium: air}]

  - id: lubrication.fluid-not-named
    when: lubrication == "process_fluid" and not known(medium)
    then: caution
    not_known: true
    say: "The fluid is not named, so it is not known whether it attacks the bearing."
    remedy: "Name it as the medium."
    source: {doc: ina-706, at: "p. 39"}
    also: [{doc: ggb-du, at: "5.1"}]
    examples: {fires: [{lubrication: process_fluid}], quiet: [{lubrication: process_fluid, medium: water}]}

  - id: lubrication.p2-in-thin-liquid
    when: material.runs == "greased" and running in ["water", "other_liquid"] and motion != "static"
    then: caution
    not_known: true
    sets: {rank.only_tolerates: true}
    say: "{material.id} may run in a liquid, but how well liquids other than oil lubricate it is not known."
    remedy: "Test it, or use a dry-running material, which forgives poor lubrication."
    source: {doc: ina-706, at: "p. 46"}
    examples:
      fires: [{material: P20, lubrication: process_fluid, medium: water}]
      quiet: [{material: P20, lubrication: oil}]

  - id: lubrication.steady-oil-supply
    when: method.has_multipliers and condition == "lubricant" and motion != "static"
    then: advice
    beside_verdict: true
    say: "The gain in life needs a steady supply. A few drops of oil hinder running-in and form a paste."
    remedy: "Flood the bearing or leave it dry; never oil it once."
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{lubrication: oil}], quiet: [{}]}

  - id: lubrication.short-runs
    when: condition == "intermittent" and method.credits_pauses and motion != "static"
    then: advice
    beside_verdict: true
    say: "The life is doubled for pauses. That needs runs of under two minutes, with longer rests between them."
    remedy: "For longer runs, choose continuous duty."
    source: {doc: ggb-du, at: "3.6, table 6"}
    examples: {fires: [{duty: intermittent}], quiet: [{}]}

  - id: lubrication.without-pauses
    when: life.continuous_hours < life.hours
    then: advice
    beside_verdict: true
    also: [{doc: ggb-du, at: "3.6, table 6"}, {doc: tpi-211, at: "p. 9"}]
    say: "With longer runs it lasts {life.continuous_hours}."
    source: {doc: ks-2019, at: "6.1, table 25"}
    examples:
      fires: [{duty: intermittent}, {material: DU, duty: intermittent, speed_rpm: 500}]
      quiet: [{}, {duty: intermittent, motion: static, material: DU, load_cycles_per_min: 600}]
