"""Keeps a number on one line with its thousands and its unit."""

import re

NO_BREAK = "\u00a0"
_UNITS = (
    r"h|k?N|k?Gy|mm⁴|[mµ]m|rad|µ?in|MPa|psi|m/s|ft/min|lbf|K|cP|1/min|rpm|HRC|HV|nvt|times"
    r"|cycles|years?|days|Zyklen|Jahre?n?|Tage"
)
_GAP = rf"(?<=[0-9]) (?=[0-9]{{3}}\b|(?:{_UNITS})\b|[%°×–])|(?<=×) |(?<=\b(?:Ra|Rz|pH)) (?=[0-9])|(?<=[Ø≥μ]) "
_IN_AN_ORDER_NUMBER = r"(?<=\bP[A-Z]{2}) (?=[0-9])|(?<=\bP[A-Z]{3}) (?=[0-9])|(?<=[0-9]) (?=P[0-9]|[BEM]\b)"
_IN_TEXT = re.compile(f"{_GAP}|{_IN_AN_ORDER_NUMBER}")
# All text in a page is escaped, so each < starts a tag. What was typed, and what is copied, keeps its spaces.
_IN_HTML = re.compile(rf"(<(textarea|style|title|svg|pre)\b.*?</\2>|<p class=\"typed\">[^<]*|<[^>]*>)|{_GAP}", re.S)


def unbroken(text: str) -> str:
    return _IN_TEXT.sub(NO_BREAK, text)


def unbroken_html(html: str) -> str:
    return _IN_HTML.sub(lambda match: match[1] or NO_BREAK, html)
