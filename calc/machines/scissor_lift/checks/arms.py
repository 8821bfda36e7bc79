"""The four arms: flat plates that taper from the centre pivot to their ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.catalogues.stock import Section
from calc.checks import Check, States
from calc.elements import beam
from calc.formula import PI, Array, Term, Value, sqrt, sym
from calc.machines.scissor_lift.checks.limits import allowable, buckling, has_room, stress
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import leg
from calc.machines.scissor_lift.keys import Assumptions
from calc.machines.scissor_lift.linkage import Internal
from calc.machines.scissor_lift.loads import STATES, Forces

KEYS = "arm_depth", "arm_thickness"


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


def section_check(id: str, title: str, sigma: Term, assumptions: Assumptions, over: States | str = STATES) -> Check:
    method = (
        "Normal force, bending in the arm's plane and bending across it, added at a corner. A boss's whole diameter "
        "d_h is taken out of the section. M_l comes from the side force and from the bowing of the cylinders' tube."
    )
    return stress(id, title, sigma, allowable(assumptions, "bending"), method, *KEYS, over=over)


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


class Arm(NamedTuple):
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

    def worst(self, among: list[int], d: Design) -> Term:
        h, hole = self.depth[among, None, None], self.hole[among, None, None]
        N, M = self.forces.N[among], self.forces.M[among]
        lateral = self.lateral[among] * (1 - self.backed[among, None, None] * hole / h)
        sigma = section_stress(N, M, lateral, h, d.sizes.arm_thickness, hole).value
        return self.at(among[int(np.abs(sigma).max(axis=(1, 2)).argmax())], d)


def arms_of(d: Design, f: Forces) -> tuple[Arm, Arm]:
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
        forces: Internal,
        brace: Array,
        lateral: Array,
        heel: float,
        holes: tuple[float, float, float],
        backed: NDArray[np.bool_],
    ) -> Arm:
        depth = d.sizes.arm_depth * (1 - out) + 2 * out * np.where(xi < 1, heel, d.end_radius)
        hole = np.select([xi < 0.01, out < 0.01, xi > 1.99], holes, 0)
        braced = forces._replace(N=np.abs(forces.N) + np.abs(brace))
        return Arm(braced, lateral, depth, np.minimum(hole, depth), backed)

    inner = np.where(lower, portal, 0) + inner_bowing(d, f) * np.abs(1 - 1.5 * o) * (lower | bool(d.sizes.upper_ties))
    outer = np.where(lower, (1 - o) * side, portal) + outer_bowing(d, f) * np.where(
        lower, np.maximum(o, 0.5), 0.5 * (1 - o)
    )
    return (
        arm(
            f.inner_arm,
            f.inboard(f.loading.brace),
            inner,
            d.end_radius,
            (d.pivot_boss.outer, d.centre_axle.boss.outer, d.upper_axle.boss.outer),
            out >= 0,
        ),
        arm(
            f.outer_arm,
            f.loading.brace,
            outer,
            d.heel_radius,
            (d.lower_axle.boss.outer, d.centre_boss.outer, d.pivot_boss.outer),
            out > 0.01,
        ),
    )


def strength(d: Design, f: Forces) -> Iterator[Check]:
    count = len(f.arm_stations)
    pivot = [count // 2 - 1, count // 2]
    rest = [i for i in range(count) if i not in pivot]
    for name, arm in zip(("inner", "outer"), arms_of(d, f), strict=True):
        title = f"{name.capitalize()} arm"
        yield section_check(f"arms.{name}_pivot", f"{title} at G, net section", arm.worst(pivot, d), d.assumptions)
        yield section_check(f"arms.{name}_taper", f"{title}, worst other section", arm.worst(rest, d), d.assumptions)
    E, I = sym("E", d.steel.E, "MPa"), _weak_inertia(d)
    sway = sym("w_y", 2 * beam.cantilever_deflection(f.across / 2, d.half, E, I), "mm")
    limit = sym("w_al", sym("k_w", d.assumptions.sway) * sym("L_a", d.sizes.arm_length, "mm"), "mm")
    method = (
        "Two cantilevers in series, C to G and G to A, with no help from the ties; play in the joints comes on top."
    )
    yield stress("arms.sway", "Sway under the side force", sway, limit, method, "arm_thickness")


def _weak_inertia(d: Design) -> Term:
    return sym("I", sym("h_m", mean_depth(d), "mm") * sym("t", d.sizes.arm_thickness, "mm") ** 3 / 12, "mm⁴")


def stability(d: Design, f: Forces) -> Iterator[Check]:
    a, t = d.assumptions, sym("t", d.sizes.arm_thickness, "mm")
    E, L = sym("E", d.steel.E, "MPa"), sym("L_k", d.sizes.arm_length, "mm")
    h = sym("h_e", d.sizes.arm_depth / 2 + d.end_radius, "mm")
    I, I_t = sym("I", h * t**3 / 12, "mm⁴"), sym("I_t", (h - 0.63 * t) * t**3 / 3, "mm⁴")
    squeeze = np.maximum(np.maximum(-f.inner_arm.N, -f.outer_arm.N).max(axis=0), 0)
    squeeze = squeeze + np.abs(f.inboard(f.loading.brace))
    yield buckling(
        "arms.buckling",
        "Arms, buckling sideways",
        beam.buckling_load(E, I, L),
        sym("N", squeeze, "N"),
        a.buckling_safety,
        "Euler. Half an arm is free to sway, so the buckling length is the whole arm's; the section is the mean one.",
        "arm_thickness",
    )
    moment = np.maximum(np.abs(f.inner_arm.M), np.abs(f.outer_arm.M)).max(axis=0)
    yield buckling(
        "arms.tilting",
        "Arms, lateral-torsional buckling",
        sym("M_k", PI / L * sqrt(E * I * sym("G", d.steel.G, "MPa") * I_t), "N·mm"),
        sym("M", moment, "N·mm"),
        a.buckling_safety,
        "Prandtl's moment for a flat of the mean depth, bent evenly over the arm's whole length.",
        "arm_thickness",
    )


def details(d: Design, f: Forces) -> Iterator[Check]:
    t, pairs = d.sizes.arm_thickness, arms_of(d, f)
    areas = [((arm.depth - arm.hole) * t)[:, None, None] for arm in pairs]

    def worst(values: list[Array]) -> tuple[Array, float]:
        """The force and the net area at the station, of either arm, where their ratio is maximum."""
        force, area = np.abs(np.concatenate(values)), np.concatenate(areas)
        i = int((force / np.maximum(area, 1e-9)).max(axis=(1, 2)).argmax())
        return force[i], float(area[i, 0, 0])

    tau, sigma = (
        beam.shear_stress(*worst([a.forces.T for a in pairs])),
        beam.axial_stress(*worst([a.forces.N for a in pairs])),
    )
    yield stress(
        "arms.shear", "Arms in shear", tau, allowable(d.assumptions, "shear"), "3T/2A on the net section.", *KEYS
    )
    yield stress(
        "arms.tension", "Arms in tension", sigma, allowable(d.assumptions, "tension"), "On the net section.", *KEYS
    )
    if not d.sizes.upper_ties:
        yield from _free_end(d, f)
    yield has_room(
        "arms.depth",
        "Depth of the arms at G",
        d.sizes.arm_depth,
        least_depth(d),
        "The centre tube, the boss and their welds must land on the arm, and the arm must not be deeper at its ends.",
        "Take a larger sizes.arm_depth",
    )


def _free_end(d: Design, f: Forces) -> Iterator[Check]:
    """Without an upper tie, the roller beside the inner arm twists it from D to G."""
    a, t, F = d.assumptions, sym("t", d.sizes.arm_thickness, "mm"), sym("F", np.abs(f.reactions.D), "N")
    M_t, h = sym("M_t", F * sym("e", d.y_outer - d.y_inner, "mm"), "N·mm"), sym("h", 2 * d.end_radius, "mm")
    twist = beam.torsion_stress(M_t, sym("W_t", h**2 * t**2 / (3 * h + 1.8 * t), "mm³"))
    tau = sym("τ_s", twist + beam.shear_stress(F, sym("A", h * t, "mm²")), "MPa")
    method = "Torsion and shear, at the middle of the face at the arm's end."
    yield stress(
        "arms.twist", "Inner arm, twisted by the roller at D", tau, allowable(a, "shear"), method, "arm_thickness"
    )
    I_t = sym("I_t", (sym("h_e", 0.4 * d.sizes.arm_depth + 1.2 * d.end_radius, "mm") - 0.63 * t) * t**3 / 3, "mm⁴")
    tilt = sym("φ", 180 * M_t * sym("l", d.half, "mm") / (PI * sym("G", d.steel.G, "MPa") * I_t), "°")
    method = "Saint-Venant's torsion from G to D. A tilted roller runs on its edge."
    yield stress("arms.roller_tilt", "Tilt of the roller at D", tilt, a.roller_tilt, method, "arm_thickness")


def least_depth(d: Design) -> float:
    s = d.sizes
    seat = max(d.centre_tube.h + 2 * leg(s.centre_tube_weld), d.centre_boss.outer + 2 * leg(s.boss_weld))
    return max(seat + 4, d.heel_radius + d.end_radius + 10)
