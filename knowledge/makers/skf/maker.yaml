name: SKF
order: 4
publications:
  skf-11004:
    short: SKF 11004
    title: SKF composite plain bearings, PUB BU/P2 11004 EN (October 2012)
formulas:
  mean_diameter: {doc: skf-11004, at: "p. 10 to 13"}
  equivalent_speed: {doc: skf-11004, at: "p. 10 to 13"}
  turning_speed: {doc: skf-11004, at: "p. 10 to 13"}
  pv_value: {doc: skf-11004, at: "p. 10 to 13"}
  clearance: {doc: skf-11004, at: "p. 15 to 22"}
labels:
  rated_pressure: "Specific load, from the load rating"
  skf_life: Nominal life (c is the product of the factors)
  c1: load
  c2: speed
  c3: temperature
  c4: roughness
  c5: load case
  f_w: "shaft material, borrowed from E40"
  f_s: "wet and dry in turn, borrowed from E40"
  f_c: "sizing, borrowed from E40"
