import math
from itertools import pairwise

import numpy as np
import pytest

from calc.elements import rotary_hydraulics


def test_a_vane_gives_its_force_times_its_lever():
    width, inner, outer, pressure = 50, 20, 45, 12  # mm, MPa
    torque = pressure * width * (outer - inner) * (outer + inner) / 2 / 1000
    swept = width * (outer**2 - inner**2) / 2 / 1000  # cm³ a radian
    assert float(rotary_hydraulics.actuator_torque(120, swept, 0.9)) == pytest.approx(0.9 * torque)
    assert float(rotary_hydraulics.actuator_pressure(0.9 * torque, swept, 0.9)) == pytest.approx(120)


def test_the_flow_fills_half_a_turn_in_its_time():
    assert float(rotary_hydraulics.actuator_flow(40, 4)) * 7.5 == pytest.approx(40 * math.pi)


def test_a_slow_accumulator_obeys_boyle():
    assert float(rotary_hydraulics.usable_volume(1, 99, 149, 199, exponent=1)) == pytest.approx(1e5 / 150 - 1e5 / 200)


def test_a_quick_one_does_work_on_its_gas():
    """Nitrogen's energy is 2.5 p V. The oil comes in small steps, and adds p dV to it."""
    volumes, pressures = np.linspace(1000, 500, 20001), [90.0]
    for before, after in pairwise(volumes):
        pressures.append(pressures[-1] * (2.5 * before + before - after) / (2.5 * after))
    low, high = np.interp([101, 161], pressures, volumes)
    assert float(rotary_hydraulics.usable_volume(1, 89, 100, 160)) == pytest.approx(low - high, rel=1e-3)


def test_a_gas_at_twice_the_temperature_has_twice_the_absolute_pressure():
    assert float(rotary_hydraulics.warmed(99, 300, 300)) == pytest.approx(199)


def test_a_stopped_shaft_stores_the_energy_of_its_mass():
    torque = float(rotary_hydraulics.stopping_torque(55, 4, 80_000))
    assert torque**2 / (2 * 80_000) == pytest.approx(55 * (4 * math.tau / 60) ** 2 / 2)
