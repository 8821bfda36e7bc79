"""Sizing. The sizes depend on each other, so they are chosen one at a time, round and round, until none changes.

Each size has a ladder of candidates, from light to heavy, and the checks that a heavier candidate helps. It takes the
lowest rung that passes them, or the top one. After a few rounds sizes may only rise, so that the rounds come to an end.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from calc.catalogues.hydraulics import GEAR_PUMPS, HYDRAULIC_CYLINDERS, OIL_TANKS, PUMP_MOTORS
from calc.catalogues.rotary_hydraulics import ACCUMULATORS, ROTARY_ACTUATORS
from calc.catalogues.shaft_fittings import SPLINES
from calc.catalogues.springs import WIRES
from calc.catalogues.stock import TUBES, plates
from calc.catalogues.tapered_bearings import TAPERED_BEARINGS
from calc.checks import governing
from calc.machines.mould_manipulator import (
    arm_checks,
    clevis_checks,
    grip_checks,
    head_checks,
    hydraulic_checks,
    jaw_checks,
    layout_checks,
    spindle_checks,
)
from calc.machines.mould_manipulator import keys as ladder
from calc.machines.mould_manipulator.analysis import CHECKS
from calc.machines.mould_manipulator.design import design
from calc.machines.mould_manipulator.fatigue import with_proof_and_fatigue
from calc.machines.mould_manipulator.keys import Assumptions, Duty, Sizes
from calc.machines.mould_manipulator.proof import Checks
from calc.machines.mould_manipulator.statics import Statics
from calc.sizing import Fixed, lightest, round_down, round_up

Rung = dict[str, Any]
FREE_ROUNDS, MOST_ROUNDS = 3, 16
ASPECT = 2.2  # a jaw's length over its height, where the wall allows
NEAR_MISS = 1.06
SLOPE = 48.0  # degrees, of the incline, where the cylinder allows


class Stage(NamedTuple):
    rungs: Sequence[Rung]
    checks: Sequence[Checks]


def _rungs(key: str, values: Iterable[Any]) -> list[Rung]:
    return [{key: value} for value in values]


def _faces(duty: Duty, fixed: Fixed) -> list[Rung]:
    """Jaws by their area, from the minimum to the whole wall."""
    highest, longest = sorted(
        round_down(wall - 2 * grip_checks.WALL_MARGIN, 10) for wall in (duty.mould_depth, duty.mould_height)
    )
    longest, highest = fixed.get("jaw_length", longest), fixed.get("jaw_height", highest)
    length, height = fixed.get("jaw_length", 100), fixed.get("jaw_height", 100)
    faces = [(length, height)]
    while length < longest or height < highest:
        if length < longest and (length < ASPECT * height or height >= highest):
            length += 10
        else:
            height += 10
        faces.append((length, height))
    return [{"jaw_length": length, "jaw_height": height} for length, height in faces]


def _tubes() -> list[str]:
    """The square tubes of which each is stronger than all that are lighter."""
    names, best = [], 0.0
    for tube in TUBES:
        fits = tube.h == tube.b >= arm_checks.SMALLEST_TUBE and tube.h / tube.t <= arm_checks.SLENDERNESS
        if fits and best < tube.W:
            names.append(tube.name)
            best = tube.W
    return names


def _cylinders() -> list[str]:
    """Of each bore, the one with the thinnest rod, which pulls hardest."""
    bores: dict[float, str] = {}
    for row in HYDRAULIC_CYLINDERS:
        if row.kind == "double":
            bores.setdefault(row.bore, row.name)
    return list(bores.values())


def _stages(duty: Duty, fixed: Fixed) -> dict[str, Stage]:
    middle = round_up((duty.width_min + duty.width_max) / 2, 10)
    bearings = [row.name for row in TAPERED_BEARINGS if row.d >= 20]
    spindle, arm, power = spindle_checks, arm_checks, hydraulic_checks
    plain: list[tuple[str, Iterable[Any], Sequence[Checks]]] = [
        ("jaw_drop", range(500, 4001, 10), [layout_checks.drop]),
        ("parallel_width", range(int(min(middle, 2000)), 2001, 10), [layout_checks.lean, layout_checks.jaw_room]),
        ("cylinder", _cylinders(), [power.cylinder, with_proof_and_fatigue(clevis_checks.cylinder_pins)]),
        ("spline", SPLINES.names(), [spindle.spline]),
        ("actuator", ROTARY_ACTUATORS.names(), [spindle.actuator]),
        ("rear_bearing", bearings, [spindle.rear]),
        ("front_bearing", bearings, [spindle.front, with_proof_and_fatigue(jaw_checks.holder)]),
        ("cover_screw", ladder.COVER_SCREWS, [spindle.cover_screws]),
        ("cross_pin", ladder.CROSS_PINS, [jaw_checks.pin_screws, with_proof_and_fatigue(jaw_checks.joint)]),
        ("jaw_plate", plates(12, 60), [*map(with_proof_and_fatigue, (jaw_checks.plate, jaw_checks.rib_welds))]),
        ("jaw_standoff", range(20, 301, 2), [with_proof_and_fatigue(jaw_checks.ribs)]),
        ("spring_wire", [wire.name for wire in WIRES if wire.d >= 2], [jaw_checks.springs]),
        ("tube", _tubes(), [arm.tubes, arm.weld_size]),
        ("weld", range(4, 13), [with_proof_and_fatigue(arm.welds), with_proof_and_fatigue(head_checks.eye_weld)]),
        ("clevis_plate", plates(12, 60), [with_proof_and_fatigue(clevis_checks.lugs)]),
        ("saddle_plate", ladder.PLATES, [with_proof_and_fatigue(clevis_checks.saddle)]),
        ("main_pin", ladder.MAIN_PINS, [with_proof_and_fatigue(head_checks.main_pin)]),
        ("fork_plate", ladder.FORK_PLATES, [with_proof_and_fatigue(head_checks.forks)]),
        ("eye_plate", ladder.PLATES, [with_proof_and_fatigue(head_checks.eye)]),
        ("accumulator", ACCUMULATORS.names(), [power.accumulator]),
        ("pump", GEAR_PUMPS.names(), [power.pump]),
        ("motor", PUMP_MOTORS.names(), [power.motor]),
        ("tank", OIL_TANKS.names(), [power.tank]),
    ]
    return {"jaw": Stage(_faces(duty, fixed), [grip_checks.face])} | {
        key: Stage(_rungs(key, fixed.options(key, values)), checks) for key, values, checks in plain
    }


def _lowest(count: int, passes: Callable[[int], bool], start: int, floor: int) -> int:
    """The lowest rung from `floor` up that passes, sought in growing strides from `start`; the top one if none does."""
    if passes(start):
        high, stride = start, 1
        while high > floor and passes(low := max(high - stride, floor)):
            high, stride = low, 2 * stride
        if high == floor:
            return floor
    else:
        low, stride = start, 1
        while low < count - 1 and not passes(high := min(low + stride, count - 1)):
            low, stride = high, 2 * stride
        if low == count - 1:
            return low
    return bisect_left(range(count), True, low + 1, high, key=passes)


class _Search:
    """The sizes so far, the rung that each stage stands on, and the statics of all that was tried."""

    def __init__(self, duty: Duty, assumptions: Assumptions, fixed: Fixed) -> None:
        self.duty, self.assumptions, self.fixed = duty, assumptions, fixed
        self.stages = _stages(duty, fixed)
        share = 0.1 + 0.45 * math.sqrt(duty.mould_mass / 3000)  # of each ladder: a guess, to save rounds
        self.rungs = {key: int(share * len(stage.rungs)) for key, stage in self.stages.items()} | {"parallel_width": 0}
        self.sizes: Rung = {"cylinder_drop": fixed.get("cylinder_drop", 700), "trim_plate": fixed.get("trim_plate", 0)}
        for key, stage in self.stages.items():
            self.sizes |= stage.rungs[self.rungs[key]]
        self._statics: dict[tuple[Any, ...], Statics] = {}

    def statics(self, **changes: Any) -> Statics:
        sizes = self.sizes | changes
        if (key := tuple(sizes.values())) not in self._statics:
            self._statics[key] = Statics(design(self.duty, Sizes.model_construct(**sizes), self.assumptions))
        return self._statics[key]

    def utilisation(self, checks: Sequence[Checks], **changes: Any) -> float:
        return governing(check for group in checks for check in group(self.statics(**changes))).utilisation

    def climb(self, stage: Stage, start: int, floor: int) -> int:
        def passes(rung: int) -> bool:
            statics = self.statics(**stage.rungs[rung])
            return all(check.passed for group in stage.checks for check in group(statics))

        rung = _lowest(len(stage.rungs), passes, start, floor) if len(stage.rungs) > 1 else 0
        self.sizes |= stage.rungs[rung]
        return rung

    def hang_cylinder(self, lowest: float) -> None:
        """As low as gives the incline its usual slope, but no lower than leaves the cylinder room for its stroke."""
        arm = self.statics().d.arm
        usual = arm.above_clevis + arm.reach * math.tan(math.radians(SLOPE))
        if "jaw_drop" in self.fixed.given:
            lowest = min(lowest, arm.jaw_drop - self.statics().d.sweep - self.assumptions.clearance - arm.lug_foot)
        drops = range(int(round_down(min(usual, lowest, 3000), 20)), 199, -20) or range(200, 201)
        rungs = _rungs("cylinder_drop", self.fixed.options("cylinder_drop", drops))
        self.climb(Stage(rungs, [layout_checks.cylinder_room]), 0, 0)

    def trim(self) -> None:
        """Too much weight tilts the machine as too little does, so this ladder is climbed rung by rung."""
        self.sizes["trim_plate"] = lightest(
            self.fixed.options("trim_plate", ladder.TRIM_PLATES),
            lambda plate: layout_checks.balance(self.statics(trim_plate=plate)),
        )

    def settle(self) -> None:
        for count in range(MOST_ROUNDS):
            before, rising = dict(self.sizes), count >= FREE_ROUNDS
            self.hang_cylinder(before["cylinder_drop"] if rising else math.inf)
            for key, stage in self.stages.items():
                self.rungs[key] = self.climb(stage, self.rungs[key], self.rungs[key] if rising else 0)
            self.trim()
            if self.sizes == before:
                return

    def try_smaller_cylinder(self) -> None:
        """A cylinder lengthens the arms, and so adds to its own force: one that misses narrowly may do after all."""
        stage, kept = self.stages["cylinder"], self.sizes.copy()
        smaller = stage.rungs[: self.rungs["cylinder"]][-1:]
        near = [rung for rung in smaller if self.utilisation(stage.checks, **rung) <= NEAR_MISS]
        if near:
            self.stages["cylinder"], self.rungs["cylinder"] = Stage(near, stage.checks), 0
            self.sizes |= near[0]
            self.settle()
            if self.utilisation(CHECKS) > 1:
                self.sizes = kept


def choose(duty: Duty, assumptions: Assumptions, fixed: Fixed) -> Sizes:
    search = _Search(duty, assumptions, fixed)
    search.settle()
    search.try_smaller_cylinder()
    return Sizes(**search.sizes)
