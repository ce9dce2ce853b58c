"""Temperatures, media and the mating surface, looked up in the catalogues."""

from functools import lru_cache, partial

from advisor.calc.curves import read_log_curve, read_proportional
from advisor.calc.viscosity import kinematic_viscosity
from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import Medium
from advisor.common.units import settled
from advisor.evaluation.facts import Facts, FluidFacts, MediaFacts, RoughnessFacts, SurfaceFacts, TemperatureFacts
from advisor.methods.common.protocol import Method

_WET = {"water", "watery"}
_COLDEST_ESTIMATE_C = -70  # where ASTM D341's chart begins


def temperatures(
    usual: float = Facts.temperature_c,
    lowest: float | None = Facts.min_temperature_c,
    peak: float | None = Facts.peak_temperature_c,
) -> TemperatureFacts:
    given = [each for each in (usual, lowest, peak) if each is not None]
    return TemperatureFacts(coldest_c=min(given), hottest_c=max(given))


@lru_cache(256)
def roughness(
    catalogue: Catalogue = Facts.catalogue, rz: float | None = Facts.shaft_rz_um, ra: float | None = Facts.shaft_ra_um
) -> RoughnessFacts:
    points = catalogue.tables["roughness"].points("rz_um")
    rz = rz or read_proportional(points, ra or 0)
    ra = ra or read_proportional([(z, a) for a, z in points], rz)
    return RoughnessFacts(rz_um=settled(rz), ra_um=settled(ra))


@lru_cache(1024)
def media(
    catalogue: Catalogue = Facts.catalogue,
    medium: str | None = Facts.medium,
    oil: str | None = Facts.oil,
    ph: float | None = Facts.ph,
) -> MediaFacts:
    listed_medium, listed_oil = _find(catalogue, medium), _find(catalogue, oil)
    medium_traits, oil_traits = catalogue.media.traits_named(medium), catalogue.media.traits_named(oil)
    only_oil_is_wet = oil_traits & _WET and not medium_traits & _WET
    named = oil if only_oil_is_wet else medium or oil
    ph_values = ph, _usual_ph(catalogue, medium), _usual_ph(catalogue, oil)
    return MediaFacts(
        medium_id=listed_medium.id if listed_medium else None,
        oil_id=listed_oil.id if listed_oil else None,
        medium_name=catalogue.media.name_of(named) if named else None,
        medium_liquid=listed_medium is not None and "gas" not in medium_traits,
        oil_lubricant="lubricant" in oil_traits,
        oil_water="water" in oil_traits,
        oil_watery="watery" in oil_traits,
        ph_value=next((each for each in ph_values if each is not None), None),
    ).with_traits({*medium_traits, *oil_traits})


@lru_cache(1024)
def viscosity(
    catalogue: Catalogue = Facts.catalogue,
    oil: str | None = Facts.oil,
    medium: str | None = Facts.medium,
    given_cp: float | None = Facts.viscosity_cp,
    temperature: float = Facts.temperature_c,
    is_frozen: bool = Facts.fluid_frozen,
) -> FluidFacts | None:
    if given_cp:
        return FluidFacts(fluid_viscosity_cp=given_cp, fluid_warm_viscosity_cp=given_cp)
    fluid = _find(catalogue, oil or medium)
    if not fluid or not fluid.viscosity or is_frozen:
        return None
    now, is_estimated = _viscosity_at(catalogue, fluid.viscosity, temperature)
    warm, _ = _viscosity_at(catalogue, fluid.viscosity, temperature + catalogue.figure("film_warming_k"))
    return FluidFacts(fluid_viscosity_cp=now, fluid_warm_viscosity_cp=warm, fluid_estimated=is_estimated)


def _viscosity_at(catalogue: Catalogue, fluid: str, temperature: float) -> tuple[float | None, bool]:
    """The viscosity in cP, and whether it had to be estimated because the table ends."""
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


@lru_cache(1024)
def mating_surface(method: Method = Facts.method, shaft_material: str = Facts.shaft_material) -> SurfaceFacts:
    shafts = method.shafts
    if (shaft := shafts.by_material.get(shaft_material)) is None:
        return SurfaceFacts(surface_source=shafts.source)
    return SurfaceFacts(surface_factor=shaft.factor, surface_coating_mm=shaft.coating_mm, surface_source=shafts.source)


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
