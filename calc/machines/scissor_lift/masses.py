"""What the calculation takes the parts to weigh, in kg: their gross volumes, with an allowance for pins and welds."""

from __future__ import annotations

import math
from typing import NamedTuple

from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import SADDLE_LEG, Axle, Boss, Fork, Track
from calc.plane import disc

ALLOWANCE = 1.03
SMALL_PARTS = 1.0  # kg of washers, split pins and screws in each group


class Masses(NamedTuple):
    """The cylinders count half with each pair of arms."""

    platform: float
    inner: float
    outer: float
    base: float


def _link(length: float, r1: float, r2: float) -> float:
    """The area of a plate that wraps two circles; never less than the true one."""
    return length * (r1 + r2) + math.pi * (r1**2 + r2**2) / 2 + (r1 - r2) ** 2


def _boss(boss: Boss, thickness: float) -> float:
    """Less the arm that it takes the place of."""
    return disc(boss.outer) * (boss.length - thickness)


def _axle(axle: Axle, thickness: float) -> float:
    return 2 * (disc(axle.pin.d) * axle.end + _boss(axle.boss, thickness) + disc(axle.boss.outer) * 10)


def _pin(clevis: Fork) -> float:
    return disc(clevis.pin.d) * clevis.pin_length + disc(clevis.pin.dk) * 2 * (clevis.gap + clevis.pin.k)


def _track(track: Track, length: float) -> float:
    return length * (track.width * track.bed + track.strip_width * track.strip)


def masses(d: Design) -> Masses:
    s, duty = d.sizes, d.duty
    t, track = s.arm_thickness, d.track_length

    def kg(volume: float) -> float:
        return ALLOWANCE * d.steel.mass(volume) + SMALL_PARTS

    def arm(r1: float, r2: float) -> float:
        return t * (d.half * (s.arm_depth + r1 + r2) + math.pi * (r1**2 + r2**2) / 2)

    def lugs(eye: complex, ring: float, tube: float) -> float:
        plate = _link(abs(eye), ring, d.cylinder_clevis.eye) - disc(tube)
        return s.cylinder_count * (2 * s.cylinder_lug * plate + _pin(d.cylinder_clevis))

    hanging = 2 * d.lug_foot * (d.beam.h + d.drop + d.platform_clevis.eye) * s.pivot_lug
    platform = kg(
        duty.platform_length * duty.platform_width * s.deck_plate
        + 2 * (duty.platform_length + duty.platform_width) * d.beam.h * s.edge_bar
        + 2 * duty.platform_length * d.beam.A
        + len(d.ribs) * (s.arm_spacing - d.beam.b) * d.rib.A
        + 2 * (_track(d.platform_track, track) + 2 * hanging + _pin(d.platform_clevis))
    )
    bought = 2 * d.roller.mass + s.cylinder_count * d.cylinder.mass(d.cylinder_closed) / 2
    inner = bought + kg(
        2 * (arm(d.end_radius, d.end_radius) + _boss(d.pivot_boss, t))
        + (2 * d.y_inner - t) * (d.centre_tube.A + (1 + s.upper_ties) * d.tie.A)
        + _axle(d.centre_axle, t)
        + _axle(d.upper_axle, t)
        - (0 if s.upper_ties else 2 * disc(d.roller.d) * (d.y_inner - d.upper_axle.boss.length))
        + lugs(d.motion.rod_eye, d.ring_radius, d.centre_tube.h)
    )
    outer = bought + kg(
        2 * (arm(d.heel_radius, d.end_radius) + _boss(d.pivot_boss, t) + _boss(d.centre_boss, t))
        + (2 * d.y_outer - t) * (d.roller_tube.A + d.tie.A)
        + _axle(d.lower_axle, t)
        + lugs(d.motion.cap_eye, d.heel_radius, d.roller_tube.h)
    )
    standing = 2 * d.lug_foot * (d.z_pivot + d.base_clevis.eye) * s.pivot_lug
    saddle = (d.base_track.width + 2 * SADDLE_LEG) * (d.z_pivot - d.base_beam.b) * d.prop.saddle
    prop = (
        d.prop.width * d.prop.length * s.prop_thickness
        + 6 * saddle
        + s.abutment_length * d.abutment_height * d.base_track.width
    )
    side = (
        duty.platform_length * d.base_beam.A
        + _track(d.base_track, track)
        + math.prod(d.roller_stop) * d.base_track.width
        + 2 * d.post * d.post_height * (d.post_edges[1] - d.post_edges[0])
        + 2 * standing
        + prop
        + _pin(d.base_clevis)
        + (1 + 2 * len(d.anchor_rows)) * disc(d.anchor.bolt.d) * 2 * d.anchor.embedment
    )
    floor = (2 * d.y_base - d.base_beam.h) * (
        d.sole_end * s.sole_plate + d.floor_tie_width * d.floor_tie + 2 * d.post * d.base_beam.b
    )
    return Masses(platform, inner, outer, kg(2 * side + floor))
