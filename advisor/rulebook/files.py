"""Reads rule files and checks their shape, collecting every problem with its file and line."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from advisor.catalogue.load import data_files
from advisor.catalogue.media import Medium, ResistanceTable
from advisor.common.errors import KnowledgeError, excerpt
from advisor.common.limits import MAX_RULE_FILE_BYTES
from advisor.common.yaml_data import YamlError, load_yaml
from advisor.engine.parser import unknown_name
from advisor.intake.documents import text_of
from advisor.model.makers import MAKER_IDS
from advisor.rulebook.schema import (
    RULES_FORMAT,
    ExampleDuty,
    FactEntry,
    PreferenceEntry,
    RankingEntry,
    RuleEntry,
    RuleFile,
    SwitchOff,
    Topic,
)

Item = TypeVar("Item", bound=BaseModel)


class Document(NamedTuple):
    name: str
    content: bytes
    pack: str | None = None
    maker: str | None = None  # its rules hold for that maker's materials only


@dataclass(frozen=True)
class FileEntry(Generic[Item]):
    """An entry of a rule file, with where it stands and what its file says for all its entries."""

    item: Item
    place: str
    pack: str | None
    maker: str | None
    example_duty: ExampleDuty


class Order(NamedTuple):
    """An order of preference as one file gives it: steps, or the ids of earlier ones."""

    among: str
    steps: list[FileEntry[PreferenceEntry] | str]
    place: str


@dataclass
class RuleFiles:
    facts: list[tuple[str, FileEntry[FactEntry]]] = field(default_factory=list)
    rules: list[FileEntry[RuleEntry]] = field(default_factory=list)
    media: list[FileEntry[Medium]] = field(default_factory=list)
    resistance: list[FileEntry[ResistanceTable]] = field(default_factory=list)
    switch_off: list[FileEntry[SwitchOff]] = field(default_factory=list)
    orders: list[Order] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


def shipped_documents() -> list[Document]:
    root = files("advisor.rules")

    def documents(folder: str, maker: str | None = None) -> list[Document]:
        found = data_files(path, ".yaml") if (path := root.joinpath(*folder.split("/"))).is_dir() else []
        return [Document(f"rules/{folder}/{file.name}", file.read_bytes(), maker=maker) for file in found]

    return [
        *documents("selection"),
        *(document for maker in MAKER_IDS for document in documents(f"makers/{maker}", maker)),
        *documents("evidence"),
        Document("rules/ranking.yaml", (root / "ranking.yaml").read_bytes()),
    ]


def pack_documents(folder: Path) -> list[Document]:
    """Named from the pack's folder down, so that no result shows where it is installed."""
    try:
        pack = folder.resolve().name
        found = [Path(str(file)) for file in data_files(folder, ".yaml", ".yml")]
        documents = [Document(f"{pack}/{file.relative_to(folder).as_posix()}", _start_of(file), pack) for file in found]
    except OSError as error:
        raise KnowledgeError([f"{folder}: the rule pack cannot be read ({error.strerror}); name its folder"]) from None
    if not documents:
        raise KnowledgeError([f"{folder}: the rule pack holds no .yaml file"])
    return documents


def _start_of(file: Path) -> bytes:
    with file.open("rb") as stream:
        return stream.read(MAX_RULE_FILE_BYTES + 1)


def read_rule_files(documents: Iterable[Document]) -> RuleFiles:
    found = RuleFiles()
    for document in documents:
        try:
            _read(document, _parsed(document), found)
        except KnowledgeError as error:
            found.problems += error.problems
    found.rules.sort(key=_place_in_the_flow)
    return found


def _place_in_the_flow(rule: FileEntry[RuleEntry]) -> int:
    """A maker's rules join the others of their topic. Those of packs stay last."""
    topics = get_args(Topic)
    return len(topics) if rule.pack else topics.index(rule.item.topic)


def _parsed(document: Document) -> dict[str, Any]:
    name, content = document.name, document.content
    if len(content) > MAX_RULE_FILE_BYTES:
        raise KnowledgeError([f"{name}:1: the file is larger than {MAX_RULE_FILE_BYTES // 1024} KiB; split it"])
    try:
        data = load_yaml(text_of(content))
    except UnicodeError:
        raise KnowledgeError([f"{name}:1: not a text file; save it as UTF-8"]) from None
    except YamlError as error:
        raise KnowledgeError(
            [f"{name}:{error.line}: YAML not accepted ({error.kind}) {error.detail}".strip()]
        ) from None
    if not isinstance(data, dict) or data.get("format") != RULES_FORMAT:
        raise KnowledgeError(
            [f"{name}:1: the file must start with `format: {RULES_FORMAT}`, the format this version reads"]
        )
    return data


def _read(document: Document, data: dict[str, Any], found: RuleFiles) -> None:
    example_duty = ExampleDuty()

    def valid(model: type[Item], entry: Any, label: str = "") -> Iterator[FileEntry[Item]]:
        place = f"{document.name}:{getattr(entry, 'line', 1)}"
        try:
            yield FileEntry(model.model_validate(entry), place, document.pack, document.maker, example_duty)
        except ValidationError as error:
            label = label or (excerpt(entry.get("id", "")) if isinstance(entry, dict) else "")
            found.problems += [
                f"{place}: {label + ': ' if label else ''}{_explained(each, model)}" for each in error.errors()
            ]

    def section(name: str, shape: type) -> Any:
        if isinstance(content := data.get(name) or shape(), shape):
            return content
        found.problems.append(f"{document.name}:1: `{name}` must be a {'list' if shape is list else 'mapping'}")
        return shape()

    sections = RuleFile.model_fields
    found.problems += [
        f"{document.name}:1: {unknown_name(key, sections, 'section')}" for key in data if key not in sections
    ]
    topic = data.get("topic", "house")
    if topic not in get_args(Topic):
        raise KnowledgeError([f"{document.name}:1: unknown topic; choose from: {', '.join(get_args(Topic))}"])
    for placed in valid(ExampleDuty, section("example_duty", dict), "example_duty"):
        example_duty = placed.item
    for name, entry in section("facts", dict).items():
        if not re.fullmatch(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)?", name):
            found.problems.append(f"{document.name}:{getattr(entry, 'line', 1)}: name facts like house.max_speed")
        found.facts += [(name, placed) for placed in valid(FactEntry, entry, name)]
    rows = [row for table in section("first_match", list) for row in _by_priority(table, document.name)]
    for entry in (*rows, *section("rules", list)):
        if isinstance(entry, dict):
            entry.setdefault("topic", topic)
            entry.setdefault("construction", data.get("construction", "any"))
        found.rules += valid(RuleEntry, entry)
    found.media += [placed for entry in section("media", list) for placed in valid(Medium, entry)]
    found.resistance += [placed for entry in section("resistance", list) for placed in valid(ResistanceTable, entry)]
    found.switch_off += [placed for entry in section("switch_off", list) for placed in valid(SwitchOff, entry)]
    for among, entries in (ranking := section("ranking", dict)).items():
        place = f"{document.name}:{ranking.line}"
        if among not in RankingEntry.model_fields or not isinstance(entries, list):
            found.problems.append(f"{place}: `ranking` takes the lists `widths`, `materials` and `sets`")
            continue
        steps: list[FileEntry[PreferenceEntry] | str] = []
        for entry in entries:
            steps += [entry] if isinstance(entry, str) else valid(PreferenceEntry, entry)
        found.orders.append(Order(among, steps, place))


def _by_priority(table: Any, name: str) -> list[Any]:
    """The rows of a first-match table, as rules of which each outranks those below it."""
    rows = table.get("rows") if isinstance(table, dict) and table.keys() == {"about", "rows"} else None
    if not isinstance(rows, list) or not all(isinstance(row, dict) and "priority" not in row for row in rows):
        line = getattr(table, "line", 1)
        raise KnowledgeError([f"{name}:{line}: a table needs `about` and a list of `rows`, which take no `priority`"])
    for priority, row in enumerate(reversed(rows)):
        row["priority"] = priority
    return rows


def _explained(error: Any, model: type[BaseModel]) -> str:
    path = ".".join(map(str, error["loc"]))
    if error["type"] == "missing":
        return f"missing `{path}`"
    if error["type"] == "extra_forbidden":
        return unknown_name(path, model.model_fields, "key")
    if path.startswith("examples") and error["type"] == "too_short":
        return f"`{path}` needs at least one example"
    if error["type"] == "model_type":
        return f"`{path or 'entry'}` must be a mapping"
    return f"{path + ': ' if path else ''}{error['msg'].removeprefix('Value error, ')}"
