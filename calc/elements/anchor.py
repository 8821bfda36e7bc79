"""Floor anchors. N."""

from calc.catalogues.floor import Anchor
from calc.formula import Term, Value, maximum, sym


def anchor_usage(tension: Value, shear: Value, anchor: Anchor) -> Term:
    """The shares of the two working loads, added; at most 1 passes. A negative tension is carried by the floor."""
    N, V = sym("N", tension, "N"), sym("V", shear, "N")
    return sym("u", maximum(N, 0) / sym("N_R", anchor.tension, "N") + abs(V) / sym("V_R", anchor.shear, "N"))
