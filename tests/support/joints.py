"""Load cases for the joints' tests, and their checks as plain numbers."""

import pytest

from calc.cases import LoadCase
from calc.catalogues.materials import MATERIALS

SERVICE = LoadCase(cycles=2e6, fatigue_safety=1.25)
STATIC = LoadCase()
ACCIDENT = LoadCase("accident", name="burst", title="after a burst", safety=1.1)
S235, C45, ALUMINIUM = MATERIALS["S235JR"], MATERIALS["C45"], MATERIALS["EN AW-6082 T6"]


def figures(checks):
    """Each check's value and limit, by its id."""
    return {check.id: (check.value, check.limit) for check in checks}


def near(expected, rel=0.005):
    return {id: pytest.approx(pair, rel=rel) for id, pair in expected.items()}
