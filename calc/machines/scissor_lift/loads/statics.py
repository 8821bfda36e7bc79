"""The load cases, and the forces that they cause in one side of the lift. Arrays run over load cases, then poses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc.cases import LoadCase
from calc.checks import States
from calc.formula import GRAVITY, Array
from calc.machines.scissor_lift.design import POSES, Design
from calc.machines.scissor_lift.geometry import linkage
from calc.machines.scissor_lift.geometry.linkage import Internal, Plane, PlaneLoads, Reactions, Real, SpreadLoad
from calc.machines.scissor_lift.masses import Masses, masses


class LoadPosition(NamedTuple):
    """A `share` of the rated load between two fractions of the length, and `offset` widths towards this side.

    The side force acts `along` x, or `across` towards this side.
    """

    name: str
    share: float
    start: float = 0
    end: float = 1
    offset: float = 0
    along: float = 0
    across: float = 0


PROPPED = "on the props"
_PLACES = (
    LoadPosition("rated load", 1),
    LoadPosition("half load on the fixed half", 1 / 2, end=0.5),
    LoadPosition("half load on the rolling half", 1 / 2, start=0.5),
)
_PUSHES = (
    ("towards the rollers", 1, 0),
    ("towards the fixed end", -1, 0),
    ("across, the more loaded side", 0, 1),
    ("across, the less loaded side", 0, -1),
)
CASES = (
    _PLACES[0],
    *(
        place._replace(name=f"{place.name}, pushed {way}", along=along, across=across)
        for place in _PLACES
        for way, along, across in _PUSHES
    ),
    LoadPosition("third of the load on one half of the width, loaded side", 1 / 3, offset=0.25, across=1),
    LoadPosition("third of the load on one half of the width, other side", 1 / 3, offset=-0.25, across=-1),
    LoadPosition(PROPPED, 0),
    LoadPosition("no load", 0),
)
RATED, EMPTY = 0, -1  # among them
STATES = States([case.name for case in CASES], POSES)
_SHARE, _START, _END, _OFFSET, _ALONG, _ACROSS = np.array([case[1:] for case in CASES]).T[:, :, None]
MIRROR = [
    next(i for i, other in enumerate(CASES) if other[1:] == (*case[1:4], -case.offset, case.along, -case.across))
    if case.across
    else index
    for index, case in enumerate(CASES)
]
"""For each case, the one that the other side of the lift is in."""
PROP_CASE = np.array([case.name == PROPPED for case in CASES])[:, None]
HELD = PROP_CASE & (POSES == 1)
"""The state in which the props hold the lift. At the other poses of that case, the cylinders take it there."""
HAIR = 1e-6  # to stand just before or just after a load


class BeamLine(NamedTuple):
    """Along the platform's beam, by station: x from C, shear force, moment, and EI × deflection."""

    x: Array
    T: Array
    M: Array
    sag: Array


@dataclass(frozen=True, eq=False)
class Forces:
    """`own` is the share of the own weight that counts.

    `lean` is 1 where this side's cylinder holds the whole load, and -1 where the other side's does. `overload` is the
    load over the capacity, by state, in the accident of a stall or a dead stop; one prop then holds the lift alone.
    """

    d: Design
    own: Real = 1
    lean: float = 0
    overload: Array | None = None
    shocks: bool = True

    @cached_property
    def case(self) -> LoadCase:
        a = self.d.assumptions
        safeties = a.burst_safety, a.burst_buckling_safety
        if self.lean:
            return LoadCase("accident", STATES, "burst", "on one cylinder", *safeties)
        if self.overload is not None:
            return LoadCase("accident", STATES, "overload", "stalled, stopped dead or on one prop", *safeties)
        return LoadCase(over=STATES, cycles=a.cycles)

    @property
    def propped(self) -> LoadCase:
        """For what only the props load, which is too seldom for fatigue."""
        return self.case.at(PROPPED).swinging(0)

    def reversing(self, whole: Real, part: Real = None) -> LoadCase:
        """For a load of the magnitude `whole`, all or a `part` of which may act the other way in the next lift."""
        span = np.max((whole + (whole if part is None else part)) * ~HELD)
        return self.case.swinging(max(float(span / max(np.max(whole), HAIR)), 1))

    @cached_property
    def masses(self) -> Masses:
        return masses(self.d)

    @property
    def rated(self) -> float:
        return self.d.duty.capacity * GRAVITY * (self.d.assumptions.load_factor if self.shocks else 1)

    @cached_property
    def carried(self) -> Real:
        """What stands for the rated load."""
        return self.rated if self.overload is None else self.d.duty.capacity * GRAVITY * self.overload

    @cached_property
    def shares(self) -> Array:
        return _SHARE + PROP_CASE * self.d.assumptions.prop_load

    @cached_property
    def payload(self) -> Array:
        """On the whole platform."""
        return self.carried * self.shares

    @cached_property
    def nominal(self) -> Forces:
        """In service, with no factor for shocks."""
        return self if self.case.service and self.d.assumptions.load_factor == 1 else Forces(self.d, shocks=False)

    @cached_property
    def lightened(self) -> Forces:
        """With the minimum own weight, for what that weight holds down."""
        return replace(self, own=self.own * self.d.assumptions.least_own_weight)

    @cached_property
    def holding(self) -> Forces:
        """After a burst hose, on the side whose cylinder holds the load."""
        return Forces(self.d, self.own, 1)

    @cached_property
    def slack(self) -> Forces:
        """The other side."""
        return Forces(self.d, self.own, -1)

    @property
    def one_prop(self) -> bool:
        return self.overload is not None

    @property
    def offset(self) -> Array:
        """Of the payload, across the platform."""
        return _OFFSET * self.d.duty.platform_width

    @property
    def end_distance(self) -> Array:
        """From the payload's centre to the nearer end of the platform."""
        return np.minimum(_START + _END, 2 - _START - _END) / 2 * self.d.duty.platform_length

    @property
    def side_force(self) -> Array:
        return self.rated * self.shares * self.d.assumptions.side_force

    @property
    def along(self) -> Array:
        return self.side_force * _ALONG

    @cached_property
    def across(self) -> Array:
        """The side force across the lift, towards this side."""
        return self.side_force * _ACROSS

    @cached_property
    def patches(self) -> tuple[SpreadLoad, SpreadLoad]:
        """The payload's and the platform's own weight on this side's beam."""
        d, length = self.d, self.d.duty.platform_length
        rolled = self.payload * self.offset + self.across * d.deck_over_pivot
        payload = SpreadLoad(
            self.payload / 2 + rolled / d.gauge, _START * length - d.x_pivot, _END * length - d.x_pivot
        )
        return payload, SpreadLoad(self.own * self.masses.platform * GRAVITY / 2, -d.x_pivot, length - d.x_pivot)

    @cached_property
    def settling(self) -> Array:
        """The propped lift stands a little below pose 1. Its weights are raised so that the level force is the same."""
        raised, propped = self.d.motion.inner[-1], self.d.linkage(self.d.propped_pose).inner
        return np.where(HELD, raised.imag / raised.real * propped.real / propped.imag, 1)

    @cached_property
    def loading(self) -> PlaneLoads:
        """A force across the lift yaws the platform about C, and the fixed pivots resist that as a couple along x."""
        d, payload = self.d, self.patches[0]
        yaw = self.across * (payload.start + payload.end) / 2
        push = self.along / 2 - yaw / d.gauge
        return PlaneLoads(
            weight=self.settling * sum(patch.force for patch in self.patches),
            moment=self.settling * sum(p.force * (p.start + p.end) / 2 for p in self.patches)
            + push * d.deck_over_pivot,
            push=push,
            brace=self.across * d.half / d.gauge,
            inner_weight=self.settling * self.own * self.masses.inner * GRAVITY / 2,
            outer_weight=self.settling * self.own * self.masses.outer * GRAVITY / 2,
        )

    @cached_property
    def plane(self) -> Reactions:
        return linkage.solve(self.d.motion, self.loading, HELD)

    @cached_property
    def reactions(self) -> Reactions:
        """One prop alone takes both sides' level force, and the pivots A resist its moment as a couple."""
        d, r = self.d, self.plane
        lone = r.B.real * HELD * self.one_prop
        return r._replace(A=r.A - lone * d.y_base / max(d.y_inner, d.anchor_across), B=r.B + lone)

    def inboard(self, force: Plane) -> Plane:
        """A force of the plane statics, as it is in the inner arms.

        What differs between the two sides is a couple, and the inner arms lie closer together than the `gauge`.
        """
        d = self.d
        spacing = 2 * max(d.y_inner, d.anchor_across)  # any less fails layout.width
        return force + (force - force[..., MIRROR, :]) / 2 * (d.gauge / spacing - 1)

    @cached_property
    def pivot(self) -> Plane:
        """The force at A."""
        return self.inboard(self.reactions.A)

    @cached_property
    def shared(self) -> Array:
        """Half the force of all cylinders. Two have the same pressure, whichever side the load is on."""
        needed = self.reactions.cylinder
        return (needed + needed[MIRROR]) / 2

    @cached_property
    def surplus(self) -> Array:
        """What the tubes bring to this side's arms of the cylinders' force, less what its plane statics need."""
        return self.shared * (1 + self.lean * self.d.y_cylinder / self.d.y_outer) - self.reactions.cylinder

    @cached_property
    def delivered(self) -> Array:
        """The cylinders' force on this side's arms; no less than it needs."""
        return np.abs(self.reactions.cylinder + np.maximum(self.surplus, 0))

    @cached_property
    def centre_force(self) -> Array:
        """At G, with or without the surplus."""
        G = self.reactions.G
        return np.maximum(np.abs(G), np.abs(G - self.surplus * self.d.motion.cylinder))

    @cached_property
    def roller_torque(self) -> Array:
        """The greater of those outboard and inboard of the lugs. The tube brings the arm its moment at B."""
        k = self.d.motion
        at_lugs, at_centre = (linkage.cross(point - k.B, k.cylinder) for point in (k.F, k.G))
        heel = self.reactions.cylinder * at_lugs + self.surplus * at_centre
        return np.maximum(np.abs(heel), np.abs(heel - self.shared * (1 + self.lean) * at_lugs))

    @cached_property
    def lifted(self) -> Array:
        """The force that one cylinder lifts, referred to the platform: the arms rise half as far."""
        load = self.loading
        arms = (load.inner_weight + load.outer_weight) / 2 / self.settling
        if self.d.sizes.cylinder_count == 1 or self.lean:
            return (self.payload + 2 * (self.patches[1].force + arms)) * np.ones_like(POSES)
        return load.weight / self.settling + arms + load.brace * self.d.motion.inner.imag

    @cached_property
    def thrust(self) -> Array:
        """Of one cylinder."""
        return self.lifted * self.d.motion.span / (2 * np.maximum(self.d.motion.lever, HAIR))

    @cached_property
    def arm_stations(self) -> Array:
        half = self.d.half
        return np.concatenate([np.linspace(0, half - HAIR, 9), np.linspace(half + HAIR, 2 * half, 9)])

    @cached_property
    def inner_arm(self) -> Internal:
        plane = linkage.inner_arm(self.d.motion, self.loading, self.plane, self.arm_stations)
        return Internal(*map(self.inboard, plane))

    @cached_property
    def outer_arm(self) -> Internal:
        return linkage.outer_arm(self.d.motion, self.loading, self.plane, self.arm_stations, surplus=self.surplus)

    @cached_property
    def beam(self) -> BeamLine:
        d, span = self.d, self.d.motion.span
        within = np.linspace(HAIR, 1 - HAIR, 21)[:, None, None] * span
        beyond = span + np.linspace(HAIR, 1, 4)[:, None, None] * (d.duty.platform_length - d.x_pivot - span)
        x = np.concatenate([within, beyond])
        return BeamLine(x, *linkage.platform_beam(span, self.patches, self.loading.push * d.deck_over_pivot, x))

    @cached_property
    def resting(self) -> BeamLine:
        """The closed platform, on the stops at its ends. With the cylinders slack, half of the scissors hangs on it."""
        length, shift = self.d.duty.platform_length, self.d.x_pivot
        patches = [SpreadLoad(np.atleast_2d(p.force)[:, :1], p.start + shift, p.end + shift) for p in self.patches]
        hung = self.own * (self.masses.inner + self.masses.outer) * GRAVITY / 4
        patches.append(SpreadLoad(np.atleast_2d(hung)[:, :1], shift - 1, shift + 1))
        x = np.linspace(HAIR, length - HAIR, 25)[:, None, None]
        return BeamLine(x, *linkage.platform_beam(length, patches, 0.0, x))

    @property
    def resting_sag(self) -> Array:
        """The maximum deflection of a beam on the stops, by load case."""
        return np.abs(self.resting.sag).max(axis=0) / (self.d.steel.E * self.d.beam.I)

    @cached_property
    def stop_load(self) -> Array:
        """On the more heavily loaded stop of one side, with the platform resting on its stops alone."""
        return np.maximum(np.abs(self.resting.T[0]), np.abs(self.resting.T[-1])) * (POSES == 0)

    @property
    def prop(self) -> float:
        """The level force on one prop, with slack cylinders."""
        return float(-self.reactions.B.real[HELD][0])

    @property
    def lone_prop(self) -> float:
        """The same where only one bears, as one does first at every lowering."""
        return float(-2 * self.plane.B.real[HELD][0])

    @property
    def stripped(self) -> Reactions:
        """On the props, with the cylinders taken out."""
        d, m = self.d, self.masses
        cylinders = d.sizes.cylinder_count * d.cylinder.mass(d.cylinder_closed)
        weight = self.own * m.platform * GRAVITY / 2
        inner, outer = (self.own * (arms - cylinders / 2) * GRAVITY / 2 for arms in (m.inner, m.outer))
        load = PlaneLoads(weight, weight * (d.duty.platform_length / 2 - d.x_pivot), 0, 0, inner, outer)
        return linkage.solve(d.linkage(d.propped_pose), load, propped=True)
