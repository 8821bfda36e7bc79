"""Checks of the grip on the mould: that it does not slip, and that the wall bears the jaws."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, States, at_least, at_most
from calc.elements import friction_pad
from calc.formula import Term, sym
from calc.machines.mould_manipulator.statics import Loads, Statics

WALL_MARGIN = 10.0  # of sand, round a jaw
_GRIP = "Raise max_jaw_pressure, friction, mould_height or mould_depth, or lower mould_mass or cg_offset"


def grip(s: Statics) -> Iterator[Check]:
    d, over = s.d, States(("lowest clamp pressure",), s.d.grip_poses)
    friction = sym("F_R", sym("f", d.duty.friction) * s.least_grip, "N")
    yield at_least(
        "grip.sliding",
        "Safety against the mould sliding out",
        sym("S", 2 * friction / s.weight),
        d.assumptions.grip_safety,
        method="Friction on two jaws, at the pressure at which the pump cuts in. The spikes are not credited.",
        remedy="Raise friction, or lower mould_mass",
        over=over,
    )
    friction = sym("F_R", friction.value, "N")  # derived once, above
    twisting = sym("S", friction / s.twisting_friction)
    yield at_least(
        "grip.twisting",
        "Safety against the driven jaw slipping",
        twisting,
        d.assumptions.twist_safety,
        method="The driven jaw holds half the weight and the whole roll torque. The two combine by a parabola, which "
        "lies within the limit surface of an evenly pressed rectangle.",
        remedy="Raise friction or sizes.jaw_length, or lower cg_offset",
        over=over,
    )
    left = sym("p_0", s.precharge, "bar") / sym("p_1", s.switch_pressure, "bar")
    for name, title, share, method in (
        ("hoisting", "while hoisting", 1 / sym("ψ", d.assumptions.hoist_factor), "Weight and torque both grow."),
        ("unpowered", "without power", left, "At rest, with the accumulator run down to its gas pressure."),
    ):
        yield at_least(
            f"grip.{name}",
            f"Safety against slipping {title}",
            sym("S", share * sym("S_T", twisting.value)),
            d.assumptions.residual_safety,
            method=f"From grip.twisting, since the driven jaw slips first. {method}",
            remedy="Raise assumptions.twist_safety or assumptions.precharge",
            over=over,
        )


def tipping_moment(s: Statics, loads: Loads) -> Term:
    """The moment that the joint leaves on the jaw's face: the weight hangs in front of the cross piece."""
    jaw = s.d.jaw
    springs = 2 * sym("F_s", s.spring_force.value, "N") * sym("q", jaw.pitch, "mm")
    return sym("M_k", loads.V * sym("e_j", jaw.offset, "mm") + loads.joint_couple + springs, "N·mm")


def wall_pressures(s: Statics, loads: Loads) -> tuple[Term, Term]:
    face = s.d.jaw.length, s.d.jaw.height
    return friction_pad.mean_pressure(loads.N, *face), friction_pad.tilting_pressure(tipping_moment(s, loads), *face)


def face(s: Statics) -> Iterator[Check]:
    d, loads = s.d, s.hoisting
    mean, tipping = wall_pressures(s, loads)
    yield at_most(
        "grip.pressure",
        "Peak pressure on the mould's wall",
        sym("p", mean + tipping, "MPa"),
        d.duty.max_jaw_pressure,
        method="A stiff jaw at the top of the pressure band. The weight in front of the cross piece, the tilted joint "
        "and the springs press one corner harder.",
        remedy=_GRIP,
        over=loads.over,
    )
    yield at_most(
        "grip.lifting",
        "Jaw stays flat on the wall",
        sym("λ", tipping / mean),
        1,
        method="The tipping moment must not take all the pressure from the opposite corner.",
        remedy="Raise mould_height, mould_depth or sizes.jaw_height, or lower friction",
        over=loads.over,
    )
    for name, minimum, size, wall in (
        ("length", d.jaw.least_length, d.jaw.length, d.wall_keys[0]),
        ("height", d.jaw.least_height, d.jaw.height, d.wall_keys[1]),
    ):
        yield at_least(
            f"jaw.{name}",
            f"Jaw {name} that its joint needs",
            sym(name[0].upper(), size, "mm"),
            minimum,
            method="The ribs, their welds and the spikes stand round the holder.",
            remedy=f"Raise {wall} or sizes.jaw_{name}, or lower mould_mass or cg_offset",
        )


def wall(s: Statics) -> Iterator[Check]:
    d = s.d
    for name, size, key in (("length", d.jaw.length, d.wall_keys[0]), ("height", d.jaw.height, d.wall_keys[1])):
        yield at_most(
            f"grip.wall_{name}",
            f"Jaw {name} on the mould's wall",
            sym(name[0].upper(), size, "mm"),
            getattr(d.duty, key) - 2 * WALL_MARGIN,
            method=f"The whole jaw lies on the wall, {WALL_MARGIN:g} mm or more from its edges.",
            remedy=f"Lower sizes.jaw_{name}, or raise {key}",
        )
