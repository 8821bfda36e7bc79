"""The design record: the sizes, and every dimension that follows from them. Checks and model both read it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.catalogues.fasteners import BOLTS, Bolt
from calc.catalogues.materials import MATERIALS, Material
from calc.catalogues.pins import RETAINING_RINGS, RetainingRing
from calc.catalogues.pneumatics import AIR_CYLINDERS, AirCylinder
from calc.catalogues.robot_flanges import ROBOT_FLANGES, RobotFlange
from calc.checks import Check, States, at_least, require
from calc.elements.pneumatics import cylinder_force
from calc.formula import minimum, sqrt, sym
from calc.machines.gripper import jaws
from calc.machines.gripper.block import Block, block
from calc.machines.gripper.frame import Frame, frame
from calc.machines.gripper.keys import STEPS, Assumptions, Duty, Sizes
from calc.machines.gripper.loads import Loads, loads
from calc.machines.gripper.motion import POSES, Motion, motion
from calc.machines.gripper.mount import Dock, Screwing, Wrist, dock, sunk, wrist

STRUCTURE = "E295"


@dataclass(frozen=True)
class Materials:
    structure: Material
    hardened: Material
    pins: Material
    plate: Material
    spring: Material
    light: Material


def rod_force(duty: Duty, a: Assumptions, cylinder: AirCylinder, variant: str) -> float:
    """Pivoting jaws grip on the piston's full area, sliding jaws on its annulus. A regulator sets a stated force."""
    rod = cylinder.rod if variant == "sliding" else None
    return duty.actuator_force or float(cylinder_force(duty.pressure, cylinder.bore, rod, a.cylinder_efficiency))


@dataclass(frozen=True)
class Design:
    """One kit. It holds both variants; `duty.jaws` says which is built. Layouts are worked out when first asked for."""

    duty: Duty
    sizes: Sizes
    assumptions: Assumptions
    cylinder: AirCylinder
    flange: RobotFlange
    materials: Materials
    block: Block
    pad: jaws.Pad
    ring: RetainingRing
    rail_screw: Bolt
    base_screw: Bolt

    def steps(self, variant: str) -> int:
        return self.duty.eccentricity if variant == "pivoting" else 0

    def force(self, variant: str) -> float:
        return rod_force(self.duty, self.assumptions, self.cylinder, variant)

    def peak_force(self, variant: str) -> float:
        return self.force(variant) / self.assumptions.cylinder_efficiency

    def regulator(self, variant: str) -> float:
        """The pressure, in bar, that gives the force."""
        rod = self.cylinder.rod if variant == "sliding" else None
        return self.peak_force(variant) / float(cylinder_force(1, self.cylinder.bore, rod))

    @cached_property
    def motions(self) -> tuple[Motion, ...]:
        """Pivoting at each eccentricity, then sliding."""
        return (*(motion(self, "pivoting", steps, POSES) for steps in STEPS), motion(self, "sliding", 0, POSES))

    def motion(self, variant: str) -> Motion:
        """As the duty sets it up."""
        return self.motions[-1 if variant == "sliding" else self.duty.eccentricity]

    @cached_property
    def loads(self) -> tuple[Loads, ...]:
        return tuple(loads(self, m) for m in self.motions)

    @cached_property
    def jaw(self) -> jaws.Jaw:
        s, tilt = self.sizes, max(m.tilt.max() for m in self.motions)
        return jaws.jaw(self.block, s.crank, s.arm, s.crank_angle, s.seat_angle, s.jaw_depth, tilt)

    @cached_property
    def fork_depth(self) -> float:
        return self.jaw.fork_depth(min(m.linkage.mu.value.min() for m in self.motions[:-1]))

    @cached_property
    def _fingers(self) -> dict[str, jaws.Finger]:
        b, t, duty, a = self.block, self.sizes.finger_thickness, self.duty, self.assumptions
        swing, slide = self.motion("pivoting"), self.motion("sliding").pin.real
        return {
            "pivoting": jaws.pivoting_finger(b, self.pad, self.jaw, t, duty, a, swing.pin[0].real, swing.tilt[0]),
            "sliding": jaws.sliding_finger(b, self.pad, t, duty, a, slide[0], slide[-1]),
        }

    def finger(self, variant: str) -> jaws.Finger:
        return self._fingers[variant]

    @property
    def finger_screw(self) -> Screwing:
        return sunk(self.block.screw, self.sizes.finger_thickness, 1.2 * self.block.screw.d)

    @property
    def coupler(self) -> float:
        """The length by which the sliding variant's crosshead stands ahead of the pivoting one's."""
        return self.sizes.pivoting_distance - self.sizes.sliding_distance

    @cached_property
    def frame(self) -> Frame:
        return frame(self)

    @cached_property
    def dock(self) -> Dock:
        return dock(self)

    @cached_property
    def wrist(self) -> Wrist:
        return wrist(self)

    @property
    def block_level(self) -> float:
        """From the robot's flange to the block's foot."""
        return self.wrist.height + self.cylinder.length(self.sizes.stroke) + self.dock.thickness


def closure(d: Design) -> list[Check]:
    """What must hold before anything can be laid out."""
    s = d.sizes
    ends = States([f"eccentricity {steps}" for steps in STEPS], (0, 1))
    r, l = sym("r", s.crank, "mm"), sym("l", s.link, "mm")
    x = sym("x", s.pivoting_distance + s.stroke * np.array([0.0, 1.0]), "mm")
    e = sym("e", s.pivot_offset + s.eccentric_step * np.array(STEPS, dtype=float)[:, None], "mm")
    c = sym("c", sqrt(x**2 + e**2), "mm")
    return [
        at_least(
            "cylinder.series",
            "Cylinders with a female rod thread and a flat front face",
            sym("n", float(d.cylinder.series == "compact")),
            1,
            method="The T-piece screws into the rod, and the mounting plate lies on the front face.",
            remedy="Give sizes.cylinder a row of the compact series",
        ),
        at_least(
            "linkage.closes_pivoting",
            "Slack in the loop of the pivoting jaw",
            sym("Δ", minimum(r + l - c, c - abs(r - l), l - sqrt((x - r) ** 2 + e**2)), "mm"),
            0.01,
            method="Crank, link and the line between their far pins form a triangle, with the crank leaning outwards.",
            remedy="Change sizes.crank, sizes.link, sizes.pivoting_distance, sizes.stroke or sizes.pivot_offset",
            over=ends,
        ),
        at_least(
            "linkage.closes_sliding",
            "Slack in the loop of the sliding jaw",
            sym("Δ", l - sym("x", s.sliding_distance + s.stroke, "mm"), "mm"),
            0.01,
            method="The link is longer than the distance between its pins along the axis.",
            remedy="Raise sizes.link, or lower sizes.sliding_distance or sizes.stroke",
        ),
    ]


def design(duty: Duty, sizes: Sizes, assumptions: Assumptions) -> Design:
    cylinder = AIR_CYLINDERS[sizes.cylinder]
    names = (STRUCTURE, "C15", "16MnCr5", "S235JR", "C75S", "EN AW-6082 T6")
    d = Design(
        duty=duty,
        sizes=sizes,
        assumptions=assumptions,
        cylinder=cylinder,
        flange=ROBOT_FLANGES[duty.flange],
        materials=Materials(*(MATERIALS[name] for name in names)),
        block=block(
            sizes.pin, sizes.eccentric_step, sizes.fork_length, sizes.finger_screw, cylinder, duty.finger_length
        ),
        pad=jaws.pad(duty, sizes.pin),
        ring=RETAINING_RINGS.first(lambda ring: ring.d >= sizes.pin),
        rail_screw=BOLTS[sizes.rail_screw],
        base_screw=BOLTS[sizes.base_screw],
    )
    for check in closure(d):
        require(check)
    return d
