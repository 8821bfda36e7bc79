"""The circular tool flanges of industrial robots."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.fasteners import BOLTS, Bolt


@dataclass(frozen=True)
class RobotFlange(Row):
    """A face Ø`d2` with a centring bore Ø`d3`. On the circle Ø`d1` are `count` threads M`d4` and a pin hole Ø`d5`."""

    d1: Annotated[float, "mm", 10, 500]
    d2: Annotated[float, "mm", 10, 500]
    d3: Annotated[float, "mm", 5, 200]
    d4: Annotated[float, "mm", 2, 20]
    d5: Annotated[float, "mm", 2, 20]
    count: Annotated[int, "", 3, 24]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if not self.d3 + max(self.d4, self.d5) < self.d1 < self.d2 - max(self.d4, self.d5):
            yield "d1", "the holes must lie in the face between d3 and d2; give such a pitch circle"
        if f"M{self.d4:g}" not in BOLTS.names():
            yield "d4", f"no screw has this diameter; give that of one of {', '.join(BOLTS.names())}"
        if not 3 <= self.count <= self.d1 * math.pi / (3 * self.d4):
            yield "count", "there must be 3 screws or more, with room for their heads; give such a number"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[f"M{self.d4:g}"]

    @property
    def screws(self) -> tuple[tuple[float, float], ...]:
        """The pin is on +x, midway between two of them."""
        angles = (math.pi * (2 * i + 1) / self.count for i in range(self.count))
        return tuple((self.d1 / 2 * math.cos(angle), self.d1 / 2 * math.sin(angle)) for angle in angles)


ROBOT_FLANGES = Catalogue("robot_flanges", RobotFlange, lambda flange: flange.d1)
