"""The command line's grammar. Every Application field is a flag."""

import argparse
import re
from collections.abc import Mapping, Sequence
from itertools import takewhile
from typing import Any

from advisor import __version__
from advisor.common.errors import Fault, Problem, excerpt
from advisor.common.language import LANGUAGES
from advisor.common.spelling import closest
from advisor.common.style import UNIT_SYSTEMS, Style
from advisor.common.units import is_a_unit
from advisor.intake.notation import KINDS
from advisor.intake.values import read_values
from advisor.model.application import COMPATIBILITY_FIELDS, FIELDS
from advisor.model.diagnosis import Report
from advisor.model.fields import FieldKind, Flag, Number, OneOf, field_label
from advisor.model.identification import Found
from advisor.model.inputs import field_kinds
from advisor.model.load_cases import SHARE, Cases
from advisor.model.title_block import TitleBlock

Commands = Any  # argparse's class for them is private


def flag_of(field: str) -> str:
    return "--" + field.replace("_", "-")


_KINDS = {name: kind for name, kind in KINDS.items() if name != SHARE}
_FIELD_OF_FLAG = {flag_of(name): name for name in _KINDS}


def style_from(args: argparse.Namespace) -> Style:
    return Style(args.lang, args.units)


def flag_values(args: argparse.Namespace, kinds: Mapping[str, FieldKind]) -> dict[str, Any]:
    return {name: value for name in kinds if (value := getattr(args, name, None)) is not None}


def parse_arguments(argv: Sequence[str]) -> argparse.Namespace:
    """Unknown flags come back as `faults`, to be reported with the duty's own."""
    args, extras = build_parser().parse_known_args(_with_attached_values(argv))
    args.faults, args.has_file, after_unknown = [], False, False
    for extra in extras:
        if extra.startswith("--"):
            guess = closest(
                extra.partition("=")[0], map(flag_of, getattr(args, "fields", ("json", "lang", "units", "rules")))
            )
            problem = Problem("input.near_field", guess=guess) if guess else Problem("input.unknown_flag")
            args.faults.append(Fault(excerpt(extra.partition("=")[0]), problem))
        elif "words" in args and not after_unknown:
            args.words.append(extra)
        elif not after_unknown:
            args.faults.append(Fault(excerpt(extra), Problem("input.unknown_flag")))
        after_unknown = extra.startswith("--") and "=" not in extra
    return args


def _with_attached_values(argv: Sequence[str]) -> list[str]:
    """Lets a yes/no flag stand alone before a file name, and a number such as `-40°C` follow its flag."""
    words, attached = list(argv), []
    while words:
        word = words.pop(0)
        name, equals, value = word.partition("=")
        kind = _KINDS.get(_FIELD_OF_FLAG.get(name := name.replace("_", "-"), ""))
        if kind and equals:
            word = f"{name}={_whole_value(name, value, words)}"
        elif isinstance(kind, Flag):
            answered = words and re.fullmatch("(?i)true|false|yes|no|ja|nein|[01]", words[0])
            word = f"{name}={words.pop(0) if answered else 'true'}"
        elif kind and words and not words[0].startswith("--"):
            word = f"{name}={_whole_value(name, words.pop(0), words)}"
        elif re.fullmatch(r"--\w+[-_][\w-]+", word) and words and re.match("-?[0-9]", words[0]):
            word = f"{word}={words.pop(0)}"  # a mistyped field's number is not a file name
        attached.append(word)
    return attached


def _whole_value(flag: str, value: str, words: list[str]) -> str:
    """Takes from `words` what belongs to a value that was not quoted, such as the `kN` of `30 kN`."""
    field = _FIELD_OF_FLAG[flag]
    if isinstance(_KINDS[field], Number | OneOf):
        following = list(takewhile(lambda word: not word.startswith("--"), words[:3]))
        for count in range(len(following), 0, -1):
            joined = " ".join([value, *following[:count]])
            # A unit that is wrong for the field is taken too, so that it is refused and not lost.
            stray_unit = count == 1 and isinstance(_KINDS[field], Number) and is_a_unit(following[0])
            if stray_unit or not read_values({field: joined}, _KINDS)[1]:
                del words[:count]
                return joined
    return value


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bearing-advisor",
        description="Explained selection and failure analysis for metal-polymer plain bearings.",
        epilog="Exit codes: 0 answered, 1 nothing suitable or some rows failed, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=__version__)
    _add_common(parser, with_defaults=True)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    _add_selection_commands(commands)
    _add_lookup_commands(commands)
    _add_rules_commands(
        _command(commands, "rules", "", "read, check, test and draw the rules").add_subparsers(
            required=True, metavar="ACTION"
        )
    )
    batch = _command(commands, "batch", "batch:run", "answer every row of a parts list: XLSX, XLSM, XLS, ODS or CSV")
    batch.add_argument("source", metavar="IN")
    batch.add_argument("--out", required=True, help="a .csv or .xlsx file; - prints CSV")
    batch.add_argument(
        "--sheet", action="append", default=[], metavar="NAME", help="read only this sheet; may be repeated"
    )
    batch.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=FIELD[:UNIT]",
        help="read a column, named by its heading or letter, as this field; HEADING=ignore sets it aside",
    )
    batch.add_argument("--workers", type=_count, help="processes to use (default: all cores)")
    batch.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler to run on instead")
    serve = _command(commands, "serve", "serve:run", "start the web pages and the API")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=_port, default=8000)
    serve.add_argument("--workers", type=_count, default=1)
    serve.add_argument("--root-path", type=_root_path, metavar="/PATH", help="the path under which a proxy shows it")
    serve.add_argument(
        "--allow-origin",
        action="append",
        type=_origin,
        metavar="ORIGIN",
        help="let pages of this origin call the API; may be repeated",
    )
    return parser


def _add_selection_commands(commands: Commands) -> None:
    advise = _command(commands, "advise", "selection:advise_command", "recommend parts for a duty")
    advise.add_argument("words", nargs="*", metavar="FILE", help="a case in YAML or JSON; flags override it")
    check = _command(commands, "check", "selection:check_command", "check one part against a duty")
    check.add_argument("words", nargs="+", metavar="PART [FILE]")
    capacity = _command(
        commands, "capacity", "selection:capacity_command", "how much more load, speed and heat a part takes"
    )
    capacity.add_argument("words", nargs="+", metavar="PART [FILE]")
    wizard = _command(commands, "wizard", "wizard:run", "find a part by answering questions")
    wizard.add_argument("--save", metavar="FILE.yaml", help="keep the answers as a case file")
    diagnose = _command(commands, "diagnose", "diagnosis:run", "find why a bearing failed")
    diagnose.add_argument("words", nargs="*", metavar="TEXT | FILE", help="what you see, or a report in YAML or JSON")
    diagnose.add_argument(
        "--symptom", "--symptoms", action="append", dest="symptoms", metavar="ID", help="a symptom that is there"
    )
    diagnose.add_argument("--absent", action="append", metavar="ID", help="a symptom that is not")
    diagnose.add_argument(
        "--unsure", action="append", metavar="ID", help="one that you cannot tell, or that was misread"
    )
    diagnose.add_argument("--interview", "-i", action="store_true", help="answer one question at a time")
    diagnose.add_argument("--guide", metavar="FILE", help="write the pocket guide, as .html or .pdf")
    diagnose.add_argument("--case", metavar="FILE", help="the duty as a case file")
    diagnose.add_argument("--list", action="store_true", help="list the symptom ids")
    _add_fields(diagnose, field_kinds(Report), "the failure")
    for command in (advise, check, capacity, diagnose):
        _add_fields(command, FIELDS, "the duty")
    for command in (advise, check, wizard, diagnose):
        command.add_argument("--full", "--explain", action="store_true", help="show the working and every finding")
        command.add_argument("--report", metavar="FILE", help="also write a sheet to file, as .html or .pdf")
        title_block = command.add_argument_group("the sheet's title block")
        for name in TitleBlock.model_fields:
            title_block.add_argument(flag_of(name), metavar="TEXT")


def _add_lookup_commands(commands: Commands) -> None:
    part = _command(commands, "part", "lookup:part_command", "look up an order number or a size")
    part.add_argument("words", nargs="+", metavar="TEXT")
    identify = _command(commands, "identify", "lookup:identify_command", "what a bush with no order number is")
    identify.add_argument("words", nargs="*", metavar="FILE", help="the readings in YAML or JSON; flags override it")
    _add_fields(identify, field_kinds(Found), "what you measure and see")
    equivalents = _command(commands, "equivalents", "lookup:equivalents_command", "the same size in other materials")
    equivalents.add_argument("words", nargs="+", metavar="PART [FILE]")
    _add_fields(equivalents, FIELDS, "the duty, if each is to be checked")
    compatibility = _command(
        commands, "compatibility", "lookup:compatibility_command", "a medium, grease or shaft against every material"
    )
    compatibility.add_argument("words", nargs="*", metavar="MEDIUM")
    _add_fields(compatibility, COMPATIBILITY_FIELDS, "the question")


def _add_rules_commands(actions: Commands) -> None:
    _command(actions, "list", "rules:list_command", "list the rules")
    _command(actions, "show", "rules:show_command", "show one rule").add_argument("id")
    _command(actions, "facts", "rules:facts_command", "list the facts that a condition can read")
    _command(actions, "schema", "rules:schema_command", "print the JSON Schema of a rule file")
    for name, summary in (("check", "find mistakes, with file and line"), ("test", "run every rule's examples")):
        _command(actions, name, f"rules:{name}_command", summary).add_argument("words", nargs="*", metavar="DIR")
    graph = _command(actions, "graph", "rules:graph_command", "draw the decision graph or the selection flow")
    graph.add_argument("--flow", action="store_true", help="draw the selection flow")
    graph.add_argument("--rule", metavar="ID", help="only what leads to this rule")
    graph.add_argument("--format", choices=("mermaid", "dot"), default="mermaid")


def _command(commands: Commands, name: str, handler: str, summary: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
    parser.set_defaults(handler=handler)
    _add_common(parser, with_defaults=False)
    return parser


def _add_common(parser: argparse.ArgumentParser, *, with_defaults: bool) -> None:
    """Adds the flags that may stand before or after the command. Only the outermost parser has their defaults."""

    def default(value: object) -> object:
        return value if with_defaults else argparse.SUPPRESS

    parser.add_argument("--json", action="store_true", default=default(False), help="print the result as JSON")
    parser.add_argument("--lang", choices=LANGUAGES, default=default("en"))
    parser.add_argument("--units", choices=UNIT_SYSTEMS, default=default("metric"))
    parser.add_argument("--rules", action="append", metavar="DIR", default=default(None), help="load a rule pack")


def _add_fields(parser: argparse.ArgumentParser, kinds: Mapping[str, FieldKind], title: str) -> None:
    group = parser.add_argument_group(title)
    for name, kind in kinds.items():
        about = field_label(name).en
        if isinstance(kind, OneOf):
            about += ": " + ", ".join(kind.options)
        if isinstance(kind, Cases):
            about += ', such as "share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0"'
        value = "yes|no" if isinstance(kind, Flag) else (kind.unit if isinstance(kind, Number) else "") or "VALUE"
        group.add_argument(flag_of(name), dest=name, metavar=value.replace("%", "PERCENT"), help=about)
    parser.set_defaults(fields=[*(parser.get_default("fields") or ()), *kinds])


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 256:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 256")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a port from 0 to 65535")
    return int(text)


def _root_path(text: str) -> str:
    if not re.fullmatch(r"/?([\w.~-]+/)*[\w.~-]*", text, re.ASCII):
        raise argparse.ArgumentTypeError("give a path such as /tools/bearings")
    return text


def _origin(text: str) -> str:
    if not re.fullmatch(r"\*|https?://[^/\s]+/?", text):
        raise argparse.ArgumentTypeError("give a scheme and host such as https://cad.example.com, or *")
    return text
