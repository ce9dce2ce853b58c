# Headings and phrases shared by the terminal, the pages and the sheets: [English, German].
suitable: [suitable, geeignet]
conditional: [conditional, bedingt geeignet]
unsuitable: [unsuitable, ungeeignet]
not_checked: [not checked, nicht geprüft]
skipped: [skipped, übersprungen]
error: [with errors, fehlerhaft]
exclude: [Ruled out, Ausschluss]
caution: [Caution, Vorsicht]
advice: [Advice, Hinweis]
benefit: [Benefit, Vorteil]
assumption: [Assumption, Annahme]
supports: [Speaks for, Spricht für]
contradicts: [Speaks against, Spricht gegen]
rules_out: [Rules out, Schließt aus]
compatible: [compatible, verträglich]
acceptable: [acceptable, akzeptabel]
not_known: [not known, nicht bekannt]
not_compatible: [not compatible, nicht verträglich]
strong: [strong, wahrscheinlich]
possible: [possible, möglich]
weak: [weak, wenig wahrscheinlich]
keep: [keep, weiter verwenden]
watch: [watch, beobachten]
replace: [replace, ersetzen]

quoted: ["“{text}”", "„{text}“"]
recommended: [Recommended, Empfehlung]
nothing_fits: [No catalogue part does this duty., Kein Katalogteil erfüllt diesen Betriebsfall.]
also_possible: [Also possible, Ebenfalls möglich]
ruled_out: [Ruled out, Ausgeschlossen]
ways_out: [What would work, Mögliche Auswege]
surer_ways: [What would make sure of the life, So lässt sich die Lebensdauer absichern]
widths: ["Sizes of {material}", "Größen in {material}"]
unused: ["No effect on this answer", "Ohne Einfluss auf diese Antwort"]
unused_by_rejections: [No effect on what is ruled out, Ohne Einfluss auf die Ausschlüsse]
rests_on: [What the verdict rests on, Worauf die Bewertung beruht]
no_way_out:
  - "None of the changes that were tried helps. Ask the maker about a special part."
  - "Keine der geprüften Änderungen führt zu einem Teil. Fragen Sie den Hersteller nach einem Sonderteil."
special_orders: [Special orders, Sonderausführungen]
assumed: [Assumed, Annahmen]
what_if: [Assumptions that decide the choice, "Annahmen, von denen die Auswahl abhängt"]
switched_off: [Rules switched off, Abgeschaltete Regeln]
working: [Working, Rechengang]
factors: [Life factors, Korrekturfaktoren]
on_request: [on request, auf Anfrage]
inferred: [our inference, eigene Folgerung]
borrowed: [borrowed from another maker, von einem anderen Hersteller übernommen]
guide_values: ["Lives are guide values.", "Lebensdauern sind Richtwerte."]
more_with_full:
  - "--full shows the working, mounting advice and every reason."
  - "--full zeigt Rechengang, Montagehinweise und alle Gründe."
range_note:
  - "The range shows what estimated or disputed factors could change, not the scatter of real bearings."
  - "Die Spanne zeigt, was geschätzte oder strittige Faktoren ändern könnten, nicht die Streuung echter Lager."
version: ["Knowledge version {version}", "Wissensstand {version}"]

life: [Life, Lebensdauer]
falls_short: [too short, zu kurz]
by_others: [By others, Zum Vergleich]
second_opinions:
  - "The same size by each maker's method"
  - Das maßgleiche Teil nach den Verfahren der anderen Hersteller
opinions_note:
  - "The makers' methods differ, and no test data says which is right. Their spread is the best measure of doubt."
  - >-
    Die Verfahren der Hersteller weichen ab, und keine Messung sagt, welches stimmt. Ihre Streuung ist das beste Maß der
    Unsicherheit.
made_by: ["{size}, from {makers}", "{size}, von {makers}"]
likewise: ["{text} Likewise {materials}.", "{text} Ebenso {materials}."]
the_first: ["{life} for {part}", "{life} bei {part}"]
part_of_maker: ["{maker} {form}", "{form} von {maker}"]
no_life: [no figure, kein Wert]
at_least: ["at least {life}", "mindestens {life}"]
over: ["over {life}", "über {life}"]
life_range: ["{life} (range {range})", "{life} (Spanne {range})"]
by_method: ["by the {method} method", "nach dem Verfahren {method}"]
by_fatigue: [limited by fatigue, durch Ermüdung begrenzt]
estimated_factors: ["estimated: {names}", "geschätzt: {names}"]
required: ["{life} required", "gefordert {life}"]
load: [Loading, Beanspruchung]
of_limit: ["{name} {actual} of {limit}", "{name} {actual} von {limit}"]
friction: [Friction, Reibung]
shaft: [Shaft, Welle]
housing: [Housing, Gehäuse]
clearance: [Clearance, Lagerspiel]
hot_clearance: ["least when hot {value}", "warm mindestens {value}"]
machined: [set by machining, durch Bearbeitung bestimmt]
interference: [Interference, Überdeckung]
press_force: [Press-in force, Einpresskraft]
dry_and_oiled: ["{dry} dry, {oiled} oiled", "{dry} trocken, {oiled} geölt"]
flange: ["flange {value}", "Bund {value}"]

that_is: [That is, Entspricht]
required_row: [Required, Gefordert]
p_peak: [peak p, Spitzenwert p]
two_bushes: [Two bushes, Zwei Buchsen]
reactions:
  - "{first_n} on the first, {second_n} on the second; both are sized for the greater"
  - "{first_n} auf der ersten, {second_n} auf der zweiten; beide sind für die größere Last bemessen"
first_reversed:
  - "{first_n} the other way on the first, {second_n} on the second; both are sized for the greater"
  - "{first_n} in Gegenrichtung auf der ersten, {second_n} auf der zweiten; beide sind für die größere Last bemessen"
second_reversed:
  - "{first_n} on the first, {second_n} the other way on the second; both are sized for the greater"
  - "{first_n} auf der ersten, {second_n} in Gegenrichtung auf der zweiten; beide sind für die größere Last bemessen"
two_bushes_note:
  - The load on the shaft, and how the bushes hold it. Order two alike.
  - Die Last auf der Welle und die Gegenkräfte der Buchsen. Bestellen Sie zwei gleiche.
load_cases: ["Load cases of {part}", "Lastfälle von {part}"]
case: [Case, Fall]
time: [Time, Zeitanteil]
case_duty: [Load and motion, Last und Bewegung]
nearest_limit: [Nearest limit, Nächste Grenze]
life_alone: [Life alone, Einzellebensdauer]
damage: [Damage, Schädigung]
share_of_limit: ["{name} at {share} %", "{name} zu {share} %"]
no_wear: [no wear, kein Verschleiß]
no_load: [no load, ohne Last]
more_cases: ["{count} more cases do less damage.", "{count} weitere Fälle tragen weniger zur Schädigung bei."]
sets: [A bush with a thrust washer, Buchse mit Anlaufscheibe]
other_sets: [Other sets, Weitere Paarungen]
set_lead:
  - A plain bush takes the radial load, and a thrust washer the axial one.
  - Eine glatte Buchse nimmt die Radiallast auf, eine Anlaufscheibe die Axiallast.
no_flanged: [No flanged bush does this duty., Keine Bundbuchse erfüllt diesen Betriebsfall.]
flanged_instead: [As one flanged bush, Als Bundbuchse]
flanged_ruled_out: [Ruled out as a flanged bush, Als Bundbuchse ausgeschlossen]
reserve: ["Reserve of {part}", "Reserve von {part}"]
max_load_n: [Load, Last]
max_speed_m_s: [Sliding speed, Gleitgeschwindigkeit]
max_temperature_c: [Temperature, Temperatur]
times: ["{value} ({ratio} times)", "{value} ({ratio}-fach)"]
now_at: ["now {value}", "jetzt {value}"]
past_it: ["Past that:", "Darüber:"]
at_it: ["At that figure:", "Bei diesem Wert:"]
as_above: [the same caution., dieselbe Einschränkung.]
no_value_helps: [no value makes it work, bei keinem Wert geeignet]
reserve_note:
  - "Each is the most at which the part is not ruled out, with the others unchanged. It holds no safety margin."
  - "Jeweils der Höchstwert, bei dem das Teil nicht ausscheidet, wenn alles andere bleibt. Er enthält keine Sicherheit."
life_by_load: [Life against load, Lebensdauer über der Last]
life_by_load_note:
  - The duty is marked in red. In the shaded range the part is ruled out.
  - Der Betriebsfall ist rot markiert. Im getönten Bereich scheidet das Teil aus.
minimums_note:
  - Where the line is flat, the method gives only a minimum.
  - Wo die Linie flach verläuft, gibt das Verfahren nur einen Mindestwert.
wizard_presets: [Typical applications, Typische Anwendungen]

matches: [Matches, Treffer]
same_size: [Same size, Maßgleiche Teile]
did_you_mean: [Did you mean, Meinten Sie]
not_recognised:
  - "“{text}” is not a catalogue order number or size."
  - "„{text}“ ist keine Bestellnummer und keine Größe der Kataloge."
read_as: [Read as, Gelesen als]
lead_free_option: [Lead-free option, Bleifreie Alternative]
no_equivalents: ["No other part has this size.", "Kein anderes Teil hat diese Größe."]
unlisted_medium:
  - "“{medium}” is not a listed medium. Did you mean {guess}?"
  - "„{medium}“ steht nicht in der Medienliste. Meinten Sie {guess}?"
nothing_against: [Nothing in the catalogues speaks against it., Laut Katalogen spricht nichts dagegen.]

answer_yes: ["Yes", Ja]
answer_no: ["No", Nein]
answer_unsure: [Can't tell, Nicht erkennbar]
understood: [Understood, Erkannt]
denied: ["no: {name}", "nein: {name}"]
nothing_understood: ["No symptom was understood from the text.", "Aus dem Text wurde kein Symptom erkannt."]
wear: [Wear, Verschleiß]
evidence_for: [For, Dafür]
evidence_against: [Against, Dagegen]
confirm: [To confirm, Zur Bestätigung]
now: [Now, Sofort]
by_design: [By design, Konstruktiv]
other_causes: [Less likely, Weniger wahrscheinlich]
check_next: [Check next, Als Nächstes prüfen]
go_on_with_interview: ["--interview asks on from here.", "--interview fragt von hier aus weiter."]
set_aside: [Not counted, Nicht gewertet]
no_more_questions: ["No further question would tell much more.", "Weitere Fragen brächten wenig Neues."]
first_sign: ["What did you notice first?", "Was ist Ihnen zuerst aufgefallen?"]
first_sign_or_words:
  - "What did you notice first? Give a number, or say it in your own words."
  - "Was ist Ihnen zuerst aufgefallen? Geben Sie eine Nummer an oder schildern Sie es."
interview_intro:
  - "Answer with a number, or y, n or ?. < goes back, and q ends the questions."
  - "Antworten Sie mit einer Nummer oder mit j, n oder ?. < geht zurück, q beendet die Fragen."
is_that_so: ["{name}, read from “{words}”. Is that right?", "{name}, gelesen aus „{words}“. Stimmt das?"]
pick_a_number: ["Give a number from 1 to {last}.", "Geben Sie eine Nummer von 1 bis {last} an."]
replacement: [Replacement, Ersatz]
remaining: [Materials still in the running, Noch mögliche Werkstoffe]

topic_size: [Size and availability, Größe und Lieferbarkeit]
topic_lubrication: [Lubrication, Schmierung]
topic_limits: ["Load, speed and temperature", "Last, Geschwindigkeit und Temperatur"]
topic_demands: ["Lead, food and magnetism", "Blei, Lebensmittel und Magnetismus"]
topic_media: [Media and corrosion, Medien und Korrosion]
topic_bore: [Machinable bore and fluid film, Nachbearbeitung und Schmierfilm]
topic_surface: [Mating surface, Gegenlauffläche]
topic_life: [Life, Lebensdauer]
topic_fit: [Fit, Passung]
topic_mounting: [Mounting, Montage]
topic_special_order: [Special orders, Sonderausführungen]
topic_house: [House rules, Hausregeln]
topic_diagnosis: [Failure analysis, Schadensanalyse]

wizard_intro:
  - "Enter keeps the value shown, ? means “don't know”, < goes back. Numbers may carry a unit."
  - >-
    Die Eingabetaste übernimmt den gezeigten Wert, ? heißt „weiß nicht“, < geht zurück. Werte sind auch mit
    Einheit möglich.
wizard_more: ["More details ({fields})? [y/N]", "Weitere Angaben ({fields})? [j/N]"]
wizard_default: ["Enter: {value}", "Eingabetaste: {value}"]
wizard_yes_no: [y/n, j/n]
wizard_stopped:
  - "The wizard stopped early. Your answers so far:"
  - "Der Assistent wurde vorzeitig beendet. Ihre bisherigen Antworten:"
guide_written:
  - "The pocket guide is in {path}."
  - "Die Kurzanleitung steht in {path}."
