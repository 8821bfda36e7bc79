"""The drive at its limit, stopping, one prop alone, and the lift without its anchors."""

import numpy as np
import pytest

from calc.events import EVENTS
from calc.formula import GRAVITY
from calc.machines.scissor_lift import MACHINE
from calc.machines.scissor_lift.design import POSES
from calc.machines.scissor_lift.loads import drive
from calc.machines.scissor_lift.loads.statics import HELD, Forces
from tests.machines.scissor_lift.lifts import DEFAULT, afresh, released
from tests.support.designs import check, design_of, failed


def value(result, name):
    return result.values[name].value


@pytest.mark.parametrize("duty", [DEFAULT, "100/2000/3200/600"])
def test_each_event_has_its_answer(duty):
    analysis = MACHINE.analyse(design_of(released(duty)))
    assert analysis.events.keys() == EVENTS.keys()
    assert list(analysis.faults()) == []


def test_the_stall_load_takes_up_the_work_of_the_oil():
    result = released(DEFAULT)
    d, step = design_of(result), 1e-6
    growth, m = d.linkage(POSES + step).cylinder_length - d.motion.cylinder_length, Forces(d).masses
    work = value(result, "relief_pressure") / 10 * 2 * np.pi / 4 * 45**2 * growth
    load = work / (step * 1000 * GRAVITY) - m.platform - (m.inner + m.outer) / 2
    assert 800 * drive.stall_load(Forces(d)) == pytest.approx(load, rel=1e-4)
    assert value(result, "stall_load_max") > 2.2 * 800


def test_a_light_lift_on_long_arms_bears_what_its_drive_can_raise():
    result = released("100/2000/3200/600")
    assert value(result, "stall_load_max") > 11 * 100
    assert check(result, "overload.rollers_base_bending").value > 557
    assert "overload.rollers_base_bending" in failed(result)
    assert afresh("100/2000/3200/600").passed


def test_a_factor_for_shocks_loads_the_lift_and_leaves_the_relief_valve():
    plain, shocked = released(DEFAULT), released(DEFAULT, assumptions__load_factor=2.5)
    for name in ("relief_pressure", "stall_load_max"):
        assert value(shocked, name) == value(plain, name)
    assert {"cylinder.shock", "arms.outer_pivot"} <= failed(shocked) - failed(plain)


def test_a_lift_is_slowed_unless_its_time_is_stated():
    duty = "800/1800/3000/900"
    assert value(released(duty), "lift_speed_max") == pytest.approx(196, abs=0.5)
    assert check(released(duty), "power.speed").value == pytest.approx(196 / 0.9, abs=0.5)
    assert "power.speed" in failed(released(duty))
    assert afresh(duty).passed
    assert value(afresh(duty), "lift_time") > 20
    assert failed(hurried := afresh(duty, lift_time=20)) == {"power.speed"}
    assert "lift_time" in hurried.advice


def test_a_faster_lift_stops_harder():
    slow, fast = released(DEFAULT), released(DEFAULT, sizes__pump="Pump 8", assumptions__max_speed=1000)
    assert value(fast, "stop_factor") - 1 == pytest.approx((value(slow, "stop_factor") - 1) * 8 / 3.2)
    assert "overload.cylinder_pressure" in failed(fast) - failed(slow)


def test_one_prop_holds_the_lift_alone():
    result = released(DEFAULT)
    d, both = design_of(result), value(result, "prop_force")
    length, throat = d.sizes.abutment_length, 3
    bending, shear = 6 * (d.z_pivot - d.base_beam.b) / (2 * throat * length**2), 1 / (2 * throat * length)
    assert check(result, "prop.abutment").value == pytest.approx(2 * both * np.hypot(bending, shear))
    assert check(result, "prop.abutment").utilisation > 1.64
    f = drive.overloaded(Forces(d))
    assert f.reactions.B.real[HELD] == pytest.approx(-2 * both)
    assert f.pivot.real[HELD] == pytest.approx(both * (1 + d.y_base / d.y_inner))  # moments about the other A
    assert afresh(DEFAULT).passed


def test_without_anchors_the_base_beams_must_bear_the_levering():
    result = released("4000/1000/1600/1000")
    assert check(result, "stability.tipping_along").status == "pass"
    assert check(result, "stability.base_lever").value == pytest.approx(346, rel=0.04)
    assert "stability.base_lever" in failed(result)
    stouter = released("4000/1000/1600/1000", sizes__base_beam="RHS 100x60x4")
    assert "stability.base_lever" not in failed(stouter)


def test_the_closed_platform_carries_half_the_scissors_and_lands_at_speed():
    result = released(DEFAULT)
    d = design_of(result)
    f = Forces(d)
    weight = (d.duty.capacity + f.masses.platform + (f.masses.inner + f.masses.outer) / 2) * GRAVITY / 2
    assert np.ptp(f.resting.T, axis=0)[0].item() == pytest.approx(weight, rel=0.001)
    at_rest, v = np.abs(f.resting.M).max(axis=0) / d.beam.W, drive.speed(d, drive.flow(d)).value[0]
    landing = (at_rest * (1 + v / np.sqrt(9807 * f.resting_sag))).max()
    assert check(result, "platform.beam_resting").value == pytest.approx(landing)
    assert landing > 1.2 * at_rest.max()
