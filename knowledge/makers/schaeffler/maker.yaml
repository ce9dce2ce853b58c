name: Schaeffler
order: 3
publications:
  tpi-211:
    short: Schaeffler TPI 211
    title: Schaeffler TPI 211, metal-polymer composite plain bearings (Russian edition, June 2012)
  hg-1:
    short: Schaeffler HG 1
    title: Schaeffler HG 1, plain bearings (August 2014; its text only)
formulas:
  bush_pressure: {doc: tpi-211, at: "p. 10"}
  ring_pressure: {doc: tpi-211, at: "p. 10"}
  flanged_width: {doc: tpi-211, at: "p. 10"}
  flange_inside: {doc: tpi-211, at: "p. 10"}
  equivalent_speed: {doc: tpi-211, at: "p. 10"}
  turning_speed: {doc: tpi-211, at: "p. 10"}
  pv_value: {doc: tpi-211, at: "p. 10"}
  linear_factor: {doc: tpi-211, at: "p. 15"}
  clearance: {doc: tpi-211, at: "p. 21"}
labels:
  schaeffler_life: Nominal life (f is the product of the factors)
  f_pv: pv
