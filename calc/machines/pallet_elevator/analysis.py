"""The verdict on a pallet elevator."""

from __future__ import annotations

from calc.checks import Check, require
from calc.elements.pneumatics import air_per_cycle
from calc.formula import Term, Value, sym
from calc.machine import Analysis, Quantity
from calc.machines.pallet_elevator import masses
from calc.machines.pallet_elevator.checks import carriage, drive, fits, floor, frame, stops
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.joints import SQUARING
from calc.machines.pallet_elevator.loads.sag import sag
from calc.machines.pallet_elevator.loads.statics import Landing, Loads
from calc.machines.pallet_elevator.loads.travel import loads_of, travel

OUTSIDE = (
    "Guarding. The carriage crushes and shears against the base and the conveyors, so the lift must be enclosed.",
    "The control: sensors, and interlocks that hold pallets back while the carriage is away.",
    "Speeds and fatigue with the regulator set above working_pressure. A pallet may then hop at the top; the static "
    "checks take pressure_max all the same.",
    "A pallet lighter than pallet_mass. The upper absorber brakes it harder, and it may hop.",
    "A carriage that only the check valve holds between its stops. The trapped air may lift it, and the lock cannot "
    "reach it.",
    "The first stroke after the cylinder has been vented, which no throttle brakes. A soft-start valve must fill it.",
    "An absorber's range of effective mass and its maximum propelling force. Confirm both with its maker.",
    "The flow through tubes, service unit and silencers. The simulation takes them to pass as much as the 5/2 valve.",
    "The front belt sags more than the mean that is held against max_step; belt_step_outer gives its figure.",
    "How far the columns sway along the belts, the fatigue of a profile's wall at a dowel, and all vibration.",
    "The belt section's own strength and drive, the floor under the anchors, and earthquakes.",
)


def air_flow(cycle: Value, time: Value) -> Term:
    """Free air while one chamber fills, which takes half a cycle's."""
    return sym("Q", 30 * sym("V", cycle, "l") / sym("t", time, "s"), "l/min")


def members(loads: Loads) -> list[Check]:
    """The checks that choose profiles, guides and carriage plate."""
    return [*frame.profile_checks(loads), *carriage.member_checks(loads), *fits.checks(loads.d)]


def connections(loads: Loads) -> list[Check]:
    """All others but those of the simulation, which gives them only the landing speeds."""
    groups = (
        *(drive.cylinder_checks, drive.absorber_checks, carriage.joint_checks),
        *(stops.stop_checks, stops.lock_checks, stops.dog_checks, frame.back_plate_checks, frame.joint_checks),
        *(floor.tipping_checks, floor.foot_checks, floor.anchor_checks, floor.bracket_checks),
    )
    return [check for group in groups for check in group(loads)]


def analyse(d: Design) -> Analysis:
    (bore,) = drive.bore_checks(Loads(d, Landing(0, 0, 0)))
    if bore.utilisation**2 * d.assumptions.load_ratio >= 1:  # it cannot lift at all, so there is no motion to simulate
        require(bore)
    strokes, loads, belts, duty = travel(d), loads_of(d), sag(d), d.duty
    air, lift = air_per_cycle(duty.pressure_max, d.cylinder.bore, duty.stroke), strokes.runs(True).values()
    flow = air_flow(air, min(run.duration for run in lift))
    lowering = max(run.duration for run in strokes.runs(False).values())
    values = {
        "moving_mass": Quantity(float(loads.mass[1]), "kg", "Moving mass, loaded"),
        "cylinder_bore": Quantity(d.cylinder.bore, "mm", "Bore of the cylinder"),
        "cylinder_force_max": Quantity(float(loads.force), "N", "Force of the cylinder at the highest pressure"),
        "lift_time": Quantity(strokes.lift_time, "s", "Time to lift, simulated, at the worst"),
        "lift_time_ideal": Quantity(float(strokes.ideal), "s", "Time to lift as an ideal trapezoid"),
        "start_delay": Quantity(max(run.delay for run in lift), "s", "Delay before lifting, at the worst"),
        "lowering_time": Quantity(lowering, "s", "Time to lower, simulated, at the worst"),
        "landing_speed": Quantity(max(loads.landing[:2]), "m/s", "Maximum speed onto an absorber"),
        "air_per_cycle": Quantity(float(air), "l", "Free air a cycle, with both chambers at the highest pressure"),
        "air_flow": Quantity(float(flow), "l/min", "Free air during the quickest lift"),
        "belt_step": Quantity(float(belts.step), "mm", "Sag of the belts from empty to loaded"),
        "belt_step_outer": Quantity(belts.outer, "mm", "Sag of the front belt alone"),
        "stop_force": Quantity(float(loads.stop_force), "N", "Maximum force on a stop"),
        "t_bolt_torque": Quantity(loads.joints.stop.torque, "N·m", "Tightening torque of the T-bolts"),
        "height": Quantity(d.top, "mm", "Height of the columns above the floor"),
    }
    budgets = {"machine": loads.empty.mass + loads.frame.mass, "carriage": masses.carriage(d).mass}
    checks = [*drive.motion_checks(strokes), *members(loads), *connections(loads)]
    return Analysis(checks, values, OUTSIDE, budgets, {}, loads.joints.all, [loads.service], {"Tie": SQUARING})
