"""A joint is one record. It says what is joined and how, and under its loads it yields every check of its kind."""

from calc.joints.bearings import RollingBearing, TaperedPair
from calc.joints.bolted import Anchored, Bolted, Dowels, Nut, Slot, Tapped, Threaded, Tightening
from calc.joints.contacts import Rated, Resting, Rolling, unloaded
from calc.joints.guides import RollingGuide, SlidingGuide
from calc.joints.joint import Joint, Load
from calc.joints.pinned import Clevis, Eye, Overhung, Pinned, Seat, Stacked, Thrust
from calc.joints.shafts import Clamped, Keyed, Notch, Splined
from calc.joints.welded import Seam, Welded

__all__ = [
    "Anchored", "Bolted", "Clamped", "Clevis", "Dowels", "Eye", "Joint", "Keyed", "Load", "Notch", "Nut", "Overhung",
    "Pinned", "Rated", "Resting", "Rolling", "RollingBearing", "RollingGuide", "Seam", "Seat", "SlidingGuide", "Slot",
    "Splined", "Stacked", "TaperedPair", "Tapped", "Threaded", "Thrust", "Tightening", "Welded", "unloaded",
]  # fmt: skip
