"""The layout of a frame plate. z runs from its foot, which stands on the mounting plate."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.pneumatics import AirCylinder
from calc.machines.gripper.geometry.block import GAP, NOTCHES, TEETH, Proportions
from calc.machines.gripper.geometry.jaws import Jaw
from calc.machines.gripper.geometry.motion import Motion
from calc.machines.gripper.keys import Sizes
from calc.plane import Points, to_segment
from calc.sizing import round_down, round_up

TAPER = 10  # the foot's ends and the latch wedges slope by 1 in this
REAR_OVERRUN, FRONT_OVERRUN = 0.5, 2.0  # from the crosshead to the ends of its guide, which stop it off the robot
POST_RECESS = 2.0
Bars = Sequence[tuple[Points, Points, float]]


@dataclass(frozen=True)
class Lock:
    """A lock block: a boss that fills a window in the cross guide's floor, on a flange with two screws."""

    x: float
    length: float
    height: float
    radius: float
    screw: Bolt
    screw_pitch: float
    flange_length: float
    flange_height: float
    flange_thickness: float
    engagement: float


@dataclass(frozen=True)
class FrameLayout:
    """`foot` and `wing` are half widths. The foot hooks under the rails by a lip and a groove, each `hook` high."""

    thickness: float
    floor: float  # under the guides
    foot: float
    wing: float
    hook: float
    hook_depth: float
    rest: float  # z of the T-slot's mouth, with the rod in
    guide: float  # z of the cross guide's middle
    top: float
    pocket: tuple[float, float]  # z of the ends of the lengthwise guide
    posts: tuple[complex, complex]
    post: float
    post_screw: Bolt
    edge: float  # from a post to the outline
    lock: Lock
    window_corner: complex  # the inner front corner of the window

    @property
    def stem(self) -> float:
        return self.foot + 1

    @property
    def strut(self) -> tuple[complex, complex]:
        """The ends of the sloping edge."""
        rear, front = self.posts
        low = round(front.imag - self.edge)
        return complex(self.stem, min(rear.imag, low - 2)), complex(self.wing, low)

    @property
    def corners(self) -> tuple[complex, ...]:
        """Of the right-hand half."""
        return complex(self.foot, 0), complex(self.stem, TAPER), *self.strut, complex(self.wing, self.top)

    @property
    def window_radius(self) -> float:
        return round(self.edge / 2)

    @property
    def window(self) -> tuple[complex, ...]:
        """A triangle that leaves the strut as wide as a post's land; none if it would be too small to matter."""
        (a, b), corner = self.strut, self.window_corner
        way = (b - a) / abs(b - a)
        inside = a + 2j * self.edge * way
        x = round_down(inside.real + (corner.imag - inside.imag) * way.real / way.imag)
        z = round_up(max(inside.imag + (corner.real - inside.real) * way.imag / way.real, self.rest + self.edge))
        x = min(x, self.wing - 2 * self.edge)
        width, height = x - corner.real, corner.imag - z
        if min(width, height) <= 0 or width + height - math.hypot(width, height) < 1.6 * self.edge:
            return ()
        return corner, complex(corner.real, z), complex(x, corner.imag)


def _swept(motions: Sequence[Motion], jaw: Jaw) -> Bars:
    """What moves between the plates, in all set-ups, as bars with a radius. z is from the cross guide's middle."""
    bars: list[tuple[Points, Points, float]] = [(m.crosshead, m.link_end, jaw.eye) for m in motions]
    for m in motions[:-1]:
        bars += [(m.link_end, m.pin, jaw.eye), (m.link_end, m.placed(jaw.outer_knee), jaw.eye)]
        bars += [(m.placed(jaw.corners[0]), m.placed(jaw.corners[1]), 0)]
    return bars


def _post(bars: Bars, x: float, z: float, radius: float) -> float:
    """The first x from this one at which a post, z from the cross guide, is outside all that moves."""
    starts, ends, _ = zip(*bars, strict=True)
    a, b = (np.concatenate([points[::2] for points in column])[:, None] for column in (starts, ends))
    reach = np.concatenate([np.full(len(bar[0][::2]), bar[2]) for bar in bars])[:, None] + radius + 1.5 * GAP
    near = (np.maximum(a.imag, b.imag) + reach > z) & (np.minimum(a.imag, b.imag) - reach < z)
    a, b, reach = (np.asarray(column)[near][:, None] for column in (a, b, reach))
    xs = np.arange(round_up(x), (np.maximum(a.real, b.real) + reach).max(initial=x) + 2)
    touched = np.flatnonzero((to_segment(xs + 1j * z, a, b) < reach).any(axis=0))
    return float(xs[touched[-1] + 1] if len(touched) else xs[0])


def _lock(s: Sizes, b: Proportions, floor: float) -> Lock:
    screw = BOLTS["M3" if b.pin <= 6 else "M4" if b.pin <= 12 else "M6"]
    length, height, engagement = round_up(TEETH * b.step + 2), b.tooth_length + 3, max(floor - 1, 1)
    pitch = length + screw.d + 5
    return Lock(
        x=s.pin_offset + s.pivot_offset + b.first_notch + (NOTCHES - (TEETH + 1) / 2) * b.step,
        length=length,
        height=height,
        radius=2,
        screw=screw,
        screw_pitch=pitch,
        flange_length=round_up(pitch + screw.dk + 3),
        flange_height=height + 4,
        flange_thickness=screw.length(engagement + 3) - engagement,
        engagement=engagement,
    )


def frame(s: Sizes, b: Proportions, cylinder: AirCylinder, motions: Sequence[Motion], jaw: Jaw) -> FrameLayout:
    floor, bars = s.frame_thickness - b.groove, _swept(motions, jaw)
    hook = round_up(max(4, 0.6 * b.pin, 0.8 * BOLTS[s.rail_screw].d + 0.5))
    rest = max(2 * hook + 4, cylinder.WH)
    guide = rest + b.crosshead_pin + s.pivoting_distance + s.stroke
    screw = BOLTS[s.post_screw]
    post = 2 * screw.d + 2
    edge, lock = post / 2 + 2, _lock(s, b, floor)

    # The T-piece passes under the rear posts as the block slides on.
    rear_z, front_z = rest + b.slot.depth + GAP + post / 2, -(b.guide + post) / 2 - GAP
    beside = max(s.pin_offset + b.eye + GAP + post / 2, cylinder.E / 2 + 3 - edge)
    rear_x = _post(bars, beside, rear_z - guide, post / 2)
    minimum_wing = max(
        motions[-1].pin.real.max() + b.bridge_end,
        motions[-2].pin.real.max() + b.fork_end,
        lock.x + lock.flange_length / 2 + 2,
        rear_x + 4 * edge,
    )
    front_x = _post(bars, minimum_wing - edge, front_z, post / 2)
    front_stop = guide - s.sliding_distance - b.crosshead_pin + b.tongue_length + FRONT_OVERRUN
    return FrameLayout(
        thickness=s.frame_thickness,
        floor=floor,
        foot=rear_x + edge - 1,
        wing=front_x + edge,
        hook=hook,
        hook_depth=round(0.33 * s.frame_thickness),
        rest=rest,
        guide=guide,
        top=guide + b.guide / 2 + b.lip,
        pocket=(rest - REAR_OVERRUN, front_stop),
        posts=(complex(rear_x, rear_z), complex(front_x, guide + front_z)),
        post=post,
        post_screw=screw,
        edge=edge,
        lock=lock,
        window_corner=complex(s.pin_offset + b.pin, guide - b.guide / 2 - b.lip),
    )
