"""Proof that the model is the machine that was calculated, and that it can exist and move."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain

from assemblies.assembly import Assembly, Occurrence, Weldment
from cad.job_queue import JobQueue
from cad.model.bom import census
from cad.model.contact import Contacts
from cad.model.examination import examine
from cad.model.mesh import solids
from calc.formula import format_number
from calc.machine import Analysis
from parts.body import distribution_of
from parts.space import Direction, Point, unit


@dataclass(frozen=True)
class Verification:
    """`findings` are the lines that the report prints: what was measured, and what it was held against."""

    faults: tuple[str, ...]
    findings: tuple[tuple[str, str], ...]


def verify(
    states: Mapping[str, Assembly], further: Mapping[str, Assembly], analysis: Analysis, queue: JobQueue | None = None
) -> Verification:
    """`states` are the poses of one machine, by name. `further` states may hold other parts."""
    placed = {name: solids(assembly) for name, assembly in {**states, **further}.items()}
    queue = queue or JobQueue()
    distinct, faults = examine(chain(*placed.values()), queue)
    if faults:  # nothing can be measured on a broken solid
        return Verification(tuple(faults), ())
    faults += tree_faults(states)
    contacts = Contacts()
    contacts.measure(list(placed.values()), queue)
    seen: set[str] = set()
    for name, group in placed.items():
        for fault in contacts.faults(group):
            if (subject := fault.partition(" overlap by ")[0]) not in seen:
                seen.add(subject)
                faults.append(f"{name}: {fault}")
    findings = [
        ("Solids", f"{distinct} distinct, each valid, with a watertight mesh of the same volume"),
        ("Overlap and loose parts", "none at " + "; ".join(placed)),
    ]
    for title, measured, assumed, units in budgets(states, analysis):
        findings.append(
            (title, f"{format_number(measured)} {units} in the model; {format_number(assumed)} {units} assumed")
        )
        if not 0 < measured <= assumed * (1 + 1e-9):
            faults.append(": ".join(findings[-1]))
    return Verification(tuple(faults), tuple(findings))


def help_verify(states: Mapping[str, Assembly], queue: JobQueue) -> bool:
    """Take over a share of `verify` from another process. False if a solid is faulty."""
    placed = [solids(assembly) for assembly in states.values()]
    _, faults = examine(chain(*placed), queue)
    if not faults:
        Contacts().help_measure(placed, queue)
    return not faults


def tree_faults(states: Mapping[str, Assembly]) -> Iterator[str]:
    (first, machine), *others = states.items()
    for name, other in others:
        if census(other) != census(machine):
            changed = (census(other) - census(machine)) + (census(machine) - census(other))
            yield f"{name} and {first} differ in their parts: {sorted({getattr(p, 'title', '') for p in changed})}"
    by_title = {machine.title: machine}
    pending = [machine]
    while pending:
        for item in (placed.item for placed in pending.pop().placements):
            if isinstance(item, Assembly):
                pending.append(item)
                if census(by_title.setdefault(item.title, item)) != census(item):
                    yield f"two different sub-assemblies are called {item.title}"
    for item in by_title.values():
        if isinstance(item, Weldment) and not item.welds:
            yield f"the weldment {item.title} has no welds"


def budgets(states: Mapping[str, Assembly], analysis: Analysis) -> Iterator[tuple[str, float, float, str]]:
    """For each mass and inertia that was assumed: its title, the model's figure, the assumed one, the unit."""
    machine = next(iter(states.values()))
    for tag, assumed in analysis.masses.items():
        yield f"Mass ({tag})", mass(machine, tag), assumed, "kg"
    for tag, assumed in analysis.inertias.items():
        yield f"Inertia ({tag})", max(inertia(state, tag) for state in states.values()), assumed, "kg·m²"


def mass(machine: Assembly, tag: str) -> float:
    counts: dict[object, list[Occurrence]] = {}
    for occurrence in machine.occurrences():
        if tag in occurrence.tags:
            counts.setdefault(occurrence.part, []).append(occurrence)
    return sum(group[0].part.mass * len(group) for group in counts.values())


def inertia(machine: Assembly, tag: str) -> float:
    """kg·m² about the machine's axis of that name. A part's mass is spread evenly through its solids."""
    return sum(_inertia(o, *machine.axes[tag]) for o in machine.occurrences() if tag in o.tags) * 1e-6


def _inertia(occurrence: Occurrence, origin: Point, direction: Direction) -> float:
    moment = volume = 0.0
    for piece in occurrence.part.pieces:
        own, inward = distribution_of(piece.body.solid()), (occurrence.frame @ piece.frame).inverse()
        axis, offset = inward.direction(unit(direction)), own.centroid - inward(origin)
        moment += float(axis @ own.moments @ axis + own.volume * (offset @ offset - (offset @ axis) ** 2))
        volume += own.volume
    return occurrence.part.mass * moment / volume
