"""What a report's text is taken to say."""

import pytest

import advisor
from advisor.intake.reports.sentences import sentences_in
from advisor.jobs.diagnosis.failure_case import symptom_reader
from advisor.rulebook.shipped import shipped_rule_data
from benchmarks.diagnosis import read_reports
from tests.support import cases

NUMBERS = {"anynumber": "7", "belowone": "0.3", "fiveplus": "9", "hundredodd": "130"}


def causes(report):
    return [cause.id for cause in advisor.diagnose(report).causes]


def action(report):
    stage = advisor.diagnose(report).wear_stage
    return stage and stage.action


@pytest.mark.parametrize(("file", "every", "share"), [("reports_blind.yaml", 1, 0.9), ("reports_tuning.yaml", 4, 0.95)])
def test_the_measured_accuracy_holds(file, every, share):
    counts = read_reports(cases(file)[::every])
    assert counts["cause in the first two"] >= share * counts["with a cause"]
    assert counts["sound, and replaced"] <= counts["sound"] / 10
    assert counts["sound, and given a cause"] <= counts["sound"] / 4
    assert counts["failed, and kept"] == 0


@pytest.mark.parametrize(
    ("text", "understood"),
    [
        ("lots of slop and knocking", {"play": True, "knocking": True}),
        ("coating peeled, no scoring", {"flaking": True, "scoring": False}),
        ("no scoring but squeeking", {"scoring": False, "squeal": True}),
        ("shiny copper", {"bronze_showing": True}),
        ("kein Spiel, Laufschicht abgeplatzt", {"play": False, "flaking": True}),
        ("Fresser", {"seized": True}),
        ("Wellenriefen", {"shaft_scored": True}),
        ("Riefen oder Partikel nicht gefunden", {"scoring": False, "dirt": False}),
        ("quietscht nicht", {"squeal": False}),
        ("the lifter on the folder machine", {}),
    ],
)
def test_workshop_language_is_understood(text, understood):
    assert {each.id: each.present for each in advisor.diagnose({"text": text}).understood} == understood


@pytest.mark.parametrize(
    "text", ["", "please send a quote quickly", "no scoring, kein Spiel", "pump in the rain", "<b>"]
)
def test_text_that_names_no_symptom_yields_no_cause(text):
    assert causes({"text": text}) == []


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("The bracket is cracked, the bush is fine.", "other_part"),
        ("The motor runs hot.", "other_part"),
        ("Das Gehäuse ist gerissen.", "other_part"),
        ("Is it normal for the lining to flake?", "no_finding"),
        ("I think it might be worn through.", "no_finding"),
        ("Checked for scoring, cracks and flaking.", "no_finding"),
        ("Ich befürchte, dass die Buchse ausgeschlagen ist.", "no_finding"),
    ],
)
def test_what_is_no_finding_about_the_bush_is_set_aside_and_shown(text, why):
    found = advisor.diagnose(text)
    assert (found.causes, found.wear_stage, {each.why for each in found.set_aside}) == ([], None, {why})


@pytest.mark.parametrize(
    "text",
    [
        "Fork bush: the coating is gone on its outer face. The bore still has all its teflon.",
        "My new spare is a bronze bushing with a perforated plastic coating inside. Should I grease it?",
        "It boils down to which supplier is cheaper.",
        "It runs outdoors in the rain under a heavy load.",
        "The depot scores badly on stock keeping, so we keep spare bushes in the van and order them in winter, "
        "well before the season starts.",
        "Wir haben kaum Spielraum beim Termin.",
    ],
)
def test_a_text_that_describes_no_failure_condemns_nothing(text):
    assert (causes(text), action(text)) == ([], None)


@pytest.mark.parametrize(
    ("text", "cause", "expected"),
    [
        ("The bush overheated badly.", "overload", None),
        ("The clutch bush shows more brass than teflon.", "end_of_life", "replace"),
        ("After I knocked the fork tubes apart, the teflon has begun to delaminate.", "mounting_damage", "replace"),
        ("Badly worn. It had been fitted with its groove facing the load.", "mounting_damage", None),
        ("The anodising has worn off both fork tubes, with faint grooves.", "dirt_abrasion", None),
        ("Buchse hat Riefen", "dirt_abrasion", "replace"),
        ("a few specks of bronze, but a crack in the lining", "fatigue", "replace"),
    ],
)
def test_plain_findings(text, cause, expected):
    assert (causes(text)[0], action(text)) == (cause, expected)


@pytest.mark.parametrize("real_word", ["scouring", "stacks", "burning question", "crackers", "Spielraum", "Abriss"])
def test_a_real_word_is_not_corrected_into_a_symptom(real_word):
    assert advisor.diagnose(real_word).understood == []


def test_every_entry_of_the_vocabulary_can_be_found():
    reader, lost = symptom_reader(), []
    for concept, by_lang in shipped_rule_data("diagnosis/vocabulary")["concepts"].items():
        for lang, entries in by_lang.items():
            for entry in entries.split(","):
                typed = " ".join(NUMBERS.get(word, word) for word in entry.split())
                sentence = next(sentences_in(typed, lang, reader._lexicon, reader._grammar))
                lost += [] if concept in [hit.concept for hit in reader._phrases.hits_in(sentence)] else [entry]
    assert lost == []


def test_the_text_proposes_and_the_technician_confirms_or_strikes_out():
    report = {"text": "the lining is cracked"}
    assert not (stage := advisor.diagnose(report).wear_stage).confirmed and "text alone" in stage.text
    assert advisor.diagnose(report | {"symptoms": ["cracks"]}).wear_stage.confirmed
    assert (causes(report | {"unsure": ["cracks"]}), action(report | {"unsure": ["cracks"]})) == ([], None)


@pytest.mark.parametrize("more", [{"symptoms": ["squeal"]}, {"symptoms": ["wet_and_dry"]}, {"text": "it squeaks"}])
def test_little_wear_is_not_kept_beside_another_trouble(more):
    assert action({"bronze_exposed_percent": 10} | more) == "watch"


def test_circumstances_alone_put_no_cause_first():
    assert causes({"symptoms": ["chemicals", "wet", "heavy_load"]}) == []
    assert causes({"symptoms": ["scoring", "sunlight", "hot_oil"]})[0] == "dirt_abrasion"


@pytest.mark.parametrize(
    "text",
    [
        "Cracks: none. Flaking: no. Scoring: none.",
        "Risse: keine. Abplatzungen: keine. Riefen: nein.",
        "Checked the lining for cracks and flaking, found none.",
        "Buchse auf Risse und Abplatzungen geprüft, ohne Befund.",
        "Cracks or flaking could not be found.",
        "Risse oder Abplatzungen konnten nicht festgestellt werden.",
        "The manual says to replace when the bronze is showing over 70%. Ours has none.",
        "Bei 70 % Bronze soll getauscht werden, wir sehen keine Bronze.",
        "The old bush was burnt and flaking. The new one has run 500 h and looks perfect.",
        "The motor is running at 80% load, bronze bush looks fine",
    ],
)
def test_checklists_quoted_rules_and_earlier_bushes_condemn_nothing(text):
    assert (causes(text), action(text)) == ([], None)


@pytest.mark.parametrize(
    "text",
    [
        "10% of the lining is left, the rest is bronze",
        "Nur noch 10 % Belag, der Rest ist Bronze",
        "only 20% lining remaining",
        "There is hardly any lining left in the bush.",
        "Kaum noch Belag in der Buchse",
        "Buchse ist gebrochen",
        "Buchse mit Schmiertaschen, Bronze sichtbar",
        "Letzte Woche war die Buchse noch in Ordnung, jetzt ist sie festgefressen.",
        "I wish I could say the bush is fine. It's welded to the shaft.",
        "Last month the bush looked fine. Today the lining is gone and the shaft runs on steel.",
        "Bush was fine at the last service. Now it is seized and smoking.",
        "Laut Kunde ist die Buchse in Ordnung, aber die Laufschicht ist abgeplatzt.",
        "Linke Buchse i.O., rechte Buchse bis auf den Stahl durch.",
    ],
)
def test_a_failed_bush_is_replaced_whatever_it_was_once_called(text):
    assert action(text) == "replace"


@pytest.mark.parametrize(
    "text",
    [
        "Beim Ausbau wurde die Gleitschicht zerkratzt",
        "Lining scratched while pulling the bush out with an extractor",
        "lining damaged when we knocked the pin out with a drift, before that it ran fine",
        "The oil groove was fitted right in the load zone and the lining is worn beside it",
    ],
)
def test_dismantling_and_a_loaded_groove(text):
    assert causes(text)[0] == "mounting_damage"


@pytest.mark.parametrize("more", [{}, {"kind": "dry"}, {"unsure": ["kind"]}])
def test_bronze_of_unknown_extent_is_not_called_healthy(more):
    assert not advisor.diagnose({"symptoms": ["bronze_showing"]} | more).healthy
