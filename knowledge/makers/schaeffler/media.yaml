# Schaeffler prints no temperatures for its ratings. They are taken to hold to 100 °C, above which oils swell E40.
resistance:
  - source: {doc: tpi-211, at: "p. 37"}
    rows:
      - {media: [water, glycol, alcohol, mineral_oil], temperature_c: 100, resistant: [E40, E40-B]}
      - {media: [steam], resistant: [E40-B]}
      - {media: [seawater], temperature_c: 100, resistant: [E40-B]}
      - {media: [oxidising_acid, halogen, ammonia, hydrogen_sulphide], not_recommended: [E40-B]}
