"""Levelling feet and wedge anchors. Each stands along z, with the floor at z = 0."""

from __future__ import annotations

from calc.catalogues.floor import Anchor, Foot
from calc.sizing import round_up
from parts.blanks import Plate
from parts.body import body
from parts.features import Pad, spigot
from parts.outline import circle, hexagon
from parts.part import BLACK, SCREW, ZINC, Bought, Piece, bought
from parts.space import at
from parts.turning import Step


def wedge_anchor(anchor: Anchor, grip: float) -> Bought:
    """The stud with its washer and nut, which bear at z = `grip`. The hole in the part is the thread's clearance."""
    bolt = anchor.bolt
    length = round_up(anchor.embedment + grip + bolt.washer_h + bolt.m + 2 * bolt.P, 5)
    clip = 2 * bolt.d
    stud = spigot("-z", (0, 0, grip), Step(bolt.drill, grip + anchor.embedment - clip), Step(bolt.d, clip))
    return bought(
        "Wedge anchor",
        f"{bolt.name}×{length:g} with nut and washer, set {anchor.embedment:g} deep",
        "",
        Plate(circle(bolt.drill), length - anchor.embedment),
        stud,
        Pad(circle(bolt.washer_d2), "+z", grip, bolt.washer_h),
        Pad(hexagon(bolt.s), "+z", grip + bolt.washer_h, bolt.m),
        material="Steel",
        finish=ZINC,
        hardware=SCREW,
    )


def levelling_foot(foot: Foot) -> Bought:
    """The spindle runs from z = `foot.height` up by `foot.length`. Its lock nut is a part of its own."""
    bolt = foot.bolt
    neck, rim = foot.height - bolt.m, foot.D / 12
    pad = body(Plate(circle(foot.D), rim), spigot("+z", (0, 0, rim), Step(foot.D, neck - rim, to_diameter=2 * bolt.d)))
    spindle = body(Plate(hexagon(bolt.s), bolt.m), spigot("+z", (0, 0, bolt.m), Step(bolt.drill, foot.length)))
    pieces = Piece("Pad", pad, BLACK), Piece("Spindle", spindle, ZINC, at((0, 0, neck)))
    return Bought("Levelling foot", f"{bolt.name}×{foot.length:g}, pad Ø{foot.D:g}", "", pieces, foot.mass)
