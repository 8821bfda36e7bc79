"""Roller guides: an aluminium rail with steel raceways, and cassettes whose rollers take load from every side."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.columns import unknown_bolts
from calc.catalogues.fasteners import BOLTS, Bolt


@dataclass(frozen=True)
class RollerGuide(Row):
    """`C0` and `C` (N) are one cassette's static and dynamic ratings, and `roller` the diameter of its rollers.

    The cassette is `length` × `width`, its face is `H` above the rail's seat, and its four holes of the `thread` are
    `pitch_along` × `pitch_across` apart. `mass` is a cassette's; masses are in kg.
    """

    C0: Annotated[float, "N", 500, 200_000]
    C: Annotated[float, "N", 500, 100_000]
    roller: Annotated[float, "mm", 5, 100]
    H: Annotated[float, "mm", 5, 200]
    length: Annotated[float, "mm", 20, 500]
    width: Annotated[float, "mm", 10, 500]
    pitch_along: Annotated[float, "mm", 10, 200]
    pitch_across: Annotated[float, "mm", 10, 200]
    thread: str
    rail_width: Annotated[float, "mm", 5, 100]
    rail_height: Annotated[float, "mm", 5, 100]
    rail_thread: str
    rail_pitch: Annotated[float, "mm", 20, 200]
    mass: Annotated[float, "kg", 0.02, 10]
    rail_mass_per_mm: Annotated[float, "kg/mm", 0.0001, 0.05]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "thread")
        if self.rail_thread not in ("M3", "M4", "M5", "M6", "M8"):
            yield "rail_thread", "no slot nut has this thread; give M3, M4, M5, M6 or M8"
        if self.rail_height + 3 > self.H:
            yield "rail_height", f"the rail leaves no cassette above it; give at most {self.H - 3:g}"
        if not self.rail_width + 8 < self.pitch_across < self.width:
            yield "pitch_across", "the holes lie beside the rail and within the cassette; give such a pitch"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.thread]

    @property
    def rail_bolt(self) -> Bolt:
        return BOLTS[self.rail_thread]

    @property
    def holes(self) -> tuple[tuple[float, float], ...]:
        """Along and across, from the cassette's middle."""
        return tuple((i * self.pitch_along / 2, k * self.pitch_across / 2) for i in (-1, 1) for k in (-1, 1))


ROLLER_GUIDES = Catalogue("roller_guides", RollerGuide, lambda guide: guide.C0)
