# How order numbers are built. A pattern reads the number in capitals, without spaces or punctuation except
# decimal points. `size` says which dimensions its digits hold; `like` that they are coded as in that series of ours.
makers: [KS, KOLBENSCHMIDT, PERMAGLIDE, INA, SCHAEFFLER, FAG, MOTORSERVICE, GGB, GLACIER, GARLOCK, SKF, GLYCODUR]
foreign:
  - {family: Schaeffler, pattern: "EGB(?P<size>[0-9]+?)(?P<kind>E40B|E40|E50)", form: bush, like: PAP}
  - {family: Schaeffler, pattern: "EGF(?P<size>[0-9]+?)(?P<kind>E40B|E40|E50)", form: flanged_bush, like: PAF}
  - {family: Schaeffler, pattern: "EGW(?P<size>[0-9]+?)(?P<kind>E40B|E40|E50)", form: thrust_washer, like: PAW}
  - {family: SKF, pattern: "PCM(?P<size>[0-9.]+)(?P<kind>E|M)", form: bush, size: [bore, outside, width]}
  - {family: SKF, pattern: "PCMF(?P<size>[0-9.]+)(?P<kind>E|M)", form: flanged_bush, size: [bore, outside, width]}
  - {family: SKF, pattern: "PCMW(?P<size>[0-9.]+)(?P<kind>E|M)", form: thrust_washer, size: [bore, outside, width]}
  - {family: Glycodur, pattern: "PG(?P<size>[0-9.]+)(?P<kind>F)", form: bush, size: [bore, outside, width]}
  - {family: generic, pattern: "(?P<kind>SF1|SF2|KU|KX)(?P<size>[0-9]+)", form: bush, size: [bore, width]}
  - {family: generic, pattern: "(?P<size>[0-9]+)(?P<kind>SF1|SF2|KU|KX)", form: bush, size: [bore, width]}
kinds:
  dry: [E40, E, F, SF1, KU]
  dry_bronze: [E40B]
  greased: [E50, M, SF2, KX]
