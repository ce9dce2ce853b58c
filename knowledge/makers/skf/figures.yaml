skf_travelling_swing_deg:
  value: 180
  unit: "°"
  about: "Least swing with the credit for a turning bush, as in SKF's example"
  source: {doc: skf-11004, at: "p. 14"}
skf_ptfe_ra_um: {value: 0.4, unit: µm, about: "Roughest surface for PTFE", source: {doc: skf-11004, at: "p. 15"}}
skf_pom_ra_um: {value: 0.8, unit: µm, about: "Roughest surface for POM", source: {doc: skf-11004, at: "p. 15"}}
skf_ptfe_rz_um: {value: 3, unit: µm, about: "The same for PTFE, as Rz", source: {doc: skf-11004, at: "p. 15"}}
skf_pom_rz_um: {value: 6, unit: µm, about: "The same for POM, as Rz", source: {doc: skf-11004, at: "p. 15"}}
skf_lithium_max_c:
  value: 80
  unit: °C
  about: "Highest temperature for lithium grease"
  source: {doc: skf-11004, at: "p. 25"}
