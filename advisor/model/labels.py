"""Fields and options as a form labels them."""

from advisor.common.language import Lang, message_file
from advisor.common.naming import Named, Naming
from advisor.common.style import Style
from advisor.model.application import FIELDS
from advisor.model.fields import OneOf, field_label, option_label


def label_of(name: str, lang: Lang) -> str:
    """A name that is no field's, such as a mistyped one, stays as it is."""
    return field_label(name).in_(lang) if name in message_file("fields") else name


def by_label(style: Style) -> Naming:
    def labelled(named: Named) -> str:
        kind = FIELDS.get(named.field)
        vocabulary = kind.vocabulary if isinstance(kind, OneOf) else named.field
        if named.option:
            return style.say("show.quoted", text=option_label(vocabulary, named.option))
        return style.say("show.quoted", text=label_of(named.field, style.lang))

    return labelled
