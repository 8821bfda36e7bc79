"""Each way of setting up the kit, through its stroke: where the pins and the pads are."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.machines.gripper.linkage import Pivoting, Sliding
from calc.plane import Points, swung

if TYPE_CHECKING:
    from calc.machines.gripper.design import Design

POSES = np.linspace(0, 1, 21)


@dataclass(frozen=True, eq=False)
class Motion:
    """The right-hand half at some poses. Points are x + iz, from where the axis meets the cross guide's middle.

    `pin` is the slider's; `link_end` is the link's outer pin. `tilt` is the finger's, outwards.
    """

    variant: str
    steps: int
    linkage: Pivoting | Sliding
    extension: Any
    crosshead: Points
    link_end: Points
    pin: Points
    tilt: Any

    @property
    def name(self) -> str:
        return "sliding" if self.variant == "sliding" else f"pivoting, eccentricity {self.steps}"

    def placed(self, point: Points) -> Points:
        """Where a point of the jaw or finger is."""
        return self.pin + swung(point, self.tilt)


def motion(d: Design, variant: str, steps: int, pose: Any) -> Motion:
    """Pivoting jaws close as the rod comes out, and sliding jaws as it goes in."""
    s = d.sizes
    extension = s.stroke * (pose if variant == "sliding" else 1 - pose)
    if variant == "sliding":
        x = s.sliding_distance + s.stroke - extension
        slide = Sliding(s.link, x)
        pin = s.pin_offset + slide.y.value + 0j
        return Motion(variant, 0, slide, extension, s.pin_offset - 1j * x, pin, pin, 0 * x)
    x, e = s.pivoting_distance + s.stroke - extension, s.pivot_offset + steps * s.eccentric_step
    crank = Pivoting(s.crank, s.link, e, x)
    pin, sigma = s.pin_offset + e + 0j * x, crank.sigma.value
    tilt = 180 - s.crank_angle - s.seat_angle - sigma
    link_end = pin + swung(1j * s.crank, 180 - sigma)
    return Motion(variant, steps, crank, extension, s.pin_offset - 1j * x, link_end, pin, tilt)


def contact(d: Design, m: Motion) -> Points:
    """The point of the pad's face that is nearest to the axis. On a crowned pad it is level with the crown's centre."""
    crown = d.pad.crown if m.variant == "pivoting" else 0
    return m.placed(d.finger(m.variant).point + crown) - crown


def opening(d: Design, m: Motion) -> Any:
    return d.pad.opening(contact(d, m).real)


def pose_for(d: Design, variant: str, width: Any) -> Any:
    """The pose at which the fingers touch a workpiece; an end of the stroke, if they cannot."""
    fine = np.linspace(0, 1, 201)
    return np.interp(width, opening(d, motion(d, variant, d.steps(variant), fine)), fine)
