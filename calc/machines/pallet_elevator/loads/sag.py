"""How far the belts sag when a pallet runs on, by the bending of each profile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from calc.elements import beam_cases
from calc.formula import Term, Value, g, sym
from calc.machines.pallet_elevator.design import Design


def _renamed(symbol: str, term: Term) -> Term:
    return Term("sym", term.value, term.args, symbol, term.unit)


def frame_sag(deflection: Value, slopes: Sequence[Term], out: Value) -> Term:
    """What the frame gives at a point `out` from the columns: it sinks, and every slope is carried out to there."""
    return sym("w_frame", sym("w_b", deflection, "mm") + sum(slopes[1:], slopes[0]) * sym("e", out, "mm"), "mm")


def carriage_sag(F: Value, tracks: tuple[float, float], spacing: Value, E: Value, I: Value) -> tuple[Term, Term]:
    """Of one arm and its upright under the force F, shared by two belts at these levers: at the inner and the outer.

    Half of F lies on each belt, and each half lowers the other belt too.
    """
    half, l = sym("F_h", sym("F", F, "N") / 2, "N"), sym("l", spacing, "mm")
    c_1, c_2 = sym("c_1", tracks[0], "mm"), sym("c_2", tracks[1], "mm")
    E, I = sym("E", E, "MPa"), sym("I", I, "mm⁴")
    mutual = sym("w_12", half * c_1 * (2 * c_2 * l + 3 * c_1 * c_2 - c_1**2) / (6 * E * I), "mm")
    inner, outer = (
        _renamed(f"w_{i}{i}", beam_cases.overhang_deflection(half, c, l, E, I)) for i, c in ((1, c_1), (2, c_2))
    )
    return sym("w_1", inner + mutual, "mm"), sym("w_2", outer + mutual, "mm")


class Sag(NamedTuple):
    """From empty to loaded, at the upper level. `step` is the mean of the two belts, and `outer` is the front one's."""

    step: Term
    outer: float
    frame: float
    carriage: float


def sag(d: Design) -> Sag:
    E, axis, l = sym("E", d.extrusion.E, "MPa"), d.column.h / 2, sym("l", d.sizes.cassette_spacing, "mm")
    F, out = sym("F", sym("m_p", d.duty.pallet_mass, "kg") * g / 2, "N"), sym("e", axis - d.belt_y, "mm")
    M = sym("M", F * out, "N·mm")
    a, b = sym("a", d.base_spans[0], "mm"), sym("b", d.base_spans[1], "mm")
    I_b, I_c = sym("I_b", d.base.I, "mm⁴"), sym("I_c", d.column.I, "mm⁴")
    # The carriage follows the chord between its cassettes, which is as steep as the column a third of the way up it.
    height = sym("x", sym("z", d.upper_level + d.cassette_z[0] - d.base_top, "mm") + l / 3, "mm")
    slopes = [
        _renamed("φ_b", beam_cases.span_slope(F, M, a, b, E, I_b)),
        _renamed("φ_c", beam_cases.couple_slope(M, height, E, I_c)),
    ]
    frame = frame_sag(_renamed("w_b", beam_cases.span_deflection(F, M, a, b, E, I_b)), slopes, out)

    rear, front = beam_cases.span_reactions(F, M, a, b)
    c, s = sym("c", d.foot_x - d.rail_x, "mm"), sym("s", d.sizes.rail_spacing, "mm")
    cross = sym("w_cross", (rear**2 + front**2) / F * c**2 * (2 * c + 3 * s) / (6 * E * I_b), "mm")

    levers = d.upright_y - d.track_y[0], d.upright_y - d.track_y[1]
    inner, outer = carriage_sag(F, levers, l, E, sym("I_a", d.arm.I, "mm⁴"))
    carriage, k = sym("w_carriage", (inner + outer) / 2, "mm"), sym("k", d.assumptions.step_allowance)
    further = sum(map(float, slopes)) * (d.belt_y - d.track_y[1]) + float(outer - carriage)
    step = sym("w", k * (frame + cross + carriage), "mm")
    return Sag(step, float(step + k * further), float(frame + cross), float(carriage))
