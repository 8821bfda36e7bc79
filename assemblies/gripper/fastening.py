"""Puts in a joint's screws where a part is placed."""

from __future__ import annotations

from collections.abc import Iterable

from assemblies.assembly import Assembly
from assemblies.joints import fasten
from calc.joints import Bolted
from parts.space import ORIGIN, Direction, Frame, Point, step


def screw_on(
    assembly: Assembly, joint: Bolted, mouths: Iterable[Point], into: Direction, frame: Frame = ORIGIN
) -> None:
    """`mouths` are on the outer face of the part that is held, within `frame`."""
    fasten(assembly, joint, [frame(step(mouth, into, joint.sunk)) for mouth in mouths], frame.direction(into))
