# What `check` found, and the hours run, as evidence. Each finding that a rule names is shown beside it.
format: 1
topic: diagnosis
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  life_reached_share:
    kind: number
    default: 0.7
    about: "Our figure: from this share of the calculated life, the life counts as reached"
  life_missed_share:
    kind: number
    default: 0.25
    about: "Our figure: below this share, plain wear does not explain a failure"
rules:
  - id: evidence.over-limit
    when: >-
      "limits.load" in findings or "limits.speed" in findings or "limits.pv" in findings or "limits.in-oil" in findings
      or "limits.too-hot" in findings or "limits.peak-too-hot" in findings or "limits.du-condition-too-hot" in findings
      or "limits.stroke" in findings or "life.overload" in findings or "schaeffler.static-rating" in findings
    then: supports
    causes: [overload]
    weight: telling
    say: "The duty is beyond this part's limits."
    source: {doc: ks-2019, at: "4.1.4"}
    examples: {fires: [{radial_load_n: 9000}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.forbidden-grease
    when: >-
      "grease.once-on-p1" in findings or "grease.regular-on-p1" in findings or "grease.solids-on-p1" in findings or
      "grease.on-du" in findings or "schaeffler.greased-once" in findings or "schaeffler.regreased" in findings or
      "schaeffler.solids-on-e40" in findings or "skf.greased-once" in findings
    then: supports
    causes: [paste_formation]
    weight: telling
    say: "A dry-running material was greased."
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{material: P10, lubrication: grease_once}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.p2-ran-dry
    when: >-
      "lubrication.p2-runs-dry" in findings
    then: supports
    causes: [lubricant_starvation]
    weight: telling
    say: "A material that needs lubricant ran without it."
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P20, lubrication: dry}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.poor-grease-supply
    when: >-
      "grease.no-pockets" in findings or "grease.too-much-mos2" in findings or "limits.p2-warm" in findings or
      "film.lost-when-warm" in findings or "skf.grease-when-warm" in findings or "skf.solids" in findings
    then: supports
    causes: [lubricant_starvation]
    weight: usual
    say: "The lubricant did not suit the duty."
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P23, lubrication: grease_once}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.no-clearance
    when: >-
      "fit.negative-clearance" in findings or "fit.binds-when-hot" in findings or "fit.plating" in findings
    then: supports
    causes: [too_little_clearance]
    weight: telling
    say: "The calculated clearance can vanish."
    source: {doc: ks-2019, at: "8.3"}
    examples: {fires: [{radial_load_n: 300, temperature_c: 200}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.weak-seat
    when: >-
      "fit.loose" in findings or "fit.hot-housing-lets-go" in findings or "fit.housing-not-covered" in findings
    then: supports
    causes: [loose_fit]
    weight: usual
    say: "The calculated press fit is weak."
    source: {doc: ks-2019, at: "8.3, table 35"}
    examples: {fires: [{radial_load_n: 300, housing_tolerance: H9}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.hot-oil
    when: '"fit.swells" in findings or "schaeffler.swells" in findings'
    then: supports
    causes: [swelling]
    weight: telling
    say: "It ran in a liquid hot enough to swell the lining."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{material: P10, lubrication: oil, temperature_c: 130}]
      quiet: [{radial_load_n: 300, symptoms: [play]}]

  - id: evidence.attacking-medium
    when: >-
      "media.not-recommended" in findings or "media.p14-in-water" in findings or "media.attacks-bronze" in findings
      or "ph.outside-limits" in findings
    then: supports
    causes: [chemical_attack]
    weight: telling
    say: "The material does not resist the medium."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{material: P14, medium: water}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.doubtful-medium
    when: >-
      "media.not-known" in findings or "media.hotter-than-tabled" in findings
      or "media.other-concentration" in findings or "ph.older-edition" in findings
      or "corrosion.tin-plated-back" in findings
    then: supports
    causes: [chemical_attack]
    weight: hint
    say: "The material's resistance to the medium is in doubt."
    source: {doc: ggb-du, at: "5.1"}
    examples: {fires: [{material: P10, ph: 4}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.galvanic-pair
    when: >-
      "corrosion.bronze-in-aluminium" in findings
    then: supports
    causes: [contact_corrosion]
    weight: telling
    say: "A bronze back sat in aluminium."
    source: {doc: ggb-du, at: "2.5"}
    examples: {fires: [{material: DU-B, housing_material: aluminium}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.wet-and-dry
    when: >-
      "lubrication.wet-dry" in findings
    then: supports
    causes: [wet_dry_wear]
    weight: telling
    say: "It ran wet and dry in turn."
    source: {doc: ks-2019, at: "6.1, table 25"}
    examples:
      fires: [{material: P10, speed_rpm: 10, lubrication: wet_dry}]
      quiet: [{radial_load_n: 300, symptoms: [play]}]

  - id: evidence.dirt
    when: dirt
    then: supports
    causes: [dirt_abrasion]
    weight: usual
    say: "It ran in dirt."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{dirt: true}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.short-travel
    when: >-
      "limits.micro-motion" in findings
    then: supports
    causes: [micro_motion]
    weight: telling
    say: "The movement is very short."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{material: P10, swing_deg: 2, cycles_per_min: 60}]
      quiet: [{radial_load_n: 300, symptoms: [play]}]

  - id: evidence.fast-film
    when: >-
      "film.cavitation" in findings or "film.too-fast" in findings
    then: supports
    causes: [cavitation, erosion]
    weight: telling
    say: "It ran on a film at a speed that risks this."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{oil: ISO VG 46, speed_rpm: 4000, radial_load_n: 300}]
      quiet: [{radial_load_n: 300, symptoms: [play]}]

  - id: evidence.out-of-line
    when: >-
      "fit.misaligned" in findings or "fit.misaligned-machinable" in findings or "joint.tilted" in findings
    then: supports
    causes: [edge_loading]
    weight: telling
    say: "The misalignment is over the limit."
    source: {doc: ks-2019, at: "8.2"}
    examples: {fires: [{material: P10, misalignment_mm: 0.1}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.reworked
    when: >-
      "sizing.costs-life" in findings or "sizing.too-much" in findings or "sizing.not-for-p2" in findings
      or "bore.not-machinable" in findings
    then: supports
    causes: [machining_damage]
    weight: usual
    say: "The bore was reworked at a cost in life."
    source: {doc: ks-2019, at: "ch. 9, table 37"}
    examples: {fires: [{material: P10, sizing_mm: 0.06}], quiet: [{radial_load_n: 300, symptoms: [play]}]}

  - id: evidence.fatigue-expected
    when: >-
      "fatigue.limits-life" in findings or "fatigue.rotating-bush" in findings
    then: supports
    causes: [fatigue]
    weight: telling
    say: "By calculation, fatigue ends the life before wear does."
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples:
      fires: [{part: 3030DU, radial_load_n: 25000, speed_rpm: 15, load_cycles_per_min: 60}]
      quiet: [{radial_load_n: 300, symptoms: [play]}]

  - id: evidence.rough-finish
    when: rz_um > figure.rz_accepted_um or shaft_finish in ["turned", "rolled"]
    then: supports
    causes: [rough_shaft]
    weight: telling
    say: "The shaft is turned, or rougher than Rz {figure.rz_accepted_um}."
    source: {doc: ks-2019, at: "8.2"}
    examples:
      fires:
        - {shaft_rz_um: 3.1, symptoms: [play]}
        - {shaft_finish: turned, symptoms: [play]}
        - {shaft_finish: rolled, symptoms: [play]}
      quiet: [{shaft_rz_um: 3, symptoms: [play]}]

  - id: evidence.mirror-finish
    when: rz_um < figure.rz_best_min_um and running in ["dry", "grease"]
    then: supports
    causes: [smooth_shaft]
    weight: telling
    say: "Rz {rz_um} is below the {figure.rz_best_min_um} that a film needs."
    source: {doc: ks-2019, at: "4.1.4"}
    examples:
      fires:
        - {shaft_rz_um: 0.79, symptoms: [squeal]}
        - {shaft_rz_um: 0.79, lubrication: grease_once, symptoms: [squeal]}
      quiet: [{shaft_rz_um: 0.8, symptoms: [squeal]}]

  - id: evidence.unprotected-shaft
    when: '"surface.corrodes" in findings and "shaft_material" in stated'
    then: supports
    causes: [shaft_corrosion]
    say: "A bare steel shaft ran in the wet."
    source: {doc: ina-706, at: "p. 39"}
    examples:
      fires: [{shaft_material: steel, medium: water, symptoms: [play]}]
      quiet: [{medium: water, symptoms: [play]}]

  - id: evidence.changing-load
    when: load_kind != "steady" or shock_loads
    then: supports
    causes: [fatigue]
    say: "The load pulsates or comes in shocks."
    source: {doc: ks-2019, at: "4.1.4"}
    examples:
      fires: [{load_kind: pulsating, symptoms: [play]}, {shock_loads: true, symptoms: [play]}]
      quiet: [{symptoms: [play]}]

  - id: evidence.life-reached
    when: life_used >= life_reached_share and life.limited_by == "wear"
    then: supports
    causes: [end_of_life]
    weight: telling
    say: "It ran {hours_run}; its calculated life is {life.hours}."
    source: {doc: ks-2019, at: "6.1"}
    examples:
      fires: [{radial_load_n: 300, speed_rpm: 500, hours_run: 1100}]
      quiet: [{radial_load_n: 300, speed_rpm: 500, hours_run: 500}]

  - id: evidence.life-not-reached
    when: life_used < life_missed_share
    then: contradicts
    causes: [end_of_life]
    weight: telling
    say: "It ran only {hours_run} of a calculated {life.hours}."
    source: {doc: ks-2019, at: "6.1"}
    examples:
      fires: [{radial_load_n: 300, speed_rpm: 500, hours_run: 100}]
      quiet: [{radial_load_n: 300, speed_rpm: 500, hours_run: 500}]

  - id: evidence.within-limits
    when: known(life.hours) and pv <= limit.pv and p_mpa <= limit.p_mpa
    then: contradicts
    causes: [overload]
    say: "The stated duty is within the limits: pv is {pv} of {limit.pv}."
    source: {doc: ks-2019, at: "4.1.4"}
    examples: {fires: [{radial_load_n: 300, symptoms: [burnt]}], quiet: [{radial_load_n: 9000, symptoms: [burnt]}]}

  - id: evidence.limits-broken-first
    when: p_mpa > limit.p_mpa or pv > limit.pv or v_m_s > limit.v_m_s
    then: contradicts
    causes: [end_of_life]
    weight: telling
    say: "A part run beyond its limits has no normal life to reach."
    source: {doc: ks-2019, at: "4.1.4"}
    examples:
      fires:
        - {radial_load_n: 9000, symptoms: [play]}
        - {radial_load_n: 60000, speed_rpm: 1, symptoms: [play]}
        - {radial_load_n: 10, speed_rpm: 2500, symptoms: [play]}
      quiet: [{radial_load_n: 300, symptoms: [play]}]
