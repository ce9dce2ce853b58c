# What is wrong with an input, and the mend.
# <field> and <field:option> become a name, a flag or a label, whichever the reader knows.
not_a_number: "“{value}” is not a number. Write it like 12.5."
not_finite: "The value is not a finite number. Give an ordinary number."
wrong_unit: "“{unit}” is not a unit for this field. Use {units}."
ambiguous: "“{value}” is ambiguous: the separator may mark decimals or thousands. Write {small} or {large}."
two_values: "“{value}” holds two values. Give one: the harder, or each in a case of its own."
fraction_needs_unit: "“{value}” has no unit. If it is in inches, write {value} in; otherwise give it as a decimal."
wrong_bound: "“{value}” leaves open how hard the duty can get. Give the worst value."
either_way: >-
  ± has no meaning for this field. Give the greatest amount; for a load that changes, also set <load_kind> to
  <load_kind:pulsating>.
says_otherwise: "This also gives {other}, which is given differently. Correct one of them."
negative: "{value} is negative. Give the amount without a sign."
out_of_range: "{value} is out of range. Give a value from {least} to {most}."
not_yes_or_no: "“{value}” is neither yes nor no. Write yes or no."
not_text: "{value} is not text. Give a name in words."
too_long: "The text is too long. Shorten it to {limit} characters."
near_option: "“{value}” is not known. Did you mean {guess}?"
unknown_option: "“{value}” is not known. Choose from: {options}."
not_a_list: "Give a list of at most {limit} entries, such as [{example}]."
not_factors: "Give names with numbers, such as f_p=0.9; f_v=0.8."
not_cases: "Give a list of cases, such as share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0."
too_many_cases: "There are {count} cases. Give at most {limit}; join those that are alike."
shares: "The shares add up to {total}. Make them 100 %; time at rest is a case of its own, with a speed of 0."
in_case: "Case {number}, {field}: {problem}"
not_of_a_case: "A load case has no such field. It takes {fields}; give all else once, for the whole duty."
years_need_days: "Years do not say how much it moves. Give <hours_per_day> or <cycles_per_day> too."
day_too_short: "At this rate, that takes {hours} a day. Correct it, the rate or <hours_per_day>."
turns_not_known: >-
  A washer's sliding speed does not say how often it turns. Give <speed_rpm> or <cycles_per_min> instead.
near_field: "There is no such field. Did you mean {guess}?"
unknown_field: "There is no such field. Remove it; docs/fields.md lists the fields."
required: "This field is missing. Give it a value."
not_a_mapping: "Expected field names with values, such as shaft_diameter_mm: 20."
format: "Format {value} is not known; this version reads format {format}. Update the advisor."
shaft_missing: >-
  The size is missing. Give it in mm, or with its unit, such as 3/4 in. If it is free, give <min_shaft_diameter_mm>.
size_missing: "The size is missing. Give it in mm, or with its unit, such as 3/4 in."
load_missing: "The load is missing. Give {fields}, greater than zero."
loads_missing: "The load is missing. Give one of {fields}, greater than zero."
motion_missing: >-
  The motion is missing. If it turns, give <speed_rpm>. If it swings or slides, give <swing_deg> or <stroke_mm>. If it
  stands still, set <motion> to <motion:static>.
needed_for_motion: "With the motion {motion}, this field is needed. Give a value greater than zero."
contradicts: "This does not go with {other} set to {value}. Remove it, or change that."
spacing_missing: This layout has two bushes. Give their spacing, centre to centre.
layout_missing: "A gap belongs to a layout. Choose one: <layout:clevis>, <layout:cantilever> or <layout:two_pins>."
carriage_slides: A carriage slides. Give a stroke, or choose another layout.
strip_slides: "A strip cannot rotate or swing. Give <stroke_mm> and <cycles_per_min>, or choose another form."
one_of: "This cannot be given together with {other}. Keep one of them."
needs: "This says nothing without {other}. Give {other} too."
must_exceed: "This must be greater than {other}. Correct one of them."
not_below: "This cannot be below {other}. Correct one of them."
not_above: "This cannot be above {other}. Correct one of them."
given_twice: "This field is given twice. Keep one."
too_large: "The input is larger than {limit} KiB. Send one case at a time."
not_a_text_file: "This is not a text file. Save it as UTF-8 text."
unreadable: "{path} cannot be read ({detail}). Check the path."
unwritable: "{path} cannot be written ({detail}). Choose another path."
nesting: "The input is nested more than {limit} levels deep. Give a flat list of fields."
json_syntax: "Line {line} is not valid JSON ({detail}). Check quotes, commas and brackets."
yaml_syntax: "Line {line} is not valid YAML ({detail}). Write one “field: value” per line."
yaml_alias: "Line {line} uses a YAML alias, which is not accepted. Write the value out."
yaml_nesting: "Line {line} is nested more than {limit} levels deep. Give a flat list of fields."
yaml_duplicate: "Line {line} gives {detail} a second time. Keep one."
yaml_key: "Line {line} has no plain field name. Write one “field: value” per line."
yaml_documents: "Line {line} starts a second case. Keep one case per file."
unknown_part: "“{value}” is not an order number in the catalogues. Write it like PAP 2020 P10 or 2020DU."
near_part: "“{value}” does not name one catalogue part. Did you mean {guess}?"
unknown_rule: "There is no rule “{value}”. `rules list` shows them all."
nothing_to_compare: "Name a medium, an oil, a grease or a shaft material."
foreign_part: >-
  “{value}” is another maker's part, or in no table here, and cannot be rated. Ours of the same size: {guess}.
unknown_flag: "This command has no such argument. Remove it; --help lists them."
one_file: "Give one case file. Put a value that holds spaces in quotes."
needs_pdf_extra: >-
  PDF needs the pdf extra and the Pango library. Run pip install '.[pdf]' in the project, or end the name in .html.
