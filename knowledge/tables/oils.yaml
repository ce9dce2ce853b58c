oil_grades:
  about: Kinematic viscosity of the ISO VG grades in mm²/s, at a viscosity index of 95
  source: {doc: astm-d341, at: D2270}
  columns: [grade, at_40_c, at_100_c]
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
