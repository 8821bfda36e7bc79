"""The stress range that a part bears for a number of cycles. MPa."""

from calc.catalogues.materials import Material
from calc.elements.shaft import endurance_limit
from calc.formula import Term, Value, minimum, sym

WELDED_SLOPE, MACHINED_SLOPE = 3, 8
METHODS: dict[float, str] = {
    WELDED_SLOPE: "The range, against a detail class and the S-N line of EN 1993-1-9.",
    MACHINED_SLOPE: "The range, against Goodman's line through Marin's endurance limit (Shigley, chapter 6).",
}
NON_FERROUS = 0.3  # a polished bar's reversed strength at 10⁸ cycles over its tensile strength; typical of aluminium


def allowable_range(detail: Value, cycles: Value, safety: Value, slope: float = WELDED_SLOPE) -> Term:
    """For cycles of one size. A weld bears any number of those that it bears five million times."""
    N = minimum(sym("N", cycles), 5e6 if slope == WELDED_SLOPE else 2e6)
    return sym("Δσ_R", sym("Δσ_C", detail, "MPa") * (2e6 / N) ** (1 / sym("m", slope)) / sym("γ", safety), "MPa")


def machined_range(material: Material, size: float) -> Term:
    """Of a stress that rises from nothing, by Goodman's line. One that reverses may range further."""
    specimen = None if material.family == "steel" else NON_FERROUS * material.Rm
    endurance = endurance_limit(material.Rm, size, specimen=specimen)
    return sym("Δσ_C", 2 / (1 / endurance + 1 / sym("R_m", material.Rm, "MPa")), "MPa")
