"""What a member is. Its x runs along it, y across its width and z up its height."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

from calc.cases import Limit
from calc.catalogues.materials import Material
from calc.catalogues.stock import Section


class CrossSection(NamedTuple):
    """`I_y` and `W_y` are for bending in the plane of the height. A shear force over `A_y` or `A_z` is its peak stress.

    In a `round` section the two moments add as vectors; in any other their stresses meet in a corner.
    """

    A: float
    I_y: float
    I_z: float
    I_t: float
    W_y: float
    W_z: float
    W_t: float
    A_y: float
    A_z: float
    round: bool = False

    @classmethod
    def of(cls, s: Section) -> CrossSection:
        circular = s.shape in ("round", "pipe")
        if circular:
            A_y = A_z = s.A * (0.5 if s.hollow else 0.75)
        else:
            A_y, A_z = (4 / 3 * s.t * side if s.hollow else s.A / 1.5 for side in (s.b, s.h))
        return cls(s.A, s.I, s.I_weak, s.I_torsion, s.W, s.W_weak, s.W_torsion, A_y, A_z, circular)

    @classmethod
    def rectangle(cls, h: float, b: float) -> CrossSection:
        return cls.of(Section("", "", "flat", h, b, 0, 0))

    @classmethod
    def box(cls, h: float, b: float, t: float) -> CrossSection:
        return cls.of(Section("", "", "tube", h, b, t, 0))

    @classmethod
    def ring(cls, outer: float, inner: float = 0) -> CrossSection:
        return cls.of(Section("", "", "pipe" if inner else "round", outer, outer, (outer - inner) / 2, outer / 2))

    def turned(self) -> CrossSection:
        """Laid flat."""
        return self._replace(I_y=self.I_z, I_z=self.I_y, W_y=self.W_z, W_z=self.W_y, A_y=self.A_z, A_z=self.A_y)

    def drilled(self, hole: float, through: float) -> CrossSection:
        """What is left by a hole along y at mid-height, through so much metal."""
        A, I_y = max(self.A - hole * through, 0), max(self.I_y - through * hole**3 / 12, 0)
        left = A / self.A
        weakened = {name: getattr(self, name) * left for name in ("I_z", "I_t", "W_z", "W_t", "A_y", "A_z")}
        return self._replace(A=A, I_y=I_y, W_y=self.W_y * I_y / self.I_y, **weakened)


@dataclass(frozen=True, eq=False)
class Member:
    """A bar as the design has it. A structure may hold it several times, and it is checked once, where it is worst.

    `id`, `ids` and `remedy` are as for a joint, and `part` is its title in the model. A tapered member's `section` is a
    function of the distance from its first node. `limit` is for its combined stress and holds its detail class; `net`
    is that for sections with a hole, if it differs.

    It buckles sideways (about z) and upwards (about y) over the `free` lengths, by default those from end to end; 0
    says that it is held all along. Between those holds a deep one may also tilt.
    """

    id: str
    title: str
    part: str
    section: CrossSection | Callable[[float], CrossSection]
    material: Material
    limit: Limit
    _: KW_ONLY
    net: Limit | None = None
    shear: float | None = None  # allowable in service
    free: tuple[float | None, float | None] = (None, None)
    buckling_safety: float = 3
    swing: float | None = None  # if its stresses range otherwise than the load case says
    remedy: str = ""
    ids: Mapping[str, str] = field(default_factory=dict)

    def at(self, distance: float) -> CrossSection:
        return self.section(distance) if callable(self.section) else self.section


def tilting_moment(section: CrossSection, material: Material, length: float) -> float:
    """At which a beam under an even moment tilts sideways between forks, with no help from warping."""
    return math.pi / length * math.sqrt(material.E * min(section.I_y, section.I_z) * material.G * section.I_t)
