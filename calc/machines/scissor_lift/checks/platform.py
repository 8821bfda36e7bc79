"""The platform: deck, ribs, edge bars and the two beams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam, pin, weld
from calc.formula import GRAVITY, PI, Term, Value, ln, maximum, sym
from calc.machines.scissor_lift.checks import tracks
from calc.machines.scissor_lift.checks.limits import allowable, has_room, stress
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import PLAY, leg
from calc.machines.scissor_lift.loads import Forces

LOCAL = "rated load, spread or on a patch"


def _pressure(d: Design, f: Forces) -> Term:
    """Of the rated load and the deck itself; half the load on half the deck presses as hard."""
    own = d.steel.mass(d.sizes.deck_plate) * GRAVITY
    return sym("q", f.rated / (d.duty.platform_length * d.duty.platform_width) + own, "MPa")


def _patch(d: Design, f: Forces) -> Term:
    return sym("P", sym("k_P", d.assumptions.patch_load) * sym("F_Q", f.rated, "N"), "N")


def _pitch(d: Design) -> float:
    return d.duty.platform_length / d.sizes.deck_bays


def _overhang(d: Design) -> Term:
    """Of the deck, beyond a beam."""
    return sym("e", max(d.duty.platform_width / 2 - d.y_outer - d.beam.b / 2, 1), "mm")


def deck(d: Design, f: Forces) -> Iterator[Check]:
    q, P, t = _pressure(d, f), _patch(d, f), sym("t", d.sizes.deck_plate, "mm")
    limit, diameter = allowable(d.assumptions, "bending"), sym("d_P", d.assumptions.patch_diameter, "mm")
    b = sym("b", max(min(_pitch(d), d.sizes.arm_spacing), diameter.value), "mm")
    spread = sym("σ_q", 0.75 * q * b**2 / t**2, "MPa")
    patch = sym("σ_P", 3 * P * ((1 + sym("ν", d.steel.nu)) * ln(4 * b / (PI * diameter)) + 1) / (2 * PI * t**2), "MPa")
    method = "A long plate, simply supported over its shorter span b, under the spread load or the patch at its middle."
    sigma = sym("σ", maximum(spread, patch), "MPa")
    yield stress("platform.deck", "Deck plate", sigma, limit, method, "deck_plate", "deck_bays", over=LOCAL)
    e = _overhang(d)
    lever = sym("l", maximum(e - diameter / 2, e / 2), "mm")
    sigma = sym("σ", maximum(3 * q * e**2, 6 * P * lever / (diameter + 2 * e)) / t**2, "MPa")
    method = "A cantilever beyond the beam; the edge bar spreads the patch at 45° to each side."
    yield stress(
        "platform.deck_edge", "Deck plate, overhang", sigma, limit, method, "deck_plate", "arm_spacing", over=LOCAL
    )
    EI = sym("E", d.steel.E, "MPa") * t**3 / 12
    sag = sym("w", maximum(q * e**4 / 8, P * lever**2 * (3 * e - lever) / (6 * (diameter + 2 * e))) / EI, "mm")
    limit = sym("w_al", 2 * sym("k_w", d.assumptions.rib_deflection) * e, "mm")
    method = "The same cantilever, held to the limit of a span twice as long."
    yield stress(
        "platform.edge_deflection",
        "Deck plate, deflection of its edge",
        sag,
        limit,
        method,
        "deck_plate",
        "arm_spacing",
        over=LOCAL,
    )


def _cross_member(d: Design, f: Forces, name: str, title: str, s: Section, width: float, key: str) -> Iterator[Check]:
    """It carries a strip of the deck of this width, or the patch."""
    l, P = sym("l", d.sizes.arm_spacing, "mm"), _patch(d, f)
    w = sym("w_q", _pressure(d, f) * sym("b", width, "mm") + sym("w_0", d.steel.mass(s.A) * GRAVITY, "N/mm"), "N/mm")
    e = _overhang(d)
    M = sym("M", maximum(w * l**2 / 8, P * l / 4, w * e**2 / 2, P * e), "N·mm")
    method = "Simply supported between the beams, or holding the deck's overhang; with no help from the deck."
    limit = allowable(d.assumptions, "bending")
    yield stress(f"platform.{name}", f"{title} in bending", beam.bending_stress(M, s.W), limit, method, key, over=LOCAL)
    sag = sym(
        "w", maximum(5 * w * l**4 / 384, P * l**3 / 48) / (sym("E", d.steel.E, "MPa") * sym("I", s.I, "mm⁴")), "mm"
    )
    limit = sym("w_al", sym("k_w", d.assumptions.rib_deflection) * l, "mm")
    yield stress(f"platform.{name}_deflection", f"{title}, deflection", sag, limit, method, key, over=LOCAL)


def ribs(d: Design, f: Forces) -> Iterator[Check]:
    yield from _cross_member(d, f, "rib", "Ribs", d.rib, _pitch(d), "rib")
    strip = _pressure(d, f) * sym("b", _pitch(d), "mm") * sym("l", d.sizes.arm_spacing, "mm")
    T = sym("T", maximum(strip / 2, _patch(d, f)), "N")
    sigma = weld.pair_stress(T, 0, 0, d.rib_weld, d.rib.h - 2 * d.rib.r)
    method, limit = "The two upright seams take the shear.", allowable(d.assumptions, "weld")
    yield stress("welds.rib", "Ribs to the beams", sigma, limit, method, "rib", over=LOCAL)


def stop_load(f: Forces) -> Value:
    """On the more heavily loaded stop of one side, with the platform resting on its stops alone."""
    shear = f.resting.T
    return np.maximum(np.abs(shear[0]), np.abs(shear[-1])) * (f.d.motion.rise == f.d.sizes.closed_rise)


def edge_bars(d: Design, f: Forces) -> Iterator[Check]:
    t, (inner, outer) = d.sizes.edge_bar, d.post_edges
    bar = Section("", "", "flat", d.beam.h, t, 0, 0)
    yield from _cross_member(d, f, "end_bar", "End bars", bar, _pitch(d) / 2, "edge_bar")
    outer = min(outer, d.duty.platform_width / 2)
    F = sym("F", stop_load(f), "N")
    M = sym("M", F * sym("l", abs((inner + outer) / 2 - d.y_outer), "mm"), "N·mm")
    sigma, limit = beam.bending_stress(M, bar.W), allowable(d.assumptions, "bending")
    yield stress(
        "platform.end_bar_stop",
        "End bars on the stops",
        sigma,
        limit,
        "From the beam to the stop's middle.",
        "edge_bar",
    )
    pressure, limit = pin.bearing_pressure(F, t, outer - inner), allowable(d.assumptions, "bearing")
    yield stress(
        "platform.stop_pressure", "End bars, pressure on the stops", pressure, limit, "Mean pressure.", "edge_bar"
    )


def beams(d: Design, f: Forces) -> Iterator[Check]:
    s, a, line, key = d.beam, d.assumptions, f.beam, "platform_beam"
    sigma = beam.combined_stress(f.loading.push, s.A, np.abs(line.M).max(axis=0), s.W)
    method = "On C and D, overhanging D, at its worst section; with no help from deck, track or edge bar."
    yield stress("platform.beam", "Beams, bending and normal force", sigma, allowable(a, "bending"), method, key)
    tau = beam.shear_stress(np.abs(line.T).max(axis=0), 2 * s.t * s.h)
    yield stress("platform.beam_shear", "Beams in shear", tau, allowable(a, "shear"), "3T/2A on the two webs.", key)
    sigma = beam.bending_stress(np.abs(f.resting.M).max(axis=0), s.W)
    method = "Simply supported at the platform's ends, with no help from the arms."
    yield stress("platform.beam_resting", "Beams, closed, on the stops", sigma, allowable(a, "bending"), method, key)
    limit = sym("w_al", sym("k_w", a.beam_deflection) * sym("L_p", d.duty.platform_length, "mm"), "mm")
    EI, within = sym("E", d.steel.E, "MPa") * sym("I", s.I, "mm⁴"), line.x < f.d.motion.span
    for name, title, where in (("span", "between C and D", within), ("overhang", "beyond D", ~within)):
        sag = sym("w", sym("EIw", (np.abs(line.sag) * where).max(axis=0), "N·mm³") / EI, "mm")
        method = "The elastic line by Macaulay's method, on rigid supports."
        yield stress(f"platform.{name}_deflection", f"Deflection {title}", sag, limit, method, key)
    sag = sym("w", sym("EIw", np.abs(f.resting.sag).max(axis=0), "N·mm³") / EI, "mm")
    method = "Simply supported at the platform's ends. This sag is taken off the gaps under the platform."
    yield stress("platform.resting_deflection", "Deflection, closed, on the stops", sag, limit, method, key)


def beam_seats(d: Design, f: Forces) -> Iterator[Check]:
    s, remedy = d.beam, "Take a wider sizes.platform_beam"
    yield tracks.web_crushing(
        d, "platform.web", "Beams' webs over the rollers", f.reactions.D.imag, s, d.platform_track, "platform_beam"
    )
    method = "The lugs at C lie against the beam's webs, with the arm's boss and two spacer rings between them."
    yield has_room(
        "platform.clevis",
        "Width of the beams, for the arms",
        s.b,
        d.pivot_boss.length + 2 * (PLAY + 1.5),
        method,
        remedy,
    )
    method = "The track's bed must be as wide as the strip or the tread on it."
    yield has_room(
        "platform.track",
        "Width of the beams, for the tracks",
        d.platform_track.width,
        d.platform_track.strip_width if d.strip else d.roller.C + 2,
        method,
        remedy,
    )


def widest_spacing(d: Design) -> float:
    """At which the lugs at C, with their welds, are still inside the edge bars."""
    return d.duty.platform_width - d.beam.b - 2 * (d.sizes.edge_bar + d.sizes.pivot_lug + leg(d.platform_weld))


def frame(d: Design, f: Forces) -> Iterator[Check]:
    method, remedy = "The ribs lie between the beams.", "Take a lower sizes.rib or a higher sizes.platform_beam"
    yield has_room("platform.rib_height", "Height of the beams, for the ribs", d.beam.h, d.rib.h, method, remedy)
    first = d.ribs[0] - d.rib.b / 2
    method = "The first rib must clear the lugs at C."
    yield has_room(
        "platform.rib_place",
        "Place of the first rib",
        first,
        d.x_pivot + d.lug_foot + 5,
        method,
        "Lower sizes.deck_bays",
    )
