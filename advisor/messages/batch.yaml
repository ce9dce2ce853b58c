# Parts lists: [English, German].
too_large:
  - "The file is larger than {limit} MiB. Split the list."
  - "Die Datei ist größer als {limit} MiB. Teilen Sie die Liste."
unpacks_too_large:
  - "The workbook unpacks to more than {limit} MiB. Save the list alone, or as CSV."
  - "Die Arbeitsmappe ist entpackt größer als {limit} MiB. Speichern Sie nur die Liste oder speichern Sie als CSV."
too_many_rows:
  - "The list has more than {limit} rows. Split it."
  - "Die Liste hat mehr als {limit} Zeilen. Teilen Sie sie."
too_many_columns:
  - "Cell {cell} lies past the limit of {limit} columns. Clear it, or remove the columns that you do not need."
  - >-
    Zelle {cell} liegt jenseits der Grenze von {limit} Spalten. Leeren Sie sie oder entfernen Sie nicht benötigte
    Spalten.
not_a_workbook:
  - "This workbook is damaged and cannot be read. Open it and save it again as XLSX."
  - "Diese Arbeitsmappe ist beschädigt und nicht lesbar. Öffnen Sie sie und speichern Sie sie erneut als XLSX."
broken_csv:
  - "Line {line} cannot be read as CSV ({detail}). Check its quotation marks."
  - "Zeile {line} lässt sich nicht als CSV lesen ({detail}). Prüfen Sie die Anführungszeichen."
no_header:
  - "No row names the columns. Add headings such as Part, Shaft diameter (mm), Radial load (N), Speed (rpm)."
  - >-
    Keine Zeile benennt die Spalten. Ergänzen Sie Überschriften wie Bestellnummer, Wellendurchmesser [mm], Radiallast
    [N], Drehzahl.
same_field:
  - >-
    This column and “{other}” both give {named}. Map one to another field, or set it aside: --column "{heading}=ignore".
  - >-
    Diese Spalte und „{other}“ geben beide {named} an. Ordnen Sie eine anders zu oder lassen Sie sie aus: --column
    "{heading}=ignore".
header_unit:
  - >-
    “{unit}” is not a unit of {named}. Give the unit with --column "{heading}={field}:UNIT", or set the column aside
    with --column "{heading}=ignore".
  - >-
    „{unit}“ ist keine Einheit für {named}. Nennen Sie die Einheit mit --column "{heading}={field}:EINHEIT" oder lassen
    Sie die Spalte mit --column "{heading}=ignore" aus.
extra_cells:
  - >-
    The row has more cells than there are headings, so its values may have shifted. Put numbers that hold a comma in
    quotes.
  - >-
    Die Zeile hat mehr Zellen als Überschriften; die Werte sind womöglich verrutscht. Setzen Sie Zahlen mit Komma in
    Anführungszeichen.
overwrites_input:
  - "This is the input file, which is never overwritten. Choose another name."
  - "Das ist die Eingabedatei; sie wird nie überschrieben. Wählen Sie einen anderen Namen."
output_format:
  - "End the name in .csv or .xlsx, or give - to print CSV. Only a workbook with macros can come back as .xlsm."
  - >-
    Lassen Sie den Namen auf .csv oder .xlsx enden oder geben Sie - für CSV auf der Konsole an. Als .xlsm kommt nur eine
    Mappe mit Makros zurück.
needs_cluster_extra:
  - "Dask is not installed. Run: pip install '.[cluster]'"
  - "Dask ist nicht installiert. Führen Sie aus: pip install '.[cluster]'"
no_scheduler:
  - "No Dask scheduler answers at {address}. Check the address."
  - "Unter {address} antwortet kein Dask-Scheduler. Prüfen Sie die Adresse."
other_knowledge:
  - "A worker has other rules, tables or code than this machine. Install the same version everywhere."
  - >-
    Ein Worker hat andere Regeln, Tabellen oder anderen Code als dieser Rechner. Installieren Sie überall dieselbe
    Version.

read_as: ["read as {field}", "gelesen als {field}"]
read_in: ["read as {field}, in {unit}", "gelesen als {field}, in {unit}"]
carried: ["carried along, not read", "nur mitgeführt, nicht gelesen"]
decimal:
  - "Other numbers in the file show that its decimal mark is “{mark}”."
  - "Andere Zahlen der Datei zeigen, dass ihr Dezimalzeichen „{mark}“ ist."
summary: ["{rows} rows: {counts}.", "{rows} Zeilen: {counts}."]
progress: ["{done} of {total} rows", "{done} von {total} Zeilen"]
columns: [Columns, Spalten]
no_duty: ["No duty is given, so nothing was checked.", "Kein Betriebsfall angegeben, daher wurde nichts geprüft."]
unchecked_option: ["{part} (not checked against a duty)", "{part} (ohne Betriebsfall nicht geprüft)"]
unchecked_dry_option:
  - "{part} (not checked against a duty; not for water)"
  - "{part} (ohne Betriebsfall nicht geprüft; nicht für Wasser)"
conditional_option: ["{part} (conditional: {reason})", "{part} (bedingt: {reason})"]
other_size: ["{option} (another size)", "{option} (andere Größe)"]
no_option: ["none: {reason}", "keine: {reason}"]
none_listed: [none of this size, keine in dieser Größe]
at_least: ["The life is a minimum.", "Die Lebensdauer ist ein Mindestwert."]
switched_off:
  - "Rule {rule} is switched off by {pack}: {reason}"
  - "Regel {rule} ist durch {pack} abgeschaltet: {reason}"

other_format:
  - "This file is {format}, whatever its name says, and is not read. Save it as XLSX or CSV."
  - >-
    Diese Datei hat das Format {format}, unabhängig von ihrer Endung, und wird nicht gelesen. Speichern Sie sie als XLSX
    oder
    CSV.
has_password:
  - "This workbook has a password. Save a copy without one."
  - "Diese Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort."
too_many_tables:
  - "A sheet changes its headings or units more than {limit} times. Give it one row of headings."
  - >-
    Ein Blatt wechselt Überschriften oder Einheiten mehr als {limit}-mal. Geben Sie ihm eine einzige Überschriftenzeile.
no_such_sheet:
  - "There is no sheet “{value}”. Choose from: {sheets}."
  - "Ein Blatt „{value}“ gibt es nicht. Zur Wahl stehen: {sheets}."
has_no_sheets:
  - "A text file has no sheets. Leave the sheet out."
  - "Eine Textdatei hat keine Blätter. Lassen Sie die Angabe weg."
no_such_column:
  - "No column is headed “{heading}”. Give its letter, or one of: {headings}."
  - "Keine Spalte heißt „{heading}“. Nennen Sie ihren Buchstaben oder eine von: {headings}."
column_syntax:
  - "“{value}” maps no column. Write HEADING=FIELD, HEADING=FIELD:UNIT or HEADING=ignore."
  - >-
    „{value}“ ordnet keine Spalte zu. Schreiben Sie ÜBERSCHRIFT=FELD, ÜBERSCHRIFT=FELD:EINHEIT oder ÜBERSCHRIFT=ignore.
column_field:
  - "There is no field “{value}”. Give part, load, ignore or a field of docs/fields.md."
  - "Ein Feld „{value}“ gibt es nicht. Geben Sie part, load, ignore oder ein Feld aus docs/fields.md an."

unsaved_formula:
  - "The formula {formula} has no saved value. Open the workbook in a spreadsheet program and save it again."
  - >-
    Die Formel {formula} hat keinen gespeicherten Wert. Öffnen Sie die Mappe in einer Tabellenkalkulation und speichern
    Sie sie erneut.
is_a_date:
  - "The cell holds a date or time, {value}; the spreadsheet may have made it from a number. Type the number again."
  - >-
    Die Zelle enthält ein Datum oder eine Uhrzeit, {value}, womöglich aus einer Zahl entstanden. Geben Sie die Zahl neu
    ein.
no_value:
  - "“{value}” is no value. Write the value out, or empty the cell."
  - "„{value}“ ist kein Wert. Schreiben Sie den Wert aus oder leeren Sie die Zelle."
two_units:
  - "The heading says {unit}, and the row says {other}. Correct one of them."
  - "Die Überschrift nennt {unit}, die Zeile {other}. Korrigieren Sie eines von beiden."
not_understood:
  - >-
    “{value}” may bear on the duty, but this column is not understood. Map it with --column "{heading}={field}", or set
    it aside with --column "{heading}=ignore".
  - >-
    „{value}“ kann den Betriebsfall betreffen, doch diese Spalte wurde nicht erkannt. Ordnen Sie sie mit --column
    "{heading}={field}" zu oder lassen Sie sie mit --column "{heading}=ignore" aus.
speaks_of_duty:
  - >-
    “{value}” seems to speak of the duty, but this column is not read. Put that in a column of its own, or set this one
    aside with --column "{heading}=ignore".
  - >-
    „{value}“ scheint den Betriebsfall zu betreffen, doch diese Spalte wird nicht gelesen. Tragen Sie das in eine eigene
    Spalte ein oder lassen Sie diese mit --column "{heading}=ignore" aus.
two_parts:
  - "The row names more than one part: {value}. Give each a row, or choose a column with --column \"{heading}=part\"."
  - >-
    Die Zeile nennt mehr als ein Teil: {value}. Geben Sie jedem eine Zeile oder wählen Sie eine Spalte mit --column
    "{heading}=part".
no_bush: ["Names no bush and no duty for one.", "Nennt keine Buchse und keinen Betriebsfall dafür."]
outside: ["Stands outside the table.", "Steht außerhalb der Tabelle."]
repeated_heading: ["Repeats the headings.", "Wiederholt die Überschriften."]
size_only:
  - "No one material is named, so the part itself is not rated."
  - "Es ist kein einzelner Werkstoff genannt; das Teil selbst ist daher nicht bewertet."
chosen_instead:
  - "“{value}” is no order number, so a part was chosen for the duty."
  - "„{value}“ ist keine Bestellnummer; deshalb wurde ein Teil für den Betriebsfall gewählt."

summary_of_one: ["1 row: {counts}.", "1 Zeile: {counts}."]
sheets: ["Sheets", "Blätter"]
sheet_read: ["read", "gelesen"]
sheet_no_table: ["not read: it holds no parts and no loads", "nicht gelesen: Es enthält weder Teile noch Lasten"]
sheet_not_chosen: ["not read: it was not chosen", "nicht gelesen: Es wurde nicht gewählt"]
read_with_units:
  - "read as {field}, in the units of “{heading}”"
  - "gelesen als {field}, in den Einheiten von „{heading}“"
gives_units: ["read as units", "gelesen als Einheiten"]
ignored: ["set aside, as you asked", "wie gewünscht ausgelassen"]
doubtful:
  - "not understood, but looks like duty data; rows that it may bear on are marked"
  - "nicht erkannt, sieht aber nach Betriebsdaten aus; betroffene Zeilen sind markiert"
doubtful_near:
  - "not understood, so rows that it may bear on are marked; did you mean {guess}?"
  - "nicht erkannt, betroffene Zeilen sind markiert; meinten Sie {guess}?"
no_headings:
  - "The rows from {row} on have no headings, so only their order numbers are read."
  - "Die Zeilen ab {row} haben keine Überschriften; gelesen werden nur ihre Bestellnummern."
headings_in: ["Headings were read from row {rows}.", "Überschriften wurden aus Zeile {rows} gelesen."]
from_title:
  - "Above the table, {field} is given as “{value}”. It holds for each row that gives none."
  - "Über der Tabelle steht für {field} „{value}“. Das gilt für jede Zeile ohne eigene Angabe."
title_rows: ["Rows above the table", "Zeilen über der Tabelle"]
plain_for_format:
  - >-
    The result has the sheets and values of the {format} file, but not its formats and formulas. To keep those, save it
    as XLSX first.
  - >-
    Das Ergebnis enthält Blätter und Werte der {format}-Datei, aber nicht ihre Formate und Formeln. Um sie zu behalten,
    speichern Sie zuerst als XLSX.
plain_for_size:
  - >-
    The sheets unpack to more than {limit} MiB, so the result is plain: it has their values, but not their formats and
    formulas.
  - >-
    Die Blätter sind entpackt größer als {limit} MiB; das Ergebnis enthält deshalb nur ihre Werte, ohne Formate und
    Formeln.
macros_left_out:
  - "The macros are left out. To keep them, end the name of the result in .xlsm."
  - "Die Makros sind weggelassen. Um sie zu behalten, lassen Sie den Namen des Ergebnisses auf .xlsm enden."
which_unit:
  - "“{value}” has no unit, while other rows of this column are in {unit}. Add its unit."
  - "„{value}“ hat keine Einheit, andere Zeilen dieser Spalte stehen in {unit}. Ergänzen Sie die Einheit."
unread_note:
  - "“{value}” may bear on the duty, but was not read. If it does, put it in a column."
  - "„{value}“ kann den Betriebsfall betreffen, wurde aber nicht gelesen. Tragen Sie es dann in eine Spalte ein."
unit_assumed: ["“{heading}” in {unit}", "„{heading}“ in {unit}"]
a_note: ["A note on the table.", "Eine Anmerkung zur Tabelle."]
rows_differ:
  - "Rows {rows} are one load spectrum, but differ in this. Give it once, or give the rows different positions."
  - >-
    Die Zeilen {rows} sind ein Lastkollektiv, unterscheiden sich aber hierin. Geben Sie es einmal an oder vergeben Sie
    verschiedene Positionen.
one_spectrum: ["This is the answer for rows {rows} together.", "Diese Antwort gilt für die Zeilen {rows} zusammen."]
damage_in_row: ["Row {place} does {share} % of the damage.", "Zeile {place} verursacht {share} % der Schädigung."]
damage_in_case: ["Case {place} does {share} % of the damage.", "Fall {place} verursacht {share} % der Schädigung."]
in_row: ["{heading}, row {row}", "{heading}, Zeile {row}"]
cells_filled:
  - "Empty cells under {headings} were filled from the other rows."
  - "Leere Zellen unter {headings} wurden aus den anderen Zeilen gefüllt."
cell_in_doubt:
  - "It is empty, and the other rows of this spectrum differ. Fill it in."
  - "Die Zelle ist leer, und die anderen Zeilen dieses Kollektivs weichen voneinander ab. Füllen Sie sie aus."
stopped: ["Stopped. No result was written.", "Abgebrochen. Es wurde kein Ergebnis geschrieben."]
worker_lost:
  - "A worker process was ended, perhaps for lack of memory. No result was written. Try again, with fewer workers."
  - >-
    Ein Arbeitsprozess wurde beendet, vielleicht aus Speichermangel. Es gibt kein Ergebnis. Versuchen Sie es mit weniger
    Prozessen.
no_workers:
  - "The Dask scheduler has had no workers for {seconds} s. Start some, or leave out the scheduler."
  - "Der Dask-Scheduler hat seit {seconds} s keine Worker. Starten Sie welche oder lassen Sie den Scheduler weg."
scheduler_lost:
  - "The Dask scheduler at {address} stopped answering. No result was written."
  - "Der Dask-Scheduler unter {address} antwortet nicht mehr. Es wurde kein Ergebnis geschrieben."

# Labels of the columns that are added to a list.
added_columns: [Columns that were added, Hinzugefügte Spalten]
column_verdict: [Verdict, Bewertung]
column_result_part: [Part, Teil]
column_low_life_h: ["Life, low", "Lebensdauer, unterer Wert"]
column_nominal_life_h: ["Life, nominal", Nominelle Lebensdauer]
column_high_life_h: ["Life, high", "Lebensdauer, oberer Wert"]
column_reasons: [Reasons, Begründung]
column_contains_lead: [Contains lead, Enthält Blei]
column_lead_free_option: [Lead-free option, Bleifreie Alternative]
column_equivalents: [Equivalents, Maßgleiche Teile]
column_assumptions: [Assumptions, Annahmen]
column_error: [Error, Fehler]
column_fluoropolymer: [Contains a fluoropolymer, Enthält Fluorpolymer]
column_successors: [Successors, Nachfolger]
