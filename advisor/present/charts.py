"""Geometry of the p–v chart and the life chart; templates/parts/charts.html draws them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from advisor.common.style import Style
from advisor.model.results import Assessment, Life
from advisor.present.phrases import trusted

_MOST_CURVES = 6


class Tick(NamedTuple):
    at: float
    label: str


class LogAxis(NamedTuple):
    """Whole decades in the reader's unit, laid between two coordinates."""

    first: int
    last: int
    start: float
    end: float
    unit: str
    style: Style

    @classmethod
    def over(cls, values: Sequence[float], start: float, end: float, unit: str, style: Style) -> "LogAxis":
        decades = [math.log10(style.converted(value, unit).value) for value in values]
        return cls(math.floor(min(decades) - 0.05), math.ceil(max(decades) + 0.05), start, end, unit, style)

    def place(self, value: float) -> float:
        return self._at(math.log10(self.style.converted(value, self.unit).value))

    def _at(self, decade: float) -> float:
        return round(self.start + (decade - self.first) / (self.last - self.first) * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[Tick]:
        decades = range(self.first, self.last + 1, math.ceil((self.last - self.first) / 6))
        return [Tick(self._at(decade), self.style.number(10.0**decade)) for decade in decades]


class Curve(NamedTuple):
    materials: str
    points: str


class PvChart(NamedTuple):
    x: LogAxis
    y: LogAxis
    curves: list[Curve]
    duty: tuple[float, float]
    part: str


def pv_chart(assessments: Sequence[Assessment], style: Style) -> PvChart | None:
    """Each material's limits for this kind of load, and the first part's duty point."""
    if not assessments or (first := assessments[0]).v_m_s <= 0:
        return None
    shapes: dict[tuple[float, float, float | None], list[str]] = {}
    for each in assessments:
        face = next(limit.face for limit in each.limits if limit.actual == each.p_mpa)
        limits = {limit.name: limit.limit for limit in each.limits if limit.face == face}
        shapes.setdefault((limits["p"], limits["v"], limits.get("pv")), []).append(each.part.material)
    x = LogAxis.over([0.012, first.v_m_s, *(v for _, v, _ in shapes)], 58, 344, "m/s", style)
    y = LogAxis.over([0.12, first.p_mpa, *(p for p, _, _ in shapes)], 216, 12, "MPa", style)
    curves = []
    for (p, v, pv), materials in list(shapes.items())[:_MOST_CURVES]:
        corners = [(pv / p, p), (v, pv / v)] if pv else [(v, p)]
        points = [
            (x.start, y.place(p)),
            *((max(x.place(a), x.start), y.place(b)) for a, b in corners),
            (x.place(v), y.start),
        ]
        curves.append(Curve(", ".join(materials), " ".join(f"{a},{b}" for a, b in points)))
    return PvChart(x, y, curves, (x.place(first.v_m_s), y.place(first.p_mpa)), first.part.designation)


class LifeBar(NamedTuple):
    part: str
    low: float
    nominal: float
    high: float
    label: str


class LifeChart(NamedTuple):
    x: LogAxis
    bars: list[LifeBar]
    required: float | None
    required_label: str


def life_chart(assessments: Sequence[Assessment], required_h: float | None, style: Style) -> LifeChart | None:
    lives = [(each.part.designation, each.life) for each in assessments if each.life and each.life.low_hours > 0]
    if not lives:
        return None
    hours = [trusted(life, value) for _, life in lives for value in (life.low_hours, life.high_hours)]
    x = LogAxis.over([*hours, required_h or hours[0]], 24, 330, "h", style)
    bars = [
        LifeBar(
            part,
            x.place(trusted(life, life.low_hours)),
            x.place(trusted(life, life.hours)),
            x.place(trusted(life, life.high_hours)),
            _bar_label(life, style),
        )
        for part, life in lives
    ]
    label = style.say("show.required", life=style.quantity(required_h, "h")) if required_h else ""
    return LifeChart(x, bars, x.place(required_h) if required_h else None, label)


def _bar_label(life: Life, style: Style) -> str:
    hours = trusted(life, life.hours)
    sign = "> " if hours < life.hours else "≥ " if life.at_least else ""
    return sign + style.quantity(hours, "h")
