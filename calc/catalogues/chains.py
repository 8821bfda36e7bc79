"""Duplex roller chains, and the housed ball bearings that carry their shafts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.columns import unknown_bolts
from calc.catalogues.fasteners import BOLTS, Bolt

ATTACHMENT = 2.0  # the thickness of an attachment link's wings


@dataclass(frozen=True)
class RollerChain(Row):
    """`inner` is the width between the inner plates, `transverse` the pitch of the two rows, `plate` their height.

    `breaking` is the minimum tensile strength in N, and `area` the bearing area of the pins in mm². An attachment link
    has holes for four of the `screw`.
    """

    pitch: Annotated[float, "mm", 2, 50]
    roller: Annotated[float, "mm", 2, 50]
    inner: Annotated[float, "mm", 2, 20]
    transverse: Annotated[float, "mm", 5, 50]
    plate: Annotated[float, "mm", 2, 50]
    width: Annotated[float, "mm", 10, 100]
    breaking: Annotated[float, "N", 2000, 200_000]
    area: Annotated[float, "mm²", 10, 1000]
    mass_per_mm: Annotated[float, "kg/mm", 0.0001, 0.01]
    screw: str

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "screw")
        if self.roller > 0.7 * self.pitch:
            yield "roller", f"the rollers leave no room for teeth; give at most {0.7 * self.pitch:.2f}"
        if not self.inner < self.transverse < self.width - self.inner:
            yield "transverse", "the rows overlap or stand out of the chain; give a pitch between those"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.screw]

    @property
    def tooth(self) -> float:
        """The width of a sprocket's teeth."""
        return round(max(0.91 * self.inner, self.inner - 0.9), 1)

    @property
    def attachment_holes(self) -> list[tuple[float, float]]:
        """Along and across the chain."""
        return [(i * round(self.pitch), j * round(self.width / 2 + 6)) for i in (-1, 1) for j in (-1, 1)]


@dataclass(frozen=True)
class BearingUnit(Row):
    """An insert bearing `d` × `D` × `B` with set screws, rated `C` and `C0` in N, in either of two housings.

    The flange housing is `side` square and `flange` thick, with four holes for the `screw` on a square `holes`; with
    its insert it is `height` high. The take-up housing slides between edges `ways` apart and `groove` thick, and
    reaches `ahead` towards its screw and `behind` away from it.
    """

    d: Annotated[float, "mm", 10, 100]
    D: Annotated[float, "mm", 20, 200]
    B: Annotated[float, "mm", 10, 100]
    C: Annotated[float, "N", 2000, 200_000]
    C0: Annotated[float, "N", 1000, 100_000]
    side: Annotated[float, "mm", 20, 500]
    holes: Annotated[float, "mm", 20, 200]
    screw: str
    flange: Annotated[float, "mm", 5, 50]
    height: Annotated[float, "mm", 10, 100]
    ways: Annotated[float, "mm", 20, 200]
    groove: Annotated[float, "mm", 5, 50]
    ahead: Annotated[float, "mm", 20, 200]
    behind: Annotated[float, "mm", 10, 200]
    mass: Annotated[float, "kg", 0.2, 10]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "screw")
        if not self.d + 12 < self.D < min(self.ways, self.holes, 2 * self.behind, 2 * self.ahead - 50):
            yield "D", "the insert must be larger than its shaft and lie within both housings; give such a diameter"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.screw]

    @property
    def flange_holes(self) -> list[tuple[float, float]]:
        return [(i * self.holes / 2, j * self.holes / 2) for i in (-1, 1) for j in (-1, 1)]


ROLLER_CHAINS = Catalogue("roller_chains", RollerChain, lambda chain: chain.mass_per_mm)
BEARING_UNITS = Catalogue("bearing_units", BearingUnit, lambda unit: unit.d)
