# Wording of the web pages and sheets: [English, German].
product: [Plain-bearing advisor, Gleitlager-Berater]
skip: [Skip to content, Zum Inhalt]
menu: [Main menu, Hauptmenü]
settings: [Language and units, Sprache und Einheiten]
wizard: [Wizard, Assistent]
form: [Full form, Formular]
diagnose: [Failure analysis, Schadensanalyse]
parts: [Parts, Teile]
batch: [Parts lists, Stücklisten]
materials: [Materials, Werkstoffe]
compatibility: [Compatibility, Verträglichkeit]
rules: [Rules, Regeln]
api: [API, API]
disclaimer:
  - >-
    Lives are guide values; confirm a design by test. Product names are their makers' trademarks. This advisor is
    not theirs.
  - >-
    Lebensdauern sind Richtwerte; sichern Sie eine Auslegung im Versuch ab. Produktnamen sind Marken ihrer
    Hersteller. Dieser Berater stammt nicht von ihnen.

headline: ["The right plain bearing, and the reasons why", "Das richtige Gleitlager, mit Begründung"]
lead:
  - >-
    Describe the duty and get a part number from {count} parts of four makers, with its life, its fit and every
    catalogue footnote that applies.
  - >-
    Beschreiben Sie den Betriebsfall und erhalten Sie eine Bestellnummer aus {count} Teilen von vier Herstellern, mit
    Lebensdauer, Passung und jeder zutreffenden Fußnote der Kataloge.
start: [Start the wizard, Assistent starten]
see_example: [See an example, Beispiel ansehen]
about_form:
  - "Every field on one page, for those who know the catalogue."
  - "Alle Felder auf einer Seite, für Kenner des Katalogs."
check: [Check this part, Dieses Teil prüfen]
about_check: ["Will the part that you have do the job?", "Taugt das vorhandene Teil für die Aufgabe?"]
about_diagnose:
  - "From a failed bush to its likely cause and the remedy."
  - "Von der ausgefallenen Buchse zu Ursache und Abhilfe."
identify: ["Which bush?", "Welche Buchse?"]
about_identify:
  - "No order number? Measure it, and learn what it is and whether to grease it."
  - "Keine Bestellnummer? Messen Sie nach und erfahren Sie, was es ist und ob es Fett braucht."
identify_lead:
  - "Measure it as it is, worn or sprung open, but not at the split. Millimetres or inches, such as 0.76 in."
  - >-
    Messen Sie sie, wie sie ist, auch verschlissen oder aufgefedert, nicht an der Stoßfuge. Millimeter oder Zoll, z. B.
    0,76 in.
identify_it: [Identify it, Bestimmen]
about_parts:
  - "Look up any order number and see what can replace it."
  - "Eine Bestellnummer nachschlagen und Ersatz finden."
about_batch:
  - "Check a whole spreadsheet, with a lead-free option per row."
  - "Eine ganze Tabelle prüfen, mit bleifreier Alternative je Zeile."
about_compatibility:
  - "A medium, grease or shaft against every material."
  - "Welcher Werkstoff verträgt ein Medium, ein Fett oder eine Welle?"

step: ["Step {number} of at most {most}", "Schritt {number} von höchstens {most}"]
continue: [Continue, Weiter]
back: [Back, Zurück]
dont_know: ["Don't know", Weiß nicht]
dont_know_default: ["Don't know ({value})", "Weiß nicht ({value})"]
blank_default: ["Don't know? Leave it empty to assume {value}.", "Unbekannt? Leer lassen, dann gilt {value}."]
optional: [optional, optional]
for_years: ["Years need cycles or hours a day.", "Zu Jahren gehören Zyklen oder Stunden je Tag."]
more: [More details, Weitere Angaben]
units_hint:
  - "A number may carry its own unit, such as 3/4 in or 2.5 kN."
  - "Werte können Sie auch mit Einheit eingeben, z. B. 2,5 kN oder 3/4 Zoll."
removed: [Removed, Ausgeschieden]
none_left:
  - "No material is left. Carry on to see what would work."
  - "Kein Werkstoff bleibt übrig. Fahren Sie fort, um Auswege zu sehen."
fix: [Please correct this, Bitte korrigieren]
group_size: [Size, Größe]
group_load: [Load, Last]
group_motion: [Motion, Bewegung]
group_cases: [Load cases, Lastfälle]
group_life: [Life, Lebensdauer]
cases_lead:
  - >-
    Only if the duty varies. The shares of the time add up to 100 %. What a row leaves empty comes from the rest of the
    form; a speed of 0 is standstill.
  - >-
    Nur bei wechselndem Betrieb. Die Zeitanteile ergeben 100 %. Für leere Zellen gilt das übrige
    Formular; Drehzahl 0 ist Stillstand.
more_rows: [More rows, Weitere Zeilen]
presets:
  - "Start from a typical application, or choose below"
  - "Beginnen Sie mit einer typischen Anwendung oder wählen Sie unten"
cases_in_form: ["Several load cases? Go on in the form.", "Mehrere Lastfälle? Machen Sie im Formular weiter."]
group_surroundings: [Surroundings, Umgebung]
group_lubrication: [Lubrication, Schmierung]
group_shaft: [Shaft, Welle]
group_housing: [Housing, Gehäuse]
group_demands: [Demands, Anforderungen]
form_lead:
  - "Only size, load and motion are needed. What you leave empty is assumed, and the result says so."
  - "Nötig sind nur Größe, Last und Bewegung. Was leer bleibt, wird angenommen und im Ergebnis genannt."
check_lead:
  - "Give the order number, the load and the motion. The size comes from the part."
  - "Geben Sie Bestellnummer, Last und Bewegung an. Die Abmessungen ergeben sich aus dem Teil."
get_advice: [Recommend a part, Teil empfehlen]
open_case: [Open a case file, Falldatei öffnen]
open: [Open, Öffnen]
no_file: ["No file was chosen. Choose one.", "Es wurde keine Datei gewählt. Wählen Sie eine."]

why: [Why, Begründung]
act_on: [Act on this, Darauf müssen Sie achten]
sheet: [Calculation sheet, Berechnungsblatt]
download_case: [Download the case, Fall herunterladen]
edit: [Change the inputs, Eingaben ändern]
find_better: [Find the best part, Bestes Teil suchen]
same_size_checked: [Same size in other materials, Gleiche Größe in anderen Werkstoffen]
apply: [Apply, Übernehmen]
try: [Try it, Ausprobieren]
details: [Details, Details]
part: [Part, Teil]
verdict: [Verdict, Bewertung]
size: [Size, Abmessungen]
notes: [Notes, Hinweise]
pv_chart: [Load and speed against the limits, Betriebspunkt im p-v-Diagramm]
duty_point: ["Duty point of {part}", "Betriebspunkt von {part}"]
life_chart: [Life, Lebensdauer]
sketch: [Dimensions and fit, Maße und Passung]
not_to_scale: [Not to scale., Nicht maßstäblich.]
path: [Path through the selection, Ablauf der Auswahl]
path_note: ["The flow is rebuilt from the catalogue's text.", "Der Ablauf ist aus dem Katalogtext rekonstruiert."]
path_removes: ["rules out {materials}", "ausgeschlossen: {materials}"]
path_passes: [rules nothing out, kein Ausschluss]
path_left: [Left, Verbleibend]
good_practice: [Design and mounting advice, Hinweise zu Konstruktion und Montage]
inputs: [Inputs, Eingaben]
sources: [Sources, Quellen]
basis: [Basis, Grundlage]
value: [Value, Wert]
range: [Range, Spanne]
formula: [Formula, Formel]
result: [Result, Ergebnis]
signed: ["Checked: date, name, signature", "Geprüft: Datum, Name, Unterschrift"]
date_format: ["%Y-%m-%d", "%d.%m.%Y"]
print: [Print, Drucken]
as_pdf: [Download as PDF, Als PDF herunterladen]
duty: [Duty, Betriebsfall]
cases_follow: ["All {count} load cases follow overleaf.", "Alle {count} Lastfälle folgen umseitig."]
set_en: [English, Englisch]
set_de: [German, Deutsch]
set_metric: [metric units, metrische Einheiten]
set_inch: [inch units, Zoll-Einheiten]
the_rule: [Show the rule, Regel anzeigen]
how_chosen: [What was ruled out and why, Was ausgeschlossen wurde und warum]

material: [Material, Werkstoff]
description: [Description, Beschreibung]
lead_column: [Lead, Blei]
at_rest: [at rest, in Ruhe]
moving: [moving, in Bewegung]
pulsating: [pulsating, schwellend]
materials_lead:
  - "The makers' limits. A dash is a figure that they do not print."
  - "Die Grenzwerte der Hersteller. Ein Strich steht für einen Wert, den sie nicht angeben."
matrix: [All listed media, Alle aufgeführten Medien]
matrix_lead:
  - "At room temperature and the tabled concentration. Choose a medium for its reasons and sources."
  - "Bei Raumtemperatur und der tabellierten Konzentration. Wählen Sie ein Medium für Gründe und Quellen."
ask: [Ask, Abfragen]
search: [Search, Suchen]
search_hint:
  - "Such as PAP 2530 P10, DU 2015, EGB2530-E40, PCM 252830 E or 25x28x30."
  - "Zum Beispiel PAP 2530 P10, DU 2015, EGB2530-E40, PCM 252830 E oder 25x28x30."
differences: [What differs, Unterschiede]
with_duty: [Check them against a duty, Für einen Betriebsfall prüfen]
rules_lead:
  - "Every finding comes from one of these {count} rules."
  - "Jeder Befund stammt aus einer dieser {count} Regeln."
sets: [Sets, Legt fest]
when: [When, Bedingung]
says: [Says, Meldung]
remedy: [Remedy, Abhilfe]
reads: [Reads, Verwendete Größen]
fires: [Examples that fire it, "Beispiele, die sie auslösen"]
quiet: [Examples that do not, "Beispiele, die sie nicht auslösen"]
usual_case: [the usual case, der übliche Fall]
defined_in: [Written in, Definiert in]

text_example:
  - "Such as: lots of slop, shiny copper at one end, no scoring"
  - "Zum Beispiel: viel Spiel, an einer Kante blankes Kupfer, keine Riefen"
find_cause: [Find the cause, Ursache finden]
signs_lining: [The lining, Die Laufschicht]
signs_shaft: [The shaft, Die Welle]
signs_back: [The back and the seat, Rücken und Sitz]
signs_running: [How it ran, Das Laufverhalten]
signs_history: [Circumstances, Umstände]
so_far: [So far, Bisheriger Stand]
other_signs: [Something else, Etwas anderes]
or_describe: [Or describe it, Oder schildern Sie es]
confirm_sign: [Confirm, Bestätigen]
strike_out: [Strike out, Streichen]
count_it: [Count it, Trotzdem werten]
your_answers: [Your answers, Ihre Antworten]
undo: [Undo, Zurücknehmen]
pocket_guide: [Pocket guide, Kurzanleitung]
guide_signs: ["What do you see or hear?", "Was sehen oder hören Sie?"]
guide_signs_lead:
  - "The numbers are the causes to look at, likeliest first. ✕ is damage: replace the bush. A lining is drawn cut open."
  - >-
    Die Nummern nennen die Ursachen, die wahrscheinlichste zuerst. ✕ ist ein Schaden: Buchse ersetzen. Die Laufschicht
    ist aufgeschnitten gezeichnet.
part_and_measures: [Part and measurements, Teil und Messwerte]
the_duty: ["The duty, if known", "Der Betriebsfall, falls bekannt"]
add_more: [Add or change what you found, Befunde ergänzen oder ändern]
browse_causes: [Browse by cause, Übersicht der Ursachen]
service_report: [Service report, Servicebericht]
case_link: [Link to this case, Link zu diesem Fall]
reported: [Reported, Gemeldet]
causes: [Causes, Ursachen]
signs: [Signs, Anzeichen]
occurs: [Where it occurs, Vorkommen]
telling: [telling, kennzeichnend]
usual: [usual, üblich]
hint: [a hint, ein Hinweis]
part_check: [The failed part by calculation, Nachrechnung des ausgefallenen Teils]

batch_lead:
  - >-
    A row with a part and a duty is checked. A row with only a duty gets a recommendation. A row with only a part gets
    its lead status and equivalents.
  - >-
    Eine Zeile mit Teil und Betriebsfall wird geprüft. Eine Zeile nur mit Betriebsfall erhält eine Empfehlung. Eine
    Zeile nur mit Teil erhält Bleistatus und Alternativen.
batch_file: ["Parts list (XLSX, XLSM, XLS, ODS or CSV)", "Stückliste (XLSX, XLSM, XLS, ODS oder CSV)"]
batch_limits:
  - "Up to {size} MiB and {rows} rows. Nothing is stored."
  - "Bis {size} MiB und {rows} Zeilen. Es wird nichts gespeichert."
batch_run: [Check the list, Liste prüfen]
template: [Template, Vorlage]
download_result: [Download the result, Ergebnis herunterladen]
problems_first: ["Rows, problems first", "Zeilen, Probleme zuerst"]
rows_shown:
  - "{count} of {rows} rows are shown; skipped ones are not. The download has them all."
  - "Gezeigt sind {count} von {rows} Zeilen, ohne die übersprungenen. Die Datei enthält alle."
lead_status: [Lead, Blei]
fluoropolymer: [Fluoropolymer, Fluorpolymer]
contains_lead: [Contains lead, Enthält Blei]
equivalents: [Equivalents, Maßgleiche Teile]
plan: [How the file is read, So wird die Datei gelesen]
preview_columns: [Preview the columns, Spalten vorab ansehen]
run_with_plan: [Run with these columns, Mit diesen Spalten rechnen]
column: [Column, Spalte]
read_as: [Read as, Gelesen als]
unit: [Unit, Einheit]
column_automatic: [as it was found, wie erkannt]
column_ignore: [set aside, auslassen]
column_menu: [its menu on the upload page, ihrem Auswahlmenü auf der Webseite]
choose_again:
  - "The file is too large to be carried along. Choose it again."
  - "Die Datei ist zu groß, um mitgeführt zu werden. Wählen Sie sie erneut."
row: [Row, Zeile]

not_found:
  - "There is nothing at this address. Check it, or start from the menu."
  - "Unter dieser Adresse gibt es nichts. Prüfen Sie sie oder beginnen Sie im Menü."
wrong_method:
  - "This address does not take that method. See /docs."
  - "Diese Adresse nimmt diese Methode nicht an. Siehe /docs."
bad_request:
  - "The request cannot be read ({detail}). Send it again."
  - "Die Anfrage ist nicht lesbar ({detail}). Senden Sie sie erneut."
request_too_large:
  - "The request is larger than {limit} KiB. Send less at a time."
  - "Die Anfrage ist größer als {limit} KiB. Senden Sie weniger auf einmal."
also_weak: ["Weak signs also of:", "Schwache Hinweise auch auf:"]
stalled:
  - "The request stopped arriving. Send it again."
  - "Die Anfrage kam nicht vollständig an. Senden Sie sie erneut."
busy:
  - "Too much long work is waiting. Send your request again in a moment."
  - "Es warten zu viele aufwendige Anfragen. Senden Sie Ihre gleich noch einmal."
unforeseen:
  - "The advisor failed on this request. That is its own fault; please report it with your input."
  - "Die Anfrage konnte nicht bearbeitet werden. Das ist ein Programmfehler; bitte melden Sie ihn mit Ihrer Eingabe."
