"""That the linkage closes, fits under its platform, and moves without touching anything."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States, at_least, at_most
from calc.formula import sin, sym
from calc.machines.scissor_lift import clearances
from calc.machines.scissor_lift.checks import platform
from calc.machines.scissor_lift.checks.limits import has_room
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import leg

FINE = np.concatenate([np.linspace(0, 0.2, 21), np.linspace(0.22, 1, 40)])
LEAST_LEVER = 0.02  # of the arm's length; nearer to a dead centre, friction rules the force
_RISE = "Raise sizes.closed_rise"
_EYES = "Raise sizes.closed_rise, or move the eyes (sizes.rod_eye_along, rod_eye_across, cap_eye_along, cap_eye_across)"
GAPS = {
    "arms": ("between the two pairs of arms", _RISE),
    "base": ("from the arms to floor and base", _RISE),
    "platform": ("from the arms to the platform", _RISE),
    "cylinder": ("from the cylinder to tubes, lugs and floor", _EYES),
    "deck": ("from the cylinder and its lugs to deck and ribs", _EYES),
    "pins": ("to put the cylinder's pins in", "Raise platform_width or max_pressure"),
}


def arm_angle(d: Design) -> Check:
    rise = sym("h_0", d.sizes.closed_rise, "mm") + sym("s", d.duty.stroke, "mm")
    return at_least(
        "layout.arm_angle",
        "Length of the arms, for the stroke",
        sym("L", d.sizes.arm_length, "mm"),
        sym("L_min", rise / sin(sym("α_max", d.assumptions.max_arm_angle, "°")), "mm"),
        method="Steeper arms leave too short a span under the platform.",
        remedy="Raise platform_length, or lower stroke",
    )


def lever(d: Design) -> Check:
    return at_least(
        "layout.lever",
        "Lever of the cylinder about G",
        sym("r", d.linkage(FINE).lever, "mm"),
        sym("r_min", LEAST_LEVER * sym("L", d.sizes.arm_length, "mm"), "mm"),
        method="The cylinder must stay well clear of a dead centre.",
        remedy="Raise platform_length, lower stroke, or move the eyes (sizes.rod_eye_along, rod_eye_across)",
        over=States(poses=FINE),
    )


def least_width(d: Design) -> float:
    """Between the inner arms."""
    if d.sizes.cylinder_count == 1:
        return 2 * d.cylinder_reach
    clevis, clear = d.cylinder_clevis, d.assumptions.clearance
    beside = max(clevis.pin.k + clear / 2, leg(d.sizes.lug_weld) + clear)
    return 2 * d.cylinder_reach + max(d.cylinder.barrel + clear, clevis.grip + 2 * beside)


def width(d: Design) -> Check:
    t, boss = d.sizes.arm_thickness, d.centre_axle.boss
    need = max(least_width(d), 2 * (d.anchor_across + d.anchor_edge) - t, 2 * (boss.length - boss.neck - t + 10))
    method = "For the cylinders with their lugs and pins, for the anchors, and for the centre bosses."
    remedy = "Raise platform_width or max_pressure, or lower capacity"
    return has_room(
        "layout.width", "Room between the inner arms", 2 * d.y_inner - d.sizes.arm_thickness, need, method, remedy
    )


def envelope(d: Design) -> Iterator[Check]:
    room = sym("L_p", d.duty.platform_length, "mm") - sym("x_A", d.x_pivot, "mm") - sym("x_B", d.motion.span[0], "mm")
    method, remedy = (
        "Arms, rollers and tracks stay under the platform.",
        "Raise platform_length, or lower sizes.arm_length",
    )
    yield has_room("layout.length", "Room beyond the closed rollers", room, d.far_margin, method, remedy)
    yield at_most(
        "layout.spacing",
        "Spacing of the outer arms",
        sym("b", d.sizes.arm_spacing, "mm"),
        platform.widest_spacing(d),
        method="The platform's beams lie over the outer arms, and their lugs inside its edge bars.",
        remedy="Raise platform_width, or lower sizes.arm_spacing",
    )
    for name, pin_, eye, tube in (
        ("rod", "E", d.motion.rod_eye, d.centre_tube),
        ("cap", "F", d.motion.cap_eye, d.roller_tube),
    ):
        method = "The pin's head and washer must clear the lug's weld."
        yield has_room(
            f"layout.{name}_eye",
            f"Distance of {pin_} from its tube's axis",
            abs(eye),
            least_reach(d, tube.h),
            method,
            _EYES,
        )
    for name, clevis_pin, bore in (
        ("cylinder", d.cylinder_clevis.pin, d.cylinder.pin),
        ("roller", d.lower_axle.pin, d.roller.d),
    ):
        yield at_most(
            f"layout.{name}_bore",
            f"Difference between the {name}'s bore and the nearest standard pin",
            sym("Δd", abs(clevis_pin.d - bore), "mm"),
            0.01,
            method="Pins, washers and split pins are those of ISO 2340 and 2341.",
            remedy=f"Take a sizes.{name} whose bore is a diameter of ISO 2341",
        )
    if d.duty.max_closed_height is not None:
        parts = (("z_A", d.z_pivot), ("h_0", d.sizes.closed_rise), ("h_p", d.deck_over_pivot))
        z_A, h_0, h_p = (sym(symbol, value, "mm") for symbol, value in parts)
        yield at_most(
            "layout.closed_height",
            "Closed height",
            sym("H", z_A + h_0 + h_p, "mm"),
            d.duty.max_closed_height,
            method="From the floor to the lower pivots, to the upper ones, and to the top of the deck.",
            remedy="Raise max_closed_height, or lower capacity or platform_length",
        )


def least_reach(d: Design, tube: float) -> float:
    """From a tube's axis to the cylinder's eye on it."""
    pin = d.cylinder_clevis.pin
    return tube / 2 + leg(d.sizes.lug_weld) + max(pin.dk, pin.washer_d2) / 2


def gaps(d: Design) -> Iterator[Check]:
    k = d.linkage(FINE)
    for name, gap in (clearances.structure(d, k) | clearances.drive(d, k)).items():
        title, remedy = GAPS[name]
        yield at_least(
            f"layout.gap_{name}",
            f"Minimum clearance {title}",
            sym("s", gap, "mm"),
            d.assumptions.clearance,
            method="Between the parts' outlines, seen from the side; under the platform, less its sag on the stops.",
            remedy=remedy,
            over=States(poses=FINE),
        )
