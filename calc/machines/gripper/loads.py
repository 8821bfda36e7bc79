"""The loads for which the gripper is checked, and the force with which it must grip."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.formula import Array, Term, g, sym
from calc.machines.gripper.geometry.layout import Layout
from calc.machines.gripper.geometry.linkage import Pivoting
from calc.machines.gripper.geometry.motion import Motion
from calc.machines.gripper.keys import VARIANTS, Assumptions, Duty
from calc.machines.gripper.masses import Item
from calc.plane import first_moment


def thrown(duty: Duty) -> Term:
    """Gravity and the robot's acceleration, in line. They may point any way."""
    return sym("a_t", g + sym("a", duty.acceleration, "m/s²"), "m/s²")


def workpiece_force(duty: Duty) -> Term:
    return sym("F_W", sym("m", duty.workpiece_mass, "kg") * thrown(duty), "N")


def needed_grip(duty: Duty, a: Assumptions) -> Term:
    """Of each finger. Friction at two fingers alone carries the workpiece, whichever way it is thrown."""
    return sym("F_req", sym("S", a.grip_safety) * workpiece_force(duty) / (2 * sym("f_W", duty.friction)), "N")


def holding_variants(duty: Duty, a: Assumptions) -> tuple[str, ...]:
    """Those that must meet the duty."""
    return VARIANTS if a.other_variant == "holds" else (duty.jaws,)


def inertia(d: Layout, items: Sequence[Item], level: float) -> tuple[Term, Term]:
    """The force of these parts and the workpiece, and its moment about a level, in each variant."""
    masses, moments = [], []
    for variant in VARIANTS:
        bodies = [(item.mass * item.count(variant), item.level) for item in items]
        bodies.append((d.duty.workpiece_mass, d.block_level + d.frame.guide + d.finger(variant).point.imag))
        masses.append(sum(m for m, _ in bodies))
        moments.append(sum(m * max(z - level, 0) for m, z in bodies))
    Q = sym("Q", sym("m", np.array(masses), "kg") * thrown(d.duty), "N")
    return Q, sym("M", Q * sym("z_s", np.array(moments) / np.array(masses), "mm"), "N·mm")


def mass_moments(d: Layout, variant: str) -> tuple[complex, complex]:
    """Mass times centre of mass, in kg·mm from the slider's pin, of a finger and of its pivoting jaw, if it has one."""
    finger, density = d.finger(variant), d.materials.structure.mass(1)
    jaw = d.jaw.first_moment * d.block.jaw_thickness if variant == "pivoting" else 0j
    return density * first_moment(finger.corners) * finger.width, density * jaw


def pad_inertia(d: Layout, variant: str) -> Term:
    """At one pad: of half the workpiece, and of a mass that has the moment of finger and jaw about their pin."""
    own = sym("m_J", sum(map(abs, mass_moments(d, variant))) / abs(d.finger(variant).point), "kg")
    return sym("F_I", (sym("m", d.duty.workpiece_mass, "kg") / 2 + own) * thrown(d.duty), "N")


@dataclass(frozen=True)
class LinkageLoads:
    """The most that one half has to bear: no friction in seals or joints, and all inertia against its finger.

    `rod` is twice this half's share of the rod's force. `outward` is the part of `pin` that lies along the cross guide.
    `inertia` is that at the pad.
    """

    rod: Array
    link: Array
    grip: Array
    pin: Array
    outward: Array
    lever: Array
    inertia: Array


def linkage_loads(d: Layout, m: Motion) -> LinkageLoads:
    F, lever, linkage = d.peak_force(m.variant), np.maximum(d.contact(m).imag, 1), m.linkage
    grip = (linkage.jaw_force(F, lever) if isinstance(linkage, Pivoting) else linkage.jaw_force(F)).value
    beside = np.abs((d.contact(m) - m.pin).real) + (m.variant == "sliding") * d.block.fork_end
    inertia = np.full_like(lever, float(pad_inertia(d, m.variant)))
    pad = grip + inertia * np.hypot(1, beside / lever)  # in the direction that has the longest lever
    rod = F * pad / np.maximum(grip, 1e-6)
    link = linkage.link_force(rod).value
    if isinstance(linkage, Pivoting):
        outward = linkage.guide_force(rod).value + pad
        return LinkageLoads(rod, link, pad, linkage.pivot_force(rod, pad).value, outward, lever, inertia)
    return LinkageLoads(rod, link, pad, link, pad, lever, inertia)
