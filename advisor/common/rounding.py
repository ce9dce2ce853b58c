"""Rounding that claims no more than is known."""

import math
from collections.abc import Collection

from advisor.common.units import settled

GUIDE_DIGITS = 2
_MOST_DIGITS = 8


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def rounded_down(value: float, digits: int) -> float:
    """To that many significant digits."""
    if value <= 0:
        return significant(value, digits)
    step = 10 ** (math.floor(math.log10(value)) - digits + 1)
    return settled(math.floor(value / step + 1e-9) * step)


def significant_digits(value: float) -> int:
    """
    >>> significant_digits(140), significant_digits(0.056), significant_digits(2.0)
    (2, 2, 1)
    """
    return len(f"{abs(value):.9g}".partition("e")[0].replace(".", "").strip("0"))


def is_computed(value: float) -> bool:
    """Nobody types or prints a fraction with more than five significant digits."""
    return not any(math.isclose(value, each, rel_tol=2e-9) for each in (round(value), significant(value, 5)))


def guide_value(
    value: float, demands: Collection[float] = (), *, down: bool = False, digits: int = GUIDE_DIGITS
) -> float:
    """That many significant digits, or as many more as keep it on its side of each demand.

    >>> guide_value(16465), guide_value(996, [1000]), guide_value(1040, [1020]), guide_value(1178, down=True)
    (16000.0, 990.0, 1040.0, 1100.0)
    """
    for kept in range(digits, _MOST_DIGITS):
        for way in (rounded_down,) if down else (significant, rounded_down):
            rounded = way(value, kept)
            if all((rounded >= demand) == (value >= demand) for demand in demands):
                return rounded
    return value
