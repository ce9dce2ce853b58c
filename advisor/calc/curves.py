"""Reading values between the rows of a table."""

from bisect import bisect_left
from collections.abc import Sequence
from math import exp, log

from advisor.model.base import Basis

Points = Sequence[tuple[float, float]]


def bracket(xs: Sequence[float], x: float) -> tuple[int, int, float] | None:
    """The two rows around `x` and how far it lies between them.

    Below the first row that row holds; past the last there is none.
    """
    after = bisect_left(xs, x)
    if after == len(xs):
        return None
    if after == 0 or xs[after] == x:
        return after, after, 0.0
    return after - 1, after, (x - xs[after - 1]) / (xs[after] - xs[after - 1])


def read_curve(points: Points, x: float) -> tuple[float, Basis] | None:
    """
    >>> read_curve([(0, 1.0), (10, 0.5)], 5), read_curve([(0, 1.0), (10, 0.5)], 11)
    ((0.75, 'interpolated'), None)
    """
    if (after := bisect_left(points, (x,))) == len(points):
        return None
    if after == 0 or points[after][0] == x:
        return points[after][1], "printed"
    (x0, y0), (x1, y1) = points[after - 1], points[after]
    return y0 + (x - x0) / (x1 - x0) * (y1 - y0), "interpolated"


def read_log_curve(points: Points, x: float) -> float | None:
    """For values that fall exponentially, as viscosity does; none outside the table."""
    found = read_curve([(at, log(value)) for at, value in points], x) if x >= points[0][0] else None
    return exp(found[0]) if found else None


def read_log_log(points: Points, x: float) -> float:
    """For a line that is straight on logarithmic axes. Outside it, its nearer end holds.

    >>> round(read_log_log([(1, 100), (100, 1)], 10), 6), read_log_log([(1, 100), (100, 1)], 200)
    (10.0, 1)
    """
    after = min(bisect_left(points, (x,)), len(points) - 1)
    if after == 0 or x >= points[after][0]:
        return points[after][1]
    (x0, y0), (x1, y1) = points[after - 1], points[after]
    return float(y0 * (y1 / y0) ** (log(x / x0) / log(x1 / x0)))


def read_proportional(points: Points, x: float) -> float:
    """Outside the table, in proportion to its nearest end."""
    first, last = points[0], points[-1]
    found = read_curve(points, x) if x >= first[0] else None
    end = first if x < first[0] else last
    return found[0] if found else x * end[1] / end[0]
