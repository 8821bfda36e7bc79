"""What the report says, as blocks that both the page and the PDF are set from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from cad import registry
from cad.release import release
from cad.report.charts import chart
from cad.result import Result
from calc.catalogue import Row
from calc.checks import Check, governing
from calc.events import EVENTS
from calc.figures import Figure, Listing
from calc.formula import Term, format_number
from calc.keys import KeyTable as Keys

REVIEW = (
    "A program made this calculation. A qualified engineer must review it, with its assumptions and all that it leaves "
    "unchecked, before the machine is built or used. It claims conformity with no standard."
)


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Table:
    """`wide` is the column that takes the spare room. `gauge`, if given, is a column of utilisations."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    wide: int = 0
    gauge: int | None = None


@dataclass(frozen=True)
class Image:
    caption: str
    data: bytes
    format: str


@dataclass(frozen=True)
class Working:
    """A check with its inputs, and the steps that lead from them to its result and limit."""

    check: Check
    inputs: Sequence[Term]
    steps: Sequence[Term]


Block: TypeAlias = Heading | Paragraph | Bullets | Table | Image | Working


@dataclass(frozen=True)
class Evidence:
    """What the build adds to the calculation."""

    preview: bytes
    findings: Sequence[tuple[str, str]]
    rows: Mapping[tuple[str, str], Row]
    circuit: Sequence[Block] = ()
    studies: Sequence[Block] = ()
    code: str = ""


def cell(value: Any) -> str:
    return "not set" if value is None else value if isinstance(value, str) else format_number(value, 5)


def working(check: Check) -> Working:
    steps = list({id(step): step for term in (check.result, check.bound) for step in term.steps()}.values())

    def leaves(term: Term) -> Iterator[Term]:
        if term.op == "sym" and not term.args:
            yield term
        for argument in term.args:
            yield from leaves(argument)

    inputs = {(leaf.symbol, check.pick(leaf)): leaf for step in steps for leaf in leaves(step)}
    return Working(check, list(inputs.values()), steps)


def _keys(table: type[Keys], values: Mapping[str, Any], marked: Sequence[str] = (), mark: str = "") -> Table:
    rows = [
        (
            name,
            f"{cell(values[name])} {key.unit if values[name] is not None else ''}".strip(),
            key.help + (f" ({mark})" if name in marked else ""),
        )
        for name, key in table.declared().items()
    ]
    return Table(("Key", "Value", "Meaning"), rows, wide=2)


def figures(shown: Sequence[Figure]) -> Iterator[Block]:
    for item in shown:
        if isinstance(item, Listing):
            yield Heading(item.title, 2)
            yield Table(
                item.header, [[c if isinstance(c, str) else format_number(c) for c in row] for row in item.rows]
            )
        else:
            yield Image(item.title, chart(item).encode(), "svg")


def _worked(checks: Sequence[Check]) -> set[Check]:
    joints: dict[str, list[Check]] = {}
    for check in checks:
        joints.setdefault(check.joint, []).append(check)
    worked = set(joints.pop("", ()))
    for own in joints.values():
        worked |= {governing(own), governing([check for check in own if check.load_case == "service"] or own)}
    return worked


def _line(check: Check) -> tuple[str, ...]:
    comparison = f"{format_number(check.value)} {check.relation} {format_number(check.limit)} {check.unit}"
    return (
        f"{check.title} ({check.id})",
        f"{check.method} {check.where}".strip(),
        comparison,
        f"{check.utilisation:.2f}",
    )


def document(result: Result, evidence: Evidence) -> Iterator[Block]:
    spec, machine, checks = result.spec, registry.machine(result.spec.machine), result._working.analysis.checks
    content = machine.report_content(result._working.design)
    worst = result.checks[0]
    people = {
        "Owner": "owner",
        "Created by": "author",
        "Approved by": "approver",
        "Date": "date",
        "Revision": "revision",
    }
    yield Table(list(people), [[spec.project[key] for key in people.values()]])
    yield Paragraph(machine.summary)
    yield Image("", evidence.preview, "png")
    verdict = f"All {len(checks)} checks pass." if result.passed else "THE DESIGN FAILS."
    yield Paragraph(f"{verdict} The highest utilisation is {worst.utilisation:.2f}: {worst.title} ({worst.id}).")
    yield Paragraph(REVIEW, warning=True)
    yield Paragraph(f"Design {evidence.code}, calculated by {release()}.")
    yield Heading("Duty")
    yield _keys(machine.duty, spec.duty)
    if events := result._working.analysis.events:  # a design that could not be laid out has none
        yield Heading("Events")
        lines = ((title, events[event].how, events[event].governing(checks)) for event, title in EVENTS.items())
        answers = [(title, how, f"{c.id}, {c.utilisation:.2f}" if c else "") for title, how, c in lines]
        yield Table(("Event", "Answer", "Governing check"), answers, wide=1)
    yield Heading("Not checked")
    yield Bullets(result.not_checked)
    yield Heading("Results")
    yield Table(
        ("Quantity", "Value", "Name"),
        [(q.title, f"{format_number(q.value)} {q.unit}", name) for name, q in result.values.items()],
    )
    yield Heading("Sizes", 2)
    yield _keys(machine.sizes, result.sizes, list(spec.sizes), "fixed by the spec")
    yield Heading("Checks, the worst first", 2)
    rows = [
        (
            c.title,
            f"{format_number(c.value)} {c.relation} {format_number(c.limit)} {c.unit}",
            f"{c.utilisation:.2f}",
            c.status,
        )
        for c in result.checks
    ]
    yield Table(("Check", "Result and limit", "Utilisation", "Verdict"), rows, gauge=2)
    yield Heading("Assumptions")
    changed = [name for name, key in machine.assumptions.declared().items() if spec.assumptions[name] != key.default]
    yield _keys(machine.assumptions, spec.assumptions, changed, "changed from the default")
    yield Heading("Method")
    yield from map(Paragraph, content.method)
    yield from figures(content.figures)
    yield Heading("Checks")
    yield Paragraph("Each is shown in the load case and pose where it is worst. Utilisation is demand over capacity.")
    yield Paragraph(
        "Of a joint's checks, the one that governs in service and the one that governs at all are worked in full."
    )
    headings, worked = {"fea": "Finite elements", "fatigue": "Fatigue", **content.groups}, _worked(checks)
    for group in dict.fromkeys(check.id.partition(".")[0] for check in checks):
        yield Heading(headings.get(group, group.replace("_", " ").capitalize()), 2)
        members = [check for check in checks if check.id.partition(".")[0] == group]
        yield from (working(check) for check in members if check in worked)
        if rest := [check for check in members if check not in worked]:
            yield Table(("Check", "Method", "Result and limit", "Utilisation"), [*map(_line, rest)], gauge=3, wide=1)
    yield from evidence.studies
    yield from evidence.circuit
    yield Heading("Verification of the model")
    yield Table(("Subject", "Finding"), evidence.findings, wide=1)
    yield Heading("Catalogue data")
    for typical, title in (
        (True, "Typical values, to be confirmed with the supplier"),
        (False, "From standards and named sources"),
    ):
        if used := [
            (name, row.name, row.source) for (name, _), row in sorted(evidence.rows.items()) if row.typical == typical
        ]:
            yield Heading(title, 2)
            yield Table(("Catalogue", "Row", "Source"), used, wide=2)
