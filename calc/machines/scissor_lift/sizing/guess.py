"""Closed forms that stand in for the frame model while sizes are tried. Each has the id of the check it foretells."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check
from calc.formula import Array, sym
from calc.joints import Load
from calc.machines.scissor_lift.checks import arms, frame
from calc.machines.scissor_lift.checks.common import member
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints.limits import limits
from calc.machines.scissor_lift.joints.welds import weld
from calc.machines.scissor_lift.loads.statics import Forces

YAW, DRIFT, TILT = 1.35, 0.8, 1.4  # the frame's sway, drift and tilt over the closed forms', as they usually are


def _stress(f: Forces, id: str, sigma: Array, d: Design, wall: float, tube: bool = False) -> Iterator[Check]:
    limit = limits(d, wall, d.tube_steel if tube else None).bending
    return member(f.case.swinging(0), "").stress(id, "", sym("σ", float(np.max(sigma)), "MPa"), limit, "")


def arm_stresses(d: Design, f: Forces) -> Iterator[Check]:
    """Each section takes the greater moment of an arm clamped at G alone and one clamped at its tie alone."""
    t, at, side = d.sizes.arm_thickness, f.arm_stations[:, None, None] * d.half / f.d.half, arms.side_moment(d, f)
    out, lower = np.abs(at / d.half - 1), at < d.half
    portal, bush = np.maximum(out, 1 - out) * side, (1 - out) * (side + arms.bush_moments(d, f)[0].value) / 2
    inner = lower * portal + arms.inner_bowing(d, f) * np.abs(1 - 1.5 * out) * (lower | bool(d.sizes.upper_ties))
    outer = np.maximum(np.where(lower, (1 - out) * side, portal), bush)
    outer = outer + arms.outer_bowing(d, f) * np.where(lower, np.maximum(out, 0.5), 0.5 * (1 - out))
    for name, (N, _, M), lateral, heel, bosses in (
        ("inner", f.inner_arm, inner, d.end_radius, (d.pivot_boss, d.centre_axle.boss)),
        ("outer", f.outer_arm, outer, d.heel_radius, (d.lower_axle.boss, d.centre_boss)),
    ):
        h = d.arm_depth_at(at, heel)
        hole = np.minimum((at == 0) * bosses[0].outer + (out < 0.01) * bosses[1].outer, h - 1)
        backed = 1 - hole / h * ((name == "inner") | (out > 0.01))
        sigma = arms.section_stress(np.abs(N) + np.abs(f.loading.brace), M, lateral * backed, h, t, hole).value
        for place, there in (("pivot", hole > 0), ("taper", hole == 0)):
            yield from _stress(f, f"arms.{name}_{place}", sigma * there, d, t)


def movements(d: Design, f: Forces) -> Iterator[Check]:
    """Two cantilevers in series, and Saint-Venant's torsion from G to D."""
    t, depth = d.sizes.arm_thickness, 0.4 * d.sizes.arm_depth + 1.2 * d.end_radius
    sway = np.max(f.across) * d.half**3 / (3 * d.steel.E * arms.weak_inertia(d).value)
    twist = np.abs(f.reactions.D).max() * (d.y_outer - d.y_inner) * d.half / (d.steel.G * (depth - 0.63 * t) * t**3 / 3)
    return frame.movements(d, f.case, YAW * sway, DRIFT * sway, TILT * np.degrees(twist))


def tube(key: str, d: Design, f: Forces, weld_only: bool = False) -> Iterator[Check]:
    """Simply supported between the arms. The levers of all forces add, and so does the side force's moment."""
    side, offset, D = arms.side_moment(d, f), d.y_outer - d.y_inner, np.abs(f.reactions.D)
    if key == "centre_tube":
        s, V, T = d.centre_tube, f.delivered, np.abs(f.reactions.cylinder * f.d.motion.lever)
        arm = side + D * offset * (not d.sizes.upper_ties)
        M, end = arms.centre_tube_moment(d, f) + arm, f.centre_force * offset + 2 * arms.inner_bowing(d, f) + arm
    elif key == "roller_tube":
        s, V, T, M = d.roller_tube, f.delivered, f.roller_torque, arms.roller_tube_moment(d, f) + side / 2
        end = np.abs(f.reactions.B) * (d.y_base - d.y_outer) + arms.outer_bowing(d, f) + side / 2
    else:
        bowed = np.maximum(arms.inner_bowing(d, f), arms.outer_bowing(d, f) / 2) / 2
        s, V, T = d.tie, np.abs(f.loading.brace), 0 * bowed
        M = end = np.maximum(side, D * offset * d.sizes.upper_ties) + bowed
    swing = max(2 * np.max(side) / np.max(end), 1)
    yield from weld(d, key).checks(f.case.swinging(swing), Load(V=V, M=end, T=T))
    if not weld_only:
        sigma = np.hypot(M / s.W, 3**0.5 * T / s.W_torsion)
        yield from _stress(f, f"tubes.{key.removesuffix('_tube')}_stress", sigma, d, s.t, tube=True)
