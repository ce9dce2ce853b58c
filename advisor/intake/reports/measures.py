"""Measurements inside a failure report's text."""

import re

_SHARE = r"(?<![0-9.,])([0-9]{1,3}) ?(?:%|percent|per cent|prozent)"
_BRONZE = r"(?:bronze|copper|kupfer)"
_DEPTH = r"(?<![0-9.,])(0[.,][0-9]{1,3})(?![0-9])(?! ?(?:in\b|inch|zoll|\"))"
_WEAR = r"(?:wear|worn|wall loss|abtrag|verschleiss|wandverlust)"
_ROUGHNESS = r"([0-9]{1,2}(?:[.,][0-9]{1,3})?)(?![0-9])(?! ?[μu]in)"
_FILLER = r"(?: ?[=:]| is| of| by| about| around| only| von| ca| um die| nur| erst)* ?"
_LINING = r"(?:of the |of |der |vom |des )?(?:lining|coating|ptfe|teflon|belags?|laufschicht|gleitschicht|beschichtung)"
_LINING_LEFT = rf"{_SHARE} {_LINING} (?:is |ist )?(?:left|remain|übrig)|noch {_SHARE} {_LINING}(?![a-z])"
_PATTERNS = {
    "bronze_exposed_percent": (rf"{_SHARE}[^.;,0-9]{{0,40}}{_BRONZE}|{_BRONZE}[^.;0-9]{{0,50}}{_SHARE}", 100),
    "wear_mm": (rf"{_DEPTH}(?: ?mm)? (?:of )?(?:wall )?{_WEAR}|{_WEAR}(?:tiefe| depth)?{_FILLER}{_DEPTH}", 1),
    "shaft_rz_um": (rf"\brz{_FILLER}{_ROUGHNESS}", 99),
    "shaft_ra_um": (rf"\bra{_FILLER}{_ROUGHNESS}", 7),
}


def measures_in(text: str) -> dict[str, float]:
    """A measurement counts only where the text gives it once, so that a target is never taken for a reading."""
    found = {}
    for field, (pattern, most) in _PATTERNS.items():
        matches = re.finditer(pattern, text.casefold().replace("ca.", "ca"))
        values = {float(match[match.lastindex or 0].replace(",", ".")) for match in matches}
        if len(values) == 1 and (value := values.pop()) <= most and (value or not field.startswith("shaft")):
            found[field] = value
    if (left := re.search(_LINING_LEFT, text.casefold())) and (share := float(left[left.lastindex or 0])) <= 100:
        found["bronze_exposed_percent"] = 100 - share
    if "shaft_rz_um" in found:
        found.pop("shaft_ra_um", None)
    return found
