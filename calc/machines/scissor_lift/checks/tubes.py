"""The tubes that join the arms in pairs, the cylinder lugs on them, and their welds."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam, pin, weld
from calc.formula import Array, Term, minimum, sym
from calc.machines.scissor_lift.checks import arms
from calc.machines.scissor_lift.checks.limits import allowable, buckling, has_room, stress, tear_out, throat
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import Boss
from calc.machines.scissor_lift.linkage import Plane
from calc.machines.scissor_lift.loads import Forces

BOSS_ROOM = 4.0  # between a boss and the bore of the tube over it, on the diameter


class Tube(NamedTuple):
    """`key` is its size's. `M` is the maximum bending moment and `M_end` that at the weld."""

    key: str
    title: str
    section: Section
    throat: float
    boss: Boss
    T: Array
    M: Array
    M_end: Array
    M_t: Array


def _centre(d: Design, f: Forces) -> Tube:
    r, k = f.reactions, f.d.motion
    side = arms.side_moment(d, f) + (0 if d.sizes.upper_ties else np.abs(r.D) * (d.y_outer - d.y_inner))
    end = f.centre_force * (d.y_outer - d.y_inner) + 2 * arms.inner_bowing(d, f) + side
    return Tube(
        "centre_tube", "Centre tube", d.centre_tube, d.sizes.centre_tube_weld, d.centre_axle.boss,
        f.delivered, arms.centre_tube_moment(d, f) + side, end, np.abs(r.cylinder * k.lever),
    )  # fmt: skip


def _roller(d: Design, f: Forces) -> Tube:
    side = arms.side_moment(d, f) / 2
    end = np.abs(f.reactions.B) * (d.y_base - d.y_outer) + arms.outer_bowing(d, f) + side
    return Tube(
        "roller_tube", "Roller tube", d.roller_tube, d.sizes.roller_tube_weld, d.lower_axle.boss,
        f.delivered, arms.roller_tube_moment(d, f) + side, end, f.roller_torque,
    )  # fmt: skip


def _tie(d: Design, f: Forces) -> Tube:
    moment = np.maximum(arms.side_moment(d, f), np.abs(f.reactions.D) * (d.y_outer - d.y_inner) * d.sizes.upper_ties)
    moment = moment + np.maximum(arms.inner_bowing(d, f), arms.outer_bowing(d, f) / 2) / 2
    shear = np.abs(f.loading.brace)
    return Tube("tie_tube", "Ties", d.tie, d.sizes.frame_weld, d.upper_axle.boss, shear, moment, moment, 0 * moment)


def _stress(tube: Tube) -> Term:
    s = tube.section
    return beam.von_mises(beam.bending_stress(tube.M, s.W), beam.torsion_stress(tube.M_t, s.W_torsion))


def centre_stress(d: Design, f: Forces) -> Term:
    return _stress(_centre(d, f))


def _strength(d: Design, tube: Tube) -> Iterator[Check]:
    s, a, id = tube.section, d.assumptions, f"tubes.{tube.key.removesuffix('_tube')}"
    twist = beam.torsion_stress(tube.M_t, s.W_torsion)
    sigma = _stress(tube)
    method = "Simply supported between the arms. The levers of all forces add, and so does the side force's moment."
    yield stress(f"{id}_stress", f"{tube.title}, bending and torsion", sigma, allowable(a, "bending"), method, tube.key)
    tau = sym("τ", 2 * sym("T", tube.T, "N") / sym("A", s.A, "mm²") + twist, "MPa")
    method = "The peak of the transverse shear in a thin ring, plus the torsion."
    yield stress(f"{id}_shear", f"{tube.title} in shear", tau, allowable(a, "shear"), method, tube.key)


def _weld(d: Design, tube: Tube, key: str) -> Iterator[Check]:
    a = sym("a", minimum(sym("a_w", tube.throat, "mm"), sym("t", tube.section.t, "mm")), "mm")
    sigma = weld.ring_stress(0, tube.T, tube.M_end, tube.M_t, a, tube.section.h)
    id, method = (
        f"welds.{tube.key}",
        "A fillet all round, whose throat counts for no more than the wall; the peaks coincide.",
    )
    yield stress(id, f"{tube.title} to the arms", sigma, allowable(d.assumptions, "weld"), method, key, tube.key)


def _fit(tube: Tube) -> Iterator[Check]:
    s, id = tube.section, f"tubes.{tube.key.removesuffix('_tube')}"
    method = "The boss in the arm must lie inside the tube."
    yield has_room(
        f"{id}_bore",
        f"{tube.title}, bore",
        s.h - 2 * s.t,
        tube.boss.outer + BOSS_ROOM,
        method,
        f"Take a larger sizes.{tube.key}",
    )


_TUBES = {
    "centre_tube": (_centre, "centre_tube_weld"),
    "roller_tube": (_roller, "roller_tube_weld"),
    "tie_tube": (_tie, "frame_weld"),
}


def tube_weld(key: str, d: Design, f: Forces) -> Iterator[Check]:
    loaded, weld_key = _TUBES[key]
    return _weld(d, loaded(d, f), weld_key)


def tube(key: str, d: Design, f: Forces) -> Iterator[Check]:
    """All the checks of the tube whose size has this key."""
    loaded, weld_key = _TUBES[key]
    member = loaded(d, f)
    yield from _strength(d, member)
    yield from _weld(d, member, weld_key)
    yield from _fit(member)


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
    a, t, clevis = d.assumptions, d.sizes.cylinder_lug, d.cylinder_clevis
    both = _lugs(d, f)
    for lug in both:
        method = "A tapered cantilever from the tube, at its worst section; each lug takes half the cylinder's force."
        yield stress(
            f"tubes.{lug.name}", lug.title, _lug_stress(d, lug), allowable(a, "bending"), method, "cylinder_lug"
        )
    outward = np.maximum(*(np.hypot(np.maximum(lug.force.real, 0), lug.force.imag) for lug in both))
    yield tear_out(a, "tubes.lug_eye", "Lugs at E and F", outward, clevis, "cylinder_lug")
    longer = max(both, key=lambda lug: lug.reach - lug.tube.h / 2)
    I = sym("I", sym("h", 2 * clevis.eye, "mm") * sym("t", t, "mm") ** 3 / 12, "mm⁴")
    critical = beam.buckling_load(d.steel.E, I, max(2 * longer.reach - longer.tube.h, 1))
    method = "Euler, for a cantilever with the section at the eye, under the lug's whole force."
    load = sym("F", f.thrust / 2, "N")
    yield buckling(
        "tubes.lug_buckling", f"{longer.title}, buckling", critical, load, a.buckling_safety, method, "cylinder_lug"
    )
    pressure = pin.bearing_pressure(f.thrust / 2, clevis.pin.d, t)
    method = "Mean pressure on the projected area."
    yield stress(
        "pins.cylinder_lug", "Pins E and F in their lugs", pressure, allowable(a, "bearing"), method, "cylinder_lug"
    )


def lug_welds(d: Design, f: Forces) -> Iterator[Check]:
    for lug in _lugs(d, f):
        force, torque = np.abs(lug.force), np.abs(lug.force.imag) * lug.reach
        a = throat(d.sizes.lug_weld, lug.tube.t, d.sizes.cylinder_lug)
        sigma = weld.ring_stress(0, force / 2, 0, torque / 2, a, lug.tube.h)
        method = "A fillet all round the tube on each side of the lug; each takes half its force and torque."
        yield stress(
            f"welds.{lug.name}",
            f"{lug.title} to their tube",
            sigma,
            allowable(d.assumptions, "weld"),
            method,
            "lug_weld",
            "cylinder_lug",
        )
