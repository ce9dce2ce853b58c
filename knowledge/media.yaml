# `kind_of` hands down everything. `contains` hands down only traits and bad ratings: seawater is water where
# that does harm, but what withstands water need not withstand seawater.
# `ph` is general chemistry at the tabled concentration; it stands in, as an assumption, when no pH is given.
media:
  - id: air
    name: air
    synonyms: [dry air, trockene Luft, none, keines, kein, dry, trocken]
    traits: [gas, harmless]
  - {id: vacuum, name: vacuum, traits: [gas, vacuum]}
  - id: water
    name: water
    synonyms:
      [fresh water, tap water, drinking water, rain, rainwater, cooling water, hot water, H2O, Süßwasser,
       Leitungswasser, Trinkwasser, Regenwasser, Kühlwasser, Heißwasser]
    traits: [water]
    viscosity: water
  - id: potable_water
    name: potable water
    kind_of: water
    viscosity: water
    gives_way: true
  - id: seawater
    name: seawater
    synonyms: [salt water, Meerwasser, Salzwasser]
    contains: water
    traits: [corrosive]
    viscosity: water
  - id: salt_solution
    name: salt solution
    synonyms: [brine, saline, Sole]
    contains: water
    traits: [corrosive]
  - id: steam
    name: steam
    synonyms: [water vapour, water vapor, Dampf]
    contains: water
    traits: [gas, corrosive, hot]
  - id: hydrochloric_acid
    name: hydrochloric acid
    synonyms: [HCl, muriatic acid]
    contains: water
    traits: [corrosive]
    ph: 0
  - {id: nitric_acid, name: nitric acid, synonyms: [HNO3], contains: oxidising_acid, ph: 0}
  - id: sulphuric_acid
    name: sulphuric acid
    synonyms: [sulfuric acid, H2SO4, battery acid]
    contains: water
    traits: [corrosive]
    ph: 0
  - id: oxidising_acid
    name: oxidising acid
    synonyms: [oxidizing acid, chromic acid, Chromsäure]
    contains: water
    traits: [corrosive, attacks_bronze]
    ph: 0
  - id: acetic_acid
    name: acetic acid
    synonyms: [vinegar, Essig]
    contains: water
    traits: [corrosive]
    ph: 2.4
  - {id: formic_acid, name: formic acid, contains: water, traits: [corrosive], ph: 1.9}
  - id: ammonia
    name: ammonia
    synonyms: [NH3, ammonium hydroxide, Salmiakgeist]
    contains: water
    traits: [attacks_bronze]
    ph: 11.9
  - id: sodium_hydroxide
    name: caustic soda
    synonyms: [NaOH, lye, Ätznatron, Natriumhydroxid]
    contains: water
    ph: 14
  - id: hydrogen_sulphide
    name: hydrogen sulphide
    synonyms: [hydrogen sulfide, H2S, sour gas]
    traits: [gas, corrosive, attacks_bronze]
  - id: halogen
    name: halogen gas
    synonyms: [halogens, halides, Halogene, Halogenide]
    traits: [gas, corrosive, attacks_bronze]
  - {id: chlorine, name: chlorine, synonyms: [chlorine gas, Chlorgas, Cl2], kind_of: halogen}
  - {id: acetone, name: acetone, synonyms: [Azeton]}
  - {id: carbon_tetrachloride, name: carbon tetrachloride, synonyms: [CCl4]}
  - id: alcohol
    name: alcohol
    synonyms: [ethanol, methanol, isopropanol, isopropyl alcohol, Spiritus]
  - id: glycol
    name: glycol
    synonyms: [ethylene glycol, propylene glycol, Ethylenglykol, Propylenglykol]
  - {id: paraffin, name: paraffin}
  - {id: petrol, name: petrol, synonyms: [gasoline, Ottokraftstoff], viscosity: petrol}
  - id: kerosene
    name: kerosene
    synonyms: [Petroleum, jet fuel]
    traits: [lubricant]
    viscosity: kerosene
  - id: diesel
    name: diesel
    synonyms: [diesel fuel, diesel oil, Dieselkraftstoff, Dieselöl]
    traits: [lubricant]
    viscosity: diesel
  - id: mineral_oil
    name: mineral oil
    synonyms:
      [oil, mineral, hydraulic oil, engine oil, motor oil, gear oil, turbine oil, Öl, Hydrauliköl, Motoröl, Motorenöl,
       Getriebeöl, Turbinenöl]
    traits: [lubricant, mineral_oil]
  - id: iso_vg_10
    name: ISO VG 10 oil
    synonyms: [VG 10, ISO 10, HLP 10]
    kind_of: mineral_oil
    viscosity: iso_vg_10
    gives_way: true
  - id: iso_vg_15
    name: ISO VG 15 oil
    synonyms: [VG 15, ISO 15, HLP 15]
    kind_of: mineral_oil
    viscosity: iso_vg_15
    gives_way: true
  - id: iso_vg_22
    name: ISO VG 22 oil
    synonyms: [VG 22, ISO 22, HLP 22]
    kind_of: mineral_oil
    viscosity: iso_vg_22
    gives_way: true
  - id: iso_vg_32
    name: ISO VG 32 oil
    synonyms: [VG 32, ISO 32, HLP 32]
    kind_of: mineral_oil
    viscosity: iso_vg_32
  - id: iso_vg_46
    name: ISO VG 46 oil
    synonyms: [VG 46, ISO 46, HLP 46]
    kind_of: mineral_oil
    viscosity: iso_vg_46
  - id: iso_vg_68
    name: ISO VG 68 oil
    synonyms: [VG 68, ISO 68, HLP 68]
    kind_of: mineral_oil
    viscosity: iso_vg_68
  - id: iso_vg_100
    name: ISO VG 100 oil
    synonyms: [VG 100, ISO 100, HLP 100]
    kind_of: mineral_oil
    viscosity: iso_vg_100
  - id: iso_vg_150
    name: ISO VG 150 oil
    synonyms: [VG 150, ISO 150, CLP 150]
    kind_of: mineral_oil
    viscosity: iso_vg_150
  - id: iso_vg_220
    name: ISO VG 220 oil
    synonyms: [VG 220, ISO 220, CLP 220]
    kind_of: mineral_oil
    viscosity: iso_vg_220
    gives_way: true
  - id: iso_vg_320
    name: ISO VG 320 oil
    synonyms: [VG 320, ISO 320, CLP 320]
    kind_of: mineral_oil
    viscosity: iso_vg_320
    gives_way: true
  - id: iso_vg_460
    name: ISO VG 460 oil
    synonyms: [VG 460, ISO 460, CLP 460]
    kind_of: mineral_oil
    viscosity: iso_vg_460
    gives_way: true
  - id: iso_vg_680
    name: ISO VG 680 oil
    synonyms: [VG 680, ISO 680, CLP 680]
    kind_of: mineral_oil
    viscosity: iso_vg_680
    gives_way: true
  - {id: hfa, name: HFA fluid, synonyms: [HFA ISO 46], contains: water}
  - id: hfc
    name: HFC water-glycol
    synonyms: [water glycol, Wasser-Glykol]
    contains: water
  - {id: hfd, name: HFD phosphate ester, traits: [lubricant]}
  - id: phosphate_ester
    name: phosphate-ester oil
    synonyms: [Phosphatester]
    traits: [lubricant]
  - {id: polyglycol, name: polyglycol oil, synonyms: [PAG, Polyglykol], traits: [lubricant]}
  - id: emulsion
    name: water-oil emulsion
    synonyms: [oil in water emulsion, cutting emulsion, Bohremulsion]
    contains: water

# What the typed name itself gives away, whether the medium is listed or not. Patterns are tried on it in lower case.
# They bring bans and cautions only, never a credit.
name_hints:
  watery:
    - water(?![- ]?free|less)|aqueous|emulsion|solution|coolant|brine|slurry|sewage|\bacid|\bsteam|\brain|\bice\b|snow
    - 'wasser(?!frei|stoff)|wässe?rig|waesse?rig|lösung(?!smittel)'
    - 'kühlmittel|kühlschmier|lauge|säure|regen|\beis\b|schnee'
  food:
    - (?<!non-)(?<!non )(drinking|potable)|mineral water|food|beverage|edible|pharma|beer|wine|milk|juice|vinegar|syrup
    - sugar|dough|flour|meat|chocolate|coffee|\btea\b|cheese|yogh?urt|honey|ketchup|mayonnaise|sauce
    - lemonade|\bcola\b|whey|butter|(olive|cooking|sunflower) oil
    - trink|mineralwasser|lebensmittel|getränk|speise|arznei|bier|wein\b|milch|saft\b|essig\b|sirup|zucker|teig\b
    - mehl\b|fleisch|schokolade|kaffee|\btee\b|käse|joghurt|olivenöl|molke|honig
  acid:
    - \bacid(ic|s)?\b(?![- ]free)|säuren?\b|saeuren?\b
  lye:
    - \blye\b|caustic|lauge\b
  hot:
    - \bhot\b|boiling|heiss|kochend|siedend
