# Wording of a diagnosis.
both: "{value} is given as found and as absent. Keep one."
unknown_symptom: "“{value}” is not a symptom id. Put it in `text`, or pick from `diagnose --list`."
not_found: "Not found: {name}"
no_symptom: >-
  No symptom was named, so no cause can be. Say what the lining, the shaft and the back look like, or how it ran.
no_cause: "The cause is not known from this. Say what the lining, the shaft and the back look like."
said_sound: "This describes no failure: the bush is said to be sound."
said_sound_but: "The bush is said to be sound. If the trouble that the text names is the bush's after all, confirm it."
no_failure: "This describes no failure of the bush."
no_known_failure: "This describes no failure in words that the advisor knows. If something is wrong, pick the sign."
not_enough: "Not enough to tell. Nothing that is described is clearly the bush's."
answered: "{value} is given as answered and as “can't tell”. Keep one."
which_kind: "Is the lining smooth, or does it have rows of small grease pockets?"
which_seen: "Look at the bush, its shaft and its seat. Which of these do you see most clearly?"
which_extent: "How much of the load zone is bare?"
which_running: "Which of these describes best how it ran?"
which_history: "Which of these is true of this bearing?"
none: None of these
run_in_but: "Little worn, but something else is wrong. Find the cause before you leave it in service."
from_text_alone: "This rests on the text alone; confirm the signs."
aside_other_part: said of another part
aside_no_finding: "a question, guess or plan"
aside_earlier: said of an earlier bush
aside_said_sound: the bush is said to be sound
aside_not_tied: not clearly said of the bush
healthy: "The bearing looks healthy. {name}."
tied: "The evidence does not yet decide between “{name}” and “{other}”."
several_fit: "Not enough to tell yet: several causes fit."
leads_strong: "Most likely cause: {name}."
leads_possible: "Possible cause, still to be confirmed: {name}."
leads_weak: "Only weak evidence so far. It points to: {name}."
run_in: "Run in, with most of its life ahead. Keep it."
mid_life: "Part-worn. Keep it, and look again at the next service."
worn_out: "Worn out. Replace it before it harms the shaft."
damaged: "Damaged, whatever its wear. Replace it."
from_text: "{field}: {value}, as read from the text."
other_construction: >-
  The causes are those of metal-polymer bushes. This one is built otherwise ({construction}), so signs of a
  lining are not counted. How far it may wear, and how else it can fail, is not known.
dry_material_assumed: "The lining is dry-running PTFE. In a greased material, any bronze means that it is worn out."
replacement: "Fit {part}."
same_part: "{part} remains the right part, once the cause is removed."
no_replacement: "No catalogue part does the duty as it stands."
chosen_for: "Sought for: {terms}."
stages_dry: >-
  Keep it under {watch} bronze in the load zone and up to {run_in} of wear. Replace it from {worn} bronze or over
  {wear}.
stages_greased: "Keep it up to {watch} of wear. Replace it once any bronze shows, or from {wear}."
