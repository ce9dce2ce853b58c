format: 1
topic: lubrication
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: grease.too-much-mos2
    when: grease_mos2_percent > material.mos2_max_percent
    then: exclude
    say: "{grease_mos2_percent} of MoS₂ speeds up wear; {material.id} allows {material.mos2_max_percent}."
    remedy: "Use a lithium soap grease without solid additives."
    source: {doc: ina-706, at: "p. 46"}
    also: [{doc: tpi-211, at: "p. 56"}]
    examples: {fires: [{material: P20, grease_mos2_percent: 5.1}], quiet: [{material: P20, grease_mos2_percent: 5}]}

  - id: grease.some-mos2
    when: 0 < grease_mos2_percent <= material.mos2_max_percent
    then: advice
    say: "{grease_mos2_percent} of MoS₂ is within the {material.mos2_max_percent} allowed, but adds wear."
    remedy: "Prefer a grease without it."
    source: {doc: ina-706, at: "p. 46"}
    also: [{doc: tpi-211, at: "p. 56"}]
    examples: {fires: [{material: P20, grease_mos2_percent: 5}], quiet: [{material: P20, grease_mos2_percent: 0}]}

  - id: grease.pockets
    when: material.pockets and running == "grease"
    then: benefit
    say: "Pockets store the grease, so the first fill usually lasts."
    source: {doc: ina-706, at: "p. 46"}
    voided_by:
      [limits.peak-briefly, media.dirt, media.not-known, ph.not-known, surface.lubricant-protects, life.short,
       life.not-known, life.not-proven]
    also: [{doc: tpi-211, at: "p. 56"}, {doc: skf-11004, at: "p. 25"}]
    examples: {fires: [{material: P20, lubrication: grease_once}], quiet: [{material: P23, lubrication: grease_once}]}

  - id: grease.no-pockets
    construction: metal_polymer
    when: material.runs == "greased" and not material.pockets and lubrication == "grease_once"
    then: caution
    inferred: true
    sets: {rank.only_tolerates: true}
    say: "{material.id} has no pockets to store a one-off fill of grease."
    remedy: "Regrease regularly, or use a material with pockets: {materials.with_pockets}."
    source: {doc: ina-706, at: "p. 46"}
    examples:
      fires: [{material: P23, lubrication: grease_once}]
      quiet: [{material: P23, lubrication: grease_regular}]
