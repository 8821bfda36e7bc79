"""Single-row tapered roller bearings of the series 302 and 320."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

from calc.catalogue import Catalogue, Row


@dataclass(frozen=True)
class TaperedBearing(Row):
    """Bore `d`, outside diameter `D`, overall width `T`, widths of the cone `B` and of the `cup`.

    `r` is the cone's corner, and so the largest fillet that its shoulder may have. The load acts on the axis at `a`
    from the cup's back face, towards the cone's. `C` and `C0` are the dynamic and static ratings in N; `e` and `Y` are
    the factors of ISO 281.
    """

    d: Annotated[float, "mm", 5, 200]
    D: Annotated[float, "mm", 10, 500]
    T: Annotated[float, "mm", 5, 100]
    B: Annotated[float, "mm", 5, 100]
    cup: Annotated[float, "mm", 5, 100]
    r: Annotated[float, "mm", 0.2, 10]
    a: Annotated[float, "mm", 2, 100]
    C: Annotated[float, "N", 1000, 1_000_000]
    C0: Annotated[float, "N", 2000, 2_000_000]
    e: Annotated[float, "", 0.2, 1.5]
    Y: Annotated[float, "", 0.4, 3]
    mass: Annotated[float, "kg", 0.01, 20]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.d + 4 * self._shoulder > self.D:
            yield "D", f"the rings leave no room for rollers; give at least {self.d + 4 * self._shoulder:g}"
        for column, width in (("B", self.B), ("cup", self.cup)):
            if not self.T / 2 + 1 < width <= self.T:
                yield column, f"a ring takes most of the overall width; give over {self.T / 2 + 1:g}, to {self.T:g}"

    @property
    def any_make(self) -> TaperedBearing:
        """With the dynamic rating that is calculated with and ordered. Other makes' are up to 15 % under our rows'."""
        return replace(self, C=round(0.85 * self.C, -2)) if self.typical else self

    @property
    def Y0(self) -> float:
        """ISO 76 has 0.22 cot α where ISO 281 has Y = 0.4 cot α."""
        return 0.55 * self.Y

    @property
    def _shoulder(self) -> float:
        return round(3 + 3.2 * self.r) / 2

    @property
    def shaft_shoulder(self) -> float:
        """The minimum diameter that backs the cone."""
        return self.d + 2 * self._shoulder

    @property
    def housing_shoulder(self) -> float:
        """The largest bore that backs the cup."""
        return self.D - 2 * self._shoulder


TAPERED_BEARINGS = Catalogue("tapered_bearings", TaperedBearing, lambda bearing: (bearing.d, bearing.mass))
