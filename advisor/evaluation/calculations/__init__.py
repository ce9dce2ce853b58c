"""The decision graph's calculations: they look figures up and run formulas. Which case applies, the rules decide."""

from advisor.evaluation.calculations import duty, fit, life, mounting, ratings, sizes, surroundings

CALCULATIONS = (
    surroundings.temperatures,
    surroundings.roughness,
    surroundings.media,
    surroundings.viscosity,
    ratings.tabled_ratings,
    ratings.resistance,
    surroundings.mating_surface,
    sizes.listed_sizes,
    sizes.part_size,
    duty.load_and_speed,
    duty.film_capacity,
    duty.utilisation,
    duty.peak_pressure,
    life.method_range,
    life.life,
    life.life_used,
    fit.fit,
    fit.fit_corrections,
    mounting.mounting,
)
