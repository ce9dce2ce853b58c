"""Brings the catalogues in advisor/locale/ up to date with the English texts: `./run translations [NEW LANGUAGE…]`."""

import argparse
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

from babel import Locale, UnknownLocaleError
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from advisor.common.language import Text, message, message_file
from advisor.common.translations import ENGLISH, LANGUAGES, blanks
from advisor.common.yaml_data import load_shipped
from advisor.evaluation.knowledge import load_knowledge
from advisor.model.fields import option_label
from advisor.rulebook.citations import fact_description
from advisor.rulebook.failures import symptom_entries

ROOT = Path(__file__).resolve().parents[1]
# Under rules/, the keys whose values are shown to the reader.
_TEXT_KEYS = set("say remedy reason text help label name look what occurs check now design".split())
# Words that are read, not shown; and the symptoms, which have a context.
_NOT_SEARCHED = {"grammar.yaml", "reading.yaml", "vocabulary.yaml", "symptoms.yaml"}
_HEADER = """\
# The plain-bearing advisor in {language}. `./run translations` updates this file; see docs/languages.md.
msgid ""
msgstr ""
"Language: {lang}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Content-Transfer-Encoding: 8bit\\n"

"""


def english_texts() -> Catalog:
    template = Catalog()
    for place, text in (*_messages(), *_rules(), *_knowledge()):
        entry = template.add(text.en, context=text.context or None, locations=[(place, 0)] if place else [])
        entry.flags.discard("python-format")  # Babel takes “50 % of” for one
    return template


def _messages() -> Iterator[tuple[str, Text]]:
    """Their context says where they stand."""
    for name in sorted({file.stem for file in ROOT.glob("advisor/messages/*.yaml")} - {"headers", "options"}):
        yield from (("", message(f"{name}.{key}")) for key in message_file(name))
    for vocabulary, options in message_file("options").items():
        yield from (("", option_label(vocabulary, option)) for option in options)


def _rules() -> Iterator[tuple[str, Text]]:
    for file in sorted(ROOT.glob("rules/**/*.yaml")):
        if file.name not in _NOT_SEARCHED:
            yield from ((file.relative_to(ROOT).as_posix(), text) for text in _texts_in(load_shipped(file)))
    for symptom in symptom_entries().values():
        yield from (("rules/diagnosis/symptoms.yaml", text) for text in (symptom.name, symptom.look))


def _texts_in(data: Any) -> Iterator[Text]:
    if isinstance(data, list):
        for item in data:
            yield from _texts_in(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key in _TEXT_KEYS and isinstance(value, str):
                yield Text(value)
            elif key != "examples":
                yield from _texts_in(value)


def _knowledge() -> Iterator[tuple[str, Text]]:
    knowledge = load_knowledge([])
    catalogue = knowledge.catalogue
    for medium in catalogue.media.by_id.values():
        yield "knowledge/media.yaml", medium.name.text
    for maker in catalogue.makers.values():
        successors = [maker.entry.successors.say] if maker.entry.successors else []
        for wording in (*maker.entry.labels.values(), *successors):
            yield f"knowledge/makers/{maker.id}/maker.yaml", wording.text
    for name, material in catalogue.materials.items():
        yield f"knowledge/makers/{material.maker_id}/materials.yaml", catalogue.descriptions[name]
    for publication in catalogue.publications.values():
        yield from (("", Text(title, context="publication")) for title in (publication.short, publication.title))
    for name, spec in sorted(knowledge.specs.items()):
        if spec.kind != "record":
            yield "", fact_description(name, spec)


def update(path: Path, template: Catalog) -> list[str]:
    """Returns the English texts that still lack a usable translation."""
    catalogue = read_po(BytesIO(path.read_bytes() if path.exists() else b""), abort_invalid=True)
    catalogue.update(template)
    for entry in catalogue:
        entry.flags.discard("python-format")
    # Babel's own header has dates and its version, which would change with every run.
    written = BytesIO()
    write_po(written, catalogue, width=120, omit_header=True, ignore_obsolete=True, include_lineno=False)
    header = _HEADER.format(lang=path.stem, language=Locale.parse(path.stem).english_name)
    path.write_bytes(header.encode() + written.getvalue().rstrip() + b"\n")
    return [
        str(entry.id)
        for entry in catalogue
        if entry.id and (not entry.string or entry.fuzzy or blanks(str(entry.id)) != blanks(str(entry.string)))
    ]


def _new_language(typed: str) -> str:
    try:
        lang = str(Locale.parse(typed.replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        raise argparse.ArgumentTypeError(f"'{typed}' is not a language code; give one such as fr or pt_BR") from None
    if lang == ENGLISH:
        raise argparse.ArgumentTypeError("English needs no catalogue; name another language")
    return lang


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run translations", description="Updates advisor/locale/*.po.")
    parser.add_argument("new", nargs="*", type=_new_language, help="a language to start, such as fr")
    languages = dict.fromkeys([*LANGUAGES[1:], *parser.parse_args().new])
    template = english_texts()
    for lang in languages:
        open_texts = update(ROOT / "advisor" / "locale" / f"{lang}.po", template)
        print(f"{lang}.po: {len(open_texts)} of {len(template)} texts are empty, fuzzy or differ in blanks")
        for text in open_texts[:20]:
            print(f"  {text[:100]}")


if __name__ == "__main__":
    main()
