"""XLSX sheets as a spreadsheet shows them, which is not how it stores them."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import iterparse

from cad.errors import refusal
from cad.spec.grids import MAX_COLUMNS, MAX_ROWS, Faulty, Grid, Merged, Rounded

MAX_UNPACKED_BYTES = 50 * 2**20
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|[0#?][0#?,.]*(?: ?[0#?]*/[0#?\d]+|E[+-]0+)?|\.[0#?]+|.', re.I)
_CONDITION = re.compile(r"\[([<>=]{1,2})(-?[\d.]+)\]")


def _section(number: float, number_format: str) -> list[str]:
    """The tokens of that part of a format which holds for this number."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        sections.append([]) if token == ";" else sections[-1].append(token)
    if not _CONDITION.search(number_format):
        return sections[0]
    for tokens in sections:
        condition = _CONDITION.search("".join(tokens))
        if not condition or "<=>"[(number >= (limit := float(condition[2]))) + (number > limit)] in condition[1]:
            return tokens
    return sections[-1]


def shown(number: float, number_format: str) -> float | str:
    """A number with what its format adds: a unit, a per cent sign, leading zeros. No digit is rounded away."""
    tokens = _section(number, number_format)
    digits = next((t for t in tokens if t.lower() == "general" or re.match(r"\.?[0#?]", t)), None)
    if digits is None or [digits.lower()] == ["general"] == [t.lower() for t in tokens]:
        return number
    number *= 100 ** tokens.count("%") / 1000 ** (len(digits) - len(digits.rstrip(",")))
    whole, _, fraction = digits.rstrip(",").partition(".")
    figure, rounded = f"{number:.15g}", False
    if re.fullmatch(r"[0#?,.]+", digits):
        rounded = abs(round(number, len(fraction)) - number) > 1e-12 * abs(number)
        before, _, after = figure.partition(".")
        if "e" not in figure:
            figure = f"{before.zfill(whole.count('0'))}.{after.ljust(fraction.count('0'), '0')}".rstrip(".")

    def printed(token: str) -> str:
        if token.startswith("["):  # a colour or a condition, or [$kg-407], a sign with its locale
            return token[2:-1].partition("-")[0] if token[1] == "$" else ""
        return "" if token[0] in "_*" else token[1:] if token[0] == "\\" else token.strip('"') or token[2:]

    at = tokens.index(digits)
    if any(re.match(r"[0#?]", token) for token in tokens[at + 1 :]):  # 000-000: the digits fill the places
        places = "".join(map(printed, tokens))
        fill = iter(f"{number:.0f}".zfill(len(re.findall("[0#?]", places))))
        return re.sub("[0#?]", lambda _: next(fill), places) + "".join(fill)
    text = "".join([*map(printed, tokens[:at]), figure, *map(printed, tokens[at + 1 :])]).strip()
    return Rounded(text) if rounded else text


@dataclass
class _Layout:
    """What openpyxl's streaming reader leaves out. Its other reader would make a cell for each one that is merged."""

    merged: list[tuple[int, int, int, int]] = field(default_factory=list)  # left, top, right, bottom
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    uncalculated: set[str] = field(default_factory=set)


def _layout(sheet: Any) -> _Layout:
    from openpyxl.utils import range_boundaries

    layout, row = _Layout(), 0
    with sheet._get_source() as source:
        for _, node in iterparse(source):
            tag, hidden = node.tag.rpartition("}")[2], node.get("hidden") in ("1", "true")
            if tag == "mergeCell":
                layout.merged.append(range_boundaries(node.attrib["ref"]))
            elif tag == "col" and hidden:
                layout.hidden_columns.update(range(int(node.attrib["min"]), min(int(node.attrib["max"]), 999) + 1))
            elif tag == "c" and node.find("{*}f") is not None and not node.findtext("{*}v"):
                if node.get("t") not in ("str", "inlineStr") or node.find("{*}v") is None:
                    layout.uncalculated.add(node.get("r", ""))
            elif tag == "row":
                row = int(node.get("r", row + 1))
                if hidden or node.get("ht") == "0":
                    layout.hidden_rows.add(row)
                node.clear()
    return layout


def _value(cell: Any, layout: _Layout) -> Any:
    address = getattr(cell, "coordinate", None)  # a cell that is not stored has none
    if address in layout.uncalculated:
        return Faulty(f"cell {address} holds a formula with no result; open the workbook in a spreadsheet and save it")
    if cell.data_type == "e":
        return Faulty(f"cell {address} shows the error {cell.value}; mend its formula")
    return shown(cell.value, cell.number_format) if type(cell.value) in (int, float) else cell.value


def _grid(sheet: Any, path: Path) -> Grid:
    layout, rows = _layout(sheet), {}
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if row := {i: value for i, cell in enumerate(cells) if (value := _value(cell, layout)) is not None}:
            rows[number] = row
        if number > 6 * MAX_ROWS or max(row, default=0) >= MAX_COLUMNS:
            size = f"{6 * MAX_ROWS} rows or {MAX_COLUMNS} columns"
            raise refusal(path, f"has a sheet of more than {size}; delete what lies beside and below the table")
    last = max(rows, default=0)
    for left, top, right, bottom in layout.merged:
        value = rows.get(top, {}).get(left - 1)
        for number in rows.keys() & range(top, min(bottom, last) + 1):
            for i in range(left - 1, min(right, MAX_COLUMNS)):
                rows[number][i] = value if i < left or value is None else Merged(value)
    hidden = {column - 1 for column in layout.hidden_columns}
    return Grid(rows, False, sheet.title, sheet.sheet_state != "visible", layout.hidden_rows, hidden)


def grids(data: bytes, path: Path) -> Iterator[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        with warnings.catch_warnings(action="ignore"):
            small = unpacked <= MAX_UNPACKED_BYTES
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True) if small else None
    except Exception as error:  # openpyxl has no one exception for a file that it cannot read
        raise refusal(path, f"is not a workbook that can be read ({error}); save it as .xlsx or CSV") from None
    if book is None:
        raise refusal(path, f"unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB; save the table as CSV")
    for sheet in book.worksheets:
        try:
            with warnings.catch_warnings(action="ignore"):
                grid = _grid(sheet, path)
        except (SyntaxError, ValueError, TypeError, IndexError, KeyError, zipfile.BadZipFile) as error:
            raise refusal(path, f"is a damaged workbook ({error}); save it again") from None
        yield grid
