"""Each closed form against a sum over the faces of a pin of Ø16/9."""

import numpy as np
import pytest

from calc.elements import sleeve_pin

STEP = 0.02
X, Y = np.meshgrid(*[np.arange(-8 + STEP / 2, 8, STEP)] * 2)
RING = X[(np.hypot(X, Y) <= 8) & (np.hypot(X, Y) >= 4.5)]
AREA = len(RING) * STEP**2


def test_shear_is_even_over_the_ring():
    assert float(sleeve_pin.shear(935, 16, 9)) == pytest.approx(935 / AREA, rel=1e-3)


def test_the_sine_of_pressure_balances_the_force():
    angles, step = np.linspace(0, np.pi, 1000, endpoint=False, retstep=True)
    pressure = float(sleeve_pin.seat_pressure(935, 16, 3)) * np.sin(angles)
    assert np.sum(pressure * np.sin(angles)) * 8 * step * 3 == pytest.approx(935, rel=1e-3)


def test_the_tilting_moment_just_unloads_the_edge():
    bending = float(sleeve_pin.tilting_moment(7000, 16, 9)) * 8 / (np.sum(RING**2) * STEP**2)
    assert bending == pytest.approx(7000 / AREA, rel=1e-3)
