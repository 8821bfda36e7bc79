"""Each distinct solid is built, meshed and tested once, by one process, which hands it to the others."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np

from cad.job_queue import JobQueue
from cad.model.mesh import Mesh, Solid, body_mesh, mesh_of
from parts.body import Body, Distribution, brep_of, distribution_of, volume_of
from parts.cache import Cache
from parts.part import Made

MESH_VOLUME = 0.024  # the share by which a mesh's volume may differ from its solid's


@Cache
def fingerprint(body: Body) -> str:
    """Names a body to another process."""
    return hashlib.sha256(repr(body).encode()).hexdigest()


def watertight(mesh: Mesh) -> bool:
    """Each edge has two triangles, which run along it in opposite directions."""
    vertices, triangles = mesh.welded
    following = np.roll(triangles, -1, axis=1)
    there, back = (
        np.sort((a * len(vertices) + b).ravel()) for a, b in ((triangles, following), (following, triangles))
    )
    return len(there) > 0 and bool((there == back).all() and np.diff(there).all())


def solid_faults(solid: Solid) -> Iterator[str]:
    shape, count = solid.shape, len(solid.shape.Solids())
    if not count or not shape.isValid() or volume_of(shape) <= 0:
        yield f"{solid.label} is not a valid solid"
        return
    if isinstance(solid.occurrence.part, Made) and count > 1:
        yield f"{solid.label} falls into {count} pieces"
    if not watertight(solid.mesh):
        yield f"the mesh of {solid.label} is not watertight"
    elif not math.isclose(solid.mesh.volume, volume_of(shape), rel_tol=MESH_VOLUME):
        yield f"the mesh of {solid.label} holds {solid.mesh.volume:.0f} mm³, its solid {volume_of(shape):.0f}"


def _examined(solid: Solid) -> list[str] | tuple[bytes, Distribution, Mesh]:
    return list(solid_faults(solid)) or (brep_of(solid.piece.body), distribution_of(solid.shape), solid.mesh)


def examine(solids: Iterable[Solid], queue: JobQueue) -> tuple[int, list[str]]:
    """The number of distinct solids, and their faults."""
    distinct: dict[Body, Solid] = {}
    for solid in solids:
        if distinct.setdefault(solid.piece.body, solid) is not solid and isinstance(solid.occurrence.part, Made):
            distinct[solid.piece.body] = solid  # more is asked of a made part

    def effort(body: Body) -> tuple[bool, int]:
        return body.conventional, len(body.features)

    bodies, faults = sorted(distinct, key=effort, reverse=True), []
    jobs = {f"solid {i} {fingerprint(body)}": partial(_examined, distinct[body]) for i, body in enumerate(bodies)}
    for body, outcome in zip(bodies, queue.gather(jobs), strict=True):
        if isinstance(outcome, list):
            faults += outcome
            continue
        brep, distribution, mesh = outcome
        brep_of.learn(body, brep)
        distribution_of.learn(body.solid(), distribution)
        mesh_of.learn(body.solid(), mesh)
        body_mesh.learn(body, mesh)
    return len(bodies), faults
