"""The finite-element study of the coupling."""

from __future__ import annotations

import numpy as np

from calc.elements import shaft
from calc.formula import sym
from calc.machines.tool_changer.checks.swing import fillet_loads
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.joints.gearbox import ShaftJoints
from calc.machines.tool_changer.loads.statics import CASES, coupling_loads
from calc.study import Fatigue, Load, Region, Study, Support


def studies(d: Design) -> list[Study]:
    """The coupling's own x points at the spindle, its y along the arm, and its z at the boom's roof."""
    A, hub, steel = d.assumptions, d.coupling, d.materials.steel.in_stock(d.coupling.flange)
    nominal = shaft.peak_stress(shaft.hollow_stresses(*fillet_loads(d), hub.hub, hub.bore + 2 * hub.key.t2)).value
    worst = int(np.argmax(nominal))
    F_x, F_y, F_z, M_x, M_y, M_z = (A.shock * float(load[worst]) for load in coupling_loads(d))
    load = Load(Region("face"), (-F_y, F_x, F_z), (-1000 * M_y, 1000 * M_x, 1000 * M_z), (hub.face - hub.start, 0, 0))
    endurance = shaft.endurance_limit(steel.Rm, hub.hub, A.reliability)
    return [
        Study(
            id="coupling",
            title="Coupling",
            target="Coupling",
            case=f"{CASES.cases[worst]}, with the shock factor",
            supports=[Support(Region("bore"))],
            loads=[load],
            allowable=sym("σ_al", sym("R_e", steel.Re, "MPa") / sym("S", A.yield_safety), "MPa"),
            beam=sym("σ_v", float(nominal[worst]), "MPa"),
            wall=(hub.hub - hub.bore) / 2 - hub.key.t2,
            remedy=ShaftJoints.remedy,
            fatigue=Fatigue(-1, endurance, sym("R_m", steel.Rm, "MPa"), sym("S_D", A.fatigue_safety)),
        )
    ]
