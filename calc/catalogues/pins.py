"""Pins, what retains them, and the plain bushes that turn on them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row

SPLIT_PIN_LENGTHS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125)
DOWEL_DIAMETERS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)
BUSH_LENGTHS = (4, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100)


def pin_length(minimum: float) -> float:
    """The shortest length of ISO 2340, 2341 and 8734 that is at least `minimum`."""
    step = 2 if minimum <= 32 else 5 if minimum <= 100 else 20
    return float(math.ceil(minimum / step - 1e-9) * step)


@dataclass(frozen=True)
class ClevisPin(Row):
    """A pin of the diameter `d` (ISO 2340; with the head `dk` × `k`, ISO 2341) and its washer (ISO 8738).

    The hole for the split pin (ISO 1234) has the diameter `split`, and its centre is at least `le` from the end.
    """

    d: Annotated[float, "mm", 2, 200]
    dk: Annotated[float, "mm", 2, 500]
    k: Annotated[float, "mm", 0.5, 50]
    split: Annotated[float, "mm", 0.5, 50]
    le: Annotated[float, "mm", 1, 50]
    washer_d2: Annotated[float, "mm", 2, 500]
    washer_h: Annotated[float, "mm", 0.2, 50]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        for column in ("dk", "washer_d2"):
            if getattr(self, column) <= self.d:
                yield column, f"this must be larger than the pin; give more than {self.d:g}"
        if self.split >= min(self.d / 2, self.le):
            yield "split", f"the hole leaves too little of the pin; give less than {min(self.d / 2, self.le):g}"

    def hole(self, grip: float) -> float:
        """From the head to the split pin's centre, so that it just holds a washer against the `grip`."""
        return math.ceil(2 * (grip + self.washer_h + self.split / 2) - 1e-9) / 2

    def length(self, grip: float) -> float:
        """Of the headed pin, under its head. It is turned to order, so the steps stay 5 above 100 as well."""
        minimum = self.hole(grip) + self.le
        return 5.0 * math.ceil(minimum / 5) if minimum > 100 else pin_length(minimum)

    @property
    def split_length(self) -> float:
        """Long enough to be bent open."""
        minimum = self.d + 2 * self.split
        return float(next((length for length in SPLIT_PIN_LENGTHS if length >= minimum), 20 * math.ceil(minimum / 20)))


@dataclass(frozen=True)
class RetainingRing(Row):
    """For a shaft `d`: thickness `s`, radial width `b`; groove diameter `d2`, width `m`, minimum collar `n`."""

    d: Annotated[float, "mm", 2, 200]
    s: Annotated[float, "mm", 0.2, 10]
    d2: Annotated[float, "mm", 2, 200]
    m: Annotated[float, "mm", 0.2, 10]
    n: Annotated[float, "mm", 0.2, 20]
    b: Annotated[float, "mm", 0.5, 20]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.d2 >= self.d:
            yield "d2", f"the groove must be smaller than the shaft; give less than {self.d:g}"
        if self.m < self.s:
            yield "m", f"the groove is narrower than the ring; give at least {self.s:g}"


@dataclass(frozen=True)
class WrappedBush(Row):
    """A steel-backed, PTFE-lined bush for the shaft `d` and the housing `D` H7, made from `shortest` to `longest`."""

    d: Annotated[float, "mm", 2, 200]
    D: Annotated[float, "mm", 2, 500]
    shortest: Annotated[float, "mm", 2, 100]
    longest: Annotated[float, "mm", 5, 200]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.d >= self.D:
            yield "D", f"the bush has no wall; give more than {self.d:g}"

    def length(self, room: float) -> float:
        """The longest that fits into `room`; the shortest that is made, if none does."""
        fitting = (length for length in BUSH_LENGTHS if self.shortest <= length <= min(room + 1e-9, self.longest))
        return float(max(fitting, default=self.shortest))


CLEVIS_PINS = Catalogue("clevis_pins", ClevisPin, lambda pin: pin.d)
RETAINING_RINGS = Catalogue("retaining_rings", RetainingRing, lambda ring: ring.d)
WRAPPED_BUSHES = Catalogue("wrapped_bushes", WrappedBush, lambda bush: bush.d)
