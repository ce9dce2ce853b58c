# Wording of a diagnosis: [English, German].
both:
  - "{value} is given as found and as absent. Keep one."
  - "{value} ist als vorhanden und als nicht vorhanden angegeben. Behalten Sie eines."
unknown_symptom:
  - "“{value}” is not a symptom id. Put it in `text`, or pick from `diagnose --list`."
  - "„{value}“ ist keine Symptomkennung. Schreiben Sie es in `text` oder wählen Sie aus `diagnose --list`."
not_found: ["Not found: {name}", "Nicht gefunden: {name}"]
no_symptom:
  - "No symptom was named, so no cause can be. Say what the lining, the shaft and the back look like, or how it ran."
  - >-
    Es wurde kein Symptom genannt, daher auch keine Ursache. Beschreiben Sie Laufschicht, Welle und Rücken oder das
    Laufverhalten.
no_cause:
  - "The cause is not known from this. Say what the lining, the shaft and the back look like."
  - "Die Ursache ist daraus nicht erkennbar. Beschreiben Sie Laufschicht, Welle und Rücken."
healthy: ["The bearing looks healthy. {name}.", "Das Lager sieht gesund aus. {name}."]
tied:
  - "The evidence does not yet decide between “{name}” and “{other}”."
  - "Die Befunde entscheiden noch nicht zwischen „{name}“ und „{other}“."
leads_strong: ["Most likely cause: {name}.", "Wahrscheinlichste Ursache: {name}."]
leads_possible: ["Possible cause, still to be confirmed: {name}.", "Mögliche Ursache, noch zu bestätigen: {name}."]
leads_weak:
  - "Only weak evidence so far. It points to: {name}."
  - "Bisher nur schwache Hinweise. Sie deuten auf: {name}."
run_in:
  - "Run in, with most of its life ahead. Keep it."
  - "Eingelaufen, der größte Teil der Lebensdauer liegt noch vor ihm. Weiter verwenden."
mid_life:
  - "Part-worn. Keep it, and look again at the next service."
  - "Teilweise verschlissen. Weiter verwenden und bei der nächsten Wartung prüfen."
worn_out: ["Worn out. Replace it before it harms the shaft.", "Verschlissen. Ersetzen, bevor die Welle Schaden nimmt."]
damaged:
  - "Damaged, however little it has worn. Replace it."
  - "Beschädigt, gleich wie gering der Verschleiß ist. Ersetzen."
from_text: ["{field}: {value}, as read from the text.", "{field}: {value}, laut Text."]
dry_material_assumed:
  - "The lining is dry-running PTFE. In a greased P2 material, any bronze means that it is worn out."
  - >-
    Die Laufschicht ist trockenlaufendes PTFE. Bei einem gefetteten P2-Werkstoff bedeutet jede sichtbare Bronze
    Verschleißende.
replacement: ["Fit {part}.", "Bauen Sie {part} ein."]
same_part:
  - "{part} remains the right part, once the cause is removed."
  - "{part} bleibt das richtige Teil, sobald die Ursache beseitigt ist."
no_replacement:
  - "No catalogue part does the duty as it stands."
  - "Kein Katalogteil erfüllt den Betriebsfall in dieser Form."
chosen_for: ["Sought for: {terms}.", "Gesucht für: {terms}."]
