"""The frame solver against textbook frames, and against Pynite."""

import math
from dataclasses import replace

import numpy as np
import pytest
from Pynite import FEModel3D

from calc.cases import Limit, LoadCase, Subject
from calc.checks import States
from calc.structure import CrossSection, Loading, Mechanism, Member, Structure, envelope, frame_buckling, member_checks
from calc.structure.buckling import critical_factor
from tests.support.joints import S235, SERVICE, STATIC, figures, near
from tests.support.pynite import disagreement

FLAT = CrossSection.rectangle(60, 20)
BAR = Member("f.bar", "Bar", "Bar", FLAT, S235, Limit.normal(S235, 100, detail=125))
EI, EI_WEAK = 210_000 * 20 * 60**3 / 12, 210_000 * 60 * 20**3 / 12


def beam(*stations, member=BAR, poses=1):
    frame = Structure(poses)
    nodes = [frame.node(f"n{i}", (x, 0, 0)) for i, x in enumerate(stations)]
    return frame, nodes, frame.add(member, *nodes)


def solved(frame, *forces, cases=1):
    loading = Loading(frame, cases)
    for node, force in forces:
        loading.force(node, force)
    return loading.solve()


def test_a_beam_on_three_supports_under_an_even_load():
    frame, nodes, span = beam(0, 1000, 2000)
    supports = [frame.support(node, "x y z rx" if node is nodes[0] else "y z") for node in nodes]
    loading = Loading(frame)
    loading.along(span, (0, 0, -2))
    solution = loading.solve()
    assert [solution.reaction(support)[2].item() for support in supports] == pytest.approx([750, 2500, 750])
    assert abs(solution.at(span, nodes[1]).M_x.item()) == pytest.approx(2 * 1000**2 / 8)


def test_cases_and_poses_are_solved_at_once():
    reach, force = np.array([400, 700, 1000]), np.array([[100], [300]])
    frame, (root, tip), _ = beam(0, reach, poses=3)
    frame.support(root)
    sag = solved(frame, (tip, (0, 0, -force)), cases=2).movement(tip)[2]
    assert sag == pytest.approx(-force * reach**3 / (3 * EI))


def test_a_tapered_cantilever_is_exact():
    """With the depth halved at the tip, Timoshenko's integral gives 24 (ln 2 − 5/8) times the plain deflection."""
    frame, (root, tip), _ = beam(
        0, 1000, member=replace(BAR, section=lambda x: CrossSection.rectangle(60 - 0.03 * x, 20))
    )
    frame.support(root)
    sag = solved(frame, (tip, (0, 0, 100))).movement(tip)[2].item()
    assert sag == pytest.approx(24 * (math.log(2) - 5 / 8) * 100 * 1000**3 / (3 * EI), rel=1e-6)
    assert frame.mass == pytest.approx(7850e-9 * 45 * 20 * 1000)


def test_a_space_frame_against_pynite_directly():
    places = {"a": (0, 0, 0), "b": (0, 0, 900), "c": (1200, 0, 900), "d": (1200, 800, 900), "e": (1500, 800, 0)}
    frame, model, square = Structure(), FEModel3D(), CrossSection.box(50, 50, 4)
    nodes = [frame.node(name, at) for name, at in places.items()]
    model.add_material("steel", S235.E, S235.G, 0.3, 0)
    model.add_section("tube", *square[:4])
    for name, at in places.items():
        model.add_node(name, *at)
    for a, b in zip(nodes, nodes[1:], strict=False):  # noqa: RUF007
        frame.add(replace(BAR, section=square), a, b, up=(1, 1, 1))
        model.add_member(a.name + b.name, a.name, b.name, "steel", "tube")
    frame.support(nodes[0])
    foot = frame.support(nodes[-1], "x y z")
    model.def_support("a", *[True] * 6)
    model.def_support("e", True, True, True)
    loading = Loading(frame)
    loading.force(nodes[2], (500, -800, -2000))
    loading.along(frame.spans[1], (0, 0, -3))
    for way, force in zip(("FX", "FY", "FZ"), (500, -800, -2000), strict=True):
        model.add_node_load("c", way, force)
    model.add_member_dist_load("bc", "FZ", -3, -3)
    model.analyze_linear()
    solution, c, e = loading.solve(), model.nodes["c"], model.nodes["e"]
    assert solution.movement(nodes[2]).ravel() == pytest.approx(
        [v["Combo 1"] for v in (c.DX, c.DY, c.DZ, c.RX, c.RY, c.RZ)], rel=1e-5
    )
    assert solution.reaction(foot)[:3].ravel() == pytest.approx(
        [v["Combo 1"] for v in (e.RxnFX, e.RxnFY, e.RxnFZ)], rel=1e-5
    )


@pytest.fixture
def crane():
    """Two tapered booms on hinges, raised by two cylinders on one line, tied at their tips and resting on a spring."""
    frame, angle = Structure(2), np.radians([10, 50])
    boom, tips, eyes = replace(BAR, section=lambda x: CrossSection.rectangle(90 - 0.04 * x, 20)), [], []
    for y in (-200, 200):
        foot, knee, tip = (frame.node(f"{r} {y}", (r * np.cos(angle), y, r * np.sin(angle))) for r in (0, 500, 1200))
        frame.add(boom, foot, knee, tip)
        frame.support(foot, "x y z rx rz")
        frame.link(knee, eye := frame.node(f"eye {y}", knee.at.T + np.array([[0], [30], [-60]])))
        frame.support(cap := frame.node(f"cap {y}", (100, y, -400)))
        tips.append(tip)
        eyes.append((cap, eye))
    frame.add(replace(BAR, section=CrossSection.ring(40, 32)), *tips)
    frame.support(tips[0], "z", stiffness={"z": 5})
    frame.lump(tips[1], 12)
    drive, loading = frame.cylinders(*eyes, stiffness=2e4), Loading(frame)
    loading.force(tips[1], (0, 200, -1500), arm=(100, 50, 0))
    loading.weight()
    return loading.solve(), drive


@pytest.mark.parametrize("pose", [0, 1])
def test_tapers_hinges_links_springs_and_cylinders_against_pynite(crane, pose):
    assert disagreement(crane[0], pose=pose) < 0.003


def test_that_comparison_notices_a_wrong_force(crane):
    solution, drive = crane
    solution.forces[..., drive.first] *= 1.05
    assert disagreement(solution) > 0.01


def test_a_support_that_only_presses_lets_go():
    frame, nodes, _ = beam(0, 500, 1000, 2000)
    frame.support(nodes[0], "x y rx rz")
    supports = [frame.support(nodes[i], "z", presses=True) for i in (0, 2, 3)]
    solution = solved(frame, (nodes[1], (0, 0, np.array([[-1000], [1000]]))), cases=2)
    assert [solution.force(support)[2, 0, 0] for support in supports] == pytest.approx([500, 500, 0], abs=1e-3)
    assert solution.movement(nodes[3])[2, 0, 0] == pytest.approx(1000 * 1000**3 / (16 * EI), rel=1e-5)
    assert np.isnan(solution.movement(nodes[1])[2, 1, 0])  # pulled off all of them


def test_a_gap_closes_before_its_stop_carries():
    frame, (root, tip), _ = beam(0, 1000)
    frame.support(root)
    stop = frame.support(tip, "z", presses=True, gap=1)
    solution = solved(frame, (tip, (0, 0, np.array([[-100], [-1000]]))), cases=2)
    assert solution.force(stop)[2].ravel() == pytest.approx([0, 1000 - 3 * EI / 1000**3], abs=1e-3)


def test_a_support_that_is_moved():
    frame, (root, tip), _ = beam(0, 1000)
    frame.support(root)
    prop, loading = frame.support(tip, "z"), Loading(frame)
    loading.shift(prop, 2)
    assert loading.solve().force(prop)[2].item() == pytest.approx(2 * 3 * EI / 1000**3)


def test_a_mechanism_is_refused_even_if_no_load_moves_it():
    frame, (root, tip), _ = beam(0, 1000)
    frame.support(root, "x y z rx ry")
    with pytest.raises(Mechanism, match="nothing holds the node n1 in y"):
        solved(frame, (tip, (0, 0, -100)))


def test_a_member_of_no_length_fails_its_checks():
    frame, (root, tip), _ = beam(0, 0)
    frame.support(root)
    assert not any(check.passed for check in member_checks(solved(frame, (tip, (0, 0, -1))), STATIC))


@pytest.mark.parametrize(
    ("root", "tip", "length"), [("x y z rx", "y z", 1), ("x y z rx ry rz", "", 2), ("x y z rx ry rz", "y z", 0.699)]
)
def test_eulers_struts(root, tip, length):
    frame, nodes, _ = beam(*range(0, 1001, 250))
    frame.support(nodes[0], root)
    if tip:
        frame.support(nodes[-1], tip)
    factor = critical_factor(solved(frame, (nodes[-1], (np.array([[-1000], [1000]]), 0, 0)), cases=2)).ravel()
    assert factor[0] == pytest.approx(math.pi**2 * EI_WEAK / (1000 * length) ** 2 / 1000, rel=0.003)
    assert factor[1] > 1e6


@pytest.mark.parametrize("rigid", ["link", "cylinder"])
def test_a_rigid_strut_on_a_spring_buckles_at_stiffness_times_length(rigid):
    frame, (root, foot), _ = beam(-100, 0)
    frame.support(root)
    frame.support(foot, "x y z")
    top = frame.node("top", (0, 0, 800))
    if rigid == "link":
        frame.support(hinge := frame.node("hinge", (0, 0, 0)), "x y z rz")
        frame.link(hinge, top)
    else:
        frame.cylinders((foot, top))
        frame.support(top, "rx ry rz")
    frame.support(top, "x y", stiffness={"x": 5, "y": 7})
    checks = frame_buckling(solved(frame, (top, (0, 0, -1000))), Subject(STATIC, ("Bar",), ""), "f.all", "Frame", 2)
    assert figures(checks) == near({"f.all": (1, 5 * 800 / 1000 / 2)})


def test_the_whole_set_of_a_members_checks():
    frame = Structure()
    nodes = [frame.node(f"{x}", (x, 0, 0)) for x in (0, 200, 1000)]
    frame.add(BAR, *nodes, net={nodes[1]: FLAT.drilled(30, 20)})
    frame.support(nodes[0])
    loading = Loading(frame)
    loading.force(nodes[2], (-6000, 40, -600), arm=(0, 0, 0))
    loading.moment(nodes[2], (2e4, 0, 0))
    tau = 2e4 * (3 * 60 + 1.8 * 20) / (60 * 20) ** 2
    gross = math.hypot(6000 / 1200 + 6e5 / 12_000 + 4e4 / 4000, 3**0.5 * tau)
    net = math.hypot(6000 / 600 + 4.8e5 / 10_500 + 3.2e4 / 2000, 3**0.5 * 2 * tau)
    assert figures(member_checks(loading.solve(), SERVICE)) == near(
        {
            "f.bar_stress": (gross, 100),
            "fatigue.f_bar_stress": (gross, 100),
            "f.bar_net": (net, 100),
            "fatigue.f_bar_net": (net, 100),
            "f.bar_shear": (1.5 * math.hypot(40, 600) / 600 + 2 * tau, 135.7 / 1.5),
            "f.bar_buckling": (6000, math.pi**2 * EI_WEAK / 1000**2 / 3),
            "f.bar_tilting": (6e5, math.pi / 1000 * math.sqrt(EI_WEAK * S235.G * 0.263 * 60 * 20**3) / 3),
        }
    )


def test_a_load_case_takes_its_own_rows_and_like_joints_their_envelope():
    frame, (root, tip), span = beam(0, np.array([500, 1000]), poses=2)
    frame.support(root)
    solution = solved(frame, (tip, (0, 0, np.array([[100], [-200], [900]]))), cases=3)
    stress = next(member_checks(solution[:2], LoadCase(over=States(("up", "down"), (0, 1)))))
    assert (stress.value, stress.case, stress.pose) == (pytest.approx(2e5 / 12_000), "down", 1)
    assert envelope(solution.at(span, node) for node in (root, tip)).M_x[1] == pytest.approx([1e5, 2e5])


def test_a_rigid_plate_on_four_feet_tips_onto_two():
    frame, (middle, end), _ = beam(0, 1000)
    frame.support(middle, "x y rz")
    feet = []
    for x, y in ((-200, -100), (-200, 100), (200, -100), (200, 100)):
        frame.link(middle, foot := frame.node(f"{x} {y}", (x, y, 0)))
        feet.append(frame.support(foot, "z", presses=True))
    frame.support(end, "z", stiffness={"z": 100})
    solution = solved(frame, (middle, (0, 0, -1000)), (end, (0, 0, -500)))
    pressed = [solution.force(foot)[2].item() for foot in feet]
    assert pressed[:2] == pytest.approx([0, 0], abs=0.01)
    assert pressed[2:] == pytest.approx([625, 625], rel=1e-3)  # the spring holds 250, by moments about these two
