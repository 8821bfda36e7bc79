"""The lift as a frame in space, in the model's coordinates: arms, tubes, lugs, cylinders, platform and rollers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from calc.catalogues.stock import Section
from calc.formula import GRAVITY
from calc.machines.scissor_lift.design import POSES
from calc.machines.scissor_lift.geometry.linkage import UP, Plane, Real
from calc.machines.scissor_lift.joints.limits import limits, remedy
from calc.machines.scissor_lift.loads.statics import CASES, Forces
from calc.structure import CrossSection, Link, Loading, Member, Node, Solution, Span, Structure

SOLVED = [0, 4, 8, 11, 14]  # of the POSES
SIDES = (1, -1)
ROWS = len(CASES)
SOFT = 1e-3


def _vector(plane: Plane) -> tuple[Real, Real, Real]:
    return np.real(plane), 0, np.imag(plane)


def solved(values: Real) -> Real:
    """Of what runs over the load cases and all poses, that at the frame's poses."""
    return np.broadcast_to(values, (ROWS, len(POSES)))[:, SOLVED]


class LiftFrame(Structure):
    """The hinges at A, C and G are `rigid` about all but their pins' axes, or else ball joints. With ball joints, the
    platform twists freely as well. Rollers only press, and have no friction.

    Nodes and `joints` go by their letter and side: "G+" is on the inner arm, and "g+" on the outer.
    """

    def __init__(self, f: Forces, rigid: bool) -> None:
        super().__init__(len(SOLVED))
        self.d, self.k = d, k = f.d, f.d.linkage(POSES[SOLVED])
        self.joints: dict[str, Link] = {}
        self.members: dict[str, Member] = {}
        self._scissors()
        for letter, mass, title in (("G", f.masses.inner, "Inner"), ("g", f.masses.outer, "Outer")):
            own = (
                f"{title} arm",
                f"{title} tie",
                *(("Centre tube", "Rod lug"), ("Roller tube", "Cap lug"))[letter == "g"],
            )
            rest = mass - sum(span.mass for span in self.spans if span.member.part in own)
            for side in "+-":
                self.lump(self[letter + side], rest / 2)
        axle = self._member("Roller boss", CrossSection.ring(d.lower_axle.boss.outer))
        self._platform(1 if rigid else SOFT)
        for sense, side in zip(SIDES, "+-", strict=True):
            hinge = "x y z rx rz" if rigid else "x y z"
            self.add(axle, self["b" + side], roller := self._at("B" + side, k.B, sense * d.y_base))
            self.joints |= {
                "A" + side: self.support(self["A" + side], hinge),
                "B" + side: self.support(roller, "z", presses=True),
                "C" + side: self.link(self["over C" + side], self["c" + side], hinge),
                "D" + side: self.link(self["D" + side], self["over D" + side], "z", presses=True),
                "G" + side: self.link(self["G" + side], self["g" + side], hinge),
            }

    def _at(self, name: str, point: Plane, y: float) -> Node:
        return self.node(name, (np.real(point + self.d.origin), y, np.imag(point + self.d.origin)))

    def _member(self, part: str, section: CrossSection | Callable[[float], CrossSection]) -> Member:
        """One that only gives its stiffness: its stresses follow from statics."""
        return Member("", part, part, section, self.d.steel, limits(self.d, 1).bending)

    def _arms(self, name: str, y: float, stations: dict[str, float], holes: dict[str, float]) -> None:
        """A boss's whole diameter is taken out of the section. A tube on it takes the moment across the arm."""
        d, k, t, inner = self.d, self.k, self.d.sizes.arm_thickness, name == "inner"
        start, axis, heel = (0j, k.inner, d.end_radius) if inner else (k.B, k.outer, d.heel_radius)
        id, title, limit = f"arms.{name}", f"{name.title()} arm", limits(d, t).bending
        sections: dict[float, CrossSection] = {}

        def section(at: float) -> CrossSection:
            if (at := round(at, 6)) not in sections:
                sections[at] = CrossSection.rectangle(float(d.arm_depth_at(at, heel)), t)
            return sections[at]

        ids = {"stress": f"{id}_taper", "net": f"{id}_pivot", "shear": "arms.shear"}
        arm = self.members[name] = Member(
            *(id, title, title, section, d.steel, limit),
            shear=d.assumptions.allowable_shear,
            free=(0, 0),
            remedy=remedy("arm_depth", "arm_thickness"),
            ids=ids,
        )
        for sense, side in zip(SIDES, "+-", strict=True):
            nodes = [self._at(letter + side, start + at * axis, sense * y) for letter, at in stations.items()]
            net = {}
            for letter, hole in holes.items():
                whole = section(stations[letter])
                cut = whole.drilled(hole, t)
                net[self[letter + side]] = cut if letter == "g" else cut._replace(W_z=whole.W_z, W_t=whole.W_t)
            self.add(arm, *nodes, up=_vector(UP * axis), net=net)

    def _tube(self, key: str, part: str, tube: Section, letter: str, *between: Node) -> None:
        d, id = self.d, f"tubes.{key.removesuffix('_tube')}"
        record = id, key.replace("_", " ").capitalize(), part, CrossSection.of(tube), d.tube_steel
        how = {"shear": d.assumptions.allowable_shear, "free": (0, 0), "remedy": remedy(key)}
        member = Member(*record, limits(d, tube.t, d.tube_steel).bending, **how)  # type: ignore[arg-type]
        self.add(self.members.setdefault(part, member), self[letter + "-"], *between, self[letter + "+"])

    def _scissors(self) -> None:
        d, k, length, ends = self.d, self.k, self.d.sizes.arm_length, []
        tie, pivot = min(d.tie_offset, 0.9 * d.half), d.pivot_boss.outer
        holes = {"A": pivot, "G": d.centre_axle.boss.outer, "D": d.upper_axle.boss.outer}
        self._arms("inner", d.y_inner, {"A": 0, "T": tie, "G": d.half, "D": length}, holes)
        holes = {"b": d.lower_axle.boss.outer, "g": d.centre_boss.outer, "c": pivot}
        self._arms("outer", d.y_outer, {"b": 0, "g": d.half, "t": length - tie, "c": length}, holes)
        for key, title, tube, letter, root, eye, ring in (
            ("roller_tube", "Cap lug", d.roller_tube, "b", k.B, k.F, d.heel_radius),
            ("centre_tube", "Rod lug", d.centre_tube, "G", k.G, k.E, d.ring_radius),
        ):
            planes = [side * d.y_cylinder for side in d.cylinder_sides]
            roots, eyes = ([self._at(title, point, y) for y in planes] for point in (root, eye))
            self._tube(key, key.replace("_", " ").capitalize(), tube, letter, *roots)
            lugs = self._member(
                title, CrossSection.rectangle(1.5 * ring + d.cylinder_clevis.eye / 2, 2 * d.sizes.cylinder_lug)
            )
            for pair in zip(roots, eyes, strict=True):
                self.add(lugs, *pair, up=_vector(UP * (eye - root)))
            ends.append(eyes)
        for letter in "tTD"[: 2 + d.sizes.upper_ties]:
            self._tube("tie_tube", "Outer tie" if letter == "t" else "Inner tie", d.tie, letter)
        self.oil = self.cylinders(*zip(*ends, strict=True))

    def _platform(self, share: float) -> None:
        """Ribs and end bars are gathered into a member at each end. The deck makes the one at C rigid in its plane.

        They have this `share` of their stiffness against the platform's twisting.
        """
        d, level = self.d, self.k.C + UP * (self.d.drop + self.d.beam.h / 2)
        places = {"over C": 0, "over D": self.k.span, "end": d.duty.platform_length - d.x_pivot}
        bar, rib = CrossSection.rectangle(d.beam.h, d.sizes.edge_bar), CrossSection.of(d.rib)
        across = bar._replace(
            I_y=bar.I_y + len(d.ribs) / 2 * rib.I_y, I_t=share * (bar.I_t + len(d.ribs) / 2 * rib.I_t)
        )
        deck = d.sizes.deck_plate * d.duty.platform_width**3 / 24
        beam, first = self._member("Platform beam", CrossSection.of(d.beam)), len(self.spans)
        for sense, side in zip(SIDES, "+-", strict=True):
            self.add(beam, *(self._at(name + side, level + x, sense * d.y_outer) for name, x in places.items()))
        self.add(self._member("Deck", across._replace(A=beam.at(0).A, I_z=deck)), self["over C-"], self["over C+"])
        self.add(self._member("Deck", across._replace(I_y=share * across.I_y)), self["end-"], self["end+"])
        self.platform: list[Span] = self.spans[first:]

    def solve(self, cases: Sequence[Forces]) -> Solution:
        """Each of these has its `ROWS`. A slack cylinder and a prop enter as the forces that statics give them."""
        d, loading = self.d, Loading(self, ROWS * len(cases))

        def rows(values: Callable[[Forces], Real]) -> Real:
            return np.concatenate([solved(values(f)) for f in cases])

        gravity, along, across = (
            rows(lambda f: GRAVITY * f.own * f.settling),
            rows(lambda f: f.along),
            rows(lambda f: f.across),
        )
        payload, height = rows(lambda f: f.payload * f.settling), d.beam.h / 2 + d.sizes.deck_plate
        start, end = rows(lambda f: f.patches[0].start), rows(lambda f: f.patches[0].end)
        rolled = (payload * rows(lambda f: f.offset) + across * height) / (2 * d.y_outer)
        loading.weight((0, 0, -gravity))
        for span in self.platform:  # its whole weight is spread below
            loading.along(span, (0, 0, gravity * d.steel.mass(span.member.at(0).A)))
        for sense, side, beam in zip(SIDES, "+-", self.platform, strict=False):
            own = gravity * cases[0].masses.platform / 2, -d.x_pivot, d.duty.platform_length - d.x_pivot
            for patch in (own, (payload / 2 + sense * rolled, start, end)):
                self._spread(loading, beam, *patch)
            loading.force(beam.nodes[0], (along / 2, 0, 0), (0, 0, height))
            loading.force(beam.nodes[0], (0, across / 2, 0), ((start + end) / 2, 0, 0))
            loading.force(self["B" + side], (rows(lambda f, s=sense: f.plane.B.real * (1 + s * f.one_prop)), 0, 0))  # type: ignore[misc]
        for hand, eyes in zip(d.cylinder_sides, self.oil.ends, strict=True):
            push = hand * rows(lambda f: f.lean * f.shared) * self.k.cylinder
            for eye, force in zip(eyes, (-push, push), strict=True):
                loading.force(eye, _vector(force))
        return loading.solve()

    def _spread(self, loading: Loading, beam: Span, force: Real, start: Real, end: Real) -> None:
        """Each piece of the beam takes its share evenly, and a couple of forces for where that share stands."""
        load, behind = force / (end - start), np.minimum(start, 0)
        loading.force(beam.nodes[0], (0, 0, load * behind), (behind / 2, 0, 0))
        for a, b in pairwise(beam.nodes):
            x_a, x_b = (node.at[:, 0] - self.d.x_pivot for node in (a, b))
            first, last = np.clip(start, x_a, x_b), np.clip(end, x_a, x_b)
            even = load * (last - first) / (x_b - x_a)
            loading.along(beam, (0, 0, -even), a, b)
            for node, sense in ((a, 1), (b, -1)):
                loading.force(node, (0, 0, sense * even * (first + last - x_a - x_b) / 2))
