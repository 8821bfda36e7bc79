"""The slide: the stroke's cylinder in a guide unit or in a ram. The boom's nose is y = 0."""

from __future__ import annotations

from assemblies.assembly import Assembly, Weld, Weldment
from assemblies.screwing import reach, screw_in
from assemblies.tool_changer.common import forwards
from assemblies.tool_changer.rails import mount_rail, rail_strip
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.linear_guides import GuideUnit
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.swing_unit import (
    CROSSBAR,
    CROSSBAR_BOLT,
    LIP,
    RAM_NOSE,
    RAM_PLATE,
    RAM_STRIP,
    RAM_WELD,
    STRIP,
    STRIP_STOCK,
    Ram,
)
from parts.blanks import Plate, bar, turned
from parts.features import blind_depth, clearance, tapped
from parts.linear_guides import CYLINDER_GRIP, guide_unit, rail_block
from parts.outline import centred
from parts.part import BLACKENED, GREY, made
from parts.pneumatic_cylinders import air_cylinder
from parts.space import at
from parts.turning import Step

LINK_BOLT = "M12"
CROSSBAR_ENGAGEMENT, LINK_ENGAGEMENT, CYLINDER_ENGAGEMENT = 12.0, 18.0, 10.0


def crossbar_screws(d: Design) -> list[tuple[float, float]]:
    """In each of the boom's sides, as distance behind the nose and height; none with a guide unit."""
    if not isinstance(d.slide.guide, Ram):
        return []
    return [(d.slide.length - CROSSBAR / 2, side * round(d.slide.cylinder.E / 4)) for side in (1, -1)]


def _guided(d: Design, unit: Assembly, guide: GuideUnit, extension: float) -> None:
    cylinder = d.slide.cylinder
    unit.place(guide_unit(guide, cylinder, d.slide.stroke, extension), forwards(0))
    unit.place(air_cylinder(cylinder, d.slide.stroke, extension), forwards(-guide.length))
    seats = [(x, guide.length - CYLINDER_GRIP, z) for x, z in cylinder.mounting_holes]
    screw_in(
        unit,
        cylinder.mounting_bolt,
        seats,
        "+y",
        grip=CYLINDER_GRIP,
        engagement=CYLINDER_ENGAGEMENT,
        torque=d.torque(cylinder.mounting_bolt),
    )


def _rail_length(ram: Ram) -> float:
    return ram.length - 10


def _ram(d: Design, ram: Ram) -> Weldment:
    """The tube's front end is y = 0."""
    tube, steel, length = ram.tube, d.materials.frame, _rail_length(ram)
    plate = made(
        "Ram plate",
        steel,
        Plate(centred(tube.h + 2 * LIP, tube.b + 2 * LIP, radius=tube.r + LIP), RAM_PLATE),
        tapped("+z", d.slide.arm_bolt, *((*hole, 0) for hole in d.slide.arm_holes), after_welding=True),
        clearance("+z", BOLTS[LINK_BOLT], (0, 0, 0)),
        finish=GREY,
    )
    weldment = Weldment("Ram")
    weldment.place(made("Ram tube", d.materials.tube, bar(tube, ram.length), finish=GREY), at(x="+y", z="+x"))
    weldment.place(plate, at(x="+x", z="-y"))
    strip = rail_strip("Ram strip", d, ram.rail, RAM_STRIP, length, GREY)
    for x in (ram.gauge / 2, -ram.gauge / 2):
        weldment.place(strip, at((x, 5 + length, -(tube.b + STRIP_STOCK) / 2), x="-y", z="+x"))
    weldment.weld(Weld((0, 0, tube.b / 2), RAM_WELD, all_round=True, note="plate to tube"))
    seam = ((ram.gauge + RAM_STRIP) / 2, length / 2, -tube.b / 2)
    weldment.weld(Weld(seam, 3, both_sides=True, places=2, note="strips to tube"))
    weldment.note("Stress-relieve. Face both strips in one setting, flat within 0.03, and the plate square to them.")
    return weldment


def _on_rails(d: Design, unit: Assembly, ram: Ram, extension: float) -> None:
    cylinder, front, length = d.slide.cylinder, -RAM_NOSE - extension, _rail_length(ram)
    unit.place(_ram(d, ram), at((0, front, 0)))
    foot = -ram.tube.b / 2 - STRIP
    for x in (ram.gauge / 2, -ram.gauge / 2):
        mount_rail(d, unit, ram.rail, length, at((x, front + 5 + length, foot), x="-y", z="-z"))
        for back in ram.blocks:
            unit.place(rail_block(ram.rail), at((x, back, foot), x="-y", z="-z"))

    face = ram.cylinder_back - cylinder.length(ram.stroke)
    unit.place(air_cylinder(cylinder, ram.stroke, extension), at((0, face, 0), x="-y", z="+x"))
    bolt, long = BOLTS[LINK_BOLT], ram.link(cylinder)
    link = made(
        "Rod link",
        d.materials.steel,
        turned(Step(32, long, chamfer=1)),
        tapped("+x", bolt, (0, 0, 0), depth=blind_depth(bolt, reach(bolt, RAM_PLATE, LINK_ENGAGEMENT))),
        tapped("-x", cylinder.rod_thread, (long, 0, 0), depth=blind_depth(cylinder.rod_thread, cylinder.A)),
        finish=BLACKENED,
    )
    unit.place(link, at((0, front, 0), x="+y"))
    screw_in(
        unit, bolt, [(0, front - RAM_PLATE, 0)], "+y", grip=RAM_PLATE, engagement=LINK_ENGAGEMENT, torque=d.torque(bolt)
    )

    half, side_bolt, rear_bolt = d.boom.half_width, BOLTS[CROSSBAR_BOLT], cylinder.mounting_bolt
    depth = blind_depth(side_bolt, reach(side_bolt, d.boom.wall, CROSSBAR_ENGAGEMENT))
    crossbar = made(
        "Crossbar",
        d.materials.frame,
        Plate(centred(2 * half, cylinder.E), CROSSBAR),
        clearance("+z", rear_bolt, *((*hole, 0) for hole in cylinder.mounting_holes), sunk=rear_bolt.d),
        tapped("-x", side_bolt, *((half, z, CROSSBAR / 2) for _, z in crossbar_screws(d)), depth=depth),
        tapped("+x", side_bolt, *((-half, z, CROSSBAR / 2) for _, z in crossbar_screws(d)), depth=depth),
        process="milled",
        notes=("Fit its length between the boom's sides.",),
        finish=BLACKENED,
    )
    unit.place(crossbar, at((0, d.slide.length, 0), x="+x", z="-y"))
    grip = CROSSBAR - rear_bolt.d
    seats = [(x, ram.cylinder_back + grip, z) for x, z in cylinder.mounting_holes]
    screw_in(unit, rear_bolt, seats, "-y", grip=grip, engagement=CYLINDER_ENGAGEMENT, torque=d.torque(rear_bolt))
    unit.note("Tighten the link's screw last, with the ram retracted, so that the piston rod finds its own line.")


def slide(d: Design, extension: float) -> Assembly:
    unit, guide = Assembly("Slide"), d.slide.guide
    if isinstance(guide, Ram):
        _on_rails(d, unit, guide, extension)
    else:
        _guided(d, unit, guide, extension)
    unit.section("Along the piston rod", (0, d.slide.length / 2, 0), "+z", d.slide.length + extension)
    unit.note("Connect the hoses and set the cushions before the slide goes into the boom.")
    return unit
