"""The search for the sizes."""

from calc.machines.scissor_lift.sizing.search import choose

__all__ = ["choose"]
