"""Adds rule packs' media and ratings to the catalogue."""

from dataclasses import replace

from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import Media, names_of
from advisor.common.spelling import folded
from advisor.engine.parser import unknown_name
from advisor.rulebook.files import RuleFiles


def with_pack_media(catalogue: Catalogue, files: RuleFiles) -> Catalogue:
    if not files.media and not files.resistance:
        return catalogue
    media = dict(catalogue.media.by_id)
    names = {name: medium for name, medium in catalogue.media.by_name.items() if not medium.gives_way}
    viscosities = {*catalogue.tables["viscosity"].columns[1:], *catalogue.tables["oil_grades"].by_key}
    for placed in files.media:
        medium = placed.item
        # A parent must stand before its child, which also rules out cycles.
        earlier = {name: each for name, each in media.items() if name != medium.id}
        parents = filter(None, (medium.kind_of, medium.contains))
        problems = [unknown_name(parent, earlier, "medium") for parent in parents if parent not in earlier]
        problems += [
            f"'{name}' already names {names[folded(name)].id}" for name in names_of(medium) if folded(name) in names
        ]
        if medium.viscosity and medium.viscosity not in viscosities:
            problems.append(f"unknown viscosity column '{medium.viscosity}'")
        files.problems += [f"{placed.place}: {medium.id}: {problem}" for problem in dict.fromkeys(problems)]
        if not problems:
            media = earlier | {medium.id: medium}  # last, so that its names win
            names |= {folded(name): medium for name in names_of(medium)}
    for table in files.resistance:
        for row in table.item.rows:
            problems = [unknown_name(name, media, "medium") for name in row.media if name not in media]
            problems += [
                unknown_name(m, catalogue.materials, "material")
                for m, _ in row.ratings()
                if m not in catalogue.materials
            ]
            files.problems += [f"{table.place}: {problem}" for problem in problems]
    tables = [*catalogue.media.tables, *(table.item for table in files.resistance)]
    return replace(catalogue, media=Media(media.values(), tables, catalogue.media.name_hints))
