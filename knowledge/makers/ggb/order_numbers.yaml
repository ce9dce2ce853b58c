names: [GGB, GLACIER, GARLOCK]
marks: ['(?<![a-z])du']
rewrite: [['^FMB', BB], ['^MB', '']]  # GGB's American numbers
only_exactly: DU  # the inch washer DU06 is not 06DU
patterns:
  - "(?P<series>BB|WC|BS|S)?(?P<size>[0-9]+)(?P<material>DUB?)?"
  - "(?P<material>DUB?)(?P<series>BB|WC|BS|S)?(?P<size>[0-9]+)"
  - "(?P<series>BB|WC|BS|S)(?P<material>DUB?)(?P<size>[0-9]+)"
