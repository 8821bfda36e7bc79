"""Checks of how the machine stands: tipping, feet and anchors."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States, at_least, at_most
from calc.elements import beam
from calc.elements.anchor import anchor_usage
from calc.formula import GRAVITY, sym
from calc.machines.pallet_elevator.dimensions import ANCHOR_OUT, FLOOR_BRACKET_WALL, FLOOR_BRACKET_WIDTH, TOE
from calc.machines.pallet_elevator.statics import Loads


def tipping_check(loads: Loads) -> Check:
    d, (front, rear) = loads.d, loads.d.foot_y
    state = max(loads.states, key=lambda s: (abs(s.H), abs(s.moving.x)))
    W_f, W = sym("W_f", loads.frame.mass * GRAVITY, "N"), sym("W", state.moving.mass * GRAVITY, "N")
    height = d.upper_level + d.assumptions.load_height
    # Each edge in turn. The moments are about the middle of the feet, and the weight rights them from the edge.
    middle = (front + rear) / 2
    along = abs(float(W) * state.moving.x) + abs(state.H) * height
    across = abs(float(W) * (state.moving.y - middle) + float(W_f) * (loads.frame.y - middle))
    upsetting = sym("M_tip", np.array([along, across]), "N·mm")
    return at_least(
        "floor.tipping",
        "Safety against tipping, without anchors",
        sym("S", (W_f + W) * sym("a", np.array([d.foot_x, (rear - front) / 2]), "mm") / upsetting),
        d.assumptions.tipping_safety,
        method="A loaded pallet brakes at the upper level. Moments are about the middle of the four feet.",
        remedy="Raise sizes.foot_spacing, or lower belt_speed",
        over=States(("along the belts", "across the belts")),
    )


def foot_check(loads: Loads) -> Check:
    d = loads.d
    return at_most(
        "floor.foot",
        "Load on a foot",
        sym("R", loads.floor(d.foot_x, d.assumptions.push)[1], "N"),
        d.foot.load,
        method="A rigid base on four feet, with the push on top of the columns.",
        remedy="Choose a larger sizes.foot",
        over=loads.over,
    )


def anchor_checks(loads: Loads) -> Iterator[Check]:
    d, (lifting, shear) = loads.d, loads.anchor
    lift = sym("F_up", lifting, "N")
    e, toe = sym("e", ANCHOR_OUT, "mm"), sym("e_t", TOE, "mm")
    yield at_most(
        "floor.anchor",
        "Use of an anchor",
        anchor_usage(sym("N", lift * (e + toe) / toe, "N"), shear, d.anchor),
        1,
        method="Braking at the top lifts the frame. The bracket prises about its toe, and two anchors take the shear.",
        remedy="Choose a larger sizes.anchor, or lower pressure_max",
        over=loads.over,
    )
    net = sym("b", FLOOR_BRACKET_WIDTH - d.anchor.bolt.clearance, "mm")
    yield at_most(
        "floor.bracket",
        "Floor bracket in bending",
        beam.bending_stress(lift * e, net * sym("t", FLOOR_BRACKET_WALL, "mm") ** 2 / 6),
        sym("R_e", d.steel.Re, "MPa") / sym("S", d.assumptions.plate_safety),
        method="On the net section at the anchor.",
        remedy="Raise sizes.foot_spacing, or lower pressure_max",
        over=loads.over,
    )
