"""Checks of the profiles and their joints, and of the belts' sag."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import SlotProfile
from calc.checks import Check, States, at_most
from calc.elements import beam, beam_cases, friction_grip
from calc.formula import GRAVITY, Term, maximum, sym
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.dimensions import BACK_PLATE_ROWS, STOP_Y
from calc.machines.pallet_elevator.sag import sag
from calc.machines.pallet_elevator.statics import Loads

LIGHTER = "lower pallet_mass, pallet_width or pressure_max"


def allowable(d: Design) -> Term:
    limits = d.assumptions
    return sym(
        "σ_max", sym("R_p", min(limits.profile_yield, d.extrusion.Re), "MPa") / sym("S", limits.profile_safety), "MPa"
    )


def _butt_joint(
    loads: Loads, name: str, title: str, profile: SlotProfile, tension: Term, key: str, how: str = ""
) -> Check:
    limits = loads.d.assumptions
    closing = friction_grip.closing_pressure(limits.core_preload, len(profile.outer_bores), profile.A)
    return at_most(
        f"frame.{name}",
        title,
        sym("σ_j", sym("S", limits.gap_safety) * tension, "MPa"),
        closing,
        method=f"No corner of the profile's end may lift from under the preload of the M12 screws in its bores.{how}",
        remedy=f"Choose a larger sizes.{key}, or {LIGHTER}",
        over=loads.over,
    )


def _racking(loads: Loads) -> Term:
    """On the foot of each column. A stop or lock bears on one column and the cylinder on both, which shears the mast.

    The outer T-bolts of the back plates resist with the friction that the cylinder leaves them. Each has a force
    across its slot, from the moment at the plate's end, and one along it, from the plate's shear.
    """
    d, limits = loads.d, loads.d.assumptions
    grip = limits.joint_friction * limits.slot_preload / limits.slip_safety
    taken = min(float(loads.mounting_force) / (2 * d.sizes.back_plate_bolts), grip)
    across = (len(d.back_plate_z) * grip - 2 * taken) / math.hypot(1, BACK_PLATE_ROWS / d.sizes.rail_spacing)
    moment = abs(sym("R", loads.R, "N")) * sym("x_c", d.inner_x + d.column.b / 2, "mm")
    return sym("M_r", maximum(moment - sym("M_bp", 2 * across * BACK_PLATE_ROWS, "N·mm"), 0) / 2, "N·mm")


def profile_checks(loads: Loads) -> Iterator[Check]:
    d, hole, axis = loads.d, BOLTS["M12"].clearance, loads.d.column.h / 2

    def strength(name: str, title: str, stress: Term, method: str) -> Check:
        remedy = f"Choose a larger sizes.{name}, or {LIGHTER}"
        return at_most(f"frame.{name}", title, stress, allowable(d), method=method, remedy=remedy, over=loads.over)

    F, c = loads.arm
    M = sym("M", F * c, "N·mm")
    yield strength(
        "carriage",
        "Arm and upright of the carriage",
        beam.combined_stress(F, d.arm.A, M, d.arm.W_drilled(hole)),
        "A cantilever from the upright, on the net section at the screws of the joint.",
    )
    yield _butt_joint(
        loads, "arm_joint", "Joint of arm and upright", d.arm, beam.combined_stress(F, d.arm.A, M, d.arm.W), "carriage"
    )

    G, mast = sym("G_s", loads.G * loads.share, "N"), loads.frame.mass * GRAVITY / 2
    M = sym("M", G * sym("e", axis - loads.y_G, "mm"), "N·mm")
    height = d.upper_level + d.assumptions.load_height - d.base_top
    sway = sym("M_H", abs(sym("H", loads.H, "N")) * sym("z", height, "mm") / 2, "N·mm")
    pushed = sym("M_p", sym("F_p", loads.push, "N") * sym("L", d.column_length, "mm") / 2, "N·mm")
    within = sym("M_i", abs(loads.F) * (axis - d.yoke_y) / 2 + abs(loads.R) * (axis - STOP_Y), "N·mm")
    across = sym("M_w", sway + pushed + loads.side * sym("l", d.sizes.cassette_spacing, "mm"), "N·mm")
    N = sym("N", abs(loads.F) / 2 + abs(loads.R) + mast, "N")
    W_weak = sym("W_w", d.column.W_weak, "mm³")
    yield strength(
        "column",
        "Column",
        sym("σ_c", beam.combined_stress(N, d.column.A, abs(M) + within, d.column.W) + across / W_weak, "MPa"),
        "A cantilever. The couples of load, cylinder and stop are added, and one column takes the side couple alone.",
    )
    lifted = sym("σ_n", sym("N", -loads.G * loads.share, "N") / sym("A", d.column.A, "mm²"), "MPa")
    tension = beam.bending_stress(M, d.column.W) + (sway + pushed + _racking(loads)) / W_weak + lifted
    how = (
        " A stop or lock on one column shears the mast; the columns' feet take what the friction of the back plates "
        "does not hold, and the ties count for nothing."
    )
    yield _butt_joint(loads, "column_joint", "Joint of column and base", d.column, tension, "column", how)

    moments = beam_cases.span_moment(*loads.base_beam, *d.base_spans)
    yield strength(
        "base",
        "Base beam",
        beam.bending_stress(moments.value.max(axis=0), d.base.W_drilled(hole)),
        "On two supports, under the column's force and moment with the push in its worst direction, on the net "
        "section at the column's screws.",
    )
    reaction = sym("R", loads.floor(d.foot_x, d.assumptions.push)[1], "N")
    yield at_most(
        "frame.cross_beam",
        "Cross beam",
        beam.bending_stress(reaction * sym("c", d.foot_x - d.rail_x, "mm"), d.base.W_drilled(hole)),
        allowable(d),
        method="It overhangs the base beam as far as the foot.",
        remedy="Choose a larger sizes.base, or lower sizes.foot_spacing",
        over=loads.over,
    )
    covered = min(d.column.b / d.base.b, 1)
    joints = (
        ("under a column", d.column, covered * d.base.bearing_area(d.column.h, hole, through_height=True)),
        ("under an upright", d.arm, d.arm.bearing_area(d.arm.h, hole, through_height=True)),
        ("at a base beam's end", d.base, d.base.bearing_area(d.base.b, hole, through_height=False)),
    )
    screws, areas = np.array([(len(end.outer_bores), area) for _, end, area in joints]).T
    yield at_most(
        "frame.crushing",
        "Hollow profile under the screws of a joint",
        friction_grip.closing_pressure(d.assumptions.core_preload, screws, areas),
        allowable(d),
        method="The preload crosses the drilled profile on its thinnest level, with no spread beyond the joint. The "
        "loads cannot double it, since no corner of the joint lifts.",
        remedy="Lower assumptions.core_preload",
        over=States([name for name, *_ in joints]),
    )
    yield at_most(
        "frame.step",
        "Sag of the belts from empty to loaded",
        sag(d).step,
        d.duty.max_step,
        method="Base beams, columns, cross beams and carriage in bending, at the middle of the pallet; the factor k "
        "allows for shear, joints and cassettes.",
        remedy="Raise max_step, or lower pallet_mass, pallet_width, stroke or lower_level",
        over="at the upper level",
    )
