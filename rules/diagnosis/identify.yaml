# What a bush with no order number is.

construction: metal_polymer  # the catalogue parts among which it is looked for

# How far a reading may lie from a catalogue size, in mm. Our figures. Out of its housing a wrapped bush springs open,
# which adds alike to both diameters; wear adds to the bore alone.
tolerance: {calipers: 0.15, width: 0.6, flange: 1, wear: 0.6, spring_least: 0.6, spring_share: 0.04}
# A wall this many times that of the catalogue bushes of its size, or more, is no wrapped strip. Our figure.
thick_wall_ratio: 1.7

# The first row that holds gives the kind. `wall_is_thick` is known where both diameters are given.
kinds:
  - when: split == false
    kind: other
    say: >-
      With no split, this is no wrapped metal-polymer bush. It may be solid or sintered bronze, steel or plastic. A
      pressed-in joint can be a mere hairline, so look again along its length.
  - when: wall_is_thick
    kind: other
    say: "The wall is far thicker than that of any wrapped metal-polymer bush of this size, so this is none."
  - when: pockets and magnetic == false
    kind: other
    say: >-
      Pockets in a bush that no magnet holds point to plain wrapped bronze, with no polymer lining. If the pockets are
      in a layer of plastic, it is a special order like Permaglide P25.
  - when: pockets
    kind: greased
    say: "The pockets store grease: this is a greased bush with a plastic lining."
  - when: pockets == false and magnetic
    kind: dry
    say: >-
      A smooth lining on a steel back is almost always dry-running PTFE, which is thin, grey and matt. A thick, glossy
      layer of plastic would be one of the rare smooth greased kinds.
  - when: pockets == false and magnetic == false and split
    kind: dry
    say: >-
      A smooth, grey lining on a bronze back is dry-running PTFE. If it is bronze or plastic all through, it is no
      metal-polymer bush.
  - when: pockets == false and magnetic == false
    kind: not_known
    say: "It may be a bronze-backed dry bush, or solid bronze or plastic. Look for a split along its length."
  - when: pockets == false and split
    kind: dry
    say: >-
      A split bush with a smooth, grey lining is almost always dry-running PTFE. A magnet tells a steel back from
      bronze.
  - when: pockets == false
    kind: not_known
    say: "With no pockets it is most likely a dry bush, if it is a wrapped one. Look for a split, and try a magnet."
  - kind: not_known
    say: "The size does not tell the kind. Wipe the bore, and look for rows of small pockets where it is not worn."

grease:
  dry:
    grease: false
    say: "Do not grease it. Fit it clean and dry: grease and wear debris make a grinding paste."
    source: {doc: ina-706, at: "p. 39"}
  greased:
    grease: true
    say: "Grease it. Fill the pockets with lithium soap grease that has no MoS₂ or other solids. Regreasing adds life."
    source: {doc: ina-706, at: "p. 46"}
  other:
    say: "Whether to grease it is not known from these catalogues. Follow the machine's manual."
  not_known:
    say: "Whether to grease it is not known until its kind is: grease harms the one kind, and the other fails without."

# Which way round it goes. Every row that holds is said.
fitting:
  - when: not known(flange_diameter_mm)
    say: "The lining faces the shaft; the bare metal outside is its back. Either end may go in first."
    source: {doc: advisor, at: docs/diagnosis.md}
  - when: known(flange_diameter_mm)
    say: "The plain end goes in first. The flange lies on the housing, on the side from which the axial load pushes."
    source: {doc: advisor, at: docs/diagnosis.md}
  - say: "Turn the split away from where the load presses, and press it in straight with a stepped mandrel."
    source: {doc: ks-2019, at: "ch. 9"}
  - when: pockets
    say: "Line up any hole in the bush with the grease nipple's passage."
    source: {doc: advisor, at: docs/diagnosis.md}
