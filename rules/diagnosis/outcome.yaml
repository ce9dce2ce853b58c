# What follows from the wear stage and the causes. rules/evidence/wear-stage.yaml finds the stage and gives its sources;
# what to do about it is our judgement.
construction: metal_polymer  # what the causes and stages were written for; of another, the answer says so
signs_of_its_lining: [bronze_specks, bronze_showing, bronze_mostly, grey_green]  # of another, these say nothing
stages:
  # A greased bush that shows bronze is worn out, so the first two take a bush of unknown kind for a dry one.
  run_in: {action: keep, with_trouble: watch, assumes_dry: true}  # the trouble may not let it last
  mid_life: {action: watch, assumes_dry: true}
  worn_out: {action: replace}
  damaged: {action: replace}
# Beside the benign signs, these are no trouble for a bush that is run in.
part_of_running_in: [bronze_showing, worn, discoloured]
# Under these circumstances, what looks like running-in goes on until the lining is gone.
spoil_running_in: [wet_and_dry, tiny_movement, after_machining, forced_in]

# The bearing is called healthy if all of these hold. `first` is the leading cause, `rival` the harmful cause with the
# most points, and `action` that of the wear stage, where one is known.
healthy:
  - first.harmless and not first.contradicted
  - not trouble_seen
  - rival.points < points.telling
  # Bronze of unknown extent may be a worn-out lining.
  - action == "keep" or (not known(action) and "bronze_showing" not in signs_found)
  # Without a wear stage, the harmless cause must lead outright, and “runs well” alone says nothing about the lining.
  - known(action) or rival.points < first.points
  - known(action) or first.strength == "strong" or not first.only_inferred

replacement:
  # It is chosen against the leading harmful cause, and any other of these strengths.
  also_against: [strong]
  # After a cause with `more_life`, it must promise this many times the life: of the hours run, or of the calculated
  # life if the old part fell short of that. Lives are rough, so a smaller gain might not be one.
  life_ratio: 2
  life_digits: 2
