names: [SCHAEFFLER, FAG]
marks: ['eg[bfws]']
patterns:
  - "(?P<series>EGBZ|EGB|EGF|EGW) ?(?P<size>[0-9 ]+?) ?(?P<material>E40 ?B|E40|E50)?"
  - "(?P<series>EGS) ?(?P<size>[0-9 ]+?) ?(?P<material>E40|E50)?( ?S3E)?"
  - "(?P<series>EGB) ?(?P<size>0406) ?(?P<material>E40 ?B) ?6"
variants: {'e[45]0[ -]*s(?![0-9a-z])': 0}  # the stainless back, which is in no table
