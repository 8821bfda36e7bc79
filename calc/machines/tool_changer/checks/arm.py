"""The arm."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calc.checks import Check, at_most
from calc.elements import beam
from calc.formula import Term, sym
from calc.machines.tool_changer.checks.common import fits, shock, weight
from calc.machines.tool_changer.checks.gripper import CASE, corner_force, jaw_loads
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.masses import Group, mass
from calc.machines.tool_changer.statics import stroke_braking

THINNED = "Take a larger holder, or lower tool_mass, tool_length or tool_diameter"


def _torsion_constant(width: Term, t: Term) -> Term:
    return width * t**3 * (1 - 0.63 * t / width) / 3


def arm_checks(d: Design) -> Iterator[Check]:
    A, arm, jaws, loads, metal = d.assumptions, d.arm, d.jaws, jaw_loads(d).quoted(), d.materials.aluminium
    remedy = "Raise arm_thickness, or lower tool_mass, tool_length or arm_radius"
    t, t_e, R = sym("t", arm.thickness, "mm"), sym("t_e", arm.end, "mm"), sym("R", arm.radius, "mm")
    b, b_e = sym("b", 2 * jaws.half_arm - arm.hole, "mm"), sym("b_e", 2 * jaws.half_arm, "mm")
    ends = sym("m_e", d.duty.tool_mass + mass(d, Group.ARM, Group.ARM) / 3, "kg")
    pull = sym("F_y", shock(d) * (ends * sym("a_y", stroke_braking(d), "m/s²") + sym("F_0", A.release_force, "N")), "N")
    flat = sym("σ_1", 6 * (pull * R + loads.tilt) / (b * t**2), "MPa")
    edge = sym("σ_2", 6 * loads.lateral * ends / sym("m", d.duty.tool_mass, "kg") * R / (t * b * b_e), "MPa")
    yield at_most(
        "arm.stress",
        "Arm in bending and torsion",
        beam.von_mises(sym("σ", flat + edge, "MPa"), sym("τ", 3 * loads.tilt / (b * t**2), "MPa")),
        A.arm_stress,
        method="The moments at the axis on the narrowest section through a hole, with all peaks at once.",
        remedy=remedy,
    )
    c = sym("c", arm.relief, "mm")
    yield at_most(
        "arm.end",
        "Arm at its thinned end",
        sym("σ", 6 * (pull * (c - jaws.edge) + loads.tilt) / (b_e * t_e**2), "MPa"),
        A.arm_stress,
        method="Bent out of its plane, with no help from the gripper that is screwed to it.",
        remedy=THINNED,
    )
    under_jaw = sym("t_e", arm.end if arm.relief else arm.thickness, "mm")
    yield at_most(
        "arm.corner",
        "Arm under the pivoting jaw",
        sym("σ", 3 * corner_force(d, loads) / under_jaw**2, "MPa"),
        A.arm_stress,
        method="After each swing the jaw is prised the other way, against the arm. A plate under a corner load.",
        remedy=THINNED if arm.relief else remedy,
        over=CASE,
    )
    e, G = sym("e", abs(d.tool_centre - jaws.holder.groove), "mm"), sym("G_s", metal.G, "MPa")
    I_t, I_e = sym("I_t", _torsion_constant(b, t), "mm⁴"), sym("I_te", _torsion_constant(b_e, t_e), "mm⁴")
    twist = weight(d) * e / G * (sym("l", arm.half_length - arm.relief, "mm") / I_t + c / I_e)
    yield at_most(
        "arm.tilt",
        "Tilt of a tool by the arm's twist",
        sym("φ", twist * math.degrees(1), "°"),
        A.tool_tilt,
        method="Saint-Venant torsion of the level arm under the tool's weight, on the net section all along.",
        remedy=remedy,
    )
    method = "The arm is no narrower at its hub than under the grippers."
    yield fits("arm.width", "Width of the arm", 2 * jaws.half_arm, arm.width, method, "Raise arm_width")


def length_checks(d: Design) -> Iterator[Check]:
    method = "Each gripper, with the cylinder of its lock, ends short of the swing axis."
    remedy = "Raise arm_radius, or take a smaller holder"
    yield fits("arm.grippers", "Room for the grippers", d.gripper.length + 2, d.arm.radius, method, remedy)


def hub_fit(d: Design) -> Iterator[Check]:
    """What the slide's screws ask of the arm."""
    bolt = d.slide.arm_bolt
    wide = 2 * max(up for _, up in d.slide.arm_holes) + bolt.counterbore + 10
    method = "The counterbores keep a wall round them, and a floor under them."
    yield fits("arm.hub_width", "Width of the arm's hub", wide, d.arm.width, method, "Raise arm_width")
    yield fits("arm.hub_depth", "Depth of the arm's hub", bolt.d + 4, d.arm.thickness, method, "Raise arm_thickness")
