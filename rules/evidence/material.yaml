# What the material and the stated conditions rule out. A default rules nothing out, hence `in stated`.
format: 1
topic: diagnosis
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  greased_material: {kind: flag, default: false, about: The bush is known to need a lubricant}
rules:
  - id: evidence.greased-material
    when: material.runs == "greased" or kind == "greased"
    sets: {greased_material: true}
    source: {doc: ks-2019, at: "4.2.1"}
    examples:
      fires: [{material: P20}, {kind: greased}]
      quiet: [{material: DU}]

  - id: evidence.not-on-p2
    construction: metal_polymer
    when: greased_material
    then: rules_out
    causes: [paste_formation, swelling, micro_motion, wet_dry_wear]
    say: "This happens to dry-running PTFE linings; this bush is a greased one."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{material: P200, symptoms: [paste]}], quiet: [{material: P10, symptoms: [paste]}]}

  - id: evidence.another-construction
    when: material.construction != "metal_polymer"
    then: rules_out
    causes: [normal_running_in, paste_formation, micro_motion, wet_dry_wear]
    say: "This happens to a PTFE lining on sintered bronze; this bush is built otherwise ({material.construction})."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{material: P10, material.construction: plastic, symptoms: [paste]}]
      quiet: [{material: P10, symptoms: [paste]}]

  - id: evidence.needs-no-lubricant
    when: >-
      kind == "dry" and "in_fluid" not in signs and not ("lubrication" in stated and running in ["lubricant", "water",
      "other_liquid"])
    then: rules_out
    causes: [lubricant_starvation]
    say: "This bush is made to run dry."
    source: {doc: ina-706, at: "p. 39"}
    examples:
      fires: [{material: P10, symptoms: [squeal]}]
      quiet:
        - {material: P10, lubrication: oil, symptoms: [squeal]}
        - {material: P20}
        - {material: P10, lubrication: process_fluid, medium: water}
        - {material: P10, lubrication: process_fluid, medium: acetone}

  - id: evidence.dry-material-greased
    construction: metal_polymer
    when: kind == "dry" and "greased" in signs
    then: supports
    causes: [paste_formation]
    say: "A dry-running bush was greased or oiled."
    source: {doc: ina-706, at: "p. 39"}
    examples: {fires: [{material: DU, symptoms: [greased]}], quiet: [{material: DU, symptoms: [play]}]}

  - id: evidence.no-liquid
    when: '"lubrication" in stated and running == "dry" and not medium.liquid and "in_fluid" not in signs'
    then: rules_out
    causes: [cavitation, erosion]
    say: "It ran dry, and this needs a liquid."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{lubrication: dry, symptoms: [pits]}], quiet: [{symptoms: [pits]}]}

  - id: evidence.grease-does-not-cavitate
    when: '"lubrication" in stated and running == "grease"'
    then: contradicts
    causes: [cavitation]
    weight: telling
    say: "It ran in grease, not on a liquid film."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{lubrication: grease_once, symptoms: [pits]}], quiet: [{lubrication: oil, symptoms: [pits]}]}

  - id: evidence.too-cool-to-swell
    construction: metal_polymer
    when: '"temperature_c" in stated and hottest_c <= figure.swelling_above_c'
    then: contradicts
    causes: [swelling]
    say: "It ran at {hottest_c}; swelling starts above {figure.swelling_above_c}."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{temperature_c: 100, symptoms: [binding]}], quiet: [{temperature_c: 101, symptoms: [binding]}]}

  - id: evidence.shaft-cannot-rust
    when: shaft_material in ["stainless_steel", "hard_chrome", "hard_anodised_aluminium"]
    then: contradicts
    causes: [shaft_corrosion]
    say: "The shaft ({shaft_material}) resists corrosion."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{shaft_material: stainless_steel, symptoms: [corroded]}], quiet: [{symptoms: [corroded]}]}

  - id: evidence.full-turns
    when: motion == "rotating"
    then: rules_out
    causes: [micro_motion]
    say: "It made full turns."
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{speed_rpm: 10, symptoms: [play]}]
      quiet: [{swing_deg: 3, cycles_per_min: 10, symptoms: [play]}]

  - id: evidence.roughness-is-right
    construction: metal_polymer
    when: >-
      ("shaft_rz_um" in stated or "shaft_ra_um" in stated) and figure.rz_best_min_um <= rz_um <= figure.rz_accepted_um
    then: contradicts
    causes: [rough_shaft, smooth_shaft]
    say: "Rz {rz_um} is in the recommended range."
    source: {doc: ks-2019, at: "8.2"}
    examples:
      fires: [{shaft_rz_um: 3, symptoms: [play]}, {shaft_ra_um: 0.3, symptoms: [play]}]
      quiet: [{shaft_rz_um: 3.1, symptoms: [play]}]
