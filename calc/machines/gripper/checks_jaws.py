"""Jaws, fingers, and the screws and keys between them."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States, at_most
from calc.elements import beam, bolt
from calc.formula import Term, maximum, minimum, sqrt, sym
from calc.machines.gripper import screws
from calc.machines.gripper.checks_joints import BIGGER_PIN
from calc.machines.gripper.design import Design
from calc.machines.gripper.grip import needed_grip
from calc.machines.gripper.loads import pad_inertia, stacked, states
from calc.machines.gripper.motion import POSES
from calc.machines.gripper.sections import counterbored_modulus

HEEL = 0.9  # the share of the distance to a seat's edge at which the pressure on it acts
TAPERED = 24 * (math.log(2) - 5 / 8)  # how much more a cantilever gives that tapers to half its thickness
THICKER = "Raise sizes.finger_thickness, or lower finger_length"


def lever_from(d: Design, point: complex) -> Term:
    """Of the grip force about a point of the pivoting jaw."""
    levers = [loads.lever - m.placed(point).imag for m, loads in zip(d.motions[:3], d.loads, strict=False)]
    return sym("a", np.abs(levers), "mm")


def _offset_moment(d: Design) -> Term:
    """Of the workpiece's inertia on a pad that lies beside the jaw. It bends the jaw or twists it; both are added."""
    offset = sym("o", abs(d.finger("pivoting").point.real - d.jaw.face - d.jaw.depth / 2), "mm")
    return sym("M_o", pad_inertia(d, "pivoting") * offset, "N·mm")


def knee_stress(d: Design) -> Term:
    """Nominal, at the root of the jaw's straight end."""
    b, h = sym("b", d.block.jaw_thickness, "mm"), sym("h", max(d.jaw.knee_depth, 0), "mm")
    lever = lever_from(d, d.jaw.inner_knee)
    M = sym("M", stacked(d, "grip", "F_G", 3) * lever + _offset_moment(d), "N·mm")
    sigma = sym("σ_b", 6 * M / (b * h**2) + 6 * pad_inertia(d, "pivoting") * lever / (h * b**2), "MPa")
    return beam.von_mises(sigma, sym("τ_t", _offset_moment(d) * (3 * h + 3 * b) / (h * b) ** 2, "MPa"))


def jaw_checks(d: Design) -> Iterator[Check]:
    block, a, jaw, over = d.block, d.assumptions, d.jaw, states(d, 3)
    K, b, grip = sym("K_t", a.fillet_notch), sym("b", block.jaw_thickness, "mm"), stacked(d, "grip", "F_G", 3)
    yield at_most(
        "jaws.knee",
        "Jaw at its knee",
        sym("σ", K * knee_stress(d), "MPa"),
        a.allowable_peak,
        method="A cantilever, bent by the grip force, and bent and twisted by the workpiece's inertia.",
        remedy="Raise sizes.jaw_depth, or lower finger_length",
        over=over,
    )
    net = sym("W", (b - sym("d_s", block.screw.d, "mm")) * sym("h", jaw.depth, "mm") ** 2 / 6, "mm³")
    M = sym("M", grip * lever_from(d, complex(jaw.face, jaw.start + block.screw_edge)) + _offset_moment(d), "N·mm")
    yield at_most(
        "jaws.thread",
        "Jaw at its rear finger screw",
        sym("σ", sym("K_t", a.hole_notch) * beam.bending_stress(M, net), "MPa"),
        a.allowable_peak,
        method="The whole moment, on the section that the thread leaves.",
        remedy="Raise sizes.jaw_depth, or lower finger_length",
        over=over,
    )
    h, hole = sym("h", max(jaw.pivot_depth, block.pin), "mm"), sym("d", block.pin, "mm")
    M = sym("M", grip * stacked(d, "lever", "L", 3, "mm"), "N·mm")
    yield at_most(
        "jaws.pivot",
        "Jaw through its pivot",
        sym("σ", K * beam.bending_stress(M, b * (h - hole) ** 2 / 6), "MPa"),
        a.allowable_peak,
        method="The moment about the pivot, on the depth that the hole leaves.",
        remedy="Raise sizes.jaw_depth or sizes.pin",
        over=over,
    )
    cheeks = sym("W", 2 * sym("s", block.fork_cheek, "mm") * (2 * sym("R", block.eye, "mm")) ** 2 / 6, "mm³")
    across = sym("F_t", M / sym("r", d.sizes.crank, "mm"), "N")
    yield at_most(
        "jaws.fork",
        "Cheeks of the jaw's fork",
        sym("σ", K * beam.bending_stress(across * sym("q", d.fork_depth, "mm"), cheeks), "MPa"),
        a.allowable_peak,
        method="At the bottom of the link's slot, under the link's force across the crank, and no wider than the eye.",
        remedy=BIGGER_PIN,
        over=over,
    )


def _finger(d: Design, variant: str) -> Iterator[Check]:
    block, a, finger, pivoting = d.block, d.assumptions, d.finger(variant), variant == "pivoting"
    t, w, E = (
        sym("t", d.sizes.finger_thickness, "mm"),
        sym("w", finger.width, "mm"),
        sym("E", d.materials.structure.E, "MPa"),
    )
    L, side, neck = sym("L", d.duty.finger_length, "mm"), pad_inertia(d, variant), sym("t_n", finger.neck, "mm")
    I = sym("I", w * neck**3 / 12, "mm⁴")
    overhang = abs(finger.point.real - (d.jaw.face if pivoting else finger.screws[0]))
    o = sym("o", overhang, "mm")
    heel, title = sym("k", HEEL * finger.heel, "mm"), f"{variant.capitalize()} finger"
    if pivoting:
        over, grip = states(d, 3), stacked(d, "grip", "F_G", 3)
        M = sym("M", grip * lever_from(d, complex(d.jaw.face, d.jaw.end)), "N·mm")
        edge = sym("k_y", HEEL * block.jaw_thickness, "mm")  # both screws, each half the jaw's width from its side
        pull = sym("F_A", M / heel + side * o * sqrt(1 / heel**2 + 1 / edge**2), "N")
        whole = sym("L_j", finger.point.imag - d.jaw.inner_knee.imag, "mm")
        behind = (whole**3 - L**3) / (3 * sym("I_j", block.jaw_thickness * d.jaw.depth**3 / 12, "mm⁴"))
        behind = behind + L**2 * o / I if finger.cranked else behind
    else:
        over, grip = States(["sliding"], POSES), sym("F_G", d.loads[-1].grip, "N")
        M = sym("M", grip * L, "N·mm")
        gauge = sym("g_s", block.screw_gauge, "mm")
        pull = sym("F_A", M / (2 * heel) + side * maximum(L / gauge, (o + heel) / (2 * heel)), "N")
        if finger.cranked:  # the drag on a pad beyond the screws tips it the other way, against the minimum grip
            toe = sym("k_i", HEEL * block.screw_edge, "mm")
            pull = sym("F_A", maximum(pull, (side * (o + toe) - needed_grip(d.duty, a) * L) / (2 * toe)), "N")
        behind = L**2 * o / I
    foot = counterbored_modulus(d.finger_screw, finger.width, 2 - pivoting)
    twist = sym("σ_y", side * (L + o) * 6 / (w * t**2), "MPa")
    yield at_most(
        f"fingers.bending_{variant}",
        f"{title} in bending",
        sym(
            "σ",
            sym("K_t", a.hole_notch) * (beam.bending_stress(M, foot) + twist),
            "MPa",
        ),
        a.allowable_peak,
        method="The moment at the seat, on the section through the counterbores. The workpiece's inertia is added "
        "as if it bent the finger the weak way.",
        remedy=THICKER,
        over=over,
    )
    if pivoting:
        yield at_most(
            "fingers.neck",
            f"{title} at the root of its blade",
            sym("σ", sym("K_t", a.fillet_notch) * beam.bending_stress(M + side * (L + o), w * neck**2 / 6), "MPa"),
            a.allowable_peak,
            method="A blade that leans in to a narrow workpiece is thinner than its foot.",
            remedy="Raise sizes.finger_thickness, or lower sizes.seat_angle or sizes.pin_offset",
            over=over,
        )
    allowed = sym("ε", a.finger_deflection) * sym("h", finger.point.imag, "mm")
    yield at_most(
        f"fingers.deflection_{variant}",
        f"{title}: give at the grip point",
        sym("f", grip / E * (sym("k_t", TAPERED) * L**3 / (3 * I) + behind), "mm"),
        sym("f_max", minimum(allowed, sym("c", a.overtravel, "mm") / 2), "mm"),
        method="Bending of the tapered blade and of what carries it, without the play and the give of the joints. "
        "It leaves them half the overtravel, so that the piston stays off its end cap on the narrowest workpiece.",
        remedy=f"{THICKER}; or raise sizes.jaw_depth" if pivoting else THICKER,
        over=over,
    )
    remedy = "Raise sizes.finger_screw, or lower finger_length"
    clamp = screws.preload(block.screw, a)
    method = "The finger tips about the edges of its seat, under the grip force and the inertia at its pad."
    yield screws.stays_shut(f"fingers.screws_{variant}", f"{title}: screws", pull, clamp, a, method, remedy, over)
    pitch = finger.screws[1] - finger.screws[0] if pivoting else block.screw_gauge
    arm = finger.point.imag - finger.key if pivoting else overhang
    yield at_most(
        f"fingers.slip_{variant}",
        f"{title}: turning on its seat",
        sym("F_q", side * (0.5 + sym("a", arm, "mm") / sym("p_s", pitch, "mm")), "N"),
        bolt.slip_load(clamp, 1, a.dry_friction),
        method="Friction round each screw carries the workpiece's inertia along y. The key is not counted.",
        remedy=remedy,
    )
    if not pivoting:
        key = block.key
        flank = sym("A", sym("h", block.key_depth, "mm") * sym("l", block.key_length - key.b / 2, "mm"), "mm²")
        yield at_most(
            "fingers.key",
            "Key of a sliding finger in bearing",
            sym("p", grip / flank, "MPa"),
            a.allowable_bearing,
            method="It carries the whole grip force, on its straight flank and half of each round end.",
            remedy="Raise sizes.finger_screw or sizes.pin",
            over=over,
        )
        wall = sym("s", block.bridge_end - block.slider_key - key.b / 2, "mm")
        yield at_most(
            "fingers.key_wall",
            "Wall of a slider's keyway in shear",
            sym("τ", grip / (wall * sym("l", block.key_length, "mm")), "MPa"),
            a.allowable_shear,
            method="The wall's root alone carries the grip force.",
            remedy="Raise sizes.finger_screw or sizes.pin",
            over=over,
        )


def finger_checks(d: Design) -> Iterator[Check]:
    yield from _finger(d, "pivoting")
    yield from _finger(d, "sliding")
