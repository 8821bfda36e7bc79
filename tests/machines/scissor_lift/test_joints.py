"""The loads on the lift's joints, each against a calculation of its own."""

import numpy as np
import pytest

from calc.formula import GRAVITY
from calc.machines.scissor_lift import MACHINE
from calc.machines.scissor_lift.checks import arms, pins, platform
from calc.machines.scissor_lift.design import design
from calc.machines.scissor_lift.loads.statics import Forces
from tests.support.designs import check, checked, design_of, failed, with_sizes

LIFT = "scissor-lift"


@pytest.fixture(scope="module")
def default():
    return checked(LIFT)


def test_every_loaded_joint_and_part_goes_through_the_burst_hose(default):
    analysis = MACHINE.analyse(design_of(default))
    service, burst = ([c for c in analysis.checks if c.load_case == name] for name in ("service", "burst"))
    assert list(analysis.faults()) == []
    assert {joint.id for joint in analysis.joints if not joint.exempt} <= {c.joint for c in burst}
    stressed = {c.id for c in service if c.unit == "MPa" and c.kind == "strength" and "tightening" not in c.id}
    assert {
        f"burst.{id.replace('.', '_')}" for id in stressed - {"base.slung", "base.anchors_stud", "stability.base_lever"}
    } <= {c.id for c in burst}
    assert check(default, "burst.pins_cylinder_eye").value > 1.9 * check(default, "pins.cylinder_eye").value


def test_a_ribs_weld_takes_the_moment_of_the_overhang(default):
    wide = {"capacity": 2000, "platform_length": 1400, "platform_width": 2000}
    d = design_of(default)
    sizes = d.sizes.model_copy(update={"arm_spacing": 1190, "platform_beam": "SHS 70x70x4", "rib": "SHS 50x50x4"})
    d = design(d.duty.model_copy(update=wide), sizes, d.assumptions)
    weld = next(c for c in platform.ribs(d, Forces(d)) if c.id == "welds.rib")
    patch, overhang, side, throat = 200 * GRAVITY, (2000 - 1190 - 70) / 2, 50, 3
    bending = patch * overhang / (throat * 4 * side**2 / 3)  # Shigley, table 9-2
    assert weld.value == pytest.approx(np.hypot(bending, patch / (2 * throat * side)), rel=0.005)
    assert weld.value > 70
    assert not weld.passed


def test_the_moment_on_the_bush_at_g_is_that_of_beam_elements(default):
    """Two halves of the arm as beam elements, joined at G through a spring to an axle that has turned."""
    d = design_of(default)
    f, E = Forces(d), d.steel.E
    state = np.unravel_index((f.centre_force * np.abs(f.across)).argmax(), f.centre_force.shape)
    F, side, axle = f.centre_force[state], abs(f.across[state[0], 0]), d.centre_axle
    l, EI = d.half, E * arms.mean_depth(d) * d.sizes.arm_thickness**3 / 12
    shape = [[12, 6 * l, -12, 6 * l], [6 * l, 4 * l**2, -6 * l, 2 * l**2]]
    shape += [[-12, -6 * l, 12, -6 * l], [6 * l, 2 * l**2, -6 * l, 4 * l**2]]
    K = np.zeros((6, 6))  # deflection and slope at B, G and C
    for start in (0, 2):
        K[start : start + 4, start : start + 4] += EI / l**3 * np.array(shape)

    x = np.linspace(0, axle.overhang + axle.boss.length / 3, 2001)  # from the bush's middle into the seat
    EI_axle, y = E * np.pi * axle.pin.d**4 / 64, np.linspace(0, d.y_inner, 2001)
    along = np.linspace(-0.5, 0.5, 2001) * d.centre_boss.bush_length
    spring = 1 / (x[-1] / EI_axle + 1 / np.trapezoid(E * along**2, along))
    thrust = abs(f.reactions.cylinder[state])
    tube = F * (d.y_outer - d.y_inner) + thrust * (d.y_inner - np.maximum(y, d.y_cylinder))
    slope = np.trapezoid(tube, y) / (E * d.centre_tube.I) + np.trapezoid(F * np.minimum(x, axle.overhang), x) / EI_axle
    K[3, 3] += spring
    bowed = spring * (slope - spring * slope / K[3, 3])
    swayed = spring * abs(np.linalg.solve(K[np.ix_([0, 3, 4], [0, 3, 4])], [0, 0, side / 2])[1])

    assert [M.value[state[0], min(state[1], M.value.shape[1] - 1)] for M in arms.bush_moments(d, f)] == pytest.approx(
        [bowed, swayed], rel=0.02
    )
    b = d.centre_boss.bush_length
    edge = F / (axle.pin.d * b) + 6 * (bowed + swayed) / (axle.pin.d * b**2)
    assert next(c for c in pins.centre(d, f) if c.id == "pins.centre_bush").result.value[state] == pytest.approx(
        edge, rel=0.02
    )


def test_a_bush_whose_mean_pressure_is_low_fails_at_its_edge(default):
    slim = with_sizes(default, sizes__centre_pin=30, sizes__boss_weld=4, sizes__centre_tube="Tube 101.6x10")
    assert Forces(design_of(slim)).centre_force.max() / (30 * 30) < 30
    assert check(slim, "pins.centre_bush").value > 90
    assert "pins.centre_bush" in failed(slim)


def test_the_thrust_rings_take_the_whole_side_force(default):
    d = design_of(default)
    ring = np.pi / 4 * (d.base_clevis.pin.washer_d2**2 - d.pivot_boss.bore**2)
    assert 0.999 < check(default, "pins.base_thrust").value * ring / (80 * GRAVITY) < 2  # rigid hinges splay as well
    ring = np.pi / 4 * (d.centre_axle.pin.washer_d2**2 - d.centre_boss.bore**2)
    assert 80 * GRAVITY < check(default, "pins.centre_thrust").value * ring < 6000
    assert "pins.centre_thrust" in failed(with_sizes(default, assumptions__thrust_pressure=1))


def test_screws_are_checked_as_they_are_tightened_and_strips_for_slip(default):
    strips = {"sizes__track_steel": "C45"}
    hard = with_sizes(default, **strips, assumptions__preload_share=0.75, assumptions__thread_friction=0.25)
    assert {"screws.pins_centre_tightening", "screws.base_strip_tightening"} <= failed(hard)
    assert not {id for id in failed(with_sizes(default, **strips)) if "screws" in id}
    assert "screws.platform_strip_slip" in failed(with_sizes(default, **strips, assumptions__tightening_scatter=4))


def test_welds_last_their_cycles_and_a_tie_is_bent_both_ways(default):
    assert check(default, "fatigue.welds_centre_tube").limit == pytest.approx(36 * (2e6 / 128e3) ** (1 / 3) / 1.15)
    assert 1.5 < check(default, "fatigue.welds_tie_tube").value / check(default, "welds.tie_tube").value <= 2
    longer = failed(with_sizes(default, assumptions__cycles=1e6))
    assert "fatigue.welds_centre_tube" in longer
    assert all(id.startswith("fatigue.") for id in longer)


def test_the_deck_and_the_beam_bend_as_one_section(default):
    d = design_of(default)
    t, h = d.sizes.deck_plate, d.beam.h
    plate, height = (d.beam.b + 30 * t) * t, (h + t) / 2
    centroid = plate * height / (plate + d.beam.A)
    I = d.beam.I + d.beam.A * centroid**2 + plate * (height - centroid) ** 2
    flow = (
        max(np.abs(line.T).max() for line in (Forces(d).beam, Forces(d).resting)) * plate * (height - centroid) / I
    )  # Jourawski
    assert check(default, "welds.deck").value == pytest.approx(flow * 1800 / (2 * 11 * 40 * 3))


def test_a_thick_tube_yields_sooner(default):
    thick = with_sizes(default, sizes__centre_tube="Tube 114.3x20")
    assert check(default, "burst.tubes_centre_stress").limit == pytest.approx(355 / 1.1)
    assert check(thick, "burst.tubes_centre_stress").limit == pytest.approx(345 / 1.1)  # EN 10210-1, over 16 mm
