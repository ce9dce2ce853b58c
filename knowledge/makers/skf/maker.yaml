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
  rated_pressure: {en: "Specific load, from the load rating", de: "Spezifische Lagerlast, aus der Tragzahl"}
  skf_life:
    en: Nominal life (c is the product of the factors)
    de: Nominelle Lebensdauer (c ist das Produkt der Faktoren)
  c1: {en: load, de: Last}
  c2: {en: speed, de: Geschwindigkeit}
  c3: {en: temperature, de: Temperatur}
  c4: {en: roughness, de: Rauheit}
  c5: {en: load case, de: Belastungsfall}
  f_w: {en: "shaft material, borrowed from E40", de: "Wellenwerkstoff, von E40 übernommen"}
  f_s: {en: "wet and dry in turn, borrowed from E40", de: "Nass-Trocken-Wechsel, von E40 übernommen"}
  f_c: {en: "sizing, borrowed from E40", de: "Kalibrieren, von E40 übernommen"}
