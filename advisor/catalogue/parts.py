"""The order numbers, indexed for look-up."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from advisor.common.spelling import folded
from advisor.common.units import MM_PER_INCH, SAME_SIZE_MM
from advisor.model.part import Material, Part


class Parts:
    """`listed` are the tables' rows. `offered` adds the sizes that a maker offers on request in words only."""

    def __init__(self, listed: Iterable[Part], materials: Mapping[str, Material]) -> None:
        self.listed = list(listed)
        self.offered = [*self.listed, *_made_to_order(self.listed, materials)]
        self.by_designation = {part.designation: part for part in self.offered}
        self._by_key = {folded(part.designation): part for part in self.offered}
        self._by_kind: dict[tuple[str, str], list[Part]] = defaultdict(list)
        self._bores: dict[str, dict[float, bool]] = defaultdict(dict)
        self._by_bore: dict[float | None, list[Part]] = {}
        for part in self.offered:
            self._by_kind[part.material, part.serves_as].append(part)
        for part in sorted(self.listed, key=lambda part: part.inner_diameter_mm or 0):
            if part.inner_diameter_mm:
                self._bores[part.serves_as][part.inner_diameter_mm] = part.inch

    def named(self, text: str) -> Part | None:
        return self._by_key.get(folded(text))

    def of(self, material: str, form: str) -> list[Part]:
        return self._by_kind.get((material, form), [])

    def with_bore(self, bore: float | None) -> list[Part]:
        """The parts with this bore. Each answer is cached without limit, so pass only bores that some part has."""
        if bore not in self._by_bore:
            self._by_bore[bore] = [part for part in self.offered if same_size(part.inner_diameter_mm, bore)]
        return self._by_bore[bore]

    def bores(self, form: str) -> dict[float, bool]:
        """Every bore of that form, ascending, and whether it is an inch size."""
        return self._bores[form]


def same_size(a: float | None, b: float | None) -> bool:
    return a == b if a is None or b is None else abs(a - b) <= SAME_SIZE_MM


def is_inch_size(size: float) -> bool:
    """Whether the size is a whole number of 64ths of an inch, but not of millimetres."""
    return size != round(size) and same_size(size, round(size / MM_PER_INCH * 64) * MM_PER_INCH / 64)


def _made_to_order(listed: list[Part], materials: Mapping[str, Material]) -> Iterator[Part]:
    for material in materials.values():
        for part in listed if material.sizes_as else ():
            if part.material == material.sizes_as and part.form != "strip":
                designation = part.designation.removesuffix(part.material) + material.id
                changes = {"material": material.id, "on_request": True, "listed": False, "mass_g": None}
                yield part.model_copy(update={"designation": designation, **changes})
