"""The loads on two bushes. The offset runs from the first bush's centre towards the second.

A negative reaction acts against the load, as it does where the load overhangs the other bush.
"""

from advisor.calc.working import formula


@formula("F_1 = {F} · ({s} − {a}) / {s}", "N", "advisor", "docs/methods.md")
def first_reaction(load: float, spacing: float, offset: float) -> float:
    """
    >>> first_reaction(1000, 200, 300), second_reaction(1000, 300, 200)
    (-500.0, 1500.0)
    """
    return load * (spacing - offset) / spacing


@formula("F_2 = {F} · {a} / {s}", "N", "advisor", "docs/methods.md")
def second_reaction(load: float, offset: float, spacing: float) -> float:
    return load * offset / spacing


@formula("F_1 = {F} / 2", "N", "advisor", "docs/methods.md")
def equal_share(load: float) -> float:
    return load / 2
