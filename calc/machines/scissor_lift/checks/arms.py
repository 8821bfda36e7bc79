"""The four tapered arms: their buckling, and how the tubes and the side force bend them at the bush at G."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import Subject
from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam
from calc.formula import PI, Array, Term, Value, sqrt, sym
from calc.machines.scissor_lift.checks.common import has_room, member
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import leg
from calc.machines.scissor_lift.joints.limits import limits
from calc.machines.scissor_lift.loads.statics import Forces

ARMS = ("Inner arm", "Outer arm")


def section_stress(
    N: Value, M: Value, M_lateral: Value, depth: Value, thickness: Value, hole: Value, backed: bool = False
) -> Term:
    """At the corner of a flat with a hole on its axis, where tension and both bendings add.

    Where the hole is `backed` by a tube, that takes the lateral moment before it reaches the hole.
    """
    h, t, d = sym("h", depth, "mm"), sym("t", thickness, "mm"), sym("d_h", hole, "mm")
    A, W = sym("A", (h - d) * t, "mm²"), sym("W", t * (h**3 - d**3) / (6 * h), "mm³")
    lateral = sym(
        "σ_l", abs(sym("M_l", M_lateral, "N·mm")) / sym("W_l", (h if backed else h - d) * t**2 / 6, "mm³"), "MPa"
    )
    return sym("σ", beam.axial_stress(N, A) + beam.bending_stress(M, W) + lateral, "MPa")


def mean_depth(d: Design) -> float:
    """Of an arm that is as stiff as the tapered one, when bent across from the centre pivot."""
    return (3 * d.sizes.arm_depth + 2 * d.end_radius) / 4


def side_moment(d: Design, f: Forces) -> Array:
    """Each arm of a pair takes half the side force, over half its length."""
    return np.abs(f.across) / 2 * d.half


def bowing(d: Design, tube: Section, y_arm: float, moment: Array, depth: float) -> Array:
    """The moment that bends an arm across because its tube, under the cylinders, turns at its end.

    `moment` is the mean one along the tube. The arm's far end is taken as fixed.
    """
    tube_turn = y_arm / tube.I
    return moment * tube_turn / (tube_turn + d.half / (4 * depth * d.sizes.arm_thickness**3 / 12))


def centre_tube_moment(d: Design, f: Forces) -> Array:
    """The cylinder pushes inboard of the inner arm, and the outer arm pulls outboard of it."""
    return f.delivered * (d.y_inner - d.y_cylinder) + f.centre_force * (d.y_outer - d.y_inner)


def roller_tube_moment(d: Design, f: Forces) -> Array:
    return f.delivered * (d.y_outer - d.y_cylinder) + np.abs(f.reactions.B) * (d.y_base - d.y_outer)


def _mean_moment(d: Design, f: Forces, maximum: Array, y_arm: float) -> Array:
    """The cylinder's share falls to nothing between the cylinder and the arm.

    A surplus on one side bends the tube into an S, which turns its end less than half as far.
    """
    needed = np.abs(f.reactions.cylinder)
    uneven = (f.delivered - needed) * (d.y_outer - d.y_cylinder)
    return maximum - needed * (y_arm - d.y_cylinder) ** 2 / (2 * y_arm) - uneven / 2


def inner_bowing(d: Design, f: Forces) -> Array:
    return bowing(d, d.centre_tube, d.y_inner, _mean_moment(d, f, centre_tube_moment(d, f), d.y_inner), mean_depth(d))


def outer_bowing(d: Design, f: Forces) -> Array:
    moment = _mean_moment(d, f, roller_tube_moment(d, f), d.y_outer)
    return bowing(d, d.roller_tube, d.y_outer, moment, d.heel_radius + d.sizes.arm_depth / 2)


def bush_moments(d: Design, f: Forces) -> tuple[Term, Term]:
    """On a bush at G, which makes the outer arm turn with the axle: from the axle's slope, and from the side force.

    A free arm would differ from the axle by an angle. The moment that closes it is that angle over the compliances in
    series; slopes and compliances are here times E. The axle is a cantilever from a third of the way down its seat, and
    the bush an elastic bed of the modulus E / d. Against the axle's slope both halves of the arm are fixed at their far
    ends, 4 EI / l each. Under the side force those ends slide, EI / l each, and a rigid bush would take F_y·l / 4.
    """
    axle, l, F = d.centre_axle, sym("l", d.half, "mm"), sym("F", f.centre_force, "N")
    a, s = sym("a", axle.overhang, "mm"), sym("s", axle.boss.length / 3, "mm")
    I_p, I = sym("I_p", PI * sym("d", axle.pin.d, "mm") ** 4 / 64, "mm⁴"), weak_inertia(d)
    M_T = sym("M_T", _mean_moment(d, f, centre_tube_moment(d, f), d.y_inner), "N·mm")
    tube = M_T * sym("y", d.y_inner, "mm") / sym("I_T", d.centre_tube.I, "mm⁴")
    slope = sym("Eθ", tube + F * a * (a / 2 + s) / I_p, "MPa")
    c = sym("Ec", (a + s) / I_p + 12 / sym("b", d.centre_boss.bush_length, "mm") ** 3, "1/mm³")
    swayed = abs(sym("F_y", f.across, "N")) * l / 4 / (1 + 2 * I * c / l)
    return sym("M_b", slope / (l / (8 * I) + c), "N·mm"), sym("M_s", swayed, "N·mm")


def centre_thrust(d: Design, f: Forces) -> Array:
    """On one ring at G: the whole side force, and the outer arm that the bowing roller tube turns inwards."""
    return np.abs(f.across) + 1.5 * outer_bowing(d, f) / d.half


def weak_inertia(d: Design) -> Term:
    return sym("I", sym("h_m", mean_depth(d), "mm") * sym("t", d.sizes.arm_thickness, "mm") ** 3 / 12, "mm⁴")


def stability(d: Design, f: Forces) -> Iterator[Check]:
    a, t = d.assumptions, sym("t", d.sizes.arm_thickness, "mm")
    E, L = sym("E", d.steel.E, "MPa"), sym("L_k", d.sizes.arm_length, "mm")
    h = sym("h_e", d.sizes.arm_depth / 2 + d.end_radius, "mm")
    I, I_t = sym("I", h * t**3 / 12, "mm⁴"), sym("I_t", (h - 0.63 * t) * t**3 / 3, "mm⁴")
    squeeze = np.maximum(np.maximum(-f.inner_arm.N, -f.outer_arm.N).max(axis=0), 0)
    squeeze = squeeze + np.abs(f.inboard(f.loading.brace))
    N, both = sym("N", squeeze, "N"), member(f.case, ARMS, "arm_thickness")
    method = "Euler. Half an arm is free to sway, so the buckling length is the whole arm's; the section is the mean."
    critical, safety = beam.buckling_load(E, I, L), a.buckling_safety
    yield from both.buckling("arms.buckling", "Arms, buckling sideways", N, critical, safety, method)
    M = sym("M", np.maximum(np.abs(f.inner_arm.M), np.abs(f.outer_arm.M)).max(axis=0), "N·mm")
    critical = sym("M_k", PI / L * sqrt(E * I * sym("G", d.steel.G, "MPa") * I_t), "N·mm")
    method = "Prandtl's moment for a flat of the mean depth, bent evenly over the arm's whole length."
    yield from both.buckling("arms.tilting", "Arms, lateral-torsional buckling", M, critical, safety, method)
    holes = (
        (2 * d.heel_radius, d.lower_axle.boss),
        (2 * d.end_radius, d.pivot_boss),
        (d.sizes.arm_depth, d.centre_axle.boss),
    )
    inner, outer = np.abs(f.inner_arm.N).max(axis=0), np.abs(f.outer_arm.N).max(axis=0)
    pairs = zip((outer, np.abs(f.pivot), np.maximum(inner, outer)), holes, strict=True)
    force, net = max(
        ((N, (h - boss.outer) * t.value) for N, (h, boss) in pairs), key=lambda pair: pair[0].max() / max(pair[1], 1)
    )
    sigma, limit = beam.axial_stress(force + np.abs(f.loading.brace), net), limits(d, t.value).tension
    yield from both.stress("arms.tension", "Arms in tension", sigma, limit, "On the net section.")
    method = "The centre tube, the boss and their welds must land on the arm, which must not be deeper at its ends."
    both = Subject(f.case, ARMS, "Take a larger sizes.arm_depth")
    yield from has_room(both, "arms.depth", "Depth of the arms at G", d.sizes.arm_depth, minimum_depth(d), method)


def minimum_depth(d: Design) -> float:
    s = d.sizes
    seat = max(d.centre_tube.h + 2 * leg(s.centre_tube_weld), d.centre_boss.outer + 2 * leg(s.boss_weld))
    return max(seat + 4, d.heel_radius + d.end_radius + 10)
