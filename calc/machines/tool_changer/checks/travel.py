"""Carriage and chain drive."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_least, at_most
from calc.elements import beam, beam_cases, chain, linear_guide, servo, shaft, tapered_bearing
from calc.formula import PI, Term, g, sym
from calc.machines.tool_changer.checks.common import blocks, fits, hours, joint, motor, notch, shock, weight
from calc.machines.tool_changer.cycle import cycle
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.masses import Group, mass, sprocket_mass
from calc.machines.tool_changer.statics import CASES, Wrench, wrench
from calc.machines.tool_changer.travel_axis import (
    BAR_SCREW,
    CHAIN_OFFSET,
    CHEEK_HEIGHT,
    RAIL_STRIP,
    TENSION_BAR,
    TENSION_BAR_WIDTH,
    TIE_DROP,
)

LIGHTER = "lower tool_mass or extraction_stroke, or allow a longer max_cycle_time"


def deck_loads(d: Design) -> Wrench:
    """At the middle of the carriage's blocks."""
    return wrench(d, Group.CARRIAGE, d.carriage.middle, d.stand.deck - d.duty.axis_height)


def plate_sag(d: Design) -> Term:
    """By two tools, extended. The plate spans between the rails, and the gearbox is taken to stiffen none of it."""
    table, E = d.carriage, d.materials.aluminium.E
    I = sym("I", sym("b", 2 * table.half_length, "mm") * sym("t", table.thickness, "mm") ** 3 / 12, "mm⁴")
    L = sym("L", d.tool_face + d.slide.stroke, "mm")
    F, (front, rear) = sym("F", 2 * weight(d), "N"), table.rails
    return sym("w_P", beam_cases.span_slope(F, F * L, -rear, front, E, I) * L, "mm")


def carriage_checks(d: Design) -> Iterator[Check]:
    table, w = d.carriage, deck_loads(d)
    P = linear_guide.block_load(w.F_z, w.F_y, w.M_x, w.M_y, w.M_z, table.gauge, table.span)
    remedy = f"Raise rail; or {LIGHTER}"
    yield from blocks(d, "carriage", P, table.rail, 2 * (d.duty.travel + d.assumptions.approach), remedy)
    lift = sym(
        "F_A", 125 * (abs(sym("M_x", w.M_x, "N·m")) / table.gauge + abs(sym("M_y", w.M_y, "N·m")) / table.span), "N"
    )
    side = sym("F_Q", abs(sym("F_y", w.F_y, "N")) / 16 + 125 * abs(sym("M_z", w.M_z, "N·m")) / table.span, "N")
    yield joint(d, "carriage.screws", "Screws of the blocks", table.rail.block_bolt, lift, side, remedy)
    lift, side = sym("F_A2", 2 * lift, "N"), sym("F_Q2", 2 * side, "N")  # two screws of a rail hold a block's four
    yield joint(d, "carriage.rail_screws", "Screws of the rails", table.rail.bolt, lift, side, remedy)
    method = "The rail lies on its strip with a margin each side."
    yield fits("carriage.strip", "Rail on its strip", table.rail.width + 4, RAIL_STRIP, method, "Lower rail")


def plate_checks(d: Design) -> Iterator[Check]:
    table, w, remedy = d.carriage, wrench(d, Group.CARRIAGE, 0), f"Raise carriage_plate; or {LIGHTER}"
    F, M = (
        sym("F", shock(d) * sym("F_z", abs(w.F_z), "N"), "N"),
        sym("M", 1000 * shock(d) * sym("M_x", abs(w.M_x), "N·m"), "N·mm"),
    )
    W = sym("W", sym("b", 2 * d.gearbox.half_width, "mm") * sym("t", table.thickness, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "carriage.stress",
        "Carriage plate in bending",
        beam.bending_stress(beam_cases.span_moment(F, M, -table.rails[1], table.rails[0]), W),
        d.assumptions.arm_stress,
        method="A strip as wide as the gearbox, between the rails.",
        remedy=remedy,
        over=CASES,
    )
    yield at_most(
        "carriage.sag",
        "Sag by the carriage plate",
        plate_sag(d),
        sym("w_max", d.assumptions.sag, "mm") / 2,
        method="Extended, by the tools' weight alone. The plate may take half of what the stand is allowed.",
        remedy=remedy,
    )
    method = "The gearbox's screws reach one and a half diameters into the aluminium."
    yield fits("carriage.thread", "Thread in the plate", 1.5 * d.gearbox.foot_bolt.d, table.thickness, method, remedy)


def travel_mass(d: Design) -> Term:
    """With two tools, the chains, and the sprockets as if half their mass were at the pitch line."""
    return sym("m", mass(d, Group.CARRIAGE) + d.drive.mass + 2 * sprocket_mass(d), "kg")


def resistance(d: Design) -> Term:
    A = d.assumptions
    return sym("F_R", sym("μ", A.rail_friction) * travel_mass(d) * g + sym("F_d", A.drag, "N"), "N")


def travel_force(d: Design) -> Term:
    return sym("F_x", travel_mass(d) * sym("a", d.sizes.travel_acceleration, "m/s²") + resistance(d), "N")


def sprocket_torque(d: Design) -> Term:
    return sym("T", travel_force(d) * sym("d_0", d.drive.pitch_diameter, "mm") / 2000, "N·m")


def chain_forces(d: Design) -> tuple[Term, Term]:
    """The pull of one chain, with the shock factor, and its pretension."""
    pull = sym("F_u", shock(d) * travel_force(d) / 2, "N")
    return pull, chain.pretension(d.drive.chain, pull, d.drive.centres, d.assumptions.chain_sag)


def chain_checks(d: Design) -> Iterator[Check]:
    A, drive, (pull, tension) = d.assumptions, d.drive, chain_forces(d)
    tight, remedy = chain.tight_side(pull, tension), f"Raise chain; or {LIGHTER}"
    safety, pressure = chain.breaking_safety(drive.chain, tight), chain.joint_pressure(drive.chain, tight)
    method = "On the tight side of one of the two chains, which are set to the same tension."
    yield at_least("chain.safety", "Chain against breaking", safety, A.chain_safety, method=method, remedy=remedy)
    yield at_most("chain.pressure", "Pressure in the joints", pressure, A.chain_pressure, method=method, remedy=remedy)
    shear = sym("F_Q", sym("F_x", float(travel_force(d)), "N") / 8, "N")
    yield joint(d, "chain.screws", "Screws of the attachments", drive.chain.bolt, sym("F_A", 0, "N"), shear, remedy, "")
    b, t = sym("b", TENSION_BAR_WIDTH - drive.tension_bolt.clearance, "mm"), sym("t", TENSION_BAR, "mm")
    M = sym("M", (2 * tension + pull) * sym("l", 2 * BAR_SCREW, "mm") / 4, "N·mm")
    yield at_most(
        "chain.tension_bar",
        "Tension bar in bending",
        beam.bending_stress(M, sym("W", b * t**2 / 6, "mm³")),
        sym("R_e", d.materials.frame.Re, "MPa") / sym("S", A.yield_safety),
        method="Under both runs of a chain, on the net section at its screw. Most of that load is steady.",
        remedy=f"Raise chain_sag; or {LIGHTER}",
    )
    method, outside = "Sprocket and chain turn inside the hoods.", drive.pitch_diameter + drive.chain.plate + 8
    yield fits("chain.hood", "Sprocket under its hood", outside, CHEEK_HEIGHT, method, "Lower sprocket_teeth")
    method = "The chain's plates clear the sprocket's hub."
    room = drive.pitch_diameter - drive.chain.plate - 4
    yield fits("chain.hub", "Hub in the sprocket", drive.hub, room, method, "Raise sprocket_teeth")
    method = "The slack run hangs clear of the ties, and the upper one clear of the slack run."
    room = min(TIE_DROP + (CHEEK_HEIGHT - outside) / 2, drive.pitch_diameter)
    yield fits("chain.sag", "Sag of the chain", A.chain_sag * drive.centres, room, method, "Lower chain_sag")


def sprocket_shaft_checks(d: Design) -> Iterator[Check]:
    drive, unit, remedy = d.drive, d.drive.unit, f"Raise chain_bearing; or {LIGHTER}"
    pull, tension = (sym(force.symbol, float(force), "N") for force in chain_forces(d))
    P = sym("P", 2 * tension + pull, "N")
    M = sym("M", P * sym("c", d.carriage.gauge / 2 - CHAIN_OFFSET, "mm"), "N·mm")
    T = sym("T", pull * sym("d_0", drive.pitch_diameter, "mm"), "N·mm")
    stresses, steel = shaft.nominal_stresses(M, 0, T, unit.d), d.materials.steel.in_stock(unit.d)
    yield from notch(
        d, "chain.shaft", "Sprocket shaft", stresses, shaft.KEYWAY, 0.02 * unit.d, unit.d, steel, remedy, ""
    )
    yield at_most(
        "chain.key",
        "Pressure on a sprocket's key",
        shaft.key_pressure(T / 2, unit.d, drive.key, drive.key_length),
        d.assumptions.key_pressure,
        method="Each sprocket takes half the torque.",
        remedy=remedy,
    )
    time, run = cycle(d).total, sym("s", 2 * (d.duty.travel + d.assumptions.approach), "mm")
    speed = sym("n", 60 * run / (PI * sym("d_0", drive.pitch_diameter, "mm") * sym("t_c", time, "s")), "rpm")
    yield at_least(
        "chain.bearing_life",
        "Life of the bearing units",
        tapered_bearing.life_hours(sym("L_10", (sym("C", unit.C, "N") / P) ** 3, "10⁶ rev"), speed),
        hours(d, time),
        method="L10 of a ball bearing, with the maximum load acting throughout.",
        remedy=remedy,
    )
    safety, method = sym("s_0", sym("C_0", unit.C0, "N") / P), "Under both runs of one chain."
    limit = d.assumptions.static_safety
    yield at_least("chain.bearing_static", "Static safety of the units", safety, limit, method=method, remedy=remedy)


def motor_torque(d: Design) -> tuple[Term, Term, Term]:
    """In a ramp and at a steady speed, with the inertia that the motor feels."""
    drive, eta = d.drive, d.assumptions.drive_efficiency
    r = sym("r", drive.pitch_diameter / 2000, "m")
    J = sym("J_L", travel_mass(d) * r**2 + sym("J_K", drive.bell.coupling.inertia, "kg·m²"), "kg·m²")
    reflected = servo.reflected_inertia(J, drive.ratio, drive.gear.inertia)
    total, load = servo.total_inertia(reflected, drive.motor.inertia), sym("M_L", resistance(d) * r, "N·m")
    alpha = sym("α", sym("a", d.sizes.travel_acceleration, "m/s²") / r, "rad/s²")
    ramp, steady = (servo.motor_torque(load, total, rate, drive.ratio, eta) for rate in (alpha, 0))
    return ramp, steady, reflected


def motor_checks(d: Design) -> Iterator[Check]:
    drive, times, (peak, steady, reflected) = d.drive, cycle(d), motor_torque(d)
    remedy = f"Raise travel_motor, or change travel_ratio; or {LIGHTER}"
    omega = sym("ω", 2000 * sym("v", times.travel_speed, "m/s") / sym("d_0", drive.pitch_diameter, "mm"), "rad/s")
    yield at_most(
        "travel.speed",
        "Speed of the motor",
        servo.motor_speed(omega, drive.ratio),
        drive.motor.speed,
        method="At the highest speed that the carriage reaches.",
        remedy="Lower travel_ratio or travel_speed, or allow a longer max_cycle_time",
    )
    rms = servo.rms_torque(float(peak), min(times.travel_ramps, times.total), float(steady), times.total)
    yield from motor(d, "travel", drive.motor, peak, rms, reflected, remedy)


def gear_checks(d: Design) -> Iterator[Check]:
    drive, remedy = d.drive, f"Raise travel_gear; or {LIGHTER}"
    yield at_most(
        "travel.gear",
        "Torque of gearhead and coupling",
        sym("T_A", shock(d) * sprocket_torque(d), "N·m"),
        min(drive.gear.torque, drive.bell.coupling.torque),
        method="At the sprockets, against the lower of the two ratings.",
        remedy=remedy,
    )
    method = "The gearhead's pilot and screws lie outside the coupling's cavity."
    yield at_least("travel.bell", "Room in the bell", sym("l", drive.bell.room, "mm"), 2, method=method, remedy=remedy)
    method = "A gearhead takes a motor of up to about its own size."
    yield fits("travel.adapter", "Motor on the gearhead", drive.motor.side, 1.4 * drive.gear.side, method, remedy)
