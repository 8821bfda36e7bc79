"""The maintenance props, which lie on the base's tracks and block the rollers against an abutment.

Arms, pins, rollers, lugs, sole plate and anchors meet the props' force as a load case of their own checks.
"""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_least
from calc.elements import beam, hertz, weld
from calc.formula import GRAVITY, Term, minimum, sym
from calc.machines.scissor_lift.checks.limits import allowable, buckling, contact_pressure, has_room, stress
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.loads import PROPPED, Forces


def _force(f: Forces) -> Term:
    return sym("H", f.prop, "N")


def bars(d: Design, f: Forces) -> Iterator[Check]:
    a, prop, H = d.assumptions, d.prop, _force(f)
    t, b = sym("t", prop.thickness, "mm"), sym("b", prop.width, "mm")
    hole = sym("d_h", min(prop.handle.d, prop.thickness), "mm")
    I = sym("I", minimum(b * (t**3 - hole**3), (t - hole) * b**3) / 12, "mm⁴")
    critical = beam.buckling_load(d.steel.E, I, max(prop.length, 0) + d.roller.D / 2)
    method = (
        "Euler, from the roller's axis to the abutment, with the section at the handle's thread throughout. With slack "
        "cylinders, H = (load + platform + arms/2) / tan α for each side."
    )
    yield buckling(
        "prop.buckling", "Props, buckling", critical, H, a.buckling_safety, method, "prop_thickness", over=PROPPED
    )
    sigma, limit = beam.axial_stress(H, sym("A", b * (t - hole), "mm²")), allowable(a, "tension")
    method = "On the net section: the thread for the handle goes right through the bar."
    yield stress("prop.compression", "Props in compression", sigma, limit, method, "prop_thickness", over=PROPPED)
    area = sym("A", min(prop.width, d.base_track.width) * prop.thickness, "mm²")
    sigma, limit = beam.axial_stress(H, area), allowable(a, "bearing")
    yield stress(
        "prop.bearing", "Props on their abutments", sigma, limit, "Mean pressure.", "prop_thickness", over=PROPPED
    )
    method = "The thread for the handle needs a wall of 2 mm."
    need, remedy = prop.handle.d + 4, "Take a larger sizes.prop_thickness"
    yield has_room("prop.handle", "Thickness of the props, for the handle", prop.thickness, need, method, remedy)


def seats(d: Design, f: Forces) -> Iterator[Check]:
    D, hollow = sym("D", d.roller.D, "mm"), sym("D_s", 2 * d.prop.seat, "mm")
    equivalent = sym("D_e", D * hollow / (hollow - D), "mm")
    pressure = hertz.peak_pressure(_force(f), equivalent, d.roller.C, d.steel.E, d.steel.nu)
    limit = contact_pressure(d.assumptions, d.steel, d.prop.width)
    method = "Hertz's line contact of a cylinder in a hollow."
    yield stress("prop.seat", "Rollers in the props' seats", pressure, limit, method, "roller", over=PROPPED)


def abutments(d: Design, f: Forces) -> Iterator[Check]:
    H = _force(f)
    M = sym("M", H * sym("h", d.z_pivot - d.base_beam.b, "mm"), "N·mm")
    sigma = weld.pair_stress(H, 0, M, min(d.base_weld, d.base_beam.t), d.sizes.abutment_length)
    method = "A fillet over each web of the beam, counted no thicker than that web."
    limit = allowable(d.assumptions, "weld")
    yield stress("prop.abutment", "Abutments to the base beams", sigma, limit, method, "abutment_length", over=PROPPED)


def beams(d: Design, f: Forces) -> Iterator[Check]:
    s, H = d.base_beam, _force(f)
    M = sym("M", H * sym("e", d.z_pivot - s.b / 2, "mm"), "N·mm")
    sigma, limit = beam.combined_stress(H, s.A, M, s.W_weak), allowable(d.assumptions, "bending")
    method = "The tie from A to the abutment, pulled at the height of the pivots; with no help from floor or track."
    yield stress("prop.base_beam", "Base beams, propped", sigma, limit, method, "base_beam", over=PROPPED)


def layout(d: Design, f: Forces) -> Iterator[Check]:
    a, prop, m = d.assumptions, d.prop, f.masses
    weight = sym("F_G", GRAVITY * (m.platform + m.inner + m.outer) / 2, "N")
    yield at_least(
        "prop.roller_contact",
        "Load on roller B, propped, without cylinders",
        sym("F", f.lightened.stripped.B.imag, "N"),
        sym("F_min", sym("k_r", a.roller_contact) * weight, "N"),
        method="The roller must stay on its track, under the minimum own weight. F_G is the weight of one side.",
        remedy="Lower sizes.arm_length or assumptions.roller_contact",
        over=PROPPED,
    )
    method = "The bar stands on saddles, above the heads of a track strip's screws."
    under, need = (d.roller.D - prop.thickness) / 2, d.track_screw.d + 1 if d.strip else 4
    remedy = "Take a larger sizes.roller or a thinner sizes.prop_thickness"
    yield has_room("prop.height", "Room under a prop", under, need, method, remedy)
    method = "A stowed prop lies on the base beam, between the stop at its end and that of the track."
    room, remedy = d.prop_stowed - prop.horn - d.post, "Raise platform_length, or lower stroke"
    yield has_room("prop.room", "Room beside a stowed prop", room, a.clearance, method, remedy)
    method = "The abutment stands between the track and the platform's stop."
    room, remedy = d.duty.platform_length - d.post - d.track_ends[1], "Lower sizes.arm_length or sizes.abutment_length"
    yield has_room("prop.abutment_room", "Room for the abutments", room, d.sizes.abutment_length, method, remedy)
