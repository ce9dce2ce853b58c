# Wording of `identify`: [English, German].
dry: [A dry-running bush, Eine Trockenlaufbuchse]
greased: [A greased bush, Eine Buchse für Fettschmierung]
other: [No wrapped metal-polymer bush, Keine gerollte Metall-Polymer-Buchse]
not_known: [The kind is not known yet, Die Art ist noch nicht bekannt]
nothing_given:
  - "Nothing is given. Give the diameters and the width, and say whether it has pockets or a split."
  - "Es ist nichts angegeben. Geben Sie Durchmesser und Breite an und ob sie Taschen oder eine Stoßfuge hat."
not_a_mapping:
  - "Expected field names with values, such as inner_diameter_mm: 20.3."
  - "Erwartet werden Feldnamen mit Werten, z. B. inner_diameter_mm: 20,3."
needs_diameters:
  - "Measure its diameters and its width to find the catalogue parts."
  - "Messen Sie Durchmesser und Breite, um die Katalogteile zu finden."
no_size:
  - >-
    No catalogue bush of this kind and form has these diameters. Measure the shaft and the housing bore instead, and
    give those. It may be a special size.
  - >-
    Keine Katalogbuchse dieser Art und Bauform hat diese Durchmesser. Messen Sie stattdessen Welle und Gehäusebohrung
    und geben Sie diese an. Es kann eine Sondergröße sein.
one_size:
  - "Allowing for spring and wear, this size fits the readings. Check it against the shaft and the housing bore."
  - "Mit Auffederung und Verschleiß passt diese Größe zu den Maßen. Prüfen Sie sie an Welle und Gehäusebohrung."
several_sizes:
  - "More than one size fits the readings. Measure the shaft and the housing bore to decide."
  - "Mehr als eine Größe passt zu den Maßen. Messen Sie Welle und Gehäusebohrung, um zu entscheiden."
any_width:
  - "These fit the diameters. Measure the width too."
  - "Diese passen zu den Durchmessern. Messen Sie auch die Breite."
other_width:
  - "The diameters fit, but no catalogue lists this width or flange. These are the nearest, and are not the same."
  - >-
    Die Durchmesser passen, aber kein Katalog führt diese Breite oder diesen Bund. Diese kommen am nächsten, sind aber
    nicht gleich.
grease: [Grease, Fett]
fitting: [Which way round, Einbaulage]
matches: [Nearest catalogue parts, Ähnlichste Katalogteile]
next: [Next, Weiter]
why_failed: ["Why did it fail?", "Warum ist sie ausgefallen?"]
replacements: [Replacements, Ersatzteile]
may_be_inches:
  - "No bush is as small as this in millimetres. If these are inches, write them as 0.755 in."
  - "So klein ist in Millimetern keine Buchse. Sind es Zoll, schreiben Sie etwa 0,755 in."
