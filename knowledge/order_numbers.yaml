# Order numbers that are matched by size only, and the words of a bill of materials.
#
# A pattern reads the number in capitals, with single spaces for punctuation other than a decimal point; a space in a
# pattern may be missing. It names `bore`, `outside` and `width`, or else `size` for digits that run together: `size`
# then says which dimensions they hold, or `like` that they are coded as in that series of ours.
#
# A maker's own order_numbers.yaml has `patterns` that name `series`, `size` and `material`, where MATERIAL stands for
# any of its materials; `rewrite` for other spellings; the `usual_series` of a number that names none; `only_exactly`
# for numbers that no pattern may read; `variants`, suffixes that make it another part, with what each adds to the
# outside; and `names` and `marks`, which join those below.
makers: [GLYCODUR, IGUS, IGLIDUR, MISUMI, CX]
foreign:
  - {family: Schaeffler, pattern: "EGB (?P<size>[0-9 ]+?) (?P<kind>E40 B|E40|E50)( [36YZ]){0,2}", form: bush, like: PAP}
  - family: Schaeffler
    pattern: "EGF (?P<size>[0-9 ]+?) (?P<kind>E40 B|E40|E50)( [36YZ]){0,2}"
    form: flanged_bush
    like: PAF
  - family: Schaeffler
    pattern: "EGW (?P<size>[0-9 ]+?) (?P<kind>E40 B|E40|E50)( [36YZ]){0,2}"
    form: thrust_washer
    like: PAW
  - {family: SKF, pattern: "PCM (?P<size>[0-9. ]+?) (?P<kind>E|B|M)", form: bush, size: [bore, outside, width]}
  - {family: SKF, pattern: "PCMF (?P<size>[0-9. ]+?) (?P<kind>E|B|M)", form: flanged_bush, size: [bore, outside, width]}
  - family: SKF
    pattern: "PCMW (?P<size>[0-9. ]+?) (?P<kind>E|B|M)"
    form: thrust_washer
    size: [bore, outside, width]
  - {family: Glycodur, pattern: "PG (?P<size>[0-9. ]+?) (?P<kind>F)", form: bush, size: [bore, outside, width]}
  - {family: GGB, pattern: "(MB|PM)? (?P<size>[0-9 ]+?) (?P<kind>DX|DP4 B|DP4)", form: bush, size: [bore, width]}
  - {family: CX, pattern: "(?P<kind>TUP 1|TUP 2) (?P<size>[0-9. ]+)", form: bush, size: [bore, width]}
  - {family: CX, pattern: "(?P<kind>TUF 1) (?P<size>[0-9 ]+)", form: flanged_bush, like: PAF}
  - {family: CX, pattern: "(?P<kind>TUW 1|TUW 2) (?P<size>[0-9]+)", form: thrust_washer, like: PAW}
  - {family: Misumi, pattern: '(?P<kind>MDZB) (?P<bore>[0-9]+)\s(?P<width>[0-9.]+)', form: bush}
  - {family: Misumi, pattern: '(?P<kind>MDZF) (?P<bore>[0-9]+)\s(?P<width>[0-9.]+)', form: flanged_bush}
  - family: "igus, solid plastic"
    form: bush
    pattern: >-
      [A-Z][0-9]{0,3}(?P<kind>SM) (?P<bore>[0-9]{2}|[0-9]{3}(?=[0-9]{3} ))(?P<outside>[0-9]{2,3}) (?P<width>[0-9]{2,3})
  - family: "igus, solid plastic"
    form: flanged_bush
    pattern: >-
      [A-Z][0-9]{0,3}(?P<kind>FM) (?P<bore>[0-9]{2}|[0-9]{3}(?=[0-9]{3} ))(?P<outside>[0-9]{2,3}) (?P<width>[0-9]{2,3})
  - {family: generic, pattern: "(?P<kind>SF 1 F|BK 1 F) (?P<size>[0-9 ]+)", form: flanged_bush, like: PAF}
  - {family: generic, pattern: "(?P<kind>SF 1|SF 2|BK 1|BK 2|KU|KX) (?P<size>[0-9 ]+)", form: bush, size: [bore, width]}
  - {family: generic, pattern: "(?P<size>[0-9 ]+?) (?P<kind>SF 1|SF 2|KU|KX)", form: bush, size: [bore, width]}
kinds:
  dry: [E40, E, B, F, SF1, SF1F, BK1, BK1F, KU, DP4, TUP1, TUF1, TUW1, MDZB, MDZF, SM, FM]
  dry_bronze: [E40B, DP4B]
  greased: [E50, M, SF2, BK2, KX, DX, TUP2, TUW2]

# Telling bushes from the rest of a bill of materials. These patterns are tried on a cell's text in lower case.
words:
  # A cell without one of these marks holds no order number.
  marks:
    - 'dx|dp4|\bpg|tu[pfw]|mdz|[sf]m\W?\d|sf\W?[12]|bk\W?[12]|k[ux]'
  bush:
    - 'bush|buchse|büchse|gleitlager|plain bearing|sleeve bearing|slide bearing|permaglide|glycodur'
    - 'iglidur|thrust washer|anlaufscheibe'
  flanged:
    - 'flange|bund|flansch'
  washer:
    - 'washer|scheibe'
  # What starts like an order number of a bush.
  coded:
    - '\b(pap|papz|paf|paw|egbz|eg[bfws]|pcm[fws]?|pcz|tu[pfw]|mdz[bf])\W?\d|\bpas\W?\d{5}'
    - '\d\W?f?dub?\b|\ddub?\d|\bdub?\W?\d{2}|\d(dx|dp4)\b'
  # Bushes of other kinds, and parts that only serve a bush.
  other_bush:
    - '(rubber|ball|taper|taper.?lock|reducing|reducer|cable) bush'
    - '(threaded|spacer|drill|clamping|insulating|snap|strain relief) bush'
    - '(gummi|kugel|spann|reduzier|kabel|gewinde|distanz|bohr|steck|einbau|isolier|klinken)buchse'
    - '(lade|netz|abstands|usb.?|rj.?45.?)buchse'
    - '^bush(ing)? (housing|retainer|holder|carrier|puller|tool|cover|plate)'
    - '(lager|buchsen)(fett|gehäuse|halter|bock|deckel)'
    - 'buchsenleiste|buchsenstecker|\d.?pol(ig|\b)'
  # What is surely no bush, whatever loads stand beside it.
  no_bush:
    - '\b(sub.?)?totals?\b|summe\b|\bgesamt\b|übertrag'
    - 'ball bearing|roller bearing|needle bearing|kugellager|rollenlager|nadellager|wälzlager'
    - '\b6[0-489]\d\d\W?(2?rs|2?z|zz)|o.ring|^(uc[pft]l?|hk|nk|nup?|nj|ge) ?\d{2,4}|^2[123]\d{3} ?(e|cc)'
  # No bush either, but with a shaft and a motion the name of a place that needs one.
  fastener:
    - '\bbolts?\b|\bscrews?\b|\bnuts?\b|schraube\b|mutter\b'
  serves:
    - '\b(for|für|fuer|f\.|replaces|ersetzt|statt)\s'
