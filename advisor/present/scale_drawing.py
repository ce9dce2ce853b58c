"""Lays out a section along a shaft at one scale, with its forces and dimensions; templates/parts/joint.html draws it.

A Section is in mm, with x along the shaft and y up from its axis. A Drawing is in the picture's own units.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

_WIDTH, _MARGIN, _TALLEST = 360, 62, 130
_ROW, _ARROW, _LETTER = 24, 26, 6.4
_THINNEST = 1.5  # so that a bush on a long shaft stays in sight

Anchor = Literal["start", "middle", "end"]
LineKind = Literal["load", "reaction", "drive", "dimension", "axis", "leader"]


class Body(NamedTuple):
    """`kind` is its class in drawings.css."""

    kind: str
    left: float
    right: float
    bottom: float
    top: float


class Force(NamedTuple):
    x: float
    y: float
    label: str
    upward: bool = False


class Length(NamedTuple):
    start: float
    end: float
    label: str


class Drive(NamedTuple):
    """A force along the shaft, at the left end."""

    y: float
    label: str
    distance: str


@dataclass
class Section:
    """The load stands above it, and the reactions below, from left to right."""

    bodies: list[Body]
    load: Force
    reactions: list[Force]
    above: list[Length] = field(default_factory=list)
    below: list[Length] = field(default_factory=list)
    drive: Drive | None = None


class Box(NamedTuple):
    kind: str
    x: float
    y: float
    width: float
    height: float


class Line(NamedTuple):
    """An arrow's head is at the second point."""

    kind: LineKind
    x1: float
    y1: float
    x2: float
    y2: float


class Label(NamedTuple):
    text: str
    x: float
    y: float
    anchor: Anchor
    bold: bool


class Drawing:
    def __init__(self, section: Section, diameter: float, diameter_label: str) -> None:
        bodies = section.bodies
        left, right = min(each.left for each in bodies), max(each.right for each in bodies)
        bottom, top = min(each.bottom for each in bodies), max(each.top for each in bodies)
        self._scale = min((_WIDTH - 2 * _MARGIN) / (right - left), _TALLEST / (top - bottom))
        self._origin = _WIDTH / 2 - self._scale * (left + right) / 2
        self._axis = 24 + _ARROW + _ROW * len(section.above) + self._scale * top
        self.boxes = [self._box(each) for each in bodies]
        self.lines: list[Line] = []
        self.labels: list[Label] = []
        self._line("axis", self._x(left) - 5, self._axis, self._x(right) + 5, self._axis)
        self._add_diameter(diameter, diameter_label, self._x(right) + 10)
        self._add_load(section.load)
        if section.drive:
            self._add_drive(section.drive, self._x(left))
        for row, length in enumerate(section.above, start=1):
            self._add_length(length, self._y(top) - _ROW * row + 8, self._y(top), section.load)
        foot = self._y(bottom) + _ARROW + 3
        self._add_reactions(section.reactions, foot)
        for row, length in enumerate(section.below, start=1):
            self._add_length(length, foot + 16 + _ROW * row)
        self.height = round(foot + 24 + _ROW * len(section.below))

    def _x(self, x: float) -> float:
        return self._origin + self._scale * x

    def _y(self, y: float) -> float:
        return self._axis - self._scale * y

    def _box(self, body: Body) -> Box:
        width, height = (
            max(self._scale * each, _THINNEST) for each in (body.right - body.left, body.top - body.bottom)
        )
        x, y = self._x((body.left + body.right) / 2) - width / 2, self._y((body.bottom + body.top) / 2) - height / 2
        return Box(body.kind, *(round(each, 2) for each in (x, y, width, height)))

    def _line(self, kind: LineKind, *ends: float) -> None:
        self.lines.append(Line(kind, *(round(each, 2) for each in ends)))

    def _label(self, text: str, x: float, y: float, anchor: Anchor = "middle", *, bold: bool = False) -> None:
        """Moved in where it would leave the picture."""
        before = _text_width(text) * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        inside = min(max(x, before), _WIDTH - _text_width(text) + before)
        self.labels.append(Label(text, round(inside, 1), round(y, 1), anchor, bold))

    def _add_diameter(self, diameter: float, text: str, x: float) -> None:
        self._line("dimension", x, self._y(diameter / 2), x, self._y(-diameter / 2))
        self._label(text, x + 6, self._axis + 4, "start")

    def _add_load(self, load: Force) -> None:
        self._line("load", self._x(load.x), 17, self._x(load.x), self._y(load.y) - 1)
        self._label(load.label, self._x(load.x), 12, bold=True)

    def _add_drive(self, drive: Drive, x: float) -> None:
        y = self._y(drive.y)
        self._line("drive", x - 40, y, x - 1, y)
        self._label(drive.label, x - 6, y - 8, "end")
        if drive.y:
            self._line("dimension", x - 12, y, x - 12, self._axis)
            has_room = self._axis - y > 26
            self._label(drive.distance, x - 17, (y + self._axis) / 2 + 6 if has_room else self._axis + 14, "end")

    def _add_reactions(self, reactions: list[Force], foot: float) -> None:
        """Two labels that would meet stand to either side."""
        places, widths = [self._x(each.x) for each in reactions], [_text_width(each.label) for each in reactions]
        crowded = len(places) == 2 and places[1] - places[0] < sum(widths) / 2 + 8
        between = min(max(sum(places) / len(places), widths[0] + 6), _WIDTH - widths[-1] - 6)
        for at, (x, each) in enumerate(zip(places, reactions, strict=True)):
            near = self._y(each.y) + 2
            self._line("reaction", x, foot if each.upward else near, x, near if each.upward else foot)
            if crowded:
                self._label(each.label, between + (6 if at else -6), foot + 13, "start" if at else "end")
            else:
                self._label(each.label, x, foot + 13)

    def _add_length(self, length: Length, y: float, down_to: float | None = None, load: Force | None = None) -> None:
        """Its label gives way to the load's arrow."""
        start, end = sorted((self._x(length.start), self._x(length.end)))
        self._line("dimension", start, y, end, y)
        for x in (start, end) if down_to else ():
            self._line("leader", x, y, x, down_to or y)
        middle = (start + end) / 2
        if load and abs(self._x(load.x) - middle) < _text_width(length.label) / 2 + 4:
            self._label(length.label, end + 7, y + 4, "start")
        else:
            self._label(length.label, middle, y - 6)


def _text_width(text: str) -> float:
    return _LETTER * len(text)
