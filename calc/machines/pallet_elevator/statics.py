"""The forces on the carriage in each state, and what they do to the guides and the floor. N and mm; up is positive.

Three upright forces act on it: its weight with its inertia G, the cylinder's force F, and the reaction R of a stop,
absorber or lock, so that G = F + R. The pallet pulls along the belts with H. The cassettes take every moment.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc.checks import States
from calc.elements import motion, stops
from calc.elements.pneumatics import cylinder_force
from calc.formula import GRAVITY, Array, Term, Value, g, sym
from calc.machines.pallet_elevator import masses
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.dimensions import STOP_Y
from calc.machines.pallet_elevator.masses import Lump

LOADS = ("empty", "loaded")
WAYS = ((1, 0), (-1, 0), (0, 1), (0, -1))  # of the push: along the belts, and across them


class Landing(NamedTuple):
    """The maximum speeds (m/s) at which the carriage meets its absorbers."""

    up: float
    down: float


def stop_reactions(force: Value, mass: Value) -> tuple[Term, Term]:
    """What the lower stop and the upper one bear, with the cylinder pressing the carriage on them."""
    F, W = sym("F_cyl", force, "N"), sym("W", sym("m", mass, "kg") * g, "N")
    return sym("R_low", F + W, "N"), sym("R_up", F - W, "N")


def pallet_force(mass: Value, speed: Value, distance: Value) -> Term:
    """Of a pallet that brakes from the belts' speed (m/s) within the distance (m). It gathers speed no harder."""
    return sym("H", sym("m_p", mass, "kg") * motion.braking_rate(speed, distance), "N")


def guide_couple(
    G: Value, out: Value, F: Value, behind: Value, spacing: Value, R: Value = 0, stop_behind: Value = 0
) -> Term:
    """The pull on both upper cassettes together, and the push on the lower. Levers are from the plane of the guides."""
    load, drive = sym("G", G, "N") * sym("y_G", out, "mm"), sym("F", F, "N") * sym("y_F", behind, "mm")
    stop = sym("R", R, "N") * sym("y_R", stop_behind, "mm")
    return sym("F_c", (load + drive + stop) / sym("l", spacing, "mm"), "N")


def side_reaction(R: Value, offset: Value, spacing: Value, other: Value = 0) -> Term:
    """Across the rails at each level of cassettes, from a stop that is off centre and the `other` moments."""
    moment = sym("R", R, "N") * sym("x_R", offset, "mm") + sym("M_o", other, "N·mm")
    return sym("F_s", abs(moment) / sym("l", spacing, "mm"), "N")


class State(NamedTuple):
    """`F`, `R` and `H` are as above, and R acts at `x_R`. The carriage and the part of it that the arms carry are
    lumped with the pallet, if there is one.
    """

    name: str
    F: float
    R: float
    x_R: float
    H: float
    moving: Lump
    carried: Lump


@dataclass(frozen=True)
class Loads:
    """Arrays over the states. The cylinder has its full force at the highest pressure in all but the steady ones."""

    d: Design
    landing: Landing

    @cached_property
    def force(self) -> Term:
        return cylinder_force(self.d.duty.pressure_max, self.d.cylinder.bore)

    @cached_property
    def mounting_force(self) -> Term:
        """On the cylinder's screws and plates, as it drives upwards."""
        return sym("F_m", self.force + sym("m_cyl", masses.barrel(self.d), "kg") * g, "N")

    @cached_property
    def empty(self) -> Lump:
        return masses.moving(self.d)

    @cached_property
    def frame(self) -> Lump:
        return masses.frame(self.d)

    @cached_property
    def mass(self) -> Array:
        """Empty and loaded."""
        return self.empty.mass + np.array([0, self.d.duty.pallet_mass])

    @cached_property
    def energies(self) -> tuple[Term, Term]:
        """Into the lower absorber and the upper, empty and loaded."""
        (lower, upper), stroke = stop_reactions(self.force, self.mass), self.d.absorber.stroke
        return (
            stops.absorbed_energy(self.mass, self.landing.down, lower, stroke),
            stops.absorbed_energy(self.mass, self.landing.up, upper, stroke),
        )

    @cached_property
    def impacts(self) -> tuple[Term, Term]:
        """The peak forces of those."""
        lower, upper = (
            stops.absorber_force(energy, self.d.absorber.stroke, self.d.assumptions.absorber_efficiency)
            for energy in self.energies
        )
        return lower, upper

    @cached_property
    def stop_force(self) -> Term:
        """The most on either bracket. An absorber's peak exceeds the force that then holds the carriage on the pad."""
        return sym("F_stop", float(max(impact.value.max() for impact in self.impacts)), "N")

    @cached_property
    def lock_force(self) -> Term:
        return stop_reactions(self.force, float(self.mass[1]))[0]

    @cached_property
    def states(self) -> list[State]:
        d, duty, F = self.d, self.d.duty, float(self.force)
        H = float(pallet_force(duty.pallet_mass, duty.belt_speed / 60, d.assumptions.braking_distance / 1000))
        # Running on, a pallet tilts the belts most when it covers half of them.
        offset = d.belt_length**2 / (8 * duty.pallet_length)
        lower, upper = (term.value for term in stop_reactions(F, self.mass))
        on_arms, found = masses.on_arms(d), []
        for i, load in enumerate(LOADS):
            rows = [
                ("steady", self.mass[i] * GRAVITY, 0.0, 0.0, 0),
                ("accelerating up", F, 0, 0, 0),
                ("accelerating down", -F, 0, 0, 0),
                *(
                    (f"at the {end} stop, pallet {what}", drive, R, d.stop_x, sense)
                    for end, drive, R in (("lower", -F, lower[i]), ("upper", F, -upper[i]))
                    for what, sense in (("at rest", 0), ("speeding up", -1), ("braking", 1))
                ),
                ("landing on the lower absorber", -F, self.impacts[0].value[i], d.stop_x, 0),
                ("landing on the upper absorber", F, -self.impacts[1].value[i], d.stop_x, 0),
                ("locked below, driven up", F, -upper[i], d.lock_x, 0),
                ("locked above, driven down", -F, lower[i], d.lock_x, 0),
            ]
            for name, drive, R, x_R, sense in rows:
                pallet = Lump(i * duty.pallet_mass, sense * offset, d.belt_y)
                lumps = (masses.together((lump, pallet)) for lump in (self.empty, on_arms))
                found.append(State(f"{name}, {load}", drive, R, x_R, i * sense * H, *lumps))
        return found

    @cached_property
    def over(self) -> States:
        return States([state.name for state in self.states])

    @cached_property
    def _table(self) -> Array:
        return np.array([(s.F, s.R, s.x_R, s.H, *s.moving, *s.carried) for s in self.states]).T

    @property
    def F(self) -> Array:
        return self._table[0]

    @property
    def R(self) -> Array:
        return self._table[1]

    @property
    def x_R(self) -> Array:
        return self._table[2]

    @property
    def H(self) -> Array:
        return self._table[3]

    @property
    def G(self) -> Array:
        return self.F + self.R

    @property
    def acceleration(self) -> Array:
        """m/s², with gravity: what a kg on the carriage presses down with."""
        return self.G / self._table[4]

    @property
    def x_G(self) -> Array:
        return self._table[5]

    @property
    def y_G(self) -> Array:
        return self._table[6]

    @property
    def running(self) -> int:
        """The index of the steady, loaded state."""
        return len(self.states) // 2

    @cached_property
    def couple(self) -> Term:
        d, y = self.d, self.d.guide_y
        return guide_couple(self.G, y - self.y_G, self.F, d.yoke_y - y, d.sizes.cassette_spacing, self.R, STOP_Y - y)

    @cached_property
    def side(self) -> Term:
        d = self.d
        height = d.assumptions.load_height - sum(d.cassette_z) / 2
        return side_reaction(self.R, self.x_R, d.sizes.cassette_spacing, -self.G * self.x_G - self.H * height)

    @cached_property
    def cassette_pull(self) -> Term:
        """Square to the plate, on the worst cassette. The rail nearer to an off-centre force takes more."""
        d, y = self.d, self.d.guide_y
        inertia = self.G * (y - self.y_G) * self.x_G - self.acceleration * self._table[7]
        twist = (inertia + self.R * (STOP_Y - y) * self.x_R) / d.sizes.cassette_spacing
        uneven = sym("F_u", (abs(twist) + abs(self.H) * (y - d.belt_y) / 2) / d.sizes.rail_spacing, "N")
        return abs(self.couple) / 2 + uneven

    @cached_property
    def cassette(self) -> Term:
        """The load on the worst cassette. One rail alone takes the side reaction."""
        return sym("P", self.cassette_pull + self.side + abs(sym("H", self.H, "N")) / 2, "N")

    @cached_property
    def share(self) -> Array:
        """Of G, on the more loaded side of the frame."""
        return 0.5 + abs(self.x_G) / self.d.sizes.rail_spacing

    @cached_property
    def arm(self) -> tuple[Term, Term]:
        """The force on the more loaded arm, and its lever from the middle of the upright."""
        d, a, (mass, x, y, xy) = self.d, self.acceleration, self._table[8:]
        lever, pitching = d.upright_y - y, self.H * (d.assumptions.load_height - d.cassette_z[0])
        force = abs(a) * mass / 2 + abs(a * mass * x + pitching) / d.sizes.rail_spacing
        twist = a * (mass * x * lever - xy) + pitching * (d.upright_y - d.belt_y)
        moment = abs(a) * mass * lever / 2 + abs(twist) / d.sizes.rail_spacing
        return sym("F_arm", force, "N"), sym("c", moment / force, "mm")

    @cached_property
    def belt_lift(self) -> Array:
        """On the two brackets of the belt section that are nearest to its motor, when it is pulled down."""
        d, belt = self.d, masses.belt_section(self.d)
        off_centre = max(abs(belt.x) / (d.sizes.rail_spacing - d.arm.b), (d.belt_y - belt.y) / np.ptp(d.track_y))
        return np.maximum(-self.acceleration, 0) * belt.mass * (0.5 + off_centre)

    @cached_property
    def push(self) -> Array:
        """On top of the columns, in each state. Nobody leans on them while the carriage starts or lands."""
        return np.where(np.isclose(self.acceleration, GRAVITY), self.d.assumptions.push, 0.0)

    @cached_property
    def base_beam(self) -> tuple[Term, Term]:
        """The force and the moment of a column on its base beam. A row for each beam and each way of the push.

        The back plates join the columns, so whatever tilts the mast along the belts bears on one beam and lifts the
        other.
        """
        d, height = self.d, self.d.upper_level + self.d.assumptions.load_height - self.d.base_top
        apart, axis = 2 * d.inner_x + d.base.b, d.column.h / 2
        sides, along, across = np.array([(i, *way) for i in (-1, 1) for way in WAYS]).T[:, :, None]
        pushed = self.push * d.column_length
        tilt = self.G * self.x_G + self.H * height + along * pushed
        force = (self.G + self.frame.mass * GRAVITY) / 2 + sides * tilt / apart
        moment = self.G * self.share * (axis - self.y_G) + across * pushed / 2
        return sym("F", force, "N"), sym("M", moment, "N·mm")

    @cached_property
    def anchor(self) -> tuple[Array, Array]:
        """The lift on the worst floor bracket, and the shear on each of the two that are taken to bear it."""
        push = self.d.assumptions.push
        return np.maximum(-self.floor(self.d.anchor_x, push)[0], 0), (abs(self.H) + push) / 2

    def floor(self, half_width: float, push: float = 0) -> tuple[Array, Array]:
        """The minimum and the maximum reaction of four supports at ± `half_width`, with the carriage at the top."""
        d, (front, rear) = self.d, self.d.foot_y
        weight = self.frame.mass * GRAVITY
        on_front = (self.G * (rear - self.y_G) + weight * (rear - self.frame.y)) / (rear - front)
        ends = np.array([on_front, self.G + weight - on_front]) / 2
        roll = abs(self.G * self.x_G + self.H * (d.upper_level + d.assumptions.load_height))
        rocking = roll / (4 * half_width) + push * d.top / min(4 * half_width, 2 * (rear - front))
        return ends.min(axis=0) - rocking, np.maximum(ends.max(axis=0) + rocking, 0)
