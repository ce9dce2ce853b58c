iso_286:
  about: Tolerance grades, and the deviation nearest the bore or shaft's nominal size, in µm
  source: {doc: iso-286, at: "part 1, tables 1 to 5"}
  also: [{doc: ina-706, at: "p. 6, ISO tolerances"}]
  # e to h: upper deviation of the shaft; E to H holes mirror them. J7 to N7: upper deviation of the hole.
  columns: [up_to_mm, IT5, IT6, IT7, IT8, IT9, IT10, IT11, e, f, g, h, J7, K7, M7, N7]
  rows:
    - [3, 4, 6, 10, 14, 25, 40, 60, -14, -6, -2, 0, 4, 0, -2, -4]
    - [6, 5, 8, 12, 18, 30, 48, 75, -20, -10, -4, 0, 6, 3, 0, -4]
    - [10, 6, 9, 15, 22, 36, 58, 90, -25, -13, -5, 0, 8, 5, 0, -4]
    - [18, 8, 11, 18, 27, 43, 70, 110, -32, -16, -6, 0, 10, 6, 0, -5]
    - [30, 9, 13, 21, 33, 52, 84, 130, -40, -20, -7, 0, 12, 6, 0, -7]
    - [50, 11, 16, 25, 39, 62, 100, 160, -50, -25, -9, 0, 14, 7, 0, -8]
    - [80, 13, 19, 30, 46, 74, 120, 190, -60, -30, -10, 0, 18, 9, 0, -9]
    - [120, 15, 22, 35, 54, 87, 140, 220, -72, -36, -12, 0, 22, 10, 0, -10]
    - [180, 18, 25, 40, 63, 100, 160, 250, -85, -43, -14, 0, 26, 12, 0, -12]
    - [250, 20, 29, 46, 72, 115, 185, 290, -100, -50, -15, 0, 30, 13, 0, -14]
    - [315, 23, 32, 52, 81, 130, 210, 320, -110, -56, -17, 0, 36, 16, 0, -14]
outside_deviations:
  about: Deviations of the outside diameter (test A)
  source: {doc: ks-2019, at: "8.3, table 29"}
  also: [{doc: ks-si-1423, at: "table 2"}, {doc: ina-706, at: "p. 25, table 8"}]
  columns: [up_to_mm, steel_upper, steel_lower, bronze_upper, bronze_lower]
  rows:
    - [10, 0.055, 0.025, 0.075, 0.045]
    - [18, 0.065, 0.030, 0.080, 0.050]
    - [30, 0.075, 0.035, 0.095, 0.055]
    - [50, 0.085, 0.045, 0.110, 0.065]
    - [80, 0.100, 0.055, 0.125, 0.075]
    - [120, 0.120, 0.070, 0.140, 0.090]
    - [180, 0.170, 0.100, 0.190, 0.120]
    - [250, 0.210, 0.130, 0.230, 0.150]
    - [305, 0.260, 0.170, 0.280, 0.190]
hot_housings:
  about: How much smaller housing bore and shaft are made per 100 K, in per cent. Only GGB lists zinc
  source: {doc: ggb-du, at: "6.1, table 11"}
  also: [{doc: ks-2019, at: "8.3, table 35"}, {doc: ks-si-1423, at: "table 7"}, {doc: ina-706, at: "p. 27, table 13"}]
  columns: [material, percent]
  words: [material]
  rows: [[aluminium, 0.1], [bronze, 0.05], [zinc, 0.15]]
