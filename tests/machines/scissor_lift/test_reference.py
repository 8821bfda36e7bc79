"""The published reference design, through the code that sizes real lifts: its figures, and its errors."""

from dataclasses import replace

import numpy as np
import pytest

from calc.cases import Limit, LoadCase, Subject
from calc.catalogues.materials import MATERIALS
from calc.catalogues.stock import Section
from calc.catalogues.track_rollers import TRACK_ROLLERS
from calc.elements import beam, hertz, hydraulics, pin
from calc.joints import Rolling
from calc.machines.scissor_lift.checks import arms, drive
from calc.machines.scissor_lift.geometry import linkage
from calc.machines.scissor_lift.geometry.linkage import Linkage, PlaneLoads, SpreadLoad
from calc.machines.scissor_lift.keys import Assumptions

F, LENGTH, HAIR = 4707.2, 1627.882, 1e-6
RISES = np.array([300.0, 1300.0])
LOAD = PlaneLoads(weight=F, moment=F * 800)
PUBLISHED = Linkage(LENGTH, RISES, rod_eye=300 - 40j, cap_eye=30 + 40j)
FORCES = linkage.solve(PUBLISHED, LOAD)
E_STATION, G_STATION = LENGTH / 2 + 300, LENGTH / 2
LIMITS = Assumptions()


def near(figures):
    return pytest.approx(figures, rel=0.005)


def inner_arm(station):
    return linkage.inner_arm(PUBLISHED, LOAD, FORCES, np.array([station]), lug_root=E_STATION)


def outer_arm(station):
    return linkage.outer_arm(PUBLISHED, LOAD, FORCES, np.array([station]), lug_root=30)


def closed(values):
    return abs(values[0, 0])


def test_geometry():
    assert PUBLISHED.angle == near([10.620, 52.995])
    assert PUBLISHED.span == near([1600, 979.8])
    assert PUBLISHED.cylinder_length == near([490.83, 867.81])
    assert 180 - np.degrees(np.angle(PUBLISHED.cylinder)) == near([14.29, 70.39])


def test_forces():
    push = FORCES.cylinder * PUBLISHED.cylinder
    assert FORCES.cylinder == near([41812, 8462])
    assert (abs(push.real), abs(push.imag)) == (near([40519, 2840]), near([10319, 7971]))
    assert (abs(FORCES.G.real), abs(FORCES.G.imag)) == (near([40519, 2840]), near([10319, 4992]))
    assert (abs(FORCES.A), abs(FORCES.C)) == (near([2353.6, 863.8]),) * 2
    assert (abs(FORCES.B), abs(FORCES.D)) == (near([2353.6, 3843.4]),) * 2


def test_platform_beam():
    _, M, _ = linkage.platform_beam(1600, [SpreadLoad(F, 799.5, 800.5)], 0, np.array([800.0]))
    assert M[0].item() / 1000 == near(1882.9)
    assert beam.bending_stress(M[0], Section("", "", "flat", 50, 50, 0, 0).W).value == near(90.4)


@pytest.mark.parametrize(
    ("forces", "depth", "N", "M", "stresses"),
    [
        (inner_arm(E_STATION - HAIR), 80, 38357, 2706.7, (16.0, 84.6)),
        (outer_arm(G_STATION - HAIR), 70, 41293, 1882.9, (19.7, 76.9)),
    ],
)
def test_arms(forces, depth, N, M, stresses):
    assert (closed(forces.N), closed(forces.M) / 1000) == near((N, M))
    direct = arms.section_stress(closed(forces.N), 0, 0, depth, 30, 0).value
    bending = arms.section_stress(0, closed(forces.M), 0, depth, 30, 0).value
    assert (direct, bending) == near(stresses)


def test_arm_shear():
    """The reference takes the cylinder's force along each arm, which shears the lug's root."""
    push = FORCES.cylinder[0] * PUBLISHED.cylinder[0]
    along = [abs((push * np.conj(axis[0])).real) for axis in (PUBLISHED.inner, PUBLISHED.outer)]
    assert along == near([37924, 41727])
    assert [beam.shear_stress(T, 30 * h).value for T, h in zip(along, (80, 70), strict=True)] == near([23.7, 29.8])


def test_pins_roller_and_plunger():
    thrust, roller = FORCES.cylinder[0], TRACK_ROLLERS["NATV 10"]
    for force, diameter in ((abs(FORCES.A[0]), 7.07), (abs(FORCES.B[1]), 9.03), (thrust, 29.79)):
        assert pin.peak_shear(force, diameter).value == near(LIMITS.pin_shear)
    assert pin.bending_stress(abs(FORCES.G[0]) * 40, 40).value == near(266.2)
    assert pin.bending_stress(thrust * 35, 35).value == near(347.7)
    assert pin.bearing_pressure(abs(FORCES.G[0]), 40, 30).value == near(34.8)
    assert (roller.d, roller.D, roller.B, roller.C, roller.static_rating) == (10, 30, 15, 14, 11000)
    assert hertz.half_width(abs(FORCES.B[1]), roller.D, roller.C, 207000, 0.292).value == near(0.215)
    assert hydraulics.pressure(thrust, hydraulics.piston_area(70)).value == near(108.7)


def test_its_cylinder_does_not_fit_and_the_mended_layout_does():
    def fit(k):
        shortest, longest = k.cylinder_length
        return next(drive.cylinder_fit(LoadCase(), shortest, longest - shortest, 315))

    assert not fit(PUBLISHED).passed
    assert (fit(PUBLISHED).value, fit(PUBLISHED).limit) == near((491, 377 + 315))
    mended = Linkage(LENGTH, RISES, rod_eye=200 + 40j, cap_eye=30 - 40j)
    assert fit(mended).passed
    assert (fit(mended).value, fit(mended).limit) == near((630, 275 + 315))
    assert linkage.solve(mended, LOAD).cylinder[0] == near(25500)


def arm_check(forces, depth, hole):
    sigma = arms.section_stress(closed(forces.N), closed(forces.M), 0, depth, 30, hole)
    limit = Limit.normal(MATERIALS["S235JR"], LIMITS.allowable_bending, detail=71)
    return next(Subject(LoadCase(), ("Arm",), "").stress("arms.reference", "Arm", sigma, limit, ""))


def test_its_outer_arm_fails_on_the_net_section():
    forces = outer_arm(G_STATION - HAIR)
    assert arm_check(forces, 70, hole=0).passed
    assert not arm_check(forces, 70, hole=44).passed
    assert arm_check(forces, 70, hole=44).value == near(155)


def test_its_inner_arm_fails_once_tension_and_bending_are_added():
    check = arm_check(inner_arm(E_STATION - HAIR), 80, hole=0)
    assert not check.passed
    assert (check.value, check.limit) == near((100.6, 100))


def test_its_track_is_too_soft():
    def check(steel):
        track = replace(MATERIALS[steel], E=207000, nu=0.292)
        roller = TRACK_ROLLERS["NATV 10"]
        contact = Rolling("rollers.track", "Roller", ("Track",), roller.D, roller.C, track, LIMITS.hertz_factor)
        return next(contact.checks(LoadCase(), abs(FORCES.B[1])))

    assert check("S235JR").value == near(812)
    assert not check("S235JR").passed
    assert check("42CrMo4").passed
