"""The rules and materials, for reading."""

from advisor.catalogue.load import Catalogue
from advisor.common.errors import InputError, excerpt
from advisor.common.spelling import closest
from advisor.common.style import Style
from advisor.evaluation.input_facts import material_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.explanation.wording import fact_text
from advisor.methods import method_of
from advisor.model.base import Source
from advisor.model.listings import RuleInfo
from advisor.model.part import Material
from advisor.rulebook.citations import fact_meaning


def list_rules(knowledge: Knowledge, style: Style) -> list[RuleInfo]:
    return [rule_info(knowledge, name, style) for name in knowledge.rules]


def rule_info(knowledge: Knowledge, name: str, style: Style) -> RuleInfo:
    if name not in knowledge.rules:
        guess = closest(name, knowledge.rules)
        raise InputError.of(
            "id", "input.near_option" if guess else "input.unknown_rule", value=excerpt(name), guess=guess
        )
    written, lang = knowledge.rules[name], style.lang
    entry = written.entry
    sources = dict.fromkeys([*entry.sources, *_tables_read(knowledge.catalogue, entry.cites)])
    specs = {fact: knowledge.specs[fact] for fact in written.rule.reads}
    return RuleInfo(
        id=name,
        topic=entry.topic or "",
        maker=written.maker,
        when=entry.when,
        then=entry.then,
        sets=entry.sets,
        causes=entry.causes,
        say=written.say.in_(lang) if written.say else None,
        remedy=written.remedy.in_(lang) if written.remedy else None,
        source=knowledge.cite(entry.source, lang),
        also=[knowledge.cite(source, lang) for source in sources if source != entry.source],
        inferred=entry.inferred,
        facts={
            fact: fact_meaning(fact, spec, style.lang)
            + (f": {fact_text(spec.default, spec, style)}" if spec.constant else "")
            for fact, spec in specs.items()
        },
        examples=entry.examples.model_dump(),
        place=written.rule.place,
        pack=written.pack,
        switched_off=next((switch.reason for switch in knowledge.switched_off if switch.rule == name), None),
    )


def _tables_read(catalogue: Catalogue, cites: str | None) -> list[Source]:
    """Every source that this fact can hold, and so a finding can cite."""
    if cites is None:
        return []
    materials = catalogue.materials.values()
    if cites == "surface.source":
        return [method_of(catalogue, each.id).shafts.source for each in materials if each.rated]
    if cites == "material.source":
        return [source for each in materials if (source := material_facts(catalogue, each).get(cites))]
    return [table.source for table in catalogue.media.tables]  # all other such facts are ratings of a medium


def list_materials(knowledge: Knowledge, style: Style) -> list[Material]:
    return [
        material.model_copy(
            update={
                "description": knowledge.catalogue.descriptions[name].in_(style.lang),
                "sources": [knowledge.cite(source, style.lang) for source in material.sources],
            }
        )
        for name, material in knowledge.catalogue.materials.items()
    ]
