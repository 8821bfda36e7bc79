"""The four arms: flat plates that taper from the centre pivot to their ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.cases import Subject
from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam
from calc.formula import PI, Array, Term, Value, sqrt, sym
from calc.machines.scissor_lift.checks.common import has_room, member
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import leg
from calc.machines.scissor_lift.geometry.linkage import Internal
from calc.machines.scissor_lift.joints.limits import limits
from calc.machines.scissor_lift.loads import Forces

KEYS, ARMS = ("arm_depth", "arm_thickness"), ("Inner arm", "Outer arm")
SECTION = (
    "Normal force, bending in the arm's plane and bending across it, added at a corner. A boss's whole diameter d_h is "
    "taken out of the section. M_l comes from the side force and from the bowing of the cylinders' tubes."
)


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
    I_p, I = sym("I_p", PI * sym("d", axle.pin.d, "mm") ** 4 / 64, "mm⁴"), _weak_inertia(d)
    M_T = sym("M_T", _mean_moment(d, f, centre_tube_moment(d, f), d.y_inner), "N·mm")
    tube = M_T * sym("y", d.y_inner, "mm") / sym("I_T", d.centre_tube.I, "mm⁴")
    slope = sym("Eθ", tube + F * a * (a / 2 + s) / I_p, "MPa")
    c = sym("Ec", (a + s) / I_p + 12 / sym("b", d.centre_boss.bush_length, "mm") ** 3, "1/mm³")
    swayed = abs(sym("F_y", f.across, "N")) * l / 4 / (1 + 2 * I * c / l)
    return sym("M_b", slope / (l / (8 * I) + c), "N·mm"), sym("M_s", swayed, "N·mm")


def centre_thrust(d: Design, f: Forces) -> Array:
    """On one ring at G: the whole side force, and the outer arm that the bowing roller tube turns inwards."""
    return np.abs(f.across) + 1.5 * outer_bowing(d, f) / d.half


class ArmStations(NamedTuple):
    """An arm's forces and section at each station. `lateral` is the bending across its plane."""

    forces: Internal
    lateral: Array
    depth: Array
    hole: Array
    backed: NDArray[np.bool_]

    def at(self, i: int, d: Design) -> Term:
        N, _, M = (values[i] for values in self.forces)
        return section_stress(
            N, M, self.lateral[i], self.depth[i], d.sizes.arm_thickness, self.hole[i], bool(self.backed[i])
        )

    def worst(self, among: list[int], d: Design) -> int:
        h, hole = self.depth[among, None, None], self.hole[among, None, None]
        N, M = self.forces.N[among], self.forces.M[among]
        lateral = self.lateral[among] * (1 - self.backed[among, None, None] * hole / h)
        sigma = section_stress(N, M, lateral, h, d.sizes.arm_thickness, hole).value
        return among[int(np.abs(sigma).max(axis=(1, 2)).argmax())]


def arms_of(d: Design, f: Forces) -> tuple[ArmStations, ArmStations]:
    """Inner and outer.

    The side force comes down the outer arm to G and the inner arm from there. How firmly the ties hold the ends is left
    open: each section takes the greater moment of an arm clamped at G alone and one clamped at its tie alone.
    """
    xi = f.arm_stations / f.d.half  # 0 at the lower end, 1 at G, 2 at the upper end
    out = np.abs(xi - 1)
    lower, side = (xi < 1)[:, None, None], side_moment(d, f)
    o = out[:, None, None]
    portal = np.maximum(o, 1 - o) * side

    def arm(
        forces: Internal, brace: Array, lateral: Array, heel: float, holes: tuple[float, ...], backed: NDArray[np.bool_]
    ) -> ArmStations:
        depth = d.sizes.arm_depth * (1 - out) + 2 * out * np.where(xi < 1, heel, d.end_radius)
        hole = np.select([xi < 0.01, out < 0.01, xi > 1.99], holes, 0)
        braced = forces._replace(N=np.abs(forces.N) + np.abs(brace))
        return ArmStations(braced, lateral, depth, np.minimum(hole, depth), backed)

    inner = np.where(lower, portal, 0) + inner_bowing(d, f) * np.abs(1 - 1.5 * o) * (lower | bool(d.sizes.upper_ties))
    through_bush = (1 - o) * (side + bush_moments(d, f)[0].value) / 2
    outer = np.maximum(np.where(lower, (1 - o) * side, portal), through_bush)
    outer = outer + outer_bowing(d, f) * np.where(lower, np.maximum(o, 0.5), 0.5 * (1 - o))
    inner_holes = d.pivot_boss.outer, d.centre_axle.boss.outer, d.upper_axle.boss.outer
    outer_holes = d.lower_axle.boss.outer, d.centre_boss.outer, d.pivot_boss.outer
    return (
        arm(f.inner_arm, f.inboard(f.loading.brace), inner, d.end_radius, inner_holes, out >= 0),
        arm(f.outer_arm, f.loading.brace, outer, d.heel_radius, outer_holes, out > 0.01),
    )


def strength(d: Design, f: Forces) -> Iterator[Check]:
    count, t, pairs = len(f.arm_stations), d.sizes.arm_thickness, arms_of(d, f)
    pivot, limit, both = [count // 2 - 1, count // 2], limits(d, t), member(f.case, ARMS, *KEYS)
    sections = (
        ("pivot", " at G, net section", pivot),
        ("taper", ", worst other section", [i for i in range(count) if i not in pivot]),
    )
    for title, arm in zip(ARMS, pairs, strict=True):
        for name, where, among in sections:
            i = arm.worst(among, d)
            sigma, net = arm.at(i, d), arm.depth[i] - arm.hole[i] * ~arm.backed[i]
            part = member(f.reversing(sigma.value, 6 * side_moment(d, f) / (net * t**2)), title, *KEYS)
            yield from part.stress(f"arms.{title[:5].lower()}_{name}", title + where, sigma, limit.bending, SECTION)
    area = t * np.concatenate([arm.depth - arm.hole for arm in pairs])

    def worst(values: list[Array]) -> tuple[Array, float]:
        """The force and the net area at the station, of either arm, where their ratio is highest."""
        force = np.abs(np.concatenate(values))
        i = int((force.max(axis=(1, 2)) / np.maximum(area, 1e-9)).argmax())
        return force[i], float(area[i])

    tau = beam.shear_stress(*worst([arm.forces.T for arm in pairs]))
    yield from both.stress("arms.shear", "Arms in shear", tau, limit.shear, "3T/2A on the net section.")
    sigma = beam.axial_stress(*worst([arm.forces.N for arm in pairs]))
    yield from both.stress("arms.tension", "Arms in tension", sigma, limit.tension, "On the net section.")


def _weak_inertia(d: Design) -> Term:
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
    sway = sym("w_y", 2 * beam.cantilever_deflection(f.across / 2, d.half, E, _weak_inertia(d)), "mm")
    limit = sym("w_al", sym("k_w", a.sway) * sym("L_a", d.sizes.arm_length, "mm"), "mm")
    method = "Two cantilevers in series, C to G and G to A, with no help from the ties; play in the joints is extra."
    yield from both.at_most("stiffness", "arms.sway", "Sway under the side force", sway, limit, method)
    if not d.sizes.upper_ties:
        yield from _free_end(d, f, both.on("Inner arm"))
    method = "The centre tube, the boss and their welds must land on the arm, which must not be deeper at its ends."
    both = Subject(f.case, ARMS, "Take a larger sizes.arm_depth")
    yield from has_room(both, "arms.depth", "Depth of the arms at G", d.sizes.arm_depth, minimum_depth(d), method)


def _free_end(d: Design, f: Forces, arm: Subject) -> Iterator[Check]:
    """Without an upper tie, the roller beside the inner arm twists it from D to G."""
    a, t, F = d.assumptions, sym("t", d.sizes.arm_thickness, "mm"), sym("F", np.abs(f.reactions.D), "N")
    M_t, h = sym("M_t", F * sym("e", d.y_outer - d.y_inner, "mm"), "N·mm"), sym("h", 2 * d.end_radius, "mm")
    twist = beam.torsion_stress(M_t, sym("W_t", h**2 * t**2 / (3 * h + 1.8 * t), "mm³"))
    tau = sym("τ_s", twist + beam.shear_stress(F, sym("A", h * t, "mm²")), "MPa")
    method = "Torsion and shear, at the middle of the face at the arm's end."
    yield from arm.stress("arms.twist", "Inner arm, twisted by the roller at D", tau, limits(d, t.value).shear, method)
    I_t = sym("I_t", (sym("h_e", 0.4 * d.sizes.arm_depth + 1.2 * d.end_radius, "mm") - 0.63 * t) * t**3 / 3, "mm⁴")
    tilt = sym("φ", 180 * M_t * sym("l", d.half, "mm") / (PI * sym("G", d.steel.G, "MPa") * I_t), "°")
    method = "Saint-Venant's torsion from G to D. A tilted roller runs on its edge."
    yield from arm.at_most("stiffness", "arms.roller_tilt", "Tilt of the roller at D", tilt, a.roller_tilt, method)


def minimum_depth(d: Design) -> float:
    s = d.sizes
    seat = max(d.centre_tube.h + 2 * leg(s.centre_tube_weld), d.centre_boss.outer + 2 * leg(s.boss_weld))
    return max(seat + 4, d.heel_radius + d.end_radius + 10)
