name: GGB
order: 2
publications:
  ggb-du:
    short: GGB DU 2016
    title: GGB DU handbook (German, 2016)
  ggb-du-page:
    short: GGB product page DU
    title: GGB's product page for DU, at ggbearings.com
formulas:
  bush_pressure: {doc: ggb-du, at: "3.2, formula 3.2.1"}
  ring_pressure: {doc: ggb-du, at: "3.2, formula 3.2.2"}
  turning_speed: {doc: ggb-du, at: "3.4, formula 3.4.1"}
  equivalent_speed: {doc: ggb-du, at: "3.4"}
  pv_value: {doc: ggb-du, at: "3.5, formula 3.5.1"}
successors:
  source: {doc: ggb-du-page, at: "DP4-B"}
  say:
    en: >-
      In place of DU, GGB names DP4 or DP11 dry, DP4 or DP31 in oil, DP4 or DX in grease, and DP4-B in water. They are
      not rated here, and a swap needs a check: DP4-B takes a dry pv of only 1.0, against 1.8.
    de: >-
      Anstelle von DU nennt GGB trocken DP4 oder DP11, in Öl DP4 oder DP31, in Fett DP4 oder DX und in Wasser DP4-B. Sie
      sind hier nicht bewertet, und ein Tausch ist zu prüfen: DP4-B verträgt trocken nur pv = 1,0 statt 1,8.
labels:
  du_flange_pressure: {en: "Specific load on the flange", de: "Spezifische Last am Bund"}
  high_load_factor: {en: "High-load factor", de: "Hochlastfaktor"}
  large_size_factor: {en: "Size factor", de: "Größenfaktor"}
  corrected_pu: {en: "Corrected pU", de: "Korrigierter pU-Wert"}
  du_life: {en: "Wear life", de: "Verschleißlebensdauer"}
  du_strip_life: {en: "Wear life", de: "Verschleißlebensdauer"}
  reduced_life: {en: "Life after sizing and roughness", de: "Lebensdauer nach Kalibrieren und Rautiefe"}
  fatigue_life: {en: "Fatigue life", de: "Ermüdungslebensdauer"}
  a_t: {en: "temperature and condition", de: "Temperatur und Betriebsart"}
  a_m: {en: "shaft material", de: "Wellenwerkstoff"}
  a_l: {en: "hours taken off", de: "Stundenabzug"}
  a_b: {en: "size", de: "Lagergröße"}
  a_c: {en: "sizing", de: "Kalibrieren"}
  a_r: {en: "roughness, borrowed from P1", de: "Rautiefe, von P1 übernommen"}
  runs_dry:
    en: "runs dry; grease is not normally recommended, and must be renewed regularly"
    de: "läuft trocken; Fett wird normalerweise nicht empfohlen und muss regelmäßig erneuert werden"
