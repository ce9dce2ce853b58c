# The interview asks what is expected to tell the causes apart best. All figures are ours, tuned on
# tests/cases/interviews_tuning.yaml. They pick questions and never weigh a cause.

# How often a cause shows a sign, by the weight of their link.
shows: {telling: 0.8, usual: 0.6, hint: 0.3, unlinked: 0.03, against: 0.02}
# Whatever wears the lining shows these as well, and some circumstances are common anyway.
with_any_wear:
  {worn: 0.8, bronze_showing: 0.75, play: 0.5, early_failure: 0.6, bronze_mostly: 0.3, squeal: 0.12, knocking: 0.12,
   shaft_scored: 0.15, scoring: 0.1, even_wear: 0.1}
causes_without_wear:
  [normal_running_in, uv_discolouration, smooth_shaft, swelling, contact_corrosion, fretting, loose_fit,
   too_little_clearance]
with_any_cause:
  {failed: 0.3, greased: 0.3, aluminium_housing: 0.15, wet: 0.1, pulsating: 0.12, play: 0.1, binding: 0.12,
   stick_slip: 0.1, hot_running: 0.1, squeal: 0.08, knocking: 0.08, after_mounting: 0.08, bronze_showing: 0.25,
   high_speed: 0.06, in_fluid: 0.07, corroded: 0.05}
odds_per_point: 2  # for evidence from the duty and from measurements

# It ends when the first cause is this strong and this many points ahead, or after about this many questions.
decisive_strength: strong
decisive_lead: 7
most_questions: 7
dismissed_at_once: 8  # signs that one “none of these” dismisses on average; a report does not count its questions
least_gain: 0.02  # in nats; a question that is expected to tell less is not asked

# What people most often notice first.
first_signs:
  [play, worn, bronze_showing, scoring, flaking, squeal, binding, hot_running, corroded, bush_moved, paste, edge_wear]
never_asked: [failed, looks_sound, worn, worn_all_round]  # the last says nothing of a bush that turns
# While there is no wear stage: the extent of a sign is asked as soon as it is found, and these before the end.
extent_of: {bronze_showing: [bronze_specks, bronze_mostly, worn_through]}
asked_last: [bronze_showing]

# One question offers several signs of these groups. They are picked from the candidates that tell most alone.
asked_together: {seen: [lining, shaft, back], running: [running], history: [history]}
most_options: 10
most_candidates: 12
least_gain_of_an_option: 0.005
# Too many causes show these. Among other options, they would be picked and hide a sign that tells more.
only_asked_alone: [bronze_showing, bronze_mostly, play, early_failure, greased]

# `next_checks`: how many are offered, how many causes each answer names, and after how many answers they end.
checks_offered: 3
causes_per_answer: 3
most_checks: 11

# The kind of bush is asked first if the causes that depend on it are this likely together, or if bronze shows.
kind_matters_from: 0.4
kind_matters_with: [bronze_specks, bronze_showing]
depend_on_kind: [paste_formation, swelling, micro_motion, wet_dry_wear, lubricant_starvation]
# Not asked about for that kind (KS ch. 7). A dry bush may run in oil, so it can starve too.
impossible_for_kind: {greased: [paste_formation, swelling, micro_motion, wet_dry_wear]}
