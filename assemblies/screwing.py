"""Screwed joints. A screw's length follows from its grip, so the parts only need their holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from assemblies.assembly import Assembly
from calc.catalogues.fasteners import Bolt
from parts import fasteners
from parts.fasteners import Head
from parts.space import Direction, Vector, at, step


def reach(bolt: Bolt, grip: float, engagement: float, washer: bool = False) -> float:
    """How far the screw that `screw_in` chooses goes into the tapped part."""
    stack = grip + washer * bolt.washer_h
    return bolt.length(stack + engagement) - stack


def screw_in(
    assembly: Assembly,
    bolt: Bolt,
    seats: Iterable[Vector],
    into: Direction | Vector,
    *,
    grip: float,
    engagement: float,
    torque: float,
    head: Head = "socket",
    washer: bool = False,
    tags: Sequence[str] = (),
) -> None:
    """Screws from their seats, through the `grip`, and at least `engagement` into a thread."""
    packing = washer * bolt.washer_h
    screw = fasteners.screw(bolt, bolt.length(packing + grip + engagement), head)
    for seat in seats:
        under_head = at(step(seat, into, -packing), x=into)
        assembly.place(screw, under_head, torque=torque, tags=tags)
        if washer:
            assembly.place(fasteners.washer(bolt), under_head, tags=tags)


def bolt_through(
    assembly: Assembly,
    bolt: Bolt,
    seats: Iterable[Vector],
    into: Direction | Vector,
    *,
    grip: float,
    torque: float,
    head: Head = "hex",
    tags: Sequence[str] = (),
) -> None:
    """Bolts through the `grip`, with a washer on each side and a nut that two threads stand out of."""
    seats = list(seats)
    beyond = bolt.washer_h + bolt.m + 2 * bolt.P
    screw_in(
        assembly, bolt, seats, into, grip=grip, engagement=beyond, torque=torque, head=head, washer=True, tags=tags
    )
    for seat in seats:
        assembly.place(fasteners.washer(bolt), at(step(seat, into, grip), x=into), tags=tags)
        assembly.place(fasteners.nut(bolt), at(step(seat, into, grip + bolt.washer_h), x=into), tags=tags)
