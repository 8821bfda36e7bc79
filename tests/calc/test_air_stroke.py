"""The simulated stroke, against closed forms and against what makers' tools show for a Ø63 × 1000 lifting 80 kg."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc.elements import air_stroke
from calc.elements.air_stroke import AMBIENT, DENSITY, AirStroke, choked_speed, mass_flow, simulate

AREA = math.pi * 63**2 / 4
LIFT = AirStroke(63, 1000, 80, True, 6, 6, 4, 0.4 / choked_speed(1, 63), 93.5, 125, 20, 20)


def test_flow_chokes_below_the_critical_ratio_and_follows_the_ellipse_above():
    choked = 2e-3 * 7 * DENSITY  # 2 dm³/(s·bar) at 7 bar
    assert [mass_flow(2, 7e5, AMBIENT, p, AMBIENT) for p in (1e5, 2.1e5)] == pytest.approx([choked] * 2)
    assert mass_flow(2, 7e5, AMBIENT, 4.55e5, AMBIENT) == pytest.approx(choked * math.sqrt(0.75))
    assert mass_flow(2, 4.55e5, AMBIENT, 7e5, AMBIENT) == pytest.approx(-choked * math.sqrt(0.75))
    assert mass_flow(2, 7e5, AMBIENT, 7e5, AMBIENT) == 0


def test_lift_waits_about_a_second_for_the_upper_chamber():
    """It lies between the isothermal and the adiabatic blow-down to the pressure that balances the load."""
    run = simulate(LIFT)
    ratio = 7 / (7 - (80 * 9.807 + LIFT.friction) / AREA * 10)
    constant = AREA * 1030e-6 / LIFT.exhaust
    assert 5 * constant * (ratio ** (1 / 7) - 1) < run.delay < constant * math.log(ratio)
    assert run.delay == pytest.approx(1, abs=0.2)
    assert run.landing_speed == pytest.approx(0.4, rel=0.05)


def test_reducing_valve_removes_the_delay():
    run = simulate(replace(LIFT, back_pressure=3))
    assert run.delay < 0.1
    assert run.duration == pytest.approx(2.6, rel=0.03)


def test_steady_pressures_balance_weight_and_friction():
    run = simulate(LIFT)
    i = np.searchsorted(run.position, 850)
    resisting = 80 * 9.807 + LIFT.friction + LIFT.damping * run.speed[i]
    assert (run.driving[i] - run.opposing[i]) * AREA / 10 == pytest.approx(resisting, rel=0.02)


@pytest.mark.parametrize("stroke", [LIFT, replace(LIFT, back_pressure=1), replace(LIFT, upwards=False, supply=2)])
def test_air_is_conserved_and_the_absorber_lands_the_piston(stroke):
    run = simulate(stroke)
    assert run.mass_error < 5e-4
    assert abs(run.admitted).max() > 0.1 * run.held.max()
    assert run.position[-1] == pytest.approx(1000, abs=0.3)
    assert run.speed[-1] < run.landing_speed / 2


def test_a_load_that_is_too_heavy_never_arrives():
    run = simulate(replace(LIFT, mass=200))
    assert (run.duration, run.delay) == (math.inf, math.inf)
    assert run.position.max() < air_stroke.STARTED
