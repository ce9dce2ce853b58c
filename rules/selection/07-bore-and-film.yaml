format: 1
topic: bore
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  can_float: {kind: flag, default: false, about: The conditions for GGB's film criterion hold}
  film: {kind: flag, default: false, about: A full fluid film carries the load}
  film_needed: {kind: flag, default: false, about: The duty is beyond the dry limits and works only on that film}
  film.mixed_max_mpa:
    kind: number
    unit: MPa
    default: 10
    about: "Up to this load, DU in oil counts as in mixed friction. GGB's chart of the regimes ends there"
  film.crawl_m_s:
    kind: number
    unit: m/s
    default: 0.05
    about: "…and only above this speed. Our figure, as the chart's lines are lost"
  film.mixed:
    kind: flag
    default: false
    about: "It turns steadily in oil with no film shown, and its maker rates it for that"
rules:
  - id: bore.not-machinable
    construction: metal_polymer
    when: machinable_bore and not material.machinable and not material.can_be_bored
    then: exclude
    say: "{material.id} has no machining allowance; cutting its lining costs much or all of its life."
    remedy: "Use a lubricated material with an allowance ({materials.machinable}), or size a dry bush with a mandrel."
    source: {doc: ks-2019, at: "ch. 5"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 8"}}
    also: [{doc: hg-1, at: "p. 302"}]
    examples: {fires: [{machinable_bore: true}], quiet: [{material: P22, machinable_bore: true}]}

  - id: bore.machinable
    when: machinable_bore and material.machinable
    then: benefit
    sets: {special_needed: true}
    say: "Has {figure.machining_allowance_mm} to machine away, for a close clearance or to correct alignment."
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{material: P202, machinable_bore: true}], quiet: [{material: P202}]}

  - id: bore.must-be-machined
    when: material.machinable and not machinable_bore
    then: caution
    say: "{material.id} is not ready to fit: its lining is oversize."
    remedy: "Machine it after mounting, or use a ready-to-fit material."
    source: {doc: ks-2019, at: "5.2.1, table 16"}
    examples: {fires: [{material: P22}], quiet: [{material: P22, machinable_bore: true}]}

  - id: film.possible
    when: >-
      running in ["lubricant", "water", "other_liquid"] and motion == "rotating" and load_kind == "steady" and duty ==
      "continuous" and known(material.v_film_m_s) and not material.pockets and not fluid.frozen
    sets: {can_float: true}
    source: {doc: ggb-du, at: "5.4"}
    also: [{doc: ks-2019, at: "4.2.3"}]
    examples:
      fires:
        - {lubrication: oil}
        - {lubrication: process_fluid, medium: water}
        - {lubrication: process_fluid, medium: acetone}
      quiet:
        - {material: P20, lubrication: oil}
        - {lubrication: oil, load_kind: pulsating}
        - {material: SKF-PTFE, lubrication: oil}

  - id: film.smooth-bore
    when: can_float and material.runs == "greased" and known(fluid.viscosity_cp)
    then: benefit
    sets: {special_needed: true}
    say: "The smooth bore lets a fluid film build up."
    source: {doc: ks-2019, at: "4.2.3"}
    also: [{doc: ina-706, at: "p. 47"}]
    voided_by: [film.mixed-friction]
    examples: {fires: [{material: P23, oil: ISO VG 46}], quiet: [{material: P20, oil: ISO VG 46}]}

  - id: film.pockets
    when: material.pockets and running == "lubricant" and motion == "rotating"
    then: advice
    say: "The pockets of {material.id} keep a full film from forming."
    remedy: "For hydrodynamic running use a smooth bore: {materials.smooth_greased}."
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P20, lubrication: oil}], quiet: [{material: P23, lubrication: oil}]}

  - id: film.mixed-friction
    when: p_mpa > film.p_mpa
    then: advice
    beside_verdict: true
    say: "No full film forms: at {fluid.viscosity_cp} it carries {film.p_mpa} of the {p_mpa}."
    source: {doc: ggb-du, at: "5.2, formula 5.2.1"}
    examples: {fires: [{oil: ISO VG 46, radial_load_n: 3000}], quiet: [{oil: ISO VG 46}]}

  - id: film.beyond-dry-limits
    when: film.mixed and (pv > material.pv_max or v_m_s > material.v_max_m_s) and pv <= limit.pv
    then: caution
    not_known: true
    sets: {rank.wants_width: true}
    also: [{doc: ggb-du-page, at: "oil lubricated"}]
    say: >-
      At {v_m_s} and a pv of {pv} it is past its dry limits, but within the {limit.pv} that GGB gives in oil. In mixed
      friction pU no longer governs, so the life is not known.
    remedy: "Secure the oil supply, and test it or ask GGB."
    source: {doc: ggb-du, at: "5.4"}
    examples:
      fires:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 3000}
        - {material: DU, lubrication: oil, viscosity_cp: 0.1, radial_load_n: 100, speed_rpm: 3000}
      quiet:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 1000}
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 4000}

  - id: film.viscosity-estimated
    when: can_float and fluid.estimated
    then: assumption
    field: viscosity_cp
    value: fluid.viscosity_cp
    say: >-
      The viscosity is {fluid.viscosity_cp}, estimated by ASTM D341 for a viscosity index of
      {figure.oil_viscosity_index}.
    source: {doc: astm-d341, at: D341}
    examples:
      fires: [{oil: ISO VG 220}, {oil: ISO VG 46, temperature_c: -5}]
      quiet: [{oil: ISO VG 46}]

  - id: film.viscosity-not-known
    when: can_float and face == "radial" and not known(fluid.viscosity_cp)
    then: advice
    not_known: true
    beside_verdict: true
    say: "Whether a full film forms is not known, because the viscosity of this fluid at this temperature is missing."
    remedy: "Give the viscosity, or an oil such as ISO VG 46."
    source: {doc: ggb-du, at: "5.4, table 9"}
    voided_by: [limits.only-viscosity-missing]
    examples: {fires: [{lubrication: oil}], quiet: [{lubrication: oil, viscosity_cp: 30}]}

  - id: film.too-fast
    when: film and v_m_s > limit.v_m_s
    then: exclude
    say: >-
      {v_m_s} is over the {limit.v_m_s} up to which the catalogue covers {material.id} on a film; cavitation and erosion
      threaten.
    remedy: "Lower the speed, or have the maker calculate the bearing."
    source: {doc: ks-2019, at: "5.1.1"}
    source_for: {P2: {doc: ks-2019, at: "5.2.1, table 19"}, DU: {doc: ggb-du, at: "5.4, fig. 21"}}
    also: [{doc: tpi-211, at: "p. 38"}]
    examples: {fires: [{oil: ISO VG 46, speed_rpm: 2870}], quiet: [{oil: ISO VG 46, speed_rpm: 2860}]}

  - id: film.beyond-chart
    when: film_needed and p_mpa > figure.film_chart_mpa
    then: caution
    inferred: true
    not_known: true
    sets: {rank.wants_width: true}
    say: "{p_mpa} is beyond GGB's lubrication chart, which ends at {figure.film_chart_mpa}. Heat and wear can be high."
    remedy: "Have the maker calculate the bearing."
    source: {doc: ggb-du, at: "5.4, fig. 21"}
    examples:
      fires: [{oil: ISO VG 150, speed_rpm: 1000, radial_load_n: 4001}]
      quiet: [{oil: ISO VG 150, speed_rpm: 1000, radial_load_n: 4000}]

  - id: film.cavitation
    when: film and figure.cavitation_m_s < v_m_s <= limit.v_m_s
    then: caution
    inferred: true
    say: >-
      Above {figure.cavitation_m_s}, the speed that KS names for P1, cavitation and erosion can hollow out the lining.
    remedy: "Keep grooves and holes out of the loaded film, and use a thicker fluid."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{material: DU, oil: ISO VG 46, speed_rpm: 2870}]
      quiet: [{material: DU, oil: ISO VG 46, speed_rpm: 2860}]

  - id: film.relied-on
    when: can_float and p_mpa <= film.p_mpa and (pv > material.pv_max or v_m_s > material.v_max_m_s)
    sets: {film_needed: true}
    then: caution
    say: >-
      At {v_m_s} and a pv of {pv} the bearing works only on its film. The criterion is GGB's and needs ample clearance
      and flow.
    remedy: "Secure a clean supply, keep starts under load few, and have the maker calculate it."
    source: {doc: ggb-du, at: "5.4"}
    also: [{doc: ina-706, at: "p. 40"}]
    examples:
      fires:
        - {oil: ISO VG 46, speed_rpm: 1500, radial_load_n: 1000}
        - {oil: ISO VG 46, speed_rpm: 2500, radial_load_n: 100}
      quiet: [{oil: ISO VG 46}]

  - id: film.lost-when-warm
    when: film_needed and (not known(film.warm_p_mpa) or p_mpa > film.warm_p_mpa)
    then: caution
    sets: {rank.wants_width: true}
    say: >-
      The film may break down if the fluid runs {figure.film_warming_k} warmer than {temperature_c}, as GGB says to
      assume when only the ambient is known.
    remedy: "Give the viscosity in operation, or use a thicker oil."
    source: {doc: ggb-du, at: "5.4"}
    examples:
      fires: [{oil: ISO VG 46, speed_rpm: 1000, radial_load_n: 3000}]
      quiet: [{oil: ISO VG 46, speed_rpm: 1000, radial_load_n: 1000}]

  - id: film.finish
    when: film_needed and ra_um > figure.du_ra_film_um
    then: caution
    say: >-
      A film needs a finer shaft than Ra {ra_um}: GGB asks for {figure.du_ra_film_um} or less, KS for an Rz below the
      film's thickness.
    remedy: "Finish it finer; for the highest loads and speeds, to Ra {figure.du_ra_extreme_um}."
    source: {doc: ggb-du, at: "5.6"}
    also: [{doc: ks-2019, at: "8.2"}]
    examples:
      fires: [{oil: ISO VG 46, speed_rpm: 2500, shaft_ra_um: 0.21}]
      quiet: [{oil: ISO VG 46, speed_rpm: 2500, shaft_ra_um: 0.2}]

  - id: film.finer-is-better
    when: film and not film_needed and ra_um > figure.du_ra_film_um
    then: advice
    beside_verdict: true
    say: "At Ra {ra_um} the shaft's peaks can pierce the film."
    remedy: "To gain from the film, finish it to Ra {figure.du_ra_film_um} or finer."
    source: {doc: ggb-du, at: "5.6"}
    examples: {fires: [{oil: ISO VG 46, shaft_ra_um: 0.21}], quiet: [{oil: ISO VG 46, shaft_ra_um: 0.2}]}
