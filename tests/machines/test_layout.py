"""All machines have the same files, so that one who knows one finds the way in the others."""

from importlib import resources
from pkgutil import iter_modules

import pytest

from cad import registry

FILES = {
    "keys",
    "geometry",
    "design",
    "joints",
    "masses",
    "loads",
    "checks",
    "analysis",
    "sizing",
    "circuit",
    "studies",
    "report",
}


@pytest.mark.parametrize("machine", registry.MACHINES)
def test_the_same_modules(machine):
    folder = resources.files("calc.machines") / machine.replace("-", "_")
    assert {module.name for module in iter_modules([str(folder)])} == FILES
