"""The makers' ratings of the medium and the oil. How far a rating reaches, the rules decide."""

from functools import lru_cache

from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import Media, Resistance
from advisor.evaluation.facts import RESISTANCE_ANSWERS, Facts, ResistanceFacts, TabledRating, TabledRatingFacts
from advisor.model.part import Material


@lru_cache(4096)
def tabled_ratings(
    catalogue: Catalogue = Facts.catalogue,
    material: Material = Facts.material,
    medium: str | None = Facts.medium,
    oil: str | None = Facts.oil,
) -> TabledRatingFacts:
    of_medium, of_oil = (_looked_up(catalogue.media, typed, material.id) for typed in (medium, oil))
    return TabledRatingFacts(
        medium_rating=of_medium,
        medium_rating_tabled=of_medium.rating,
        medium_rating_percent=of_medium.percent,
        medium_rating_temperature_c=of_medium.temperature_c,
        medium_rating_source=of_medium.source,
        oil_rating=of_oil,
        oil_rating_tabled=of_oil.rating,
        oil_rating_percent=of_oil.percent,
        oil_rating_temperature_c=of_oil.temperature_c,
        oil_rating_source=of_oil.source,
    )


def _looked_up(media: Media, typed: str | None, material: str) -> TabledRating:
    if not typed:
        return TabledRating()
    medium = media.find(typed)
    if row := media.resistance(medium, material) if medium else _bad_rating_of_an_ingredient(media, typed, material):
        return TabledRating(*row)
    if medium and "harmless" in media.traits(medium):
        return TabledRating()
    return TabledRating("silent" if medium else "unlisted")


def _bad_rating_of_an_ingredient(media: Media, typed: str, material: str) -> Resistance | None:
    rows = (media.resistance(each, material) for each in media.ingredients(typed))
    return next((row for row in rows if row and row.rating == "not_recommended"), None)


def resistance(
    catalogue: Catalogue = Facts.catalogue,
    medium: str | None = Facts.medium,
    of_medium: TabledRating = Facts.medium_rating,
    beyond_for_medium: str | None = Facts.medium_rating_beyond,
    oil: str | None = Facts.oil,
    of_oil: TabledRating = Facts.oil_rating,
    beyond_for_oil: str | None = Facts.oil_rating_beyond,
) -> ResistanceFacts | None:
    """The worse of the answers for the medium and for the oil."""
    exposures = (medium, of_medium, beyond_for_medium), (oil, of_oil, beyond_for_oil)
    rated = [(answer, typed, row) for typed, row, beyond in exposures if typed and (answer := beyond or row.rating)]
    if not rated:
        return None
    answer, typed, row = min(rated, key=lambda each: RESISTANCE_ANSWERS.index(each[0]))
    return ResistanceFacts(
        resistance_answer=answer,
        resistance_to=catalogue.media.name_of(typed),
        resistance_percent=row.percent,
        resistance_temperature_c=row.temperature_c,
        resistance_source=row.source,
    )
