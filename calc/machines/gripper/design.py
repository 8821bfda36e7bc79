"""The design record: the layout with its masses, loads and joints. Checks and model both read it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from calc.cases import LoadCase, Subject
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.pins import RETAINING_RINGS
from calc.catalogues.pneumatics import AIR_CYLINDERS
from calc.catalogues.robot_flanges import ROBOT_FLANGES
from calc.checks import Check, States, require
from calc.formula import minimum, sqrt, sym
from calc.machines.gripper import joints
from calc.machines.gripper.geometry import jaws
from calc.machines.gripper.geometry.block import Proportions
from calc.machines.gripper.geometry.layout import Layout, materials
from calc.machines.gripper.keys import STEPS, VARIANTS, Assumptions, Duty, Sizes
from calc.machines.gripper.loads import LinkageLoads, linkage_loads
from calc.machines.gripper.masses import Item, kit


class Design(Layout):
    """Each group of joints is built when first asked for, since sizing needs only some."""

    @cached_property
    def items(self) -> list[Item]:
        return kit(self)

    @cached_property
    def loads(self) -> tuple[LinkageLoads, ...]:
        return tuple(linkage_loads(self, self.items, m) for m in self.motions)

    @cached_property
    def pins(self) -> joints.Pins:
        return joints.pins(self.block, self.assumptions, self.materials)

    @cached_property
    def finger_joints(self) -> dict[str, joints.FingerJoints]:
        return {variant: joints.finger_joints(self, variant) for variant in VARIANTS}

    @cached_property
    def block_joints(self) -> joints.BlockJoints:
        return joints.block_joints(self)

    @cached_property
    def mount_joints(self) -> joints.MountJoints:
        return joints.mount_joints(self, self.items)

    @cached_property
    def latch_joints(self) -> joints.LatchJoints:
        return joints.latch_joints(self, self.sizes.spring_thickness)


def closure(d: Design) -> Iterator[Check]:
    """What must hold before anything can be laid out."""
    s = d.sizes
    ends = States([f"eccentricity {steps}" for steps in STEPS], (0, 1))
    r, l = sym("r", s.crank, "mm"), sym("l", s.link, "mm")
    x = sym("x", s.pivoting_distance + s.stroke * np.array([0.0, 1.0]), "mm")
    e = sym("e", s.pivot_offset + s.eccentric_step * np.array(STEPS, dtype=float)[:, None], "mm")
    c = sym("c", sqrt(x**2 + e**2), "mm")
    cylinder = Subject(LoadCase(), ("Compact cylinder",), "Give sizes.cylinder a row of the compact series")
    title = "Cylinders with a female rod thread and a flat front face"
    method = "The T-piece screws into the rod, and the mounting plate lies on the front face."
    compact = sym("n", float(d.cylinder.series == "compact"))
    yield from cylinder.at_least("fit", "cylinder.series", title, compact, 1, method)
    remedy = "Change sizes.crank, sizes.link, sizes.pivoting_distance, sizes.stroke or sizes.pivot_offset"
    link, title = Subject(LoadCase(over=ends), ("Link",), remedy), "Slack in the loop of the {} jaw"
    slack = sym("Δ", minimum(r + l - c, c - abs(r - l), l - sqrt((x - r) ** 2 + e**2)), "mm")
    method = "Crank, link and the line between their far pins form a triangle, with the crank leaning outwards."
    yield from link.at_least("fit", "linkage.closes_pivoting", title.format("pivoting"), slack, 0.01, method)
    link = Subject(LoadCase(), ("Link",), "Raise sizes.link, or lower sizes.sliding_distance or sizes.stroke")
    slack = sym("Δ", l - sym("x", s.sliding_distance + s.stroke, "mm"), "mm")
    method = "The link is longer than the distance between its pins along the axis."
    yield from link.at_least("fit", "linkage.closes_sliding", title.format("sliding"), slack, 0.01, method)


def design(duty: Duty, sizes: Sizes, assumptions: Assumptions) -> Design:
    s, cylinder = sizes, AIR_CYLINDERS[sizes.cylinder]
    block = Proportions(s.pin, s.eccentric_step, s.fork_length, s.finger_screw, cylinder, duty.finger_length)
    d = Design(
        duty=duty,
        sizes=sizes,
        assumptions=assumptions,
        cylinder=cylinder,
        flange=ROBOT_FLANGES[duty.flange],
        materials=materials(),
        block=block,
        pad=jaws.pad(duty, sizes.pin),
        ring=RETAINING_RINGS.first(lambda ring: ring.d >= sizes.pin),
        rail_screw=BOLTS[sizes.rail_screw],
        base_screw=BOLTS[sizes.base_screw],
    )
    for check in closure(d):
        require(check)
    return d
