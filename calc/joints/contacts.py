"""Parts that roll or rest on each other, and bought parts that have a rated load. N, mm, MPa."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from calc.cases import Limit, LoadCase
from calc.catalogues.materials import Material
from calc.checks import Check
from calc.elements import hertz
from calc.formula import Value, sym
from calc.joints.joint import Joint


@dataclass(frozen=True)
class Rolling(Joint):
    """A roller of the diameter `D` on the flat track that is the first of the `parts`, over the `length`.

    In service the pressure may be `factor` times the track's yield strength. At 1.7 the track first yields under its
    surface, and at 2.8 the yield reaches it.
    """

    kind: ClassVar[str] = "contact"

    D: float
    length: float
    track: Material
    factor: float = 1.7

    def checks(self, case: LoadCase, F: Value) -> Iterator[Check]:
        steel, title = self.track, f"{self.title}: pressure ({self.track.name})"
        pressure = hertz.peak_pressure(F, self.D, self.length, steel.E, steel.nu)
        limit = Limit(max(self.factor, 2.8) * steel.Re, self.factor * steel.Re)
        method = "Hertz's line contact over the whole length (Shigley, chapter 3)."
        return self.subject(case, self.parts[0], local=False).stress(f"{self.id}_hertz", title, pressure, limit, method)


@dataclass(frozen=True)
class Resting(Joint):
    """Faces that bear on each other over the `area`. The first of the `parts` is a pad or block that only bears.

    Where that is a tooth, ridge or key, `tooth` gives its height, its thickness and its limits in shear and bending.
    """

    kind: ClassVar[str] = "contact"

    area: float
    pressure: Limit
    tooth: tuple[float, float, Limit, Limit] | None = None
    notch: float = 1

    def checks(self, case: LoadCase, F: Value) -> Iterator[Check]:
        part = self.subject(case, self.parts[0], local=False)
        p = sym("p", abs(sym("F", F, "N")) / sym("A", self.area, "mm²"), "MPa")
        method = "Roloff/Matek, chapter 3: the mean over the area."
        yield from part.stress(f"{self.id}_pressure", f"{self.title}: pressure", p, self.pressure, method)
        if self.tooth:
            slender = sym("h", self.tooth[0], "mm") / sym("s", self.tooth[1], "mm")
            tau = sym("τ", p * slender, "MPa")
            sigma = sym("σ", 3 * sym("K_t", self.notch) * tau * slender, "MPa")
            method = "Roloff/Matek, chapter 3: a short cantilever, with even pressure on its flank."
            yield from part.stress(f"{self.id}_shear", f"{self.title}: shear", tau, self.tooth[2], method)
            yield from part.stress(f"{self.id}_bending", f"{self.title}: bending", sigma, self.tooth[3], method)


@dataclass(frozen=True)
class Rated(Joint):
    """A bought part that its maker rates for a load in the `unit`: a foot, a bracket, a chain, a slider."""

    kind: ClassVar[str] = "contact"

    rating: float
    unit: str = "N"
    safety: float = 1

    def checks(self, case: LoadCase, F: Value) -> Iterator[Check]:
        joint = self.subject(case)
        limit = sym("F_al", sym("F_R", self.rating, self.unit) / sym("S", joint.factor(self.safety)), self.unit)
        load, method = (
            sym("F_max", abs(sym("F", F, self.unit)), self.unit),
            "Against the maker's rating, as the catalogue gives it.",
        )
        return joint.strength(f"{self.id}_rating", f"{self.title}: load", load, limit, method)


def unloaded(id: str, title: str, parts: tuple[str, ...], reason: str) -> Joint:
    """Parts that are only clipped, pressed or laid together: a cap, a seal, a sensor."""
    return Resting(id, title, parts, 0, Limit(0), exempt=reason)
