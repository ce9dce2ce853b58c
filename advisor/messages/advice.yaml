# Wording of results: [English, German].
not_known: [not known, nicht bekannt]
not_stated: [not stated, nicht angegeben]
"yes": ["yes", ja]
"no": ["no", nein]
and: [" and ", " und "]

why: ["{first} comes before {second} because {reason}.", "{first} steht vor {second}, weil {reason}."]
why_lives:
  - "{first} comes before {second} because {reason}: {life} against {other_life}."
  - "{first} steht vor {second}, weil {reason}: {life} gegenüber {other_life}."
why_equal:
  - >-
    {first} and {second} rank the same, though the makers' methods may give different lives; the order is only that
    of our list of materials.
  - >-
    {first} und {second} sind gleichrangig, auch wenn die Herstellerverfahren verschiedene Lebensdauern ergeben
    können; die Reihenfolge folgt nur unserer Werkstoffliste.

way_out: ["{part}", "{part}"]
way_out_life: ["{part} lasts {life}", "{part} hält {life}"]
way_out_unproven:
  - "{part} is within its limits, but its life is not known"
  - "{part} bleibt in seinen Grenzen, die Lebensdauer ist aber nicht bekannt"
way_out_film: ["{part} runs on a full film", "{part} läuft auf einem vollen Schmierfilm"]
way_out_film_life:
  - "{part} runs on a full film and lasts {life}"
  - "{part} läuft auf einem vollen Schmierfilm und hält {life}"
way_out_not_shown:
  - "{outcome}, but the required life is not shown"
  - "{outcome}, die geforderte Lebensdauer ist aber nicht nachgewiesen"
grade_shaft_material: ["The shaft's “{grade}” counts as {material}.", "„{grade}“ der Welle gilt als {material}."]
grade_housing_material: ["The housing's “{grade}” counts as {material}.", "„{grade}“ des Gehäuses gilt als {material}."]
what_if: ["With “{field}: {value}”, {part} would come first.", "Bei „{field}: {value}“ stünde {part} vorn."]
what_if_none: ["With “{field}: {value}”, no part would do.", "Bei „{field}: {value}“ wäre kein Teil geeignet."]
one_year: [1 year, 1 Jahr]
case: ["Case {numbers}", "Fall {numbers}"]
cases: ["Cases {numbers}", "Fälle {numbers}"]
likewise: ["{cases} (likewise {others})", "{cases} (ebenso {others})"]
up_to: ["up to {value}", "bis {value}"]
smallest_shaft:
  - "The shaft is {shaft}: from {least} up, the smallest on which a listed part works."
  - "Die Welle misst {shaft}: ab {least} die kleinste, auf der ein Katalogteil genügt."
no_shaft:
  - "No part works on any listed shaft from {least} up. What follows is for {shaft}."
  - "Bei keinem Wellendurchmesser ab {least} genügt ein Teil. Das Folgende gilt für {shaft}."
set: ["{bush} with {washer}", "{bush} mit {washer}"]
no_bush_for_set:
  - "A plain bush with a thrust washer fails on the bush. {reason}"
  - "Eine glatte Buchse mit Anlaufscheibe scheitert an der Buchse. {reason}"
no_washer_for_set:
  - "A plain bush with a thrust washer fails on the washer. {reason}"
  - "Eine glatte Buchse mit Anlaufscheibe scheitert an der Scheibe. {reason}"
set_too_stiff:
  - "A plain bush with a thrust washer has too much friction: up to {torque} for {names}."
  - "Eine glatte Buchse mit Anlaufscheibe hat zu viel Reibung: bis {torque} bei {names}."
no_shaft_so_far:
  - >-
    No part works on a listed shaft from {least} to {last}. To try larger ones, raise the least diameter. What follows
    is for {shaft}.
  - >-
    Bei keinem Wellendurchmesser von {least} bis {last} genügt ein Teil. Für größere erhöhen Sie den kleinsten
    Durchmesser. Das Folgende gilt für {shaft}.
cut_short:
  - >-
    A long search was cut short. There may be more ways out, or more inputs that make no difference.
  - >-
    Eine lange Suche wurde abgebrochen. Es kann weitere Auswege oder wirkungslose Angaben geben.
