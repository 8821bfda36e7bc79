"""The profiles and their end joints, the back plates, and the belts' sag."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import Limit, LoadCase, Subject
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import GRID
from calc.checks import Check, States
from calc.elements import beam, beam_cases
from calc.formula import GRAVITY, Term, maximum, sym
from calc.joints import Bolted, Load
from calc.machines.pallet_elevator.checks import drilled
from calc.machines.pallet_elevator.geometry import dimensions as size
from calc.machines.pallet_elevator.joints import COLUMNS, LESS_FORCE, LIGHTER
from calc.machines.pallet_elevator.loads.sag import sag
from calc.machines.pallet_elevator.loads.statics import Loads


def _stress(loads: Loads, name: str, title: str, parts: tuple[str, ...], sigma: Term, model: str) -> Iterator[Check]:
    d, key = loads.d, "base" if name == "cross_beam" else name
    profile = Subject(loads.service, parts, f"Choose a larger sizes.{key}, or {LIGHTER}")
    return profile.stress(f"frame.{name}", title, sigma, drilled(d.extrusion, d.tie.wall, d.profile_stress), model)


def _closed(loads: Loads, name: str, joint: Bolted, area: float, tension: Term) -> Iterator[Check]:
    """Stricter than the screws' own separation, since the sag takes these joints as rigid."""
    closing = sym("n", len(joint.places)) * joint.residual_preload() / sym("A", area, "mm²")
    needed = sym("σ_j", sym("S", loads.d.assumptions.gap_safety) * tension, "MPa")
    method = "No corner of the profile's end may lift from under the screws' lowest preload after embedding."
    return joint.subject(loads.service).strength(f"frame.{name}", f"{joint.title}: gaping", needed, closing, method)


def column_foot(loads: Loads) -> Load:
    """Along the belts the mast is a ladder, and the base is one more rung beside the back plates. The push acts along
    the belts or across them, whichever opens the joint more.
    """
    d, s, G, row, span = loads.d, loads.states, loads.G * loads.share, loads.d.column, loads.d.sizes.rail_spacing
    rungs, pushed = len(d.back_plate_z) + 1, loads.push * d.column_length
    across = pushed * (1 / (2 * rungs * row.W_weak) + 1 / (span * row.A) < 1 / (2 * row.W))
    M = abs(sym("G_s", G, "N") * sym("e", row.h / 2 - s.moving.y, "mm")) + sym("M_p", across / 2, "N·mm")
    rung, lift = (loads.racking.value - across / 2) / rungs, (loads.sway.value - across) / span - G
    return Load(N=lift, M_x=sym("M", M, "N·mm"), M_y=rung, V=(abs(s.H) + loads.push) / 2)


def profile_checks(loads: Loads) -> Iterator[Check]:
    d, j, s, hole, axis = loads.d, loads.joints, loads.states, BOLTS["M12"].clearance, loads.d.column.h / 2
    F, c = loads.arm
    M, model = sym("M", F * c, "N·mm"), "A cantilever from the upright, on the net section at the joint's screws."
    sigma = beam.combined_stress(F, d.arm.A, M, d.arm.W_drilled(hole))
    yield from _stress(loads, "carriage", "Arm and upright of the carriage", ("Arm", "Upright"), sigma, model)
    yield from _closed(loads, "arm_joint", j.arm, d.arm.A, beam.combined_stress(F, d.arm.A, M, d.arm.W))

    M = sym("M", sym("G_s", loads.G * loads.share, "N") * sym("e", axis - s.moving.y, "mm"), "N·mm")
    within = sym("M_i", abs(s.F) * (axis - d.yoke_y) / 2 + abs(s.R) * (axis - size.STOP_Y), "N·mm")
    across = sym("M_w", loads.sway / 2 + loads.side * sym("l", d.sizes.cassette_spacing, "mm"), "N·mm")
    N, W_weak = abs(s.F) / 2 + abs(s.R) + loads.frame.mass * GRAVITY / 2, sym("W_w", d.column.W_weak, "mm³")
    sigma = sym("σ_c", beam.combined_stress(N, d.column.A, abs(M) + within, d.column.W) + across / W_weak, "MPa")
    model = "A cantilever. The couples of load, cylinder and stop are added, and one column takes the side couple."
    yield from _stress(loads, "column", "Column", COLUMNS, sigma, model)
    foot = column_foot(loads)
    tension = beam.bending_stress(foot.M_x, d.column.W) + sym("M_w", foot.M_y, "N·mm") / W_weak
    tension += sym("N", foot.N, "N") / sym("A", d.column.A, "mm²")
    yield from _closed(loads, "column_joint", j.column, d.column.A, maximum(tension, 0))

    W = d.base.W_drilled(hole)
    sigma = beam.bending_stress(beam_cases.span_moment(*loads.base_beam, *d.base_spans).value.max(axis=0), W)
    model = "On two supports, with the push in its worst direction, on the net section at the column's screws."
    yield from _stress(loads, "base", "Base beam", ("Base beam",), sigma, model)
    M = sym("R", loads.floor(d.foot_x, d.assumptions.push)[1], "N") * sym("c", d.foot_x - d.rail_x, "mm")
    model = "A cantilever from the base beam to the foot."
    yield from _stress(loads, "cross_beam", "Cross beam", ("Cross beam",), beam.bending_stress(M, W), model)

    screws = np.array([len(end.outer_bores) for end in (d.column, d.arm, d.base)])
    column = min(d.column.b / d.base.b, 1) * d.base.bearing_area(d.column.h, hole, through_height=True)
    arm, base = d.arm.bearing_area(d.arm.h, hole, True), d.base.bearing_area(d.base.b, hole, through_height=False)
    force = sym("n", screws) * sym("F_M", d.assumptions.core_preload, "N")
    case = LoadCase(over=States(("under a column", "under an upright", "at a base beam's end")))
    hollow = Subject(case, ("Base beam", "Arm", "Cross beam"), "Lower assumptions.core_preload", local=True)
    sigma, title = beam.axial_stress(force, np.array([column, arm, base])), "Hollow profile under the screws of a joint"
    model = "The preload crosses the drilled profile on its thinnest level. No corner lifts, so no load can double it."
    yield from hollow.strength("frame.crushing", title, sigma, d.profile_stress, model)

    remedy = "Raise max_step, or lower pallet_mass, pallet_width, stroke or lower_level"
    bent = Subject(LoadCase(over="at the upper level"), ("Cross beam", "Base beam", *COLUMNS, "Upright", "Arm"), remedy)
    model = "All profiles in bending, at the middle of the pallet; k allows for shear, joints and cassettes."
    title = "Sag of the belts from empty to loaded"
    yield from bent.at_most("stiffness", "frame.step", title, sag(d).step, d.duty.max_step, model)


def back_plate_checks(loads: Loads) -> Iterator[Check]:
    """They hold the whole racking of the mast, in equal shares. Two of them also carry the cylinder."""
    d, j, t, h, span = loads.d, loads.joints, loads.d.stock.back, size.BACK_PLATE_HEIGHT, loads.d.sizes.rail_spacing
    M = sym("M_e", loads.racking / sym("n_p", len(d.back_plate_z)), "N·mm")
    shear, hung = sym("V_r", 2 * M / sym("s", span, "mm"), "N"), loads.mounting_force / 4
    lever = (d.column.h + d.spacer + t - d.yoke_y) / (d.cylinder.dead + d.cylinder_stroke - 2 * d.cylinder.inset)
    pull, V = sym("F_t", loads.force * sym("k", lever) / 2, "N"), sym("V", shear + hung, "N")
    yield from j.back_plate.checks(loads.service, Load(N=pull, V_x=V, T=M, M_y=V * (d.spacer + t / 2)))

    plate, limit = Subject(loads.service, ("Cylinder plate",), LESS_FORCE), Limit.normal(d.steel, detail=90)
    upright = beam.bending_stress(M + hung * span / 2, t * h**2 / 6)
    sigma = sym("σ", upright + pull * span / 2 / sym("W_t", h * t**2 / 6, "mm³"), "MPa")
    model = "A beam between the columns, bent in its plane by racking and drive, and out of it by the drive's couple."
    yield from plate.stress("frame.cylinder_plate", "Cylinder plate", sigma, limit, model)
    sigma = beam.combined_stress(M / (h - GRID), GRID * t, shear * (span - 2 * GRID) / 4, t * GRID**2 / 6)
    model = "A Vierendeel frame of the two strips that a window leaves."
    yield from plate.on(*j.middle_plates).stress("frame.back_plate", "Middle back plate", sigma, limit, model)


def joint_checks(loads: Loads) -> Iterator[Check]:
    d, j, case = loads.d, loads.joints, loads.service
    yield from j.column.checks(case, column_foot(loads))
    # What tilts the mast along the belts bears on one base beam and lifts the other, mostly at the rear.
    ends = np.abs([end.value for end in beam_cases.span_reactions(*loads.base_beam, *d.base_spans)]).max(axis=(0, 1))
    level = (abs(loads.states.H) + loads.push) / 2
    yield from j.base_keys.checks(case, ends)
    yield from j.base.checks(case, Load(N=level, V_x=level, M_x=ends * GRID / 2))
    for joint in (j.angle, *j.valves):
        yield from joint.checks(case)
