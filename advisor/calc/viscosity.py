"""How a mineral oil thins with heat."""

from math import log10

_ZERO_C_IN_K = 273.15


def kinematic_viscosity(at_40_c: float, at_100_c: float, temperature_c: float) -> float:
    """In mm²/s. By ASTM D341, log log (ν + 0.7) is a straight line over log T.

    >>> round(kinematic_viscosity(46, 6.65, 40), 6), round(kinematic_viscosity(46, 6.65, 100), 6)
    (46.0, 6.65)
    """
    cool, warm, wanted = (log10(each + _ZERO_C_IN_K) for each in (40, 100, temperature_c))
    thick, thin = (log10(log10(each + 0.7)) for each in (at_40_c, at_100_c))
    return float(10**10 ** (thick + (thin - thick) * (wanted - cool) / (warm - cool)) - 0.7)
