"""What a shaft is made of, from its mating surface and its grade."""

from typing import NamedTuple

from advisor.catalogue.load import Catalogue
from advisor.model.grades import grade_in, is_grade, is_softened


class ShaftMetal(NamedTuple):
    name: str
    modulus_mpa: float
    expansion: float | None  # in 10⁻⁶/K
    weakest_mpa: float | None
    strongest_mpa: float


def grade_suits(catalogue: Catalogue, material: str, grade: str) -> bool:
    """A coating may lie on several metals, but 1.4404 is no aluminium."""
    row, named = catalogue.tables["shaft_classes"].by_key[material], grade_in(grade)
    return not named or _metal(catalogue, named[1]) in (row["metal"], *(row["or_any_of"] or "").split())


def shaft_metal(catalogue: Catalogue, material: str, grade: str | None) -> ShaftMetal:
    """A grade that is not tabled, or is annealed where its figure is for tempered, has the figures of its metal."""
    words, option = (grade and grade_in(grade)) or ("", material)
    rows = catalogue.tables["shaft_grades"].records
    own = next((row for row in rows if words and is_grade(words, row["pattern"])), {})
    metal, strength = catalogue.tables["shaft_metals"].by_key[_metal(catalogue, option)], own.get("yield_mpa")
    if own.get("tempered") and is_softened(grade or ""):
        strength = None
    return ShaftMetal(
        name=metal["metal"],
        modulus_mpa=metal["modulus_mpa"],
        expansion=own.get("expansion") or metal["expansion"],
        weakest_mpa=strength or metal["weakest_mpa"],
        strongest_mpa=strength or metal["strongest_mpa"],
    )


def _metal(catalogue: Catalogue, material: str) -> str:
    return str(catalogue.tables["shaft_classes"].by_key[material]["metal"])
