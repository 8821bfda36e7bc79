"""The manipulator's joints. Each record is built when it is first asked for, so that sizing builds few."""

from collections.abc import Iterator

from calc.joints import Joint
from calc.machines.mould_manipulator.joints.arm import ArmJoints
from calc.machines.mould_manipulator.joints.jaw import JawJoints
from calc.machines.mould_manipulator.joints.spindle import SpindleJoints


class Joints(JawJoints, SpindleJoints, ArmJoints):
    def __iter__(self) -> Iterator[Joint]:
        names = (name for group in Joints.__bases__ for name in vars(group) if not name.startswith("_"))
        return (record for name in names if isinstance(record := getattr(self, name), Joint))
