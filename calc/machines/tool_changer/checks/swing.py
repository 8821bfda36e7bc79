"""Coupling, wheel shaft, worm pair and the swing's motor."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.catalogues.tapered_bearings import TaperedBearing
from calc.checks import Check, States, at_least, at_most
from calc.elements import beam, beam_cases, servo, shaft, tapered_bearing, worm
from calc.formula import PI, Term, Value, sqrt, sym
from calc.machines.tool_changer.checks.common import (
    LIGHTER,
    fits,
    hollow_stresses,
    hours,
    joint,
    keyed_stresses,
    motor,
    notch,
    shock,
    weight,
)
from calc.machines.tool_changer.cycle import cycle
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.gearbox import (
    COUPLING_SCREWS,
    COVER_SCREWS,
    EAR,
    EAR_HEIGHT,
    FILLET,
    FLANGE,
    PLATE_SCREWS,
    SHAFT_FILLET,
)
from calc.machines.tool_changer.masses import Group, inertia, worm_inertia
from calc.machines.tool_changer.statics import CASES, Wrench, far_reaction, near_reaction, swing_unbalance, wrench

THICKER = f"Raise wheel_bearing; or {LIGHTER}"
COARSER = f"Raise worm_module or wheel_teeth; or {LIGHTER}"
PEAK = "one tool's unbalance, with the inertia of two"


def swing_torque(d: Design) -> Term:
    """At the wheel."""
    J, alpha = sym("J", inertia(d, Group.SHAFT), "kg·m²"), sym("α", d.sizes.swing_acceleration, "rad/s²")
    return sym("T", swing_unbalance(d) + J * alpha, "N·m")


def mesh_forces(d: Design) -> worm.ToothForces:
    torque = sym("T_2", shock(d) * swing_torque(d), "N·m")
    return worm.tooth_forces(d.gearbox.pair, torque, d.assumptions.worm_friction)


def _factored(d: Design, w: Wrench) -> tuple[Term, Term, Term]:
    """Bending, axial force and torque, with the shock factor, in N and mm."""
    K = shock(d)
    return (
        sym("M", 1000 * K * sym("M_b", w.bending, "N·m"), "N·mm"),
        sym("N", K * sym("F_y", abs(w.F_y), "N"), "N"),
        sym("T", 1000 * K * sym("M_y", abs(w.M_y), "N·m"), "N·mm"),
    )


def coupling_loads(d: Design) -> Wrench:
    """At the coupling's face, in the boom's axes."""
    return wrench(d, Group.BOOM, d.coupling.face).turning()


def coupling_stresses(d: Design) -> shaft.Modes:
    """Nominal, in the hub under the flange. The keyway's depth is taken off all round."""
    hub = d.coupling
    return hollow_stresses(*_factored(d, coupling_loads(d).moved(-FLANGE - FILLET)), hub.hub, hub.bore + 2 * hub.key.t2)


def coupling_checks(d: Design) -> Iterator[Check]:
    A, hub, w = d.assumptions, d.coupling, coupling_loads(d)
    factors = shaft.shoulder_factors(hub.flange, hub.hub, FILLET)
    yield from notch(
        d,
        "coupling.fillet",
        "Coupling's fillet",
        coupling_stresses(d),
        factors,
        FILLET,
        hub.hub,
        d.materials.steel.in_stock(hub.flange),
        THICKER,
    )
    yield at_most(
        "coupling.key",
        "Pressure on the coupling's key",
        shaft.key_pressure(1000 * shock(d) * swing_torque(d), hub.bore, hub.key, hub.key_length),
        A.key_pressure,
        method="With no help from the fit or the nut.",
        remedy=THICKER,
        over=PEAK,
    )
    n, D = sym("n", COUPLING_SCREWS), sym("D", hub.circle, "mm")
    M, F_y = sym("M_b", w.bending, "N·m"), sym("F_y", abs(w.F_y), "N")
    tension, shear = (
        sym("F_A", (4000 * M / D + F_y) / n, "N"),
        sym("F_Q", 2000 * sym("T", abs(w.M_y), "N·m") / (n * D), "N"),
    )
    yield joint(d, "coupling.screws", "Screws of the boom", hub.bolt, tension, shear, THICKER)
    a = sym("a", max(d.boom.width, d.boom.height) / 2, "mm")
    lever = sym("c", max(float(a) - hub.circle / 2, 5), "mm")
    width, t = sym("b", hub.flange, "mm"), sym("t", d.boom.back_plate, "mm")
    yield at_most(
        "coupling.back_plate",
        "Back plate of the boom",
        sym("σ", 3000 * shock(d) * M * lever / (a * width * t**2), "MPa"),
        A.frame_stress,
        method="Two strips as wide as the flange carry the moment from the boom's furthest walls to the screws.",
        remedy=THICKER,
        over=CASES,
    )


def shaft_sag(d: Design) -> Term:
    """Of two tools, extended. The shaft bends over its span and as far as the coupling's middle."""
    box, (near, far) = d.gearbox, d.gearbox.supports
    I = sym("I", PI * (sym("d", box.seat, "mm") ** 4 - sym("d_i", box.bore, "mm") ** 4) / 64, "mm⁴")
    L, l = sym("L", d.tool_face + d.slide.stroke - near, "mm"), sym("l", near - far, "mm")
    c = sym("c", (d.coupling.start + d.coupling.face) / 2 - near, "mm")
    return sym("w", 2 * weight(d) * L**2 * (l / 3 + c) / (sym("E", d.materials.shaft.E, "MPa") * I), "mm")


def bearing_pair(
    d: Design,
    group: str,
    pair: tuple[TaperedBearing, TaperedBearing],
    names: tuple[str, ...],
    radial: tuple[Term, Term],
    thrust: Value,
    turns: float,
    remedy: str,
    over: States | str,
) -> Iterator[Check]:
    """Each named bearing is checked with the thrust towards it. They make `turns` revolutions in an exchange."""
    time = cycle(d).total
    speed = sym("n", 60 * sym("u", turns) / sym("t_c", time, "s"), "rpm")
    for i, (name, bearing) in enumerate(zip(names, pair, strict=False)):
        F_a = tapered_bearing.axial_loads(*radial, thrust if i else -sym("K", thrust, "N"), *pair)[i]
        life = tapered_bearing.rating_life(tapered_bearing.equivalent_load(radial[i], F_a, bearing), bearing)
        title = f"{group}'s {name.replace('_', ' ')}"
        yield at_least(
            f"{group}.{name}_life",
            f"Life of the {title}",
            tapered_bearing.life_hours(life, speed),
            hours(d, time),
            method="L10 with the maximum load acting throughout, at the mean speed of a cycle that never pauses.",
            remedy=remedy,
            over=over,
        )
        yield at_least(
            f"{group}.{name}_static",
            f"Static safety of the {title}",
            tapered_bearing.static_safety(radial[i], F_a, bearing),
            d.assumptions.static_safety,
            method="With the axial force that the other bearing's rollers induce.",
            remedy=remedy,
            over=over,
        )


def wheel_reactions(d: Design) -> tuple[Term, Term]:
    """On the rear and the front bearing, with the shock factor. The mesh forces are taken the way that adds."""
    near, far = d.gearbox.supports
    w, mesh, K = wrench(d, Group.SHAFT, near), mesh_forces(d), shock(d)
    F_m = sym("F_m", float(np.hypot(mesh.tangential.value, mesh.radial.value)), "N")
    tilt = sym("M_a", float(mesh.axial) * d.gearbox.pair.d2 / 2, "N·mm")
    M, F = sym("M", 1000 * K * sym("M_b", w.bending, "N·m") + tilt, "N·mm"), sym("F", K * sym("F_q", w.shear, "N"), "N")
    return far_reaction(M, F_m, near, near - far), near_reaction(F, M, F_m, -far, near - far)


def shaft_checks(d: Design) -> Iterator[Check]:
    A, box, near = d.assumptions, d.gearbox, d.gearbox.supports[0]
    steel = d.materials.shaft.in_stock(box.front_seal.d)
    yield at_most(
        "shaft.sag",
        "Sag by the wheel shaft",
        shaft_sag(d),
        A.sag,
        method="Extended, by the tools' weight alone, with the wheel's seat as the section all along.",
        remedy="Raise wheel_bearing, or lower tool_mass or extraction_stroke",
    )
    loads = _factored(d, wrench(d, Group.SHAFT, near))
    stresses = hollow_stresses(*loads, box.front.d, box.bore)
    factors = shaft.shoulder_factors(box.front_seal.d, box.front.d, SHAFT_FILLET)
    yield from notch(
        d, "shaft.collar", "Wheel shaft at its collar", stresses, factors, SHAFT_FILLET, box.front.d, steel, THICKER
    )
    stresses, radius = keyed_stresses(*loads, box.seat, box.bore, box.key), 0.02 * box.seat
    yield from notch(
        d, "shaft.keyway", "Wheel shaft at the wheel", stresses, shaft.KEYWAY, radius, box.seat, steel, THICKER
    )
    yield at_most(
        "shaft.key",
        "Pressure on the wheel's key",
        shaft.key_pressure(1000 * shock(d) * swing_torque(d), box.seat, box.key, box.key_length),
        A.key_pressure,
        method="With no help from the fit.",
        remedy=THICKER,
        over=PEAK,
    )
    thrust = sym("K", loads[1] + sym("F_a2", float(mesh_forces(d).axial), "N"), "N")
    pair, names = (box.rear, box.front), ("rear_bearing", "front_bearing")
    yield from bearing_pair(d, "shaft", pair, names, wheel_reactions(d), thrust, 0.5, THICKER, CASES)
    pull = tapered_bearing.axial_loads(*wheel_reactions(d), thrust, box.rear, box.front)[1]
    tension = sym("F_A", pull / (shock(d) * sym("n", PLATE_SCREWS)), "N")
    shear = sym("F_Q", wheel_reactions(d)[1] / (shock(d) * sym("n", PLATE_SCREWS)), "N")
    yield joint(d, "shaft.plate_screws", "Screws of the front plate", box.plate_bolt, tension, shear, THICKER)
    w = wrench(d, Group.GEARBOX, 0, -box.half_width)
    along, across = (sym(name, 2 * abs(size), "mm") for name, size in zip("lb", box.foot_holes[0], strict=True))
    M_x, M_y, M_z = (sym(f"M_{axis}", abs(M), "N·m") for axis, M in zip("xyz", w[3:], strict=True))
    tension = sym("F_A", 500 * (M_x / across + M_y / along), "N")
    shear = sym("F_Q", sym("F", np.hypot(w.F_x, w.F_y), "N") / 4 + 500 * M_z / sqrt(along**2 + across**2), "N")
    yield joint(d, "shaft.foot_screws", "Screws of the gearbox", box.foot_bolt, tension, shear, THICKER)
    M = sym("M", shock(d) * tension * sym("c", EAR / 2, "mm") / 2, "N·mm")
    W = sym("W", sym("b_e", EAR, "mm") * sym("h", EAR_HEIGHT, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "shaft.foot",
        "Foot of the gearbox in bending",
        beam.bending_stress(M, W),
        A.arm_stress,
        method="A strip twice as wide as its lever, clamped at the housing's wall and under the worst screw.",
        remedy=THICKER,
        over=CASES,
    )


def worm_checks(d: Design) -> Iterator[Check]:
    A, box, pair, mesh = d.assumptions, d.gearbox, d.gearbox.pair, mesh_forces(d)
    yield at_most(
        "worm.flank",
        "Pressure on the wheel's flanks",
        worm.flank_pressure(pair, sym("T_2", shock(d) * swing_torque(d), "N·m")),
        A.flank_pressure,
        method="Mean Hertzian pressure, with Niemann and Winter's contact factor.",
        remedy=COARSER,
        over=PEAK,
    )
    F_t, F_r, F_a = (sym(force.symbol, float(force), "N") for force in mesh)
    yield at_most(
        "worm.root",
        "Shear in the wheel's teeth",
        worm.root_stress(pair, mesh.tangential),
        A.root_stress,
        method="One tooth carries the whole force, and has worn to one module thick.",
        remedy=COARSER,
        over=PEAK,
    )
    method = "The wheel keeps two modules of rim between its hub and its teeth."
    yield fits("worm.rim", "Hub in the wheel", box.hub + 4 * pair.module, pair.wheel_root, method, COARSER)
    half, neck, steel = box.worm_span / 2, box.worm_neck, d.materials.hardened.in_stock(pair.worm_tip)
    F_q, I = sym("F_q", sqrt(F_r**2 + mesh.axial**2), "N"), sym("I", PI * sym("d", neck, "mm") ** 4 / 64, "mm⁴")
    yield at_most(
        "worm.deflection",
        "Deflection of the worm",
        beam_cases.span_deflection(F_q, 0, half, half, steel.E, I),
        sym("k", A.worm_deflection) * sym("m", pair.module, "mm"),
        method="On its neck's section all along, between the pressure centres.",
        remedy=COARSER,
        over=PEAK,
    )
    d_1 = sym("d_1", pair.d1, "mm")
    F_q, couple = sym("F_q", float(F_q), "N"), sym("M_a", F_t * d_1 / 2, "N·mm")
    stresses = shaft.nominal_stresses(beam_cases.span_moment(F_q, couple, half, half), F_t, F_a * d_1 / 2, neck)
    radius = 0.2 * pair.module
    factors = shaft.shoulder_factors(pair.worm_tip, neck, radius)
    yield from notch(d, "worm.shaft", "Worm at its thread", stresses, factors, radius, neck, steel, COARSER, PEAK)
    radial = sym("F_rB", beam_cases.span_reactions(F_q, couple, half, half)[1], "N")
    bearings = box.worm_bearing, box.worm_bearing
    yield from bearing_pair(d, "worm", bearings, ("bearings",), (radial, radial), F_t, pair.teeth / 2, COARSER, PEAK)
    thrust = tapered_bearing.axial_loads(radial, radial, F_t, *bearings)[1]
    tension = sym("F_A", thrust / (shock(d) * sym("n", COVER_SCREWS)), "N")
    yield joint(
        d, "worm.screws", "Screws of the worm's covers", box.cover_bolt, tension, sym("F_Q", 0, "N"), COARSER, PEAK
    )


def motor_inertias(d: Design) -> tuple[Term, Term]:
    """Reflected, and with the rotor's."""
    reflected = servo.reflected_inertia(inertia(d, Group.SHAFT), d.sizes.wheel_teeth, worm_inertia(d))
    return reflected, servo.total_inertia(reflected, d.gearbox.motor.inertia)


def motor_torque(d: Design) -> Term:
    eta = worm.efficiency(d.gearbox.pair, d.assumptions.worm_friction)
    net = servo.motor_torque(
        swing_unbalance(d), motor_inertias(d)[1], d.sizes.swing_acceleration, d.sizes.wheel_teeth, eta
    )
    return sym("M_peak", net + sym("M_d", d.assumptions.seal_drag, "N·m"), "N·m")


def motor_acceleration(d: Design) -> Term:
    """What the motor's peak torque could give, against one tool."""
    A, box = d.assumptions, d.gearbox
    eta, torque = worm.efficiency(box.pair, A.worm_friction), box.motor.peak - A.seal_drag
    return servo.acceleration(torque, swing_unbalance(d), motor_inertias(d)[1], box.pair.teeth, eta)


def motor_checks(d: Design) -> Iterator[Check]:
    box, times, peak = d.gearbox, cycle(d), motor_torque(d)
    remedy = f"Raise swing_motor or wheel_teeth; or {LIGHTER}"
    holding = sym("M_0", sym("M_L", float(swing_unbalance(d)), "N·m") / sym("i", box.pair.teeth), "N·m")
    rms = servo.rms_torque(float(peak), times.swing_ramps, holding, times.total)
    yield from motor(d, "swing", box.motor, peak, rms, motor_inertias(d)[0], remedy)
    yield at_most(
        "swing.acceleration",
        "Swing acceleration that the motor allows",
        sym("α", d.sizes.swing_acceleration, "rad/s²"),
        motor_acceleration(d),
        method="At its peak torque, against one tool. Other parts may allow far less.",
        remedy=f"Lower swing_acceleration. {remedy}",
    )
    method = "The motor's pilot and screws lie outside the coupling's cavity."
    yield at_least(
        "swing.bell", "Room in the motor's bell", sym("l", box.bell.room, "mm"), 2, method=method, remedy=remedy
    )
    yield at_most(
        "swing.stub",
        "Torsion of the worm's stub",
        sym(
            "τ_t",
            16000 * shock(d) * sym("M_peak", float(peak), "N·m") / (PI * sym("d", box.worm_seal.d, "mm") ** 3),
            "MPa",
        ),
        d.assumptions.frame_stress,
        method="Nominal, where the coupling clamps it.",
        remedy=COARSER,
    )
