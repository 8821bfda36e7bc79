"""A level roller chain over two equal sprockets. N, mm, MPa."""

import math

from calc.catalogues.chains import RollerChain
from calc.formula import Term, Value, g, maximum, sin, sym


def pitch_diameter(chain: RollerChain, teeth: int) -> Term:
    return sym("d_0", sym("p", chain.pitch, "mm") / sin(180 / sym("z", teeth)), "mm")


def tip_diameter(chain: RollerChain, teeth: int) -> float:
    """A whole number between the minimum and the maximum that ISO 606 allows."""
    return float(math.ceil(float(pitch_diameter(chain, teeth)) + chain.pitch * (1 - 1.6 / teeth) - chain.roller))


def links(chain: RollerChain, teeth: int, least_centres: float) -> int:
    """Of an endless chain: an even number, so that it needs no cranked link."""
    return 2 * math.ceil((2 * least_centres / chain.pitch + teeth) / 2 - 1e-9)


def centres(chain: RollerChain, teeth: int, count: int) -> float:
    return (count - teeth) * chain.pitch / 2


def pretension(chain: RollerChain, pull: Value, span: Value, sag: Value) -> Term:
    """Enough to keep the slack side tight under the `pull`, and to hold a free span's sag to a share of its length."""
    F, a, f = sym("F_u", pull, "N"), sym("a", span, "mm"), sym("f", sag)
    return sym("F_v", maximum(F, sym("q", chain.mass_per_mm, "kg/mm") * g * a / (8 * f)), "N")


def tight_side(pull: Value, tension: Value) -> Term:
    """The whole pull adds, as it does when the driven part is next to a sprocket."""
    return sym("F_1", sym("F_v", tension, "N") + sym("F_u", pull, "N"), "N")


def breaking_safety(chain: RollerChain, F: Value) -> Term:
    return sym("S", sym("F_B", chain.breaking, "N") / sym("F_1", F, "N"))


def joint_pressure(chain: RollerChain, F: Value) -> Term:
    return sym("p", sym("F_1", F, "N") / sym("A", chain.area, "mm²"), "MPa")
