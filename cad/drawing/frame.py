"""The sheet's frame with its zones (ISO 5457), and the title block (ISO 7200)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from cad.drawing import lettering
from cad.drawing.primitives import Arc, Box, Primitive, Stroke, Text, centred, line, rectangle

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
SCALES = (10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100)  # ISO 5455
FILING, BORDER, ZONE = 20, 10, 50
TITLE_WIDTH, TITLE_HEIGHT = 180, 36
ZONE_LETTERS = "ABCDEFGHJKLMNPQRS"


@dataclass(frozen=True)
class Title:
    """What the title block says of the thing drawn. The project gives the rest."""

    number: str
    title: str
    document: str
    project: Mapping[str, str]
    material: str = ""
    stock: str = ""
    mass: str = ""
    tolerance: str = "ISO 2768-mK"


def ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def at_least(scale: float) -> float:
    """The minimum standard scale that is no less."""
    return min((standard for standard in SCALES if standard >= scale * (1 - 1e-9)), default=SCALES[0])


def drawing_space(paper: str) -> Box:
    return Box(FILING, BORDER, PAPERS[paper][0] - BORDER, PAPERS[paper][1] - BORDER)


def title_box(paper: str) -> Box:
    space = drawing_space(paper)
    return Box(space.x1 - TITLE_WIDTH, space.y0, space.x1, space.y0 + TITLE_HEIGHT)


def frame(paper: str) -> Iterator[Primitive]:
    (width, height), space = PAPERS[paper], drawing_space(paper)
    yield from (
        rectangle(Box(0, 0, width, height), "FRAME"),
        rectangle(space, "FRAME"),
        rectangle(space.grown(5), "TITLE"),
    )

    def divisions(size: float, low: float, high: float) -> list[float]:
        """Zones are counted off from the middle of the sheet; the corner ones take what is left."""
        count = math.ceil(size / ZONE)
        inner = (size / 2 + i * ZONE for i in range(-count, count))
        return [low, *(edge for edge in inner if low + 15 < edge < high - 15), high]

    columns, rows = divisions(width, space.x0, space.x1), divisions(height, space.y0, space.y1)[::-1]
    for y, sense in ((space.y0, -1), (space.y1, 1)):
        yield from (line(complex(x, y), complex(x, y + 5 * sense), "TITLE") for x in columns[1:-1])
        yield line(complex(width / 2, y), complex(width / 2, y + BORDER * sense), "FRAME")
        for number, pair in enumerate(pairwise(columns), 1):
            yield centred(complex(sum(pair) / 2, y + 2.5 * sense), str(number), layer="TITLE")
    for x, sense in ((space.x0, -1), (space.x1, 1)):
        yield from (line(complex(x, y), complex(x + 5 * sense, y), "TITLE") for y in rows[1:-1])
        yield line(complex(x, height / 2), complex(x + BORDER * sense, height / 2), "FRAME")
        for letter, pair in zip(ZONE_LETTERS, pairwise(rows), strict=False):
            yield centred(complex(x + 2.5 * sense, sum(pair) / 2), letter, layer="TITLE")


def _field(box: Box, label: str, value: str, height: float = lettering.NORMAL) -> Iterator[Primitive]:
    """A long text is set smaller and in more lines, never cut."""
    yield rectangle(box, "TITLE")
    yield Text(complex(box.x0 + 1, box.y1 - 2.4), label, 1.6, "TITLE")
    while len(lines := lettering.wrap(value, height, box.width - 2.4)) * height * 1.45 > box.height - 3.9:
        height *= 0.92
    for i, text in zip(reversed(range(len(lines))), lines, strict=True):
        if text:
            yield Text(complex(box.x0 + 1.2, box.y0 + 0.6 + height * (0.35 + 1.45 * i)), text, height, "TITLE")


def _first_angle(at: complex) -> Iterator[Primitive]:
    yield Stroke(tuple(at + p for p in (-8 + 1.2j, -2 + 2.4j, -2 - 2.4j, -8 - 1.2j, -8 + 1.2j)), "TITLE")
    yield from (Arc(at + 4, 2.4, "TITLE"), Arc(at + 4, 1.2, "TITLE"))
    yield from (line(at - 9, at + 7.6, "THIN"), line(at + 4 - 3.2j, at + 4 + 3.2j, "THIN"))


def title_block(paper: str, title: Title, scale: float | None, sheet: int, sheets: int) -> Iterator[Primitive]:
    project, outer = title.project, title_box(paper)
    fields = (
        ((0, 27, 45, 36), "Material", title.material),
        ((45, 27, 95, 36), "Stock", title.stock),
        ((95, 27, 115, 36), "Mass", title.mass),
        ((115, 27, 145, 36), "General tolerance", title.tolerance),
        ((145, 27, 160, 36), "Scale", ratio(scale) if scale else "none"),
        ((0, 18, 45, 27), "Created by", project["author"]),
        ((45, 18, 95, 27), "Approved by", project["approver"]),
        ((95, 18, 145, 27), "Document type", title.document),
        ((145, 18, 180, 27), "Units, paper", f"mm, {paper}"),
        ((0, 9, 45, 18), "Owner", project["owner"]),
        ((0, 0, 45, 9), "Project", project["name"]),
        ((125, 9, 161, 18), "Drawing number", title.number),
        ((161, 9, 180, 18), "Design code", project["code"]),
        ((125, 0, 138, 9), "Revision", project["revision"]),
        ((138, 0, 165, 9), "Date of issue", project["date"]),
        ((165, 0, 180, 9), "Sheet", f"{sheet}/{sheets}"),
    )
    origin = outer.corners[0]
    for box, label, value in fields:
        yield from _field(
            Box(*box).placed(origin), label, value, 3.5 if label == "Drawing number" else lettering.NORMAL
        )
    yield from _field(Box(45, 0, 125, 18).placed(origin), "Title", title.title, lettering.LARGE)
    yield from _first_angle(origin + 170.7 + 31.5j)
    yield rectangle(outer, "FRAME")
