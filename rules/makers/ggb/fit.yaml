format: 1
topic: fit
example_duty: {material: DU, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: fit.tight-du
    when: >-
      tight_clearance and known(mount.tight_shaft_min_mm) and part.inner_diameter_mm >= figure.du_tight_from_mm and not
      known(shaft_tolerance) and not known(housing_tolerance)
    then: advice
    sets: {fit.printed_tight_shaft: true}
    say: >-
      For the least clearance GGB pairs an H6 housing with a shaft of {mount.tight_shaft_min_mm} to
      {mount.tight_shaft_max_mm}.
    remedy: "Check first samples for binding."
    source: {doc: ggb-du, at: "6.2, table 12"}
    examples:
      fires: [{part: 1010DU, tight_clearance: true}]
      quiet: [{part: 0808DU, tight_clearance: true}, {part: 6060DU, tight_clearance: true}]

  - id: fit.du-extra-clearance
    when: running == "dry" and motion != "static" and fit.clearance_max_mm > fit.usual_clearance_max_mm
    then: advice
    beside_verdict: true
    say: >-
      The clearance can reach {fit.clearance_max_mm}, against {fit.usual_clearance_max_mm} with GGB's fit. That shortens
      the dry life, and the figure does not allow for it.
    remedy: "Use the recommended tolerances if you can."
    source: {doc: ggb-du, at: "ch. 6"}
    voids: [life.met]
    examples:
      fires: [{shaft_tolerance: e11}]
      quiet: [{}]

  - id: fit.free-running
    when: face == "radial" and p_mpa < figure.du_light_load_mpa
    then: advice
    say: "At so light a load the bearing's own drag can matter."
    remedy: "For free running make the shaft {figure.du_free_running_mm} smaller."
    source: {doc: ggb-du, at: "ch. 6"}
    examples:
      fires: [{radial_load_n: 39}]
      quiet: [{radial_load_n: 40}]

  - id: mounting.du-mandrel
    topic: mounting
    when: known(mount.life_left_percent)
    then: advice
    say: "Size with a cylindrical mandrel, never a ball."
    remedy: "Harden it to 60 ± 2 HRC, polish it to Rz 1 µm, and settle its size by trial."
    source: {doc: ggb-du, at: "6.2"}
    examples:
      fires: [{sizing_mm: 0.03}]
      quiet: [{}]

  - id: mounting.flanged-washer
    topic: mounting
    when: part.form == "flanged_washer"
    then: advice
    say: >-
      The washer centres by its {part.flange_diameter_mm} collar. It comes lightly oiled, with its locking tab flat.
    remedy: "Bend the tab yourself, or order it formed."
    source: {doc: ggb-du, at: "8.3"}
    examples:
      fires: [{part: BS40DU}]
      quiet: [{part: WC40DU}]

  - id: mounting.debris-grooves
    topic: mounting
    when: part.serves_as == "thrust_washer" and running == "dry" and p_mpa > figure.du_groove_mpa
    then: advice
    say: "Above {figure.du_groove_mpa} a dry washer runs best with a way out for wear debris."
    remedy: "Give it four radial grooves, a tenth of the bore wide and 0.4 mm (0.016 in) deep."
    source: {doc: ggb-du, at: "6.5"}
    examples:
      fires: [{part: WC08DU, axial_load_n: 8250, speed_rpm: 5}]
      quiet: [{part: WC08DU, axial_load_n: 8240, speed_rpm: 5}]

  - id: inspection.du-by-tape
    when: part.inner_diameter_mm > figure.du_tape_above_mm
    sets: {inspection.by_tape: true}
    topic: mounting
    source: {doc: ggb-du, at: "9.1"}
    examples:
      fires: [{part: 125100DU}]
      quiet: [{part: 12060DU}]
