"""What is this bush, and do I grease it?"""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import pairwise
from typing import Any

from advisor.common.errors import Fault, InputError, Problem
from advisor.common.language import Lang, Text
from advisor.common.naming import Named
from advisor.common.style import Style, Units
from advisor.engine.conditions import Condition
from advisor.engine.facts import FactSpec, FactValues
from advisor.engine.parser import condition_of
from advisor.evaluation.input_facts import field_spec
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.intake.notation import as_meant
from advisor.intake.values import read_values
from advisor.jobs.options import style_of
from advisor.model.base import Source
from advisor.model.identification import Found, Identification, Instruction, Kind
from advisor.model.inputs import field_kinds
from advisor.model.part import Part
from advisor.rulebook.shipped import shipped_rule_data

_DIMENSIONS = ("inner_diameter_mm", "outer_diameter_mm", "width_mm", "flange_diameter_mm")
_MOST_SIZES = 3
_SMALLEST_BUSH_MM = 3.5
_NEARLY_AS_NEAR_MM = 0.15
Size = tuple[float | None, ...]


def identify(
    found: Found | Mapping[str, Any], *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Identification:
    """The kind of a bush and the nearest catalogue parts, from caliper readings and what anyone can see."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    facts: FactValues = dict.fromkeys(field_kinds(Found)) | _read(as_meant(found, style))
    built = identifying()["construction"]
    bushes = [part for part in knowledge.catalogue.parts.listed if part.is_bush and part.construction == built]
    facts["wall_is_thick"] = _wall_is_thick(facts, bushes)
    row = next(_rows_that_hold("kinds", facts))
    kind: Kind = row["kind"]
    matches, size_text = _matches(knowledge, kind, facts, bushes, style) if kind != "other" else ([], "")
    greasing = identifying()["grease"][kind]
    fitting = _rows_that_hold("fitting", facts) if kind != "other" else ()
    return Identification(
        kind=kind,
        summary=Text.of(row["say"]).in_(lang),
        matches=matches,
        size_text=size_text,
        grease=greasing.get("grease"),
        greasing=_instruction(knowledge, greasing, lang),
        fitting=[_instruction(knowledge, each, lang) for each in fitting],
        knowledge_version=knowledge.version,
    )


@cache
def identifying() -> dict[str, Any]:
    return dict(shipped_rule_data("diagnosis/identify"))


@cache
def _condition(text: str | None) -> Condition:
    specs = {name: field_spec(name, kind) for name, kind in field_kinds(Found).items()}
    return condition_of(text, specs | {"wall_is_thick": FactSpec("flag")})


def _rows_that_hold(table: str, facts: FactValues) -> Iterator[Mapping[str, Any]]:
    return (row for row in identifying()[table] if _condition(row.get("when")).holds(facts))


def _instruction(knowledge: Knowledge, row: Mapping[str, Any], lang: Lang) -> Instruction:
    source = knowledge.cite(Source(**row["source"]), lang) if "source" in row else None
    return Instruction(text=Text.of(row["say"]).in_(lang), source=source)


def _read(found: object) -> dict[str, Any]:
    data = found.given() if isinstance(found, Found) else found
    if not isinstance(data, Mapping):
        raise InputError.of("found", "identify.not_a_mapping")
    values, faults = read_values(data, field_kinds(Found))
    across = [name for name in _DIMENSIONS if name in values and name != "width_mm"]
    for smaller, larger in pairwise(across):
        if values[larger] <= values[smaller]:
            faults.append(Fault(larger, Problem("input.must_exceed", other=Named(smaller))))
    if not values and not faults:
        faults.append(Fault("inner_diameter_mm", Problem("identify.nothing_given")))
    if faults:
        raise InputError(faults)
    return values


def _wall_is_thick(facts: FactValues, bushes: list[Part]) -> bool | None:
    bore, outside = facts["inner_diameter_mm"], facts["outer_diameter_mm"]
    if bore is None or outside is None:
        return None
    thickest = max((part.wall_mm for part in bushes if (part.inner_diameter_mm or 0) <= bore + 1), default=1)
    return bool((outside - bore) / 2 >= identifying()["thick_wall_ratio"] * thickest)


def _matches(
    knowledge: Knowledge, kind: Kind, facts: FactValues, bushes: list[Part], style: Style
) -> tuple[list[Part], str]:
    """Where only the width or the flange is not listed, the nearest bushes for that shaft and housing are given."""
    if facts["inner_diameter_mm"] is None and facts["outer_diameter_mm"] is None:
        return [], style.say("identify.needs_diameters")
    alike = [part for part in bushes if _looks_like(knowledge, part, kind, facts)]
    across = {part: miss for part in alike if (miss := _miss_across(part, facts)) is not None}
    if not across:
        may_be_inches = max(facts[name] or 0 for name in _DIMENSIONS) < _SMALLEST_BUSH_MM
        return [], style.say("identify.may_be_inches" if may_be_inches else "identify.no_size")
    exact = {part: miss + along for part, miss in across.items() if (along := _miss_along(part, facts)) is not None}
    misses = exact or {part: miss + abs(part.width_mm - (facts["width_mm"] or 0)) for part, miss in across.items()}
    ordered = sorted(misses, key=lambda part: (round(misses[part], 3), part.on_request))
    near = [part for part in ordered if misses[part] <= misses[ordered[0]] + _NEARLY_AS_NEAR_MM]
    sizes = list(dict.fromkeys(map(_size, near)))
    if facts["width_mm"] is None:
        return near, style.say("identify.any_width")
    key = "other_width" if not exact else "one_size" if len(sizes) == 1 else "several_sizes"
    return [part for part in near if _size(part) in sizes[:_MOST_SIZES]], style.say(f"identify.{key}")


def _size(part: Part) -> Size:
    return part.inner_diameter_mm, part.outer_diameter_mm, part.width_mm


def _looks_like(knowledge: Knowledge, part: Part, kind: Kind, facts: FactValues) -> bool:
    material = knowledge.catalogue.materials[part.material]
    return (
        kind in (material.runs, "not_known")
        and (part.form == "flanged_bush") == (facts["flange_diameter_mm"] is not None)
        and facts["pockets"] in (None, material.pockets)
        and facts["magnetic"] in (None, material.backing == "steel")
        and not material.machinable  # its bore is not its listed size
    )


def _miss_across(part: Part, facts: FactValues) -> float | None:
    """How far the diameters lie from the part's, once a likely spring and wear are allowed for."""
    allowed, outside = identifying()["tolerance"], part.outer_diameter_mm or 0
    most_spring = max(allowed["spring_least"], allowed["spring_share"] * outside)
    spring, bore = (
        None if facts[name] is None else facts[name] - getattr(part, name)
        for name in ("outer_diameter_mm", "inner_diameter_mm")
    )
    if spring is not None and not -allowed["calipers"] <= spring <= most_spring:
        return None
    if bore is None:
        return abs(spring or 0)
    wear = bore if spring is None else bore - spring
    most_wear = allowed["wear"] + (most_spring if spring is None else 0)
    if bore < -allowed["calipers"] or not -2 * allowed["calipers"] <= wear <= most_wear:
        return None
    return float(abs(spring or 0) / 2 + abs(wear))


def _miss_along(part: Part, facts: FactValues) -> float | None:
    allowed = identifying()["tolerance"]
    width, flange = (abs(facts[name] - getattr(part, name)) if facts[name] else 0 for name in _DIMENSIONS[2:])
    spring = max(allowed["spring_least"], allowed["spring_share"] * (part.outer_diameter_mm or 0))
    return float(width + flange / 4) if width <= allowed["width"] and flange <= allowed["flange"] + spring else None
