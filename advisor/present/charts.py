"""Geometry of the p–v chart and the life chart; templates/parts/charts.html draws them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from advisor.catalogue.load import shipped_catalogue
from advisor.common.style import Style
from advisor.methods import method_of
from advisor.model.results import Assessment, Life
from advisor.present.phrases import life_text, trusted_hours

_MOST_CURVES = 6
Envelope = tuple[tuple[float, float], ...]  # speed and specific load, from the load limit down to the speed limit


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


class ChartLine(NamedTuple):
    materials: str
    points: str


class PvChart(NamedTuple):
    x: LogAxis
    y: LogAxis
    curves: list[ChartLine]
    duty: tuple[float, float]
    part: str


def pv_chart(assessments: Sequence[Assessment], style: Style) -> PvChart | None:
    """Each material's limits for this kind of load, and the first part's duty point."""
    if not assessments or not (speed := (first := assessments[0]).v_m_s):
        return None
    shapes: dict[Envelope, list[str]] = {}
    for each in assessments:
        shapes.setdefault(_envelope(each), []).append(each.part.material)
    x = LogAxis.over([0.012, speed, *(shape[-1][0] for shape in shapes)], 58, 344, "m/s", style)
    y = LogAxis.over([0.12, first.p_mpa, *(shape[0][1] for shape in shapes)], 216, 12, "MPa", style)
    curves = []
    for shape, materials in list(shapes.items())[:_MOST_CURVES]:
        points = [
            (x.start, y.place(shape[0][1])),
            *((max(x.place(v), x.start), min(y.place(p), y.start)) for v, p in shape),
            (x.place(shape[-1][0]), y.start),
        ]
        curves.append(ChartLine(", ".join(materials), " ".join(f"{a},{b}" for a, b in points)))
    return PvChart(x, y, curves, (x.place(speed), y.place(first.p_mpa)), first.part.designation)


def _envelope(assessment: Assessment) -> Envelope:
    of_cases = [case.limits for case in assessment.cases if any(limit.name == "v" for limit in case.limits)]
    sets = of_cases or [assessment.limits]
    own = next((each for each in sets if any(limit.actual == assessment.p_mpa for limit in each)), sets[0])
    face = next((limit.face for limit in own if limit.actual == assessment.p_mpa), own[0].face)
    limits = {limit.name: limit.limit for limit in own if limit.face == face}
    p, v, pv = limits["p"], limits["v"], limits.get("pv")
    method = method_of(shipped_catalogue(), assessment.part.material)
    if method.pv_limit(v):  # a chart, which is followed over three decades
        speeds = [v * 10 ** (-step / 16) for step in reversed(range(49))]
        return tuple((speed, min(p, (method.pv_limit(speed) or 0) / speed)) for speed in speeds)
    return ((pv / p, p), (v, pv / v)) if pv else ((v, p),)


class LifeBar(NamedTuple):
    part: str
    low: float
    nominal: float
    high: float
    label: str
    at_most: bool


class LifeChart(NamedTuple):
    x: LogAxis
    bars: list[LifeBar]
    required: float | None
    required_label: str


def life_chart(assessments: Sequence[Assessment], required_h: float | None, style: Style) -> LifeChart | None:
    return _bars([(each.part.designation, each.life) for each in assessments if each.life], required_h, style)


def opinion_chart(assessment: Assessment, required_h: float | None, style: Style) -> LifeChart | None:
    """The part's own life, and below it the life of each other maker's equivalent by that maker's method."""
    if not (own := assessment.life) or not (others := [each for each in assessment.second_opinions if each.hours]):
        return None
    lives = [(assessment.part.designation if own.borrowed else f"{own.method}, {assessment.part.designation}", own)]
    for each in others:
        figures = dict.fromkeys(("hours", "low_hours", "high_hours"), each.hours)
        update = figures | {"at_least": each.at_least, "trusted_up_to_hours": each.trusted_up_to_hours}
        # A tilted shaft bounds every method's life; a gap in the part's own method does not.
        update |= {"at_most": own.at_most and own.low_hours > 0, "borrowed": False}
        lives.append((f"{each.method}, {each.part.designation}", own.model_copy(update=update)))
    return _bars(lives, required_h, style)


def _bars(named: Sequence[tuple[str, Life]], required_h: float | None, style: Style) -> LifeChart | None:
    if not (lives := [(name, life) for name, life in named if (life.hours if life.at_most else life.low_hours) > 0]):
        return None
    hours = [value for _, life in lives for value in _bar_hours(life)]
    x = LogAxis.over([*hours, required_h or hours[0]], 24, 330, "h", style)
    bars = []
    for part, life in lives:
        low, nominal, high = map(x.place, _bar_hours(life))
        bars.append(LifeBar(part, low, nominal, high, _bar_label(life, style), life.at_most))
    label = style.say("show.required", life=style.quantity(required_h, "h")) if required_h else ""
    return LifeChart(x, bars, x.place(required_h) if required_h else None, label)


def _bar_hours(life: Life) -> list[float]:
    """Low, nominal and high. An upper bound has no range."""
    if life.at_most:
        return [life.hours] * 3
    return [trusted_hours(life, each) for each in (life.low_hours, life.hours, life.high_hours)]


def _bar_label(life: Life, style: Style) -> str:
    if life.at_most:
        return life_text(life, style)
    hours = trusted_hours(life, life.hours)
    sign = "> " if hours < life.hours else "≥ " if life.at_least else ""
    return sign + style.guide(hours, "h", life.required_hours, down=bool(sign))
