"""The forces on the carriage in each state, and what they do to the guides and the floor. N and mm; up is positive.

Three upright forces act on it: its weight with its inertia G, the cylinder's force F, and the reaction R of a stop,
absorber or lock, so that G = F + R. The pallet pulls along the belts with H. The cassettes take every moment.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calc.cases import LoadCase
from calc.checks import States
from calc.elements import motion, stops
from calc.elements.pneumatics import cylinder_force
from calc.formula import GRAVITY, Array, Term, Value, g, sym
from calc.machines.pallet_elevator import masses
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.geometry.dimensions import STOP_Y
from calc.machines.pallet_elevator.joints import Joints
from calc.machines.pallet_elevator.masses import Lump

LOADS = ("empty", "loaded")


class Landing(NamedTuple):
    """The maximum speeds (m/s) at which the carriage meets its absorbers, and the pressure that lowers it."""

    up: float
    down: float
    pressure: float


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


class CarriageStates(NamedTuple):
    """Arrays of F, R and H as above; R acts at `x_R`. `moving` is the carriage with the pallet, if there is one."""

    names: list[str]
    F: Array
    R: Array
    x_R: Array
    H: Array
    pallet: Lump
    moving: Lump


@dataclass(frozen=True)
class Loads:
    """Arrays over the states. The cylinder has its full force at the highest pressure in all but the steady ones.

    If `regulated`, it has the forces of every day instead, behind regulator and reducing valve, and is never locked.
    """

    d: Design
    landing: Landing
    regulated: bool = False

    @cached_property
    def joints(self) -> Joints:
        return Joints(self.d)

    @cached_property
    def force(self) -> Term:
        """Upwards."""
        d = self.d
        pressure = min(d.sizes.working_pressure, d.duty.pressure_max) if self.regulated else d.duty.pressure_max
        return cylinder_force(pressure, d.cylinder.bore)

    @cached_property
    def lowering_force(self) -> Term:
        return cylinder_force(self.landing.pressure, self.d.cylinder.bore) if self.regulated else self.force

    @cached_property
    def daily(self) -> Loads:
        return replace(self, regulated=True)

    def case(self, peak: Any = 1, daily: Any = 0, over: States | str = "") -> LoadCase:
        """Service, for a load that reaches its `peak` at the full force and runs through `daily` with each lift."""
        limits, swing = self.d.assumptions, float(np.ptp(daily) / max(np.max(np.abs(peak)), 1e-9))
        return LoadCase(over=over or self.over, safety=limits.plate_safety, cycles=limits.cycles, swing=swing)

    @cached_property
    def service(self) -> LoadCase:
        """For all that several forces load: it takes the widest swing among those of drive, stops and inertia."""
        now, daily = self.states, self.daily.states
        cases = self.case(now.F, daily.F), self.case(now.R, daily.R), self.case(self.G, self.daily.G)
        return max(cases, key=lambda case: case.swing)

    @cached_property
    def landed(self) -> LoadCase:
        """For a stop, which is loaded one way only."""
        return self.case(float(self.stop_force), (0, float(self.daily.stop_force)), "landing on an absorber")

    @cached_property
    def locked(self) -> LoadCase:
        """For the service lock. It is seldom loaded, but then someone relies on it, so it has the limits of service."""
        return self.case(over="locked above, driven down, loaded")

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
    def resting(self) -> tuple[Term, Term]:
        """On the lower stop and the upper, empty and loaded."""
        return stop_reactions(self.lowering_force, self.mass)[0], stop_reactions(self.force, self.mass)[1]

    @cached_property
    def energies(self) -> list[Term]:
        """Into the absorbers, likewise."""
        ends = zip((self.landing.down, self.landing.up), self.resting, strict=True)
        return [stops.absorbed_energy(self.mass, speed, force, self.d.absorber.stroke) for speed, force in ends]

    @cached_property
    def impacts(self) -> list[Term]:
        """The peak forces of those."""
        efficiency = self.d.assumptions.absorber_efficiency
        return [stops.absorber_force(energy, self.d.absorber.stroke, efficiency) for energy in self.energies]

    @cached_property
    def stop_force(self) -> Term:
        """On either bracket. An absorber's peak exceeds the force that then holds the carriage on the pad."""
        return sym("F_stop", float(max(impact.value.max() for impact in self.impacts)), "N")

    @cached_property
    def lock_force(self) -> Term:
        return stop_reactions(self.force, float(self.mass[1]))[0]

    @cached_property
    def states(self) -> CarriageStates:
        d, duty, up, down = self.d, self.d.duty, float(self.force), -float(self.lowering_force)
        (lower, upper), rows = (term.value for term in self.resting), []
        for i, load in enumerate(LOADS):
            running = [
                ("steady", self.mass[i] * GRAVITY, 0.0, 0.0, 0),
                ("accelerating up", up, 0, 0, 0),
                ("accelerating down", down, 0, 0, 0),
                *(
                    (f"at the {end} stop, pallet {what}", drive, R, d.stop_x, sense)
                    for end, drive, R in (("lower", down, lower[i]), ("upper", up, -upper[i]))
                    for what, sense in (("at rest", 0), ("speeding up", -1), ("braking", 1))
                ),
                ("landing on the lower absorber", down, self.impacts[0].value[i], d.stop_x, 0),
                ("landing on the upper absorber", up, -self.impacts[1].value[i], d.stop_x, 0),
                ("locked below, driven up", up, -upper[i], d.lock_x, 0),
                ("locked above, driven down", down, lower[i], d.lock_x, 0),
            ]
            rows += [(f"{name}, {load}", *row, i) for name, *row in running[: -2 if self.regulated else None]]
        F, R, x_R, sense, loaded = np.array([row[1:] for row in rows]).T
        H = float(pallet_force(duty.pallet_mass, duty.belt_speed / 60, d.assumptions.braking_distance / 1000))
        # Running on, a pallet tilts the belts most when it covers half of them.
        pallet = Lump(loaded * duty.pallet_mass, sense * d.belt_length**2 / (8 * duty.pallet_length), d.belt_y)
        moving = masses.together((self.empty, pallet))
        return CarriageStates([str(row[0]) for row in rows], F, R, x_R, loaded * sense * H, pallet, moving)

    @cached_property
    def over(self) -> States:
        return States(self.states.names)

    @cached_property
    def G(self) -> Array:
        return self.states.F + self.states.R

    @property
    def acceleration(self) -> Array:
        """m/s², with gravity: what a kg on the carriage presses down with."""
        return self.G / self.states.moving.mass

    @property
    def running(self) -> int:
        """The index of the steady, loaded state."""
        return len(self.G) // 2

    @cached_property
    def couple(self) -> Term:
        d, s, y = self.d, self.states, self.d.guide_y
        return guide_couple(self.G, y - s.moving.y, s.F, d.yoke_y - y, d.sizes.cassette_spacing, s.R, STOP_Y - y)

    @cached_property
    def side(self) -> Term:
        d, s = self.d, self.states
        height = d.assumptions.load_height - sum(d.cassette_z) / 2
        return side_reaction(s.R, s.x_R, d.sizes.cassette_spacing, -self.G * s.moving.x - s.H * height)

    @cached_property
    def cassette_pull(self) -> Term:
        """Square to the plate, on the worst cassette. The rail nearer to an off-centre force takes more."""
        d, s, y = self.d, self.states, self.d.guide_y
        inertia = self.G * (y - s.moving.y) * s.moving.x - self.acceleration * s.moving.xy
        twist = (inertia + s.R * (STOP_Y - y) * s.x_R) / d.sizes.cassette_spacing
        uneven = sym("F_u", (abs(twist) + abs(s.H) * (y - d.belt_y) / 2) / d.sizes.rail_spacing, "N")
        return sym("F_t", abs(self.couple) / 2 + uneven, "N")

    @cached_property
    def cassette_shear(self) -> Term:
        """Across the rail. One rail alone takes it, since the other's cassettes may have play."""
        return sym("F_q", self.side + abs(sym("H", self.states.H, "N")) / 2, "N")

    @cached_property
    def cassette(self) -> Term:
        """The load on the worst cassette."""
        return sym("P", self.cassette_pull + self.cassette_shear, "N")

    @cached_property
    def arm(self) -> tuple[Term, Term]:
        """The force on the more loaded arm, and its lever from the middle of the upright."""
        d, a, H = self.d, self.acceleration, self.states.H
        mass, x, y, xy = masses.together((masses.on_arms(d), self.states.pallet))
        lever, pitching = d.upright_y - y, H * (d.assumptions.load_height - d.cassette_z[0])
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
