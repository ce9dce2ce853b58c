format: 1
topic: life
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: fatigue.cycles-not-given
    when: load_kind != "steady" and not (known(load_cycles_per_min) and load_cycles_per_min > 0)
    then: caution
    say: >-
      Fatigue can end the life of {material.id} under a pulsating load. Its rate is not given, so one load cycle per
      turn or cycle is counted.
    remedy: "Give the load cycles per minute."
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples:
      fires: [{load_kind: pulsating}]
      quiet: [{load_cycles_per_min: 60}]

  - id: fatigue.rotating-bush
    when: life.turning_fatigue_h < life.hours and p_mpa > fatigue_free_mpa
    then: caution
    inferred: true
    say: >-
      A turning bush feels each turn as a load cycle. Counted so, GGB's table would end its life at
      {life.turning_fatigue_h}.
    remedy: "Lower the specific load, or ask GGB."
    source: {doc: ggb-du, at: "3.3, table 4"}
    voids: [life.met]
    examples:
      fires: [{rotating_part: bush, radial_load_n: 14000, speed_rpm: 10}]
      quiet: [{rotating_part: bush}]

  - id: fatigue.turning-wants-width
    when: known(life.turning_fatigue_h) and p_mpa > fatigue_free_mpa
    sets: {rank.wants_width: true}
    inferred: true
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples:
      fires: [{rotating_part: bush, radial_load_n: 4001, speed_rpm: 10}]
      quiet: [{rotating_part: bush, radial_load_n: 4000, speed_rpm: 10}]

  - id: life.overload
    when: life.gap == "overload" and not film and not film.mixed
    then: exclude
    say: "GGB's formula leaves {part.designation} no life at all: it is overloaded."
    remedy: "Use a larger bearing or a better shaft, or lower load, speed or temperature."
    source: {doc: ggb-du, at: "3.8"}
    voids: [life.not-proven, life.not-known, life.no-figure]
    examples:
      fires: [{radial_load_n: 5000, shaft_material: zinc_plated}]
      quiet: [{radial_load_n: 5000}]

  - id: life.du-unreliable
    when: life.hours > figure.du_reliable_life_h
    then: advice
    beside_verdict: true
    say: "By GGB's own word, a figure over {figure.du_reliable_life_h} can be far from the real life."
    remedy: "Read it as “long”, not as a number."
    source: {doc: ggb-du, at: "3.8"}
    examples:
      fires: [{}]
      quiet: [{speed_rpm: 500}]

  - id: life.du-required-beyond-method
    when: figure.du_reliable_life_h < required_life_h <= life.hours
    then: caution
    sets: {life.in_doubt: true, life.wants_way_out: true, rank.wants_width: true}
    say: "The required {required_life_h} lie beyond the {figure.du_reliable_life_h} up to which GGB trusts its formula."
    remedy: "Confirm the life by a test."
    source: {doc: ggb-du, at: "3.8"}
    voids: [life.low-figure-short, life.met]
    examples:
      fires: [{required_life_h: 4001}]
      quiet: [{required_life_h: 4000}]

  - id: friction.du-range
    when: motion != "static" and not film
    then: advice
    say: >-
      The friction shown is borrowed from Permaglide's dry table. GGB's typical range for DU is 0.02 to 0.15. Running-in
      adds up to half, and it rises in severe cold.
    source: {doc: ggb-du, at: "5.2"}
    also: [{doc: ggb-du, at: "2.6"}]
    examples:
      fires: [{}]
      quiet: [{material: P10}]

  - id: wear.du-limit
    when: known(wear_mm)
    sets: {wear.limit_mm: "{figure.du_worn_mm}"}
    topic: diagnosis
    source: {doc: ggb-du, at: "2.3"}
    examples:
      fires: [{material: DU, wear_mm: 0.01}]
      quiet: [{material: DU, symptoms: [play]}]
