"""Sizing. The structure depends on the landing speeds and they on its mass, so the two are settled in turn."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from calc.catalogues.belt_sections import BELT_SECTIONS
from calc.catalogues.floor import ANCHORS, FEET
from calc.catalogues.rodless import AIR_VALVES, RODLESS_CYLINDERS, SHOCK_ABSORBERS
from calc.catalogues.roller_guides import ROLLER_GUIDES
from calc.catalogues.slot_profiles import GRID, OPENING, SLOT_PROFILES
from calc.checks import Check
from calc.machines.pallet_elevator import drive_checks, floor_checks, travel, tuning
from calc.machines.pallet_elevator.analysis import loads_of, structure
from calc.machines.pallet_elevator.design import Design, design
from calc.machines.pallet_elevator.fits import RAIL_SEAT
from calc.machines.pallet_elevator.joint_checks import needed_preload
from calc.machines.pallet_elevator.keys import BACK_PLATE_BOLTS, BOLT_COUNTS, CARRIAGE_PLATES, Assumptions, Duty, Sizes
from calc.machines.pallet_elevator.statics import Landing, Loads
from calc.sizing import Fixed, round_down, round_up

CASSETTE_SPACINGS = (300.0, 400.0, 500.0, 600.0)
LEAST_SPINDLE = 12  # mm; a thinner foot would let the frame rock
SLENDERNESS = 4.0  # the most height for each mm between the feet
TALLNESS = 0.08  # kg that a mm between the cassettes counts for, since it makes the machine taller
SPEED_MARGIN = 1.02  # on the landing speeds, which change a little with each change of mass
HOPEFUL = 0.85  # of a cylinder's maximum speed: no bore reaches a higher mean
Rungs: TypeAlias = tuple[int, ...]


class Trial(NamedTuple):
    """`excess` adds up by how much the checks fail."""

    excess: float
    mass: float
    sizes: Sizes


def _passed(checks: Iterable[Check]) -> bool:
    return all(check.passed for check in checks)


@dataclass
class Search:
    """The sizes that trade against each other stand on ladders, from light to heavy. The rest follow from them."""

    duty: Duty
    assumptions: Assumptions
    fixed: Fixed
    cylinders: Sequence[str]
    landing: Landing

    def __post_init__(self) -> None:
        options = self.fixed.options
        deep = [profile.name for profile in SLOT_PROFILES if profile.h >= 2 * GRID]
        pairs = [(SLOT_PROFILES[c], SLOT_PROFILES[b]) for c in options("column", deep) for b in options("base", deep)]
        matched = [(c, b) for c, b in pairs if c.b == b.b and c.h >= b.h] or [(c, b) for c, b in pairs if c.b <= b.b]
        guides = [guide.name for guide in ROLLER_GUIDES if guide.rail_width >= OPENING + 2 * RAIL_SEAT]
        self.ladders: list[list[dict[str, Any]]] = [
            [{"column": c.name, "base": b.name} for c, b in sorted(matched or pairs, key=lambda p: p[0].A + p[1].A)],
            *(
                [{key: value} for value in options(key, values)]
                for key, values in (
                    ("carriage", SLOT_PROFILES.names()),
                    ("guide", guides),
                    ("cassette_spacing", CASSETTE_SPACINGS),
                    ("carriage_plate", CARRIAGE_PLATES),
                )
            ),
        ]
        self.tried: dict[Rungs, Trial] = {}

    def _loads(self, sizes: dict[str, Any]) -> Loads:
        return Loads(design(self.duty, Sizes.model_construct(**sizes), self.assumptions), self.landing)

    def _spread(self, sizes: dict[str, Any]) -> Loads:
        """Put the arms at the belts' quarter points, or as much wider as brings the stops inside, if they then fit."""
        d = self._loads(sizes).d
        widest = round_down(d.belt_length - d.arm.b, 5)
        inside = round_up(2 * d.inside_rail_x, 10)
        wanted = max(round_up(d.belt_length / 2, 10), inside if inside <= widest else 0)
        sizes["rail_spacing"] = self.fixed.get("rail_spacing", max(wanted, round_up(2 * d.least_rail_x, 5)))
        return self._loads(sizes)

    def _first(self, sizes: dict[str, Any], key: str, candidates: Iterable[Any], checks: Any) -> Loads:
        """Set a key to the first candidate that passes the checks, or else to the last."""
        for sizes[key] in self.fixed.options(key, candidates):  # noqa: B020
            loads = self._spread(sizes)
            if _passed(checks(loads)):
                break
        return loads

    def _bolts(self, loads: Loads) -> dict[str, int]:
        def count(key: str, force: float, joints: int, among: tuple[int, ...]) -> int:
            minimum = float(needed_preload(loads.d, force, joints)) / self.assumptions.slot_preload
            return self.fixed.get(key, next((n for n in among if n >= minimum), among[-1]))

        return {
            "stop_bolts": count("stop_bolts", float(loads.stop_force), 1, BOLT_COUNTS),
            "lock_bolts": count("lock_bolts", float(loads.lock_force), 1, BOLT_COUNTS),
            "back_plate_bolts": count("back_plate_bolts", float(loads.mounting_force), 2, BACK_PLATE_BOLTS),
        }

    def _complete(self, chosen: dict[str, Any]) -> Loads:
        feet = [foot.name for foot in FEET if foot.bolt.d >= LEAST_SPINDLE]
        belt = BELT_SECTIONS.first(lambda section: section.load >= self.duty.pallet_mass)
        sizes: dict[str, Any] = {
            "cylinder": self.cylinders[0],
            "belt_section": belt.name,
            "absorber": SHOCK_ABSORBERS.names()[0],
            "rail_spacing": 300.0,
            "foot_spacing": 600.0,
            **dict.fromkeys(("stop_bolts", "lock_bolts", "back_plate_bolts"), 4),
            "foot": feet[0],
            "anchor": ANCHORS.names()[0],
            **travel.Setting(AIR_VALVES.names()[0], self.duty.pressure_min, 1, 1, 1)._asdict(),
            **chosen,
            **self.fixed.given,
        }
        cylinders, absorbers = self.cylinders, SHOCK_ABSORBERS.names()
        while True:  # a larger absorber widens the dogs, whose weight may ask for a larger cylinder
            self._first(sizes, "cylinder", cylinders, lambda loads: [drive_checks.bore_check(loads)])
            loads = self._first(sizes, "absorber", absorbers, drive_checks.absorber_checks)
            cylinders = cylinders[cylinders.index(sizes["cylinder"]) + 1 :]
            if not cylinders or "cylinder" in self.fixed.given or drive_checks.bore_check(loads).passed:
                break
        sizes |= self._bolts(loads)
        for sizes["foot"] in self.fixed.options("foot", feet):
            d = self._loads(sizes).d
            narrowest = round_up(max(2 * d.least_foot_x, d.top / SLENDERNESS), 20)
            spacings = (min(narrowest + 100 * i, 2000) for i in range(10))
            loads = self._first(sizes, "foot_spacing", spacings, lambda loads: [floor_checks.tipping_check(loads)])
            if floor_checks.foot_check(loads).passed:
                break
        return self._first(sizes, "anchor", ANCHORS.names(), lambda loads: [next(floor_checks.anchor_checks(loads))])

    def trial(self, rungs: Rungs) -> Trial:
        if rungs not in self.tried:
            chosen = {key: v for ladder, i in zip(self.ladders, rungs, strict=True) for key, v in ladder[i].items()}
            loads = self._complete(chosen)
            # Dead weight would ease the braking at the top, but only a slower landing mends it.
            checks = (check for check in structure(loads) if check.id != "absorber.lift_off")
            excess = sum(min(max(check.utilisation - 1, 0), 20) for check in checks)
            mass = loads.empty.mass + loads.frame.mass + TALLNESS * loads.d.sizes.cassette_spacing
            self.tried[rungs] = Trial(excess, mass, loads.d.sizes)
        return self.tried[rungs]

    def _moved(self, rungs: Rungs, by: int) -> Iterator[Rungs]:
        for k, ladder in enumerate(self.ladders):
            if 0 <= rungs[k] + by < len(ladder):
                yield (*rungs[:k], rungs[k] + by, *rungs[k + 1 :])

    def _ascend(self, rungs: Rungs) -> Rungs:
        """Take the step that mends most for its weight, for as long as one mends anything."""
        while (here := self.trial(rungs)).excess > 0:
            better = [r for r in self._moved(rungs, 1) if self.trial(r).excess < here.excess * 0.999]
            if not better:
                break
            rungs = max(
                better, key=lambda r: (here.excess - self.tried[r].excess) / max(self.tried[r].mass - here.mass, 1)
            )
        return rungs

    def climb(self, rungs: Rungs) -> Rungs:
        """Ascend until all passes, and give back the steps that can go.

        A step may first make things worse, as a wider column lengthens the lock's lever. So where none helps, the
        ascent is tried anew from each.
        """
        rungs = self._ascend(rungs)
        while (excess := self.trial(rungs).excess) > 0:
            best = min(map(self._ascend, self._moved(rungs, 1)), key=lambda r: self.trial(r)[:2], default=rungs)
            if self.trial(best).excess >= excess * 0.999:
                return rungs
            rungs = best
        while lighter := [r for r in self._moved(rungs, -1) if self.trial(r).excess == 0]:
            rungs = min(lighter, key=lambda r: self.tried[r].mass)
        return rungs


def _settle(duty: Duty, assumptions: Assumptions, fixed: Fixed, cylinders: Sequence[str]) -> Design:
    guess = min(1.5 * duty.stroke / 1000 / duty.lift_time, 1)
    landing = Landing(guess, guess / 1.5)
    rungs: Rungs = (0,) * 5
    tuned: dict[tuple[Any, ...], travel.Setting] = {}
    for attempt in range(5):
        search = Search(duty, assumptions, fixed, cylinders, landing)
        rungs = search.climb(rungs)
        sizes = search.trial(rungs).sizes
        d = design(duty, sizes, assumptions)
        moving = (sizes.cylinder, sizes.absorber, sizes.rail_spacing, rungs)
        if moving not in tuned:
            tuned[moving] = tuning.tune(d, fixed)
        found = travel.Travel(d, tuned[moving]).landing
        if attempt and found.up <= landing.up and found.down <= landing.down:
            break
        landing = Landing(
            *(SPEED_MARGIN * max(new, old * bool(attempt)) for new, old in zip(found, landing, strict=True))
        )
    return design(duty, Sizes(**(dict(sizes) | tuned[moving]._asdict())), assumptions)


def choose(duty: Duty, assumptions: Assumptions, fixed: Fixed) -> Sizes:
    """A larger bore minds the pallet's weight less and so runs more evenly. It is tried if the motion fails."""
    names = RODLESS_CYLINDERS.names()
    first = d = _settle(duty, assumptions, fixed, names)
    while not _passed(travel.checks(travel.travel(d))) or not _passed(drive_checks.absorber_checks(loads_of(d))):
        larger = names[names.index(d.sizes.cylinder) + 1 : names.index(first.sizes.cylinder) + 3]
        if (
            not larger
            or "cylinder" in fixed.given
            or duty.stroke / 1000 / duty.lift_time > HOPEFUL * d.cylinder.fastest
        ):
            return first.sizes
        d = _settle(duty, assumptions, fixed, larger)
    return d.sizes if d is first or _passed(structure(loads_of(d))) else first.sizes
