"""Checks of a kind that several parts need."""

from __future__ import annotations

from collections.abc import Iterator

from calc.catalogues.fasteners import Bolt
from calc.catalogues.linear_guides import ProfileRail
from calc.catalogues.materials import Material
from calc.catalogues.servos import ServoMotor
from calc.catalogues.shaft_fittings import ParallelKey
from calc.checks import Check, States, at_least, at_most
from calc.elements import bolt as bolt_element
from calc.elements import linear_guide, servo, shaft
from calc.formula import PI, Term, Value, g, sym
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.statics import CASES

LIGHTER = "lower tool_mass, arm_radius or extraction_stroke, or allow a longer max_cycle_time"


def fits(id: str, title: str, needed: float, room: float, method: str, remedy: str) -> Check:
    """A length that the layout needs, against the room that there is."""
    return at_most(id, title, sym("l", needed, "mm"), room, method=method, remedy=remedy)


def shock(d: Design) -> Term:
    return sym("K_A", d.assumptions.shock)


def weight(d: Design) -> Term:
    """Of one tool."""
    return sym("G", sym("m", d.duty.tool_mass, "kg") * g, "N")


def joint(
    d: Design, id: str, title: str, bolt: Bolt, tension: Term, shear: Term, remedy: str, over: States | str = CASES
) -> Check:
    """For the forces on the worst screw of a joint."""
    A = d.assumptions
    needed = sym("F_K", shock(d) * (tension + shear / sym("μ_j", A.joint_friction)), "N")
    minimum = sym("F_v,min", bolt_element.preload(bolt, A.preload_share) / sym("α_A", A.tightening_scatter), "N")
    method = (
        f"The minimum preload of the worst {bolt.name} screw keeps the joint closed, and carries the shear by friction."
    )
    return at_most(id, title, needed, minimum, method=method, remedy=remedy, over=over)


def blocks(d: Design, group: str, P: Term, rail: ProfileRail, run: float, remedy: str) -> Iterator[Check]:
    """`run` is the distance in mm that they cover in an exchange."""
    yield at_least(
        f"{group}.block_safety",
        f"Static safety of the {group}'s blocks",
        linear_guide.block_safety(sym("P_0", shock(d) * P, "N"), rail),
        d.assumptions.static_safety,
        method="The worst of four blocks under a rigid table.",
        remedy=remedy,
        over=CASES,
    )
    yield at_least(
        f"{group}.block_life",
        f"Life of the {group}'s blocks",
        linear_guide.block_life(P, rail, shock(d)),
        distance(d, run),
        method="Rating life of ball guides, with the maximum load acting all the way.",
        remedy=remedy,
        over=CASES,
    )


def distance(d: Design, run: float) -> Term:
    return sym("L_req", sym("N", d.assumptions.cycles) * sym("s", run, "mm") / 1e6, "km")


def hours(d: Design, cycle_time: float) -> Term:
    return sym("L_req", sym("N", d.assumptions.cycles) * sym("t_c", cycle_time, "s") / 3600, "h")


def hollow_stresses(M: Value, N: Value, T: Value, outer: float, inner: float) -> shaft.Modes:
    M, N, T = sym("M", M, "N·mm"), sym("N", N, "N"), sym("T", T, "N·mm")
    D, d = sym("d_a", outer, "mm"), sym("d_i", inner, "mm")
    W = sym("W", PI * (D**4 - d**4) / (32 * D), "mm³")
    return shaft.Modes(
        sym("σ_b", abs(M) / W, "MPa"),
        sym("σ_n", 4 * abs(N) / (PI * (D**2 - d**2)), "MPa"),
        sym("τ_t", abs(T) / (2 * W), "MPa"),
    )


def keyed_stresses(M: Value, N: Value, T: Value, outer: float, inner: float, key: ParallelKey) -> shaft.Modes:
    """In a hollow shaft, on what its keyway leaves. The torque flows through the wall under it, by Bredt's formula."""
    M, N, T = sym("M", M, "N·mm"), sym("N", N, "N"), sym("T", T, "N·mm")
    D, d = sym("d_a", outer, "mm"), sym("d_i", inner, "mm")
    b, t_1 = sym("b", key.b, "mm"), sym("t_1", key.t1, "mm")
    W = sym("W", PI * (D**4 - d**4) / (32 * D) - b * t_1 * (D - t_1) ** 2 / (2 * D), "mm³")
    wall = sym("s", (D - d) / 2 - t_1, "mm")
    return shaft.Modes(
        sym("σ_b", abs(M) / W, "MPa"),
        sym("σ_n", abs(N) / (PI * (D**2 - d**2) / 4 - b * t_1), "MPa"),
        sym("τ_t", 8 * abs(T) / (PI * (D + d) ** 2 * wall), "MPa"),
    )


def notch(
    d: Design,
    id: str,
    title: str,
    stresses: shaft.Modes,
    factors: shaft.Modes,
    radius: float,
    diameter: float,
    material: Material,
    remedy: str,
    over: States | str = CASES,
) -> Iterator[Check]:
    """Yield and fatigue at a notch of a shaft whose loads all reverse."""
    A = d.assumptions
    yield at_least(
        f"{id}_yield",
        f"{title}: safety against yield",
        shaft.yield_safety(shaft.peak_stress(stresses, factors), material.Re),
        A.yield_safety,
        method="Von Mises stress at the root of the notch, under the loads times the shock factor.",
        remedy=remedy,
        over=over,
    )
    mean, amplitude = shaft.fatigue_stresses(stresses, shaft.notch_factors(factors, radius, material.Rm), (-1, -1, -1))
    yield at_least(
        f"{id}_fatigue",
        f"{title}: safety against fatigue",
        shaft.gerber_safety(mean, amplitude, shaft.endurance_limit(material.Rm, diameter, A.reliability), material.Rm),
        A.fatigue_safety,
        method="Marin's endurance limit and Heywood's notch factors, with every load fully reversed.",
        remedy=remedy,
        over=over,
    )


def motor(
    d: Design, group: str, drive: ServoMotor, peak: Term, rms: Term, reflected: Term, remedy: str
) -> Iterator[Check]:
    yield at_most(
        f"{group}.peak_torque",
        f"Peak torque of the {group} motor",
        peak,
        drive.peak,
        method="Load and all inertias, divided by the efficiency.",
        remedy=remedy,
    )
    yield at_most(
        f"{group}.rms_torque",
        f"RMS torque of the {group} motor",
        rms,
        drive.torque,
        method="Over a cycle that repeats without a pause, with the peak torque in every ramp.",
        remedy=remedy,
    )
    yield at_most(
        f"{group}.inertia_ratio",
        f"Inertia ratio of the {group} motor",
        servo.inertia_ratio(reflected, drive.inertia),
        d.assumptions.inertia_ratio,
        method="With two tools. A low ratio lets the axis be tuned stiff enough to stop without ringing.",
        remedy=remedy,
    )
