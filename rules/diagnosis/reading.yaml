# Which signs in a report's text are findings about the bearing. All figures are ours.

# What each thing can show, by group or by sign. The bush and its lining can show anything. A sign that its owner cannot
# show, such as a crack in the housing, is set aside.
can_show:
  back: [back, shaft, running, burnt, cracks, mounting_marks, local_spot, dirt, etched, discoloured, paste, deformed]
  shaft:
    [shaft, running, back, grey_green, paste, dirt, burnt, narrow_mark, grease_gone, edge_wear, mounting_marks,
    local_spot, bronze_specks]
  housing: [back, running, paste, dirt, grease_gone]
  other_part:
    [play, knocking, squeal, grinding, stick_slip, binding, binds_when_hot, runs_well, bronze_specks, narrow_mark,
     back_corroded]
# Another part counts for that up to this distance: 0 is the sign's own clause, 1 its sentence, 2 the sentence before.
foreign_within: 1
# The sign for “it is fine”. It counts if it is said of these, up to this distance.
sound_sign: looks_sound
sound_owners: [bush, lining]
sound_within: 2

# How firmly a sign is tied to the bearing, by its owner and that distance.
ties:
  by_owner:  # the lining and the back count as the bush
    bush: [1, 0.6, 0.3, 0.1]
    shaft: [0.7, 0.4, 0.3, 0.1]
    housing: [0.5, 0.3, 0.1]
    else: [-0.3, -0.1]
  unowned: 0.1
  unowned_in_terse: 0.6
  share_by_group: {running: 0.7}  # a noise or a stiffness is easily blamed on the wrong part
  # Of the signs listed below: with some part of the bearing named within this distance, and without.
  bush_only_within: 1
  bush_only_near: 1
  bush_only_far: 0.6
# These are hardly said of anything but a bush.
bush_only_signs:
  [bronze_mostly, paste, fretting_rust, joint_in_load_zone, washed_out, narrow_mark, local_spot, shaft_polished,
   shaft_rough, grease_gone, tight_sizes, wide_housing, back_corroded, worn_all_round, bush_moved]
# A text of up to this many words is about the bush, unless it names something else.
terse_words: 24
# The ties of a text's troubles and these terms must add up to `needed`, or it describes no failure.
support:
  needed: 0.65
  needed_to_condemn: 0.95  # with less, the text may name a cause, but takes no bush out of service
  terse: 0.8
  per_point_of_agreement: 0.45  # several signs that point to one cause are seldom stray words
  per_denied_sign: 0.4  # who rules things out has a failure before them
  most_denied_signs: 2
  bush_called_sound: -0.8
  lining_called_sound: -0.3  # that leaves the back and the shaft
  by_design: -1.1  # “that is the joint”, “they come like that”
  inspected_with_no_finding: -0.9
  finding_from_tie: 1  # an inspection has a finding if one trouble is tied as firmly as this
# A sign that is tied less firmly than this is a loose word. Alone, it makes no cause more than weak.
firm_from: 0.6
# A sign of damage takes the bush out of service only if it is tied as firmly as this.
condemns_from: 0
condemns_against_sound_from: 0.6
groups_that_never_condemn: [shaft]  # words about the shaft say nothing of the state of the bush
# Trouble that was set aside for these reasons may still be the bush's. It stands against “keep” until it is struck out.
trouble_though_set_aside: [not_tied, said_sound]
# Concepts of the vocabulary that tell the kind of bush.
kind_by_concept: {greased_kind: greased}
# Where the technician has ticked the sign as absent, a figure in the text is not taken for this measurement.
not_read_if_absent: {bronze_showing: bronze_exposed_percent}
