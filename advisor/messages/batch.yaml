# Parts lists: [English, German].
too_large: ["The file is larger than {limit} MiB. Split the list.", "Die Datei ist größer als {limit} MiB. Teilen Sie die Liste."]
unpacks_too_large: ["The workbook unpacks to more than {limit} MiB. Save the list alone, or as CSV.", "Die Arbeitsmappe ist entpackt größer als {limit} MiB. Speichern Sie nur die Liste oder speichern Sie als CSV."]
too_many_rows: ["The list has more than {limit} rows. Split it.", "Die Liste hat mehr als {limit} Zeilen. Teilen Sie sie."]
too_many_columns: ["The list has more than {limit} columns. Remove those you do not need.", "Die Liste hat mehr als {limit} Spalten. Entfernen Sie nicht benötigte."]
not_a_workbook: ["This is neither CSV nor a readable XLSX workbook. Save it as one of them, without a password.", "Das ist weder CSV noch eine lesbare XLSX-Mappe. Speichern Sie es in einem dieser Formate, ohne Kennwort."]
broken_csv: ["Line {line} cannot be read as CSV ({detail}). Check its quotation marks.", "Zeile {line} lässt sich nicht als CSV lesen ({detail}). Prüfen Sie die Anführungszeichen."]
no_header:
  - "No row names the columns. Add headings such as Part, Shaft diameter (mm), Radial load (N), Speed (rpm)."
  - "Keine Zeile benennt die Spalten. Ergänzen Sie Überschriften wie Bestellnummer, Wellendurchmesser [mm], Radiallast [N], Drehzahl."
same_field: ["This column and “{other}” both give {field}. Rename or remove one.", "Diese Spalte und „{other}“ geben beide {field} an. Benennen Sie eine um oder entfernen Sie sie."]
header_unit: ["“{unit}” is not a unit of {field}. Correct the heading, or rename it to carry the column along unread.", "„{unit}“ ist keine Einheit von {field}. Korrigieren Sie die Überschrift oder benennen Sie sie um, damit die Spalte nur mitgeführt wird."]
extra_cells:
  - "The row has more cells than there are headings, so its values may have shifted. Put numbers that hold a comma in quotes."
  - "Die Zeile hat mehr Zellen als Überschriften; die Werte sind womöglich verrutscht. Setzen Sie Zahlen mit Komma in Anführungszeichen."
overwrites_input: ["This is the input file, which is never overwritten. Choose another name.", "Das ist die Eingabedatei; sie wird nie überschrieben. Wählen Sie einen anderen Namen."]
output_format: ["End the name in .csv or .xlsx, or give - to print CSV.", "Lassen Sie den Namen auf .csv oder .xlsx enden oder geben Sie - für CSV auf der Konsole an."]
needs_cluster_extra: ["Dask is not installed. Run: pip install 'plain-bearing-advisor[cluster]'", "Dask ist nicht installiert. Führen Sie aus: pip install 'plain-bearing-advisor[cluster]'"]
no_scheduler: ["No Dask scheduler answers at {address}. Check the address.", "Unter {address} antwortet kein Dask-Scheduler. Prüfen Sie die Adresse."]
other_knowledge: ["A worker has other rules or tables than this machine. Install the same version everywhere.", "Ein Worker hat andere Regeln oder Tabellen als dieser Rechner. Installieren Sie überall dieselbe Version."]

read_as: ["read as {field}", "gelesen als {field}"]
read_in: ["read as {field}, in {unit}", "gelesen als {field}, in {unit}"]
carried: ["carried along, not read", "nur mitgeführt, nicht gelesen"]
carried_near: ["carried along, not read; did you mean {guess}?", "nur mitgeführt, nicht gelesen; meinten Sie {guess}?"]
decimal: ["Other numbers in the file show that its decimal mark is “{mark}”.", "Andere Zahlen der Datei zeigen, dass ihr Dezimalzeichen „{mark}“ ist."]
summary: ["{rows} rows: {counts}.", "{rows} Zeilen: {counts}."]
progress: ["{done} of {total} rows", "{done} von {total} Zeilen"]
columns: [Columns, Spalten]
no_duty: ["No duty is given, so nothing was checked.", "Kein Betriebsfall angegeben, daher wurde nichts geprüft."]
unchecked_option: ["{part} (not checked against a duty)", "{part} (nicht gegen einen Betriebsfall geprüft)"]
conditional_option: ["{part} (conditional: {reason})", "{part} (bedingt: {reason})"]
other_size: ["{option} (another size)", "{option} (andere Größe)"]
no_option: ["none: {reason}", "keine: {reason}"]
none_listed: [none of this size, keine in dieser Größe]
at_least: ["The life is a minimum.", "Die Lebensdauer ist ein Mindestwert."]
assumed: ["Assumed: {values}.", "Angenommen: {values}."]
switched_off: ["Rule {rule} is switched off by {pack}: {reason}", "Regel {rule} ist durch {pack} abgeschaltet: {reason}"]
