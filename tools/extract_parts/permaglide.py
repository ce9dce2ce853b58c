"""Table layouts that all the Permaglide publications have in common."""

from dataclasses import replace

from .rows import Part, PrintedFit, matching_lines, number

FORMS = {"PAP": "bush", "PAF": "flanged_bush", "PAW": "thrust_washer", "PAS": "strip"}


def metric_part(series: str, size: str, material: str, cells: list[str], *, doc: str, at: str) -> Part:
    """Build a part from the cells that follow its order number: the mass, then the dimensions."""
    # A dash stands for a bush without an oil hole.
    mass, *sizes = (number(cell) for cell in cells if not cell.startswith("–"))
    part = Part(
        designation=f"{series} {size} {material}", material=material, form=FORMS[series], mass_g=mass, doc=doc, at=at
    )
    if series == "PAS":
        thickness, width, usable, length = sizes
        return replace(part, width_mm=width, wall_mm=thickness, usable_width_mm=usable, length_mm=length)

    inner, outer, *rest = sizes
    part = replace(part, inner_diameter_mm=inner, outer_diameter_mm=outer)
    if series == "PAW":
        thickness, circle, hole, depth, _recess_diameter = rest
        return replace(
            part, width_mm=thickness, wall_mm=thickness, pin_circle_mm=circle, pin_hole_mm=hole, recess_depth_mm=depth
        )

    part = replace(part, wall_mm=(outer - inner) / 2)
    if series == "PAF":
        flange, width, flange_thickness = rest
        return replace(part, width_mm=width, flange_diameter_mm=flange, flange_thickness_mm=flange_thickness)
    width, *oil_hole = rest
    return replace(part, width_mm=width, oil_hole_mm=oil_hole[0] if oil_hole else None)


def metric_fits(table: str, *, doc: str, at: str) -> list[PrintedFit]:
    """Read a clearance table. P10 and P20 stand for the two groups of materials that head its columns."""
    fits = []
    for match in matching_lines(r"\d+ [\d,]+ 0[\d,]* 0,\d+ (0,\d+ 0,\d+|[-–] [-–])", table):
        bore, outer, *limits = match[0].split()
        for material, (least, most) in (("P10", limits[:2]), ("P20", limits[2:])):
            if least[0].isdigit():
                figures = number(bore), number(outer), number(least), number(most)
                fits.append(PrintedFit(doc, at, material, "bush", "mm", *figures))
    return fits
