"""The base, its anchors, and the stability of the whole."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, at_least, at_most
from calc.elements import beam
from calc.elements.anchor import anchor_usage
from calc.formula import GRAVITY, Array, g, maximum, minimum, sqrt, sym
from calc.machines.scissor_lift.checks import platform, tracks
from calc.machines.scissor_lift.checks.limits import allowable, buckling, has_room, stress
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import leg
from calc.machines.scissor_lift.loads import HELD, STATES, Forces


def uplift(f: Forces) -> Array:
    """On one fixed pivot of the base."""
    return np.maximum(-f.lightened.pivot.imag, 0)


def _twist(d: Design, f: Forces) -> Array:
    """Of the sole plate: by the level force at A, and by the uplift where the anchors stand to one side of A."""
    return np.abs(f.pivot.real) * d.z_pivot + uplift(f) * np.mean(d.anchor_rows)


def beams(d: Design, f: Forces) -> Iterator[Check]:
    s, a, track, remedy = d.base_beam, d.assumptions, d.base_track, "Take a wider sizes.base_beam"
    yield tracks.web_crushing(
        d, "base.web", "Base beams' webs under the rollers", f.reactions.B.imag, s, track, "base_beam"
    )
    method = "They lie on the floor, and are bent only by the moment that the forces at A put into the sole plate."
    sigma = beam.bending_stress(_twist(d, f), s.W_weak)
    yield stress("base.beam", "Base beams in bending", sigma, allowable(a, "bending"), method, "base_beam")
    weight, overhang = sym("m", sum(f.masses), "kg") * g, sym("L_p", d.duty.platform_length, "mm") / 4
    sigma = beam.bending_stress(sym("M", weight / 4 * overhang, "N·mm"), s.W_weak)
    method = "Closed and empty, on slings or forks a quarter of the length from each end; all weight is at the corners."
    yield stress(
        "base.slung", "Base beams, carried", sigma, allowable(a, "bending"), method, "base_beam", over="in transport"
    )
    method = "The flat of the beam must take the track."
    yield has_room("base.width", "Width of the base beams", track.width, track.strip_width, method, remedy)
    method = "The sole plate's upper weld must land on the beam's side."
    need, remedy = d.sizes.sole_plate + leg(d.base_weld), "Take a higher sizes.base_beam or a thinner sizes.sole_plate"
    yield has_room("base.height", "Height of the base beams", s.b, need, method, remedy)


def sole_welds(d: Design, f: Forces) -> Iterator[Check]:
    M, throat, l = sym("M", _twist(d, f), "N·mm"), sym("a", d.base_weld, "mm"), sym("l", d.sole_end - d.post, "mm")
    sigma, limit = sym("σ_w", 3 * M / (throat * l**2), "MPa"), allowable(d.assumptions, "weld")
    method = "A fillet above and a bevel weld below, bent along their length."
    yield stress("welds.sole", "Sole plate to the base beams", sigma, limit, method, "sole_length", "base_beam")


def sole(d: Design, f: Forces) -> Iterator[Check]:
    holes = sym("n", len(d.anchor_rows)) * sym("d_h", d.anchor.bolt.clearance, "mm")
    t, b = sym("t", d.sizes.sole_plate, "mm"), sym("b", sym("b_0", d.sole_end - d.post, "mm") - holes, "mm")
    M = sym("M", sym("F_u", uplift(f), "N") / 2 * sym("l", d.anchor_across - d.base_clevis.inside / 2, "mm"), "N·mm")
    sigma = beam.bending_stress(M, sym("W", b * t**2 / 6, "mm³"))
    tau = beam.torsion_stress(_twist(d, f), sym("W_t", b**2 * t**2 / (3 * b + 1.8 * t), "mm³"))
    method = (
        "Bent from lug to anchor by the uplift at A, and twisted by the forces' moment about the anchors; on the net "
        "section through their holes."
    )
    limit = allowable(d.assumptions, "bending")
    yield stress("base.sole", "Sole plate", beam.von_mises(sigma, tau), limit, method, "sole_plate")


def anchors(d: Design, f: Forces) -> Iterator[Check]:
    a = d.assumptions
    s_x, s_y = sym("s_x", float(np.ptp(d.anchor_rows)), "mm"), sym("s_y", 2 * d.anchor_across, "mm")
    s_cr = sym("s_cr", d.anchor.spacing, "mm")
    count = sym("n", minimum(1 + s_x / s_cr, 2) * minimum(1 + s_y / s_cr, 2))
    N = sym("N", sym("k_p", a.anchor_prying) * sym("F_u", uplift(f), "N") / count, "N")
    F_x, F_y = sym("F_x", np.abs(f.pivot.real) * ~HELD, "N"), sym("F_y", np.abs(f.across), "N")
    along = sym("F_s", a.side_force * f.payload, "N")
    V = sym("V", maximum(sqrt(F_x**2 + F_y**2), along) / 2, "N")
    yield at_most(
        "base.anchors",
        "Anchors at A, tension and shear",
        anchor_usage(N, V, d.anchor),
        1,
        method="The anchors at A share its uplift, and count as n for standing close. Two of them take the whole side "
        "force, and with one across the lift also F_x, of the couple that resists the platform's yaw.",
        remedy="Take a larger sizes.anchor or sizes.anchor_pitch, raise platform_width, or lower capacity or stroke",
        over=STATES,
    )


def stability(d: Design, f: Forces) -> Iterator[Check]:
    a, light = d.assumptions, f.lightened
    for name, title, force in (("base", "B", light.reactions.B.imag), ("platform", "D", -light.reactions.D.imag)):
        yield at_least(
            f"stability.{name}_roller",
            f"Minimum load on roller {title}",
            sym("F", force, "N"),
            sym("F_min", sym("k_r", a.roller_contact) * sym("F_0", force[-1], "N"), "N"),
            method="A roller can only press. F_0 is its load under the empty platform.",
            remedy="Raise platform_width or sizes.arm_length, or lower stroke",
            over=STATES,
        )
    own = sym("F_G", a.least_own_weight * GRAVITY * sum(f.masses), "N")
    Q, b = sym("F_Q", f.payload, "N"), sym("b", d.base_width / 2, "mm")
    height = sym("H", d.closed_height + d.motion.rise - d.sizes.closed_rise, "mm")
    tipping = sym("M_t", abs(sym("F_y", f.across, "N")) * height, "N·mm")
    righting = sym("M_r", own * b + Q * (b - sym("e", f.eccentricity, "mm")), "N·mm")
    yield at_most(
        "stability.tipping",
        "Tipping sideways, without anchors",
        tipping,
        sym("M_al", righting / sym("S_t", a.tipping_safety), "N·mm"),
        method="About the outer edge of a base beam.",
        remedy="Raise platform_width, or lower stroke",
        over=STATES,
    )
    tipping = sym("M_t", sym("k_s", a.side_force) * Q * height, "N·mm")
    righting = sym(
        "M_r", own * sym("x_G", d.half / 2 * d.motion.inner.real, "mm") + Q * sym("x_Q", f.end_distance, "mm"), "N·mm"
    )
    yield at_most(
        "stability.tipping_along",
        "Tipping lengthwise, without anchors",
        tipping,
        sym("M_al", righting / sym("S_t", a.tipping_safety), "N·mm"),
        method="About the end nearer to the load, with the own weight no further from it than a quarter of the span.",
        remedy="Raise platform_length, or lower stroke",
        over=STATES,
    )


def stops(d: Design, f: Forces) -> Iterator[Check]:
    I = sym("I", sym("b", d.base_beam.h, "mm") * sym("t", d.post, "mm") ** 3 / 12, "mm⁴")
    critical, load = (
        beam.buckling_load(d.steel.E, I, 2 * (d.post_height - d.base_beam.b)),
        sym("F", platform.stop_load(f), "N"),
    )
    method = "Euler, for a cantilever that stands out of the base beam."
    yield buckling(
        "base.stop",
        "Stops under the closed platform",
        critical,
        load,
        d.assumptions.buckling_safety,
        method,
        "base_beam",
        "edge_bar",
    )
