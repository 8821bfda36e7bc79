"""Hollow-taper tool holders (HSK form A), as a gripper sees them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row

FLANK = 30.0  # degrees, half the angle of the V groove


@dataclass(frozen=True)
class ToolHolder(Row):
    """Lengths run from the face that bears on the spindle; the `shank` lies behind it.

    The flange has the diameter `flange` and is `width` wide. The middle of its V groove is at `groove`; the groove's
    floor has the diameter `root` and is `root_width` wide. As far as `free`, no tool is larger than the flange. Two
    orientation slots are `slot` wide, with their floors `slot_floor` from the axis.
    """

    flange: Annotated[float, "mm", 20, 200]
    taper: Annotated[float, "mm", 10, 200]
    shank: Annotated[float, "mm", 10, 100]
    width: Annotated[float, "mm", 10, 100]
    groove: Annotated[float, "mm", 5, 50]
    root: Annotated[float, "mm", 10, 200]
    root_width: Annotated[float, "mm", 1, 10]
    free: Annotated[float, "mm", 10, 100]
    slot: Annotated[float, "mm", 2, 50]
    slot_floor: Annotated[float, "mm", 5, 100]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if not 36 <= self.flange <= 125:
            yield "flange", "the gripper is laid out for flanges from 36 to 125; give such a diameter"
        if not self.flange - 11 <= self.root <= self.flange - 4:
            yield "root", "the jaws' ridge needs a groove 2 to 5.5 deep; give such a diameter"
        elif self.groove + self.mouth / 2 >= self.width or self.mouth > 11:
            yield "groove", "the groove must lie within the flange and be at most 11 wide; move or narrow it"
        if self.groove < 16 or self.width < max(self.groove + 3, 20):
            yield "width", "key and feeler need more flange; give at least 20, with the groove from 16 to 3 short of it"
        if self.free < max(self.width, self.groove + 19, 35):
            yield "free", f"the arm needs room behind the flange; give at least {max(self.groove + 19, 35):g}"
        if not self.root / 2 - 3 <= self.slot_floor <= self.flange / 2 - 2 or not 8 <= self.slot <= self.flange / 3:
            yield "slot", "the slot must be 8 to a third of the flange wide, and about as deep as the groove"

    @property
    def depth(self) -> float:
        return (self.flange - self.root) / 2

    @property
    def mouth(self) -> float:
        """The groove's width at the rim."""
        return self.root_width + 2 * self.depth * math.tan(math.radians(FLANK))


TOOL_HOLDERS = Catalogue("tool_holders", ToolHolder, lambda holder: holder.flange)
