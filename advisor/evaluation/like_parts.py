"""The parts by which the other makers' methods give a second opinion."""

from collections import defaultdict
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import same_size
from advisor.common.units import SAME_SIZE_MM
from advisor.model.part import Material, Part

_LOAD_RATINGS = ("c_radial_n", "c0_radial_n", "c_axial_n", "c0_axial_n")


class LikePart(NamedTuple):
    """If the maker lacks the width, its next wider bush stands in. That can only speak against a part."""

    part: Part
    wider: bool


@lru_cache(4096)
def like_parts(catalogue: Catalogue, part: Part) -> tuple[LikePart, ...]:
    """One for each other method that has the size, built and run as the part is; on the same back if there is one."""
    own, found = catalogue.materials[part.material], defaultdict(list)
    for material in catalogue.materials.values():
        if _may_speak_for(material, own) and (like := _nearest(catalogue, part, material)):
            distance = like.wider, *_unlikeness(own, material)
            found[material.method].append((distance, like))
    return tuple(min(each, key=itemgetter(0))[1] for each in found.values())


@lru_cache(4096)
def same_size_parts(catalogue: Catalogue, part: Part) -> tuple[Part, ...]:
    """The part as each other method would rate it: its maker's own if that lists the size, else one made up."""
    own = catalogue.materials[part.material]
    found = {
        catalogue.materials[like.material].method: like for like, wider in like_parts(catalogue, part) if not wider
    }
    for material in sorted(catalogue.materials.values(), key=lambda each: _unlikeness(own, each)):
        if material.rated and _may_speak_for(material, own) and material.method not in found:
            names = {"designation": f"{part.designation} in {material.id}", "material": material.id, "listed": False}
            found[material.method] = part.model_copy(update=names | dict.fromkeys(_LOAD_RATINGS))
    return tuple(found.values())


def _may_speak_for(other: Material, own: Material) -> bool:
    return (other.construction, other.runs) == (own.construction, own.runs) and other.method not in (None, own.method)


def _unlikeness(own: Material, other: Material) -> tuple[bool, bool]:
    return other.material_class != own.material_class, other.special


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
