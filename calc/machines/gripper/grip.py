"""The force with which the fingers must press on the workpiece, and that with which they do."""

from __future__ import annotations

import numpy as np

from calc.checks import States
from calc.formula import Term, sym
from calc.machines.gripper.design import Design
from calc.machines.gripper.keys import VARIANTS, Assumptions, Duty
from calc.machines.gripper.kit import rod_mass
from calc.machines.gripper.linkage import Pivoting
from calc.machines.gripper.loads import mass_moments, thrown, workpiece_force
from calc.machines.gripper.motion import Motion, contact, motion, pose_for
from calc.plane import swung


def needed_grip(duty: Duty, a: Assumptions) -> Term:
    """Of each finger. Friction at two fingers alone carries the workpiece, whichever way it is thrown."""
    return sym("F_req", sym("S", a.grip_safety) * workpiece_force(duty) / (2 * sym("f_W", duty.friction)), "N")


def holding_variants(duty: Duty, a: Assumptions) -> tuple[str, ...]:
    """Those that must meet the duty."""
    return VARIANTS if a.other_variant == "holds" else (duty.jaws,)


def gripping(d: Design, variant: str) -> tuple[Motion, States]:
    """From the narrowest workpiece to the widest."""
    poses = pose_for(d, variant, np.linspace(d.duty.grip_min, d.duty.grip_max, 11))
    m = motion(d, variant, d.steps(variant), poses)
    return m, States([m.name], poses)


def driving_force(d: Design, m: Motion) -> Term:
    """What is left of the rod's force when the mechanism is thrown along the axis, the way that opens the jaws."""
    moving = sym("m_rod", rod_mass(d, m.variant), "kg")
    if isinstance(m.linkage, Pivoting):
        beside = sym("S_J", np.abs(swung(sum(mass_moments(d, m.variant)), m.tilt).real), "kg·mm")
        moving = moving + 2 * beside * sym("σ′", np.abs(m.linkage.crank_rates()[0]), "1/mm")
    return sym("F", sym("F_rod", d.force(m.variant), "N") - moving * thrown(d.duty), "N")


def grip_force(d: Design, m: Motion) -> Term:
    """What each finger can be relied on to press with."""
    F, lever, b = driving_force(d, m), contact(d, m).imag, d.block
    if isinstance(m.linkage, Pivoting):
        drag = sym("f_W", d.duty.friction) * sym("o", np.abs((contact(d, m) - m.pin).real), "mm")
        return m.linkage.grip_force(F, lever, b.pin, d.assumptions.linkage_friction, drag)
    return m.linkage.grip_force(F, lever, b.fork_end, b.bridge_end, b.pin, d.assumptions.linkage_friction)
