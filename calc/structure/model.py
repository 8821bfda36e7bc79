"""A frame in all its poses. Any coordinate or direction may be an array over the poses."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from calc.formula import Array
from calc.structure.members import CrossSection, Member

Vector: TypeAlias = Sequence[Any] | Array
WAYS = ("x", "y", "z", "rx", "ry", "rz")
ALL = " ".join(WAYS)
_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(8)
GAUSS, WEIGHTS = (_GAUSS + 1) / 2, _WEIGHTS / 2


@dataclass(frozen=True, eq=False)
class Node:
    name: str
    index: int
    at: Array  # poses × 3


@dataclass(frozen=True, eq=False)
class Span:
    """A member through its nodes. `net` has the sections that holes leave at some of them."""

    member: Member
    nodes: tuple[Node, ...]
    up: Array
    first: int  # the index of its first element, the piece between two nodes
    net: Mapping[Node, CrossSection]

    @cached_property
    def stations(self) -> list[float]:
        """Of its nodes from the first, in the first pose."""
        lengths = (math.dist(a.at[0], b.at[0]) for a, b in pairwise(self.nodes))
        return [0.0, *np.cumsum(list(lengths)).tolist()]

    def sections(self, shares: Array) -> Array:
        """Elements × shares of their lengths × the fields of a cross-section."""
        if not callable(self.member.section):
            return np.broadcast_to(np.array(self.member.section), (len(self.nodes) - 1, len(shares), 10))
        return np.array([[self.member.at(a + (b - a) * s) for s in shares] for a, b in pairwise(self.stations)])

    @property
    def mass(self) -> float:
        return self.member.material.mass(float(np.diff(self.stations) @ (self.sections(GAUSS)[..., 0] @ WEIGHTS)))


@dataclass(frozen=True, eq=False)
class Link:
    """Holds the node `b` to the body of `a`, or to the ground, in the `ways` of its `axes`.

    `compliances` (mm/N, rad/N·mm) are 0 where it is rigid. One that only `presses` has one way, and does not act until
    its `gap` has closed.
    """

    a: Node | None
    b: Node
    ways: tuple[int, ...]
    axes: Array  # poses × 3 × 3, an axis a row
    compliances: tuple[float, ...]
    first: int  # the index of its first row
    presses: bool = False
    gap: float = 0


@dataclass(frozen=True, eq=False)
class Cylinders:
    """Struts with ball joints that share one pressure: their forces are equal, and their strokes add up to nothing."""

    ends: tuple[tuple[Node, Node], ...]
    compliance: float
    first: int


@dataclass(eq=False)
class Structure:
    poses: int = 1
    nodes: list[Node] = field(default_factory=list, init=False)
    spans: list[Span] = field(default_factory=list, init=False)
    links: list[Link] = field(default_factory=list, init=False)
    drives: list[Cylinders] = field(default_factory=list, init=False)
    lumps: list[tuple[Node, float]] = field(default_factory=list, init=False)
    elements: list[tuple[Span, Node, Node]] = field(default_factory=list, init=False)
    rows: int = field(default=0, init=False)

    def _vector(self, vector: Vector) -> Array:
        full = np.empty((self.poses, 3))
        for k in range(3):
            full[:, k] = vector[k]
        return full

    def node(self, name: str, at: Vector) -> Node:
        self.nodes.append(Node(name, len(self.nodes), self._vector(at)))
        return self.nodes[-1]

    def __getitem__(self, name: str) -> Node:
        return next(node for node in self.nodes if node.name == name)

    def add(
        self, member: Member, *nodes: Node, up: Vector = (0, 0, 1), net: Mapping[Node, CrossSection] | None = None
    ) -> Span:
        """The member's height lies towards `up`. Members that share a node are joined rigidly there."""
        self.spans.append(span := Span(member, nodes, self._vector(up), len(self.elements), net or {}))
        self.elements += [(span, a, b) for a, b in pairwise(nodes)]
        return span

    def link(
        self,
        a: Node | None,
        b: Node,
        holds: str = ALL,
        *,
        along: Vector = (1, 0, 0),
        up: Vector | None = None,
        stiffness: Mapping[str, float] | None = None,
        presses: bool = False,
        gap: float = 0,
    ) -> Link:
        """A rigid arm from `a` to `b`, and at `b` a joint that `holds` these ways: "x y z rx rz" is a hinge about y.

        Its x lies `along` a direction and its z towards `up`. `stiffness` makes springs of some ways. One that
        `presses` can only push `b` along its one way.
        """
        ways = tuple(WAYS.index(way) for way in holds.split())
        if presses and len(ways) != 1:
            raise TypeError(f"the link at {b.name} only presses, so it holds one way")
        compliances = tuple(1 / (stiffness or {}).get(WAYS[way], math.inf) for way in ways)
        x = self._vector(along)
        upright = np.abs(x[:, :2]).sum() < 1e-9
        z = self._vector(up if up is not None else (-1, 0, 0) if upright else (0, 0, 1))
        self.links.append(Link(a, b, ways, axes(x, z), compliances, self.rows, presses, gap))
        self.rows += len(ways)
        return self.links[-1]

    def support(self, node: Node, holds: str = ALL, **how: Any) -> Link:
        """A link to the ground."""
        return self.link(None, node, holds, **how)

    def cylinders(self, *ends: tuple[Node, Node], stiffness: float = math.inf) -> Cylinders:
        """One strut, or several on one line of oil. `stiffness` is that of each, with its share of the oil."""
        self.drives.append(Cylinders(ends, len(ends) / stiffness, self.rows))
        self.rows += 1
        return self.drives[-1]

    def lump(self, node: Node, mass: float) -> None:
        """kg of the machine that are no member: a motor, a lug, a joint's hardware."""
        self.lumps.append((node, mass))

    @property
    def mass(self) -> float:
        return sum(span.mass for span in self.spans) + sum(mass for _, mass in self.lumps)


def axes(x: Array, up: Array) -> Array:
    """Unit vectors x, y and z as rows, with z as near to `up` as it can be."""
    with np.errstate(invalid="ignore", divide="ignore"):
        x = x / np.sqrt((x * x).sum(-1, keepdims=True))
        z = up - x * (x * up).sum(-1, keepdims=True)
        z = z / np.sqrt((z * z).sum(-1, keepdims=True))
    y = z[..., [1, 2, 0]] * x[..., [2, 0, 1]] - z[..., [2, 0, 1]] * x[..., [1, 2, 0]]
    return np.stack([x, y, z], -2)
