"""Screws, nuts and washers. Each lies along x with the face that bears at x = 0."""

from __future__ import annotations

from typing import Literal, TypeAlias

from calc.catalogues.fasteners import Bolt
from parts.blanks import turned
from parts.features import Pad, Pocket, holes, spigot
from parts.outline import hexagon
from parts.part import BLACKENED, SCREW, ZINC, Bought, bought
from parts.turning import Step

Head: TypeAlias = Literal["hex", "socket"]


def screw(bolt: Bolt, length: float, head: Head = "socket", grade: str = "8.8") -> Bought:
    """The shank runs along +x, at the tap drill's diameter, and the head lies before x = 0."""
    shank = turned(Step(bolt.drill, length))
    designation = f"{bolt.name}×{length:g}-{grade}"
    if head == "hex":
        hex_head = Pad(hexagon(bolt.s), "-x", 0, bolt.k)
        return bought(
            "Hexagon head screw", designation, "ISO 4017", shank, hex_head, material=grade, finish=ZINC, hardware=SCREW
        )
    cap, socket = (
        spigot("-x", (0, 0, 0), Step(bolt.dk, bolt.d)),
        Pocket(hexagon(bolt.socket), "+x", -bolt.d, bolt.d / 2),
    )
    return bought(
        "Socket head screw",
        designation,
        "ISO 4762",
        shank,
        cap,
        socket,
        material=grade,
        finish=BLACKENED,
        hardware=SCREW,
    )


def nut(bolt: Bolt, grade: str = "8.8") -> Bought:
    """Of the class that goes with the screw's."""
    grade = grade.partition(".")[0]
    hexagonal, thread = Pad(hexagon(bolt.s), "+x", 0, bolt.m), holes("+x", bolt.drill, (0, 0, 0))
    core = turned(Step(bolt.d, bolt.m))
    return bought(
        "Hexagon nut",
        f"{bolt.name}-{grade}",
        "ISO 4032",
        core,
        hexagonal,
        thread,
        material=grade,
        finish=ZINC,
        hardware=SCREW,
    )


def washer(bolt: Bolt, grade: str = "8.8") -> Bought:
    """A screw above class 8.8 would sink into the usual hardness."""
    hardness = 200 if grade == "8.8" else 300
    disc, hole = turned(Step(bolt.washer_d2, bolt.washer_h)), holes("+x", bolt.washer_d1, (0, 0, 0))
    return bought("Washer", f"{bolt.d:g}-{hardness} HV", "ISO 7089", disc, hole, material="Steel", finish=ZINC)
