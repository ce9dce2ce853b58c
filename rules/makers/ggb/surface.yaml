format: 1
topic: surface
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: surface.stainless-grade
    when: shaft_material == "stainless_steel" and motion != "static"
    then: advice
    beside_verdict: true
    say: "GGB's factor is for stainless steel with 17 to 20 % chromium and 7 to 10 % nickel."
    remedy: "For other grades, calculate with plain steel."
    source: {doc: ggb-du, at: "3.6, table 7"}
    examples:
      fires: [{shaft_material: stainless_steel}]
      quiet: [{material: P10, shaft_material: stainless_steel}]

  - id: surface.too-rough-for-du
    when: ra_um > figure.du_ra_dry_um and motion != "static"
    then: caution
    say: >-
      GGB's factors hold up to Ra {figure.du_ra_dry_um}. For Ra {ra_um} any loss of life is borrowed from Permaglide P1.
    remedy: "Grind it to Ra {figure.du_ra_dry_um} or finer."
    source: {doc: ggb-du, at: "5.6"}
    voids: [lubrication.maintenance-free, surface.good-partner]
    examples:
      fires: [{shaft_ra_um: 0.41}]
      quiet: [{shaft_ra_um: 0.4}]

  - id: surface.drawn-for-du
    when: shaft_finish == "drawn"
    then: advice
    say: "GGB advises drawn shafts for light demands only."
    remedy: "Grind it in the running direction for full life."
    source: {doc: ggb-du, at: "3.6"}
    examples:
      fires: [{shaft_finish: drawn}]
      quiet: [{material: P10, shaft_finish: drawn}]

  - id: surface.du-cast-limit
    when: ra_um > figure.du_ra_cast_um
    sets: {surface.too_rough_if_cast: true}
    source: {doc: ggb-du, at: "3.6, table 7"}
    examples:
      fires: [{shaft_ra_um: 0.31}]
      quiet: [{shaft_ra_um: 0.3}]
