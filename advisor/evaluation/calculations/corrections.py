"""What heat, frost, swelling and plating do to a fit, and the limits for the drawing that allow for them."""

from functools import lru_cache
from math import ceil

from advisor.calc import fit as formulas
from advisor.calc.shaft import expansion_change
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.common.style import Range
from advisor.evaluation.facts import CorrectionFacts, DrawingFacts, Facts, FitRecord
from advisor.methods.common.protocol import Method
from advisor.model.part import Part


@lru_cache(4096)
def fit_corrections(
    catalogue: Catalogue = Facts.catalogue,
    method: Method = Facts.method,
    part: Part = Facts.part,
    rigid_mm: float | None = Facts.fit_clearance_min_mm,
    expanded_mm: float | None = Facts.fit_clearance_expanded_mm,
    counts_expansion: bool = Facts.expansion_covers,
    hottest_c: float = Facts.whole_hottest_c,
    coldest_c: float = Facts.whole_coldest_c,
    housing_material: str = Facts.housing_material,
    shaft_expansion: float | None = Facts.shaft_expansion,
    swelling_mm: float | None = Facts.swelling_mm,
    plating_mm: float | None = Facts.plating_mm,
) -> CorrectionFacts | None:
    """Only what closes the clearance counts: shaft and housing do not always warm up together."""
    if method.hot_clearance_loss_mm is None:
        return None
    working, room = Working(), catalogue.figure("room_c")
    hottest, coldest = max(hottest_c, room), min(coldest_c, room)
    housing = catalogue.tables["housing_expansion"].by_key.get(housing_material)

    def expansion_loss(temperature: float) -> float:
        if not (part.is_bush and housing and shaft_expansion):
            return 0.0
        terms = part.inner_diameter_mm or 0, housing["expansion"], shaft_expansion, temperature, room
        is_a_loss = expansion_change(*terms) < 0
        return round(-working.run(expansion_change, *terms, basis="estimated"), 6) if is_a_loss else 0.0

    in_heat, in_frost = expansion_loss(hottest), expansion_loss(coldest)
    loss = formulas.thermal_change(method.hot_clearance_loss_mm, hottest, room) + 2 * (swelling_mm or 0) + in_heat
    found = CorrectionFacts(
        fit_total_loss_mm=round(loss, 6),
        fit_hot_expansion_mm=in_heat,
        fit_cold_loss_mm=in_frost,
        fit_expansion_known=bool(housing and shaft_expansion),
        fit_plating_allowance_mm=2 * (plating_mm or 0.0),
        fit_correction_steps=tuple(working),
    )
    if (least := expanded_mm if counts_expansion else rigid_mm) is not None:
        found.fit_lacking_mm = max(-least, 0.0)
        found.fit_hot_allowance_mm = round(loss - min(least, 0), 6)
        found.fit_clearance_hot_min_mm = round(least - loss, 6) + 0.0
        found.fit_clearance_cold_min_mm = round(least - in_frost, 6) + 0.0
    if (row := catalogue.tables["hot_housings"].by_key.get(housing_material)) and part.outer_diameter_mm:
        per_100_k = part.outer_diameter_mm * row["percent"] / 100
        found.fit_hot_reduction_mm = formulas.thermal_change(per_100_k, hottest, room)
    return found


@lru_cache(4096)
def drawing_limits(
    record: FitRecord | None = Facts.fit_record,
    lacking_mm: float | None = Facts.fit_lacking_mm,
    for_heat_mm: float | None = Facts.fit_for_heat_mm,
    for_frost_mm: float | None = Facts.fit_for_frost_mm,
    for_seat_mm: float | None = Facts.fit_for_seat_mm,
    for_plating_mm: float | None = Facts.fit_for_plating_mm,
    wear_mm: float | None = Facts.fit_wear_mm,
    load_case: str = Facts.load_case,
) -> DrawingFacts | None:
    """Heat and frost never act together, so the greater counts. A smaller seat takes the shaft with it."""
    if record is None:
        return None
    fit, seat = record.fit, _whole_microns(for_seat_mm or 0)
    for_clearance = _whole_microns((lacking_mm or 0) + max(for_heat_mm or 0, for_frost_mm or 0))
    shaft_change, housing_change = -(for_clearance + seat), _whole_microns(for_plating_mm or 0) - seat
    found = DrawingFacts(
        fit_drawing_shaft=_shifted(fit.shaft_min_mm, fit.shaft_max_mm, shaft_change),
        fit_drawing_housing=_shifted(fit.housing_min_mm, fit.housing_max_mm, housing_change),
        fit_is_corrected=bool(shaft_change or housing_change),
    )
    if fit.clearance_min_mm is not None and fit.clearance_max_mm is not None:
        found.fit_drawing_clearance_min_mm = round(fit.clearance_min_mm + for_clearance, 6) + 0.0
        found.fit_drawing_clearance_max_mm = greatest = round(fit.clearance_max_mm + for_clearance, 6)
        sides = 2 if load_case == "circumferential" else 1  # a turning bush wears all round
        found.fit_worn_clearance_mm = wear_mm and round(greatest + sides * wear_mm, 6)
    return found


def _whole_microns(length_mm: float) -> float:
    return ceil(round(length_mm * 1000, 3)) / 1000


def _shifted(low: float, high: float, change: float) -> Range:
    return Range(round(low + change, 6), round(high + change, 6), "mm")
