"""The machines. Each has a subpackage in `calc.machines` with a `MACHINE`, and one in `assemblies` with a `MODEL`."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from calc.machine import Machine

if TYPE_CHECKING:
    from assemblies.assembly import Model

MACHINES = ("scissor-lift", "gripper", "mould-manipulator", "pallet-elevator", "tool-changer")


def machine(name: str) -> Machine:
    return import_module(f"calc.machines.{name.replace('-', '_')}").MACHINE


def model(name: str) -> Model:
    """This loads CadQuery."""
    return import_module(f"assemblies.{name.replace('-', '_')}").MODEL


def machines() -> dict[str, str]:
    """Each machine's name, and a sentence that says what it is."""
    return {name: machine(name).summary for name in MACHINES}
