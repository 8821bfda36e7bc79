"""How far the belts sag when a pallet runs on: from the frame, and as a first guess for sizing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc.elements import beam_cases
from calc.formula import GRAVITY
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.geometry.dimensions import BELT_EXTRA
from calc.machines.pallet_elevator.loads.structure import LiftFrame
from calc.structure import Loading

COVERED = np.array([0.5, 0.75, 1])  # shares of a crossing pallet that are on the belts


class Sag(NamedTuple):
    """From empty to loaded, with the allowance: under a pallet's middle, at the middle of the front belt, and at the
    end of that as a pallet crosses it.
    """

    middle: float
    outer: float
    end: float


def sag(d: Design) -> Sag:
    """Held on the upper stop, with the joints taken the worse way."""
    found, inside = [], (d.belt_length - COVERED * d.duty.pallet_length) / 2
    x, weight = np.array([0, *-inside, *inside]), d.duty.pallet_mass * GRAVITY * np.array([1, *COVERED, *COVERED])
    for frame in (LiftFrame(d, True, soft) for soft in (False, True)):
        frame.lay(loading := Loading(frame, len(x)), weight[:, None], x[:, None], d.belt_y)
        solution = loading.solve()
        left, right = w = -np.array([[solution.movement(n)[2, :, 0] for n in arm.nodes[1:]] for arm in frame.arms])
        ends = (left + right) / 2 + (right - left) * np.sign(x) * d.belt_length / (4 * d.rail_x)
        found.append(d.assumptions.step_allowance * np.array([w[..., 0].mean(), ends[1, 0], ends.max()]))
    return Sag(*np.max(found, axis=0).tolist())


def plane_sag(F: float, out: float, lever: float, lengths: Sequence[float], EI: Sequence[float]) -> tuple[float, float]:
    """Of one side of the frame and of the carriage, under F at `out` from the column and at `lever` from the upright.

    `lengths` are the base beam's two spans, the column's and the upright's. `EI` is of base beam, column and arm.
    """
    base = F, F * out, lengths[0], lengths[1], EI[0], 1
    slope = beam_cases.span_slope(*base) + beam_cases.couple_slope(F * out, lengths[2], EI[1], 1)
    frame = beam_cases.span_deflection(*base) + slope * out
    return float(frame), float(beam_cases.overhang_deflection(F, lever, lengths[3], EI[2], 1))


def guessed_step(d: Design) -> float:
    """The sag under the pallet's middle, raised for the twist from a pallet at the belts' end. Sizing scales it."""
    F, out, lever = d.duty.pallet_mass * GRAVITY / 2, d.column.h / 2 - d.belt_y, d.upright_y - d.belt_y
    lengths = *d.base_spans, d.upper_level + d.cassette_z[0] - d.base_top, d.sizes.cassette_spacing
    frame, carriage = plane_sag(F, out, lever, lengths, [d.extrusion.E * row.I for row in (d.base, d.column, d.arm)])
    return (1.6 * frame + 2 * carriage) * (1.2 + BELT_EXTRA * d.belt_length / d.sizes.rail_spacing**2 / 1.5)
