"""Puts in the screws that the calculation chose, with its torques."""

from __future__ import annotations

from collections.abc import Iterable

from assemblies.assembly import Assembly
from calc.machines.gripper import screws
from calc.machines.gripper.design import Design
from calc.machines.gripper.mount import Screwing
from parts import fasteners
from parts.space import ORIGIN, Direction, Frame, Point, at, step


def fasten(
    assembly: Assembly,
    d: Design,
    screwing: Screwing,
    mouths: Iterable[Point],
    into: Direction,
    frame: Frame = ORIGIN,
    *,
    joint: str = "steel",
    washer: bool = False,
) -> None:
    """`mouths` are on the face of the part that is held, within `frame`. See `screws.preload` for the `joint`."""
    bolt = screwing.bolt
    screw = fasteners.screw(bolt, screwing.length, grade=screws.FLANGE_GRADE if joint == "flange" else "8.8")
    _, torque = screws.tightening(d, bolt, joint)
    for mouth in mouths:
        under_head = frame @ at(step(mouth, into, screwing.sunk - washer * bolt.washer_h), x=into)
        assembly.place(screw, under_head, torque=torque)
        if washer:
            assembly.place(fasteners.washer(bolt), under_head)
