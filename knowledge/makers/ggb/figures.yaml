du_ra_dry_um: {value: 0.4, unit: µm, about: Roughest surface for DU's factors, source: {doc: ggb-du, at: "5.6"}}
du_rz_dry_um: {value: 2, unit: µm, about: The same as Rz, source: {doc: ina-706, at: "p. 6, surface roughness"}}
du_reliable_life_h: {value: 4000, unit: h, about: Longest reliable DU life, source: {doc: ggb-du, at: "3.8"}}
du_groove_mpa:
  value: 35
  unit: MPa
  about: Load above which washers want debris grooves
  source: {doc: ggb-du, at: "6.5"}
du_light_load_mpa:
  value: 0.1
  unit: MPa
  about: Load below which a freer fit is offered
  source: {doc: ggb-du, at: "ch. 6"}
du_free_running_mm:
  value: 0.025
  unit: mm
  about: Shaft reduction for free running
  source: {doc: ggb-du, at: "ch. 6"}
du_flow_percent: {value: 0.1, unit: "%", about: Shaft reduction for lubricant flow, source: {doc: ggb-du, at: "5.5"}}
du_width_ratio:
  value: 2
  unit: ""
  about: Width over bore beyond which DU is overloaded
  source: {doc: ggb-du, at: "3.7"}
du_flange_area:
  value: 0.04
  unit: ""
  about: Share of a flange that bears
  source: {doc: ggb-du, at: "3.2, formula 3.2.3"}
du_size_reference_mm:
  value: 25
  unit: mm
  about: Size factor above 50 mm (fitted to the examples)
  source: {doc: advisor, at: "docs/methods.md"}
du_size_exponent: {value: 0.36, unit: "", about: Its exponent, source: {doc: advisor, at: "docs/methods.md"}}
du_strip_constant:
  value: 420
  unit: ""
  about: Constant of the strip life
  source: {doc: ggb-du, at: "3.8, formula 3.8.15"}
du_tape_above_mm:
  value: 120
  unit: mm
  about: Bore above which DU is checked by tape
  source: {doc: ggb-du, at: "9.1"}
du_tight_from_mm:
  value: 10
  unit: mm
  about: Smallest bore with a tabled tight fit
  source: {doc: ggb-du, at: "6.2, table 13"}
du_worn_mm: {value: 0.06, unit: mm, about: Wear of DU at the end of its life, source: {doc: ggb-du, at: "2.3"}}
