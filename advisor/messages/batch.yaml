# Parts lists.
too_large: "The file is larger than {limit} MiB. Split the list."
unpacks_too_large: "The workbook unpacks to more than {limit} MiB. Save the list alone, or as CSV."
too_many_rows: "The list has more than {limit} rows. Split it."
too_many_columns: >-
  Cell {cell} lies past the limit of {limit} columns. Clear it, or remove the columns that you do not need.
not_a_workbook: "This workbook is damaged and cannot be read. Open it and save it again as XLSX."
broken_csv: "Line {line} cannot be read as CSV ({detail}). Check its quotation marks."
no_header: "No row names the columns. Add headings such as Part, Shaft diameter (mm), Radial load (N), Speed (rpm)."
same_field: >-
  This column and “{other}” both give {named}. Map one to another field, or set it aside: --column "{heading}=ignore".
header_unit: >-
  “{unit}” is not a unit of {named}. Give the unit with --column "{heading}={field}:UNIT", or set the column aside with
  --column "{heading}=ignore".
extra_cells: >-
  The row has more cells than there are headings, so its values may have shifted. Put numbers that hold a comma in
  quotes.
overwrites_input: "This is the input file, which is never overwritten. Choose another name."
output_format: >-
  End the name in .csv or .xlsx, or give - to print CSV. Only a workbook with macros can come back as .xlsm.
needs_cluster_extra: "Dask is not installed. Run: pip install '.[cluster]'"
no_scheduler: "No Dask scheduler answers at {address}. Check the address."
other_knowledge: "A worker has other rules, tables or code than this machine. Install the same version everywhere."

read_as: "read as {field}"
read_in: "read as {field}, in {unit}"
carried: "carried along, not read"
decimal: "Other numbers in the file show that its decimal mark is “{mark}”."
summary: "{rows} rows: {counts}."
progress: "{done} of {total} rows"
columns: Columns
no_duty: "No duty is given, so nothing was checked."
unchecked_option: "{part} (not checked against a duty)"
unchecked_dry_option: "{part} (not checked against a duty; not for water)"
conditional_option: "{part} (conditional: {reason})"
other_size: "{option} (another size)"
no_option: "none: {reason}"
none_listed: none of this size
at_most: The life is an upper bound.
at_least: "The life is a minimum."
switched_off: "Rule {rule} is switched off by {pack}: {reason}"

other_format: "This file is {format}, whatever its name says, and is not read. Save it as XLSX or CSV."
has_password: "This workbook has a password. Save a copy without one."
too_many_tables: "A sheet changes its headings or units more than {limit} times. Give it one row of headings."
no_such_sheet: "There is no sheet “{value}”. Choose from: {sheets}."
has_no_sheets: "A text file has no sheets. Leave the sheet out."
no_such_column: "No column is headed “{heading}”. Give its letter, or one of: {headings}."
column_syntax: "“{value}” maps no column. Write HEADING=FIELD, HEADING=FIELD:UNIT or HEADING=ignore."
column_field: "There is no field “{value}”. Give part, load, ignore or a field of docs/fields.md."

unsaved_formula: >-
  The formula {formula} has no saved value. Open the workbook in a spreadsheet program and save it again.
is_a_date: >-
  The cell holds a date or time, {value}; the spreadsheet may have made it from a number. Type the number again.
no_value: "“{value}” is no value. Write the value out, or empty the cell."
two_units: "The heading says {unit}, and the row says {other}. Correct one of them."
not_understood: >-
  “{value}” may bear on the duty, but this column is not understood. Map it with --column "{heading}={field}", or set it
  aside with --column "{heading}=ignore".
speaks_of_duty: >-
  “{value}” seems to speak of the duty, but this column is not read. Put that in a column of its own, or set this one
  aside with --column "{heading}=ignore".
two_parts: >-
  The row names more than one part: {value}. Give each a row, or choose a column with --column "{heading}=part".
no_bush: "Names no bush and no duty for one."
outside: "Stands outside the table."
repeated_heading: "Repeats the headings."
size_only: "No one material is named, so the part itself is not rated."
chosen_instead: "“{value}” is no order number, so a part was chosen for the duty."

summary_of_one: "1 row: {counts}."
sheets: "Sheets"
sheet_read: "read"
sheet_no_table: "not read: it holds no parts and no loads"
sheet_not_chosen: "not read: it was not chosen"
read_with_units: "read as {field}, in the units of “{heading}”"
gives_units: "read as units"
ignored: "set aside, as you asked"
doubtful: "not understood, but looks like duty data; rows that it may bear on are marked"
doubtful_near: "not understood, so rows that it may bear on are marked; did you mean {guess}?"
no_headings: "The rows from {row} on have no headings, so only their order numbers are read."
headings_in: "Headings were read from row {rows}."
from_title: "Above the table, {field} is given as “{value}”. It holds for each row that gives none."
title_rows: "Rows above the table"
plain_for_format: >-
  The result has the sheets and values of the {format} file, but not its formats and formulas. To keep those, save it as
  XLSX first.
plain_for_size: >-
  The sheets unpack to more than {limit} MiB, so the result is plain: it has their values, but not their formats and
  formulas.
macros_left_out: "The macros are left out. To keep them, end the name of the result in .xlsm."
which_unit: "“{value}” has no unit, while other rows of this column are in {unit}. Add its unit."
unread_note: "“{value}” may bear on the duty, but was not read. If it does, put it in a column."
unit_assumed: "“{heading}” in {unit}"
a_note: "A note on the table."
rows_differ: >-
  Rows {rows} are one load spectrum, but differ in this. Give it once, or give the rows different positions.
one_spectrum: "This is the answer for rows {rows} together."
damage_in_row: "Row {place} does {share} % of the damage."
damage_in_case: "Case {place} does {share} % of the damage."
in_row: "{heading}, row {row}"
cells_filled: "Empty cells under {headings} were filled from the other rows."
cell_in_doubt: "It is empty, and the other rows of this spectrum differ. Fill it in."
stopped: "Stopped. No result was written."
worker_lost: >-
  A worker process was ended, perhaps for lack of memory. No result was written. Try again, with fewer workers.
no_workers: "The Dask scheduler has had no workers for {seconds} s. Start some, or leave out the scheduler."
scheduler_lost: "The Dask scheduler at {address} stopped answering. No result was written."

# Labels of the columns that are added to a list.
added_columns: Columns that were added
column_verdict: Verdict
column_result_part: Part
column_low_life_h: "Life, low"
column_nominal_life_h: "Life, nominal"
column_high_life_h: "Life, high"
column_reasons: Reasons
column_contains_lead: Contains lead
column_lead_free_option: Lead-free option
column_equivalents: Equivalents
column_assumptions: Assumptions
column_error: Error
column_fluoropolymer: Contains a fluoropolymer
column_successors: Successors
