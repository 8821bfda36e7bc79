"""What happens to every machine. Each answers each event with checks, or says why it cannot happen."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calc.checks import Check, governing

EVENTS = {
    "rated": "Rated load, in its worst place",
    "lightest": "The lightest load",
    "stall": "The drive stalled at its limit",
    "stop": "Stopping, by emergency and at the end of travel",
    "power": "Loss of power, or a burst hose",
    "alone": "One of two parallel parts carrying alone",
    "cycles": "The stated number of cycles",
    "handling": "Assembly, transport and maintenance",
}


class Answer(NamedTuple):
    """`how` says what the machine does, or why the event cannot happen. The ids of its `checks` begin with these."""

    how: str
    checks: tuple[str, ...] = ()

    def governing(self, checks: Sequence[Check]) -> Check | None:
        found = [check for check in checks if check.id.startswith(self.checks)]
        return governing(found) if found else None


def unanswered(answers: Mapping[str, Answer], checks: Sequence[Check]) -> Iterator[str]:
    for event, title in EVENTS.items():
        if event not in answers or not answers[event].how:
            yield f"the event {title!r} has no answer"
            continue
        for start in answers[event].checks:
            if not any(check.id.startswith(start) for check in checks):
                yield f"the event {title!r} is answered by {start}, which is no check"
