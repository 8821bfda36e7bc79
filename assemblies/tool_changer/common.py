"""What the tool changer's sub-assemblies share. The model's y runs backwards, so a station s lies at y = -s."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calc.elements.spring import Spring
from parts.part import Made
from parts.space import Frame, at
from parts.springs import compression_spring

FACING = at(x="+x", z="-y")
"""For a plate that faces the spindle: its own y is up, and its thickness runs forwards."""
TURNING = ("travelling", "turning", "swing")


def graded_spring(title: str, spring: Spring, length: float, working: Sequence[float] = ()) -> Made:
    """Its material bears the grade of its wire."""
    coil = compression_spring(title, spring, length, working)
    return replace(coil, material=replace(coil.material, name=f"Spring wire {spring.wire.name.split()[0]}"))


def forwards(station: float, x: float = 0, z: float = 0) -> Frame:
    """For a part whose own x points at the spindle."""
    return at((x, -station, z), x="-y", z="+z")


def backwards(station: float, x: float = 0, z: float = 0) -> Frame:
    return at((x, -station, z), x="+y", z="+z")
