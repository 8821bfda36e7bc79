"""Pins, axles, their bosses, bushes and screws, and the lugs of the fixed pivots."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.cases import LoadCase
from calc.checks import Check
from calc.elements import beam, pin
from calc.formula import PI, Array, Term, Value, sym
from calc.joints import Load, Overhung
from calc.machines.scissor_lift.checks import arms
from calc.machines.scissor_lift.checks.common import member, tear_out
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import Axle
from calc.machines.scissor_lift.geometry.linkage import Plane
from calc.machines.scissor_lift.joints import contacts, pins, set_screws
from calc.machines.scissor_lift.joints.limits import limits, remedy
from calc.machines.scissor_lift.joints.welds import weld
from calc.machines.scissor_lift.loads.statics import Forces


def _neck(d: Design, case: LoadCase, joint: Overhung, axle: Axle, force: Value, tilt: Value = 0) -> Iterator[Check]:
    D, bore = sym("D", axle.boss.outer, "mm"), sym("d", axle.pin.d, "mm")
    M = sym("F", force, "N") * sym("l", axle.boss.neck + axle.overhang, "mm") + sym("M_s", tilt, "N·mm")
    sigma = beam.bending_stress(M, sym("W", PI * (D**4 - bore**4) / (32 * D), "mm³"))
    method, title = "At the arm's face, with no help from the axle inside.", f"{joint.title}, neck of its boss"
    boss = joint.subject(case, joint.socket.part, local=False)
    return boss.stress(f"{joint.id}_boss", title, sigma, limits(d, axle.boss.outer).bending, method)


def _overhung(d: Design, axle: Axle, force: Array, tilt: Value = 0) -> Load:
    """On the welds of an axle's boss, about the middle of the arm."""
    return Load(V=force, M=force * (axle.boss.neck + axle.overhang + d.sizes.arm_thickness / 2) + tilt)


def centre(d: Design, f: Forces) -> Iterator[Check]:
    """The bowing moves the bush's force towards the seat. That loads the bush's edge, and is not credited elsewhere."""
    force, joint, (bowed, swayed) = f.centre_force, pins.centre(d), arms.bush_moments(d, f)
    case, bush = f.reversing(force * joint.overhang + swayed.value, swayed.value), joint.carried
    for check in joint.checks(case, force, axial=arms.centre_thrust(d, f), tilt=swayed):
        yield from () if check.parts == (bush.part,) else (check,)
    edge = pin.edge_pressure(force, bowed + swayed, joint.d, bush.length)
    method = "Linear along the bush, as with no play. The moment follows from the compliances of arm, axle and bush."
    liner = replace(joint.subject(case, bush.part), remedy=remedy("centre_pin", "centre_tube"))
    yield from liner.stress("pins.centre_bush", "Bush at G, tilted: pressure at its edge", edge, bush.pressure, method)
    yield from _neck(d, case, joint, d.centre_axle, force, swayed.value)
    t, boss = d.sizes.arm_thickness, joint.subject(case, "Centre boss, outer", "Outer arm")
    pressure, method = pin.bearing_pressure(force, d.centre_boss.outer, t), "The mean over the projected area."
    yield from boss.stress("pins.centre_arm", "Boss at G in the outer arm", pressure, limits(d, t).bearing, method)


def centre_welds(d: Design, f: Forces) -> Iterator[Check]:
    force, (bowed, swayed) = f.centre_force, (moment.value for moment in arms.bush_moments(d, f))
    inner, outer = _overhung(d, d.centre_axle, force, swayed), Load(V=force, M=bowed + swayed)
    yield from weld(d, "inner_boss").checks(f.reversing(inner.M, swayed), inner)
    yield from weld(d, "outer_boss").checks(f.reversing(outer.M, swayed), outer)


def _pivots(f: Forces) -> dict[str, Plane]:
    return {"base": f.pivot, "platform": f.reactions.C}


def pivots(d: Design, f: Forces) -> Iterator[Check]:
    for frame, force in _pivots(f).items():
        yield from pins.pivot(d, frame).checks(f.reversing(np.abs(force)), np.abs(force), axial=np.abs(f.across))


def cylinder_pins(d: Design, f: Forces) -> Iterator[Check]:
    return pins.cylinder(d).checks(f.case, f.thrust)


def roller_force(f: Forces) -> Array:
    """On the more heavily loaded of B and D."""
    return np.maximum(np.abs(f.reactions.B), np.abs(f.reactions.D))


def rollers(d: Design, f: Forces) -> Iterator[Check]:
    for frame, force, axle in (("base", f.reactions.B, d.lower_axle), ("platform", f.reactions.D, d.upper_axle)):
        joint = pins.roller(d, frame)
        yield from joint.checks(f.case, np.abs(force))
        yield from _neck(d, f.case, joint, axle, np.abs(force))
    yield from contacts.rollers(d).checks(f.case, roller_force(f))


def frame_welds(d: Design, f: Forces) -> Iterator[Check]:
    r, force = f.reactions, np.maximum(*map(np.abs, _pivots(f).values()))
    yield from weld(d, "base_roller_boss").checks(f.case, _overhung(d, d.lower_axle, np.abs(r.B)))
    yield from weld(d, "platform_roller_boss").checks(f.case, _overhung(d, d.upper_axle, np.abs(r.D)))
    yield from weld(d, "pivot_boss").checks(f.reversing(force), Load(N=f.across, V=force))


def screws(d: Design, f: Forces) -> Iterator[Check]:
    for joint in set_screws(d):
        yield from joint.checks(f.case)


def _root_stress(d: Design, force: Plane, across: Value, height: float) -> Term:
    """At the root of a lug at A or C, `height` from the pin. It takes half the pin's force, and a side force alone."""
    b, t, l = sym("b", 2 * d.lug_foot, "mm"), sym("t", d.sizes.pivot_lug, "mm"), sym("l", height, "mm")
    F_x, F_z = sym("F_x", np.abs(np.real(force)), "N"), sym("F_z", np.abs(np.imag(force)), "N")
    sideways = 6 * abs(sym("F_y", across, "N")) * l / (b * t**2)
    return sym("σ", F_z / (2 * b * t) + 3 * F_x * l / (t * b**2) + sideways, "MPa")


def pivot_lugs(d: Design, f: Forces) -> Iterator[Check]:
    method, limit = (
        "A cantilever. One lug of the four takes the whole side force.",
        limits(d, d.sizes.pivot_lug).bending,
    )
    heights = d.z_pivot - d.sizes.sole_plate, d.drop + d.beam.r
    for (frame, force), letter, height in zip(_pivots(f).items(), "AC", heights, strict=True):
        sigma = _root_stress(d, force, f.across, height)
        lug = member(f.reversing(sigma.value), f"{frame.title()} lug", "pivot_lug")
        yield from lug.stress(f"{frame}.lug", f"Lugs at {letter}", sigma, limit, method)
    lugs, force = (
        member(f.case, ("Base lug", "Platform lug"), "pivot_lug"),
        np.maximum(abs(f.reactions.C), abs(f.pivot)),
    )
    yield from tear_out(d, lugs, "platform.lug_eye", "Lugs at A and C", force / 2, d.platform_clevis)


def _lug_weld(d: Design, f: Forces, name: str, load: Load) -> Iterator[Check]:
    joint = weld(d, name)
    return joint.checks(f.reversing(np.hypot(*(line.value for line in joint.line_forces(load)))), load)


def base_lug_welds(d: Design, f: Forces) -> Iterator[Check]:
    A, F_y, h = f.pivot / 2, f.across, d.z_pivot - d.sizes.sole_plate
    return _lug_weld(d, f, "base_lug", Load(A.imag, A.real, F_y, F_y * h, A.real * h))


def platform_lug_welds(d: Design, f: Forces) -> Iterator[Check]:
    """The lug lies on the beam's web, so the side force pulls it off."""
    C, F_y, h = f.reactions.C / 2, f.across, d.drop + d.beam.h / 2
    return _lug_weld(d, f, "platform_lug", Load(F_y, C.real, C.imag, F_y * h, T=C.real * h))
