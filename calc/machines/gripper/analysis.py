"""All checks of a kit, and the figures that a user takes from it."""

from __future__ import annotations

from collections.abc import Sequence

from calc.checks import Check
from calc.elements.pneumatics import air_per_cycle
from calc.machine import Analysis, Quantity
from calc.machines.gripper.checks_fit import fit_checks
from calc.machines.gripper.checks_frame import frame_checks, post_screws
from calc.machines.gripper.checks_grip import grip_checks
from calc.machines.gripper.checks_jaws import finger_checks, jaw_checks
from calc.machines.gripper.checks_joints import joint_checks
from calc.machines.gripper.checks_mount import mount_checks
from calc.machines.gripper.design import Design
from calc.machines.gripper.grip import grip_force, gripping, holding_variants, needed_grip
from calc.machines.gripper.keys import VARIANTS
from calc.machines.gripper.kit import Item, by_material, commonality, inertia, kit, mass
from calc.machines.gripper.linkage import Pivoting, Tip
from calc.machines.gripper.motion import opening

NOT_CHECKED = (
    "The robot: hold flange_force, flange_moment and the mass against its load diagram.",
    "A workpiece whose centre of mass is off the grip point, which twists it between the fingers.",
    "Turning of the robot's wrist, beyond what acceleration covers: give the maximum at any point of the tool.",
    "The room for the workpiece behind and beside the pads. Hold its shape against the fingers in the model.",
    "Play in the joints, which uses up overtravel. Try the narrowest workpiece: the piston must not reach its end cap.",
    "Marks that the fingers leave on the workpiece, and whether it bears grip_force_max.",
    "The threads in the robot's flange: confirm that their material and depth take these screws at the stated torque.",
    "Grip force, grip range and the fingers' clearance at any eccentricity but the duty's. Strength is checked at all.",
    "Gripping from inside, and collisions.",
    "Wear of pins and guides, and the impact of fingers that close fast. Throttle the cylinder.",
    "How long the grip lasts after the air fails. The check valve leaks, so nobody may stand under a workpiece.",
    "Bending of the frame plates and struts out of their plane, the lock blocks' screws, and the slider at its pin.",
    "Repeatability after a change of block.",
    "The cylinder's body and threads under the moment of block and workpiece: confirm them with its maker.",
    "Guarding. Fingers and links can crush a hand, and the gripper is not meant for work beside people.",
)


def checks(d: Design, items: Sequence[Item]) -> list[Check]:
    groups = (grip_checks, joint_checks, jaw_checks, finger_checks, frame_checks)
    return [
        *(check for group in groups for check in group(d)),
        post_screws(d, items),
        *mount_checks(d, items),
        *fit_checks(d),
    ]


def _values(d: Design, items: Sequence[Item]) -> dict[str, Quantity]:
    variant, s, index = d.duty.jaws, d.sizes, VARIANTS.index(d.duty.jaws)
    m, F = d.motion(variant), d.force(variant)
    widths, grip = opening(d, m), grip_force(d, gripping(d, variant)[0]).value
    tip = Tip(m.linkage, s.arm, s.crank_angle).force(F) if isinstance(m.linkage, Pivoting) else m.linkage.jaw_force(F)
    Q, M = inertia(d, items, 0)
    pieces, shared = by_material(items, variant), commonality([(item.pivoting, item.sliding) for item in items])
    made = pieces.total() - pieces[""]
    air = air_per_cycle(d.regulator(variant), d.cylinder.bore, s.stroke, d.cylinder.rod)
    rows = {
        "grip_force_min": (grip.min(), "N", "Minimum grip force, each jaw"),
        "grip_force_max": (d.loads[d.motions.index(m)].grip.max(), "N", "Maximum force of a finger"),
        "opening_min": (widths[0], "mm", "Opening when closed"),
        "opening_max": (widths[-1], "mm", "Opening when open"),
        "actuator_force": (F, "N", "Force at the rod when gripping"),
        "actuator_stroke": (s.stroke, "mm", "Stroke of the cylinder"),
        "working_pressure": (d.regulator(variant), "bar", "Setting of the regulator"),
        "air_per_cycle": (air.value, "l", "Free air to close and open once"),
        "tool_centre": (d.block_level + d.frame.guide + d.finger(variant).point.imag, "mm", "Flange to grip point"),
        "block_mass": (mass([item for item in items if item.on_block], variant), "kg", "Mass of the block"),
        "flange_force": (Q.value[index], "N", "Maximum force on the robot's flange"),
        "flange_moment": (M.value[index] / 1000, "N·m", "Maximum moment on the robot's flange"),
        "grip_force_needed": (needed_grip(d.duty, d.assumptions).value, "N", "Grip force needed, each jaw"),
        "tip_force_closed": (tip.value[0], "N", "Force at the jaw's tip when closed, without friction"),
        "tip_force_open": (tip.value[-1], "N", "Force at the jaw's tip when open, without friction"),
        "transmission_angle_min": (m.linkage.mu.value.min(), "°", "Minimum transmission angle"),
        "transmission_angle_max": (m.linkage.mu.value.max(), "°", "Maximum transmission angle"),
        "part_count": (pieces.total(), "", "Pieces in this variant"),
        "standard_part_ratio": (pieces[""] / made, "", "Bought pieces for each made one"),
        "shared_part_ratio": (shared.ratio, "", "Pieces that both variants share, of all in the larger"),
        "cylinder_bore": (d.cylinder.bore, "mm", "Bore of the cylinder"),
    }
    return {name: Quantity(float(value), unit, title) for name, (value, unit, title) in rows.items()}


def analyse(d: Design) -> Analysis:
    items, variant = kit(d), d.duty.jaws
    masses = {"machine": mass(items, variant), "block": mass([item for item in items if item.on_block], variant)}
    holding = holding_variants(d.duty, d.assumptions)
    waived = [f"Grip force and grip range of the {other} variant." for other in VARIANTS if other not in holding]
    return Analysis(checks(d, items), _values(d, items), [*waived, *NOT_CHECKED], masses)
