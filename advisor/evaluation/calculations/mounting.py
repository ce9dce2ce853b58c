"""Dimensions of the seat and the tools for one bush."""

from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.evaluation.calculations.registry import calculation, number
from advisor.methods import method_of


@calculation(
    "part.designation sizing_mm",
    {
        "mount.chamfer_mm": number("mm", "Width of the housing's chamfer"),
        "mount.chamfer_tolerance_mm": number("mm", "Its tolerance"),
        "mount.ring_min_mm": number("mm", "Least bore of the auxiliary ring"),
        "mount.ring_max_mm": number("mm", "Greatest bore of the auxiliary ring"),
        "mount.outer_edge_max_mm": number("mm", "Longest outer chamfer of the bush"),
        "mount.inner_edge_max_mm": number("mm", "Longest inner edge break of the bush"),
        "mount.mandrel_mm": number("mm", "Sizing mandrel over the pressed-in bore"),
        "mount.life_left_percent": number("%", "Life left after sizing"),
        "mount.tight_shaft_min_mm": number("mm", "Least shaft for the maker's tight fit"),
        "mount.tight_shaft_max_mm": number("mm", "Greatest shaft for the maker's tight fit"),
        "mount.wall_check_lines": number("", "Lines on which the wall is measured"),
    },
)
def mounting(catalogue: Catalogue, facts: Facts) -> Facts:
    part, tables = catalogue.parts.by_designation[facts["part.designation"]], catalogue.tables
    if part.form not in ("bush", "flanged_bush"):
        return {}
    outside = part.outer_diameter_mm or 0
    found: Facts = method_of(catalogue, part.material).tooling(part, facts["sizing_mm"] or 0)._asdict()
    if row := tables[f"{part.form}_chamfers"].up_to(outside):
        found |= {"chamfer_mm": row["width_mm"], "chamfer_tolerance_mm": row["tolerance_mm"]}
    if row := tables["auxiliary_rings"].up_to(outside):
        found |= {"ring_min_mm": outside + row["lower_mm"], "ring_max_mm": outside + row["upper_mm"]}
    if row := tables["wall_check_lines"].up_to(part.width_mm):
        found["wall_check_lines"] = row["lines"]
    return {f"mount.{name}": value for name, value in found.items()}
