# The other files mostly speak of wrapped metal-polymer parts, and say so under `construction`. These rules say what is
# then not known of another part, and of a material whose maker leaves a limit or the formulas out.
# No such material is shipped, so the examples change a trait of one that is.
format: 1
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  fit.wrapped: {kind: flag, default: false, about: "It is seated, pressed in and gauged as a wrapped bush to ISO 3547"}
rules:
  - id: construction.wrapped
    topic: fit
    when: material.construction == "metal_polymer"
    sets: {fit.wrapped: true}
    source: {doc: ks-2019, at: "8.3"}
    examples: {fires: [{}], quiet: [{material.construction: plastic}]}

  - id: construction.lubricant-not-known
    topic: lubrication
    when: material.construction != "metal_polymer" and material.runs == "dry" and running != "dry"
    then: caution
    not_known: true
    say: "{material.id} is rated for dry running. How it does with a lubricant or a liquid is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material.construction: plastic, lubrication: oil}], quiet: [{lubrication: oil}]}

  - id: construction.fatigue-not-known
    topic: life
    when: material.construction != "metal_polymer" and load_kind != "steady" and not known(material.p_pulsating_mpa)
    then: caution
    not_known: true
    say: "Whether {material.id} stands a changing load is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material.construction: plastic, material.p_pulsating_mpa: null, load_kind: pulsating}]
      quiet: [{material.construction: plastic}]

  - id: construction.corrosion-not-known
    topic: media
    when: material.construction != "metal_polymer" and aggressive and not material.corrosion_resistant
    then: caution
    not_known: true
    say: "Whether {material.id} stands corrosive surroundings or the weather is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material.construction: plastic, corrosive: true}], quiet: [{corrosive: true}]}

  - id: construction.magnetism-not-known
    topic: demands
    when: non_magnetic and not known(material.backing)
    then: caution
    not_known: true
    say: "Whether {material.id} is magnetic is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material.backing: null, non_magnetic: true}], quiet: [{non_magnetic: true}]}

  - id: construction.fit-not-known
    topic: fit
    when: (not fit.wrapped or not material.has_method) and part.form in ["bush", "flanged_bush"]
    then: advice
    not_known: true
    beside_verdict: true
    say: "The tolerances, clearance and press fit of {part.designation} are not known."
    remedy: "Take the shaft and bore limits from its maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material.construction: plastic}, {part: PAF 20165 P10, material.has_method: false}]
      quiet: [{}, {part: PAW 20 P10, material.construction: plastic}]

  - id: construction.clearance-not-known
    topic: fit
    when: >-
      (not fit.wrapped or not material.has_method) and form != "strip" and (known(max_clearance_mm) or tight_clearance)
    then: caution
    not_known: true
    say: "Whether {material.id} keeps to the clearance that is asked for is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {material.construction: plastic, max_clearance_mm: 0.1}
        - {material.has_method: false, tight_clearance: true}
      quiet: [{max_clearance_mm: 0.1}]

  - id: construction.friction-not-known
    topic: limits
    when: not material.has_method and known(max_friction_torque_nm) and motion != "static"
    then: caution
    not_known: true
    say: "The friction of {material.id} is not known, so nor is whether it keeps to {max_friction_torque_nm}."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material.has_method: false, max_friction_torque_nm: 1}], quiet: [{max_friction_torque_nm: 1}]}

  - id: construction.speed-limit-not-printed
    topic: limits
    when: v_m_s > 0 and not film and not (known(limit.v_m_s) and known(limit.pv))
    then: caution
    not_known: true
    say: "The maker of {material.id} leaves out its limit of speed or of pv, so whether it overheats is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material.v_max_m_s: null}, {material.pv_max: null}]
      quiet: [{}, {material: SKF-PTFE}, {oil: VG 46}]

  - id: construction.peak-limit-not-printed
    topic: limits
    when: material.rated and peak_temperature_c > material.t_max_c and not known(material.t_peak_c)
    then: exclude
    inferred: true
    say: "The peak of {peak_temperature_c} is over the {material.t_max_c} that {material.id} is known to stand."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{material.t_peak_c: null, peak_temperature_c: 281}]
      quiet: [{material.t_peak_c: null, peak_temperature_c: 280}]

  - id: construction.boring-not-known
    topic: bore
    when: material.construction != "metal_polymer" and machinable_bore and not material.machinable
    then: caution
    not_known: true
    say: "Whether the bore of {material.id} may be machined is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{material.construction: plastic, machinable_bore: true}], quiet: [{machinable_bore: true}]}

  - id: construction.medium-not-known
    topic: media
    when: >-
      material.construction != "metal_polymer" and (resistance.answer in ["unlisted", "silent"] or (known(ph) and not
      known(material.ph_min)))
    then: caution
    not_known: true
    say: "Whether {material.id} resists this medium is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {material.construction: plastic, medium: orange juice}
        - {material.construction: plastic, medium: seawater}
        - {material.construction: plastic, material.ph_min: null, ph: 2}
      quiet: [{medium: seawater}]

  - id: construction.rough-service-not-known
    topic: limits
    when: >-
      material.construction != "metal_polymer" and ((dirt and not sealed) or (shock_loads and not material.damps_shocks)
      or misalignment_mm > 0)
    then: caution
    not_known: true
    say: "How {material.id} takes dirt, shocks or misalignment is not known."
    remedy: "Ask the maker."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {material.construction: plastic, dirt: true}
        - {material.construction: plastic, shock_loads: true}
        - {material.construction: plastic, misalignment_mm: 0.01}
      quiet: [{dirt: true}]
