"""Friction coefficients from a maker's tables."""

from typing import NamedTuple

from advisor.catalogue.tables import Table
from advisor.methods.common.protocol import Coefficients
from advisor.model.base import Basis


class Band(NamedTuple):
    p_from_mpa: float
    v_up_to_m_s: float
    low: float
    high: float


class Overall(NamedTuple):
    low: float
    high: float


def by_load_and_speed(bands: list[Band], p_mpa: float, v_m_s: float, basis: Basis) -> Coefficients:
    """The table pairs loads with speeds. A duty that falls in two rows gets the span of both."""
    by_load = next((band for band in bands if p_mpa > band.p_from_mpa), bands[-1])
    by_speed = next((band for band in bands if v_m_s <= band.v_up_to_m_s), bands[-1])
    return Coefficients(min(by_load.low, by_speed.low), max(by_load.high, by_speed.high), basis)


def overall(table: Table, basis: Basis = "printed") -> Coefficients:
    (row,) = table.rows_as(Overall)
    return Coefficients(row.low, row.high, basis)
