"""Pneumatic cylinders. Pressures are in bar above the atmosphere; N, mm, litres of free air."""

from __future__ import annotations

import math

from calc.formula import PI, Term, Value, maximum, sqrt, sym

ATMOSPHERE = 1.0  # bar, as in the reference state of ISO 8778


def piston_area(bore: Value, rod: Value | None = None) -> Term:
    """The full area, or with a `rod` the annulus."""
    D = sym("D", bore, "mm")
    return sym("A_K", PI * (D**2 if rod is None else D**2 - sym("d_rod", rod, "mm") ** 2) / 4, "mm²")


def cylinder_force(pressure: Value, bore: Value, rod: Value | None = None, efficiency: Value | None = None) -> Term:
    """The push or, with a `rod`, the pull. Without an `efficiency` it is the most that the parts have to bear."""
    force = sym("p", pressure, "bar") * piston_area(bore, rod) / 10
    return sym("F_cyl", force if efficiency is None else sym("η_cyl", efficiency) * force, "N")


def least_bore(force: Value, pressure: Value, load_ratio: Value = 1) -> Term:
    """The bore at which the force is the share `load_ratio` of the theoretical push."""
    F, p, ratio = sym("F", force, "N"), sym("p", pressure, "bar"), sym("λ", load_ratio)
    return sym("D_min", sqrt(40 * F / (PI * ratio * p)), "mm")


def trapped_pressure(pressure: Value, volume: Value, leak: Value, time: Value) -> Term:
    """What is left in a shut `volume` after so many seconds, at a steady temperature.

    The `leak` is in litres an hour at 6 bar. It is taken as choked, and so as proportional to the absolute pressure.
    """
    p, p_0, V = sym("p", pressure, "bar"), sym("p_0", ATMOSPHERE, "bar"), sym("V", volume, "l")
    tau = sym("τ", 3600 * V * (6 + p_0) / (p_0 * sym("q", leak, "l/h")), "s")
    return sym("p_t", maximum((p + p_0) * sym("e", math.e) ** (-sym("t", time, "s") / tau) - p_0, 0), "bar")


def air_per_cycle(pressure: Value, bore: Value, stroke: Value, rod: Value | None = None) -> Term:
    """Free air for one stroke out and one back, without hoses and dead volumes. A rodless cylinder has no `rod`."""
    p, p_0, s = sym("p", pressure, "bar"), sym("p_0", ATMOSPHERE, "bar"), sym("s", stroke, "mm")
    D, d = sym("D", bore, "mm"), sym("d_rod", 0 if rod is None else rod, "mm")
    return sym("V", PI * (2 * D**2 - d**2) / 4 * s * (p + p_0) / p_0 / 1e6, "l")
