format: 1
topic: surface
example_duty: {material: E40, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: schaeffler.too-rough
    when: rz_um > figure.schaeffler_rz_um and motion != "static"
    then: caution
    voids: [lubrication.maintenance-free, surface.good-partner]
    say: "Rz {rz_um} abrades the lining; {figure.schaeffler_rz_um} is the most that is advised."
    remedy: "Grind it to Rz 2 to 3 µm."
    source: {doc: tpi-211, at: "p. 20"}
    examples:
      fires: [{shaft_rz_um: 3.1}]
      quiet: [{shaft_rz_um: 3}]

  - id: schaeffler.anodised-hardness
    when: material.runs == "dry" and shaft_material == "hard_anodised_aluminium" and motion != "static"
    then: advice
    beside_verdict: true
    say: "The factor for hard-anodised aluminium needs a hardness of 450 to 500 HV."
    source: {doc: tpi-211, at: "p. 14"}
    examples:
      fires: [{shaft_material: hard_anodised_aluminium}]
      quiet: [{}]

  - id: schaeffler.harden
    when: shaft_material == "steel" and pv > high_pv
    then: advice
    say: "Under a high load the shaft needs a hardness of 25 to 50 HRC."
    source: {doc: tpi-211, at: "p. 14"}
    examples:
      fires: [{radial_load_n: 361, stroke_mm: 50, cycles_per_min: 600}]
      quiet: [{radial_load_n: 360, stroke_mm: 50, cycles_per_min: 600}]
