"""The carriage: a plate on four rail blocks, and the driver that the chains pull. Its origin is on the swing axis."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import reach, screw_in
from assemblies.tool_changer.common import longest
from calc.catalogues.chains import ATTACHMENT
from calc.catalogues.fasteners import BOLTS
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.travel_axis import CHAIN_OFFSET, DRIVER, DRIVER_WIDTH
from parts.blanks import Plate
from parts.features import blind_depth, clearance, tapped
from parts.linear_guides import rail_block
from parts.outline import centred
from parts.part import ANODISED, made
from parts.space import at

DRIVER_SCREWS = ((0.0, -30.0), (0.0, 30.0))


def attachment_screws(d: Design) -> list[tuple[float, float]]:
    """From the driver's middle."""
    return [(x, side * CHAIN_OFFSET + y) for side in (1, -1) for x, y in d.drive.chain.attachment_holes]


def carriage(d: Design) -> Assembly:
    table, rail, box, t = d.carriage, d.carriage.rail, d.gearbox, d.carriage.thickness
    deck = at((0, -table.middle, -box.half_width - t))
    blocks = [(i * table.span / 2, j * table.gauge / 2) for i in (-1, 1) for j in (-1, 1)]
    block_holes = [(x + along, y + across) for x, y in blocks for along, across in rail.block_holes]
    engagement = rail.thread_depth - 1
    grip = longest(t - rail.block_bolt.d + engagement) - engagement
    bolt, small = BOLTS["M10"], d.drive.chain.bolt
    spare = [(x, table.half_width - y, t) for x in (-30, 30) for y in (15, 55)]
    plate = made(
        "Carriage plate",
        d.materials.aluminium,
        Plate(centred(2 * table.half_length, 2 * table.half_width, radius=6), t),
        clearance("-z", rail.block_bolt, *((*hole, t) for hole in block_holes), sunk=t - grip, name="blocks"),
        tapped("-z", box.foot_bolt, *((x, table.middle - station, t) for x, station in box.foot_holes)),
        clearance("-z", bolt, *((*hole, t) for hole in DRIVER_SCREWS), sunk=bolt.d + 1),
        tapped("-z", BOLTS["M6"], *spare),
        process="milled",
        notes=("Both faces flat and parallel within 0.03.", "The four M6 holes take the valves and the energy chain."),
        finish=ANODISED,
    )
    height, through = d.drive.driver_height, t - bolt.d - 1
    driver = made(
        "Chain driver",
        d.materials.aluminium,
        Plate(centred(DRIVER, DRIVER_WIDTH, radius=4), height),
        tapped(
            "-z", bolt, *((*hole, height) for hole in DRIVER_SCREWS), depth=blind_depth(bolt, reach(bolt, through, 16))
        ),
        tapped(
            "+z",
            small,
            *((*hole, 0) for hole in attachment_screws(d)),
            depth=blind_depth(small, reach(small, ATTACHMENT, 2 * small.d)),
        ),
        process="milled",
        finish=ANODISED,
    )
    unit = Assembly("Carriage")
    unit.place(plate, deck)
    for block in blocks:
        unit.place(rail_block(rail), deck @ at((*block, -rail.H)))
    screw_in(
        unit,
        rail.block_bolt,
        [deck((*hole, grip)) for hole in block_holes],
        "-z",
        grip=grip,
        engagement=engagement,
        torque=d.torque(rail.block_bolt),
    )
    unit.place(driver, deck @ at((0, 0, -height)))
    screw_in(
        unit,
        bolt,
        [deck((*hole, through)) for hole in DRIVER_SCREWS],
        "-z",
        grip=through,
        engagement=16,
        torque=d.torque(bolt),
    )
    unit.dimension(deck((*blocks[0], -rail.H)), deck((*blocks[1], -rail.H)), "y")
    unit.note("Slide the blocks onto their rails first, and tighten their screws with the plate in place.")
    return unit
