"""A few pages to print for a site with no signal, made from the rules that the diagnosis runs on."""

from functools import partial

from advisor.common.language import Text
from advisor.common.style import Quantity, Style
from advisor.evaluation.knowledge import Knowledge
from advisor.jobs.diagnosis.weighing import sign_points
from advisor.jobs.parts.identify import identifying
from advisor.present.sheets import PLAIN, Frame, render_sheet
from advisor.rulebook.diagnosis_settings import weighing_settings
from advisor.rulebook.failures import cause_entries, symptom_entries

_MOST_CAUSES_OF_A_SIGN = 4
_MOST_SIGNS_OF_A_CAUSE = 5


def pocket_guide(knowledge: Knowledge, style: Style, frame: Frame = PLAIN) -> str:
    causes, signs, lang = cause_entries(), symptom_entries(), style.lang
    points = {cause: {sign: found for sign, (found, _) in sign_points(cause).items()} for cause in causes}
    numbers = {cause: number for number, cause in enumerate(causes, start=1)}
    index = [
        (sign, entry, [numbers[cause] for cause in leading])
        for sign, entry in signs.items()
        if not entry.is_circumstance
        and (leading := _best({cause: of.get(sign, 0) for cause, of in points.items()}, _MOST_CAUSES_OF_A_SIGN))
    ]
    return render_sheet(
        "guide",
        knowledge,
        (entry.source.doc for entry in causes.values()),
        style,
        frame,
        greasing={kind: Text.of(row["say"]).in_(lang) for kind, row in identifying()["grease"].items()},
        fitting=[Text.of(row["say"]).in_(lang) for row in identifying()["fitting"] if "when" not in row],
        stages=_stages(knowledge, style),
        index=index,
        causes=[
            (entry, [signs[sign].name.in_(lang) for sign in _best(points[cause], _MOST_SIGNS_OF_A_CAUSE)])
            for cause, entry in causes.items()
        ],
        cite=partial(knowledge.cite, lang=lang),
    )


def _best(points: dict[str, int], most: int) -> list[str]:
    """The names with the most points. Mere hints are listed only where there is nothing better."""
    ordered = sorted((name for name in points if points[name] > 0), key=lambda name: -points[name])
    return ([name for name in ordered if points[name] > weighing_settings().points["hint"]] or ordered)[:most]


def _stages(knowledge: Knowledge, style: Style) -> dict[str, str]:
    def limit(name: str) -> Quantity:
        return Quantity(knowledge.specs[name].default, knowledge.specs[name].unit)

    dry = {"watch": "watch_bronze_percent", "run_in": "figure.run_in_wear_mm"}
    dry |= {"worn": "figure.worn_bronze_percent", "wear": "figure.p1_worn_mm"}
    greased = {"watch": "watch_p2_wear_mm", "wear": "figure.p2_lining_mm"}
    return {
        kind: style.say(f"diagnosis.stages_{kind}", **{blank: limit(name) for blank, name in names.items()})
        for kind, names in (("dry", dry), ("greased", greased))
    }
