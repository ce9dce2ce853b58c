# `signs` are links that the source states; `inferred` are ours, and are shown as such. So is all of `against`.
# `change` and `more_life` shape the duty for which a replacement is sought. Texts are [English, German].
normal_running_in:
  harmless: true
  name: ["Normal running-in", "Normaler Einlauf"]
  what:
    - "The top layer moves onto the shaft and patches of bronze appear. That is how a healthy dry bearing looks."
    - >-
      Die Einlaufschicht geht auf die Welle über, und Bronzeflecken erscheinen. So sieht ein gesundes Trockenlager aus.
  occurs: ["Dry-running materials, from the first hours on.", "Trockenlaufwerkstoffe, von den ersten Stunden an."]
  source: {doc: ks-2019, at: "4.1.3"}
  also: [{doc: ggb-du, at: "2.3"}, {doc: ina-706, at: "p. 41"}]
  signs: {bronze_specks: telling, bronze_showing: hint, grey_green: telling}
  inferred: {runs_well: usual, even_wear: hint, looks_sound: usual}
  against:
    bronze_mostly: telling
    worn_through: telling
    seized: telling
    scoring: usual
    flaking: telling
    burnt: telling
    play: usual
    knocking: usual
    hot_running: usual
    edge_wear: telling
    local_spot: usual
    shaft_scored: usual
    binding: usual
    failed: usual
    etched: usual
    pits: usual
    squeal: hint
    paste: usual
    narrow_mark: usual
    cracks: usual
  check:
    - "Measure the wear: running-in takes 0.03 mm of the wall at most."
    - "Messen Sie den Verschleiß: Der Einlaufverschleiß beträgt höchstens 0,03 mm."
  now:
    - "If it has no grease pockets and shows only a little bronze, leave it in service, and do not grease it."
    - "Hat es keine Schmiertaschen und zeigt nur wenig Bronze, lassen Sie es in Betrieb und fetten Sie es nicht."
  design: ["Nothing needs to change.", "Es muss nichts geändert werden."]
end_of_life:
  name: ["End of life", "Lebensdauer erreicht"]
  what:
    - "The lining's store of lubricant is used up, and friction and wear climb."
    - "Der Schmierstoffvorrat der Laufschicht ist verbraucht; Reibung und Verschleiß steigen."
  occurs:
    - "Every material, after about its calculated life."
    - "Jeder Werkstoff, etwa nach seiner berechneten Lebensdauer."
  source: {doc: ks-2019, at: "4.1.3"}
  also: [{doc: ks-2019, at: "4.2.2"}, {doc: ggb-du, at: "2.3"}]
  signs:
    bronze_mostly: usual
    bronze_showing: hint
    long_service: telling
    worn: hint
    hot_running: hint
    seized: hint
    shaft_scored: hint
  inferred: {worn_through: usual, play: usual, knocking: usual, even_wear: usual, squeal: hint}
  against:
    early_failure: telling
    after_mounting: usual
    edge_wear: usual
    local_spot: usual
    runs_well: hint
    bronze_specks: usual
    paste: usual
    shaft_rough: usual
    shaft_rust: usual
    washed_out: usual
    etched: usual
    narrow_mark: usual
    after_machining: usual
    wet_and_dry: hint
    grease_gone: usual
  check:
    - "Compare the hours run with the calculated life, and see that the wear is even."
    - >-
      Vergleichen Sie die Betriebsstunden mit der berechneten Lebensdauer und prüfen Sie, ob der Verschleiß gleichmäßig
      ist.
  now:
    - "Replace the bush, and check the shaft for scores."
    - "Ersetzen Sie die Buchse und prüfen Sie die Welle auf Riefen."
  design:
    - "Plan the replacement, or gain life with more width or a stainless or hard-chromed shaft."
    - >-
      Planen Sie den Austausch ein oder gewinnen Sie Lebensdauer durch mehr Breite oder eine rostfreie oder
      hartverchromte Welle.
  more_life: true
overload:
  name: ["Overload or overheating", "Überlastung oder Überhitzung"]
  what:
    - "Load, speed or temperature is beyond the limits, so heat builds up and the lining fails quickly."
    - >-
      Last, Geschwindigkeit oder Temperatur liegen über den Grenzen; die Wärme staut sich, und die Laufschicht versagt
      rasch.
  occurs:
    - "Every material, above its p, v, pv or temperature limit."
    - "Jeder Werkstoff oberhalb seiner Grenzen für p, v, pv oder Temperatur."
  source: {doc: ks-2019, at: "4.1.4"}
  also: [{doc: ggb-du, at: "3.2"}]
  signs:
    hot_running: usual
    heavy_load: telling
    high_speed: usual
    early_failure: hint
    deformed: telling
    worn: hint
  inferred: {burnt: telling, seized: usual, worn_through: hint, bronze_mostly: hint, play: hint, failed: hint}
  against:
    runs_well: usual
    long_service: hint
    edge_wear: usual
    misaligned: hint
    tight_sizes: usual
    grease_gone: usual
  check:
    - "Measure the real load, speed and housing temperature, and check the part with them."
    - "Messen Sie Last, Drehzahl und Gehäusetemperatur und prüfen Sie das Teil damit."
  now:
    - "Replace the bush, and lower load or speed until it is redesigned."
    - "Ersetzen Sie die Buchse und senken Sie Last oder Drehzahl bis zur Neuauslegung."
  design:
    - "Use a wider bearing, better cooling, or a lubricated material."
    - "Nehmen Sie ein breiteres Lager, bessere Kühlung oder einen geschmierten Werkstoff."
  more_life: true
fatigue:
  name: ["Fatigue", "Ermüdung"]
  what:
    - "Repeated load changes crack the lining until pieces break out."
    - "Wiederholte Lastwechsel lassen die Laufschicht reißen, bis Stücke ausbrechen."
  occurs:
    - "Every material, under a pulsating load, vibration or heavy swinging."
    - "Jeder Werkstoff bei schwellender Last, Vibration oder hoch belastetem Schwenken."
  source: {doc: ggb-du, at: "3.3, table 4"}
  also: [{doc: ks-2019, at: "4.1.4"}]
  signs: {pulsating: usual}
  inferred: {flaking: telling, cracks: telling, pits: hint, heavy_load: hint, knocking: hint}
  against: {even_wear: usual, joint_in_load_zone: usual}
  check:
    - "Look with a lens for cracks around the broken-out area."
    - "Suchen Sie mit der Lupe nach Rissen rund um die Ausbrüche."
  now:
    - "Replace the bush, and take out the play that lets it hammer."
    - "Ersetzen Sie die Buchse und beseitigen Sie das Spiel, das sie hämmern lässt."
  design:
    - "Lower the specific load, or use a P2 material, which damps shocks."
    - "Senken Sie die spezifische Last oder nehmen Sie einen stoßdämpfenden P2-Werkstoff."
  change: {load_kind: pulsating}
  more_life: true
dirt_abrasion:
  name: ["Abrasion by dirt", "Abrasion durch Schmutz"]
  what:
    - "Hard particles get between the faces and plough grooves into lining and shaft."
    - "Harte Partikel geraten zwischen die Flächen und pflügen Riefen in Laufschicht und Welle."
  occurs:
    - "Every material, unsealed or in an unfiltered liquid."
    - "Jeder Werkstoff, ohne Dichtung oder in ungefilterter Flüssigkeit."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "2.3"}]
  signs: {scoring: telling, dirt: telling, shaft_scored: usual}
  inferred: {grinding: usual, worn: hint, early_failure: hint}
  against: {even_wear: hint, shaft_rust: usual}
  check:
    - "Look with a lens for particles stuck at the ends of the grooves."
    - "Suchen Sie mit der Lupe nach Partikeln am Ende der Riefen."
  now:
    - "Clean everything, replace the bush, and regrind a scored shaft."
    - "Reinigen Sie alles, ersetzen Sie die Buchse und schleifen Sie eine riefige Welle nach."
  design: ["Seal the bearing, and filter any liquid.", "Dichten Sie das Lager ab und filtern Sie Flüssigkeiten."]
  change: {dirt: true}
rough_shaft:
  name: ["Shaft too rough", "Welle zu rau"]
  what:
    - "The shaft's peaks file the lining away before a film can form."
    - "Die Spitzen der Welle feilen die Laufschicht ab, bevor sich ein Film bilden kann."
  occurs:
    - "Every material, above about Rz 3 or on a turned shaft."
    - "Jeder Werkstoff, über etwa Rz 3 oder auf gedrehter Welle."
  source: {doc: ks-2019, at: "4.1.4"}
  also: [{doc: ks-2019, at: "8.2"}]
  signs: {shaft_rough: telling, worn: hint, hot_running: hint}
  inferred:
    scoring: usual
    early_failure: usual
    worn_through: hint
    bronze_mostly: hint
    grinding: hint
    shaft_scored: hint
  against: {shaft_polished: telling, long_service: usual}
  check: ["Measure Rz on the shaft beside the track.", "Messen Sie Rz an der Welle neben der Laufbahn."]
  now:
    - "Grind or replace the shaft before you fit a new bush."
    - "Schleifen oder ersetzen Sie die Welle, bevor Sie eine neue Buchse einbauen."
  design:
    - "Specify a ground or drawn surface of Rz 0.8 to 1.5."
    - "Schreiben Sie eine geschliffene oder gezogene Oberfläche mit Rz 0,8 bis 1,5 vor."
  change: {shaft_rz_um: 1.5, shaft_ra_um: null, shaft_finish: ground}
smooth_shaft:
  name: ["Shaft too smooth", "Welle zu glatt"]
  what:
    - "The PTFE finds no hold on the shaft, so the faces stick and slip."
    - "Das PTFE findet auf der Welle keinen Halt; die Flächen haften und rucken."
  occurs: ["Mainly dry-running materials, below about Rz 0.8.", "Vor allem Trockenlaufwerkstoffe, unter etwa Rz 0,8."]
  source: {doc: ks-2019, at: "4.1.4"}
  signs: {shaft_polished: telling, stick_slip: usual, squeal: usual}
  inferred: {after_mounting: hint}
  against: {shaft_rough: telling, scoring: hint, shaft_rust: usual}
  check:
    - "Measure Rz, and look whether a grey film has formed on the track."
    - "Messen Sie Rz und sehen Sie nach, ob sich auf der Laufbahn ein grauer Film gebildet hat."
  now:
    - "Regrind the track to Rz 0.8 to 1.5. Do not grease it to stop the noise."
    - "Schleifen Sie die Laufbahn auf Rz 0,8 bis 1,5 nach. Fetten Sie nicht gegen das Geräusch."
  design: ["Give the roughness a lower limit too.", "Geben Sie der Rautiefe auch eine Untergrenze."]
  change: {shaft_rz_um: 1.5, shaft_ra_um: null, shaft_finish: ground}
paste_formation:
  name: ["Paste from grease on a dry bearing", "Pastenbildung durch Fett am Trockenlager"]
  what:
    - "Grease or a little oil binds the wear debris into a paste that grinds and holds heat in."
    - "Fett oder wenig Öl bindet den Abrieb zu einer Paste, die schleift und die Wärme staut."
  occurs:
    - "Dry-running materials that were greased, worst with MoS₂ or zinc sulphide."
    - "Gefettete Trockenlaufwerkstoffe, am stärksten mit MoS₂ oder Zinksulfid."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ina-706, at: "p. 39"}]
  signs: {paste: telling, greased: usual, hot_running: hint, worn: hint}
  inferred: {early_failure: hint, binding: hint}
  against: {grease_gone: hint}
  check:
    - "Wipe the bore: look for a dark, metallic paste where the shaft leaves the load zone."
    - "Wischen Sie die Bohrung aus: Suchen Sie dunkle, metallische Paste am Auslauf der Lastzone."
  now:
    - "Degrease shaft and housing, and fit a new bush dry."
    - "Entfetten Sie Welle und Gehäuse und bauen Sie eine neue Buchse trocken ein."
  design:
    - "Mark it “do not grease”, or change to P20 or P200."
    - "Kennzeichnen Sie die Stelle mit „nicht fetten“ oder wechseln Sie auf P20 bzw. P200."
  change: {lubrication: grease_once, grease_mos2_percent: null, grease_additives: null, oil: null, viscosity_cp: null}
lubricant_starvation:
  name: ["Lubricant used up or missing", "Schmierstoffmangel"]
  what:
    - "The grease has run out, aged or was never there, so the bearing runs hot."
    - "Das Fett ist verbraucht, gealtert oder war nie da; das Lager läuft heiß."
  occurs:
    - "P2 materials, and any bearing that relies on an oil film."
    - "P2-Werkstoffe und jedes Lager, das auf einen Ölfilm angewiesen ist."
  source: {doc: ks-2019, at: "4.2.2"}
  signs: {grease_gone: telling, hot_running: usual, worn: hint}
  inferred:
    squeal: usual
    burnt: usual
    seized: hint
    binding: hint
    joint_in_load_zone: usual
    play: hint
    bronze_showing: hint
  against: {paste: hint, in_fluid: hint, after_machining: usual, tool_marks: usual}
  check:
    - "Look into the pockets: dry, hard or packed with debris?"
    - "Sehen Sie in die Schmiertaschen: trocken, hart oder voller Abrieb?"
  now:
    - "Replace the bush. If it has pockets, fill them with lithium soap grease; never grease a smooth PTFE lining."
    - "Ersetzen Sie die Buchse. Hat sie Taschen, füllen Sie diese mit Lithiumseifenfett; glattes PTFE nie fetten."
  design:
    - "Provide for regreasing, or change to a dry-running material."
    - "Sehen Sie Nachschmierung vor oder wechseln Sie auf einen Trockenlaufwerkstoff."
  change: {lubrication: grease_regular, oil: null, viscosity_cp: null}
micro_motion:
  name: ["Micro-motion", "Mikro-Gleitbewegung"]
  what:
    - "The movement is too short to spread a film, so bronze rubs on the shaft."
    - "Die Bewegung ist zu kurz, um einen Film zu verteilen; Bronze reibt auf der Welle."
  occurs:
    - "Dry-running materials that swing or slide very little."
    - "Trockenlaufwerkstoffe mit sehr kleinem Schwenk- oder Gleitweg."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {tiny_movement: telling, seized: hint, worn: hint, bronze_showing: hint}
  inferred:
    narrow_mark: telling
    pulsating: usual
    fretting_rust: hint
    shaft_scored: hint
    local_spot: hint
    worn_through: hint
    play: hint
    knocking: hint
    squeal: hint
    stick_slip: hint
  against: {even_wear: usual, high_speed: hint}
  check:
    - "Measure the real swing or stroke, also while the machine stands and vibrates."
    - "Messen Sie den wirklichen Schwenkwinkel oder Hub, auch wenn die Maschine steht und vibriert."
  now:
    - "Replace the bush, and move it through its full travel now and then."
    - "Ersetzen Sie die Buchse und fahren Sie gelegentlich den vollen Weg."
  design:
    - "Lubricate it, best with a greased P2 material."
    - "Schmieren Sie die Stelle, am besten mit einem gefetteten P2-Werkstoff."
  change: {lubrication: grease_once, oil: null, viscosity_cp: null}
wet_dry_wear:
  name: ["Wet and dry in turn", "Wechsel von Nass- und Trockenlauf"]
  what:
    - "Each wetting removes the film, so the bearing runs in again and again."
    - "Jedes Nasswerden nimmt den Film weg; das Lager läuft immer wieder neu ein."
  occurs:
    - "Dry-running materials outdoors, in wash-downs or at a water line."
    - "Trockenlaufwerkstoffe im Freien, bei Nassreinigung oder an der Wasserlinie."
  source: {doc: ks-2019, at: "6.1, table 25"}
  also: [{doc: ggb-du, at: "5.3"}]
  signs: {wet_and_dry: telling, worn: hint}
  inferred:
    wet: usual
    early_failure: hint
    bronze_showing: hint
    bronze_mostly: hint
    worn_through: hint
    even_wear: hint
    play: hint
    shaft_scored: hint
    failed: hint
    knocking: hint
    squeal: hint
  against: {long_service: hint}
  check:
    - "Find out when water reaches the bearing and whether it runs dry in between."
    - "Klären Sie, wann Wasser ans Lager kommt und ob es dazwischen trocken läuft."
  now: ["Replace the bush, and keep spray off it.", "Ersetzen Sie die Buchse und halten Sie Spritzwasser fern."]
  design:
    - "Seal it, keep it flooded, or size it for a fifth of the dry life."
    - "Dichten Sie ab, halten Sie es geflutet oder legen Sie es für ein Fünftel der Trockenlebensdauer aus."
  change:
    lubrication: wet_dry
    shaft_material: stainless_steel
    grease_thickener: null
    grease_mos2_percent: null
    grease_additives: null
chemical_attack:
  name: ["Chemical attack", "Chemischer Angriff"]
  what:
    - "The medium eats the bronze or the backing, and the lining loses its hold."
    - "Das Medium zerfrisst Bronze oder Rücken, und die Laufschicht verliert ihren Halt."
  occurs:
    - "Every material in acids, lyes, ammonia or sour gas, more so above 100 °C; P14 in water."
    - "Jeder Werkstoff in Säuren, Laugen, Ammoniak oder Schwefelwasserstoff, stärker über 100 °C; P14 in Wasser."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "5.1"}]
  signs: {etched: telling, chemicals: telling, discoloured: hint}
  inferred:
    flaking: usual
    corroded: usual
    pits: hint
    back_corroded: hint
    swollen: hint
    bronze_showing: hint
    wet: hint
  check:
    - "See whether the unloaded side is attacked too, and measure the medium's pH."
    - "Sehen Sie nach, ob auch die unbelastete Seite angegriffen ist, und messen Sie den pH-Wert."
  now:
    - "Rinse the seat, replace the bush, and keep the medium off."
    - "Spülen Sie den Sitz, ersetzen Sie die Buchse und halten Sie das Medium fern."
  design:
    - "Choose a material rated for the medium, or prove one by an immersion test."
    - "Wählen Sie einen für das Medium bewerteten Werkstoff oder erproben Sie einen im Tauchversuch."
  change: {corrosive: true}
swelling:
  name: ["Swelling", "Quellung der Laufschicht"]
  what:
    - "The lining takes up hot oil, grows by up to 0.03 mm and closes the clearance."
    - "Die Laufschicht nimmt heißes Öl auf, wächst um bis zu 0,03 mm und schließt das Spiel."
  occurs: ["P1 materials in some media above 100 °C.", "P1-Werkstoffe in manchen Medien über 100 °C."]
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {swollen: telling, hot_oil: telling}
  inferred: {binding: usual, binds_when_hot: hint, seized: hint, in_fluid: usual, hot_running: hint}
  against: {play: usual}
  check:
    - "Measure the wall outside the load zone against a new bush."
    - "Messen Sie die Wand außerhalb der Lastzone im Vergleich zu einer neuen Buchse."
  now: ["Fit a new bush with more clearance.", "Bauen Sie eine neue Buchse mit mehr Spiel ein."]
  design:
    - "Add clearance, or use P147 or, away from water, P14. They swell least but run slower."
    - "Geben Sie mehr Spiel oder nehmen Sie P147 oder, fern von Wasser, P14. Sie quellen kaum, laufen aber langsamer."
  change: {materials: [P14, P147]}
contact_corrosion:
  name: ["Contact corrosion", "Kontaktkorrosion"]
  what:
    - "Two unlike metals and moisture form a cell that eats the less noble one."
    - "Zwei ungleiche Metalle und Feuchte bilden ein Element, das das unedlere zerfrisst."
  occurs:
    - "Above all a bronze back in a wet aluminium housing."
    - "Vor allem ein Bronzerücken in einem nassen Aluminiumgehäuse."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "2.5"}]
  signs: {aluminium_housing: usual, wet: usual}
  inferred: {back_corroded: telling, corroded: usual, chemicals: hint, bush_moved: hint, pits: hint}
  against: {etched: hint}
  check:
    - "Press the bush out, and see whether the housing is eaten where the two touched."
    - "Pressen Sie die Buchse aus und sehen Sie nach, ob das Gehäuse an der Berührfläche zerfressen ist."
  now:
    - "Clean and measure the housing bore, and keep the joint dry."
    - "Reinigen und vermessen Sie die Gehäusebohrung und halten Sie die Fuge trocken."
  design:
    - "Pair the metals differently: no bronze back in aluminium."
    - "Paaren Sie die Metalle anders: kein Bronzerücken in Aluminium."
  change: {corrosive: true, materials: [P10, P14, P147, P20, P200, DU, E40, E50, SKF-PTFE, SKF-POM]}
shaft_corrosion:
  name: ["Rusting shaft", "Korrosion der Welle"]
  what:
    - "No lubricant protects the shaft, and its rust grinds the lining away."
    - "Kein Schmierstoff schützt die Welle, und ihr Rost schleift die Laufschicht ab."
  occurs:
    - "Bare steel or iron shafts in the damp, above all in dry running."
    - "Blanke Stahl- oder Gusswellen in Feuchte, vor allem bei Trockenlauf."
  source: {doc: ina-706, at: "p. 39"}
  also: [{doc: ks-2019, at: "ch. 7"}]
  signs: {shaft_rust: telling}
  inferred:
    corroded: usual
    wet: usual
    wet_and_dry: hint
    worn: hint
    binding: hint
    scoring: hint
    seized: hint
    shaft_rough: hint
    grinding: hint
    dirt: hint
  against: {shaft_polished: usual}
  check: ["Clean the track and look for rust pits.", "Reinigen Sie die Laufbahn und suchen Sie nach Rostnarben."]
  now: ["Replace or regrind the shaft with the bush.", "Ersetzen oder schleifen Sie mit der Buchse auch die Welle."]
  design:
    - "Use stainless steel, hard chrome or hard-anodised aluminium, or seal it."
    - "Nehmen Sie rostfreien Stahl, Hartchrom oder harteloxiertes Aluminium oder dichten Sie ab."
  change: {shaft_material: stainless_steel}
fretting:
  name: ["Fretting in the seat", "Passungsrost im Sitz"]
  what:
    - "Tiny movements between back and housing rub off metal, which oxidises."
    - "Winzige Bewegungen zwischen Rücken und Gehäuse reiben Metall ab, das oxidiert."
  occurs:
    - "Steel backs under vibration, in a yielding or wide seat. It is rare."
    - "Stahlrücken unter Vibration, in nachgiebigem oder weitem Sitz. Es ist selten."
  source: {doc: ina-706, at: "p. 39"}
  inferred:
    fretting_rust: telling
    back_corroded: hint
    pulsating: usual
    tiny_movement: hint
    corroded: hint
    bush_moved: hint
  against: {wet: hint}
  check:
    - "Look for dry red-brown powder in matching patches on back and housing."
    - "Suchen Sie trockenes, rotbraunes Pulver an deckungsgleichen Stellen von Rücken und Gehäuse."
  now:
    - "Clean and measure the housing bore before you fit a new bush."
    - "Reinigen und vermessen Sie die Gehäusebohrung vor dem Einbau einer neuen Buchse."
  design:
    - "Stiffen the seat, and order the back plated, which delays it."
    - "Versteifen Sie den Sitz und bestellen Sie den Rücken galvanisch beschichtet; das verzögert ihn."
cavitation:
  name: ["Cavitation", "Kavitation"]
  what:
    - "Vapour bubbles collapse in the film and hollow out the lining locally."
    - "Dampfblasen fallen im Schmierfilm zusammen und höhlen die Laufschicht örtlich aus."
  occurs: ["Only in a liquid, mostly above 3 m/s.", "Nur in Flüssigkeit, meist über 3 m/s."]
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {pits: telling, high_speed: usual, in_fluid: usual, washed_out: hint}
  inferred: {flaking: hint}
  check:
    - "See whether the pits lie where the film's pressure drops, and not in the load zone."
    - "Sehen Sie nach, ob die Grübchen dort liegen, wo der Filmdruck abfällt, und nicht in der Lastzone."
  now:
    - "Replace the bush, and lower the speed if you can."
    - "Ersetzen Sie die Buchse und senken Sie möglichst die Drehzahl."
  design:
    - "Use a lubricant with more body, and keep grooves and holes out of the film."
    - "Nehmen Sie einen tragfähigeren Schmierstoff und halten Sie Nuten und Bohrungen aus dem Film heraus."
erosion:
  name: ["Erosion", "Erosion"]
  what:
    - "Fast, swirling liquid, often with particles in it, washes the lining away."
    - "Schnelle, wirbelnde Flüssigkeit, oft mit Partikeln, spült die Laufschicht weg."
  occurs:
    - "In a liquid at high speed, often with cavitation; on greased DU under rapid reversals."
    - >-
      In Flüssigkeit bei hoher Geschwindigkeit, oft mit Kavitation; bei gefettetem DU unter schnellen Wechselbewegungen.
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "5.8"}]
  signs: {washed_out: telling, high_speed: usual, in_fluid: usual, pits: usual}
  inferred: {worn: hint, bronze_showing: hint, play: hint}
  check:
    - "See whether the marks start at a hole, groove or the butt joint and follow the flow."
    - "Sehen Sie nach, ob die Spuren an Bohrung, Nut oder Stoßfuge beginnen und der Strömung folgen."
  now: ["Replace the bush, and filter the liquid.", "Ersetzen Sie die Buchse und filtern Sie die Flüssigkeit."]
  design:
    - "Round off or move what disturbs the flow, and lower the speed."
    - "Runden oder verlegen Sie, was die Strömung stört, und senken Sie die Drehzahl."
mounting_damage:
  name: ["Damage in mounting or dismantling", "Montage- oder Demontageschaden"]
  what:
    - "The bush went in askew, galled or with its joint in the load zone, or it was harmed in coming out."
    - "Die Buchse ging schief, fressend oder mit der Stoßfuge in der Lastzone hinein oder litt beim Ausbau."
  occurs:
    - "Every bush pressed in without a chamfer, mandrel or ring, or with dirt behind it."
    - "Jede Buchse, die ohne Fase, Dorn oder Hilfsring oder mit Schmutz dahinter eingepresst wurde."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {local_spot: telling, back_galled: telling, forced_in: telling, mounting_marks: telling, early_failure: hint}
  inferred:
    joint_in_load_zone: telling
    after_dismantling: telling
    after_mounting: usual
    binding: hint
    deformed: hint
    edge_wear: hint
    flaking: hint
    scoring: hint
  against: {long_service: usual, even_wear: usual}
  check:
    - "Press it out, and look at the back behind the damaged spot."
    - "Pressen Sie die Buchse aus und sehen Sie sich den Rücken hinter der Schadstelle an."
  now:
    - "Deburr and clean the bore, oil the back lightly, and press a new bush in straight, its joint away from the load."
    - >-
      Entgraten und reinigen Sie die Bohrung, ölen Sie den Rücken leicht und pressen Sie eine neue Buchse gerade ein,
      die Stoßfuge weg von der Last.
  design:
    - "Chamfer housing and shaft, and provide a mandrel with a centring ring."
    - "Fasen Sie Gehäuse und Welle an und stellen Sie einen Dorn mit Zentrierring bereit."
edge_loading:
  name: ["Edge loading", "Kantenpressung"]
  what:
    - "The shaft lies askew in the bush, so one edge carries all the load."
    - "Die Welle liegt schief in der Buchse; eine Kante trägt die ganze Last."
  occurs:
    - "Every material with more than 0.02 mm of misalignment; dry ones most."
    - "Jeder Werkstoff bei mehr als 0,02 mm Fluchtungsfehler; am meisten Trockenlager."
  source: {doc: ks-2019, at: "8.2"}
  signs: {edge_wear: telling, misaligned: telling, binding: hint}
  inferred:
    {early_failure: hint, deformed: hint, local_spot: hint, worn: hint, worn_through: hint, bronze_showing: hint}
  against: {even_wear: telling}
  check:
    - "Measure the wall at both ends, and the alignment under load."
    - "Messen Sie die Wand an beiden Enden und die Fluchtung unter Last."
  now: ["Align the bores, then replace the bush.", "Richten Sie die Bohrungen aus und ersetzen Sie dann die Buchse."]
  design:
    - "Stiffen the shaft, or relieve the edges by chamfers or an overhanging bush. P2 materials forgive more."
    - >-
      Versteifen Sie die Welle oder entlasten Sie die Kanten durch Fasen oder Buchsenüberstand. P2-Werkstoffe verzeihen
      mehr.
  change: {misalignment_mm: null}
loose_fit:
  name: ["Loose fit", "Loser Sitz"]
  what:
    - "The housing does not grip the bush, which turns or creeps out."
    - "Das Gehäuse hält die Buchse nicht; sie dreht mit oder wandert heraus."
  occurs:
    - "Bushes in a wide or thin housing, or in a hot one of aluminium or bronze."
    - "Buchsen in weitem oder dünnem Gehäuse oder in einem heißen aus Aluminium oder Bronze."
  source: {doc: ks-2019, at: "8.3, table 35"}
  signs: {aluminium_housing: hint, play: hint}
  inferred: {bush_moved: telling, wide_housing: telling, knocking: hint, fretting_rust: hint}
  against: {back_corroded: usual}
  check:
    - "Measure the housing bore against its limits, warm if it runs warm."
    - "Messen Sie die Gehäusebohrung gegen ihre Grenzmaße, warm, wenn sie warm läuft."
  now:
    - "Restore the bore, or bond the new bush in, keeping adhesive off the lining."
    - "Stellen Sie die Bohrung wieder her oder kleben Sie die neue Buchse ein, ohne Klebstoff auf der Laufschicht."
  design:
    - "Keep to the housing tolerance, and make a hot non-ferrous housing smaller."
    - "Halten Sie die Gehäusetoleranz ein und machen Sie ein heißes Nichteisengehäuse enger."
  change: {housing_tolerance: null}
too_little_clearance:
  name: ["Too little clearance", "Zu wenig Spiel"]
  what:
    - "Tolerances, heat or plating leave no gap, so the bush grips the shaft all round."
    - "Toleranzen, Wärme oder Beschichtung lassen keinen Spalt; die Buchse klemmt die Welle ringsum."
  occurs:
    - "Every bush, above all on an h shaft or when hot."
    - "Jede Buchse, vor allem auf einer h-Welle oder bei Wärme."
  source: {doc: ks-2019, at: "8.3"}
  also: [{doc: ggb-du, at: "6.1"}]
  signs: {tight_sizes: telling}
  inferred:
    binds_when_hot: telling
    worn_all_round: telling
    binding: usual
    seized: usual
    hot_running: usual
    after_mounting: usual
    burnt: hint
  against: {play: telling, knocking: usual, long_service: hint}
  check:
    - "Measure shaft and pressed-in bore, and see whether the wear runs all the way round."
    - "Messen Sie Welle und eingepresste Bohrung und sehen Sie nach, ob der Verschleiß ringsum läuft."
  now:
    - "Bring the shaft to its lower limit; do not ream a dry bush."
    - "Bringen Sie die Welle auf ihr Kleinstmaß; reiben Sie eine Trockenlaufbuchse nicht auf."
  design:
    - "Use the recommended tolerances, and allow for heat and plating."
    - "Nehmen Sie die empfohlenen Toleranzen und berücksichtigen Sie Wärme und Beschichtung."
  change: {shaft_tolerance: null, housing_tolerance: null}
machining_damage:
  name: ["Damage by machining", "Bearbeitungsschaden"]
  what:
    - "Reaming, boring or sizing took away lining that the bearing needed."
    - "Reiben, Bohren oder Kalibrieren hat Laufschicht entfernt, die das Lager brauchte."
  occurs:
    - "Any cut in a dry-running lining; too deep or too hot a cut in P21, P22 or P202."
    - "Jeder Schnitt in eine Trockenlaufschicht; ein zu tiefer oder zu heißer bei P21, P22 oder P202."
  source: {doc: ks-2019, at: "11.2"}
  also: [{doc: ina-706, at: "p. 47"}, {doc: ggb-du, at: "3.6, table 8"}]
  signs: {after_machining: telling, tool_marks: telling, early_failure: hint}
  inferred:
    bronze_showing: hint
    bronze_mostly: hint
    worn: hint
    worn_through: hint
    worn_all_round: hint
    burnt: hint
    scoring: hint
    flaking: hint
    failed: hint
    play: hint
    squeal: hint
    after_mounting: hint
  against: {long_service: usual}
  check:
    - "Look for cutter marks or bare bronze on the side that carried no load."
    - "Suchen Sie Schneidspuren oder blanke Bronze auf der unbelasteten Seite."
  now:
    - "Fit a new bush, and leave its bore as it is."
    - "Bauen Sie eine neue Buchse ein und lassen Sie ihre Bohrung, wie sie ist."
  design:
    - "Get the clearance from the tolerances, or use P22 or P202, which have an allowance."
    - "Stellen Sie das Spiel über die Toleranzen ein oder nehmen Sie P22 bzw. P202 mit Bearbeitungszugabe."
  change: {sizing_mm: null}
uv_discolouration:
  harmless: true
  name: ["Discoloured by light", "Verfärbung durch Licht"]
  what:
    - "Sunlight or UV changes the colour of the polymer. The catalogue names no other harm."
    - "Sonne oder UV-Licht verändert die Farbe des Polymers. Weiteren Schaden nennt der Katalog nicht."
  occurs:
    - "Polymer linings stored or mounted in the light; KS says so of P2."
    - "Polymerschichten, die im Licht lagern oder eingebaut sind; KS nennt es für P2."
  source: {doc: ks-2019, at: "11.2"}
  signs: {discoloured: usual, sunlight: telling}
  inferred: {runs_well: hint}
  against:
    hot_running: usual
    burnt: usual
    chemicals: usual
    worn: hint
    failed: usual
    seized: usual
    worn_through: usual
  check:
    - "See whether shaded areas have kept their colour and the wall its thickness."
    - "Sehen Sie nach, ob beschattete Stellen ihre Farbe und die Wand ihre Dicke behalten haben."
  now:
    - "If the wall is to size and the surface sound, use it."
    - "Wenn Wanddicke und Oberfläche stimmen, verwenden Sie es."
  design:
    - "Store parts in their packaging, out of the sun."
    - "Lagern Sie Teile in der Verpackung und nicht in der Sonne."
