"""Dimensions of the seat and the tools for one bush."""

from functools import lru_cache

from advisor.catalogue.load import Catalogue
from advisor.evaluation.facts import Facts, MountingFacts
from advisor.methods.common.protocol import Method
from advisor.model.part import Part


@lru_cache(4096)
def mounting(
    catalogue: Catalogue = Facts.catalogue,
    method: Method = Facts.method,
    part: Part = Facts.part,
    is_wrapped: bool = Facts.fit_wrapped,
    sizing_mm: float | None = Facts.sizing_mm,
) -> MountingFacts | None:
    if not (is_wrapped and part.is_bush):
        return None
    tables, outside, tooling = catalogue.tables, part.outer_diameter_mm or 0, method.tooling(part, sizing_mm or 0)
    chamfer, ring = tables[f"{part.form}_chamfers"].up_to(outside), tables["auxiliary_rings"].up_to(outside)
    wall_check = tables["wall_check_lines"].up_to(part.width_mm)
    return MountingFacts(
        mount_chamfer_mm=chamfer["width_mm"] if chamfer else None,
        mount_chamfer_tolerance_mm=chamfer["tolerance_mm"] if chamfer else None,
        mount_ring_min_mm=outside + ring["lower_mm"] if ring else None,
        mount_ring_max_mm=outside + ring["upper_mm"] if ring else None,
        mount_wall_check_lines=wall_check["lines"] if wall_check else None,
        mount_outer_edge_max_mm=tooling.outer_edge_max_mm,
        mount_inner_edge_max_mm=tooling.inner_edge_max_mm,
        mount_tight_shaft_min_mm=tooling.tight_shaft_min_mm,
        mount_tight_shaft_max_mm=tooling.tight_shaft_max_mm,
        mount_life_left_percent=tooling.life_left_percent,
        mount_mandrel_mm=tooling.mandrel_mm,
    )
