"""Balloons on a ring round a view."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import ConvexHull

from cad.drawing.primitives import Arc, centred, dot, line
from cad.drawing.view import View

RADIUS, PITCH, STAND_OFF = 4.0, 9.6, 10.0  # mm
LAYER = "BALLOONS"


def _ring(view: View, count: int) -> list[complex]:
    """Evenly spaced places round the view's convex hull, further out if there are many to hold."""
    points = view.projection.segments.ravel() * view.scale
    outermost = {points[(points * cmath.rect(1, i * math.tau / 48)).real.argmax()] for i in range(48)}
    stand_off = STAND_OFF
    while True:
        cloud = np.array(
            [
                p + cmath.rect(stand_off, i * math.tau / 24)
                for p in sorted(outermost, key=cmath.phase)
                for i in range(24)
            ]
        )
        hull = cloud[ConvexHull(np.column_stack([cloud.real, cloud.imag])).vertices]
        hull = np.append(hull, hull[0])
        along = np.append(0, np.cumsum(abs(np.diff(hull))))
        if (places := int(along[-1] / PITCH)) >= 1.3 * count:
            return list(np.interp(np.arange(places) * along[-1] / places, along, hull))
        stand_off += 3


def add_balloons(view: View, spots: Mapping[int, complex]) -> None:
    """`spots` are points of the projection, by item. The leaders are of the minimum total length, so no two cross."""
    if not spots:
        return
    anchors, places = np.array(list(spots.values())) * view.scale, np.array(_ring(view, len(spots)))
    _, chosen = linear_sum_assignment(abs(anchors[:, None] - places))
    for item, anchor, place in zip(spots, anchors.tolist(), places[chosen].tolist(), strict=True):
        rim = place + RADIUS * (anchor - place) / abs(anchor - place)
        view.add(
            Arc(place, RADIUS, LAYER),
            centred(place, str(item), layer=LAYER),
            line(rim, anchor, LAYER),
            dot(anchor, LAYER, 0.45),
        )
