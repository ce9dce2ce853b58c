"""The makers' ratings of the medium and the oil. How far a rating reaches, the rules decide."""

from typing import get_args

from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import Resistance, ResistanceClass
from advisor.engine.facts import Facts, FactSpec, options
from advisor.evaluation.calculations.registry import RECORD, calculation, number

# Worst first: where a bearing meets both a medium and an oil, the worse answer counts.
_ANSWERS = ("not_recommended", "unlisted", "silent", "weaker", "too_hot", "too_strong", "acceptable", "resistant")
_EXPOSURES = ("medium", "oil")


def _tabled(exposure: str) -> dict[str, FactSpec]:
    ratings = options(*get_args(ResistanceClass), "unlisted", "silent")
    return {
        f"{exposure}_rating.tabled": FactSpec("choice", f"What the tables say of the {exposure}", options=ratings),
        f"{exposure}_rating.percent": number("%", "…at this concentration"),
        f"{exposure}_rating.temperature_c": number("°C", "…and this temperature"),
        f"{exposure}_rating.source": RECORD,
    }


@calculation("material.id medium oil", _tabled("medium") | _tabled("oil"))
def tabled_ratings(catalogue: Catalogue, facts: Facts) -> Facts:
    return {
        f"{exposure}_rating.{name}": value
        for exposure in _EXPOSURES
        if facts[exposure]
        for name, value in _looked_up(catalogue, facts[exposure], facts["material.id"]).items()
    }


def _looked_up(catalogue: Catalogue, typed: str, material: str) -> Facts:
    media = catalogue.media
    medium = media.find(typed)
    row = media.resistance(medium, material) if medium else _bad_rating_of_an_ingredient(catalogue, typed, material)
    if row:
        return {"tabled": row.rating, "percent": row.percent, "temperature_c": row.temperature_c, "source": row.source}
    if medium and "harmless" in media.traits(medium):
        return {}
    return {"tabled": "silent" if medium else "unlisted"}


def _bad_rating_of_an_ingredient(catalogue: Catalogue, typed: str, material: str) -> Resistance | None:
    rows = (catalogue.media.resistance(each, material) for each in catalogue.media.ingredients(typed))
    return next((row for row in rows if row and row.rating == "not_recommended"), None)


@calculation(
    " ".join(["medium oil medium_rating.beyond oil_rating.beyond", *_tabled("medium"), *_tabled("oil")]),
    {
        "resistance.answer": FactSpec(
            "choice", "The tables' rating, or why they give none", options=options(*_ANSWERS)
        ),
        "resistance.to": FactSpec("label", "The medium or oil that the answer is about"),
        "resistance.percent": number("%", "The tabled concentration"),
        "resistance.temperature_c": number("°C", "The tabled temperature"),
        "resistance.source": RECORD,
    },
)
def resistance(catalogue: Catalogue, facts: Facts) -> Facts:
    answers = {each: facts[f"{each}_rating.beyond"] or facts[f"{each}_rating.tabled"] for each in _EXPOSURES}
    if not (rated := [exposure for exposure, answer in answers.items() if answer]):
        return {}
    worse = min(rated, key=lambda exposure: _ANSWERS.index(answers[exposure]))
    tabled = {f"resistance.{name}": facts[f"{worse}_rating.{name}"] for name in ("percent", "temperature_c", "source")}
    return tabled | {"resistance.answer": answers[worse], "resistance.to": catalogue.media.name_of(facts[worse])}
