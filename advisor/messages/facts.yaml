# What each fact means, in German. The English stands where the fact is declared.
figure.rz_best_min_um: Glatteste empfohlene Gegenlauffläche
figure.rz_accepted_um: Größte unbedenkliche Rautiefe
figure.rz_cast_um: Größte Rautiefe einer Gusswelle
figure.du_ra_cast_um: Größter Mittenrauwert einer Gusswelle für DU
figure.du_ra_film_um: Größter Mittenrauwert für einen Schmierfilm
figure.du_ra_extreme_um: Größter Mittenrauwert bei höchster Beanspruchung mit Schmierung
figure.film_constant: Konstante des Schmierfilmkriteriums
figure.film_warming_k: Mögliche Übertemperatur des Schmierstoffs
figure.cavitation_m_s: "Geschwindigkeit, ab der ein Schmierfilm PTFE abträgt"
figure.stroke_ratio: Größtes Verhältnis von Hub zu Breite für P1
figure.ph_caution_min: Kleinster pH-Wert der älteren Ausgabe
figure.ph_caution_max: Größter pH-Wert der älteren Ausgabe
figure.swelling_above_c: "Temperatur, ab der P1 quellen kann"
figure.friction_rises_above_c: "Temperatur, ab der die Reibung von P1 steigt"
figure.room_c: Raumtemperatur
figure.room_max_c: Bis hierher gilt eine Einstufung bei 20 °C; Temperatur der DU-Beispiele
figure.misalignment_max_mm: Größter Fluchtungsfehler über die Breite
figure.hot_clearance_loss_mm: Spielverlust je 100 K
figure.plating_free_mm: Dickste Schutzschicht ohne größere Gehäusebohrung
figure.housing_rz_um: Rautiefe der Gehäusebohrung
figure.back_rz_um: Rautiefe des Buchsenrückens
figure.smoothing: Glättungsanteil beim Einpressen
figure.lining_mm: Wanddicke ohne Rücken
figure.housing_ratio_min: Dünnstes übliches Gehäuse als Verhältnis von Außen- zu Bohrungsdurchmesser
figure.housing_ratio_max: Dickstes übliches Gehäuse
figure.ring_from_mm: "Außendurchmesser, ab dem mit Hilfsring eingepresst wird"
figure.tape_above_mm: "Außendurchmesser, über dem Permaglide mit dem Messband geprüft wird"
figure.head_recess_mm: Abstand von Stift oder Schraubenkopf zur Gleitfläche
figure.machining_allowance_mm: "Bearbeitungszugabe von P21, P22 und P202"
figure.cut_depth_mm: Größte Schnitttiefe
figure.cut_feed_mm: Vorschub je Umdrehung
figure.cut_speed_min: Kleinste Schnittgeschwindigkeit
figure.cut_speed_max: Größte Schnittgeschwindigkeit
figure.film_chart_mpa: Größte spezifische Last im Schmierdiagramm von GGB
figure.run_in_wear_mm: Größter Einlaufverschleiß von P1
figure.p1_worn_mm: Verschleißgrenze von P1
figure.p2_lining_mm: Dünnste Laufschicht von P2
figure.worn_bronze_percent: Sichtbare Bronze bei DU am Ende der Lebensdauer
figure.oil_viscosity_index: Viskositätsindex der tabellierten Öle
figure.oil_density: Dichte eines üblichen Mineralöls
figure.water_boils_c: "Höchste Temperatur, bei der Wasser als Schmierung zählt"
figure.oil_credit_max_c: "Höchste Temperatur, bei der ein Schmierstoff angerechnet wird"
figure.acid_ph: Angenommener pH-Wert einer nicht aufgeführten Säure
figure.lye_ph: Angenommener pH-Wert einer nicht aufgeführten Lauge
figure.rz_best_max_um: Größte Rautiefe für die volle Lebensdauer
figure.linear_constant: Konstante von f_L
figure.p2_insensitive_c: "Temperatur, bis zu der P2 kaum nachlässt"
figure.custom_from_mm: "Kleinste Buchse, die KS nach Maß rollt"
figure.custom_to_mm: "Größte Buchse, die KS nach Maß rollt"
figure.storage_humidity_percent: Höchste Luftfeuchte bei der Aufbewahrung
figure.p16_min_c: Tiefste Temperatur für P16
figure.p16_max_c: Höchste Temperatur für P16
figure.du_ra_dry_um: "Größter Mittenrauwert, für den die DU-Faktoren gelten"
figure.du_rz_dry_um: "Größte Rautiefe, für die die DU-Faktoren gelten"
figure.du_reliable_life_h: Längste verlässliche Lebensdauer von DU
figure.du_groove_mpa: "Last, ab der Scheiben Schmutznuten brauchen"
figure.du_light_load_mpa: "Last, unter der mehr Spiel vorgeschlagen wird"
figure.du_free_running_mm: Untermaß der Welle für leichten Lauf
figure.du_flow_percent: Untermaß der Welle für den Schmierstoffdurchfluss
figure.du_width_ratio: "Verhältnis von Breite zu Bohrung, ab dem DU als überlastet gilt"
figure.du_flange_area: Tragender Anteil eines Bunds
figure.du_size_reference_mm: "Bezugsmaß des Größenfaktors über 50 mm, an die Beispiele angepasst"
figure.du_size_exponent: Exponent des Größenfaktors
figure.du_strip_constant: Konstante der Lebensdauer von Streifen
figure.du_tape_above_mm: "Bohrung, über der DU mit dem Messband geprüft wird"
figure.du_tight_from_mm: Kleinste Bohrung mit tabellierter enger Passung
figure.du_worn_mm: Verschleiß von DU am Ende der Lebensdauer
figure.schaeffler_linear_constant: Konstante von f_L
figure.schaeffler_least_p_mpa: "Kleinste Last, mit der gerechnet wird"
figure.schaeffler_hot_loss_mm: Spielverlust je 100 K
figure.schaeffler_rz_um: Größte Rautiefe für die volle Lebensdauer
figure.schaeffler_swells_c: "Temperatur, ab der E40 in manchen Ölen quillt"
figure.skf_travelling_swing_deg: "Kleinster Schwenkwinkel, der wie im SKF-Beispiel als Umfangslast zählt"
figure.skf_ptfe_ra_um: Größter Mittenrauwert für PTFE
figure.skf_pom_ra_um: Größter Mittenrauwert für POM
figure.skf_ptfe_rz_um: Größte Rautiefe für PTFE
figure.skf_pom_rz_um: Größte Rautiefe für POM
figure.skf_lithium_max_c: Höchste Temperatur für Lithiumfett
shaft.middle_mm: Halber Abstand zweier Buchsen
usage.least_per_min: "Kleinste Frequenz, bei der die Zyklen eines Tages in seine Stunden passen"
usage.per_min: Zyklen oder Umdrehungen je Minute; beim Lastkollektiv der Mittelwert
usage.hours_per_day: Stunden je Tag in Bewegung oder im Lastkollektiv
usage.counts_turns: Nichts schwenkt oder hebt; ein Zyklus ist eine Umdrehung
usage.turns_per_day: "Zyklen je Tag, sofern sie als Umdrehungen gelten"
shaft.load_n: Radiallast auf einer Welle mit zwei Buchsen
shaft.first_n: Lagerkraft der ersten Buchse; negativ entgegen der Last
shaft.second_n: Lagerkraft der zweiten Buchse
shaft.overhung: Die Last greift außerhalb der beiden Buchsen an
spectrum.cases: Anzahl verschiedener Lastfälle
spectrum.moves: In einem von mehreren Lastfällen gleitet etwas
spectrum.firm_hours: "Lebensdauer über die Lastfälle, deren Lebensdauer nach oben begrenzt ist"
case.share_percent: Zeitanteil dieses Lastfalls
case.damage_percent: Schädigungsanteil dieses Lastfalls
material.id: Werkstoff
material.maker: Hersteller
material.maker_id: Kennung des Herstellers
material.method: Rechenverfahren des Werkstoffs
material.family: Werkstoffgruppe mit gemeinsamer Lebensdauerformel
material.runs: Trockenlauf oder Schmierung; ein gefetteter Werkstoff braucht stets Schmierstoff
material.backing: Werkstoff des Rückens
material.contains_lead: "Enthält Blei, oder der Hersteller macht keine Angabe"
material.fluoropolymer: Fluorpolymer in der Laufschicht; leer ohne Angabe
material.special: "Wird nur gewählt, wenn der Betriebsfall ihn erfordert"
material.rated: Der Hersteller nennt Lastgrenzen und Teile
material.pockets: Hat Schmiertaschen
material.machinable: Hat eine Bearbeitungszugabe
material.can_be_bored: "Einbaufertig, darf aber nachbearbeitet werden"
material.corrosion_resistant: Korrosionsbeständig
material.food_use: Der Hersteller nennt die Lebensmitteltechnik als Einsatzgebiet
material.barred_from_water: Nicht für Wasser zugelassen
material.damps_shocks: Dämpft Stöße
material.media_tabled: "Der Hersteller bewertet Medien einzeln, nicht nach Art und pH-Wert"
material.factors_printed: Die Diagrammwerte der Rechenbeispiele gelten für diesen Werkstoff
material.sizes_as: Auf Anfrage in den Abmessungen dieses anderen Werkstoffs lieferbar
material.t_min_c: Tiefste Temperatur
material.t_max_c: Höchste Dauertemperatur
material.t_peak_c: Höchste kurzzeitige Temperatur
material.p_static_mpa: Zulässige statische Last
material.p_creeping_mpa: Zulässige Last bei sehr kleiner Gleitgeschwindigkeit
material.v_creeping_m_s: Obergrenze der sehr kleinen Gleitgeschwindigkeit
material.p_moving_mpa: Zulässige Last in Bewegung
material.p_pulsating_mpa: Zulässige schwellende Last
material.v_max_m_s: Zulässige Gleitgeschwindigkeit
material.v_linear_m_s: Zulässige Gleitgeschwindigkeit bei Linearbewegung
material.v_film_m_s: Zulässige Gleitgeschwindigkeit bei Hydrodynamik
material.pv_max: Zulässiger pv-Wert
material.pv_short_max: Kurzzeitig zulässiger pv-Wert
material.v_oil_m_s: Zulässige Gleitgeschwindigkeit in Öl bei Mischreibung
material.pv_oil_max: Zulässiger pv-Wert in Öl bei Mischreibung
material.trusted_life_h: "Längste Lebensdauer, die der Hersteller für verlässlich hält"
material.ph_min: Kleinster pH-Wert
material.ph_max: Größter pH-Wert
material.mos2_max_percent: Größter MoS₂-Anteil im Fett
material.swelling_mm: Größte Quellung der Wand in heißem Öl
material.gamma_max_gy: Größte Gammadosis
material.neutron_max_nvt: Größte thermische Neutronendosis
material.machining_max_c: Höchste Temperatur beim Bearbeiten
material.joining_max_c: Höchste Temperatur beim Fügen
material.expansion_per_k: Wärmeausdehnungskoeffizient
material.conductivity_w_mk: Wärmeleitfähigkeit
material.lead_stated: "Der Hersteller gibt an, ob Blei enthalten ist"
method.counts_fatigue: Das Verfahren berücksichtigt Ermüdung
method.has_multipliers: Das Verfahren rechnet mit Korrekturfaktoren
method.credits_pauses: Das Verfahren rechnet Pausen an
method.rates_short_spells: Das Verfahren bewertet Kurzzeitbetrieb
method.allows_for_cooling: Das Verfahren berücksichtigt die Wärmeabfuhr
method.limits_stroke: Das Verfahren begrenzt den Hub
method.linear_strips_only: Das Verfahren rechnet Linearbewegung nur für Streifen
method.turning_load_pulsates: Das Verfahren wertet Umfangslast als schwellend
method.travelling_swing_deg: "Schwenkwinkel, ab dem das Verfahren mit Umfangslast rechnet"
method.pv_limit: Zulässiger pv-Wert bei dieser Geschwindigkeit laut Diagramm des Herstellers
method.p_valid_mpa: "Größte spezifische Last, für die die Lebensdauerformel gilt"
method.t_max_c: Höchste tabellierte Temperatur für diese Betriebsbedingung
method.sizing_max_mm: Größte tabellierte Aufweitung durch Kalibrieren
part.designation: Bestellnummer in der Schreibweise des Herstellers
part.form: Bauform
part.inch: Zollabmessung
part.on_request: Nur auf Anfrage lieferbar
part.listed: "Steht in einer Maßtabelle, nicht nur im Text"
part.inner_diameter_mm: Innendurchmesser
part.outer_diameter_mm: Außendurchmesser
part.width_mm: "Breite; bei Scheiben die Dicke, bei Streifen die Gesamtbreite"
part.wall_mm: Wanddicke
part.flange_diameter_mm: Bunddurchmesser
part.flange_thickness_mm: Bunddicke
part.flange_radius_mm: Bundradius
part.length_mm: Länge eines Streifens
part.usable_width_mm: Nutzbreite eines Streifens
part.pin_circle_mm: Teilkreis des Stiftlochs
part.pin_hole_mm: Durchmesser des Stiftlochs
part.recess_depth_mm: Tiefe der Gehäuseaussparung
part.oil_hole_mm: Durchmesser des Schmierlochs
part.mass_g: Masse
part.c_radial_n: "Dynamische radiale Tragzahl, sofern tabelliert"
part.c0_radial_n: Statische radiale Tragzahl
part.c_axial_n: Dynamische axiale Tragzahl
part.c0_axial_n: Statische axiale Tragzahl
part.serves_as: "Bauform, wobei eine Bundscheibe als Anlaufscheibe zählt"
part.fits_shaft: Die Bohrung passt zur Welle
part.holds_slide: Die Gleitfläche lässt sich längs oder quer aus dem Streifen schneiden
part.envelope_mm: Größter Durchmesser samt Bund
part.width_ratio: Verhältnis von Breite zu Bohrung
face: Die gerade bewertete Gleitfläche
opinions.enough: "Anzahl anderer Verfahren, nach denen das maßgleiche Teil lange genug hält"
opinions.short: "Anzahl anderer Verfahren, nach denen es nicht lange genug hält"
opinions.fatigue_hours: Längste Lebensdauer nach einem anderen Verfahren mit Ermüdung
friction.torque_nm: "Größtes Reibmoment, bei zwei Buchsen von beiden; nur bekannt, wenn es begrenzt ist"
signs: Die gefundenen Symptome
findings: "Die Regeln, die für Teil und Betriebsfall zutreffen"
stated: "Die angegebenen, nicht angenommenen Felder"
kind: "Sorte der Buchse, wenn der Werkstoff unbekannt ist"
trouble_seen: Ein Symptom lässt sich nicht mit Einlaufen erklären
damage_seen: Ein Symptom erzwingt den Austausch
coldest_c: Tiefste angegebene Temperatur
hottest_c: Höchste angegebene Temperatur
rz_um: "Rautiefe Rz der Welle, angegeben oder umgerechnet"
ra_um: "Mittenrauwert Ra der Welle, angegeben oder umgerechnet"
medium.id: Kennung des angegebenen Mediums
oil.id: Kennung des angegebenen Öls
medium.name: "Name des Mediums; des Öls, wenn es kein Medium gibt oder nur das Öl Wasser enthält"
medium.water: Medium oder Öl ist Wasser oder wasserbasiert
medium.gas: Das Medium ist ein Gas
medium.lubricant: Medium oder Öl ist ein Schmierstoff
medium.mineral_oil: Medium oder Öl ist ein Mineralöl
medium.corrosive: Medium oder Öl wirkt korrosiv
medium.attacks_bronze: Medium oder Öl greift Bronze an
medium.vacuum: Das Lager läuft im Vakuum
medium.harmless: Das Medium ist unbedenklich
medium.watery: Medium oder Öl enthält dem Namen nach Wasser
medium.food: Das Medium ist ein Lebensmittel
medium.hot: Das Medium ist dem Namen nach heiß
medium.acid: Das Medium ist eine Säure
medium.lye: Das Medium ist eine Lauge
medium.liquid: Das Medium ist eine aufgeführte Flüssigkeit
medium.near_food: "Das Lager berührt Lebensmittel, Getränke oder Arzneimittel"
medium.diluted: Das Medium ist eine Flüssigkeit mit weniger als 100 %
medium.holds_water: "Medium oder Öl ist Wasser, wasserbasiert oder verdünnt"
medium.may_hold_water: "Ob das Lager mit Wasser in Berührung kommt, ist nicht bekannt"
oil.lubricant: Das Öl ist ein aufgeführter Schmierstoff
oil.water: Das Öl ist wasserbasiert
oil.watery: Das Öl enthält dem Namen nach Wasser
ph_value: "Angegebener pH-Wert, sonst der übliche des Mediums"
fluid.viscosity_cp: "Viskosität bei Betriebstemperatur, angegeben, tabelliert oder geschätzt"
fluid.warm_viscosity_cp: "Viskosität, wenn die Flüssigkeit wärmer läuft als die Umgebung"
fluid.estimated: Die Viskosität liegt außerhalb der Tabelle von GGB und ist geschätzt
fluid.frozen: Die Flüssigkeit gilt bei Betriebstemperatur als erstarrt
fluid.stiff_c: Darunter fließt die Flüssigkeit womöglich nicht; eigener Wert nach üblichem Pourpoint
fluid.solid_c: Darunter wird sie nicht angerechnet; eigener Wert
medium_rating.tabled: Einstufung des Mediums in den Tabellen
medium_rating.percent: "Konzentration, für die diese Einstufung gilt"
medium_rating.temperature_c: "Temperatur, für die diese Einstufung gilt"
medium_rating.beyond: Worin das Medium über seine Einstufung hinausgeht
oil_rating.tabled: Einstufung des Öls in den Tabellen
oil_rating.percent: "Konzentration, für die diese Einstufung gilt"
oil_rating.temperature_c: "Temperatur, für die diese Einstufung gilt"
oil_rating.beyond: Worin das Öl über seine Einstufung hinausgeht
resistance.answer: "Beständigkeit laut Tabellen oder der Grund, warum sie fehlt"
resistance.to: "Medium oder Öl, auf das sich die Beständigkeit bezieht"
resistance.percent: Tabellierte Konzentration
resistance.temperature_c: Tabellierte Temperatur
surface.factor: Faktor des Herstellers für den Wellenwerkstoff; Stahl ist 1
surface.coating_mm: "Schichtdicke, die der Faktor voraussetzt"
surface.too_rough_if_cast: Der Hersteller verlangt Gusseisen feiner als KS
sizes.count: Anzahl der Teile dieses Werkstoffs und dieser Bauform für die Welle
sizes.made: Den Werkstoff gibt es in dieser Bauform
sizes.shaft_too_thin: Die Welle ist dünner als der angegebene kleinste Durchmesser
p_mpa: Spezifische Lagerlast
v_m_s: Gleitgeschwindigkeit
pv: Produkt aus spezifischer Lagerlast und Gleitgeschwindigkeit
stroke_limit_mm: "Größter Hub bei dieser Breite, sofern das Verfahren ihn begrenzt"
film: Ein voller Schmierfilm trägt die Last
film.p_mpa: "Größte spezifische Last, die ein voller Schmierfilm trägt"
film.warm_p_mpa: "Tragfähigkeit des Schmierfilms, wenn die Flüssigkeit wärmer läuft als die Umgebung"
film.mixed_max_mpa: Bei höherer Last gilt Öl als Trockenlauf; eigener Wert
film.mixed: "Gleichmäßige Drehung in Öl bei Mischreibung, die der Hersteller zulässt"
film_needed: Der Betriebsfall liegt über den Trockenlaufgrenzen und braucht den Schmierfilm
can_float: Die Voraussetzungen für das Schmierfilmkriterium von GGB sind erfüllt
limit.utilisation: Auslastung der nächstliegenden Grenze
limit.load_share: Auslastung der Lastgrenze
limit.p_mpa: Zulässige spezifische Last für diese Belastungsart
limit.v_m_s: Zulässige Gleitgeschwindigkeit
limit.pv: Zulässiger pv-Wert; entfällt bei vollem Schmierfilm
peak.p_mpa: "Spezifische Lagerlast bei Spitzenlast, statisch gerechnet"
life.hours: Nominelle Lebensdauer
life.cycles: Nominelle Lebensdauer in Zyklen oder Umdrehungen
life.years: "Nominelle Lebensdauer in Jahren, wenn die tägliche Nutzung angegeben ist"
life.low_hours: Lebensdauer mit allen geschätzten Faktoren am unteren Ende
life.high_hours: Lebensdauer mit allen geschätzten Faktoren am oberen Ende
life.margin: Verhältnis von nomineller zu geforderter Lebensdauer
life.trusted_hours: "Nominelle Lebensdauer, begrenzt auf den verlässlichen Bereich des Herstellers"
life.trusted_margin: Verhältnis der so begrenzten zur geforderten Lebensdauer
life.agreed_hours: "Verlässliche Lebensdauer, begrenzt auf den Median aller Verfahren"
life.assured_hours: Dieser Median mit breiteren Ersatzteilen und ohne Werte außerhalb des Gültigkeitsbereichs
life.at_most_hours: Ohne eigenen Wert die Lebensdauer im nächstleichteren berechenbaren Fall
life.continuous_hours: "Lebensdauer ohne Anrechnung der Pausen, sofern verlässlich"
life.at_floor: Die Lebensdauer ist ein Mindestwert von der Untergrenze der Formel
life.below_range: Der pv-Wert liegt unter dem Gültigkeitsbereich der Formel
life.limited_by: Was die Lebensdauer begrenzt
life.gap: Warum es keine Lebensdauer gibt
life.turning_fatigue_h: "Ermüdungslebensdauer von DU, wenn jede Umdrehung der Buchse ein Lastwechsel wäre"
life.vote: Ergebnis dieses Verfahrens als Gegenrechnung; entfällt bei Überlast
life.in_doubt: Die geforderte oder übliche Lebensdauer ist nicht nachgewiesen
life.wants_way_out: "Es wird nach Änderungen gesucht, mit denen der Nachweis gelingt"
life.sizes_the_part: Für ein verschleißendes Teil ist eine Lebensdauer gefordert
life.no_better_than_grease: "Das Lager läuft in einer Flüssigkeit, die kein Schmierstoff ist"
life.falls_short: Die Lebensdauer schließt das Teil aus
life.makeshift: Als Ausweg zu kurzlebig oder zu weit außerhalb des Verfahrens
life.least_h: Ohne Vorgabe schließt eine kürzere Lebensdauer das Teil aus; eigener Wert
life.short_h: Ohne Vorgabe führt eine kürzere Lebensdauer zu einer Warnung; eigener Wert
life.ample_h: Darunter zählt die Lebensdauer mehr als das Breitenverhältnis; eigener Wert
life.light_pv: Bis zu diesem pv-Wert behält ein Teil ohne Verfahren die übliche Breite; eigener Wert
life_used: Verhältnis der Betriebsstunden zur berechneten Lebensdauer
life_reached_share: Ab diesem Anteil gilt die berechnete Lebensdauer als erreicht; eigener Wert
life_missed_share: Unter diesem Anteil erklärt normaler Verschleiß keinen Ausfall; eigener Wert
fit.shaft_tolerance: Toleranzklasse der Welle
fit.housing_tolerance: Toleranzklasse des Gehäuses
fit.clearance_min_mm: Kleinstes Lagerspiel im starren Gehäuse
fit.clearance_max_mm: Größtes Lagerspiel im starren Gehäuse
fit.usual_clearance_max_mm: Größtes Lagerspiel mit den empfohlenen Toleranzen
fit.clearance_expanded_mm: Kleinstes Lagerspiel nach Aufweitung des Gehäuses
fit.interference_min_mm: Kleinste Überdeckung
fit.press_force_max_n: "Größte Einpresskraft, trocken"
fit.housing_wall_mm: "Gehäusewanddicke, angegeben oder angenommen"
fit.usual_wall_min_mm: Dünnste übliche Gehäusewand
fit.wall_share: Verhältnis der Gehäusewand zur dünnsten üblichen
fit.total_loss_mm: Spielverlust durch Wärme und Quellung
fit.clearance_hot_min_mm: Kleinstes Lagerspiel nach Erwärmung und Quellung
fit.hot_allowance_mm: Dieser Spielverlust und was schon kalt an Spiel fehlt
fit.hot_reduction_mm: Untermaß von warmem Nichteisengehäuse und Welle
fit.plating_allowance_mm: Übermaß der Gehäusebohrung für eine beschichtete Buchse
fit.first_grade_tried: "Toleranzgrad, der für ein größtes Lagerspiel zuerst versucht wird"
fit.last_grade_tried: "Toleranzgrad, der zuletzt versucht wird; eigener Wert für den feinsten Schliff"
fit.finest_grade: "Toleranzgrad, auf den die üblichen Toleranzen eingeengt werden"
fit.printed_tight_shaft: Die Welle erhält die Abmaße des Herstellers für kleinstes Spiel
fit.thin_wall_share:
  Eine Gehäusewand unter diesem Anteil der dünnsten üblichen führt zu einer Warnung; eigener Wert
mount.chamfer_mm: Breite der Gehäusefase
mount.chamfer_tolerance_mm: Toleranz der Gehäusefase
mount.ring_min_mm: Kleinste Bohrung des Hilfsrings
mount.ring_max_mm: Größte Bohrung des Hilfsrings
mount.outer_edge_max_mm: Größte Außenfase der Buchse
mount.inner_edge_max_mm: Größter innerer Kantenbruch der Buchse
mount.mandrel_mm: Übermaß des Kalibrierdorns über der eingepressten Bohrung
mount.life_left_percent: Verbleibende Lebensdauer nach dem Kalibrieren
mount.tight_shaft_min_mm: Kleinstmaß der Welle für die enge Passung des Herstellers
mount.tight_shaft_max_mm: Größtmaß der Welle für die enge Passung des Herstellers
mount.wall_check_lines: Anzahl der Messlinien für die Wanddicke
rank.too_small: Der Ausschlussgrund gilt auch für jede schmalere Buchse
rank.wants_width: Das Teil ist kurzlebig oder hoch belastet; ein breiteres ist besser
rank.only_tolerates: "Der Werkstoff verträgt den Betriebsfall, ist aber nicht dafür gedacht"
rank.ban_possible: Eine fehlende Angabe könnte den Werkstoff ausschließen
rank.near_limit: Ohne geforderte Lebensdauer wird ab dieser Auslastung breiter gewählt; eigener Wert
rank.wide_margin: Ab diesem Verhältnis gilt ein Wert als deutlich besser; eigener Wert
washer_bore_ratio: Größtes Verhältnis von Scheibenbohrung zu Wellendurchmesser
washer_bore_gap_mm: Größtes Übermaß der Scheibenbohrung über der Welle
special_needed: Der Betriebsfall braucht die Besonderheit dieses Werkstoffs
running: Was sich zwischen den Gleitflächen befindet
condition: Betriebsbedingung in den Tabellen der Hersteller
high_pv: "Ein höherer pv-Wert gilt für P1 als hohe Beanspruchung; eigener Wert, die halbe Grenze von P10"
micro_swing_deg: Ein kleinerer Schwenkwinkel gilt als Mikrobewegung; eigener Wert
micro_stroke_mm: Ein kleinerer Hub gilt als Mikrobewegung; eigener Wert
lead.in_doubt: "Bleifreiheit ist gefordert, und der Hersteller macht keine Angabe"
aggressive: Die Umgebung ist korrosiver als reines Wasser
shaft_rusts: Die Gegenlauffläche ist blankes Eisen oder Stahl
fatigue.unrated_mpa: "Schwellende Last, über der eine fehlende Herstellerangabe zur Warnung führt; Grenze von KS"
load_case: Punktlast oder Umfangslast
swings_per_min: "Schwenkungen, die für die Ermüdung von DU zählen"
fatigue_cycles_per_min: "Lastwechsel, die für die Ermüdung von DU zählen"
fatigue_free_mpa: Bis zu dieser Last nennt die Ermüdungstabelle von DU ihre höchste Lastspielzahl
no_method: Warum keine Lebensdauerformel gilt
advised_housing_tolerance: "Gehäusetoleranz, die an die Stelle der üblichen tritt"
swelling_mm: Mögliche Quellung der Wand in diesem Betriebsfall
hot_from_c: Ab hier wird die Passung für Wärme korrigiert; eigener Wert
expansion_covers: Das Spiel ist nur im starren Gehäuse negativ
inspection.by_tape: "Der Hersteller prüft diese Größe mit dem Messband, KS nicht"
greased_material: Die Buchse braucht nachweislich Schmierstoff
wear.limit_mm: "Verschleißgrenze, sofern der Hersteller eine eigene nennt"
wear_stage: Verschleißzustand
watch_bronze_percent: Eigener Wert in der Mitte zwischen den Anteilen von GGB für eingelaufen und verschlissen
watch_p2_wear_mm: "Eigener Wert, die Hälfte der dünnsten Laufschicht von P2"
decisive_margin: Innerhalb dieses Verhältnisses gelten Lebensdauern als gleich; eigener Wert
usual_strip_mm: Von gleichwertigen Streifen wird der mit der nächstliegenden Dicke vorgeschlagen
