# Single figures that serve every maker. Rules read them, and those in the makers' folders, as figure.NAME.
rz_best_min_um: {value: 0.8, unit: µm, about: Smoothest recommended mating surface, source: {doc: ks-2019, at: "8.2"}}
rz_accepted_um: {value: 3, unit: µm, about: Roughest surface that needs no caution, source: {doc: ina-706, at: "p. 21"}}
rz_cast_um: {value: 2, unit: µm, about: Roughest cast-iron shaft, source: {doc: ks-2019, at: "8.2"}}
du_ra_cast_um: {value: 0.3, unit: µm, about: Roughest cast-iron shaft for DU, source: {doc: ggb-du, at: "3.6, table 7"}}
du_ra_film_um: {value: 0.2, unit: µm, about: Roughest surface for a fluid film, source: {doc: ggb-du, at: "5.6"}}
du_ra_extreme_um:
  value: 0.05
  unit: µm
  about: Roughest surface at the highest lubricated duty
  source: {doc: ggb-du, at: "5.6"}
film_constant:
  value: 7.5
  unit: ""
  about: Constant of the film criterion
  source: {doc: ggb-du, at: "5.2, formula 5.2.1"}
film_warming_k:
  value: 25
  unit: K
  about: How much warmer than its surroundings a lubricant may run
  source: {doc: ggb-du, at: "5.4"}
cavitation_m_s: {value: 3, unit: m/s, about: Speed above which a film erodes PTFE, source: {doc: ks-2019, at: "5.1.1"}}
stroke_ratio: {value: 2.5, unit: "", about: Longest stroke over width for P1, source: {doc: ina-706, at: "p. 16"}}
ph_caution_min: {value: 5, unit: "", about: Lowest pH in the older edition, source: {doc: ina-706, at: "p. 38"}}
ph_caution_max: {value: 9, unit: "", about: Highest pH in the older edition, source: {doc: ina-706, at: "p. 38"}}
swelling_above_c:
  value: 100
  unit: °C
  about: Temperature above which P1 may swell
  source: {doc: ks-2019, at: "ch. 7"}
friction_rises_above_c:
  value: 100
  unit: °C
  about: Temperature above which P1 friction rises
  source: {doc: ks-2019, at: "4.1.4"}
room_c: {value: 20, unit: °C, about: Room temperature, source: {doc: ks-2019, at: "4.1.4, table 2"}}
room_max_c:
  value: 25
  unit: °C
  about: "Up to where a rating at 20 °C is taken to hold: the temperature of DU's examples"
  source: {doc: ggb-du, at: "3.9"}
misalignment_max_mm:
  value: 0.02
  unit: mm
  about: Greatest misalignment over the width
  source: {doc: ks-2019, at: "8.2"}
hot_clearance_loss_mm:
  value: 0.008
  unit: mm
  about: Clearance lost per 100 K
  source: {doc: ks-2019, at: "8.3, table 35"}
plating_free_mm:
  value: 0.005
  unit: mm
  about: Thickest plating that needs no larger housing
  source: {doc: ggb-du, at: "7.2"}
housing_rz_um: {value: 10, unit: µm, about: Roughness of the housing bore, source: {doc: ks-2019, at: "8.1"}}
back_rz_um: {value: 6, unit: µm, about: Roughness of the bush's back, source: {doc: ina-706, at: "p. 34"}}
smoothing: {value: 0.8, unit: "", about: Share of roughness lost on pressing in, source: {doc: ina-706, at: "p. 33"}}
lining_mm: {value: 0.3, unit: mm, about: Wall that is not backing, source: {doc: ina-706, at: "p. 33"}}
housing_ratio_min:
  value: 1.5
  unit: ""
  about: Thinnest usual housing as outside over bore diameter
  source: {doc: ks-2019, at: "ch. 9"}
housing_ratio_max: {value: 2, unit: "", about: Thickest usual housing, source: {doc: ks-2019, at: "ch. 9"}}
ring_from_mm:
  value: 55
  unit: mm
  about: Outside diameter from which an auxiliary ring is used
  source: {doc: ks-2019, at: "ch. 9"}
tape_above_mm:
  value: 180
  unit: mm
  about: Outside diameter above which Permaglide is checked by tape
  source: {doc: ks-2019, at: "11.1"}
head_recess_mm:
  value: 0.25
  unit: mm
  about: Depth of a pin or screw head below the sliding face
  source: {doc: ks-2019, at: "8.1"}
machining_allowance_mm:
  value: 0.15
  unit: mm
  about: "Allowance of P21, P22 and P202"
  source: {doc: ks-2019, at: "11.2"}
cut_depth_mm: {value: 0.1, unit: mm, about: Deepest cut, source: {doc: ks-2019, at: "11.2"}}
cut_feed_mm: {value: 0.05, unit: mm, about: Feed per revolution, source: {doc: ks-2019, at: "11.2"}}
cut_speed_min: {value: 100, unit: m/min, about: Lowest cutting speed, source: {doc: ks-2019, at: "11.2"}}
cut_speed_max: {value: 150, unit: m/min, about: Highest cutting speed, source: {doc: ks-2019, at: "11.2"}}
film_chart_mpa:
  value: 10
  unit: MPa
  about: Greatest specific load on GGB's lubrication chart
  source: {doc: ggb-du, at: "5.4, fig. 21"}
run_in_wear_mm: {value: 0.03, unit: mm, about: Greatest wear of P1 in running-in, source: {doc: ks-2019, at: "4.1.3"}}
p1_worn_mm: {value: 0.05, unit: mm, about: Wear limit of P1, source: {doc: ks-2019, at: "4.1.3"}}
p2_lining_mm: {value: 0.08, unit: mm, about: Thinnest lining of P2, source: {doc: ks-2019, at: "4.2.1"}}
worn_bronze_percent:
  value: 70
  unit: "%"
  about: Bronze showing on DU at the end of its life
  source: {doc: ggb-du, at: "2.3"}
oil_viscosity_index: {value: 95, unit: "", about: Of the oils in table oil_grades, source: {doc: astm-d341, at: D2270}}
oil_density: {value: 0.88, unit: kg/l, about: Of a usual mineral oil, source: {doc: advisor, at: docs/methods.md}}
water_boils_c:
  value: 100
  unit: °C
  about: Last temperature with a credit for water
  source: {doc: ggb-du, at: "3.6, table 6"}
oil_credit_max_c: {value: 150, unit: °C, about: The same for a lubricant, source: {doc: ggb-du, at: "3.6, table 6"}}
acid_ph: {value: 2, unit: "", about: Assumed of an unlisted acid, source: {doc: advisor, at: docs/methods.md}}
lye_ph: {value: 13, unit: "", about: Assumed of an unlisted lye, source: {doc: advisor, at: docs/methods.md}}
