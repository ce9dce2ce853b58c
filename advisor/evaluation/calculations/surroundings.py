"""Temperatures, media and the mating surface, looked up in the catalogues."""

from functools import partial
from typing import get_args

from advisor.calc.curves import read_log_curve, read_proportional
from advisor.calc.viscosity import kinematic_viscosity
from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import Medium, Trait
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec
from advisor.evaluation.calculations.registry import RECORD, calculation, flag, number
from advisor.methods import method_of

_WET = {"water", "watery"}
_COLDEST_ESTIMATE_C = -70  # where ASTM D341's chart begins


@calculation(
    "temperature_c min_temperature_c peak_temperature_c",
    {"coldest_c": number("°C", "Lowest temperature given"), "hottest_c": number("°C", "Highest temperature given")},
)
def temperatures(catalogue: Catalogue, facts: Facts) -> Facts:
    given = [value for value in facts.values() if value is not None]
    return {"coldest_c": min(given), "hottest_c": max(given)}


@calculation(
    "shaft_rz_um shaft_ra_um",
    {"rz_um": number("µm", "Shaft roughness Rz, given or converted"), "ra_um": number("µm", "The same as Ra")},
)
def roughness(catalogue: Catalogue, facts: Facts) -> Facts:
    points = catalogue.tables["roughness"].points("rz_um")
    rz = facts["shaft_rz_um"] or read_proportional(points, facts["shaft_ra_um"])
    ra = facts["shaft_ra_um"] or read_proportional([(z, a) for a, z in points], rz)
    return {"rz_um": settled(rz), "ra_um": settled(ra)}


@calculation(
    "medium oil ph",
    {
        "medium.id": FactSpec("choice", "The listed medium that `medium` names"),
        "oil.id": FactSpec("choice", "The listed medium that `oil` names"),
        "medium.name": FactSpec("label", "The medium's name; the oil's if there is none, or only the oil holds water"),
        **{f"medium.{trait}": flag(f"Medium or oil has the trait {trait}") for trait in get_args(Trait)},
        "medium.liquid": flag("The medium is a listed liquid"),
        "oil.lubricant": flag("The oil is a listed lubricant"),
        "oil.water": flag("The oil is a water-based fluid"),
        "oil.watery": flag("The oil's name says that it holds water"),
        "ph_value": number("", "The pH given, or else the medium's usual one"),
    },
)
def media(catalogue: Catalogue, facts: Facts) -> Facts:
    medium, oil = (_find(catalogue, facts[name]) for name in ("medium", "oil"))
    medium_traits, oil_traits = (catalogue.media.traits_named(facts[name]) for name in ("medium", "oil"))
    usual_ph = next((ph for name in ("medium", "oil") if (ph := _usual_ph(catalogue, facts[name])) is not None), None)
    only_oil_is_wet = oil_traits & _WET and not medium_traits & _WET
    typed = facts["oil"] if only_oil_is_wet else facts["medium"] or facts["oil"]
    return {
        "medium.id": medium.id if medium else None,
        "oil.id": oil.id if oil else None,
        "medium.name": catalogue.media.name_of(typed) if typed else None,
        **{f"medium.{trait}": True for trait in medium_traits | oil_traits},
        "medium.liquid": medium is not None and "gas" not in medium_traits,
        "oil.lubricant": "lubricant" in oil_traits,
        "oil.water": "water" in oil_traits,
        "oil.watery": "watery" in oil_traits,
        "ph_value": usual_ph if facts["ph"] is None else facts["ph"],
    }


@calculation(
    "oil medium viscosity_cp temperature_c fluid.frozen",
    {
        "fluid.viscosity_cp": number("cP", "Viscosity given, or tabled or estimated at the temperature"),
        "fluid.warm_viscosity_cp": number("cP", "The same if the fluid runs warmer than its surroundings"),
        "fluid.estimated": flag("The viscosity is outside GGB's table and was estimated"),
    },
)
def viscosity(catalogue: Catalogue, facts: Facts) -> Facts:
    if given := facts["viscosity_cp"]:
        return {"fluid.viscosity_cp": given, "fluid.warm_viscosity_cp": given}
    fluid, temperature = _find(catalogue, facts["oil"] or facts["medium"]), facts["temperature_c"]
    if not fluid or not fluid.viscosity or facts["fluid.frozen"]:
        return {}
    now, estimated = _viscosity_at(catalogue, fluid.viscosity, temperature)
    warm, _ = _viscosity_at(catalogue, fluid.viscosity, temperature + catalogue.figure("film_warming_k"))
    return {"fluid.viscosity_cp": now, "fluid.warm_viscosity_cp": warm, "fluid.estimated": estimated}


def _viscosity_at(catalogue: Catalogue, fluid: str, temperature: float) -> tuple[float | None, bool]:
    """In cP, and whether it is an estimate."""
    table, grade = catalogue.tables["viscosity"], catalogue.tables["oil_grades"].by_key.get(fluid)
    points = table.points(fluid) if fluid in table.columns else []
    if points and (tabled := read_log_curve(points, temperature)):
        return settled(tabled), False
    if grade is None or temperature < _COLDEST_ESTIMATE_C:
        return None, False
    curve = partial(kinematic_viscosity, grade["at_40_c"], grade["at_100_c"])
    if not points:
        return settled(curve(temperature) * catalogue.figure("oil_density")), True
    # Scaled through the table's nearer end, so that there is no step at it.
    end_c, end_cp = points[0] if temperature < points[0][0] else points[-1]
    return settled(end_cp * curve(temperature) / curve(end_c)), True


@calculation(
    "material.id shaft_material",
    {
        "surface.factor": number("", "The maker's life factor for the shaft material; steel is 1"),
        "surface.coating_mm": number("mm", "The coating thickness that the factor needs"),
        "surface.source": RECORD,
    },
)
def mating_surface(catalogue: Catalogue, facts: Facts) -> Facts:
    shafts = method_of(catalogue, facts["material.id"]).shafts
    if (shaft := shafts.by_material.get(facts["shaft_material"])) is None:
        return {"surface.source": shafts.source}
    return {"surface.factor": shaft.factor, "surface.coating_mm": shaft.coating_mm, "surface.source": shafts.source}


def _usual_ph(catalogue: Catalogue, typed: str | None) -> float | None:
    if not typed:
        return None
    if medium := _find(catalogue, typed):
        return medium.ph
    listed = [each.ph for each in catalogue.media.ingredients(typed) if each.ph is not None]
    hinted = [catalogue.figure(f"{kind}_ph") for kind in ("acid", "lye") if kind in catalogue.media.traits_named(typed)]
    return next(iter(listed + hinted), None)


def _find(catalogue: Catalogue, typed: str | None) -> Medium | None:
    return catalogue.media.find(typed) if typed else None
