import numpy as np
import pytest

from calc.elements import motion


def test_trapezoid_by_hand():
    # 1 s up to 2 m/s (1 m), 0.5 s of braking (0.5 m), and 8.5 m between.
    assert float(motion.move_time(10, 2, 2, 4)) == pytest.approx(1 + 4.25 + 0.5)


def test_short_move_is_a_triangle():
    assert float(motion.peak_speed(1, 100, 4)) == pytest.approx(2)
    assert float(motion.move_time(1, 100, 4)) == pytest.approx(1)


@pytest.mark.parametrize("limit", [0.4, 50])
def test_profile_ends_at_rest_on_the_target(limit):
    time, position, speed = motion.profile(1, limit, 13.6, 4)
    assert (position[-1], speed[0], speed[-1]) == pytest.approx((1, 0, 0))
    assert np.all(np.diff(time) > 0)
    assert speed.max() <= limit


def test_braking_turns_the_kinetic_energy_into_work():
    assert 3 * float(motion.braking_rate(2, 0.25)) * 0.25 == pytest.approx(3 * 2**2 / 2)
