"""Everything that programs and stored files can rely on, one name per line.

`python -m tools.interface > tests/cases/released.txt` records a release; a test then holds every line.
"""

import inspect
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import redirect_stdout, suppress

from advisor.api.app import PAGES, create_app

import advisor
from advisor.cli.arguments import build_parser
from advisor.rulebook.failures import cause_entries, symptom_entries


def public_names() -> set[str]:
    return {*_library(), *_flags(), *_http(), *_knowledge()}


def _library() -> Iterator[str]:
    for name in advisor.__all__:
        member = getattr(advisor, name)
        yield f"python {name}"
        if inspect.isfunction(member):
            yield from (f"python {name} {argument}" for argument in inspect.signature(member).parameters)


def _flags(*command: str) -> Iterator[str]:
    """As `--help` lists them: flags are indented by two spaces, and commands by four."""
    with redirect_stdout(io.StringIO()) as printed, suppress(SystemExit):
        build_parser().parse_args([*command, "--help"])
    for spellings in re.findall(r"^  (-\S+(?: \S+)*)", printed.getvalue(), re.MULTILINE):
        for flag in re.findall(r"(?:^|, )(-[\w-]+)", spellings):
            yield " ".join(["command", *command, flag])
    for name in re.findall(r"^    (\w+)", printed.getvalue(), re.MULTILINE):
        yield from _flags(*command, name)


def _http() -> Iterator[str]:
    schema = create_app([]).openapi()
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            yield f"route {method} {path}"
            yield from (f"route {method} {path} {each['name']}" for each in operation.get("parameters", ()))
    for pages in PAGES:
        yield from (f"page {getattr(route, 'path', '')}" for route in pages.router.routes)
    for model, described in schema["components"]["schemas"].items():
        for field, kind in described.get("properties", {}).items():
            yield f"field {model}.{field}"
            for option in kind.get("anyOf", [kind]):
                yield from (f"field {model}.{field} {value}" for value in option.get("enum", ()) if value)


def _knowledge() -> Iterator[str]:
    knowledge = advisor.load_knowledge([])
    facts = (name for name, spec in knowledge.specs.items() if spec.kind != "record")
    groups: dict[str, Iterable[str]] = {
        "rule": knowledge.rules,
        "fact": facts,
        "medium": knowledge.catalogue.media.by_id,
        "cause": cause_entries(),
        "symptom": symptom_entries(),
    }
    for kind, names in groups.items():
        yield from (f"{kind} {name}" for name in names)


if __name__ == "__main__":
    print("\n".join(sorted(public_names())))
