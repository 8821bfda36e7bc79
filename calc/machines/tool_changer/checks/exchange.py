"""What the exchange itself needs: room to move, and time."""

from __future__ import annotations

from calc.cases import LoadCase, Subject
from calc.formula import sym
from calc.machines.tool_changer.checks.common import Checks, fits
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.loads.cycle import cycle

MINIMUM_RUN = 50.0  # between the two approach zones


def room_checks(d: Design) -> Checks:
    A, jaws, needed = d.assumptions, d.jaws, d.jaws.holder.shank + d.assumptions.clearance
    method, remedy = "The shank must be out of the spindle before the arm swings.", "Raise extraction_stroke"
    yield fits("clearance.shank", "Shank out of the spindle", "Slide", needed, d.slide.stroke, method, remedy)
    method, remedy = "The arm extends beside a waiting tool, and only then moves onto it.", "Raise approach"
    needed = jaws.reach + d.tool_diameter / 2 + A.clearance
    yield fits("clearance.approach", "Jaws off a waiting tool", "Gripper", needed, A.approach, method, remedy)
    method = "The arm extends or retracts between the approach zones of magazine and spindle."
    needed, remedy = 2 * A.approach + MINIMUM_RUN, "Raise travel, or lower approach"
    yield fits("clearance.travel", "Room between the approaches", "Stand", needed, d.duty.travel, method, remedy)
    method = "Each gripper, with the cylinder of its lock, ends short of the swing axis."
    remedy = "Raise arm_radius, or take a smaller holder"
    yield fits("arm.grippers", "Room for the grippers", "Arm", d.gripper.length + 2, d.arm.radius, method, remedy)


def time_checks(d: Design) -> Checks:
    if (limit := d.duty.max_cycle_time) is not None:
        times = cycle(d)
        rest = sym("t_r", times.total - times.tool_to_tool, "s")
        total = sym("t_c", sym("t_tt", times.tool_to_tool, "s") + rest, "s")
        remedy = "Raise max_cycle_time, lower travel or extraction_stroke, or raise stroke_speed and approach_speed"
        drives = Subject(LoadCase(), ("Servo motor", "Geared servo motor", "Pneumatic cylinder"), remedy)
        method = "Tool to tool, and the steps to and from the magazine, as the timing chart shows them."
        yield from drives.at_most("function", "cycle.time", "Cycle time", total, limit, method)
