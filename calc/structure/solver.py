"""Loads on a structure, and the forces and movements that they give. Results are arrays of load cases × poses."""

from __future__ import annotations

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np

from calc.formula import GRAVITY, Array, Term
from calc.joints import Load
from calc.structure.matrices import Equations, one_thread
from calc.structure.model import WAYS, Cylinders, Link, Node, Span, Structure, Vector

LOOSE = 1e11  # the movement under a probing load, beside the members' own, from which nothing holds a node
BALANCE = 1e-4  # of the largest load, the most that may be left over


class Mechanism(Exception):
    """The structure can move without straining. That is a mistake in its model, and not in a user's duty."""


class Loading:
    """Each component of a load is a number, or an array that spreads over load cases × poses."""

    def __init__(self, structure: Structure, cases: int = 1) -> None:
        self.structure, shape = structure, (cases, structure.poses)
        self.nodal = np.zeros((*shape, len(structure.nodes), 6))
        self.spread = np.zeros((*shape, len(structure.elements), 3))
        self.acceleration = np.zeros((*shape, 3))
        self.shifts = np.zeros((*shape, structure.rows))

    def _vector(self, vector: Vector) -> Array:
        full = np.empty(self.acceleration.shape)
        for k in range(3):
            full[..., k] = part.value if isinstance(part := vector[k], Term) else part
        return full

    def force(self, node: Node, force: Vector, arm: Vector | None = None) -> None:
        """It acts at the end of the rigid `arm` from the node, if there is one."""
        self.nodal[:, :, node.index, :3] += (F := self._vector(force))
        if arm is not None:
            self.nodal[:, :, node.index, 3:] += np.cross(self._vector(arm), F)

    def moment(self, node: Node, moment: Vector) -> None:
        self.nodal[:, :, node.index, 3:] += self._vector(moment)

    def along(self, span: Span, load: Vector, start: Node | None = None, end: Node | None = None) -> None:
        """N/mm, evenly between two of its nodes; by default from end to end."""
        a, b = (span.first + span.nodes.index(node) for node in (start or span.nodes[0], end or span.nodes[-1]))
        self.spread[:, :, a:b] += self._vector(load)[:, :, None]

    def weight(self, acceleration: Vector = (0, 0, -GRAVITY)) -> None:
        """Of members and lumps. m/s²: gravity, less the structure's own acceleration."""
        self.acceleration += self._vector(acceleration)

    def shift(self, link: Link | Cylinders, distance: Any) -> None:
        """Move a link's node along its first way, or lengthen cylinders by so much together."""
        self.shifts[..., link.first] += distance

    def solve(self) -> Solution:
        with one_thread():
            return Solution(self)


class Solution:
    """In a state that has no answer, because the structure tips off its supports or a size leaves a member no length,
    every result is not a number, and so fails its checks.
    """

    def __init__(self, loading: Loading) -> None:
        self.structure = s = loading.structure
        with np.errstate(all="ignore"):
            self.equations = e = Equations(s)
        self.nodal = loading.nodal.copy()
        for node, mass in s.lumps:
            self.nodal[:, :, node.index, :3] += mass * loading.acceleration
        self.spread = loading.spread + e.per_length[:, None] * loading.acceleration[:, :, None]
        with np.errstate(all="ignore"):
            self._w = (e.axes @ self.spread[..., None])[..., 0]
            self._held = (e.k @ e.sag @ self._w[..., None])[..., 0]
            unknowns = self._unknowns(self._nodal_loads(), loading.shifts)
        self.movements = unknowns[..., : e.n].reshape(self.nodal.shape)
        self.forces = unknowns[..., e.n :]
        self._check_balance()

    def _nodal_loads(self) -> Array:
        e = self.equations
        ends = (self._held[..., None, :] @ e.H)[..., 0, :]
        resultant = self.spread * e.L[..., None]
        ends[..., :3] += resultant
        ends[..., 3:6] += np.cross(e.chord / 2, resultant)
        shape = self.nodal.shape[:2]
        return self.nodal.reshape(*shape, -1) + ends.reshape(*shape, -1) @ e.gather

    def _unknowns(self, loads: Array, shifts: Array) -> Array:
        e, s, cases = self.equations, self.structure, len(loads)
        contacts = [link for link in s.links if link.presses]
        rows = [e.n + link.first for link in contacts]
        right = np.zeros((s.poses, e.n + s.rows, cases + len(rows) + 1))
        right[..., :cases] = np.nan_to_num(np.concatenate([loads, -shifts], -1)).transpose(1, 2, 0)
        right[:, rows, :cases] += np.array([link.gap for link in contacts])[:, None]
        right[:, rows, cases + np.arange(len(rows))] = -1
        right[:, : e.n, -1] = np.cos(np.arange(e.n) ** 2) / e.scale[: e.n]
        solved = e.solve(right)
        if (probe := np.abs(solved[:, : e.n, -1] / e.scale[: e.n]).max(0)).max() > LOOSE:
            node, way = divmod(int(probe.argmax()), 6)
            raise Mechanism(f"nothing holds the node {s.nodes[node].name} in {WAYS[way]}")
        unknowns, openings = solved[..., :cases].transpose(2, 0, 1), solved[..., cases:-1]
        if rows:
            gaps = _open_gaps(unknowns[..., rows], openings[:, rows], e.scale[rows].min() ** 2)
            unknowns = unknowns + (openings @ gaps[..., None])[..., 0]
        finite = np.asarray(np.isfinite(loads).all(-1) & e.sound)
        return np.where(finite[..., None], unknowns, np.nan)

    def _check_balance(self) -> None:
        """Loads and reactions are summed about the origin, which owes nothing to the equations that were solved."""
        e, grounded = self.equations, [link for link in self.structure.links if link.a is None]
        acting = self.nodal.copy()
        for link in grounded:
            acting[:, :, link.b.index] += self.reaction(link).transpose(1, 2, 0)
        forces = np.concatenate([acting[..., :3], self.spread * e.L[..., None]], 2)
        arms = np.concatenate([e.places, e.places[:, e.ends[:, 0]] + e.chord / 2], 1)
        arms = arms - arms.mean(1, keepdims=True)
        size = np.abs(arms).max() or 1
        left = np.abs(forces.sum(2)) + np.abs(np.cross(arms, forces).sum(2) + acting[..., 3:].sum(2)) / size
        scale = (
            np.abs(forces).max((2, 3)) + np.abs(acting[..., 3:]).max((2, 3)) / size + np.abs(self.forces).max(-1) / size
        )
        if np.any(left.max(-1) > BALANCE * scale + 1e-3):
            raise Mechanism("loads and reactions do not balance")

    def __getitem__(self, cases: slice | list[int]) -> Solution:
        """Only these of its load cases: several `LoadCase`s can be solved together, and checked apart."""
        part = copy(self)
        for name in ("nodal", "spread", "movements", "forces", "_w", "_held", "_far_ends"):
            setattr(part, name, getattr(self, name)[cases])
        return part

    def movement(self, node: Node, arm: Vector | None = None) -> Array:
        """x, y, z and the three turns, first; of the node, or of the end of a rigid `arm` from it."""
        moved = self.movements[:, :, node.index].copy()
        if arm is not None:
            moved[..., :3] += np.cross(moved[..., 3:], self.structure._vector(arm))
        return moved.transpose(2, 0, 1)

    def force(self, link: Link) -> Array:
        """What a link puts on its node `b`, in its own axes: three forces and three moments, first."""
        full = np.zeros((6, *self.forces.shape[:2]))
        full[list(link.ways)] = self.forces[..., link.first : link.first + len(link.ways)].transpose(2, 0, 1)
        return full

    def reaction(self, link: Link) -> Array:
        """The same in the structure's axes."""
        own = self.force(link).reshape(2, 3, *self.forces.shape[:2])
        return np.einsum("hacp,pab->hbcp", own, link.axes).reshape(6, *self.forces.shape[:2])

    def thrust(self, drive: Cylinders) -> Array:
        """With which each cylinder pushes."""
        return self.forces[..., drive.first]

    @cached_property
    def _far_ends(self) -> Array:
        e = self.equations
        moved = self.movements.reshape(*self.forces.shape[:2], -1)[..., e.dofs]
        with np.errstate(invalid="ignore"):
            return (e.k @ e.H @ moved[..., None])[..., 0] - self._held

    def internal(self, elements: Any, shares: Array) -> Array:
        """N, V_y, V_z, T, M_y and M_z first; then cases, poses, these elements, and these shares of their lengths.

        They are what the rest of the member puts on the piece that is nearer to its first node.
        """
        N, V_y, V_z, T, M_y, M_z = self._far_ends[:, :, elements].transpose(3, 0, 1, 2)[..., None]
        w_x, w_y, w_z = self._w[:, :, elements].transpose(3, 0, 1, 2)[..., None]
        r = self.equations.L[:, elements, None] * (1 - shares)
        bending = M_y - (V_z + w_z * r / 2) * r, M_z + (V_y + w_y * r / 2) * r
        return np.array([N + w_x * r, V_y + w_y * r, V_z + w_z * r, T + 0 * r, *bending])

    def at(self, span: Span, node: Node, before: bool = False) -> Load:
        """On a joint across the member, just after one of its nodes or `before` it. Its x is the member's width."""
        i = span.nodes.index(node)
        before = (before and i > 0) or i == len(span.nodes) - 1
        N, V_y, V_z, T, M_y, M_z = self.internal([span.first + i - before], np.array([float(before)]))[..., 0, 0]
        return Load(N, V_y, V_z, M_y, M_z, T)


def _open_gaps(pressed: Array, stiffness: Array, usual: float) -> Array:
    """How far each contact opens, so that none pulls and none that is open presses.

    `pressed` are their forces if all stayed shut, and `stiffness` what each opening adds to those. The first contact
    that is wrong changes sides, until none is (Murty's rule). A structure that tips over opens as far as a
    trace of the `usual` stiffness of its members lets it.
    """
    count, force = pressed.shape[-1], np.abs(pressed).max(-1, keepdims=True) + 1e-9
    trace = 1e-11 * usual
    S, gaps = stiffness + trace * np.eye(count), np.zeros(pressed.shape)
    opened = np.zeros(pressed.shape, bool)
    for turn in range(20 * count):
        wrong = np.where(opened, gaps < -1e-12, pressed + (S @ gaps[..., None])[..., 0] < -1e-7 * force)
        if not wrong.any():
            break
        opened ^= wrong if turn < 4 else wrong & (wrong.cumsum(-1) == 1)
        system = np.where(opened[..., None] & opened[..., None, :], S, np.eye(count))
        gaps = np.linalg.solve(system, np.where(opened, -pressed, 0)[..., None])[..., 0]
    tipped = (trace * gaps > 1e-4 * force).any(-1) | wrong.any(-1)
    return np.where(tipped[..., None], np.nan, gaps)
