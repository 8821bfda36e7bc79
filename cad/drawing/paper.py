"""Sheets at their true paper size: all in one PDF, or one as SVG."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pdfgeom import bezierArc

from cad.drawing import lettering
from cad.drawing.primitives import LAYERS, LINETYPES, Arc, Box, Primitive, Sheet, Stroke, Text, plain


def _sorted(primitives: Iterable[Primitive]) -> tuple[dict[str, list[Stroke | Arc]], list[Stroke], list[Text]]:
    """Curves by layer, filled shapes, and texts."""
    curves: dict[str, list[Stroke | Arc]] = defaultdict(list)
    fills, texts = [], []
    for piece in plain(primitives):
        if isinstance(piece, Text):
            texts.append(piece)
        elif isinstance(piece, Stroke) and piece.filled:
            fills.append(piece)
        else:
            curves[piece.layer].append(piece)
    return curves, fills, texts


def _path(points: Sequence[complex], move: str, draw: str) -> str:
    return " ".join((draw if i else move).format(f"{p.real:.2f} {p.imag:.2f}") for i, p in enumerate(points))


@dataclass(frozen=True)
class PdfPage:
    """A sheet made ready for the PDF: its lines as drawing operators, and its texts."""

    name: str
    title: str
    size: tuple[float, float]
    ink: str
    texts: Sequence[Text]


def page(sheet: Sheet) -> PdfPage:
    curves, fills, texts = _sorted(sheet.primitives)
    ink = ["1 J 1 j"]
    for layer, group in curves.items():
        dashes = " ".join(map(str, LINETYPES.get(LAYERS[layer].linetype, ())))
        ink.append(f"{LAYERS[layer].weight} w [{dashes}] 0 d")
        for curve in group:
            if isinstance(curve, Arc) and curve.sweep > 1e-3:
                square = Box.around([curve.centre]).grown(curve.radius)
                pieces = bezierArc(*square, math.degrees(curve.start), math.degrees(curve.sweep))
                bends = (" ".join(f"{number:.2f}" for number in piece[2:]) + " c" for piece in pieces)
                ink.append(f"{pieces[0][0]:.2f} {pieces[0][1]:.2f} m {' '.join(bends)} S")
            else:
                ink.append(_path(curve.points, "{} m", "{} l") + " S")
    ink += [_path(fill.points, "{} m", "{} l") + " f" for fill in fills]
    return PdfPage(sheet.name, sheet.title, sheet.size, "\n".join(ink), texts)


def write_pdf(pages: Sequence[PdfPage], title: str, author: str, path: Path) -> None:
    """With the font embedded, and a bookmark for each sheet."""
    font = lettering.font().fontName
    rl_config.useA85 = 0  # it would only make the file larger, slowly
    canvas = Canvas(str(path), invariant=True, initialFontName=font)
    canvas.setTitle(title)
    canvas.setAuthor(author)
    canvas.setCreator("Mechwright")
    for sheet in pages:
        canvas.setPageSize((sheet.size[0] * mm, sheet.size[1] * mm))
        canvas.bookmarkPage(sheet.name)
        canvas.addOutlineEntry(sheet.title, sheet.name)
        canvas.scale(mm, mm)
        canvas.addLiteral(sheet.ink)
        writing = canvas.beginText()
        for text in sheet.texts:
            axes = (0, lettering.NARROWING, -1, 0) if text.upright else (lettering.NARROWING, 0, 0, 1)
            writing.setFont(font, text.height / lettering.CAP_HEIGHT)
            writing.setTextTransform(*axes, text.at.real, text.at.imag)
            writing.textOut(text.text)
        canvas.drawText(writing)
        canvas.showPage()
    canvas.showOutline()
    canvas.save()


def svg(primitives: Iterable[Primitive], box: Box) -> str:
    """Each text is given its length, so that it keeps its place in whatever font the viewer has."""
    curves, fills, texts = _sorted(primitives)
    view = f"{box.x0:.1f} {-box.y1:.1f} {box.width:.1f} {box.height:.1f}"
    size = f'width="{box.width:.0f}mm" height="{box.height:.0f}mm"'
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}" {size}>']
    parts.append('<g transform="scale(1 -1)" stroke-linecap="round" stroke-linejoin="round">')
    for layer, group in curves.items():
        dashes = " ".join(map(str, LINETYPES.get(LAYERS[layer].linetype, ()))) or "none"
        data = " ".join(_path(curve.points, "M{}", "L{}") for curve in group)
        pen = f'stroke="#000" stroke-width="{LAYERS[layer].weight}" stroke-dasharray="{dashes}"'
        parts.append(f'<path d="{data}" fill="none" {pen}/>')
    parts += [f'<path d="{_path(fill.points, "M{}", "L{}")}Z"/>' for fill in fills]
    parts.append('</g><g font-family="DejaVu Sans, Verdana, sans-serif">')
    for text in texts:
        place = f"translate({text.at.real:.2f} {-text.at.imag:.2f}) rotate({-90 * text.upright})"
        em, length = text.height / lettering.CAP_HEIGHT, lettering.width(text.text, text.height)
        parts.append(
            f'<text transform="{place}" font-size="{em:.2f}" textLength="{length:.2f}" '
            f'lengthAdjust="spacingAndGlyphs">{escape(text.text)}</text>'
        )
    return "".join([*parts, "</g></svg>"])
