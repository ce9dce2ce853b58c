"""The units that people type, and the inch units that results can be shown in."""

from typing import NamedTuple

MM_PER_INCH = 25.4
N_PER_LBF = 4.4482216152605
MPA_PER_PSI = N_PER_LBF / MM_PER_INCH**2
M_S_PER_FPM = 0.00508
# 4.76 mm names a 3/16 in shaft (4.7625); 19 mm does not name a 3/4 in one (19.05).
SAME_SIZE_MM = 0.02


class Conversion(NamedTuple):
    """base = typed · factor + offset"""

    factor: float
    offset: float = 0.0


def _spellings(*groups: tuple[str, Conversion]) -> dict[str, Conversion]:
    return {name: conversion for names, conversion in groups for name in names.split()}


_SAME = Conversion(1)
_FAHRENHEIT = Conversion(5 / 9, -160 / 9)
_HOURS = ("h", "hr", "hrs", "hour", "hours", "std", "std.", "stunden")
_A_DAY = ("/day", "/d", "perday", "aday", "daily", "/tag", "protag", "amtag", "täglich")
_SHORT_TIMES = ("day", "tag", "week", "woche")
_COUNTED = (
    *("cycles", "cycle", "operations", "openings", "revolutions", "revs", "strokes", "swings", "turns"),
    *("zyklen", "lastspiele", "doppelhübe", "betätigungen", "umdrehungen", "lastwechsel", "hübe", "schwenkungen"),
)
_MULTIPLES = _spellings(
    ("k thousand tsd tsd. tausend", Conversion(1e3)),
    ("m million millions mio mio. mill. millionen", Conversion(1e6)),
    ("billion mrd mrd. milliarden", Conversion(1e9)),
)

# Spellings are lower-case and without spaces.
TYPED_UNITS: dict[str, dict[str, Conversion]] = {
    "mm": _spellings(
        ("mm millimeter millimetre millimeters millimetres", _SAME),
        ("cm", Conversion(10)),
        ("m", Conversion(1000)),
        ("μm um micron microns", Conversion(0.001)),
        ("in in. inch inches zoll \" '' ″ ” “", Conversion(MM_PER_INCH)),
        ("thou mil", Conversion(MM_PER_INCH / 1000)),
        ("ft", Conversion(12 * MM_PER_INCH)),
    ),
    "µm": _spellings(("μm um micron microns my", _SAME), ("μin uin μinch microinch", Conversion(MM_PER_INCH / 1000))),
    "N": _spellings(
        ("n newton newtons", _SAME),
        ("dan", Conversion(10)),
        ("kn", Conversion(1000)),
        ("kgf kp kg kilo", Conversion(9.80665)),
        ("t to tf tonne tonnes tonnen", Conversion(9806.65)),
        ("lbf lb lbs", Conversion(N_PER_LBF)),
        ("kip kips", Conversion(1000 * N_PER_LBF)),
    ),
    "°C": _spellings(
        ("°c c ℃ degc celsius ° grad gradc", _SAME),
        ("°f f ℉ degf fahrenheit", _FAHRENHEIT),
        ("k", Conversion(1, -273.15)),
    ),
    "1/min": _spellings(
        (
            "1/min /min rpm r/min rev/min u/min upm min-1 min^-1 min⁻¹ cpm permin cycles/min perminute prominute "
            "promin x/min zyklen/min hübe/min",
            _SAME,
        ),
        ("hz 1/s /s rps s-1 s^-1 s⁻¹", Conversion(60)),
        ("1/h /h /hr /hour perhour x/h cycles/h zyklen/h /std prostunde h-1 h⁻¹", Conversion(1 / 60)),
    ),
    "MPa": _spellings(
        ("mpa n/mm² n/mm2 n/mm^2", _SAME),
        ("gpa", Conversion(1000)),
        ("psi", Conversion(MPA_PER_PSI)),
        ("ksi", Conversion(1000 * MPA_PER_PSI)),
    ),
    "°": _spellings(("° deg degree degrees grad", _SAME), ("rad", Conversion(57.29577951308232))),
    "h": dict.fromkeys(_HOURS, _SAME) | {"min": Conversion(1 / 60)},
    "m/s": _spellings(
        ("m/s m/sec ms-1", _SAME),
        ("mm/s", Conversion(0.001)),
        ("cm/s", Conversion(0.01)),
        ("m/min", Conversion(1 / 60)),
        ("ft/min fpm sfm", Conversion(M_S_PER_FPM)),
        ("ft/s", Conversion(60 * M_S_PER_FPM)),
        ("in/s", Conversion(MM_PER_INCH / 1000)),
    ),
    "N·m": _spellings(
        ("n·m nm n*m n.m n-m", _SAME),
        ("n·cm ncm", Conversion(0.01)),
        ("n·mm nmm", Conversion(0.001)),
        ("lbf·in lbfin lbf-in lbf*in lbin lb-in inlb in-lb inlbf in-lbf", Conversion(N_PER_LBF * MM_PER_INCH / 1000)),
        ("lbf·ft lbfft lbf-ft lbf*ft lbft lb-ft ftlb ft-lb ftlbf ft-lbf", Conversion(N_PER_LBF * MM_PER_INCH * 0.012)),
    ),
    "years": _spellings(
        ("years year yrs yr y a jahre jahr jahren", _SAME),
        ("months month monate monat monaten", Conversion(1 / 12)),
        ("weeks week wochen woche", Conversion(7 / 365)),
        ("days day tage tagen tag", Conversion(1 / 365)),
    ),
    "cycles": {
        multiple + counted: conversion
        for multiple, conversion in {"": _SAME, **_MULTIPLES}.items()
        for counted in (*_COUNTED, "")
        if multiple or counted
    },
    "1/day": {f"{counted}{per}": _SAME for counted in (*_COUNTED, "", "1", "x", "times", "mal") for per in _A_DAY},
    "h/day": {f"{hours}{per}": _SAME for hours in _HOURS for per in (*_A_DAY, "")},
    "days/year": _spellings(("days/year days/a days d d/a tage tage/jahr tage/a", _SAME)),
    "%": _spellings(("% percent prozent", _SAME)),
    "cP": _spellings(("cp mpas mpa·s mpa.s mpa*s", _SAME), ("pas pa·s pa.s pa*s", Conversion(1000))),
    "Gy": _spellings(("gy", _SAME), ("kgy", Conversion(1000))),
    "nvt": _spellings(("nvt", _SAME)),
    "": {},
}

INCH_UNITS: dict[str, tuple[str, Conversion]] = {
    "mm": ("in", Conversion(MM_PER_INCH)),
    "µm": ("µin", Conversion(MM_PER_INCH / 1000)),
    "N": ("lbf", Conversion(N_PER_LBF)),
    "N·m": ("lbf·in", Conversion(N_PER_LBF * MM_PER_INCH / 1000)),
    "°C": ("°F", _FAHRENHEIT),
    "MPa": ("psi", Conversion(MPA_PER_PSI)),
    "m/s": ("ft/min", Conversion(M_S_PER_FPM)),
    "m/min": ("ft/min", Conversion(60 * M_S_PER_FPM)),
    "MPa·m/s": ("psi·ft/min", Conversion(MPA_PER_PSI * M_S_PER_FPM)),
}


def find_conversion(typed_unit: str, base_unit: str) -> Conversion | None:
    return TYPED_UNITS[base_unit].get("".join(typed_unit.casefold().replace("º", "°").split()))


def is_a_unit(text: str) -> bool:
    """Of any field. Words such as “cycles” and “d” mean other things as well, so they do not count."""
    is_a_word = text.strip().casefold() in (
        *_COUNTED,
        "a",
        "y",
        "d",
        "days",
        "tage",
        "daily",
        "year",
        "jahr",
        *_SHORT_TIMES,
    )
    return not is_a_word and any(find_conversion(text, unit) for unit in TYPED_UNITS)


def settled(value: float) -> float:
    """Drop floating-point dust, so that a value at a limit is at the limit in any unit."""
    return float(f"{value:.10g}")
