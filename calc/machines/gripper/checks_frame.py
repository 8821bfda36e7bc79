"""The path of the rod's force, from the T-piece through crosshead and sliders into the frame plates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from calc.catalogues.fasteners import BOLTS
from calc.checks import Check, States, at_most
from calc.elements import beam
from calc.formula import PI, Term, sym
from calc.machines.gripper import screws
from calc.machines.gripper.block import GAP, Block
from calc.machines.gripper.checks_joints import BIGGER_PIN
from calc.machines.gripper.design import Design
from calc.machines.gripper.kit import Item, coupler_length
from calc.machines.gripper.linkage import GUIDE_SPAN, tilt_reaction
from calc.machines.gripper.loads import side_moment, stacked, states, thrown, workpiece_force
from calc.machines.gripper.motion import POSES
from calc.machines.gripper.sections import layered_modulus

THICKER = "Raise sizes.frame_thickness or sizes.pin"


def _coupling(d: Design) -> Iterator[Check]:
    b, a, slot, K = d.block, d.assumptions, d.block.slot, sym("K_t", d.assumptions.fillet_notch)
    pull, remedy = sym("F", d.peak_force("sliding"), "N"), "Lower pressure or actuator_force, or raise sizes.cylinder"
    clamp = screws.preload(BOLTS[d.cylinder.rod_thread.name], a, "stud")
    method = "Its collar is tightened against the rod's end."
    yield screws.stays_shut("coupling.stud", "Thread of the T-piece", pull, clamp, a, method, remedy, "sliding")
    yield at_most(
        "coupling.neck",
        "Neck of the T-piece in tension",
        sym("σ", sym("K_t", a.neck_notch) * 4 * pull / (PI * sym("d_n", slot.neck, "mm") ** 2), "MPa"),
        a.allowable_peak,
        method="At the fillet under the head.",
        remedy=remedy,
        over="sliding",
    )
    yield at_most(
        "coupling.bearing",
        "Head of the T-piece on the slot's lips",
        sym("p", pull / sym("A", slot.bearing_area, "mm²"), "MPa"),
        a.allowable_bearing,
        method="Two segments of the round head bear.",
        remedy=remedy,
        over="sliding",
    )
    lever = sym("a", (slot.head - slot.neck) / 4 + GAP / 2, "mm")
    M = sym("M", pull / 2 * lever, "N·mm")
    yield at_most(
        "coupling.lips",
        "Lips of the T-slot in bending",
        sym("σ", K * beam.bending_stress(M, sym("D", slot.head, "mm") * sym("t", slot.lip, "mm") ** 2 / 6), "MPa"),
        a.allowable_peak,
        method="Each lip is a cantilever as long as the head is wide.",
        remedy=remedy,
        over="sliding",
    )
    wall, length = sym("t_w", (b.width - slot.head - GAP) / 2, "mm"), sym("l", coupler_length(d), "mm")
    M = sym("M", pull / 2 * (lever + wall / 2), "N·mm")
    yield at_most(
        "coupling.walls",
        "Walls of the coupler's T-slot",
        sym("σ", K * beam.combined_stress(pull / 2, length * wall, M, length * wall**2 / 6), "MPa"),
        a.allowable_peak,
        method="Each wall is a hook, which its lip pulls off its centre. The crosshead's are longer.",
        remedy="Raise sizes.pin or sizes.finger_screw, which widen the coupler, or lower pressure or actuator_force",
        over="sliding",
    )
    W = sym("W", sym("b", b.width - b.link_slot, "mm") * sym("h", 2 * b.eye + GAP + slot.web, "mm") ** 2 / 6, "mm³")
    M = sym("M", stacked(d, "rod", "F") / 2 * sym("a", d.sizes.pin_offset, "mm"), "N·mm")
    yield at_most(
        "coupling.crosshead",
        "Crosshead in bending",
        sym("σ", K * beam.bending_stress(M, W), "MPa"),
        a.allowable_peak,
        method="A beam between its two pins, of the cheeks alone.",
        remedy="Raise sizes.pin, or lower sizes.pin_offset",
        over=states(d),
    )


def _guide_force(d: Design) -> Term:
    """At the end of a slider, in all set-ups. A locked slider carries the link's thrust, F/2, on its front flank."""
    b, slide = d.block, d.loads[-1]
    tilted = tilt_reaction(slide.rod, slide.grip, slide.lever, b.fork_end, b.bridge_end).value
    even = sym("N_0", np.array([*(loads.rod / 2 for loads in d.loads[:3]), tilted]), "N")
    # The side moment loads one tongue more, half of it at each end; N counts both tongues.
    return sym("N", even + side_moment(d) / sym("B", b.slider_width - b.groove, "mm"), "N")


def guide_pressure(b: Block, N: Term) -> Term:
    flank = sym("A", 2 * sym("t_g", b.groove - GAP / 2, "mm") * sym("l_p", b.slider_length / 4, "mm"), "mm²")
    return sym("p", 2 * N / flank, "MPa")


def cross_guide(d: Design) -> Check:
    return at_most(
        "frame.cross_guide",
        "Edge pressure in the cross guide",
        guide_pressure(d.block, _guide_force(d)),
        d.assumptions.allowable_guide,
        method="Both tongues bear over a quarter of the slider's length, with a triangle of pressure.",
        remedy="Raise sizes.fork_length or sizes.pin, or lower finger_length",
        over=states(d),
    )


def slider_fork(d: Design) -> Check:
    """A sliding jaw's fork points inwards, and holds the jaw against tilting with its free end."""
    b, screw, rear = d.block, d.finger_screw, -d.block.guide / 2
    drilled = max(b.slider_front - screw.reach - 3 * screw.bolt.P - 2, rear)
    notch = min((b.tooth_length + b.tooth_thickness) / 2, -rear)
    W = layered_modulus(
        (b.width - b.jaw_slot, rear, b.slider_front),
        (b.slider_width - b.width, rear, -rear),
        (-2 * screw.bolt.d, drilled, b.slider_front),
        (-2 * b.tooth_height, -notch, notch),
    )
    inner = sym("N_i", sym("N", _guide_force(d).value[-1], "N") - sym("F", d.loads[-1].rod, "N") / 2, "N")
    from_end = b.fork_end + d.finger("sliding").screws[0]
    lever = sym("a", max(from_end - (1 - GUIDE_SPAN) / 2 * b.slider_length, from_end / 3), "mm")
    return at_most(
        "frame.slider_fork",
        "Fork of a sliding jaw at its finger screws",
        sym("σ", sym("K_t", d.assumptions.hole_notch) * beam.bending_stress(inner * lever, W), "MPa"),
        d.assumptions.allowable_peak,
        method="Cheeks and tongues are a cantilever from the screws to the guide's force at their inner end, on the "
        "section that threads and notches leave.",
        remedy="Raise sizes.pin_offset, which moves the screws towards that end, or sizes.pin, or lower finger_length",
        over=States(["sliding"], POSES),
    )


def frame_checks(d: Design) -> Iterator[Check]:
    yield from _coupling(d)
    b, a, f, over, K = d.block, d.assumptions, d.frame, states(d), sym("K_t", d.assumptions.fillet_notch)
    N, g, floor = _guide_force(d), sym("t_g", b.groove, "mm"), sym("t_f", max(f.floor, 0), "mm")
    patch = sym("l_p", b.slider_length / 4, "mm")
    yield cross_guide(d)
    yield slider_fork(d)
    peaks = np.array([d.peak_force(m.variant) for m in d.motions])[:, None]
    excess = sym("ΔF", stacked(d, "rod", "F").value - peaks, "N")
    lean, length = np.array([m.linkage.alpha.value for m in d.motions]), sym("l_t", b.tongue_length, "mm")
    side = excess * sym("tanα", np.tan(np.radians(lean)))
    yield at_most(
        "frame.lengthwise_guide",
        "Edge pressure in the lengthwise guide",
        sym("p", (4 * side + 6 * excess * sym("a", d.sizes.pin_offset, "mm") / length) / (2 * g * length), "MPa"),
        a.allowable_guide,
        method="The links balance each other but for the workpiece's inertia, which loads one more by ΔF/2 and the "
        "other less.",
        remedy=BIGGER_PIN,
        over=over,
    )
    M, spread = sym("M", N / 2 * (g + floor) / 2, "N·mm"), sym("l_e", patch + b.lip + 2 * g, "mm")
    yield at_most(
        "frame.guide_floor",
        "Floor of the cross guide in bending",
        sym("σ", K * beam.combined_stress(N / 2, spread * floor, M, spread * floor**2 / 6), "MPa"),
        a.allowable_peak,
        method="The tongue presses beside the floor and bends it, over its patch and the spread through the lip.",
        remedy=THICKER,
        over=over,
    )
    slide, (low, high) = d.loads[-1], f.strut
    span, depth = sym("l_w", f.wing - f.window_corner.real, "mm"), sym("h", f.top - f.window_corner.imag, "mm")
    F, hole = sym("F", slide.rod, "N"), sym("h_0", f.lock.height, "mm")
    M = sym("M", (sym("F_G", slide.grip, "N") * sym("L", slide.lever, "mm") + F * span / 8) / 2, "N·mm")
    tie = (high - low).real / (high - low).imag if f.window else 0
    pull = sym("N", F / 4 * sym("cotβ", tie) + sym("F_G", slide.grip, "N") / 2, "N")
    yield at_most(
        "frame.wing",
        "Frame plate along the cross guide",
        sym(
            "σ",
            K * beam.combined_stress(pull, floor * (depth - hole), M, floor * (depth**3 - hole**3) / (6 * depth)),
            "MPa",
        ),
        a.allowable_peak,
        method="A beam from the stem to the strut, under the slider's couple and the link's pull at mid-span. It is "
        "taken as thin as the guide's floor, less the lock block's window.",
        remedy=THICKER,
        over=States(["sliding"], POSES),
    )


def post_screws(d: Design, items: Sequence[Item]) -> Check:
    """Thrown along y, the two plates would lean like a parallelogram but for the eight ends of the posts."""
    a, f, F_W = d.assumptions, d.frame, workpiece_force(d.duty)
    own = [
        sum(
            item.mass * item.count(m.variant) * min(item.level - d.block_level, f.guide)
            for item in items
            if item.on_block
        )
        for m in d.motions
    ]
    racking = sym(
        "M_r", F_W * sym("z_g", f.guide, "mm") + sym("S_B", np.array(own)[:, None], "kg·mm") * thrown(d.duty), "N·mm"
    )
    prying = sym("M_p", _guide_force(d) / 2 * sym("t", f.thickness, "mm") / 2, "N·mm")
    pull = sym("F_A", F_W / 2 + (prying + racking / 8) / (sym("D", f.post, "mm") / 2), "N")
    method = (
        "Inertia along y pulls on a post, and racks the frame up to the cross guide; the tongues pry, since they bear "
        "off the plate's middle. A post tips about its edge."
    )
    clamp = screws.preload(f.post_screw, a)
    remedy = "Raise sizes.post_screw, lower acceleration or finger_length, or narrow grip_min to grip_max"
    return screws.stays_shut("frame.post_screws", "Screws of the posts", pull, clamp, a, method, remedy, states(d))
