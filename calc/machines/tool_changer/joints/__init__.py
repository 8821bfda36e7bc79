"""Every joint of the machine, in sets that sizing can ask for one at a time."""

from __future__ import annotations

from calc.joints import Joint
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.geometry.swing_unit import Ram
from calc.machines.tool_changer.joints.gearbox import ShaftJoints, WormJoints
from calc.machines.tool_changer.joints.swing_unit import BoomJoints, GripperJoints, GuideJoints, LockJoints, RamJoints
from calc.machines.tool_changer.joints.travel_axis import CarriageJoints, ChainJoints, StandJoints


def all_joints(d: Design) -> list[Joint]:
    slide = RamJoints(d, guide) if isinstance(guide := d.slide.guide, Ram) else GuideJoints(d)
    rest = BoomJoints, ShaftJoints, WormJoints, CarriageJoints, ChainJoints, StandJoints
    return [*GripperJoints(d), *LockJoints(d), *slide, *(joint for joints in rest for joint in joints(d))]
