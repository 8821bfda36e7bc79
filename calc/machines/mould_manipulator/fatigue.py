"""Fatigue of the parts that are checked in service against an allowable stress: the same formulas, as ranges.

Each mould makes one cycle. Every stress rises from nothing when it is gripped and lifted. Half a turn then reverses the
torque of its unbalance, and the weight too as the jaw and its joint feel it. The greater of the two ranges counts.
The clevis feels neither, but the cylinder pushes on it while the arms are open.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from calc.checks import Check, at_most
from calc.formula import Term, maximum, sym
from calc.machines.mould_manipulator.arm_checks import fatigue_range
from calc.machines.mould_manipulator.hydraulic_checks import opening_force
from calc.machines.mould_manipulator.proof import Checks, proved
from calc.machines.mould_manipulator.statics import Loads, Statics

_CLASSES = {
    check: name
    for name, checks in {
        "plain_class": (
            *("joint.pin_bending", "clevis.pin_bending", "head.pin_bending"),
            *("joint.eye", "clevis.lugs", "head.fork_eye", "head.eye"),
        ),
        "notch_class": ("jaw.ribs", "joint.cross", "joint.socket_wall", "joint.cheek", "joint.holder"),
        "toe_class": ("jaw.plate", "jaw.foot", "joint.rib", "clevis.saddle", "head.eye_foot"),
        "saddle_class": ("head.fork_root",),
        "fillet_class": ("jaw.welds", "weld.lugs", "weld.saddle", "weld.housing", "weld.fork", "weld.eye"),
    }.items()
    for check in checks
}
_ONE_WAY = (
    *("clevis.lugs", "jaw.plate"),
    *("jaw.foot", "jaw.welds", "joint.rib"),  # one rib takes all the weight, and half a turn later the other does
)
_PUSHED = ("clevis.pin_bending", "clevis.saddle", "weld.lugs", "weld.saddle")


def _reversal(loads: Loads, turning: bool) -> Loads:
    """From one end of the roll to the other: twice what reverses, and nothing of what stays."""
    N, V, F, G = (sym(name, 0.0, "N") for name in "NVFG")
    change = replace(
        loads,
        factor=2 * loads.factor,
        N=N,
        V=sym("V", 2 * loads.V.value, "N") if turning else V,
        F=F,
        G=G,
        T=sym("T", 2 * loads.T.value, "N·mm"),
        side=sym("F_y", 2 * loads.side.value, "N"),
        jaw_weight=sym("G_j", 0.0, "N"),
    )
    if turning:  # with its share of the clamp force, which a tilted shaft turns round as well
        vars(change)["radial"] = sym("F_r", 2 * loads.radial.value, "N")
    return change


def _fatigue(s: Statics, group: Checks, served: list[Check]) -> Iterator[Check]:
    swings: dict[str, Term] = {}
    for check in served:
        if check.id not in _CLASSES:
            continue
        peak = sym("σ_0", check.result.value, "MPa")
        if check.id in _ONE_WAY:
            span, how = peak, "from nothing, once a mould"
        elif check.id in _PUSHED:
            span = peak * (1 + sym("F_o", opening_force(s).value, "N") / s.hoisting.F)
            how = "from the cylinder's push on the open arms to its pull"
        else:
            turning = check.id.startswith(("jaw.", "joint."))
            swings = swings or {swung.id: swung.result for swung in group(s.under(_reversal(s.hoisting, turning)))}
            span = maximum(peak, sym("σ_rev", swings[check.id].value, "MPa"))
            how = "from nothing, or under twice the loads that the roll reverses"
        yield at_most(
            f"fatigue.{check.id.replace('.', '_')}",
            f"{check.title}: fatigue",
            sym("Δσ", span, "MPa"),
            fatigue_range(s, getattr(s.d.assumptions, _CLASSES[check.id])),
            method=f"The stress of {check.id}, {how}, against {_CLASSES[check.id]}.",
            remedy=f"{check.remedy}; or lower assumptions.cycles",
            over=s.hoisting.over.cases[0] if check.pose is None else s.hoisting.over,
        )


def with_proof_and_fatigue(group: Checks) -> Checks:
    """The group's checks, and after them those of its stresses under the proof load and over the machine's life."""

    def checks(s: Statics) -> Iterator[Check]:
        served = []
        for check in group(s):
            served.append(check)
            yield check
        yield from proved(s, group)
        yield from _fatigue(s, group, served)

    return checks
