names: [KS, KOLBENSCHMIDT, PERMAGLIDE, INA, MOTORSERVICE]
marks: ['pa[pfws]|\dp\d|\bp ?(1[0147]|2[0-3])']
rewrite: [['\bP (?=[0-9])', P]]
usual_series: PAP
patterns:
  - "(?P<series>PAPZ|PAP|PAF|PAW|PAS)? ?(?P<size>[0-9 ]+?) ?(?P<material>MATERIAL)?"
  - "(?P<material>MATERIAL) ?(?P<series>PAPZ|PAP|PAF|PAW|PAS) ?(?P<size>[0-9 ]+)"
  - "(?P<series>PAPZ|PAP|PAF|PAW|PAS)? ?(?P<material>MATERIAL) ?(?P<size>[0-9 ]+)"
  - "(?P<series>PAPZ|PAP|PAF|PAW|PAS)?(?P<material>P[0-9]{2})(?P<size>[0-9]+)"
