"""Checks of the arms' shape: that the mould rolls clear, the cylinder fits, and the machine hangs level."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States, at_least, at_most
from calc.formula import Array, atan, sym
from calc.machines.mould_manipulator.arm import swung
from calc.machines.mould_manipulator.design import Design
from calc.machines.mould_manipulator.jaw import SPIKE
from calc.machines.mould_manipulator.statics import Statics

SLOPES = 20.0, 60.0  # degrees, of the incline
TILT_ALLOWANCE = 0.6  # degrees, for what the estimate of the masses misses
_POSES = np.linspace(0, 1, 5)


def _gap(d: Design, x: float, depth: float) -> tuple[Array, Array]:
    """From the rolling mould to a point of the arm: sideways from its end, and up from its sweep."""
    out, down = swung(x, depth, d.grip_angles)
    return out - d.grip_widths / 2, swung(d.cross, d.arm.jaw_drop, d.grip_angles)[1] - d.sweep - down


def drop(s: Statics) -> Iterator[Check]:
    d, arm = s.d, s.d.arm
    over, remedy = States(poses=d.grip_poses), "Raise sizes.jaw_drop, or lower mould_height, mould_depth or cg_offset"
    room = _gap(d, arm.clevis, arm.cylinder_drop)[1] - arm.cylinder.barrel / 2
    yield at_least(
        "layout.cylinder_clear",
        "From the rolling mould to the cylinder",
        sym("c", room, "mm"),
        d.assumptions.clearance,
        method="The mould's corners sweep half its diagonal and cg_offset round the roll axis.",
        remedy=remedy,
        over=over,
    )
    tip, foot = (
        (arm.clevis - arm.lug_radius, arm.lug_radius),
        (arm.inner_face - arm.saddle_plate, arm.saddle_length / 2),
    )
    edge = (np.add(tip, share * np.subtract(foot, tip)) for share in (0, 0.25, 0.5, 0.75, 1))
    room = np.min([np.maximum(*_gap(d, x, arm.cylinder_drop + below)) for x, below in edge], axis=0)
    yield at_least(
        "layout.clevis_clear",
        "From the rolling mould to the clevis",
        sym("c", room, "mm"),
        d.assumptions.clearance,
        method="The lower edge of lugs and saddle lies above the sweep, or beside it.",
        remedy=remedy,
        over=over,
    )
    yield at_most(
        "layout.jaw_tilt",
        "Tilt between a jaw and its shaft",
        sym("θ", np.abs([d.shut_angle, d.angle_at(1)]), "°"),
        d.assumptions.max_jaw_tilt,
        method="The arms swing and the jaws stay flat on the mould. The joint has two degrees more.",
        remedy="Bring width_min and width_max closer, or raise sizes.jaw_drop",
        over=States(("shut", "open")),
    )
    yield at_least(
        "layout.upright",
        "Length of the upright below the cylinder",
        sym("l", d.pack.room, "mm"),
        max(d.pack.manifold_height / 2 + d.pack.tank_length + 20, arm.saddle_length / 2 + 130),
        method="The tank and the handles fit above the bearing housing.",
        remedy="Raise sizes.jaw_drop",
    )


def lean(s: Statics) -> Iterator[Check]:
    d, arm = s.d, s.d.arm
    remedy = "Raise sizes.parallel_width, bring width_min and width_max closer, or lower mould_height or mould_depth"
    to_face = sym("x", d.spindle.middle - arm.tube.h / 2, "mm")
    angle = np.radians(np.abs(d.grip_angles))
    beside = to_face.value + d.jaw.offset * np.cos(angle) - d.sweep * np.sin(np.radians(np.maximum(d.grip_angles, 0)))
    yield at_least(
        "layout.upright_clear",
        "From the rolling mould to the upright",
        sym("c", beside, "mm"),
        d.assumptions.clearance,
        method="Round a wide mould the upright leans in, towards the top of the sweep.",
        remedy=remedy,
        over=States(poses=d.grip_poses),
    )


def jaw_room(s: Statics) -> Iterator[Check]:
    d, jaw = s.d, s.d.jaw
    tilt = math.radians(max(d.angle_at(1), 0))
    back = d.spindle.middle - d.arm.tube.h / 2 + jaw.standoff * math.cos(tilt) - SPIKE
    yield at_least(
        "layout.jaw_clear",
        "From the rolling jaw to the upright",
        sym("c", back - math.hypot(jaw.length, jaw.height) / 2 * math.sin(tilt), "mm"),
        d.assumptions.clearance,
        method="At the jaw's corner, with the arms open.",
        remedy="Raise sizes.parallel_width or max_jaw_pressure",
    )


def cylinder_room(s: Statics) -> Iterator[Check]:
    d = s.d
    yield at_least(
        "layout.cylinder_fits",
        "Room for the retracted cylinder",
        sym("l", d.closed_length, "mm"),
        sym("s", d.stroke, "mm") + sym("l_0", d.arm.cylinder.dead_length, "mm"),
        method="Between the shut arms, against its stroke and dead length. What is over lengthens the barrel.",
        remedy="Raise width_min, lower width_max or sizes.cylinder_drop, or raise max_pressure for a shorter cylinder",
    )
    yield at_most(
        "layout.steepest",
        "Slope of the incline, at the most",
        sym("α", max(d.arm.slope, 0), "°"),
        SLOPES[1],
        method="Steeper arms would meet below the main pin.",
        remedy="Lower sizes.cylinder_drop",
    )


def incline(s: Statics) -> Iterator[Check]:
    arm, remedy = s.d.arm, "Raise width_min or sizes.cylinder_drop, or lower mould_mass"
    yield at_least(
        "layout.flattest",
        "Slope of the incline, at the least",
        sym("α", arm.slope, "°"),
        SLOPES[0],
        method="Under flatter arms the cylinder has no room.",
        remedy=remedy,
    )
    yield at_least(
        "layout.incline",
        "Free tube between the fork and the knee",
        sym("l", arm.free_incline, "mm"),
        40,
        method="Their welds must not meet.",
        remedy=remedy,
    )


def balance(s: Statics) -> Iterator[Check]:
    d = s.d
    driving, idle, down = s.masses.moments(np.array([d.angle_at(pose) for pose in _POSES]))
    off = abs(sym("S_d", driving / 1000, "kg·m") - sym("S_i", idle / 1000, "kg·m"))
    yield at_most(
        "layout.hook_tilt",
        "Tilt of the empty machine on the hook",
        sym("φ", atan(off / sym("S_z", down / 1000, "kg·m")) + sym("Δφ", TILT_ALLOWANCE, "°"), "°"),
        d.assumptions.max_hook_tilt,
        method="The arms turn freely on the main pin until their centre of gravity is below it. The actuator rides on "
        "one and the power unit on the other; weights on the lighter arm make up the difference.",
        remedy="Change sizes.trim_plate, raise width_min, or lower cg_offset or assumptions.closing_speed",
        over=States(poses=_POSES),
    )
