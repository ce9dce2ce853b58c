# A rating holds up to `percent` and `temperature_c`, where those are given.
resistance:
  - source: {doc: ks-2019, at: "ch. 7"}
    rows:
      - {media: [water], temperature_c: 100, resistant: [P10, P11, P147, P20, P21, P22, P23, P200, P202, P203]}
      - media: [alcohol, glycol, mineral_oil]
        temperature_c: 100
        resistant: [P10, P11, P14, P147, P20, P21, P22, P23, P200, P202, P203]
  - source: {doc: ina-706, at: "p. 38"}
    rows:
      - {media: [steam], resistant: [P11]}
      - {media: [seawater], temperature_c: 100, resistant: [P11]}
      - {media: [salt_solution], temperature_c: 100, acceptable: [P11]}  # some solutions; they are not named
