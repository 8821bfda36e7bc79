"""What sits on a shaft: lock nuts with their tab washers, lip seals, parallel keys and straight-sided splines."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.fasteners import Thread, fine_thread


@dataclass(frozen=True)
class LockNut(Row):
    """A KM nut of the thread `d` × `P`, `D` across and `B` wide, which bears on the diameter `face`; and its MB washer.

    The washer's inner `tab` lies in a groove of the shaft. `tab_root` is measured from the tab across the bore.
    """

    d: Annotated[float, "mm", 5, 200]
    P: Annotated[float, "mm", 0.5, 5]
    D: Annotated[float, "mm", 10, 500]
    B: Annotated[float, "mm", 2, 50]
    face: Annotated[float, "mm", 10, 500]
    slot: Annotated[float, "mm", 2, 20]
    slot_depth: Annotated[float, "mm", 1, 10]
    washer_D: Annotated[float, "mm", 10, 500]
    washer_t: Annotated[float, "mm", 0.5, 5]
    tab: Annotated[float, "mm", 2, 50]
    tab_root: Annotated[float, "mm", 5, 200]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if not self.d < self.face < min(self.D, self.washer_D):
            yield "face", "the face lies between the thread and the outside of nut and washer; give such a diameter"

    @property
    def thread(self) -> Thread:
        return fine_thread(self.d, self.P)

    @property
    def stack(self) -> float:
        """The length that washer and nut take."""
        return self.washer_t + self.B


@dataclass(frozen=True)
class LipSeal(Row):
    """For the shaft `d` and the bore `D`; `b` wide."""

    d: Annotated[float, "mm", 5, 500]
    D: Annotated[float, "mm", 10, 500]
    b: Annotated[float, "mm", 2, 50]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.d >= self.D:
            yield "D", f"the bore is no larger than the shaft; give more than {self.d:g}"


@dataclass(frozen=True)
class ParallelKey(Row):
    """`b` wide and `h` high, for shafts `up_to` a diameter. Keyways are `t1` deep in the shaft, `t2` in the hub."""

    up_to: Annotated[float, "mm", 2, 500]
    b: Annotated[float, "mm", 1, 100]
    h: Annotated[float, "mm", 1, 50]
    t1: Annotated[float, "mm", 0.5, 50]
    t2: Annotated[float, "mm", 0.5, 20]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if not self.t1 < self.h <= self.t1 + self.t2:
            yield "h", "the key must stand out of the shaft and fit under the hub; give more than t1, up to t1 + t2"

    def length(self, room: float) -> float:
        """The longest standard key that fits this length; the shortest of all if none does."""
        return float(max((length for length in KEY_LENGTHS if length <= room + 1e-6), default=KEY_LENGTHS[0]))


@dataclass(frozen=True)
class Spline(Row):
    """`teeth` of the width `B`, between the minor diameter `d` and the major `D`."""

    teeth: Annotated[int, "", 4, 24]
    d: Annotated[float, "mm", 5, 200]
    D: Annotated[float, "mm", 5, 500]
    B: Annotated[float, "mm", 1, 50]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.d >= self.D:
            yield "D", f"the major diameter is no larger than the minor; give more than {self.d:g}"

    @property
    def mean(self) -> float:
        return (self.d + self.D) / 2

    @property
    def chamfer(self) -> float:
        """At the tips of the teeth, on shaft and hub alike."""
        return 0.2 if self.d < 20 else 0.3 if self.d < 45 else 0.5

    @property
    def flank(self) -> float:
        """The height that bears."""
        return (self.D - self.d) / 2 - 2 * self.chamfer


KEY_LENGTHS = (
    6,
    8,
    10,
    12,
    14,
    16,
    18,
    20,
    22,
    25,
    28,
    32,
    36,
    40,
    45,
    50,
    56,
    63,
    70,
    80,
    90,
    100,
    110,
    125,
    140,
    160,
)
LOCK_NUTS = Catalogue("lock_nuts", LockNut, lambda nut: nut.d)
LIP_SEALS = Catalogue("lip_seals", LipSeal, lambda seal: (seal.d, seal.D))
PARALLEL_KEYS = Catalogue("parallel_keys", ParallelKey, lambda key: key.up_to)
SPLINES = Catalogue("splines", Spline, lambda spline: spline.d)


def lock_nut_for(seat: float) -> LockNut:
    """The nut over whose thread a bearing of this bore just passes."""
    fitting = [nut for nut in LOCK_NUTS if nut.d <= seat]
    return LOCK_NUTS.first(lambda nut: not fitting or nut.d == fitting[-1].d)


def seal_for(minimum: float) -> LipSeal:
    """The smallest seal for a shaft of at least this diameter."""
    return LIP_SEALS.first(lambda seal: seal.d >= minimum)


def key_for(shaft: float) -> ParallelKey:
    return PARALLEL_KEYS.first(lambda key: key.up_to >= shaft)
