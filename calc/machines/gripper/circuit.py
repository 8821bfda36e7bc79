"""The pneumatic circuit. It keeps its grip when the power or the air fails."""

from __future__ import annotations

from calc.circuit import Circuit, Component, Pipe
from calc.formula import format_number
from calc.machines.gripper.checks.grip import gripping, held_pressure
from calc.machines.gripper.design import Design
from calc.machines.gripper.keys import VARIANTS
from calc.machines.gripper.loads import SWITCH, VENTED

RELIEF = 1.1  # over the higher setting of the regulator


def setting(d: Design) -> str:
    """A stated force takes another pressure on the annulus than on the full piston."""
    pressures = {variant: f"{round(d.regulator(variant), 2):g} bar" for variant in VARIANTS}
    if len(set(pressures.values())) == 1:
        return pressures[d.duty.jaws]
    return " or ".join(f"{pressure} for the {variant} block" for variant, pressure in pressures.items())


def circuit(d: Design) -> Circuit:
    port, pushes = d.cylinder.port, d.duty.jaws == "pivoting"
    size = f"Ø{d.cylinder.bore:g}×{d.sizes.stroke:g}"
    supply = Component(
        "0P1", "air_supply", "Air supply coupling", f"{port}, {format_number(d.duty.pressure)} bar", (100, 0)
    )
    stop = Component("0V1", "shut_off_valve", "Shut-off valve", f"{port}, venting, lockable", (100, 25))
    unit = Component("0Z1", "service_unit", "Service unit", f"{port}, 40 µm filter, lockable regulator", (100, 55))
    valve = Component("1V1", "valve_5_2_double", "5/2 valve", f"{port}, two solenoids, 24 V", (100, 100))
    cylinder = Component("1A1", "cylinder_double", "Cylinder", size, (100, 215), part="Compact cylinder")
    sides = {"A": 70.0, "B": 130.0}
    closes, opens = ("A", "B") if pushes else ("B", "A")
    hold = Component(
        "1V2", "pilot_check_valve", "Pilot-operated check valve", port, (sides[closes], 145), mirror=pushes
    )
    throttles = {
        end: Component(f"1V{3 + i}", "one_way_throttle", "One-way throttle", f"{port}, meter-out", (x, 180))
        for i, (end, x) in enumerate(sides.items())
    }
    out = -35 if pushes else 35
    switch = Component("1B1", "pressure_switch", "Pressure switch", f"{port}, 1 to 10 bar", (sides[closes] + out, 210))
    low = f"{port}, 0 to 1 bar, bears 10 bar"
    vented = Component("1B2", "pressure_switch", "Back-pressure switch", low, (sides[opens] - out, 210))
    silencers = [Component(f"1Z{1 + i}", "silencer", "Silencer", port, (x, 75)) for i, x in enumerate((80, 120))]
    outlets = {"A": valve["4"], "B": valve["2"]}
    pipes = [
        Pipe([supply["1"], stop["1"]]),
        Pipe([stop["2"], unit["1"]]),
        Pipe([unit["2"], valve["1"]]),
        *(Pipe([valve[p], (s["1"][0], 85), s["1"]]) for p, s in zip("53", silencers, strict=True)),
        Pipe([outlets[closes], (sides[closes], 122), hold["1"]]),
        Pipe([hold["2"], throttles[closes]["1"]]),
        Pipe([outlets[opens], (sides[opens], 122), throttles[opens]["1"]]),
        *(Pipe([throttles[end]["2"], (cylinder[end][0], 195), cylinder[end]]) for end in sides),
        Pipe([switch["1"], (sides[closes], 195)]),
        Pipe([vented["1"], (sides[opens], 195)]),
        Pipe([hold["X"], (sides[opens], 145)], pilot=True),
    ]
    a, held = d.assumptions, held_pressure(d, gripping(d, d.duty.jaws)[0], cooling=1).value[-1]
    notes = (
        f"Set 0Z1 to {setting(d)} and lock it. The parts are sized for no more.",
        f"The jaws close as the rod {'comes out' if pushes else 'goes in'}. With the other block, move 1V2, 1B1 and "
        "1B2 each to the other line.",
        "1V1 stays where it is without power, and 1V2 keeps the air in without supply. Screw 1V2, its throttle and "
        "1B1 to the cylinder with no hose between them.",
        f"1B1 must be off below {SWITCH:.0%} of that pressure, and 1B2, between cylinder and throttle, on above "
        f"{VENTED:.0%}. Move a workpiece only while 1B1 is on, 1B2 is off and neither end switch is on.",
        f"If the air fails, set the workpiece down within {a.hold_time:g} s. To test: grip the widest at 1B1's "
        f"setting, let the air cool for a minute and shut 0V1. {a.hold_time:g} s later, {held:.2f} bar must be left.",
        f"Set the throttles so that a stroke takes {d.sizes.stroke / a.piston_speed:.2g} s or more.",
        "1V2 traps air: open the jaws before venting the gripper for work on it.",
    )
    components = [supply, stop, unit, valve, *silencers, hold, *throttles.values(), switch, vented, cylinder]
    if d.regulated:  # a regulator that fails would let the whole supply through
        rating = f"{port}, set to {RELIEF * max(map(d.regulator, VARIANTS)):.2f} bar, for the supply's full flow"
        relief = Component("0V2", "relief_valve", "Relief valve", rating, (160, 67), 270)
        vent = Component("0Z2", "silencer", "Silencer", port, (185, 50))
        components += [relief, vent]
        pipes += [Pipe([(100, 67), relief["1"]]), Pipe([vent["1"], relief["2"]])]
    return Circuit("pneumatic", components, pipes, notes)
