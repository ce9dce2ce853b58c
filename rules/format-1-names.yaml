# The facts and rules that format 1 had. A pack may have taken any other name for its own. This list never changes.
facts: >-
  advised_housing_tolerance aggressive axial_load_n bronze_exposed_percent can_float coldest_c condition corrosive
  cycles_per_min damage_seen decisive_margin dirt duty expansion_covers face fatigue_cycles_per_min fatigue_free_mpa
  figure.back_rz_um figure.cavitation_m_s figure.custom_from_mm figure.custom_to_mm figure.cut_depth_mm
  figure.cut_feed_mm figure.cut_speed_max figure.cut_speed_min figure.du_flange_area figure.du_flow_percent
  figure.du_free_running_mm figure.du_groove_mpa figure.du_light_load_mpa figure.du_ra_cast_um figure.du_ra_dry_um
  figure.du_ra_extreme_um figure.du_ra_film_um figure.du_reliable_life_h figure.du_rz_dry_um figure.du_size_exponent
  figure.du_size_reference_mm figure.du_strip_constant figure.du_tape_above_mm figure.du_tight_from_mm
  figure.du_width_ratio figure.du_worn_mm figure.film_chart_mpa figure.film_constant figure.film_warming_k
  figure.friction_rises_above_c figure.head_recess_mm figure.hot_clearance_loss_mm figure.housing_ratio_max
  figure.housing_ratio_min figure.housing_rz_um figure.linear_constant figure.lining_mm figure.machining_allowance_mm
  figure.misalignment_max_mm figure.p16_max_c figure.p16_min_c figure.p1_worn_mm figure.p2_insensitive_c
  figure.p2_lining_mm figure.ph_caution_max figure.ph_caution_min figure.plating_free_mm figure.ring_from_mm
  figure.room_c figure.room_max_c figure.run_in_wear_mm figure.rz_accepted_um figure.rz_best_max_um
  figure.rz_best_min_um figure.rz_cast_um figure.smoothing figure.storage_humidity_percent figure.stroke_ratio
  figure.swelling_above_c figure.tape_above_mm figure.worn_bronze_percent film film.p_mpa film.warm_p_mpa film_needed
  findings fit.clearance_expanded_mm fit.clearance_hot_min_mm fit.clearance_max_mm fit.clearance_min_mm
  fit.hot_allowance_mm fit.hot_reduction_mm fit.housing_tolerance fit.housing_wall_mm fit.interference_min_mm
  fit.plating_allowance_mm fit.press_force_max_n fit.shaft_tolerance fit.total_loss_mm fit.usual_clearance_max_mm
  fit.usual_wall_min_mm fluid.viscosity_cp fluid.warm_viscosity_cp food_contact form grease_additives
  grease_mos2_percent grease_thickener greased_material heat_dissipation high_pv hot_from_c hottest_c hours_run
  housing_material housing_tolerance housing_wall_mm lead_free life.at_floor life.gap life.hours life.limited_by
  life.low_hours life.margin life.turning_fatigue_h life_missed_share life_reached_share life_used limit.p_mpa limit.pv
  limit.v_m_s load_case load_cycles_per_min load_kind lubrication machinable_bore material.backing
  material.barred_from_water material.conductivity_w_mk material.contains_lead material.corrosion_resistant
  material.expansion_per_k material.factors_printed material.family material.food_use material.gamma_max_gy material.id
  material.joining_max_c material.machinable material.machining_max_c material.maker material.mos2_max_percent
  material.neutron_max_nvt material.p_creeping_mpa material.p_moving_mpa material.p_pulsating_mpa material.p_static_mpa
  material.ph_max material.ph_min material.pockets material.pv_max material.pv_short_max material.rated
  material.sizes_as material.special material.swelling_mm material.t_max_c material.t_min_c material.t_peak_c
  material.v_creeping_m_s material.v_film_m_s material.v_linear_m_s material.v_max_m_s materials max_outer_diameter_mm
  max_width_mm medium medium.attacks_bronze medium.corrosive medium.gas medium.harmless medium.id medium.liquid
  medium.lubricant medium.mineral_oil medium.name medium.vacuum medium.water medium_percent method.p_valid_mpa
  method.sizing_max_mm method.t_max_c micro_stroke_mm micro_swing_deg min_temperature_c misalignment_mm motion
  mount.chamfer_mm mount.chamfer_tolerance_mm mount.inner_edge_max_mm mount.life_left_percent mount.mandrel_mm
  mount.outer_edge_max_mm mount.ring_max_mm mount.ring_min_mm mount.tight_shaft_max_mm mount.tight_shaft_min_mm
  mount.wall_check_lines neutron_dose_nvt no_method non_magnetic normal_load_n oil oil.id oil.lubricant oil.water p_mpa
  part.designation part.envelope_mm part.fits_shaft part.flange_diameter_mm part.flange_thickness_mm part.form
  part.holds_slide part.inch part.inner_diameter_mm part.length_mm part.listed part.mass_g part.oil_hole_mm
  part.on_request part.outer_diameter_mm part.pin_circle_mm part.pin_hole_mm part.recess_depth_mm part.serves_as
  part.usable_width_mm part.wall_mm part.width_mm part.width_ratio peak_temperature_c ph ph_value plating_mm pv ra_um
  radial_load_n radiation_gy required_life_h resistance.answer resistance.percent resistance.temperature_c resistance.to
  rotating_part running rz_um shaft_coating_mm shaft_diameter_mm shaft_finish shaft_material shaft_ra_um shaft_rusts
  shaft_rz_um shaft_tolerance shock_loads signs sizes.count sizes.made sizing_mm slide_length_mm slide_width_mm
  special_needed speed_rpm stated stroke_limit_mm stroke_mm surface.coating_mm surface.factor swelling_mm swing_deg
  swings_per_min temperature_c tight_clearance usual_strip_mm v_m_s viscosity_cp washer_bore_gap_mm washer_bore_ratio
  watch_bronze_percent watch_p2_wear_mm wear_mm wear_stage
rules: >-
  bore.machinable bore.must-be-machined bore.not-machinable condition.by-cooling condition.by-liquid
  condition.greased-p1 condition.intermittent corrosion.aggressive corrosion.bronze-in-aluminium
  corrosion.du-b-in-wet-aluminium corrosion.order-zinc corrosion.p11-in-wet-aluminium corrosion.resistant-back
  corrosion.tin-plated-back evidence.attacking-medium evidence.changing-load evidence.damage-is-not-normal evidence.dirt
  evidence.doubtful-medium evidence.dry-material-greased evidence.fast-film evidence.fatigue-expected
  evidence.forbidden-grease evidence.full-turns evidence.galvanic-pair evidence.grease-does-not-cavitate
  evidence.greased-material evidence.healthy-wear evidence.hot-oil evidence.life-not-reached evidence.life-reached
  evidence.limits-broken-first evidence.mirror-finish evidence.needs-no-lubricant evidence.no-clearance
  evidence.no-liquid evidence.not-on-p2 evidence.not-worn-out evidence.ordinary-wear evidence.out-of-line
  evidence.over-limit evidence.p2-ran-dry evidence.past-running-in evidence.poor-grease-supply evidence.reworked
  evidence.rough-finish evidence.roughness-is-right evidence.shaft-cannot-rust evidence.short-travel
  evidence.too-cool-to-swell evidence.unprotected-shaft evidence.weak-seat evidence.wear-limit evidence.wet-and-dry
  evidence.within-limits fatigue.cycles-not-given fatigue.limits-life fatigue.load-cycles fatigue.once-a-cycle
  fatigue.once-a-turn fatigue.permaglide fatigue.rotating-bush fatigue.swings film.beyond-chart film.cavitation
  film.du-supply film.finer-is-better film.finish film.forms film.lost-when-warm film.mixed-friction film.pockets
  film.possible film.relied-on film.smooth-bore film.too-fast film.viscosity-not-known fit.aluminium-gives
  fit.aluminium-m7 fit.binds-when-hot fit.closes-when-hot fit.cold-aluminium fit.du-extra-clearance fit.free-running
  fit.hot-housing-lets-go fit.housing-not-covered fit.little-interference fit.loose fit.misaligned
  fit.misaligned-machinable fit.negative-clearance fit.plating fit.swells fit.tight fit.tight-du fit.yielding-housing
  friction.breakaway friction.du-range friction.hot grease.choice grease.ep-on-du grease.graphite-on-permaglide
  grease.no-pockets grease.on-du grease.once-on-p1 grease.pockets grease.pulsating-on-du grease.regular-on-p1
  grease.solids-on-p1 grease.solids-on-p2 grease.some-mos2 grease.thickener-not-listed grease.too-much-mos2
  inspection.gauges inspection.tape lead.food lead.food-approval lead.food-sector lead.free lead.not-lead-free
  lead.restricted life.at-floor life.du-required-beyond-method life.du-unreliable life.guide-value life.low-figure-short
  life.met life.no-figure life.not-proven life.only-a-floor life.overload life.rotating-bush life.swinging-bush
  life.too-short limit.at-rest limit.creeping limit.linear-speed limit.moving limit.pulsating limit.short-spells
  limits.creeping-unevenly limits.du-condition-too-hot limits.du-deforms limits.load limits.micro-motion limits.p2-warm
  limits.peak-briefly limits.peak-too-hot limits.poor-cooling limits.pv limits.pv-short-spells limits.pv-when-hot
  limits.radiation limits.radiation-not-known limits.shocks limits.shocks-damped limits.speed limits.stroke
  limits.too-cold limits.too-hot lubrication.dry-among-liquid lubrication.du-starved lubrication.du-steady-supply
  lubrication.fluid-not-named lubrication.maintenance-free lubrication.p2-in-thin-liquid lubrication.p2-runs-dry
  lubrication.short-runs lubrication.steady-oil-supply lubrication.wet-dry magnetism.bronze-back magnetism.steel-back
  media.acceptable media.attacks-bronze media.attacks-bronze-borrowed media.attacks-when-stronger
  media.concentration-not-given media.dirt media.hotter-than-tabled media.many-oils media.not-known
  media.not-recommended media.other-concentration media.p14-gets-wet media.p14-in-water media.partly-resistant
  media.resistant media.tables-disagree media.vacuum method.at-rest method.attacked method.beyond-limits
  method.du-linear-bush method.high-load method.p2-linear method.p2-without-grease mounting.auxiliary-ring
  mounting.bush-seat mounting.debris-grooves mounting.du-mandrel mounting.edges mounting.flange-seat
  mounting.flanged-washer mounting.joining mounting.lead-in-swarf mounting.machining mounting.mandrel
  mounting.no-oil-hole mounting.oil-hole mounting.press-force mounting.press-force-not-known mounting.press-in
  mounting.shaft-and-alignment mounting.strip mounting.wall-assumed mounting.washer-pin mounting.washer-recess
  ph.assumed ph.not-known ph.older-edition ph.outside-limits running.grease running.lubricant running.other-liquid
  running.water running.wet-dry size.du-too-long size.form-not-made size.load-not-carried size.material-not-wanted
  size.not-listed size.on-request size.slide-too-large size.special-order-only size.too-large size.too-wide
  size.wrong-bore size.wrong-form sizing.costs-life sizing.not-for-p2 sizing.too-much special.any-diameter special.p16
  special.p18 special.p25 storage.keep-dry surface.anodised-hardness surface.bare-steel surface.cast-direction
  surface.cast-too-rough surface.coating-thickness surface.coating-too-thin surface.corrodes surface.drawn-for-du
  surface.good-partner surface.harden surface.lubricant-protects surface.not-listed surface.poor-partner
  surface.stainless-grade surface.too-rough surface.too-rough-for-du surface.too-smooth surface.turned wear.damaged
  wear.mid-life wear.p2-worn-out wear.run-in wear.worn-out
