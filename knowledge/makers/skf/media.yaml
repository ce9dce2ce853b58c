# SKF rates the layers, at room temperature. `acceptable` marks what only the bronze layer is said to withstand, and for
# POM "most organics", which are not named.
resistance:
  - source: {doc: skf-11004, at: "p. 9"}
    rows:
      - {media: [seawater, salt_solution, sulphuric_acid, steam], temperature_c: 20, acceptable: [SKF-PTFE, SKF-POM]}
      - {media: [oxidising_acid, ammonia], not_recommended: [SKF-PTFE, SKF-POM]}
      - media: [mineral_oil, alcohol, glycol, acetone, petrol, diesel, kerosene, paraffin]
        temperature_c: 20
        acceptable: [SKF-POM]
  - source: {doc: skf-11004, at: "p. 25"}
    rows:
      - {media: [water, kerosene, paraffin], temperature_c: 20, resistant: [SKF-PTFE]}
