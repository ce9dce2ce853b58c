"""The parts by which the other makers' methods give a second opinion."""

from collections import defaultdict
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import same_size
from advisor.common.units import SAME_SIZE_MM
from advisor.model.part import Material, Part


class LikePart(NamedTuple):
    """If the maker lacks the width, its next wider bush stands in. That can only speak against a part."""

    part: Part
    wider: bool


@lru_cache(4096)
def like_parts(catalogue: Catalogue, part: Part) -> tuple[LikePart, ...]:
    """One for each other method that has the size, built and run as the part is; on the same back if there is one."""
    own, found = catalogue.materials[part.material], defaultdict(list)
    for material in catalogue.materials.values():
        is_alike = (material.construction, material.runs) == (own.construction, own.runs)
        if is_alike and material.method not in (None, own.method) and (like := _nearest(catalogue, part, material)):
            distance = like.wider, material.material_class != own.material_class, material.special
            found[material.method].append((distance, like))
    return tuple(min(each, key=itemgetter(0))[1] for each in found.values())


def _nearest(catalogue: Catalogue, part: Part, material: Material) -> LikePart | None:
    if part.form == "strip":  # its thickness has no bearing on its life
        made = catalogue.parts.of(material.id, "strip")
        return LikePart(min(made, key=lambda each: abs(each.wall_mm - part.wall_mm)), False) if made else None
    fitting = [
        each
        for each in catalogue.parts.with_bore(part.inner_diameter_mm)
        if each.material == material.id
        and each.form == part.form
        and same_size(each.outer_diameter_mm, part.outer_diameter_mm)
        and each.width_mm >= part.width_mm - SAME_SIZE_MM
    ]
    nearest = min(fitting, key=lambda each: each.width_mm, default=None)
    return LikePart(nearest, not same_size(nearest.width_mm, part.width_mm)) if nearest else None
