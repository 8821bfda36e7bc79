"""One stroke of an upright rodless cylinder, simulated in time.

Each chamber is an open system of ideal gas with its own pressure and temperature, and exchanges heat with the barrel.
One fills from a steady source and the other vents through a meter-out throttle, both by the flow law of ISO 6358. The
piston carries a mass against Coulomb and viscous friction, and ends its stroke on a shock absorber.

Arguments and results are in mm, m/s, kg, bar above the atmosphere and dm³/(s·bar); the equations are in SI units.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calc.elements.pneumatics import ATMOSPHERE
from calc.formula import GRAVITY, Array

GAS_CONSTANT = 288.0  # J/(kg·K), of the reference air of ISO 8778
AMBIENT = 293.15  # K
KAPPA = 1.4
P_0 = ATMOSPHERE * 1e5
DENSITY = P_0 / (GAS_CONSTANT * AMBIENT)
CRITICAL_RATIO = 0.3  # b of ISO 6358, usual for valves and throttles with their fittings
LAMINAR_RATIO = 0.995  # above it the flow is taken as linear, since the ellipse is infinitely steep at 1
HEAT_TRANSFER = 30.0  # W/(m²·K), from air to barrel
DEAD_LENGTH = 0.03  # m of bore that hold as much as ports, hose and cushion chamber
CREEP = 0.005  # m/s, within which friction changes its sign
ORIFICE_LEFT = 0.01  # share of the absorber's orifice area that is open at the end of its stroke
STARTED = 2.0  # mm of travel that end the start delay
ARRIVED = 0.1  # mm short of the stop that end the stroke
STOP_STIFFNESS = 2e7  # N/m; the stops are damped so that nothing bounces
SAMPLE = 0.01  # s between the points of a result


def mass_flow(conductance: float, p_from: float, T_from: float, p_to: float, T_to: float) -> float:
    """kg/s by ISO 6358, negative if it runs back. Pressures are absolute, in Pa."""
    if p_to > p_from:
        return -mass_flow(conductance, p_to, T_to, p_from, T_from)
    ratio = p_to / p_from
    flow = conductance * 1e-8 * DENSITY * p_from * math.sqrt(AMBIENT / T_from)
    if ratio <= CRITICAL_RATIO:
        return flow
    if ratio > LAMINAR_RATIO:
        flow *= (1 - ratio) / (1 - LAMINAR_RATIO)
        ratio = LAMINAR_RATIO
    return flow * math.sqrt(1 - ((ratio - CRITICAL_RATIO) / (1 - CRITICAL_RATIO)) ** 2)


def choked_speed(conductance: float, bore: float) -> float:
    """The steady speed that a choked exhaust allows, whatever the load."""
    return conductance * 1e-8 * P_0 / (math.pi * bore**2 / 4e6)


@dataclass(frozen=True)
class AirStroke:
    """The driving chamber starts vented and fills through `inlet` from `supply`. The other starts at `back_pressure`
    and vents through `exhaust`. `friction` is in N and `damping` in N·s/m. `horizon` (s) ends the simulation.
    """

    bore: float
    travel: float
    mass: float
    upwards: bool
    supply: float
    back_pressure: float
    inlet: float
    exhaust: float
    friction: float
    damping: float
    absorber_stroke: float
    horizon: float


@dataclass(frozen=True, eq=False)
class Run:
    """The stroke at each instant until it ends. `duration` is infinite if it was not followed to its end.

    `held` is the mass of air in both chambers by the gas law, and `admitted` what has flowed in less what has flowed
    out, in kg. They are integrated apart, so that their difference measures the error.
    """

    stroke: AirStroke
    duration: float
    time: Array
    position: Array
    speed: Array
    driving: Array
    opposing: Array
    held: Array
    admitted: Array

    @property
    def delay(self) -> float:
        """From the switching of the valve until the piston is under way."""
        moved = self.time[self.position >= STARTED]
        return float(moved[0]) if len(moved) else math.inf

    @property
    def peak_speed(self) -> float:
        return float(self.speed.max())

    @property
    def landing_speed(self) -> float:
        """The most in the last third of the way to the absorber, since another load shifts the piston's swing."""
        free = self.stroke.travel - self.stroke.absorber_stroke
        late = self.speed[self.position >= free * 2 / 3]
        return float(late.max()) if len(late) else self.peak_speed

    @property
    def mass_error(self) -> float:
        """As a share of the most air that the cylinder holds."""
        return float(np.abs(self.held - self.held[0] - self.admitted).max() / self.held.max())


@lru_cache(maxsize=256)
def simulate(stroke: AirStroke) -> Run:
    """The absorber is an orifice that closes along its stroke, set to brake the throttled speed evenly."""
    from scipy.integrate import odeint

    bore, travel, cushion, m = stroke.bore / 1e3, stroke.travel / 1e3, stroke.absorber_stroke / 1e3, stroke.mass
    area, source = math.pi * bore**2 / 4, P_0 + stroke.supply * 1e5
    weight = m * GRAVITY * (1 if stroke.upwards else -1)
    orifice = m / (2 * cushion)

    def chamber(p: float, T: float, length: float, growth: float, inflow: float) -> tuple[float, float]:
        """The rates of pressure and temperature. Air comes in at the ambient temperature, and leaves at its own."""
        volume = area * length
        heat = HEAT_TRANSFER * (2 * area + math.pi * bore * length) * (AMBIENT - T)
        enthalpy = KAPPA * GAS_CONSTANT * inflow * (AMBIENT if inflow > 0 else T)
        dp = (enthalpy - KAPPA * p * area * growth + (KAPPA - 1) * heat) / volume
        return dp, T * (dp / p + growth / length - inflow * GAS_CONSTANT * T / (p * volume))

    def rates(state: Array, _: float) -> tuple[float, ...]:
        x, v, p_1, T_1, p_2, T_2 = state.tolist()[:6]
        # The solver may try a state that cannot be, before it shortens its step.
        p_1, p_2, T_1, T_2 = max(p_1, P_0 / 100), max(p_2, P_0 / 100), max(T_1, 50), max(T_2, 50)
        inside = min(max(x, -DEAD_LENGTH / 2), travel + DEAD_LENGTH / 2)
        filling = mass_flow(stroke.inlet, source, AMBIENT, p_1, T_1)
        venting = mass_flow(stroke.exhaust, p_2, T_2, P_0, AMBIENT)
        force = (p_1 - p_2) * area - weight - stroke.friction * math.tanh(v / CREEP) - stroke.damping * v
        sunk = min(x, 0) + max(x - travel, 0)
        force -= STOP_STIFFNESS * (sunk + abs(sunk) * v / CREEP)
        if v > 0 and x > travel - cushion:
            force -= orifice * v * v / max((travel - x) / cushion, ORIFICE_LEFT)
        driving = chamber(p_1, T_1, DEAD_LENGTH + inside, v, filling)
        opposing = chamber(p_2, T_2, DEAD_LENGTH + travel - inside, -v, -venting)
        return v, force / m, *driving, *opposing, filling - venting

    seated = min(-stroke.back_pressure * 1e5 * area - weight, 0) / STOP_STIFFNESS
    states = np.array([(seated, 0, P_0, AMBIENT, P_0 + stroke.back_pressure * 1e5, AMBIENT, 0)])
    leg, tolerances = np.arange(101) * SAMPLE, (1e-7, 1e-4, 10, 0.01, 10, 0.01, 1e-8)
    end = travel - ARRIVED / 1e3
    while states[:, 0].max() < end and (len(states) - 1) * SAMPLE < stroke.horizon:
        more, report = odeint(
            rates, states[-1], leg, rtol=1e-5, atol=tolerances, hmax=4 * SAMPLE, mxstep=5000, full_output=True
        )
        if report["message"] != "Integration successful.":
            break
        states = np.vstack([states, more[1:]])
    arrived = states[:, 0] >= end
    x, v, p_1, T_1, p_2, T_2, admitted = states[: arrived.argmax() + 1 if arrived.any() else None].T
    time = np.arange(len(x), dtype=np.float64) * SAMPLE
    held = area / GAS_CONSTANT * (p_1 * (DEAD_LENGTH + x) / T_1 + p_2 * (DEAD_LENGTH + travel - x) / T_2)
    duration = float(time[-1]) if arrived.any() else math.inf
    return Run(stroke, duration, time, x * 1e3, v, (p_1 - P_0) / 1e5, (p_2 - P_0) / 1e5, held, admitted)
