"""Which catalogue part does this text name? A near miss gets suggestions, never a substitute."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from advisor.catalogue.load import shipped_catalogue
from advisor.catalogue.parts import same_size
from advisor.catalogue.spellings import OrderCode, codes_of
from advisor.common.errors import InputError, Problem, excerpt
from advisor.common.language import Lang
from advisor.common.spelling import folded
from advisor.common.style import Style, Units
from advisor.intake.order_numbers import read_size, words_of
from advisor.jobs.options import style_of
from advisor.jobs.parts.foreign_parts import decode_foreign, has_word, numbering
from advisor.model.fields import Words
from advisor.model.lookup import Decoded, PartSearch
from advisor.model.part import MaterialClass, Part, PartForm

_MOST_SUGGESTIONS = 5
_MOST_WORDS = 40
_LONGEST_RUN = 5
_WIDEST_BUSH_RING = 2  # outside less inside diameter, over the width


def find_part(text: str, *, lang: Lang = "en", units: Units = "metric") -> PartSearch:
    """Read an order number of ours or of another maker, or a size such as 25x28x30."""
    return search(_typed(text, "q"), style_of(lang, units))


def resolve_part(part: object, field: str = "part") -> Part:
    """The one catalogue part that `part` names."""
    if isinstance(part, dict):
        part = part.get("designation")
    text = _typed(part.designation if isinstance(part, Part) else part, field)
    if exact := shipped_catalogue().parts.by_designation.get(text):
        return exact
    found = search(text, Style())
    if len(found.matches) == 1:
        return found.matches[0]
    raise not_one_part(found, field)


def not_one_part(found: PartSearch, field: str = "part") -> InputError:
    guesses = [part.designation for part in found.matches or found.same_size][:_MOST_SUGGESTIONS] or found.suggestions
    key = (
        "foreign_part"
        if found.decoded and found.decoded.family and guesses
        else "near_part"
        if guesses
        else "unknown_part"
    )
    return InputError.of(field, f"input.{key}", value=excerpt(found.query), guess=", ".join(guesses))


def _typed(text: object, field: str) -> str:
    try:
        if typed := Words().read("" if text is None else text):
            return typed
        raise Problem("input.required")
    except Problem as problem:
        raise InputError.of(field, problem.key, **problem.values) from None


class NamedParts(NamedTuple):
    """What a text names: parts of ours, or a size, perhaps from another maker's number."""

    matches: tuple[Part, ...] = ()
    decoded: Decoded | None = None


@lru_cache(4096)
def order_numbers_in(text: str) -> tuple[NamedParts, ...]:
    """The whole order numbers in a text, which may be a description such as “Bundbuchse PAF 20215 P10”."""
    if not has_word("marks", text):
        exact = shipped_catalogue().parts.named(text)
        return (NamedParts((exact,)),) if exact else ()
    size = read_size(text)
    words = words_of(
        re.sub(r"(?i)(DU|DP4|E40)(-B| B$)(?![-a-z])", r"\1B", size.rest if size else text), numbering()["makers"]
    )
    ends_in_a_count = re.search(r"P[0-9]+ [0-9]$", words)
    if not ends_in_a_count and (whole := _order_number(words)):
        return (whole,)
    tokens, found, start = words.split()[:_MOST_WORDS], [], 0
    while start < len(tokens):
        # The shortest run wins: in “PAP 2020 P20 2 pcs” the material is not P202.
        runs = (tokens[start:end] for end in range(start + 1, min(start + _LONGEST_RUN, len(tokens)) + 1))
        run, reading = next(((run, hit) for run in runs if (hit := _in_a_description(run))), (tokens[:1], None))
        found += [reading] if reading and reading not in found else []
        start += len(run)
    return tuple(found)


def _in_a_description(run: list[str]) -> NamedParts | None:
    is_count_and_number = len(run) > 1 and run[0].isdigit() and run[1][0].isdigit() and len(run[0]) == 1
    is_du_and_bore = len(run) == 2 and run[0] == "DU" and len(run[1]) == 2  # not the inch washer DU20
    return None if is_count_and_number or is_du_and_bore else _order_number(" ".join(run))


def _order_number(words: str) -> NamedParts | None:
    parts = shipped_catalogue().parts
    exact, decoded = parts.named(words), decode_foreign(words, parts)
    matches = [exact] if exact else _by_code(code for code in _codes(words) if code.material)
    if len(matches) == 1:
        return NamedParts(tuple(matches), decoded and _size_of(matches[0], decoded.family))
    return NamedParts(decoded=decoded) if decoded else None


def _sized(text: str, unit: str) -> NamedParts | None:
    """A size, with the form and the material that the words around it name."""
    if not (size := read_size(text, unit)):
        return None
    (bore, *outside, width), rest = size
    is_washer = has_word("washer", rest) or (outside and outside[0] - bore > _WIDEST_BUSH_RING * width and width <= 3)
    form: PartForm | None = "thrust_washer" if is_washer else "flanged_bush" if has_word("flanged", rest) else None
    form = form or ("bush" if has_word("bush", rest) else None)
    words = words_of(re.sub(r"(?i)DU-B\b", "DUB", rest), numbering()["makers"])
    materials = {folded(name).upper() for name in shipped_catalogue().materials} & {
        *words.split(),
        words.replace(" ", ""),
    }
    kind = next(
        (
            kind
            for kind, codes in numbering()["kinds"].items()
            for word in words.split()
            if len(word) > 1 and word in codes
        ),
        None,
    )
    decoded = Decoded(
        form=form,
        material_class=kind,
        inner_diameter_mm=bore,
        outer_diameter_mm=outside[0] if outside else None,
        width_mm=width,
    )
    matches = [part for part in _of_size(decoded) if not words or folded(part.material).upper() in materials]
    return NamedParts(tuple(matches), decoded)


def _reading(text: str, style: Style) -> NamedParts:
    if len(named := order_numbers_in(text)) == 1:
        return named[0]
    if named:
        return NamedParts(tuple(part for each in named for part in each.matches))
    # Bare digits are anybody's number.
    partial = (code for code in _codes(words_of(text, numbering()["makers"])) if code.series or code.material)
    sized = _sized(text, "mm")
    if style.is_american and not _is_listed(sized):  # 25x28x30 stays the metric bush that it is everywhere
        sized = _sized(text, "in") or sized
    return sized or NamedParts(tuple(_by_code(partial)))


def _is_listed(reading: NamedParts | None) -> bool:
    return bool(reading and reading.decoded and reading.decoded.outer_diameter_mm and _of_size(reading.decoded))


def _without_substitute(reading: NamedParts, text: str) -> NamedParts:
    """A suffix that the matching part does not have makes it another part, of which only the size is known."""
    if len(reading.matches) == 1:
        catalogue, (part,) = shipped_catalogue(), reading.matches
        variants = catalogue.makers[catalogue.materials[part.material].maker_id].spellings.variants
        for suffix, wider_mm in variants.items():
            if re.search(suffix, text, re.IGNORECASE) and not re.search(suffix, part.designation, re.IGNORECASE):
                outside = part.outer_diameter_mm and part.outer_diameter_mm + wider_mm
                return NamedParts(decoded=_size_of(part, part.maker).model_copy(update={"outer_diameter_mm": outside}))
    return reading


@lru_cache(1024)
def search(text: str, style: Style) -> PartSearch:
    reading, words = _without_substitute(_reading(text, style), text), words_of(text, numbering()["makers"])
    matches, decoded = list(reading.matches), reading.decoded
    alike = _of_size(decoded) if decoded else [other for part in matches[:1] for other in parts_like(part)]
    alike = [part for part in alike if part not in matches]
    foreign = not matches and decoded is not None and decoded.family is not None
    note = "foreign" if foreign and alike else "foreign_unmatched" if foreign else None
    return PartSearch(
        query=text,
        recognised=bool(matches) or foreign,
        matches=matches,
        same_size=alike,
        suggestions=[] if matches or alike else _nearest_sizes(decoded) if decoded else _suggestions(words),
        decoded=decoded,
        note=style.say(f"parts.{note}") if note else None,
    )


def parts_like(part: Part) -> list[Part]:
    """Other parts that fit the same seat; for a strip, those of the same nominal thickness."""
    if part.inner_diameter_mm is None:
        strips = (other for other in shipped_catalogue().parts.listed if other.form == "strip")
        return _ordered(
            (other for other in strips if other != part and round(other.wall_mm * 4) == round(part.wall_mm * 4)),
            part.material_class,
        )
    return [other for other in _of_size(_size_of(part)) if other != part]


def _size_of(part: Part, family: str | None = None) -> Decoded:
    return Decoded(
        family=family,
        form=part.form,
        material_class=part.material_class,
        inner_diameter_mm=part.inner_diameter_mm or 0,
        outer_diameter_mm=part.outer_diameter_mm,
        width_mm=part.width_mm,
    )


@cache
def _by_rounded_bore() -> dict[int, list[Part]]:
    index = defaultdict(list)
    for part in shipped_catalogue().parts.offered:
        if part.inner_diameter_mm:
            index[round(part.inner_diameter_mm)].append(part)
    return dict(index)


def _of_size(size: Decoded | None) -> list[Part]:
    if size is None:
        return []
    found = (
        part
        for part in _by_rounded_bore().get(round(size.inner_diameter_mm), ())
        if same_size(part.inner_diameter_mm, size.inner_diameter_mm)
        and same_size(part.width_mm, size.width_mm)
        and (size.outer_diameter_mm is None or same_size(part.outer_diameter_mm, size.outer_diameter_mm))
        and size.form in (None, part.form)
    )
    return _ordered(found, size.material_class)


def _ordered(parts: Iterable[Part], wanted: MaterialClass | None) -> list[Part]:
    order = list(shipped_catalogue().materials)
    return sorted(
        parts,
        key=lambda part: (wanted not in (None, part.material_class), part.on_request, order.index(part.material)),
    )


@cache
def _by_size_code() -> dict[str, list[tuple[OrderCode, Part]]]:
    catalogue, index = shipped_catalogue(), defaultdict(list)
    for part in catalogue.parts.offered:
        maker = catalogue.makers[catalogue.materials[part.material].maker_id]
        only_exactly = maker.spellings.only_exactly
        code = next(codes_of(catalogue, maker.id, words_of(part.designation, ())), None)
        if code and not (only_exactly and re.match(only_exactly, part.designation)):
            index[code.size].append((code, part))
    return dict(index)


def _codes(words: str) -> list[OrderCode]:
    catalogue = shipped_catalogue()
    return [code for maker in catalogue.makers for code in codes_of(catalogue, maker, words)]


def _by_code(codes: Iterable[OrderCode]) -> list[Part]:
    found = {}
    for typed in codes:
        series = typed.series or shipped_catalogue().makers[typed.maker].spellings.usual_series
        for code, part in _by_size_code().get(typed.size, ()):
            if (typed.maker, series) == (code.maker, code.series) and typed.material in (None, code.material):
                found[part.designation] = part
    return _ordered(found.values(), None)


def _suggestions(words: str) -> list[str]:
    from rapidfuzz import fuzz, process

    typed = next((code for code in _codes(words) if code.material), None)
    if not typed and (same_digits := _by_code(_codes(words))):
        return [part.designation for part in same_digits[:_MOST_SUGGESTIONS]]
    parts = shipped_catalogue().parts.offered
    coded = [each for entries in _by_size_code().values() for each in entries if typed and each[0].maker == typed.maker]
    materials = {part.material for code, part in coded if typed and code.material == typed.material}
    material = [part for part in parts if part.material in materials]
    same_code = [part for code, part in coded if typed and (code.series, code.size) == (typed.series, typed.size)]
    keys = {part.designation: folded(part.designation) for part in material or parts}
    key = folded(f"{typed.series}{typed.size}{typed.material}" if typed else words)
    near = process.extract(key, keys, scorer=fuzz.ratio, score_cutoff=70, limit=40)
    # Of equally near numbers, those that begin alike have the same bore.
    near.sort(key=lambda hit: (-round(hit[1]), -sum(1 for n in range(len(key)) if hit[0].startswith(key[: n + 1]))))
    names = [*(part.designation for part in same_code[:2]), *(str(hit[2]) for hit in near)]
    return list(dict.fromkeys(names))[:_MOST_SUGGESTIONS]


def _nearest_sizes(size: Decoded) -> list[str]:
    def distance(part: Part) -> tuple[float, float, bool]:
        bore, width = abs((part.inner_diameter_mm or 0) - size.inner_diameter_mm), abs(part.width_mm - size.width_mm)
        return bore, width, size.material_class not in (None, part.material_class)

    listed = [
        part for part in shipped_catalogue().parts.listed if part.form == (size.form or "bush") and not part.on_request
    ]
    near = [part for part in listed if distance(part)[0] <= 0.1 * size.inner_diameter_mm]
    return [part.designation for part in sorted(near, key=distance)[:_MOST_SUGGESTIONS]]
