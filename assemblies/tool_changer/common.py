"""What the tool changer's sub-assemblies share. The model's y runs backwards, so a station s lies at y = -s."""

from __future__ import annotations

from parts.space import Frame, at

FACING = at(x="+x", z="-y")
"""For a plate that faces the spindle: its own y is up, and its thickness runs forwards."""
TURNING = ("travelling", "turning", "swing")


def forwards(station: float, x: float = 0, z: float = 0) -> Frame:
    """For a part whose own x points at the spindle."""
    return at((x, -station, z), x="-y", z="+z")


def backwards(station: float, x: float = 0, z: float = 0) -> Frame:
    return at((x, -station, z), x="+y", z="+z")
