"""What the machine weighs, and where: estimated from the same dimensions as the model, which must not weigh more."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from calc.catalogues.materials import STEEL
from calc.formula import Array
from calc.machines.mould_manipulator.design import Design
from calc.machines.mould_manipulator.geometry.arm import DIAPHRAGM_RIM, HANDLE_REACH, swung


class Lump(NamedTuple):
    """kg, at a point of an arm."""

    mass: float
    x: float = 0
    depth: float = 0


def together(*lumps: Lump) -> Lump:
    mass = sum(lump.mass for lump in lumps)
    return Lump(mass, sum(l.mass * l.x for l in lumps) / mass, sum(l.mass * l.depth for l in lumps) / mass)


@dataclass(frozen=True)
class Masses:
    """Each arm with all that it carries, and the head. `trimmed` names the arm that the weights go on."""

    driving: Lump
    idle: Lump
    head: float
    jaw_unit: float
    trimmed: str

    @property
    def total(self) -> float:
        return self.driving.mass + self.idle.mass + self.head

    def moments(self, angle: Array) -> tuple[Array, Array, Array]:
        """kg·mm about the main pin: of the driving arm outwards, of the idle arm outwards, and of both downwards."""
        (out, down), (other_out, other_down) = (swung(arm.x, arm.depth, angle) for arm in (self.driving, self.idle))
        one, other = self.driving.mass, self.idle.mass
        return one * out, other * other_out, one * down + other * other_down


def _along_incline(d: Design, mass: float, station: float) -> Lump:
    return Lump(mass, d.arm.reach * station / d.arm.incline, d.arm.knee * station / d.arm.incline)


def _common(d: Design) -> Lump:
    """What both arms have."""
    a, s, tube = d.arm, d.spindle, d.arm.tube
    fork = 2 * a.fork_plate * (a.fork_length * (a.fork_radius + a.flat / 2) + math.pi / 2 * a.fork_radius**2)
    rim = 2 * DIAPHRAGM_RIM
    diaphragm = a.diaphragm * (tube.h / math.cos(math.radians(a.mitre)) + rim) * (tube.b + rim)
    lugs = a.clevis_plate * ((a.lug_foot + 2 * a.lug_radius) * a.lug_height + math.pi * a.lug_radius**2)
    clevis = lugs + a.saddle_plate * a.saddle_length * a.saddle_width + 2 * a.cylinder.pin**3
    handles = math.pi / 2 * a.handle_bar.h**2 * (a.handle_length + 2 * HANDLE_REACH)
    return together(
        _along_incline(d, STEEL * (fork + a.end_cap * tube.h * tube.b), (a.fork_length - a.fork_radius) / 2),
        _along_incline(d, STEEL * tube.A * a.incline_length, a.setback + a.incline_length / 2),
        Lump(STEEL * diaphragm, a.reach, a.knee),
        Lump(STEEL * tube.A * a.upright_length, a.reach, a.knee + a.upright_length / 2),
        Lump(STEEL * clevis, a.inner_face - a.saddle_plate, a.cylinder_drop),
        Lump(STEEL * handles, a.reach, a.handle_depth),
        Lump(s.housing_mass + s.shaft_mass, a.reach - 15, a.jaw_drop),
        Lump(d.jaw.joint_mass, d.cross + d.jaw.throat, a.jaw_drop),
        Lump(d.jaw.mass, d.cross - d.jaw.standoff, a.jaw_drop),
    )


def masses(d: Design) -> Masses:
    a, s, pack = d.arm, d.spindle, d.pack
    common, outer_face = _common(d), a.reach + a.tube.h / 2
    cylinder = a.cylinder.mass(d.closed_length)
    cap_share = 0.5 + 0.25 * d.stroke / (d.closed_length + d.stroke)  # the barrel stays with the driving arm
    off, level = d.shelf
    shelf = STEEL * d.shelf_plate * (off + 40) * 140
    driving = together(
        common,
        _along_incline(d, 2 * STEEL * a.packer * a.lap * a.flat, a.setback + a.lap / 2),
        Lump(s.rear_cover_mass(True) + s.spline_mass, d.cross + s.actuator_face, a.jaw_drop),
        Lump(s.actuator.mass, d.cross + s.actuator_face + 0.47 * s.actuator.length, a.jaw_drop),
        Lump(d.accumulator.mass + shelf, outer_face + off, level - d.accumulator.length / 2),
        Lump(cap_share * cylinder, a.clevis, a.cylinder_drop),
    )
    idle = together(
        common,
        Lump(s.rear_cover_mass(False), d.cross + s.housing_end, a.jaw_drop),
        Lump(STEEL * pack.mount * pack.foot[0] * pack.foot[1], outer_face, a.cylinder_drop),
        Lump(pack.mass, outer_face + pack.mount + pack.centre, a.cylinder_drop),
        Lump((1 - cap_share) * cylinder, a.clevis, a.cylinder_drop),
    )
    trim = _along_incline(d, 2 * STEEL * a.trim_plate * a.trim_length * a.flat, a.trim_station)
    trimmed = "driving" if driving.mass * driving.x < idle.mass * idle.x else "idle"
    driving, idle = (together(driving, trim), idle) if trimmed == "driving" else (driving, together(idle, trim))

    top = a.eye_hole / 2 + a.eye_cheek
    eye = (a.eye_base + top) * a.eye_height + math.pi / 2 * (a.eye_base**2 + top**2 - a.eye_hole**2 / 2 - a.hub**2 / 2)
    round_pin = math.pi / 4 * (a.hub**2 * (a.tube.b + 2 * a.washer + a.pin / 2) + 2 * a.pin**3)
    margin = d.assumptions.mass_margin
    driving, idle = (arm._replace(mass=margin * arm.mass) for arm in (driving, idle))
    head = margin * STEEL * (eye * a.eye_plate + round_pin)
    return Masses(driving, idle, head, margin * (d.jaw.mass + d.jaw.joint_mass), trimmed)
