# Wording of the web pages and sheets.
product: Plain-bearing advisor
skip: Skip to content
menu: Main menu
settings: Language and units
wizard: Wizard
form: Full form
diagnose: Failure analysis
parts: Parts
batch: Parts lists
materials: Materials
compatibility: Compatibility
rules: Rules
api: API
disclaimer: >-
  Lives are guide values; confirm a design by test. Product names are their makers' trademarks. This advisor is not
  theirs.

headline: "The right plain bearing, and the reasons why"
lead: >-
  Describe the duty and get a part number from {count} parts of four makers, with its life, its fit and every catalogue
  footnote that applies.
start: Start the wizard
see_example: See an example
about_form: "Every field on one page, for those who know the catalogue."
check: Check this part
about_check: "Will the part that you have do the job?"
about_diagnose: "From a failed bush to its likely cause and the remedy."
identify: "Which bush?"
about_identify: "No order number? Measure it, and learn what it is and whether to grease it."
identify_lead: "Measure it as it is, worn or sprung open, but not at the split. Millimetres or inches, such as 0.76 in."
identify_it: Identify it
about_parts: "Look up any order number and see what can replace it."
about_batch: "Check a whole spreadsheet, with a lead-free option per row."
about_compatibility: "A medium, grease or shaft against every material."

step: "Step {number} of at most {most}"
continue: Continue
back: Back
dont_know: "Don't know"
dont_know_default: "Don't know ({value})"
blank_default: "Don't know? Leave it empty to assume {value}."
optional: optional
hint_required_life_years: "Years need cycles or hours a day."
more: More details
units_hint: "A number may carry its own unit, such as 3/4 in or 2.5 kN."
removed: Removed
none_left: "No material is left. Carry on to see what would work."
fix: Please correct this
group_size: Size
group_load: Load
group_joint: Joint
group_motion: Motion
group_cases: Load cases
group_life: Life
cases_lead: >-
  Only if the duty varies. The shares of the time add up to 100 %. What a row leaves empty comes from the rest of the
  form; a speed of 0 is standstill.
more_rows: More rows
presets: "Start from a typical application, or choose below"
cases_in_form: "Several load cases? Go on in the form."
hint_bush_spacing_mm: Centre to centre. The radial load is then that on both bushes.
hint_load_offset_mm: Towards the second bush. Below 0 or past the spacing, the load overhangs.
hint_cheek_thickness_mm: "Of the fork. Left blank: half the bush's width."
hint_gap_mm: From the bush's end to the cheek, or to where the pin is clamped.
hint_drive_offset_mm: From the rod's axis to the line of the driving force.
hint_life_margin: Multiplies the required life.
hint_shaft_grade: Such as C45, 42CrMo4 or 1.4404.
hint_shaft_yield_mpa: Overrides the figure of the grade.
group_surroundings: Surroundings
group_lubrication: Lubrication
group_shaft: Shaft
group_housing: Housing
group_demands: Demands
form_lead: "Only size, load and motion are needed. What you leave empty is assumed, and the result says so."
check_lead: "Give the order number, the load and the motion. The size comes from the part."
get_advice: Recommend a part
open_case: Open a case file
open: Open
no_file: "No file was chosen. Choose one."

why: Why
act_on: Act on this
sheet: Calculation sheet
download_case: Download the case
edit: Change the inputs
find_better: Find the best part
same_size_checked: Same size in other materials
apply: Apply
try: Try it
details: Details
part: Part
verdict: Verdict
size: Size
notes: Notes
pv_chart: Load and speed against the limits
duty_point: "Duty point of {part}"
life_chart: Life
sketch: Dimensions and fit
not_to_scale: Not to scale.
path: Path through the selection
path_note: "The flow is rebuilt from the catalogue's text."
path_removes: "rules out {materials}"
path_passes: rules nothing out
path_left: Left
good_practice: Design and mounting advice
inputs: Inputs
sources: Sources
basis: Basis
value: Value
range: Range
formula: Formula
result: Result
signed: "Checked: date, name, signature"
date_format: "%Y-%m-%d"
print: Print
as_pdf: Download as PDF
duty: Duty
cases_follow: "All {count} load cases follow overleaf."
set_metric: metric units
set_inch: inch units
the_rule: Show the rule
how_chosen: What was ruled out and why

material: Material
description: Description
lead_column: Lead
at_rest: at rest
moving: moving
pulsating: pulsating
materials_lead: "The makers' limits. A dash is a figure that they do not print."
matrix: All listed media
matrix_lead: "At room temperature and the tabled concentration. Choose a medium for its reasons and sources."
ask: Ask
search: Search
search_hint: "Such as PAP 2530 P10, DU 2015, EGB2530-E40, PCM 252830 E or 25x28x30."
differences: What differs
with_duty: Check them against a duty
rules_lead: "Every finding comes from one of these {count} rules."
sets: Sets
when: When
says: Says
remedy: Remedy
reads: Reads
fires: Examples that fire it
quiet: Examples that do not
usual_case: the usual case
defined_in: Written in

text_example: "Such as: lots of slop, shiny copper at one end, no scoring"
find_cause: Find the cause
signs_lining: The lining
signs_shaft: The shaft
signs_back: The back and the seat
signs_running: How it ran
signs_history: Circumstances
so_far: So far
other_signs: Something else
or_describe: Or describe it
confirm_sign: Confirm
strike_out: Strike out
count_it: Count it
your_answers: Your answers
undo: Undo
pocket_guide: Pocket guide
guide_signs: "What do you see or hear?"
guide_signs_lead: >-
  The numbers are the causes to look at, likeliest first. ✕ is damage: replace the bush. A lining is drawn cut open.
part_and_measures: Part and measurements
the_duty: "The duty, if known"
add_more: Add or change what you found
browse_causes: Browse by cause
service_report: Service report
case_link: Link to this case
reported: Reported
causes: Causes
signs: Signs
occurs: Where it occurs
telling: telling
usual: usual
hint: a hint
part_check: The failed part by calculation

batch_lead: >-
  A row with a part and a duty is checked. A row with only a duty gets a recommendation. A row with only a part gets its
  lead status and equivalents.
batch_file: "Parts list (XLSX, XLSM, XLS, ODS or CSV)"
batch_limits: "Up to {size} MiB and {rows} rows. Nothing is stored."
batch_run: Check the list
template: Template
download_result: Download the result
problems_first: "Rows, problems first"
rows_shown: "{count} of {rows} rows are shown; skipped ones are not. The download has them all."
lead_status: Lead
fluoropolymer: Fluoropolymer
contains_lead: Contains lead
equivalents: Equivalents
plan: How the file is read
preview_columns: Preview the columns
run_with_plan: Run with these columns
column: Column
read_as: Read as
unit: Unit
column_automatic: as it was found
column_ignore: set aside
column_menu: its menu on the upload page
choose_again: "The file is too large to be carried along. Choose it again."
row: Row

not_found: "There is nothing at this address. Check it, or start from the menu."
wrong_method: "This address does not take that method. See /docs."
bad_request: "The request cannot be read ({detail}). Send it again."
request_too_large: "The request is larger than {limit} KiB. Send less at a time."
also_weak: "Weak signs also of:"
stalled: "The request stopped arriving. Send it again."
busy: "Too much long work is waiting. Send your request again in a moment."
unforeseen: "The advisor failed on this request. That is its own fault; please report it with your input."
