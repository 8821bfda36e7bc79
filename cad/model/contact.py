"""Overlap and contact between placed solids. Each pair is worked out once for each relative position that it takes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain, product
from typing import TypeAlias

import cadquery as cq
import numpy as np
from manifold3d import Manifold, Mesh64

from cad.job_queue import JobQueue, Jobs
from cad.model.examination import fingerprint
from cad.model.mesh import DEFLECTION, Mesh, Solid, common_part
from cad.model.slivers import only_slivers
from calc.formula import Array
from parts.part import Workpiece
from parts.space import ORIGIN

OVERLAP = 0.2  # mm³ that two solids may share: the noise of the exact intersection
MESH_NOISE = 0.01  # mm³; where meshes share more, the solids decide, since facets cut into a close fit
CONTACT = 0.5  # mm; a part further than this from all others is loose
BATCH = 8  # pairs that a process takes at a time
Pair: TypeAlias = tuple[Mesh, Mesh, bytes]  # two meshes, and where the second stands to the first


@lru_cache(maxsize=1024)
def manifold(mesh: Mesh) -> Manifold:
    vertices, triangles = mesh.welded
    return Manifold(Mesh64(np.ascontiguousarray(vertices), np.ascontiguousarray(triangles, dtype=np.uint64)))


class Contacts:
    def __init__(self) -> None:
        self._overlaps: dict[Pair, float] = {}
        self._touches: dict[Pair, bool] = {}
        self._nudged: set[Pair] = set()

    @staticmethod
    @lru_cache(maxsize=32768)
    def _key(a: Solid, b: Solid) -> Pair:
        return a.mesh, b.mesh, (a.frame.inverse() @ b.frame).key()

    @staticmethod
    def _meshes(a: Solid, b: Solid) -> tuple[Manifold, Manifold]:
        return manifold(a.mesh), manifold(b.mesh).transform((a.frame.inverse() @ b.frame).matrix[:3])

    @staticmethod
    def _shapes(a: Solid, b: Solid) -> tuple[cq.Shape, cq.Shape]:
        return a.shape, b.shape.moved((a.frame.inverse() @ b.frame).location())

    def overlap(self, a: Solid, b: Solid) -> float:
        key = self._key(a, b)
        if key not in self._overlaps:
            first, second = self._meshes(a, b)
            common = first ^ second
            volume = common.volume()
            if volume > MESH_NOISE:
                self._touches[key] = True
                volume = self._real(a, b, common)
            self._overlaps[key] = volume
        return self._overlaps[key]

    def _real(self, a: Solid, b: Solid, common: Manifold) -> float:
        """The volume that two solids share, whose meshes have this in common."""
        thick = sum(lump.volume() for lump in common.decompose() if lump.volume() > DEFLECTION * lump.surface_area())
        mesh, shapes = common.to_mesh64(), [(a.shape, ORIGIN), (b.shape, a.frame.inverse() @ b.frame)]
        if not thick and only_slivers(np.array(mesh.vert_properties), np.array(mesh.tri_verts, np.int64), shapes):
            return 0
        exact = sum(solid.Volume() for solid in common_part(*self._shapes(a, b)).Solids())
        # The exact intersection can fail and give nothing. What is thicker than facets explain is real.
        return max(exact, thick)

    def surely_touch(self, a: Solid, b: Solid) -> bool:
        """A quick test that finds most contacts: pushed a little towards each other, the two overlap."""
        key = self._key(a, b)
        if key not in self._touches and key not in self._nudged:
            self._nudged.add(key)
            shared = np.minimum(a.box[1], b.box[1]) - np.maximum(a.box[0], b.box[0])
            towards = np.where((a.box - b.box).sum(axis=0) > 0, 1, -1) * np.where(shared == shared.min(), 2, 1)
            first, second = self._meshes(a, b)
            nudge = a.frame.inverse().direction(towards) * (CONTACT - 2 * DEFLECTION)
            if not (first ^ second.translate(tuple(nudge))).is_empty():
                self._touches[key] = True
        return self._touches.get(key, False)

    def touch(self, a: Solid, b: Solid) -> bool:
        key = self._key(a, b)
        if key not in self._touches:
            first, second = self._meshes(a, b)
            gap = first.min_gap(second, CONTACT + 3 * DEFLECTION)
            if abs(gap - CONTACT) <= 2 * DEFLECTION:
                gap = cq.Shape.distance(*self._shapes(a, b))
            self._touches[key] = gap <= CONTACT + 1e-6
        return self._touches[key]

    def _jobs(self, states: Sequence[Sequence[Solid]]) -> tuple[list[Pair], Jobs[list[tuple[float, bool]]]]:
        """Each pair that may overlap in some state, once, and the jobs that measure them; the heavy ones first."""
        pairs = {self._key(a, b): (a, b) for solids in states for a, b in _suspects(solids, *_near(solids))}
        keys = sorted(pairs, key=lambda key: -min(len(solid.mesh.triangles) for solid in pairs[key]))

        def measured(batch: list[Pair]) -> list[tuple[float, bool]]:
            return [(self.overlap(*pairs[key]), self._touches.get(key, False)) for key in batch]

        def name(a: Solid, b: Solid) -> str:
            return f"{fingerprint(a.piece.body)} {fingerprint(b.piece.body)} {self._key(a, b)[2].hex()}"

        batches = [keys[i : i + BATCH] for i in range(0, len(keys), BATCH)]
        return keys, {" ".join(name(*pairs[key]) for key in batch): partial(measured, batch) for batch in batches}

    def measure(self, states: Sequence[Sequence[Solid]], queue: JobQueue) -> None:
        """Work out beforehand, with the help of other processes, the overlaps that `faults` will ask for."""
        keys, jobs = self._jobs(states)
        for key, (volume, touching) in zip(keys, chain(*queue.gather(jobs)), strict=True):
            self._overlaps[key] = volume
            if touching:
                self._touches[key] = True

    def help_measure(self, states: Sequence[Sequence[Solid]], queue: JobQueue) -> None:
        queue.work(self._jobs(states)[1])

    def faults(self, solids: Sequence[Solid]) -> Iterator[str]:
        """Solids that overlap, and groups that nothing holds. A workpiece must clear the rest, and holds nothing."""
        near, depth = _near(solids)
        for a, b in _suspects(solids, near, depth):
            if (volume := self.overlap(a, b)) > OVERLAP:
                middle = (np.minimum(a.box[1], b.box[1]) + np.maximum(a.box[0], b.box[0])) / 2
                yield f"{a.label} and {b.label} overlap by {volume:.1f} mm³ near {tuple(round(c) for c in middle)}"

        group = {i: i for i, solid in enumerate(solids) if not isinstance(solid.occurrence.part, Workpiece)}
        members = {i: [i] for i in group}

        def cost(pair: tuple[int, int]) -> int:
            a, b = solids[pair[0]], solids[pair[1]]
            return 0 if self._key(a, b) in self._touches else len(a.mesh.triangles) * len(b.mesh.triangles)

        pairs = sorted((pair for pair in near if pair[0] in group and pair[1] in group), key=cost)
        for touching, (i, j) in product((self.surely_touch, self.touch), pairs):
            if group[i] != group[j] and touching(solids[i], solids[j]):
                smaller, larger = sorted((group[i], group[j]), key=lambda g: len(members[g]))
                group |= dict.fromkeys(members[smaller], larger)
                members[larger] += members.pop(smaller)
        for loose in sorted(members.values(), key=len, reverse=True)[1:]:
            yield "nothing holds " + ", ".join(sorted({solids[i].label for i in loose})[:6])


def _near(solids: Sequence[Solid]) -> tuple[list[tuple[int, int]], Array]:
    """The pairs whose boxes come close enough for a contact, and how deep each two boxes lie in each other."""
    depth = np.full((len(solids), len(solids)), np.inf)
    for low, high in np.array([solid.box for solid in solids]).T:
        np.minimum(depth, np.minimum.outer(high, high) - np.maximum.outer(low, low), out=depth)
    return [(i, j) for i, j in np.argwhere(np.triu(depth >= -CONTACT - 2 * DEFLECTION, 1)).tolist()], depth


def _suspects(solids: Sequence[Solid], near: list[tuple[int, int]], depth: Array) -> Iterator[tuple[Solid, Solid]]:
    for i, j in near:
        if depth[i, j] > 1e-4 and solids[i].occurrence is not solids[j].occurrence:
            yield solids[i], solids[j]
