# A maker that does not exist. Its bushes are solid plastic, and it prints limits and no formulas: it needs no module.
name: Plastix
order: 9
publications:
  plastix-1: {short: Plastix 1, title: A made-up leaflet}
