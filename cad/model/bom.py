"""Numbers for everything in a machine, and the lists that count them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from assemblies.assembly import Assembly, Weldment
from calc.circuit import Circuit
from parts.part import Bought, Bulk, Made, Workpiece

Item: TypeAlias = Made | Bought | Bulk | Assembly


def identity(item: Item) -> Hashable:
    return item.title if isinstance(item, Assembly) else item


@dataclass(frozen=True)
class BomLine:
    """`item` is the number in the balloon; it is the same on every sheet and in the BOM."""

    item: int
    number: str
    thing: Item
    quantity: float
    mass: float

    @property
    def kind(self) -> str:
        kinds = {Made: "made", Bought: "bought", Bulk: "bulk", Weldment: "weldment", Assembly: "assembly"}
        return kinds[type(self.thing)]

    @property
    def unit(self) -> str:
        return self.thing.unit if isinstance(self.thing, Bulk) else "pcs"

    @property
    def process(self) -> str:
        return self.thing.process if isinstance(self.thing, Made) else ""

    @property
    def material(self) -> str:
        if isinstance(self.thing, Made):
            return self.thing.material.label
        return self.thing.material if isinstance(self.thing, Bought) else ""

    @property
    def stock(self) -> str:
        if isinstance(self.thing, Assembly):
            return ""
        return self.thing.stock if isinstance(self.thing, Made) else self.thing.designation

    @property
    def standard(self) -> str:
        return "" if isinstance(self.thing, Assembly) else self.thing.standard


def supply_circuit(machine: Assembly, circuit: Circuit) -> None:
    """Add the circuit's components that the model does not hold."""
    for component in {c.tag: c for c in circuit.components if not c.part}.values():
        machine.supply(Bulk(component.title, component.rating))


def contents(assembly: Assembly) -> Iterator[tuple[Item, float]]:
    yield from ((p.item, 1) for p in assembly.placements if not isinstance(p.item, Workpiece))
    yield from assembly.bulk


def census(assembly: Assembly) -> Counter[Hashable]:
    """How many of each part the assembly holds, at any depth."""
    total: Counter[Hashable] = Counter()
    for item, quantity in contents(assembly):
        total.update(census(item) if isinstance(item, Assembly) else {item: quantity})
    return total


class Bom:
    """The machine is PREFIX-000; sub-assemblies count from 001, made parts from 101, bought from 501, bulk from 901."""

    def __init__(self, machine: Assembly, prefix: str) -> None:
        self.machine = machine
        found: dict[Hashable, Item] = {}
        self._collect(machine, found)
        self._numbers = {identity(machine): (0, f"{prefix}-000")}
        for kind, first in ((Made, 101), (Bought, 501), (Bulk, 901), (Assembly, 1)):
            for offset, key in enumerate(key for key, item in found.items() if isinstance(item, kind)):
                self._numbers[key] = len(self._numbers), f"{prefix}-{first + offset:03}"
        self.assemblies = [machine, *(item for item in found.values() if isinstance(item, Assembly))]
        self._masses = {key: item.mass for key, item in found.items() if not isinstance(item, Assembly)}
        self.flat = sorted((self.line(found[key], n) for key, n in census(machine).items()), key=lambda line: line.item)

    def _collect(self, assembly: Assembly, found: dict[Hashable, Item]) -> None:
        for item, _ in contents(assembly):
            found[identity(item)] = item
            if isinstance(item, Assembly):
                self._collect(item, found)

    def number(self, item: Item) -> str:
        return self._numbers[identity(item)][1]

    def mass(self, item: Item) -> float:
        if isinstance(item, Assembly):
            return sum(self._masses[key] * quantity for key, quantity in census(item).items())
        return self._masses[item]

    def line(self, item: Item, quantity: float = 1) -> BomLine:
        return BomLine(*self._numbers[identity(item)], item, quantity, self.mass(item))

    def parts_list(self, assembly: Assembly) -> list[BomLine]:
        """What an assembly holds directly."""
        items = {identity(item): item for item, _ in contents(assembly)}
        counts: dict[Hashable, float] = dict.fromkeys(items, 0)
        for item, quantity in contents(assembly):
            counts[identity(item)] += quantity
        return sorted((self.line(items[key], n) for key, n in counts.items()), key=lambda line: line.item)

    def indented(self, assembly: Assembly | None = None, level: int = 1) -> Iterator[tuple[int, BomLine]]:
        for line in self.parts_list(assembly or self.machine):
            yield level, line
            if isinstance(line.thing, Assembly):
                yield from self.indented(line.thing, level + 1)

    @property
    def made(self) -> list[tuple[BomLine, Made]]:
        return [(line, line.thing) for line in self.flat if isinstance(line.thing, Made)]
