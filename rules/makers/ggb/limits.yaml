format: 1
topic: limits
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: size.du-too-long
    topic: size
    when: face == "radial" and part.width_ratio > figure.du_width_ratio
    then: advice
    beside_verdict: true
    say: >-
      The bush is more than {figure.du_width_ratio} bores wide. GGB reads a need for such a width as a sign of overload.
    remedy: "Consider a larger shaft or two bearings."
    source: {doc: ggb-du, at: "3.7"}
    examples:
      fires: [{part: 0410DU}]
      quiet: [{part: 1020DU}]

  - id: limits.du-short-spells
    when: duty == "intermittent" and material.pv_max < pv <= limit.pv
    then: advice
    beside_verdict: true
    say: "pv of {pv} is over the continuous {material.pv_max}; GGB allows that only for short spells."
    source: {doc: ggb-du, at: "3.5, table 5"}
    examples:
      fires: [{duty: intermittent, radial_load_n: 8000}]
      quiet: [{duty: intermittent}, {material: P10, duty: intermittent, radial_load_n: 8000}]

  - id: limits.du-condition-too-hot
    when: motion != "static" and method.t_max_c < temperature_c <= material.t_max_c
    then: exclude
    say: >-
      With this lubrication and cooling, GGB's table for {material.id} ends at {method.t_max_c}; the duty has
      {temperature_c}.
    remedy: "Lower the temperature, or run dry in a housing that carries heat away."
    source: {doc: ggb-du, at: "3.6, table 6"}
    examples:
      fires: [{lubrication: wet_dry, temperature_c: 61}]
      quiet: [{lubrication: wet_dry, temperature_c: 60}]

  - id: limits.du-deforms
    when: material.p_moving_mpa < p_mpa <= limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    say: "Above {material.p_moving_mpa} the lining deforms more and more."
    remedy: "Move it under this load only rarely and very slowly."
    source: {doc: ggb-du, at: "3.2"}
    examples:
      fires: [{motion: static, radial_load_n: 56001}]
      quiet: [{motion: static, radial_load_n: 56000}]
