"""Welds as lines in the plane of the joint, with their throats folded into it (Shigley, chapter 9). N, mm, MPa."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, replace
from typing import ClassVar, Literal, TypeAlias

from calc.cases import Limit, LoadCase
from calc.checks import Check
from calc.formula import Term, Value, sqrt, sym
from calc.joints.joint import Joint, Load, acts, total

Form: TypeAlias = Literal["fillet", "square", "v", "bevel", "flare"]
Segment: TypeAlias = tuple[tuple[float, float], tuple[float, float]]


@dataclass(frozen=True)
class Seam:
    """A group of welds with a throat of 1: its `length`, the lengths that carry shear along x and along y, and its
    moduli about x, about y and in twist. `W_any` is that about the worst axis. The rest is for the symbol.
    """

    length: float
    along_x: float
    along_y: float
    W_x: float
    W_y: float
    W_t: float
    W_any: float
    both_sides: bool = False
    all_round: bool = False
    pattern: str = ""

    @classmethod
    def lines(cls, *segments: Segment, both_sides: bool = False) -> Seam:
        """Straight welds that are symmetric about x or y. The load acts at their centroid."""
        lengths = [math.dist(*segment) for segment in segments]
        L = sum(lengths)
        middle = [
            sum(l * (a[k] + b[k]) / 2 for l, (a, b) in zip(lengths, segments, strict=True)) / (L or 1) for k in (0, 1)
        ]
        ends = [[[end[k] - middle[k] for end in segment] for segment in segments] for k in (0, 1)]
        I_y, I_x = (
            sum(l * (a * a + a * b + b * b) / 3 for l, (a, b) in zip(lengths, axis, strict=True)) for axis in ends
        )
        x, y = ([abs(end) for segment in axis for end in segment] for axis in ends)
        W_x, W_y = I_x / (max(y) or 1), I_y / (max(x) or 1)
        W_t = (I_x + I_y) / (max(map(math.hypot, x, y)) or 1)
        return cls(L, L, L, W_x, W_y, W_t, W_x * W_y / (math.hypot(W_x, W_y) or 1), both_sides)

    @classmethod
    def single(cls, length: float) -> Seam:
        """One weld along x. It takes no moment about its own line."""
        return cls.lines(((0, 0), (length, 0)))

    @classmethod
    def pair(cls, length: float, apart: float, both_sides: bool = True) -> Seam:
        """Two welds along x, as on the two sides of a lug."""
        return cls.lines(((0, 0), (length, 0)), ((0, apart), (length, apart)), both_sides=both_sides)

    @classmethod
    def stitches(cls, length: float, apart: float, each: float = 40, pitch: float = 160, rows: int = 2) -> Seam:
        """Intermittent welds along x, in one row or two."""
        count, each = max(int((length - each) // pitch) + 1, 2), min(each, length // 3)
        gap = (length - count * each) // (count - 1)
        starts = [(i * (each + gap), j * apart) for i in range(count) for j in range(rows)]
        seam = cls.lines(*(((x, y), (x + each, y)) for x, y in starts), both_sides=rows == 2)
        return replace(seam, pattern=f"{count}×{each:g} ({gap:g})")

    @classmethod
    def box(cls, x: float, y: float) -> Seam:
        """All round a rectangle of these sides. Only the welds along a shear force carry it; twist is Bredt's."""
        W_x, W_y = y * (x + y / 3), x * (y + x / 3)
        return cls(2 * (x + y), 2 * x, 2 * y, W_x, W_y, 2 * x * y, W_x * W_y / math.hypot(W_x, W_y), all_round=True)

    @classmethod
    def ring(cls, d: float, apart: float | None = None) -> Seam:
        """All round a boss or tube. With `apart`, one ring on each face of a plate so thick."""
        L, W = math.pi * d, math.pi * d**2 / 4
        if apart is None:
            return cls(L, L / 2, L / 2, W, W, 2 * W, W, all_round=True)
        both = L * (d**2 + 2 * apart**2) / (2 * math.hypot(d, apart))
        return cls(2 * L, L, L, both, both, 4 * W, both, both_sides=True, all_round=True)


@dataclass(frozen=True)
class Welded(Joint):
    """The first of the `parts` is welded to the others. `size` is a fillet's throat or a butt weld's depth.

    `wall` is the thickness of that part behind each line of weld: a tube's wall, or half a plate that is welded on both
    sides. `throat` and `toe` are the limits of the weld, and of that wall beside it. `factors` are the shares of its
    limit that the weld has across its seam and along it. `effective` is a throat that counts, if less than the size.
    """

    kind: ClassVar[str] = "welded"

    size: float
    seam: Seam
    wall: float
    throat: Limit
    toe: Limit
    _: KW_ONLY
    form: Form = "fillet"
    effective: float | None = None
    factors: tuple[float, float] = (1, 1)

    def line_forces(self, load: Load) -> tuple[Term, Term]:
        """Across the face and along it, in N a mm of weld. The peaks of all loads are taken to coincide."""
        s = self.seam

        def share(name: str, value: Value, unit: str, symbol: str, section: float) -> Term | None:
            force = sym(name, value, unit)
            return abs(force) / sym(symbol, section, "mm" if unit == "N" else "mm²") if acts(force) else None

        across = total(
            share("N", load.N, "N", "l", s.length),
            share("M_x", load.M_x, "N·mm", "W_x", s.W_x),
            share("M_y", load.M_y, "N·mm", "W_y", s.W_y),
            share("M", load.M, "N·mm", "W", s.W_any),
        )
        x, y = share("V_x", load.V_x, "N", "l_x", s.along_x), share("V_y", load.V_y, "N", "l_y", s.along_y)
        along = total(
            sqrt(x**2 + y**2) if x and y else x or y,
            share("V", load.V, "N", "l_v", min(s.along_x, s.along_y)),
            share("T", load.T, "N·mm", "W_t", s.W_t),
        )
        return sym("n", across, "N/mm"), sym("q", along, "N/mm")

    def checks(self, case: LoadCase, load: Load) -> Iterator[Check]:
        n, q = self.line_forces(load)
        a, t = sym("a", min(self.size, self.effective or self.size), "mm"), sym("t", max(self.wall, 0), "mm")
        weighed = (
            (n, q) if self.factors == (1, 1) else (n / sym("k_σ", self.factors[0]), q / sym("k_τ", self.factors[1]))
        )
        throat = sym("σ_r", sqrt(weighed[0] ** 2 + weighed[1] ** 2) / a, "MPa")
        method = "Shigley, chapter 9: the resultant in the throat, with the welds as lines."
        yield from self.subject(case).stress(self.id, self.title, throat, self.throat, method)
        wall, method = (
            sym("σ_v", sqrt(n**2 + 3 * q**2) / t, "MPa"),
            "Shigley, chapter 9: von Mises in the parent metal.",
        )
        attached = self.subject(case, self.parts[0], local=False)
        yield from attached.stress(f"{self.id}_toe", f"{self.title}: beside the weld", wall, self.toe, method)
