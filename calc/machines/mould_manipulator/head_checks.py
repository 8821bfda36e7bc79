"""Checks of the main pin, the forks on it and the lifting eye. Each function holds those that one size must pass."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_least, at_most
from calc.elements import beam, eyes, pin, weld
from calc.formula import Term, Value, g, sin, sqrt, sym
from calc.machines.mould_manipulator.arm_checks import fillet_limit
from calc.machines.mould_manipulator.arm_forces import fork_forces, incline_cut, pin_forces
from calc.machines.mould_manipulator.statics import Loads, Statics


def pin_moment(vertical: Value, across: Value, inner: Value, outer: Value) -> Term:
    """Under the hub, taken as a point. Each arm hangs on the pin by `vertical`, and they push apart by `across`."""
    P_z, P_x = sym("P_z", vertical, "N"), sym("P_x", across, "N")
    b_i, b_o = sym("b_i", inner, "mm"), sym("b_o", outer, "mm")
    M_v, M_h = sym("M_v", P_z * (b_i + b_o) / 4, "N·mm"), sym("M_h", P_x * (b_o - b_i) / 4, "N·mm")
    return sym("M_p", sqrt(M_v**2 + M_h**2), "N·mm")


def pin_load(vertical: Value, across: Value) -> Term:
    """That the pin's two sections beside the hub share, at the most."""
    return sym("F", sqrt((2 * sym("P_z", vertical, "N")) ** 2 + sym("P_x", across, "N") ** 2), "N")


def _out_of_plane(s: Statics, loads: Loads) -> Term:
    cut = incline_cut(s, loads, 0)
    return sym("M_o", sqrt(cut.M_out**2 + cut.M_t**2).value, "N·mm")


def main_pin(s: Statics) -> Iterator[Check]:
    d, arm, loads = s.d, s.d.arm, s.hoisting
    remedy = "Raise sizes.main_pin, or lower mould_mass or cg_offset"
    across, vertical = pin_forces(loads)
    M = pin_moment(vertical, across, arm.fork_width(False), arm.fork_width(True))
    yield at_most(
        "head.pin_bending",
        "Main pin in bending",
        pin.bending_stress(M + _out_of_plane(s, loads) / 2, arm.pin),
        d.assumptions.main_pin_bending,
        method="In two planes, with the hub as a point support, and half the driving arm's moment out of its plane.",
        remedy=remedy,
        over=loads.over,
    )
    couple = 2 * _out_of_plane(s, loads) / sym("b_i", arm.fork_width(False), "mm")
    yield at_most(
        "head.pin_shear",
        "Main pin in shear",
        pin.mean_shear(sym("F_q", pin_load(vertical, across) + couple, "N"), arm.pin),
        d.assumptions.pin_shear,
        method="The mean over two sections, with the couple that the roll torque puts on the forks.",
        remedy=remedy,
        over=loads.over,
    )


def forks(s: Statics) -> Iterator[Check]:
    arm, assumed, loads = s.d.arm, s.d.assumptions, s.hoisting
    remedy = "Raise sizes.fork_plate or sizes.main_pin"
    along, across = fork_forces(s, loads, outer=False)
    F, t = sym("F_p", sqrt(along**2 + across**2), "N"), sym("t", arm.fork_plate, "mm")
    if not arm.bush.shortest <= arm.fork_plate <= arm.bush.longest:
        short = arm.fork_plate < arm.bush.shortest
        yield (at_least if short else at_most)(
            "head.bush_length",
            "A bush is made as long as the fork plates are thick",
            t,
            arm.bush.shortest if short else arm.bush.longest,
            method="The lengths in which the bush for this pin is made.",
            remedy=f"{'Raise' if short else 'Lower'} sizes.fork_plate, or change sizes.main_pin",
        )
    h, x = sym("h", arm.flat, "mm"), sym("x", arm.setback, "mm")
    offset = sym("e", arm.packer + arm.fork_plate / 2, "mm")
    weak = sym("σ_o", 3 * (loads.side * x + along * offset) / (h * t**2), "MPa")
    for name, title, result, limit, method in (
        (
            "bush",
            "Pressure on the forks' bushes",
            pin.bearing_pressure(F, arm.pin, t),
            assumed.bush_pressure,
            "On the worse plate of the narrower fork, with the roll torque as a couple between its plates.",
        ),
        (
            "fork_eye",
            "Fork plates round the pin",
            eyes.eye_stress(F, arm.bush.D, arm.fork_radius - arm.bush.D / 2, t),
            assumed.steel_stress,
            "Tension and bending in the cheeks of an eye whose pin has play.",
        ),
        (
            "fork_root",
            "Fork plates at the tube's end",
            sym("σ_f", beam.combined_stress(along, h * t, across * x, t * h**2 / 6) + weak, "MPa"),
            assumed.steel_stress,
            "A cantilever in its own plane. Sideways it is bent by the side force and by its offset from the tube's "
            "wall, with the pin holding its end square.",
        ),
    ):
        yield at_most(f"head.{name}", title, result, limit, method=method, remedy=remedy, over=loads.over)


def _hook_loads(s: Statics) -> tuple[Term, Term, Term]:
    """The hook's pull, its sideways part when the machine hangs askew, and the moment of that about the main pin."""
    masses = sym("m", s.d.duty.mould_mass, "kg") + sym("m_0", s.masses.total, "kg")
    F = sym("F", sym("ψ", s.hoisting.factor) * masses * g, "N")
    side = sym("F_y", F * sin(s.hook_tilt), "N")
    return F, side, sym("M_y", side * sym("l", s.d.arm.hook_seat, "mm"), "N·mm")


def eye(s: Statics) -> Iterator[Check]:
    arm, (F, _, M) = s.d.arm, _hook_loads(s)
    t = sym("t", arm.eye_plate, "mm")
    yield at_least(
        "head.eye_seat",
        "Width of the hook's seat",
        t,
        sym("d", arm.eye_hole, "mm") / 5 + 2,
        method="A rule of thumb: a thinner eye would notch the hook, and wear quickly.",
        remedy="Raise sizes.eye_plate",
    )
    sideways = beam.bending_stress(M, sym("c", arm.eye_cheek, "mm") * t**2 / 3)
    yield at_most(
        "head.eye",
        "Lifting eye",
        sym("σ", eyes.eye_stress(F, arm.eye_hole, arm.eye_cheek, t) + sideways, "MPa"),
        s.d.assumptions.steel_stress,
        method="Tension and bending in the cheeks, and sideways bending when the machine hangs askew, with the whole "
        "moment taken on the cheeks.",
        remedy="Raise sizes.eye_plate, or lower cg_offset",
        over=s.hoisting.over,
    )
    b = sym("b", arm.hub, "mm")
    yield at_most(
        "head.eye_foot",
        "Lifting eye at the hub's welds",
        beam.combined_stress(F, b * t, M, b * t**2 / 6),
        s.d.assumptions.steel_stress,
        method="Tension and sideways bending, on a strip as wide as the hub.",
        remedy="Raise sizes.eye_plate, or lower cg_offset",
        over=s.hoisting.over,
    )


def eye_weld(s: Statics) -> Iterator[Check]:
    arm, (F, side, M) = s.d.arm, _hook_loads(s)
    yield at_most(
        "weld.eye",
        "Welds of the lifting eye",
        weld.ring_stress(side / 2, F / 2, M / 2, 0, arm.weld, arm.hub),
        fillet_limit(s),
        method="Two rings round the hub. The plate encloses the hub, but that is not credited.",
        remedy="Raise sizes.weld or sizes.main_pin",
        over=s.hoisting.over,
    )
