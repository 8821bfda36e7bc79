"""CSV and XLSX files as records, wherever the header stands and whatever divides the cells."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cad.errors import InputError, Problem, refusal
from cad.spec import workbooks
from cad.spec.entries import Entry, split_key
from cad.spec.files import decode, read_bytes
from cad.spec.grids import MAX_ROWS, Faulty, Grid, Merged, Rounded, text_grid
from cad.spec.units import kind_of

MAX_TABLE_BYTES = 10 * 2**20
HEADER_WITHIN = 50  # rows of title and notes that may stand above the header


@dataclass(frozen=True)
class Record:
    """A row's cells that are not empty, and what is wrong with its shape."""

    where: str
    entries: tuple[Entry, ...]
    problems: tuple[Problem, ...]


def read_table(path: Path, column: str, encoding: str | None, notices: list[str]) -> list[Record]:
    """The rows below the first that has a cell named `column`. What is skipped or assumed is added to `notices`."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(path, "is an old or protected Excel file; save it as .xlsx or CSV")

    def tabled(grid: Grid) -> bool:
        return any(_is_header(cells, column) for number, cells in grid.rows.items() if number <= HEADER_WITHIN)

    if data.startswith(b"PK\x03\x04"):
        tables = list(filter(tabled, workbooks.grids(data, path)))
        grid = next((table for table in tables if not table.hidden), None)
        if grid and (others := [repr(table.sheet) for table in tables if table is not grid]):
            notices.append(f"{path}: only the sheet {grid.sheet!r} was read, not the table on {_some(others)}")
    else:
        text = decode(data, str(path), encoding)
        grid = next(filter(tabled, (text_grid(text, separator, path) for separator in ";\t,|")), None)
    if grid is None:
        raise refusal(path, f"has no header in its first {HEADER_WITHIN} rows; add one, with a column named {column}")
    return _records(path, grid, column, notices)


def _some(things: Sequence[object]) -> str:
    return ", ".join(map(str, things[:12])) + (f" and {len(things) - 12} more" if len(things) > 12 else "")


def _own(cells: Mapping[int, Any]) -> dict[int, Any]:
    return {
        i: cell for i, cell in cells.items() if cell is not None and not isinstance(cell, Merged) and str(cell).strip()
    }


def _is_header(cells: Mapping[int, Any], column: str) -> bool:
    own = _own(cells)
    return len(own) > 1 and any(split_key(str(cell))[0] == column for cell in own.values())


def _twice(header: Iterable[str]) -> list[str]:
    """Standards tell D from d, so the letter case of a symbol counts."""
    keys = Counter(cell.strip()[0] if len(key := split_key(cell)[0]) == 1 else key for cell in header)
    return sorted(key for key, count in keys.items() if count > 1)


def _units(header: Mapping[int, str], cells: Mapping[int, Any], column: str) -> dict[int, str] | None:
    """The units, if this is a row of them. Where a header is merged over both rows, it shows here again."""
    units = {i: str(cell).strip().strip("[]()").strip() for i, cell in _own(cells).items() if cell != header.get(i)}
    units = {
        i: unit for i, unit in units.items() if unit.casefold() not in ("", "-", "–", "—", "unit", "units", "text")
    }
    named = any(split_key(header.get(i, ""))[0] in (column, "name") for i in units)
    return units if not named and (not units or any(map(kind_of, units.values()))) else None


def _records(path: Path, grid: Grid, column: str, notices: list[str]) -> list[Record]:
    header: dict[int, str] = {}
    records: list[Record] = []
    said: dict[str, list[object]] = {}
    first = False  # whether this row is the first below its header
    for number, cells in grid.rows.items():
        where, own = f"{path}, row {number}", _own(cells)
        if first and own and (units := _units(header, cells, column)) is not None:
            for i in units.keys() & header.keys():
                if (stated := split_key(header[i])[1]) and stated != units[i]:
                    raise refusal(where, f"{header[i]} has the unit {units[i]} below it; keep one of the two")
                header[i] += "" if stated else f" [{units[i]}]"
            said.setdefault("units were taken from row {}", []).append(number)
            first = False
        elif _is_header(cells, column) and (not header or _new_table(own, header, column)):
            if faults := [Problem(where, "", cell.message) for cell in own.values() if isinstance(cell, Faulty)]:
                raise InputError(faults)
            if records:
                said.setdefault("a further table was read, under its own header in row {}", []).append(number)
            header, first = {i: str(cell) for i, cell in own.items()}, True
            if twice := _twice(header.values()):
                raise InputError([Problem(where, key, "two columns have this key; keep one") for key in twice])
            if unseen := [header[i] for i in header if i in grid.hidden_columns]:
                said.setdefault("hidden columns were read: {}", []).extend(unseen)
        elif header and own and number in grid.hidden_rows:
            said.setdefault("hidden rows were skipped: {}", []).append(number)
        elif header and own:
            records.append(_record(where, header, cells, path.parent, grid.comma_locale))
            if any(isinstance(cell, Rounded) for cell in own.values()):
                said.setdefault("numbers were read with more digits than are shown, in row {}", []).append(number)
            first = False
        if len(records) > MAX_ROWS:
            raise refusal(path, f"has more than {MAX_ROWS} rows; split it")
    notices += [f"{path}: {sentence.format(_some(things))}" for sentence, things in said.items()]
    return records


def _new_table(cells: Mapping[int, Any], header: Mapping[int, str], column: str) -> bool:
    """A header names two columns at least. So a design that is merely called "machine" is no header."""
    known = {split_key(cell)[0] for cell in header.values()}
    return len({split_key(str(cell))[0] for cell in cells.values()} & (known | {column})) > 1


def _record(where: str, header: Mapping[int, str], cells: Mapping[int, Any], folder: Path, comma: bool) -> Record:
    entries, problems, own = [], [], _own(cells)
    spread = {i: cell.value for i, cell in cells.items() if isinstance(cell, Merged) and i in header}
    for i, cell in sorted((own | _own(spread)).items()):
        if isinstance(cell, Faulty):
            problems.append(Problem(where, split_key(header.get(i, ""))[0], cell.message))
        elif i in header:
            entries.append(Entry(where, header[i], str(cell) if isinstance(cell, str) else cell, folder, comma))
        else:
            remedy = "name the column, or put quotes round a value that holds the separator"
            problems.append(Problem(where, "", f"cell {i + 1} ({str(cell)[:20]!r}) has no header; {remedy}"))
    return Record(where, tuple(entries), tuple(problems[:5]))
