format: 1
topic: surface
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: surface.anodised-hardness
    when: shaft_material == "hard_anodised_aluminium" and motion != "static"
    then: advice
    beside_verdict: true
    say: "The factor for hard-anodised aluminium needs a hardness of 450 to 500 HV."
    source: {doc: ks-2019, at: "6.1, table 24"}
    examples:
      fires: [{shaft_material: hard_anodised_aluminium}]
      quiet: [{}]

  - id: surface.harden
    when: material.family == "P1" and running == "dry" and shaft_material == "steel" and pv > high_pv
    then: advice
    say: "At this duty a hardened or coated shaft lengthens the life."
    source: {doc: ks-2019, at: "4.1.4"}
    examples:
      fires: [{radial_load_n: 361, stroke_mm: 50, cycles_per_min: 600}]
      quiet: [{radial_load_n: 360, stroke_mm: 50, cycles_per_min: 600}]

  - id: surface.too-rough
    when: rz_um > figure.rz_accepted_um and motion != "static"
    then: caution
    say: "Rz {rz_um} abrades the lining; {figure.rz_accepted_um} is the most that is advised."
    remedy: "Grind it to Rz {figure.rz_best_min_um} to {figure.rz_best_max_um}."
    source: {doc: ina-706, at: "p. 21"}
    also: [{doc: ks-2019, at: "4.1.4"}]
    voids: [lubrication.maintenance-free, surface.good-partner]
    examples: {fires: [{shaft_rz_um: 3.1}, {shaft_ra_um: 0.8}], quiet: [{shaft_rz_um: 3}]}

  - id: surface.too-smooth
    when: rz_um < figure.rz_best_min_um and running in ["dry", "grease"] and motion != "static"
    then: caution
    say: >-
      Rz {rz_um} is too smooth to hold a lubricating film: expect adhesion, stick-slip and squeal, and no more life.
    remedy: "Finish it to Rz {figure.rz_best_min_um} to {figure.rz_best_max_um}."
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "8.2"}}
    voids: [lubrication.maintenance-free, life.met]
    examples:
      fires: [{shaft_rz_um: 0.79}, {material: P20, lubrication: grease_once, shaft_rz_um: 0.79}]
      quiet: [{shaft_rz_um: 0.8}]
