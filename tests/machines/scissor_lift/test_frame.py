"""The frame model: against Pynite, the plane statics and the solid model, and the movements that it finds."""

from types import SimpleNamespace

import numpy as np
import pytest

from cad.model.verify import mass
from calc.machines.scissor_lift.checks.frame import Solved
from calc.machines.scissor_lift.loads.statics import CASES, HELD, PROPPED, Forces
from calc.machines.scissor_lift.loads.structure import SOLVED, solved
from tests.machines.scissor_lift.lifts import DEFAULT, afresh, released
from tests.support.designs import assembled, check, design_of, failed
from tests.support.frames import mismatches
from tests.support.pynite import disagreement

NAMES = [case.name for case in CASES]
NARROW, SHORT = "3200/1920/3200/600", "2000/820/1300/800"


@pytest.fixture(scope="module")
def lift():
    d = design_of(released(DEFAULT))
    return Solved(d, Forces(d))


@pytest.mark.parametrize(("case", "hinges", "pose"), [(0, 0, 4), (0, 1, 0), (2, 0, 0), (1, 1, 4)])
def test_pynite_agrees(lift, case, hinges, pose):
    row = NAMES.index("half load on the rolling half, pushed across, the more loaded side")
    assert disagreement(lift.solutions[case][hinges], row, pose) < 0.01


def test_its_members_are_those_of_the_model(lift):
    frame, model = lift.frames[0], assembled(released(DEFAULT), 1)
    bars = [span for span in frame.spans if span.member.id or span.member.part == "Platform beam"]
    assert len(bars) == 11
    assert mismatches(SimpleNamespace(spans=bars), model, pose=len(SOLVED) - 1) == []
    assert 1 <= (frame.mass - sum(span.mass for span in frame.platform)) / mass(model, "scissors") < 1.12


@pytest.mark.parametrize("hinges", [0, 1])
def test_it_gives_the_forces_of_the_plane_statics_that_reproduce_the_reference(lift, hinges):
    """The plane statics have all the arms' weight at G, which is a little worse."""
    f, frame, s = Forces(lift.d), lift.frames[hinges], lift.solutions[0][hinges]
    alike = [i for i, case in enumerate(CASES) if not case.across and case.share]
    assert s.thrust(frame.oil)[alike] == pytest.approx(solved(f.thrust)[alike], rel=0.02)
    assert s.force(frame.joints["D+"])[2, alike] == pytest.approx(solved(abs(f.reactions.D))[alike], rel=0.001)
    assert s.force(frame.joints["B+"])[2, alike] == pytest.approx(solved(f.reactions.B.imag)[alike], abs=60)
    floor = sum(s.force(frame.joints[name])[:3] for name in ("A+", "A-", "B+", "B-"))
    assert floor[1] == pytest.approx(-solved(f.across), abs=0.01)


def test_a_burst_hose_and_a_prop_leave_their_cylinders_slack(lift):
    f, frame = Forces(lift.d), lift.frames[1]
    assert lift.solutions[2][1].thrust(frame.oil)[0] == pytest.approx(solved(f.shared)[0], rel=0.02)
    for _, s in lift.solutions[:2]:
        thrust = s.thrust(frame.oil)[NAMES.index(PROPPED), -1]
        assert abs(thrust) < 0.06 * f.thrust[HELD][0]


def test_a_long_narrow_lift_yaws_and_its_roller_leaves_its_strip():
    """Another beam model gave a sway of 15.0 to 19.7 and a drift of 9 to 13. Its platform helped against twisting."""
    result = released(NARROW)
    assert 19.7 < check(result, "arms.sway").value < 1.25 * 19.7
    assert 13 < check(result, "rollers.drift").value < 1.25 * 13
    assert {"arms.sway", "rollers.drift"} <= failed(result)


def test_an_arm_with_no_upper_tie_also_bends_sideways():
    assert check(released(SHORT), "arms.roller_tilt").value == pytest.approx(0.272, rel=0.07)
    assert "arms.roller_tilt" in failed(released(SHORT))
    assert afresh(SHORT).passed


def test_sinking_and_tilt_follow_the_load():
    full, half = released(DEFAULT), released(DEFAULT, capacity=400)
    for name in ("sinking_max", "tilt_max"):
        assert 2 < full.values[name].value < 6.5
        assert half.values[name].value == pytest.approx(full.values[name].value / 2, rel=0.01)


def test_thin_arms_let_the_whole_lift_buckle():
    stout, thin = (check(released(DEFAULT, sizes__arm_thickness=t), "arms.frame") for t in (25, 15))
    assert (stout.status, thin.status) == ("pass", "fail")
    assert 1.5 < np.log(stout.limit / thin.limit) / np.log(25 / 15) < 3  # less than t³, since the ties give too
