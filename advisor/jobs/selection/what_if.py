"""Which assumptions decide the choice?"""

from collections.abc import Iterator

from advisor.common.style import Style
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.explanation.wording import fact_text
from advisor.intake.consistency import contradictions
from advisor.jobs.selection.changes import changed
from advisor.jobs.selection.choice import choose
from advisor.jobs.selection.choice_words import names_of
from advisor.model.fields import field_label
from advisor.model.results import Advice
from advisor.model.wizard import WhatIf


def what_if(knowledge: Knowledge, advice: Advice, style: Style) -> list[WhatIf]:
    values = dict(advice.application)
    if any(each.field == "shaft_diameter_mm" for each in advice.assumptions):  # it was free, and may come out otherwise
        del values["shaft_diameter_mm"]
    found = []
    with effort.at_most(effort.FOR_EXTRAS):
        for each in _other_outcomes(Duty(knowledge, values), style):
            found.append(each)
    return found


def _other_outcomes(duty: Duty, style: Style) -> Iterator[WhatIf]:
    knowledge, chosen = duty.knowledge, _leading(duty, style)
    for default in duty.assumed:
        outcomes = {chosen}
        for value in default.what_if:
            if contradictions({**duty.values, default.field: value}):
                continue
            if (part := _leading(changed(duty, {default.field: value}), style)) not in outcomes:
                outcomes.add(part)
                shown = fact_text(value, knowledge.specs[default.field], style)
                text = style.say(
                    "advice.what_if" if part else "advice.what_if_none",
                    field=field_label(default.field),
                    value=shown,
                    part=part,
                )
                yield WhatIf(field=default.field, value=value, part=part, text=text)


def _leading(duty: Duty, style: Style) -> str | None:
    return names_of(choose(duty).leading_parts, style)
