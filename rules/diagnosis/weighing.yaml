# How evidence adds up. Points order the causes; users see only the strength, never a number.
points: {telling: 4, usual: 2, hint: 1}
# Taken off when a sign of that weight was looked for and is not there.
absent_points: {telling: 2, usual: 1, hint: 0}
strength_from: {strong: 5, possible: 2, weak: 1}
# A replacement for a worn-out or overloaded part must promise this many times the life.
replacement_life_ratio: 2
# What a failed part is taken to have run with, if the report does not say.
assumed_if_it_runs:
  greased:
    field: lubrication
    value: grease_once
    say:
      en: "The bearing was greased once, as this material requires."
      de: "Das Lager wurde einmal gefettet, wie es dieser Werkstoff verlangt."
