# How evidence adds up. All figures are ours. Points order the causes; users see only the strength, never a number.
points: {telling: 4, usual: 2, hint: 1}
# Taken off when a sign of that weight was looked for and is not there.
absent_points: {telling: 2, usual: 1, hint: 0}
most_absent_points: 3  # a cause seldom shows all its signs
least_points_left: 1  # missing signs weaken a cause, but do not take away those that are there
strength_from: {strong: 5, possible: 2, weak: 1}
# A cause stays weak, however many its points, unless one of its reasons weighs more than this.
weak_if_none_over: hint
# The order of the causes. Each step settles the ties of those before it.
order: [has_symptom, more_than_weak, most_points, least_against, best_single_reason]

# Circumstances alone never put a cause first. These rules and measurements are no more than that.
circumstance_rules: [evidence.dry-material-greased, evidence.dirt, evidence.changing-load]
circumstance_measurements: [hours_run]
# These say that nothing is wrong, so a report of them alone has nothing to explain.
no_complaint: [looks_sound, runs_well]

# What a failed part is taken to have run with, by its kind, if the report does not say.
assumed_by_kind:
  greased:
    field: lubrication
    value: grease_once
    say: "The bearing was greased once, as this material requires."
