"""Yoke-type track rollers."""

from __future__ import annotations

from calc.catalogues.track_rollers import TrackRoller
from parts.blanks import turned
from parts.features import holes
from parts.part import BLACKENED, Bought, bought
from parts.turning import Step


def track_roller(row: TrackRoller) -> Bought:
    """Along +x from its face at x = 0, as one solid."""
    side = Step(row.side, (row.B - row.C) / 2)
    blank, bore = turned(side, Step(row.D, row.C), side), holes("+x", row.d, (0, 0, 0), name="bore")
    designation = f"{row.order_name}, {row.d:g}×{row.D:g}×{row.B:g}, cylindrical tread"
    return bought("Track roller", designation, "", blank, bore, mass=row.mass, finish=BLACKENED, sectioned=True)
