"""A structure's equations, for all poses at once.

An element is a cantilever whose flexibility is integrated along it, so a tapered one is exact. Shear does not deform
it. Each way of a link, and each group of cylinders, is a further equation whose unknown is its force.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from calc.formula import Array
from calc.structure.model import GAUSS, WEIGHTS, Structure, axes

RIGID = 1e-10  # the compliance, beside the members', that lets redundant rigid links share their load
ADRIFT = 1e-15  # the stiffness, likewise, that keeps a mechanism solvable, so that it can be named


@cache
def _threads() -> ThreadpoolController:
    return ThreadpoolController()


def one_thread() -> Any:
    """Matrices this small take longer on several threads, and far longer when the cores are busy."""
    return _threads().limit(limits=1)


def skew(vectors: Array) -> Array:
    """The matrices that take a cross product with these from the left."""
    matrices = np.zeros((*vectors.shape, 3))
    for i, j, k in ((2, 1, 0), (0, 2, 1), (1, 0, 2)):
        matrices[..., i, j], matrices[..., j, i] = vectors[..., k], -vectors[..., k]
    return matrices


def relative(turned: Array, arm: Array) -> Array:
    """From the movements of two nodes, that of the second against the body of the first, in the axes `turned`."""
    H = np.zeros((*turned.shape[:-2], 6, 12))
    H[..., :3, 6:9] = H[..., 3:, 9:] = turned
    H[..., :3, :3] = H[..., 3:, 3:6] = -turned
    H[..., :3, 3:6] = turned @ skew(arm)
    return H


class Equations:
    """Arrays run over poses first, then elements."""

    def __init__(self, s: Structure) -> None:
        self.structure, self.n = s, 6 * len(s.nodes)
        self.places = np.stack([node.at for node in s.nodes], 1)
        self.ends = np.array([(a.index, b.index) for _, a, b in s.elements], int).reshape(-1, 2)
        self.dofs = (6 * self.ends[:, :, None] + np.arange(6)).reshape(-1, 12)
        self.chord = self.places[:, self.ends[:, 1]] - self.places[:, self.ends[:, 0]]
        self.L = np.sqrt((self.chord**2).sum(-1))
        self.axes = axes(self.chord, np.stack([span.up for span, _, _ in s.elements], 1))
        self.H = relative(self.axes, self.chord)
        self.gather = np.zeros((self.dofs.size, self.n))
        self.gather[np.arange(self.dofs.size), self.dofs.ravel()] = 1
        self._elements()
        self._links()
        self._matrix()

    def _elements(self) -> None:
        s, L = self.structure, self.L
        sections = np.concatenate([span.sections(GAUSS) for span in s.spans])
        materials = [span.member.material for span, _, _ in s.elements]
        moduli = np.array([(m.E, m.E, m.E, m.G) for m in materials])
        self.per_length = np.array([m.mass(1) for m in materials]) * (sections[..., 0] @ WEIGHTS)
        powers = WEIGHTS * (1 - GAUSS) ** np.arange(4)[:, None]  # of the distance from the far end
        with np.errstate(divide="ignore", invalid="ignore"):
            a, y, z, t = np.einsum("kg,mgp->pkm", powers, 1 / (moduli[:, None] * sections[..., :4]))
            self.k = k = np.zeros((*L.shape, 6, 6))
            k[..., 0, 0], k[..., 3, 3] = 1 / (L * a[0]), 1 / (L * t[0])
            for V, M, f, sense in ((1, 5, z, -1), (2, 4, y, 1)):
                det = L**4 * (f[0] * f[2] - f[1] ** 2)
                k[..., V, V], k[..., M, M] = L * f[0] / det, L**3 * f[2] / det
                k[..., V, M] = k[..., M, V] = sense * L**2 * f[1] / det
        self.sag = np.zeros((*L.shape, 6, 3))  # of the far end, under an even load of 1 along each of its axes
        self.sag[..., 0, 0] = L**2 * a[1]
        self.sag[..., 1, 1], self.sag[..., 5, 1] = L**4 * z[3] / 2, L**3 * z[2] / 2
        self.sag[..., 2, 2], self.sag[..., 4, 2] = L**4 * y[3] / 2, -(L**3) * y[2] / 2

    def _links(self) -> None:
        s = self.structure
        self.C, self.compliance = np.zeros((s.poses, s.rows, self.n)), np.zeros(s.rows)
        for link in s.links:
            rows, b = slice(link.first, link.first + len(link.ways)), 6 * link.b.index
            H = relative(link.axes, link.b.at - (link.a or link.b).at)[:, link.ways]
            self.C[:, rows, b : b + 6], self.compliance[rows] = H[..., 6:], link.compliances
            if link.a:
                self.C[:, rows, 6 * link.a.index : 6 * link.a.index + 6] += H[..., :6]
        for drive in s.drives:
            self.compliance[drive.first] = drive.compliance
            for cap, rod in drive.ends:
                way = (rod.at - cap.at) / np.linalg.norm(rod.at - cap.at, axis=1, keepdims=True)
                for node, sense in ((rod, 1), (cap, -1)):
                    self.C[:, drive.first, 6 * node.index : 6 * node.index + 3] += sense * way

    def _matrix(self) -> None:
        """Scaled so that its entries are near 1. A pose with an element of no length or section is not `sound`."""
        s, n = self.structure, self.n
        stiffness = self.H.swapaxes(-1, -2) @ self.k @ self.H
        self.sound = np.isfinite(stiffness).all(axis=(1, 2, 3)) & np.isfinite(self.C).all(axis=(1, 2))
        self.sound &= (np.diagonal(self.k, axis1=-1, axis2=-2) > 0).all(axis=(1, 2))
        A = np.zeros((s.poses, n + s.rows, n + s.rows))
        if not self.sound.any():
            self.scale, self.A = np.ones(n + s.rows), A + np.eye(n + s.rows)
            return
        for element, (a, b) in enumerate(6 * self.ends):
            for i, row in enumerate((a, b)):
                for j, column in enumerate((a, b)):
                    A[:, row : row + 6, column : column + 6] += stiffness[
                        :, element, 6 * i : 6 * i + 6, 6 * j : 6 * j + 6
                    ]
        own = np.diagonal(stiffness[self.sound], axis1=-1, axis2=-2).reshape(-1, 2, 3).sum(-1)
        usual = np.tile(np.repeat(np.exp(np.log(own).mean(0)), 3), len(s.nodes)) ** -0.5
        reach = np.sqrt(((self.C[self.sound] * usual) ** 2).sum(-1)).max(0, initial=0)
        self.scale = np.concatenate([usual, 1 / reach])
        A[:, n:, :n], A[:, :n, n:] = -self.C, -self.C.swapaxes(1, 2)
        diagonal = np.arange(n + s.rows)
        A[:, diagonal[n:], diagonal[n:]] = -self.compliance
        A *= self.scale[:, None] * self.scale
        A[:, diagonal, diagonal] += np.where(diagonal < n, ADRIFT, -RIGID)
        A[~self.sound] = np.eye(n + s.rows)
        self.A = A

    def solve(self, right: Array) -> Array:
        """Poses × unknowns × columns."""
        return self.scale[:, None] * np.linalg.solve(self.A, self.scale[:, None] * right)
