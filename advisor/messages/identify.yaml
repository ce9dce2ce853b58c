# Wording of `identify`.
dry: A dry-running bush
greased: A greased bush
other: No wrapped metal-polymer bush
not_known: The kind is not known yet
nothing_given: "Nothing is given. Give the diameters and the width, and say whether it has pockets or a split."
not_a_mapping: "Expected field names with values, such as inner_diameter_mm: 20.3."
needs_diameters: "Measure its diameters and its width to find the catalogue parts."
no_size: >-
  No catalogue bush of this kind and form has these diameters. Measure the shaft and the housing bore instead, and give
  those. It may be a special size.
one_size: "Allowing for spring and wear, this size fits the readings. Check it against the shaft and the housing bore."
several_sizes: "More than one size fits the readings. Measure the shaft and the housing bore to decide."
any_width: "These fit the diameters. Measure the width too."
other_width: >-
  The diameters fit, but no catalogue lists this width or flange. These are the nearest, and are not the same.
grease: Grease
fitting: Which way round
matches: Nearest catalogue parts
next: Next
why_failed: "Why did it fail?"
replacements: Replacements
may_be_inches: "No bush is as small as this in millimetres. If these are inches, write them as 0.755 in."
