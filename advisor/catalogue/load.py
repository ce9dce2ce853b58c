"""Reads knowledge/ into a Catalogue. A table without its publication and place is refused."""

import csv
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from advisor.catalogue.makers import Maker, MakerEntry, Publication, Spellings
from advisor.catalogue.media import Media, Medium, ResistanceTable
from advisor.catalogue.parts import Parts
from advisor.catalogue.tables import Figure, Table, csv_cells
from advisor.catalogue.wording import Wording
from advisor.common.errors import KnowledgeError
from advisor.common.language import Text
from advisor.common.yaml_data import load_shipped
from advisor.model.base import Source
from advisor.model.makers import maker_folders
from advisor.model.part import Material, Part

Model = TypeVar("Model", bound=BaseModel)
Value = TypeVar("Value")
_RING = ("inner_diameter_mm", "outer_diameter_mm")
_NEEDED_BY_FORM = {
    **dict.fromkeys(("bush", "thrust_washer", "flanged_washer"), _RING),
    "flanged_bush": (*_RING, "flange_diameter_mm", "flange_thickness_mm"),
    "strip": ("length_mm", "usable_width_mm"),
}


@dataclass(frozen=True, eq=False)
class Catalogue:
    """`tables` are those that serve every maker. A maker's own are with it."""

    publications: Mapping[str, Publication]
    makers: Mapping[str, Maker]
    materials: Mapping[str, Material]
    descriptions: Mapping[str, Text]
    figures: Mapping[str, Figure]
    tables: Mapping[str, Table]
    media: Media
    parts: Parts

    def figure(self, name: str) -> float:
        if name not in self.figures:
            raise KnowledgeError([f"figures.yaml: the figure {name} is missing"])
        return self.figures[name].value

    def speaks_of(self, source: Source, material: Material) -> bool:
        """The source is the material's own maker, so that nothing is borrowed."""
        return self.publications[source.doc].maker == material.maker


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


def load_catalogue(root: Traversable) -> Catalogue:
    publications: dict[str, Publication] = {}
    shared = _Folder(root, "", publications)
    folders = {each.name: _Folder(each, f"makers/{each.name}/", publications) for each in maker_folders(root)}
    for folder in (*folders.values(), shared):
        _add(publications, folder.own_publications(), folder.prefix)
    makers = {name: folder.maker(name) for name, folder in folders.items()}
    materials: dict[str, Material] = {}
    descriptions: dict[str, Text] = {}
    parts: list[Part] = []
    ratings: list[ResistanceTable] = []
    figures = shared.figures()
    for name, folder in folders.items():
        own, described = folder.materials(makers[name])
        _add(materials, own, f"{folder.prefix}materials.yaml")
        _add(figures, folder.figures(), f"{folder.prefix}figures.yaml")
        descriptions |= described
        parts += folder.parts(own)
        ratings += folder.ratings(own)
    media = load_shipped(root / "media.yaml")
    listed = [shared.valid(Medium, entry, f"media.yaml:{entry.line}") for entry in media["media"]]
    return Catalogue(
        publications=publications,
        makers=makers,
        materials=materials,
        descriptions=descriptions,
        figures=figures,
        tables=dict(shared.tables()),
        media=Media(listed, ratings, media["name_hints"]),
        parts=Parts(parts, materials),
    )


def _add(known: dict[str, Value], more: Mapping[str, Value], place: str) -> None:
    if twice := known.keys() & more.keys():
        raise KnowledgeError([f"{place}: {name} exists already" for name in sorted(twice)])
    known.update(more)


class _Described(BaseModel):
    description: Wording


@dataclass
class _Folder:
    """knowledge/ itself, or a maker's folder in it."""

    folder: Traversable
    prefix: str
    publications: Mapping[str, Publication]

    def read(self, name: str) -> Any:
        return (load_shipped(file) or {}) if (file := self.folder / name).is_file() else {}

    def files(self, name: str, suffix: str) -> list[Traversable]:
        return data_files(self.folder / name, suffix) if (self.folder / name).is_dir() else []

    def valid(self, model: type[Model], entry: Mapping[str, Any], place: str) -> Model:
        entry, place = dict(entry), self.prefix + place
        for key in entry.keys() & {"source", "sources", "also"}:
            cited = entry[key]
            entry[key] = (
                [self._titled(each, place) for each in cited] if isinstance(cited, list) else self._titled(cited, place)
            )
        try:
            return model.model_validate(entry)
        except ValidationError as error:
            raise KnowledgeError(
                ": ".join(filter(None, [place, ".".join(map(str, e["loc"])), e["msg"].removeprefix("Value error, ")]))
                for e in error.errors()
            ) from None

    def _titled(self, source: Any, place: str) -> Source:
        if not isinstance(source, dict) or source.get("doc") not in self.publications or not source.get("at"):
            raise KnowledgeError([f"{place}: source needs a known publication in `doc` and a place in `at`"])
        return Source(doc=source["doc"], at=source["at"], title=self.publications[source["doc"]].short)

    def own_publications(self) -> dict[str, Publication]:
        maker = self.read("maker.yaml")
        return {
            name: self.valid(Publication, {"maker": maker.get("name"), **entry}, f"publication {name}")
            for name, entry in (maker.get("publications") or self.read("publications.yaml")).items()
        }

    def maker(self, name: str) -> Maker:
        entry = self.valid(MakerEntry, self.read("maker.yaml"), "maker.yaml")
        spellings = self.valid(Spellings, self.read("order_numbers.yaml"), "order_numbers.yaml")
        return Maker(name, entry, dict(self.tables()), spellings)

    def figures(self) -> dict[str, Figure]:
        entries = self.read("figures.yaml").items()
        return {name: self.valid(Figure, entry, f"figures.yaml: {name}") for name, entry in entries}

    def materials(self, maker: Maker) -> tuple[dict[str, Material], dict[str, Text]]:
        materials: dict[str, Material] = {}
        descriptions = {}
        for name, entry in self.read("materials.yaml").items():
            place = f"materials.yaml: {name}"
            descriptions[name] = self.valid(_Described, entry, place).description.text
            if (like := entry.pop("like", None)) not in (None, *materials):
                raise KnowledgeError([f"{self.prefix}{place}: `like` must name an earlier material of this maker"])
            base = materials[like].model_dump(exclude={"sources"}) if like else {}
            own = {"id": name, "maker": maker.entry.name, "maker_id": maker.id, "description": descriptions[name].en}
            materials[name] = self.valid(Material, base | entry | own, place)
        return materials, descriptions

    def tables(self) -> Iterator[tuple[str, Table]]:
        for file in self.files("tables", ".yaml"):
            for name, entry in load_shipped(file).items():
                if "file" in entry:
                    entry |= csv_cells(self.folder / "tables" / entry.pop("file"), entry.get("words", []))
                place = f"tables/{file.name}: {name}"
                yield name, self.valid(Table, entry | {"place": self.prefix + place}, place)

    def parts(self, materials: Mapping[str, Material]) -> Iterator[Part]:
        for file in self.files("parts", ".csv"):
            for line, row in enumerate(csv.DictReader(file.read_text(encoding="utf-8").splitlines()), start=2):
                place = f"parts/{file.name}:{line}"
                if (material := materials.get(row["material"])) is None:
                    raise KnowledgeError([f"{self.prefix}{place}: {row['material']} is no material of this maker"])
                source = {"doc": row.pop("doc"), "at": row.pop("at")}
                cells = {name: cell for name, cell in row.items() if cell}
                extra = {
                    "maker": material.maker,
                    "material_class": material.material_class,
                    "construction": material.construction,
                    "contains_lead": material.contains_lead,
                    "fluoropolymer": "yes" if material.fluoropolymer else "not_stated",
                    "source": source,
                }
                if absent := [name for name in _NEEDED_BY_FORM.get(row["form"], ()) if name not in cells]:
                    raise KnowledgeError([f"{self.prefix}{place}: a {row['form']} needs {' and '.join(absent)}"])
                yield self.valid(Part, cells | extra, place)

    def ratings(self, materials: Mapping[str, Material]) -> Iterator[ResistanceTable]:
        for entry in self.read("media.yaml").get("resistance", ()):
            table = self.valid(ResistanceTable, entry, place := f"media.yaml:{entry.line}")
            if others := {name for row in table.rows for name, _ in row.ratings()} - materials.keys():
                raise KnowledgeError([f"{self.prefix}{place}: {min(others)} is no material of this maker"])
            yield table
