"""For every input field, how to make a duty worse in it alone, or why that has no meaning."""

from advisor.model.application import FIELDS

RATIOS = (1.03, 1.3, 2, 5)


def more(*starts):
    return lambda value, chance: value * chance.choice(RATIOS) if value else chance.choice(starts)


def less(*starts):
    return lambda value, chance: value / chance.choice(RATIOS) if value else chance.choice(starts)


def step(kelvin, *starts):
    return lambda value, chance: chance.choice(starts) if value is None else value + kelvin * chance.choice(RATIOS)


def later(*options):
    """The options from best to worst. The first is what holds where none is given."""
    return lambda value, chance: chance.choice(options[options.index(value or options[0]) + 1 :] or options[-1:])


def demanded(value, chance):
    return True


def only_given(how):
    """Left out, it is assumed or worked out, and a first value may be better than that."""
    return lambda value, chance: value and how(value, chance)


WORSE = {
    **dict.fromkeys(["radial_load_n", "axial_load_n", "normal_load_n"], only_given(more())),
    **dict.fromkeys(["speed_rpm", "swing_deg", "stroke_mm", "cycles_per_min", "sliding_speed_m_s"], only_given(more())),
    **dict.fromkeys(["load_cycles_per_min", "hours_per_day", "cycles_per_day", "days_per_year"], only_given(more())),
    **dict.fromkeys(["required_life_h", "required_life_cycles", "required_life_years"], only_given(more())),
    **dict.fromkeys(["shaft_rz_um", "shaft_ra_um", "medium_percent", "cheek_thickness_mm"], only_given(more())),
    **dict.fromkeys(["slide_length_mm", "slide_width_mm", "shaft_yield_mpa", "viscosity_cp"], only_given(less())),
    **dict.fromkeys(["shaft_coating_mm", "housing_wall_mm"], only_given(less())),
    **dict.fromkeys(["shock_loads", "corrosive", "outdoors", "dirt", "lead_free", "food_contact"], demanded),
    **dict.fromkeys(["non_magnetic", "tight_clearance"], demanded),
    "drive_offset_mm": only_given(more()),
    "gap_mm": only_given(more()),
    "life_margin": more(1.2, 3),
    "peak_load_n": more(30_000, 90_000),
    "min_shaft_diameter_mm": more(12, 22),
    "min_width_mm": more(12, 22),
    "max_width_mm": less(18, 40),
    "max_outer_diameter_mm": less(35, 60),
    "max_clearance_mm": less(0.1, 0.2),
    "max_friction_torque_nm": less(2, 30),
    "misalignment_mm": more(0.01, 0.05),
    "misalignment_deg": more(0.03, 0.2),
    "plating_mm": more(0.004, 0.02),
    "radiation_gy": more(1e3, 1e5),
    "neutron_dose_nvt": more(1e14, 1e16),
    "grease_mos2_percent": only_given(more()),
    "temperature_c": step(12, 30, 90),
    "peak_temperature_c": step(12, 130, 200),
    "min_temperature_c": step(-12, -10, -50),
    "ph": lambda value, chance: value and 7 + (value - 7) * chance.choice(RATIOS),
    "sealed": lambda value, chance: False,
    "load_kind": later("steady", "pulsating", "alternating"),
    "duty": lambda value, chance: "continuous",
    "heat_dissipation": later("normal", "poor", "very_poor"),
    "shaft_finish": lambda value, chance: "turned",
    "shaft_material": lambda value, chance: {None: "other", "steel": "zinc_plated"}.get(value, value),
    "medium": lambda value, chance: value or "an unnamed liquid",
    "grease_additives": lambda value, chance: value and [*value, "graphite"],
    "load_cases": lambda cases, chance: (
        cases and [cases[0] | {"radial_load_n": 2 * cases[0]["radial_load_n"]}, cases[1]]
    ),
}
NO_WORSE_OR_BETTER = {
    "they say what is wanted, or choose among parts": [
        "form",
        "motion",
        "layout",
        "machinable_bore",
        "makers",
        "materials",
    ],
    "each option suits other parts": ["rotating_part", "lubrication", "oil", "grease_thickener", "housing_material"],
    "it trades strength against speed, or load against bending": [
        "shaft_diameter_mm",
        "bush_spacing_mm",
        "load_offset_mm",
    ],
    "a closer one binds sooner, and a wider one has more play": ["shaft_tolerance", "housing_tolerance", "sizing_mm"],
    "it stands for other fields or figures": ["shaft_grade", "factors"],
}
assert WORSE.keys() <= FIELDS.keys()
