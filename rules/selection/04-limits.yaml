format: 1
topic: limits
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  limit.p_mpa: {kind: number, unit: MPa, about: The specific load allowed for this kind of load}
  limit.v_m_s: {kind: number, unit: m/s, about: The sliding speed allowed}
  limit.pv: {kind: number, unit: MPa·m/s, about: "The pv allowed; unknown on a full film, where none applies"}
  high_pv:
    kind: number
    unit: MPa·m/s
    default: 0.9
    about: "A higher pv counts as a hard duty for P1. Our figure: half of P10's limit"
  micro_swing_deg:
    kind: number
    unit: "°"
    default: 5
    about: "A smaller swing counts as micro-motion. Our figure: KS gives none"
  micro_stroke_mm: {kind: number, unit: mm, default: 1, about: "The same for a stroke"}
first_match:
  - about: The limits of load, speed and pv
    rows:
      - id: film.forms
        topic: bore
        when: can_float and p_mpa <= film.p_mpa
        sets: {film: true, limit.v_m_s: "{material.v_film_m_s}", limit.pv: null}
        then: benefit
        say: >-
          By GGB's criterion a full film forms: at {fluid.viscosity_cp} it carries {film.p_mpa}, against a load of
          {p_mpa}.
        source: {doc: ggb-du, at: "5.2, formula 5.2.1"}
        voided_by:
          [fit.misaligned, fit.misaligned-machinable, fit.negative-clearance, fit.binds-when-hot]
        examples: {fires: [{oil: ISO VG 46}], quiet: [{oil: ISO VG 46, radial_load_n: 3000}]}

      - id: limit.pulsating
        when: >-
          (load_kind != "steady" and known(material.p_pulsating_mpa)) or (method.turning_load_pulsates and
          rotating_part == "bush" and face == "radial" and motion in ["rotating", "oscillating"])
        sets: {limit.p_mpa: "{material.p_pulsating_mpa}"}
        source: {doc: ks-2019, at: "4.1.4, table 1"}
        also: [{doc: ggb-du, at: "3.3, table 4"}, {doc: ggb-du, at: "3.9"}]
        source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
        examples:
          fires:
            - {load_kind: pulsating}
            - {material: DU, rotating_part: bush}
            - {material: DU, rotating_part: bush, swing_deg: 30, cycles_per_min: 10}
          quiet: [{rotating_part: bush}, {material: E40, load_kind: pulsating}]

      - id: limit.peak-counts
        when: load_kind != "steady" and not known(material.p_pulsating_mpa)
        sets: {limit.p_mpa: "{material.p_moving_mpa}"}
        source: {doc: hg-1, at: "p. 37, p. 55"}
        examples:
          fires: [{material: E40, load_kind: pulsating}]
          quiet: [{load_kind: pulsating}, {material: E40}]

      - id: film.rated-in-oil
        topic: bore
        when: >-
          can_float and known(material.pv_oil_max) and face == "radial" and running == "lubricant" and p_mpa <=
          film.mixed_max_mpa and v_m_s > film.crawl_m_s and (medium.mineral_oil or (known(oil) and not known(oil.id)))
          and p_mpa > film.p_mpa
        sets: {film.mixed: true, limit.pv: "{material.pv_oil_max}", limit.v_m_s: "{material.v_oil_m_s}"}
        also: [{doc: ggb-du, at: "5.4"}]
        source: {doc: ggb-du-page, at: "oil lubricated"}
        examples:
          fires:
            - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 3000}
            - {material: DU, oil: Special 32, viscosity_cp: 20}
          quiet:
            - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500}
            - {material: DU, oil: diesel, radial_load_n: 3000}
            - {lubrication: oil}
            - {material: DU, oil: Special 32}
            - {material: DU, oil: ISO VG 46, sliding_speed_m_s: 0.05, radial_load_n: 3000}

      - id: limit.creeping
        when: motion != "static" and v_m_s <= material.v_creeping_m_s
        sets: {limit.p_mpa: "{material.p_creeping_mpa}"}
        source: {doc: ks-2019, at: "4.1.4, table 1"}
        source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
        examples: {fires: [{stroke_mm: 13, cycles_per_min: 30}], quiet: [{stroke_mm: 13.1, cycles_per_min: 30}]}

      - id: limit.linear-speed
        when: motion == "linear" and known(material.v_linear_m_s)
        sets: {limit.v_m_s: "{material.v_linear_m_s}"}
        source: {doc: ks-2019, at: "5.2.1, table 19"}
        examples:
          fires: [{material: P20, stroke_mm: 20, cycles_per_min: 30}]
          quiet: [{stroke_mm: 20, cycles_per_min: 30}]

      - id: limit.short-spells
        when: motion != "static" and duty == "intermittent" and known(material.pv_short_max)
        sets: {limit.pv: "{material.pv_short_max}"}
        source: {doc: ggb-du, at: "3.5, table 5"}
        also: [{doc: ina-706, at: "p. 11, table 2"}]
        examples: {fires: [{duty: intermittent}], quiet: [{material: P14, duty: intermittent}]}

      - id: limit.pv-chart
        when: known(method.pv_limit)
        sets: {limit.pv: "{method.pv_limit}"}
        source: {doc: skf-11004, at: "p. 10, p. 11"}
        examples:
          fires: [{material: SKF-PTFE}]
          quiet: [{}, {material: SKF-PTFE, motion: static}]

      - id: limit.at-rest
        when: motion == "static"
        sets: {limit.p_mpa: "{material.p_static_mpa}"}
        source: {doc: ks-2019, at: "4.1.4, table 1"}
        also: [{doc: ggb-du, at: "2.4, table 2"}]
        source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
        examples: {fires: [{motion: static}], quiet: [{}]}

      - id: limit.moving
        when: motion != "static"
        sets:
          limit.p_mpa: "{material.p_moving_mpa}"
          limit.v_m_s: "{material.v_max_m_s}"
          limit.pv: "{material.pv_max}"
        source: {doc: ks-2019, at: "4.1.4, table 1"}
        also: [{doc: ggb-du, at: "3.5, table 5"}]
        source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
        examples: {fires: [{}], quiet: [{motion: static}]}

rules:
  - id: limits.load
    cites: material.source
    when: p_mpa > limit.p_mpa
    then: exclude
    sets: {rank.too_small: true}
    say: "The specific load of {p_mpa} is over the {limit.p_mpa} that {material.id} allows for this kind of load."
    remedy: "Use a wider or larger bearing, or lower the load."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}, DU: {doc: ggb-du, at: "3.3, table 4"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 7"}]
    examples: {fires: [{radial_load_n: 22401, speed_rpm: 20}], quiet: [{radial_load_n: 22400, speed_rpm: 20}]}

  - id: limits.peak-load
    cites: material.source
    when: peak.p_mpa > material.p_static_mpa
    then: exclude
    also: [{doc: ggb-du, at: "2.4, table 2"}, {doc: hg-1, at: "p. 40"}, {doc: skf-11004, at: "p. 7"}]
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    say: "The peak load makes {peak.p_mpa}, over the {material.p_static_mpa} that {material.id} allows even at rest."
    remedy: "Use a wider or larger bearing, or limit the peak."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    examples:
      fires: [{peak_load_n: 100001}]
      quiet: [{peak_load_n: 100000}]

  - id: limits.peak-at-rest
    when: limit.p_mpa < peak.p_mpa <= material.p_static_mpa
    then: advice
    beside_verdict: true
    also: [{doc: ggb-du, at: "2.4, table 2"}, {doc: hg-1, at: "p. 40"}, {doc: skf-11004, at: "p. 7"}]
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    say: "{material.id} stands the peak of {peak.p_mpa} only at rest; in this duty its limit is {limit.p_mpa}."
    remedy: "If the peak comes often or while it moves, give it as a load case."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    examples:
      fires: [{peak_load_n: 22401}, {peak_load_n: 100000}]
      quiet: [{peak_load_n: 22400}, {peak_load_n: 100001}]

  - id: limits.only-viscosity-missing
    when: >-
      can_float and face == "radial" and not known(fluid.viscosity_cp) and v_m_s <= material.v_film_m_s and (pv >
      limit.pv or v_m_s > limit.v_m_s)
    then: exclude
    not_known: true
    say: >-
      {material.id} could do this only on a full film. Whether one forms is not known, because the viscosity is missing.
    remedy: "Give the viscosity in operation, or the oil's grade, such as ISO VG 46."
    source: {doc: ggb-du, at: "5.2, formula 5.2.1"}
    examples:
      fires: [{lubrication: oil, radial_load_n: 8000}, {lubrication: oil, radial_load_n: 10, speed_rpm: 2500}]
      quiet: [{lubrication: oil}, {oil: ISO VG 46, radial_load_n: 8000}, {lubrication: oil, speed_rpm: 3000}]

  - id: limits.speed
    cites: material.source
    when: v_m_s > limit.v_m_s and not film and not film.mixed
    then: exclude
    sets: {rank.too_small: true}
    say: "The sliding speed of {v_m_s} is over the {limit.v_m_s} that {material.id} allows."
    remedy: "Lower the speed, use a smaller shaft, or run on an oil film."
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "3.4"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 7"}]
    examples:
      fires: [{material: P14, stroke_mm: 50, cycles_per_min: 601}]
      quiet: [{material: P14, stroke_mm: 50, cycles_per_min: 600}]

  - id: limits.pv
    cites: material.source
    when: pv > limit.pv and not film.mixed
    then: exclude
    sets: {rank.too_small: true}
    say: "pv is {pv}, over the {limit.pv} that {material.id} allows; the bearing would overheat."
    remedy: "Use a wider bearing, or lower load or speed."
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "3.5, table 5"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 10, p. 11"}]
    examples:
      fires: [{radial_load_n: 7201, stroke_mm: 50, cycles_per_min: 60}]
      quiet: [{radial_load_n: 7200, stroke_mm: 50, cycles_per_min: 60}]

  - id: limits.in-oil
    when: film.mixed and (pv > limit.pv or v_m_s > limit.v_m_s)
    then: exclude
    say: >-
      Without a full film, {material.id} takes a pv of {limit.pv} and {limit.v_m_s} in oil; the duty has {pv} and
      {v_m_s}.
    remedy: "Use a thicker oil or a wider bearing, or lower load or speed."
    source: {doc: ggb-du-page, at: "oil lubricated"}
    examples:
      fires:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 4000}
        - {material: DU, lubrication: oil, viscosity_cp: 0.1, radial_load_n: 100, speed_rpm: 5000}
      quiet: [{material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 3000}]

  - id: limits.too-hot
    cites: material.source
    when: temperature_c > material.t_max_c
    then: exclude
    say: "{temperature_c} is over the {material.t_max_c} that {material.id} stands."
    remedy: "Cool the bearing."
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {DU: {doc: ggb-du, at: "2.4, table 2"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 7"}]
    examples: {fires: [{temperature_c: 281}, {material: P20, temperature_c: 111}], quiet: [{temperature_c: 280}]}

  - id: limits.peak-too-hot
    cites: material.source
    when: peak_temperature_c > material.t_peak_c
    then: exclude
    say: "The peak of {peak_temperature_c} is over the {material.t_peak_c} that {material.id} stands even briefly."
    remedy: "Shield the bearing from the peak."
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "2.4, table 2"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 7"}]
    examples: {fires: [{material: P20, peak_temperature_c: 141}], quiet: [{material: P20, peak_temperature_c: 140}]}

  - id: limits.peak-briefly
    when: material.t_max_c < peak_temperature_c <= material.t_peak_c
    then: caution
    say: "{material.id} stands {peak_temperature_c} only briefly and under very little load."
    remedy: "Unload the bearing during the peak, and check that the grease stands it."
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P20, peak_temperature_c: 140}], quiet: [{material: P20, peak_temperature_c: 110}]}

  - id: limits.too-cold
    cites: material.source
    when: coldest_c < material.t_min_c
    then: exclude
    say: "{coldest_c} is below the {material.t_min_c} that {material.id} stands."
    remedy: "Use a dry-running material, which stands more cold, or warm the bearing."
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {DU: {doc: ggb-du, at: "2.4, table 2"}}
    also: [{doc: tpi-211, at: "p. 38, p. 55"}, {doc: skf-11004, at: "p. 7"}]
    examples: {fires: [{material: P20, min_temperature_c: -41}], quiet: [{material: P20, min_temperature_c: -40}]}

  - id: limits.poor-cooling
    when: >-
      not method.allows_for_cooling and heat_dissipation != "normal" and running in ["dry", "grease"] and motion !=
      "static"
    then: caution
    not_known: true
    say: >-
      The limits and life of {material.id} assume that heat gets away; what poor cooling costs is not known. GGB's table
      takes off half or more.
    remedy: "Improve the heat path, or enter the temperature measured at the bearing. A bronze back conducts better."
    source: {doc: ks-2019, at: "8.2"}
    also: [{doc: ina-706, at: "p. 22"}]
    examples:
      fires: [{heat_dissipation: poor}, {material: P20, lubrication: grease_once, heat_dissipation: very_poor}]
      quiet: [{material: DU, heat_dissipation: poor}]

  - id: limits.stroke
    when: method.limits_stroke and stroke_mm > stroke_limit_mm
    then: exclude
    say: >-
      The stroke of {stroke_mm} is too long. The limit is {figure.stroke_ratio} times the bearing's length, so here
      {stroke_limit_mm} of stroke.
    remedy: "Use a longer bearing, or a greased material."
    source: {doc: ina-706, at: "p. 16"}
    also: [{doc: tpi-211, at: "p. 15"}]
    examples: {fires: [{stroke_mm: 50.1, cycles_per_min: 10}], quiet: [{stroke_mm: 50, cycles_per_min: 10}]}

  - id: limits.micro-motion
    construction: metal_polymer
    when: material.runs == "dry" and running == "dry" and (swing_deg < micro_swing_deg or stroke_mm < micro_stroke_mm)
    then: caution
    inferred: true
    say: >-
      Very short movements build no PTFE film, so bronze meets the shaft and can seize. KS says so of P1 and gives no
      threshold.
    remedy: "Lubricate the bearing, best with a material that is made for grease."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{swing_deg: 4.9, cycles_per_min: 60}, {stroke_mm: 0.9, cycles_per_min: 60}]
      quiet: [{swing_deg: 5, cycles_per_min: 60}, {stroke_mm: 1, cycles_per_min: 60}]

  - id: limits.shocks
    construction: metal_polymer
    when: shock_loads and not material.damps_shocks
    then: caution
    not_known: true
    say: "How {material.id} takes shocks is not known; they can fatigue the lining."
    remedy: "Enter the peak as a pulsating load, or use a material that damps shocks: {materials.shock_damping}."
    source: {doc: ks-2019, at: "4.1.4"}
    examples: {fires: [{shock_loads: true}], quiet: [{material: P20, shock_loads: true}]}

  - id: limits.shocks-damped
    when: shock_loads and material.damps_shocks
    then: benefit
    say: "Damps well and is insensitive to shocks."
    source: {doc: ks-2019, at: "5.2.1"}
    examples: {fires: [{material: P20, shock_loads: true}], quiet: [{material: P20}]}

  - id: limits.friction-torque
    when: friction.torque_nm > max_friction_torque_nm
    then: exclude
    say: "With {part.designation}, friction takes up to {friction.torque_nm}; {max_friction_torque_nm} are allowed."
    remedy: "Use a thinner shaft, or a greased material."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{max_friction_torque_nm: 0.74}, {max_friction_torque_nm: 0.74, bush_spacing_mm: 100}]
      quiet: [{max_friction_torque_nm: 0.75}, {max_friction_torque_nm: 0.01, motion: static}]

  - id: limits.friction-torque-met
    when: friction.torque_nm <= max_friction_torque_nm
    then: advice
    beside_verdict: true
    say: >-
      Running friction takes up to {friction.torque_nm} of the {max_friction_torque_nm} allowed. Starting takes more.
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{max_friction_torque_nm: 0.75}]
      quiet: [{max_friction_torque_nm: 0.74}]

  - id: limits.radiation
    when: radiation_gy > material.gamma_max_gy or neutron_dose_nvt > material.neutron_max_nvt
    then: exclude
    say: >-
      The dose is over what {material.id} stands: {material.gamma_max_gy} of gamma rays, {material.neutron_max_nvt} of
      thermal neutrons.
    remedy: "Shield the bearing, or replace it before the dose is reached."
    source: {doc: ggb-du, at: "2.4, table 2"}
    examples:
      fires: [{material: DU, radiation_gy: 1.1e8}, {material: DU, neutron_dose_nvt: 2.1e15}]
      quiet: [{material: DU, radiation_gy: 1e8, neutron_dose_nvt: 2e15}]

  - id: limits.radiation-not-known
    when: not known(material.gamma_max_gy) and (radiation_gy > 0 or neutron_dose_nvt > 0)
    then: caution
    not_known: true
    say: "How much radiation {material.id} stands is not known."
    remedy: "Ask the maker, or use a material for which doses are printed: {materials.radiation_rated}."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{radiation_gy: 100}, {neutron_dose_nvt: 100}]
      quiet: [{material: DU, radiation_gy: 100}, {radiation_gy: 0, neutron_dose_nvt: 0}]
