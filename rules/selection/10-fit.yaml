format: 1
topic: fit
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  fit.first_grade_tried: {kind: number, default: 6, about: "To keep a greatest clearance, this grade is tried first"}
  fit.last_grade_tried: {kind: number, default: 5, about: "…and this one last. Our figure: the finest that is ground"}
  advised_housing_tolerance: {kind: text, about: A housing tolerance that replaces the usual one}
  swelling_mm: {kind: number, unit: mm, about: How much the wall may swell in this duty}
  hot_from_c:
    kind: number
    unit: °C
    default: 50
    about: "From here a fit is corrected for heat. Our figure: the catalogues say only “high”"
  expansion_covers: {kind: flag, default: false, about: The clearance is negative only in a housing that does not give}
  fit.finest_grade: {kind: number, about: "The ISO grade to which the usual tolerances are narrowed"}
  fit.printed_tight_shaft:
    kind: flag
    default: false
    about: "The shaft takes the maker's limits for the least clearance"
  fit.thin_wall_share:
    kind: number
    default: 0.5
    about: "A housing wall under this share of the thinnest usual one is a caution. Our figure"
rules:
  - id: fit.aluminium-gives
    when: >-
      housing_material == "aluminium" and fit.housing_tolerance == "M7" and fit.clearance_min_mm < 0 and
      fit.clearance_expanded_mm >= 0
    sets: {expansion_covers: true}
    then: advice
    inferred: true  # p. 24 gives M7 and leaves the widening out; we work it out from the joint pressure
    beside_verdict: true
    say:
      en: >-
        The negative least clearance of {fit.clearance_min_mm} is for a rigid housing. By our estimate the aluminium
        widens under the press fit, which brings it to {fit.clearance_expanded_mm}.
      de: >-
        Das negative Kleinstspiel von {fit.clearance_min_mm} gilt für ein starres Gehäuse. Nach unserer Schätzung weitet
        sich das Aluminium durch den Presssitz; so werden es {fit.clearance_expanded_mm}.
    remedy:
      en: "Measure the bore of a first pressed-in sample."
      de: "Messen Sie die Bohrung an einem ersten eingepressten Muster."
    source: {doc: ina-706, at: "p. 32, formula 14"}
    examples: {fires: [{housing_material: aluminium}], quiet: [{housing_material: aluminium, shaft_tolerance: h8}]}

  - id: fit.negative-clearance
    when: fit.clearance_min_mm < 0 and not expansion_covers
    then: caution
    say:
      en: "The clearance can fall to {fit.clearance_min_mm}, so the shaft may bind."
      de: "Das Spiel kann auf {fit.clearance_min_mm} sinken; die Welle kann klemmen."
    remedy:
      en: "Make the shaft smaller by at least that much, or change the tolerances."
      de: "Machen Sie die Welle mindestens um so viel dünner oder ändern Sie die Toleranzen."
    source: {doc: ks-2019, at: "8.3, formula 13"}
    also:
      - {doc: ks-si-1423, at: "formulas 12 and 13"}
      - {doc: ks-si-1423, at: "table 6"}
      - {doc: ks-2019, at: "8.3, table 34"}
      - {doc: ina-706, at: "p. 26, table 12"}
      - {doc: tpi-211, at: "p. 21"}
      - {doc: skf-11004, at: "p. 15 to 18"}
    examples: {fires: [{shaft_tolerance: h8}], quiet: [{part: PAP 0606 P10}, {housing_material: aluminium}]}

  - id: fit.swells
    when: known(material.swelling_mm) and (medium.liquid or medium.lubricant) and hottest_c > figure.swelling_above_c
    sets: {swelling_mm: "{material.swelling_mm}"}
    then: caution
    topic: media
    say:
      en: >-
        In some oils and other liquids above {figure.swelling_above_c} the wall of {material.id} swells by up to
        {material.swelling_mm}.
      de: >-
        In manchen Ölen und anderen Flüssigkeiten quillt die Wand von {material.id} über {figure.swelling_above_c} um
        bis zu {material.swelling_mm}.
    remedy:
      en: "Add twice that to the clearance. P14 and P147 swell least."
      de: "Geben Sie das Doppelte zum Spiel hinzu. P14 und P147 quellen am wenigsten."
    source: {doc: ks-2019, at: "ch. 7"}
    also: [{doc: ina-706, at: "p. 40"}]
    examples:
      fires: [{lubrication: oil, temperature_c: 101}, {medium: glycol, temperature_c: 101}]
      quiet: [{lubrication: oil, temperature_c: 100}, {temperature_c: 120}]

  - id: fit.binds-when-hot
    when: hottest_c >= hot_from_c and fit.clearance_hot_min_mm < 0
    then: caution
    say:
      en: "At {hottest_c} the least clearance falls to {fit.clearance_hot_min_mm}, so the shaft may bind."
      de: "Bei {hottest_c} sinkt das Kleinstspiel auf {fit.clearance_hot_min_mm}; die Welle kann klemmen."
    remedy:
      en: "Make the shaft smaller by {fit.hot_allowance_mm}, to allow for heat and any swelling."
      de: "Machen Sie die Welle um {fit.hot_allowance_mm} dünner, für Wärme und etwaige Quellung."
    source: {doc: ks-2019, at: "8.3, table 35"}
    also: [{doc: ggb-du, at: "6.1"}, {doc: tpi-211, at: "p. 26"}, {doc: skf-11004, at: "p. 15"}]
    examples:
      fires: [{temperature_c: 146}]
      quiet:
        - {housing_material: aluminium, temperature_c: 50}
        - {temperature_c: 145}
        - {part: PAP 0606 P10, temperature_c: 49}

  - id: fit.closes-when-hot
    when: hottest_c >= hot_from_c and fit.clearance_hot_min_mm >= 0
    then: advice
    say:
      en: "At {hottest_c} the clearance closes by {fit.total_loss_mm}."
      de: "Bei {hottest_c} verengt sich das Spiel um {fit.total_loss_mm}."
    remedy:
      en: "Make the shaft smaller by that much to keep it."
      de: "Machen Sie die Welle um so viel dünner, damit es erhalten bleibt."
    source: {doc: ks-2019, at: "8.3, table 35"}
    also: [{doc: tpi-211, at: "p. 26"}, {doc: skf-11004, at: "p. 15"}]
    examples: {fires: [{temperature_c: 50}], quiet: [{temperature_c: 49}]}

  - id: fit.hot-housing-lets-go
    when: hottest_c >= hot_from_c and known(fit.hot_reduction_mm) and part.form in ["bush", "flanged_bush"]
    then: caution
    say:
      en: "At {hottest_c} the housing ({housing_material}) grows away from the bush and the press fit weakens."
      de: "Bei {hottest_c} wächst das Gehäuse ({housing_material}) von der Buchse weg; der Presssitz lässt nach."
    remedy:
      en: "Make both housing bore and shaft {fit.hot_reduction_mm} smaller than shown."
      de: "Machen Sie Gehäusebohrung und Welle um {fit.hot_reduction_mm} kleiner als angegeben."
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "6.1, table 11"}}
    also: [{doc: tpi-211, at: "p. 26"}]
    examples:
      fires:
        - {housing_material: aluminium, temperature_c: 120}
        - {part: PAF 20165 P10, housing_material: aluminium, temperature_c: 120}
      quiet: [{temperature_c: 120}, {housing_material: bronze}]

  - id: fit.cold-aluminium
    when: housing_material == "aluminium" and coldest_c < 0 and part.form in ["bush", "flanged_bush"]
    then: advice
    beside_verdict: true
    say:
      en: "In frost the aluminium housing shrinks onto the bush: it is stressed more, and the clearance narrows."
      de: >-
        Bei Frost schrumpft das Aluminiumgehäuse auf die Buchse: Es wird stärker beansprucht, und das Spiel wird enger.
    remedy:
      en: "Check the housing's stress and the clearance at {coldest_c}."
      de: "Prüfen Sie Gehäusespannung und Spiel bei {coldest_c}."
    source: {doc: ks-2019, at: "8.3, table 35"}
    examples:
      fires:
        - {housing_material: aluminium, min_temperature_c: -1}
        - {part: PAF 20165 P10, housing_material: aluminium, min_temperature_c: -1}
      quiet: [{housing_material: aluminium, min_temperature_c: 0}]

  - id: fit.yielding-housing
    when: >-
      housing_wall_mm < fit.usual_wall_min_mm or (housing_material in ["aluminium", "zinc"] and
      known(fit.housing_wall_mm) and not known(advised_housing_tolerance))
    then: advice
    beside_verdict: true
    say:
      en: "A thin or light-metal housing widens under the press fit, which adds clearance."
      de: "Ein dünnes oder Leichtmetallgehäuse weitet sich durch den Presssitz; das Spiel wächst."
    remedy:
      en: "Make its bore smaller, within the stress it stands, and settle the size by trial."
      de: "Verkleinern Sie die Bohrung im Rahmen der zulässigen Spannung und ermitteln Sie das Maß im Versuch."
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "ch. 6"}}
    voided_by: [fit.thin-housing]
    also: [{doc: skf-11004, at: "p. 15"}]
    examples:
      fires: [{housing_wall_mm: 5.7}, {material: DU, housing_material: aluminium}]
      quiet: [{housing_wall_mm: 5.75}]

  - id: fit.thin-housing
    when: fit.wall_share < fit.thin_wall_share
    then: caution
    also: [{doc: ggb-du, at: "ch. 6"}]
    say:
      en: >-
        A housing wall of {housing_wall_mm} is thin; {fit.usual_wall_min_mm} or more is usual. It widens under the press
        fit, so the fit shown does not hold, and it may be overstressed.
      de: >-
        Eine Gehäusewand von {housing_wall_mm} ist dünn; üblich sind mindestens {fit.usual_wall_min_mm}. Sie weitet sich
        durch den Presssitz: Die gezeigte Passung gilt nicht, und das Gehäuse kann überlastet werden.
    remedy:
      en: "Thicken it, or check its stress and settle its bore by trial."
      de: "Verstärken Sie die Wand oder prüfen Sie die Spannung und ermitteln Sie die Bohrung im Versuch."
    source: {doc: ks-2019, at: "8.3, table 35"}
    examples:
      fires: [{housing_wall_mm: 2.87}]
      quiet: [{housing_wall_mm: 2.875}, {}]

  - id: fit.housing-not-covered
    when: housing_material in ["plastic", "other"] and part.form in ["bush", "flanged_bush"]
    then: caution
    not_known: true
    say:
      en: "Whether the press fit holds in this housing ({housing_material}) is not known."
      de: "Ob der Presssitz in diesem Gehäuse ({housing_material}) hält, ist nicht bekannt."
    remedy:
      en: "Try it, and bond the bush in if need be."
      de: "Erproben Sie es und kleben Sie die Buchse nötigenfalls ein."
    source: {doc: ina-706, at: "p. 32, table 17"}
    examples:
      fires: [{housing_material: plastic}, {part: PAF 20165 P10, housing_material: other}]
      quiet: [{housing_material: cast_iron}]

  - id: fit.hot-stainless-housing
    when: housing_material == "stainless_steel" and hottest_c >= hot_from_c and part.form in ["bush", "flanged_bush"]
    then: caution
    not_known: true
    say:
      en: >-
        Austenitic stainless steel grows with heat about as bronze does, so at {hottest_c} the press fit may weaken. The
        catalogues give no figure for it.
      de: >-
        Austenitischer Stahl dehnt sich etwa wie Bronze aus; bei {hottest_c} kann der Presssitz nachlassen. Die Kataloge
        nennen dafür keinen Wert.
    remedy:
      en: "Correct the fit as for a bronze housing, or ask the maker."
      de: "Korrigieren Sie die Passung wie für ein Bronzegehäuse oder fragen Sie den Hersteller."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires:
        - {housing_material: stainless_steel, temperature_c: 50}
        - {part: PAF 20165 P10, housing_material: stainless_steel, temperature_c: 50}
      quiet: [{housing_material: stainless_steel, temperature_c: 49}, {temperature_c: 50}]

  - id: fit.loose
    when: fit.interference_min_mm <= 0 and fit.housing_tolerance not in ["H5", "H6", "H7", "J7", "K7", "M7", "N7"]
    then: caution
    say:
      en: >-
        With {fit.housing_tolerance} the interference can fall to {fit.interference_min_mm}, so the bush may come loose.
      de: >-
        Mit {fit.housing_tolerance} kann die Überdeckung auf {fit.interference_min_mm} sinken; die Buchse kann sich
        lösen.
    remedy: {en: "Use the recommended housing tolerance.", de: "Nehmen Sie die empfohlene Gehäusetoleranz."}
    source: {doc: ina-706, at: "p. 33, formula 18"}
    examples: {fires: [{housing_tolerance: H8}], quiet: [{housing_tolerance: G6}, {part: PAP 1010 P10}]}

  - id: fit.little-interference
    when: fit.interference_min_mm <= 0 and fit.housing_tolerance == "H7"
    then: advice
    say:
      en: "With the smallest bush in the widest bore, the formula leaves no interference once roughness is smoothed."
      de: >-
        Mit der kleinsten Buchse in der weitesten Bohrung bleibt nach der Formel keine Überdeckung, wenn die Rauheit
        geglättet ist.
    remedy:
      en: "Aim for the lower half of the housing tolerance."
      de: "Fertigen Sie die Bohrung in der unteren Toleranzhälfte."
    source: {doc: ina-706, at: "p. 33, formula 18"}
    examples: {fires: [{part: PAP 1010 P10}], quiet: [{}]}

  - id: fit.plating
    when: plating_mm > figure.plating_free_mm and part.form in ["bush", "flanged_bush"]
    then: caution
    say:
      en: "{plating_mm} of plating makes the bush larger and takes away clearance."
      de: "{plating_mm} Schutzschicht vergrößern die Buchse und verringern das Spiel."
    remedy:
      en: "Make the housing bore {fit.plating_allowance_mm} larger than shown, and mask the lining for plating."
      de: >-
        Machen Sie die Gehäusebohrung um {fit.plating_allowance_mm} größer als angegeben und decken Sie die Laufschicht
        beim Beschichten ab.
    source: {doc: ks-2019, at: "8.3, table 35"}
    source_for: {DU: {doc: ggb-du, at: "7.2"}}
    examples: {fires: [{plating_mm: 0.006}, {part: PAF 20165 P10, plating_mm: 0.006}], quiet: [{plating_mm: 0.005}]}

  - id: fit.tighten
    when: tight_clearance
    sets: {fit.finest_grade: 6}
    inferred: true  # KS says “closer”; grade 6 is GGB's choice for the housing
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{tight_clearance: true}]
      quiet: [{}]

  - id: fit.tight
    when: tight_clearance and fit.clearance_max_mm < fit.usual_clearance_max_mm
    then: advice
    beside_verdict: true
    say:
      en: >-
        For a tight clearance the tolerances shown are closer than usual: it reaches {fit.clearance_max_mm} instead of
        {fit.usual_clearance_max_mm}, at no cost in life.
      de: >-
        Für enges Spiel sind die gezeigten Toleranzen enger als üblich: Es erreicht {fit.clearance_max_mm} statt
        {fit.usual_clearance_max_mm}, ohne Verlust an Lebensdauer.
    remedy:
      en: "For less still, size a dry bush with a mandrel, which costs life, or bore lubricated P22 or P202 to size."
      de: >-
        Für noch weniger kalibrieren Sie eine Trockenlaufbuchse, was Lebensdauer kostet, oder bohren Sie geschmiertes
        P22 oder P202 auf Maß.
    source: {doc: ks-2019, at: "ch. 9"}
    also: [{doc: ina-706, at: "p. 42"}, {doc: ggb-du, at: "6.2"}]
    examples:
      fires: [{tight_clearance: true}]
      quiet: [{}, {tight_clearance: true, shaft_tolerance: f7, housing_tolerance: H7}]

  - id: fit.too-loose
    when: fit.clearance_max_mm > max_clearance_mm
    then: exclude
    inferred: true
    say:
      en: "With {part.designation} the clearance can reach {fit.clearance_max_mm}; {max_clearance_mm} are allowed."
      de: >-
        Mit {part.designation} kann das Lagerspiel {fit.clearance_max_mm} erreichen; erlaubt sind {max_clearance_mm}.
    remedy:
      en: >-
        Leave the tolerances open, so that finer ones are tried. Past those, size a dry bush with a mandrel or bore a
        machinable one.
      de: >-
        Lassen Sie die Toleranzen offen, damit feinere versucht werden. Reicht das nicht, kalibrieren Sie eine
        Trockenlaufbuchse oder bohren Sie eine nachbearbeitbare auf Maß.
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{max_clearance_mm: 0.087}]
      quiet: [{max_clearance_mm: 0.088}]

  - id: fit.tightened
    when: fit.clearance_max_mm <= max_clearance_mm < fit.usual_clearance_max_mm
    then: advice
    beside_verdict: true
    inferred: true
    voids: [fit.tight]
    say:
      en: >-
        The clearance keeps to {max_clearance_mm} only with the tolerances shown; with the usual ones it can reach
        {fit.usual_clearance_max_mm}.
      de: >-
        Das Lagerspiel bleibt nur mit den gezeigten Toleranzen unter {max_clearance_mm}; mit den üblichen kann es
        {fit.usual_clearance_max_mm} erreichen.
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{max_clearance_mm: 0.088}, {max_clearance_mm: 0.111}]
      quiet: [{max_clearance_mm: 0.087}, {max_clearance_mm: 0.112}]

  - id: fit.clearance-when-new
    when: known(max_clearance_mm) and known(fit.clearance_max_mm) and motion != "static"
    then: advice
    beside_verdict: true
    voided_by: [fit.too-loose]
    say:
      en: "The greatest clearance is that of a new bush; running-in and wear add to it."
      de: "Das größte Lagerspiel gilt für die neue Buchse; Einlauf und Verschleiß kommen hinzu."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{max_clearance_mm: 0.2}]
      quiet: [{}]

  - id: fit.bored-to-clearance
    when: known(max_clearance_mm) and material.machinable and not known(fit.clearance_max_mm) and part.form == "bush"
    then: caution
    not_known: true
    say:
      en: "The clearance is what the boring makes it; whether that keeps to {max_clearance_mm} is not known."
      de: "Das Lagerspiel ergibt sich beim Ausbohren; ob es unter {max_clearance_mm} bleibt, ist nicht bekannt."
    remedy:
      en: "Bore it after mounting, to suit the measured shaft."
      de: "Bohren Sie nach dem Einbau auf die gemessene Welle aus."
    source: {doc: ks-2019, at: "ch. 9"}
    examples:
      fires: [{material: P22, lubrication: grease_once, max_clearance_mm: 0.05}]
      quiet: [{max_clearance_mm: 0.05}]

  - id: fit.two-bushes
    when: known(shaft.load_n) and not shaft.overhung
    then: advice
    beside_verdict: true
    say:
      en: "The two bores must be in line, and the shaft is taken as rigid."
      de: "Die beiden Bohrungen müssen fluchten, und die Welle gilt als starr."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 100}]
      quiet: [{}, {bush_spacing_mm: 100, load_offset_mm: 101}]

  - id: fit.overhung
    when: shaft.overhung
    then: advice
    beside_verdict: true
    say:
      en: "An overhung load tilts and bends the shaft, which loads the edges. That is not in the figures."
      de: >-
        Eine fliegende Last kippt und biegt die Welle und belastet so die Kanten. Das ist in den Werten nicht erfasst.
    remedy:
      en: "Keep the bores in line and the shaft stiff, or give the misalignment."
      de: "Halten Sie die Bohrungen in Flucht und die Welle steif oder geben Sie den Fluchtungsfehler an."
    source: {doc: advisor, at: docs/methods.md}
    examples:
      fires: [{bush_spacing_mm: 100, load_offset_mm: 101}, {bush_spacing_mm: 100, load_offset_mm: -1}]
      quiet: [{bush_spacing_mm: 100, load_offset_mm: 100}]

  - id: fit.misaligned
    when: misalignment_mm > figure.misalignment_max_mm and not material.machinable
    then: caution
    say:
      en: >-
        Misalignment of {misalignment_mm} is over the {figure.misalignment_max_mm} allowed. It loads the edges, and the
        limits and life no longer hold.
      de: >-
        Ein Fluchtungsfehler von {misalignment_mm} liegt über den erlaubten {figure.misalignment_max_mm}. Er belastet
        die Kanten; Grenzwerte und Lebensdauer gelten dann nicht.
    remedy:
      en: >-
        Align the bores, or relieve the edges with larger chamfers, a widened bore end or an overhanging bush. P2
        materials forgive more.
      de: >-
        Richten Sie die Bohrungen aus oder entlasten Sie die Kanten durch größere Fasen, ein erweitertes Bohrungsende
        oder Buchsenüberstand. P2-Werkstoffe verzeihen mehr.
    source: {doc: ks-2019, at: "8.2"}
    source_for: {DU: {doc: ggb-du, at: "6.4"}}
    also: [{doc: ina-706, at: "p. 23"}, {doc: hg-1, at: "p. 103"}]
    examples: {fires: [{misalignment_mm: 0.021}], quiet: [{misalignment_mm: 0.02}]}

  - id: fit.misaligned-machinable
    when: misalignment_mm > figure.misalignment_max_mm and material.machinable
    then: caution
    say:
      en: "Misalignment of {misalignment_mm} is over the {figure.misalignment_max_mm} allowed."
      de: "Ein Fluchtungsfehler von {misalignment_mm} liegt über den erlaubten {figure.misalignment_max_mm}."
    remedy:
      en: "Bore the bushes in line after mounting, within their {figure.machining_allowance_mm} allowance."
      de: >-
        Bohren Sie die Buchsen nach dem Einbau im Rahmen ihrer Zugabe von {figure.machining_allowance_mm} fluchtend auf.
    source: {doc: ks-2019, at: "11.2"}
    examples: {fires: [{material: P22, misalignment_mm: 0.021}], quiet: [{material: P22, misalignment_mm: 0.02}]}

  - id: sizing.not-for-p2
    when: sizing_mm > 0 and material.runs == "greased"
    then: exclude
    say:
      en: "Sizing with a mandrel is for dry-running materials only."
      de: "Kalibrieren mit einem Dorn ist nur für Trockenlaufwerkstoffe vorgesehen."
    remedy: {en: "Bore P22 or P202 to size instead.", de: "Bohren Sie stattdessen P22 oder P202 auf Maß."}
    source: {doc: ks-2019, at: "ch. 9"}
    examples: {fires: [{material: P20, sizing_mm: 0.02}], quiet: [{material: P20, sizing_mm: 0}]}

  - id: sizing.too-much
    when: sizing_mm > method.sizing_max_mm and material.runs == "dry"
    then: exclude
    say:
      en: "Widening by {sizing_mm} is more than the {method.sizing_max_mm} at which the maker's table ends."
      de: >-
        {sizing_mm} Aufweitung sind mehr als die {method.sizing_max_mm}, bei denen die Tabelle des Herstellers endet.
    remedy:
      en: "Size less, and gain the rest from the tolerances."
      de: "Kalibrieren Sie weniger und engen Sie dafür die Toleranzen ein."
    source: {doc: ks-2019, at: "ch. 9, table 37"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 8"}}
    also: [{doc: hg-1, at: "p. 302"}]
    examples: {fires: [{sizing_mm: 0.041}], quiet: [{sizing_mm: 0.04}, {material: DU, sizing_mm: 0.05}]}

  - id: sizing.costs-life
    when: known(mount.life_left_percent) and material.runs == "dry"
    then: caution
    say:
      en: "Widening the bore by {sizing_mm} leaves {mount.life_left_percent} of the life."
      de: "Das Aufweiten der Bohrung um {sizing_mm} senkt die Lebensdauer auf {mount.life_left_percent}."
    remedy:
      en: "Prefer closer shaft and housing tolerances."
      de: "Bevorzugen Sie engere Wellen- und Gehäusetoleranzen."
    source: {doc: ks-2019, at: "ch. 9, table 37"}
    source_for: {DU: {doc: ggb-du, at: "3.6, table 8"}}
    also: [{doc: hg-1, at: "p. 302"}]
    examples: {fires: [{sizing_mm: 0.02}], quiet: [{sizing_mm: 0}]}
