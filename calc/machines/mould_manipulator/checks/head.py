"""Checks of the main pin, the forks on it and the lifting eye."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import Subject
from calc.checks import Check
from calc.elements import beam, eyes, shaft
from calc.formula import Term, sqrt, sym
from calc.joints import Load
from calc.machines.mould_manipulator.checks.groups import in_each_case
from calc.machines.mould_manipulator.loads.arm import fork_forces, hook_loads, pin_forces, pin_moments
from calc.machines.mould_manipulator.loads.statics import Loads, Statics


def _along_pin(s: Statics, loads: Loads) -> Term:
    """The hook's side force, and a hand's."""
    return sym("F_a", hook_loads(s, loads)[1] + sym("F_h", s.d.assumptions.hand_force, "N"), "N")


@in_each_case(lambda s: s.rolls)
def main_pin(s: Statics, loads: Loads) -> Iterator[Check]:
    """The driving arm's moment out of its plane is a couple on its fork, taken the way that bends the pin most."""
    arm, joint, (bending, torque) = s.d.arm, s.joints.main_pin, pin_moments(s, loads)
    across, vertical = pin_forces(loads)
    inner, outer = ((sense * across.value + 1j * vertical.value) / 2 for sense in (-1, 1))
    way = np.exp(1j * np.angle(inner * joint.stations[1] + outer * joint.stations[2]))
    outer = outer + way * np.hypot(bending.value, torque.value) / arm.fork_width(True)
    checks = joint.checks(loads.case, (-inner - outer, inner, outer), axial=_along_pin(s, loads))
    yield from (check for check in checks if "Fork plate" not in check.parts)
    M_y = hook_loads(s, loads)[2]
    M = sym("M", vertical * sym("c", max(arm.hub_length - arm.eye_plate, 0) / 2, "mm") + M_y, "N·mm")
    sigma = sym("σ_b", shaft.hollow_stresses(M, 0, 0, arm.hub, arm.pin).bending)
    part, limit = Subject(loads.case, ("Hub",), joint.remedy), s.joints.limit(s.d.assumptions.toe_class, s.d.hub_steel)
    method = "A tube that overhangs the lifting eye, with an arm's weight at its end and the hook's sideways moment."
    yield from part.stress("head.hub", "Hub in bending", sigma, limit, method)


@in_each_case(lambda s: s.lifts)
def retainer(s: Statics, loads: Loads) -> Iterator[Check]:
    """If the pin sticks in the hub, the force along it reaches its nut."""
    for joint in (s.joints.castle_nut, s.joints.pin_washer):
        yield from joint.checks(loads.case, _along_pin(s, loads))


@in_each_case(lambda s: s.rolls)
def forks(s: Statics, loads: Loads) -> Iterator[Check]:
    """The worse plate of the narrower fork, with the offset of the wider one."""
    arm, (along, across) = s.d.arm, fork_forces(s, loads, outer=False)
    part = Subject(loads.case, ("Fork plate",), "Raise sizes.fork_plate, or change sizes.main_pin")
    h, x, t = sym("h", arm.flat, "mm"), sym("x", arm.setback, "mm"), sym("t", arm.fork_plate, "mm")
    if arm.fork_plate < arm.bush.shortest:
        method = "The shortest bush that is made for this pin."
        yield from part.at_least("fit", "head.bush_length", "The plate holds its bush", t, arm.bush.shortest, method)
    yield from s.joints.main_pin.plate_checks(loads.case, sym("F_p", sqrt(along**2 + across**2), "N"))
    weak = sym(
        "σ_o", 3 * (loads.side * x + along * sym("e", arm.packer + arm.fork_plate / 2, "mm")) / (h * t**2), "MPa"
    )
    sigma = sym("σ_f", beam.combined_stress(along, h * t, across * x, t * h**2 / 6) + weak, "MPa")
    method = "A cantilever, also bent by the side force and by its offset from the tube. The pin holds its end square."
    limit = s.joints.limit(s.d.assumptions.saddle_class)
    yield from part.stress("head.fork_root", "Fork plates at the tube's end", sigma, limit, method)


@in_each_case(lambda s: s.rolls)
def eye(s: Statics, loads: Loads) -> Iterator[Check]:
    arm, assumed, (F, _, M) = s.d.arm, s.d.assumptions, hook_loads(s, loads)
    part = Subject(loads.case, ("Lifting eye",), "Raise sizes.eye_plate, or lower cg_offset")
    t, b, width = sym("t", arm.eye_plate, "mm"), sym("b", arm.hub, "mm"), sym("d", arm.eye_hole, "mm") / 5 + 2
    method = "A rule of thumb: a thinner eye would notch the hook, and wear quickly."
    yield from part.at_least("fit", "head.eye_seat", "Width of the hook's seat", t, width, method)
    sideways = beam.bending_stress(M, sym("c", arm.eye_cheek, "mm") * t**2 / 3)
    sigma = sym("σ", eyes.eye_stress(F, arm.eye_hole, arm.eye_cheek, t) + sideways, "MPa")
    method = "Roloff/Matek, chapter 9. The cheeks also take the whole moment of a machine that hangs askew."
    yield from part.stress("head.eye", "Lifting eye", sigma, s.joints.limit(assumed.plain_class), method)
    sigma, limit = beam.combined_stress(F, b * t, M, b * t**2 / 6), s.joints.limit(assumed.toe_class)
    method = "Tension and sideways bending, on a strip as wide as the hub."
    yield from part.stress("head.eye_foot", "Lifting eye at the hub's welds", sigma, limit, method)


@in_each_case(lambda s: s.rolls)
def eye_weld(s: Statics, loads: Loads) -> Iterator[Check]:
    F, side, M = hook_loads(s, loads)
    return s.joints.eye_weld.checks(loads.case, Load(side, V=F, M=M))
