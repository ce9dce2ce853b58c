- doc: tpi-211
  at: "p. 36, p. 40, p. 63"
  what: "Stainless-backed E40-S, E40-B strips and E60"
  why: "On request, with no parts tables"
- {doc: tpi-211, at: "p. 22", what: "The clearance of a 2 mm bush", why: "No parts table has it"}
- doc: tpi-211
  at: "p. 37, p. 55"
  what: "Medical and aerospace use needs Schaeffler’s advice"
  why: "A duty does not name its industry"
- {doc: hg-1, at: "p. 41", what: "Specific load from the load rating", why: "It gives the same as the area"}
- doc: hg-1
  at: "p. 52, p. 61"
  what: "A constant of 1000 with every f_W halved"
  why: "It gives the same life as TPI 211"
- {doc: hg-1, at: "p. 53", what: "Life in a duty cycle", why: "A duty has one load case"}
- {doc: hg-1, at: "p. 64", what: "The chart for f_L", why: "The image was not to hand; TPI 211 prints the formula"}
