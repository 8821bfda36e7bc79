"""Keyways and bearing seats. A shaft lies along x, with its keyways at +z."""

from __future__ import annotations

from collections.abc import Sequence

from assemblies.assembly import Assembly
from assemblies.joints.fittings import attach
from calc.catalogues.tapered_bearings import TaperedBearing
from calc.joints import Keyed
from parts import shaft_fittings
from parts.features import Pocket
from parts.space import Direction, Frame, at
from parts.turning import Step


def shaft_keyway(joint: Keyed, start: float, name: str = "") -> Pocket:
    return shaft_fittings.shaft_keyway(joint.key, joint.d, start, joint.length, name)


def hub_keyway(joint: Keyed, into: Direction = "+x", level: float = 0) -> Pocket:
    return shaft_fittings.hub_keyway(joint.key, joint.d, into, level)


def fit_key(assembly: Assembly, joint: Keyed, start: Frame, tags: Sequence[str] = ()) -> None:
    """`start` is on the shaft's axis, where the key begins."""
    floor = start @ at((0, 0, joint.d / 2 - joint.key.t1))
    attach(assembly, joint, shaft_fittings.parallel_key(joint.key, joint.length), floor, tags=tags)


def cone_seat(bearing: TaperedBearing, length: float, *, adjusted: bool = False) -> Step:
    """The step of a shaft. A cone that is `adjusted` by a nut must slide, and has no shoulder."""
    return Step(bearing.d, length, "j6", 0.8) if adjusted else Step(bearing.d, length, "k6", 0.8, fillet=bearing.r)


def cup_seat(bearing: TaperedBearing, length: float, fit: str = "J7") -> Step:
    """The step of a housing's bore."""
    return Step(bearing.D, length, fit, chamfer=1)
