schaeffler_linear_constant: {value: 0.65, unit: "", about: "Constant of f_L", source: {doc: tpi-211, at: "p. 15"}}
schaeffler_least_p_mpa:
  value: 1
  unit: MPa
  about: "A lighter load is raised to this"
  source: {doc: hg-1, at: "p. 50"}
schaeffler_hot_loss_mm: {value: 0.008, unit: mm, about: "Clearance lost per 100 K", source: {doc: tpi-211, at: "p. 26"}}
schaeffler_rz_um: {value: 3, unit: µm, about: "Roughest surface for the best life", source: {doc: tpi-211, at: "p. 20"}}
schaeffler_swells_c:
  value: 100
  unit: °C
  about: "Above this, some oils swell E40"
  source: {doc: tpi-211, at: "p. 40"}
