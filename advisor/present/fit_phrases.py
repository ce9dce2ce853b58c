"""A fit as one instruction: the limits for the drawing, and the clearance that goes with them."""

from typing import NamedTuple

from advisor.common.style import Quantity, Style
from advisor.common.units import settled
from advisor.model.results import Assessment, Finding, Fit
from advisor.present.phrases import Rows, marked, span_text

_TELLING_LOSS_MM = 0.002
_SAID_BY_THE_ROWS = "fit.drawing"


class DrawnLimits(NamedTuple):
    """Corrected limits have no tolerance class, since it no longer holds."""

    tolerance: str
    span: str
    corrected: bool


def drawn_limits(fit: Fit, style: Style) -> dict[str, DrawnLimits]:
    """Of the shaft and the housing."""

    def drawn(tolerance: str | None, usual: tuple[float, float], low: float | None, high: float | None) -> DrawnLimits:
        span, usual_span = span_text(low, high, "mm", style), style.span(*usual, "mm")
        if fit.corrected and span and span != usual_span:
            return DrawnLimits("", span, corrected=True)
        return DrawnLimits(tolerance or "", usual_span, corrected=False)

    shaft, housing = (fit.shaft_min_mm, fit.shaft_max_mm), (fit.housing_min_mm, fit.housing_max_mm)
    return {
        "shaft": drawn(fit.shaft_tolerance, shaft, fit.drawing_shaft_min_mm, fit.drawing_shaft_max_mm),
        "housing": drawn(fit.housing_tolerance, housing, fit.drawing_housing_min_mm, fit.drawing_housing_max_mm),
    }


def fit_rows(assessment: Assessment, style: Style, *, press_fit: bool = True) -> Rows:
    if (fit := assessment.fit) is None:
        return []
    rows = [(name, _limits_text(limits, style)) for name, limits in drawn_limits(fit, style).items()]
    rows.append(("clearance", _clearance_text(fit, style)))
    if worn := fit.clearance_worn_max_mm:
        rows.append(("play", style.say("show.play_when_worn", value=Quantity(worn, "mm"))))
    if press_fit and (overlap := span_text(fit.interference_min_mm, fit.interference_max_mm, "mm", style)):
        rows.append(("interference", overlap))
    if press_fit and (dry := span_text(fit.press_force_min_n, fit.press_force_max_n, "N", style)):
        oiled = span_text(fit.press_force_oiled_min_n, fit.press_force_oiled_max_n, "N", style)
        both = style.say("show.dry_and_oiled", dry=dry, oiled=oiled)
        rows.append(("press_force", marked(both, fit.press_force_basis, style)))
    return [(style.say(f"show.{key}"), text) for key, text in rows]


def _limits_text(limits: DrawnLimits, style: Style) -> str:
    if limits.corrected:
        return style.say("show.corrected_limits", limits=limits.span)
    return f"{limits.tolerance} {limits.span}".strip()


def drawn_clearance(fit: Fit, style: Style) -> str:
    """At room temperature, with the limits for the drawing."""
    span = span_text(fit.drawing_clearance_min_mm, fit.drawing_clearance_max_mm, "mm", style)
    return span or style.say("show.machined")


def _clearance_text(fit: Fit, style: Style) -> str:
    usual = drawn_clearance(fit, style)
    if fit.clearance_min_mm is None or fit.drawing_clearance_min_mm is None:
        return usual
    corrected_by = fit.drawing_clearance_min_mm - fit.clearance_min_mm
    states = {"hot_clearance": fit.clearance_hot_min_mm, "cold_clearance": fit.clearance_cold_min_mm}
    # In a housing that widens, both can lie above the usual figure, which is for a rigid one.
    best = max(each for each in (fit.clearance_min_mm, *states.values()) if each is not None)
    extremes = [
        style.say(f"show.{key}", value=Quantity(settled(least + corrected_by), "mm"))
        for key, least in states.items()
        if least is not None and (best - least >= _TELLING_LOSS_MM or least < 0 <= best)
    ]
    return "; ".join([usual, *extremes])


def findings_beside_rows(assessment: Assessment) -> list[Finding]:
    """Without the one that repeats the limits for the drawing."""
    return [each for each in assessment.findings if each.rule != _SAID_BY_THE_ROWS]
