"""The cylinders and the power unit."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.catalogues.materials import MATERIALS
from calc.checks import Check, at_least, at_most
from calc.elements import hydraulics
from calc.formula import Term, Value, cos, maximum, sym
from calc.machines.scissor_lift.checks.limits import buckling
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.loads import STATES, Forces
from calc.sizing import round_down, round_up

RELIEF_STEP = 5.0  # bar


def thrust(d: Design, f: Forces) -> Term:
    """By virtual work: the platform rises by L·cos α·dα while the cylinder grows by 2·r·dα."""
    k = f.d.motion
    Q, L, r = sym("Q", f.lifted, "N"), sym("L", f.d.sizes.arm_length, "mm"), sym("r", k.lever, "mm")
    return sym("F", Q * L * cos(sym("α", k.angle, "°")) / (2 * r), "N")


def pressure(d: Design, f: Forces) -> Term:
    """In the cylinder, lifting."""
    return hydraulics.pressure(thrust(d, f), hydraulics.piston_area(d.cylinder.bore), d.assumptions.cylinder_efficiency)


def pressure_limit(d: Design) -> float:
    return min(d.duty.max_pressure, d.cylinder.rated_pressure)


def greatest_thrust(d: Design) -> float:
    """That a cylinder gives within the pressure limit, and within its proof pressure should it hold the load alone."""
    a = d.assumptions
    working = (pressure_limit(d) / a.relief_margin - a.line_loss) * a.cylinder_efficiency
    proof = a.cylinder_proof * d.cylinder.rated_pressure / d.sizes.cylinder_count
    return hydraulics.force(min(working, proof), hydraulics.piston_area(d.cylinder.bore)).value


def _least_relief(d: Design, f: Forces) -> Term:
    a = d.assumptions
    return sym("p_r", sym("k_r", a.relief_margin) * (pressure(d, f) + sym("Δp", a.line_loss, "bar")), "bar")


def relief(d: Design, f: Forces) -> float:
    """The relief valve's setting: a round figure, where the limit allows one."""
    minimum = float(np.max(_least_relief(d, f).value))
    return max(min(round_up(minimum, RELIEF_STEP), pressure_limit(d)), round_down(minimum))


def cylinder_fit(closed: Value, stroke: Value, dead_length: Value) -> Check:
    return at_least(
        "cylinder.fit",
        "Closed length of the cylinder",
        sym("l_c", closed, "mm"),
        sym("l_min", sym("s", stroke, "mm") + sym("l_0", dead_length, "mm"), "mm"),
        method="Retracted, a cylinder is its stroke plus the dead length l_0 of eyes, cap and guide.",
        remedy="Raise platform_length or max_pressure, lower stroke or capacity, or lower sizes.rod_eye_along",
    )


def cylinders(d: Design, f: Forces) -> Iterator[Check]:
    yield at_most(
        "cylinder.pressure",
        "Minimum setting of the relief valve",
        _least_relief(d, f),
        sym("p_max", pressure_limit(d), "bar"),
        method="Q is what one cylinder lifts, with half the arms' weight, and r its lever about G. The limit is "
        "max_pressure, or the cylinder's rating if that is lower.",
        remedy="Raise max_pressure or platform_width, lower capacity, or take a larger sizes.cylinder",
        over=STATES,
    )
    yield cylinder_fit(d.cylinder_closed, d.cylinder_stroke, d.cylinder.dead_length)
    yield rod_buckling(d, f)


def rod_buckling(d: Design, f: Forces) -> Check:
    steel = MATERIALS["S355J2"].in_stock(d.cylinder.rod)
    critical = hydraulics.rod_buckling_load(d.cylinder.rod, f.d.motion.cylinder_length, steel.E, steel.Re)
    method = "Euler, pinned at both eyes, as thin as the rod throughout; no more than the load that yields the rod."
    safety = d.assumptions.buckling_safety
    return buckling("cylinder.buckling", "Cylinder, buckling", critical, thrust(d, f), safety, method, "cylinder")


def swept_volume(d: Design) -> Term:
    return hydraulics.swept_volume(hydraulics.piston_area(d.cylinder.bore), d.cylinder_stroke, d.sizes.cylinder_count)


def flow(d: Design) -> Term:
    return d.unit.flow(d.assumptions.pump_volumetric)


def least_tank(d: Design) -> Term:
    a = d.assumptions
    return sym(
        "V_min", maximum(sym("k_V", a.tank_reserve) * swept_volume(d), sym("t_d", a.tank_dwell, "min") * flow(d)), "l"
    )


def power_unit(d: Design, f: Forces) -> Iterator[Check]:
    unit, setting = d.unit, sym("p_r", relief(d, f), "bar")
    yield at_most(
        "power.time",
        "Time to lift",
        hydraulics.stroke_time(swept_volume(d), flow(d)),
        d.duty.lift_time,
        method="The swept volume over the pump's flow.",
        remedy="Raise lift_time, or take a larger sizes.pump",
    )
    yield at_most(
        "power.motor",
        "Power of the motor",
        hydraulics.drive_power(setting, flow(d), d.assumptions.pump_efficiency),
        sym("P_n", unit.motor.power, "kW"),
        method="With the whole flow going over the relief valve.",
        remedy="Raise lift_time, or take a larger sizes.motor",
    )
    yield at_most(
        "power.pump",
        "Pressure at the pump",
        setting,
        unit.pump.rated_pressure,
        method="The relief valve's setting against the pump's rating.",
        remedy="Lower max_pressure, or raise lift_time",
    )
    yield at_least(
        "power.tank",
        "Volume of the tank",
        sym("V_t", unit.tank.volume, "l"),
        least_tank(d),
        method="Enough to keep the suction covered with the cylinders full, and to let the oil rest.",
        remedy="Raise lift_time, or take a larger sizes.tank",
    )
