"""The sheet of a made part."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from cad.drawing import lettering, tables
from cad.drawing.frame import Title, at_least
from cad.drawing.layout import Content, compose
from cad.drawing.panel import Panel
from cad.drawing.part_views import PartViews
from cad.drawing.primitives import Box, Sheet, Text
from cad.drawing.stations import locate
from cad.drawing.symbols import roughness
from cad.drawing.view import View
from cad.drawing.welding import in_words
from cad.model.bom import BomLine
from calc.formula import format_number
from parts.blanks import Bar
from parts.marks import Circles, Data, Leader, Mark, Radius, Remark, Size
from parts.part import Made
from parts.space import index

GENERAL_ROUGHNESS = {"cut": 25, "sawn": 25, "turned": 3.2, "milled": 3.2}  # Ra of the surfaces that state none
LEAST_LENGTH, ROOMY_LENGTH = 40, 130  # mm on the paper for the main view of a simple part; more for more dimensions
TOO_SMALL = 1.6  # mm on the paper; a smaller feature gets an enlarged detail
DETAIL_FEATURE, DETAIL_WINDOW = 5, 20  # mm on the paper: the feature in its detail, and half of the detail's width
CROWDED = 30  # dimensions, from which a part may take A1
SMALL_END_VIEW = 16  # mm on the paper, below which a bar's end view is enlarged


def part_sheets(line: BomLine, part: Made, project: Mapping[str, str], welded_into: str = "") -> list[Sheet]:
    """`welded_into` is the number of the weldment that it is a piece of, and is finished with."""
    views = PartViews(part.body)
    locate(views)
    views.finish()
    writing = [tables.notes(list(_remarks(line, part, views, welded_into)))]
    writing += [tables.table(mark.title, mark.rows) for mark in views.marks if isinstance(mark, Data)]
    if part.process in GENERAL_ROUGHNESS:
        writing.append(_general_roughness(GENERAL_ROUGHNESS[part.process]))

    def content(scale: float, _: bool) -> Content:
        aligned: dict[complex, View] = {}
        free: list[View] = []
        letters = iter("XYZ")
        for place, panel in [*views.aligned.items(), *((None, panel) for panel in views.free)]:
            breadth = max(panel.projection.box.width, panel.projection.box.height)
            if isinstance(part.body.blank, Bar) and not panel.camera.along("x") and breadth * scale < SMALL_END_VIEW:
                end = "left" if panel.camera.sees("-x") else "right"
                enlarged = replace(panel, heading=panel.heading or f"From the {end}")
                free.append(enlarged.draw(at_least(SMALL_END_VIEW / breadth), scale))
                continue
            if (
                place == 2 and panel.projection.box.width > 1.5 * panel.projection.box.height
            ):  # the row would be too long
                place, panel = None, replace(panel, heading=panel.heading or "From behind")
            whole, details = _details(panel, scale, letters)
            free += details
            if place is None:
                free.append(whole.draw(scale, scale))
            else:
                aligned[place] = whole.draw(scale, scale)
        return Content(aligned, free, writing)

    main = views.aligned[0].projection.box
    stock = ", ".join(filter(None, (part.stock, part.standard)))
    title = Title(
        line.number,
        part.title,
        f"Part drawing, {part.process}",
        project,
        line.material,
        stock,
        f"{format_number(line.mass, 3)} kg",
    )
    crowded = sum(len(panel.stations) for panel in views.panels) > CROWDED
    return compose(title, content, (main.width, main.height), _legible(views), "A1" if crowded else "A2")


def _legible(views: PartViews) -> float:
    """The minimum scale at which features, and the gaps between extension lines, can be told apart."""
    main = views.aligned[0].projection.box
    sizes = [size for mark in views.marks if (size := _size(mark))]
    stations = [station for panel in views.panels for station in panel.stations]
    for k in range(3):
        levels = {round(end[k], 2) for s in stations if index(s.axis) == k for end in (s.datum, s.ends[0])}
        sizes += [2 * gap for gap in np.diff(sorted(levels))] if len(levels) > 3 else []
    length = max(main.width, main.height)
    wanted = max((LEAST_LENGTH + 5 * len(stations)) / length, TOO_SMALL / min(sizes, default=math.inf))
    wanted = min(wanted, max(1, 2 * LEAST_LENGTH / length))  # enlarge small parts only
    return min(wanted, (ROOMY_LENGTH + 6 * max(len(stations) - 8, 0)) / length)


def _size(mark: Mark) -> float | None:
    if isinstance(mark, Size):
        return math.dist(mark.a, mark.b)
    return mark.diameter if isinstance(mark, Circles) else None


def _points(mark: Mark) -> list[tuple[float, float, float]]:
    """What a detail must hold to carry the mark."""
    if isinstance(mark, Size):
        return [mark.a, mark.b]
    return (
        [mark.centres[0]]
        if isinstance(mark, Circles)
        else [mark.on]
        if isinstance(mark, Radius)
        else [mark.at]
        if isinstance(mark, Leader)
        else []
    )


def _details(panel: Panel, scale: float, letters: Iterator[str]) -> tuple[Panel, list[View]]:
    """The panel without the marks that are too small for it, and the enlarged details that carry them."""
    whole, details = replace(panel, marks=list(panel.marks), windows=[]), []
    for mark in sorted(panel.marks, key=lambda m: _size(m) or math.inf):
        size = _size(mark)
        if size is None or size * scale >= TOO_SMALL or not any(mark is m for m in whole.marks):
            continue
        if (letter := next(letters, None)) is None:
            break
        enlarged = at_least(DETAIL_FEATURE / size)
        window = Box.around([complex(np.mean([panel.camera(p) for p in _points(mark)]))]).grown(
            DETAIL_WINDOW / enlarged
        )
        moved = [m for m in whole.marks if _points(m) and all(window.holds(panel.camera(p)) for p in _points(m))]
        whole.marks = [
            replace(m, text="") if m in moved and isinstance(m, Circles) else m
            for m in whole.marks
            if m not in moved or isinstance(m, Circles)
        ]
        moved = [
            replace(m, centres=tuple(c for c in m.centres if window.holds(panel.camera(c))))
            if isinstance(m, Circles)
            else m
            for m in moved
        ]
        whole.windows.append((letter, window))
        details.append(
            Panel(panel.projection.cropped(window), panel.through, letter, marks=moved).draw(enlarged, scale)
        )
    return whole, details


def _general_roughness(Ra: float) -> tables.Block:
    sign = roughness(0, Ra)
    return tables.Block([*sign, Text(15 + 0.9j, "where machined or cut, unless stated", lettering.SMALL)])


def _remarks(line: BomLine, part: Made, views: PartViews, welded_into: str) -> Iterator[str]:
    yield f"Quantity: {line.quantity:g} for each machine." + (f" Welded into {welded_into}." if welded_into else "")
    if part.process == "cut":
        yield f"The blank is in cut/{line.number}.dxf" + ". Machine what it leaves out" * bool(part.body.features)
    if later := list(dict.fromkeys(in_words(feature) for feature in part.body.features if feature.after_welding)):
        yield f"Finish after welding: {'; '.join(later)}. Until then leave 2 mm or more to machine off."
    notes = [part.material.condition, *part.notes, *(m.text for m in views.marks if isinstance(m, Remark))]
    notes += ["" if welded_into else part.finish.note, "Break sharp edges 0.2 to 0.5"]
    yield from filter(None, dict.fromkeys(notes))
