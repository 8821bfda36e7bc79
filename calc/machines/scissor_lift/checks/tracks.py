"""The tracks of base and platform, and the walls of the beams under them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.catalogues.materials import Material
from calc.catalogues.stock import Section
from calc.catalogues.track_rollers import TrackRoller
from calc.checks import Check, States, at_most
from calc.elements import beam, hertz
from calc.formula import Value, maximum, sym
from calc.machines.scissor_lift.checks.limits import allowable, contact_pressure, stress
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import Track
from calc.machines.scissor_lift.keys import Assumptions
from calc.machines.scissor_lift.loads import STATES, Forces


def track_pressure(
    force: Value,
    roller: TrackRoller,
    track: Material,
    thickness: float,
    assumptions: Assumptions,
    over: States | str = STATES,
) -> Check:
    return at_most(
        "rollers.hertz",
        f"Pressure on the tracks ({track.name})",
        hertz.peak_pressure(force, roller.D, roller.C, track.E, track.nu),
        contact_pressure(assumptions, track, thickness),
        method="Hertz's line contact over the whole tread, against the pressure at which the track first yields.",
        remedy="Take a harder sizes.track_steel or a larger sizes.roller, or lower capacity",
        over=over,
    )


def contact(d: Design, f: Forces) -> Iterator[Check]:
    force = np.maximum(np.abs(f.reactions.B.imag), np.abs(f.reactions.D.imag))
    thickness = d.strip or max(d.base_track.bed, d.platform_track.bed)
    yield track_pressure(force, d.roller, d.track_steel, thickness, d.assumptions)


def _bed(d: Design, id: str, title: str, force: Value, tube: Section, side: float, track: Track, key: str) -> Check:
    """`side` is the tube's width under the track."""
    F, l, C = sym("F", force, "N"), sym("l", side - tube.t, "mm"), sym("C", d.roller.C, "mm")
    M = sym("M", F * maximum(2 * l - C, l) / 8, "N·mm")
    W = sym("W", 2 * l * (sym("t_b", track.bed, "mm") ** 2 + sym("t", tube.t, "mm") ** 2) / 6, "mm³")
    method = "Bed and wall span from web to web, each on its own, over a length of twice that span."
    return stress(id, title, beam.bending_stress(M, W), allowable(d.assumptions, "bending"), method, "track_bed", key)


def beds(d: Design, f: Forces) -> Iterator[Check]:
    r = f.reactions
    yield _bed(
        d,
        "rollers.platform_bed",
        "Bed of the platform's tracks",
        np.abs(r.D),
        d.beam,
        d.beam.b,
        d.platform_track,
        "platform_beam",
    )
    yield _bed(
        d,
        "rollers.base_bed",
        "Bed of the base's tracks",
        np.abs(r.B.imag),
        d.base_beam,
        d.base_beam.h,
        d.base_track,
        "base_beam",
    )


def web_crushing(d: Design, id: str, title: str, force: Value, tube: Section, track: Track, key: str) -> Check:
    t = sym("t", tube.t, "mm")
    l = sym("l", 2 * sym("h_t", track.height, "mm") + 5 * t, "mm")
    sigma = beam.axial_stress(force, sym("A", 2 * t * l, "mm²"))
    method = "The roller's force spreads at 1:1 through the track and at 1:2.5 through the wall, into two webs."
    return stress(id, title, sigma, allowable(d.assumptions, "tension"), method, key)
