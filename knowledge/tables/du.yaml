du_life:
  about: Constants of the corrected pU and of the life, by kind of bearing
  source: {doc: ggb-du, at: "3.8, formulas 3.8.5 to 3.8.12"}
  columns: [case, pu_constant, life_constant]
  rows:
    - [point, 5.25e-5, 615]
    - [circumferential, 5.25e-5, 1230]
    - [flange, 6.5e-4, 410]
    - [washer, 3.34e-5, 410]
du_temperature:
  about: a_T by temperature and operating condition; null is not permitted
  source: {doc: ggb-du, at: "3.6, table 6"}
  columns: [temperature_c, normal, poor, very_poor, intermittent, water, wet_dry, other_liquid, lubricant]
  rows:
    - [25, 1.0, 0.5, 0.3, 2.0, 2.0, 0.2, 1.5, 3.0]
    - [60, 0.8, 0.4, 0.3, 1.6, 1.5, 0.1, 1.2, 2.5]
    - [100, 0.6, 0.3, 0.2, 1.2, 0.6, null, 0.9, 2.0]
    - [150, 0.4, 0.2, 0.1, 0.8, null, null, 0.6, 1.5]
    - [200, 0.2, 0.1, null, 0.4, null, null, 0.3, null]
    - [280, 0.1, null, null, 0.2, null, null, 0.1, null]
du_fatigue:
  about: Greatest specific load for a number of swings or load cycles
  source: {doc: ggb-du, at: "3.3, table 4"}
  columns: [cycles, swinging_mpa, pulsating_mpa]
  rows:
    - [1000, 140, 60]
    - [2000, 140, 60]
    - [4000, 115, 50]
    - [6000, 95, 46]
    - [8000, 85, 42]
    - [1e4, 80, 40]
    - [1e5, 50, 30]
    - [1e6, 40, 22]
    - [1e7, 30, 15]
    - [1e8, 20, 10]
du_size:
  about: a_B as the worked examples read it from figure 13
  source: {doc: ggb-du, at: "3.9"}
  columns: [diameter_mm, factor]
  rows: [[30, 1.0], [38, 0.85], [40, 0.85], [45, 0.81], [50, 0.78]]
du_sizing:
  about: a_C by how far the bore is widened
  source: {doc: ggb-du, at: "3.6, table 8"}
  columns: [widening_mm, factor]
  rows: [[0, 1], [0.025, 0.8], [0.038, 0.6], [0.050, 0.3]]
du_tight_fit:
  about: Shaft deviations for the least clearance in an H6 housing
  source: {doc: ggb-du, at: "6.2, tables 12 and 13"}
  columns: [bore_up_to_mm, upper_mm, lower_mm]
  rows: [[25, -0.019, -0.029], [50, -0.021, -0.035]]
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
