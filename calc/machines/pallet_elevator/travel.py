"""The lift in time: the runs that are simulated, and their checks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc.catalogues.rodless import AIR_VALVES
from calc.checks import Check, States, at_least, at_most
from calc.elements import motion
from calc.elements.air_stroke import AirStroke, Run, choked_speed, simulate
from calc.elements.pneumatics import cylinder_force
from calc.formula import Term, Value, g, sym
from calc.machines.pallet_elevator import masses
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.statics import Landing

HORIZON = 40.0  # s, after which a stroke counts as stalled
THROTTLE_SHARE = 0.9  # of the valve's conductance: the most that an exhaust through it can be opened to


class Setting(NamedTuple):
    valve: str
    working_pressure: float
    reduced_pressure: float
    throttle_up: float
    throttle_down: float


def behind_regulator(d: Design, setting: float) -> tuple[float, float]:
    return min(d.duty.pressure_min, setting), min(d.duty.pressure_max, setting)


def ideal_time(stroke: Value, force: Value, mass: Value, speed: Value, absorber_stroke: Value) -> Term:
    """A trapezoid: the whole surplus of force up to the speed, and even braking over the absorber. Lengths in m."""
    m = sym("m", mass, "kg")
    acceleration = sym("a", (sym("F_cyl", force, "N") - m * g) / m, "m/s²")
    return motion.move_time(stroke, speed, acceleration, motion.braking_rate(speed, absorber_stroke))


@dataclass(frozen=True)
class Travel:
    """The strokes of a design at one setting of its valves."""

    d: Design
    setting: Setting

    @cached_property
    def _empty(self) -> float:
        return masses.moving(self.d).mass

    @property
    def pressures(self) -> tuple[float, float]:
        """The minimum and the most behind the regulator."""
        return behind_regulator(self.d, self.setting.working_pressure)

    def stroke(self, upwards: bool, loaded: bool, pressure: float) -> AirStroke:
        """The reducing valve feeds the upper chamber, so a lift starts against it and a descent runs on it."""
        d, setting = self.d, self.setting
        upper, per_bar = min(setting.reduced_pressure, pressure), float(cylinder_force(1, d.cylinder.bore))
        return AirStroke(
            bore=d.cylinder.bore,
            travel=d.duty.stroke,
            mass=self._empty + loaded * d.duty.pallet_mass,
            upwards=upwards,
            supply=pressure if upwards else upper,
            back_pressure=upper if upwards else pressure,
            inlet=AIR_VALVES[setting.valve].conductance,
            exhaust=setting.throttle_up if upwards else setting.throttle_down,
            friction=d.assumptions.seal_friction * per_bar,
            damping=d.assumptions.seal_damping * per_bar,
            absorber_stroke=d.absorber.stroke,
            horizon=HORIZON,
        )

    def run(self, upwards: bool, loaded: bool, pressure: float) -> Run:
        return simulate(self.stroke(upwards, loaded, pressure))

    def unreduced(self, pressure: float) -> Run:
        """The loaded lift as it would be without the reducing valve."""
        return simulate(replace(self.stroke(True, True, pressure), back_pressure=pressure))

    def runs(self, upwards: bool) -> dict[str, Run]:
        """Loaded and empty, at the least pressure and the most."""
        return {
            f"{'lifting' if upwards else 'lowering'}, {'loaded' if loaded else 'empty'}, {pressure:g} bar": self.run(
                upwards, loaded, pressure
            )
            for pressure in self.pressures
            for loaded in (True, False)
        }

    @property
    def slowest(self) -> Run:
        """The lift by which the throttle is set: loaded, at the least pressure."""
        return self.run(True, True, self.pressures[0])

    @property
    def landing(self) -> Landing:
        return Landing(*(max(run.landing_speed for run in self.runs(way).values()) for way in (True, False)))

    @property
    def lift_time(self) -> float:
        return max(run.duration for run in self.runs(True).values())

    @property
    def ideal(self) -> Term:
        d = self.d
        force, speed = (
            cylinder_force(self.pressures[0], d.cylinder.bore),
            choked_speed(self.setting.throttle_up, d.cylinder.bore),
        )
        return ideal_time(
            d.duty.stroke / 1000, force, self._empty + d.duty.pallet_mass, speed, d.absorber.stroke / 1000
        )


def travel(d: Design) -> Travel:
    return Travel(d, Setting(*(getattr(d.sizes, key) for key in Setting._fields)))


def checks(t: Travel) -> Iterator[Check]:
    d, setting = t.d, t.setting
    up, down = t.runs(True), t.runs(False)
    simulated = "Simulation of both chambers in time, with ISO 6358 flow, friction and the absorber."
    yield at_most(
        "motion.lift_time",
        "Time to lift",
        sym("t", np.array([run.duration for run in up.values()]), "s"),
        d.duty.lift_time,
        method=f"{simulated} It runs from the switching of the valve to the stop.",
        remedy="Raise lift_time or pressure_min, or lower stroke; or open sizes.throttle_up",
        over=States(list(up)),
    )
    yield at_most(
        "motion.lowering",
        "Time to lower, before it counts as stalled",
        sym("t", np.array([run.duration for run in down.values()]), "s"),
        HORIZON,
        method=f"{simulated} The lower chamber must first vent to what the load and the reduced pressure balance.",
        remedy="Raise sizes.reduced_pressure or sizes.throttle_down",
        over=States(list(down)),
    )
    yield at_most(
        "motion.speed",
        "Maximum speed of the piston",
        sym("v", np.array([run.peak_speed for run in (up | down).values()]), "m/s"),
        d.cylinder.fastest,
        method=f"{simulated} An empty carriage surges until the opposing chamber is compressed.",
        remedy="Raise lift_time or lower stroke; or lower sizes.working_pressure",
        over=States(list(up | down)),
    )
    throttles, ways = np.array([setting.throttle_up, setting.throttle_down]), States(("lifting", "lowering"))
    yield at_least(
        "motion.creep",
        "Throttled speed against stick-slip",
        sym("v", throttles * choked_speed(1, d.cylinder.bore), "m/s"),
        d.cylinder.slowest,
        method="The speed that the choked exhaust allows, against the minimum at which the cylinder runs evenly.",
        remedy="Raise sizes.throttle_up and sizes.throttle_down",
        over=ways,
    )
    yield at_most(
        "motion.throttle",
        "Exhaust against what the valve passes",
        sym("C", throttles, "dm³/(s·bar)"),
        sym("C_max", THROTTLE_SHARE * sym("C_v", d.valve.conductance, "dm³/(s·bar)"), "dm³/(s·bar)"),
        method="The exhaust runs through throttle and valve, so it cannot be opened as far as the valve alone.",
        remedy="Choose a larger sizes.valve, or close the throttles",
        over=ways,
    )
