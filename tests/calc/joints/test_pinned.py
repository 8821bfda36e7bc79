"""Pinned joints, against the worked figures of published machines and statics by hand."""

import math
from dataclasses import replace

import pytest

from calc.cases import Limit
from calc.joints import Clevis, Eye, Overhung, Seat, Stacked, Thrust
from tests.support.joints import ACCIDENT, C45, S235, SERVICE, STATIC, figures, near

BENDING, SHEAR, BUSH, STEEL = (
    Limit.normal(C45, 300, detail=160),
    Limit.shear(C45, 80),
    Limit(250, 60),
    Limit.bearing(S235, 90),
)
LUG = Limit.normal(S235, 160, detail=160)
FORK = Clevis(
    "a.p",
    "Pin",
    ("Rod", "Lug"),
    "Pin",
    20,
    C45,
    BENDING,
    SHEAR,
    Seat("bush", "Rod", 30, BUSH, Eye(25, LUG, 3, hole=23)),
    Seat("lug", "Lug", 12, STEEL, Eye(25, LUG)),
    0,
    thrust=Thrust("Ring", 30, 20, BUSH),
)
W, A = math.pi * 20**3 / 32, math.pi * 100


def test_a_loose_clevis_pin():
    """Roloff/Matek's first case of fitting has M = F (t_S + 2 t_G) / 8."""
    M, eye = 12_000 * (30 + 24) / 8, 6000 / (2 * 15 * 12) * (1 + 1.5 * (20 / 15 + 1))
    assert figures(FORK.checks(SERVICE, 12_000, axial=3927)) == near(
        {
            "a.p_shear": (6000 / A, 80),
            "a.p_bending": (M / W, 300),
            "fatigue.a_p_bending": (M / W, 128),
            "a.p_thrust": (10, 60),
            "a.p_bush": (20, 60),
            "a.p_bush_eye": (3 * 12_000 / (27 * 30), 160),
            "fatigue.a_p_bush_eye": (3 * 12_000 / (27 * 30), 128),
            "a.p_lug": (25, 90),
            "a.p_lug_eye": (eye, 160),
            "fatigue.a_p_lug_eye": (eye, 128),
        }
    )


def test_each_static_check_has_its_accident():
    served, burst = figures(FORK.checks(STATIC, 12_000)), figures(FORK.checks(ACCIDENT, 12_000))
    assert burst.keys() == {f"burst.{id.replace('.', '_')}" for id in served}
    assert burst["burst.a_p_bending"][1] == pytest.approx(430 / 1.1)


def test_a_tilted_eye_presses_on_its_edge_and_on_one_cheek():
    found = figures(FORK.checks(STATIC, 12_000, tilt=84_000, pull=0.0))
    assert (found["a.p_bush"][0], found["a.p_lug"][0]) == pytest.approx((20 + 28, (6000 + 84_000 / 42) / 240))
    assert "a.p_lug_eye" not in found


def test_a_thrust_must_be_taken_by_something():
    with pytest.raises(TypeError, match="what takes it"):
        list(replace(FORK, thrust=None).checks(STATIC, 1, axial=1))


def test_an_overhung_axle():
    boss, roller = Seat("seat", "Boss", 60, STEEL), Seat("bore", "Roller", 25, BUSH)
    axle = Overhung("a.p", "Axle", ("Boss", "Roller"), "Axle", 20, C45, BENDING, SHEAR, boss, roller, 15, peak=True)
    assert figures(axle.checks(STATIC, 5000)) == near(
        {
            "a.p_shear": (4 / 3 * 5000 / A, 80),
            "a.p_bending": (5000 * 25 / W, 300),
            "a.p_seat": (5000 * (6 * 15 + 4 * 60) / (20 * 60**2), 90),
            "a.p_bore": (10, 60),
        }
    )


def test_a_pin_through_two_forks_and_a_hub():
    """Forks 98 and 132 wide pull apart and hang from the hub; in the middle the moments are those of the levers."""
    seats = Seat("hub", "Hub", 20, STEEL), Seat("inner", "Inner", 12, STEEL), Seat("outer", "Outer", 12, STEEL)
    pin = Stacked("a.p", "Pin", ("Hub",), "Pin", 40, C45, BENDING, SHEAR, seats, (20, 49, 66))
    left, right = (7025.9 - 3433.5j) / 2, (-7025.9 - 3433.5j) / 2
    M = math.hypot(7025.9 / 2 * 17, 3433.5 / 2 * (29 + 46))
    assert figures(pin.checks(STATIC, (3433.5j, left, right))) == near(
        {
            "a.p_shear": (3910 / (400 * math.pi), 80),
            "a.p_bending": (M / (2000 * math.pi), 300),
            "a.p_hub": (3433.5 / 800, 90),
            "a.p_inner": (8.15, 90),
            "a.p_outer": (8.15, 90),
        }
    )
    with pytest.raises(TypeError, match="do not balance"):
        list(pin.checks(STATIC, (0, left, right)))
