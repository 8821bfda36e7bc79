"""Does it hold the workpiece, over the whole range, in both variants?"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.checks import Check, States, at_least, at_most
from calc.elements.pneumatics import cylinder_force
from calc.formula import sym
from calc.machines.gripper.design import Design
from calc.machines.gripper.grip import grip_force, gripping, holding_variants, needed_grip
from calc.machines.gripper.jaws import CROWN_REACH
from calc.machines.gripper.motion import POSES, opening


def _variant(d: Design, variant: str) -> Iterator[Check]:
    duty, a, (m, states) = d.duty, d.assumptions, gripping(d, variant)
    stronger = "Raise actuator_force" if duty.actuator_force else "Raise pressure or sizes.cylinder"
    yield at_least(
        f"grip.force_{variant}",
        f"Grip force of each {variant} jaw",
        grip_force(d, m),
        needed_grip(duty, a),
        method="Virtual work, less friction in the cylinder, the pins and the guides, and less the inertia of "
        "the moving parts; the minimum over the grip range. "
        "Friction alone holds the workpiece, and its drag opens a pivoting jaw. The wedging of a V is not counted.",
        remedy=f"{stronger} or friction, lower workpiece_mass or acceleration, or narrow grip_min to grip_max",
        over=states,
    )
    closed, opened = opening(d, d.motion(variant))[[0, -1]]
    travel = "Narrow grip_min to grip_max, or raise sizes.stroke"
    yield at_least(
        f"grip.opens_{variant}",
        f"Clearance of each open {variant} finger",
        sym("c", (sym("w_open", opened, "mm") - sym("w_max", duty.grip_max, "mm")) / 2, "mm"),
        a.opening_clearance,
        method="At the end of the stroke, the widest workpiece is clear of both fingers.",
        remedy=travel,
        over=m.name,
    )
    yield at_least(
        f"grip.closes_{variant}",
        f"Overtravel of each {variant} finger",
        sym("c", (sym("w_min", duty.grip_min, "mm") - sym("w_closed", max(closed, 0), "mm")) / 2, "mm"),
        a.overtravel,
        method="The fingers reach the narrowest workpiece before the piston reaches its end cap.",
        remedy=f"{travel}; a V needs a larger grip_min than flat fingers do",
        over=m.name,
    )
    if variant == "pivoting":
        yield at_most(
            "grip.tilt",
            "Tilt of a pivoting finger on the workpiece",
            sym("θ", np.abs(m.tilt), "°"),
            CROWN_REACH,
            method="Up to this tilt the workpiece touches the pad's crown, not its edge.",
            remedy="Narrow grip_min to grip_max, raise finger_length or sizes.arm, or change sizes.seat_angle",
            over=states,
        )


def grip_checks(d: Design) -> Iterator[Check]:
    for variant in holding_variants(d.duty, d.assumptions):
        yield from _variant(d, variant)
    yield at_least(
        "linkage.dead_point",
        "Angle from the nearest dead point",
        sym("γ", np.array([m.linkage.margin.value for m in d.motions]), "°"),
        d.assumptions.dead_point_margin,
        method="The minimum of μ, 180° − μ and 90° − α for pivoting jaws, and of μ and 90° − μ for sliding ones.",
        remedy="Raise sizes.link or sizes.crank, change sizes.pivoting_distance or sizes.sliding_distance, or narrow "
        "grip_min to grip_max",
        over=States([m.name for m in d.motions], POSES),
    )
    yield at_most(
        "cylinder.stroke",
        "Stroke of the cylinder",
        sym("s", d.sizes.stroke, "mm"),
        d.cylinder.longest,
        method="The longest in which this bore is made.",
        remedy="Lower sizes.stroke, or raise sizes.cylinder",
    )
    if d.duty.actuator_force:
        yield at_least(
            "cylinder.force",
            "Pull of the cylinder",
            cylinder_force(d.duty.pressure, d.cylinder.bore, d.cylinder.rod, d.assumptions.cylinder_efficiency),
            d.duty.actuator_force,
            method="On the annulus, at the full pressure. A regulator brings it down to the stated force.",
            remedy="Lower actuator_force, or raise pressure or sizes.cylinder",
        )
        yield at_least(
            "cylinder.pressure",
            "Setting of the regulator",
            sym("p", d.regulator("pivoting"), "bar"),
            d.assumptions.least_pressure,
            method="The friction of the seals does not fall with the pressure, so the efficiency needs this much.",
            remedy="Raise actuator_force, or lower sizes.cylinder",
            over="pivoting",
        )
