name: GGB
order: 2
publications:
  ggb-du:
    short: GGB DU 2016
    title: GGB DU handbook (German, 2016)
  ggb-du-page:
    short: GGB product page DU
    title: GGB's product page for DU, at ggbearings.com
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
  a_r: {en: "roughness, borrowed from P1", de: "Rautiefe, von P1 entlehnt"}
  runs_dry:
    en: "runs dry; grease is not normally recommended, and must be renewed regularly"
    de: "läuft trocken; Fett wird normalerweise nicht empfohlen und muss regelmäßig erneuert werden"
