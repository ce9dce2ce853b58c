# What column headings mean. Case, punctuation and the order of the words do not matter.

# Headings that name a field, beside the field's own name and label.
# `load` goes to whichever face the row's part or form has.
fields:
  part: [part number, part no, order number, order no, designation, bearing, bearing type, bush, bushing, current part,
         Teil, Teilenummer, Bestell-Nr, Kurzzeichen, Bestellbezeichnung, Lager, Lagertyp, Gleitlager, Buchse]
  load: [load, loads, force, forces, bearing load, Last, Lasten, Kraft, Kräfte, Belastung, Lagerlast, Lagerkraft,
         Lagerbelastung]
  shaft_diameter_mm:
    [shaft, shaft dia, shaft diam, shaft size, shaft Ø, diameter, bore, inner diameter, inside diameter, Welle,
     Wellen-Ø, Durchmesser, Innendurchmesser, Durchmesser Welle, Bolzendurchmesser, pin diameter, Bolzen-Ø,
     Zapfendurchmesser]
  min_shaft_diameter_mm: [min shaft, min shaft diameter, min shaft dia, min Wellendurchmesser, Mindestdurchmesser]
  min_width_mm: [min width, min Breite, Mindestbreite]
  max_width_mm: [max width, max Breite]
  max_outer_diameter_mm: [max outer diameter, max outside diameter, max OD, max Außendurchmesser]
  radial_load_n:
    [radial force, Fr, F rad, F radial, Radialkraft, radiale Last, Radialbelastung, radial Last, radial Kraft,
     radial Belastung]
  axial_load_n:
    [axial force, thrust, thrust load, Fa, F ax, F axial, Axialkraft, axiale Last, Axialbelastung, axial Last,
     axial Kraft, axial Belastung, Schub, Schubkraft]
  normal_load_n: [normal load, Normalkraft]
  peak_load_n: [peak force, peak radial load, Spitzenkraft]
  bush_spacing_mm: [bush spacing, bearing spacing, bearing distance, Lagerabstand, Buchsenabstand]
  load_offset_mm: [load offset, load position, Lastabstand, Lastposition]
  layout: [joint layout, joint type, arrangement, Anordnung, Lageranordnung, Einbaufall, Gelenkart]
  cheek_thickness_mm:
    [cheek thickness, cheek, fork thickness, Wange, Wangendicke, Wangenstärke, Gabeldicke, Laschendicke]
  gap_mm: [gap, Spalt, Spaltmaß, side gap, axial gap, seitlicher Spalt, Axialspalt]
  drive_offset_mm: [drive offset, drive distance, Antriebsabstand, Antriebsversatz]
  share_percent: [share, time share, share of time, time percent, percent of time, duty share, Anteil, Zeit Anteil]
  load_kind: [load type, Lastart]
  speed_rpm: [rpm, rotational speed, shaft speed, Umdrehungen, Nenndrehzahl, Betriebsdrehzahl, Wellendrehzahl, U/min]
  swing_deg: [swing, swing angle, oscillation angle, angle, Schwenkwinkel, Winkel]
  stroke_mm: [stroke length, Hublänge]
  cycles_per_min: [cycles, cycles per minute, frequency, Zyklen, Schwenkfrequenz, Frequenz, Doppelhübe, Hübe, Takte,
                   strokes, oscillations]
  sliding_speed_m_s: [sliding velocity, surface speed, Umfangsgeschwindigkeit]
  required_life_cycles: [life in cycles, required cycles, total cycles, Lebensdauer in Zyklen, geforderte Zyklen]
  required_life_years: [life in years, life years, required years, Lebensdauer in Jahren, Lebensdauer Jahre]
  life_margin: [life margin, life reserve, Lebensdauerreserve, Lebensdauer Sicherheit]
  hours_per_day: [hours/day, h/day, daily hours, Stunden pro Tag, Stunden/Tag, h/Tag, Betriebsstunden pro Tag]
  cycles_per_day: [cycles/day, daily cycles, Zyklen pro Tag, Zyklen/Tag, Betätigungen pro Tag]
  days_per_year: [days/year, Tage pro Jahr, Tage/Jahr, Arbeitstage pro Jahr]
  motion: [movement, Bewegungsart]
  required_life_h: [life, target life, life required, service life, lifetime, Lh, Lebensdauer, Soll-Lebensdauer,
                    Mindestlebensdauer, min life, min Lebensdauer, erforderliche Lebensdauer, Gebrauchsdauer,
                    Standzeit, Lh soll, Lebensdauer soll]
  temperature_c:
    [temp, ambient temperature, Betriebstemperatur, Umgebungstemperatur, Einsatztemperatur, Lagertemperatur,
     temperature range, Temperaturbereich, ambient temp]
  min_temperature_c: [min temperature, min temp, min Temperatur, Mindesttemperatur, Tmin, T min]
  peak_temperature_c: [max temperature, max temp, max Temperatur, Höchsttemperatur, Tmax, T max]
  medium: [fluid, Umgebungsmedium]
  lubrication: [lube, Schmierungsart]
  viscosity_cp: [viscosity, Viskosität]
  shaft_material: [Wellenmaterial, Gegenwerkstoff, Welle Werkstoff, Welle Material, Gegenlaufwerkstoff,
                   Bolzenwerkstoff, counterface, counterface material, pin material]
  shaft_grade: [pin grade, steel grade, Stahlsorte, Wellensorte, Welle Sorte, Welle Werkstoffnummer]
  shaft_yield_mpa: [yield strength, shaft yield, shaft yield strength, Streckgrenze, Dehngrenze, Welle Streckgrenze]
  shaft_rz_um: [Rz, roughness Rz, shaft Rz, Welle Rz, Rautiefe, Rautiefe Rz]
  shaft_ra_um: [Ra, roughness Ra, shaft Ra, Welle Ra, Mittenrauwert]
  shaft_tolerance: [Welle Toleranz]
  housing_material: [Gehäusematerial, Gehäuse Werkstoff, Gehäuse Material]
  misalignment_deg: [misalignment angle, angular misalignment, Winkelfehler, Kippwinkel]
  corrosive: [korrosiv]
  outdoors: [outdoor, outdoor use, Außeneinsatz, Außenbereich]
  dirt: [Schmutz]
  max_clearance_mm: [max clearance, max Lagerspiel, max Spiel]
  max_friction_torque_nm: [max friction torque, max Reibmoment]
  lead_free: [RoHS, no lead]
  food_contact: [food, Lebensmittel, FDA]
  materials: [Werkstoffe]

# Headings that name these fields if most of their cells are words that the field takes.
by_content:
  shaft_material: [shaft, Welle, pin, Bolzen]
  housing_material: [housing, Gehäuse]
  shaft_rz_um: [roughness, Rauheit, Rauigkeit, finish, Oberfläche]

# Rows with a share are one load spectrum if they agree in such a column, or else in the first identifier.
positions: ['^pos|position|^tag$|location|stelle|einbauort']
# A column that only names or numbers the cases.
case_names: ['^(load ?)?case( no\.?| name| number| id)?$', '^(last|betriebs)?fall([ -]?nr\.?)?$']

# Words in a row's name that stand for a field, where no column gives it.
in_a_name:
  - {field: lead_free, value: "yes", words: 'bleifrei|lead.?free'}
  - {field: lubrication, value: grease_once, words: '\b(gefettet|fettgeschmiert|(?<!not )greased)\b'}

# A symbol may stand beside its field's name. Alone, it names the field only with a unit that fits.
symbols:
  load: [F, P]
  radial_load_n: [Fr, F, radial]
  axial_load_n: [Fa, F, axial]
  speed_rpm: [n]
  temperature_c: [T, ϑ, θ, ϴ]
  required_life_h: [Lh, L, LN]
  shaft_diameter_mm: [d, dw, Di]
  swing_deg: [φ, ϕ, β, α, phi]
  cycles_per_min: [f, nosz, nosc]
  stroke_mm: [H]

same_words: {maximum: max, maximal: max, maximale: max, minimum: min, minimal: min, minimale: min}
# These change no heading's meaning; “max” does only for the fields that have it in their names.
fillers: [nominal, operating, applied, the, of, der, des, nenn, value, wert]
# Alone in a second row of headings, these divide the heading above them.
qualifiers: [radial, axial, min, max, peak, static, dynamic, statisch, dynamisch, von, bis, from, to, nominal]

# What other columns are, as patterns on the heading in lower case. The first role that fits holds.
roles:
  unit: ['^(\w+ )?(units?|uom|einh\.?|\w*einheit)$', '^(me|bme)$']
  identifier: ['^(pos|position|item|pn|p/n|lfd|#|index|line|zeile|level|stufe|ebene|tag|sku|mpn)\b', '^#$',
               '(\bno|\bid|nr|nummer|number|\bpn|\bcode)\.?$']
  remark: ['\bnotes?\b|remark|comment|bemerk|anmerk|kommentar|notiz|hinweis']
  other:
    - price|preis|cost|kosten|total|summe|betrag|rabatt|discount|currency|währung|tariff?|customs|import|tax
    - \bdate\b|datum|\bdue\b|termin|supplier|lieferant|vendor|manufacturer|hersteller|maker|brand|link|url
    - \bqty\b|quantity|menge|anzahl|stück|\bstk\b|\bcount\b|stock|bestand|lagerort|lagerplatz|location|\bbin\b
    - lead ?time|lieferzeit|shelf|life ?cycle|status|revision|\brev\b|drawing|zeichnung|author|owner|\bsheet\b|\bblatt\b
    - ^last (name|chang|updat|modif|order|edit|replac|inspect|servic|check)|weight|gewicht(?!skraft)|\bmasse?\b
  size: ['width|breite|length|länge|outer dia|outside dia|außen|thickness|dicke|housing (bore|dia)|gehäusebohrung',
         '^(b|l|od|da|do)\b']
  # These bear on a duty if their cells hold numbers.
  quantity:
    - 'load|force|\blast\b|last$|lasten\b|belast|kraft|kräfte'
    - 'thrust|tragzahl|torque|moment|pressure|pressung|druck|\bpv\b'
    - speed|drehz|geschwind|velocity|rpm|swing|schwenk|angle|winkel|oscill|amplitud|stroke|\bhub\b|cycle|zykl|frequen
    - temp(?!la|or)|wärme|life|lebensd|hours|stunden|laufzeit|rough|rauh|rautief|visc|visk|misalign|flucht|radial|axial
    - ^f[ _.]?[ra]?[ _.]?(max|min|dyn|stat|eq|res|ges|nenn|spitze)|^n[ _.]?(min|max|nenn|[12]$)|^l ?10
    - factor|faktor|dauer|standzeit|sicherheit|safety|^(sf|ka|tu)$|hitze|\bheat\b|ofen|oven
  # These bear on a duty whatever their cells hold.
  condition:
    - '\bmedi(um|a|en)\b|fluid|lubri|lube|schmier|grease|\bfett'
    - '\boil\b|öl\b|environment|umgebung|umfeld|chemi|corros|korros'
    - 'food|lebensmittel|shaft|welle|housing|gehäuse|\bduty\b'
    - 'betriebs(art|bed)|motion|bewegung|dirt|dust|staub|shock|stoß'
    - water|wasser|outdoor|lead.?free|bleifrei|condition|bedingung|exposure|atmosph
    - gegenlauf|counterface|mating
  name: ['description|desc\b|name|bezeichnung|benennung|beschreibung|text|artikel|article|component|komponente|bauteil',
         '\btype?\b|material|werkstoff|product|produkt|\bpart\b|title|size|abmessung|größe|dimension']

# A remark that holds one of these speaks of the duty.
duty_in_remarks:
  - '[0-9] ?(kg|t|n|lbs?|h|hz|°)(?![\w/])'
  - 'water|wasser|acid|säure|lauge|steam|dampf|greas|fett|\boil'
  - '\böl|geölt|food|lebensmittel|corros|korros|lead.?free|bleifrei'
  - \bhot\b|heiß|oven|\bofen|furnace|shock|stoß|outdoor|dust|staub|vacuum|vakuum|\bwet\b|nass\b|salt|salz
  - '[0-9] ?(grad|deg|[cf]\b|tonne|tons?\b)|drehzahl|speed|\bload|\blast(?! \w)|belast|temperat|submer|immers|getaucht'
  - schwenk|oscillat|\balu\b|alumin|verzinkt|zinc.plated|vibrat|sand|rohs|auto[ck]lav|glüh
# A title or a footnote does if it holds one of these.
duty_in_notes:
  - lead.?free|bleifrei|(lebensdauer|life).*[0-9]|[0-9] ?deg|(factor|faktor):.[0-9]
  - >-
    ^(umgebung|environment|medium|welle|shaft|gehäuse|housing|schmier|lubric)\w*:|acid|säure|in water|(in|im|unter)
    wasser
# Any other cell does if it holds one of these.
duty_anywhere: ['[0-9] ?(° ?[cf]|℃|kn|dan|lbf|grad\b|rpm|upm|u/min|1/min|min-1)(?!\w)']

# “All loads in kN”: a note that names a subject and a unit gives that unit to every such column.
subjects:
  N: load|force|last|kraft|kräfte|belastung
  mm: dimension|size|length|diameter|maß|mass(e|en)\b|abmessung|länge|durchmesser
  °C: temp
  1/min: speed|frequen|drehzahl|cycle|zykl
  °: angle|winkel
  µm: rough|rau
  h: life|lebensdauer
# These units need no subject.
telling_units: [kN, daN, lbf, kgf, kp, kip, kips, °F, inch, inches, Zoll]

# Over a heading that we know, these make it another thing: a housing's diameter is not the shaft's.
groups_that_change_a_heading:
  - housing|gehäuse|motor|drive|antrieb|gear|getriebe|flange|bund|outer|außen|storage|lagerung|transport|test|prüf
  - 'permissible|allowable|rated|rating|limit|zulässig|grenz'
  - 'calculated|result|berechnet|ergebnis|peak|spitze|static|statisch'
