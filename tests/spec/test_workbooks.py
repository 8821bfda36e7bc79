"""A workbook is read as it is shown."""

import csv
import zipfile

import openpyxl
import pytest

from cad.batch.rows import designs
from cad.cli import main
from cad.spec.tables import read_table
from cad.spec.workbooks import shown

LIFT = "scissor-lift"


@pytest.fixture
def book():
    def book(*rows, formats=None, merged=()):
        workbook = openpyxl.Workbook()
        for row in rows:
            workbook.active.append(row)
        for address, number_format in (formats or {}).items():
            workbook.active[address].number_format = number_format
        for cells in merged:
            workbook.active.merge_cells(cells)
        return workbook

    return book


@pytest.fixture
def read(tmp_path):
    def read(workbook, stored=lambda xml: xml):
        workbook.save(tmp_path / "raw.xlsx")
        with zipfile.ZipFile(tmp_path / "raw.xlsx") as raw, zipfile.ZipFile(tmp_path / "t.xlsx", "w") as new:
            for name in raw.namelist():
                new.writestr(name, stored(raw.read(name).decode()))
        notices = []
        return list(designs(read_table(tmp_path / "t.xlsx", "machine", None, notices), True, None)), " ".join(notices)

    return read


@pytest.mark.parametrize(
    ("number", "number_format", "text"),
    [
        (12, "General", 12),
        (0.2, "0%", "20%"),
        (0.125, "0.0 %", "12.5 %"),
        (20, '0"%"', "20%"),
        (12, '0 "cm"', "12 cm"),
        (12, r"General\ \c\m", "12 cm"),
        (1.5, '#,##0.00" t";[Red]-#,##0.00" t"', "1.50 t"),
        (1200, '0.0,"t"', "1.2t"),
        (1200, "#,##0 [$kg-407]", "1200 kg"),
        (1200, '[<1000]0 "kg";0.0, "t"', "1.2 t"),
        (800, '[<1000]0 "kg";0.0, "t"', "800 kg"),
        (1200, '_-* #,##0_-;-* #,##0_-;_-* "-"_-', "1200"),
        (1.5, r"# ?/?\"", '1.5"'),
        (7, "0000", "0007"),
        (7, '"LT-"000', "LT-007"),
        (1207, "00-000", "01-207"),
        (60, '"Ø"0', "Ø60"),
        (2e6, "0.00E+00", "2000000"),
    ],
)
def test_a_number_is_read_with_what_its_format_adds(number, number_format, text):
    assert shown(number, number_format) == text


def test_a_merged_value_holds_in_all_its_cells(book, read):
    header = ["name", "machine", "capacity", "platform_length", "platform_width"]
    rows, _ = read(book(["Lifts"], header, ["A", LIFT, 2000, 1500], ["B"], merged=["A1:E1", "B3:B4", "C3:C4", "D3:E3"]))
    assert [row.spec.duty["capacity"] for row in rows] == [2000, 2000]
    assert [row.spec.duty["platform_width"] for row in rows] == [1500, 900]


def test_formats_give_units_and_leading_zeros(book, read):
    header = ["name", "machine", "friction [%]", "finger_length", "project.revision"]
    formats = {"A2": "0000", "C2": "0%", "D2": '0 "cm"', "E2": "00"}
    (row,), notices = read(book(header, [7, "gripper", 0.2, 12, 1], formats=formats))
    assert (row.name, row.spec.project["revision"], notices) == ("0007", "01", "")
    assert (row.spec.duty["friction"], row.spec.duty["finger_length"]) == (0.2, 120)


def test_digits_that_are_not_shown_count_and_are_mentioned(book, read):
    (row,), notices = read(book(["name", "machine", "capacity"], ["A", LIFT, 1.24], formats={"C2": '0.0 "t"'}))
    assert row.spec.duty["capacity"] == 1240
    assert "more digits than are shown, in row 2" in notices


@pytest.mark.parametrize(
    ("units", "merged"),
    [([None, None, "cm"], []), (["-", "-", "[cm]"], []), ([None, None, "(cm)"], ["A1:A2", "B1:B2"])],
)
def test_a_row_of_units_under_the_header(book, read, units, merged):
    (row,), notices = read(book(["name", "machine", "finger_length"], units, ["A", "gripper", 12], merged=merged))
    assert row.spec.duty["finger_length"] == 120
    assert "units were taken from row 2" in notices


def test_an_empty_formula_result_is_empty_and_a_missing_one_is_refused(book, read):
    workbook = book(["name", "machine", "project.approver"], ["A", LIFT, '=IF(1,"","x")'])
    assert "cell C2 holds a formula with no result" in read(workbook)[0][0].message
    (row,), _ = read(workbook, lambda xml: xml.replace('<c r="C2">', '<c r="C2" t="str">'))
    assert row.spec.project["approver"] == ""


def test_an_error_cell_is_refused_by_its_address(book, read):
    rows, _ = read(book(["name", "machine", "project.author"], ["#N/A", LIFT], ["B", LIFT, "#REF!"]))
    assert "cell A2 shows the error #N/A" in rows[0].message
    assert "cell C3 shows the error #REF!" in rows[1].message


def test_what_is_hidden_or_elsewhere_is_said(book, read):
    workbook = book(["name", "machine", "capacity"], ["A", LIFT, 900], ["Old", LIFT, 500])
    workbook.active.row_dimensions[3].hidden = workbook.active.column_dimensions["C"].hidden = True
    workbook.create_sheet("Next year").append(["name", "machine"])
    (row,), notices = read(workbook)
    assert row.spec.duty["capacity"] == 900
    assert all(words in notices for words in ("rows were skipped: 3", "columns were read: capacity", "'Next year'"))


def test_a_further_table_is_read_under_its_own_header(book, read):
    rows, notices = read(
        book(
            ["name", "machine", "capacity"], ["machine", LIFT, 900], [], ["name", "machine", "stroke"], ["B", LIFT, 700]
        )
    )
    assert [(row.spec.duty["capacity"], row.spec.duty["stroke"]) for row in rows] == [(900, 1000), (800, 700)]
    assert "row 4" in notices


def test_notes_reach_the_summary_and_a_misspelt_key_is_still_caught(book, tmp_path):
    header = ["name", "machine", "Notes", "# hall", "grip_mxa"]
    book(header, ["A", "gripper", "cheap", 2], ["B", "gripper", "dear", None, 70]).save(tmp_path / "t.xlsx")
    assert main(["batch", str(tmp_path / "t.xlsx"), "-o", str(tmp_path / "out"), "--check-only"]) == 2
    with (tmp_path / "out" / "summary.csv").open(encoding="utf-8", newline="") as file:
        lines = [(line["status"], line["Notes"], line["# hall"]) for line in csv.DictReader(file)]
    assert lines == [("pass", "cheap", "2"), ("bad input", "dear", "")]
