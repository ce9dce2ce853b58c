"""What a client prefers, by the q-values of its Accept headers."""

from functools import lru_cache

_LONGEST_HEADER = 400


@lru_cache(256)
def qualities(header: str) -> dict[str, float]:
    """In the order given. An entry with a q that is no number from 0 to 1 is left out."""
    found: dict[str, float] = {}
    for entry in header[:_LONGEST_HEADER].lower().replace(" ", "").replace("\t", "").split(","):
        name, *parameters = entry.split(";")
        try:
            quality = float(next((each[2:] for each in parameters if each.startswith("q=")), 1))
        except ValueError:
            continue
        if name and 0 <= quality <= 1:
            found.setdefault(name, quality)
    return found


@lru_cache(256)
def preferred_language(header: str, languages: tuple[str, ...]) -> str:
    """The first of `languages` where the header does not decide."""
    named: dict[str, float] = {}
    for tag, quality in qualities(header).items():
        language = _served_as(tag, languages)
        named[language] = max(quality, named.get(language, 0))
    order = [*(each for each in named if each in languages), *languages]
    best = max(order, key=lambda each: named.get(each, named.get("*", 0)))
    unrefused = (each for each in languages if named.get(each) != 0)
    return best if named.get(best, named.get("*")) else next(unrefused, languages[0])


def _served_as(tag: str, languages: tuple[str, ...]) -> str:
    """The language of that very tag; else one of its family, so that `pt` and `pt-PT` are served by `pt_BR`."""
    by_tag = {each.lower().replace("_", "-"): each for each in languages}
    family = tag.partition("-")[0]
    return by_tag.get(tag) or next((by_tag[each] for each in by_tag if each.partition("-")[0] == family), family)


def prefers_html(header: str) -> bool:
    asked = qualities(header)
    for_json = max(asked.get(name, 0) for name in ("application/json", "application/problem+json"))
    return 0 < asked.get("text/html", 0) >= for_json


def takes_gzip(header: str) -> bool:
    asked = qualities(header)
    return asked.get("gzip", asked.get("*", 0)) > 0
