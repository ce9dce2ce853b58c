# The options of each choice: [label, further spellings]. The label is understood in every language.
form:
  bush: [bush, bushing, plain bush, sleeve]
  flanged_bush: [flanged bush, flanged bushing, flange bush]
  thrust_washer: [thrust washer, washer]
  flanged_washer: [flanged washer]
  strip: [strip, slide, Gleitstreifen]
construction:
  metal_polymer: [metal-polymer]
  fabric: [PTFE fabric]
  filament_wound: [filament-wound]
  wrapped_bronze: [wrapped bronze]
  solid_bronze: [solid bronze]
  sintered: [sintered]
  graphite_plugged: [graphite-plugged]
  plastic: [solid plastic]
load_kind:
  steady: [steady, constant, static, konstant, statisch, ruhend]
  pulsating: [pulsating, dynamic, dynamisch, pulsierend]
  alternating: [alternating, reversing, Wechsellast, wechselnd]
layout:
  single: [one bush, single bush]
  clevis: [eye in a fork, clevis pin, fork, Gabel, Gabelkopf, Gabelgelenk]
  cantilever: [bush on a stub pin, stub pin, stub, Kragbolzen, Steckbolzen]
  two_pins: [lid on two pins, two pins, two hinges, zwei Bolzen, zwei Scharniere]
  two_bushes: [two bushes on one shaft, two bushes, one shaft, zwei Buchsen]
  carriage: [sliding carriage, Schlitten]
rotating_part:
  shaft: [shaft, Punktlast]
  bush: [bush, housing, Gehäuse, Umfangslast]
motion:
  rotating: [rotating, rotary, rotation, rotierend, Drehbewegung]
  oscillating: [oscillating, swinging, oscillation, oszillierend, Schwenkbewegung]
  linear: [linear, sliding, reciprocating, Linearbewegung]
  static: [at rest, statisch, none, keine]
duty:
  continuous: [continuous]
  intermittent: [intermittent, aussetzend]
lubrication:
  dry:
    [dry, none, keine, Trockenlauf, "no", nein, ohne, "false", ungeschmiert, ungefettet, unlubricated, ungreased,
     not greased, not lubricated, non-lubricated, no grease, no lubrication, nicht geschmiert, ohne Schmierung,
     dry running]
  grease_once: [greased once, grease, greased, Fett, gefettet, Erstschmierung, Einmalschmierung]
  grease_regular: [regreased regularly, regreased, Nachschmierung, nachgeschmiert]
  oil: [oil, oiled, geölt, Ölschmierung]
  process_fluid: [runs in the medium, Mediumschmierung]
  wet_dry: [wet and dry in turn, nass trocken, Wechselbetrieb]
grease_thickener:
  lithium: [lithium soap, lithium complex]
  barium: [barium soap]
  aluminium: [aluminium soap, aluminum]
  calcium: [calcium soap, Kalzium]
  sodium: [sodium soap, Natrium]
  polyurea: [polyurea]
  bentonite: [bentonite, clay]
  ptfe: [PTFE]
  other: [another thickener]
grease_additives:
  mos2: [MoS₂, molybdenum disulphide, molybdenum disulfide, moly, Molybdändisulfid]
  zns: [zinc sulphide, zinc sulfide]
  graphite: [graphite, Grafit]
  ep: [EP additives]
  ptfe: [PTFE]
shaft_material:
  steel:
    [steel, carbon steel, mild steel, unlegierter Stahl, unhardened steel, unhardened, ungehärteter Stahl, ungehärtet]
  alloy_steel: [alloy steel]
  hardened_steel:
    [hardened steel, case hardened steel, case hardened, einsatzgehärteter Stahl, hardened, gehärtet, einsatzgehärtet,
     induktionsgehärtet]
  nitrided_steel: [nitrided steel, nitrided, nitriert]
  stainless_steel: [stainless steel, stainless, Edelstahl, Niro, korrosionsarmer Stahl]
  sprayed_stainless: [sprayed stainless steel]
  cast_iron: [grey cast iron, gray cast iron, Gusseisen]
  ductile_iron: [ductile iron, GGG, nodular iron]
  hard_chrome: [hard-chromed steel, hard chromed, hard chromium, Hartchrom, hartverchromt]
  zinc_plated: [zinc-plated steel, galvanised, galvanized, verzinkt]
  phosphated: [phosphated steel, phosphatiert]
  nickel: [nickel, nickel plated, vernickelt]
  cadmium_plated: [cadmium-plated steel, cadmium]
  lead_plated: [lead-plated steel]
  tin_nickel: [tin-nickel plating]
  titanium_nitride: [titanium nitride]
  tungsten_carbide: [flame-sprayed tungsten carbide, Wolframkarbid]
  aluminium: [aluminium, aluminum, alu]
  anodised_aluminium: [anodised aluminium, anodized aluminium, anodized aluminum, anodised, anodized, eloxiert]
  hard_anodised_aluminium:
    [hard-anodised aluminium, hard anodized aluminium, hard anodized aluminum, hard anodised, hard anodized,
     harteloxiert]
  copper_alloy: [copper alloy, bronze, brass, Messing, copper]
  titanium: [titanium]
  other: [another material]
shaft_finish:
  ground: [ground]
  drawn: [drawn]
  polished: [polished]
  turned: [turned, fine turned, feingedreht]
  rolled: [turned and rolled, rolliert]
housing_material:
  steel: [steel]
  stainless_steel: [stainless steel, stainless, Edelstahl, Niro]
  cast_steel: [cast steel]
  cast_iron: [grey cast iron, gray cast iron, Gusseisen]
  ductile_iron: [ductile iron, GGG, nodular iron]
  aluminium: [aluminium, aluminum, alu]
  bronze: [bronze or copper alloy, copper alloy, brass, Messing]
  zinc: [zinc alloy, Zink, Zinkdruckguss]
  plastic: [plastic, non-metallic]
  other: [another material]
heat_dissipation:
  normal: [normal]
  poor: [poor]
  very_poor: [very poor]
face:
  radial: [bore]
  axial: [thrust face]
  flat: [slide]
maker:
  ks: [KS Permaglide, Permaglide, Kolbenschmidt, Motorservice]
  ggb: [GGB, Glacier]
  schaeffler: [Schaeffler]
  skf: [SKF]
kind:
  dry: ["smooth, runs dry", trocken, PTFE]
  greased: ["with pockets, greased", gefettet, POM]
