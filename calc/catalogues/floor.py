"""What stands a machine on the floor and holds it there: levelling feet and wedge anchors."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.fasteners import BOLTS, Bolt


@dataclass(frozen=True)
class Anchor(Row):
    """A wedge anchor of the `thread`, set `embedment` deep in a hole of its own diameter and tightened to `torque`.

    `tension` and `shear` (N) are the working loads of one anchor in cracked C20/25 concrete, far from an edge and at
    least `spacing` from the next.
    """

    thread: str
    embedment: Annotated[float, "mm", 20, 500]
    spacing: Annotated[float, "mm", 50, 1000]
    torque: Annotated[float, "N·m", 5, 2000]
    tension: Annotated[float, "N", 500, 100_000]
    shear: Annotated[float, "N", 1000, 200_000]

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.thread]


@dataclass(frozen=True)
class Foot(Row):
    """A pad of the diameter `D` under a spindle of the `thread` and the `length`; `load` (N) is its static rating.

    `height` is from the floor to the top of the hexagon that turns the spindle.
    """

    thread: str
    D: Annotated[float, "mm", 20, 200]
    height: Annotated[float, "mm", 10, 100]
    length: Annotated[float, "mm", 20, 200]
    load: Annotated[float, "N", 500, 100_000]
    mass: Annotated[float, "kg", 0.01, 5]

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.thread]


ANCHORS = Catalogue("anchors", Anchor, lambda anchor: anchor.tension)
FEET = Catalogue("feet", Foot, lambda foot: foot.load)
