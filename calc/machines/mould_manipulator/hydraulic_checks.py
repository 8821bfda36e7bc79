"""Checks of the cylinder, the power unit and the accumulator. Each function holds those that one size must pass."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, at_least, at_most
from calc.elements import bolt, hydraulics, rotary_hydraulics
from calc.formula import Term, g, maximum, sym
from calc.machines.mould_manipulator.arm import swung
from calc.machines.mould_manipulator.statics import Statics, holding_setting

TANK_SWING = 3.0  # the tank holds this many times what the rod and the accumulator take from it


def _travel_ratio(s: Statics) -> Term:
    """Of the cylinder to the jaws, at its maximum."""
    _, z_j, z_c = s.levers
    return sym("i", float(np.max(z_c.value / np.maximum(z_j.value, 1))))


def needed_flow(s: Statics) -> Term:
    """The jaws close and the mould rolls one after the other."""
    d = s.d
    rolling = rotary_hydraulics.actuator_flow(d.spindle.actuator.displacement, d.duty.roll_speed)
    speed = sym("v", d.assumptions.closing_speed, "mm/s")
    closing = sym("Q_c", s.annulus * _travel_ratio(s) * speed / 1000, "cm³/s")
    return sym("Q_n", 0.06 * maximum(rolling, closing), "l/min")


def flow(s: Statics) -> Term:
    return s.d.pack.unit.flow(s.d.assumptions.pump_volumetric)


def opening_force(s: Statics) -> Term:
    """That holds the arms fully open against their weight."""
    d = s.d
    opened = np.array([d.angle_at(1)])
    driving, idle, _ = s.masses.moments(opened)
    lever = max(float(swung(d.arm.clevis, d.arm.cylinder_drop, opened)[1][0]), 1)
    own = sym("M_0", g.value * float(driving[0] + idle[0]) / 2, "N·mm")
    return sym("F", sym("ψ", d.assumptions.hoist_factor) * own / sym("z_c", lever, "mm"), "N")


def opening_pressure(s: Statics) -> Term:
    piston = hydraulics.piston_area(s.d.arm.cylinder.bore)
    return hydraulics.pressure(opening_force(s), piston, s.d.assumptions.cylinder_efficiency)


def cylinder(s: Statics) -> Iterator[Check]:
    d, row = s.d, s.d.arm.cylinder
    yield at_least(
        "clamp.annulus",
        "The cylinder can pull",
        sym("Δd", sym("D", row.bore, "mm") - sym("d", row.rod, "mm"), "mm"),
        1,
        method="It clamps with the oil on its rod side, so a plunger will not do.",
        remedy="Give sizes.cylinder a double-acting row",
    )
    yield at_most(
        "clamp.pressure",
        "Relief setting that the clamp needs",
        s.relief_for(sym("p_2", s.clamp_pressure, "bar")),
        d.duty.max_pressure,
        method="The reducing valve's setting p₂ is the top of the pressure band, in whole bar. The bottom gives the "
        "clamp force on the annulus at the worst width.",
        remedy="Raise max_pressure, friction or sizes.cylinder, or lower mould_mass, mould_height or mould_depth",
    )
    yield at_most(
        "clamp.holding",
        "Setting of the cylinder's load-holding valve",
        holding_setting(s.clamp_pressure),
        row.rated_pressure,
        method="It stands 30 % above the clamp pressure, and is all that limits the pressure in the locked cylinder.",
        remedy="Raise sizes.cylinder or friction, or lower mould_mass",
    )
    yield at_least(
        "clamp.buckling",
        "Safety of the cylinder against buckling",
        sym("S", hydraulics.rod_buckling_load(row.rod, d.closed_length + d.stroke) / opening_force(s)),
        d.assumptions.buckling_safety,
        method="Fully out, holding the arms open against their weight, as a strut as thin as its rod.",
        remedy="Raise sizes.cylinder",
    )
    yield at_most(
        "clamp.opening",
        "Pressure that opens the arms",
        opening_pressure(s),
        sym("p_1", s.switch_pressure, "bar"),
        method="On the full piston, against the lowest clamp pressure.",
        remedy="Raise sizes.cylinder, or lower friction",
    )


def pump(s: Statics) -> Iterator[Check]:
    yield at_least(
        "power.flow",
        "The pump's flow",
        flow(s),
        needed_flow(s),
        method="Enough for the roll speed, and for the closing speed. The throttles trim each.",
        remedy="Raise sizes.pump, or lower roll_speed or assumptions.closing_speed",
    )


def motor(s: Statics) -> Iterator[Check]:
    yield at_most(
        "power.motor",
        "Power at the relief pressure",
        hydraulics.drive_power(s.relief, flow(s), s.d.assumptions.pump_efficiency),
        s.d.pack.unit.motor.power,
        method="The motor's rating is not exceeded even while the relief valve blows.",
        remedy="Raise sizes.motor, or lower roll_speed",
    )


def tank(s: Statics) -> Iterator[Check]:
    d = s.d
    rod = hydraulics.swept_volume(hydraulics.piston_area(d.arm.cylinder.rod), d.stroke)
    swing = TANK_SWING * (rod + sym("V_0", d.accumulator.volume, "l") / 2)
    yield at_least(
        "power.tank",
        "The tank's volume",
        sym("V_T", d.pack.unit.tank.volume, "l"),
        maximum(sym("t_T", d.assumptions.tank_dwell, "min") * flow(s), swing),
        method="Some minutes of the pump's flow, and three times what the rod and a half-full accumulator take, so "
        "that the suction stays covered when the arm leans.",
        remedy="Raise sizes.tank",
    )


def accumulator(s: Statics) -> Iterator[Check]:
    d, assumed = s.d, s.d.assumptions
    sinking = s.annulus * _travel_ratio(s) * sym("s", assumed.settlement, "mm") / 1000
    leaking = sym("Q_L", assumed.leakage, "cm³/min") * sym("t_H", assumed.hold_time, "min")
    yield at_most(
        "clamp.accumulator",
        "Oil that the grip uses without power",
        sym("V_n", sinking + leaking, "cm³"),
        rotary_hydraulics.usable_volume(d.accumulator.volume, s.precharge, s.precharge, s.switch_pressure),
        method="The jaws sink in and the valves leak, from the bottom of the pressure band until it is empty. The "
        "gas is taken as adiabatic, which gives the minimum.",
        remedy="Raise sizes.accumulator, or lower assumptions.hold_time",
    )


def ratings(s: Statics) -> Iterator[Check]:
    d, pack = s.d, s.d.pack
    rows = d.arm.cylinder, d.spindle.actuator, d.accumulator, pack.unit.pump
    yield at_most(
        "power.rating",
        "Relief setting against the components' ratings",
        sym("p_R", s.relief, "bar"),
        min(row.rated_pressure for row in rows),
        method="The lowest rating of cylinder, actuator, accumulator and pump.",
        remedy="Lower max_pressure",
    )
    weight = sym("G", sym("ψ", d.assumptions.hoist_factor) * sym("m", pack.mass, "kg") * g, "N")
    yield at_least(
        "power.mounting",
        "Safety against the power unit slipping",
        sym("S", bolt.slip_load(d.preload(pack.screw), 4, d.assumptions.joint_friction) / weight),
        d.assumptions.slip_safety,
        method="Friction under the four screws of its foot.",
        remedy="Lower roll_speed or assumptions.closing_speed, for a lighter unit",
    )
