"""A profile rail on its welded strip, as stand and ram both have it."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import screw_in
from calc.catalogues.linear_guides import ProfileRail
from calc.catalogues.stock import FLATS
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.swing_unit import STRIP, STRIP_STOCK
from parts.blanks import bar
from parts.features import Pocket, tapped
from parts.linear_guides import profile_rail
from parts.outline import rectangle
from parts.part import Finish, Made, made
from parts.space import Frame

RAIL_ENGAGEMENT = 9.0


def rail_strip(title: str, d: Design, rail: ProfileRail, width: float, length: float, finish: Finish) -> Made:
    """A flat bar along x. Its side at +y is faced and tapped for the rail after welding."""
    top = STRIP_STOCK / 2
    face = Pocket(
        rectangle(-1, -width, length + 1, width), "-y", top, STRIP_STOCK - STRIP, roughness=1.6, after_welding=True
    )
    threads = tapped("-y", rail.bolt, *((x, STRIP - top, 0) for x in rail.stations(length)), after_welding=True)
    flat = bar(FLATS[f"Flat {width:g}x{STRIP_STOCK:g}"], length)
    return made(title, d.materials.frame, flat, face, threads, finish=finish)


def mount_rail(d: Design, assembly: Assembly, rail: ProfileRail, length: float, foot: Frame) -> None:
    assembly.place(profile_rail(rail, length), foot)
    grip = rail.height - rail.sunk
    seats = [foot((x, 0, grip)) for x in rail.stations(length)]
    screw_in(
        assembly,
        rail.bolt,
        seats,
        foot.direction("-z"),
        grip=grip,
        engagement=RAIL_ENGAGEMENT,
        torque=d.torque(rail.bolt),
    )
