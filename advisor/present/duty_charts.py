"""Geometry of the life-against-load chart; templates/parts/duty.html draws it."""

from typing import NamedTuple

from advisor.common.style import Style
from advisor.model.capacity import Capacity
from advisor.present.charts import LogAxis

_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 344, 12, 216


class LoadChart(NamedTuple):
    x: LogAxis
    y: LogAxis
    points: str
    duty: tuple[float, float | None]
    required: float | None
    greatest: float | None
    has_minimums: bool


def load_chart(capacity: Capacity, style: Style) -> LoadChart | None:
    if len(curve := capacity.life_by_load) < 2:
        return None
    required, life, greatest = capacity.required_life_h, capacity.life_hours, capacity.max_load_n
    x = LogAxis.over([capacity.load_n, *(each.load_n for each in curve)], _LEFT, _RIGHT, "N", style)
    y = LogAxis.over([required or curve[0].hours, *(each.hours for each in curve)], _BOTTOM, _TOP, "h", style)
    return LoadChart(
        x,
        y,
        " ".join(f"{x.place(each.load_n)},{y.place(each.hours)}" for each in curve),
        (x.place(capacity.load_n), y.place(life) if life else None),
        y.place(required) if required else None,
        x.place(greatest) if greatest and _LEFT <= x.place(greatest) <= _RIGHT else None,
        any(each.at_least for each in curve),
    )
