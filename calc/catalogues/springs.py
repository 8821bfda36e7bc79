"""Spring wire."""

from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row


@dataclass(frozen=True)
class Wire(Row):
    """Drawn wire of the diameter `d`. Its tensile strength is `Rm_1` at Ø1, and falls by `slope` a decade. MPa."""

    d: Annotated[float, "mm", 0.2, 30]
    Rm_1: Annotated[float, "MPa", 500, 3500]
    slope: Annotated[float, "MPa", 0, 1500]
    G: Annotated[float, "MPa", 30000, 90000]
    E: Annotated[float, "MPa", 90000, 220_000]


WIRES = Catalogue("spring_wires", Wire, lambda wire: wire.d)
