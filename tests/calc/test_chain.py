"""A roller chain, against its polygon, the catenary, and the sizes of ISO 606."""

import cmath
import math

import pytest

from calc.catalogues.chains import ROLLER_CHAINS
from calc.elements import chain

DUPLEX = ROLLER_CHAINS["08B-2"]


def test_the_rollers_on_the_pitch_circle_are_a_pitch_apart():
    radius = float(chain.pitch_diameter(DUPLEX, 19)) / 2
    assert abs(cmath.rect(radius, math.tau / 19) - radius) == pytest.approx(12.7)


def test_the_tip_lies_within_the_limits_of_the_standard():
    assert 77.16 + 12.7 * (1 - 1.6 / 19) - 8.51 <= chain.tip_diameter(DUPLEX, 19) <= 77.16 + 1.25 * 12.7 - 8.51


def test_links_are_two_runs_and_two_half_sprockets():
    """Runs of 1000 take 78.7 links each, and the sprockets 19: 176.5, and so 178."""
    assert chain.links(DUPLEX, 19, 1000) == 178
    assert chain.centres(DUPLEX, 19, 178) == pytest.approx(79.5 * 12.7)


def test_the_pretension_holds_a_catenary_to_its_sag():
    parameter = float(chain.pretension(DUPLEX, 10, 2000, 0.01)) / (0.00135 * 9.807)
    assert parameter * (math.cosh(1000 / parameter) - 1) == pytest.approx(20, rel=1e-3)
    assert float(chain.pretension(DUPLEX, 900, 2000, 0.01)) == 900


def test_the_tight_side_in_its_joints():
    """Each of the two rows bears on a pin of 4.45 over the inner link's width of 11.3."""
    tight = chain.tight_side(400, 600)
    assert float(tight) == 1000
    assert float(chain.joint_pressure(DUPLEX, tight)) == pytest.approx(1000 / (2 * 4.45 * 11.3), rel=0.01)
    assert float(chain.breaking_safety(DUPLEX, tight)) == pytest.approx(31.1)
