"""Stands in for the method of a material whose maker prints limits and no formulas."""

from advisor.calc.working import Working
from advisor.methods.common.contacts import contact_by_area
from advisor.methods.common.protocol import Contact, Ends, LifeRecord, Load, Method, NoFigure, Service, Shafts, Traits
from advisor.model.part import Material


class LimitsOnly(Method):
    """Its specific load is force over projected area. Life, friction and fit are not known."""

    name, traits, hot_clearance_loss_mm = "", Traits(), None

    def __init__(self, material: Material) -> None:
        self.shafts = Shafts({}, material.sources[0])

    def contact(self, load: Load, working: Working) -> Contact:
        return contact_by_area(load, working, load.part.flange_radius_mm or 0, "estimated")

    def life(self, service: Service) -> LifeRecord:
        raise NoFigure("no_formula")

    def ends(self, service: Service) -> Ends:
        return Ends()
