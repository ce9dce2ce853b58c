"""Which makers are wanted, and which of their sizes go with a shaft."""

from functools import lru_cache

from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import same_size
from advisor.common.units import SAME_SIZE_MM
from advisor.evaluation.facts import Facts, PartSizeFacts, SizeFacts, WantedFacts
from advisor.model.part import Material, Part


@lru_cache(256)
def wanted_makers(
    catalogue: Catalogue = Facts.catalogue,
    makers: tuple[str, ...] | None = Facts.makers,
    materials: tuple[str, ...] | None = Facts.materials,
) -> WantedFacts:
    of_materials = {catalogue.materials[name].maker_id for name in materials or catalogue.materials}
    return WantedFacts(one_maker_wanted=len(of_materials.intersection(makers or of_materials)) == 1)


def _takes_shaft(part: Part, shaft: float | None) -> bool:
    if part.inner_diameter_mm is None or shaft is None:
        return True
    if part.serves_as == "thrust_washer":
        return part.inner_diameter_mm >= shaft - SAME_SIZE_MM
    return same_size(part.inner_diameter_mm, shaft)


@lru_cache(8192)
def listed_sizes(
    catalogue: Catalogue = Facts.catalogue,
    material: Material = Facts.material,
    form: str = Facts.form,
    shaft: float | None = Facts.shaft_diameter_mm,
    least_shaft: float | None = Facts.min_shaft_diameter_mm,
    washer_bore_ratio: float = Facts.washer_bore_ratio,
    washer_bore_gap_mm: float = Facts.washer_bore_gap_mm,
) -> SizeFacts:
    made = catalogue.parts.of(material.id, form)
    if form == "strip":
        return SizeFacts(sizes_count=float(len(made)), sizes_made=bool(made), sizes_parts=tuple(made))
    if shaft is None:
        return SizeFacts(sizes_made=bool(made))
    parts = [part for part in made if _takes_shaft(part, shaft)]
    if form == "thrust_washer":
        widest_bore = max(shaft * washer_bore_ratio, shaft + washer_bore_gap_mm)
        inch_shaft = any(inch and same_size(bore, shaft) for bore, inch in catalogue.parts.bores("bush").items())
        parts = [
            part for part in parts if (part.inner_diameter_mm or 0) <= widest_bore and (inch_shaft or not part.inch)
        ]
    return SizeFacts(
        sizes_count=float(len(parts)),
        sizes_made=bool(made),
        sizes_shaft_too_thin=shaft < (least_shaft or 0) - SAME_SIZE_MM,
        sizes_parts=tuple(parts),
    )


@lru_cache(4096)
def part_size(
    part: Part = Facts.part,
    shaft: float | None = Facts.shaft_diameter_mm,
    slide_length_mm: float | None = Facts.slide_length_mm,
    slide_width_mm: float | None = Facts.slide_width_mm,
) -> PartSizeFacts:
    if part.inner_diameter_mm is None:
        shorter, longer = sorted((slide_length_mm or 0, slide_width_mm or 0))
        holds = shorter <= (part.usable_width_mm or 0) and longer <= (part.length_mm or 0)
        return PartSizeFacts(part_fits_shaft=True, part_holds_slide=holds)
    return PartSizeFacts(
        part_fits_shaft=_takes_shaft(part, shaft),
        part_envelope_mm=part.envelope_mm,
        part_width_ratio=part.width_mm / part.inner_diameter_mm,
    )
