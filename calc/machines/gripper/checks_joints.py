"""Pins, links and lock teeth, at the worst position and eccentricity of either variant."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from calc.catalogues.materials import Material
from calc.checks import Check, States, at_most
from calc.elements import beam, pin
from calc.formula import Term, Value, sqrt, sym
from calc.machines.gripper.block import TEETH, Block
from calc.machines.gripper.design import Design
from calc.machines.gripper.keys import Assumptions
from calc.machines.gripper.loads import pad_inertia, side_moment, stacked, states
from calc.machines.gripper.motion import POSES, contact

BIGGER_PIN = "Raise sizes.pin, or lower workpiece_mass, acceleration or actuator_force"


def tooth_shear(F: Value, teeth: Value, thickness: Value, length: Value) -> Term:
    F, z, s, l = sym("F", F, "N"), sym("z", teeth), sym("s", thickness, "mm"), sym("l", length, "mm")
    return sym("τ", F / (z * s * l), "MPa")


def tooth_pressure(F: Value, teeth: Value, height: Value, length: Value) -> Term:
    F, z, h, l = sym("F", F, "N"), sym("z", teeth), sym("h", height, "mm"), sym("l", length, "mm")
    return sym("p", F / (z * h * l), "MPa")


def _pin(
    name: str, F: Term, b: Block, middle: float, fork: float, cheek: float, a: Assumptions, over: States | str
) -> Iterator[Check]:
    """A pin that carries a part `middle` thick in a fork that is `fork` wide inside."""
    id, title = name.replace(" ", "_").lower(), name
    seat = sym("s", min(cheek, b.pin / 2), "mm")
    yield at_most(
        f"pins.{id}_shear",
        f"{title} in double shear",
        pin.mean_shear(F, b.pin),
        a.allowable_shear,
        method="Two sections share the force.",
        remedy=BIGGER_PIN,
        over=over,
    )
    yield at_most(
        f"pins.{id}_bearing",
        f"{title} in bearing",
        pin.bearing_pressure(F, b.pin, min(middle, 2 * seat.value)),
        a.allowable_bearing,
        method="On the middle part or the two cheeks, whichever is less. A cheek bears over no more than d/2.",
        remedy=BIGGER_PIN,
        over=over,
    )
    M = sym("M", F * (2 * sym("B", fork, "mm") + 2 * seat - sym("b", middle, "mm")) / 8, "N·mm")
    yield at_most(
        f"pins.{id}_bending",
        f"{title} in bending",
        pin.bending_stress(M, b.pin),
        a.allowable_pin_bending,
        method="Loose in all its seats, with even pressure on each.",
        remedy=BIGGER_PIN,
        over=over,
    )


def link_joints(
    b: Block, a: Assumptions, pulled: Term, pushed: Term, over: tuple[States | str, States | str]
) -> Iterator[Check]:
    """The joints that the link's force alone loads: `pulled` in the sliding variant, `pushed` in the pivoting one.

    A crosshead pin is held as closely as a crank pin and by thicker cheeks, so it is never the worse of the two.
    """
    yield from _pin("Slider pin", pulled, b, b.link_thickness, b.jaw_slot, b.pin, a, over[0])
    yield from _pin("Link pin", pushed, b, b.link_thickness, b.link_slot, b.fork_cheek, a, over[1])
    net = sym("A", (2 * sym("R", b.eye, "mm") - sym("d", b.pin, "mm")) * sym("t", b.link_thickness, "mm"), "mm²")
    yield at_most(
        "links.eye",
        "Eye of a link in tension",
        sym("σ", sym("K_t", a.eye_notch) * beam.axial_stress(pulled, net), "MPa"),
        a.allowable_peak,
        method="The net section beside the hole. Only the sliding variant pulls on its links.",
        remedy=BIGGER_PIN,
        over=over[0],
    )


def pivot_load(b: Block, rod: Value, outward: Value, inertia: Value, pad: Any) -> Term:
    """Twice what the worse cheek of a slider carries, when the `inertia` acts along y at the point `pad`."""
    couple = 2 * sym("F_I", inertia, "N") / sym("B_c", b.jaw_slot + b.pin / 2, "mm")
    across = sym("F_x", outward, "N") + couple * sym("o", np.abs(pad.real), "mm")
    along = sym("F", rod, "N") / 2 + couple * sym("L", pad.imag, "mm")
    return sym("F_O", sqrt(across**2 + along**2), "N")


def pivot_joint(b: Block, a: Assumptions, F: Term, over: States | str) -> Iterator[Check]:
    return _pin("Pivot pin", F, b, b.jaw_thickness, b.jaw_slot, b.pin, a, over)


def link_buckling(b: Block, steel: Material, length: Value) -> Term:
    I = sym("I", 2 * sym("R", b.eye, "mm") * sym("t", b.link_thickness, "mm") ** 3 / 12, "mm⁴")
    return beam.buckling_load(steel.E, I, length)


def joint_checks(d: Design) -> Iterator[Check]:
    b, a, pivoting = d.block, d.assumptions, states(d, 3)
    pulled, pushed = sym("F_l", d.loads[-1].link, "N"), stacked(d, "link", "F_l", 3)
    yield from link_joints(b, a, pulled, pushed, (States(["sliding"], POSES), pivoting))
    F_O, M_y = stacked(d, "pin", "F_O", 3), side_moment(d, 3)
    pad = np.array([contact(d, m) - m.pin for m in d.motions[:3]])
    worse = pivot_load(b, stacked(d, "rod", "F", 3), stacked(d, "outward", "F_x", 3), pad_inertia(d, "pivoting"), pad)
    yield from pivot_joint(b, a, worse, pivoting)
    hole, width = sym("d", b.pin, "mm"), sym("b", b.jaw_thickness, "mm")
    yield at_most(
        "pins.pivot_edge",
        "Edge pressure in the jaw's pivot",
        sym("p_e", pin.bearing_pressure(F_O, hole, width) + 6 * M_y / (hole * width**2), "MPa"),
        a.allowable_bearing,
        method="The workpiece, thrown along the pin, tilts the jaw on it.",
        remedy=f"{BIGGER_PIN}, or finger_length",
        over=pivoting,
    )
    yield at_most(
        "links.buckling",
        "Link in buckling",
        sym("F_req", sym("S", a.buckling_safety) * pushed, "N"),
        link_buckling(b, d.materials.structure, d.sizes.link),
        method="Euler, across the plane of the mechanism, with both ends taken as hinged.",
        remedy="Raise sizes.pin, or lower sizes.link",
        over=pivoting,
    )
    F, teeth = stacked(d, "outward", "F_x", 3), 2 * TEETH
    remedy = "Raise sizes.pin or sizes.eccentric_step"
    shear = tooth_shear(F, teeth, b.tooth_thickness, b.tooth_length)
    bending = sym("σ_b", 3 * shear * sym("h", b.tooth_height, "mm") / sym("s", b.tooth_thickness, "mm"), "MPa")
    shared = "The teeth of a slider's two lock blocks share the outward force on the pivot."
    yield at_most(
        "lock.shear", "Lock teeth in shear", shear, a.allowable_shear, method=shared, remedy=remedy, over=pivoting
    )
    yield at_most(
        "lock.bearing",
        "Lock teeth in bearing",
        tooth_pressure(F, teeth, b.tooth_height, b.tooth_length),
        a.allowable_bearing,
        method=shared,
        remedy=remedy,
        over=pivoting,
    )
    yield at_most(
        "lock.bending",
        "Lock teeth in bending",
        sym("σ", sym("K_t", a.fillet_notch) * bending, "MPa"),
        a.allowable_peak,
        method="Each tooth is a short cantilever with even pressure on its flank.",
        remedy=remedy,
        over=pivoting,
    )
