"""Stock as merchants sell it: plate, and bars and tubes with their section properties."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

from calc.catalogue import Catalogue, Row, Series
from calc.checks import at_most, require
from calc.formula import sym


@dataclass(frozen=True)
class PlateStock(Row):
    t: Annotated[float, "mm", 0.5, 400]


class Symmetric:
    """The moduli of a section that is symmetric about both axes, from its height, width and second moments."""

    h: float
    b: float

    if TYPE_CHECKING:

        @property
        def I(self) -> float: ...  # noqa: E743

        @property
        def I_weak(self) -> float: ...

    @property
    def W(self) -> float:
        return 2 * self.I / self.h

    @property
    def W_weak(self) -> float:
        return 2 * self.I_weak / self.b


@dataclass(frozen=True)
class Section(Row, Symmetric):
    """`h` is the height, along z, and `b` the width, along y; `t` is the wall and `r` the outer corner radius.

    `shape` is `flat`, `round`, `tube` (square or rectangular) or `pipe`. `I` and `W` are for bending in the plane of
    the height, `I_weak` and `W_weak` in the plane of the width. Units are powers of mm.
    """

    shape: str
    h: Annotated[float, "mm", 3, 1000]
    b: Annotated[float, "mm", 2, 1000]
    t: Annotated[float, "mm", 0, 100]
    r: Annotated[float, "mm", 0, 500]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        half = min(self.h, self.b) / 2
        if self.hollow and self.t >= half:
            yield "t", f"a wall of {self.t:g} leaves no hollow; give less than {half:g}"
        if self.shape in ("round", "pipe") and not self.h == self.b == 2 * self.r:
            yield "r", "a round section has h = b = 2 r; give them so"
        elif self.r > half:
            yield "r", f"the corner radius is more than half the side; give at most {half:g}"

    @property
    def hollow(self) -> bool:
        return self.shape in ("tube", "pipe")

    @property
    def inner_radius(self) -> float:
        return max(self.r - self.t, 0)

    def _properties(self, h: float, b: float) -> tuple[float, float]:
        A, I = _rounded_rectangle(h, b, self.r)
        if not self.hollow:
            return A, I
        A_void, I_void = _rounded_rectangle(h - 2 * self.t, b - 2 * self.t, self.inner_radius)
        return A - A_void, I - I_void

    @property
    def A(self) -> float:
        return self._properties(self.h, self.b)[0]

    @property
    def I(self) -> float:  # noqa: E743
        return self._properties(self.h, self.b)[1]

    @property
    def I_weak(self) -> float:
        return self._properties(self.b, self.h)[1]

    @property
    def _enclosed(self) -> float:
        return _rounded_rectangle(self.h - self.t, self.b - self.t, max(self.r - self.t / 2, 0))[0]

    @property
    def I_torsion(self) -> float:
        """Polar moment for round sections, EN 10219-2 for tubes, Saint-Venant's series for flats."""
        if self.shape == "tube":
            return 4 * self._enclosed**2 * self.t**2 / self.A + self.t**2 * self.A / 3
        if self.shape == "flat":
            long, short = max(self.h, self.b), min(self.h, self.b)
            return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
        return 2 * self.I

    @property
    def W_torsion(self) -> float:
        if self.shape == "tube":
            K = 2 * self._enclosed * self.t**2 / self.A  # EN 10219-2; Bredt's 2·A·t overrates a thick wall
            return self.I_torsion / (self.t + K / self.t)
        if self.shape == "flat":
            long, short = max(self.h, self.b), min(self.h, self.b)
            return long**2 * short**2 / (3 * long + 1.8 * short)
        return 2 * self.W


def _rounded_rectangle(h: float, b: float, r: float) -> tuple[float, float]:
    """Area and second moment, as a cross of two rectangles and four quarter circles."""
    core, quarter = h / 2 - r, math.pi * r**2 / 4
    corner = math.pi * r**4 / 16 + 2 * core * r**3 / 3 + quarter * core**2
    return h * b - 4 * (r**2 - quarter), (b - 2 * r) * h**3 / 12 + 2 * r * (2 * core) ** 3 / 12 + 4 * corner


PLATES = Catalogue("plates", PlateStock, lambda plate: plate.t)
FLATS = Catalogue("flats", Section, lambda section: section.A, h=(8, 1000))
ROUNDS = Catalogue("rounds", Section, lambda section: section.A)
TUBES = Catalogue("tubes", Section, lambda section: section.A, h=(10, 1000), b=(10, 1000), t=(0.8, 60))
SPRING_STRIPS = Catalogue("spring_strips", PlateStock, lambda strip: strip.t, t=(0.1, 10))


def plates(thinnest: float, thickest: float = 80) -> Series:
    """The thicknesses in stock within these limits."""
    return Series(PLATES, "t", lambda plate: thinnest <= plate.t <= thickest, f"t from {thinnest:g} to {thickest:g} mm")


def plate_thickness(minimum: float) -> float:
    """The thinnest stock plate that is at least this thick. With none, the design is refused."""
    t = PLATES.first(lambda plate: plate.t >= minimum - 1e-9).t
    if t < minimum - 1e-9:
        title, method = "Plate that a part needs", "The thickest row of the catalogue."
        remedy = "Add a thicker plate to catalogues.plates, or ask for a lighter duty"
        require(
            at_most(
                "stock.plate",
                title,
                sym("t", minimum, "mm"),
                t,
                method=method,
                remedy=remedy,
                kind="fit",
                parts=("Plate",),
            )
        )
    return t
