"""Servo motors, planetary gearheads, backlash-free jaw couplings, and the bell that holds a drive to its shaft."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calc.catalogue import Catalogue, Row
from calc.catalogues.columns import unknown_bolts
from calc.catalogues.fasteners import BOLTS, Bolt
from calc.sizing import round_up


@dataclass(frozen=True)
class Flanged(Row):
    """A drive with a flange `side` square, a `pilot`, and four holes for the `screw` on the `circle`.

    The shaft stands `shaft_length` ahead of the flange, and the body lies `length` behind it.
    """

    side: Annotated[float, "mm", 20, 500]
    pilot: Annotated[float, "mm", 20, 500]
    circle: Annotated[float, "mm", 20, 500]
    screw: str
    shaft: Annotated[float, "mm", 5, 100]
    shaft_length: Annotated[float, "mm", 10, 200]
    length: Annotated[float, "mm", 50, 1000]
    mass: Annotated[float, "kg", 0.5, 200]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from unknown_bolts(self, "screw")
        if not self.shaft < self.pilot <= self.side < self.circle < 1.25 * self.side:
            yield "circle", "the screws lie in the flange's corners, outside the pilot; give such a circle"

    @property
    def bolt(self) -> Bolt:
        return BOLTS[self.screw]

    @property
    def flange(self) -> float:
        """Its thickness."""
        return self.bolt.d + 4


@dataclass(frozen=True)
class ServoMotor(Flanged):
    """With a holding brake. Rated `torque` and `peak` in N·m, up to `speed` in rpm; the rotor's `inertia` in kg·m²."""

    torque: Annotated[float, "N·m", 0.2, 200]
    peak: Annotated[float, "N·m", 1, 500]
    speed: Annotated[float, "rpm", 500, 50000]
    inertia: Annotated[float, "kg·m²", 2e-05, 0.1]


@dataclass(frozen=True)
class Gearhead(Flanged):
    """One planetary stage. `torque` (N·m) is what the output bears in every cycle; `inertia` is at the input."""

    torque: Annotated[float, "N·m", 10, 2000]
    inertia: Annotated[float, "kg·m²", 1e-05, 0.005]


@dataclass(frozen=True)
class JawCoupling(Row):
    """Two clamping hubs, each `hub` long and bored to at most `bore`. `torque` is the rated one, in N·m."""

    D: Annotated[float, "mm", 10, 200]
    length: Annotated[float, "mm", 10, 500]
    hub: Annotated[float, "mm", 5, 100]
    bore: Annotated[float, "mm", 5, 100]
    torque: Annotated[float, "N·m", 2, 2000]
    inertia: Annotated[float, "kg·m²", 1e-06, 0.005]
    mass: Annotated[float, "kg", 0.01, 5]

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if 2 * self.hub >= self.length or self.bore >= self.D:
            yield "hub", "the hubs leave no room for the spider, or their bores no wall; give smaller ones"


@dataclass(frozen=True)
class Bell:
    """A turned housing round a coupling: a foot on the driven side, a tube, and a head that the drive is screwed to.

    Stations run from the foot's face. The foot's four screws are `foot_bolt`, on a circle of at least `least_circle`.
    """

    drive: Flanged
    coupling: JawCoupling
    foot_bolt: Bolt
    least_circle: float = 0

    foot = 12.0  # thick

    @property
    def cavity(self) -> float:
        return self.coupling.D + 4

    @property
    def tube(self) -> float:
        return self.cavity + 10

    @property
    def circle(self) -> float:
        return round_up(max(self.least_circle, self.tube + self.foot_bolt.dk + 4), 2)

    @property
    def foot_diameter(self) -> float:
        return round_up(self.circle + self.foot_bolt.dk + 4, 2)

    @property
    def head(self) -> float:
        return 2 * self.drive.bolt.d + 2

    @property
    def head_diameter(self) -> float:
        return round_up(self.drive.circle + 2.2 * self.drive.bolt.d, 2)

    @property
    def coupling_start(self) -> float:
        """Far enough out that the foot's screws can be put in under the head."""
        needed = self.foot + self.head + 40
        return max(self.foot + 4, needed - self._stack)

    @property
    def _stack(self) -> float:
        return self.coupling.length + self.drive.shaft_length - self.coupling.hub

    @property
    def shaft_end(self) -> float:
        """Of the driven shaft."""
        return self.coupling_start + self.coupling.hub

    @property
    def length(self) -> float:
        return self.coupling_start + self._stack

    @property
    def room(self) -> float:
        """What the head has to spare round the cavity: for the pilot's shoulder, and for the drive's screws."""
        return min(self.drive.pilot - self.cavity, self.drive.circle - self.drive.bolt.d - self.tube)

    @property
    def volume(self) -> float:
        rings = (self.foot_diameter, self.foot + 3), (self.tube, self.length), (self.head_diameter, self.head)
        return sum(math.pi / 4 * (D**2 - self.cavity**2) * length for D, length in rings)


SERVO_MOTORS = Catalogue("servo_motors", ServoMotor, lambda motor: motor.mass)
GEARHEADS = Catalogue("gearheads", Gearhead, lambda gear: gear.mass)
JAW_COUPLINGS = Catalogue("jaw_couplings", JawCoupling, lambda coupling: coupling.mass)
