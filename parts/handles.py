"""Grab handles, bent from round bar."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import cadquery as cq

from calc.catalogues.materials import Material
from calc.catalogues.stock import Section
from parts.body import Blank
from parts.marks import Line, Mark, Radius, Size
from parts.part import Finish, Made, made


@dataclass(frozen=True)
class Bow(Blank):
    """A U in the x-z plane: its legs stand on z = 0, `span` apart about the origin. Lengths are those of its axis."""

    diameter: float
    span: float
    height: float

    @property
    def bend(self) -> float:
        return 2 * self.diameter

    @property
    def developed(self) -> float:
        return self.span + 2 * self.height - (4 - math.pi) * self.bend

    def solid(self) -> cq.Shape:
        x, z, r = self.span / 2, self.height, self.bend
        path = cq.Workplane("XZ").moveTo(-x, 0).lineTo(-x, z - r).radiusArc((r - x, z), r)
        path = path.lineTo(x - r, z).radiusArc((x, z - r), r).lineTo(x, 0)
        return cq.Workplane("XY").center(-x, 0).circle(self.diameter / 2).sweep(path).findSolid()

    def marks(self) -> Iterator[Mark]:
        x, z, r, half = self.span / 2, self.height, self.bend, self.diameter / 2
        yield from (Line((side, 0, 0), (side, 0, z - r)) for side in (-x, x))
        yield Line((r - x, 0, z), (x - r, 0, z))
        yield Size((-x, 0, 0), (x, 0, 0), "x", "-y")
        yield Size((x, 0, 0), (x - r, 0, z + half), "z", "-y")
        yield Size((0, 0, z - half), (0, 0, z + half), "z", "-y", "Ø<>")
        inside = (r - half) / math.sqrt(2)
        yield Radius((x - r, 0, z - r), (x - r + inside, 0, z - r + inside), "-y")


def handle(material: Material, bar: Section, span: float, height: float, finish: Finish | None = None) -> Made:
    bow = Bow(bar.h, span, height)
    notes = (f"Saw to {bow.developed:.0f} mm and bend.",)
    return made("Handle", material, bow, process="bent", stock=bar.name, notes=notes, finish=finish)
