"""The parts by which the other makers' methods give a second opinion."""

from functools import lru_cache
from typing import NamedTuple

from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import SAME_SIZE_MM, same_size
from advisor.model.part import Material, Part


class LikePart(NamedTuple):
    """If the maker lacks the width, its next wider bush stands in. That can only speak against a part."""

    part: Part
    wider: bool


@lru_cache(4096)
def like_parts(catalogue: Catalogue, designation: str) -> tuple[LikePart, ...]:
    """One for each other method that has the size and class, in its most usual material."""
    part = catalogue.parts.by_designation[designation]
    own, found = catalogue.materials[part.material], dict[str, LikePart]()
    for material in sorted(catalogue.materials.values(), key=lambda each: each.special):
        is_another = material.method != own.method and material.material_class == own.material_class
        if is_another and material.method not in found and (like := _nearest(catalogue, part, material)):
            found[material.method] = like
    return tuple(found.values())


def _nearest(catalogue: Catalogue, part: Part, material: Material) -> LikePart | None:
    made = catalogue.parts.of(material.id, part.serves_as)
    if part.form == "strip":  # its thickness has no bearing on its life
        return LikePart(min(made, key=lambda each: abs(each.wall_mm - part.wall_mm)), False) if made else None
    fitting = [
        each
        for each in made
        if each.form == part.form
        and same_size(each.inner_diameter_mm, part.inner_diameter_mm)
        and same_size(each.outer_diameter_mm, part.outer_diameter_mm)
        and each.width_mm >= part.width_mm - SAME_SIZE_MM
    ]
    nearest = min(fitting, key=lambda each: each.width_mm, default=None)
    return LikePart(nearest, not same_size(nearest.width_mm, part.width_mm)) if nearest else None
