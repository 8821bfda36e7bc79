"""The loads for which the block's strength is checked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from calc.checks import States
from calc.formula import Array, Term, g, sym
from calc.machines.gripper.keys import Duty
from calc.machines.gripper.linkage import Pivoting
from calc.machines.gripper.motion import POSES, Motion, contact
from calc.plane import first_moment

if TYPE_CHECKING:
    from calc.machines.gripper.design import Design


def thrown(duty: Duty) -> Term:
    """Gravity and the robot's acceleration, in line. They may point any way."""
    return sym("a_t", g + sym("a", duty.acceleration, "m/s²"), "m/s²")


def workpiece_force(duty: Duty) -> Term:
    return sym("F_W", sym("m", duty.workpiece_mass, "kg") * thrown(duty), "N")


def mass_moments(d: Design, variant: str) -> tuple[complex, complex]:
    """Mass times centre of mass, in kg·mm from the slider's pin, of a finger and of its pivoting jaw, if it has one."""
    finger, density = d.finger(variant), d.materials.structure.mass(1)
    jaw = d.jaw.first_moment * d.block.jaw_thickness if variant == "pivoting" else 0j
    return density * first_moment(finger.corners) * finger.width, density * jaw


def pad_inertia(d: Design, variant: str) -> Term:
    """At one pad: of half the workpiece, and of a mass that has the moment of finger and jaw about their pin."""
    own = sym("m_J", sum(map(abs, mass_moments(d, variant))) / abs(d.finger(variant).point), "kg")
    return sym("F_I", (sym("m", d.duty.workpiece_mass, "kg") / 2 + own) * thrown(d.duty), "N")


@dataclass(frozen=True)
class Loads:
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


def loads(d: Design, m: Motion) -> Loads:
    F, lever, linkage = d.peak_force(m.variant), np.maximum(contact(d, m).imag, 1), m.linkage
    grip = (linkage.jaw_force(F, lever) if isinstance(linkage, Pivoting) else linkage.jaw_force(F)).value
    beside = np.abs((contact(d, m) - m.pin).real) + (m.variant == "sliding") * d.block.fork_end
    inertia = np.full_like(lever, float(pad_inertia(d, m.variant)))
    pad = grip + inertia * np.hypot(1, beside / lever)  # in the direction that has the longest lever
    rod = F * pad / np.maximum(grip, 1e-6)
    link = linkage.link_force(rod).value
    if isinstance(linkage, Pivoting):
        outward = linkage.guide_force(rod).value + pad
        return Loads(rod, link, pad, linkage.pivot_force(rod, pad).value, outward, lever, inertia)
    return Loads(rod, link, pad, link, pad, lever, inertia)


def states(d: Design, count: int = 4) -> States:
    """The first three are the pivoting variant's."""
    return States([m.name for m in d.motions[:count]], POSES)


def stacked(d: Design, name: str, symbol: str, count: int = 4, unit: str = "N") -> Term:
    return sym(symbol, np.array([getattr(loads, name) for loads in d.loads[:count]]), unit)


def side_moment(d: Design, count: int = 4) -> Term:
    """About a slider's pin, of workpiece and finger thrown along y."""
    reach = np.array([np.abs(contact(d, m) - m.pin) for m in d.motions[:count]])
    return sym("M_y", stacked(d, "inertia", "F_I", count) * sym("L_y", reach, "mm"), "N·mm")
