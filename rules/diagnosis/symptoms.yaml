# What a technician can see, hear, measure or find out.
# A `history` entry is a circumstance: it weighs, but yields no cause without a real symptom beside it.
# `damage` means that the part cannot stay in service; `benign`, that a sound bush shows this too.
# The interview does not ask for what a found sign `implies`, nor for what one of the fields in `answered_by` has told.
lining:
  bronze_specks:
    answered_by: [bronze_exposed_percent]
    implies: [bronze_showing]
    benign: true
    name: "Small bronze patches in a smooth lining"
    look: "Is the bronze only in small patches with smooth lining between them?"
  bronze_showing:
    answered_by: [bronze_exposed_percent]
    name: "Bronze showing"
    look: "Does any bronze show in the load zone?"
  bronze_mostly:
    answered_by: [bronze_exposed_percent]
    implies: [bronze_showing, worn]
    damage: true
    name: "Load zone mostly bronze"
    look: "Is there clearly more bare bronze than lining in the load zone?"
  worn_through:
    implies: [worn]
    damage: true
    name: "Lining worn through"
    look: "Is the lining gone down to the backing?"
  worn:
    answered_by: [wear_mm]
    name: "Wear"
    look: "Is the wall in the load zone thinner than opposite it?"
  even_wear:
    implies: [worn]
    benign: true
    name: "Even and smooth wear"
    look: "Is the wear smooth and even over the whole width?"
  grey_green:
    benign: true
    name: "Grey-green running track"
    look: "Is there a smooth grey-green film on lining and shaft?"
  scoring:
    damage: true
    name: "Scores in the lining"
    look: "Does a fingernail catch in grooves that run with the motion?"
  dirt:
    name: "Dirt or embedded particles"
    look: "Under a lens: are hard particles stuck in the lining?"
  flaking:
    damage: true
    name: "Lining flaked off"
    look: "Have pieces with sharp edges broken out of the lining?"
  cracks:
    damage: true
    name: "Cracks"
    look: "Under a lens: is there a net of fine cracks in the load zone?"
  burnt:
    damage: true
    name: "Burnt, melted or blued"
    look: "Is the lining charred or smeared, or the steel blued?"
  deformed:
    damage: true
    name: "Lining squeezed out"
    look: "Has the lining been pressed flat or out over the edges?"
  paste:
    name: "Dark paste"
    look: "Is there a dark paste where the shaft leaves the load zone?"
  grease_gone:
    name: "Grease gone or hardened"
    look: "Are the grease pockets dry or filled with hard residue?"
  pits:
    damage: true
    name: "Pits or craters"
    look: "Are there hollowed-out pits in one area with sound lining around?"
  washed_out:
    damage: true
    name: "Washed-out channels"
    look: "Do smooth channels lead away from an oil hole or groove?"
  etched:
    damage: true
    name: "Bronze etched or green"
    look: "Is the bronze eaten or green outside the load zone too?"
  swollen:
    name: "Lining swollen"
    look: "Is the wall outside the load zone thicker than that of a new bush?"
  discoloured:
    name: "Colour changed"
    look: "Has the colour changed where light fell and nothing rubbed?"
  edge_wear:
    implies: [worn]
    damage: true
    name: "Worn at one end"
    look: "Is the wear at one end or at diagonally opposite ends?"
  worn_all_round:
    implies: [worn]
    name: "Rubbed all the way round"
    look: "Is the lining rubbed all the way round, also where no load acts?"
  local_spot:
    damage: true
    name: "One worn spot or bulge"
    look: "Is there one worn spot with a mark on the back behind it?"
  narrow_mark:
    name: "Narrow imprint of the shaft"
    look: "Is the wear confined to one narrow band along the bush?"
  tool_marks:
    damage: true
    name: "Tool marks or fuzz"
    look: "Does the unloaded side of the bore show cutter marks or fuzz?"
  mounting_marks:
    damage: true
    name: "Dents or lengthwise scrapes"
    look: "Is an end dented or the bore scraped lengthwise?"
  joint_in_load_zone:
    name: "Joint or groove in the load zone"
    look: "Does the split, a groove or a hole lie where the load presses?"
  looks_sound:
    benign: true
    name: "Inspected and found sound"
    look: "Is the lining whole and smooth all round, with no damage to see or feel?"
shaft:
  shaft_scored:
    damage: true
    name: "Shaft scored or worn"
    look: "Is the shaft scored or stepped under the bush?"
  shaft_rust:
    implies: [corroded]
    name: "Shaft rusty"
    look: "Is there rust or rust pitting on the shaft's track?"
  shaft_rough:
    answered_by: [shaft_rz_um, shaft_ra_um]
    name: "Shaft rough or turned"
    look: "Beside the track: is the shaft rougher than Rz 3 or marked by turning?"
  shaft_polished:
    answered_by: [shaft_rz_um, shaft_ra_um]
    name: "Shaft mirror-smooth"
    look: "Is the shaft mirror-smooth with no grey film on its track?"
back:
  back_corroded:
    implies: [corroded]
    name: "Corrosion between bush and housing"
    look: "Is there white or green crust between the back and the housing?"
  fretting_rust:
    name: "Red-brown powder on the back"
    look: "Is there dry red-brown powder on the back and in the housing?"
  back_galled:
    damage: true
    name: "Back scraped or galled"
    look: "Does the back show lengthwise galling from pressing in?"
  bush_moved:
    damage: true
    name: "Bush turned or crept out"
    look: "Can the bush be moved by hand, or is its back polished?"
  corroded:
    name: "Rust or corrosion somewhere"
    look: "Is there any rust or corrosion on the bush or its shaft?"
running:
  play:
    name: "Too much play"
    look: "With a dial gauge: is the play beyond the new part's greatest clearance?"
  knocking:
    name: "Knocking or rattling"
    look: "Does it knock when the load reverses?"
  squeal:
    name: "Squeal"
    look: "Does it squeal in motion?"
  grinding:
    name: "Grinding noise"
    look: "Does it crunch when turned by hand?"
  stick_slip:
    name: "Jerky motion"
    look: "Does it move in jerks at low speed?"
  binding:
    name: "Stiff or binding"
    look: "Is it stiff to turn with the load off?"
  binds_when_hot:
    implies: [binding]
    name: "Binds only when warm"
    look: "Does it free up again when cold?"
  seized:
    damage: true
    name: "Seized"
    look: "Has metal welded to the shaft?"
  hot_running:
    name: "Runs hot"
    look: "Does the housing get hotter than it used to?"
  runs_well:
    benign: true
    name: "Runs quietly and freely"
    look: "Does it still run quietly and freely?"
  failed:
    name: "Failed, with no detail given"
    look: "Has the bearing stopped doing its job?"
history:
  early_failure:
    name: "After a short time"
    look: "Did it last far less than its forerunners?"
  long_service:
    name: "After long service"
    look: "Did it run about as long as its forerunners?"
  heavy_load:
    name: "Heavy or raised load"
    look: "Has the load gone up since the design?"
  high_speed:
    name: "High or raised speed"
    look: "Does it run fast or faster than designed?"
  pulsating:
    answered_by: [load_kind, load_cycles_per_min]
    name: "Vibration or changing load"
    look: "Does the load pulse or hammer?"
  tiny_movement:
    answered_by: [speed_rpm, swing_deg, stroke_mm]
    name: "Very small movements"
    look: "Does it move only a degree or two or just tremble?"
  greased:
    answered_by: [lubrication]
    name: "Was greased or oiled"
    look: "Did anyone grease it or spray it with oil?"
  wet:
    answered_by: [medium]
    name: "Water or damp"
    look: "Does water or damp reach the bearing?"
  wet_and_dry:
    answered_by: [lubrication]
    implies: [wet]
    name: "Wet and dry in turn"
    look: "Does it run wet at some times and dry at others?"
  chemicals:
    answered_by: [medium]
    name: "Chemicals or salt"
    look: "Do acids, lyes, cleaners or salt reach it?"
  hot_oil:
    answered_by: [temperature_c]
    implies: [in_fluid]
    name: "In hot oil"
    look: "Does the oil get hotter than 100 °C?"
  in_fluid:
    answered_by: [lubrication]
    name: "Runs in a liquid"
    look: "Does it run flooded in oil or another liquid?"
  sunlight:
    name: "Sunlight or UV"
    look: "Did it lie in sunlight or under a UV lamp?"
  misaligned:
    answered_by: [misalignment_mm]
    name: "Out of line"
    look: "Are the bores out of line, or does the shaft bend under load?"
  after_mounting:
    name: "Since mounting"
    look: "Was the trouble there from the first turn after mounting?"
  forced_in:
    name: "Hammered or pressed in askew"
    look: "Was it driven in without a mandrel or askew?"
  after_dismantling:
    name: "Since it was knocked apart"
    look: "Did the damage appear when it was knocked, levered or pulled apart?"
  after_machining:
    answered_by: [sizing_mm]
    name: "Bore was reworked"
    look: "Was the bore reamed, bored or sized?"
  aluminium_housing:
    answered_by: [housing_material]
    name: "Aluminium housing"
    look: "Is the housing aluminium?"
  wide_housing:
    name: "Housing bore too large"
    look: "Does the housing bore measure over its upper limit?"
  tight_sizes:
    name: "Shaft too large or housing too small"
    look: "Is the shaft over or the housing bore under its limit?"
