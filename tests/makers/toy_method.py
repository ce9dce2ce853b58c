"""The toy maker's method: L = K / pv."""

from typing import NamedTuple

from advisor.calc.working import Working, formula
from advisor.methods.common.contacts import contact_by_area
from advisor.methods.common.factors import shaft_factor, shafts_of
from advisor.methods.common.protocol import Coefficients, Ends, LifeRecord, Method, Traits, UsualFit


@formula("L = {K} / {pv}", "h", "toy-1", "p. 2")
def toy_life(constant, pv):
    return constant / pv


class Constants(NamedTuple):
    constant: float


class Toy(Method):
    name, traits, hot_clearance_loss_mm = "Toy", Traits(), 0.01

    def __init__(self, catalogue, material):
        maker = catalogue.makers[material.maker_id]
        self.material, self.shafts = material, shafts_of(maker.table("shafts"))
        (self.constants,) = maker.table("life").rows_as(Constants)

    def contact(self, load, working):
        return contact_by_area(load, working, 0, "printed")

    def life(self, service):
        working, shaft = Working(), shaft_factor("f_w", self.shafts, service.shaft_material)
        hours = working.run(toy_life, self.constants.constant, service.pv)
        return LifeRecord(hours, hours, hours, (shaft,), tuple(working))

    def ends(self, service):
        return Ends(p_mpa=self.material.p_moving_mpa, v_m_s=self.material.v_max_m_s, pv=self.material.pv_max)

    def fit(self, bush):
        return UsualFit("f7", "H7", (bush.wall_mm - 0.02, bush.wall_mm), "estimated")

    def friction(self, p_mpa, v_m_s, *, dry):
        return Coefficients(0.1, 0.2, "printed")


method = Toy
