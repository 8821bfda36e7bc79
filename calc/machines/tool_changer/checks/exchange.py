"""What the exchange itself needs: room to move, and time."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_most
from calc.formula import sym
from calc.machines.tool_changer.checks.common import fits
from calc.machines.tool_changer.cycle import cycle
from calc.machines.tool_changer.design import Design

LEAST_RUN = 50.0  # between the two approach zones


def room_checks(d: Design) -> Iterator[Check]:
    A, jaws = d.assumptions, d.jaws
    method, remedy = "The shank must be out of the spindle before the arm swings.", "Raise extraction_stroke"
    yield fits(
        "clearance.shank", "Shank out of the spindle", jaws.holder.shank + A.clearance, d.slide.stroke, method, remedy
    )
    method = "The arm extends beside a waiting tool, and only then moves onto it."
    needed = jaws.reach + d.tool_diameter / 2 + A.clearance
    yield fits("clearance.approach", "Jaws off a waiting tool", needed, A.approach, method, "Raise approach")
    method = "The arm extends or retracts between the approach zones of magazine and spindle."
    remedy = "Raise travel, or lower approach"
    yield fits(
        "clearance.travel", "Room between the approaches", 2 * A.approach + LEAST_RUN, d.duty.travel, method, remedy
    )


def time_checks(d: Design) -> Iterator[Check]:
    if d.duty.max_cycle_time is not None:
        times = cycle(d)
        rest = sym("t_r", times.total - times.tool_to_tool, "s")
        yield at_most(
            "cycle.time",
            "Cycle time",
            sym("t_c", sym("t_tt", times.tool_to_tool, "s") + rest, "s"),
            d.duty.max_cycle_time,
            method="Tool to tool, and the steps to and from the magazine, as the timing chart shows them.",
            remedy="Raise max_cycle_time, lower travel or extraction_stroke, or raise stroke_speed and approach_speed",
        )
