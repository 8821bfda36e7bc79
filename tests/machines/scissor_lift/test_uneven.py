"""Cylinders that do not push as each side needs: under a load to one side, and after a burst hose."""

import numpy as np
import pytest

from calc.machines.scissor_lift.geometry.linkage import cross
from calc.machines.scissor_lift.loads.statics import CASES, Forces
from tests.support.designs import checked, design_of, failed

LIFT = "scissor-lift"


@pytest.fixture(scope="module")
def default():
    return checked(LIFT)


def altered(result, **changes):
    return checked(LIFT, **{f"sizes__{key}": value for key, value in result.sizes.items()} | changes)


def test_a_load_to_one_side_twists_the_roller_tube_as_virtual_work_says(default):
    d = design_of(altered(default, sizes__cylinder_count=1))
    f, k = Forces(d), d.motion
    heavy, light = (i for i, case in enumerate(CASES) if case.offset)
    lifted = f.loading.weight + f.loading.brace * k.inner.imag
    torque = (lifted[heavy] - lifted[light]) / 2 * k.span / 2
    assert (f.roller_torque[heavy] >= torque * (1 - 1e-9)).all()
    assert abs(f.outer_arm.M[0, heavy] - f.outer_arm.M[0, light]) / 2 == pytest.approx(torque)


def test_one_cylinder_holds_what_two_did_and_the_outer_arms_stay_in_balance(default):
    d = design_of(default)
    f, k = Forces(d), d.motion
    whole = f.holding.thrust[0]
    assert whole == pytest.approx(2 * f.thrust[0])
    assert f.holding.delivered[0] == pytest.approx(whole * (d.y_outer + d.y_cylinder) / (2 * d.y_outer))
    heels = f.holding.outer_arm.M[0, 0] + f.slack.outer_arm.M[0, 0]
    assert abs(heels) == pytest.approx(abs(whole * cross(k.F - k.B, k.cylinder)))  # the roller tube, about its axis
    for side in (f.holding, f.slack):
        assert abs(side.outer_arm.M[-1]).max() < 1e-3  # pinned at C
    pressure = next(check.value for check in default.checks if check.id == "burst.cylinder_pressure")
    assert pressure == pytest.approx(10 * f.holding.thrust.max() / (np.pi / 4 * d.cylinder.bore**2))


def test_the_roller_tube_that_holds_the_slack_side_bends_the_arms_at_their_heels(default):
    slim = {"arm_thickness": 20, "arm_depth": 170, "roller_tube": "Tube 76.1x10", "closed_rise": 125}
    result = altered(default, **{f"sizes__{key}": value for key, value in slim.items()})
    service, burst = (
        max(c.value for c in result.checks if c.id.startswith(start)) for start in ("arms.outer", "burst.arms_outer")
    )
    assert burst > 1.2 * service


@pytest.mark.parametrize(
    ("changes", "ids"),
    [
        ({"cylinder_proof": 1}, {"cylinder_pressure"}),
        ({"burst_safety": 3}, {"pins_cylinder_bending", "pins_centre_bending", "tubes_rod_lug", "tubes_roller_stress"}),
        ({"burst_weld": 40}, {"welds_rod_lug", "welds_roller_tube", "welds_centre_tube", "welds_inner_boss"}),
        ({"burst_buckling_safety": 10}, {"tubes_lug_buckling"}),
    ],
)
def test_each_limit_of_the_accident_bites_there_alone(default, changes, ids):
    failures = failed(altered(default, **{f"assumptions__{key}": value for key, value in changes.items()}))
    assert {f"burst.{id}" for id in ids} <= failures
    assert all(id.startswith(("burst.", "overload.", "stability.base_lever")) for id in failures)


def test_sizing_keeps_the_cylinders_within_their_proof_pressure():
    assert checked(LIFT, assumptions__cylinder_proof=1).passed


def test_a_single_cylinder_has_no_such_accident(default):
    assert not any(check.id.startswith("burst.") for check in altered(default, sizes__cylinder_count=1).checks)
