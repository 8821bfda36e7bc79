"""Checks of the cylinder's lugs, pins and saddles. Each function holds the checks that one size must pass."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_most
from calc.elements import beam, eyes, pin
from calc.formula import sym
from calc.machines.mould_manipulator.arm import EYE_PLAY
from calc.machines.mould_manipulator.statics import Statics


def lugs(s: Statics) -> Iterator[Check]:
    arm, assumed, loads = s.d.arm, s.d.assumptions, s.hoisting
    hole, remedy = arm.cylinder.pin, "Raise sizes.clevis_plate, or lower max_pressure"
    yield at_most(
        "clevis.lugs",
        "The cylinder's lugs",
        eyes.eye_stress(loads.F / 2, hole, arm.lug_radius - hole / 2, arm.clevis_plate),
        assumed.steel_stress,
        method="Tension and bending in the cheeks of an eye whose pin has play.",
        remedy=remedy,
        over=loads.over.cases[0],
    )
    yield at_most(
        "clevis.seat",
        "Pressure of the cylinder pins in their lugs",
        pin.bearing_pressure(loads.F / 2, hole, arm.clevis_plate),
        assumed.bush_pressure,
        method="The mean over the projected area. The pin is free to turn in its lugs.",
        remedy=remedy,
    )


def cylinder_pins(s: Statics) -> Iterator[Check]:
    arm, assumed = s.d.arm, s.d.assumptions
    row, remedy = arm.cylinder, "Raise sizes.cylinder, or lower sizes.clevis_plate or max_pressure"
    b, t = sym("b", row.eye_width, "mm"), sym("t", arm.clevis_plate, "mm")
    lever = sym("l", b + 2 * t + 2 * EYE_PLAY, "mm")
    F = s.hoisting.F
    for name, title, result, limit, method in (
        (
            "clevis.pin_bending",
            "Cylinder pins in bending",
            pin.bending_stress(F * lever / 8, row.pin),
            assumed.pin_bending,
            "Free to turn in the eye and in both lugs, with the load spread over the eye.",
        ),
        ("clevis.pin_shear", "Cylinder pins in shear", pin.mean_shear(F, row.pin), assumed.pin_shear, "Two sections."),
        (
            "clevis.eye",
            "Pressure in the cylinder's eyes",
            pin.bearing_pressure(F, row.pin, b),
            assumed.bush_pressure,
            "The mean over the projected area.",
        ),
    ):
        yield at_most(name, title, result, limit, method=method, remedy=remedy)


def saddle(s: Statics) -> Iterator[Check]:
    arm = s.d.arm
    lever = abs(arm.tube.b - arm.lug_gap - arm.clevis_plate) / 2
    t, length = sym("t", arm.saddle_plate, "mm"), sym("l", arm.saddle_length, "mm")
    F = s.hoisting.F
    sigma = beam.bending_stress(F / 2 * sym("c", lever, "mm"), length * t**2 / 6)
    yield at_most(
        "clevis.saddle",
        "Saddle in bending",
        beam.von_mises(sigma, beam.shear_stress(F / 2, length * t)),
        s.d.assumptions.steel_stress / 2,
        method="It carries the lugs' pull across to the tube's side walls. It is given half the allowable stress, so "
        "that it is stiff enough not to dish the tube's face.",
        remedy="Raise sizes.saddle_plate",
    )
