"""Preloads, tightening torques, and the check that a screwed joint stays shut."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from calc.catalogues.fasteners import Bolt
from calc.checks import Check, States, at_most
from calc.elements import bolt
from calc.formula import Term, Value, sym
from calc.machines.gripper.design import Design
from calc.machines.gripper.keys import Assumptions
from calc.machines.gripper.kit import Item, inertia, kit

FLANGE_GRADE, FLANGE_YIELD = "10.9", 940.0  # the robot's screws are few and close together
LEAST_PRELOAD = 0.5  # of the full one, for the flange screws; with less they might work loose
STUD_YIELD = 355.0  # the soft core of C15


def preload(screw: Bolt, a: Assumptions, joint: str = "steel") -> Term:
    """`joint` names the thread: `steel`, `aluminium`, the robot's `flange`, or the T-piece's `stud`."""
    if joint == "stud":
        return bolt.preload(screw, a.preload_aluminium, STUD_YIELD)
    share = a.preload_aluminium if joint == "aluminium" else a.preload_share
    return bolt.preload(screw, share, FLANGE_YIELD if joint == "flange" else bolt.YIELD_8_8)


def torque(screw: Bolt, a: Assumptions, clamp: Term) -> float:
    """N·m, to two digits, for the preload `clamp`."""
    return float(f"{bolt.tightening_torque(clamp, screw, a.thread_friction, screw.dk).value:.2g}")


def stays_shut(
    id: str, title: str, pull: Term, clamp: Term, a: Assumptions, method: str, remedy: str, over: States | str
) -> Check:
    return at_most(
        id,
        title,
        sym("F_req", sym("S", a.screw_safety) * sym("F_A", pull, "N"), "N"),
        clamp,
        method=f"{method} The preload of one screw exceeds its share of the load, so the joint does not open.",
        remedy=remedy,
        over=over,
    )


def tipping_pull(N: Value, M: Value, places: Sequence[tuple[float, float]], face: float) -> Term:
    """On the worst screw of a group, under a pull N and a moment M in the worst direction.

    The joint tips about a line halfway from the middle of its `face` (a diameter or side) to the edge, and each screw
    beyond that line carries in proportion to its distance.
    """
    ways = np.exp(-1j * np.radians(np.arange(0, 360, 15)))[:, None]
    distances = np.maximum((np.array([complex(*place) for place in places]) * ways).real + face / 4, 0)
    lever = sym("a", float(((distances**2).sum(axis=1) / distances.max(axis=1)).min()), "mm")
    return sym("F_A", sym("N", N, "N") / sym("n", len(places)) + sym("M", M, "N·mm") / lever, "N")


def flange_preload(d: Design, items: Sequence[Item]) -> Term:
    """No more than the joint needs, with a reserve, since the robot's threads may be short and soft."""
    full, needed = preload(d.flange.bolt, d.assumptions, "flange"), flange_pull(d, items).value.max()
    share = np.clip(1.25 * d.assumptions.screw_safety * needed / full.value, LEAST_PRELOAD, 1)
    return sym("F_v", float(share * full.value), "N")


def tightening(d: Design, screw: Bolt, joint: str) -> tuple[float, float]:
    """The preload and the torque of a screw. See `preload` for the `joint`."""
    clamp = flange_preload(d, kit(d)) if joint == "flange" else preload(screw, d.assumptions, joint)
    return round(float(clamp)), torque(screw, d.assumptions, clamp)


def flange_pull(d: Design, items: Sequence[Item]) -> Term:
    return tipping_pull(*inertia(d, items, 0), d.flange.screws, d.flange.d2)
