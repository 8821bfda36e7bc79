"""The lift's checks, in groups. A group takes the design and its forces, and sizing tries each size against its own."""

from collections.abc import Callable, Iterable
from typing import TypeAlias

from calc.checks import Check
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.loads import Forces

Group: TypeAlias = Callable[[Design, Forces], Iterable[Check]]
