"""Cold-coiled helical compression springs with closed and ground ends, after EN 13906-1. N, mm, MPa."""

from __future__ import annotations

from dataclasses import dataclass

from calc.catalogues.materials import STEEL
from calc.catalogues.springs import Wire
from calc.formula import PI, Term, Value, log10, maximum, sqrt, sym

DEAD_COILS = 2  # one at each end


@dataclass(frozen=True)
class Spring:
    """`diameter` is the mean one of the coil, and `coils` counts the dead ones too."""

    wire: Wire
    diameter: float
    coils: float
    free_length: float

    @property
    def active(self) -> float:
        return self.coils - DEAD_COILS

    @property
    def outer(self) -> float:
        return self.diameter + self.wire.d

    @property
    def inner(self) -> float:
        return self.diameter - self.wire.d

    @property
    def mass(self) -> float:
        """kg, a little over: the wire as if its ends were not ground."""
        length = (PI.value * self.diameter * self.coils) + self.free_length
        return STEEL * PI.value / 4 * self.wire.d**2 * length


def _d(spring: Spring) -> Term:
    return sym("d", spring.wire.d, "mm")


def _D(spring: Spring) -> Term:
    return sym("D", spring.diameter, "mm")


def tensile_strength(wire: Wire) -> Term:
    return sym("R_m", wire.Rm_1 - wire.slope * log10(sym("d", wire.d, "mm")), "MPa")


def shear_limit(wire: Wire, share: Value) -> Term:
    """The allowable stress, as a share of the tensile strength."""
    return sym("τ_zul", sym("c_τ", share) * tensile_strength(wire), "MPa")


def index(spring: Spring) -> Term:
    """Coilers work between 4 and 20."""
    return sym("w", _D(spring) / _d(spring))


def curvature_factor(spring: Spring) -> Term:
    """Bergsträsser's factor for the stress on the inside of the coil."""
    w = index(spring)
    return sym("k", (w + 0.5) / (w - 0.75))


def rate(spring: Spring) -> Term:
    G, n = sym("G", spring.wire.G, "MPa"), sym("n", spring.active)
    return sym("R", G * _d(spring) ** 4 / (8 * _D(spring) ** 3 * n), "N/mm")


def solid_length(spring: Spring) -> Term:
    """With one wire's thickness in hand for the tolerances of wire and ends."""
    return sym("L_c", (sym("n_t", spring.coils) + 1) * _d(spring), "mm")


def least_length(spring: Spring) -> Term:
    """The shortest working length: the solid length and the sum of the minimum gaps between the active coils."""
    D, d, n = _D(spring), _d(spring), sym("n", spring.active)
    return sym("L_n", solid_length(spring) + sym("S_a", n * (0.0015 * D**2 / d + 0.1 * d), "mm"), "mm")


def force(spring: Spring, length: Value, symbol: str = "F_s") -> Term:
    L0, L = sym("L_0", spring.free_length, "mm"), sym("L", length, "mm")
    return sym(symbol, rate(spring) * (L0 - L), "N")


def stress(spring: Spring, F: Value) -> Term:
    """With the curvature factor."""
    F = sym("F_s", F, "N")
    return sym("τ_k", curvature_factor(spring) * 8 * _D(spring) * F / (PI * _d(spring) ** 3), "MPa")


def fatigue_safety(spring: Spring, F_1: Value, F_2: Value) -> Term:
    """Between two forces, without end, unpeened. Zimmerli's springs bore 379 ± 241 MPa, whatever their wire."""
    low, high = (sym(name, stress(spring, F).value, "MPa") for name, F in (("τ_1", F_1), ("τ_2", F_2)))
    ultimate = sym("τ_B", 0.67 * tensile_strength(spring.wire), "MPa")
    endurance = sym("τ_W", 241 / (1 - 379 / ultimate), "MPa")
    return sym("S_D", 2 / (abs(high - low) / endurance + (high + low) / ultimate))


def buckling_travel(spring: Spring, seating: Value) -> Term:
    """The travel at which it buckles. A spring too stocky to buckle at all gets that of the limit of slenderness.

    `seating` is 0.5 between parallel seats that are guided, 1 between pivots and 2 with one end free.
    """
    ratio = sym("γ", sym("G", spring.wire.G, "MPa") / sym("E", spring.wire.E, "MPa"))
    L0, nu = sym("L_0", spring.free_length, "mm"), sym("ν", seating)
    stockiness = sym("q", (1 - ratio) / (0.5 + ratio) * (PI * _D(spring) / (nu * L0)) ** 2)
    return sym("s_K", L0 * 0.5 / (1 - ratio) * (1 - sqrt(maximum(1 - stockiness, 0))), "mm")
