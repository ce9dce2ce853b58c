"""The facts that come from outside the graph: the duty, the material, the part and the catalogue's figures."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from advisor.catalogue.load import Catalogue
from advisor.engine.facts import FactSpec, FactValues, options
from advisor.evaluation.calculations.loads import FACE_OF_LOAD
from advisor.evaluation.facts import MaterialFacts, PartFacts
from advisor.intake.consistency import LOAD_FIELDS
from advisor.methods import method_of
from advisor.methods.common.protocol import Traits
from advisor.model.application import FIELDS
from advisor.model.diagnosis import Report
from advisor.model.fields import FieldKind, Flag, NamedNumbers, Number, OneOf, SomeOf, field_label, option_label
from advisor.model.inputs import field_kinds
from advisor.model.load_cases import Cases
from advisor.model.part import Construction, Material, Part, PartForm
from advisor.rulebook.failures import MEASUREMENTS, symptom_entries

_UNIT_BY_ENDING = {
    **{"_mm": "mm", "_mpa": "MPa", "_m_s": "m/s", "_c": "°C", "_percent": "%"},
    **{"_gy": "Gy", "_nvt": "nvt", "_g": "g", "pv_max": "MPa·m/s", "pv_short_max": "MPa·m/s"},
    **{"pv_oil_max": "MPa·m/s", "_h": "h", "_n": "N"},
}
_MATERIAL_FIELDS = [name for name in Material.model_fields if name not in ("sources", "description")]
_OF_ITS_MATERIAL = ("material", "material_class", "construction", "maker", "contains_lead", "fluoropolymer")
_PART_FIELDS = [name for name in Part.model_fields if name not in ("source", *_OF_ITS_MATERIAL)]


def _labelled(vocabulary: str, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: option_label(vocabulary, name) for name in names}


def field_spec(name: str, kind: FieldKind) -> FactSpec:
    about = field_label(name).in_("en")
    if isinstance(kind, Number):
        return FactSpec("number", about, kind.unit)
    if isinstance(kind, OneOf):
        return FactSpec(
            "list" if isinstance(kind, SomeOf) else "choice", about, options=_labelled(kind.vocabulary, kind.options)
        )
    if isinstance(kind, Flag):
        return FactSpec("flag", about, default=False)  # a demand that is not made does not hold
    return FactSpec("record" if isinstance(kind, NamedNumbers | Cases) else "text", about)


def application_specs() -> dict[str, FactSpec]:
    return {name: field_spec(name, kind) for name, kind in FIELDS.items()}


def figure_specs(catalogue: Catalogue) -> dict[str, FactSpec]:
    return {
        f"figure.{name}": FactSpec("number", figure.about, figure.unit, default=figure.value, constant=True)
        for name, figure in catalogue.figures.items()
    }


def material_specs(catalogue: Catalogue) -> dict[str, FactSpec]:
    specs = {f"material.{name}": _model_spec(Material, name) for name in _MATERIAL_FIELDS}
    for name in ("id", "family", "maker_id"):
        known = options(*(getattr(material, name) for material in catalogue.materials.values()))
        specs[f"material.{name}"] = FactSpec("choice", specs[f"material.{name}"].about, options=known)
    # So that a rule against lead, in a pack too, also catches a material of which nothing is stated.
    specs["material.contains_lead"] = FactSpec("flag", "It contains lead, or its maker does not say")
    specs["material.lead_stated"] = FactSpec("flag", "Its maker says whether it contains lead")
    specs["material.has_method"] = FactSpec("flag", "Its maker prints formulas for its life, friction and fit")
    # A bush of which no material is named is taken to be of the usual construction.
    built = _labelled("construction", get_args(Construction))
    specs["material.construction"] = FactSpec("choice", "How it is built", options=built, default="metal_polymer")
    for name, kind in Traits.__annotations__.items():
        about = f"The material's method: {name.replace('_', ' ')}"
        specs[f"method.{name}"] = FactSpec("flag", about) if kind is bool else FactSpec("number", about, "°")
    return specs | MaterialFacts.specs


def part_specs() -> dict[str, FactSpec]:
    forms = _labelled("form", get_args(PartForm))
    return {f"part.{name}": _model_spec(Part, name) for name in _PART_FIELDS} | {
        "part.form": FactSpec("choice", "The part's form", options=forms),
        "part.serves_as": FactSpec("choice", "The same, with a flanged washer as a thrust washer", options=forms),
        **PartFacts.specs,
    }


def _model_spec(model: type[BaseModel], name: str) -> FactSpec:
    field = model.model_fields[name]
    about = field.description or name.replace("_", " ")
    types = get_args(field.annotation) or (field.annotation,)
    if get_origin(types[0]) is Literal:  # a choice that may be null
        types = get_args(types[0])
    if bool in types:
        return FactSpec("flag", about)
    if float in types:
        return FactSpec(
            "number", about, next((unit for end, unit in _UNIT_BY_ENDING.items() if name.endswith(end)), "")
        )
    return FactSpec("text", about) if str in types else FactSpec("choice", about, options=options(*map(str, types)))


def application_facts(values: Mapping[str, Any]) -> FactValues:
    """Lists and mappings become tuples, so that results can be cached by their facts."""
    return {
        name: tuple(value) if type(value) is list else tuple(value.items()) if type(value) is dict else value
        for name, value in values.items()
        if value is not None
    }


def material_facts(catalogue: Catalogue, material: Material) -> FactValues:
    """Raises KnowledgeError if the material's method or one of its tables is missing."""
    method = method_of(catalogue, material.id)
    own = {f"material.{name}": getattr(material, name) for name in _MATERIAL_FIELDS}
    own["material.contains_lead"] = material.contains_lead is not False
    own["material.lead_stated"] = material.contains_lead is not None
    own["material.has_method"] = material.method is not None
    own |= {f"method.{name}": value for name, value in method.traits._asdict().items()}
    source = material.sources[0] if material.rated and not material.method else None
    return _known(own | MaterialFacts(material=material, method=method, material_source=source).by_name)


@lru_cache(8192)
def part_facts(part: Part) -> FactValues:
    own = {f"part.{name}": getattr(part, name) for name in (*_PART_FIELDS, "serves_as")}
    return _known(own) | PartFacts(part=part).by_name


@lru_cache(8192)
def face_facts(part: Part, loads: tuple[str, ...]) -> list[FactValues]:
    """Of each face of the part that one of these loads acts on."""
    faces = (FACE_OF_LOAD[load] for load in LOAD_FIELDS[part.serves_as] if load in loads)
    return [part_facts(part) | PartFacts(face=face).by_name for face in faces]


def _known(facts: FactValues) -> FactValues:
    """The rest is unknown already, and need not be copied into every run."""
    return {name: value for name, value in facts.items() if value is not None}


def failure_specs(rule_ids: Iterable[str]) -> dict[str, FactSpec]:
    return {name: field_spec(name, field_kinds(Report)[name]) for name in MEASUREMENTS} | {
        "signs": FactSpec("list", "The symptoms that were found", options=options(*symptom_entries())),
        "findings": FactSpec("list", "The rules that fired for the part and its duty", options=options(*rule_ids)),
        "stated": FactSpec("list", "The duty's fields that were given, not assumed", options=options(*FIELDS)),
        "kind": FactSpec(
            "choice", "The kind of bush, where its material is not known", options=options("dry", "greased")
        ),
        "trouble_seen": FactSpec("flag", "A symptom was found that running-in does not explain"),
        "damage_seen": FactSpec("flag", "A symptom was found that takes the part out of service"),
    }
