"""The carriage: a plate on four cassettes, two L frames of profile and two dogs. z = 0 is the face of the belts."""

from __future__ import annotations

import numpy as np

from assemblies.assembly import Assembly
from assemblies.pallet_elevator.base import end_joint
from assemblies.pallet_elevator.yoke import place_yoke, yoke_holes
from assemblies.screwing import reach, screw_in
from assemblies.slot_joints import slot_grip, slot_screws
from calc.catalogues.belt_sections import TRACK_HEIGHT, TRACK_WIDTH
from calc.catalogues.fasteners import BOLTS, fine_thread
from calc.catalogues.slot_profiles import slots
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.tightening import core_torque, slot_torque, torque
from parts.blanks import Plate
from parts.body import Feature
from parts.features import Patch, Pocket, blind_depth, clearance, holes, tapped
from parts.outline import Corner, Outline, Point2, outline, rectangle
from parts.part import BLACKENED, Finish, Made, made
from parts.pins import dowel_pin
from parts.plungers import indexing_plunger
from parts.roller_guides import cassette
from parts.slot_profiles import cross_holes, end_cap, slot_bar
from parts.space import at

ORANGE_ANODISED = Finish((0.91, 0.42, 0.10), "Anodise, orange")
SUNK = 8.5  # an M8 socket head, just under the surface
DOG_ENGAGEMENT = 12.0
PLUNGER_THREAD = fine_thread(24, 2)


def _cassette_screws(d: Design) -> list[Point2]:
    return [(side * d.rail_x + x, z + v) for side in (-1, 1) for z in d.cassette_z for v, x in d.guide.holes]


def _upright_screws(d: Design) -> list[Point2]:
    """One above the upper cassette, and the rest between the two."""
    clear = d.guide.length / 2 + 12
    between = np.linspace(d.cassette_z[0] + clear, d.cassette_z[1] - clear, size.UPRIGHT_SCREWS - 1)
    heights = [*between.round().tolist(), round(d.cassette_z[1] + clear)]
    return [(side * d.rail_x + x, z) for side in (-1, 1) for x in slots(d.arm.b) for z in heights]


def _upright_grip(d: Design) -> float:
    """The heads may stand a little proud, since they lie over the rail between the cassettes."""
    return slot_grip(BOLTS["M8"], d.sizes.carriage_plate - 6)


def _plate_outline(d: Design) -> Outline:
    def edge(dog_x: float) -> list[Corner]:
        """Up the right side, or turned for the left."""
        x, ear, half = d.plate_x, d.ear_x(dog_x), size.DOG_EAR / 2
        flare = min(ear - x, 20, d.carriage_top - d.dog_z - half - 12)
        bulge = [(x, d.dog_z - half - flare), (ear, d.dog_z - half), (ear, d.dog_z + half), (x, d.dog_z + half + flare)]
        middle = [Corner(*point) for point in bulge] if ear > x else []
        return [Corner(x, d.plate_bottom, chamfer=8), *middle, Corner(x, d.carriage_top, chamfer=8)]

    left = (Corner(-c.x, c.y, chamfer=c.chamfer) for c in reversed(edge(d.lock_dog_x)))
    return outline(*edge(d.stop_x), *left)


def _plate(d: Design) -> Made:
    """Its y is the carriage's z, and its rear face is z = 0."""
    t, m8, dogs = d.sizes.carriage_plate, BOLTS["M8"], (d.stop_x, d.lock_dog_x)
    x, z = (side / 2 + size.FLOAT for side in d.driver_size)
    screws, dowels = ([(u, d.yoke_z + v, t) for u, v in points] for points in yoke_holes(d))
    dowels += [(dog, d.dog_z + v, t) for dog in dogs for v in size.DOG_DOWELS]
    return made(
        "Carriage plate",
        d.aluminium,
        Plate(_plate_outline(d), t),
        Pocket(rectangle(-x, d.yoke_z - z, x, d.yoke_z + z, radius=6), "-z", t, name="window"),
        clearance("-z", d.guide.bolt, *((*p, t) for p in _cassette_screws(d)), sunk=d.guide.bolt.d + 0.5),
        clearance("-z", m8, *((dog + u, d.dog_z + v, t) for dog in dogs for u, v in size.DOG_SCREWS), sunk=SUNK),
        clearance("+z", m8, *((*p, 0) for p in _upright_screws(d)), sunk=t - _upright_grip(d)),
        tapped("-z", m8, *screws),
        holes("-z", size.DOWEL, *dowels, fit="H7"),
        process="milled",
        notes=("The seats of the four cassettes lie in one plane within 0.1 mm.",),
        finish=ORANGE_ANODISED,
    )


def _dog(d: Design, title: str, *features: Feature) -> Made:
    """Its x runs from the carriage plate towards the columns, and its y is the carriage's z."""
    root, land, width, m8 = size.DOG_ROOT / 2, size.DOG_LAND / 2, d.pad_diameter, BOLTS["M8"]
    half = ((0, root), (20, root), (d.guide.H - 2, land), (d.guide.H + size.STOP_Y + width / 2, land))
    depth = blind_depth(m8, reach(m8, d.sizes.carriage_plate - SUNK, DOG_ENGAGEMENT))
    return made(
        title,
        d.hard_steel,
        Plate(outline(*((x, -y) for x, y in half), *reversed(half)), width),
        tapped("+x", m8, *((0, v, width / 2 + u) for u, v in size.DOG_SCREWS), depth=depth),
        holes("+x", size.DOWEL, *((0, v, width / 2) for v in size.DOG_DOWELS), depth=size.DOWEL_SEAT + 2, fit="H7"),
        *features,
        process="milled",
        finish=BLACKENED,
    )


def _dogs(d: Design, carriage: Assembly, locked: bool) -> None:
    m8, width, rear = BOLTS["M8"], d.pad_diameter, -d.guide.H
    thread = tapped("-z", PLUNGER_THREAD, (size.STOP_Y - rear, 0, width), name="plunger")
    for dog, x in ((_dog(d, "Stop dog"), d.stop_x), (_dog(d, "Lock dog", thread), d.lock_dog_x)):
        carriage.place(dog, at((x - width / 2, rear, d.dog_z), x="+y", z="+x"))
        seats = [(x + u, d.plate_front + SUNK, d.dog_z + v) for u, v in size.DOG_SCREWS]
        grip = d.sizes.carriage_plate - SUNK
        screw_in(carriage, m8, seats, "+y", grip=grip, engagement=DOG_ENGAGEMENT, torque=torque(d, m8))
        for v in size.DOG_DOWELS:
            dowel = dowel_pin(size.DOWEL, 2 * size.DOWEL_SEAT)
            carriage.place(dowel, at((x, rear - size.DOWEL_SEAT, d.dog_z + v), x="+y"))
    plunger = indexing_plunger(PLUNGER_THREAD, width, size.LOCK_PIN, size.LOCK_TRAVEL, locked)
    carriage.place(plunger, at((d.lock_dog_x + width / 2, size.STOP_Y, d.dog_z), x="-x"))


def _l_frames(d: Design, carriage: Assembly) -> None:
    row, joint, top = d.arm, end_joint(d, d.arm, d.arm.h), d.arm.h / 2

    def patch(name: str, x: float, length: float, z: float) -> Patch:
        return Patch(rectangle(x - length / 2, -row.b / 2, x + length / 2, row.b / 2), "z", z, name=name)

    arm = slot_bar(
        "Arm",
        row,
        d.extrusion,
        d.arm_length,
        cross_holes(row, "-z", joint.bolt, *((top + z, y, top) for y, z in row.outer_bores), name="joint"),
        patch("upright", top, row.h, top),
        patch("clamp", top, row.h, -top),
        patch("rear_track", d.plate_front - d.track_y[0], TRACK_WIDTH, top),
        patch("front_track", d.plate_front - d.track_y[1], TRACK_WIDTH, top),
    )
    upright = slot_bar("Upright", row, d.extrusion, d.carriage_top + TRACK_HEIGHT, joint.threads(0, "+x"))
    for x in (-d.rail_x, d.rail_x):
        middle, foot = -TRACK_HEIGHT - top, at((x, d.upright_y, -TRACK_HEIGHT), x="+z", z="+y")
        carriage.place(arm, at((x, d.plate_front, middle), x="-y"))
        carriage.place(end_cap(row), at((x, d.plate_front - d.arm_length, middle), x="+z", z="-y"))
        carriage.place(upright, foot)
        carriage.place(end_cap(row), at((x, d.upright_y, d.carriage_top), x="+y"))
        joint.fasten(carriage, foot, d.steel, core_torque(d))
    m8, faces = BOLTS["M8"], [(x, d.plate_front, z) for x, z in _upright_screws(d)]
    slot_screws(carriage, m8, faces, "-y", "+z", grip=_upright_grip(d), torque=slot_torque(d, m8))


def carriage(d: Design, locked: bool) -> Assembly:
    guide, unit, sunk = d.guide, Assembly("Carriage"), d.guide.bolt.d + 0.5
    unit.place(_plate(d), at((0, -guide.H, 0), z="-y"))
    for x in (-d.rail_x, d.rail_x):
        for z in d.cassette_z:
            unit.place(cassette(guide), at((x, 0, z - guide.length / 2), x="+z", z="-y"))
    seats, grip = [(x, d.plate_front + sunk, z) for x, z in _cassette_screws(d)], d.sizes.carriage_plate - sunk
    screw_in(
        unit,
        guide.bolt,
        seats,
        "+y",
        grip=grip,
        engagement=size.ENGAGEMENT * guide.bolt.d,
        torque=torque(d, guide.bolt),
    )
    _dogs(d, unit, locked)
    _l_frames(d, unit)
    place_yoke(d, unit)

    low, high = ((d.rail_x, -guide.H, z) for z in d.cassette_z)
    unit.dimension(low, high, "z")
    unit.dimension((-d.rail_x, d.plate_front, -TRACK_HEIGHT), (d.rail_x, d.plate_front, -TRACK_HEIGHT), "x")
    unit.section(
        "Joint of arm and upright", (d.rail_x + slots(d.arm.b)[0], d.upright_y, -TRACK_HEIGHT), "+x", d.arm.h + 40
    )
    unit.note("Fit cassettes and dogs first, since the uprights cover their screws.")
    unit.note("Set the dowels with retaining compound.")
    unit.note("Fit driver, pins and yoke through the window when the carriage is on its rails.")
    return unit
