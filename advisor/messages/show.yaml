# Headings and phrases shared by the terminal, the pages and the sheets.
suitable: suitable
conditional: conditional
unsuitable: unsuitable
not_checked: not checked
skipped: skipped
error: with errors
exclude: Ruled out
caution: Caution
advice: Advice
benefit: Benefit
assumption: Assumption
supports: Speaks for
contradicts: Speaks against
rules_out: Rules out
compatible: compatible
acceptable: acceptable
not_known: not known
not_compatible: not compatible
strong: strong
possible: possible
weak: weak
keep: keep
watch: watch
replace: replace

quoted: "“{text}”"
recommended: Recommended
nothing_fits: No catalogue part does this duty.
also_possible: Also possible
ruled_out: Ruled out
ways_out: What would work
smallest: Smallest
smallest_life: "{size}: {life} by its own method, but not every method passes it"
surer_ways: What would remove the doubt
widths: "Sizes of {material}"
unused: "No effect on this answer"
unused_by_rejections: No effect on what is ruled out
rests_on: What the verdict rests on
no_way_out: "None of the changes that were tried helps. Ask the maker about a special part."
special_orders: Special orders
assumed: Assumed
what_if: Assumptions that decide the choice
switched_off: Rules switched off
working: Working
factors: Life factors
on_request: on request
inferred: our inference
borrowed: borrowed from another maker
guide_values: "Lives are guide values."
more_with_full: "--full shows the working, mounting advice and every reason."
range_note: "The range shows what estimated or disputed factors could change, not the scatter of real bearings."
version: "Knowledge version {version}"

life: Life
falls_short: too short
by_others: By others
second_opinions: "The same size by each maker's method"
opinions_note: >-
  The makers' methods differ, and no test data says which is right. Their spread is the best measure of doubt.
made_by: "{size}, from {makers}"
likewise: "{text} Likewise {materials}."
the_first: "{life} for {part}"
part_of_maker: "{maker} {form}"
no_life: no figure
at_most: "at most {life}"
borrowed_life: "{life} (borrowed)"
at_least: "at least {life}"
over: "over {life}"
life_range: "{life} (range {range})"
by_method: "by the {method} method"
by_fatigue: limited by fatigue
estimated_factors: "estimated: {names}"
required: "{life} required"
load: Loading
of_limit: "{name} {actual} of {limit}"
friction: Friction
of_one_bush: "{value} for one bush"
of_both: "{value} for both"
drive_force: "drive force {value}"
jamming: "nearness to jamming {value} of 1"
bending: Bending
stress_reversing: "{stress} in the shaft, reversing"
stress_one_way: "{stress} in the shaft, not reversing"
yield_against: "needs a yield strength of {needed}, has at least {has}"
yield_needed: "needs a yield strength of {needed}"
deflection: "deflection {value}"
tilt: "tilt {value}"
under: "under {value}"
shaft: Shaft
housing: Housing
clearance: Clearance
hot_clearance: "least when hot {value}"
cold_clearance: "least when cold {value}"
corrected_limits: "{limits} on the drawing, with every correction"
play: Play
play_when_worn: "up to {value} at the end of the life"
machined: set by machining
interference: Interference
press_force: Press-in force
dry_and_oiled: "{dry} dry, {oiled} oiled"
flange: "flange {value}"

that_is: That is
required_row: Required
p_peak: peak p
two_bushes: Two bushes
reactions: "{first_n} on the first, {second_n} on the second; both are sized for the greater"
first_reversed: "{first_n} the other way on the first, {second_n} on the second; both are sized for the greater"
second_reversed: "{first_n} on the first, {second_n} the other way on the second; both are sized for the greater"
equal_reactions: "{force} on each"
to_scale: Shaft, bush and distances are to scale; the forces are those of the running load.
to_scale_but_spacing: Pins and bushes are to scale, but not their spacing; the forces are those of the running load.
order_two: Order two alike.
notches_not_checked: Notches, welds, a hollow shaft and the housing's strength are not checked.
drive: Drive
length_of_bush: "bush {value}"
length_of_cheek: "cheek {value}"
length_of_gap: "gap {value}"
load_cases: "Load cases of {part}"
case: Case
time: Time
case_duty: Load and motion
nearest_limit: Nearest limit
life_alone: Life alone
damage: Damage
share_of_limit: "{name} at {share} %"
no_wear: no wear
no_load: no load
more_cases: "{count} more cases do less damage."
sets: A bush with a thrust washer
other_sets: Other sets
set_lead: A plain bush takes the radial load, and a thrust washer the axial one.
no_flanged: No flanged bush does this duty.
flanged_instead: As one flanged bush
flanged_ruled_out: Ruled out as a flanged bush
reserve: "Reserve of {part}"
max_load_n: Load
max_speed_m_s: Sliding speed
max_temperature_c: Temperature
times: "{value} ({ratio} times)"
now_at: "now {value}"
past_it: "Past that:"
at_it: "At that figure:"
as_above: the same caution.
no_value_helps: no value makes it work
reserve_note: >-
  Each is the most at which the part is not ruled out, with the others unchanged. It holds no safety margin.
life_by_load: Life against load
life_by_load_note: The duty is marked in red. In the shaded range the part is ruled out.
minimums_note: Where the line is flat, the method gives only a minimum.
bounds_note: These lives are upper bounds.
wizard_presets: Typical applications

matches: Matches
same_size: Same size
did_you_mean: Did you mean
not_recognised: "“{text}” is not a catalogue order number or size."
read_as: Read as
lead_free_option: Lead-free option
no_equivalents: "No other part has this size."
unlisted_medium: "“{medium}” is not a listed medium. Did you mean {guess}?"
nothing_against: Nothing in the catalogues speaks against it.

answer_yes: "Yes"
answer_no: "No"
answer_unsure: Can't tell
understood: Understood
denied: "no: {name}"
nothing_understood: "No symptom was understood from the text."
wear: Wear
evidence_for: For
evidence_against: Against
confirm: To confirm
now: Now
by_design: By design
other_causes: Less likely
check_next: Check next
go_on_with_interview: "--interview asks on from here."
set_aside: Not counted
no_more_questions: "No further question would tell much more."
first_sign: "What did you notice first?"
first_sign_or_words: "What did you notice first? Give a number, or say it in your own words."
interview_intro: "Answer with a number, or y, n or ?. < goes back, and q ends the questions."
is_that_so: "{name}, read from “{words}”. Is that right?"
pick_a_number: "Give a number from 1 to {last}."
replacement: Replacement
remaining: Materials still in the running

topic_size: Size and availability
topic_lubrication: Lubrication
topic_limits: "Load, speed and temperature"
topic_demands: "Lead, food and magnetism"
topic_media: Media and corrosion
topic_bore: Machinable bore and fluid film
topic_surface: Mating surface
topic_life: Life
topic_fit: Fit
topic_mounting: Mounting
topic_special_order: Special orders
topic_house: House rules
topic_diagnosis: Failure analysis

wizard_intro: "Enter keeps the value shown, ? means “don't know”, < goes back. Numbers may carry a unit."
wizard_more: "More details ({fields})? [y/N]"
wizard_default: "Enter: {value}"
wizard_yes_no: y/n
wizard_stopped: "The wizard stopped early. Your answers so far:"
guide_written: "The pocket guide is in {path}."
