"""The proportions of the parts that both variants of the block share. They follow from the pin's diameter d.

The tool axis is z, the jaws move along x, and the pins lie along y. Thicknesses and widths are along y.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.pneumatics import AirCylinder
from calc.catalogues.shaft_fittings import PARALLEL_KEYS, ParallelKey
from calc.catalogues.stock import plate_thickness
from calc.sizing import round_up

PLAY = 0.5  # between the faces of a joint, both sides together
GAP = 1.0  # between parts that pass each other
TEETH = 2  # of a lock block
NOTCHES = TEETH + 2  # in each side of a slider: one more for each step


@dataclass(frozen=True)
class TSlot:
    """The coupling between rod and block: a round head in a slot that runs along x."""

    neck: float
    head: float
    lip: float  # the thickness of the slot's lips, and of the head
    web: float  # between the slot's roof and the links

    @property
    def depth(self) -> float:
        return 2 * self.lip

    @property
    def height(self) -> float:
        return self.depth + self.web

    @property
    def bearing_area(self) -> float:
        """The two segments of the head that lie on the lips."""
        radius, half = self.head / 2, (self.neck + GAP) / 2
        return 2 * (radius**2 * math.acos(half / radius) - half * math.sqrt(radius**2 - half**2))


@dataclass(frozen=True)
class Proportions:
    """A slider is a fork. It reaches `bridge_end` from its pin on the closed side, and `fork_end` on the open one."""

    pin: float
    eye: float  # the radius of every eye
    link_thickness: float
    jaw_thickness: float
    width: float  # of crosshead and sliders, between the frame plates
    groove: float  # the depth of both guides
    guide: float  # the height of the cross guide
    lip: float  # of the frame, ahead of the cross guide
    tongue: float  # the width of the lengthwise guide
    bridge_end: float
    fork_end: float
    step: float
    first_notch: float  # from the slider's pin
    tooth_length: float
    slot: TSlot
    screw: Bolt  # of the fingers
    key: ParallelKey
    key_length: float
    seat: float  # the length of a finger's seat on a pivoting jaw

    @property
    def gap(self) -> float:
        """Between the frame plates."""
        return self.width + GAP

    @property
    def link_slot(self) -> float:
        return self.link_thickness + PLAY

    @property
    def jaw_slot(self) -> float:
        return self.jaw_thickness + PLAY

    @property
    def fork_cheek(self) -> float:
        """Of a pivoting jaw, beside the link."""
        return (self.jaw_thickness - self.link_slot) / 2

    @property
    def slider_width(self) -> float:
        return self.gap + 2 * self.groove

    @property
    def slider_length(self) -> float:
        return self.bridge_end + self.fork_end

    @property
    def minimum_fork(self) -> float:
        """What the notches need, and a finger's screws."""
        notches = self.first_notch + (NOTCHES - 1) * self.step + self.tooth_thickness / 2 + 1
        return round_up(max(notches, self.pin / 2 + 2 * self.screw.d + 6))

    @property
    def slider_front(self) -> float:
        """From the slider's pin to the face that takes a finger, just ahead of the frame."""
        return self.guide / 2 + self.lip + GAP

    @property
    def bridge_face(self) -> float:
        """From the slider's pin to the bottom of its fork."""
        return self.eye + GAP

    @property
    def slider_key(self) -> float:
        """From the slider's pin to its keyway, in the middle of the bridge."""
        return (self.bridge_face + self.bridge_end) / 2

    @property
    def key_depth(self) -> float:
        """The key lies half in the finger and half in its seat."""
        return self.key.h / 2

    @property
    def screw_gauge(self) -> float:
        """Between the finger screws of a slider, one in each cheek."""
        return round((self.width + self.jaw_slot) / 2)

    @property
    def screw_edge(self) -> float:
        """From a finger screw to the end of its seat."""
        return round_up(self.screw.counterbore / 2 + 1)

    @property
    def tooth_thickness(self) -> float:
        return self.step / 2

    @property
    def tooth_height(self) -> float:
        return self.groove - 1

    @property
    def crosshead_pin(self) -> float:
        """From the crosshead's rear face."""
        return self.slot.height + GAP + self.eye

    @property
    def tongue_length(self) -> float:
        return round(self.crosshead_pin - self.pin / 2)

    @property
    def coupler_length(self) -> float:
        """Along x."""
        return max(self.slot.head + 4, self.tongue + 8)

    @property
    def pin_head(self) -> float:
        """The diameter of a crank pin's head, and of the spacer rings."""
        return round_up(1.5 * self.pin + 1)


def block(
    pin: float, step: float, fork: float, finger_screw: str, cylinder: AirCylinder, finger_length: float
) -> Proportions:
    """Long fingers get longer seats, since they pry harder."""
    screw, eye, guide = BOLTS[finger_screw], 1.25 * pin, 3 * pin
    key = PARALLEL_KEYS.first(lambda key: key.b >= 0.65 * screw.d)
    jaw = plate_thickness(max(1.85 * pin, 1.85 * screw.d))
    neck = max(cylinder.KK, 6)
    slot = TSlot(neck, round_up(1.6 * neck + 1), round_up(0.45 * neck + 1), round_up(max(0.6 * pin, 0.4 * neck)))
    width = round_up(max(jaw + PLAY + 2 * (screw.d + 3), cylinder.rod + GAP, slot.head + GAP + 2 * slot.lip))
    bridge_end = round_up(eye + GAP + key.b + max(5, key.b))
    first_notch = round_up(pin / 2 + 2 + step / 4)
    return Proportions(
        pin=pin,
        eye=eye,
        link_thickness=plate_thickness(0.7 * pin),
        jaw_thickness=jaw,
        width=width,
        groove=round_up(pin / 2),
        guide=guide,
        lip=pin,
        tongue=2 * pin,
        bridge_end=bridge_end,
        fork_end=fork,
        step=step,
        first_notch=first_notch,
        tooth_length=1.5 * pin,
        slot=slot,
        screw=screw,
        key=key,
        key_length=key.length(jaw - 3),
        seat=round_up(max(2 * screw.counterbore + key.b + 6, 0.35 * finger_length), 2),
    )
