"""From the duty to the clamp force and roll torque, and from those to the pressure and the forces in one arm.

One pressure setting serves every width. It is set for the width that needs the most, so at the others the jaws press
harder than they need to, and the parts are checked for what the top of the pressure band then gives.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc.cases import LoadCase
from calc.checks import States
from calc.elements import friction_pad, hydraulics, spring
from calc.elements.rotary_hydraulics import actuator_pressure, actuator_torque, stopping_torque, warmed
from calc.formula import PI, Array, Term, Value, cos, g, maximum, sin, sqrt, sym, tan
from calc.machines.mould_manipulator.design import Design
from calc.machines.mould_manipulator.geometry.arm import swung
from calc.machines.mould_manipulator.joints import Joints
from calc.machines.mould_manipulator.masses import Masses, masses
from calc.sizing import round_down, round_up

HOLDING_MARGIN = 1.3  # a load-holding valve's setting over the highest pressure that it must hold
COLD = 278.0  # K, taken as the coldest working temperature
LOWEST_SETTING = 30.0  # bar, that such valves are made for


def holding_force(mass: Value, friction: Value, safety: Value) -> Term:
    """The clamp force at which two jaws hold the weight."""
    return sym("N_w", sym("k", safety) * sym("m", mass, "kg") * g / (2 * sym("f", friction)), "N")


def roll_inertia(
    mass: Value, height: Value, depth: Value, offset: Value, jaw_mass: Value, jaw_length: Value, jaw_height: Value
) -> Term:
    """Of a solid mould off the axis, and two jaws whose mass is spread over their faces."""
    m, h, b, e = sym("m", mass, "kg"), sym("h", height, "mm"), sym("b", depth, "mm"), sym("e", offset, "mm")
    m_j, L, H = sym("m_j", jaw_mass, "kg"), sym("L", jaw_length, "mm"), sym("H", jaw_height, "mm")
    return sym("J", (m * ((h**2 + b**2) / 12 + e**2) + m_j * (L**2 + H**2) / 6) / 10**6, "kg·m²")


def accelerating_torque(inertia: Value, speed: Value, ramp: Value) -> Term:
    return sym("T_J", sym("J", inertia, "kg·m²") * PI * sym("n", speed, "rpm") / (30 * sym("t", ramp, "s")), "N·m")


def cylinder_force(N: Value, jaw_lever: Value, closing: Value, cylinder_lever: Value) -> Term:
    """The balance of one arm about the main pin. `closing` is the moment of the weights, which helps the cylinder.

    N is the force on the jaw. The axial forces that the bearings induce act between the two, and do not enter.
    """
    N, z_j, z_c = sym("N", N, "N"), sym("z_j", jaw_lever, "mm"), sym("z_c", cylinder_lever, "mm")
    return sym("F", (N * z_j - sym("M_G", closing, "N·mm")) / z_c, "N")


def ramp_angle(d: Design) -> float:
    """Degrees before each end of the roll at which a switch starts the ramp, with two in hand."""
    return round_up(3 * (d.duty.roll_speed + d.assumptions.creep_speed) * d.duty.ramp_time + 2)


def holding_setting(pressure: Value) -> Term:
    """Of a load-holding valve, in steps of 5 bar."""
    setting = round_up(max(HOLDING_MARGIN * float(pressure), LOWEST_SETTING), 5)
    return sym("p_H", setting, "bar")


@dataclass(frozen=True)
class Loads:
    """On one arm, over the widths. The jaw pushes out by `N` and down by `V`; the cylinder pulls in by `F`.

    `G` is the weight of the arm with all on it, `T` the roll torque, and `side` the force out of the arms' plane when
    the machine hangs askew under an off-centre mould. The weights are multiplied by `factor`. N and N·mm.
    """

    case: LoadCase
    factor: float | Array
    angle: Term
    N: Term
    V: Term
    F: Term
    G: Term
    T: Term
    side: Term
    jaw_weight: Term
    turned_radial: Term | None = None  # the range of the radial force, as a part that turns feels it

    def weight(self, mass: float) -> Term:
        return sym("G", sym("ψ", self.factor) * sym("m", mass, "kg") * g, "N")

    @cached_property
    def thrust(self) -> Term:
        """Along the shaft."""
        return sym("K_a", self.N * cos(self.angle) - (self.V + self.jaw_weight) * sin(self.angle), "N")

    @cached_property
    def radial(self) -> Term:
        """Across the shaft: a tilted shaft feels a part of the clamp force as well as the weight."""
        down = self.N * sin(self.angle) + (self.V + self.jaw_weight) * cos(self.angle)
        return self.turned_radial or sym("F_r", sqrt(down**2 + self.side**2), "N")

    @cached_property
    def joint_couple(self) -> Term:
        """With which a tilted universal joint bends its shaft and tips its jaw."""
        return sym("M_u", self.T * abs(tan(self.angle)), "N·mm")


@dataclass(frozen=True)
class Statics:
    d: Design

    @cached_property
    def joints(self) -> Joints:
        return Joints(self.d)

    @cached_property
    def masses(self) -> Masses:
        return masses(self.d)

    @cached_property
    def weight(self) -> Term:
        return sym("W", sym("m", self.d.duty.mould_mass, "kg") * g, "N")

    @cached_property
    def inertia(self) -> Term:
        duty, jaw = self.d.duty, self.d.jaw
        mould = duty.mould_mass, duty.mould_height, duty.mould_depth, duty.cg_offset
        return roll_inertia(*mould, self.masses.jaw_unit, jaw.length, jaw.height)

    @cached_property
    def unbalance(self) -> Term:
        return sym("T_e", self.weight * sym("e", self.d.duty.cg_offset, "mm") / 1000, "N·m")

    @cached_property
    def roll_torque(self) -> Term:
        duty = self.d.duty
        return sym("T_n", self.unbalance + accelerating_torque(self.inertia, duty.roll_speed, duty.ramp_time), "N·m")

    def stopped(self, speed: float) -> Term:
        """The torque when the actuator stops dead. Only the shaft is taken to give, which errs on the high side."""
        d, spindle = self.d, self.d.spindle
        polar = np.pi / 32 * ((spindle.front.d + spindle.rear.d) / 2) ** 4
        stiffness = d.shaft_steel.G * polar / (spindle.actuator_face - spindle.shoulder) / 1000
        return sym("T_d", self.unbalance + stopping_torque(self.inertia, speed, stiffness), "N·m")

    @cached_property
    def end_torque(self) -> Term:
        return self.stopped(min(self.d.assumptions.creep_speed, self.d.duty.roll_speed))

    @property
    def braking_torque(self) -> float:
        """When the roll valve drops shut: the load-holding valves limit it, with the actuator's friction added."""
        drive = self.d.spindle.actuator.displacement, 1 / self.d.assumptions.actuator_efficiency
        return min(float(actuator_torque(self.roll_holding, *drive)), float(self.stopped(self.d.duty.roll_speed)))

    @cached_property
    def friction_radius(self) -> Term:
        even = friction_pad.friction_radius(self.d.jaw.length, self.d.jaw.height)
        return sym("r_c", sym("k_c", self.d.contact[2]) * even, "mm")

    @cached_property
    def twisting_friction(self) -> Term:
        """That the driven jaw needs, for half the weight and the whole torque."""
        return friction_pad.friction_needed(self.weight / 2, 1000 * self.roll_torque, self.friction_radius)

    @cached_property
    def clamp_force(self) -> Term:
        """The force that the jaws must press with."""
        duty, assumed = self.d.duty, self.d.assumptions
        run_down = sym("k_0", 1 / (assumed.precharge * COLD / (COLD + assumed.warming) - 0.015))  # with the rounding
        hoisted = sym("k_h", assumed.residual_safety) * maximum(sym("ψ", assumed.hoist_factor), run_down)
        twisting = maximum(sym("k_T", assumed.twist_safety), hoisted) * self.twisting_friction / sym("f", duty.friction)
        holding = holding_force(duty.mould_mass, duty.friction, assumed.grip_safety)
        return sym("N", maximum(holding, sym("N_T", twisting, "N")), "N")

    @cached_property
    def levers(self) -> tuple[Term, Term, Term]:
        """From the main pin, over the widths: out to the cross piece, down to it, and down to the cylinder."""
        d = self.d
        out, down = swung(d.cross, d.arm.jaw_drop, d.grip_angles)
        cylinder = swung(d.arm.clevis, d.arm.cylinder_drop, d.grip_angles)[1]
        return sym("x_j", out, "mm"), sym("z_j", down, "mm"), sym("z_c", np.maximum(cylinder, 1), "mm")

    @cached_property
    def own_moment(self) -> Term:
        """Of an arm's own weight. The machine tilts until the two arms' are equal, so it is their mean."""
        driving, idle, _ = self.masses.moments(self.d.grip_angles)
        return sym("M_0", g.value * (driving + idle) / 2, "N·mm")

    @cached_property
    def sure_closing_moment(self) -> Term:
        """With the arms as much lighter than their estimate as the margin on the masses makes them heavier."""
        own = self.own_moment / sym("k_m", self.d.assumptions.mass_margin) ** 2
        return sym("M_G", self.weight / 2 * self.levers[0] + own, "N·mm")

    @cached_property
    def annulus(self) -> Term:
        cylinder = self.d.arm.cylinder
        return hydraulics.annulus_area(cylinder.bore, cylinder.rod)

    @cached_property
    def minimum_pressure(self) -> Term:
        """Over the widths."""
        pull = cylinder_force(self.clamp_force, self.levers[1], self.sure_closing_moment, self.levers[2])
        return hydraulics.pressure(pull, self.annulus, self.d.assumptions.cylinder_efficiency)

    @cached_property
    def switch_pressure(self) -> float:
        """Below which the pump tops up the accumulator, and the mould must not be lifted. Valves need 20 bar."""
        return round_up(min(max(float(np.max(self.minimum_pressure.value)), 20), 1e6))

    @property
    def clamp_pressure(self) -> float:
        """The reducing valve's setting."""
        return round_up(self.d.assumptions.pressure_band * self.switch_pressure)

    @property
    def precharge(self) -> float:
        """The accumulator's gas pressure when cold: so low that it keeps its share of the oil's when warm."""
        share, rise = self.d.assumptions.precharge, self.d.assumptions.warming
        return round_down(float(warmed(share * self.switch_pressure, -rise, COLD + rise)), 0.1)

    @property
    def cut_out_pressure(self) -> float:
        """At which the pump stops: short of the reducing valve's setting, which the pressure only creeps up to."""
        return round(0.8 * self.clamp_pressure + 0.2 * self.switch_pressure, 1)

    @cached_property
    def roll_pressure(self) -> Term:
        assumed = self.d.assumptions
        torque = sym("T_r", sym("k_r", assumed.torque_margin) * self.roll_torque, "N·m")
        return actuator_pressure(torque, self.d.spindle.actuator.displacement, assumed.actuator_efficiency)

    @property
    def roll_limit(self) -> float:
        """The setting of the roll's reducing valve, so that a blocked mould stalls the actuator and not the grip."""
        return round_up(float(self.roll_pressure) + self.d.assumptions.line_loss)

    @property
    def roll_holding(self) -> Term:
        """The setting of the roll's load-holding valves. It limits the braking torque, so no shock factor raises it."""
        return holding_setting(self.roll_pressure)

    def relief_for(self, working: Value) -> Term:
        assumed = self.d.assumptions
        return sym("p_R", sym("k_p", assumed.relief_margin) * (working + sym("p_L", assumed.line_loss, "bar")), "bar")

    @cached_property
    def relief(self) -> float:
        """In whole bar, unless that would pass max_pressure."""
        minimum = float(self.relief_for(max(self.clamp_pressure, float(self.roll_pressure))))
        return max(minimum, min(round_up(minimum), self.d.duty.max_pressure))

    @cached_property
    def stall_torque(self) -> Term:
        """That the actuator gives at the relief pressure."""
        displacement, efficiency = self.d.spindle.actuator.displacement, self.d.assumptions.actuator_efficiency
        return actuator_torque(self.relief, displacement, efficiency)

    def jaw_force(self, F: Term, closing: Value) -> Term:
        _, z_j, z_c = self.levers
        return sym("N", (F * z_c + closing) / z_j, "N")

    @cached_property
    def minimum_grip(self) -> Term:
        """The jaw force over the widths, at the bottom of the pressure band and with the seals against it."""
        p, eta = sym("p_1", self.switch_pressure, "bar"), sym("η_c", self.d.assumptions.cylinder_efficiency)
        return self.jaw_force(sym("F", p * self.annulus * eta / 10, "N"), self.sure_closing_moment)

    def _loads(self, case: LoadCase, factor: float, pressure: float, torque: float) -> Loads:
        d, (x_j, z_j, _) = self.d, self.levers
        F = float(hydraulics.force(pressure, self.annulus))
        N = self.jaw_force(sym("F", F), factor * (self.weight / 2 * x_j + self.own_moment)).value
        heavier = max(self.masses.driving.mass, self.masses.idle.mass)
        unbalance = factor * float(self.weight) * d.duty.cg_offset
        return Loads(
            case=case,
            factor=factor,
            angle=sym("θ", d.grip_angles, "°"),
            N=sym("N", N, "N"),
            V=sym("V", factor * float(self.weight) / 2, "N"),
            F=sym("F", F, "N"),
            G=sym("G", factor * heavier * g.value, "N"),
            T=sym("T", 1000 * torque, "N·mm"),
            side=sym("F_y", unbalance / (2 * np.maximum(z_j.value, 1)), "N"),
            jaw_weight=sym("G_j", factor * self.masses.jaw_unit * g.value, "N"),
        )

    def _over(self, *cases: str) -> States:
        return States(cases, self.d.grip_poses)

    def _cyclic(self, case: LoadCase) -> LoadCase:
        return replace(case, cycles=self.d.assumptions.cycles, fatigue_safety=self.d.assumptions.weld_fatigue_safety)

    @cached_property
    def rolling(self) -> Loads:
        case = self._cyclic(LoadCase(over=self._over("rolling")))
        return self._loads(case, 1, self.clamp_pressure, max(float(self.roll_torque), float(self.end_torque)))

    @cached_property
    def hoisting(self) -> Loads:
        case, factor = LoadCase(over=self._over("hoisting while rolling")), self.d.assumptions.hoist_factor
        torque = max(factor * float(self.roll_torque), float(self.end_torque))
        return self._loads(case, factor, self.clamp_pressure, torque)

    @cached_property
    def proof(self) -> Loads:
        """All loads times the proof factor; or a stop, or the relief pressure without friction, where that is more."""
        factor = self.d.assumptions.proof_factor
        stalled = actuator_torque(self.relief, self.d.spindle.actuator.displacement, 1)
        torque = max(factor * float(self.roll_torque), float(stalled), self.braking_torque, float(self.end_torque))
        case = LoadCase("proof", self._over("proof load"), "proof", "under the proof load", safety=1)
        return self._loads(case, factor, max(factor * self.clamp_pressure, self.relief), torque)

    @cached_property
    def lifts(self) -> Loads:
        """The ranges of what rises from nothing once a mould."""
        return replace(self.hoisting, case=self._cyclic(LoadCase("fatigue", self._over("from nothing"), "fatigue")))

    @cached_property
    def strokes(self) -> Loads:
        """Those of the clevis, which the cylinder pushes while the arms are open."""
        return replace(self.lifts, F=sym("ΔF", self.lifts.F + sym("F_o", self.opening_force.value, "N"), "N"))

    def _two_ranges(self, load: Term, reverses: bool) -> Term:
        peak = load.value * np.ones(len(self.d.grip_poses))
        return sym(f"Δ{load.symbol}", np.array([peak, 2 * reverses * peak]), load.unit)

    @cached_property
    def rolls(self) -> Loads:
        """Two ranges for the arms and the head: from nothing, and over half a turn, which reverses the unbalance."""
        peak, case = self.lifts, self.lifts.case.at(self._over("from nothing", "reversed by the roll"))
        N, V, F, G, G_j = (self._two_ranges(load, False) for load in (peak.N, peak.V, peak.F, peak.G, peak.jaw_weight))
        T, side = self._two_ranges(peak.T, True), self._two_ranges(peak.side, True)
        return Loads(case, peak.factor * np.array([[1.0], [2.0]]), peak.angle, N, V, F, G, T, side, G_j)

    @cached_property
    def turns(self) -> Loads:
        """Likewise for the jaw and its joint. They turn, so to them the weight reverses as well."""
        V, radial = (self._two_ranges(load, True) for load in (self.hoisting.V, self.hoisting.radial))
        return replace(self.rolls, V=V, turned_radial=radial)

    @cached_property
    def opening_force(self) -> Term:
        """Of the cylinder, which holds the arms fully open against their weight."""
        d, opened = self.d, np.array([self.d.angle_at(1)])
        driving, idle, _ = self.masses.moments(opened)
        lever = max(float(swung(d.arm.clevis, d.arm.cylinder_drop, opened)[1][0]), 1)
        own = sym("M_0", g.value * float(driving[0] + idle[0]) / 2, "N·mm")
        return sym("F", sym("ψ", d.assumptions.hoist_factor) * own / sym("z_c", lever, "mm"), "N")

    @cached_property
    def spring_force(self) -> Term:
        """Of one plunger at its full travel."""
        jaw = self.d.jaw
        return spring.force(jaw.spring, jaw.shortest_spring)

    @cached_property
    def hook_tilt(self) -> Term:
        """Of the mould off the axis, sideways about the hook's seat."""
        arm, depth = self.d.arm, self.levers[1].value
        seat, m = arm.hook_seat, self.d.duty.mould_mass
        hanging = m * (depth + seat) + self.masses.moments(self.d.grip_angles)[2] + self.masses.total * seat
        return sym("φ", np.degrees(np.arctan2(m * self.d.duty.cg_offset, hanging)), "°")
