- doc: ks-2019
  at: "imprint"
  what: "Liability notice, which also says that the parts are not meant for aircraft"
  why: "A term of supply; a duty does not name its industry"
- {doc: ks-2019, at: "ch. 1", what: "The supplier's services and logistics", why: "Marketing"}
- doc: ks-2019
  at: "ch. 2"
  what: "General praise of each material, such as low wear and no welding to metal"
  why: "No figure or condition to test"
- {doc: ks-2019, at: "ch. 3", what: "Symbols and units", why: "Notation only"}
- doc: ks-2019
  at: "ch. 3, fig. 1"
  what: "What acts on a plain bearing"
  why: "Background; the influences that have figures are inputs of a duty"
- {doc: ks-2019, at: "4.1.1", what: "Which P1 materials hold lead", why: "Repeats ch. 2"}
- doc: ks-2019
  at: "4.1.2"
  what: "Layers and porosity of P1"
  why: "Fixed by the maker; no design choice depends on them"
- doc: ks-2019
  at: "4.1.3, fig. 3 to 9"
  what: "Wear and friction curves, and pictures of the lining as it wears"
  why: "The images are lost; the wear stages come from the text"
- doc: ks-2019
  at: "4.1.4, fig. 10"
  what: "Limit curve of P1 for load against speed"
  why: "The image is lost; the printed p, v and pv limits stand in"
- {doc: ks-2019, at: "4.1.4, table 1", what: "Speeds that go with 56 and 28 MPa", why: "They follow from the pv limit"}
- {doc: ks-2019, at: "4.1.4", what: "Slightly lower friction up to 100 °C", why: "No figure is given"}
- doc: ks-2019
  at: "4.1.4, fig. 11"
  what: "Shear strength of PTFE against temperature"
  why: "The image is lost, and no formula uses it"
- doc: ks-2019
  at: "4.1.4"
  what: "P1 may slide faster in linear motion"
  why: "No figure is given, so the limit for rotation applies"
- doc: ks-2019
  at: "4.1.4"
  what: "The maker's offer to calculate hydrodynamic bearings, repeated in later chapters"
  why: "No method is printed; GGB's film criterion stands in"
- doc: ks-2019
  at: "4.2.1"
  what: "Bronze layer and porosity of P2"
  why: "Fixed by the maker; only the lining's thickness is used"
- doc: ks-2019
  at: "4.2.2"
  what: "Friction of 0.02 to 0.15 as P2 runs in"
  why: "Catalogue 706's wider range of 0.02 to 0.2 is shown, which is safer for sizing a drive"
- doc: ks-2019
  at: "4.2.2, fig. 13"
  what: "Wear curve of P2 and the timing of regreasing"
  why: "The image is lost, and the text gives no interval"
- doc: ks-2019
  at: "4.2.3, fig. 14"
  what: "Limit curves of P2 for load against speed"
  why: "The image is lost; the printed p, v and pv limits stand in"
- {doc: ks-2019, at: "4.2.3, table 3", what: "Speeds that go with 70 and 35 MPa", why: "They follow from the pv limit"}
- doc: ks-2019
  at: "ch. 5"
  what: "Flowchart for choosing a material"
  why: "The image is lost; the selection is rebuilt from the text"
- {doc: ks-2019, at: "5.1, 5.2", what: "How the materials and parts are made", why: "Manufacturing process"}
- doc: ks-2019
  at: "5.1, 5.2"
  what: "Layer thicknesses, compositions, and grade and hardness of the backing"
  why: "Only the lead content and the backing metal affect a choice"
- doc: ks-2019
  at: "5.1.1, table 9"
  what: "A dynamic load of 140 MPa for P11, with no speed"
  why: "The next row ties it to creeping speed, and ch. 2 gives 56 MPa"
- doc: ks-2019
  at: "5.1.2"
  what: "P147 passes the salt spray test of DIN 50021"
  why: "No duration is given; P147 counts as corrosion-resistant"
- doc: ks-2019
  at: "5.2.2"
  what: "The P200 family copes well when lubricant runs short"
  why: "No figure is given, and 4.2.3 still requires lubrication"
- doc: ks-2019
  at: "6.1, fig. 23"
  what: "Sketch of the swing angle"
  why: "The image is lost; formula 8 fixes the swing as end to end, with out-and-back cycles"
- doc: ks-2019
  at: "6.1, fig. 24 to 31"
  what: "Charts of the life factors for load, temperature, speed and roughness"
  why: "The images are lost; estimated curves stand in, and a user can enter the true values"
- doc: ks-2019
  at: "6.1, fig. 33"
  what: "Sketch of the longest stroke"
  why: "The image is lost; the limit comes from Catalogue 706"
- doc: ks-2019
  at: "ch. 7, fig. 34 to 38"
  what: "Pictures of damaged bearings"
  why: "The images are lost; the diagnosis uses the text"
- doc: ks-2019
  at: "8.1"
  what: "Friction alone sometimes keeps a washer from turning"
  why: "It does not say when, so a pin or screw is advised"
- doc: ks-2019
  at: "8.1"
  what: "Laser welding, and what to ask an adhesive supplier"
  why: "Joining process; the lining's temperature limit is encoded"
- doc: ks-2019
  at: "8.1, 8.2, fig. 39 to 46"
  what: "Drawings of seats, seals, grinding direction and edge relief"
  why: "The images are lost; the advice comes from the text"
- {doc: ks-2019, at: "8.2", what: "Bushes in a row may be given equal widths", why: "A duty describes one bearing"}
- doc: ks-2019
  at: "8.3, table 31"
  what: "Roughness of the bush's own surfaces"
  why: "Fixed by the maker; the press-in formula takes Catalogue 706's value for the back"
- doc: ks-2019
  at: "8.3, table 34"
  what: "Clearance for each size"
  why: "Calculated from the tolerances instead, so that other tolerances work too"
- doc: ks-2019
  at: "ch. 9, fig. 50 to 54"
  what: "Drawings of the tools for pressing in and sizing"
  why: "The images are lost"
- doc: ks-2019
  at: "ch. 9, fig. 55, formula 14"
  what: "Press-in force per mm of width, with an example"
  why: "The chart is lost; Catalogue 706's formula stands in"
- doc: ks-2019
  at: "ch. 10"
  what: "Summary of limits, size ranges and fits, and ordering examples"
  why: "Repeats ch. 2, table 28 and the parts tables"
- doc: ks-2019
  at: "10.2"
  what: "Tolerance of the flange radius"
  why: "The housing chamfer of table 27 allows for the radius"
- doc: ks-2019
  at: "10.3, 10.5, 10.6"
  what: "Notches that a washer's rim may have, and oil holes distorted by rolling"
  why: "Manufacturing detail"
- doc: ks-2019
  at: "10.8"
  what: "Custom shapes, cut-outs and welded flanges"
  why: "Made to a drawing, so there is no part to rate"
- doc: ks-2019
  at: "11.1, fig. 64 and 65"
  what: "Steps and fixtures of the ISO 3547-2 tests"
  why: "The standard governs; the advisor only names the test"
- {doc: ks-2019, at: "11.2, fig. 66", what: "Shape of the cutting tool", why: "The image is lost"}
- doc: ks-2019
  at: "closing pages"
  what: "Packaging, a reminder to obey environmental and safety law, and the bibliography"
  why: "No design content"
- doc: ks-si-1423
  at: "text and tables 1 to 4, 6 and 7"
  what: "Clearance and press fit"
  why: "Repeats 8.3 of the 2019 catalogue; cited only as a second source"
- doc: ks-si-1423
  at: "table 5"
  what: "Inner edge break of at most 0.5 mm on a 1 mm wall"
  why: "Superseded by 0.6 mm in the 2019 catalogue"
- {doc: ks-si-1423, at: "fig. 1 to 3", what: "Sketches of clearance and chamfers", why: "The images are lost"}
- doc: tpi-211
  at: "all other sections"
  what: "Everything but the factor charts for E40 and E50 and the formulas for flanged bushes"
  why: "It covers Schaeffler's own materials, which the advisor does not rate"
- {doc: ina-706, at: "front matter", what: "Preface and product overview", why: "Its limits recur on p. 11, 37 and 45"}
- doc: ina-706
  at: "p. 6, conversion factors"
  what: "Rounded factors for US units"
  why: "The advisor converts units itself"
- doc: ina-706
  at: "p. 6, surface roughness"
  what: "Roughness as Rt, CLA and RMS, and drawing symbols"
  why: "A duty gives Ra or Rz"
- {doc: ina-706, at: "p. 8, p. 9, p. 13", what: "Lists of symbols and units", why: "Notation only"}
- doc: ina-706
  at: "p. 11, fig. 1"
  what: "Flowchart of the life calculation"
  why: "The working shows the same steps"
- doc: ina-706
  at: "p. 12, formula 3"
  what: "P2 life without a factor for the shaft material"
  why: "Superseded: KS 2019 applies that factor"
- doc: ina-706
  at: "p. 12, p. 13, p. 16"
  what: "Formulas for load, speed, swing and the linear factor"
  why: "Encoded from KS 6.1, which repeats them"
- doc: ina-706
  at: "p. 15, fig. 4 to 7"
  what: "Curves of the load, speed, temperature and roughness factors"
  why: "The images are lost; the examples' readings and TPI 211's curves stand in"
- doc: ina-706
  at: "p. 19"
  what: "Housing roughness, chamfer angles and flange support"
  why: "Encoded from KS 8.1, which repeats them"
- doc: ina-706
  at: "p. 20"
  what: "Washers held by friction alone"
  why: "No criterion is given, so a pin is advised wherever there is a hole"
- doc: ina-706
  at: "p. 20"
  what: "Laser welding, and the choice of adhesive"
  why: "Process detail; the temperature limits for joining are encoded"
- doc: ina-706
  at: "p. 21"
  what: "Rz 2 to 3 as the best shaft finish"
  why: "Superseded by KS's Rz 0.8 to 1.5; up to Rz 3 still passes"
- doc: ina-706
  at: "p. 21"
  what: "Shaft edges, overhang, turned surfaces and roughness for a fluid film"
  why: "Encoded from KS 8.2, which repeats them"
- doc: ina-706
  at: "p. 22, fig. 14"
  what: "Drawings of seals"
  why: "The image is lost; the kinds of seal are named in the advice"
- doc: ina-706
  at: "p. 22"
  what: "Shortening, drilling and bending finished parts"
  why: "The advisor rates parts as listed and slides cut from strip"
- doc: ina-706
  at: "p. 23, fig. 16"
  what: "Dimensions of edge reliefs"
  why: "The image is lost; the three methods are named in the advice"
- doc: ina-706
  at: "p. 24, formulas 11 and 12"
  what: "Least and greatest clearance"
  why: "Encoded from KS 8.3, which repeats them"
- doc: ina-706
  at: "p. 25"
  what: "Interim tolerances and chamfers during the change from DIN 1494 to ISO 3547"
  why: "Superseded by KS 8.3"
- doc: ina-706
  at: "p. 25, table 9, footnote"
  what: "P10 with a 0.5 mm wall, on request"
  why: "No sizes or tolerances are printed"
- doc: ina-706
  at: "p. 25, table 11"
  what: "Inner edge break of at most 0.5 mm on a 1 mm wall"
  why: "Superseded by KS's 0.6 mm"
- doc: ina-706
  at: "p. 25, table 11, note"
  what: "A larger inner edge break for bores that will be machined"
  why: "Ordering detail with no figure"
- doc: ina-706
  at: "p. 26, table 12"
  what: "Printed clearance for each size"
  why: "Calculated from the tolerances instead"
- doc: ina-706
  at: "p. 30, p. 31, fig. 22 to 24"
  what: "Drawings of press-in tools"
  why: "The images are lost; the auxiliary ring's bore is encoded"
- doc: ina-706
  at: "p. 32, formula 15"
  what: "Joint pressure written as one expression"
  why: "The same as formulas 14 and 20 to 23"
- doc: ina-706
  at: "p. 35"
  what: "Packaging, and a reminder to follow safety and environmental law"
  why: "No design content"
- doc: ina-706
  at: "p. 36, p. 37, p. 44, p. 45"
  what: "Thickness of each layer of P1 and P2"
  why: "Not a design input; the wear limits come from KS ch. 4"
- doc: ina-706
  at: "p. 37, p. 45"
  what: "Thermal conductivity of the steel-backed materials"
  why: "Superseded by KS's 40 W/(m·K)"
- doc: ina-706
  at: "p. 37, p. 39"
  what: "Electrical resistance of P1, which falls during running-in"
  why: "A duty has no electrical requirement"
- {doc: ina-706, at: "p. 38", what: "Slightly lower friction up to 100 °C", why: "No figure is given"}
- doc: ina-706
  at: "p. 39, p. 46"
  what: "General warning of galvanic cells"
  why: "No metals are named; bronze in aluminium is encoded from table 18"
- doc: ina-706
  at: "p. 40, p. 47"
  what: "Data that the maker needs to calculate a fluid film"
  why: "A service offer with no method; GGB's criterion stands in"
- doc: ina-706
  at: "p. 41, fig. 25 to 27"
  what: "Wear curve and pictures of running-in"
  why: "The images are lost; diagnosis uses the text"
- doc: ina-706
  at: "p. 42, fig. 28"
  what: "Shape and case depth of the sizing mandrel"
  why: "Toolmaking detail; oversize, hardness and finish are encoded"
- {doc: ina-706, at: "p. 43", what: "P14 as a special order", why: "Superseded: KS 2019 lists and rates P14"}
- doc: ina-706
  at: "p. 43, p. 48"
  what: "Load limits and life of P16, P18 and P25"
  why: "None are printed; the materials are named as special orders"
- doc: ina-706
  at: "p. 47, fig. 29"
  what: "Shape of the cutting tool for P21 and P22"
  why: "The image is lost; the cutting data are encoded"
- doc: ina-706
  at: "p. 50, p. 51"
  what: "Overview of forms and size ranges"
  why: "Repeats the limits and the parts tables"
- {doc: ina-706, at: "p. 52", what: "Ordering examples", why: "Order numbers come from the parts tables"}
- doc: ina-706
  at: "p. 61, p. 64, footnotes"
  what: "Cut-outs allowed on the rim of a washer"
  why: "Manufacturing detail"
- doc: ina-706
  at: "p. 66"
  what: "Special shapes and the sizes in which they can be made"
  why: "Made to drawing; the advisor refers to the maker"
- doc: ina-706
  at: "p. 66"
  what: "Linear bearing units with Permaglide bushes"
  why: "Assemblies are outside the advisor's scope"
- doc: ina-706
  at: "p. 42, table 20, note 2"
  what: "The life left after sizing is stated for dry running"
  why: "No figure is given for liquids, so the dry share is applied there too"
