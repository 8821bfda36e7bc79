"""Rolling guides: profile rails with their blocks, and the guide units that ISO 15552 cylinders are built into."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.columns import unknown_bolts
from calc.catalogues.fasteners import BOLTS, Bolt

CYLINDER_GRIP = 20.0  # of a guide unit's body, under the heads of the cylinder's screws


@dataclass(frozen=True)
class ProfileRail(Row):
    """The rail is `width` × `height`, with a `screw` every `pitch`, `sunk` deep.

    A block is `W` wide and `L` long, and its top is `H` above the rail's foot. It has four threads `block_screw`, `B`
    apart across the rail and `along` apart along it. `C` is its dynamic rating for 50 km and `C0` its static one, in N.
    """

    width: Annotated[float, "mm", 5, 100]
    height: Annotated[float, "mm", 5, 100]
    pitch: Annotated[float, "mm", 20, 200]
    screw: str
    sunk: Annotated[float, "mm", 2, 50]
    H: Annotated[float, "mm", 10, 200]
    W: Annotated[float, "mm", 10, 200]
    L: Annotated[float, "mm", 20, 500]
    B: Annotated[float, "mm", 10, 100]
    along: Annotated[float, "mm", 10, 100]
    block_screw: str
    thread_depth: Annotated[float, "mm", 2, 50]
    C: Annotated[float, "N", 2000, 200_000]
    C0: Annotated[float, "N", 2000, 500_000]
    block_mass: Annotated[float, "kg", 0.02, 10]
    mass_per_mm: Annotated[float, "kg/mm", 0.0002, 0.05]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "screw", "block_screw")
        if not self.sunk < self.height < self.H:
            yield "height", "counterbore, rail and block must each be higher than the last; give them so"
        if not self.width < self.B < self.W or self.along >= 0.6 * self.L:
            yield "B", "the threads must lie within the block and beside the rail; give such spacings"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.screw]

    @property
    def block_bolt(self) -> Bolt:
        return BOLTS[self.block_screw]

    @property
    def block_holes(self) -> list[tuple[float, float]]:
        """Along and across the rail, from the block's middle."""
        return [(i * self.along / 2, j * self.B / 2) for i in (-1, 1) for j in (-1, 1)]

    def stations(self, length: float) -> list[float]:
        """Of the screws in a rail of this length, with equal ends."""
        gaps = int((length - 20) // self.pitch)
        return [(length - gaps * self.pitch) / 2 + i * self.pitch for i in range(gaps + 1)]


@dataclass(frozen=True)
class GuideUnit(Row):
    """Two rods in ball bushes, either side of a cylinder of the `bore`, with a `yoke` plate across their ends.

    `force` (N), `torque` about the axis and `bending` (N·m) are the dynamic ratings for 5000 km, at the middle of the
    body, which is `centre` behind the yoke's face when retracted. The body is `width` × `height` × `length`, and has
    four threads `screw` in a broad face. `moving` is the share of the `mass` in rods and yoke; both grow by
    `mass_per_mm` of stroke.
    """

    bore: Annotated[float, "mm", 10, 200]
    force: Annotated[float, "N", 100, 10000]
    torque: Annotated[float, "N·m", 5, 1000]
    bending: Annotated[float, "N·m", 5, 1000]
    centre: Annotated[float, "mm", 20, 500]
    width: Annotated[float, "mm", 20, 500]
    height: Annotated[float, "mm", 20, 500]
    length: Annotated[float, "mm", 50, 500]
    rod: Annotated[float, "mm", 5, 50]
    spacing: Annotated[float, "mm", 20, 500]
    yoke: Annotated[float, "mm", 5, 50]
    screw: str
    mass: Annotated[float, "kg", 0.2, 100]
    moving: Annotated[float, "kg", 0.1, 50]
    mass_per_mm: Annotated[float, "kg/mm", 0.0002, 0.05]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "screw")
        if self.gap < 1:
            yield "centre", f"the yoke would lie in the body; give at least {self.centre - self.gap + 1:g}"
        if self.spacing + self.rod >= self.width or 2 * self.rod >= self.height:
            yield "rod", "the rods break out of the body; give thinner ones"
        if self.moving >= self.mass:
            yield "moving", f"this is a share of the mass; give less than {self.mass:g}"

    @property
    def gap(self) -> float:
        """Between body and yoke when retracted."""
        return self.centre - self.length / 2 - self.yoke

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.screw]

    @property
    def mounting_holes(self) -> list[tuple[float, float]]:
        """Back from the body's front face, and across from its axis."""
        return [(back, side * self.spacing / 2) for back in (20, self.length - 20) for side in (-1, 1)]


PROFILE_RAILS = Catalogue("profile_rails", ProfileRail, lambda rail: rail.mass_per_mm)
GUIDE_UNITS = Catalogue("guide_units", GuideUnit, lambda guide: guide.bore)
