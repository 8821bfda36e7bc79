"""The mast: two columns with their rails, the top tie, and the back plates with cylinder and valves."""

from __future__ import annotations

import numpy as np

from assemblies.assembly import Assembly
from assemblies.pallet_elevator.base import SIDES, end_joint, tie
from assemblies.screwing import screw_in
from assemblies.slot_joints import angle_joint, slot_grip, slot_screws, t_bolts
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import GRID
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.tightening import slot_torque, t_bolt_torque, torque
from parts import air_valves, fasteners, rodless
from parts.blanks import Plate
from parts.body import Feature
from parts.features import Pocket, clearance, tapped
from parts.outline import centred
from parts.part import BLUE, Made, made
from parts.roller_guides import rail, rail_holes
from parts.slot_profiles import end_cap, slot_bar
from parts.space import Frame, at

VALVE_HEIGHT = 1200.0  # the valves go on the middle plate that is nearest to it
VALVE_X, UNIT_X = 28.0, -22.0


def _rows(d: Design) -> list[float]:
    reach = size.BACK_PLATE_ROWS / 2
    return np.linspace(-reach, reach, d.sizes.back_plate_bolts // 2).tolist()


def _back_plate(d: Design, title: str, *features: Feature) -> Made:
    bolts = [(side * d.rail_x, y, size.BACK_PLATE) for side in (-1, 1) for y in _rows(d)]
    blank = Plate(centred(d.sizes.rail_spacing + GRID, size.BACK_PLATE_HEIGHT, radius=8), size.BACK_PLATE)
    return made(title, d.steel, blank, clearance("-z", BOLTS["M8"], *bolts), *features, finish=BLUE)


def _valve_plate(d: Design, mast: Assembly, plate: Frame) -> Made:
    """Puts the valves on the plate's outer face, and gives the plate."""
    m5, threads = BOLTS[size.VALVE_SCREW], []
    for part, x, holes, grip in (
        (air_valves.solenoid_valve(d.valve), VALVE_X, air_valves.VALVE_HOLES, air_valves.VALVE_GRIP),
        (air_valves.service_unit(d.valve), UNIT_X, air_valves.UNIT_HOLES, air_valves.UNIT_GRIP),
    ):
        mast.place(part, plate @ at((x, 0, size.BACK_PLATE)))
        seats = [plate((x + u, v, size.BACK_PLATE + grip)) for u, v in holes]
        screw_in(mast, m5, seats, "-y", grip=grip, engagement=6, torque=torque(d, m5))
        threads += [(x + u, v, size.BACK_PLATE) for u, v in holes]
    return _back_plate(d, "Valve plate", tapped("-z", m5, *threads))


def _back_plates(d: Design, mast: Assembly) -> None:
    cylinder, (lowest, *middles, highest) = d.cylinder, d.back_plate_z
    across, y = cylinder.width / 2 - cylinder.inset, cylinder.inset + size.BACK_PLATE_LAP - size.BACK_PLATE_HEIGHT / 2
    mounts = clearance("-z", cylinder.mounting_bolt, *((x, y, size.BACK_PLATE) for x in (-across, across)))
    window = Pocket(
        centred(d.sizes.rail_spacing - 2 * GRID, size.BACK_PLATE_HEIGHT - 2 * GRID, 20), "-z", size.BACK_PLATE
    )
    valves = min(middles, key=lambda z: abs(z - VALVE_HEIGHT))
    for z in d.back_plate_z:
        place = at((0, d.column.h + d.spacer, z), x="+x" if z == highest else "-x", z="+y")
        if z in (lowest, highest):
            mast.place(_back_plate(d, "Cylinder plate", mounts), place)
        else:
            mast.place(_valve_plate(d, mast, place) if z == valves else _back_plate(d, "Back plate", window), place)
        faces = [(side * d.rail_x, d.column.h, z + row) for side in (-1, 1) for row in _rows(d)]
        t_bolts(mast, faces, "-y", "+z", grip=d.spacer + size.BACK_PLATE, torque=t_bolt_torque(d))
        if d.spacer:
            holes = clearance("-z", BOLTS["M8"], *((0, row, d.spacer) for row in _rows(d)))
            spacer = made(
                "Spacer", d.aluminium, Plate(centred(GRID, size.BACK_PLATE_HEIGHT), d.spacer), holes, process="milled"
            )
            for side in (-1, 1):
                mast.place(spacer, at((side * d.rail_x, d.column.h, z), z="+y"))


def _cylinder(d: Design, mast: Assembly, pose: float) -> None:
    row, bolt = d.cylinder, d.cylinder.mounting_bolt
    seat = at((0, d.slider_y + row.H, d.cylinder_z[0]), x="+z", z="-y")
    mast.place(rodless.rodless_cylinder(row, d.cylinder_stroke, size.ADJUSTMENT + pose * d.duty.stroke), seat)
    holes, behind = rodless.mounting_holes(row, d.cylinder_stroke), d.packing + size.BACK_PLATE
    screw_in(
        mast,
        bolt,
        [seat((x, y, rodless.MOUNTING_GRIP)) for x, y in holes],
        "+y",
        grip=rodless.MOUNTING_GRIP + behind,
        engagement=bolt.washer_h + bolt.m + 2 * bolt.P,
        torque=torque(d, bolt),
    )
    for x, y in holes:
        mast.place(fasteners.washer(bolt), at(seat((x, y, -behind)), x="+y"))
        mast.place(fasteners.nut(bolt), at(seat((x, y, -behind - bolt.washer_h)), x="+y"))
    if d.packing:
        through = clearance("-z", bolt, *((y, 0, d.packing) for _, y in holes[:2]))
        blank = Plate(centred(row.width, 3 * row.inset), d.packing)
        packing = made("Packing", d.aluminium, blank, through, process="milled")
        for x, _ in holes[::2]:
            mast.place(packing, at(seat((x, 0, 0)), z="+y"))


def mast(d: Design, pose: float) -> Assembly:
    guide, row, unit = d.guide, d.column, Assembly("Mast")
    column = slot_bar("Column", row, d.extrusion, d.column_length, end_joint(d, row, d.base.h).threads(0, "+x"))
    grip = slot_grip(guide.rail_bolt, guide.rail_height - guide.rail_bolt.d - 0.5)
    unit.place(tie(d), at((-d.inner_x, GRID, d.top - GRID / 2), z="+y"))
    for side, inward in SIDES:
        x = side * (d.inner_x + row.b / 2)
        unit.place(column, at((x, row.h / 2, d.base_top), x="+z", z="+y"))
        unit.place(end_cap(row), at((x, row.h / 2, d.top), x="+y"))
        unit.place(rail(guide, d.rail_length, grip), at((side * d.rail_x, 0, d.rail_z), x="+z", z="-y"))
        faces = [(side * d.rail_x, 0, d.rail_z + z) for z in rail_holes(guide, d.rail_length)]
        slot_screws(unit, guide.rail_bolt, faces, "+y", "+z", grip=grip, torque=slot_torque(d, guide.rail_bolt))
        for y in (GRID / 2, 1.5 * GRID):
            angle_joint(unit, (side * d.inner_x, y, d.top - GRID), inward, "-z", torque=t_bolt_torque(d))
    _back_plates(d, unit)
    _cylinder(d, unit, pose)

    foot = (d.rail_x, 0, d.base_top)
    unit.dimension((-d.rail_x, 0, d.rail_z), (d.rail_x, 0, d.rail_z), "x")
    unit.dimension(foot, (d.rail_x, 0, d.rail_z), "z")
    for z in d.back_plate_z:
        unit.dimension(foot, (d.rail_x, row.h + d.spacer + size.BACK_PLATE, z - size.BACK_PLATE_HEIGHT / 2), "z")
    unit.section(
        "Rail on its column", (d.rail_x, row.h / 2 - 15, d.rail_z + 5.5 * guide.rail_pitch), "+z", row.h / 2 + 30
    )
    unit.section("Cylinder's mounting", (0, row.h / 2, d.cylinder_z[0] + d.cylinder.inset), "+z", d.outer_x + 20)
    unit.note(
        "Fix the right rail straight within 0.1 mm in 1000. Tighten the left one as the carriage is run along it."
    )
    unit.note("Leave the top tie off until the carriage has been slid onto the rails.")
    unit.note("Set the cylinder parallel to the rails within 0.5 mm.")
    return unit
