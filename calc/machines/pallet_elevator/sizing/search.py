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
from calc.machines.pallet_elevator.analysis import analyse, connections, framed, members
from calc.machines.pallet_elevator.checks import drive, floor, frame, stops
from calc.machines.pallet_elevator.checks.fits import RAIL_SEAT
from calc.machines.pallet_elevator.design import Design, design
from calc.machines.pallet_elevator.keys import BACK_PLATE_BOLTS, BOLT_COUNTS, CARRIAGE_PLATES, Assumptions, Duty, Sizes
from calc.machines.pallet_elevator.loads.sag import guessed_step, sag
from calc.machines.pallet_elevator.loads.statics import Landing, Loads
from calc.machines.pallet_elevator.loads.structure import solve
from calc.machines.pallet_elevator.loads.travel import Travel, ValveSetting, loads_of, travel
from calc.machines.pallet_elevator.sizing.tuning import tune
from calc.sizing import Fixed, lightest, round_down, round_up

CASSETTE_SPACINGS = (300.0, 400.0, 500.0, 600.0)
SPREADS = (0.5, 0.7)  # of the rails, as shares of the belts' length
MINIMUM_SPINDLE = 12  # mm; a thinner foot would let the frame rock
SLENDERNESS = 4.0  # the maximum height for each mm between the feet
TALLNESS = 0.08  # kg that a mm between the cassettes counts for, since it makes the machine taller
SPEED_MARGIN = 1.02  # on the landing speeds, which change a little with each change of mass
HOPEFUL = 0.85  # of a cylinder's maximum speed: no bore reaches a higher mean
Candidate: TypeAlias = tuple[int, ...]


class Trial(NamedTuple):
    """`excess` adds up by how much the checks fail."""

    excess: float
    mass: float
    sizes: Sizes


def _passed(checks: Iterable[Check]) -> bool:
    return all(check.passed for check in checks)


@dataclass
class Search:
    """The sizes that trade against each other each have a series, from light to heavy. The rest follow from them.

    At the `depth` 0 it guesses the step and checks the members. 1 adds the connections, and 2 the frame.
    """

    duty: Duty
    assumptions: Assumptions
    fixed: Fixed
    cylinders: Sequence[str]
    landing: Landing
    depth: int
    scale: float = 1  # on the guessed step

    def __post_init__(self) -> None:
        options = self.fixed.options
        deep = [profile.name for profile in SLOT_PROFILES if profile.h >= 2 * GRID]
        pairs = [(SLOT_PROFILES[c], SLOT_PROFILES[b]) for c in options("column", deep) for b in options("base", deep)]
        matched = [(c, b) for c, b in pairs if c.b == b.b and c.h >= b.h] or [(c, b) for c, b in pairs if c.b <= b.b]
        guides = [guide.name for guide in ROLLER_GUIDES if guide.rail_width >= OPENING + 2 * RAIL_SEAT]
        pairs = sorted(matched or pairs, key=lambda pair: pair[0].A + pair[1].A)
        frames = [{"column": column.name, "base": base.name} for column, base in pairs]
        others: dict[str, Iterable[Any]] = {"carriage": SLOT_PROFILES.names(), "guide": guides}
        others |= {"cassette_spacing": CASSETTE_SPACINGS, "carriage_plate": CARRIAGE_PLATES, "spread": SPREADS}
        self.series = [frames, *([{key: size} for size in options(key, sizes)] for key, sizes in others.items())]
        self.tried: dict[Candidate, Trial] = {}
        self.built: dict[tuple[Any, ...], Loads] = {}

    def _loads(self, sizes: dict[str, Any]) -> Loads:
        if (key := tuple(sizes.values())) not in self.built:
            self.built[key] = Loads(design(self.duty, Sizes.model_construct(**sizes), self.assumptions), self.landing)
        return self.built[key]

    def _spread(self, sizes: dict[str, Any]) -> Loads:
        """Spread the arms as the candidate asks, or as much wider as brings the stops inside, if they then fit."""
        d = self._loads(sizes).d
        widest = round_down(d.belt_length - d.arm.b, 5)
        inside = round_up(2 * d.inside_rail_x, 10)
        wanted = max(min(round_up(d.belt_length * sizes["spread"], 10), widest), inside if inside <= widest else 0)
        sizes["rail_spacing"] = self.fixed.get("rail_spacing", max(wanted, round_up(2 * d.minimum_rail_x, 5)))
        return self._loads(sizes)

    def _first(self, sizes: dict[str, Any], key: str, candidates: Iterable[Any], checks: Any) -> Loads:
        """Set a key to the first candidate that passes the checks, or else to the first that comes nearest."""

        def loads_with(size: Any) -> Loads:
            sizes[key] = size
            return self._spread(sizes)

        return loads_with(lightest(self.fixed.options(key, candidates), lambda size: checks(loads_with(size))))

    def _complete(self, chosen: dict[str, Any]) -> tuple[Loads, list[Check]]:
        feet = [foot.name for foot in FEET if foot.bolt.d >= MINIMUM_SPINDLE]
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
            **ValveSetting(AIR_VALVES.names()[0], self.duty.pressure_min, 1, 1, 1)._asdict(),
            **chosen,
            **self.fixed.given,
        }
        cylinders, absorbers = self.cylinders, SHOCK_ABSORBERS.names()
        while True:  # a larger absorber widens the dogs, whose weight may ask for a larger cylinder
            self._first(sizes, "cylinder", cylinders, drive.bore_checks)
            loads = self._first(sizes, "absorber", absorbers, drive.absorber_checks)
            cylinders = cylinders[cylinders.index(sizes["cylinder"]) + 1 :]
            if not cylinders or "cylinder" in self.fixed.given or _passed(drive.bore_checks(loads)):
                break
        if self.depth:
            self._first(sizes, "stop_bolts", BOLT_COUNTS, stops.stop_checks)
            self._first(sizes, "lock_bolts", BOLT_COUNTS, stops.lock_checks)
        for sizes["foot"] in self.fixed.options("foot", feet):
            d = self._loads(sizes).d
            narrowest = round_up(max(2 * d.minimum_foot_x, d.top / SLENDERNESS), 20)
            spacings = (min(narrowest + 100 * i, 2000) for i in range(10))
            loads = self._first(sizes, "foot_spacing", spacings, floor.tipping_checks)
            checks = members(loads) + (connections(loads) if self.depth else [])
            if self.depth < 2:
                return loads, [*frame.step_checks(loads.d, self.scale * guessed_step(loads.d)), *checks]
            if _passed(floor.foot_checks(solve(loads))):
                break
        self._first(sizes, "back_plate_bolts", BACK_PLATE_BOLTS, lambda new: frame.back_plate_checks(solve(new)))
        loads = self._first(sizes, "anchor", ANCHORS.names(), lambda new: floor.anchor_checks(solve(new)))
        return loads, [*frame.step_checks(loads.d, sag(loads.d).end), *checks, *framed(solve(loads))]

    def trial(self, candidate: Candidate) -> Trial:
        if candidate not in self.tried:
            steps = zip(self.series, candidate, strict=True)
            chosen = {key: size for sizes, i in steps for key, size in sizes[i].items()}
            loads, checks = self._complete(chosen)
            # Dead weight would ease the braking at the top, but only a slower landing mends it.
            failing = (c for c in checks if c.id != "absorber.lift_off")
            excess = sum(min(max(c.utilisation - 1, 0), 20) for c in failing)
            excess += 20 * any(c.id == "fit.arms" and not c.passed for c in checks)  # no later step would mend it
            mass = loads.empty.mass + loads.frame.mass + TALLNESS * loads.d.sizes.cassette_spacing
            self.tried[candidate] = Trial(excess, mass, loads.d.sizes)
        return self.tried[candidate]

    def _moved(self, candidate: Candidate, by: int) -> Iterator[Candidate]:
        for k, sizes in enumerate(self.series):
            if 0 <= candidate[k] + by < len(sizes):
                yield (*candidate[:k], candidate[k] + by, *candidate[k + 1 :])

    def _ascend(self, candidate: Candidate) -> Candidate:
        """Take the step that mends most for its weight, for as long as one mends anything."""
        while (here := self.trial(candidate)).excess > 0:
            better = [r for r in self._moved(candidate, 1) if self.trial(r).excess < here.excess * 0.999]
            if not better:
                break
            gains = {r: (here.excess - self.tried[r].excess) / max(self.tried[r].mass - here.mass, 1) for r in better}
            candidate = max(better, key=gains.__getitem__)
        return candidate

    def climb(self, candidate: Candidate) -> Candidate:
        """Ascend until all passes, and give back the steps that can go.

        A step may first make things worse, as a wider column lengthens the lock's lever. So where none helps, the
        ascent is tried anew from each.
        """
        candidate = self._ascend(candidate)
        if self.depth == 2:  # its trials are dear, and it starts from the lightest that the guesses allow
            return candidate
        while (excess := self.trial(candidate).excess) > 0:
            best = min(map(self._ascend, self._moved(candidate, 1)), key=lambda r: self.trial(r)[:2], default=candidate)
            if self.trial(best).excess >= excess * 0.999:
                return candidate
            candidate = best
        while lighter := [r for r in self._moved(candidate, -1) if self.trial(r).excess == 0]:
            candidate = min(lighter, key=lambda r: self.tried[r].mass)
        return candidate


def _settle(duty: Duty, assumptions: Assumptions, fixed: Fixed, cylinders: Sequence[str]) -> Design:
    """The frame verifies what the guesses have found. Only if that fails does it take part in the search."""
    guess = min(1.5 * duty.stroke / 1000 / duty.lift_time, 1)
    landing, scale, depth = Landing(guess, guess / 1.5, duty.pressure_min / 3), 1.0, 0
    candidate: Candidate = (0,) * 6
    tuned: dict[tuple[Any, ...], ValveSetting] = {}
    for attempt in range(8):
        search = Search(duty, assumptions, fixed, cylinders, landing, depth, scale)
        excess, _, sizes = search.trial(candidate := search.climb(candidate))
        d = design(duty, sizes, assumptions)
        if (moving := (sizes.cylinder, sizes.absorber, sizes.rail_spacing, candidate)) not in tuned:
            tuned[moving] = tune(d, fixed)
        found, scale = Travel(d, tuned[moving]).landing, sag(d).end / guessed_step(d)
        if attempt == 7 or (attempt and all(new <= old for new, old in zip(found, landing, strict=True))):
            drive_sizes = {"cylinder": sizes.cylinder, "absorber": sizes.absorber, **tuned[moving]._asdict()}
            final = Search(duty, assumptions, Fixed({**fixed.given, **drive_sizes}), cylinders, found, 2)
            if (verdict := final.trial(candidate)).excess == 0 or excess or depth == 2:
                break
            if scale * guessed_step(d) <= duty.max_step or attempt > 3:
                depth, cylinders = depth + 1, [sizes.cylinder]  # a larger one would load the joints more
        highest = (max(new, old / SPEED_MARGIN * bool(attempt)) for new, old in zip(found, landing, strict=True))
        landing = Landing(*(SPEED_MARGIN * value for value in highest))
    return design(duty, Sizes(**dict(verdict.sizes)), assumptions)


def choose(duty: Duty, assumptions: Assumptions, fixed: Fixed) -> Sizes:
    """A larger bore minds the pallet's weight less and so runs more evenly. It is tried if the motion fails."""
    if fixed.given.keys() == Sizes.model_fields.keys():
        return Sizes(**fixed.given)
    names = RODLESS_CYLINDERS.names()
    first = d = _settle(duty, assumptions, fixed, names)
    while not _passed(drive.motion_checks(travel(d))) or not _passed(drive.absorber_checks(loads_of(d))):
        larger = names[names.index(d.sizes.cylinder) + 1 : names.index(first.sizes.cylinder) + 3]
        hopeless = duty.stroke / 1000 / duty.lift_time > HOPEFUL * d.cylinder.fastest
        if not larger or "cylinder" in fixed.given or hopeless:
            return first.sizes
        d = _settle(duty, assumptions, fixed, larger)
    return d.sizes if d is first or _passed(analyse(d).checks) else first.sizes
