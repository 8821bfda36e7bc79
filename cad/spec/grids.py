"""The cells of a sheet or a CSV file, before it is known which of them are a table."""

from __future__ import annotations

import csv
import io
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cad.errors import refusal

MAX_ROWS = 10_000
MAX_COLUMNS = 500
ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!")


@dataclass(frozen=True)
class Faulty:
    """A cell that has no value, and says why."""

    message: str


@dataclass(frozen=True)
class Merged:
    """A cell that shows the value of one to its left."""

    value: Any


class Rounded(str):
    """A number with more digits than its sheet shows."""


@dataclass(frozen=True)
class Grid:
    """Rows count from 1, as in a spreadsheet, and columns from 0. `comma_locale` says that 1.200 may mean 1200."""

    rows: Mapping[int, Mapping[int, Any]]
    comma_locale: bool
    sheet: str = ""
    hidden: bool = False
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()


def text_grid(text: str, separator: str, path: Path) -> Grid:
    reader, rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), {}
    try:
        for number, cells in enumerate(reader, 1):
            if row := {i: _cell(cell, i) for i, cell in enumerate(cells) if cell.strip()}:
                rows[number] = row
            if max(row, default=0) >= MAX_COLUMNS:
                raise refusal(path, f"has more than {MAX_COLUMNS} columns; remove some")
            if len(rows) > 2 * MAX_ROWS:
                break
    except csv.Error as error:
        raise refusal(f"{path}, line {reader.line_num}", f"{error}; look for an open quote") from None
    return Grid(rows, separator == ";")


def _cell(text: str, column: int) -> str | Faulty:
    if text.strip() in ERRORS:
        return Faulty(f"cell {column + 1} holds the spreadsheet error {text.strip()}; mend its formula")
    return text
