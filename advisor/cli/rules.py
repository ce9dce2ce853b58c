"""`rules list`, `show`, `facts`, `schema`, `check`, `test` and `graph`."""

import json
from argparse import Namespace
from typing import Any

from advisor.cli.arguments import style_from
from advisor.common.errors import KnowledgeError
from advisor.evaluation.knowledge import Knowledge, load_knowledge
from advisor.explanation.wording import fact_text
from advisor.jobs.reference.listings import list_rules, rule_info
from advisor.jobs.reference.rule_examples import active_rules, run_examples
from advisor.present import rule_graphs
from advisor.present.text_block import Block
from advisor.rulebook.citations import fact_meaning
from advisor.rulebook.schema import RuleFile


def _print(args: Namespace, data: Any, text: object) -> int:
    print(json.dumps(data, ensure_ascii=False, indent=2) if args.json else text)
    return 0


def list_command(args: Namespace) -> int:
    rules, block = list_rules(load_knowledge(args.rules), style_from(args)), Block()
    block.table(
        [(rule.id, "off" if rule.switched_off else rule.then or "sets", str(rule.source)) for rule in rules], indent=""
    )
    return _print(args, [rule.model_dump() for rule in rules], block)


def show_command(args: Namespace) -> int:
    rule, block = rule_info(load_knowledge(args.rules), args.id, style_from(args)), Block()
    block.line(f"{rule.id} ({rule.place})")
    rows = [
        ("maker", rule.maker),
        ("when", rule.when),
        ("then", " ".join([rule.then or "", *rule.causes])),
        ("sets", _flow(rule.sets)),
        ("say", rule.say),
    ]
    rows += [
        ("remedy", rule.remedy),
        ("source", "; ".join(map(str, [rule.source, *rule.also]))),
        ("switched off", rule.switched_off),
    ]
    rows += [("reads", f"{name}: {about}") for name, about in rule.facts.items()]
    rows += [
        (kind, _flow(example) or "the usual case") for kind, examples in rule.examples.items() for example in examples
    ]
    block.table([(label, text) for label, text in rows if text])
    return _print(args, rule.model_dump(), block)


def _flow(mapping: dict[str, Any]) -> str:
    return ", ".join(f"{name}: {value}" for name, value in mapping.items())


def facts_command(args: Namespace) -> int:
    knowledge, style, rows = load_knowledge(args.rules), style_from(args), []
    for name, spec in knowledge.specs.items():
        if spec.kind != "record":
            values = (
                fact_text(spec.default, spec, style)
                if spec.constant
                else ""
                if name in ("findings", "stated")
                else ", ".join(spec.options)
            )
            rows.append(
                (name, spec.unit or spec.kind, fact_meaning(name, spec, style.lang) + (f": {values}" if values else ""))
            )
    block = Block()
    block.table(rows, indent="")
    return _print(args, [dict(zip(("name", "kind", "about"), row, strict=True)) for row in rows], block)


def schema_command(args: Namespace) -> int:
    print(json.dumps(RuleFile.model_json_schema(), ensure_ascii=False, indent=2))
    return 0


def _with_named_packs(args: Namespace) -> Knowledge:
    return load_knowledge([*(args.rules or ()), *args.words] or None)


def _example_problems(knowledge: Knowledge) -> tuple[int, list[str]]:
    results = [result for rule in active_rules(knowledge) for result in run_examples(knowledge, rule)]
    problems = [
        f"{rule.rule.place}: {rule.entry.id}: {problem}: {{{_flow(dict(example))}}}"
        for rule, example, problem in results
        if problem
    ]
    return len(results), problems


def check_command(args: Namespace) -> int:
    knowledge = _with_named_packs(args)
    if problems := _example_problems(knowledge)[1]:
        raise KnowledgeError(problems)
    summary = f"{len(knowledge.rules)} rules are valid. Knowledge version {knowledge.version}."
    return _print(args, {"rules": len(knowledge.rules), "knowledge_version": knowledge.version}, summary)


def test_command(args: Namespace) -> int:
    count, problems = _example_problems(_with_named_packs(args))
    summary = f"{count - len(problems)} passed, {len(problems)} failed"
    _print(args, {"passed": count - len(problems), "failed": problems}, "\n".join([*problems, summary]))
    return 1 if problems else 0


def graph_command(args: Namespace) -> int:
    knowledge, style = load_knowledge(args.rules), style_from(args)
    rule = rule_info(knowledge, args.rule, style).id if args.rule else None
    drawing = rule_graphs.selection_flow(knowledge, style) if args.flow else rule_graphs.decision_graph(knowledge, rule)
    return _print(
        args, drawing._asdict(), (rule_graphs.as_dot if args.format == "dot" else rule_graphs.as_mermaid)(drawing)
    )
