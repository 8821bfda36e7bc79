"""How the machine stands: tipping, feet and anchors."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import LoadCase, Subject
from calc.catalogues.slot_profiles import GRID
from calc.checks import Check, States
from calc.elements import beam
from calc.formula import GRAVITY, sym
from calc.joints import Load
from calc.machines.pallet_elevator.checks import drilled
from calc.machines.pallet_elevator.geometry import dimensions as size
from calc.machines.pallet_elevator.loads.statics import Loads


def tipping_checks(loads: Loads) -> Iterator[Check]:
    d, s, (front, rear) = loads.d, loads.states, loads.d.foot_y
    i, middle = np.lexsort((abs(s.moving.x), abs(s.H)))[-1], (front + rear) / 2
    W_f, W = sym("W_f", loads.frame.mass * GRAVITY, "N"), sym("W", s.moving.mass[i] * GRAVITY, "N")
    along = abs(float(W) * s.moving.x[i]) + abs(s.H[i]) * (d.upper_level + d.assumptions.load_height)
    across = abs(float(W) * (s.moving.y[i] - middle) + float(W_f) * (loads.frame.y - middle))
    righting = (W_f + W) * sym("a", np.array([d.foot_x, (rear - front) / 2]), "mm")
    safety, title = sym("S", righting / sym("M_tip", np.array([along, across]), "N·mm")), "Tipping, without anchors"
    case = LoadCase(over=States(("along the belts", "across the belts")))
    feet = Subject(case, ("Levelling foot",), "Raise sizes.foot_spacing, or lower belt_speed")
    method = "A loaded pallet brakes at the upper level. Moments are about the middle of the four feet."
    return feet.safety("floor.tipping", title, safety, d.assumptions.tipping_safety, method, "stability")


def foot_checks(loads: Loads) -> Iterator[Check]:
    """A rigid base on four feet, with the push on top of the columns."""
    d, (foot, spindle, bolts) = loads.d, loads.joints.foot
    R = sym("R", loads.floor(d.foot_x, d.assumptions.push)[1], "N")
    case = loads.case(R.value, loads.daily.floor(d.foot_x, 0)[1])
    yield from foot.checks(case, R)
    yield from spindle.checks(case, R)
    yield from bolts.checks(case)
    sigma = beam.bending_stress(R * GRID / 4, (size.FOOT_PLATE_LENGTH - d.foot.bolt.d) * d.stock.foot**2 / 6)
    plate, model = spindle.subject(case, "Foot plate", local=False), "A beam on its long edges, on the net section."
    yield from plate.stress("floor.foot_plate", "Foot plate in bending", sigma, drilled(d.steel, d.stock.foot), model)


def _anchor(loads: Loads) -> tuple[LoadCase, Load]:
    """Braking at the top lifts the frame. Two anchors take the shear."""
    push = loads.d.assumptions.push
    lift, shear = loads.anchor_lift(push), (abs(loads.states.H) + push) / 2
    return loads.case(lift, loads.daily.anchor_lift(0)), Load(N=lift, V=shear)


def anchor_checks(loads: Loads) -> Iterator[Check]:
    return loads.joints.anchor.checks(*_anchor(loads))


def bracket_checks(loads: Loads) -> Iterator[Check]:
    """The anchor's shear twists the bracket if it acts along the cross beam, and else tilts it."""
    d, joint, flat, (case, anchor) = loads.d, loads.joints.floor_bracket, loads.d.stock.flat, _anchor(loads)
    M = sym("M_V", sym("V", anchor.V, "N") * sym("z", d.base_z + GRID, "mm"), "N·mm")
    yield from joint.checks(case, Load(N=anchor.V, V_x=anchor.V, V_y=anchor.N, M_x=M, T=M))
    W = sym("b", flat.h - d.anchor.bolt.clearance, "mm") * sym("t", flat.b, "mm") ** 2 / 6
    sigma = beam.bending_stress(sym("F_up", anchor.N, "N") * sym("e", size.ANCHOR_OUT, "mm") + M, W)
    bracket = joint.subject(case, "Floor bracket", local=False)
    model = "The moments of the anchor's lift and shear, on the net section at the anchor."
    yield from bracket.stress("floor.bracket", "Floor bracket in bending", sigma, drilled(d.steel, flat.b), model)
