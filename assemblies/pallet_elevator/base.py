"""The base: two beams that carry the columns, between two cross beams that stand on the feet."""

from __future__ import annotations

import math

from assemblies.assembly import Assembly
from assemblies.slot_joints import EndJoint, angle_joint, t_bolts
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import GRID, SlotProfile, slots
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.tightening import core_torque, t_bolt_torque
from parts.blanks import Plate
from parts.fasteners import nut
from parts.features import Pocket, clearance, tapped
from parts.floor import levelling_foot, wedge_anchor
from parts.outline import Corner, centred, outline, slot
from parts.part import ZINC, Made, made
from parts.slot_profiles import cross_holes, end_cap, slot_bar
from parts.space import Direction, at

SIDES: tuple[tuple[int, Direction], ...] = ((-1, "+x"), (1, "-x"))
"""Left and right, with the direction from each towards the middle."""
FOOT_BOLTS = (-35, 35)
LEVELLING = 8.0  # either way, in the slots of a floor bracket


def end_joint(d: Design, profile: SlotProfile, through: float) -> EndJoint:
    return EndJoint(profile, through, size.CLAMP_PLATE, size.CORE_ENGAGEMENT)


def tie(d: Design) -> Made:
    return slot_bar("Tie", d.tie, d.extrusion, 2 * d.inner_x)


def _floor_bracket(d: Design, rows: list[float]) -> Made:
    """Its back is x = 0 and it stands on y = 0."""
    t, width, reach, top = size.FLOOR_BRACKET_WALL, size.FLOOR_BRACKET_WIDTH, size.ANCHOR_OUT + size.TOE, d.base_z + 90
    angle = outline(Corner(0, 0, 2 * t), (reach, 0), (reach, t), Corner(t, t, t), (t, top), (0, top))
    oblongs = (
        Pocket(slot((z - LEVELLING, width / 2 + x), (z + LEVELLING, width / 2 + x), BOLTS["M8"].clearance), "-x", t)
        for z in rows
        for x in size.FLOOR_BRACKET_BOLTS
    )
    developed = reach + top - 4 * t + math.pi / 2 * 1.4 * t
    return made(
        "Floor bracket",
        d.steel,
        Plate(angle, width),
        clearance("-y", d.anchor.bolt, (size.ANCHOR_OUT, t, width / 2)),
        *oblongs,
        process="bent",
        stock=f"Flat {width:g}x{t:g}",
        notes=(f"Developed length {developed:.0f}. Make the holes after bending.",),
        finish=ZINC,
    )


def foot_beam(d: Design) -> Assembly:
    """A cross beam with its feet. The base beams meet it at y = 0, and it lies towards -y."""
    row, half, torque, m8 = d.base, d.cross_length / 2, t_bolt_torque(d), BOLTS["M8"]
    middle, foot_y, under = d.base_z + row.h / 2, -GRID / 2, d.base_z - size.FOOT_PLATE
    joints = [
        (half + side * (d.inner_x + row.b / 2) + y, -row.b / 2, z) for side in (-1, 1) for y, z in row.outer_bores
    ]
    spindles = [(half + side * d.foot_x, row.b / 2 + foot_y, row.h / 2) for side in (-1, 1)]
    beam = slot_bar(
        "Cross beam",
        row,
        d.extrusion,
        d.cross_length,
        cross_holes(row, "+y", BOLTS["M12"], *joints),
        cross_holes(row, "-z", d.foot.bolt, *spindles),
    )
    plate = made(
        "Foot plate",
        d.steel,
        Plate(centred(size.FOOT_PLATE_LENGTH, GRID, radius=3), size.FOOT_PLATE),
        tapped("-z", d.foot.bolt, (0, 0, size.FOOT_PLATE)),
        clearance("-z", m8, *((x, 0, size.FOOT_PLATE) for x in FOOT_BOLTS)),
        finish=ZINC,
    )
    rows = [middle + z for z in slots(row.h)[:2]]
    bracket, wall = _floor_bracket(d, rows), size.FLOOR_BRACKET_WALL

    unit = Assembly("Foot beam")
    unit.place(beam, at((-half, -row.b / 2, middle)))
    for side, inward in SIDES:
        x, anchor = side * d.foot_x, side * d.anchor_x
        unit.place(end_cap(row), at((side * half, -row.b / 2, middle), x="+z", z=(side, 0, 0)))
        unit.place(plate, at((x, foot_y, under)))
        t_bolts(
            unit, [(x + u, foot_y, d.base_z) for u in FOOT_BOLTS], "+z", inward, grip=size.FOOT_PLATE, torque=torque
        )
        unit.place(levelling_foot(d.foot), at((x, foot_y, 0)))
        unit.place(nut(d.foot.bolt), at((x, foot_y, under), x="-z"))
        unit.place(bracket, at((anchor + size.FLOOR_BRACKET_WIDTH / 2, -row.b, 0), x="-y", z="-x"))
        faces = [(anchor + u, -row.b, z) for u in size.FLOOR_BRACKET_BOLTS for z in rows]
        t_bolts(unit, faces, "+y", inward, grip=wall, torque=torque)
        unit.place(wedge_anchor(d.anchor, wall), at((anchor, -row.b - size.ANCHOR_OUT, 0)), torque=d.anchor.torque)
    unit.dimension((-d.foot_x, foot_y, 0), (d.foot_x, foot_y, 0), "x")
    unit.dimension((-d.anchor_x, -row.b, 0), (d.anchor_x, -row.b, 0), "x")
    unit.section("Foot", (d.foot_x, foot_y, d.base_z), "-y", 75)
    unit.note(
        "Level the machine on its feet and lock them. Then anchor the floor brackets, and tighten their nuts last."
    )
    return unit


def base(d: Design) -> Assembly:
    row, (front, rear), torque = d.base, d.base_y, t_bolt_torque(d)
    middle, length, joint = d.base_z + row.h / 2, rear - front, end_joint(d, row, row.b)
    stations = sorted({d.column.h / 2 + z - front for _, z in d.column.outer_bores})
    beam = slot_bar(
        "Base beam",
        row,
        d.extrusion,
        length,
        joint.threads(0, "+x"),
        joint.threads(length, "-x"),
        cross_holes(row, "-z", joint.bolt, *((x, y, row.h / 2) for x in stations for y in slots(row.b)), name="column"),
    )
    frame, feet, top_slot = Assembly("Base"), foot_beam(d), d.base_top - GRID / 2
    frame.place(feet, at((0, front, 0)))
    frame.place(feet, at((0, rear, 0), x="-x"))
    frame.place(tie(d), at((-d.inner_x, GRID / 2, d.base_top - GRID)))
    ends: tuple[tuple[float, Direction], ...] = ((front, "+y"), (rear, "-y"))
    for side, inward in SIDES:
        x, face = side * (d.inner_x + row.b / 2), side * d.inner_x
        frame.place(beam, at((x, front, middle), x="+y"))
        for y, along in ends:
            joint.fasten(frame, at((x, y, middle), x=along), d.steel, core_torque(d))
            angle_joint(frame, (face, y, top_slot), inward, along, torque=torque)
        for z in (top_slot, top_slot - GRID):
            angle_joint(frame, (face, 0, z), inward, "-y", torque=torque)
    frame.dimension((-d.inner_x, front, d.base_top), (d.inner_x, front, d.base_top), "x")
    frame.dimension((d.inner_x, front, d.base_top), (0, 0, d.base_top), "y")
    frame.section("End joint", (d.rail_x, front, middle), "+x", row.h / 2 + 60)
    frame.note("Make the two diagonals equal within 1 mm before tightening.")
    return frame
