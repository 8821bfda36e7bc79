"""Holding a structure against the solid model, which must be in the same coordinates and pose."""

import cadquery as cq
import numpy as np

from calc.structure.model import axes
from parts.body import distribution_of

SLICE = 0.2  # mm


def _slice(solid, middle, turned, size):
    """Area, offset of the centroid and the two second moments of what the solid has across the member there."""
    plane = cq.Plane(tuple(middle), tuple(turned[1]), tuple(turned[0]))
    piece = solid.intersect(cq.Workplane(plane).box(size, size, SLICE).val())
    if not piece.Solids():
        return None
    volume, centroid, inertia = distribution_of(piece)
    offset = np.linalg.norm(centroid - middle)
    return volume / SLICE, offset, *(axis @ inertia @ axis / SLICE for axis in turned[1:])


def mismatches(structure, machine, pose=0, *, within=0.05, off=2):
    """Members whose section is not that of a part with their title, or lies `off` their axis, in their longest element.

    The model may be stiffer than the structure, but not weaker by more than the share `within`, nor twice as heavy.
    """
    found = []
    for span in structure.spans:
        i = int(np.diff(span.stations).argmax())
        a, b = span.nodes[i].at[pose], span.nodes[i + 1].at[pose]
        turned, share = axes(b - a, span.up[pose]), 0.43  # off the middle, where holes like to be
        middle = a + share * (b - a)
        section = span.member.at(span.stations[i] + share * (span.stations[i + 1] - span.stations[i]))
        size = 2.4 * max(section.I_y / section.W_y, section.I_z / section.W_z) * 1.25
        solids = (
            p.body.solid().moved((o.frame @ p.frame).location())
            for o in machine.find(span.member.part)
            for p in o.part.pieces
        )
        cuts = [cut for solid in solids if (cut := _slice(solid, middle, turned, size))]
        A, offset, I_y, I_z = min(cuts, key=lambda cut: cut[1], default=(0, np.inf, 0, 0))
        ratios = np.array([A / section.A, I_y / section.I_y, I_z / section.I_z])
        if offset > off or ratios.min() < 1 - within or ratios[0] > 2:
            found.append(f"{span.member.id} from {span.nodes[i].name}: {offset:.1f} off, ratios {ratios.round(3)}")
    return found
