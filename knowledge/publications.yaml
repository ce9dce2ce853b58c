# What a `source` may cite, beside each maker's own publications. `short` stands beside findings.
iso-286:
  short: ISO 286
  title: ISO 286, limits and fits
astm-d341:
  short: ASTM D341
  title: ASTM D341, viscosity and temperature of petroleum oils, with the viscosity index of ASTM D2270
advisor:
  short: the advisor's own method
  title: This advisor's own method, where no catalogue speaks
