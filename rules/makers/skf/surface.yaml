format: 1
topic: surface
example_duty: {material: SKF-PTFE, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: skf.too-rough-for-ptfe
    when: >-
      material.runs == "dry" and motion != "static" and (shaft_ra_um > figure.skf_ptfe_ra_um or shaft_rz_um >
      figure.skf_ptfe_rz_um)
    then: caution
    voids: [lubrication.maintenance-free]
    say: >-
      The mating surface is rougher than the Ra {figure.skf_ptfe_ra_um} or Rz {figure.skf_ptfe_rz_um} that {material.id}
      allows.
    remedy: "Grind it finer."
    source: {doc: skf-11004, at: "p. 15"}
    examples:
      fires: [{shaft_ra_um: 0.41}, {shaft_rz_um: 3.1}]
      quiet: [{shaft_ra_um: 0.4}, {shaft_rz_um: 3}]

  - id: skf.too-rough-for-pom
    when: >-
      material.runs == "greased" and motion != "static" and (shaft_ra_um > figure.skf_pom_ra_um or shaft_rz_um >
      figure.skf_pom_rz_um)
    then: caution
    say: >-
      The mating surface is rougher than the Ra {figure.skf_pom_ra_um} or Rz {figure.skf_pom_rz_um} that {material.id}
      allows.
    remedy: "Grind it finer."
    source: {doc: skf-11004, at: "p. 15"}
    examples:
      fires:
        - {material: SKF-POM, lubrication: grease_once, shaft_ra_um: 0.81}
        - {material: SKF-POM, lubrication: grease_once, shaft_rz_um: 6.1}
      quiet:
        - {material: SKF-POM, lubrication: grease_once, shaft_ra_um: 0.8}
        - {material: SKF-POM, lubrication: grease_once, shaft_rz_um: 6}

  - id: skf.harden
    when: shaft_material == "steel" and pv > high_pv
    then: advice
    say: "A hard duty wants a shaft of 50 HRC or a plated one, finished to Ra 0.3 µm or Rz 2 µm."
    source: {doc: skf-11004, at: "p. 15"}
    examples:
      fires: [{radial_load_n: 4000}]
      quiet: [{material: P10, radial_load_n: 4000}, {}]
