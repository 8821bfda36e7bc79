"""Run a design table: each row on its own, skipping what an earlier run finished, and write the summary."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, suppress
from dataclasses import asdict, astuple, dataclass, fields, replace
from pathlib import Path

from filelock import FileLock, Timeout

from cad.batch.places import Cluster, Local
from cad.batch.rows import RowDesign, Summary, designs, holds_a_model, notes
from cad.errors import InputError, MechwrightError, VerificationError
from cad.export.folder import folder_name, is_whole
from cad.export.spreadsheets import Worksheet, write_csv, write_xlsx
from cad.spec.tables import read_table
from cad.workers import WorkerError

JOURNAL = ".mechwright-batch.jsonl"
SUMMARIES = ("summary.csv", "summary.xlsx")


@dataclass(frozen=True)
class Settings:
    output: Path
    check_only: bool = False
    jobs: int | None = None
    timeout: float = 900
    scheduler: str | None = None
    encoding: str | None = None


class Journal:
    """The lines of finished rows, by stamp. Each is written as it comes, so that a killed run loses none."""

    def __init__(self, path: Path) -> None:
        self.lines: dict[str, Summary] = {}
        with suppress(FileNotFoundError):
            for line in path.read_text(encoding="utf-8", errors="replace").splitlines():
                with suppress(ValueError, TypeError):  # the last line may be half written
                    stamp, summary = json.loads(line)
                    self.lines[stamp] = Summary(**summary)
        self._file = path.open("a", encoding="utf-8")

    def add(self, stamp: str, summary: Summary) -> None:
        self._file.write("\n" + json.dumps([stamp, asdict(summary)]))
        self._file.flush()

    def close(self) -> None:
        self._file.close()


def run_table(table: Path, settings: Settings, progress: Callable[[str], None]) -> list[Summary]:
    notices: list[str] = []
    records = read_table(table, "machine", settings.encoding, notices)
    for notice in notices:
        progress(notice)
    if not records:
        raise InputError(f"{table}: there is no row below the header; add a row for each design")
    output, lines = settings.output, {}
    if any(table.resolve() == (output / name).resolve() for name in SUMMARIES) or (
        not (output / JOURNAL).exists() and any((output / name).exists() for name in SUMMARIES)
    ):
        raise InputError(f"{output} holds a summary that this run did not write and would replace; give another -o")
    try:
        with ExitStack() as stack:
            place = stack.enter_context(closing(Cluster(settings.scheduler) if settings.scheduler else Local()))
            output.mkdir(parents=True, exist_ok=True)
            stack.enter_context(FileLock(output / ".mechwright-batch.lock", timeout=0))
            journal = stack.enter_context(closing(Journal(output / JOURNAL)))
            rows = _telling(designs(records, settings.check_only, settings.encoding), notices, progress)
            for number, summary, note in _results(rows, place, journal, settings):
                lines[number] = summary
                message = "".join(f"\n    {line}" for line in summary.message.splitlines())
                progress(f"[{len(lines)}/{len(records)}] {summary.name}: {summary.status}{note}{message}")
            summaries = [lines[number] for number in sorted(lines)]
            _write_summary(summaries, [notes(record) for record in records], notices, output)
    except Timeout:
        raise InputError(f"another batch is writing to {output}; wait for it, or give another -o") from None
    except OSError as error:
        raise InputError(
            f"{error.filename or output} cannot be written ({error.strerror}); close it, or give another -o"
        ) from None
    return summaries


def _telling(
    rows: Iterator[RowDesign | Summary], notices: list[str], progress: Callable[[str], None]
) -> Iterator[RowDesign | Summary]:
    """Pass the rows on, and say once what was skipped or assumed in reading their specs."""
    for row in rows:
        for notice in row.spec.notices if isinstance(row, RowDesign) else ():
            if notice not in notices:
                notices.append(notice)
                progress(notice)
        yield row


def _results(
    rows: Iterator[RowDesign | Summary], place: Local | Cluster, journal: Journal, settings: Settings
) -> Iterator[tuple[int, Summary, str]]:
    """Each row's number and line as it ends. Only as many rows are in hand as there are workers."""
    slots = settings.jobs or place.slots
    running: dict[Future[Summary], tuple[int, str]] = {}

    def ended() -> Iterator[tuple[int, Summary, str]]:
        for future in wait(running, return_when=FIRST_COMPLETED).done:
            (number, stamp), summary = running.pop(future), future.result()
            if summary.status in ("pass", "fail"):
                journal.add(stamp, summary)
            yield number, summary, ""

    threads = ThreadPoolExecutor(slots)
    try:
        for number, row in enumerate(rows):
            if isinstance(row, Summary):
                yield number, row, ""
                continue
            package, stamp = settings.output / folder_name(row.name), row.stamp
            earlier = journal.lines.get(stamp)
            if earlier and earlier.name == row.name and (earlier.status == "fail" or is_whole(package, stamp)):
                yield number, earlier, " (unchanged, skipped)"
                continue
            running[threads.submit(_attempt, place, row, package, settings.timeout)] = number, stamp
            if len(running) >= slots:
                yield from ended()
        while running:
            yield from ended()
    finally:
        threads.shutdown(wait=False)  # closing the place ends what still runs


def _attempt(place: Local | Cluster, design: RowDesign, package: Path, timeout: float) -> Summary:
    try:
        summary = place.run(design, package, timeout)
    except WorkerError as error:
        summary = Summary(design.name, "error", message=f"The worker failed: {error}. Run the batch again to retry.")
    except MechwrightError as error:
        summary = Summary(
            design.name, "error" if isinstance(error, VerificationError) else "bad input", message=str(error)
        )
    left = summary.status != "pass" and (package / "design.json").exists()
    if left or (
        design.check_only and holds_a_model(package) and not is_whole(package, replace(design, check_only=False).stamp)
    ):
        return replace(summary, message=f"{summary.message} Its folder still holds an earlier design.".strip())
    return summary


def _write_summary(summaries: list[Summary], noted: list[dict[str, str]], notices: list[str], output: Path) -> None:
    carried = list({column: 0 for cells in noted for column in cells})
    header = [*(field.name for field in fields(Summary)), *carried]
    rows = [[*astuple(line), *map(cells.get, carried)] for line, cells in zip(summaries, noted, strict=True)]
    remarks = [Worksheet("Reading", ["notice"], [[notice] for notice in notices])] if notices else []
    drafts = [output / f".mechwright-{name}" for name in SUMMARIES]
    write_csv(drafts[0], header, rows)
    write_xlsx(drafts[1], Worksheet("Summary", header, rows), *remarks)
    for draft, name in zip(drafts, SUMMARIES, strict=True):
        draft.replace(output / name)
