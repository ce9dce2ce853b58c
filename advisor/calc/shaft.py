"""A solid round shaft by beam theory. Forces in N, lengths in mm, stresses in MPa. Notches and welds are not in it."""

from math import pi, radians, sqrt

from advisor.calc.working import formula

_SOURCE = "advisor", "docs/joint.md"


@formula("M = {F} · {b} / 8", "N·mm", *_SOURCE)
def least_moment(load: float, width: float) -> float:
    """With supports at the very ends of the bush, which no real joint betters."""
    return load * width / 8


@formula("M = {F} · ({b} + 2 · {a} + 4 · {g}) / 8", "N·mm", *_SOURCE)
def clevis_moment(load: float, width: float, cheek: float, gap: float) -> float:
    """A pin that is loose in the eye and in both cheeks.

    >>> clevis_moment(50_000, 40, 25, 0)
    562500.0
    """
    return load * (width + 2 * cheek + 4 * gap) / 8


@formula("l = {g} + {b} / 2", "mm", *_SOURCE)
def stub_lever(gap: float, width: float) -> float:
    return gap + width / 2


@formula("M = {F} · {l}", "N·mm", *_SOURCE)
def lever_moment(load: float, lever: float) -> float:
    return load * lever


@formula("M = {F} · {x} · {y} / {s}", "N·mm", *_SOURCE)
def span_moment(load: float, near: float, far: float, spacing: float) -> float:
    return load * near * far / spacing


@formula("σ = 32 · {M} / (π · {d}^3)", "MPa", *_SOURCE)
def bending_stress(moment: float, diameter: float) -> float:
    """
    >>> round(bending_stress(562_500, 40), 1)
    89.5
    """
    return 32 * moment / (pi * diameter**3)


@formula("τ = 4 / 3 · {Q} / ({n} · π · {d}^2 / 4)", "MPa", *_SOURCE)
def shear_stress(force: float, sections: float, diameter: float) -> float:
    """The greatest in the section, which is 4/3 of the mean."""
    return 4 / 3 * force / (sections * pi * diameter**2 / 4)


def shear_as_tension(shear: float) -> float:
    """The tensile stress that is as near to yielding, by von Mises."""
    return sqrt(3) * shear


@formula("R_e = {S} · {σ}", "MPa", *_SOURCE)
def needed_yield(margin: float, stress: float) -> float:
    return margin * stress


@formula("I = π · {d}^4 / 64", "mm⁴", *_SOURCE)
def second_moment(diameter: float) -> float:
    return pi * diameter**4 / 64


@formula("θ = {F} · {l}^2 / (2 · {E} · {I})", "rad", *_SOURCE)
def stub_slope(load: float, lever: float, modulus: float, inertia: float) -> float:
    return load * lever**2 / (2 * modulus * inertia)


@formula("w = {F} · {l}^3 / (3 · {E} · {I})", "mm", *_SOURCE)
def stub_deflection(load: float, lever: float, modulus: float, inertia: float) -> float:
    return load * lever**3 / (3 * modulus * inertia)


@formula("θ = {F} · {x} · {y} · ({s} + {y}) / (6 · {E} · {I} · {s})", "rad", *_SOURCE)
def span_slope(load: float, near: float, far: float, spacing: float, modulus: float, inertia: float) -> float:
    """At the bush nearer the load, where it is steeper."""
    return load * near * far * (spacing + far) / (6 * modulus * inertia * spacing)


@formula("w = {F} · {x}^2 · {y}^2 / (3 · {E} · {I} · {s})", "mm", *_SOURCE)
def span_deflection(load: float, near: float, far: float, modulus: float, inertia: float, spacing: float) -> float:
    """Under the load.

    >>> round(span_deflection(1500, 400, 400, 210_000, second_moment(16), 800), 1)
    23.7
    """
    return load * near**2 * far**2 / (3 * modulus * inertia * spacing)


@formula("θ = {F} · {c} · {s} / (3 · {E} · {I})", "rad", *_SOURCE)
def overhang_slope(load: float, overhang: float, spacing: float, modulus: float, inertia: float) -> float:
    """At the bush nearer the load."""
    return load * overhang * spacing / (3 * modulus * inertia)


@formula("w = {F} · {c}^2 · ({s} + {c}) / (3 · {E} · {I})", "mm", *_SOURCE)
def overhang_deflection(load: float, overhang: float, spacing: float, modulus: float, inertia: float) -> float:
    return load * overhang**2 * (spacing + overhang) / (3 * modulus * inertia)


@formula("t = ({θ} + {φ} · π / 180) · {b} + {t_0}", "mm", *_SOURCE)
def tilt(slope: float, degrees: float, width: float, misalignment: float) -> float:
    """How far the shaft lies askew over the bush's width."""
    return (slope + radians(degrees)) * width + misalignment


@formula("j = 2 · {μ} · {e} / {s}", "", *_SOURCE)
def jamming(friction: float, drive_offset: float, spacing: float) -> float:
    """A carriage that is driven beside its rod jams at 1."""
    return 2 * friction * drive_offset / spacing


@formula("Δs = {d} · ({α_G} − {α_W}) · ({T} − {T_0}) / 10^6", "mm", *_SOURCE)
def expansion_change(diameter: float, housing: float, shaft: float, temperature: float, room: float) -> float:
    """What the clearance gains. The coefficients are in 10⁻⁶/K.

    >>> expansion_change(40, 11.5, 16, 200, 20)
    -0.0324
    """
    return diameter * (housing - shaft) * (temperature - room) / 10**6
