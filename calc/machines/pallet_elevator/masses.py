"""What the carriage and the frame weigh, and where. Holes and tapers are left in, so that the model is no heavier."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from calc.catalogues.belt_sections import DRIVE_ALONG, DRIVE_OUT, TRACK_HEIGHT
from calc.catalogues.slot_profiles import GRID
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.geometry import dimensions as size

T_BOLT = 0.04  # kg, with its nut
SCREW = 0.022  # kg, a small screw with its slot nut
CORE_SCREW_PER_MM = 0.0008  # kg
BRACKET, BELT_BRACKET, PLUNGER, VALVES = 0.06, 0.08, 0.35, 1.4  # kg
LOOSE_FITTINGS = 1.5  # kg of end caps, pads, keys, dowels and cylinder screws


class Lump(NamedTuple):
    """kg, at x and y; numbers or arrays. `xy` is Σ m x y about there, by which a mass in a corner loads one arm."""

    mass: Any
    x: Any
    y: Any
    xy: Any = 0


def together(lumps: Iterable[Lump]) -> Lump:
    lumps = list(lumps)
    mass = sum(lump.mass for lump in lumps)
    x, y = sum(lump.mass * lump.x for lump in lumps) / mass, sum(lump.mass * lump.y for lump in lumps) / mass
    return Lump(mass, x, y, sum(lump.xy + lump.mass * (lump.x - x) * (lump.y - y) for lump in lumps))


def _end_joint(d: Design, b: float, h: float, through: float) -> float:
    screws = 2 * b / GRID
    return d.steel.mass(b * h * d.stock.clamp) + screws * CORE_SCREW_PER_MM * (through + 60)


def belt_section(d: Design) -> Lump:
    """With its brackets. The gear motor hangs at one end of the front track."""
    belt, drive = d.belt.total_mass(d.duty.pallet_width, d.belt_length), d.belt.drive_mass
    return together(
        (
            Lump(belt - drive + 4 * (BELT_BRACKET + 2 * T_BOLT), 0, d.belt_y),
            Lump(drive, DRIVE_ALONG - d.belt_length / 2, d.belt_y - d.belt_width / 2 - DRIVE_OUT),
        )
    )


def on_arms(d: Design) -> Lump:
    """The belt section and the arms themselves."""
    return together((belt_section(d), Lump(2 * d.arm.mass(d.arm_length + 10), 0, d.plate_front - d.arm_length / 2)))


def carriage(d: Design) -> Lump:
    """All that moves, but for the pallet and the cylinder's piston."""
    (width, height), t = d.driver_size, d.sizes.carriage_plate
    ears = (d.ear_x(d.stop_x) + d.ear_x(d.lock_dog_x) - 2 * d.plate_x) * (size.DOG_EAR + 40)
    plate = (2 * d.plate_x * (d.carriage_top - d.plate_bottom) + ears - width * height) * t
    nose = size.STOP_Y + d.pad_diameter / 2
    dog = d.hard_steel.mass(d.pad_diameter * (size.DOG_ROOT * d.guide.H + size.DOG_LAND * nose))
    uprights = 2 * (d.arm.mass(d.carriage_top + TRACK_HEIGHT + 10) + _end_joint(d, d.arm.b, d.arm.h, d.arm.h))
    screws = SCREW * (2 * size.UPRIGHT_SCREWS * d.arm.b / GRID + 30) + 16 * 2.2e-5 * d.guide.bolt.d**3
    drive = d.steel.mass(size.YOKE_WIDTH * d.yoke_height * size.YOKE) + d.aluminium.mass(width * height * d.driver)
    return together(
        (
            on_arms(d),
            Lump(uprights, 0, d.upright_y),
            Lump(d.aluminium.mass(plate) + screws + drive, 0, d.plate_front),
            Lump(4 * d.guide.mass, 0, d.guide_y),
            Lump(dog, d.stop_x, 0),
            Lump(dog + PLUNGER, d.lock_dog_x, 0),
        )
    )


def moving(d: Design) -> Lump:
    """Without the pallet."""
    return together((carriage(d), Lump(d.cylinder.moving, 0, d.slider_y)))


def _back_plate(d: Design) -> float:
    plate = d.steel.mass(2 * d.back_plate_x * size.BACK_PLATE_HEIGHT * d.stock.back)
    spacers = d.aluminium.mass(2 * (d.back_plate_x - d.inner_x) * size.BACK_PLATE_HEIGHT * d.spacer)
    return plate + spacers


def barrel(d: Design) -> float:
    """The cylinder without its piston, with its packings and its two plates."""
    packings = d.aluminium.mass(2 * d.packing * d.cylinder.width * 4 * d.cylinder.inset)
    return d.cylinder.total_mass(d.cylinder_stroke) - d.cylinder.moving + packings + 2 * _back_plate(d)


def frame(d: Design) -> Lump:
    """All that stands still."""
    plates, sizes = len(d.back_plate_z), d.sizes
    back = (plates - 2) * _back_plate(d) + plates * sizes.back_plate_bolts * 1.5 * T_BOLT
    stop = size.STOP_WIDTH * (d.stop_height * d.stock.stop_back + d.shelf_width * d.shelf)
    stop += 1.4 * d.stock.rib * d.shelf_width * d.stop_height
    lock = size.STOP_WIDTH * d.stock.lock * (d.lock_rows[-1] + size.BOLT_MARGIN + size.LOCK_RIM)
    ends = d.steel.mass(stop + lock) + d.absorber.mass + (sizes.stop_bolts + sizes.lock_bolts) * T_BOLT
    rail = d.rail_length * (d.guide.rail_mass_per_mm + 1.4 * SCREW / d.guide.rail_pitch)
    column = d.column.mass(d.column_length) + _end_joint(d, d.column.b, d.column.h, d.base.h)
    tie = d.tie.mass(2 * d.inner_x) + 4 * (BRACKET + 2 * T_BOLT)
    mast = 2 * (column + rail + ends + tie) + back + barrel(d) + VALVES + LOOSE_FITTINGS

    corner = _end_joint(d, d.base.b, d.base.h, d.base.b) + BRACKET + 8 * T_BOLT + d.foot.mass
    corner += d.steel.mass(d.stock.flat.A * (d.base_z + 2 * GRID + size.ANCHOR_OUT + size.TOE))
    corner += d.steel.mass(GRID * size.FOOT_PLATE_LENGTH * d.stock.foot) + 1e-4 * d.anchor.bolt.d**3
    base = 2 * d.base.mass(d.base_y[1] - d.base_y[0] + d.cross_length) + 4 * corner
    return together((Lump(mast, 0, d.column.h / 2), Lump(base, 0, sum(d.base_y) / 2)))
