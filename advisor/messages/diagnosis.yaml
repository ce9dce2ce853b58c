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
said_sound:
  - "This describes no failure: the bush is said to be sound."
  - "Das beschreibt keinen Schaden: Die Buchse wird als in Ordnung geschildert."
said_sound_but:
  - "The bush is said to be sound. If the trouble that the text names is the bush's after all, confirm it."
  - "Die Buchse wird als in Ordnung geschildert. Betrifft die genannte Störung doch die Buchse, bestätigen Sie sie."
no_failure: ["This describes no failure of the bush.", "Das beschreibt keinen Schaden an der Buchse."]
no_known_failure:
  - "This describes no failure in words that the advisor knows. If something is wrong, pick the sign."
  - "Im Text wurde kein Schaden erkannt. Stimmt etwas nicht, wählen Sie den Befund."
not_enough:
  - "Not enough to tell. Nothing that is described is clearly the bush's."
  - "Das reicht nicht für eine Aussage. Nichts von dem Geschilderten betrifft eindeutig die Buchse."
answered:
  - "{value} is given as answered and as “can't tell”. Keep one."
  - "{value} ist als beantwortet und als „nicht erkennbar“ angegeben. Behalten Sie eines."
which_kind:
  - "Is the lining smooth, or does it have rows of small grease pockets?"
  - "Ist die Laufschicht glatt oder hat sie Reihen kleiner Schmiertaschen?"
which_seen:
  - "Look at the bush, its shaft and its seat. Which of these do you see most clearly?"
  - "Sehen Sie sich Buchse, Welle und Sitz an. Was davon sehen Sie am deutlichsten?"
which_extent: ["How much of the load zone is bare?", "Wie viel von der Lastzone liegt blank?"]
which_running: ["Which of these describes best how it ran?", "Was davon beschreibt den Lauf am besten?"]
which_history: ["Which of these is true of this bearing?", "Was davon trifft auf dieses Lager zu?"]
none: [None of these, Nichts davon]
run_in_but:
  - "Little worn, but something else is wrong. Find the cause before you leave it in service."
  - "Wenig verschlissen, aber etwas anderes stimmt nicht. Klären Sie die Ursache, bevor es in Betrieb bleibt."
from_text_alone:
  - "This rests on the text alone; confirm the signs."
  - "Das beruht allein auf dem Text; bestätigen Sie die Befunde."
aside_other_part: [said of another part, betrifft ein anderes Teil]
aside_no_finding: ["a question, guess or plan", "Frage, Vermutung oder Vorhaben"]
aside_earlier: [said of an earlier bush, betrifft eine frühere Buchse]
aside_said_sound: [the bush is said to be sound, die Buchse wird als in Ordnung geschildert]
aside_not_tied: [not clearly said of the bush, nicht eindeutig über die Buchse gesagt]
healthy: ["The bearing looks healthy. {name}.", "Das Lager sieht gesund aus. {name}."]
tied:
  - "The evidence does not yet decide between “{name}” and “{other}”."
  - "Die Befunde entscheiden noch nicht zwischen „{name}“ und „{other}“."
several_fit: ["Not enough to tell yet: several causes fit.", "Das reicht noch nicht: Mehrere Ursachen kommen infrage."]
leads_strong: ["Most likely cause: {name}.", "Wahrscheinlichste Ursache: {name}."]
leads_possible: ["Possible cause, still to be confirmed: {name}.", "Mögliche Ursache, noch zu bestätigen: {name}."]
leads_weak:
  - "Only weak evidence so far. It points to: {name}."
  - "Bisher nur schwache Hinweise. Sie deuten auf: {name}."
run_in:
  - "Run in, with most of its life ahead. Keep it."
  - "Eingelaufen, der größte Teil der Lebensdauer steht noch bevor. Weiter verwenden."
mid_life:
  - "Part-worn. Keep it, and look again at the next service."
  - "Teilweise verschlissen. Weiter verwenden und bei der nächsten Wartung prüfen."
worn_out: ["Worn out. Replace it before it harms the shaft.", "Verschlissen. Ersetzen, bevor die Welle Schaden nimmt."]
damaged:
  - "Damaged, whatever its wear. Replace it."
  - "Unabhängig vom Verschleiß beschädigt. Ersetzen."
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
stages_dry:
  - >-
    Keep it under {watch} bronze in the load zone and up to {run_in} of wear. Replace it from {worn} bronze or over
    {wear}.
  - >-
    Unter {watch} Bronze in der Lastzone und bis {run_in} Verschleiß weiter verwenden. Ab {worn} Bronze oder über {wear}
    ersetzen.
stages_greased:
  - "Keep it up to {watch} of wear. Replace it once any bronze shows, or from {wear}."
  - "Bis {watch} Verschleiß weiter verwenden. Ersetzen, sobald Bronze sichtbar ist, oder ab {wear}."
