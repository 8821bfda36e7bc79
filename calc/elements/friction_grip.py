"""Bolted joints that carry their load by friction. N, mm, MPa."""

from calc.catalogues.fasteners import Thread
from calc.formula import PI, Term, Value, sym


def _clamp(F: Value, mu: Value, safety: Value) -> Term:
    return sym("F_K", sym("S", safety) * abs(sym("F", F, "N")) / sym("μ_j", mu), "N")


def needed_preload(F: Value, bolts: Value, mu: Value, safety: Value) -> Term:
    return sym("F_req", _clamp(F, mu, safety) / sym("n", bolts), "N")


def thread_pressure(F_v: Value, thread: Thread, turns: Value) -> Term:
    """On the flanks, with the load shared evenly by the turns in the nut."""
    F_v, z, d, D1 = sym("F_v", F_v, "N"), sym("z", turns), sym("d", thread.d, "mm"), sym("D_1", thread.D1, "mm")
    return sym("p", 4 * F_v / (z * PI * (d**2 - D1**2)), "MPa")
