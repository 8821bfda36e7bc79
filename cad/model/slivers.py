"""The slivers that a mesh adds to its solid: each facet of a bore is a chord, and so stands inside the true bore.

A shaft of the same size cuts into them, though it overlaps nothing. One that is larger reaches beyond them.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Cylinder
from OCP.TopAbs import TopAbs_REVERSED

from cad.model.mesh import DEFLECTION
from calc.formula import Array
from parts.cache import Cache
from parts.space import Frame

SLACK = 1e-5  # mm of rounding


class BoreFace(NamedTuple):
    """A hollow cylindrical face. `axes` are its own x, y and z as rows; it spans `angles` from x and `levels` on z."""

    origin: Array
    axes: Array
    radius: float
    angles: tuple[float, float]
    levels: tuple[float, float]

    def lines(self, points: Array) -> NDArray[np.bool_]:
        """Which points lie in the open bore, no further from this face than a facet may."""
        x, y, z = self.axes @ (points - self.origin).T
        depth, slack = self.radius - np.hypot(x, y), SLACK / self.radius
        return (
            (depth >= -SLACK)
            & (depth <= DEFLECTION + SLACK)
            & (z >= self.levels[0] - SLACK)
            & (z <= self.levels[1] + SLACK)
            & ((np.arctan2(y, x) - self.angles[0] + slack) % math.tau <= self.angles[1] - self.angles[0] + 2 * slack)
        )


@Cache
def bores(shape: cq.Shape) -> list[BoreFace]:
    found = []
    for face in shape.Faces():
        surface = BRepAdaptor_Surface(face.wrapped)
        if surface.GetType() != GeomAbs_Cylinder:
            continue
        cylinder = surface.Cylinder()
        if cylinder.Direct() == (face.wrapped.Orientation() == TopAbs_REVERSED):
            place = cylinder.Position()
            found.append(
                BoreFace(
                    np.array(place.Location().Coord()),
                    np.array([axis.Coord() for axis in (place.XDirection(), place.YDirection(), place.Direction())]),
                    cylinder.Radius(),
                    (surface.FirstUParameter(), surface.LastUParameter()),
                    (surface.FirstVParameter(), surface.LastVParameter()),
                )
            )
    return found


def only_slivers(vertices: Array, triangles: NDArray[np.int64], shapes: Iterable[tuple[cq.Shape, Frame]]) -> bool:
    """Whether each triangle lines a bore of one of the placed shapes."""
    for shape, frame in shapes:
        points = frame.inverse().points(vertices)
        for bore in bores(shape):
            triangles = triangles[~bore.lines(points)[triangles].all(axis=1)]
            if not len(triangles):
                return True
    return False
