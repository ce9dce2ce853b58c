# A rating holds up to `percent` and `temperature_c`, where those are given.
# Table 10 prints no temperatures; its rows take table 3's for the like fluid.
resistance:
  - source: {doc: ggb-du, at: "2.5, table 3"}
    rows:
      - media: [hydrochloric_acid, nitric_acid, sulphuric_acid]
        percent: 5
        temperature_c: 20
        not_recommended: [DU, DU-B]
      - {media: [acetic_acid, formic_acid], percent: 5, temperature_c: 20, not_recommended: [DU], acceptable: [DU-B]}
      - {media: [ammonia], percent: 10, temperature_c: 20, acceptable: [DU], not_recommended: [DU-B]}
      - {media: [sodium_hydroxide], percent: 5, temperature_c: 20, acceptable: [DU, DU-B]}
      - media: [acetone, carbon_tetrachloride, paraffin, petrol, kerosene, diesel]
        temperature_c: 20
        resistant: [DU, DU-B]
      - {media: [mineral_oil, hfa, hfd], temperature_c: 70, acceptable: [DU, DU-B]}
      - {media: [hfc], temperature_c: 70, not_recommended: [DU, DU-B]}
      - {media: [water], temperature_c: 20, acceptable: [DU], resistant: [DU-B]}
      - {media: [seawater], temperature_c: 20, not_recommended: [DU], acceptable: [DU-B]}
  - source: {doc: ggb-du, at: "5.8, table 10"}
    rows:
      - {media: [phosphate_ester, polyglycol], not_recommended: [DU, DU-B]}
      - {media: [emulsion], temperature_c: 70, acceptable: [DU, DU-B]}
