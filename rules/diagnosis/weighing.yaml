# How evidence adds up. Points order the causes; users see only the strength, never a number.
points: {telling: 4, usual: 2, hint: 1}
# Taken off when a sign of that weight was looked for and is not there.
absent_points: {telling: 2, usual: 1, hint: 0}
most_absent_points: 3  # a cause seldom shows all its signs
strength_from: {strong: 5, possible: 2, weak: 1}
# A replacement for a worn-out or overloaded part must promise this many times the life.
replacement_life_ratio: 2
# What a failed part is taken to have run with, if the report does not say.
assumed_if_it_runs:
  greased:
    field: lubrication
    value: grease_once
    say: "The bearing was greased once, as this material requires."
# Beside the benign signs, these do not stand against “keep”. Any other trouble makes it “watch”.
part_of_running_in: [bronze_showing, worn, discoloured]
# Under these circumstances, what looks like running-in goes on until the lining is gone.
spoil_running_in: [wet_and_dry, tiny_movement, after_machining, forced_in]
# The interview asks what is expected to tell most. For that alone, each weight is read as how often a cause shows a
# sign.
interview:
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
  # It ends when the first cause is strong and this many points ahead, or after about this many questions.
  decisive_lead: 7
  most_questions: 7
  most_checks: 11
  # These give the wear stage: the first are asked as soon as bronze shows, and the other before it ends.
  how_much_bronze: [bronze_specks, bronze_mostly, worn_through]
  asked_last: [bronze_showing]
  most_options: 10
  dismissed_at_once: 8
  least_gain: 0.02  # in nats; a question that is expected to tell less is not asked
  least_gain_of_an_option: 0.005
  asked_together: {seen: [lining, shaft, back], running: [running], history: [history]}
  # Too many causes show these. Among other options, they would be picked and hide a sign that tells more.
  only_asked_alone: [bronze_showing, bronze_mostly, play, early_failure, greased]
  odds_per_point: 2  # for evidence from the duty and from measurements
  first_signs:
    [play, worn, bronze_showing, scoring, flaking, squeal, binding, hot_running, corroded, bush_moved, paste, edge_wear]
  never_asked: [failed, looks_sound, worn, worn_all_round]  # the last says nothing of a bush that turns
  # The kind of bush is asked first if causes that it rules out hold this share of the belief, or bronze shows.
  kind_matters_from: 0.4
  kind_matters_with: [bronze_specks, bronze_showing]
  only_of_kind:
    dry: [paste_formation, swelling, micro_motion, wet_dry_wear]
    greased: [lubricant_starvation]
# Circumstances alone never put a cause first. These rules are no more than that.
only_circumstances: [evidence.dry-material-greased, evidence.dirt, evidence.changing-load]
