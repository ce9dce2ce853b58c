format: 1
topic: lubrication
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: lubrication.du-starved
    when: running == "lubricant"
    then: benefit
    say: "Copes with starts under load, splash and oil mist."
    source: {doc: ggb-du, at: "5.3"}
    voided_by: [fluid.frozen, fluid.may-freeze, film.relied-on, film.beyond-dry-limits]
    examples:
      fires: [{lubrication: oil}]
      quiet: [{}]

  - id: lubrication.du-steady-supply
    when: condition == "lubricant" and motion != "static"
    then: advice
    beside_verdict: true
    say: "The life assumes that it always runs in the lubricant; dry spells add wear."
    remedy: "With only splash or mist, calculate it dry."
    source: {doc: ggb-du, at: "3.6, table 6"}
    examples:
      fires: [{lubrication: oil}]
      quiet: [{}]

  - id: grease.on-du
    when: running == "grease"
    then: caution
    sets: {rank.only_tolerates: true}
    say: "GGB does not normally recommend grease on {material.id}; the life is that of dry running."
    remedy: "Run it dry, or regrease regularly. Avoid fast reversing motion, which erodes the greased lining."
    source: {doc: ggb-du, at: "5.8"}
    voids: [life.met]
    examples:
      fires: [{lubrication: grease_once}]
      quiet: [{}]

  - id: grease.pulsating-on-du
    when: running == "grease" and load_kind != "steady"
    then: exclude
    say: "Greased {material.id} must not see a pulsating load."
    remedy: "Run it dry, or use P20 or P200."
    source: {doc: ggb-du, at: "5.8"}
    examples:
      fires: [{lubrication: grease_regular, load_kind: pulsating}]
      quiet: [{load_kind: pulsating}]

  - id: grease.ep-on-du
    when: >-
      (grease_mos2_percent > 0 or "mos2" in grease_additives or "graphite" in grease_additives or "ep" in
      grease_additives)
    then: caution
    say: "EP additives such as graphite or MoS₂ wear the lining of {material.id}."
    remedy: "Use a grease without them."
    source: {doc: ggb-du, at: "5.8"}
    voids: [life.met]
    examples:
      fires:
        - {grease_mos2_percent: 0.1}
        - {grease_additives: [mos2]}
        - {grease_additives: [graphite]}
        - {grease_additives: [ep]}
      quiet: [{lubrication: grease_once, grease_mos2_percent: 0}]

  - id: film.du-supply
    topic: bore
    when: running in ["lubricant", "water", "other_liquid"] and motion != "static" and face == "radial"
    then: advice
    say: >-
      In a liquid, a shaft {figure.du_flow_percent} smaller improves the flow, above all at high speed, and Ra
      {figure.du_ra_film_um} or finer is best.
    remedy: "A plain oil hole usually does. Keep it, any groove and the butt joint out of the load zone."
    source: {doc: ggb-du, at: "5.5"}
    also: [{doc: ggb-du, at: "5.7"}]
    examples:
      fires: [{lubrication: oil}, {oil: petrol}, {lubrication: process_fluid, medium: water}]
      quiet: [{}]
