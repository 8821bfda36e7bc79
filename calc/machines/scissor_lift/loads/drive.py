"""Pressures and speeds, and the most that the drive can put on the lift: stalled, or stopped dead."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from calc.elements import hydraulics
from calc.formula import GRAVITY, Array, Term, Value, cos, sym
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.loads.statics import EMPTY, PROP_CASE, RATED, Forces
from calc.sizing import round_down, round_up

RELIEF_STEP = 5.0  # bar
BURST_FLOW = 1.5  # a hose-burst valve shuts at this multiple of the lowering flow
OIL_MODULUS = 1800.0  # MPa, of mineral oil with no air in it; typical


def thrust(f: Forces) -> Term:
    """By virtual work: the platform rises by L·cos α·dα while the cylinder grows by 2·r·dα."""
    k = f.d.motion
    Q, L, r = sym("Q", f.lifted, "N"), sym("L", f.d.sizes.arm_length, "mm"), sym("r", k.lever, "mm")
    return sym("F", Q * L * cos(sym("α", k.angle, "°")) / (2 * r), "N")


def area(d: Design) -> Term:
    return hydraulics.piston_area(d.cylinder.bore)


def pressure(d: Design, f: Forces) -> Term:
    """In the cylinder, lifting."""
    return hydraulics.pressure(thrust(f), area(d), d.assumptions.cylinder_efficiency)


def held_pressure(d: Design, f: Forces) -> Term:
    """At rest, with no help from friction."""
    return hydraulics.pressure(thrust(f), area(d))


def pressure_limit(d: Design) -> float:
    return min(d.duty.max_pressure, d.cylinder.rated_pressure)


def minimum_relief(d: Design, f: Forces) -> Term:
    """For the rated load itself: the pump need not lift a shock."""
    a = d.assumptions
    return sym("p_r", sym("k_r", a.relief_margin) * (pressure(d, f.nominal) + sym("Δp", a.line_loss, "bar")), "bar")


def relief(d: Design, f: Forces) -> float:
    """The relief valve's setting: a round figure, where the limit allows one."""
    minimum = float(np.max(minimum_relief(d, f).value))
    return max(min(round_up(minimum, RELIEF_STEP), pressure_limit(d)), round_down(minimum))


def flow(d: Design) -> Term:
    return d.unit.flow(d.assumptions.pump_volumetric)


def speed(d: Design, flow: Value) -> Term:
    """Of the platform, by pose."""
    ratio = sym("i", d.motion.span / (2 * d.motion.lever))
    return sym("v", 10**6 * sym("Q", flow, "l/min") * ratio / (60 * sym("z", d.sizes.cylinder_count) * area(d)), "mm/s")


def stall_load(f: Forces) -> Array:
    """What the relief pressure holds at each pose, over the capacity. No oil flows, and friction is not counted on."""
    held = held_pressure(f.d, f.nominal).value
    return (relief(f.d, f) - held[EMPTY]) / (held[RATED] - held[EMPTY])


def stop_factor(f: Forces) -> Array:
    """On all weights, by pose, as the hose-burst valves stop the loaded platform dead: 1 + √(kinetic / strain energy).

    The springs are the oil in the cylinders, and the bending of arms, tubes and beams; the deck is taken to make the
    beams twice as stiff. All else that gives softens the stop.
    """
    d, f = f.d, f.nominal
    count, k = d.sizes.cylinder_count, d.motion
    kinetic = count * f.lifted[RATED] / (1000 * GRAVITY) * (BURST_FLOW * speed(d, flow(d)).value) ** 2 / 2
    oil = count * f.thrust[RATED] ** 2 * (k.cylinder_length - d.cylinder_closed) / (2 * OIL_MODULUS * area(d).value)
    EI = d.steel.E * d.sizes.arm_thickness * d.arm_depth_at(f.arm_stations, d.heel_radius)[:, None] ** 3 / 12
    arms = np.trapezoid((f.inner_arm.M[:, RATED] ** 2 + f.outer_arm.M[:, RATED] ** 2) / EI, f.arm_stations, axis=0)
    spans = (d.centre_tube, d.y_inner), (d.roller_tube, d.y_outer)
    tubes = sum((y - d.y_cylinder) ** 2 * (y + 2 * d.y_cylinder) / (3 * tube.I) for tube, y in spans)
    beams = np.trapezoid(f.beam.M[:, RATED] ** 2, f.beam.x[:, 0], axis=0) / (2 * d.beam.I)
    return 1 + np.sqrt(kinetic / (oil + arms + (tubes * f.shared[RATED] ** 2 + beams) / d.steel.E))


@lru_cache(maxsize=4)
def overloaded(f: Forces) -> Forces:
    """At each pose, whichever of the stall and the stop presses harder. On the props, the lift is at rest."""
    stall, stop, lifted = stall_load(f), stop_factor(f), f.nominal.lifted
    stopped = stop * lifted[RATED] > lifted[EMPTY] + stall * (lifted[RATED] - lifted[EMPTY])
    own, load = (np.where(PROP_CASE, 1, np.where(stopped, stop, stalled)) for stalled in (1, stall))
    return Forces(f.d, own, overload=load)
