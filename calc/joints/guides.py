"""Straight guides, rolling and sliding. N, mm, MPa; moments in N·mm, distances in km."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar

from calc.cases import Limit, LoadCase
from calc.checks import Check
from calc.elements import pin
from calc.formula import Value, sym
from calc.joints.joint import Joint


@dataclass(frozen=True)
class RollingGuide(Joint):
    """A block or cassette whose dynamic rating `C` holds for `rated` km, and that must run `distance` km.

    `shock` multiplies its running load. The `exponent` is 3 for balls and 10/3 for rollers.
    """

    kind: ClassVar[str] = "guide"

    C0: float
    C: float
    rated: float
    safety: float
    distance: float
    _: KW_ONLY
    exponent: float = 3
    shock: float = 1

    def checks(self, case: LoadCase, P: Value, running: Value | None = None) -> Iterator[Check]:
        """On the worst block: its highest load, and that with which it runs, if that is less."""
        joint, P = self.subject(case), sym("P_0", P, "N")
        safety, method = sym("s_0", sym("C_0", self.C0, "N") / P), "ISO 14728-2, for the worst block."
        yield from joint.safety(f"{self.id}_safety", f"{self.title}: static safety", safety, self.safety, method)
        load = sym("f_w", self.shock) * (P if running is None else sym("P", running, "N"))
        life = sym("L", sym("L_C", self.rated, "km") * (sym("C", self.C, "N") / load) ** sym("p", self.exponent), "km")
        method = "ISO 14728-1: the rating life, with this load acting all the way."
        yield from joint.at_least("life", f"{self.id}_life", f"{self.title}: life", life, self.distance, method)


@dataclass(frozen=True)
class SlidingGuide(Joint):
    """A slider that bears on a strip `length` along its travel and `width` across."""

    kind: ClassVar[str] = "guide"

    length: float
    width: float
    pressure: Limit

    def checks(self, case: LoadCase, F: Value, M: Value = 0.0, engaged: Value | None = None) -> Iterator[Check]:
        """F presses on the strip and M tilts the slider. `engaged` is the length that bears, where that changes."""
        edge = pin.edge_pressure(F, M, self.width, self.length if engaged is None else engaged)
        method = "Roloff/Matek, chapter 9: a rigid slider, with a pressure that is linear along it."
        return self.subject(case).stress(
            f"{self.id}_pressure", f"{self.title}: edge pressure", edge, self.pressure, method
        )
