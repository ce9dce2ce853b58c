rz_best_max_um: {value: 1.5, unit: µm, about: Roughest surface for the best life, source: {doc: ks-2019, at: "8.2"}}
linear_constant: {value: 0.65, unit: "", about: Constant of f_L, source: {doc: ks-2019, at: "6.1, formula 11"}}
p2_insensitive_c:
  value: 70
  unit: °C
  about: Temperature up to which P2 loses little
  source: {doc: ks-2019, at: "4.2.3"}
custom_from_mm:
  value: 80
  unit: mm
  about: Smallest bush that KS rolls to any diameter
  source: {doc: ks-2019, at: "10.8"}
custom_to_mm: {value: 650, unit: mm, about: Largest such bush, source: {doc: ks-2019, at: "10.8"}}
storage_humidity_percent: {value: 65, unit: "%", about: Highest humidity in store, source: {doc: ina-706, at: "p. 35"}}
p16_min_c: {value: -40, unit: °C, about: Lowest temperature for P16, source: {doc: ina-706, at: "p. 43"}}
p16_max_c: {value: 160, unit: °C, about: Highest temperature for P16, source: {doc: ina-706, at: "p. 43"}}
