"""What goes to the solver and what comes back: plain data, since it works in a process of its own."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from calc.formula import Array
from calc.study import Load, Region, Support, Vector

SETTLED = 0.05  # the change of the peak between two meshes below which it has converged


@dataclass(frozen=True)
class LoadedSolid:
    """`faces` gives each region's faces as rows of centroid and area. `singular` are points along the edges at which
    the elastic stress has no finite limit; stress is read no nearer to them than `keep_off`."""

    shape: Path
    E: float
    nu: float
    faces: Mapping[Region, Array]
    supports: Sequence[Support]
    loads: Sequence[Load]
    singular: Array
    keep_off: float
    probe: tuple[Region, Vector] | None = None
    vtu: Path | None = None
    most_unknowns: int = 520_000


@dataclass(frozen=True)
class MeshRun:
    """The result on one mesh. `corner_peak` is the maximum stress inside the zones that are not read."""

    unknowns: int
    peak: float
    at: Vector
    element_size: float
    at_corner: bool
    corner_peak: float
    deflection: float
    imbalance: float


@dataclass
class Solution:
    """`failure` says why the runs stopped before the peak had settled. The surface is that of the last mesh."""

    runs: list[MeshRun] = field(default_factory=list)
    failure: str = ""
    triangles: Array = field(default_factory=lambda: np.zeros((0, 3, 3)))
    stresses: NDArray[np.float64] = field(default_factory=lambda: np.zeros((0, 3)))

    @property
    def change(self) -> float:
        """Of the peak, in the last refinement."""
        return abs(self.runs[-1].peak / self.runs[-2].peak - 1) if len(self.runs) > 1 and self.runs[-2].peak else np.inf
