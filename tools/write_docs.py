"""`./run docs`: writes the pages that are generated from the rules, tables and models. A test holds them current."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from importlib.resources import files
from pathlib import Path

from advisor.calc import fit, load_and_speed, reactions, usage
from advisor.calc.working import Formula
from advisor.catalogue.load import data_files
from advisor.common.limits import MAX_LIST_ITEMS
from advisor.common.style import Style
from advisor.common.yaml_data import load_shipped
from advisor.evaluation.knowledge import Knowledge, load_knowledge
from advisor.jobs.selection.questions import usual_default
from advisor.model.application import FIELD_GROUPS, FIELDS
from advisor.model.base import Source
from advisor.model.fields import FieldKind, Flag, NamedNumbers, Number, OneOf, SomeOf, field_label
from advisor.model.load_cases import Cases
from advisor.rulebook.failures import cause_entries
from advisor.rulebook.schema import RuleFile

DOCS = Path(__file__).parent.parent / "docs"
_GENERATED = "<!-- Written by `./run docs`. Change the rules, tables or models, not this file. -->"


def pages() -> dict[str, str]:
    knowledge = load_knowledge([])
    return {
        "coverage.md": "\n".join(_coverage(knowledge)),
        "fields.md": "\n".join(_fields(knowledge)),
        "rule-file.schema.json": json.dumps(RuleFile.model_json_schema(), ensure_ascii=False, indent=2) + "\n",
    }


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (headings, ["---"] * len(headings), *rows):
        yield f"| {' | '.join(row)} |"
    yield ""


def _citations(knowledge: Knowledge) -> Iterator[tuple[Source, str]]:
    catalogue = knowledge.catalogue
    for name, rule in knowledge.rules.items():
        yield from ((source, f"`{name}`") for source in rule.entry.sources)
    own = {f"{maker.id}/{name}": table for maker in catalogue.makers.values() for name, table in maker.tables.items()}
    for name, table in {**catalogue.tables, **own}.items():
        yield from ((source, f"table `{name}`") for source in (table.source, *table.also))
    for name, cause in cause_entries().items():
        yield from ((source, f"cause `{name}`") for source in (cause.source, *cause.also))
    for name, material in catalogue.materials.items():
        yield from ((source, f"material {name}") for source in material.sources)
    yield from ((figure.source, f"`figure.{name}`") for name, figure in catalogue.figures.items())
    yield from ((table.source, "chemical resistance") for table in catalogue.media.tables)
    yield from ((part.source, "parts") for part in catalogue.parts.listed)
    for each in formulas(knowledge):
        yield Source(doc=each.doc, at=each.at), f"formula `{each.name}`"
    for maker in catalogue.makers.values():
        yield from ((source, f"formula `{name}`") for name, source in maker.entry.formulas.items())


def formulas(knowledge: Knowledge) -> list[Formula]:
    methods = (
        import_module(f"advisor.methods.{each.method}")
        for each in knowledge.catalogue.materials.values()
        if each.method
    )
    members = (each for module in (fit, load_and_speed, reactions, usage, *methods) for each in vars(module).values())
    return list(dict.fromkeys(each for each in members if isinstance(each, Formula)))


def _reading_order(place: str) -> tuple[list[int], str]:
    section = re.search(r"[0-9]+(\.[0-9]+)*", place)
    return [int(number) for number in section[0].split(".")] if section else [999], place


def _coverage(knowledge: Knowledge) -> Iterator[str]:
    cited: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for source, name in _citations(knowledge):
        cited[source.doc][source.at][name] = None
    lists = data_files(files("advisor.knowledge") / "makers", "not_encoded.yaml")
    left_out = [entry for file in lists for entry in load_shipped(file)]
    yield from ("# What became of each part of the catalogues", "", _GENERATED, "")
    yield "For each publication: the places that rules and tables cite, then what is left out and why."
    yield "A name in code type is a rule, which `bearing-advisor rules show NAME` prints."
    yield ""
    for doc, publication in knowledge.catalogue.publications.items():
        yield from (f"## {publication.short}", "", f"{publication.title}.", "")
        if places := sorted(cited[doc], key=_reading_order):
            yield from _table(("place", "encoded as"), ((at, ", ".join(cited[doc][at])) for at in places))
        if rows := [(each["at"], each["what"], each["why"]) for each in left_out if each["doc"] == doc]:
            yield from _table(("place", "not encoded", "why"), rows)


def _values(kind: FieldKind) -> str:
    if isinstance(kind, Number):
        return f"{Style().number(kind.least, 5)} to {Style().number(kind.most)} {kind.unit}".strip()
    if isinstance(kind, OneOf):
        return "a list of: " * isinstance(kind, SomeOf) + ", ".join(kind.options)
    if isinstance(kind, Cases):
        return f"up to {MAX_LIST_ITEMS} cases, each with any of: " + ", ".join(f"`{name}`" for name, _ in kind.fields)
    if isinstance(kind, NamedNumbers):
        return "your own life factors: " + ", ".join(name for name, _ in kind.numbers)
    return "yes or no" if isinstance(kind, Flag) else "text; see the media below"


def _default(knowledge: Knowledge, name: str) -> str:
    return "" if (value := usual_default(knowledge, name)) is None else Style().show(value)


def _fields(knowledge: Knowledge) -> Iterator[str]:
    yield from ("# The fields of a duty", "", _GENERATED, "")
    yield """Case files, JSON bodies, links, spreadsheet columns, flags and rules all use these names. Only size, load
and motion are required. A default that fills a gap is reported as an assumption.

A number is in the unit that its name ends with. Text may carry another: `3/4 in`, `68 lbf`, `2,5 kN`, `212 °F`.
Loads may be in `kg` or `t`, and rates per hour (`10/h`). A slash is a fraction only in an inch length.
`1,500` and `1.500` are refused unless the file's other numbers or the field's range settle which is meant,
or the answer is in [English with inch units](answers.md#language-and-units).

| typed | read as |
| --- | --- |
| `ca. 300`, `max. 500` | that number; a bound on the easy side, such as a load of `min. 500`, is refused |
| `20 h7` | the shaft's diameter and tolerance |
| `±30°` | a swing of 60° |
| `-20…80 °C` | the lowest and the running temperature |
| `10 years`, `2 Mio. Zyklen` | that life, in any field for the life |
| `20/day` as a rate, `0.3 m/s` as a speed | `cycles_per_day`, `sliding_speed_m_s` |
| `Ra 0,4` | that roughness, in either roughness field |
| `no`, `keine`, `-` | no medium |
| `C45`, `42CrMo4`, `1.4301`, `GG25`, `6061` | the material that `knowledge/grades.yaml` gives, shown as an assumption |

A case file is these fields in YAML or JSON, with an optional `format: 1`. In a flag, a link or a cell,
`load_cases` is JSON or `share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0`.
[Duties](duties.md) says how lives, load cases and two bushes are converted.
"""
    for group, names in FIELD_GROUPS.items():
        rows = ((f"`{name}`", field_label(name).en, _values(FIELDS[name]), _default(knowledge, name)) for name in names)
        yield from (f"## {group.capitalize()}", "", *_table(("field", "meaning", "values", "default"), rows))
    yield from ("## Media", "")
    yield "`medium` and `oil` take these ids, or their English or German names. Any other text is an unlisted medium,"
    yield "for which the answer is “not known”."
    yield from ("", ", ".join(f"`{name}`" for name in knowledge.catalogue.media.by_id), "")


if __name__ == "__main__":
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8")
