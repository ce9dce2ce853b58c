# What a technician can see, hear, measure or find out. `name` and `look` are [English, German].
# A `history` entry is a circumstance: it weighs, but yields no cause without a real symptom beside it.
# `damage` means that the part cannot stay in service; `benign`, that a sound bush shows this too.
# The interview does not ask for what a found sign `implies`, nor for what one of the fields in `answered_by` has told.
lining:
  bronze_specks:
    answered_by: [bronze_exposed_percent]
    implies: [bronze_showing]
    benign: true
    name: ["Small bronze patches in a smooth lining", "Kleine Bronzeflecken in glatter Laufschicht"]
    look:
      - "Is the bronze only in small patches with smooth lining between them?"
      - "Zeigt sich Bronze nur in kleinen Flecken mit glatter Laufschicht dazwischen?"
  bronze_showing:
    answered_by: [bronze_exposed_percent]
    name: ["Bronze showing", "Bronze sichtbar"]
    look:
      - "Does any bronze show in the load zone?"
      - "Ist in der Lastzone Bronze zu sehen?"
  bronze_mostly:
    answered_by: [bronze_exposed_percent]
    implies: [bronze_showing, worn]
    damage: true
    name: ["Load zone mostly bronze", "Lastzone überwiegend Bronze"]
    look:
      - "Is there clearly more bare bronze than lining in the load zone?"
      - "Zeigt die Lastzone deutlich mehr blanke Bronze als Laufschicht?"
  worn_through:
    implies: [worn]
    damage: true
    name: ["Lining worn through", "Laufschicht durchgerieben"]
    look: ["Is the lining gone down to the backing?", "Ist die Laufschicht bis auf den Rücken abgetragen?"]
  worn:
    answered_by: [wear_mm]
    name: ["Wear", "Verschleiß"]
    look:
      - "Is the wall in the load zone thinner than opposite it?"
      - "Ist die Wand in der Lastzone dünner als gegenüber?"
  even_wear:
    implies: [worn]
    benign: true
    name: ["Even and smooth wear", "Gleichmäßiger, glatter Verschleiß"]
    look:
      - "Is the wear smooth and even over the whole width?"
      - "Ist der Verschleiß glatt und über die ganze Breite gleich?"
  grey_green:
    benign: true
    name: ["Grey-green running track", "Graugrüne Laufspur"]
    look:
      - "Is there a smooth grey-green film on lining and shaft?"
      - "Liegt ein glatter graugrüner Film auf Laufschicht und Welle?"
  scoring:
    damage: true
    name: ["Scores in the lining", "Riefen in der Laufschicht"]
    look:
      - "Does a fingernail catch in grooves that run with the motion?"
      - "Hakt der Fingernagel in Rillen entlang der Laufrichtung ein?"
  dirt:
    name: ["Dirt or embedded particles", "Schmutz oder eingebettete Partikel"]
    look:
      - "Under a lens: are hard particles stuck in the lining?"
      - "Unter der Lupe: Stecken harte Partikel in der Laufschicht?"
  flaking:
    damage: true
    name: ["Lining flaked off", "Laufschicht abgeplatzt"]
    look:
      - "Have pieces with sharp edges broken out of the lining?"
      - "Sind scharfkantige Stücke aus der Laufschicht gebrochen?"
  cracks:
    damage: true
    name: ["Cracks", "Risse"]
    look:
      - "Under a lens: is there a net of fine cracks in the load zone?"
      - "Unter der Lupe: Zeigt die Lastzone ein Netz feiner Risse?"
  burnt:
    damage: true
    name: ["Burnt, melted or blued", "Verbrannt, geschmolzen oder blau"]
    look:
      - "Is the lining charred or smeared, or the steel blued?"
      - "Ist die Laufschicht verkohlt oder verschmiert oder der Stahl blau angelaufen?"
  deformed:
    damage: true
    name: ["Lining squeezed out", "Laufschicht herausgequetscht"]
    look:
      - "Has the lining been pressed flat or out over the edges?"
      - "Ist die Laufschicht platt oder über die Kanten hinausgedrückt?"
  paste:
    name: ["Dark paste", "Dunkle Paste"]
    look:
      - "Is there a dark paste where the shaft leaves the load zone?"
      - "Sitzt dunkle Paste dort, wo die Welle die Lastzone verlässt?"
  grease_gone:
    name: ["Grease gone or hardened", "Fett verbraucht oder verhärtet"]
    look:
      - "Are the grease pockets dry or filled with hard residue?"
      - "Sind die Schmiertaschen trocken oder mit hartem Rückstand gefüllt?"
  pits:
    damage: true
    name: ["Pits or craters", "Grübchen oder Krater"]
    look:
      - "Are there hollowed-out pits in one area with sound lining around?"
      - "Gibt es örtlich ausgehöhlte Grübchen mit intakter Laufschicht ringsum?"
  washed_out:
    damage: true
    name: ["Washed-out channels", "Auswaschungen"]
    look:
      - "Do smooth channels lead away from an oil hole or groove?"
      - "Führen glatte Rinnen von einer Ölbohrung oder Nut weg?"
  etched:
    damage: true
    name: ["Bronze etched or green", "Bronze angeätzt oder grün"]
    look:
      - "Is the bronze eaten or green outside the load zone too?"
      - "Ist die Bronze auch außerhalb der Lastzone zerfressen oder grün?"
  swollen:
    name: ["Lining swollen", "Laufschicht gequollen"]
    look:
      - "Is the wall outside the load zone thicker than that of a new bush?"
      - "Ist die Wand außerhalb der Lastzone dicker als bei einer neuen Buchse?"
  discoloured:
    name: ["Colour changed", "Farbe verändert"]
    look:
      - "Has the colour changed where light fell and nothing rubbed?"
      - "Hat sich die Farbe dort geändert, wo Licht hinfiel und nichts rieb?"
  edge_wear:
    implies: [worn]
    damage: true
    name: ["Worn at one end", "Verschleiß an einer Kante"]
    look:
      - "Is the wear at one end or at diagonally opposite ends?"
      - "Liegt der Verschleiß an einem Ende oder diagonal gegenüber?"
  worn_all_round:
    implies: [worn]
    name: ["Rubbed all the way round", "Ringsum blank gerieben"]
    look:
      - "Is the lining rubbed all the way round, also where no load acts?"
      - "Ist die Laufschicht ringsum gerieben, auch wo keine Last wirkt?"
  local_spot:
    damage: true
    name: ["One worn spot or bulge", "Einzelne Druckstelle oder Wölbung"]
    look:
      - "Is there one worn spot with a mark on the back behind it?"
      - "Gibt es eine einzelne Stelle mit einer Marke auf dem Rücken dahinter?"
  narrow_mark:
    name: ["Narrow imprint of the shaft", "Schmaler Abdruck der Welle"]
    look:
      - "Is the wear confined to one narrow band along the bush?"
      - "Beschränkt sich der Verschleiß auf einen schmalen Längsstreifen?"
  tool_marks:
    damage: true
    name: ["Tool marks or fuzz", "Werkzeugspuren oder Flusen"]
    look:
      - "Does the unloaded side of the bore show cutter marks or fuzz?"
      - "Zeigt die unbelastete Seite der Bohrung Schneidspuren oder Flusen?"
  mounting_marks:
    damage: true
    name: ["Dents or lengthwise scrapes", "Dellen oder Längskratzer"]
    look:
      - "Is an end dented or the bore scraped lengthwise?"
      - "Ist eine Stirnseite verdrückt oder die Bohrung längs verkratzt?"
  joint_in_load_zone:
    name: ["Joint or groove in the load zone", "Stoßfuge oder Nut in der Lastzone"]
    look:
      - "Does the split, a groove or a hole lie where the load presses?"
      - "Liegt die Stoßfuge, eine Nut oder eine Bohrung dort, wo die Last drückt?"
  looks_sound:
    benign: true
    name: ["Inspected and found sound", "Geprüft und ohne Befund"]
    look:
      - "Is the lining whole and smooth all round, with no damage to see or feel?"
      - "Ist die Laufschicht ringsum heil und glatt, ohne sicht- oder fühlbaren Schaden?"
shaft:
  shaft_scored:
    damage: true
    name: ["Shaft scored or worn", "Welle riefig oder eingelaufen"]
    look: ["Is the shaft scored or stepped under the bush?", "Hat die Welle unter der Buchse Riefen oder einen Absatz?"]
  shaft_rust:
    implies: [corroded]
    name: ["Shaft rusty", "Welle rostig"]
    look: ["Is there rust or rust pitting on the shaft's track?", "Hat die Laufbahn der Welle Rost oder Rostnarben?"]
  shaft_rough:
    answered_by: [shaft_rz_um, shaft_ra_um]
    name: ["Shaft rough or turned", "Welle rau oder gedreht"]
    look:
      - "Beside the track: is the shaft rougher than Rz 3 or marked by turning?"
      - "Neben der Laufbahn: Ist die Welle rauer als Rz 3 oder hat sie Drehrillen?"
  shaft_polished:
    answered_by: [shaft_rz_um, shaft_ra_um]
    name: ["Shaft mirror-smooth", "Welle spiegelglatt"]
    look:
      - "Is the shaft mirror-smooth with no grey film on its track?"
      - "Ist die Welle spiegelglatt und ohne grauen Film auf der Laufbahn?"
back:
  back_corroded:
    implies: [corroded]
    name: ["Corrosion between bush and housing", "Korrosion zwischen Buchse und Gehäuse"]
    look:
      - "Is there white or green crust between the back and the housing?"
      - "Sitzt weiße oder grüne Kruste zwischen Rücken und Gehäuse?"
  fretting_rust:
    name: ["Red-brown powder on the back", "Rotbraunes Pulver auf dem Rücken"]
    look:
      - "Is there dry red-brown powder on the back and in the housing?"
      - "Liegt trockenes rotbraunes Pulver auf dem Rücken und im Gehäuse?"
  back_galled:
    damage: true
    name: ["Back scraped or galled", "Rücken verkratzt oder gefressen"]
    look: ["Does the back show lengthwise galling from pressing in?", "Zeigt der Rücken Längsfresser vom Einpressen?"]
  bush_moved:
    damage: true
    name: ["Bush turned or crept out", "Buchse gewandert oder mitgedreht"]
    look:
      - "Can the bush be moved by hand, or is its back polished?"
      - "Lässt sich die Buchse von Hand bewegen oder ist ihr Rücken blank gerieben?"
  corroded:
    name: ["Rust or corrosion somewhere", "Rost oder Korrosion"]
    look: ["Is there any rust or corrosion on the bush or its shaft?", "Zeigen Buchse oder Welle Rost oder Korrosion?"]
running:
  play:
    name: ["Too much play", "Zu viel Spiel"]
    look:
      - "With a dial gauge: is the play beyond the new part's greatest clearance?"
      - "Mit der Messuhr: Liegt das Spiel über dem Größtspiel des Neuteils?"
  knocking:
    name: ["Knocking or rattling", "Klopfen oder Klappern"]
    look: ["Does it knock when the load reverses?", "Klopft es beim Lastwechsel?"]
  squeal:
    name: ["Squeal", "Quietschen"]
    look: ["Does it squeal in motion?", "Quietscht es in Bewegung?"]
  grinding:
    name: ["Grinding noise", "Mahlendes Geräusch"]
    look: ["Does it crunch when turned by hand?", "Knirscht es beim Drehen von Hand?"]
  stick_slip:
    name: ["Jerky motion", "Ruckgleiten"]
    look: ["Does it move in jerks at low speed?", "Bewegt es sich bei niedriger Geschwindigkeit ruckweise?"]
  binding:
    name: ["Stiff or binding", "Schwergängig oder klemmt"]
    look: ["Is it stiff to turn with the load off?", "Ist es auch ohne Last schwergängig?"]
  binds_when_hot:
    implies: [binding]
    name: ["Binds only when warm", "Klemmt nur warm"]
    look: ["Does it free up again when cold?", "Wird es kalt wieder frei?"]
  seized:
    damage: true
    name: ["Seized", "Festgefressen"]
    look: ["Has metal welded to the shaft?", "Ist Metall mit der Welle verschweißt?"]
  hot_running:
    name: ["Runs hot", "Läuft heiß"]
    look: ["Does the housing get hotter than it used to?", "Wird das Gehäuse heißer als früher?"]
  runs_well:
    benign: true
    name: ["Runs quietly and freely", "Läuft ruhig und leicht"]
    look: ["Does it still run quietly and freely?", "Läuft es noch ruhig und leicht?"]
  failed:
    name: ["Failed, with no detail given", "Ausgefallen, ohne nähere Angabe"]
    look: ["Has the bearing stopped doing its job?", "Erfüllt das Lager seine Aufgabe nicht mehr?"]
history:
  early_failure:
    name: ["After a short time", "Nach kurzer Zeit"]
    look: ["Did it last far less than its forerunners?", "Hielt es viel kürzer als seine Vorgänger?"]
  long_service:
    name: ["After long service", "Nach langer Betriebszeit"]
    look: ["Did it run about as long as its forerunners?", "Lief es etwa so lange wie seine Vorgänger?"]
  heavy_load:
    name: ["Heavy or raised load", "Hohe oder erhöhte Last"]
    look: ["Has the load gone up since the design?", "Ist die Last seit der Auslegung gestiegen?"]
  high_speed:
    name: ["High or raised speed", "Hohe oder erhöhte Drehzahl"]
    look: ["Does it run fast or faster than designed?", "Läuft es schnell oder schneller als ausgelegt?"]
  pulsating:
    answered_by: [load_kind, load_cycles_per_min]
    name: ["Vibration or changing load", "Vibration oder Wechsellast"]
    look: ["Does the load pulse or hammer?", "Pulsiert oder hämmert die Last?"]
  tiny_movement:
    answered_by: [speed_rpm, swing_deg, stroke_mm]
    name: ["Very small movements", "Sehr kleine Bewegungen"]
    look:
      - "Does it move only a degree or two or just tremble?"
      - "Bewegt es sich nur um ein bis zwei Grad oder zittert es bloß?"
  greased:
    answered_by: [lubrication]
    name: ["Was greased or oiled", "Wurde gefettet oder geölt"]
    look: ["Did anyone grease it or spray it with oil?", "Hat jemand es gefettet oder mit Öl eingesprüht?"]
  wet:
    answered_by: [medium]
    name: ["Water or damp", "Wasser oder Feuchte"]
    look: ["Does water or damp reach the bearing?", "Erreicht Wasser oder Feuchte das Lager?"]
  wet_and_dry:
    answered_by: [lubrication]
    implies: [wet]
    name: ["Wet and dry in turn", "Abwechselnd nass und trocken"]
    look: ["Does it run wet at some times and dry at others?", "Läuft es zeitweise nass und zeitweise trocken?"]
  chemicals:
    answered_by: [medium]
    name: ["Chemicals or salt", "Chemikalien oder Salz"]
    look: ["Do acids, lyes, cleaners or salt reach it?", "Erreichen Säuren, Laugen, Reiniger oder Salz das Lager?"]
  hot_oil:
    answered_by: [temperature_c]
    implies: [in_fluid]
    name: ["In hot oil", "In heißem Öl"]
    look: ["Does the oil get hotter than 100 °C?", "Wird das Öl heißer als 100 °C?"]
  in_fluid:
    answered_by: [lubrication]
    name: ["Runs in a liquid", "Läuft in Flüssigkeit"]
    look: ["Does it run flooded in oil or another liquid?", "Läuft es geflutet in Öl oder einer anderen Flüssigkeit?"]
  sunlight:
    name: ["Sunlight or UV", "Sonne oder UV-Licht"]
    look: ["Did it lie in sunlight or under a UV lamp?", "Lag es in der Sonne oder unter einer UV-Lampe?"]
  misaligned:
    answered_by: [misalignment_mm]
    name: ["Out of line", "Fluchtet nicht"]
    look:
      - "Are the bores out of line, or does the shaft bend under load?"
      - "Fluchten die Bohrungen nicht oder biegt sich die Welle unter Last?"
  after_mounting:
    name: ["Since mounting", "Seit dem Einbau"]
    look:
      - "Was the trouble there from the first turn after mounting?"
      - "Bestand das Problem von der ersten Umdrehung nach dem Einbau an?"
  forced_in:
    name: ["Hammered or pressed in askew", "Eingeschlagen oder schief eingepresst"]
    look: ["Was it driven in without a mandrel or askew?", "Wurde es ohne Dorn oder schief eingetrieben?"]
  after_dismantling:
    name: ["Since it was knocked apart", "Seit dem Auseinanderschlagen"]
    look:
      - "Did the damage appear when it was knocked, levered or pulled apart?"
      - "Entstand der Schaden beim Ausschlagen, Aushebeln oder Abziehen?"
  after_machining:
    answered_by: [sizing_mm]
    name: ["Bore was reworked", "Bohrung wurde nachgearbeitet"]
    look: ["Was the bore reamed, bored or sized?", "Wurde die Bohrung gerieben, aufgebohrt oder kalibriert?"]
  aluminium_housing:
    answered_by: [housing_material]
    name: ["Aluminium housing", "Aluminiumgehäuse"]
    look: ["Is the housing aluminium?", "Ist das Gehäuse aus Aluminium?"]
  wide_housing:
    name: ["Housing bore too large", "Gehäusebohrung zu groß"]
    look: ["Does the housing bore measure over its upper limit?", "Liegt die Gehäusebohrung über ihrem Größtmaß?"]
  tight_sizes:
    name: ["Shaft too large or housing too small", "Welle zu dick oder Gehäuse zu eng"]
    look:
      - "Is the shaft over or the housing bore under its limit?"
      - "Liegt die Welle über oder die Gehäusebohrung unter ihrem Grenzmaß?"
