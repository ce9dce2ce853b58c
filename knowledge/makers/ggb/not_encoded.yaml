- doc: ggb-du
  at: "ch. 1"
  what: "Introduction and offer of advice"
  why: "No design content beyond the advice to test, which is encoded"
- doc: ggb-du
  at: "1.1"
  what: "Other GGB materials for corrosion, fretting and environmental rules"
  why: "They are neither named nor rated"
- doc: ggb-du
  at: "1.2"
  what: "Claimed advantages, such as low weight and tolerance of dust"
  why: "Marketing; the limits among them are encoded from 2.4 and 3.5"
- doc: ggb-du
  at: "1.3"
  what: "Special parts such as shells and deep-drawn pieces"
  why: "Made to drawing, with no sizes printed"
- doc: ggb-du
  at: "2.1, fig. 3 and 4"
  what: "Sections through the layers"
  why: "The images are lost; back and lining are encoded"
- doc: ggb-du
  at: "2.3, fig. 5 to 8"
  what: "Wear curve and pictures of the wear stages"
  why: "The images are lost; diagnosis uses the figures in the text"
- {doc: ggb-du, at: "2.4, table 2", what: "Compressive strength", why: "The load limits are lower and govern"}
- doc: ggb-du
  at: "2.4, table 2"
  what: "Thermal expansion through the thickness"
  why: "The handbook's fit corrections do not use it"
- {doc: ggb-du, at: "2.4, table 2", what: "Electrical surface resistance", why: "A duty has no electrical requirement"}
- doc: ggb-du
  at: "2.6, fig. 9 and 10"
  what: "Friction against load, speed and temperature, with 20 % scatter"
  why: "The images are lost; Permaglide's friction table stands in"
- doc: ggb-du
  at: "3.2"
  what: "Rare, very slow movement above 140 MPa"
  why: "No speed or life is given, so such a load passes only at rest"
- doc: ggb-du
  at: "3.4"
  what: "Running in by short spells for speeds over 2.5 m/s"
  why: "No higher limit is given, so table 5's 2.5 m/s holds"
- {doc: ggb-du, at: "3.6", what: "Shaft hardness", why: "GGB finds no effect on dry life"}
- doc: ggb-du
  at: "3.6, fig. 12 and 13"
  what: "Contact arc, and the curve of the size factor"
  why: "The images are lost; the examples' readings and a fitted curve stand in"
- doc: ggb-du
  at: "3.6, table 8"
  what: "Life factors of 0.6 to 0.1 for a bore that is cut"
  why: "DU is excluded where the bore must be machined; the sizing factors are encoded"
- doc: ggb-du
  at: "3.7, formulas 3.7.1 to 3.7.4"
  what: "Width or area needed for a given life"
  why: "The life formulas turned round; the advisor rates each listed part"
- doc: ggb-du
  at: "3.9"
  what: "Printed life of the second example, and cycle limit of the fourth"
  why: "Misprints; the formula and table 4 decide"
- {doc: ggb-du, at: "4.1", what: "Enquiry form", why: "The duty's fields take its place"}
- doc: ggb-du
  at: "5.2, fig. 18 to 20"
  what: "Descriptions and sketches of the three friction regimes"
  why: "Background; the film criterion and film friction are encoded"
- doc: ggb-du
  at: "5.4, fig. 21"
  what: "Borders between the four lubrication regions"
  why: "The image is lost; formula 5.2.1 decides whether a film forms"
- doc: ggb-du
  at: "5.4"
  what: "Life in mixed friction or on a full film"
  why: "No method is given beyond table 6's factors for liquids"
- doc: ggb-du
  at: "5.7, fig. 22"
  what: "Size and position of oil grooves"
  why: "The image is lost; the advice keeps them out of the load zone"
- {doc: ggb-du, at: "5.8", what: "DP4 for fast movement in grease", why: "The handbook has no data for DP4"}
- doc: ggb-du
  at: "6.1, fig. 23"
  what: "Extra clearance against temperature"
  why: "The image is lost; Permaglide's 0.008 mm per 100 K stands in"
- doc: ggb-du
  at: "6.2, table 13"
  what: "Two sample clearances for the close fit"
  why: "Examples only; table 12's shaft limits are encoded"
- doc: ggb-du
  at: "6.2, fig. 24, table 14"
  what: "Shape, case depth and diameter of the sizing mandrel"
  why: "Toolmaking detail, and the table's body is lost"
- doc: ggb-du
  at: "6.3, fig. 25"
  what: "Good and bad shapes of the mating part"
  why: "The image is lost; KS 8.2 stands in"
- doc: ggb-du
  at: "6.4, fig. 26 to 28"
  what: "Press-in tools and the chart of press-in force"
  why: "The images are lost; KS's advice and Catalogue 706's formula stand in"
- doc: ggb-du
  at: "6.4, fig. 29 and 30"
  what: "Drawings of alignment and seals"
  why: "The images are lost; the text is encoded"
- {doc: ggb-du, at: "6.5", what: "Glacetal washers", why: "Another product, with its own brochure"}
- doc: ggb-du
  at: "7.1"
  what: "Drilling oil holes, and the machines that can cut strip"
  why: "Workshop process; cutting side, deburring and fumes are encoded"
- doc: ggb-du
  at: "7.2"
  what: "Plating standards, and tests for electrolytic attack nearby"
  why: "Process detail; the allowance for thick plating is encoded"
- doc: ggb-du
  at: "8.1, 8.2, 8.5 to 8.7"
  what: "Chamfers and edge breaks of DU bushes"
  why: "They enter no calculation, and GGB chooses between a machined and a rolled chamfer"
- {doc: ggb-du, at: "8.11", what: "Strip in inch sizes", why: "On request, with no sizes printed"}
- doc: ggb-du
  at: "9.1, tables 15 and 16, fig. 34 to 36"
  what: "Test load and gauge for one bush, drawing notes and positions of the measuring lines"
  why: "Inspection detail; the tests and the number of lines are encoded"
- {doc: ggb-du, at: "symbols", what: "List of symbols and units", why: "Notation only"}
- {doc: ggb-du, at: "product information", what: "Warranty and terms of sale", why: "No design content"}
- doc: ggb-du
  at: "declaration on lead"
  what: "Dates and thresholds of the EU directives, and REACH"
  why: "Legal detail that dates; the advisor flags the lead"
- doc: ggb-du
  at: "3.6, table 7, note"
  what: "Ra 0.4 µm is equated with Rz 1.6 to 2.5 µm"
  why: "One conversion, Catalogue 706's, serves all materials; it gives Rz 2"
