"""The preload and the tightening torque of every screw."""

from __future__ import annotations

from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.slot_profiles import FLANGE
from calc.elements import bolt as bolted
from calc.formula import Term, minimum, sym
from calc.machines.pallet_elevator.design import Design


def preload(d: Design, bolt: Bolt) -> Term:
    return bolted.preload(bolt, d.assumptions.preload_share)


def slot_preload(d: Design, bolt: Bolt) -> Term:
    """Of a screw into a slot nut."""
    return sym("F_vs", minimum(preload(d, bolt), sym("F_slot", d.assumptions.slot_preload, "N")), "N")


def _torque(d: Design, force: Term | float, bolt: Bolt, face: float | None = None) -> float:
    return round(float(bolted.tightening_torque(force, bolt, d.assumptions.thread_friction, face)), 1)


def torque(d: Design, bolt: Bolt) -> float:
    return _torque(d, preload(d, bolt), bolt)


def slot_torque(d: Design, bolt: Bolt) -> float:
    return _torque(d, slot_preload(d, bolt), bolt)


def t_bolt_torque(d: Design) -> float:
    """On the flange nut."""
    return _torque(d, d.assumptions.slot_preload, BOLTS["M8"], FLANGE)


def core_torque(d: Design) -> float:
    return _torque(d, d.assumptions.core_preload, BOLTS["M12"])
