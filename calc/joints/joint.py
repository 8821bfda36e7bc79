"""What all joints have in common. N, mm, MPa; moments in N·mm."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

import numpy as np

from calc.cases import LoadCase, Subject
from calc.formula import Term, Value


class Load(NamedTuple):
    """On a flat joint, about its middle. The face lies in x and y, and N pulls it apart.

    `V` is a shear and `M` a tilting moment that may act in any direction, on top of those along the axes. T twists.
    """

    N: Value = 0.0
    V_x: Value = 0.0
    V_y: Value = 0.0
    M_x: Value = 0.0
    M_y: Value = 0.0
    T: Value = 0.0
    V: Value = 0.0
    M: Value = 0.0

    def times(self, factor: Value) -> Load:
        return Load(*(factor * part if acts(part) else part for part in self))


def acts(load: Value) -> bool:
    """Whether a load is there at all. A joint has no check for one that is not."""
    value = load.value if isinstance(load, Term) else load
    return bool(value.any() if isinstance(value, np.ndarray) else value)


def total(*terms: Term | None) -> Term | float:
    """The sum of those that are there."""
    present = [term for term in terms if term is not None]
    return sum(present[1:], present[0]) if present else 0.0


@dataclass(frozen=True)
class Joint:
    """Holds plain numbers and rows, so that the checks and the model can be shown to use the same one.

    `id` is `group.name`, and a check's is that with the way of failing, as in `pins.base_shear`. `ids` gives another
    to a check that was released under it: {"shear": "clevis.pin_shear"}. `parts` are the titles of the parts that it
    joins, without its own hardware. `exempt` says why it carries no load worth a check.
    """

    kind: ClassVar[str]

    id: str
    title: str
    parts: tuple[str, ...]
    remedy: str = field(default="", kw_only=True)
    exempt: str = field(default="", kw_only=True)
    ids: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    def subject(self, case: LoadCase, *parts: str, local: bool = True) -> Subject:
        """For the checks of this joint, also those that a machine adds."""
        renamed = {key if "." in key else f"{self.id}_{key}": id for key, id in self.ids.items()}
        return Subject(case, parts or self.parts, self.remedy, self.id, renamed, local)
