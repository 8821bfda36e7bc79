"""Base, mast and carriage as one frame, with the carriage at either stop.

Back plates and base share the racking of the mast, by the stiffness of their joints. So it is solved with `soft`
dowels in the back plates and rigid ends on the base beams, and again with stiff dowels and those ends free to twist.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from calc.cases import Limit, LoadCase
from calc.catalogues.belt_sections import TRACK_HEIGHT
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.floor import ANCHORS
from calc.catalogues.slot_profiles import SLOT_DEPTH, SlotProfile
from calc.checks import States
from calc.formula import GRAVITY, Array
from calc.machines.pallet_elevator import masses
from calc.machines.pallet_elevator.design import Design, design
from calc.machines.pallet_elevator.geometry import dimensions as size
from calc.machines.pallet_elevator.joints import COLUMNS, LESS_FORCE, LIGHTER, drilled
from calc.machines.pallet_elevator.loads.statics import Loads
from calc.structure import CrossSection, Link, Loading, Member, Node, Solution, Span, Structure

SIDES = (-1, 1)
WAYS = {"": (0, 0), "right": (1, 0), "left": (-1, 0), "back": (0, 1), "forward": (0, -1)}  # of the push
DOWEL_STIFFNESS = 0.3  # N/mm for each N/mm of the wall's E·t; an estimate, which is halved and doubled
SHORTEST = 20.0  # mm between two nodes of a column


def section(row: SlotProfile, hole: float = 0) -> CrossSection:
    """Only a tube behind the slots' floors counts for shear and torsion. A `hole` lies at each slot of the width."""
    core = CrossSection.box(row.h - 2 * SLOT_DEPTH, row.b - 2 * SLOT_DEPTH, row.web)
    return core._replace(A=row.A, I_y=row.I, I_z=row.I_weak, W_y=row.W_drilled(hole) if hole else row.W, W_z=row.W_weak)


class LiftFrame(Structure):
    """Its lists run from left to right, and within that from front to rear or from below."""

    def __init__(self, d: Design, upper: bool, soft: bool) -> None:
        super().__init__()
        self.d, self.upper, self.level = d, upper, d.upper_level if upper else d.duty.lower_level
        self.beams, self.columns, self.arms, self.uprights, self.plates = (list[Span]() for _ in range(5))
        self.feet, self.plate_ends = list[Link](), list[Link]()
        self._base(soft)
        self._mast(soft)
        self._carriage()

    def _profile(self, name: str, part: str, row: SlotProfile, key: str, **more: Any) -> Member:
        d, id, remedy = self.d, f"frame.{name}", f"Choose a larger sizes.{key}, or {LIGHTER}"
        limit = drilled(d.extrusion, d.tie.wall, d.profile_stress)
        more |= {"shear": d.profile_stress / 3**0.5, "remedy": remedy, "ids": {"stress": id}}
        return Member(id, part, part, section(row), d.extrusion, limit, **more)

    def _bar(self, member: Member, points: Iterable[Any], up: Any = (0, 0, 1), holes: Any = ()) -> Span:
        """`holes` has the profile, and the nodes at which the screws of an end joint cross it."""
        nodes = [self.node(f"{member.part} {len(self.nodes)}", point) for point in points]
        net = {nodes[i]: section(holes[0], BOLTS["M12"].clearance) for i in holes[1:]}
        return self.add(member, *nodes, up=up, net=net)

    def _base(self, soft: bool) -> None:
        d, row, z, axis = self.d, self.d.base, self.d.base_z + self.d.base.h / 2, self.d.inner_x + self.d.base.b / 2
        beam = self._profile("base", "Base beam", row, "base")
        cross = self._profile("cross_beam", "Cross beam", row, "base")
        along, held = (d.base_y[0], d.column.h / 2, d.base_y[1]), axis if soft else axis + row.b / 2
        self.beams = [self._bar(beam, ((side * axis, y, z) for y in along), holes=(row, 1)) for side in SIDES]
        for end, out in ((0, -row.b / 2), (-1, row.b / 2)):
            points = ((x, d.base_y[end] + out, z) for x in (-d.foot_x, -held, held, d.foot_x))
            nodes = self._bar(cross, points, holes=(row, 1, 2)).nodes
            for i, side in enumerate(SIDES):
                self.link(self.beams[i].nodes[end], nodes[1 + i], "x y z rx rz" + " ry" * soft)
                self.link(nodes[-i], foot := self.node("foot", (side * d.foot_x, d.foot_y[end], 0)))
                self.feet.append(self.support(foot, "z" + " x" * i + " y" * -end))

    def on_column(self, i: int, z: float) -> Node:
        return min(self.columns[i].nodes, key=lambda node: abs(node.at[0, 2] - z))

    def _mast(self, soft: bool) -> None:
        d, heights, t = self.d, [self.d.base_top, self.d.top], self.d.stock.back
        beyond = size.DOG_LAND / 2 + size.PAD + (d.stop_rows[0] + d.stop_rows[-1]) / 2
        self.stop_z = self.level + d.dog_z + (beyond if self.upper else -beyond)
        for z in (*d.back_plate_z, *(self.level + z for z in d.cassette_z), self.stop_z):
            heights += [z] * (z > d.base_top and min(abs(z - other) for other in heights) > SHORTEST)
        for side, name, part, beam in zip(SIDES, ("left_column", "column"), COLUMNS, self.beams, strict=True):
            column = self._profile(name, part, d.column, "column", free=(2 * d.column_length,) * 2)
            points = ((side * (d.inner_x + d.column.b / 2), d.column.h / 2, z) for z in sorted(heights))
            self.columns.append(self._bar(column, points, (0, 1, 0)))
            self.link(beam.nodes[1], self.columns[-1].nodes[0])
        record = CrossSection.rectangle(size.BACK_PLATE_HEIGHT, t), d.steel, Limit.normal(d.steel, detail=90)
        outer, middle = (
            Member(id, part, part, *record, remedy=LESS_FORCE, ids={"stress": id})
            for id, part in (("frame.cylinder_plate", "Cylinder plate"), ("frame.valve_plate", "Valve plate"))
        )
        turning = DOWEL_STIFFNESS * (0.5 if soft else 2) * d.extrusion.E * d.column.wall * size.BACK_PLATE_ROWS**2 / 2
        for z in d.back_plate_z:
            points = ((x, d.column.h + d.spacer + t / 2, z) for x in (-d.rail_x, 0, d.rail_x))
            self.plates.append(plate := self._bar(middle if z in d.back_plate_z[1:-1] else outer, points))
            for i in (0, 1):
                self.plate_ends.append(self.link(self.on_column(i, z), plate.nodes[-i], stiffness={"ry": turning}))

    def _carriage(self) -> None:
        """Its plate is rigid in its plane, and twists as a strip. The right rail alone guides it along the belts."""
        d, z = self.d, self.level - TRACK_HEIGHT - self.d.arm.h / 2
        arm, y = self._profile("carriage", "Arm", d.arm, "carriage"), d.plate_front + d.sizes.carriage_plate / 2
        upright = self._profile("upright", "Upright", d.arm, "carriage")
        self.dog = self.node("dog", (d.stop_x, size.STOP_Y, self.level + d.dog_z))
        self.stop = self.link(self.on_column(1, self.stop_z), self.dog, "z")
        for i, x in enumerate((-d.rail_x, d.rail_x)):
            self.arms.append(self._bar(arm, ((x, out, z) for out in (d.upright_y, *d.track_y)), holes=(d.arm, 0)))
            above = (self.node("upright", (x, d.upright_y, self.level + up)) for up in (d.dog_z, d.cassette_z[1]))
            self.uprights.append(span := self.add(upright, self.arms[i].nodes[0], *above, up=(0, 1, 0)))
            for node, up, ways in zip(span.nodes[::2], d.cassette_z, ("x y z ry rz", "x ry"), strict=True):
                self.link(node, seat := self.node("cassette", (x, y, self.level + up)))
                self.link(self.dog, seat, ways)
                self.link(self.on_column(i, self.level + up), seat, "y" + " x" * i)
        left, right = (span.nodes[1] for span in self.uprights)
        J = (d.carriage_top - d.plate_bottom - d.yoke_height) * d.sizes.carriage_plate**3 / 3
        self.link(left, right, "rx", stiffness={"rx": d.aluminium.G * J / d.sizes.rail_spacing})
        self.link(self.dog, right, "rx")

    def lay(self, loading: Loading, weight: Any, x: Any, y: Any, xy: Any = 0) -> None:
        """On the belt section, which hands it to its four brackets by the lever rule. `xy` is as in a `Lump`."""
        d, half = self.d, self.d.track_y[0] - self.d.belt_y
        for (side, arm), (end, k) in product(zip(SIDES, self.arms, strict=True), ((1, 1), (-1, 2))):
            u, v = side / d.rail_x, end / half
            loading.force(arm.nodes[k], (0, 0, -(weight * (1 + u * x) * (1 + v * (y - d.belt_y)) + u * v * xy) / 4))

    def carry(self, loads: Loads, states: Array, push: Array) -> Solution:
        """The stop takes what is left of the carriage's weight, its inertia and the drive: R, or else nothing."""
        d, loading, (F, R, x_R, H, mass, x) = self.d, Loading(self, states.shape[1]), states
        a, bare = (F + R) / (loads.empty.mass + mass), masses.belt_section(d)
        belts = masses.together((bare, masses.Lump(mass, x, d.belt_y)))
        moving, still, barrel = [loads.empty, masses.Lump(-bare.mass, bare.x, bare.y)], [loads.frame], masses.barrel(d)
        for span in self.spans:
            rides, (x, y, _) = span in self.arms + self.uprights, (span.nodes[0].at[0] + span.nodes[-1].at[0]) / 2
            loading.along(span, (0, 0, -(a if rides else GRAVITY) * span.mass / span.stations[-1]))
            (moving if rides else still).append(masses.Lump(-span.mass, x, y))
        low, high = (self.plates[k].nodes[1] for k in (0, -1))
        pull = F * (d.yoke_y - high.at[0, 1]) / (high.at[0, 2] - low.at[0, 2])
        for sense, node in ((-1, low), (1, high)):
            loading.force(node, (0, sense * pull, -(F + barrel * GRAVITY) / 2))
        riding, fittings = masses.together(moving), masses.together((*still, masses.Lump(-barrel, 0, low.at[0, 1])))
        height = self.level + d.assumptions.load_height - self.arms[0].nodes[0].at[0, 2]
        self.lay(loading, a * belts.mass, belts.x, belts.y, a * belts.xy)
        for i, side in enumerate(SIDES):
            middle, (_, rear, front), couple = self.uprights[i].nodes[1], self.arms[i].nodes, side * H / (2 * d.rail_x)
            loading.force(middle, (0, 0, F / 2), (0, d.yoke_y - d.upright_y, 0))
            share = 0.5 + side * riding.x / (2 * d.rail_x)
            loading.force(middle, (0, 0, -a * riding.mass * share), (0, riding.y - d.upright_y, 0))
            loading.force(rear, (H / 2, couple * (d.track_y[0] - d.belt_y), -couple * height / 2))
            loading.force(front, (0, 0, -couple * height / 2))
            foot, *_, top = self.columns[i].nodes
            loading.force(foot, (0, 0, -fittings.mass * GRAVITY / 2), (0, fittings.y - d.column.h / 2, 0))
            loading.force(top, (push[0] / 2, push[1] / 2, 0))
        locked, column = R * (x_R == d.lock_x), self.on_column(0, self.stop_z)
        pin, dog = np.array([d.lock_x, size.STOP_Y, 0]), self.uprights[0].nodes[1]
        loading.force(column, (0, 0, -locked), pin - column.at[0])
        loading.force(dog, (0, 0, locked), (0, size.STOP_Y - d.upright_y, 0))
        loading.moment(self.dog, (0, -locked * (d.lock_x + d.rail_x), 0))
        return loading.solve()


class Solved(NamedTuple):
    """The states that are `named` have the full force and the push. Those of every day follow them."""

    frame: LiftFrame
    solution: Solution
    named: tuple[str, ...]


class Frames(NamedTuple):
    """The frame at both levels, each with its joints taken both ways."""

    loads: Loads
    solved: tuple[Solved, ...]

    def gather(self, read: Callable[[LiftFrame, Solution], Any]) -> tuple[LoadCase, Array, Array]:
        """`read` gives like places × components. This gives the case, the components in each state of each place,
        and places × components × the states of every day.
        """
        found = [np.split(np.array(read(s.frame, s.solution))[..., 0], [len(s.named)], -1) for s in self.solved]
        peaks, daily = (np.concatenate(parts, -1) for parts in zip(*found, strict=True))
        names = [name for s in self.solved for name in s.named] * len(peaks)
        return self.loads.service.at(States(names)), np.concatenate(peaks, -1), daily


def solve(loads: Loads) -> Frames:
    """Anchors and the back plates' bolts add only their weight, so one solution serves all of their sizes."""
    lightest = loads.d.sizes.model_copy(update={"anchor": ANCHORS.names()[0], "back_plate_bolts": 4})
    d = design(loads.d.duty, lightest, loads.d.assumptions)
    return Frames(loads, _solved(Loads(d, loads.landing), d.shelf))


@lru_cache(2)
def _solved(loads: Loads, _shelf: float) -> tuple[Solved, ...]:
    """Nobody leans on the columns while the carriage starts or lands."""
    solved, both = [], (loads.states, loads.daily.states)
    names, table = both[0].names + both[1].names, np.hstack([(s.F, s.R, s.x_R, s.H, *s.pallet[:2]) for s in both])
    for upper in (False, True):
        elsewhere, level = ("lower", "below") if upper else ("upper", "above"), "upper" if upper else "lower"
        here = [i for i, name in enumerate(names) if not any(word in name for word in elsewhere)]
        peaks = [i for i in here if i < len(loads.G)]
        rows = [(i, way) for i in peaks for way in WAYS if bool(way) == np.isclose(loads.acceleration[i], GRAVITY)]
        named = tuple(f"{level} level, {names[i]}" + f", pushed {way}" * bool(way) for i, way in rows)
        rows += [(i, "") for i in here[len(peaks) :]]
        push = loads.d.assumptions.push * np.array([WAYS[way] for _, way in rows]).T[..., None]
        for soft in (False, True):
            frame = LiftFrame(loads.d, upper, soft)
            solved.append(Solved(frame, frame.carry(loads, table[:, [i for i, _ in rows], None], push), named))
    return tuple(solved)
