"""From the block's foot to the robot's flange: rails, latch, cylinder screws and adapter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calc.checks import Check, States, at_least, at_most
from calc.elements import beam, bolt
from calc.formula import PI, sqrt, sym
from calc.machines.gripper import screws
from calc.machines.gripper.design import Design
from calc.machines.gripper.frame import TAPER
from calc.machines.gripper.keys import VARIANTS
from calc.machines.gripper.kit import Item, inertia, wedge_volume
from calc.machines.gripper.loads import thrown
from calc.machines.gripper.sections import counterbored_modulus

BOTH = States(VARIANTS)
LIGHTER = "lower workpiece_mass, acceleration or finger_length"


def _rails(d: Design, items: Sequence[Item]) -> Iterator[Check]:
    a, f, k, K = d.assumptions, d.frame, d.dock, sym("K_t", d.assumptions.fillet_notch)
    Q, M = inertia(d, [item for item in items if item.on_block], d.block_level)
    push, l = sym("F", d.peak_force("pivoting"), "N"), sym("l", k.rail_length, "mm")
    b = sym("b", 2 * k.rail_face - f.thickness, "mm")
    T = sym("T", (push + Q) / 2 + M * sqrt(1 / b**2 + (3 / l) ** 2), "N")  # a slanting throw lifts one corner most
    t, depth = sym("t", f.thickness, "mm"), sym("t_h", f.hook_depth, "mm")
    lifted = "The rod's full push and the inertia of block and workpiece lift one foot by T."
    yield at_most(
        "mount.foot",
        "Foot of a frame plate",
        sym("σ", K * beam.combined_stress(T, l * (t - depth), T * t / 2, l * (t - depth) ** 2 / 6), "MPa"),
        a.allowable_peak,
        method=f"{lifted} The neck behind the groove is pulled off its centre.",
        remedy=f"Raise sizes.frame_thickness, or {LIGHTER}",
        over=BOTH,
    )
    h = sym("h", f.hook - 0.5, "mm")
    hook = beam.von_mises(beam.bending_stress(T * depth / 2, l * h**2 / 6), T / (l * h))
    yield at_most(
        "mount.hook",
        "Hooks of rail and foot",
        sym("σ", K * hook, "MPa"),
        a.allowable_peak,
        method=f"{lifted} The rail's hook is the thinner.",
        remedy=f"Raise sizes.rail_screw, which thickens them, or {LIGHTER}",
        over=BOTH,
    )
    w, clamp, n = sym("w", k.rail_width, "mm"), screws.preload(d.rail_screw, a), len(k.rail_screws)
    remedy = f"Raise sizes.rail_screw, or {LIGHTER}"
    pull = T * (0.9 * w + depth / 2) / (0.4 * w * sym("n", n))
    method = f"{lifted} The rail tips about a line near its outer edge."
    yield screws.stays_shut("mount.rail_screws", "Screws of a rail", pull, clamp, a, method, remedy, BOTH)
    yield at_most(
        "mount.rail_slip",
        "Rail against slipping sideways",
        sym("F_req", sym("S", a.screw_safety) * Q, "N"),
        bolt.slip_load(clamp - T / n, n, a.dry_friction),
        method="Friction under one rail, with the clamping force that the lift leaves, carries all inertia along y.",
        remedy=remedy,
        over=BOTH,
    )
    gauge = d.cylinder.TG
    lever = sym("a", max(abs(k.rail_screws[0].imag - gauge / 2), gauge / 4), "mm")
    W = sym("W", sym("b_e", min(k.rail_length, 2 * gauge), "mm") * sym("t", k.thickness, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "mount.plate",
        "Mounting plate in bending",
        beam.bending_stress(T * lever, W),
        a.allowable_plate,
        method=f"{lifted} A strip carries it from the rail to the cylinder's screws.",
        remedy=f"Raise sizes.rail_screw or sizes.cylinder, which thicken it, or {LIGHTER}",
        over=BOTH,
    )
    x_r = sym("x_r", k.rail_screws[-1].real, "mm")
    end = sym("F_e", (push + Q) / sym("n", n) + M / (2 * x_r), "N")
    overhang = sym("a", max(k.rail_screws[-1].real - gauge / 2, gauge / 4), "mm")
    yield at_most(
        "mount.plate_ends",
        "Ends of the mounting plate in bending",
        beam.bending_stress(end * overhang, counterbored_modulus(k.cylinder_screw, 2 * k.half_width, 2)),
        a.allowable_plate,
        method="The end screws of both rails lift the plate where it overhangs the cylinder, and bend it through the "
        "counterbores of the cylinder's screws.",
        remedy=f"Raise sizes.rail_screw or sizes.cylinder, which thicken it, lower sizes.pin_offset, or {LIGHTER}",
        over=BOTH,
    )
    latch = k.latch
    yield at_most(
        "latch.bearing",
        "Latch wedge in bearing",
        sym("p", Q / (sym("h", latch.height - 1, "mm") * t), "MPa"),
        a.allowable_bearing,
        method="One wedge carries all inertia along the rails, with 1 mm of its height lost to tolerances.",
        remedy=f"Raise sizes.frame_thickness, or {LIGHTER}",
        over=BOTH,
    )


def latch_checks(d: Design, strip: float) -> Iterator[Check]:
    a, latch, steel = d.assumptions, d.dock.latch, d.materials.spring
    E, t, L = sym("E", steel.E, "MPa"), sym("t", strip, "mm"), sym("L", latch.free_length, "mm")
    rate = sym("c", E * sym("b", latch.thickness, "mm") * t**3 / (4 * L**3), "N/mm")
    preset = sym("f_0", latch.preset, "mm")
    pressed = sym("f", preset + sym("h", latch.height, "mm"), "mm")
    yield at_most(
        "latch.spring",
        "Leaf spring, pressed",
        sym("σ_b", 3 * E * t * pressed / (2 * L**2), "MPa"),
        a.allowable_spring,
        method="A cantilever, with the wedge pressed flush.",
        remedy="Lower sizes.spring_thickness",
    )
    yield at_most(
        "latch.release",
        "Force to release a wedge",
        sym("F", rate * pressed, "N"),
        a.release_force,
        method="The spring's force with the wedge pressed flush.",
        remedy="Lower sizes.spring_thickness",
    )
    mass = sym("m", d.materials.hardened.mass(wedge_volume(d)), "kg")
    yield at_least(
        "latch.holds",
        "Force that keeps a wedge up",
        sym("F", rate * preset, "N"),
        sym("F_req", sym("S", a.latch_safety) * mass * thrown(d.duty), "N"),
        method="The spring's preset against the inertia of the wedge.",
        remedy="Raise sizes.spring_thickness, or lower acceleration",
    )
    yield at_most(
        "latch.self_locking",
        "Slope of a wedge",
        sym("tanβ", 1 / TAPER),
        sym("tanρ", 2 * sym("f", a.dry_friction)),
        method="Friction on its two faces keeps the block from driving it down.",
        remedy="The wedges must be kept dry: raise assumptions.dry_friction only if they are",
    )


def _wrist(d: Design, items: Sequence[Item]) -> Iterator[Check]:
    a, w, cylinder, flange = d.assumptions, d.wrist, d.cylinder, d.flange
    Q, M = inertia(d, items, w.height)
    pull = screws.tipping_pull(Q + sym("F", d.peak_force("pivoting"), "N"), M, cylinder.mounting_holes, cylinder.E)
    yield screws.stays_shut(
        "mount.cylinder_screws",
        "Screws of the cylinder",
        pull,
        screws.preload(cylinder.mounting_bolt, a, "aluminium"),
        a,
        "The rod's push, which loads the front screws, is added to the moment at the rear ones.",
        f"Raise sizes.cylinder, or {LIGHTER}",
        BOTH,
    )
    x_s, gauge = sym("x_s", w.screws[0][0], "mm"), sym("TG", cylinder.TG, "mm")
    W = sym("W", sym("b", cylinder.E, "mm") * sym("t", d.dock.thickness, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "mount.base",
        "Cylinder base in bending",
        beam.bending_stress((Q / 2 + M / sym("y_s", 2 * w.screws[0][1], "mm")) * (x_s - gauge / 2), W),
        a.allowable_aluminium,
        method="A strip as wide as the cylinder, from its screws to the base's, under the worst direction of moment.",
        remedy=f"Raise sizes.rail_screw or sizes.cylinder, which thicken it, or {LIGHTER}",
        over=BOTH,
    )
    Q, M = inertia(d, items, 0)
    tips = "The joint tips about a line halfway to its edge, in the worst direction."
    pull, clamp = screws.tipping_pull(Q, M, w.screws, w.diameter), screws.preload(d.base_screw, a, "aluminium")
    remedy = f"Raise sizes.base_screw, or {LIGHTER}"
    yield screws.stays_shut("flange.base_screws", "Screws of the base", pull, clamp, a, tips, remedy, BOTH)
    remedy, clamp = f"Choose a larger flange, or {LIGHTER}", screws.flange_preload(d, items)
    pull = screws.flange_pull(d, items)
    yield screws.stays_shut("flange.screws", "Screws in the robot's flange", pull, clamp, a, tips, remedy, BOTH)
    face = sym(
        "A", PI * (sym("d_k", flange.bolt.dk, "mm") ** 2 - sym("d_h", flange.bolt.clearance, "mm") ** 2) / 4, "mm²"
    )
    yield at_most(
        "flange.heads",
        "Adapter under the heads of the flange screws",
        sym("p", clamp / face, "MPa"),
        a.allowable_head,
        method="The preload on the ring under the head.",
        remedy="Lower assumptions.preload_share",
    )
    W = sym("W", sym("b", flange.d2, "mm") * sym("t", w.thickness, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "flange.adapter",
        "Flange adapter in bending",
        beam.bending_stress(M / 2 + Q / 2 * sym("a", (w.circle - flange.d1) / 2, "mm"), W),
        a.allowable_aluminium,
        method="Each side of the disc carries half the moment and half the pull, on a strip as wide as the flange.",
        remedy=f"Raise sizes.adapter_thickness, or {LIGHTER}",
        over=BOTH,
    )


def mount_checks(d: Design, items: Sequence[Item]) -> Iterator[Check]:
    yield from _rails(d, items)
    yield from latch_checks(d, d.sizes.spring_thickness)
    yield from _wrist(d, items)
