# Units that are words, by the unit's name.
cycles: cycles
years: years
1/day: /day
h/day: h/day
days/year: days/year

# What to type in place of a unit that does not fit.
usual_for_h: h, years, cycles
usual_for_years: years, months, h, cycles
usual_for_cycles: cycles, million cycles, h, years
