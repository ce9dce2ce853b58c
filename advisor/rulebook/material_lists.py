"""Lists of materials by their traits, as constant facts, so that a shared remedy need name no product."""

from collections.abc import Mapping

from advisor.catalogue.load import shipped_catalogue
from advisor.catalogue.tables import Entry
from advisor.engine.facts import FactSpec, options
from advisor.engine.parser import parse_condition
from advisor.rulebook.shipped import shipped_settings


class MaterialList(Entry):
    about: str
    when: str


def material_lists() -> dict[str, MaterialList]:
    return shipped_settings("material-lists", dict[str, MaterialList])


def material_list_specs(specs: Mapping[str, FactSpec]) -> dict[str, FactSpec]:
    """A trait that its maker does not state puts a material on no list that asks for it, or for its opposite."""
    rated = [each for each in shipped_catalogue().materials.values() if each.rated and each.method]
    traits = {each.id: {f"material.{name}": value for name, value in each} for each in rated}
    lists = {}
    for name, entry in material_lists().items():
        condition, _ = parse_condition(entry.when, specs)
        members = tuple(material for material, facts in traits.items() if condition.holds(facts))
        lists[name] = FactSpec("list", entry.about, options=options(*traits), default=members, constant=True)
    return lists
