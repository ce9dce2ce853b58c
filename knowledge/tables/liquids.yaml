friction_film:
  about: Friction coefficient on a full fluid film
  source: {doc: ggb-du, at: "5.2"}
  columns: [low, high]
  rows: [[0.001, 0.01]]
viscosity:
  about: Dynamic viscosity in cP
  source: {doc: ggb-du, at: "5.4, table 9"}
  columns: [temperature_c, iso_vg_32, iso_vg_46, iso_vg_68, iso_vg_100, iso_vg_150, diesel, petrol, kerosene, water]
  rows:
    - [0, 310, 570, 940, 2110, 3600, 4.6, 0.6, 2.0, 1.79]
    - [10, 146, 247, 395, 780, 1290, 4.0, 0.56, 1.7, 1.30]
    - [20, 77, 121, 190, 335, 540, 3.4, 0.52, 1.5, 1.0]
    - [30, 44, 67, 102, 164, 255, 3.0, 0.48, 1.3, 0.84]
    - [40, 27, 40, 59, 89, 134, 2.6, 0.44, 1.1, 0.69]
    - [50, 18, 25, 37, 52, 77, 2.3, 0.40, 0.95, 0.55]
    - [60, 13, 17, 24, 33, 48, 2.0, 0.36, 0.85, 0.48]
    - [70, 9.3, 12, 17, 22, 31, 1.7, 0.33, 0.75, 0.41]
    - [80, 7.0, 9.0, 12, 15, 21, 1.4, 0.31, 0.65, 0.34]
    - [90, 5.5, 6.9, 9.3, 11.3, 15, 1.1, null, 0.60, 0.32]
    - [100, 4.4, 5.4, 7.2, 8.6, 11, 0.95, null, 0.55, 0.28]
    - [110, 3.6, 4.4, 5.8, 6.7, 8.8, null, null, null, null]
    - [120, 3.0, 3.6, 4.7, 5.3, 7.0, null, null, null, null]
    - [130, 2.5, 3.0, 3.9, 4.3, 5.6, null, null, null, null]
    - [140, 2.2, 2.6, 3.3, 3.6, 4.6, null, null, null, null]
oil_grades:
  about: Kinematic viscosity of the ISO VG grades in mm²/s, at a viscosity index of 95
  source: {doc: astm-d341, at: D2270}
  columns: [grade, at_40_c, at_100_c]
  words: [grade]
  rows:
    - [iso_vg_10, 10, 2.64]
    - [iso_vg_15, 15, 3.38]
    - [iso_vg_22, 22, 4.25]
    - [iso_vg_32, 32, 5.29]
    - [iso_vg_46, 46, 6.65]
    - [iso_vg_68, 68, 8.53]
    - [iso_vg_100, 100, 11.07]
    - [iso_vg_150, 150, 14.55]
    - [iso_vg_220, 220, 18.75]
    - [iso_vg_320, 320, 23.96]
    - [iso_vg_460, 460, 30.35]
    - [iso_vg_680, 680, 39.06]
