format: 1
topic: life
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  life.vote:
    kind: choice
    options: [enough, short, none]
    about: "What this method says as a second opinion; none from an overloaded part"
  fatigue.unrated_mpa:
    kind: number
    unit: MPa
    default: 28
    about: "Past this pulsating load, a maker's silence is a caution. KS's limit for the like lining"
  load_case:
    kind: choice
    options: [point, circumferential]
    default: point
    about: Whether the load stays on one spot of the lining or travels round it
  swings_per_min: {kind: number, unit: 1/min, about: Swings that count towards DU's fatigue}
  fatigue_cycles_per_min: {kind: number, unit: 1/min, about: Load cycles that count towards DU's fatigue}
  fatigue_free_mpa:
    kind: number
    unit: MPa
    default: 10
    about: "Up to this load DU's fatigue table gives its greatest number of cycles"
  no_method:
    kind: choice
    options:
      [at_rest, swing_unknown, no_formula, greased_linear, p2_in_liquid, du_linear_bush, attacked, high_load,
       beyond_limits]
    about: Why no life formula applies
  life.in_doubt:
    kind: flag
    default: false
    about: "The part is not shown to last as long as is required, or is usual"
  life.wants_way_out:
    kind: flag
    default: false
    about: "…and changes to the duty are searched for that would show it"
  life.sizes_the_part: {kind: flag, default: false, about: "A life is required of a part that wears"}
  life.no_better_than_grease: {kind: flag, default: false, about: "It runs in a liquid"}
  life.is_a_bound: {kind: flag, default: false, about: "The life is shown as “at most”"}
  life.lacks_reserve:
    kind: flag
    default: false
    about: "It lasts by its own method, but not by every maker's"
  life.falls_short: {kind: flag, default: false, about: "The life figure rules the part out"}
  rank.near_limit:
    kind: number
    default: 0.8
    about: "With no life required, a part past this share of its load limit wants width. Our figure"
  life.makeshift:
    kind: flag
    default: false
    about: "Too short-lived, or too far past its method, to serve as a way out"
  life.least_h:
    kind: number
    unit: h
    default: 1
    about: "With no life required, a shorter one rules a part out. Our figure"
  life.short_h: {kind: number, unit: h, default: 100, about: "…a shorter one is a caution. Our figure"}
  life.ample_h:
    kind: number
    unit: h
    default: 1000
    about: "…and below this, life counts for more than shape. Our figure"
  life.endless_h: {kind: number, unit: h, default: 1000000, about: "A longer bound says nothing, and is not shown"}
  life.light_pv:
    kind: number
    unit: MPa·m/s
    default: 0.2
    about: "Up to this pv, a part that no method covers keeps its usual shape. Our figure: the floor of P2's formula"
first_match:
  - about: How many load cycles count towards fatigue
    rows:
      - id: fatigue.load-cycles
        when: load_cycles_per_min > 0
        sets: {fatigue_cycles_per_min: "{load_cycles_per_min}"}
        source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
        examples: {fires: [{load_cycles_per_min: 10}], quiet: [{load_cycles_per_min: 0}]}

      - id: fatigue.once-a-turn
        when: load_kind != "steady" and motion == "rotating"
        sets: {fatigue_cycles_per_min: "{speed_rpm}"}
        inferred: true
        source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
        examples: {fires: [{load_kind: pulsating}], quiet: [{}]}

      - id: fatigue.once-a-cycle
        when: load_kind != "steady" and motion in ["oscillating", "linear"]
        sets: {fatigue_cycles_per_min: "{cycles_per_min}"}
        inferred: true
        source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
        examples: {fires: [{load_kind: pulsating, swing_deg: 30, cycles_per_min: 10}], quiet: [{load_kind: pulsating}]}

  - about: Why no life formula applies
    rows:
      - id: method.at-rest
        when: motion == "static" and not method.counts_fatigue
        sets: {no_method: at_rest}
        source: {doc: ina-706, at: "p. 10"}
        examples: {fires: [{motion: static}], quiet: [{}]}

      - id: method.swing-unknown
        when: motion == "oscillating" and not known(swing_deg)
        sets: {no_method: swing_unknown}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{motion: oscillating}]
          quiet: [{swing_deg: 30}, {}]

      - id: method.none
        when: not material.has_method
        sets: {no_method: no_formula}
        source: {doc: advisor, at: docs/methods.md}
        examples: {fires: [{material.has_method: false}], quiet: [{}]}

      - id: method.p2-linear
        when: material.runs == "greased" and motion == "linear"
        sets: {no_method: greased_linear}
        source: {doc: ks-2019, at: "6.1"}
        examples:
          fires: [{material: P20, stroke_mm: 20, cycles_per_min: 10}]
          quiet: [{stroke_mm: 20, cycles_per_min: 10}]

      - id: method.p2-without-grease
        when: material.runs == "greased" and running != "grease"
        sets: {no_method: p2_in_liquid}
        source: {doc: ks-2019, at: "6.1, formula 3"}
        examples: {fires: [{material: P20, lubrication: oil}], quiet: [{material: P20, lubrication: grease_once}]}

      - id: method.du-linear-bush
        when: method.linear_strips_only and motion == "linear" and part.form != "strip"
        sets: {no_method: du_linear_bush}
        source: {doc: ggb-du, at: "3.8"}
        examples: {fires: [{material: DU, stroke_mm: 20, cycles_per_min: 10}], quiet: [{part: S20240DU}]}

      - id: method.high-load
        when: p_mpa > method.p_valid_mpa
        sets: {no_method: high_load}
        source: {doc: ina-706, at: "p. 11, table 1"}
        examples: {fires: [{radial_load_n: 22401, speed_rpm: 5}], quiet: [{radial_load_n: 22400, speed_rpm: 5}]}

      - id: method.beyond-limits
        when: >-
          v_m_s > material.v_max_m_s or pv > material.pv_short_max or (pv > material.pv_max and not
          (method.rates_short_spells and duty == "intermittent")) or (method.limits_stroke and stroke_mm >
          stroke_limit_mm)
        sets: {no_method: beyond_limits}
        source: {doc: ina-706, at: "p. 11, table 1"}
        also: [{doc: ggb-du, at: "3.5, table 5"}]
        examples:
          fires: [{speed_rpm: 2000, radial_load_n: 10}, {radial_load_n: 8000}, {stroke_mm: 51, cycles_per_min: 10}]
          quiet: [{material: DU, duty: intermittent, radial_load_n: 8000}]

      - id: method.attacked
        when: >-
          (material.barred_from_water and medium.holds_water) or resistance.answer == "not_recommended"
          or ph_value < material.ph_min or ph_value > material.ph_max
        sets: {no_method: attacked}
        inferred: true  # the formulas leave corrosion out
        source: {doc: ks-2019, at: "6.1"}
        examples:
          fires: [{material: P14, medium: water}, {material: DU, medium: seawater}, {ph: 2.9}, {ph: 12.1}]
          quiet: [{medium: water}, {ph: 3}, {ph: 12}]

  - about: What this method says when it is asked for a second opinion. A minimum that falls short says nothing
    rows:
      - id: opinion.short
        when: >-
          spectrum.firm_hours < required_life_h or not film and not film.mixed and (life.most_hours < required_life_h or
          life.at_most_hours < required_life_h or (life.gap == "overload" and
          known(required_life_h)))
        sets: {life.vote: short}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires:
            - {required_life_h: 20000}
            - {shaft_rz_um: 6.4, required_life_h: 2000}
            - {material: DU, radial_load_n: 5000, shaft_material: zinc_plated, required_life_h: 10}
            - load_cases: [{share_percent: 50, speed_rpm: 1}, {share_percent: 50, speed_rpm: 500}]
              required_life_h: 5000
          quiet: [{required_life_h: 1000}, {speed_rpm: 1, required_life_h: 50000}]

      - id: opinion.over-limit
        when: p_mpa > limit.p_mpa
        sets: {life.vote: none}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{load_kind: pulsating, radial_load_n: 11201, speed_rpm: 10}]
          quiet: [{load_kind: pulsating, radial_load_n: 11200, speed_rpm: 10}]

      - id: opinion.enough
        when: life.trusted_hours >= required_life_h
        sets: {life.vote: enough}
        source: {doc: advisor, at: docs/methods.md}
        examples:
          fires: [{material: DU, required_life_h: 4000}]
          quiet: [{material: DU, required_life_h: 4001}]

rules:
  - id: life.rotating-bush
    when: >-
      rotating_part == "bush" and (motion == "rotating" or swing_deg >= method.travelling_swing_deg) and face ==
      "radial"
    sets: {load_case: circumferential}
    source: {doc: ks-2019, at: "6.1, fig. 32"}
    also: [{doc: ggb-du, at: "3.6"}]
    examples:
      fires: [{rotating_part: bush}, {rotating_part: bush, swing_deg: 360, cycles_per_min: 10}]
      quiet: [{part: PAW 20 P10, rotating_part: bush}, {rotating_part: bush, swing_deg: 359, cycles_per_min: 10}]

  - id: life.swinging-bush
    when: rotating_part == "bush" and swing_deg < method.travelling_swing_deg and face == "radial"
    then: advice
    inferred: true
    say: "A bush that only swings keeps the load on one part of its lining, so it gets no credit for turning."
    source: {doc: ks-2019, at: "6.1, fig. 32"}
    also: [{doc: tpi-211, at: "p. 14"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples:
      fires: [{rotating_part: bush, swing_deg: 359, cycles_per_min: 10}]
      quiet: [{rotating_part: bush, swing_deg: 360, cycles_per_min: 10}]

  - id: fatigue.swings
    when: motion == "oscillating"
    sets: {swings_per_min: "{cycles_per_min}"}
    source: {doc: ggb-du, at: "3.8, formula 3.8.18"}
    examples: {fires: [{swing_deg: 30, cycles_per_min: 10}], quiet: [{}]}

  - id: fatigue.like-greased
    construction: metal_polymer
    when: material.runs == "greased"
    sets: {fatigue.unrated_mpa: 35}
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: E50, lubrication: grease_once}], quiet: [{material: E40}]}

  - id: fatigue.limits-life
    when: life.limited_by == "fatigue"
    then: advice
    say: "Fatigue, not wear, ends the life at {p_mpa}."
    remedy: "A lower specific load allows far more cycles."
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples:
      fires: [{part: 3030DU, radial_load_n: 25000, speed_rpm: 15, load_cycles_per_min: 60}]
      quiet: [{material: DU}]

  - id: fatigue.wear-only
    construction: metal_polymer
    when: load_kind != "steady" and not known(material.p_pulsating_mpa)
    then: advice
    beside_verdict: true
    also: [{doc: skf-11004, at: "p. 10 to 13"}]
    voided_by: [fatigue.not-known]
    say: "The life counts the peak load and wear only; {material.maker} has no formula for fatigue."
    remedy: "Test it if the load changes rapidly."
    source: {doc: hg-1, at: "p. 37, p. 55"}
    examples:
      fires: [{material: E40, load_kind: pulsating}]
      quiet: [{load_kind: pulsating}, {material: E40}]

  - id: fatigue.not-known
    construction: metal_polymer
    when: load_kind != "steady" and not known(material.p_pulsating_mpa) and p_mpa > fatigue.unrated_mpa
    then: caution
    not_known: true
    sets: {rank.wants_width: true}
    voids: [life.met]
    say: >-
      Whether {material.id} stands a pulsating {p_mpa} is not known. KS allows its own like lining
      {fatigue.unrated_mpa}.
    remedy: "Use a larger bearing, or ask the maker."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    examples:
      fires: [{material: E40, load_kind: pulsating, radial_load_n: 11201, speed_rpm: 10}]
      quiet: [{material: E40, load_kind: pulsating, radial_load_n: 11200, speed_rpm: 10}]

  - id: fatigue.others-say-no
    construction: metal_polymer
    when: >-
      load_kind != "steady" and not known(material.p_pulsating_mpa) and p_mpa > fatigue.unrated_mpa and
      (opinions.fatigue_hours < required_life_h or (not known(required_life_h) and opinions.fatigue_hours <
      life.least_h))
    then: exclude
    inferred: true
    voids: [fatigue.not-known, life.met]
    say: >-
      {material.maker} is silent on fatigue. A pulsating {p_mpa} is over KS's limit for the like lining, and by GGB's
      method, which counts fatigue, it lasts {opinions.fatigue_hours} at most.
    remedy: "Use a larger bearing."
    source: {doc: advisor, at: docs/methods.md}
    also: [{doc: ggb-du, at: "3.3, table 4"}, {doc: ks-2019, at: "4.1.4, table 1"}]
    examples:
      fires:
        - {material: E40, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 600}
        - {material: E40, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 100, required_life_h: 100}
      quiet:
        - {material: E40, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 100}
        - {material: E40, radial_load_n: 11200, speed_rpm: 5, load_cycles_per_min: 600, required_life_h: 1000}

  - id: method.thin-liquid
    when: running in ["lubricant", "water", "other_liquid"]
    sets: {life.no_better_than_grease: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{lubrication: process_fluid, medium: water}, {oil: petrol}, {lubrication: oil}]
      quiet: [{lubrication: grease_once}]

  - id: life.required-in-motion
    when: known(required_life_h) and (motion != "static" or spectrum.moves)
    sets: {life.sizes_the_part: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{required_life_h: 100}]
      quiet: [{}, {required_life_h: 100, motion: static}]

  - id: life.too-short
    when: life.hours < required_life_h and not life.at_floor and not film and not film.mixed
    then: exclude
    sets: {life.falls_short: true, rank.too_small: true}
    say: "{part.designation} lasts {life.hours}; {required_life_h} are required."
    remedy: "Use a wider bearing or a better shaft, or lower load or speed."
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    voided_by: [life.too-short-past-trust]
    also: [{doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples:
      fires: [{part: PAP 2015 P10, speed_rpm: 500, required_life_h: 1000}]
      quiet: [{speed_rpm: 500, required_life_h: 1000}]

  - id: life.too-short-past-the-floor
    when: life.at_floor and life.most_hours < required_life_h and not film and not film.mixed
    then: exclude
    inferred: true
    sets: {life.falls_short: true, rank.too_small: true}
    voids: [life.only-a-floor]
    say: >-
      {part.designation} lasts at least {life.hours}. Even if the formula held below its range it would give only
      {life.most_hours}; {required_life_h} are required.
    remedy: "Use a wider bearing or a better shaft, or lower load or speed."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 35, required_life_h: 50000}]
      quiet: [{speed_rpm: 1, required_life_h: 50000}, {speed_rpm: 35, required_life_h: 500000, oil: ISO VG 460}]

  - id: life.too-short-past-trust
    when: life.falls_short and life.hours > material.trusted_life_h
    then: exclude
    say: >-
      {part.designation} lasts over {material.trusted_life_h}, but not the required {required_life_h} even by its
      formula.
    remedy: "Use a wider bearing or a better shaft, or lower load or speed."
    source: {doc: ggb-du, at: "3.8"}
    examples:
      fires: [{material: DU, required_life_h: 20000}]
      quiet: [{material: DU}, {material: DU, speed_rpm: 500, required_life_h: 20000}]

  - id: spectrum.too-short
    when: spectrum.firm_hours < required_life_h or (not known(required_life_h) and spectrum.firm_hours < life.least_h)
    then: exclude
    sets: {life.falls_short: true, rank.too_small: true}
    voids: [life.only-a-floor, life.not-proven, life.mixed-friction]
    voided_by: [life.too-short, life.too-short-past-trust, life.too-short-at-the-edge, life.next-to-none, life.overload]
    say: >-
      However long it would last in the other load cases, those with a life figure end {part.designation} after
      {spectrum.firm_hours}.
    remedy: "Use a larger bearing, or ease the case that does the damage."
    source: {doc: hg-1, at: "p. 53"}
    examples:
      fires:
        - {load_cases: [{share_percent: 50, speed_rpm: 1}, {share_percent: 50, speed_rpm: 500}], required_life_h: 5000}
        - material: DU
          speed_rpm: 5
          load_cases: [{share_percent: 50, radial_load_n: 17000, load_cycles_per_min: 6000}, {share_percent: 50}]
      quiet:
        - {load_cases: [{share_percent: 50, speed_rpm: 1}, {share_percent: 50, speed_rpm: 500}], required_life_h: 2000}
        - {load_cases: [{share_percent: 50, speed_rpm: 1}, {share_percent: 50, speed_rpm: 500}]}

  - id: spectrum.damage-sum
    when: spectrum.cases > 1 and known(life.hours)
    then: advice
    beside_verdict: true
    say: "The life is Schaeffler's damage sum over the load cases, and counts any time at rest."
    source: {doc: hg-1, at: "p. 53"}
    examples:
      fires: [{load_cases: [{share_percent: 50}, {share_percent: 50, speed_rpm: 0}]}]
      quiet: [{}, {load_cases: [{share_percent: 100}]}]

  - id: life.too-short-at-the-edge
    when: life.at_most_hours < required_life_h and not film and not film.mixed
    then: exclude
    voided_by: [limits.load, limits.speed, limits.pv, limits.stroke]
    sets: {rank.too_small: true}
    say: >-
      {part.designation} has no life figure, as {life.gap}. Even in the nearest easier case that the method covers it
      misses the required {required_life_h}, with {life.at_most_hours}.
    remedy: "Use a larger bearing or a better shaft, or lower load or speed."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {radial_load_n: 40000, swing_deg: 60, cycles_per_min: 10, required_life_h: 6000}
        - {shaft_rz_um: 6.4, required_life_h: 2000}
        - {material: DU, shaft_rz_um: 6.4, required_life_h: 2000}
      quiet: [{shaft_rz_um: 6.4, required_life_h: 500}, {oil: ISO VG 46, shaft_rz_um: 6.4, required_life_h: 20000}]

  - id: life.next-to-none
    when: >-
      not known(required_life_h) and not film and not film.mixed and (life.hours < life.least_h or life.at_most_hours <
      life.least_h)
    then: exclude
    voided_by: [limits.load, limits.speed, limits.pv]
    say: "{part.designation} would last less than {life.least_h}."
    remedy: "Use a larger bearing or lower the load. If so little will do, give it as the required life."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {material: DU, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 600}
        - {material: DU, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 600, shaft_rz_um: 7}
      quiet:
        - {material: DU, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 100}
        - {material: DU, radial_load_n: 17000, speed_rpm: 5, load_cycles_per_min: 100, shaft_rz_um: 7}

  - id: life.short
    when: not known(required_life_h) and life.hours < life.short_h
    then: caution
    sets: {life.in_doubt: true, life.wants_way_out: true, life.makeshift: true, rank.wants_width: true}
    voided_by: [life.next-to-none]
    say: "The life figure is only {life.hours}. Under {life.short_h}, our own threshold, that seldom serves."
    remedy: "Use a larger bearing. If this life will do, give it as the required life."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material: DU, radial_load_n: 32000, swing_deg: 10, cycles_per_min: 60}]
      quiet: [{}, {material: DU, radial_load_n: 32000, swing_deg: 10, cycles_per_min: 60, required_life_h: 2}]

  - id: life.not-ample
    when: not known(required_life_h) and life.hours < life.ample_h and not film
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 700}]
      quiet: [{}, {speed_rpm: 700, required_life_h: 100}]

  - id: life.not-ample-to-others
    when: not known(required_life_h) and life.assured_hours < life.ample_h and not film
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material: DU, speed_rpm: 600}]
      quiet: [{}, {material: DU, speed_rpm: 600, required_life_h: 100}]

  - id: life.little-reserve
    when: not life.sizes_the_part and limit.load_share > rank.near_limit
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{motion: static, radial_load_n: 80001}, {motion: static, radial_load_n: 100000}]
      quiet: [{motion: static, radial_load_n: 80000}, {speed_rpm: 1, radial_load_n: 50000, required_life_h: 10}]

  - id: life.low-figure-short
    when: life.low_hours < required_life_h <= life.hours
    then: advice  # the makers' low figures mean different things, so none is marked down for its own
    beside_verdict: true
    say: "The nominal life meets the required {required_life_h}, but the low figure is {life.low_hours}."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 500, temperature_c: 70, required_life_h: 1000}]
      quiet: [{speed_rpm: 500, required_life_h: 1000}]

  - id: life.cycles-are-turns
    when: known(usage.turns_per_day)
    then: advice
    beside_verdict: true
    say: "A cycle is taken as one turn of the shaft, so it turns {usage.turns_per_day}."
    remedy: "If the cycles are starts, give the hours that it runs in a day."
    source: {doc: advisor, at: docs/duties.md}
    examples:
      fires: [{cycles_per_day: 20}]
      quiet: [{cycles_per_day: 20, hours_per_day: 8}]

  - id: life.others-say-no
    when: life.hours >= required_life_h and opinions.short > opinions.enough and not one_maker_wanted
    then: caution
    sets: {life.in_doubt: true, life.wants_way_out: true, rank.wants_width: true}
    voids: [life.met, life.some-say-no]
    say: >-
      By its own maker's method it lasts the required {required_life_h}. By the other makers' methods this size is too
      small (methods against it: {opinions.short}; for it: {opinions.enough}).
    remedy: "Take a larger part, or confirm the life by a test."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{part: PAW 32 P20, axial_load_n: 1500, speed_rpm: 200, lubrication: grease_once, required_life_h: 4000}]
      quiet:
        - {speed_rpm: 500, required_life_h: 1000}
        - {material: DU, speed_rpm: 500, required_life_h: 2000}
        - {part: PAW 32 P20, axial_load_n: 1500, speed_rpm: 200, lubrication: grease_once, required_life_h: 3700}

  - id: life.some-say-no
    when: life.hours >= required_life_h and reserve.short > 0
    then: advice
    beside_verdict: true
    say: >-
      It lasts the required {required_life_h} by its own maker's method. By the {reserve.method} method, these
      dimensions last only {reserve.least_hours}.
    remedy: "Take a larger part, or confirm the life by a test."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 500, required_life_h: 1000}]
      quiet: [{speed_rpm: 500, required_life_h: 800}, {speed_rpm: 500, required_life_h: 2000}]

  - id: life.wants-reserve
    when: life.hours >= required_life_h and reserve.short > 0 and not one_maker_wanted
    sets: {life.lacks_reserve: true, rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 500, required_life_h: 1000}]
      quiet: [{speed_rpm: 500, required_life_h: 800}, {speed_rpm: 500, required_life_h: 1000, makers: [ks]}]

  - id: fatigue.by-another-method
    when: >-
      reserve.fatigue_hours < required_life_h or (not known(required_life_h) and reserve.fatigue_hours < life.short_h)
    then: caution
    inferred: true
    sets:
      {life.in_doubt: true, life.wants_way_out: true, life.makeshift: true, life.lacks_reserve: true,
       rank.wants_width: true}
    voids: [life.met, fatigue.wear-only]
    voided_by: [fatigue.others-say-no, life.too-short]
    say: >-
      Fatigue may end it after {reserve.fatigue_hours}. Only the {reserve.fatigue_method} method counts fatigue, so a
      longer life by another does not speak against that.
    remedy: "Use a wider bearing, which lowers the specific load."
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples:
      fires:
        - {radial_load_n: 21000, swing_deg: 45, cycles_per_min: 2, required_life_h: 84}
        - {radial_load_n: 21000, swing_deg: 45, cycles_per_min: 2}
      quiet: [{radial_load_n: 21000, swing_deg: 45, cycles_per_min: 2, required_life_h: 83}]

  - id: life.too-short-by-any-method
    when: >-
      known(life.gap) and not film and not film.mixed and (life.borrowed_hours < required_life_h or
      (not known(required_life_h) and life.borrowed_hours < life.least_h))
    then: exclude
    voids: [life.not-proven, life.not-known, life.no-figure, life.borrowed, life.past-range-and-others-say-no]
    voided_by: [limits.load, limits.speed, limits.pv, limits.stroke]
    say: >-
      {part.designation} has no life figure, as {life.gap}. Even the most generous other method, {life.borrowed_method},
      gives these dimensions at most {life.borrowed_hours}.
    remedy: "Use a larger bearing or a better shaft, or lower load or speed."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {part: 3720DU, radial_load_n: 4000, stroke_mm: 150, cycles_per_min: 60, required_life_h: 20000}
        - {material: DU, radial_load_n: 1500, stroke_mm: 50, cycles_per_min: 60, shaft_material: zinc_plated,
           temperature_c: 260, shaft_rz_um: 6, lubrication: wet_dry, sizing_mm: 0.04}
      quiet: [{material: DU, stroke_mm: 20, cycles_per_min: 10}, {material: DU, stroke_mm: 20, required_life_h: 10}]

  - id: life.borrowed
    when: known(life.gap) and life.borrowed_hours < life.endless_h and not film and not film.mixed
    then: advice
    beside_verdict: true
    inferred: true
    sets: {life.is_a_bound: true}
    say: >-
      It lasts at most {life.borrowed_hours}. That is borrowed from {life.borrowed_method}, the most generous other
      method for these dimensions.
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material: DU, stroke_mm: 50, cycles_per_min: 100}], quiet: [{material: DU}]}

  - id: life.borrowed-is-short
    when: not known(required_life_h) and life.borrowed_hours < life.ample_h
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material: DU, stroke_mm: 50, cycles_per_min: 300}]
      quiet: [{material: DU, stroke_mm: 10, cycles_per_min: 200}]

  - id: life.long-stroke
    construction: metal_polymer
    when: stroke_mm > stroke_limit_mm and not method.limits_stroke and material.runs == "dry" and face == "radial"
    then: advice
    beside_verdict: true
    inferred: true
    say: >-
      A stroke of {stroke_mm} is past the {stroke_limit_mm} that other makers allow at this width: the lining cannot
      coat so long a track. Such a stroke calls for another kind of guide, such as a linear ball bearing.
    source: {doc: ina-706, at: "p. 11, table 1"}
    examples: {fires: [{material: DU, stroke_mm: 51}], quiet: [{material: DU, stroke_mm: 50}]}

  - id: life.past-range-and-others-say-no
    when: >-
      known(life.gap) and known(required_life_h) and (life.at_most_hours >= required_life_h or not
      known(life.at_most_hours)) and opinions.short > opinions.enough and not film and not film.mixed
    then: exclude
    voids: [life.not-proven, life.at-most, life.bound-past-trust]
    voided_by: [limits.load, limits.speed, limits.pv, limits.stroke, life.overload]
    say: >-
      {part.designation} has no life figure, as {life.gap}. By the other makers' methods this size misses the required
      {required_life_h} (methods against it: {opinions.short}; for it: {opinions.enough}).
    remedy: "Use a larger bearing or a better shaft, or lower load or speed."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {material: SKF-PTFE, shaft_rz_um: 6.4, required_life_h: 2000}
        - {material: DU, radial_load_n: 15000, stroke_mm: 40, cycles_per_min: 30, required_life_h: 5000}
      quiet:
        - {material: SKF-PTFE, shaft_rz_um: 6.4, required_life_h: 100}
        - {shaft_rz_um: 6.4, required_life_h: 2000}
        - {material: DU, stroke_mm: 40, cycles_per_min: 30, required_life_h: 100}

  - id: life.only-a-floor
    when: life.hours < required_life_h and (life.at_floor or film)
    then: caution
    not_known: true
    sets: {life.in_doubt: true, life.wants_way_out: true, rank.wants_width: true}
    inferred: true
    say: >-
      We read the formula's {life.trusted_hours} as a minimum here; whether it reaches {required_life_h} is not known.
    remedy: "Ask the maker, or test it."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{speed_rpm: 1, required_life_h: 50000}, {oil: ISO VG 46, required_life_h: 50000}]
      quiet: [{speed_rpm: 1, required_life_h: 20000}]

  - id: life.mixed-friction
    when: life.hours < required_life_h and film.mixed
    then: caution
    not_known: true
    sets: {life.in_doubt: true, life.wants_way_out: true, life.makeshift: true, rank.wants_width: true}
    say: >-
      GGB's formula falls short of the required {required_life_h}. In mixed friction it no longer governs, so whether
      the part lasts is not known.
    remedy: "Ask GGB, or test it."
    source: {doc: ggb-du, at: "5.4"}
    examples:
      fires:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 1000, required_life_h: 5000}
      quiet:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 1000, required_life_h: 100}
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, required_life_h: 50000}

  - id: life.met
    when: life.hours >= required_life_h
    then: benefit
    say: "Reaches {life.trusted_margin} times the required life of {required_life_h}."
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    voided_by:
      [life.not-proven, life.only-a-floor, life.mixed-friction, fit.binds-when-cold, fit.misaligned,
       fit.misaligned-machinable, fit.negative-clearance, fit.binds-when-hot, media.dirt, media.not-known,
       media.hotter-than-tabled, media.other-concentration, media.attacks-when-stronger, media.partly-resistant,
       media.p14-may-meet-water, ph.not-known, surface.corrodes, surface.may-corrode, surface.turned,
       surface.coating-too-thin, surface.cast-too-rough, limits.micro-motion, limits.poor-cooling, limits.shocks,
       limits.radiation-not-known, lubrication.dry-among-liquid, lubrication.fluid-not-named, fluid.frozen,
       fluid.may-freeze, grease.no-pockets]
    also: [{doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples: {fires: [{required_life_h: 1000}], quiet: [{required_life_h: 100000}]}

  - id: life.not-proven
    when: known(life.gap) and known(required_life_h) and (life.gap != "at_rest" or load_kind != "steady")
    then: caution
    not_known: true
    sets: {life.in_doubt: true, life.wants_way_out: true, rank.wants_width: true}
    say: "Whether it lasts {required_life_h} is not known: {life.gap}."
    remedy: "Ask the maker, or test it."
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    voided_by: [life.too-short-at-the-edge]
    also: [{doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples:
      fires:
        - {material: P20, lubrication: oil, required_life_h: 1000}
        - {motion: static, load_kind: pulsating, required_life_h: 1000}
      quiet: [{motion: static, required_life_h: 1000}]

  - id: life.not-known
    when: known(life.gap) and motion != "static" and not known(required_life_h)
    then: caution
    not_known: true
    sets: {life.in_doubt: true}
    also: [{doc: ggb-du, at: "3.8"}, {doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    voided_by: [life.next-to-none]
    say: "How long it lasts is not known."
    remedy: "Ask the maker, or test it."
    source: {doc: ks-2019, at: "6.1"}
    examples:
      fires: [{material: P20, lubrication: oil}]
      quiet: [{}, {motion: static}, {material: P20, lubrication: oil, required_life_h: 1000}]

  - id: life.no-figure
    when: known(life.gap) and (not known(required_life_h) or (life.gap == "at_rest" and load_kind == "steady"))
    then: advice
    beside_verdict: true
    say: "There is no life figure: {life.gap}."
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    voided_by: [life.next-to-none]
    also: [{doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples:
      fires: [{material: P20, lubrication: oil}, {motion: static, required_life_h: 1000}]
      quiet: [{}]

  - id: life.no-figure-wants-width
    when: >-
      known(life.gap) and motion != "static" and not film and (pv > life.light_pv or life.gap not in ["greased_linear",
      "p2_in_liquid", "du_linear_bush", "linear", "strip", "shaft", "swing_unknown"])
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material: P20, lubrication: oil, radial_load_n: 1000}, {shaft_rz_um: 7}]
      quiet:
        - {material: P20, lubrication: oil}
        - {material: P20, lubrication: oil, stroke_mm: 20, cycles_per_min: 10}
        - {material: DU, stroke_mm: 20, cycles_per_min: 10}
        - {shaft_material: other}
        - {oil: ISO VG 46, speed_rpm: 2500}
        - {material: SKF-PTFE, stroke_mm: 20, cycles_per_min: 10}
        - {part: EGS15260-E40-S3E}
        - {motion: oscillating}

  - id: life.sized-by-load
    when: life.gap == "swing_unknown" and p_mpa > fatigue.unrated_mpa
    sets: {rank.wants_width: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{motion: oscillating, radial_load_n: 11201}]
      quiet: [{motion: oscillating, radial_load_n: 11200}]

  - id: life.swing-unknown
    when: life.gap == "swing_unknown"
    then: caution
    not_known: true
    voids: [life.not-known, life.no-figure, life.not-proven]
    say: "With no swing angle, the part is sized by its load alone, and its life is not known."
    remedy: "Give the swing angle."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{motion: oscillating}]
      quiet: [{swing_deg: 30}]

  - id: life.far-past-the-method
    when: >-
      life.at_most_hours > 0 and life.gap != "greased_linear" and not (life.gap == "p2_in_liquid" and running ==
      "lubricant") and not film and not film.mixed
    sets: {life.wants_way_out: true, life.makeshift: true}
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{shaft_rz_um: 7}, {shaft_rz_um: 7, lubrication: oil}, {material: P20, oil: petrol, radial_load_n: 1000}]
      quiet: [{}, {material: P20, lubrication: oil, radial_load_n: 1000}, {oil: ISO VG 46, speed_rpm: 2500}]

  - id: life.at-most
    when: 0 < life.at_most_hours < life.endless_h and not film and not film.mixed
    then: advice
    beside_verdict: true
    sets: {life.is_a_bound: true}
    voided_by: [life.too-short-at-the-edge, life.next-to-none, life.bound-past-trust]
    say: "It cannot outlast the {life.at_most_hours} of the nearest easier case that the method covers."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{shaft_rz_um: 7}]
      quiet: [{}, {oil: ISO VG 46, speed_rpm: 2500}]

  - id: life.bound-past-trust
    when: life.at_most_hours > material.trusted_life_h
    then: advice
    say: "In the nearest easier case that the method covers it would last over {material.trusted_life_h}."
    source: {doc: ggb-du, at: "3.8"}
    examples:
      fires: [{material: DU, shaft_material: other}]
      quiet: [{material: DU, shaft_material: other, speed_rpm: 1000}]

  - id: life.at-floor
    when: life.below_range
    then: advice
    inferred: true  # the catalogue gives the range; that less pv does no harm is our reading
    say: "A pv of {pv} is below the formula's range, so the life is taken at the range's floor and is a minimum."
    remedy: "Corrosion, dirt and ageing will matter more than wear."
    source: {doc: ina-706, at: "p. 11, table 1"}
    also: [{doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples:
      fires: [{radial_load_n: 119, stroke_mm: 50, cycles_per_min: 60}]
      quiet: [{radial_load_n: 120, stroke_mm: 50, cycles_per_min: 60}]

  - id: life.guide-value
    when: known(life.hours)
    then: advice
    say: "The life is a guide value; corrosion, dirt and ageing are not in it."
    remedy: "Confirm the design by a test close to the real duty."
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.1"}}
    also: [{doc: ina-706, at: "p. 10"}, {doc: tpi-211, at: "p. 8 to 15"}, {doc: skf-11004, at: "p. 10 to 13"}]
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: friction.breakaway
    construction: metal_polymer
    when: material.runs == "dry" and running == "dry" and motion != "static"
    then: advice
    say: "After hours at rest the first movement can take 1.5 to 3 times the running friction."
    remedy: "Size the drive for it."
    source: {doc: ina-706, at: "p. 38"}
    source_for: {DU: {doc: ggb-du, at: "2.6"}}
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: friction.hot
    construction: metal_polymer
    when: >-
      material.runs == "dry" and running == "dry" and temperature_c > figure.friction_rises_above_c and motion !=
      "static"
    then: advice
    say: "Above {figure.friction_rises_above_c} friction rises; by KS and Schaeffler, to half as much again as shown."
    remedy: "Size the drive for it."
    source: {doc: ks-2019, at: "4.1.4"}
    also: [{doc: tpi-211, at: "p. 40"}, {doc: skf-11004, at: "p. 9"}]
    examples: {fires: [{temperature_c: 101}], quiet: [{temperature_c: 100}]}
