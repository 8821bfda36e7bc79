"""The flat blank of a cut part, as closed contours for a laser."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import cadquery as cq
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.TopAbs import TopAbs_REVERSED

from cad.drawing.curves import recognise
from cad.drawing.dxf import new_document, save
from cad.drawing.primitives import Arc, Box
from cad.drawing.projection import sample
from parts.blanks import Plate
from parts.body import Body, Feature
from parts.features import Bore, Holes, Pocket
from parts.part import Made

ALLOWANCE = 3  # mm left on the diameter of a hole that is bored afterwards
LEAST_HOLE = 0.7  # of the plate's thickness; a smaller hole cannot be cut cleanly, and is drilled


def _as_cut(feature: Feature, thickness: float) -> Iterator[Feature]:
    """What the laser makes of a feature: all of it, a smaller hole, or nothing."""
    if isinstance(feature, Pocket) and feature.into[1] == "z" and not feature.fit:
        if (feature.depth is None or feature.depth >= thickness) and not 1e-6 < feature.level < thickness - 1e-6:
            yield feature
    elif isinstance(feature, Holes) and feature.into[1] == "z" and not feature.thread:
        diameter = feature.diameter - ALLOWANCE * bool(feature.fit or feature.after_welding)
        if (feature.depth is None or feature.depth >= thickness) and diameter >= LEAST_HOLE * thickness:
            yield replace(feature, diameter=diameter, counterbore=None, countersink=None)
    elif isinstance(feature, Bore) and feature.into[1] == "z" and sum(s.length for s in feature.steps) >= thickness:
        diameter = 2 * min(radius for s in feature.steps for radius in s.ends) - ALLOWANCE
        if diameter >= LEAST_HOLE * thickness:
            yield Holes((feature.at,), feature.into, diameter)


def blank(part: Made) -> cq.Face:
    plate = part.body.blank
    if not isinstance(plate, Plate):
        raise TypeError(f"{part.title} is cut, so its blank must be a Plate")
    features = tuple(cut for feature in part.body.features for cut in _as_cut(feature, plate.thickness))
    return cq.Workplane(obj=Body(plate, features).solid()).faces("<Z").vals()[0].Faces()[0]  # type: ignore[union-attr]


def write_cut_file(part: Made, path: Path) -> None:
    document = new_document()
    document.layers.add("CUT")
    face = blank(part)
    for wire in face.Wires():
        explorer, vertices = BRepTools_WireExplorer(wire.wrapped), []
        while explorer.More():
            points = [complex(x, y) for x, y, _ in sample(explorer.Current())]
            points = points[::-1] if explorer.Orientation() == TopAbs_REVERSED else points
            curve = recognise(points, "CUT")
            if isinstance(curve, Arc):
                sense = math.copysign(1, ((points[1] - curve.centre) / (points[0] - curve.centre)).imag)
                vertices.append((points[0], math.tan(sense * min(curve.sweep, 6.28) / 4)))
            else:
                vertices += [(p, 0.0) for p in (points[:-1] if len(curve.points) > 2 else points[:1])]
            explorer.Next()
        if isinstance(curve, Arc) and curve.whole:
            centre = round(curve.centre.real, 6), round(curve.centre.imag, 6)
            document.modelspace().add_circle(centre, round(curve.radius, 6), {"layer": "CUT"})
        else:
            corners = [(round(p.real, 6), round(p.imag, 6), round(bulge, 9)) for p, bulge in vertices]
            document.modelspace().add_lwpolyline(corners, "xyb", close=True, dxfattribs={"layer": "CUT"})
    box = face.BoundingBox()
    save(document, path, Box(box.xmin, box.ymin, box.xmax, box.ymax))
