"""The decision graph's calculations: they look figures up and run formulas. Which case applies, the rules decide.

Each is a pure function of its parameters. Those whose arguments recur from duty to duty are cached.
"""

from advisor.evaluation.calculations import (
    corrections,
    fit,
    joint,
    life,
    loads,
    mounting,
    resistance,
    sizes,
    surroundings,
)
from advisor.evaluation.fact_record import calculation

CALCULATIONS = (
    calculation(surroundings.temperatures),
    calculation(surroundings.roughness),
    calculation(surroundings.media),
    calculation(surroundings.viscosity),
    calculation(resistance.tabled_ratings),
    calculation(resistance.resistance),
    calculation(surroundings.mating_surface),
    calculation(sizes.listed_sizes),
    calculation(sizes.part_size),
    calculation(loads.load_and_speed),
    calculation(loads.film_capacity),
    calculation(loads.utilisation),
    calculation(loads.peak_pressure),
    calculation(life.method_range),
    calculation(life.service),
    calculation(life.life),
    calculation(life.life_margins),
    calculation(life.life_used),
    calculation(fit.fit),
    calculation(corrections.fit_corrections),
    calculation(corrections.drawing_limits),
    calculation(joint.shaft_figures),
    calculation(joint.joint),
    calculation(joint.tilt),
    calculation(sizes.wanted_makers),
    calculation(mounting.mounting),
)
