"""Pins, axles, their bosses and bushes, and the rollers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States
from calc.elements import beam, pin, weld
from calc.formula import PI, Array, Term, Value, sqrt, sym
from calc.machines.scissor_lift.checks.limits import allowable, pin_bending, stress, throat
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import SPACER, Axle, Boss, Clevis
from calc.machines.scissor_lift.loads import STATES, Forces

MEAN_PRESSURE = "Mean pressure on the projected area."


def _pin(
    d: Design,
    name: str,
    title: str,
    T: Value,
    M: Term,
    held: Axle | Clevis,
    method: str,
    *keys: str,
    over: States | str,
) -> Iterator[Check]:
    a, diameter = d.assumptions, held.pin.d
    tau, sigma = pin.peak_shear(T, diameter), pin.bending_stress(M, diameter)
    yield stress(
        f"{name}_shear", f"{title} in shear", tau, sym("τ_al", a.pin_shear, "MPa"), "4T/3A.", keys[0], over=over
    )
    title = f"{title} in bending ({held.steel.name})"
    yield stress(f"{name}_bending", title, sigma, pin_bending(a, held.steel, held.bar), method, *keys, over=over)


def clevis_pin(
    d: Design, name: str, title: str, force: Value, clevis: Clevis, *keys: str, over: States | str = STATES
) -> Iterator[Check]:
    F = sym("F", force, "N")
    lever = sym("t", clevis.lug, "mm") / 2 + sym("s", clevis.gap, "mm") + sym("b", clevis.width, "mm") / 4
    method = "Free to turn in both lugs, with even pressure in each seat."
    return _pin(d, name, title, sym("T", F / 2, "N"), sym("M", F / 2 * lever, "N·mm"), clevis, method, *keys, over=over)


def axle_end(
    d: Design, name: str, title: str, force: Value, axle: Axle, overhang: float, *keys: str, over: States | str = STATES
) -> Iterator[Check]:
    F, a, l = sym("F", force, "N"), sym("a", overhang, "mm"), sym("l", axle.boss.length, "mm")
    method = "Overhung by a from a seat of the length l; the moment peaks inside the seat, at less than F·(a + l/6)."
    yield from _pin(d, name, title, F, sym("M", F * (a + l / 6), "N·mm"), axle, method, *keys, over=over)
    pressure = sym("p", F * (4 + 6 * a / l) / (sym("d", axle.pin.d, "mm") * l), "MPa")
    method = "At the seat's mouth, for a pressure that falls linearly along it."
    limit = allowable(d.assumptions, "bearing")
    yield stress(f"{name}_seat", f"{title} in its boss", pressure, limit, method, keys[0], over=over)


def _neck(d: Design, name: str, title: str, force: Value, axle: Axle, key: str) -> Check:
    D, bore = sym("D", axle.boss.outer, "mm"), sym("d", axle.pin.d, "mm")
    M = sym("M", sym("F", force, "N") * sym("l", axle.boss.neck + axle.overhang, "mm"), "N·mm")
    sigma = beam.bending_stress(M, sym("W", PI * (D**4 - bore**4) / (32 * D), "mm³"))
    method = "At the arm's face, with no help from the axle inside."
    return stress(f"{name}_boss", f"{title}, neck of its boss", sigma, allowable(d.assumptions, "bending"), method, key)


def _throat(d: Design, boss: Boss, key: str) -> Term:
    return throat(getattr(d.sizes, key), (boss.outer - boss.bore) / 2, d.sizes.arm_thickness)


def _boss_weld(d: Design, name: str, title: str, force: Value, axle: Axle, key: str) -> Check:
    F, a = sym("F", force, "N"), _throat(d, axle.boss, key)
    D, t = sym("D", axle.boss.outer, "mm"), sym("t", d.sizes.arm_thickness, "mm")
    M = sym("M", F * (sym("l", axle.boss.neck + axle.overhang, "mm") + t / 2), "N·mm")
    J = sym("J", PI * a * D * (D**2 + 2 * t**2) / 4, "mm⁴")
    sigma = sym("σ_r", M * sqrt(D**2 + t**2) / (2 * J) + F / (2 * PI * a * D), "MPa")
    method = (
        "Two rings of weld, the arm's thickness apart, take the whole moment; the boss's fit in the arm takes none."
    )
    return stress(f"welds.{name}", title, sigma, allowable(d.assumptions, "weld"), method, key, "arm_thickness")


def _bushed_boss_weld(d: Design, name: str, title: str, force: Value, boss: Boss, key: str) -> Check:
    sigma = weld.ring_stress(0, sym("T", sym("F", force, "N") / 2, "N"), 0, 0, _throat(d, boss, key), boss.outer)
    method = "A fillet all round on each face of the arm; the boss's fit in the arm takes nothing."
    return stress(f"welds.{name}", title, sigma, allowable(d.assumptions, "weld"), method, key)


def _bush(d: Design, name: str, title: str, force: Value, boss: Boss, diameter: float, key: str) -> Check:
    limit = sym("p_al", d.assumptions.bush_pressure, "MPa")
    return stress(
        f"{name}_bush", title, pin.bearing_pressure(force, diameter, boss.bush_length), limit, MEAN_PRESSURE, key
    )


def centre(d: Design, f: Forces) -> Iterator[Check]:
    force, axle = f.centre_force, d.centre_axle
    yield from axle_end(d, "pins.centre", "Axle G", force, axle, axle.overhang, "centre_pin", "centre_pin_steel")
    yield _neck(d, "pins.centre", "Axle G", force, axle, "centre_pin")
    yield _bush(d, "pins.centre", "Bush at G", force, d.centre_boss, axle.pin.d, "centre_pin")
    pressure = pin.bearing_pressure(force, d.centre_boss.outer, d.sizes.arm_thickness)
    limit = allowable(d.assumptions, "bearing")
    yield stress("pins.centre_arm", "Boss at G in the outer arm", pressure, limit, MEAN_PRESSURE, "centre_pin")


def centre_welds(d: Design, f: Forces) -> Iterator[Check]:
    force = f.centre_force
    yield _boss_weld(d, "inner_boss", "Boss at G to the inner arm", force, d.centre_axle, "boss_weld")
    yield _bushed_boss_weld(d, "outer_boss", "Boss at G to the outer arm", force, d.centre_boss, "boss_weld")


def _pivot_force(f: Forces) -> Value:
    return np.maximum(np.abs(f.pivot), np.abs(f.reactions.C))


def pivots(d: Design, f: Forces) -> Iterator[Check]:
    keys, force = ("pivot_pin", "pivot_pin_steel"), _pivot_force(f)
    yield from clevis_pin(d, "pins.base", "Pin A", np.abs(f.pivot), d.base_clevis, *keys)
    yield from clevis_pin(d, "pins.platform", "Pin C", np.abs(f.reactions.C), d.platform_clevis, *keys)
    yield _bush(d, "pins.pivot", "Bushes at A and C", force, d.pivot_boss, d.sizes.pivot_pin, "pivot_pin")
    pressure = pin.bearing_pressure(force / 2, d.sizes.pivot_pin, d.sizes.pivot_lug)
    limit = allowable(d.assumptions, "bearing")
    yield stress(
        "pins.pivot_lug", "Pins A and C in their lugs", pressure, limit, MEAN_PRESSURE, "pivot_pin", "pivot_lug"
    )


def cylinder_pins(d: Design, f: Forces) -> Iterator[Check]:
    clevis = d.cylinder_clevis
    yield from clevis_pin(d, "pins.cylinder", "Pins E and F", f.thrust, clevis, "cylinder", "cylinder_pin_steel")
    pressure, limit = (
        pin.bearing_pressure(f.thrust, clevis.pin.d, clevis.width),
        sym("p_al", d.assumptions.bush_pressure, "MPa"),
    )
    yield stress(
        "pins.cylinder_eye",
        "Pins E and F in the bushes of the cylinder's eyes",
        pressure,
        limit,
        MEAN_PRESSURE,
        "cylinder",
    )


def roller_force(f: Forces) -> Array:
    """On the more heavily loaded of B and D."""
    return np.maximum(np.abs(f.reactions.B), np.abs(f.reactions.D))


def rollers(d: Design, f: Forces) -> Iterator[Check]:
    roller, a = d.roller, d.assumptions
    for name, title, force, axle in (
        ("rollers.base", "Axle B", np.abs(f.reactions.B), d.lower_axle),
        ("rollers.platform", "Axle D", np.abs(f.reactions.D), d.upper_axle),
    ):
        yield from axle_end(d, name, title, force, axle, SPACER + roller.B / 2, "roller", "roller_pin_steel")
        yield _neck(d, name, title, force, axle, "roller")
    F = sym("F", roller_force(f), "N")
    limit = sym("F_al", sym("C_0", roller.static_rating, "N") / sym("S_0", a.roller_safety), "N")
    yield stress(
        "rollers.rating", "Load on a roller", F, limit, "Against the static rating; it turns slowly.", "roller"
    )
    pressure, limit = pin.bearing_pressure(F, roller.d, roller.B), sym("p_al", a.pin_bearing, "MPa")
    yield stress("rollers.bore", "Axles B and D in the rollers", pressure, limit, MEAN_PRESSURE, "roller")


def frame_welds(d: Design, f: Forces) -> Iterator[Check]:
    r = f.reactions
    yield _boss_weld(d, "base_roller_boss", "Boss at B to its arm", np.abs(r.B), d.lower_axle, "frame_weld")
    yield _boss_weld(d, "platform_roller_boss", "Boss at D to its arm", np.abs(r.D), d.upper_axle, "frame_weld")
    yield _bushed_boss_weld(
        d, "pivot_boss", "Bosses at A and C to their arms", _pivot_force(f), d.pivot_boss, "frame_weld"
    )
