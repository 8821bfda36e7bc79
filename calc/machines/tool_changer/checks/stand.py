"""The stand, and how it stands on the floor."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, at_least, at_most
from calc.elements import anchor, beam, weld
from calc.formula import Term, g, maximum, sym
from calc.machines.tool_changer.checks.common import fits, shock, weight
from calc.machines.tool_changer.checks.travel import LIGHTER, deck_loads, plate_sag
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.masses import Group, frame_mass
from calc.machines.tool_changer.statics import CASES, Wrench, wrench
from calc.machines.tool_changer.travel_axis import (
    ANCHOR_OFFSET,
    INSET,
    PAD_LAP,
    RAIL_STRIP,
)

STIFFER = f"Raise beam, leg or portals; or {LIGHTER}"


def _overhang(d: Design) -> Term:
    """Of the extended tools, from the middle between the rails."""
    return sym("e", d.tool_face + d.slide.stroke - d.carriage.middle, "mm")


def stand_sag(d: Design) -> Term:
    """By two tools, extended, in the middle of a bay; each member's share by virtual work."""
    s, E, gauge = d.stand, sym("E", d.materials.tube.E, "MPa"), sym("b", d.carriage.gauge, "mm")
    W, e, l = weight(d), _overhang(d), sym("l", s.bay, "mm")
    I, I_f = sym("I", s.beam.I, "mm⁴"), sym("I_f", s.leg.I, "mm⁴")
    shares = sym("k", 0.5 + 2 * (e / gauge) ** 2)
    beams = 2 * W * shares * l**3 / (48 * E * I) + W * sym("R", d.arm.radius, "mm") ** 2 * l / (6 * E * I)
    legs = 2 * W * shares * sym("h", max(s.leg_length, 0), "mm") / (E * sym("A", s.leg.A, "mm²"))
    c, heel = sym("c", s.reach, "mm"), sym("c_h", s.carriage.middle - s.foot_ends[1], "mm")
    toe = sym("k_t", (e + heel) / sym("l_f", s.foot_length, "mm"))
    feet = 2 * W * toe**2 * c**2 * (c + gauge) / (3 * E * I_f)
    return sym(
        "w", sym("w_T", beams, "mm") + sym("w_F", legs + feet, "mm") + sym("w_P", float(plate_sag(d)), "mm"), "mm"
    )


def floor_loads(d: Design) -> Wrench:
    """Of all that travels, about the floor under the front pads."""
    return wrench(d, Group.CARRIAGE, d.stand.foot_ends[0] - PAD_LAP / 2, -d.duty.axis_height)


def section_checks(d: Design) -> Iterator[Check]:
    s = d.stand
    method, remedy = "Legs are square, and at least half of each wall lies under the beam.", "Change leg or beam"
    yield fits("stand.leg_section", "Leg under the beam", s.leg.h, min(s.leg.b, s.beam.b) + s.leg.t, method, remedy)
    method = "The outer legs stand clear of the end plates."
    yield fits("stand.leg_room", "Leg beside the end plate", s.leg.h / 2 + 10, INSET, method, "Lower leg")
    method = "The strip lies on the beam's flat face, with room for its welds."
    yield fits("stand.strip", "Strip on the beam", RAIL_STRIP + 8, s.beam.b - 2 * s.beam.r, method, "Raise beam")
    method = "The portals stand apart by at least two pads."
    yield fits("stand.bay", "Room between the portals", 2 * s.pad_width, s.bay, method, "Lower portals")
    method, remedy = "Under the gearbox lie carriage, beams, ties and feet.", "Raise axis_height"
    needed = d.duty.axis_height - s.tie_top + s.leg.h + s.foot_top + 20
    yield fits("stand.height", "Height of the stand", needed, d.duty.axis_height, method, remedy)
    yield fits(
        "clearance.floor",
        "Tools over the feet",
        d.arm.radius + max(d.tool_diameter / 2, d.jaws.first_touch) + d.assumptions.clearance + s.foot_top,
        d.duty.axis_height,
        "In the middle of the swing one tool hangs straight down.",
        "Raise axis_height, or lower arm_radius or tool_diameter",
    )


def stand_checks(d: Design) -> Iterator[Check]:
    A, s, w, K = d.assumptions, d.stand, deck_loads(d), shock(d)
    yield from section_checks(d)
    method = "Extended, by the tools' weight alone, with the carriage plate's share. Beams are simply supported."
    yield at_most("stand.sag", "Sag by the stand", stand_sag(d), A.sag, method=method, remedy=STIFFER)
    F_z, M_x, l = sym("F_z", abs(w.F_z), "N"), sym("M_x", abs(w.M_x), "N·m"), sym("l", s.bay, "mm")
    F = sym("F", K * (F_z / 2 + 1000 * M_x / sym("b", d.carriage.gauge, "mm")), "N")
    M = sym("M", F * l / 4 + 250 * K * sym("M_y", abs(w.M_y), "N·m"), "N·mm")
    yield at_most(
        "stand.beam",
        "Front beam in bending",
        beam.bending_stress(M, s.beam.W),
        A.weld_stress,
        method="In the middle of a simply supported bay. The strip is welded along it, so the welds' limit holds.",
        remedy=STIFFER,
        over=CASES,
    )
    h = sym("h", max(s.leg_length, 0), "mm")
    sway = K * (sym("F_x", abs(w.F_x), "N") * h / (2 * sym("n", s.portals)) + sym("F_y", abs(w.F_y), "N") * h / 4)
    yield at_most(
        "stand.weld",
        "Weld of a leg",
        weld.frame_stress(F, K * sym("F_x", abs(w.F_x), "N") / 2, sym("M", sway, "N·mm"), 0, s.weld, s.leg.h, s.leg.b),
        A.weld_stress,
        method="All round: a fillet, or a flare groove of that throat. One portal takes the stroke's force.",
        remedy=STIFFER,
        over=CASES,
    )
    heel = wrench(d, Group.CARRIAGE, s.foot_ends[1], -d.duty.axis_height)
    toe = sym("F_t", 1000 * K * sym("M_h", abs(heel.M_x), "N·m") / sym("l_f", s.foot_length - PAD_LAP / 2, "mm"), "N")
    yield at_most(
        "stand.foot",
        "Foot in bending",
        beam.bending_stress(toe * sym("c", s.reach, "mm"), s.leg.W),
        A.weld_stress,
        method="One portal carries the carriage. The front leg is welded on where the moment is maximum.",
        remedy=STIFFER,
        over=CASES,
    )


def footing_checks(d: Design) -> Iterator[Check]:
    A, s = d.assumptions, d.stand
    w = wrench(d, Group.CARRIAGE, d.carriage.middle, -d.duty.axis_height)
    G = sym("G", sym("F_z", abs(w.F_z), "N") + sym("m_s", frame_mass(d), "kg") * g, "N")
    front, rear = s.foot_ends[0] - d.carriage.middle, d.carriage.middle - s.foot_ends[1]
    b = sym("b", np.where(w.M_x > 0, front, rear), "mm")
    yield at_least(
        "stand.tipping",
        "Safety against tipping",
        sym("S", G * b / (1000 * maximum(sym("M_x", abs(w.M_x), "N·m"), 1))),
        A.tipping_safety,
        method="About the ends of the feet, without the anchors, and with only the stand's tubes as ballast.",
        remedy=f"Raise foot_reach; or {LIGHTER}",
        over=CASES,
    )


def anchor_checks(d: Design) -> Iterator[Check]:
    s, w, K = d.stand, floor_loads(d), shock(d)
    b, l = sym("b", s.foot_length + ANCHOR_OFFSET - PAD_LAP / 2, "mm"), sym("l", s.bay * (s.portals - 1), "mm")
    lift = K * (1000 * maximum(sym("M_x", w.M_x, "N·m"), 0) / b + 500 * sym("M_y", abs(w.M_y), "N·m") / l)
    shear = K * (sym("F", np.hypot(w.F_x, w.F_y), "N") / 2 + 1000 * sym("M_z", abs(w.M_z), "N·m") / b)
    yield at_most(
        "stand.anchor",
        "Use of a floor anchor",
        anchor.anchor_usage(sym("N", lift, "N"), sym("V", shear, "N"), s.anchor),
        1,
        method="One portal holds the carriage down and in place, with no help from the stand's weight or friction.",
        remedy="Raise anchor or foot_reach",
        over=CASES,
    )
