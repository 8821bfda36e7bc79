"""The sheets' one font, and how wide a text is in it. It comes with matplotlib, so no system font is needed."""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

FONT_FILE = "DejaVuSans.ttf"
CAP_HEIGHT = 0.729  # of the em. A text's height is that of its capitals, as in ISO 3098 and in DXF.
NARROWING = 0.85  # brings DejaVu's wide letters near those of ISO 3098
SMALL, NORMAL, LARGE = 2.2, 2.8, 4.2  # mm
LINE_PITCH = 1.65  # of the height


def font_folder() -> Path:
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def font() -> TTFont:
    loaded = TTFont("Sheet", str(font_folder() / FONT_FILE))
    pdfmetrics.registerFont(loaded)
    return loaded


def missing(text: str) -> str:
    """The letters that the font lacks."""
    return "".join(dict.fromkeys(letter for letter in text if ord(letter) not in font().face.charToGlyph))


@cache
def _unit_width(text: str) -> float:
    return float(font().stringWidth(text, NARROWING / CAP_HEIGHT))


def width(text: str, height: float) -> float:
    return _unit_width(text) * height


def wrap(text: str, height: float, room: float) -> list[str]:
    """Lines no wider than the room. A word that is wider on its own is broken."""
    lines = [""]
    for word in text.split(" "):
        if width(joined := f"{lines[-1]} {word}".lstrip(" "), height) <= room:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for letter in word:
            lines += [""] if lines[-1] and width(lines[-1] + letter, height) > room else []
            lines[-1] += letter
    return lines
