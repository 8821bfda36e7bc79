"""A weld's symbol, from its record."""

from __future__ import annotations

from assemblies.assembly import Weld, Weldment
from calc.joints import Welded
from calc.joints.welded import Form
from parts.space import Vector, point


def weld(
    weldment: Weldment,
    joint: Welded,
    at: Vector,
    *,
    places: int = 1,
    note: str = "",
    form: Form | None = None,
    both_sides: bool | None = None,
    length: str = "",
) -> None:
    """The arrow ends on the seam at `at`. A joint whose welds differ has a symbol for each, with its own `form` and
    `both_sides`. `places` is how many the symbol stands for, and `note` goes in its tail.
    """
    seam = joint.seam
    sides = seam.both_sides if both_sides is None else both_sides
    symbol = Weld(
        point(at), joint.size, form or joint.form, sides, seam.all_round, length or seam.pattern, places, note, joint
    )
    weldment.welds.append(symbol)
