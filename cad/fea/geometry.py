"""From a part or weldment and a study's names to the solver's problem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import cadquery as cq
import numpy as np

from assemblies.assembly import Assembly
from cad.fea.problem import LoadedSolid
from cad.model.creases import creases_of
from cad.model.mesh import DEFLECTION, Mesh, tessellate
from cad.model.raster import runs
from calc.formula import Array
from calc.study import Region, Study
from parts.body import Feature
from parts.features import Patch
from parts.part import Made
from parts.space import ORIGIN, Frame

SHARP = 30  # degrees by which a surface must turn inwards at an edge for the edge to count as a sharp corner


def problem(study: Study, target: Made | Assembly, path: Path) -> LoadedSolid:
    """A weldment's pieces are bonded wherever they touch. The shape is written to `path`."""
    pieces = (
        [(target, ORIGIN)]
        if isinstance(target, Made)
        else [(o.part, o.frame) for o in target.occurrences() if isinstance(o.part, Made)]
    )
    first, *others = (part.body.solid().moved(frame.location()) for part, frame in pieces)
    shape = first.fuse(*others).clean() if others else first
    if len(shape.Solids()) != 1:
        raise ValueError(f"{study.target} is not one body: its pieces must touch face to face")
    reach = 2 * shape.BoundingBox().DiagonalLength
    probe = (study.deflection.of, study.deflection.direction) if study.deflection else None
    regions = dict.fromkeys(
        [*(s.on for s in study.supports), *(load.on for load in study.loads), *([probe[0]] if probe else [])]
    )
    features = {region: list(_named(region, pieces)) for region in regions}
    surfaces = {
        r: [s.moved(frame.location()) for f, frame in named for s in f.surfaces(reach)] for r, named in features.items()
    }
    for region, named in features.items():
        if any(isinstance(feature, Patch) for feature, _ in named):
            shape = cq.Compound.makeCompound(shape.split(*surfaces[region]).Solids())
    mesh, faces = tessellate(shape), shape.Faces()
    found = {region: list(_lying_on(mesh, surfaces[region])) for region in regions}
    if empty := [region.feature for region, numbers in found.items() if not numbers]:
        raise ValueError(f"{study.target} has no face of the feature {', '.join(empty)}")
    clamped = [number for support in study.supports if support.clamped for number in found[support.on]]
    shape.exportBrep(str(path))
    material = max((part for part, _ in pieces), key=lambda part: part.mass).material
    return LoadedSolid(
        path,
        material.E,
        material.nu,
        {
            r: np.array([(*faces[n].Center().toTuple(), faces[n].Area()) for n in numbers])
            for r, numbers in found.items()
        },
        study.supports,
        study.loads,
        _along(np.concatenate([_inside_corners(mesh), _rim(mesh, clamped)]), study.wall / 8),
        study.wall / 2,
        probe,
    )


def _named(region: Region, pieces: Sequence[tuple[Made, Frame]]) -> Iterator[tuple[Feature, Frame]]:
    for part, frame in pieces:
        if region.piece in ("", part.title):
            yield from ((feature, frame) for feature in part.body.features if feature.name == region.feature)


def _lying_on(mesh: Mesh, surfaces: Sequence[cq.Shape]) -> Iterator[int]:
    """The numbers of the faces that lie on the surfaces, as told from points spread over each."""
    if not surfaces:
        return
    target = cq.Compound.makeCompound(surfaces)
    box = target.BoundingBox()
    middles = mesh.vertices[mesh.triangles].mean(axis=1)
    within = np.all(
        (middles > np.array([box.xmin, box.ymin, box.zmin]) - 0.2)
        & (middles < np.array([box.xmax, box.ymax, box.zmax]) + 0.2),
        axis=1,
    )
    for number in np.unique(mesh.faces):
        own = np.flatnonzero(mesh.faces == number)
        tried = middles[own[:: max(len(own) // 4, 1)]]
        if within[own].all() and all(target.distance(cq.Vertex.makeVertex(*p)) < 1.1 * DEFLECTION for p in tried):
            yield int(number)


def _inside_corners(mesh: Mesh) -> Array:
    creases = creases_of(mesh)
    ends, normals = mesh.welded[0][creases.ends[: creases.sharp]], creases.normals[: creases.sharp]
    hollow = (np.cross(normals[:, 0], normals[:, 1]) * (ends[:, 1] - ends[:, 0])).sum(axis=1) < 0
    return ends[hollow & ((normals[:, 0] * normals[:, 1]).sum(axis=1) < np.cos(np.radians(SHARP)))]


def _rim(mesh: Mesh, faces: Sequence[int]) -> Array:
    """The edges between these faces and the rest."""
    vertices, triangles = mesh.welded
    own = triangles[np.isin(mesh.welded_faces, faces)]
    edges, counts = np.unique(
        np.sort(np.stack([own, np.roll(own, 1, axis=1)], 2).reshape(-1, 2)), axis=0, return_counts=True
    )
    return vertices[edges[counts == 1]]


def _along(segments: Array, spacing: float) -> Array:
    counts = (np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1) / spacing).astype(np.int64) + 2
    owner, number = runs(np.zeros_like(counts), counts)
    share = (number / (counts[owner] - 1))[:, None]
    return segments[owner, 0] * (1 - share) + segments[owner, 1] * share
