"""Results that the gripper's tests share, since sizing takes far longer than checking."""

from functools import cache

from tests.support.designs import checked, with_sizes

HEAVY = {"workpiece_mass": 15, "flange": "80-6-M8"}


@cache
def sized(**duty):
    return checked("gripper", **duty)


@cache
def built(jaws, **duty):
    """One kit serves both variants, so it is sized once."""
    return sized(**duty) if jaws == "pivoting" else with_sizes(sized(**duty), jaws=jaws, **duty)
