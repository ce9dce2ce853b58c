"""Reads knowledge/ into a Catalogue. A table without its publication and place is refused."""

import csv
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from advisor.catalogue.media import Media, Medium, ResistanceTable, Wording
from advisor.catalogue.parts import Parts
from advisor.catalogue.tables import Entry, Figure, Table, csv_cells
from advisor.common.errors import KnowledgeError
from advisor.common.language import Text
from advisor.common.yaml_data import load_shipped
from advisor.model.base import Source
from advisor.model.part import Material, Part

Model = TypeVar("Model", bound=BaseModel)


class Publication(Entry):
    short: str
    title: str
    maker: str | None = None


@dataclass(frozen=True, eq=False)
class Catalogue:
    publications: Mapping[str, Publication]
    materials: Mapping[str, Material]
    descriptions: Mapping[str, Text]
    figures: Mapping[str, Figure]
    tables: Mapping[str, Table]
    media: Media
    parts: Parts

    def figure(self, name: str) -> float:
        return self.figures[name].value


def data_files(folder: Traversable, *suffixes: str) -> list[Traversable]:
    """The folder's data files and those of its subfolders, in an order that does not depend on the file system."""
    found = []
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.name.startswith((".", "__")):
            continue
        if entry.is_dir():
            found += data_files(entry, *suffixes)
        elif entry.name.lower().endswith(suffixes):
            found.append(entry)
    return found


@cache
def shipped_catalogue() -> Catalogue:
    return load_catalogue(files("advisor.knowledge"))


def load_catalogue(folder: Traversable) -> Catalogue:
    reader = _Reader(folder)
    materials, descriptions = reader.materials()
    media = load_shipped(folder / "media.yaml")
    figures = load_shipped(folder / "figures.yaml")
    return Catalogue(
        publications=reader.publications,
        materials=materials,
        descriptions=descriptions,
        figures={name: reader.valid(Figure, entry, f"figures.yaml: {name}") for name, entry in figures.items()},
        tables=dict(reader.tables()),
        media=Media(
            [reader.valid(Medium, entry, f"media.yaml:{entry.line}") for entry in media["media"]],
            [reader.valid(ResistanceTable, entry, f"media.yaml:{entry.line}") for entry in media["resistance"]],
            media["name_hints"],
        ),
        parts=Parts(reader.parts(materials), materials),
    )


class _Reader:
    def __init__(self, folder: Traversable) -> None:
        self.folder = folder
        self.publications = {
            name: Publication(**entry) for name, entry in load_shipped(folder / "publications.yaml").items()
        }

    def valid(self, model: type[Model], entry: Mapping[str, Any], place: str) -> Model:
        entry = dict(entry)
        for key in entry.keys() & {"source", "sources", "also"}:
            cited = entry[key]
            entry[key] = (
                [self._titled(each, place) for each in cited] if isinstance(cited, list) else self._titled(cited, place)
            )
        try:
            return model.model_validate(entry)
        except ValidationError as error:
            raise KnowledgeError(
                f"{place}: {'.'.join(map(str, e['loc']))}: {e['msg']}" for e in error.errors()
            ) from None

    def _titled(self, source: Any, place: str) -> Source:
        if not isinstance(source, dict) or source.get("doc") not in self.publications or not source.get("at"):
            raise KnowledgeError([f"{place}: source needs `doc` from publications.yaml and a place in `at`"])
        return Source(doc=source["doc"], at=source["at"], title=self.publications[source["doc"]].short)

    def materials(self) -> tuple[dict[str, Material], dict[str, Text]]:
        materials: dict[str, Material] = {}
        descriptions = {}
        for name, entry in load_shipped(self.folder / "materials.yaml").items():
            place = f"materials.yaml: {name}"
            descriptions[name] = self.valid(Wording, entry["description"], place).text
            base = materials[entry.pop("like")].model_dump(exclude={"sources"}) if "like" in entry else {}
            materials[name] = self.valid(
                Material, {**base, **entry, "id": name, "description": descriptions[name].en}, place
            )
        return materials, descriptions

    def tables(self) -> Iterator[tuple[str, Table]]:
        for file in data_files(self.folder / "tables", ".yaml"):
            for name, entry in load_shipped(file).items():
                if "file" in entry:
                    entry |= csv_cells(self.folder / entry.pop("file"))
                yield name, self.valid(Table, entry, f"tables/{file.name}: {name}")

    def parts(self, materials: Mapping[str, Material]) -> Iterator[Part]:
        for file in data_files(self.folder / "parts", ".csv"):
            for line, row in enumerate(csv.DictReader(file.read_text(encoding="utf-8").splitlines()), start=2):
                material = materials[row["material"]]
                source = {"doc": row.pop("doc"), "at": row.pop("at")}
                cells = {name: cell for name, cell in row.items() if cell}
                extra = {"maker": material.maker, "contains_lead": material.contains_lead, "source": source}
                yield self.valid(Part, cells | extra, f"parts/{file.name}:{line}")
