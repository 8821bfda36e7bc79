"""Point-to-point moves at constant acceleration: the trapezoid of speed, and the triangle of a short move.

Any one unit of length or angle will do, with seconds; `unit` is only its label.
"""

from __future__ import annotations

import numpy as np

from calc.formula import Array, Term, Value, minimum, sqrt, sym


def peak_speed(s: Value, v: Value, a: Value, braking: Value | None = None, unit: str = "m") -> Term:
    """The speed that a move over s reaches: the limit v, or less if the ramps meet. It brakes at a unless told."""
    s, v, a = sym("s", s, unit), sym("v", v, f"{unit}/s"), sym("a", a, f"{unit}/s²")
    b = a if braking is None else sym("a_b", braking, f"{unit}/s²")
    return sym("v_p", minimum(v, sqrt(2 * s * a * b / (a + b))), f"{unit}/s")


def move_time(s: Value, v: Value, a: Value, braking: Value | None = None, unit: str = "m") -> Term:
    """From rest to rest. Each ramp costs half its duration more than covering its distance at full speed."""
    s, a = sym("s", s, unit), sym("a", a, f"{unit}/s²")
    b = a if braking is None else sym("a_b", braking, f"{unit}/s²")
    v_p = peak_speed(s, v, a, b, unit)
    return sym("t", s / v_p + v_p / (2 * a) + v_p / (2 * b), "s")


def braking_rate(v: Value, s: Value, unit: str = "m") -> Term:
    """The constant deceleration that ends the speed v within s."""
    v, s = sym("v", v, f"{unit}/s"), sym("s_b", s, unit)
    return sym("a_b", v**2 / (2 * s), f"{unit}/s²")


def profile(
    s: float, v: float, a: float, braking: float | None = None, points: int = 101
) -> tuple[Array, Array, Array]:
    """Time, position and speed through the move, for a plot. The corners of the trapezoid are among the points."""
    b = a if braking is None else braking
    top, total = float(peak_speed(s, v, a, b)), float(move_time(s, v, a, b))
    time = np.union1d(np.linspace(0, total, points), [top / a, total - top / b])
    speed = np.minimum(top, np.minimum(a * time, b * (total - time)))
    position = np.concatenate([[0], np.cumsum(np.diff(time) * (speed[1:] + speed[:-1]) / 2)])
    return time, position, speed
