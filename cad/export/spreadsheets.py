"""CSV and XLSX files in which text stays text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

Cell: TypeAlias = str | float | None
CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")  # XML cannot hold these


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """CSV has no types, so a text that a spreadsheet would run gets the apostrophe that marks it as text."""

    def inert(cell: Cell) -> Cell:
        if isinstance(cell, float):
            return f"{cell:.10g}"
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell

    with path.open("w", encoding="utf-8", errors="surrogateescape", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(inert, header))
        writer.writerows([inert(cell) for cell in row] for row in rows)


@dataclass(frozen=True)
class Worksheet:
    """`levels` groups the rows into an outline, and indents the column `name`."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    levels: Sequence[int] = ()


def write_xlsx(path: Path, *tables: Worksheet) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for table in tables:
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        for number, row in enumerate([table.header, *table.rows], 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column, CONTROLS.sub(" ", value) if isinstance(value, str) else value)
                if isinstance(value, str):
                    cell.data_type = "s"
        for column, cells in enumerate(zip(table.header, *table.rows, strict=True), 1):
            sheet.cell(1, column).font = Font(bold=True)
            sheet.column_dimensions[get_column_letter(column)].width = min(max(len(str(c)) for c in cells) + 4, 60)
        for number, level in enumerate(table.levels, 2):
            sheet.row_dimensions[number].outlineLevel = max(level - 1, 0)
            sheet.cell(number, table.header.index("name") + 1).alignment = Alignment(indent=level)
        sheet.sheet_properties.outlinePr.summaryBelow = False
    book.save(path)
