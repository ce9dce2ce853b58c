life:
  about: Constants of the corrected pU and of the life, by kind of bearing
  source: {doc: ggb-du, at: "3.8, formulas 3.8.5 to 3.8.12"}
  columns: [case, pu_constant, life_constant]
  words: [case]
  rows:
    - [point, 5.25e-5, 615]
    - [circumferential, 5.25e-5, 1230]
    - [flange, 6.5e-4, 410]
    - [washer, 3.34e-5, 410]
temperature:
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
fatigue:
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
size:
  about: a_B as the worked examples read it from figure 13
  source: {doc: ggb-du, at: "3.9"}
  columns: [diameter_mm, factor]
  rows: [[30, 1.0], [38, 0.85], [40, 0.85], [45, 0.81], [50, 0.78]]
shafts:
  about: a_M, a_L and the least coating thickness. Of a printed range, the low end is the factor
  source: {doc: ggb-du, at: "3.6, table 7"}
  columns: [material, factor, high, offset_h, coating_mm, basis]
  words: [material, basis]
  rows:
    - [steel, 1, 1, 200, null, printed]
    - [alloy_steel, 1, 1, 200, null, printed]
    - [hardened_steel, 1, 1, 200, null, printed]
    - [nitrided_steel, 1, 1, 200, null, printed]
    - [stainless_steel, 2, 2, 200, null, printed]
    - [sprayed_stainless, 1, 1, 200, null, printed]
    - [cast_iron, 1, 1, 200, null, printed]
    - [cadmium_plated, 0.2, 0.2, 600, 0.013, printed]
    - [hard_chrome, 2, 2, 600, 0.013, printed]
    - [lead_plated, 1.5, 1.5, 600, 0.013, printed]
    - [nickel, 0.2, 0.2, 600, 0.013, printed]
    - [phosphated, 0.2, 0.2, 300, 0.013, printed]
    - [tin_nickel, 1.2, 1.2, 600, 0.013, printed]
    - [titanium_nitride, 1, 1, 600, 0.013, printed]
    - [tungsten_carbide, 3, 3, 600, 0.013, printed]
    - [zinc_plated, 0.2, 0.2, 600, 0.013, printed]
    - [aluminium, 0.4, 0.4, 200, null, printed]
    - [anodised_aluminium, 0.4, 0.4, 200, null, estimated]  # as plain aluminium
    - [copper_alloy, 0.1, 0.4, 200, null, printed]
    - [hard_anodised_aluminium, 3, 3, 600, 0.025, printed]
sizing:
  about: a_C by how far the bore is widened
  source: {doc: ggb-du, at: "3.6, table 8"}
  columns: [widening_mm, factor]
  rows: [[0, 1], [0.025, 0.8], [0.038, 0.6], [0.050, 0.3]]
