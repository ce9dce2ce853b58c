format: 1
topic: limits
example_duty: {material: E40, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: schaeffler.static-rating
    when: >-
      (face == "radial" and radial_load_n > part.c0_radial_n) or (face == "axial" and axial_load_n > part.c0_axial_n)
    then: exclude
    voided_by: [limits.load]
    say: "The load is over the static load rating of {part.designation}."
    remedy: "Use a larger bearing, or lower the load."
    source: {doc: hg-1, at: "p. 40"}
    examples:
      fires: [{motion: static, radial_load_n: 100001}, {part: EGW10-E40, motion: static, axial_load_n: 58901}]
      quiet: [{motion: static, radial_load_n: 100000}, {part: EGW10-E40, motion: static, axial_load_n: 58900}]

  - id: schaeffler.short-spells
    when: material.pv_max < pv <= limit.pv
    then: caution
    sets: {rank.wants_width: true}
    say: "pv of {pv} is over the continuous {material.pv_max}. Schaeffler allows up to {limit.pv} only briefly."
    remedy: "Have Schaeffler confirm the duty cycle, or use a wider bearing."
    source: {doc: tpi-211, at: "p. 38"}
    examples:
      fires: [{duty: intermittent, radial_load_n: 14400, stroke_mm: 50, cycles_per_min: 60}]
      quiet: [{duty: intermittent, radial_load_n: 7200, stroke_mm: 50, cycles_per_min: 60}]

  - id: schaeffler.light-load
    when: p_mpa < figure.schaeffler_least_p_mpa and life.low_hours < life.hours
    then: advice
    topic: life
    say: >-
      Schaeffler's later catalogue HG 1 calculates with at least {figure.schaeffler_least_p_mpa}. The low figure follows
      it.
    source: {doc: hg-1, at: "p. 50"}
    examples:
      fires: [{radial_load_n: 399}]
      quiet: [{radial_load_n: 400, duty: intermittent}, {radial_load_n: 399, speed_rpm: 1}]
