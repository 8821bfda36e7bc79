"""What can be seen of many solids from one direction, told by a depth buffer.

Exact hidden-line removal takes minutes on a whole machine and forgets which part an edge belongs to. Here the edges
keep their exact ends and centres; only where one part passes behind another is the point found to within a pixel.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from cad.drawing.curves import TOLERANCE, recognise, tidy
from cad.drawing.primitives import Box, Curve
from cad.drawing.projection import Camera
from cad.model.creases import creases_of
from cad.model.mesh import DEFLECTION, Mesh, bounds, mesh_of
from cad.model.raster import nearest, runs
from calc.formula import Array
from parts.space import Frame, Point

SAMPLING = 1.5  # pixels between the points at which an edge is tried
SPECK = 4  # pixels; a shorter glimpse of an edge is an artefact


@dataclass(frozen=True, eq=False)
class Member:
    """A placed shape, and the balloon number that it belongs to."""

    shape: cq.Shape
    frame: Frame
    item: int

    @cached_property
    def mesh(self) -> Mesh:
        return mesh_of(self.shape)

    @cached_property
    def points(self) -> Array:
        return self.frame.points(self.mesh.welded[0])

    @cached_property
    def box(self) -> Array:
        return bounds(self.points)

    @property
    def placed(self) -> cq.Shape:
        return self.shape.moved(self.frame.location())


class VisibilityBuffer:
    def __init__(self, members: Sequence[Member], camera: Camera, pixels: int, window: Box | None = None) -> None:
        self.members, self.camera = members, camera
        seen = [camera.frame.points(member.points) for member in members]
        everything = np.concatenate(seen)
        corners = bounds(everything[:, :2])
        self.box = Box(*(corners if window is None else corners.clip(window[:2], window[2:])).ravel())
        self.pixel = max(self.box.width, self.box.height) / pixels
        self.origin = np.array([self.box.x0, self.box.y0, 0]) - 2.13 * self.pixel
        self._vertices = [(points - self.origin) / self.pixel for points in seen]
        facets = [
            points.take(member.mesh.welded[1], axis=0) for points, member in zip(self._vertices, members, strict=True)
        ]
        self._triangles = np.concatenate(facets)
        self._owner = np.repeat(np.arange(len(members)), [len(group) for group in facets])
        self._nearest = nearest(
            self._triangles, *(int(side / self.pixel) + 6 for side in (self.box.width, self.box.height))
        )

    @cached_property
    def owners(self) -> NDArray[np.int32]:
        """The member at each pixel; -1 for the paper."""
        return np.append(self._owner, -1).astype(np.int32)[self._nearest]

    @cached_property
    def areas(self) -> Array:
        """What shows of each member, in mm²."""
        return np.bincount(self.owners.ravel() + 1, minlength=len(self.members) + 1)[1:] * np.float64(self.pixel**2)

    @cached_property
    def spots(self) -> dict[int, tuple[complex, float]]:
        """For each item that shows: the point deepest inside its visible area, and how far that is from its edge."""
        owners = self.owners
        level = (owners[:, :-2] == owners[:, 1:-1]) & (owners[:, 2:] == owners[:, 1:-1])
        upright = owners[:-1, 1:-1] == owners[1:, 1:-1]
        inner = np.pad(level[:-2] & level[1:-1] & level[2:] & upright[:-1] & upright[1:], 1) & (owners >= 0)
        depth = ndimage.distance_transform_cdt(inner).ravel().astype(np.int64)
        shown = np.flatnonzero(owners >= 0)
        best = np.full(len(self.members), -1, np.int64)
        np.maximum.at(best, owners.ravel()[shown], depth[shown] << 32 | shown)
        spots: dict[int, tuple[complex, float]] = {}
        for number in np.argsort(best, kind="stable"):
            if best[number] >= 0:
                row, column = divmod(int(best[number]) & 0xFFFFFFFF, owners.shape[1])
                at = complex(*self.origin[:2]) + complex(column + 0.5, row + 0.5) * self.pixel
                spots[self.members[number].item] = at, ((int(best[number]) >> 32) + 0.3) * self.pixel
        return spots

    @cached_property
    def _planes(self) -> Array:
        """For each triangle, the coefficients of its depth z = a x + b y + c; last, those of the far distance."""
        first, second, third = self._triangles.transpose(1, 0, 2)
        normal = np.cross(second - first, third - first)
        slope = -normal[:, :2] / np.maximum(normal[:, 2:], 1e-9)
        return np.vstack(
            [np.column_stack([slope, first[:, 2] - (slope * first[:, :2]).sum(axis=1)]), (0, 0, -np.inf)]
        ).T.copy()

    def _clear(self, x: Array, y: Array, z: Array, slack: float) -> NDArray[np.bool_]:
        """Whether a point is not behind the surface that one of the four pixels round it shows."""
        height, width = self._nearest.shape
        inside = (x >= 1) & (y >= 1) & (x < width - 1) & (y < height - 1)
        cell = np.where(inside, (y - 0.5).astype(np.int64) * width + (x - 0.5).astype(np.int64), 0)
        clear, (a, b, c) = np.zeros(len(x), bool), self._planes
        for neighbour in (0, 1, width, width + 1):
            triangle = self._nearest.ravel()[cell + neighbour]
            clear |= a[triangle] * x + b[triangle] * y + c[triangle] <= z + slack
        return clear & inside

    def shows(self, point: Point, slack: float) -> bool:
        x, y, z = ((np.array(self.camera.frame(point)) - self.origin) / self.pixel)[:, None]
        return bool(self._clear(x, y, z, slack / self.pixel + 1)[0])

    def _outlines(self) -> tuple[Array, NDArray[np.int64]]:
        """The sharp edges that have a face towards the viewer and the silhouettes, in pixels, with their chains."""
        segments, chains, count = [], [], 0
        for member, vertices, area in zip(self.members, self._vertices, self.areas, strict=True):
            if area:
                creases = creases_of(member.mesh)
                front = creases.normals @ member.frame.matrix[:3, :3].T @ self.camera.eye > 1e-7
                keep = front[:, 0] != front[:, 1]
                keep[: creases.sharp] |= front[: creases.sharp, 0]
                segments.append(vertices[creases.ends[keep]])
                chains.append(creases.chain[keep] + count)
                count += len(creases.ends)
        return np.concatenate(segments), np.concatenate(chains)

    def _visible_runs(self) -> Iterator[tuple[list[complex], bool]]:
        """Each visible stretch of a chain, in pixels, and whether it ends on the mesh's own vertices."""
        segments, chains = self._outlines()
        start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
        counts = (np.hypot(run[:, 0], run[:, 1]) / SAMPLING).astype(np.int64) + 1
        owner, number = runs(np.zeros_like(counts), counts)
        share = (number + 0.5) / counts[owner]
        x, y, z = (start[:, k][owner] + run[:, k][owner] * share for k in range(3))
        clear = self._clear(x, y, z, 0.4 + 1.5 * DEFLECTION / self.pixel)
        opens = np.flatnonzero(clear & ((number == 0) | ~np.roll(clear, 1)))
        closes = np.flatnonzero(clear & ((number == counts[owner] - 1) | ~np.roll(clear, -1)))
        which = owner[opens]
        low, high = number[opens] / counts[which], (number[closes] + 1) / counts[which]
        origin, along = (points[which, 0] + 1j * points[which, 1] for points in (start, run))
        first, last = origin + along * low, origin + along * high
        joined = (chains[which][1:] == chains[which][:-1]) & (abs(first[1:] - last[:-1]) < 1e-6)
        firsts, lasts = first.tolist(), last.tolist()
        for begin, end in pairwise([0, *(np.flatnonzero(~joined) + 1), len(which)] if len(which) else []):
            yield [firsts[begin], *lasts[begin:end]], low[begin] == 0 and high[end - 1] == 1

    def curves(self, layer: str) -> list[Curve]:
        origin, found = complex(*self.origin[:2]), []
        for points, whole in self._visible_runs():
            length = sum(abs(b - a) for a, b in pairwise(points))
            if length > (0.7 if whole else SPECK):
                tolerance = TOLERANCE if whole else DEFLECTION
                found.append(recognise([origin + p * self.pixel for p in points], layer, tolerance))
        return tidy(found, (layer,))
