"""Each layout of the joint as a section. Shaft, bushes and distances are to scale; what holds them is schematic."""

from typing import NamedTuple

from advisor.common.style import Style, capitalised
from advisor.model.fields import option_label
from advisor.model.results import Assessment, Joint, TwoBushes
from advisor.present.duty_phrases import reactions_text
from advisor.present.scale_drawing import Body, Drawing, Drive, Force, Length, Section


class JointSketch(NamedTuple):
    title: str
    description: str
    caption: str
    drawing: Drawing


def joint_sketch(assessment: Assessment, style: Style) -> JointSketch | None:
    joint, two, part = assessment.joint, assessment.two_bushes, assessment.part
    if not (joint and part.inner_diameter_mm and part.outer_diameter_mm):
        return None
    sections = _Sections(joint, part.inner_diameter_mm, part.outer_diameter_mm, part.width_mm, style)
    if not (section := sections.of_two(two) if two else sections.of_one()):
        return None
    title = capitalised(option_label("layout", joint.layout).in_(style.lang))
    forces = reactions_text(two, style) if two else section.load.label
    notes = ["to_scale" if not two or two.spacing_mm else "to_scale_but_spacing"]
    notes += ["order_two"] * bool(two) + ["notches_not_checked"] * bool(joint.bending_stress_mpa)
    return JointSketch(
        title=f"{title}, {style.say('advice.case', numbers=two.case)}" if two and two.case else title,
        description=f"{title}: {forces}",
        caption=" ".join(style.say(f"show.{key}") for key in notes),
        drawing=Drawing(section, part.inner_diameter_mm, f"Ø {style.amount(part.inner_diameter_mm, 'mm')}"),
    )


class _Sections:
    """The first bush's centre is at x = 0."""

    def __init__(self, joint: Joint, bore: float, outer: float, width: float, style: Style) -> None:
        self._joint, self._style = joint, style
        self._radius, self._back, self._half = bore / 2, outer / 2, width / 2
        self._wall = 0.4 * bore
        self._eye = self._back + self._wall
        self._gap = joint.gap_mm or 0

    def of_one(self) -> Section | None:
        draw = {"clevis": self._clevis, "cantilever": self._stub_pin}.get(self._joint.layout)
        return draw() if draw and self._joint.load_n else None

    def of_two(self, two: TwoBushes) -> Section | None:
        draw = {"two_pins": self._lid, "two_bushes": self._one_shaft, "carriage": self._carriage}.get(
            self._joint.layout
        )
        if draw is None:
            return None
        spacing = two.spacing_mm or 4 * (self._half + self._eye)
        offset = spacing / 2 if two.offset_mm is None else two.offset_mm
        bodies, loaded_at = draw(spacing, offset)
        reactions = [
            Force(x, -self._eye, self._force(abs(force)), upward=force >= 0)
            for x, force in ((0, two.first_n), (spacing, two.second_n))
        ]
        section = Section(bodies, Force(offset, loaded_at, self._force(two.load_n)), reactions)
        if two.spacing_mm:
            # An overhang is measured from the nearer bush, as its bending moment is.
            section.above = self._length(spacing if offset > spacing else 0, offset)
            section.below = self._length(0, spacing)
        section.below += self._width() + self._gap_from(spacing + self._half)
        if self._joint.layout == "carriage" and (distance := self._joint.drive_offset_mm) is not None:
            section.drive = Drive(distance, self._style.say("show.drive"), self._style.quantity(distance, "mm"))
        return section

    def _clevis(self) -> Section:
        inner = self._half + self._gap
        outer, foot = inner + (self._joint.cheek_thickness_mm or 0), -self._eye - 1.5 * self._wall
        fork = [
            Body("frame", -outer, outer, foot, foot + self._wall),
            Body("frame", -outer, -inner, foot, self._eye),
            Body("frame", inner, outer, foot, self._eye),
        ]
        half_load, middle = self._force(self._joint.load_n / 2), (inner + outer) / 2
        return Section(
            [*fork, *self._bush(0), self._shaft(-outer, outer)],
            Force(0, self._eye, self._force(self._joint.load_n)),
            [Force(x, foot, half_load, upward=True) for x in (-middle, middle)],
            above=self._width(),
            below=self._length(-outer, -inner, "cheek") + self._gap_from(self._half),
        )

    def _stub_pin(self) -> Section:
        clamped_at, foot, load = -self._half - self._gap, -self._eye - self._wall, self._force(self._joint.load_n)
        end = clamped_at - 2 * self._radius
        return Section(
            [Body("frame", end, clamped_at, foot, self._eye), *self._bush(0), self._shaft(end, self._half)],
            Force(0, self._eye, load),
            [Force(clamped_at, foot, load, upward=True)],
            above=self._length(clamped_at, 0),
            below=self._width() + self._gap_from(clamped_at),
        )

    def _lid(self, spacing: float, offset: float) -> tuple[list[Body], float]:
        """With the height at which the load acts, as the next two."""
        free, held, top = self._half + self._gap, 2 * self._radius, self._eye + self._wall
        below_lid = self._eye - self._wall / 3
        return [
            Body("frame", -free - held, -free, -self._eye, below_lid),
            Body("frame", spacing + free, spacing + free + held, -self._eye, below_lid),
            Body("seat", min(0, offset) - self._half, max(spacing, offset) + self._half, self._eye, top),
            *self._bush(0),
            *self._bush(spacing),
            self._shaft(-free - held, self._half),
            self._shaft(spacing - self._half, spacing + free + held),
        ], top

    def _one_shaft(self, spacing: float, offset: float) -> tuple[list[Body], float]:
        past = self._half + self._wall
        shaft = self._shaft(min(0, offset) - past, max(spacing, offset) + past)
        over_a_bush = min(abs(offset), abs(offset - spacing)) <= self._half
        return [*self._bush(0), *self._bush(spacing), shaft], self._eye if over_a_bush else self._radius

    def _carriage(self, spacing: float, offset: float) -> tuple[list[Body], float]:
        left, right = min(0, offset) - self._half - 2 * self._wall, max(spacing, offset) + self._half
        top, drive = self._eye + self._wall, self._joint.drive_offset_mm
        bodies = [Body("seat", left, right, self._eye, top), *self._bush(0), *self._bush(spacing)]
        if drive is not None:
            bodies.append(
                Body("seat", left, left + self._wall, min(drive, self._eye), max(drive + self._wall / 2, top))
            )
        return [*bodies, self._shaft(left, right + 2 * self._wall)], top

    def _bush(self, x: float) -> list[Body]:
        """In its housing. The shaft is drawn over it."""
        ends = x - self._half, x + self._half
        return [Body("seat", *ends, -self._eye, self._eye), Body("lining", *ends, -self._back, self._back)]

    def _shaft(self, left: float, right: float) -> Body:
        return Body("shaft", left, right, -self._radius, self._radius)

    def _force(self, newtons: float) -> str:
        return self._style.quantity(newtons, "N")

    def _width(self) -> list[Length]:
        return self._length(-self._half, self._half, "bush")

    def _gap_from(self, x: float) -> list[Length]:
        return self._length(x, x + self._gap, "gap")

    def _length(self, start: float, end: float, name: str = "") -> list[Length]:
        """Empty if it is nil."""
        value = self._style.quantity(abs(end - start), "mm")
        label = self._style.say(f"show.length_of_{name}", value=value) if name else value
        return [Length(start, end, label)] if start != end else []
