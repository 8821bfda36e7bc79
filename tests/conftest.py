import sys

import pytest

from cad import registry


@pytest.fixture(scope="module")
def jib():
    """Registers the small machine of tests/support/jib.py, and gives its module."""
    from tests.support import jib

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(registry, "MACHINES", (*registry.MACHINES, "jib"))
        for package in ("calc.machines", "assemblies"):
            patch.setitem(sys.modules, f"{package}.jib", jib)
        yield jib
