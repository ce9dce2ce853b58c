# The options of each choice: [English label, German label, further spellings that are understood].
form:
  bush: [bush, Buchse, bushing, plain bush, sleeve]
  flanged_bush: [flanged bush, Bundbuchse, flanged bushing, flange bush]
  thrust_washer: [thrust washer, Anlaufscheibe, washer]
  flanged_washer: [flanged washer, Bundscheibe]
  strip: [strip, Streifen, slide, Gleitstreifen]
load_kind:
  steady: [steady, gleichbleibend, constant, static, konstant, statisch, ruhend]
  pulsating: [pulsating, schwellend, dynamic, dynamisch, pulsierend]
rotating_part:
  shaft: [shaft, Welle, Punktlast]
  bush: [bush, Buchse, housing, Gehäuse, Umfangslast]
motion:
  rotating: [rotating, drehend, rotary, rotation, rotierend, Drehbewegung]
  oscillating: [oscillating, schwenkend, swinging, oscillation, oszillierend, Schwenkbewegung]
  linear: [linear, linear, sliding, reciprocating, Linearbewegung]
  static: [at rest, ruhend, statisch, none, keine]
duty:
  continuous: [continuous, Dauerbetrieb]
  intermittent: [intermittent, Aussetzbetrieb, aussetzend]
lubrication:
  dry:
    [dry, trocken, none, keine, Trockenlauf, "no", nein, ohne, "false", ungeschmiert, ungefettet, unlubricated,
     ungreased, not greased, not lubricated, non-lubricated, no grease, no lubrication, nicht geschmiert,
     ohne Schmierung, dry running]
  grease_once: [greased once, einmal gefettet, grease, greased, Fett, gefettet, Erstschmierung, Einmalschmierung]
  grease_regular: [regreased regularly, regelmäßig nachgefettet, regreased, Nachschmierung, nachgeschmiert]
  oil: [oil, Öl, oiled, geölt, Ölschmierung]
  process_fluid: [runs in the medium, läuft im Medium, Mediumschmierung]
  wet_dry: [wet and dry in turn, abwechselnd nass und trocken, nass trocken, Wechselbetrieb]
grease_thickener:
  lithium: [lithium soap, Lithiumseife, lithium complex]
  barium: [barium soap, Bariumseife]
  aluminium: [aluminium soap, Aluminiumseife, aluminum]
  calcium: [calcium soap, Calciumseife, Kalzium]
  sodium: [sodium soap, Natriumseife, Natrium]
  polyurea: [polyurea, Polyharnstoff]
  bentonite: [bentonite, Bentonit, clay]
  ptfe: [PTFE, PTFE]
  other: [another thickener, anderer Verdicker]
grease_additives:
  mos2: [MoS₂, MoS₂, molybdenum disulphide, molybdenum disulfide, moly, Molybdändisulfid]
  zns: [zinc sulphide, Zinksulfid, zinc sulfide]
  graphite: [graphite, Graphit, Grafit]
  ep: [EP additives, EP-Zusätze]
  ptfe: [PTFE, PTFE]
shaft_material:
  steel:
    [steel, Stahl, carbon steel, mild steel, unlegierter Stahl, unhardened steel, unhardened, ungehärteter Stahl,
     ungehärtet]
  alloy_steel: [alloy steel, legierter Stahl]
  hardened_steel:
    [hardened steel, gehärteter Stahl, case hardened steel, case hardened, einsatzgehärteter Stahl, hardened, gehärtet,
     einsatzgehärtet, induktionsgehärtet]
  nitrided_steel: [nitrided steel, nitrierter Stahl, nitrided, nitriert]
  stainless_steel: [stainless steel, rostfreier Stahl, stainless, Edelstahl, Niro, korrosionsarmer Stahl]
  sprayed_stainless: [sprayed stainless steel, aufgespritzter rostfreier Stahl]
  cast_iron: [grey cast iron, Grauguss, gray cast iron, Gusseisen]
  ductile_iron: [ductile iron, Sphäroguss, GGG, nodular iron]
  hard_chrome: [hard-chromed steel, hartverchromter Stahl, hard chromed, hard chromium, Hartchrom, hartverchromt]
  zinc_plated: [zinc-plated steel, verzinkter Stahl, galvanised, galvanized, verzinkt]
  phosphated: [phosphated steel, phosphatierter Stahl, phosphatiert]
  nickel: [nickel, Nickel, nickel plated, vernickelt]
  cadmium_plated: [cadmium-plated steel, cadmierter Stahl, cadmium]
  lead_plated: [lead-plated steel, verbleiter Stahl]
  tin_nickel: [tin-nickel plating, Zinn-Nickel-Schicht]
  titanium_nitride: [titanium nitride, Titannitrid]
  tungsten_carbide: [flame-sprayed tungsten carbide, flammgespritztes Wolframkarbid, Wolframkarbid]
  aluminium: [aluminium, Aluminium, aluminum, alu]
  anodised_aluminium:
    [anodised aluminium, eloxiertes Aluminium, anodized aluminium, anodized aluminum, anodised, anodized, eloxiert]
  hard_anodised_aluminium:
    [hard-anodised aluminium, harteloxiertes Aluminium, hard anodized aluminium, hard anodized aluminum, hard anodised,
     hard anodized, harteloxiert]
  copper_alloy: [copper alloy, Kupferlegierung, bronze, brass, Messing, copper]
  other: [another material, anderer Werkstoff]
shaft_finish:
  ground: [ground, geschliffen]
  drawn: [drawn, gezogen]
  polished: [polished, poliert]
  turned: [turned, gedreht, fine turned, feingedreht]
  rolled: [turned and rolled, gedreht und rolliert, rolliert]
housing_material:
  steel: [steel, Stahl]
  stainless_steel: [stainless steel, rostfreier Stahl, stainless, Edelstahl, Niro]
  cast_steel: [cast steel, Stahlguss]
  cast_iron: [grey cast iron, Grauguss, gray cast iron, Gusseisen]
  ductile_iron: [ductile iron, Sphäroguss, GGG, nodular iron]
  aluminium: [aluminium, Aluminium, aluminum, alu]
  bronze: [bronze or copper alloy, Bronze oder Kupferlegierung, copper alloy, brass, Messing]
  zinc: [zinc alloy, Zinklegierung, Zink, Zinkdruckguss]
  plastic: [plastic, Kunststoff, non-metallic]
  other: [another material, anderer Werkstoff]
heat_dissipation:
  normal: [normal, normal]
  poor: [poor, schlecht]
  very_poor: [very poor, sehr schlecht]
face:
  radial: [bore, Bohrung]
  axial: [thrust face, Axialfläche]
  flat: [slide, Gleitfläche]
maker:
  ks: [KS Permaglide, KS Permaglide, Permaglide, Kolbenschmidt, Motorservice]
  ggb: [GGB, GGB, Glacier]
  schaeffler: [Schaeffler, Schaeffler]
  skf: [SKF, SKF]
kind:
  dry: ["smooth, runs dry", "glatt, läuft trocken", trocken, PTFE]
  greased: ["with pockets, greased", "mit Taschen, gefettet", gefettet, POM]
