"""How a rigid flange shares a load among its screws (Roloff/Matek, chapter 8). N, mm; moments in N·mm."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from calc.formula import Term, maximum, sqrt, sym
from calc.joints.joint import Load, acts, total

Places: TypeAlias = tuple[tuple[float, float], ...]
ONE: Places = ((0, 0),)


def grid(x: float, y: float, columns: int = 2, rows: int = 2) -> Places:
    """At the pitches x and y, about the origin."""
    return tuple((x * (i - (columns - 1) / 2), y * (j - (rows - 1) / 2)) for i in range(columns) for j in range(rows))


def row(pitch: float, count: int = 2) -> Places:
    """Along x."""
    return grid(pitch, 0, count, 1)


def circle(diameter: float, count: int, start: float = 0) -> Places:
    angles = (math.radians(start) + math.tau * i / count for i in range(count))
    return tuple((diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle)) for angle in angles)


def _centred(places: Places) -> np.ndarray:
    points = np.array([complex(*place) for place in places])
    return points - points.mean()


@lru_cache(4096)
def levers(places: Places, face: tuple[float, float]) -> tuple[float, float, float]:
    """A moment over the pull on the worst screw: about x, about y, and about the worst axis.

    The flange tips about a line halfway from its middle to its edge, and each screw beyond that line carries in
    proportion to its distance.
    """
    ways = np.exp(1j * np.radians(np.arange(0, 360, 15)))
    heel = np.hypot(face[0] * ways.real, face[1] * ways.imag)[:, None] / 4
    distances = np.maximum((_centred(places) / ways[:, None]).real + heel, 0)
    lever = (distances**2).sum(axis=1) / np.maximum(distances.max(axis=1), 1e-9)
    return float(lever[6::12].min()), float(lever[::12].min()), float(lever.min())


@lru_cache(4096)
def twist_lever(places: Places) -> float:
    """A torque over the force that it puts on the outermost screw."""
    radii = np.abs(_centred(places))
    return float((radii**2).sum() / radii.max()) if len(places) > 1 else 0.0


def pull(load: Load, places: Places, face: tuple[float, float]) -> Term:
    """On the worst screw. A force that presses the faces together is not credited."""
    moments = zip(("M_x", "M_y", "M"), (load.M_x, load.M_y, load.M), levers(places, face), strict=True)
    tilting = (abs(sym(name, M, "N·mm")) / sym("a" + name[1:], a, "mm") for name, M, a in moments if acts(M))
    direct = maximum(sym("N", load.N, "N"), 0) / sym("n", len(places)) if acts(load.N) else None
    return sym("F_A", total(direct, *tilting), "N")


def shear(load: Load, places: Places, radius: float = 0) -> Term:
    """On the worst screw, with the shares of force and torque in line. One screw alone twists at the `radius`."""
    V_x, V_y = sym("V_x", load.V_x, "N"), sym("V_y", load.V_y, "N")
    square = sqrt(V_x**2 + V_y**2) if acts(V_x) and acts(V_y) else abs(V_x) if acts(V_x) else abs(V_y)
    force = total(square if acts(square) else None, abs(sym("V", load.V, "N")) if acts(load.V) else None)
    twist = abs(sym("T", load.T, "N·mm")) / sym("a_T", twist_lever(places) or radius, "mm") if acts(load.T) else None
    return sym("F_Q", total(force / sym("n", len(places)) if acts(force) else None, twist), "N")
