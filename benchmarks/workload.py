"""Seeded duties that do not repeat: every number is drawn afresh."""

import csv
import math
import random
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

_SHAFTS = (8, 10, 12, 15, 16, 20, 25, 30, 35, 40, 50, 60, 80)
_REPORTS = (
    "black paste in the bore, runs hot, no scoring",
    "lots of slop, shiny copper at one end",
    "Welle rostig, Laufschicht abgeplatzt, kein Spiel",
    "klemmt wenn es warm wird",
    "deep grooves in the lining and sand everywhere",
)


def duties(seed: int) -> Iterator[dict[str, Any]]:
    """Bushes, flanged bushes and washers; dry, greased and oiled; at a pv that most materials can take."""
    chance = random.Random(seed)
    while True:
        shaft = chance.choice(_SHAFTS[:9] if (form := chance.random()) > 0.75 else _SHAFTS)
        speed = 10 ** chance.uniform(-2, -0.3)
        load = 10 ** chance.uniform(-1.3, -0.3) / speed * shaft**2
        rpm = speed * 60_000 / (math.pi * shaft)
        duty: dict[str, Any] = {"shaft_diameter_mm": shaft, "temperature_c": round(chance.uniform(10, 70), 3)}
        duty["axial_load_n" if form > 0.85 else "radial_load_n"] = round(load / (2 if form > 0.75 else 1), 3)
        if 0.75 < form <= 0.85:
            duty["axial_load_n"] = round(load / 50, 3)
        elif chance.random() < 0.35:
            duty["lubrication"] = chance.choice(("grease_once", "grease_once", "oil"))
        if chance.random() < 0.6:
            duty["speed_rpm"] = round(rpm, 4)
        else:
            swing = chance.uniform(20, 120)
            duty |= {"swing_deg": round(swing, 3), "cycles_per_min": round(rpm * 180 / swing, 4)}
        if chance.random() < 0.6:
            duty["required_life_h"] = round(chance.uniform(100, 1500), 2)
        if chance.random() < 0.3:
            duty |= {"shaft_material": "stainless_steel", "shaft_rz_um": round(chance.uniform(1, 3), 3)}
        if chance.random() < 0.15:
            duty["medium"] = "water"
        if chance.random() < 0.15:
            duty["lead_free"] = True
        yield duty


def too_hard_duties(seed: int) -> Iterator[dict[str, Any]]:
    """With ten times the load, and a long life."""
    for duty in duties(seed):
        yield duty | {name: 10 * duty[name] for name in duty if name.endswith("_load_n")} | {"required_life_h": 5000}


def costly_duties(seed: int) -> Iterator[dict[str, Any]]:
    """50 load cases and an open shaft, with and without an axial load, that fail by life, clearance or friction."""
    chance = random.Random(seed)
    for load, demand in ((1e5, "required_life_h"), (200, "max_clearance_mm"), (200, "max_friction_torque_nm")):
        for more in ({}, {"axial_load_n": load / 5, "lubrication": "oil"}):
            cases = [
                {"share_percent": 2, "radial_load_n": load * chance.uniform(1, 3), "speed_rpm": chance.uniform(50, 99)}
                for _ in range(50)
            ]
            yield {"min_shaft_diameter_mm": 3, "load_cases": cases, demand: 20_000 if load > 200 else 0.002} | more


def report(duty: dict[str, Any], part: str | None, number: int) -> dict[str, Any]:
    return {"text": _REPORTS[number % len(_REPORTS)], "part": part, "application": duty, "hours_run": 50 + number}


def write_list(path: Path, rows: int) -> None:
    """About a third of the rows name a part to check; the rest ask for advice."""
    columns = dict.fromkeys(name for duty in islice(duties(5), 500) for name in duty)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["part", *columns])
        writer.writeheader()
        for number, duty in enumerate(islice(duties(5), rows)):
            shaft = duty["shaft_diameter_mm"]
            named = number % 2 and "axial_load_n" not in duty and shaft <= 50
            writer.writerow(duty | {"part": f"PAP {shaft:02}{10 if shaft <= 25 else 20} P10" if named else ""})
