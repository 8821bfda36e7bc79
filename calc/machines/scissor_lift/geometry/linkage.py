"""One side of the scissors as a plane linkage: where its joints are, and the forces in it. N, mm.

Points and forces are complex numbers, x + i·z, with A at the origin. A is the fixed base pivot, B the base roller, C
the fixed platform pivot, D the platform roller and G the centre pivot. The inner arm runs A–G–D and the outer arm
B–G–C. The cylinder pushes F, on the outer arm, and E, on the inner arm, apart.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from calc.formula import Array

Plane: TypeAlias = Any  # a complex number, or an array of them
Real: TypeAlias = Any  # a number, or an array of them
UP = 1j


def cross(a: Plane, b: Plane) -> Real:
    """The anticlockwise moment of the force b at the point a."""
    return (np.conj(a) * b).imag


@dataclass(frozen=True)
class Linkage:
    """`rise` is the height of C over A. `rod_eye` is E from G and `cap_eye` F from B, each as along + i·across.

    Along is up the arm, and across is square to it on its upper side.
    """

    length: float
    rise: Real
    rod_eye: Plane
    cap_eye: Plane

    @cached_property
    def inner(self) -> Plane:
        """The inner arm's direction, cos α + i·sin α."""
        sine = np.clip(self.rise / self.length, 0, 0.999)
        return np.sqrt(1 - sine**2) + UP * sine

    @property
    def outer(self) -> Plane:
        return -np.conj(self.inner)

    @property
    def angle(self) -> Real:
        return np.degrees(np.angle(self.inner))

    @property
    def span(self) -> Real:
        return self.length * self.inner.real

    @property
    def B(self) -> Plane:
        return self.span + 0j

    @property
    def C(self) -> Plane:
        return UP * self.length * self.inner.imag

    @property
    def D(self) -> Plane:
        return self.length * self.inner

    @property
    def G(self) -> Plane:
        return self.length / 2 * self.inner

    @cached_property
    def E(self) -> Plane:
        return self.G + self.rod_eye * self.inner

    @cached_property
    def F(self) -> Plane:
        return self.B + np.conj(self.cap_eye) * self.outer

    @cached_property
    def cylinder_length(self) -> Real:
        return np.abs(self.E - self.F)

    @cached_property
    def cylinder(self) -> Plane:
        """The direction from F to E."""
        return (self.E - self.F) / np.maximum(self.cylinder_length, 1e-9)

    @cached_property
    def lever(self) -> Real:
        """From G to the cylinder's axis; positive where pushing lifts."""
        return cross(self.E - self.G, self.cylinder)


@dataclass(frozen=True)
class PlaneLoads:
    """What acts on one side. The platform brings `weight` (down), `push` (along x) and `moment` (clockwise) to C.

    `brace` is the force along each arm with which the two sides, as a pair, resist a force across the lift; it presses
    this side down if positive. An arm's own weight acts half at G and a quarter at each end.
    """

    weight: Real
    moment: Real
    push: Real = 0.0
    brace: Real = 0.0
    inner_weight: Real = 0.0
    outer_weight: Real = 0.0


class Reactions(NamedTuple):
    """The forces on the arms: at A, G and D on the inner one, at B and C on the outer. `cylinder` is its thrust."""

    A: Plane
    B: Plane
    C: Plane
    D: Plane
    G: Plane
    cylinder: Real


def solve(k: Linkage, load: PlaneLoads, propped: Real = False) -> Reactions:
    """Four balances in turn: the platform about C, the whole about A, the outer arm about G, and the sums of forces.

    Where `propped`, the cylinder is slack and a level force at B holds the linkage instead.
    """
    D = -UP * load.moment / k.span
    C = load.push - UP * load.weight - D
    braced = -load.brace * k.outer  # on the outer arm, at G
    arms = -UP * (load.inner_weight + load.outer_weight)
    B = -UP * (cross(k.C, C) + cross(k.D, D) + cross(k.G, braced + arms)) / k.span
    closing = cross(k.C - k.G, C) + cross(k.B - k.G, B)
    thrust = np.where(propped, 0, closing) / np.where(k.lever == 0, 1e-9, k.lever)
    B = B - propped * closing / k.G.imag
    G = B + C + braced - UP * load.outer_weight - thrust * k.cylinder
    A = -(B + C + D + braced + arms) + load.brace * k.inner
    return Reactions(A, B, C, D, G, thrust)


class Internal(NamedTuple):
    """Normal force (tension positive), shear force and bending moment; the first axis runs over the stations."""

    N: Array
    T: Array
    M: Array


def internal(start: Plane, axis: Plane, loads: Sequence[tuple[float, Plane, Plane]], stations: Array) -> Internal:
    """Along a straight member. A load is the station at which it enters, the point it acts through, and its force."""
    shape = np.broadcast_shapes(*(np.shape(force) for *_, force in loads))
    along = stations.reshape(-1, *[1] * len(shape))
    force = sum((along > station) * f for station, _, f in loads)
    moment = sum((along > station) * cross(point - start, f) for station, point, f in loads)
    local = force * np.conj(axis)
    return Internal(-local.real, local.imag, along * local.imag - moment)


def inner_arm(k: Linkage, load: PlaneLoads, r: Reactions, stations: Array, lug_root: float | None = None) -> Internal:
    """Stations run from A. The cylinder's force enters at G, through the centre tube, or else at `lug_root`."""
    half, own = k.length / 2, -UP * load.inner_weight / 4
    loads = [
        (-1.0, 0j, r.A - load.brace * k.inner + own),
        (half, k.G, r.G + 2 * own),
        (half if lug_root is None else lug_root, k.E, r.cylinder * k.cylinder),
    ]
    return internal(0j, k.inner, loads, stations)


def outer_arm(
    k: Linkage, load: PlaneLoads, r: Reactions, stations: Array, lug_root: float = -1.0, surplus: Real = 0.0
) -> Internal:
    """Stations run from B. The cylinder's force enters at B, through the roller tube, or else at `lug_root`.

    A `surplus` of that force has no load to turn the arm against. It comes with a torque in the roller tube, so that
    it acts through G.
    """
    own, extra = -UP * load.outer_weight / 4, surplus * k.cylinder
    loads = [
        (-1.0, k.B, r.B + own),
        (lug_root, k.F, -r.cylinder * k.cylinder),
        (-1.0, k.G, -extra),
        (k.length / 2, k.G, 2 * own + extra - r.G - load.brace * k.outer),
    ]
    return internal(k.B, k.outer, loads, stations)


class SpreadLoad(NamedTuple):
    """A downward force, spread evenly between two stations."""

    force: Real
    start: Real
    end: Real


def platform_beam(span: Real, patches: Sequence[SpreadLoad], couple: Real, x: Array) -> tuple[Array, Array, Array]:
    """Shear force, sagging moment and EI × downward deflection of a beam on supports at x = 0 and `span`.

    `couple` acts clockwise at x = 0. Macaulay's method: each load's term counts from where the load begins.
    """
    far = (couple + sum(p.force * (p.start + p.end) / 2 for p in patches)) / span
    near = sum(p.force for p in patches) - far

    def integral(at: Real, n: int) -> Array:
        """The n-th integral of the shear force."""
        total = near * _ramp(at, n) + far * _ramp(at - span, n) + (couple * _ramp(at, n - 1) if n else 0)
        for force, start, end in patches:
            total = total - force / (end - start) * (_ramp(at - start, n + 1) - _ramp(at - end, n + 1))
        return total

    at_near, at_far = integral(0.0, 3), integral(span, 3)
    return integral(x, 0), integral(x, 1), at_near + (at_far - at_near) * x / span - integral(x, 3)


def _ramp(x: Real, n: int) -> Real:
    """Macaulay's bracket ⟨x⟩ⁿ / n!."""
    ramp = np.greater(x, 0) * 1.0
    for i in range(1, n + 1):
        ramp = ramp * x / i
    return ramp
