"""The checks, by the group of parts that they are about."""

from functools import lru_cache

from calc.cases import Limit
from calc.catalogues.materials import Material

HOLE_NOTCH = 2.0  # a typical fatigue notch factor of a drilled hole


@lru_cache(256)
def drilled(material: Material, thickness: float, allowable: float | None = None) -> Limit:
    """For the nominal stress beside a hole."""
    plain = Limit.machined(material.in_stock(thickness), thickness, allowable)
    return Limit(plain.failure, allowable, plain.detail and plain.detail / HOLE_NOTCH, plain.slope)
