format: 1
topic: limits
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
rules:
  - id: limits.creeping-unevenly
    when: motion in ["oscillating", "linear"] and material.p_moving_mpa < p_mpa <= limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    say:
      en: >-
        KS's overview allows {limit.p_mpa} only for slow, even motion; for motion to and fro it gives
        {material.p_moving_mpa}.
      de: >-
        Die Übersicht von KS erlaubt {limit.p_mpa} nur bei langsamer, gleichförmiger Bewegung; für Hin- und Herbewegung
        nennt sie {material.p_moving_mpa}.
    remedy:
      en: "Use a larger bearing, or have the maker confirm it."
      de: "Nehmen Sie ein größeres Lager oder lassen Sie es vom Hersteller bestätigen."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples:
      fires:
        - {radial_load_n: 56000, swing_deg: 60, cycles_per_min: 10}
        - {radial_load_n: 22401, stroke_mm: 10, cycles_per_min: 10}
      quiet: [{radial_load_n: 22400, swing_deg: 60, cycles_per_min: 10}, {radial_load_n: 56000, speed_rpm: 1}]

  - id: limits.creeping-under-turning-load
    when: >-
      rotating_part == "bush" and motion == "rotating" and face == "radial" and material.p_moving_mpa < p_mpa <=
      limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    say:
      en: >-
        KS's overview allows {limit.p_mpa} only where the bush stands still. Its data sheet allows that for a turning
        bush too, so the two disagree.
      de: >-
        Die Übersicht von KS erlaubt {limit.p_mpa} nur bei stehender Buchse. Das Datenblatt erlaubt es auch bei
        drehender; beide widersprechen sich.
    remedy:
      en: "Stay within {material.p_moving_mpa}, or have the maker confirm it."
      de: "Bleiben Sie bei höchstens {material.p_moving_mpa} oder lassen Sie es vom Hersteller bestätigen."
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    examples:
      fires:
        - {rotating_part: bush, radial_load_n: 56000, speed_rpm: 5}
        - {rotating_part: bush, radial_load_n: 22401, speed_rpm: 5}
      quiet: [{rotating_part: bush, radial_load_n: 22400, speed_rpm: 5}, {radial_load_n: 56000, speed_rpm: 5}]

  - id: limits.pv-when-hot
    when: material.family == "P1" and temperature_c > figure.friction_rises_above_c and high_pv < pv <= limit.pv
    then: caution
    not_known: true
    sets: {rank.wants_width: true}
    say:
      en: "The pv limit of {limit.pv} is for room temperature; how much of it is left at {temperature_c} is not known."
      de: >-
        Die pv-Grenze von {limit.pv} gilt bei Raumtemperatur; wie viel davon bei {temperature_c} bleibt, ist nicht
        bekannt.
    remedy:
      en: "Use a wider bearing, or test it hot."
      de: "Nehmen Sie ein breiteres Lager oder erproben Sie es warm."
    source: {doc: ks-2019, at: "4.1.4, fig. 10"}
    voids: [life.met]
    examples:
      fires: [{temperature_c: 101, radial_load_n: 720, stroke_mm: 50, cycles_per_min: 600}]
      quiet:
        - {temperature_c: 101, radial_load_n: 360, stroke_mm: 50, cycles_per_min: 600}
        - {temperature_c: 100, radial_load_n: 6500}

  - id: limits.pv-short-spells
    when: material.family == "P1" and material.pv_max < pv <= limit.pv
    then: caution
    sets: {rank.wants_width: true}
    say:
      en: >-
        pv of {pv} is over the continuous {material.pv_max}. Only the older catalogue allows up to {limit.pv}, and only
        briefly.
      de: >-
        pv liegt mit {pv} über dem Dauerwert {material.pv_max}. Nur der ältere Katalog erlaubt bis {limit.pv}, und nur
        kurzzeitig.
    remedy:
      en: "Have the maker confirm the duty cycle, or use a wider bearing."
      de: "Lassen Sie den Arbeitszyklus vom Hersteller bestätigen oder nehmen Sie ein breiteres Lager."
    source: {doc: ina-706, at: "p. 11, table 2"}
    examples: {fires: [{duty: intermittent, radial_load_n: 8000}], quiet: [{duty: intermittent}]}

  - id: limits.p2-warm
    when: material.family == "P2" and figure.p2_insensitive_c < temperature_c <= material.t_max_c
    then: caution
    sets: {rank.only_tolerates: true}
    say:
      en: "Above {figure.p2_insensitive_c} the performance of {material.id} falls quickly."
      de: "Über {figure.p2_insensitive_c} fällt die Leistung von {material.id} rasch ab."
    remedy:
      en: "Choose a grease rated for {temperature_c}, and regrease."
      de: "Wählen Sie ein Fett für {temperature_c} und schmieren Sie nach."
    source: {doc: ks-2019, at: "4.2.3"}
    voids: [grease.pockets]
    examples: {fires: [{material: P20, temperature_c: 71}], quiet: [{material: P20, temperature_c: 70}]}
