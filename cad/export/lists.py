"""The bill of materials and the lists for saw and laser."""

from __future__ import annotations

from pathlib import Path

from cad.export.spreadsheets import Cell, Worksheet, write_csv, write_xlsx
from cad.model.bom import Bom, BomLine
from parts.blanks import SQUARE, Bar, Plate, Turned

BOM_COLUMNS = ("item", "number", "name", "kind", "process", "quantity", "material", "stock", "standard", "mass_kg")
CUT_COLUMNS = ("number", "name", "quantity", "material", "stock", "length_mm", "start_angle", "end_angle", "ends")
INDEX_COLUMNS = ("file", "material", "thickness", "quantity")
FACING = 3  # mm that the lathe takes off the ends of a sawn blank


def _cells(line: BomLine) -> list[Cell]:
    title, mass = line.thing.title, float(f"{line.mass:.4g}")
    return [
        line.item,
        line.number,
        title,
        line.kind,
        line.process,
        line.quantity,
        line.material,
        line.stock,
        line.standard,
        mass,
    ]


def write_lists(bom: Bom, folder: Path) -> None:
    """Programs read the CSV files. The workbook has the same lists for people, after the indented BOM."""
    tree = [(0, bom.line(bom.machine)), *bom.indented()]
    indented = [[level, *_cells(line), line.unit] for level, line in tree]
    totals = [[*_cells(line), line.unit, float(f"{line.mass * line.quantity:.4g}")] for line in bom.flat]
    sawn, cut = Worksheet("Cut list", CUT_COLUMNS, _sawn(bom)), Worksheet("Cut files", INDEX_COLUMNS, _cut(bom))
    write_csv(folder / "bom.csv", BOM_COLUMNS, map(_cells, bom.flat))
    write_csv(folder / "cutlist.csv", sawn.header, sawn.rows)
    (folder / "cut").mkdir(exist_ok=True)
    write_csv(folder / "cut" / "index.csv", cut.header, cut.rows)
    write_xlsx(
        folder / "bom.xlsx",
        Worksheet("BOM", ("level", *BOM_COLUMNS, "unit"), indented, [level for level, _ in tree]),
        Worksheet("Totals", (*BOM_COLUMNS, "unit", "total_kg"), totals),
        sawn,
        cut,
    )


def _cut(bom: Bom) -> list[list[Cell]]:
    return [
        [f"{line.number}.dxf", line.material, float(part.body.blank.thickness), line.quantity]
        for line, part in bom.made
        if part.process == "cut" and isinstance(part.body.blank, Plate)
    ]


def _ends(bar: Bar) -> str:
    mitres = [mitre for mitre in (bar.start, bar.end) if mitre.angle]
    if len(mitres) < 2:
        return "one mitre" if mitres else "square"
    if bar.start.long[1] != bar.end.long[1]:
        return "mitres in two planes"
    same_side = (bar.start.long == bar.end.long) == (bar.start.angle * bar.end.angle > 0)
    return "mitres lean together" if same_side else "mitres lean the same way"


def _sawn(bom: Bom) -> list[list[Cell]]:
    """Lengths are over the longest edge; angles are off square."""
    rows: list[list[Cell]] = []
    for line, part in bom.made:
        blank = part.body.blank
        if isinstance(blank, Bar):
            length, mitres, ends = blank.overall, (blank.start, blank.end), _ends(blank)
        elif isinstance(blank, Turned) and part.process != "cut":
            length, mitres, ends = blank.length + FACING, (SQUARE, SQUARE), f"square, with {FACING} mm to face off"
        else:
            continue
        angles = (round(abs(float(mitre.angle)), 1) for mitre in mitres)
        rows.append(
            [line.number, part.title, line.quantity, line.material, part.stock, round(length, 1), *angles, ends]
        )
    return sorted(rows, key=lambda row: (str(row[4]), str(row[0])))
