format: 1
topic: fit
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: fit.aluminium-m7
    when: housing_material == "aluminium" and material.backing == "steel" and not part.inch
    sets: {advised_housing_tolerance: M7}
    inferred: true  # printed for P10 and P20; their steel-backed relatives have the same dimensions
    source: {doc: ina-706, at: "p. 24"}
    examples:
      fires: [{housing_material: aluminium}]
      quiet: [{part: PAPZ 1212 P10, housing_material: aluminium}, {material: P11, housing_material: aluminium}]

  - id: mounting.mandrel
    topic: mounting
    when: known(mount.mandrel_mm) and material.family == "P1"
    then: advice
    say: "In a steel housing, start with a mandrel {mount.mandrel_mm} over the pressed-in bore."
    remedy: "Harden it to 56 to 64 HRC, polish it to Rz 1 µm, and settle its size by trial."
    source: {doc: ina-706, at: "p. 42, table 20"}
    examples: {fires: [{sizing_mm: 0.03}], quiet: [{}]}

  - id: storage.keep-dry
    topic: mounting
    when: known(material.id)
    then: advice
    say: >-
      Store it clean, dry and evenly warm, at no more than {figure.storage_humidity_percent} humidity, out of sunlight.
    remedy: "Unpack it just before mounting."
    source: {doc: ks-2019, at: "storage"}
    also: [{doc: ina-706, at: "p. 35"}]
    examples: {fires: [{}], quiet: [{material: DU}]}
