# Wording of results: [English, German].
not_known: [not known, nicht bekannt]
"yes": ["yes", ja]
"no": ["no", nein]
and: [" and ", " und "]
method_P1: [KS Permaglide P1, KS Permaglide P1]
method_P2: [KS Permaglide P2, KS Permaglide P2]
method_DU: [GGB DU, GGB DU]

why_verdict: ["{first} comes first because {second} needs a precaution and it does not.", "{first} steht vorn, weil {second} eine Vorkehrung braucht und es selbst nicht."]
why_on_request: ["{first} comes first because it is a stock part and {second} is supplied on request.", "{first} steht vorn, weil es ein Lagerteil ist und {second} nur auf Anfrage kommt."]
why_needless_special: ["{first} comes first because {second} is a special material that this duty does not need.", "{first} steht vorn, weil {second} ein Sonderwerkstoff ist, den dieser Fall nicht braucht."]
why_life_in_doubt: ["{first} comes first because it is not certain that {second} reaches the required life.", "{first} steht vorn, weil nicht sicher ist, dass {second} die geforderte Lebensdauer erreicht."]
why_cautions: ["{first} comes first because it needs fewer precautions than {second}.", "{first} steht vorn, weil es weniger Vorkehrungen braucht als {second}."]
why_narrower: ["{first} comes first because it does the job in less width than {second}.", "{first} steht vorn, weil es mit weniger Breite auskommt als {second}."]
why_smaller: ["{first} comes first because it does the job with a smaller diameter than {second}.", "{first} steht vorn, weil es mit kleinerem Durchmesser auskommt als {second}."]
why_squarer: ["{first} comes first because its width is nearer its bore than that of {second}.", "{first} steht vorn, weil seine Breite näher am Bohrungsdurchmesser liegt als die von {second}."]
why_longer_life: ["{first} comes first because it lasts longer than {second}: {life} against {other_life}.", "{first} steht vorn, weil es länger hält als {second}: {life} gegen {other_life}."]
why_has_life: ["{first} comes first because its life can be calculated and that of {second} cannot.", "{first} steht vorn, weil sich seine Lebensdauer berechnen lässt und die von {second} nicht."]
why_less_loaded: ["{first} comes first because it stays further within its limits than {second}.", "{first} steht vorn, weil es weiter unter seinen Grenzwerten bleibt als {second}."]
why_equal: ["{first} and {second} rate the same; the order is only that of our list of materials.", "{first} und {second} sind gleichwertig; die Reihenfolge ist nur die unserer Werkstoffliste."]
why_methods_differ:
  - "{first} and {second} rate the same: {life} against {other_life}, by different methods, decides nothing."
  - "{first} und {second} sind gleichwertig: {life} gegen {other_life} nach verschiedenen Verfahren entscheidet nichts."

way_out: ["{change}: {part}.", "{change}: {part}."]
way_out_life: ["{change}: {part} lasts {life}.", "{change}: {part} hält {life}."]
way_out_unproven: ["{change}: {part} is within its limits, but its life is not known.", "{change}: {part} bleibt in seinen Grenzen, die Lebensdauer ist aber nicht bekannt."]
what_if: ["With “{field}: {value}”, {part} would come first.", "Bei „{field}: {value}“ stünde {part} vorn."]
what_if_none: ["With “{field}: {value}”, no part would do.", "Bei „{field}: {value}“ wäre kein Teil geeignet."]
way_out_film: ["{change}: {part} runs on a full film.", "{change}: {part} läuft auf einem vollen Schmierfilm."]
