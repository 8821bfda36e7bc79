"""All the checks of a design, and its values."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from calc.checks import Check, require
from calc.elements import hydraulics
from calc.machine import Analysis, Quantity
from calc.machines.scissor_lift.checks import arms, base, drive, layout, pins, platform, props, tracks, tubes
from calc.machines.scissor_lift.checks.common import Group, after_burst
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import every_joint, welds
from calc.machines.scissor_lift.loads import Forces

SCISSORS: tuple[Group, ...] = (
    *(drive.cylinders, arms.strength, arms.stability),
    *(partial(tubes.tube, key) for key in tubes.TUBES),
    *(tubes.lugs, tubes.lug_welds, pins.centre, pins.centre_welds, pins.cylinder_pins),
)
"""The groups whose forces change when a hose bursts, and then differ between the two sides."""
FRAMES: tuple[Group, ...] = (
    *(drive.power_unit, pins.pivots, pins.rollers, pins.frame_welds, pins.screws, tracks.contact, tracks.beds),
    *(pins.pivot_lugs, pins.base_lug_welds, pins.platform_lug_welds),
    *(platform.deck, platform.ribs, platform.edge_bars, platform.beams, platform.beam_welds, platform.beam_seats),
    *(base.beams, base.frame_welds, base.sole_welds, base.sole, base.anchors, base.stops, base.stability),
    *(props.bars, props.seats, props.abutments, props.beams, props.layout),
)

EXEMPT = {
    "Spacer ring": "no force acts along its pin",
    "Roller stop": welds.UNREACHED,
    "Prop saddle": welds.PROP_WEIGHT,
    "Prop rest": welds.PROP_WEIGHT,
}
OUTSIDE = (
    "Guards and controls: there is no safety trip bar, skirt, railing or limit switch, and the edges of the platform "
    "and the arms can crush and shear. A risk assessment must add them, and judge the speed.",
    "Persons on the platform, vehicles that drive over it, and loads that overhang it.",
    "Overload: the relief valve limits the load only where the cylinders push hardest. At other heights they can lift "
    "more than the rated load.",
    "Service with the equalising orifice blocked or left out. One of two cylinders can then take the whole load, "
    "which is checked only as a single accident, at rest.",
    "The shock with which a hose-burst valve shuts, and how far the platform tilts on one of two cylinders. After a "
    "burst hose, unload the lift and inspect it before it is used again.",
    "Shocks from setting a load down and from stopping, beyond assumptions.load_factor.",
    "That the empty platform is heavy enough to lower itself against the valves, above all with cold oil.",
    "Second-order effects: the statics are those of the undeformed lift. Flat arms on the props give a little, and "
    "that raises the props' force.",
    "One prop holding the lift alone, and side forces on the propped lift.",
    "The floor: it must be flat and carry the base along its whole length. The anchors' working loads are for cracked "
    "C20/25 concrete, far from an edge.",
    "How far the platform sinks as the arms bend and the oil gives, and the play in the joints.",
    "The cylinders' own barrels and eyes, valves, hoses and the oil's temperature: their makers' ratings apply.",
    "Wear of bushes and tracks, a track strip's creep as its beam bends, and the life of the rollers.",
)


def checks(d: Design, f: Forces) -> Iterator[Check]:
    yield require(layout.arm_angle(d))
    yield require(layout.width(d))
    yield require(layout.lever(d))
    yield from layout.envelope(d)
    yield from layout.gaps(d)
    for group in SCISSORS + FRAMES:
        yield from group(d, f)
    for group in SCISSORS + FRAMES:
        yield from after_burst(group, d, f, both_sides=group in SCISSORS)


def values(d: Design, f: Forces) -> dict[str, Quantity]:
    k, flow = d.motion, drive.flow(d).value
    area = d.sizes.cylinder_count * hydraulics.piston_area(d.cylinder.bore).value
    speed = flow * 1e6 / 60 / area * (k.span / (2 * k.lever)).max()
    rows = {
        "closed_height": (d.closed_height, "mm", "Closed height"),
        "raised_height": (d.closed_height + d.duty.stroke, "mm", "Raised height"),
        "propped_height": (d.closed_height + d.propped_pose * d.duty.stroke, "mm", "Height on the props"),
        "cylinder_count": (d.sizes.cylinder_count, "", "Number of cylinders"),
        "cylinder_bore": (d.cylinder.bore, "mm", "Cylinder bore"),
        "cylinder_stroke": (d.cylinder_stroke, "mm", "Cylinder stroke"),
        "pressure_max": (drive.pressure(d, f).value.max(), "bar", "Maximum pressure in the cylinders"),
        "relief_pressure": (drive.relief(d, f), "bar", "Setting of the relief valve"),
        "pump_flow": (flow, "l/min", "Flow of the pump"),
        "motor_power": (d.unit.motor.power, "kW", "Power of the motor"),
        "tank_volume": (d.unit.tank.volume, "l", "Volume of the tank"),
        "lift_time": (hydraulics.stroke_time(drive.swept_volume(d), flow).value, "s", "Time to lift"),
        "overall_length": (d.duty.platform_length + d.jut, "mm", "Length over all"),
        "overall_width": (max(d.duty.platform_width, d.lower_width), "mm", "Width over all"),
        "base_width": (d.base_width, "mm", "Width of the base"),
        "arm_angle_closed": (k.angle[0], "°", "Angle of the arms, closed"),
        "arm_angle_raised": (k.angle[-1], "°", "Angle of the arms, raised"),
        "cylinder_force_max": (f.thrust.max(), "N", "Maximum force of each cylinder"),
        "cylinder_closed_length": (d.cylinder_closed, "mm", "Cylinder length, retracted"),
        "lift_speed_max": (speed, "mm/s", "Maximum speed of the platform"),
        "roller_force_max": (np.max(pins.roller_force(f)), "N", "Maximum load on a roller"),
        "pivot_force_max": (f.pivot.imag.max(), "N", "Maximum load on the floor under a fixed pivot"),
        "prop_force": (f.prop, "N", "Force on each maintenance prop"),
        "anchor_uplift_max": (base.uplift(f).max(), "N", "Maximum uplift at a fixed pivot"),
    }
    return {name: Quantity(float(value), unit, title) for name, (value, unit, title) in rows.items()}


def analyse(d: Design) -> Analysis:
    f = Forces(d)
    with np.errstate(all="ignore"):
        verdicts, m = list(checks(d, f)), f.masses
        masses = {"machine": sum(m), "platform": m.platform, "scissors": m.inner + m.outer}
        cases = (f.case, f.holding.case)[: d.sizes.cylinder_count]
        return Analysis(verdicts, values(d, f), OUTSIDE, masses, joints=every_joint(d), cases=cases, exempt=EXEMPT)
