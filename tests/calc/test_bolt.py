"""Preloaded bolts. Figures of VDI 2230 part 1, from its example B1 and its tables, are quoted from memory."""

import math

import pytest

from calc.catalogues.fasteners import BOLTS
from calc.elements import bolt, friction_grip

M8, M12 = BOLTS["M8"], BOLTS["M12"]


def near(figure, rel=0.01):
    return pytest.approx(figure, rel=rel)


def test_resiliences_and_embedding_of_example_b1():
    """A piston on its rod, by one M12 × 60 through 42 mm."""
    screw = bolt.screw_resilience(M12, 42, 24, 0.4, 0.33, 205_000, 205_000)
    plates = bolt.plate_resilience(21.11, 13.5, 80, 42, 205_000)
    assert (float(screw), float(plates)) == near((2.95e-6, 0.363e-6), 0.02)
    assert float(bolt.embedding_loss(0.008, 2.95e-6, 0.363e-6)) == near(2415)
    assert float(bolt.load_factor(2.95e-6, 0.363e-6)) == near(0.033 / 0.3)


def test_the_cones_against_me_toolbox_and_a_plain_sleeve():
    """me-toolbox 0.0.18 has Shigley's cones of 30°, which a plate five faces wide gives here."""
    assert float(bolt.plate_resilience(17.1, 13.5, 67, 40, 210_000)) == near(5.605e-7, 0.02)
    sleeve = 40 / (210_000 * math.pi / 4 * (17.1**2 - 13.5**2))
    assert float(bolt.plate_resilience(17.1, 13.5, 17.1, 40, 210_000, through=False)) == near(sleeve)


def test_torque_of_table_a1():
    """M12 10.9 at μ = 0.1: 64.9 kN take 108 N·m. M8 8.8 at 0.12: 18.6 kN take 24.6."""
    assert float(bolt.tightening_torque(64_900, M12, 0.1, 16.6)) == near(108)
    assert float(bolt.tightening_torque(18_600, M8, 0.12, 11.6)) == near(24.6)
    assert float(bolt.thread_torque(8850, M8, 0.1)) == near(5.47)
    assert float(bolt.face_torque(8850, 21, 9, 0.1)) == near(6.64)


def test_a_rough_thread_takes_an_m8_past_yield():
    F = bolt.preload(M8, 0.8)
    assert float(F) == near(0.8 * 640 * 36.6)
    assert float(bolt.assembly_stress(F, F, M8, 0.25)) == near(830)


def test_endurance_and_head_pressure_of_example_b1():
    assert float(bolt.endurance_amplitude(M12)) == near(48.9)
    assert float(bolt.endurance_amplitude(M12, 250_000)) == near(2 * 48.9)
    assert float(bolt.ring_pressure(64_900, 17.23, 13.5)) == near(721)


def test_stripping_against_the_shear_areas_of_fed_std_h28():
    """Each tooth shears at the other thread's crest, where it is wider than half a pitch."""
    turns, flank = (12 - 0.8 * 1.75) / 1.75, math.tan(math.radians(30))
    inner = math.pi * 12 * turns * (1.75 / 2 + flank * (12 - 10.863))
    outer = math.pi * 10.106 * turns * (1.75 / 2 + flank * (10.863 - 10.106))
    assert float(bolt.stripping_load(M12, 12, 295, 800)) == near(0.897 * 0.6 * 295 * inner)
    assert float(bolt.stripping_load(M12, 12, 1100, 800)) == near(0.897 * 0.6 * 800 * outer)


def test_a_friction_grip_of_six_t_bolts():
    assert float(friction_grip.needed_preload(2655, 6, 0.1, 2)) == near(8850)
    assert float(friction_grip.thread_pressure(8850, M8, 6)) == near(94.8)
