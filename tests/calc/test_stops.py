"""The absorber's formulas, against a mass that is braked step by step."""

import pytest

from calc.elements import stops

MASS, SPEED, DRIVE, STROKE = 80.0, 0.4, 2655.0, 20.0


def travel_until_at_rest(braking, dt=1e-5):
    x, v = 0.0, SPEED
    while v > 0 and x < 2 * STROKE / 1000:
        v += (DRIVE - braking) / MASS * dt
        x += v * dt
    return 1000 * x


def test_energies_of_a_published_lift():
    assert float(stops.kinetic_energy(MASS, SPEED)) == pytest.approx(6.4)
    assert float(stops.absorbed_energy(MASS, SPEED, DRIVE, STROKE)) == pytest.approx(6.4 + 53.1)


def test_the_mean_force_stops_the_mass_at_the_end_of_the_stroke():
    peak = stops.absorber_force(stops.absorbed_energy(MASS, SPEED, DRIVE, STROKE), STROKE, 0.8)
    assert travel_until_at_rest(0.8 * float(peak)) == pytest.approx(STROKE, rel=1e-3)
