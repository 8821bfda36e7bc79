"""Pins in lugs and bushes. N, mm, MPa."""

from calc.formula import PI, Term, Value, sym


def peak_shear(T: Value, d: Value) -> Term:
    """On the neutral axis of a solid pin, for the force T across one section."""
    T, d = sym("T", T, "N"), sym("d", d, "mm")
    A = sym("A", PI * d**2 / 4, "mm²")
    return sym("τ", 4 * abs(T) / (3 * A), "MPa")


def mean_shear(F: Value, d: Value, planes: int = 2) -> Term:
    """The force shared evenly by the sections that carry it."""
    F, d, n = sym("F", F, "N"), sym("d", d, "mm"), sym("n", planes)
    return sym("τ", 4 * abs(F) / (n * PI * d**2), "MPa")


def bending_stress(M: Value, d: Value) -> Term:
    M, d = sym("M", M, "N·mm"), sym("d", d, "mm")
    return sym("σ_b", 32 * abs(M) / (PI * d**3), "MPa")


def bearing_pressure(F: Value, d: Value, b: Value) -> Term:
    """The mean over the projected area of a seat of the length b."""
    F, d, b = sym("F", F, "N"), sym("d", d, "mm"), sym("b", b, "mm")
    return sym("p", abs(F) / (d * b), "MPa")


def edge_pressure(F: Value, M: Value, d: Value, b: Value) -> Term:
    """In a seat that also takes the moment M about its middle, with a pressure that is linear along it."""
    F, M, d, b = sym("F", F, "N"), sym("M", M, "N·mm"), sym("d", d, "mm"), sym("b", b, "mm")
    return sym("p", abs(F) / (d * b) + 6 * abs(M) / (d * b**2), "MPa")


def clevis_moment(T: Value, middle: Value, cheek: Value, gap: Value) -> Term:
    """In the middle of a pin that is loose in fork and eye, when each cheek carries T."""
    b, t, s = sym("b", middle, "mm"), sym("t", cheek, "mm"), sym("s", gap, "mm")
    return sym("M", sym("T", T, "N") * (t / 2 + s + b / 4), "N·mm")
