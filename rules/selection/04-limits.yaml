format: 1
topic: limits
facts:
  limit.p_mpa: {kind: number, unit: MPa, about: The specific load allowed for this kind of load}
  limit.v_m_s: {kind: number, unit: m/s, about: The sliding speed allowed}
  limit.pv: {kind: number, unit: MPa·m/s, about: "The pv allowed; unknown on a full film, where none applies"}
  high_pv: {kind: number, unit: MPa·m/s, default: 0.9, about: "A higher pv counts as a hard duty for P1. Our figure: half of P10's limit"}
  micro_swing_deg: {kind: number, unit: "°", default: 5, about: "A smaller swing counts as micro-motion. Our figure: KS gives none"}
  micro_stroke_mm: {kind: number, unit: mm, default: 1, about: "The same for a stroke"}
rules:
  - id: limit.moving
    when: motion != "static"
    sets: {limit.p_mpa: "{material.p_moving_mpa}", limit.v_m_s: "{material.v_max_m_s}", limit.pv: "{material.pv_max}"}
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    also: [{doc: ggb-du, at: "3.5, table 5"}]
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: limit.at-rest
    when: motion == "static"
    sets: {limit.p_mpa: "{material.p_static_mpa}"}
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    also: [{doc: ggb-du, at: "2.4, table 2"}]
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples: {fires: [{motion: static}], quiet: [{}]}

  - id: limit.creeping
    when: motion != "static" and v_m_s <= material.v_creeping_m_s
    sets: {limit.p_mpa: "{material.p_creeping_mpa}"}
    priority: 1
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples: {fires: [{stroke_mm: 13, cycles_per_min: 30}], quiet: [{stroke_mm: 13.1, cycles_per_min: 30}]}

  - id: limit.pulsating
    when: >-
      load_kind == "pulsating"
      or (material.family == "DU" and rotating_part == "bush" and face == "radial" and motion in ["rotating", "oscillating"])
    sets: {limit.p_mpa: "{material.p_pulsating_mpa}"}
    priority: 2
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    also: [{doc: ggb-du, at: "3.3, table 4"}, {doc: ggb-du, at: "3.9"}]
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples: {fires: [{load_kind: pulsating}, {material: DU, rotating_part: bush}, {material: DU, rotating_part: bush, swing_deg: 30, cycles_per_min: 10}], quiet: [{rotating_part: bush}]}

  - id: limit.linear-speed
    when: motion == "linear" and known(material.v_linear_m_s)
    sets: {limit.v_m_s: "{material.v_linear_m_s}"}
    priority: 1
    source: {doc: ks-2019, at: "5.2.1, table 19"}
    examples: {fires: [{material: P20, stroke_mm: 20, cycles_per_min: 30}], quiet: [{stroke_mm: 20, cycles_per_min: 30}]}

  - id: limit.short-spells
    when: motion != "static" and duty == "intermittent" and known(material.pv_short_max)
    sets: {limit.pv: "{material.pv_short_max}"}
    priority: 1
    source: {doc: ggb-du, at: "3.5, table 5"}
    also: [{doc: ina-706, at: "p. 11, table 2"}]
    examples: {fires: [{duty: intermittent}], quiet: [{material: P14, duty: intermittent}]}

  - id: limits.load
    when: p_mpa > limit.p_mpa
    then: exclude
    say:
      en: "The specific load of {p_mpa} is over the {limit.p_mpa} that {material.id} allows for this kind of load."
      de: "Die spezifische Last von {p_mpa} liegt über den {limit.p_mpa}, die {material.id} bei dieser Belastungsart erlaubt."
    remedy: {en: "Use a wider or larger bearing, or lower the load.", de: "Nehmen Sie ein breiteres oder größeres Lager oder senken Sie die Last."}
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}, DU: {doc: ggb-du, at: "3.3, table 4"}}
    examples: {fires: [{radial_load_n: 22401, speed_rpm: 20}], quiet: [{radial_load_n: 22400, speed_rpm: 20}]}

  - id: limits.creeping-unevenly
    when: material.family != "DU" and motion in ["oscillating", "linear"] and material.p_moving_mpa < p_mpa <= limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    say:
      en: "KS's overview allows {limit.p_mpa} only for slow, even motion; for motion to and fro it gives {material.p_moving_mpa}."
      de: "Die Übersicht von KS erlaubt {limit.p_mpa} nur bei langsamer, gleichförmiger Bewegung; für Hin- und Herbewegung nennt sie {material.p_moving_mpa}."
    remedy: {en: "Use a larger bearing, or have the maker confirm it.", de: "Nehmen Sie ein größeres Lager oder lassen Sie es vom Hersteller bestätigen."}
    source: {doc: ks-2019, at: "4.1.4, table 1"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3, table 3"}}
    examples:
      fires: [{radial_load_n: 56000, swing_deg: 60, cycles_per_min: 10}, {radial_load_n: 22401, stroke_mm: 10, cycles_per_min: 10}]
      quiet: [{radial_load_n: 22400, swing_deg: 60, cycles_per_min: 10}, {radial_load_n: 56000, speed_rpm: 1}]

  - id: limits.creeping-under-turning-load
    when: >-
      material.family != "DU" and rotating_part == "bush" and motion == "rotating" and face == "radial" and
      material.p_moving_mpa < p_mpa <= limit.p_mpa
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

  - id: limits.only-viscosity-missing
    when: >-
      can_float and face == "radial" and not known(fluid.viscosity_cp) and v_m_s <= material.v_film_m_s and (pv >
      limit.pv or v_m_s > limit.v_m_s)
    then: exclude
    not_known: true
    say:
      en: >-
        {material.id} could do this only on a full film. Whether one forms is not known, because the viscosity is
        missing.
      de: >-
        {material.id} könnte das nur auf einem vollen Schmierfilm. Ob er sich bildet, ist nicht bekannt, weil die
        Viskosität fehlt.
    remedy:
      en: "Give the viscosity in operation, or the oil's grade, such as ISO VG 46."
      de: "Geben Sie die Viskosität im Betrieb an oder die Ölklasse, etwa ISO VG 46."
    source: {doc: ggb-du, at: "5.2, formula 5.2.1"}
    examples:
      fires: [{lubrication: oil, radial_load_n: 8000}, {lubrication: oil, radial_load_n: 10, speed_rpm: 2500}]
      quiet: [{lubrication: oil}, {oil: ISO VG 46, radial_load_n: 8000}, {lubrication: oil, speed_rpm: 3000}]

  - id: limits.speed
    when: v_m_s > limit.v_m_s and not film and not film.mixed
    then: exclude
    say:
      en: "The sliding speed of {v_m_s} is over the {limit.v_m_s} that {material.id} allows."
      de: "Die Gleitgeschwindigkeit von {v_m_s} liegt über den {limit.v_m_s}, die {material.id} erlaubt."
    remedy: {en: "Lower the speed, use a smaller shaft, or run on an oil film.", de: "Senken Sie die Drehzahl, nehmen Sie eine dünnere Welle oder fahren Sie auf einem Ölfilm."}
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "3.4"}}
    examples: {fires: [{material: P14, stroke_mm: 50, cycles_per_min: 601}], quiet: [{material: P14, stroke_mm: 50, cycles_per_min: 600}]}

  - id: limits.pv
    when: pv > limit.pv and not film.mixed
    then: exclude
    say:
      en: "pv is {pv}, over the {limit.pv} that {material.id} allows; the bearing would overheat."
      de: "pv beträgt {pv} und liegt über den {limit.pv}, die {material.id} erlaubt; das Lager würde heißlaufen."
    remedy: {en: "Use a wider bearing, or lower load or speed.", de: "Nehmen Sie ein breiteres Lager oder senken Sie Last oder Drehzahl."}
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "3.5, table 5"}}
    examples:
      fires: [{radial_load_n: 7201, stroke_mm: 50, cycles_per_min: 60}]
      quiet: [{radial_load_n: 7200, stroke_mm: 50, cycles_per_min: 60}]

  - id: limits.in-oil
    when: film.mixed and (pv > limit.pv or v_m_s > limit.v_m_s)
    then: exclude
    say:
      en: >-
        Without a full film, {material.id} takes a pv of {limit.pv} and {limit.v_m_s} in oil; the duty has {pv} and
        {v_m_s}.
      de: >-
        Ohne vollen Schmierfilm verträgt {material.id} in Öl pv = {limit.pv} und {limit.v_m_s}; verlangt sind {pv} und
        {v_m_s}.
    remedy:
      en: "Use a thicker oil or a wider bearing, or lower load or speed."
      de: "Nehmen Sie ein zäheres Öl oder ein breiteres Lager oder senken Sie Last oder Drehzahl."
    source: {doc: ggb-du-page, at: "oil lubricated"}
    examples:
      fires:
        - {material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 4000}
        - {material: DU, lubrication: oil, radial_load_n: 10, speed_rpm: 5000}
      quiet: [{material: DU, oil: ISO VG 46, temperature_c: 60, speed_rpm: 500, radial_load_n: 3000}]

  - id: limits.pv-when-hot
    when: material.family == "P1" and temperature_c > figure.friction_rises_above_c and high_pv < pv <= limit.pv
    then: caution
    not_known: true
    sets: {rank.wants_width: true}
    say:
      en: "The pv limit of {limit.pv} is for room temperature; how much of it is left at {temperature_c} is not known."
      de: "Die pv-Grenze von {limit.pv} gilt bei Raumtemperatur; wie viel davon bei {temperature_c} bleibt, ist nicht bekannt."
    remedy: {en: "Use a wider bearing, or test it hot.", de: "Nehmen Sie ein breiteres Lager oder erproben Sie es warm."}
    source: {doc: ks-2019, at: "4.1.4, fig. 10"}
    examples:
      fires: [{temperature_c: 101, radial_load_n: 720, stroke_mm: 50, cycles_per_min: 600}]
      quiet: [{temperature_c: 101, radial_load_n: 360, stroke_mm: 50, cycles_per_min: 600}, {temperature_c: 100, radial_load_n: 6500}]

  - id: limits.pv-short-spells
    when: material.family == "P1" and material.pv_max < pv <= limit.pv
    then: caution
    sets: {rank.wants_width: true}
    say:
      en: "pv of {pv} is over the continuous {material.pv_max}. Only the older catalogue allows up to {limit.pv}, and only briefly."
      de: "pv liegt mit {pv} über dem Dauerwert {material.pv_max}. Nur der ältere Katalog erlaubt bis {limit.pv}, und nur kurzzeitig."
    remedy: {en: "Have the maker confirm the duty cycle, or use a wider bearing.", de: "Lassen Sie den Arbeitszyklus vom Hersteller bestätigen oder nehmen Sie ein breiteres Lager."}
    source: {doc: ina-706, at: "p. 11, table 2"}
    examples: {fires: [{duty: intermittent, radial_load_n: 8000}], quiet: [{duty: intermittent}]}

  - id: limits.du-short-spells
    when: material.family == "DU" and duty == "intermittent" and material.pv_max < pv <= limit.pv
    then: advice
    beside_verdict: true
    say:
      en: "pv of {pv} is over the continuous {material.pv_max}; GGB allows that only for short spells."
      de: "pv liegt mit {pv} über dem Dauerwert {material.pv_max}; das erlaubt GGB nur kurzzeitig."
    source: {doc: ggb-du, at: "3.5, table 5"}
    examples:
      fires: [{material: DU, duty: intermittent, radial_load_n: 8000}]
      quiet: [{material: DU, duty: intermittent}, {duty: intermittent, radial_load_n: 8000}]

  - id: limits.too-hot
    when: temperature_c > material.t_max_c
    then: exclude
    say: {en: "{temperature_c} is over the {material.t_max_c} that {material.id} stands.", de: "{temperature_c} liegen über den {material.t_max_c}, die {material.id} verträgt."}
    remedy: {en: "Cool the bearing.", de: "Kühlen Sie die Lagerstelle."}
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {DU: {doc: ggb-du, at: "2.4, table 2"}}
    examples: {fires: [{temperature_c: 281}, {material: P20, temperature_c: 111}], quiet: [{temperature_c: 280}]}

  - id: limits.peak-too-hot
    when: peak_temperature_c > material.t_peak_c
    then: exclude
    say:
      en: "The peak of {peak_temperature_c} is over the {material.t_peak_c} that {material.id} stands even briefly."
      de: "Die Spitze von {peak_temperature_c} liegt über den {material.t_peak_c}, die {material.id} selbst kurzzeitig verträgt."
    remedy: {en: "Shield the bearing from the peak.", de: "Schirmen Sie das Lager gegen die Spitze ab."}
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}, DU: {doc: ggb-du, at: "2.4, table 2"}}
    examples: {fires: [{material: P20, peak_temperature_c: 141}], quiet: [{material: P20, peak_temperature_c: 140}]}

  - id: limits.peak-briefly
    when: material.t_max_c < peak_temperature_c <= material.t_peak_c
    then: caution
    say:
      en: "{material.id} stands {peak_temperature_c} only briefly and under very little load."
      de: "{material.id} verträgt {peak_temperature_c} nur kurz und bei sehr geringer Last."
    remedy: {en: "Unload the bearing during the peak, and check that the grease stands it.", de: "Entlasten Sie das Lager während der Spitze und prüfen Sie, ob das Fett sie verträgt."}
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P20, peak_temperature_c: 140}], quiet: [{material: P20, peak_temperature_c: 110}]}

  - id: limits.too-cold
    when: coldest_c < material.t_min_c
    then: exclude
    say: {en: "{coldest_c} is below the {material.t_min_c} that {material.id} stands.", de: "{coldest_c} liegen unter den {material.t_min_c}, die {material.id} verträgt."}
    remedy: {en: "Use a dry-running material, which stands more cold, or warm the bearing.", de: "Nehmen Sie einen Trockenlaufwerkstoff, der mehr Kälte verträgt, oder wärmen Sie das Lager."}
    source: {doc: ks-2019, at: "ch. 2"}
    source_for: {DU: {doc: ggb-du, at: "2.4, table 2"}}
    examples: {fires: [{material: P20, min_temperature_c: -41}], quiet: [{material: P20, min_temperature_c: -40}]}

  - id: limits.du-condition-too-hot
    when: motion != "static" and method.t_max_c < temperature_c <= material.t_max_c
    then: exclude
    say:
      en: "With this lubrication and cooling, GGB's table for {material.id} ends at {method.t_max_c}; the duty has {temperature_c}."
      de: "Bei dieser Schmierung und Wärmeabfuhr endet die GGB-Tabelle für {material.id} bei {method.t_max_c}; verlangt sind {temperature_c}."
    remedy: {en: "Lower the temperature, or run dry in a housing that carries heat away.", de: "Senken Sie die Temperatur oder fahren Sie trocken in einem gut wärmeleitenden Gehäuse."}
    source: {doc: ggb-du, at: "3.6, table 6"}
    examples: {fires: [{material: DU, lubrication: wet_dry, temperature_c: 61}], quiet: [{material: DU, lubrication: wet_dry, temperature_c: 60}]}

  - id: limits.p2-warm
    when: material.family == "P2" and figure.p2_insensitive_c < temperature_c <= material.t_max_c
    then: caution
    sets: {rank.only_tolerates: true}
    say:
      en: "Above {figure.p2_insensitive_c} the performance of {material.id} falls quickly."
      de: "Über {figure.p2_insensitive_c} fällt die Leistung von {material.id} rasch ab."
    remedy: {en: "Choose a grease rated for {temperature_c}, and regrease.", de: "Wählen Sie ein Fett für {temperature_c} und schmieren Sie nach."}
    source: {doc: ks-2019, at: "4.2.3"}
    examples: {fires: [{material: P20, temperature_c: 71}], quiet: [{material: P20, temperature_c: 70}]}

  - id: limits.poor-cooling
    when: material.family != "DU" and heat_dissipation != "normal" and running in ["dry", "grease"] and motion != "static"
    then: caution
    not_known: true
    say:
      en: "Permaglide's limits and life assume that heat gets away; what poor cooling costs is not known. GGB's table takes off half or more."
      de: "Grenzwerte und Lebensdauer von Permaglide setzen gute Wärmeabfuhr voraus; was schlechte kostet, ist nicht bekannt. Die GGB-Tabelle zieht die Hälfte oder mehr ab."
    remedy: {en: "Improve the heat path, or enter the temperature measured at the bearing. A bronze back conducts better.", de: "Verbessern Sie die Wärmeabfuhr oder geben Sie die am Lager gemessene Temperatur an. Ein Bronzerücken leitet besser."}
    source: {doc: ks-2019, at: "8.2"}
    also: [{doc: ina-706, at: "p. 22"}]
    examples: {fires: [{heat_dissipation: poor}, {material: P20, lubrication: grease_once, heat_dissipation: very_poor}], quiet: [{material: DU, heat_dissipation: poor}]}

  - id: limits.stroke
    when: material.family == "P1" and stroke_mm > stroke_limit_mm
    then: exclude
    say:
      en: >-
        The stroke of {stroke_mm} is over the {stroke_limit_mm} allowed, which is {figure.stroke_ratio} times the
        bearing's length.
      de: >-
        Der Hub von {stroke_mm} liegt über den erlaubten {stroke_limit_mm}, dem {figure.stroke_ratio}-Fachen der
        Lagerlänge.
    remedy: {en: "Use a longer bearing, or a greased P2 material.", de: "Nehmen Sie ein längeres Lager oder einen gefetteten P2-Werkstoff."}
    source: {doc: ina-706, at: "p. 16"}
    examples: {fires: [{stroke_mm: 50.1, cycles_per_min: 10}], quiet: [{stroke_mm: 50, cycles_per_min: 10}]}

  - id: limits.micro-motion
    when: material.family != "P2" and running == "dry" and (swing_deg < micro_swing_deg or stroke_mm < micro_stroke_mm)
    then: caution
    inferred: true
    say:
      en: "Very short movements build no PTFE film, so bronze meets the shaft and can seize. KS says so of P1 and gives no threshold."
      de: "Sehr kurze Bewegungen bauen keinen PTFE-Film auf; Bronze trifft auf die Welle und kann fressen. KS nennt das für P1, ohne Grenzwert."
    remedy: {en: "Lubricate the bearing, best with a greased P2 material.", de: "Schmieren Sie die Lagerstelle, am besten mit einem gefetteten P2-Werkstoff."}
    source: {doc: ks-2019, at: "ch. 7"}
    examples:
      fires: [{swing_deg: 4.9, cycles_per_min: 60}, {stroke_mm: 0.9, cycles_per_min: 60}]
      quiet: [{swing_deg: 5, cycles_per_min: 60}, {stroke_mm: 1, cycles_per_min: 60}]

  - id: limits.shocks
    when: shock_loads and material.family != "P2"
    then: caution
    not_known: true
    say: {en: "How {material.id} takes shocks is not known; they can fatigue the lining.", de: "Wie {material.id} Stöße verträgt, ist nicht bekannt; sie können die Laufschicht ermüden."}
    remedy:
      en: "Enter the peak as a pulsating load, or use a greased P2 material, which is insensitive to shocks."
      de: "Geben Sie die Spitze als schwellende Last an oder nehmen Sie einen gefetteten, stoßunempfindlichen P2-Werkstoff."
    source: {doc: ks-2019, at: "4.1.4"}
    examples: {fires: [{shock_loads: true}], quiet: [{material: P20, shock_loads: true}]}

  - id: limits.shocks-damped
    when: shock_loads and material.family == "P2"
    then: benefit
    say: {en: "Damps well and is insensitive to shocks.", de: "Dämpft gut und ist unempfindlich gegen Stöße."}
    source: {doc: ks-2019, at: "5.2.1"}
    examples: {fires: [{material: P20, shock_loads: true}], quiet: [{material: P20}]}

  - id: limits.du-deforms
    when: material.family == "DU" and material.p_moving_mpa < p_mpa <= limit.p_mpa
    then: caution
    sets: {rank.wants_width: true}
    say: {en: "Above {material.p_moving_mpa} the lining deforms more and more.", de: "Über {material.p_moving_mpa} verformt sich die Laufschicht zunehmend."}
    remedy: {en: "Move it under this load only rarely and very slowly.", de: "Bewegen Sie das Lager unter dieser Last nur selten und sehr langsam."}
    source: {doc: ggb-du, at: "3.2"}
    examples: {fires: [{material: DU, motion: static, radial_load_n: 56001}], quiet: [{material: DU, motion: static, radial_load_n: 56000}]}

  - id: limits.radiation
    when: radiation_gy > material.gamma_max_gy or neutron_dose_nvt > material.neutron_max_nvt
    then: exclude
    say:
      en: "The dose is over what {material.id} stands: {material.gamma_max_gy} of gamma rays, {material.neutron_max_nvt} of thermal neutrons."
      de: "Die Dosis liegt über dem, was {material.id} verträgt: {material.gamma_max_gy} Gammastrahlung, {material.neutron_max_nvt} thermische Neutronen."
    remedy: {en: "Shield the bearing, or replace it before the dose is reached.", de: "Schirmen Sie das Lager ab oder tauschen Sie es vor Erreichen der Dosis."}
    source: {doc: ggb-du, at: "2.4, table 2"}
    examples:
      fires: [{material: DU, radiation_gy: 1.1e8}, {material: DU, neutron_dose_nvt: 2.1e15}]
      quiet: [{material: DU, radiation_gy: 1e8, neutron_dose_nvt: 2e15}]

  - id: limits.radiation-not-known
    when: not known(material.gamma_max_gy) and (radiation_gy > 0 or neutron_dose_nvt > 0)
    then: caution
    not_known: true
    say: {en: "How much radiation {material.id} stands is not known.", de: "Wie viel Strahlung {material.id} verträgt, ist nicht bekannt."}
    remedy: {en: "Ask the maker, or use DU, for which doses are printed.", de: "Fragen Sie den Hersteller oder nehmen Sie DU, für das Dosen angegeben sind."}
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{radiation_gy: 100}, {neutron_dose_nvt: 100}], quiet: [{material: DU, radiation_gy: 100}, {radiation_gy: 0, neutron_dose_nvt: 0}]}
