"""The tracks of base and platform, their screws, and the walls of the beams under them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import Subject
from calc.catalogues.stock import Section
from calc.checks import Check
from calc.elements import beam
from calc.formula import GRAVITY, Value, maximum, sym
from calc.joints import Load
from calc.machines.scissor_lift.checks.common import member
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.geometry.fittings import Track
from calc.machines.scissor_lift.joints import contacts, screws
from calc.machines.scissor_lift.joints.limits import limits
from calc.machines.scissor_lift.loads.statics import Forces

ROLLING, SKIDDING = 0.005, 0.15  # a roller's drag on its track, over its load; typical


def contact(d: Design, f: Forces) -> Iterator[Check]:
    return contacts.tracks(d).checks(f.case, np.maximum(np.abs(f.reactions.B.imag), np.abs(f.reactions.D.imag)))


def beds(d: Design, f: Forces) -> Iterator[Check]:
    """A strip's screws hold its weight, and the roller's drag with no help from the friction under the roller."""
    method = "Bed and wall span from web to web, each on its own, over a length of twice that span."
    for frame, force, tube, side, track in (
        ("platform", np.abs(f.reactions.D), d.beam, d.beam.b, d.platform_track),
        ("base", np.abs(f.reactions.B.imag), d.base_beam, d.base_beam.h, d.base_track),
    ):
        F, l, C = sym("F", force, "N"), sym("l", side - tube.t, "mm"), sym("C", d.roller.C, "mm")
        W = sym("W", 2 * l * (sym("t_b", track.bed, "mm") ** 2 + sym("t", tube.t, "mm") ** 2) / 6, "mm³")
        sigma, limit = beam.bending_stress(F * maximum(2 * l - C, l) / 8, W), limits(d, track.bed).bending
        bed = member(f.case, d.bed_title, "track_bed", f"{frame}_beam")
        yield from bed.stress(f"rollers.{frame}_bed", f"Bed of the {frame}'s tracks", sigma, limit, method)
        if d.strip:
            weight = GRAVITY * d.steel.mass(d.track_length * track.strip_width * track.strip) * (frame == "platform")
            yield from screws.strip(d, frame).checks(f.case, Load(N=weight, V_x=ROLLING * force))


def web_crushing(d: Design, part: Subject, id: str, force: Value, tube: Section, track: Track) -> Iterator[Check]:
    t = sym("t", tube.t, "mm")
    l = sym("l", 2 * sym("h_t", track.height, "mm") + 5 * t, "mm")
    sigma = beam.axial_stress(force, sym("A", 2 * t * l, "mm²"))
    method = "The roller's force spreads at 1:1 through the track and at 1:2.5 through the wall, into two webs."
    return part.stress(id, f"{part.parts[0]}s' webs at the rollers", sigma, limits(d, tube.t).tension, method)
