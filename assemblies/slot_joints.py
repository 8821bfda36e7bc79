"""Joints on T-slot profiles. `into` points into the profile, and `along` runs with the slot."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from assemblies.assembly import Assembly
from assemblies.screwing import reach, screw_in
from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.materials import Material
from calc.catalogues.slot_profiles import BRACKET_WALL, BRACKET_WIDTH, LIP, SlotProfile, t_bolt_length
from parts import slot_profiles
from parts.blanks import Plate
from parts.features import Holes, blind_depth, clearance, tapped
from parts.outline import centred
from parts.part import ZINC, made
from parts.space import Direction, Frame, Vector, at, opposite, step, unit


def t_bolts(
    assembly: Assembly,
    faces: Iterable[Vector],
    into: Direction,
    along: Direction | Vector,
    *,
    grip: float,
    torque: float,
    tags: Sequence[str] = (),
) -> None:
    """T-bolts at these points of a profile's face, and flange nuts on the parts of the thickness `grip`."""
    bolt, nut, out = slot_profiles.t_bolt(t_bolt_length(grip)), slot_profiles.flange_nut(), opposite(into)
    for face in faces:
        assembly.place(bolt, at(step(face, into, LIP), x=out, z=along), tags=tags)
        assembly.place(nut, at(step(face, out, grip), x=out, z=along), torque=torque, tags=tags)


def slot_grip(bolt: Bolt, most: float) -> float:
    """The thickest grip, up to `most`, with which a standard screw ends near the bottom of a slot nut."""
    depth = LIP + slot_profiles.SLOT_NUT_DEPTH
    return max(length for length in (bolt.length(n) for n in range(10, 100)) if length - depth <= most) - depth


def slot_screws(
    assembly: Assembly,
    bolt: Bolt,
    faces: Iterable[Vector],
    into: Direction,
    along: Direction,
    *,
    grip: float,
    torque: float,
) -> None:
    """Socket head screws into slot nuts, through a grip that `slot_grip` gave."""
    faces, nut, out = list(faces), slot_profiles.slot_nut(bolt), opposite(into)
    seats = [step(face, out, grip) for face in faces]
    screw_in(assembly, bolt, seats, into, grip=grip, engagement=LIP + slot_profiles.SLOT_NUT_DEPTH, torque=torque)
    for face in faces:
        start = step(step(face, into, LIP), along, -slot_profiles.SLOT_NUT_LENGTH / 2)
        assembly.place(nut, at(start, x=out, z=along))


def angle_joint(
    assembly: Assembly,
    corner: Vector,
    first: Direction,
    second: Direction,
    *,
    torque: float,
    crossing: float | None = None,
    tags: Sequence[str] = (),
) -> None:
    """An angle bracket whose legs run along two slots from the corner. With `crossing`, the second leg lies across its
    slot instead, which is that far from the corner.
    """
    hole, edge = slot_profiles.BRACKET_HOLE[0], np.cross(unit(first), unit(second))
    assembly.place(
        slot_profiles.angle_bracket(), at(step(corner, edge, -BRACKET_WIDTH / 2), x=first, z=edge), tags=tags
    )
    for leg, other, distance, along in (
        (first, second, hole, unit(first)),
        (second, first, crossing or hole, edge if crossing else unit(second)),
    ):
        face = step(corner, leg, distance)
        t_bolts(assembly, [face], opposite(other), along, grip=BRACKET_WALL, torque=torque, tags=tags)


class EndJoint:
    """A profile's end, butted on a face of another. M12 screws run from a clamp plate, through the other profile of
    the thickness `through`, into the tapped bores.
    """

    def __init__(self, profile: SlotProfile, through: float, plate: float, engagement: float) -> None:
        self.profile, self.through, self.plate, self.engagement = profile, through, plate, engagement
        self.bolt = BOLTS["M12"]

    def threads(self, x: float, into: Direction) -> Holes:
        """For the end of the bar at x."""
        depth = blind_depth(self.bolt, reach(self.bolt, self.through + self.plate, self.engagement))
        return tapped(into, self.bolt, *((x, y, z) for y, z in self.profile.outer_bores), depth=depth)

    def fasten(self, assembly: Assembly, end: Frame, steel: Material, torque: float) -> None:
        """`end` is at the middle of the end face, with x into the profile and z along its height."""
        row, grip = self.profile, self.through + self.plate
        holes = clearance("-z", self.bolt, *((z, y, self.plate) for y, z in row.outer_bores))
        blank = Plate(centred(row.h, row.b, radius=3), self.plate)
        plate = made(f"Clamp plate {row.b:g}×{row.h:g}", steel, blank, holes, finish=ZINC)
        assembly.place(plate, end @ at((-grip, 0, 0), x="+z", z="+x"))
        seats = [end((-grip, y, z)) for y, z in row.outer_bores]
        screw_in(assembly, self.bolt, seats, end.direction("+x"), grip=grip, engagement=self.engagement, torque=torque)
