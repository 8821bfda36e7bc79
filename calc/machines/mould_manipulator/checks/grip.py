"""Checks of the grip on the mould: that it does not slip, and that the wall bears the jaws."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, States
from calc.elements import friction_pad
from calc.formula import Term, sym
from calc.machines.mould_manipulator.checks.groups import about
from calc.machines.mould_manipulator.loads.statics import Loads, Statics

WALL_MARGIN = 10.0  # of sand, round a jaw
_GRIP = "Raise max_jaw_pressure, friction, mould_height or mould_depth, or lower mould_mass or cg_offset"


def grip(s: Statics) -> Iterator[Check]:
    assumed, over = s.d.assumptions, States(("lowest clamp pressure",), s.d.grip_poses)
    friction = sym("F_R", sym("f", s.d.duty.friction) * s.minimum_grip, "N")
    part, S = about("Jaw plate", "Raise friction, or lower mould_mass", over), sym("S", 2 * friction / s.weight)
    method = "Friction on two jaws, at the pressure at which the pump cuts in. The spikes are not credited."
    yield from part.at_least("function", "grip.sliding", "Safety against sliding out", S, assumed.grip_safety, method)
    part = about("Jaw plate", "Raise friction or sizes.jaw_length, or lower cg_offset", over)
    twisting = sym("S", sym("F_R", friction.value, "N") / s.twisting_friction)
    title = "Safety against the driven jaw slipping"
    method = (
        "The driven jaw holds half the weight and the whole roll torque. The two combine by a parabola, which lies "
        "within the limit surface of an evenly pressed rectangle."
    )
    yield from part.at_least("function", "grip.twisting", title, twisting, assumed.twist_safety, method)
    part = about("Jaw plate", "Raise assumptions.twist_safety or assumptions.precharge", over)
    left = sym("p_0", s.precharge, "bar") / sym("p_1", s.switch_pressure, "bar")
    for name, when, share, how in (
        ("hoisting", "while hoisting", 1 / sym("ψ", assumed.hoist_factor), "Weight and torque both grow."),
        ("unpowered", "without power", left, "At rest, with the accumulator run down to its gas pressure."),
    ):
        S, title = sym("S", share * sym("S_T", twisting.value)), f"Safety against slipping {when}"
        method = f"From grip.twisting, since the driven jaw slips first. {how}"
        yield from part.at_least("function", f"grip.{name}", title, S, assumed.residual_safety, method)


def tipping_moment(s: Statics, loads: Loads) -> Term:
    """The moment that the joint leaves on the jaw's face: the weight hangs in front of the cross piece."""
    jaw = s.d.jaw
    springs = 2 * sym("F_s", s.spring_force.value, "N") * sym("q", jaw.pitch, "mm")
    return sym("M_k", loads.V * sym("e_j", jaw.offset, "mm") + loads.joint_couple + springs, "N·mm")


def wall_pressures(s: Statics, loads: Loads) -> tuple[Term, Term]:
    face = s.d.jaw.length, s.d.jaw.height
    return friction_pad.mean_pressure(loads.N, *face), friction_pad.tilting_pressure(tipping_moment(s, loads), *face)


def face(s: Statics) -> Iterator[Check]:
    d, over, (mean, tipping) = s.d, s.hoisting.case.over, wall_pressures(s, s.hoisting)
    part, p = about("Jaw plate", _GRIP, over), sym("p", mean + tipping, "MPa")
    method = (
        "A stiff jaw at the top of the pressure band. The weight in front of the cross piece, the tilted joint and "
        "the springs press one corner harder."
    )
    yield from part.at_most("function", "grip.pressure", "Peak wall pressure", p, d.duty.max_jaw_pressure, method)
    part = about("Jaw plate", "Raise mould_height, mould_depth or sizes.jaw_height, or lower friction", over)
    method = "The tipping moment must not take all the pressure from the opposite corner."
    yield from part.at_most("function", "grip.lifting", "The jaw lies flat", sym("λ", tipping / mean), 1, method)
    method = "The ribs, their welds and the spikes stand round the holder."
    for (name, size, key), needed in zip(_sides(s), (d.jaw.minimum_length, d.jaw.minimum_height), strict=True):
        part = about("Jaw plate", f"Raise {key} or sizes.jaw_{name}, or lower mould_mass or cg_offset")
        yield from part.at_least("fit", f"jaw.{name}", f"Jaw {name} that its joint needs", size, needed, method)


def _sides(s: Statics) -> tuple[tuple[str, Term, str], ...]:
    """Each side of the jaw, with the key of the wall's side that it lies along."""
    jaw, (along, across) = s.d.jaw, s.d.wall_keys
    return ("length", sym("L", jaw.length, "mm"), along), ("height", sym("H", jaw.height, "mm"), across)


def wall(s: Statics) -> Iterator[Check]:
    method = f"The whole jaw lies on the wall, {WALL_MARGIN:g} mm or more from its edges."
    for name, size, key in _sides(s):
        part = about("Jaw plate", f"Lower sizes.jaw_{name}, or raise {key}")
        room = getattr(s.d.duty, key) - 2 * WALL_MARGIN
        yield from part.at_most("fit", f"grip.wall_{name}", f"Jaw {name} on the mould's wall", size, room, method)
