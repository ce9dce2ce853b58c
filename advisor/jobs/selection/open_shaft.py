"""Where only a least shaft diameter is given: the smallest shaft on which a part works."""

from typing import NamedTuple

from advisor.catalogue.parts import is_inch_size
from advisor.common.style import Quantity, Style
from advisor.common.units import SAME_SIZE_MM
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.jobs.selection.scaling import changed
from advisor.jobs.selection.sets import has_large_enough, leading_parts
from advisor.model.results import Assumption


class Shafted(NamedTuple):
    """The duty with a shaft, and whether a part works on it. `works` is None if the shaft was not free."""

    duty: Duty
    works: bool | None = None
    tried_up_to_mm: float | None = None  # if the search was cut short

    def assumptions(self, style: Style) -> list[Assumption]:
        if self.works is None:
            return []
        shaft, least = (self.duty.values[name] for name in ("shaft_diameter_mm", "min_shaft_diameter_mm"))
        key = "advice.smallest_shaft" if self.works else "advice.no_shaft"
        if self.tried_up_to_mm and not self.works:
            key = "advice.no_shaft_so_far"
        sizes = {"shaft": shaft, "least": least, "last": self.tried_up_to_mm or shaft}
        text = style.say(key, **{name: Quantity(size, "mm") for name, size in sizes.items()})
        return [Assumption(field="shaft_diameter_mm", value=shaft, text=text)]


def with_a_shaft(duty: Duty) -> Shafted:
    """A shaft on which the part is only a makeshift is taken if no larger one does better."""
    values = duty.values
    if "shaft_diameter_mm" in values or "min_shaft_diameter_mm" not in values or values.get("form") == "strip":
        return Shafted(duty)
    shafts, makeshift, cut_at = _shafts_from(duty), None, None
    with effort.counted() as count:
        enough = count.spent + effort.FOR_SHAFTS
        for shaft in shafts:
            tried = changed(duty, {"shaft_diameter_mm": shaft})
            if _is_promising(tried) and (parts := leading_parts(tried)):
                if not any(each.on_any_face("life.makeshift") for each in parts):
                    return Shafted(tried, works=True)
                makeshift = makeshift or tried
            if count.spent > enough and shaft != shafts[-1]:
                count.was_cut, cut_at = True, shaft
                break
    return Shafted(makeshift or changed(duty, {"shaft_diameter_mm": shafts[0]}), makeshift is not None, cut_at)


def _is_promising(duty: Duty) -> bool:
    return not duty.sketch or (has_large_enough(duty.sketch) and bool(leading_parts(duty.sketch)))


def _shafts_from(duty: Duty) -> list[float]:
    """The bores of bushes in the least diameter's own system, inch or metric; past the last inch size, metric."""
    least, room = duty.values["min_shaft_diameter_mm"], duty.values.get("max_outer_diameter_mm")
    bores = duty.knowledge.catalogue.parts.bores("bush")
    above = [bore for bore in bores if bore >= least - SAME_SIZE_MM and (not room or bore < room)]
    inch = [bore for bore in above if bores[bore]] if is_inch_size(least) else []
    return inch + [bore for bore in above if not bores[bore] and bore > max(inch, default=0)] or [least]
