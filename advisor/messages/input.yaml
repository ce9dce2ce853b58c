# What is wrong with an input, and the mend. Each entry is [English, German].
# <field> and <field:option> become a name, a flag or a label, whichever the reader knows.
not_a_number:
  - "“{value}” is not a number. Write it like 12.5."
  - "„{value}“ ist keine Zahl. Schreiben Sie z. B. 12,5."
not_finite:
  - "The value is not a finite number. Give an ordinary number."
  - "Der Wert ist keine endliche Zahl. Geben Sie eine gewöhnliche Zahl an."
wrong_unit:
  - "“{unit}” is not a unit for this field. Use {units}."
  - "„{unit}“ ist keine Einheit für dieses Feld. Verwenden Sie {units}."
ambiguous:
  - "“{value}” is ambiguous: the separator may mark decimals or thousands. Write {small} or {large}."
  - >-
    „{value}“ ist mehrdeutig: Das Zeichen kann Dezimal- oder Tausendertrenner sein. Schreiben Sie {small} oder {large}.
two_values:
  - "“{value}” holds two values. Give one: the harder, or each in a case of its own."
  - "„{value}“ enthält zwei Werte. Geben Sie einen an: den ungünstigeren oder jeden in einem eigenen Fall."
fraction_needs_unit:
  - "“{value}” has no unit. If it is in inches, write {value} in; otherwise give it as a decimal."
  - "„{value}“ hat keine Einheit. Sind Zoll gemeint, schreiben Sie {value} in; sonst eine Dezimalzahl."
wrong_bound:
  - "“{value}” leaves open how hard the duty can get. Give the worst value."
  - "„{value}“ lässt offen, wie ungünstig es werden kann. Geben Sie den ungünstigsten Wert an."
either_way:
  - >-
    ± has no meaning for this field. Give the greatest amount; for a load that changes, also set <load_kind> to
    <load_kind:pulsating>.
  - >-
    ± hat für dieses Feld keine Bedeutung. Geben Sie den größten Betrag an; bei wechselnder Last setzen Sie auch
    <load_kind> auf <load_kind:pulsating>.
says_otherwise:
  - "This also gives {other}, which is given differently. Correct one of them."
  - "Diese Angabe widerspricht dem Wert unter {other}. Korrigieren Sie eine der Angaben."
negative:
  - "{value} is negative. Give the amount without a sign."
  - "{value} ist negativ. Geben Sie den Betrag ohne Vorzeichen an."
out_of_range:
  - "{value} is out of range. Give a value from {least} to {most}."
  - "{value} liegt außerhalb des Bereichs. Geben Sie einen Wert von {least} bis {most} an."
not_yes_or_no:
  - "“{value}” is neither yes nor no. Write yes or no."
  - "„{value}“ ist weder ja noch nein. Schreiben Sie ja oder nein."
not_text:
  - "{value} is not text. Give a name in words."
  - "{value} ist kein Text. Geben Sie eine Bezeichnung in Worten an."
too_long:
  - "The text is too long. Shorten it to {limit} characters."
  - "Der Text ist zu lang. Kürzen Sie ihn auf {limit} Zeichen."
near_option: ["“{value}” is not known. Did you mean {guess}?", "„{value}“ ist nicht bekannt. Meinten Sie {guess}?"]
unknown_option:
  - "“{value}” is not known. Choose from: {options}."
  - "„{value}“ ist nicht bekannt. Zur Wahl stehen: {options}."
not_a_list:
  - "Give a list of at most {limit} entries, such as [{example}]."
  - "Geben Sie eine Liste mit höchstens {limit} Einträgen an, z. B. [{example}]."
not_factors:
  - "Give names with numbers, such as f_p=0.9; f_v=0.8."
  - "Geben Sie Namen mit Zahlen an, z. B. f_p=0,9; f_v=0,8."
not_cases:
  - "Give a list of cases, such as share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0."
  - "Geben Sie eine Liste von Fällen an, z. B. share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0."
too_many_cases:
  - "There are {count} cases. Give at most {limit}; join those that are alike."
  - "Es sind {count} Fälle. Geben Sie höchstens {limit} an; fassen Sie ähnliche zusammen."
shares:
  - "The shares add up to {total}. Make them 100 %; time at rest is a case of its own, with a speed of 0."
  - "Die Zeitanteile ergeben {total}. Es müssen 100 % sein; Stillstand ist ein eigener Fall mit Drehzahl 0."
in_case: ["Case {number}, {field}: {problem}", "Fall {number}, {field}: {problem}"]
not_of_a_case:
  - "A load case has no such field. It takes {fields}; give all else once, for the whole duty."
  - "Dieses Feld gibt es im Lastfall nicht. Möglich sind {fields}; alles andere gilt für den ganzen Betriebsfall."
years_need_days:
  - "Years do not say how much it moves. Give <hours_per_day> or <cycles_per_day> too."
  - "Aus Jahren allein ergibt sich keine Laufzeit. Geben Sie auch <hours_per_day> oder <cycles_per_day> an."
day_too_short:
  - "At this rate, that takes {hours} a day. Correct it, the rate or <hours_per_day>."
  - "Bei dieser Frequenz dauert das {hours} am Tag. Korrigieren Sie diese Angabe, die Frequenz oder <hours_per_day>."
turns_not_known:
  - "A washer's sliding speed does not say how often it turns. Give <speed_rpm> or <cycles_per_min> instead."
  - >-
    Aus der Gleitgeschwindigkeit folgt bei einer Scheibe keine Drehzahl. Geben Sie stattdessen <speed_rpm> oder
    <cycles_per_min> an.
near_field: ["There is no such field. Did you mean {guess}?", "Dieses Feld gibt es nicht. Meinten Sie {guess}?"]
unknown_field:
  - "There is no such field. Remove it; docs/fields.md lists the fields."
  - "Dieses Feld gibt es nicht. Entfernen Sie es; docs/fields.md nennt alle Felder."
required: ["This field is missing. Give it a value.", "Dieses Feld fehlt. Geben Sie einen Wert an."]
not_a_mapping:
  - "Expected field names with values, such as shaft_diameter_mm: 20."
  - "Erwartet werden Feldnamen mit Werten, z. B. shaft_diameter_mm: 20."
format:
  - "Format {value} is not known; this version reads format {format}. Update the advisor."
  - "Format {value} ist nicht bekannt; diese Version liest Format {format}. Aktualisieren Sie das Programm."
shaft_missing:
  - "The size is missing. Give it in mm, or with its unit, such as 3/4 in. If it is free, give <min_shaft_diameter_mm>."
  - >-
    Das Maß fehlt. Geben Sie es in mm an oder mit Einheit, z. B. 3/4 in. Ist es frei, geben Sie <min_shaft_diameter_mm>
    an.
size_missing:
  - "The size is missing. Give it in mm, or with its unit, such as 3/4 in."
  - "Das Maß fehlt. Geben Sie es in mm an oder mit Einheit, z. B. 3/4 in."
load_missing:
  - "The load is missing. Give {fields}, greater than zero."
  - "Die Last fehlt. Geben Sie {fields} größer als null an."
loads_missing:
  - "The load is missing. Give one of {fields}, greater than zero."
  - "Die Last fehlt. Geben Sie eine dieser Lasten größer als null an: {fields}."
motion_missing:
  - >-
    The motion is missing. If it turns, give <speed_rpm>. If it swings or slides, give <swing_deg> or <stroke_mm>. If it
    stands still, set <motion> to <motion:static>.
  - >-
    Die Bewegung fehlt. Geben Sie bei Drehung <speed_rpm> an, sonst <swing_deg> oder <stroke_mm>. Bei Stillstand setzen
    Sie <motion> auf <motion:static>.
needed_for_motion:
  - "With the motion {motion}, this field is needed. Give a value greater than zero."
  - "Bei der Bewegung {motion} ist diese Angabe nötig. Geben Sie einen Wert größer als null an."
contradicts:
  - "This does not go with {other} set to {value}. Remove it, or change that."
  - "Nicht vereinbar mit {other} = {value}. Entfernen oder ändern Sie eine der Angaben."
strip_slides:
  - "A strip cannot rotate or swing. Give <stroke_mm> and <cycles_per_min>, or choose another form."
  - >-
    Ein Streifen kann nicht drehen oder schwenken. Geben Sie <stroke_mm> und <cycles_per_min> an oder wählen Sie eine
    andere
    Bauform.
one_of:
  - "This cannot be given together with {other}. Keep one of them."
  - "Das kann nicht zusammen mit {other} angegeben werden. Behalten Sie eines von beiden."
needs:
  - "This says nothing without {other}. Give {other} too."
  - "Diese Angabe setzt {other} voraus. Ergänzen Sie das."
must_exceed:
  - "This must be greater than {other}. Correct one of them."
  - "Das muss größer sein als {other}. Korrigieren Sie einen der Werte."
not_below:
  - "This cannot be below {other}. Correct one of them."
  - "Das darf nicht unter {other} liegen. Korrigieren Sie einen der Werte."
not_above:
  - "This cannot be above {other}. Correct one of them."
  - "Das darf nicht über {other} liegen. Korrigieren Sie einen der Werte."
given_twice: ["This field is given twice. Keep one.", "Dieses Feld ist doppelt angegeben. Behalten Sie eines."]
too_large:
  - "The input is larger than {limit} KiB. Send one case at a time."
  - "Die Eingabe ist größer als {limit} KiB. Senden Sie jeweils einen Fall."
not_a_text_file:
  - "This is not a text file. Save it as UTF-8 text."
  - "Das ist keine Textdatei. Speichern Sie sie als UTF-8-Text."
unreadable:
  - "{path} cannot be read ({detail}). Check the path."
  - "{path} kann nicht gelesen werden ({detail}). Prüfen Sie den Pfad."
unwritable:
  - "{path} cannot be written ({detail}). Choose another path."
  - "{path} kann nicht geschrieben werden ({detail}). Wählen Sie einen anderen Pfad."
nesting:
  - "The input is nested more than {limit} levels deep. Give a flat list of fields."
  - "Die Eingabe ist tiefer als {limit} Ebenen verschachtelt. Geben Sie eine flache Feldliste an."
json_syntax:
  - "Line {line} is not valid JSON ({detail}). Check quotes, commas and brackets."
  - "Zeile {line} ist kein gültiges JSON ({detail}). Prüfen Sie Anführungszeichen, Kommas und Klammern."
yaml_syntax:
  - "Line {line} is not valid YAML ({detail}). Write one “field: value” per line."
  - "Zeile {line} ist kein gültiges YAML ({detail}). Schreiben Sie je Zeile ein „Feld: Wert“."
yaml_alias:
  - "Line {line} uses a YAML alias, which is not accepted. Write the value out."
  - "Zeile {line} verwendet einen YAML-Alias; das wird nicht angenommen. Schreiben Sie den Wert aus."
yaml_nesting:
  - "Line {line} is nested more than {limit} levels deep. Give a flat list of fields."
  - "Zeile {line} ist tiefer als {limit} Ebenen verschachtelt. Geben Sie eine flache Feldliste an."
yaml_duplicate:
  - "Line {line} gives {detail} a second time. Keep one."
  - "Zeile {line} nennt {detail} zum zweiten Mal. Behalten Sie eine Angabe."
yaml_key:
  - "Line {line} has no plain field name. Write one “field: value” per line."
  - "Zeile {line} hat keinen einfachen Feldnamen. Schreiben Sie je Zeile ein „Feld: Wert“."
yaml_documents:
  - "Line {line} starts a second case. Keep one case per file."
  - "In Zeile {line} beginnt ein zweiter Fall. Speichern Sie einen Fall je Datei."
unknown_part:
  - "“{value}” is not an order number in the catalogues. Write it like PAP 2020 P10 or 2020DU."
  - "„{value}“ ist keine Bestellnummer der Kataloge. Schreiben Sie z. B. PAP 2020 P10 oder 2020DU."
near_part:
  - "“{value}” does not name one catalogue part. Did you mean {guess}?"
  - "„{value}“ bezeichnet kein einzelnes Katalogteil. Meinten Sie {guess}?"
unknown_rule:
  - "There is no rule “{value}”. `rules list` shows them all."
  - "Eine Regel „{value}“ gibt es nicht. `rules list` zeigt alle."
nothing_to_compare:
  - "Name a medium, an oil, a grease or a shaft material."
  - "Nennen Sie ein Medium, ein Öl, ein Fett oder einen Wellenwerkstoff."
foreign_part:
  - "“{value}” is another maker's part, or in no table here, and cannot be rated. Ours of the same size: {guess}."
  - "„{value}“ ist ein Fremdteil oder steht in keiner Tabelle und lässt sich nicht bewerten. Maßgleich sind: {guess}."
unknown_flag:
  - "This command has no such argument. Remove it; --help lists them."
  - "Dieser Befehl kennt dieses Argument nicht. Entfernen Sie es; --help nennt alle."
one_file:
  - "Give one case file. Put a value that holds spaces in quotes."
  - "Geben Sie eine Falldatei an. Setzen Sie Werte mit Leerzeichen in Anführungszeichen."
needs_pdf_extra:
  - "PDF needs the pdf extra and the Pango library. Run pip install '.[pdf]' in the project, or end the name in .html."
  - >-
    Für PDF fehlen das Extra pdf oder die Bibliothek Pango. Führen Sie im Projekt pip install '.[pdf]' aus oder wählen
    Sie die Endung .html.
