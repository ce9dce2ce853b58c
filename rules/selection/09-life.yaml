format: 1
topic: life
facts:
  load_case: {kind: choice, options: [point, circumferential], default: point, about: Whether the load stays on one spot of the lining or travels round it}
  swings_per_min: {kind: number, unit: 1/min, about: Swings that count towards DU's fatigue}
  fatigue_cycles_per_min: {kind: number, unit: 1/min, about: Load cycles that count towards DU's fatigue}
  fatigue_free_mpa: {kind: number, unit: MPa, default: 10, about: "Up to this load DU's fatigue table gives its greatest number of cycles"}
  no_method:
    kind: choice
    options: [at_rest, greased_linear, p2_in_liquid, du_linear_bush, attacked, high_load, beyond_limits]
    about: Why no life formula applies
rules:
  - id: life.rotating-bush
    when: rotating_part == "bush" and (motion == "rotating" or swing_deg >= 360) and face == "radial"
    sets: {load_case: circumferential}
    source: {doc: ks-2019, at: "6.1, fig. 32"}
    also: [{doc: ggb-du, at: "3.6"}]
    examples: {fires: [{rotating_part: bush}, {rotating_part: bush, swing_deg: 360, cycles_per_min: 10}], quiet: [{part: PAW 20 P10, rotating_part: bush}, {rotating_part: bush, swing_deg: 359, cycles_per_min: 10}]}

  - id: life.swinging-bush
    when: rotating_part == "bush" and swing_deg < 360 and face == "radial"
    then: advice
    inferred: true
    say:
      en: "A bush that only swings keeps the load on one part of its lining, so it gets no credit for turning."
      de: "Eine nur schwenkende Buchse trägt die Last auf einem Teil der Laufschicht; gerechnet wird mit Punktlast."
    source: {doc: ks-2019, at: "6.1, fig. 32"}
    examples:
      fires: [{rotating_part: bush, swing_deg: 359, cycles_per_min: 10}]
      quiet: [{rotating_part: bush, swing_deg: 360, cycles_per_min: 10}]

  - id: fatigue.swings
    when: motion == "oscillating"
    sets: {swings_per_min: "{cycles_per_min}"}
    source: {doc: ggb-du, at: "3.8, formula 3.8.18"}
    examples: {fires: [{swing_deg: 30, cycles_per_min: 10}], quiet: [{}]}

  - id: fatigue.load-cycles
    when: load_cycles_per_min > 0
    sets: {fatigue_cycles_per_min: "{load_cycles_per_min}"}
    priority: 1
    source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
    examples: {fires: [{load_cycles_per_min: 10}], quiet: [{load_cycles_per_min: 0}]}

  - id: fatigue.once-a-turn
    when: load_kind == "pulsating" and motion == "rotating"
    sets: {fatigue_cycles_per_min: "{speed_rpm}"}
    inferred: true
    source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
    examples: {fires: [{load_kind: pulsating}], quiet: [{}]}

  - id: fatigue.once-a-cycle
    when: load_kind == "pulsating" and motion in ["oscillating", "linear"]
    sets: {fatigue_cycles_per_min: "{cycles_per_min}"}
    inferred: true
    source: {doc: ggb-du, at: "3.8, formula 3.8.19"}
    examples: {fires: [{load_kind: pulsating, swing_deg: 30, cycles_per_min: 10}], quiet: [{load_kind: pulsating}]}

  - id: fatigue.cycles-not-given
    when: material.family == "DU" and load_kind == "pulsating" and not (known(load_cycles_per_min) and load_cycles_per_min > 0)
    then: caution
    say:
      en: "Fatigue can end the life of {material.id} under a pulsating load. Its rate is not given, so one load cycle per turn or cycle is counted."
      de: "Ermüdung kann die Lebensdauer von {material.id} bei schwellender Last beenden. Die Frequenz fehlt; gezählt wird ein Lastwechsel je Umdrehung oder Zyklus."
    remedy: {en: "Give the load cycles per minute.", de: "Geben Sie die Lastwechsel je Minute an."}
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples: {fires: [{material: DU, load_kind: pulsating}], quiet: [{material: DU, load_cycles_per_min: 60}]}

  - id: fatigue.limits-life
    when: life.limited_by == "fatigue"
    then: advice
    say: {en: "Fatigue, not wear, ends the life at {p_mpa}.", de: "Bei {p_mpa} beendet Ermüdung die Lebensdauer, nicht Verschleiß."}
    remedy: {en: "A lower specific load allows far more cycles.", de: "Eine geringere spezifische Last erlaubt weit mehr Lastwechsel."}
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples: {fires: [{part: 3030DU, radial_load_n: 25000, speed_rpm: 15, load_cycles_per_min: 60}], quiet: [{material: DU}]}

  - id: fatigue.rotating-bush
    when: life.turning_fatigue_h < life.hours and p_mpa > fatigue_free_mpa
    then: caution
    inferred: true
    say:
      en: "A turning bush feels each turn as a load cycle. Counted so, GGB's table would end its life at {life.turning_fatigue_h}."
      de: "Eine drehende Buchse erlebt jede Umdrehung als Lastwechsel. So gezählt endete die Lebensdauer nach der GGB-Tabelle bei {life.turning_fatigue_h}."
    remedy: {en: "Lower the specific load, or ask GGB.", de: "Senken Sie die spezifische Last oder fragen Sie GGB."}
    source: {doc: ggb-du, at: "3.3, table 4"}
    examples: {fires: [{material: DU, rotating_part: bush, radial_load_n: 14000, speed_rpm: 10}], quiet: [{material: DU, rotating_part: bush}]}

  - id: fatigue.permaglide
    when: material.family != "DU" and load_kind == "pulsating"
    then: advice
    say:
      en: "Permaglide's life counts wear only. Rapid load changes or vibration can add fatigue, for which it has no formula."
      de: "Die Permaglide-Lebensdauer zählt nur Verschleiß. Schnelle Lastwechsel oder Vibration können Ermüdung hinzufügen, für die es keine Formel gibt."
    remedy: {en: "Test it if the load changes rapidly.", de: "Erproben Sie es bei schnellen Lastwechseln."}
    source: {doc: ks-2019, at: "4.1.4"}
    source_for: {P2: {doc: ks-2019, at: "4.2.3"}}
    examples: {fires: [{load_kind: pulsating}], quiet: [{}]}

  - id: method.at-rest
    when: motion == "static" and material.family != "DU"
    sets: {no_method: at_rest}
    priority: 5
    source: {doc: ina-706, at: "p. 10"}
    examples: {fires: [{motion: static}], quiet: [{}]}

  - id: method.p2-linear
    when: material.family == "P2" and motion == "linear"
    sets: {no_method: greased_linear}
    priority: 4
    source: {doc: ks-2019, at: "6.1"}
    examples: {fires: [{material: P20, stroke_mm: 20, cycles_per_min: 10}], quiet: [{stroke_mm: 20, cycles_per_min: 10}]}

  - id: method.p2-without-grease
    when: material.family == "P2" and running != "grease"
    sets: {no_method: p2_in_liquid}
    priority: 3
    source: {doc: ks-2019, at: "6.1, formula 3"}
    examples: {fires: [{material: P20, lubrication: oil}], quiet: [{material: P20, lubrication: grease_once}]}

  - id: method.du-linear-bush
    when: material.family == "DU" and motion == "linear" and part.form != "strip"
    sets: {no_method: du_linear_bush}
    priority: 3
    source: {doc: ggb-du, at: "3.8"}
    examples: {fires: [{material: DU, stroke_mm: 20, cycles_per_min: 10}], quiet: [{part: S20240DU}]}

  - id: method.attacked
    when: >-
      (material.barred_from_water and medium.water) or resistance.answer == "not_recommended"
      or ph_value < material.ph_min or ph_value > material.ph_max
    sets: {no_method: attacked}
    priority: 4
    inferred: true  # the formulas leave corrosion out
    source: {doc: ks-2019, at: "6.1"}
    examples:
      fires: [{material: P14, medium: water}, {material: DU, medium: seawater}, {ph: 2.9}, {ph: 12.1}]
      quiet: [{medium: water}, {ph: 3}, {ph: 12}]

  - id: method.high-load
    when: p_mpa > method.p_valid_mpa
    sets: {no_method: high_load}
    priority: 2
    source: {doc: ina-706, at: "p. 11, table 1"}
    examples: {fires: [{radial_load_n: 22401, speed_rpm: 5}], quiet: [{radial_load_n: 22400, speed_rpm: 5}]}

  - id: method.beyond-limits
    when: >-
      v_m_s > material.v_max_m_s or pv > material.pv_short_max
      or (pv > material.pv_max and not (material.family == "DU" and duty == "intermittent"))
      or (material.family == "P1" and stroke_mm > stroke_limit_mm)
    sets: {no_method: beyond_limits}
    priority: 1
    source: {doc: ina-706, at: "p. 11, table 1"}
    also: [{doc: ggb-du, at: "3.5, table 5"}]
    examples:
      fires: [{speed_rpm: 2000, radial_load_n: 10}, {radial_load_n: 8000}, {stroke_mm: 51, cycles_per_min: 10}]
      quiet: [{material: DU, duty: intermittent, radial_load_n: 8000}]

  - id: life.too-short
    when: life.hours < required_life_h and not life.at_floor and not film
    then: exclude
    say:
      en: "{part.designation} lasts {life.hours}; {required_life_h} are required."
      de: "{part.designation} hält {life.hours}; gefordert sind {required_life_h}."
    remedy: {en: "Use a wider bearing or a better shaft, or lower load or speed.", de: "Nehmen Sie ein breiteres Lager oder eine bessere Welle oder senken Sie Last oder Drehzahl."}
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    examples: {fires: [{part: PAP 2015 P10, speed_rpm: 500, required_life_h: 1000}], quiet: [{speed_rpm: 500, required_life_h: 1000}]}

  - id: life.low-figure-short
    when: life.low_hours < required_life_h <= life.hours
    then: caution
    say:
      en: "The nominal {life.hours} meet the required {required_life_h}, but with the estimated factors at their low end it is {life.low_hours}."
      de: "Die nominellen {life.hours} erfüllen die geforderten {required_life_h}; mit den geschätzten Faktoren am unteren Ende sind es aber {life.low_hours}."
    remedy: {en: "Take a wider part, or read the true factors from the maker's charts and enter them.", de: "Nehmen Sie ein breiteres Teil oder lesen Sie die Faktoren aus den Diagrammen des Herstellers ab und geben Sie sie ein."}
    source: {doc: advisor, at: docs/methods.md}
    examples: {fires: [{speed_rpm: 500, temperature_c: 70, required_life_h: 1000}], quiet: [{speed_rpm: 500, required_life_h: 1000}]}

  - id: life.only-a-floor
    when: life.hours < required_life_h and (life.at_floor or film)
    then: caution
    not_known: true
    say:
      en: "The formula shows only that it lasts at least {life.hours}; whether it reaches {required_life_h} is not known."
      de: "Die Formel zeigt nur, dass es mindestens {life.hours} hält; ob es {required_life_h} erreicht, ist nicht bekannt."
    remedy: {en: "Ask the maker, or test it.", de: "Fragen Sie den Hersteller oder erproben Sie es."}
    source: {doc: ina-706, at: "p. 10"}
    examples: {fires: [{speed_rpm: 1, required_life_h: 50000}, {oil: ISO VG 46, required_life_h: 50000}], quiet: [{speed_rpm: 1, required_life_h: 20000}]}

  - id: life.met
    when: life.low_hours >= required_life_h
    then: benefit
    say: {en: "Reaches {life.margin} times the required life.", de: "Erreicht das {life.margin}-Fache der geforderten Lebensdauer."}
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    examples: {fires: [{required_life_h: 1000}], quiet: [{required_life_h: 100000}]}

  - id: life.overload
    when: life.gap == "overload" and not film
    then: exclude
    say: {en: "GGB's formula leaves {part.designation} no life at all: it is overloaded.", de: "Die GGB-Formel lässt {part.designation} keine Lebensdauer: Es ist überlastet."}
    remedy: {en: "Use a larger bearing or a better shaft, or lower load, speed or temperature.", de: "Nehmen Sie ein größeres Lager oder eine bessere Welle oder senken Sie Last, Drehzahl oder Temperatur."}
    source: {doc: ggb-du, at: "3.8"}
    examples: {fires: [{material: DU, radial_load_n: 5000, shaft_material: zinc_plated}], quiet: [{material: DU, radial_load_n: 5000}]}

  - id: life.not-proven
    when: known(life.gap) and known(required_life_h) and (life.gap != "at_rest" or load_kind == "pulsating")
    then: caution
    not_known: true
    say:
      en: "Whether it lasts {required_life_h} is not known: {life.gap}."
      de: "Ob es {required_life_h} hält, ist nicht bekannt: {life.gap}."
    remedy: {en: "Ask the maker, or test it.", de: "Fragen Sie den Hersteller oder erproben Sie es."}
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    examples:
      fires: [{material: P20, lubrication: oil, required_life_h: 1000}, {motion: static, load_kind: pulsating, required_life_h: 1000}]
      quiet: [{motion: static, required_life_h: 1000}]

  - id: life.no-figure
    when: known(life.gap) and (not known(required_life_h) or (life.gap == "at_rest" and load_kind == "steady"))
    then: advice
    say: {en: "There is no life figure: {life.gap}.", de: "Es gibt keinen Lebensdauerwert: {life.gap}."}
    remedy: {en: "If life matters, ask the maker or test it.", de: "Wenn die Lebensdauer zählt, fragen Sie den Hersteller oder erproben Sie es."}
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.8"}}
    examples: {fires: [{material: P20, lubrication: oil}, {motion: static, required_life_h: 1000}], quiet: [{}]}

  - id: life.at-floor
    when: life.at_floor
    then: advice
    say:
      en: "A pv of {pv} is below the formula's range, so the life is taken at the range's floor and is a minimum."
      de: "pv = {pv} liegt unter dem Gültigkeitsbereich der Formel; die Lebensdauer ist an dessen Untergrenze gerechnet und ein Mindestwert."
    remedy: {en: "Corrosion, dirt and ageing will matter more than wear.", de: "Korrosion, Schmutz und Alterung werden mehr zählen als Verschleiß."}
    source: {doc: ina-706, at: "p. 11, table 1"}
    examples:
      fires: [{radial_load_n: 119, stroke_mm: 50, cycles_per_min: 60}]
      quiet: [{radial_load_n: 120, stroke_mm: 50, cycles_per_min: 60}]

  - id: life.du-unreliable
    when: material.family == "DU" and life.hours > figure.du_reliable_life_h
    then: advice
    say:
      en: "By GGB's own word, a figure over {figure.du_reliable_life_h} can be far from the real life."
      de: "Nach GGB selbst kann ein Wert über {figure.du_reliable_life_h} weit von der wirklichen Lebensdauer abweichen."
    remedy: {en: "Read it as “long”, not as a number.", de: "Lesen Sie ihn als „lang“, nicht als Zahl."}
    source: {doc: ggb-du, at: "3.8"}
    examples: {fires: [{material: DU}], quiet: [{material: DU, speed_rpm: 500}]}

  - id: life.du-required-beyond-method
    when: material.family == "DU" and figure.du_reliable_life_h < required_life_h <= life.hours
    then: caution
    say:
      en: "The required {required_life_h} lie beyond the {figure.du_reliable_life_h} up to which GGB trusts its formula."
      de: "Die geforderten {required_life_h} liegen über den {figure.du_reliable_life_h}, bis zu denen GGB seiner Formel traut."
    remedy: {en: "Confirm the life by a test.", de: "Bestätigen Sie die Lebensdauer im Versuch."}
    source: {doc: ggb-du, at: "3.8"}
    examples: {fires: [{material: DU, required_life_h: 4001}], quiet: [{material: DU, required_life_h: 4000}]}

  - id: life.guide-value
    when: known(life.hours)
    then: advice
    say: {en: "The life is a guide value; corrosion, dirt and ageing are not in it.", de: "Die Lebensdauer ist ein Richtwert; Korrosion, Schmutz und Alterung sind nicht erfasst."}
    remedy: {en: "Confirm the design by a test close to the real duty.", de: "Sichern Sie die Auslegung durch einen praxisnahen Versuch ab."}
    source: {doc: ks-2019, at: "6.1"}
    source_for: {DU: {doc: ggb-du, at: "3.1"}}
    also: [{doc: ina-706, at: "p. 10"}]
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: friction.breakaway
    when: material.family != "P2" and running == "dry" and motion != "static"
    then: advice
    say:
      en: "After hours at rest the first movement can take 1.5 to 3 times the running friction. For DU, running-in adds up to half."
      de: "Nach Stunden Stillstand kann die erste Bewegung das 1,5- bis 3-Fache der Laufreibung brauchen. Bei DU bringt der Einlauf bis zur Hälfte mehr."
    remedy: {en: "Size the drive for it.", de: "Legen Sie den Antrieb dafür aus."}
    source: {doc: ina-706, at: "p. 38"}
    source_for: {DU: {doc: ggb-du, at: "2.6"}}
    examples: {fires: [{}], quiet: [{motion: static}]}

  - id: friction.hot
    when: material.family != "P2" and running == "dry" and temperature_c > figure.friction_rises_above_c and motion != "static"
    then: advice
    say:
      en: "Above {figure.friction_rises_above_c} friction can be up to half as high again as shown (KS, of P1)."
      de: "Über {figure.friction_rises_above_c} kann die Reibung bis zur Hälfte höher sein als angegeben (KS, für P1)."
    remedy: {en: "Size the drive for it.", de: "Legen Sie den Antrieb dafür aus."}
    source: {doc: ks-2019, at: "4.1.4"}
    examples: {fires: [{temperature_c: 101}], quiet: [{temperature_c: 100}]}

  - id: friction.du-range
    when: material.family == "DU" and motion != "static" and not film
    then: advice
    say:
      en: "The friction shown is borrowed from Permaglide's dry table. GGB's typical range for DU is 0.02 to 0.15, and it rises in severe cold."
      de: "Die angezeigte Reibung stammt aus der Trockenlauftabelle von Permaglide. GGB nennt für DU typisch 0,02 bis 0,15; bei großer Kälte steigt sie."
    source: {doc: ggb-du, at: "5.2"}
    also: [{doc: ggb-du, at: "2.6"}]
    examples:
      fires: [{material: DU}]
      quiet: [{}]
