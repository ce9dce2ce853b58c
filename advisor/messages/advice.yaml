# Wording of results.
not_known: not known
not_stated: not stated
"yes": "yes"
"no": "no"
and: " and "

why: "{first} comes before {second} because {reason}."
why_lives: "{first} comes before {second} because {reason}: {life} against {other_life}."
why_equal: >-
  {first} and {second} rank the same, though the makers' methods may give different lives; the order is only that of our
  list of materials.

way_out: "{part}"
way_out_life: "{part} lasts {life}"
way_out_unproven: "{part} is within its limits, but its life is not known"
way_out_film: "{part} runs on a full film"
way_out_film_life: "{part} runs on a full film and lasts {life}"
way_out_not_shown: "{outcome}, but the required life is not shown"
grade_shaft_material: "The shaft's “{grade}” counts as {material}."
grade_housing_material: "The housing's “{grade}” counts as {material}."
what_if: "With “{field}: {value}”, {part} would come first."
what_if_none: "With “{field}: {value}”, no part would do."
one_year: 1 year
case: "Case {numbers}"
cases: "Cases {numbers}"
likewise: "{cases} (likewise {others})"
up_to: "up to {value}"
smallest_shaft: "The shaft is {shaft}: from {least} up, the smallest on which a listed part works."
no_shaft: "No part works on any listed shaft from {least} up. What follows is for {shaft}."
set: "{bush} with {washer}"
no_bush_for_set: "A plain bush with a thrust washer fails on the bush. {reason}"
no_washer_for_set: "A plain bush with a thrust washer fails on the washer. {reason}"
set_too_stiff: "A plain bush with a thrust washer has too much friction: up to {torque} for {names}."
no_shaft_so_far: >-
  No part works on a listed shaft from {least} to {last}. To try larger ones, raise the least diameter. What follows is
  for {shaft}.
cut_short: "A long search was cut short. There may be more ways out, or more inputs that make no difference."
