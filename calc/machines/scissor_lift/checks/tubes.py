"""The tubes that join the arms in pairs, the cylinder lugs on them, and their welds."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam
from calc.formula import Array, Term, sym
from calc.joints import Load
from calc.machines.scissor_lift.checks import arms
from calc.machines.scissor_lift.checks.common import has_room, member, tear_out
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import Boss
from calc.machines.scissor_lift.geometry.linkage import Plane
from calc.machines.scissor_lift.joints.limits import limits
from calc.machines.scissor_lift.joints.welds import weld
from calc.machines.scissor_lift.loads import Forces

BOSS_ROOM = 4.0  # between a boss and the bore of the tube over it, on the diameter


class LoadedTube(NamedTuple):
    """`M` is the maximum bending moment and `M_end` that at the weld. Of each, `M_side` comes from the side force."""

    parts: tuple[str, ...]
    section: Section
    boss: Boss
    T: Array
    M: Array
    M_end: Array
    M_side: Array
    M_t: Array

    @property
    def stress(self) -> Term:
        s = self.section
        return beam.von_mises(beam.bending_stress(self.M, s.W), beam.torsion_stress(self.M_t, s.W_torsion))


def centre(d: Design, f: Forces) -> LoadedTube:
    r, side, offset = f.reactions, arms.side_moment(d, f), d.y_outer - d.y_inner
    arm = side + (0 if d.sizes.upper_ties else np.abs(r.D) * offset)
    moments = arms.centre_tube_moment(d, f) + arm, f.centre_force * offset + 2 * arms.inner_bowing(d, f) + arm, side
    torque = np.abs(r.cylinder * f.d.motion.lever)
    return LoadedTube(("Centre tube",), d.centre_tube, d.centre_axle.boss, f.delivered, *moments, torque)


def _roller(d: Design, f: Forces) -> LoadedTube:
    side = arms.side_moment(d, f) / 2
    end = np.abs(f.reactions.B) * (d.y_base - d.y_outer) + arms.outer_bowing(d, f) + side
    moments = arms.roller_tube_moment(d, f) + side, end, side, f.roller_torque
    return LoadedTube(("Roller tube",), d.roller_tube, d.lower_axle.boss, f.delivered, *moments)


def _tie(d: Design, f: Forces) -> LoadedTube:
    side, shear = arms.side_moment(d, f), np.abs(f.loading.brace)
    M = np.maximum(side, np.abs(f.reactions.D) * (d.y_outer - d.y_inner) * d.sizes.upper_ties)
    M = M + np.maximum(arms.inner_bowing(d, f), arms.outer_bowing(d, f) / 2) / 2
    return LoadedTube(("Inner tie", "Outer tie"), d.tie, d.upper_axle.boss, shear, M, M, side, 0 * M)


TUBES = {"centre_tube": centre, "roller_tube": _roller, "tie_tube": _tie}


def _weld(key: str, d: Design, f: Forces, tube: LoadedTube) -> Iterator[Check]:
    joint, load = weld(d, key), Load(V=tube.T, M=tube.M_end, T=tube.M_t)
    n, q = (line.value for line in joint.line_forces(load))
    whole = np.hypot(n, q)
    return joint.checks(f.reversing(whole, np.hypot(n + tube.M_side / joint.seam.W_any, q) - whole), load)


def tube_weld(key: str, d: Design, f: Forces) -> Iterator[Check]:
    return _weld(key, d, f, TUBES[key](d, f))


def tube(key: str, d: Design, f: Forces) -> Iterator[Check]:
    """All the checks of the tube whose size has this key."""
    loaded, id, title = TUBES[key](d, f), f"tubes.{key.removesuffix('_tube')}", key.replace("_", " ").capitalize()
    s, sigma, limit = loaded.section, loaded.stress, limits(d, loaded.section.t, d.tube_steel)
    part = member(f.reversing(sigma.value, loaded.M_side / s.W), loaded.parts, key)
    method = "Simply supported between the arms. The levers of all forces add, and so does the side force's moment."
    yield from part.stress(f"{id}_stress", f"{title}, bending and torsion", sigma, limit.bending, method)
    twist = beam.torsion_stress(loaded.M_t, s.W_torsion)
    tau = sym("τ", 2 * sym("T", loaded.T, "N") / sym("A", s.A, "mm²") + twist, "MPa")
    method = "The peak of the transverse shear in a thin ring, plus the torsion."
    yield from part.stress(f"{id}_shear", f"{title} in shear", tau, limit.shear, method)
    yield from _weld(key, d, f, loaded)
    method = "The boss in the arm must lie inside the tube."
    yield from has_room(part, f"{id}_bore", f"{title}, bore", s.h - 2 * s.t, loaded.boss.outer + BOSS_ROOM, method)


class Lug(NamedTuple):
    """`force` is on one lug, along and across the line from the tube to the eye, which is `reach` long."""

    name: str
    title: str
    tube: Section
    ring: float
    reach: float
    force: Plane


def _lugs(d: Design, f: Forces) -> tuple[Lug, Lug]:
    k = f.d.motion

    def lug(name: str, title: str, tube: Section, ring: float, arm: Plane, thrust: Plane) -> Lug:
        reach = max(float(abs(arm[0])), 1)
        return Lug(name, title, tube, ring, reach, thrust / 2 * np.conj(arm) / reach)

    return (
        lug("rod_lug", "Lugs at E", d.centre_tube, d.ring_radius, k.E - k.G, f.thrust * k.cylinder),
        lug("cap_lug", "Lugs at F", d.roller_tube, d.heel_radius, k.F - k.B, -f.thrust * k.cylinder),
    )


def _lug_stress(d: Design, lug: Lug) -> Term:
    """At the worst of some sections between the tube and the eye."""
    t, eye = d.sizes.cylinder_lug, d.cylinder_clevis.eye
    lever = np.linspace(0, max(lug.reach - lug.tube.h / 2, 0), 6)
    depth = 2 * (eye + (lug.ring - eye) * lever / lug.reach)
    N, T = np.abs(lug.force.real), np.abs(lug.force.imag)
    i = int((N.max() / depth + 6 * T.max() * lever / depth**2).argmax())
    h, thickness = sym("h", depth[i], "mm"), sym("t", t, "mm")
    M = sym("M", sym("T", T, "N") * sym("l", lever[i], "mm"), "N·mm")
    return beam.combined_stress(N, sym("A", h * thickness, "mm²"), M, sym("W", thickness * h**2 / 6, "mm³"))


def rod_lug_stress(d: Design, f: Forces) -> Term:
    return _lug_stress(d, _lugs(d, f)[0])


def lugs(d: Design, f: Forces) -> Iterator[Check]:
    t, fork, both = d.sizes.cylinder_lug, d.cylinder_clevis, _lugs(d, f)
    part, limit = member(f.case, ("Rod lug", "Cap lug"), "cylinder_lug"), limits(d, t).bending
    method = "A tapered cantilever from the tube, at its worst section; each lug takes half the cylinder's force."
    for lug, title in zip(both, part.parts, strict=True):
        yield from part.on(title).stress(f"tubes.{lug.name}", lug.title, _lug_stress(d, lug), limit, method)
    outward = np.maximum(*(np.hypot(np.maximum(lug.force.real, 0), lug.force.imag) for lug in both))
    yield from tear_out(d, part, "tubes.lug_eye", "Lugs at E and F", outward, fork)
    longer = max(both, key=lambda lug: lug.reach - lug.tube.h / 2)
    I = sym("I", sym("h", 2 * fork.eye, "mm") * sym("t", t, "mm") ** 3 / 12, "mm⁴")
    F, critical = (
        sym("F", f.thrust / 2, "N"),
        beam.buckling_load(d.steel.E, I, max(2 * longer.reach - longer.tube.h, 1)),
    )
    method, safety = "Euler, for a cantilever with the section at the eye.", d.assumptions.buckling_safety
    yield from part.buckling("tubes.lug_buckling", f"{longer.title}, buckling", F, critical, safety, method)


def lug_welds(d: Design, f: Forces) -> Iterator[Check]:
    for lug in _lugs(d, f):
        yield from weld(d, lug.name).checks(f.case, Load(V=np.abs(lug.force), T=lug.force.imag * lug.reach))
