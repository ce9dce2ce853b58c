"""Random rule packs and duties, for what must hold under any pack."""

import random

import yaml

import advisor
from tests.support import write_pack

# Both ways round, so that neither a lighter duty nor a wider part is sure to be the easier one.
_NUMBERS = {
    "radial_load_n": (30, 8000),
    "temperature_c": (15, 90),
    "shaft_diameter_mm": (10, 40),
    "part.width_mm": (8, 40),
    "p_mpa": (0.3, 30),
    "pv": (0.02, 1.5),
    "life.hours": (100, 20_000),
    "life.agreed_hours": (100, 20_000),
    "case.share_percent": (5, 60),
    "fit.clearance_max_mm": (0.08, 0.16),
}
_WORDS = ["material.contains_lead", 'material.maker_id == "ks"', 'material.runs == "dry"', "part.on_request"]
_MAY_BE_OFF = ["life.too-short", "limits.pv", "limits.load", "lubrication.p2-runs-dry", "size.too-wide", "media.dirt"]
_STEPS = [
    {"id": "own-life", "most": "life.hours"},
    {"id": "own-life-roughly", "most": "life.hours", "within": "rank.wide_margin"},
    {"id": "own-load", "least": "p_mpa"},
    {"id": "own-maker", "prefer": 'material.maker_id == "ggb"'},
    {"id": "own-width", "most": "part.width_mm"},
]


def _between(chance, low, high):
    return float(f"{low * (high / low) ** chance.random():.3g}")


def _condition(chance):
    name = chance.choice(list(_NUMBERS))
    test = f"{name} {chance.choice('<>')} {_between(chance, *_NUMBERS[name])}"
    return f"{test} and {chance.choice(_WORDS)}" if chance.random() < 0.5 else test


def house_rule(name, when, then):
    source, examples = {"doc": "Works standard", "at": "1"}, {"fires": [{}], "quiet": [{}]}
    return {"id": name, "when": when, "then": then, "say": f"{name} says so.", "remedy": "Ask."} | {
        "source": source,
        "examples": examples,
    }


def knowledge_of(folder, **pack):
    return advisor.load_knowledge(write_pack(folder, yaml.safe_dump({"format": 1, **pack})))


def random_knowledge(folder, seed):
    chance = random.Random(seed)
    outcomes = ["exclude", "caution", chance.choice(["exclude", "caution"])]
    pack = {"rules": [house_rule(f"house.r{at}", _condition(chance), then) for at, then in enumerate(outcomes)]}
    if seed % 3 == 1:
        pack["switch_off"] = [{"rule": name, "reason": "Ours."} for name in chance.sample(_MAY_BE_OFF, 2)]
    if seed % 3 == 2:
        own = [step | {"reason": "we say so"} for step in chance.sample(_STEPS, 3)]
        pack["ranking"] = {
            "widths": ["verdict", own[0], "narrowest"],
            "materials": [own[1], "verdict", own[2], "stock"],
        }
    return knowledge_of(folder, **pack)


def random_duty(chance):
    """Plain or with load cases, on a given or an open shaft, and now and then too hard for any part."""
    load, speed = _between(chance, 40, 5000), _between(chance, 3, 250)
    duty = {chance.choice(["shaft_diameter_mm"] * 4 + ["min_shaft_diameter_mm"]): chance.choice([12, 20, 25, 30])}
    duty |= {"radial_load_n": load, "speed_rpm": speed, "temperature_c": chance.choice([20, 40, 80])}
    duty |= chance.choice([{}, {}, {}, {"axial_load_n": round(load / 10)}])
    duty |= chance.choice([{}, {"required_life_h": _between(chance, 200, 9000)}])
    duty |= chance.choice([{}, {}, {"lubrication": "grease_once"}, {"lubrication": "oil"}, {"max_width_mm": 20}])
    if count := chance.choice([0, 0, 0, 0, 2, 10 if "shaft_diameter_mm" in duty else 2]):
        loads = (round(load * chance.uniform(0.8, 1.1)) for _ in range(count))
        duty["load_cases"] = [{"share_percent": 100 / count, "radial_load_n": each} for each in loads]
        del duty["radial_load_n"]
    return duty
