"""Which assumptions decide the choice?"""

from advisor.common.style import Style
from advisor.intake.consistency import contradictions
from advisor.jobs.selection.ranking import first_choice
from advisor.jobs.selection.searches import changed
from advisor.model.fields import field_label
from advisor.model.results import Advice
from advisor.model.wizard import WhatIf
from advisor.reasoning.evaluation import Duty
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.wording import fact_text


def what_if(knowledge: Knowledge, advice: Advice, style: Style) -> list[WhatIf]:
    duty = Duty(knowledge, advice.application)
    chosen = advice.recommendations[0].part.designation if advice.recommendations else None
    found = []
    for default in duty.assumed:
        outcomes = {chosen}
        for value in default.what_if:
            if contradictions({**duty.values, default.field: value}):
                continue
            choice = first_choice(changed(duty, {default.field: value}))
            if (part := choice.part.designation if choice else None) not in outcomes:
                outcomes.add(part)
                shown = fact_text(value, knowledge.specs[default.field], style)
                text = style.say(
                    "advice.what_if" if part else "advice.what_if_none",
                    field=field_label(default.field),
                    value=shown,
                    part=part,
                )
                found.append(WhatIf(field=default.field, value=value, part=part, text=text))
    return found
