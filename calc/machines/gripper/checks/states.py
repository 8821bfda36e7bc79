"""The load case, and the loads over the states that it runs through: each set-up of the kit, and each pose."""

from __future__ import annotations

import numpy as np

from calc.cases import LoadCase
from calc.checks import States
from calc.formula import Term, sqrt, sym
from calc.machines.gripper.design import Design
from calc.machines.gripper.geometry.motion import POSES
from calc.machines.gripper.keys import Assumptions
from calc.machines.gripper.loads import pad_moment

ALL, PIVOTING, SLIDING = slice(None), slice(-1), slice(-1, None)  # of the set-ups


def service(a: Assumptions, over: States | str = "") -> LoadCase:
    """Each grip is a cycle, in which the jaws stall and the robot accelerates as hard as it can."""
    return LoadCase(over=over, cycles=a.cycles)


def through_stroke(d: Design, set_ups: slice) -> LoadCase:
    return service(d.assumptions, States([m.name for m in d.motions[set_ups]], POSES))


def partly_reversing(case: LoadCase, reversing: Term, whole: Term) -> LoadCase:
    """For a load of which one part, the inertia, changes its sign."""
    return case.swinging(1 + float(np.max(reversing.value / whole.value)))


def stacked(d: Design, name: str, symbol: str, set_ups: slice, unit: str = "N") -> Term:
    return sym(symbol, np.array([getattr(loads, name) for loads in d.loads[set_ups]]), unit)


def side_moment(d: Design, set_ups: slice) -> Term:
    """About a slider's pin, of workpiece and finger thrown along y."""
    beside = np.array([pad_moment(d, m.variant, np.abs((d.contact(m) - m.pin).real)).value for m in d.motions[set_ups]])
    ahead = stacked(d, "inertia", "F_I", set_ups) * stacked(d, "lever", "L", set_ups, "mm")
    return sym("M_y", sqrt(ahead**2 + sym("M_o", beside, "N·mm") ** 2), "N·mm")
