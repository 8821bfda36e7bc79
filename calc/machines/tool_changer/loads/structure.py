"""Stand and boom as frames, in the model's coordinates. Tubes run between the points where their axes meet."""

from __future__ import annotations

from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from calc.cases import Limit
from calc.catalogues.stock import Section
from calc.checks import States
from calc.formula import GRAVITY
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.geometry.swing_unit import Ram
from calc.machines.tool_changer.joints.swing_unit import BOX, BoomJoints
from calc.machines.tool_changer.joints.travel_axis import StandJoints
from calc.machines.tool_changer.loads.statics import ANGLE, CASES, Wrench, deck_loads, wrench
from calc.machines.tool_changer.masses import Group
from calc.structure import CrossSection, Loading, Member, Node, Solution, Structure

COARSE = np.flatnonzero(ANGLE % 45 == 0)  # the cases that the stand is solved for
PLACES = 3  # of the carriage: at the magazine, in mid-bay, and over the second portal


class Sag(NamedTuple):
    """mm at a tool, extended: by the weight of two tools, and by the torque of one."""

    bend: float
    twist: float


def two_tools(d: Design, station: float) -> Wrench:
    """The weight of each tool alone, extended, about this station of the swing axis. Moments in N·mm."""
    W, nil = np.full(2, d.duty.tool_mass * GRAVITY), np.zeros(2)
    return Wrench(nil, nil, -W, W * (d.tool_face + d.slide.stroke - station), W * d.arm.radius * [1, -1], nil)


def _sag(d: Design, solution: Solution) -> Sag:
    """Of a solution for `two_tools`. The work of one tool's loads on the other's movements is how far it sinks."""
    work = np.einsum("apnk,bpnk->abp", solution.nodal, solution.movements) / (d.duty.tool_mass * GRAVITY)
    return Sag(float(work.sum(1).max()), float(abs(work[:, 0] - work[:, 1]).max() / 2))


class StandFrame:
    """Its poses are the carriage's `PLACES`. A pad has one anchor, so it is a ball joint; only the rear ones hold y."""

    def __init__(self, d: Design) -> None:
        s, steel, self.d, self.frame = d.stand, d.materials.tube, d, (f := Structure(PLACES))
        limit, portals = Limit.normal(steel, d.assumptions.weld_stress, detail=71), s.portal_positions

        def member(title: str, tube: Section, swing: float) -> Member:
            id, section = f"stand.{title.lower()}", CrossSection.of(tube)
            return Member(
                id, title, title, section, steel, limit, swing=swing, remedy=StandJoints.remedy, ids={"stress": id}
            )

        beam, foot = member("Beam", s.beam, 1.5), member("Foot", s.leg, 1.5)  # a load in the next bay bends them back
        leg, tie = member("Leg", s.leg, 2), member("Tie", s.leg, 2)
        low = s.foot_top - s.leg.h / 2
        middle = max(s.tie_top - s.leg.h / 2, low + 20)  # a stand that is too low fails its own check
        high = max(s.top - s.beam.h / 2, middle + 20)
        self.places = np.clip([0, portals[0] + s.bay / 2, portals[1]], 0, s.travel)
        self.blocks = self.places + np.array([[-1], [1]]) * d.carriage.span / 2
        stations = [s.start, *portals, s.end]
        for x in self.blocks.ravel().tolist():
            stations += [x] * (min(abs(x - other) for other in stations) > 10)
        rows = [{x: f.node("beam", (x, -y, high)) for x in sorted(stations)} for y in d.carriage.rails]
        self.beams = [f.add(beam, *row.values()) for row in rows]
        self.legs, self.ties, self.pads = [], [], []
        for x in portals:
            toe, heel = (f.node("pad", (x, -y, low)) for y in s.foot_ends)
            bases, knees = ([f.node("leg", (x, -y, z)) for y in d.carriage.rails] for z in (low, middle))
            f.add(foot, toe, *bases, heel)
            self.ties.append(f.add(tie, *knees))
            self.legs += [f.add(leg, a, b, row[x], up=(0, 1, 0)) for a, b, row in zip(bases, knees, rows, strict=True)]
            self.pads += [f.support(toe, "x z"), f.support(heel, "x y z")]

    def solve(self, w: Wrench, gravity: float = 0) -> Solution:
        """`w` is about the middle of the blocks, which share it evenly. The chains take its F_x to the drive's end."""
        d, table, loading = self.d, self.d.carriage, Loading(self.frame, len(w.F_x))
        F_x, F_y, F_z, M_x, M_y, M_z = (part[:, None] for part in w)
        loading.weight((0, 0, -gravity))
        for (side, beam), (end, xs) in product(
            zip((-1, 1), self.beams, strict=True), zip((-1, 1), self.blocks, strict=True)
        ):
            across = F_y / 4 + end * M_z / (2 * table.span)
            down = F_z / 4 + side * M_x / (2 * table.gauge) - end * M_y / (2 * table.span)
            z = beam.nodes[0].at[0, 2]
            loading.force(beam.nodes[0], (F_x / 4, 0, 0), (0, 0, d.drive.upper_run - z))
            for x, there in zip(xs, np.eye(len(xs)), strict=True):
                node = beam.nodes[int(abs(np.array(beam.stations) + d.stand.start - x).argmin())]
                loading.force(node, (0, across * there, down * there), (x - node.at[0, 0], 0, d.stand.deck - z))
        return loading.solve()


@lru_cache(maxsize=4)
def stand_frame(d: Design) -> StandFrame:
    return StandFrame(d)


@lru_cache(maxsize=4)
def stand_solution(d: Design) -> tuple[Solution, States]:
    frame, w = stand_frame(d.rated), Wrench(*(part[COARSE] for part in deck_loads(d).factored(d)))
    return frame.solve(w, GRAVITY), States([CASES.cases[int(i)] for i in COARSE], frame.places / d.duty.travel / 2)


@lru_cache(maxsize=4)
def stand_sag(d: Design) -> Sag:
    return _sag(d, stand_frame(d).solve(two_tools(d, d.carriage.middle)))


class BoomFrame:
    """Level and extended. Where the roof ends, the sides carry the torque by bending against each other."""

    def __init__(self, d: Design) -> None:
        b, guide, steel, self.frame = d.boom, d.slide.guide, d.materials.frame, (f := Structure())
        limit = Limit.normal(steel.in_stock(25), d.assumptions.frame_stress, detail=71)

        def node(back: float, x: float = 0, z: float = 0) -> Node:
            return f.node("boom", (x, back - d.nose, d.duty.axis_height + z))

        def member(id: str, title: str, part: str, section: CrossSection) -> Member:
            ids = {"stress": id}  # its plates hold each other all along
            return Member(id, title, part, section, steel, limit, free=(0, 0), remedy=BoomJoints.remedy, ids=ids)

        root, mouth = (node(back, 0, (b.roof - b.floor) / 2) for back in (b.length, b.open_length))
        box = CrossSection.box(b.height + b.wall, b.width + b.wall, b.wall)
        self.box = f.add(member("boom.stress", "Boom's box", BOX[2], box), root, mouth)
        f.support(root)
        self.seat, high = node(d.slide.centre), b.bottom + b.top * d.slide.centre / b.open_length  # their lowest
        side = member("boom.nose", "Boom's side beyond the roof", BOX[0], CrossSection.rectangle(high, b.wall))
        floor = member("boom.floor", "Boom's floor there", BOX[1], CrossSection.rectangle(b.wall, 2 * b.half_width))
        plates = [(side, x, high / 2 - b.bottom, "y z rx") for x in (b.width / 2, -b.width / 2)]
        for plate, x, z, holds in (*plates, (floor, 0, -b.floor - b.wall / 2, "x rz")):
            span = f.add(plate, node(b.open_length, x, z), node(d.slide.centre, x, z))
            f.link(mouth, span.nodes[0])
            f.link(self.seat, span.nodes[1], holds)
        self.members, self.tip = (self.box.member, side, floor), node(-d.slide.nose - d.slide.stroke)
        if isinstance(guide, Ram):
            rear, front = node(guide.blocks[1]), node(guide.blocks[0])
            f.add(member("slide.ram", "Ram", "Ram tube", CrossSection.of(guide.tube).turned()), rear, front, self.tip)
            f.link(self.seat, rear, "x z")
            f.link(self.seat, front, "x y z ry")
        else:
            rod = member("slide.rods", "Rods", "Guide unit", CrossSection.ring(guide.rod))
            for x in (guide.spacing / 2, -guide.spacing / 2):
                span = f.add(rod, node(20, x), node(-d.slide.nose - d.slide.stroke, x))  # from within their bushes
                f.link(self.seat, span.nodes[0], "x y z rx rz")
                f.link(self.tip, span.nodes[1])

    def solve(self, node: Node, w: Wrench) -> Solution:
        loading = Loading(self.frame, len(w.F_x))
        loading.force(node, [part[:, None] for part in w[:3]])
        loading.moment(node, [part[:, None] for part in w[3:]])
        return loading.solve()


@lru_cache(maxsize=4)
def boom_frame(d: Design) -> BoomFrame:
    return BoomFrame(d)


def boom_solution(d: Design) -> Solution:
    """In the boom's own axes. Its weight and inertia join the slide's loads at the seat."""
    frame = boom_frame(d.rated)
    return frame.solve(frame.seat, wrench(d, Group.BOOM, d.nose - d.slide.centre).turning().factored(d))


@lru_cache(maxsize=4)
def slide_sag(d: Design) -> Sag:
    return _sag(d, boom_frame(d).solve(boom_frame(d).tip, two_tools(d, d.arm_back + d.slide.stroke)))
