# `signs` are links that the source states; `inferred` are ours, and are shown as such. So is all of `against`.
# `change`, `more_life` and `materials_from`, a list of rules/material-lists.yaml, shape the duty for which a
# replacement is sought. The remedies, `now` and `design`, serve every maker and name no product.
normal_running_in:
  harmless: true
  name: "Normal running-in"
  what: "The top layer moves onto the shaft and patches of bronze appear. That is how a healthy dry bearing looks."
  occurs: "Dry-running materials, from the first hours on."
  source: {doc: ks-2019, at: "4.1.3"}
  also: [{doc: ggb-du, at: "2.3"}, {doc: ina-706, at: "p. 41"}]
  signs: {bronze_specks: telling, bronze_showing: hint, grey_green: telling}
  inferred: {runs_well: usual, even_wear: hint, looks_sound: usual}
  against:
    bronze_mostly: telling
    worn_through: telling
    seized: telling
    scoring: usual
    flaking: telling
    burnt: telling
    play: usual
    knocking: usual
    hot_running: usual
    edge_wear: telling
    local_spot: usual
    shaft_scored: usual
    binding: usual
    failed: usual
    etched: usual
    pits: usual
    squeal: hint
    paste: usual
    narrow_mark: usual
    cracks: usual
  check: "Measure the wear: running-in takes 0.03 mm of the wall at most."
  now: "If it has no grease pockets and shows only a little bronze, leave it in service, and do not grease it."
  design: "Nothing needs to change."
end_of_life:
  name: "End of life"
  what: "The lining's store of lubricant is used up, and friction and wear climb."
  occurs: "Every material, after about its calculated life."
  source: {doc: ks-2019, at: "4.1.3"}
  also: [{doc: ks-2019, at: "4.2.2"}, {doc: ggb-du, at: "2.3"}]
  signs:
    bronze_mostly: usual
    bronze_showing: hint
    long_service: telling
    worn: hint
    hot_running: hint
    seized: hint
    shaft_scored: hint
  inferred: {worn_through: usual, play: usual, knocking: usual, even_wear: usual, squeal: hint}
  against:
    early_failure: telling
    after_mounting: usual
    edge_wear: usual
    local_spot: usual
    runs_well: hint
    bronze_specks: usual
    paste: usual
    shaft_rough: usual
    shaft_rust: usual
    washed_out: usual
    etched: usual
    narrow_mark: usual
    after_machining: usual
    wet_and_dry: hint
    grease_gone: usual
  check: "Compare the hours run with the calculated life, and see that the wear is even."
  now: "Replace the bush, and check the shaft for scores."
  design: "Plan the replacement, or gain life with more width or a stainless or hard-chromed shaft."
  more_life: true
overload:
  name: "Overload or overheating"
  what: "Load, speed or temperature is beyond the limits, so heat builds up and the lining fails quickly."
  occurs: "Every material, above its p, v, pv or temperature limit."
  source: {doc: ks-2019, at: "4.1.4"}
  also: [{doc: ggb-du, at: "3.2"}]
  signs:
    hot_running: usual
    heavy_load: telling
    high_speed: usual
    early_failure: hint
    deformed: telling
    worn: hint
  inferred: {burnt: telling, seized: usual, worn_through: hint, bronze_mostly: hint, play: hint, failed: hint}
  against:
    runs_well: usual
    long_service: hint
    edge_wear: usual
    misaligned: hint
    tight_sizes: usual
    grease_gone: usual
  check: "Measure the real load, speed and housing temperature, and check the part with them."
  now: "Replace the bush, and lower load or speed until it is redesigned."
  design: "Use a wider bearing, better cooling, or a lubricated material."
  more_life: true
fatigue:
  name: "Fatigue"
  what: "Repeated load changes crack the lining until pieces break out."
  occurs: "Every material, under a pulsating load, vibration or heavy swinging."
  source: {doc: ggb-du, at: "3.3, table 4"}
  also: [{doc: ks-2019, at: "4.1.4"}]
  signs: {pulsating: usual}
  inferred: {flaking: telling, cracks: telling, pits: hint, heavy_load: hint, knocking: hint}
  against: {even_wear: usual, joint_in_load_zone: usual}
  check: "Look with a lens for cracks around the broken-out area."
  now: "Replace the bush, and take out the play that lets it hammer."
  design: "Lower the specific load, or use a greased material that damps shocks."
  change: {load_kind: pulsating}
  more_life: true
dirt_abrasion:
  name: "Abrasion by dirt"
  what: "Hard particles get between the faces and plough grooves into lining and shaft."
  occurs: "Every material, unsealed or in an unfiltered liquid."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "2.3"}]
  signs: {scoring: telling, dirt: telling, shaft_scored: usual}
  inferred: {grinding: usual, worn: hint, early_failure: hint}
  against: {even_wear: hint, shaft_rust: usual}
  check: "Look with a lens for particles stuck at the ends of the grooves."
  now: "Clean everything, replace the bush, and regrind a scored shaft."
  design: "Seal the bearing, and filter any liquid."
  change: {dirt: true}
rough_shaft:
  name: "Shaft too rough"
  what: "The shaft's peaks file the lining away before a film can form."
  occurs: "Every material, above about Rz 3 or on a turned shaft."
  source: {doc: ks-2019, at: "4.1.4"}
  also: [{doc: ks-2019, at: "8.2"}]
  signs: {shaft_rough: telling, worn: hint, hot_running: hint}
  inferred:
    scoring: usual
    early_failure: usual
    worn_through: hint
    bronze_mostly: hint
    grinding: hint
    shaft_scored: hint
  against: {shaft_polished: telling, long_service: usual}
  check: "Measure Rz on the shaft beside the track."
  now: "Grind or replace the shaft before you fit a new bush."
  design: "Specify a ground or drawn surface of Rz 0.8 to 1.5."
  change: {shaft_rz_um: 1.5, shaft_ra_um: null, shaft_finish: ground}
smooth_shaft:
  name: "Shaft too smooth"
  what: "The PTFE finds no hold on the shaft, so the faces stick and slip."
  occurs: "Mainly dry-running materials, below about Rz 0.8."
  source: {doc: ks-2019, at: "4.1.4"}
  signs: {shaft_polished: telling, stick_slip: usual, squeal: usual}
  inferred: {after_mounting: hint}
  against: {shaft_rough: telling, scoring: hint, shaft_rust: usual}
  check: "Measure Rz, and look whether a grey film has formed on the track."
  now: "Regrind the track to Rz 0.8 to 1.5. Do not grease it to stop the noise."
  design: "Give the roughness a lower limit too."
  change: {shaft_rz_um: 1.5, shaft_ra_um: null, shaft_finish: ground}
paste_formation:
  name: "Paste from grease on a dry bearing"
  what: "Grease or a little oil binds the wear debris into a paste that grinds and holds heat in."
  occurs: "Dry-running materials that were greased, worst with MoS₂ or zinc sulphide."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ina-706, at: "p. 39"}]
  signs: {paste: telling, greased: usual, hot_running: hint, worn: hint}
  inferred: {early_failure: hint, binding: hint}
  against: {grease_gone: hint}
  check: "Wipe the bore: look for a dark, metallic paste where the shaft leaves the load zone."
  now: "Degrease shaft and housing, and fit a new bush dry."
  design: "Mark it “do not grease”, or change to a material with grease pockets."
  change: {lubrication: grease_once, grease_mos2_percent: null, grease_additives: null, oil: null, viscosity_cp: null}
lubricant_starvation:
  name: "Lubricant used up or missing"
  what: "The grease has run out, aged or was never there, so the bearing runs hot."
  occurs: "P2 materials, and any bearing that relies on an oil film."
  source: {doc: ks-2019, at: "4.2.2"}
  signs: {grease_gone: telling, hot_running: usual, worn: hint}
  inferred:
    squeal: usual
    burnt: usual
    seized: hint
    binding: hint
    joint_in_load_zone: usual
    play: hint
    bronze_showing: hint
  against: {paste: hint, in_fluid: hint, after_machining: usual, tool_marks: usual}
  check: "Look into the pockets: dry, hard or packed with debris?"
  now: "Replace the bush. If it has pockets, fill them with lithium soap grease; never grease a smooth PTFE lining."
  design: "Provide for regreasing, or change to a dry-running material."
  change: {lubrication: grease_regular, oil: null, viscosity_cp: null}
micro_motion:
  name: "Micro-motion"
  what: "The movement is too short to spread a film, so bronze rubs on the shaft."
  occurs: "Dry-running materials that swing or slide very little."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {tiny_movement: telling, seized: hint, worn: hint, bronze_showing: hint}
  inferred:
    narrow_mark: telling
    pulsating: usual
    fretting_rust: hint
    shaft_scored: hint
    local_spot: hint
    worn_through: hint
    play: hint
    knocking: hint
    squeal: hint
    stick_slip: hint
  against: {even_wear: usual, high_speed: hint}
  check: "Measure the real swing or stroke, also while the machine stands and vibrates."
  now: "Replace the bush, and move it through its full travel now and then."
  design: "Lubricate it, best with a material that is made for grease."
  change: {lubrication: grease_once, oil: null, viscosity_cp: null}
wet_dry_wear:
  name: "Wet and dry in turn"
  what: "Each wetting removes the film, so the bearing runs in again and again."
  occurs: "Dry-running materials outdoors, in wash-downs or at a water line."
  source: {doc: ks-2019, at: "6.1, table 25"}
  also: [{doc: ggb-du, at: "5.3"}]
  signs: {wet_and_dry: telling, worn: hint}
  inferred:
    wet: usual
    early_failure: hint
    bronze_showing: hint
    bronze_mostly: hint
    worn_through: hint
    even_wear: hint
    play: hint
    shaft_scored: hint
    failed: hint
    knocking: hint
    squeal: hint
  against: {long_service: hint}
  check: "Find out when water reaches the bearing and whether it runs dry in between."
  now: "Replace the bush, and keep spray off it."
  design: "Seal it, keep it flooded, or size it for a fifth of the dry life."
  change:
    lubrication: wet_dry
    shaft_material: stainless_steel
    shaft_grade: null
    shaft_yield_mpa: null
    grease_thickener: null
    grease_mos2_percent: null
    grease_additives: null
chemical_attack:
  name: "Chemical attack"
  what: "The medium eats the bronze or the backing, and the lining loses its hold."
  occurs: "Every material in acids, lyes, ammonia or sour gas, more so above 100 °C; P14 in water."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "5.1"}]
  signs: {etched: telling, chemicals: telling, discoloured: hint}
  inferred:
    flaking: usual
    corroded: usual
    pits: hint
    back_corroded: hint
    swollen: hint
    bronze_showing: hint
    wet: hint
  check: "See whether the unloaded side is attacked too, and measure the medium's pH."
  now: "Rinse the seat, replace the bush, and keep the medium off."
  design: "Choose a material rated for the medium, or prove one by an immersion test."
  change: {corrosive: true}
swelling:
  name: "Swelling"
  what: "The lining takes up hot oil, grows by up to 0.03 mm and closes the clearance."
  occurs: "P1 materials in some media above 100 °C."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {swollen: telling, hot_oil: telling}
  inferred: {binding: usual, binds_when_hot: hint, seized: hint, in_fluid: usual, hot_running: hint}
  against: {play: usual}
  check: "Measure the wall outside the load zone against a new bush."
  now: "Fit a new bush with more clearance."
  design: "Add clearance, or use a material that swells less. Check its speed limit, and whether it may get wet."
  materials_from: materials.low_swelling
contact_corrosion:
  name: "Contact corrosion"
  what: "Two unlike metals and moisture form a cell that eats the less noble one."
  occurs: "Above all a bronze back in a wet aluminium housing."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "2.5"}]
  signs: {aluminium_housing: usual, wet: usual}
  inferred: {back_corroded: telling, corroded: usual, chemicals: hint, bush_moved: hint, pits: hint}
  against: {etched: hint}
  check: "Press the bush out, and see whether the housing is eaten where the two touched."
  now: "Clean and measure the housing bore, and keep the joint dry."
  design: "Pair the metals differently: no bronze back in aluminium."
  change: {corrosive: true}
  materials_from: materials.steel_backed
shaft_corrosion:
  name: "Rusting shaft"
  what: "No lubricant protects the shaft, and its rust grinds the lining away."
  occurs: "Bare steel or iron shafts in the damp, above all in dry running."
  source: {doc: ina-706, at: "p. 39"}
  also: [{doc: ks-2019, at: "ch. 7"}]
  signs: {shaft_rust: telling}
  inferred:
    corroded: usual
    wet: usual
    wet_and_dry: hint
    worn: hint
    binding: hint
    scoring: hint
    seized: hint
    shaft_rough: hint
    grinding: hint
    dirt: hint
  against: {shaft_polished: usual}
  check: "Clean the track and look for rust pits."
  now: "Replace or regrind the shaft with the bush."
  design: "Use stainless steel, hard chrome or hard-anodised aluminium, or seal it."
  change: {shaft_material: stainless_steel, shaft_grade: null, shaft_yield_mpa: null}
fretting:
  name: "Fretting in the seat"
  what: "Tiny movements between back and housing rub off metal, which oxidises."
  occurs: "Steel backs under vibration, in a yielding or wide seat. It is rare."
  source: {doc: ina-706, at: "p. 39"}
  inferred:
    fretting_rust: telling
    back_corroded: hint
    pulsating: usual
    tiny_movement: hint
    corroded: hint
    bush_moved: hint
  against: {wet: hint}
  check: "Look for dry red-brown powder in matching patches on back and housing."
  now: "Clean and measure the housing bore before you fit a new bush."
  design: "Stiffen the seat, and order the back plated, which delays it."
cavitation:
  name: "Cavitation"
  what: "Vapour bubbles collapse in the film and hollow out the lining locally."
  occurs: "Only in a liquid, mostly above 3 m/s."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {pits: telling, high_speed: usual, in_fluid: usual, washed_out: hint}
  inferred: {flaking: hint}
  check: "See whether the pits lie where the film's pressure drops, and not in the load zone."
  now: "Replace the bush, and lower the speed if you can."
  design: "Use a lubricant with more body, and keep grooves and holes out of the film."
erosion:
  name: "Erosion"
  what: "Fast, swirling liquid, often with particles in it, washes the lining away."
  occurs: "In a liquid at high speed, often with cavitation; on greased DU under rapid reversals."
  source: {doc: ks-2019, at: "ch. 7"}
  also: [{doc: ggb-du, at: "5.8"}]
  signs: {washed_out: telling, high_speed: usual, in_fluid: usual, pits: usual}
  inferred: {worn: hint, bronze_showing: hint, play: hint}
  check: "See whether the marks start at a hole, groove or the butt joint and follow the flow."
  now: "Replace the bush, and filter the liquid."
  design: "Round off or move what disturbs the flow, and lower the speed."
mounting_damage:
  name: "Damage in mounting or dismantling"
  what: "The bush went in askew, galled or with its joint in the load zone, or it was harmed in coming out."
  occurs: "Every bush pressed in without a chamfer, mandrel or ring, or with dirt behind it."
  source: {doc: ks-2019, at: "ch. 7"}
  signs: {local_spot: telling, back_galled: telling, forced_in: telling, mounting_marks: telling, early_failure: hint}
  inferred:
    joint_in_load_zone: telling
    after_dismantling: telling
    after_mounting: usual
    binding: hint
    deformed: hint
    edge_wear: hint
    flaking: hint
    scoring: hint
  against: {long_service: usual, even_wear: usual}
  check: "Press it out, and look at the back behind the damaged spot."
  now: >-
    Deburr and clean the bore, oil the back lightly, and press a new bush in straight, its joint away from the load.
  design: "Chamfer housing and shaft, and provide a mandrel with a centring ring."
edge_loading:
  name: "Edge loading"
  what: "The shaft lies askew in the bush, so one edge carries all the load."
  occurs: "Every material with more than 0.02 mm of misalignment; dry ones most."
  source: {doc: ks-2019, at: "8.2"}
  signs: {edge_wear: telling, misaligned: telling, binding: hint}
  inferred:
    {early_failure: hint, deformed: hint, local_spot: hint, worn: hint, worn_through: hint, bronze_showing: hint}
  against: {even_wear: telling}
  check: "Measure the wall at both ends, and the alignment under load."
  now: "Align the bores, then replace the bush."
  design: "Stiffen the shaft, or relieve the edges by chamfers or an overhanging bush. Greased linings forgive more."
  change: {misalignment_mm: null}
loose_fit:
  name: "Loose fit"
  what: "The housing does not grip the bush, which turns or creeps out."
  occurs: "Bushes in a wide or thin housing, or in a hot one of aluminium or bronze."
  source: {doc: ks-2019, at: "8.3, table 35"}
  signs: {aluminium_housing: hint, play: hint}
  inferred: {bush_moved: telling, wide_housing: telling, knocking: hint, fretting_rust: hint}
  against: {back_corroded: usual}
  check: "Measure the housing bore against its limits, warm if it runs warm."
  now: "Restore the bore, or bond the new bush in, keeping adhesive off the lining."
  design: "Keep to the housing tolerance, and make a hot non-ferrous housing smaller."
  change: {housing_tolerance: null}
too_little_clearance:
  name: "Too little clearance"
  what: "Tolerances, heat or plating leave no gap, so the bush grips the shaft all round."
  occurs: "Every bush, above all on an h shaft or when hot."
  source: {doc: ks-2019, at: "8.3"}
  also: [{doc: ggb-du, at: "6.1"}]
  signs: {tight_sizes: telling}
  inferred:
    binds_when_hot: telling
    worn_all_round: telling
    binding: usual
    seized: usual
    hot_running: usual
    after_mounting: usual
    burnt: hint
  against: {play: telling, knocking: usual, long_service: hint}
  check: "Measure shaft and pressed-in bore, and see whether the wear runs all the way round."
  now: "Bring the shaft to its lower limit; do not ream a dry bush."
  design: "Use the recommended tolerances, and allow for heat and plating."
  change: {shaft_tolerance: null, housing_tolerance: null}
machining_damage:
  name: "Damage by machining"
  what: "Reaming, boring or sizing took away lining that the bearing needed."
  occurs: "Any cut in a dry-running lining; too deep or too hot a cut in P21, P22 or P202."
  source: {doc: ks-2019, at: "11.2"}
  also: [{doc: ina-706, at: "p. 47"}, {doc: ggb-du, at: "3.6, table 8"}]
  signs: {after_machining: telling, tool_marks: telling, early_failure: hint}
  inferred:
    bronze_showing: hint
    bronze_mostly: hint
    worn: hint
    worn_through: hint
    worn_all_round: hint
    burnt: hint
    scoring: hint
    flaking: hint
    failed: hint
    play: hint
    squeal: hint
    after_mounting: hint
  against: {long_service: usual}
  check: "Look for cutter marks or bare bronze on the side that carried no load."
  now: "Fit a new bush, and leave its bore as it is."
  design: "Get the clearance from the tolerances, or use a material with a machining allowance."
  change: {sizing_mm: null}
uv_discolouration:
  harmless: true
  name: "Discoloured by light"
  what: "Sunlight or UV changes the colour of the polymer. The catalogue names no other harm."
  occurs: "Polymer linings stored or mounted in the light; KS says so of P2."
  source: {doc: ks-2019, at: "11.2"}
  signs: {discoloured: usual, sunlight: telling}
  inferred: {runs_well: hint}
  against:
    hot_running: usual
    burnt: usual
    chemicals: usual
    worn: hint
    failed: usual
    seized: usual
    worn_through: usual
  check: "See whether shaded areas have kept their colour and the wall its thickness."
  now: "If the wall is to size and the surface sound, use it."
  design: "Store parts in their packaging, out of the sun."
