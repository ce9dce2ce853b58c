format: 1
topic: limits
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: limits.creeping-unevenly
    when: motion in ["oscillating", "linear"] and material.p_moving_mpa < p_mpa <= limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    say: >-
      KS's overview allows {limit.p_mpa} only for slow, even motion; for motion to and fro it gives
      {material.p_moving_mpa}.
    remedy: "Use a larger bearing, or have the maker confirm it."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples:
      fires:
        - {radial_load_n: 56000, swing_deg: 60, cycles_per_min: 10}
        - {radial_load_n: 22401, stroke_mm: 10, cycles_per_min: 10}
      quiet: [{radial_load_n: 22400, swing_deg: 60, cycles_per_min: 10}, {radial_load_n: 56000, speed_rpm: 1}]

  - id: limits.creeping-under-turning-load
    when: >-
      rotating_part == "bush" and motion == "rotating" and face == "radial" and material.p_moving_mpa < p_mpa <=
      limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    say: >-
      KS's overview allows {limit.p_mpa} only where the bush stands still. Its data sheet allows that for a turning bush
      too, so the two disagree.
    remedy: "Stay within {material.p_moving_mpa}, or have the maker confirm it."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    examples:
      fires:
        - {rotating_part: bush, radial_load_n: 56000, speed_rpm: 5}
        - {rotating_part: bush, radial_load_n: 22401, speed_rpm: 5}
      quiet: [{rotating_part: bush, radial_load_n: 22400, speed_rpm: 5}, {radial_load_n: 56000, speed_rpm: 5}]

  - id: limits.pv-when-hot
    when: material.family == "P1" and temperature_c > figure.friction_rises_above_c and high_pv < pv <= limit.pv
    then: caution
    not_known: true
    sets: {rank.wants_width: true}
    say: "The pv limit of {limit.pv} is for room temperature; how much of it is left at {temperature_c} is not known."
    remedy: "Use a wider bearing, or test it hot."
    source: {doc: ks-2019, at: "4.1.4, fig. 10"}
    voids: [life.met]
    examples:
      fires: [{temperature_c: 101, radial_load_n: 720, stroke_mm: 50, cycles_per_min: 600}]
      quiet:
        - {temperature_c: 101, radial_load_n: 360, stroke_mm: 50, cycles_per_min: 600}
        - {temperature_c: 100, radial_load_n: 6500}

  - id: limits.pv-short-spells
    when: material.family == "P1" and material.pv_max < pv <= limit.pv
    then: caution
    sets: {rank.wants_width: true}
    say: >-
      pv of {pv} is over the continuous {material.pv_max}. Only the older catalogue allows up to {limit.pv}, and only
      briefly.
    remedy: "Have the maker confirm the duty cycle, or use a wider bearing."
    source: {doc: ina-706, at: "p. 11, table 2"}
    examples: {fires: [{duty: intermittent, radial_load_n: 8000}], quiet: [{duty: intermittent}]}

  - id: limits.p2-warm
    when: material.family == "P2" and figure.p2_insensitive_c < temperature_c <= material.t_max_c
    then: caution
    sets: {rank.only_tolerates: true}
    say: "Above {figure.p2_insensitive_c} the performance of {material.id} falls quickly."
    remedy: "Choose a grease rated for {temperature_c}, and regrease."
    source: {doc: ks-2019, at: "4.2.3"}
    voids: [grease.pockets]
    examples: {fires: [{material: P20, temperature_c: 71}], quiet: [{material: P20, temperature_c: 70}]}
