"""The frame against Pynite and against statics, and the events that it answers."""

import numpy as np
import pytest

from calc.events import EVENTS
from calc.machines.pallet_elevator.loads.structure import solve
from calc.machines.pallet_elevator.loads.travel import loads_of
from tests.support.designs import check, checked, design_of, failed, with_sizes
from tests.support.pynite import disagreement

NAME = "pallet-elevator"
RELEASED = {
    "sizes__column": "Profile 90x90",
    "sizes__base": "Profile 90x90",
    "sizes__carriage": "Profile 45x60",
    "sizes__carriage_plate": 15,
    "sizes__absorber": "Absorber M20-20",
    "sizes__reduced_pressure": 1.3,
    "sizes__throttle_up": 1.455,
}


@pytest.fixture(scope="module")
def default():
    return checked(NAME)


@pytest.fixture(scope="module")
def frames(default):
    return solve(loads_of(design_of(default)))


def test_pynite_agrees(frames):
    for _, solution, named in frames.solved:
        state = next(i for i, name in enumerate(named) if "braking, loaded, pushed right" in name)
        assert disagreement(solution, state) < 0.01


def test_stop_arms_and_floor_bear_what_statics_asks(frames):
    loads, s = frames.loads, frames.loads.states
    d, (force, lever) = loads.d, loads.arm
    for frame, solution, named in frames.solved:
        for row, name in enumerate(named):
            i = next(i for i, state in enumerate(s.names) if state in name)
            on_stop = 0 if "locked" in name else s.R[i]
            assert solution.reaction(frame.stop)[2, row, 0] == pytest.approx(on_stop, abs=0.1)
            up = np.array([solution.force(foot)[2, row, 0] for foot in frame.feet])
            x, y, _ = np.array([foot.b.at[0] for foot in frame.feet]).T
            along, across = (
                300 * (name.endswith(a) - name.endswith(b)) for a, b in (("right", "left"), ("back", "forward"))
            )
            weight, height = loads.frame.mass * 9.807, frame.level + d.assumptions.load_height
            roll = loads.G[i] * s.moving.x[i] + s.H[i] * height + along * d.top
            pitch = loads.G[i] * s.moving.y[i] + weight * loads.frame.y + across * d.top
            assert up.sum() == pytest.approx(loads.G[i] + weight, abs=1)
            assert (up @ x, up @ y) == pytest.approx((roll, pitch), abs=500)
    _, (moments,), _ = frames.gather(lambda f, solution: [[solution.at(a, a.nodes[0]).M_x] for a in f.arms])
    assert abs(moments).max() == pytest.approx((force.value * lever.value).max(), rel=0.03)


def test_step_is_read_at_the_end_of_the_front_belt(default):
    """Another beam model gave 0.53 to 0.57 mm between the belts and 0.84 on the front one, with the pallet centred."""
    result = with_sizes(default, **RELEASED, pallet_mass=42)
    assert 0.53 <= result.values["belt_step"].value <= 0.57
    assert result.values["belt_step_outer"].value == pytest.approx(0.84, rel=0.03)
    assert check(result, "frame.step").value == result.values["belt_step_end"].value > 0.84
    assert checked(NAME, pallet_mass=42).passed


def test_lightest_pallet_is_braked_hardest(default):
    assert "absorber.lift_off" not in failed(with_sizes(default, **RELEASED, pallet_mass_min=30))
    assert "absorber.lift_off" in failed(with_sizes(default, **RELEASED, pallet_mass_min=10))
    assert checked(NAME, pallet_mass_min=1).passed


def test_tall_load_topples_at_its_stop():
    """2.5 m/s² at 350 mm tip the resultant 89 mm forward, beyond the pallet's 80."""
    tall = {"pallet_width": 160, "pallet_length": 160, "assumptions__load_height": 350}
    result = checked(NAME, **tall)
    assert failed(result) == {"pallet.toppling"}
    assert check(result, "pallet.toppling").value == pytest.approx(1.5 * 350 * 2.5 / 9.807)
    assert checked(NAME, **tall, belt_speed=12).passed


def test_every_event_is_answered(default):
    analysis = default._working.analysis
    assert analysis.events.keys() == EVENTS.keys()
    assert list(analysis.faults()) == []
