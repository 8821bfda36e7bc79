"""Does it hold the workpiece, over the whole range, in both variants?"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.cases import LoadCase, Subject
from calc.checks import Check, States
from calc.elements.pneumatics import cylinder_force
from calc.formula import Term, sym
from calc.machines.gripper.checks.states import ALL, through_stroke
from calc.machines.gripper.design import Design
from calc.machines.gripper.geometry.jaws import CROWN_REACH
from calc.machines.gripper.geometry.linkage import Pivoting
from calc.machines.gripper.geometry.motion import Motion, motion
from calc.machines.gripper.loads import holding_variants, mass_moments, needed_grip, thrown
from calc.machines.gripper.masses import rod_mass
from calc.plane import swung


def gripping(d: Design, variant: str) -> tuple[Motion, States]:
    """From the narrowest workpiece to the widest."""
    poses = d.pose_for(variant, np.linspace(d.duty.grip_min, d.duty.grip_max, 11))
    m = motion(d.sizes, variant, d.steps(variant), poses)
    return m, States([m.name], poses)


def driving_force(d: Design, m: Motion) -> Term:
    """What is left of the rod's force when the mechanism is thrown along the axis, the way that opens the jaws."""
    moving = sym("m_rod", rod_mass(d, d.items, m.variant), "kg")
    if isinstance(m.linkage, Pivoting):
        beside = sym("S_J", np.abs(swung(sum(mass_moments(d, m.variant)), m.tilt).real), "kg·mm")
        moving = moving + 2 * beside * sym("σ′", np.abs(m.linkage.crank_rates()[0]), "1/mm")
    return sym("F", sym("F_rod", d.force(m.variant), "N") - moving * thrown(d.duty), "N")


def grip_force(d: Design, m: Motion) -> Term:
    """What each finger can be relied on to press with."""
    F, lever, b = driving_force(d, m), d.contact(m).imag, d.block
    if isinstance(m.linkage, Pivoting):
        drag = sym("f_W", d.duty.friction) * sym("o", np.abs((d.contact(m) - m.pin).real), "mm")
        return m.linkage.grip_force(F, lever, b.pin, d.assumptions.linkage_friction, drag)
    return m.linkage.grip_force(F, lever, b.fork_end, b.bridge_end, b.pin, d.assumptions.linkage_friction)


def _variant(d: Design, variant: str) -> Iterator[Check]:
    duty, a, (m, states), finger = d.duty, d.assumptions, gripping(d, variant), (f"{variant.capitalize()} finger",)
    stronger = "Raise actuator_force" if duty.actuator_force else "Raise pressure or sizes.cylinder"
    remedy = f"{stronger} or friction, lower workpiece_mass or acceleration, or narrow grip_min to grip_max"
    part, title = Subject(LoadCase(over=states), finger, remedy), f"Grip force of each {variant} jaw"
    method = (
        "Virtual work, less friction in the cylinder, the pins and the guides, and less the inertia of the moving "
        "parts; the minimum over the grip range. Friction alone holds the workpiece, and its drag opens a pivoting "
        "jaw. The wedging of a V is not counted."
    )
    yield from part.at_least("function", f"grip.force_{variant}", title, grip_force(d, m), needed_grip(duty, a), method)
    closed, opened = d.opening(d.motion(variant))[[0, -1]]
    part = Subject(LoadCase(over=m.name), finger, "Narrow grip_min to grip_max, or raise sizes.stroke")
    c = sym("c", (sym("w_open", opened, "mm") - sym("w_max", duty.grip_max, "mm")) / 2, "mm")
    title = f"Clearance of each open {variant} finger"
    method = "At the end of the stroke, the widest workpiece is clear of both fingers."
    yield from part.at_least("function", f"grip.opens_{variant}", title, c, a.opening_clearance, method)
    part = Subject(part.case, finger, f"{part.remedy}; a V needs a larger grip_min than flat fingers do")
    c = sym("c", (sym("w_min", duty.grip_min, "mm") - sym("w_closed", max(closed, 0), "mm")) / 2, "mm")
    title = f"Overtravel of each {variant} finger"
    method = "The fingers reach the narrowest workpiece before the piston reaches its end cap."
    yield from part.at_least("function", f"grip.closes_{variant}", title, c, a.overtravel, method)
    if variant == "pivoting":
        remedy = "Narrow grip_min to grip_max, raise finger_length or sizes.arm, or change sizes.seat_angle"
        part, title = Subject(LoadCase(over=states), finger, remedy), "Tilt of a pivoting finger on the workpiece"
        method = "Up to this tilt the workpiece touches the pad's crown, not its edge."
        yield from part.at_most("function", "grip.tilt", title, sym("θ", np.abs(m.tilt), "°"), CROWN_REACH, method)


def grip_checks(d: Design) -> Iterator[Check]:
    duty, a, row = d.duty, d.assumptions, d.cylinder
    for variant in holding_variants(duty, a):
        yield from _variant(d, variant)
    remedy = (
        "Raise sizes.link or sizes.crank, change sizes.pivoting_distance or sizes.sliding_distance, or narrow "
        "grip_min to grip_max"
    )
    part, title = Subject(through_stroke(d, ALL), ("Link",), remedy), "Angle from the nearest dead point"
    margin = sym("γ", np.array([m.linkage.margin.value for m in d.motions]), "°")
    method = "The minimum of μ, 180° − μ and 90° − α for pivoting jaws, and of μ and 90° − μ for sliding ones."
    yield from part.at_least("function", "linkage.dead_point", title, margin, a.dead_point_margin, method)
    part = Subject(LoadCase(), ("Compact cylinder",), "Lower sizes.stroke, or raise sizes.cylinder")
    stroke, method = sym("s", d.sizes.stroke, "mm"), "The longest in which this bore is made."
    yield from part.at_most("fit", "cylinder.stroke", "Stroke of the cylinder", stroke, row.longest, method)
    if duty.actuator_force:
        part = Subject(part.case, part.parts, "Lower actuator_force, or raise pressure or sizes.cylinder")
        pull = cylinder_force(duty.pressure, row.bore, row.rod, a.cylinder_efficiency)
        method = "On the annulus, at the full pressure. A regulator brings it down to the stated force."
        yield from part.at_least(
            "function", "cylinder.force", "Pull of the cylinder", pull, duty.actuator_force, method
        )
        part = Subject(LoadCase(over="pivoting"), part.parts, "Raise actuator_force, or lower sizes.cylinder")
        p, title = sym("p", d.regulator("pivoting"), "bar"), "Setting of the regulator"
        method = "The friction of the seals does not fall with the pressure, so the efficiency needs this much."
        yield from part.at_least("function", "cylinder.pressure", title, p, a.least_pressure, method)
