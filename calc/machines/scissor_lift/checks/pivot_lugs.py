"""The lugs of the fixed pivots: at A on the sole plate, and at C on the platform's beams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check
from calc.elements import weld
from calc.formula import Term, Value, sqrt, sym
from calc.machines.scissor_lift.checks.limits import allowable, stress, tear_out
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.linkage import Plane
from calc.machines.scissor_lift.loads import Forces


def _root_stress(d: Design, force: Plane, across: Value, height: float) -> Term:
    """At the root of a lug at A or C, `height` from the pin. It takes half the pin's force, and a side force alone."""
    b, t, l = sym("b", 2 * d.lug_foot, "mm"), sym("t", d.sizes.pivot_lug, "mm"), sym("l", height, "mm")
    F_x, F_z = sym("F_x", np.abs(np.real(force)), "N"), sym("F_z", np.abs(np.imag(force)), "N")
    return sym(
        "σ", F_z / (2 * b * t) + 3 * F_x * l / (t * b**2) + 6 * abs(sym("F_y", across, "N")) * l / (b * t**2), "MPa"
    )


def base(d: Design, f: Forces) -> Iterator[Check]:
    A, a, height = f.pivot, d.assumptions, d.z_pivot - d.sizes.sole_plate
    method = "A cantilever from the sole plate. One lug of the four takes the whole side force."
    yield stress(
        "base.lug",
        "Lugs at A",
        _root_stress(d, A, f.across, height),
        allowable(a, "bending"),
        method,
        "pivot_lug",
    )
    l, throat = sym("l", 2 * d.lug_foot, "mm"), sym("a", d.foot_weld, "mm")
    in_plane = weld.pair_stress(A.real / 2, A.imag / 2, A.real / 2 * height, throat, l)
    M_y = sym("M_y", abs(sym("F_y", f.across, "N")) * sym("h", height, "mm"), "N·mm")
    sigma = sym("σ", in_plane + M_y / (throat * l * (sym("t", d.sizes.pivot_lug, "mm") + throat)), "MPa")
    method = "A fillet on each side; the side force's moment is a couple between the two."
    yield stress("welds.base_lug", "Lugs at A to the sole plate", sigma, allowable(a, "weld"), method, "pivot_lug")


def platform(d: Design, f: Forces) -> Iterator[Check]:
    C, a = f.reactions.C, d.assumptions
    method = "A cantilever from the beam. One lug of the four takes the whole side force."
    sigma = _root_stress(d, C, f.across, d.drop + d.beam.r)
    yield stress("platform.lug", "Lugs at C", sigma, allowable(a, "bending"), method, "pivot_lug")
    clevis = d.platform_clevis
    force = np.maximum(np.abs(C), np.abs(f.pivot))
    yield tear_out(a, "platform.lug_eye", "Lugs at A and C", force / 2, clevis, "pivot_lug")


def platform_welds(d: Design, f: Forces) -> Iterator[Check]:
    C, lever = f.reactions.C, d.drop + d.beam.h / 2
    a, l, b = sym("a", d.platform_weld, "mm"), sym("l", d.beam.h - 2 * d.beam.r, "mm"), sym("b", 2 * d.lug_foot, "mm")
    F_x, F_z, F_y = (
        sym(name, np.abs(force), "N") for name, force in (("F_x", C.real), ("F_z", C.imag), ("F_y", f.across))
    )
    e = sym("e", lever, "mm")
    along = sym("τ_w", (F_z / 4 + F_x * e / (2 * b)) / (a * l), "MPa")
    across = sym("σ_w", F_x / (4 * a * l) + F_y * (1 + e / l) / (a * b), "MPa")
    method = (
        "Welded all round to the beam's web. The upright seams take the pin's force and its moment; the level seams "
        "take the side force as a couple."
    )
    sigma = sym("σ_r", sqrt(along**2 + across**2), "MPa")
    yield stress(
        "welds.platform_lug", "Lugs at C to the beams", sigma, allowable(d.assumptions, "weld"), method, "platform_beam"
    )
