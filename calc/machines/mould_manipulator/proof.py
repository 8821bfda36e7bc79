"""The proof load on parts that are checked in service against an allowable stress: the same formulas, up to yield."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from calc.checks import Check, at_most
from calc.formula import sym
from calc.machines.mould_manipulator.statics import Statics

Checks = Callable[[Statics], Iterable[Check]]
_PLATES = (
    *("jaw.plate", "jaw.foot", "jaw.ribs", "joint.rib", "joint.eye", "clevis.lugs", "clevis.saddle"),
    *("head.fork_eye", "head.fork_root", "head.eye", "head.eye_foot"),
)
_WELDS = ("jaw.welds", "weld.lugs", "weld.saddle", "weld.housing", "weld.fork", "weld.eye")


def proved(s: Statics, group: Checks) -> Iterator[Check]:
    """The group's stresses under the proof load."""
    d, proof = s.d, s.proof
    limits = {
        **dict.fromkeys(_PLATES, d.plate_steel.Re),
        **dict.fromkeys(_WELDS, d.plate_steel.Re / 3**0.5),
        **dict.fromkeys(("joint.cross", "joint.socket", "joint.socket_wall"), d.joint_steel.Re),
        **dict.fromkeys(("joint.cheek", "joint.holder", "joint.hub"), d.holder_steel.Re),
        **dict.fromkeys(("joint.pin_bending", "clevis.pin_bending"), d.pin_steel.Re),
        "head.pin_bending": d.pin_steel.in_stock(d.arm.hub + 1).Re,
    }
    for check in group(s.under(proof)):
        if check.id in limits:
            yield at_most(
                f"proof.{check.id.replace('.', '_')}",
                f"{check.title}, under the proof load",
                check.result,
                sym("τ_e" if check.id in _WELDS else "R_e", limits[check.id], "MPa"),
                method=f"As {check.id}, against yield.",
                remedy=check.remedy,
                over=proof.over.cases[0] if check.pose is None else proof.over,
            )
