"""The actuator unit: the cylinder between its base and the quick-change guide. Its origin is the base's rear face."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.gripper import mount_parts
from assemblies.gripper.block import SIDES
from assemblies.gripper.fastening import fasten
from calc.catalogues.fasteners import BOLTS
from calc.machines.gripper.design import Design
from calc.machines.gripper.kit import spring_screw
from calc.machines.gripper.screws import tightening
from parts.pneumatic_cylinders import air_cylinder
from parts.space import Frame, at


def _guide(unit: Assembly, d: Design, side: Frame) -> None:
    """One rail and one latch. `side` has its origin under the middle of the mounting plate."""
    k, latch = d.dock, d.dock.latch
    unit.place(mount_parts.rail(d), side @ at((0, k.rail_face, k.thickness)))
    top = k.thickness + k.rail_screw.through
    fasten(unit, d, k.rail_screw, [(p.real, p.imag, top) for p in k.rail_screws], "-z", side)
    unit.place(mount_parts.latch_wedge(d), side @ at((latch.x, latch.y + latch.width / 2, 0), z="-y"))
    unit.place(mount_parts.leaf_spring(d), side @ at((latch.x, 0, 0), x="+y", z="+x"))
    seats = [(latch.middle, y, -d.sizes.spring_thickness) for y in (*latch.clamp_screws, latch.y)]
    fasten(unit, d, spring_screw(d), seats, "+z", side, washer=True)


def actuator_unit(d: Design, extension: float) -> Assembly:
    unit, cylinder, k, stroke = Assembly("Actuator unit"), d.cylinder, d.dock, d.sizes.stroke
    front = k.thickness + cylinder.length(stroke)
    face = front + k.thickness
    unit.place(mount_parts.cylinder_base(d), at(x="+z"))
    unit.place(air_cylinder(cylinder, stroke, extension), at((0, 0, front), x="+z", z="-y"))
    unit.place(mount_parts.mounting_plate(d), at((0, 0, front)))
    fasten(unit, d, k.cylinder_screw, [(*p, 0) for p in cylinder.mounting_holes], "+z", joint="aluminium")
    fasten(unit, d, k.cylinder_screw, [(*p, face) for p in cylinder.mounting_holes], "-z", joint="aluminium")
    stud = front + cylinder.WH + extension - mount_parts.t_stud(d)
    _, torque = tightening(d, BOLTS[cylinder.rod_thread.name], "stud")
    unit.place(mount_parts.t_piece(d), at((0, 0, stud), x="+z"), torque=torque)
    for side in SIDES:
        _guide(unit, d, at((0, 0, front)) @ side)

    unit.dimension((0, -k.rail_face, face), (0, k.rail_face, face), "y")
    unit.dimension((k.half_length, 0, 0), (k.half_length, 0, face), "z")
    unit.section("Rails and T-piece", (0, 0, face), "+x", max(k.half_width, d.frame.rest + stroke + 20) + 5)
    unit.section("Latch", (k.latch.middle, 0, front), "+x", k.half_width + 5)
    unit.note("Screw the mounting plate to the cylinder before the rails go on: they cover its screws.")
    unit.note("Set the rails against a block with a 0.05 shim, and centre them on the T-piece.")
    unit.note("Secure the T-piece and the screws of the leaf springs with medium-strength thread locker.")
    return unit
