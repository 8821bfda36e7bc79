"""Pins and axles in their seats, after Roloff/Matek, chapter 9. N, mm, MPa.

A pin is taken as loose in all its seats, with even pressure in each, which gives it the most bending.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

import numpy as np

from calc.cases import Limit, LoadCase
from calc.catalogues.materials import Material
from calc.checks import Check
from calc.elements import beam, bolt, eyes, pin
from calc.formula import Term, Value, sym
from calc.joints.joint import Joint, acts

SOURCE = "Roloff/Matek, chapter 9."


@dataclass(frozen=True)
class Eye:
    """The metal round a seat, out to the `radius`. With a `notch` factor, its net section is checked, and otherwise
    its cheeks as curved beams. `hole` and `thickness` are given where a bush makes them differ from pin and seat.
    """

    radius: float
    limit: Limit
    notch: float | None = None
    hole: float | None = None
    thickness: float | None = None


@dataclass(frozen=True)
class Seat:
    """Where the pin bears, over a `length` of the `part`. `name` ends its checks' ids."""

    name: str
    part: str
    length: float
    pressure: Limit
    eye: Eye | None = None


@dataclass(frozen=True)
class Thrust:
    """The ring, head or washer that takes a force along the pin."""

    part: str
    outer: float
    inner: float
    pressure: Limit


@dataclass(frozen=True)
class Pinned(Joint):
    """`pin` is the pin's title. `peak` holds the shear on the neutral axis against the limit, and not the mean."""

    kind: ClassVar[str] = "pinned"

    pin: str
    d: float
    steel: Material
    bending: Limit
    shear: Limit
    _: KW_ONLY
    peak: bool = False
    thrust: Thrust | None = None

    def _pin(self, case: LoadCase, T: Value, M: Term, axial: Value, model: str) -> Iterator[Check]:
        shank = self.subject(case, self.pin, local=False)
        tau, how = (pin.peak_shear(T, self.d), "4T/3A.") if self.peak else (pin.mean_shear(T, self.d, 1), "T/A.")
        yield from shank.stress(f"{self.id}_shear", f"{self.title} in shear", tau, self.shear, f"{SOURCE} {how}")
        title, sigma = f"{self.title} in bending ({self.steel.name})", pin.bending_stress(M, self.d)
        yield from shank.stress(f"{self.id}_bending", title, sigma, self.bending, f"{SOURCE} {model}")
        if acts(axial):
            if self.thrust is None:
                raise TypeError(f"joint {self.id}: a force acts along the pin; say what takes it, as its thrust")
            ring, method = self.thrust, f"{SOURCE} The mean pressure on the ring."
            pressure, title = bolt.ring_pressure(axial, ring.outer, ring.inner), f"{self.title}: thrust along it"
            yield from shank.on(ring.part).stress(f"{self.id}_thrust", title, pressure, ring.pressure, method)

    def _seat(self, case: LoadCase, seat: Seat, F: Value, pull: Value, edge: Term | None = None) -> Iterator[Check]:
        """`pull` is the part of F that draws the pin away from the part's body."""
        id, where = f"{self.id}_{seat.name}", f"{self.title}, in the {seat.part.lower()}"
        held = self.subject(case, seat.part)
        pressure = pin.bearing_pressure(F, self.d, seat.length) if edge is None else edge
        how = "The mean over the projected area." if edge is None else "At the edge, falling linearly along the seat."
        yield from held.stress(id, f"{where}: pressure", pressure, seat.pressure, f"{SOURCE} {how}")
        if (eye := seat.eye) and acts(pull):
            hole, t = eye.hole or self.d, eye.thickness or seat.length
            if eye.notch is None:
                sigma, how = eyes.eye_stress(pull, hole, eye.radius - hole / 2, t), "Tension and bending in the cheeks."
            else:
                net = sym("A", (2 * sym("R", eye.radius, "mm") - sym("d", hole, "mm")) * sym("t", t, "mm"), "mm²")
                sigma = sym("σ", sym("K_t", eye.notch) * beam.axial_stress(pull, net), "MPa")
                how = "The net section beside the hole, times its notch factor."
            yield from held.on(seat.part).stress(f"{id}_eye", f"{where}: its eye", sigma, eye.limit, f"{SOURCE} {how}")


@dataclass(frozen=True)
class Clevis(Pinned):
    """A `middle` part between two like `cheeks`, with a `gap` on each side."""

    middle: Seat
    cheeks: Seat
    gap: float

    def checks(
        self, case: LoadCase, F: Value, *, axial: Value = 0.0, tilt: Value = 0.0, pull: Value | None = None
    ) -> Iterator[Check]:
        """`tilt` is a moment that the middle part puts on the pin. `pull` is what loads the eyes, if not all of F."""
        F, b, t = sym("F", F, "N"), sym("b", self.middle.length, "mm"), sym("t", self.cheeks.length, "mm")
        gap, pull, edge = sym("s", self.gap, "mm"), F if pull is None else sym("F_t", pull, "N"), None
        T = sym("T", abs(F) / 2, "N")
        if acts(tilt):
            M_k = sym("M_k", tilt, "N·mm")
            T, edge = sym("T", abs(F) / 2 + abs(M_k) / (b + 2 * gap + t), "N"), pin.edge_pressure(F, M_k, self.d, b)
        yield from self._pin(case, T, pin.clevis_moment(T, b, t, gap), axial, "Loose in fork and eye.")
        yield from self._seat(case, self.middle, F, pull, edge)
        yield from self._seat(case, self.cheeks, T, T if pull is F else pull / 2)


@dataclass(frozen=True)
class Overhung(Pinned):
    """It stands in a `socket`, and the middle of the `carried` seat lies `overhang` from the socket's mouth."""

    socket: Seat
    carried: Seat
    overhang: float

    def checks(self, case: LoadCase, F: Value, *, axial: Value = 0.0, tilt: Value = 0.0) -> Iterator[Check]:
        """`tilt` is a moment that the carried part puts on the pin."""
        F, a, l = sym("F", F, "N"), sym("a", self.overhang, "mm"), sym("l", self.socket.length, "mm")
        M, mouth, edge = abs(F) * (a + l / 6), eyes.socket_pressure(F, a, self.d, l), None
        if acts(tilt):
            M_k = sym("M_k", tilt, "N·mm")
            M, edge = M + abs(M_k), pin.edge_pressure(F, M_k, self.d, self.carried.length)
            mouth = pin.edge_pressure(F, abs(F) * (a + l / 2) + abs(M_k), self.d, l)
        model = "Overhung by a from a seat of the length l; the moment peaks inside it, at less than F·(a + l/6)."
        yield from self._pin(case, F, sym("M", M, "N·mm"), axial, model)
        yield from self._seat(case, self.socket, F, F, mouth)
        yield from self._seat(case, self.carried, F, F, edge)


@dataclass(frozen=True)
class Stacked(Pinned):
    """Symmetric about its middle. On each half lie the `seats`, with their middles at the `stations` from there."""

    seats: tuple[Seat, ...]
    stations: tuple[float, ...]

    def checks(self, case: LoadCase, forces: Sequence[Any], *, axial: Value = 0.0) -> Iterator[Check]:
        """The forces on the seats of one half, as complex numbers or arrays of them. They must balance."""
        sizes = np.abs(np.broadcast_arrays(*forces))
        if np.any(np.abs(sum(forces)) > 1e-6 * sizes.max(axis=0) + 1e-9):
            raise TypeError(f"joint {self.id}: the forces on its seats do not balance")
        loads = list(zip(self.stations, forces, strict=True))
        cuts = [[(x - cut, F + 0 * sizes[0]) for x, F in loads if x >= cut] for cut in self.stations]
        T = np.max([np.abs(sum(F for _, F in outside)) for outside in cuts], axis=0)
        M = np.max([np.abs(sum(F * lever for lever, F in outside)) for outside in cuts], axis=0)
        model = "Each seat's force acts at its middle; the moments in the two planes add as vectors."
        yield from self._pin(case, sym("T", T, "N"), sym("M", M, "N·mm"), axial, model)
        for seat, F in zip(self.seats, sizes, strict=True):
            yield from self._seat(case, seat, F, F)
