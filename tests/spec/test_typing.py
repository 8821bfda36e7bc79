"""Values and words as people type them."""

import os
import subprocess
import sys

import pytest

import cad
from cad.spec.files import decode
from cad.spec.units import quantity


def refused(machine, key, value):
    with pytest.raises(cad.InputError) as caught:
        cad.read_spec(machine, {key: value})
    return str(caught.value)


@pytest.mark.parametrize(
    ("written", "unit", "value"),
    [
        *((inches, "mm", 38.1) for inches in ("1 1/2 in", '1½"', "1-1/2″", "1 ½ inches", "1¹⁄₂ in", "1.5''", "1 1/2”")),
        *(
            (feet, "mm", 1371.6)
            for feet in ("4'6\"", "4' 6\"", "4'-6\"", "4 ft 6 in", "4′6″", "4 feet 6 inches", "4'6")
        ),
        ("4'", "mm", 1219.2),
        ("4' 6 1/2\"", "mm", 1384.3),
        ("3/8 in", "mm", 9.525),
        ("1'200", "mm", 1200),
        ("800 kgs", "kg", 800),
        ("2000 pounds", "kg", 907.18474),
        ("100 lb", "N", 444.82216),
        ("1.2 metres", "mm", 1200),
        ("25 Millimeters", "mm", 25),
        ("20 seconds", "s", 20),
        ("20 ms", "s", 0.02),
        ("200 barg", "bar", 200),
        ("Ø60", "mm", 60),
        ("⌀ 6 cm", "mm", 60),
        ("2 g", "m/s²", 19.6133),
        ("2 g", "kg", 0.002),
        ("18 metres per minute", "m/s", 0.3),
        ("4 1/min", "rpm", 4),
        ("4 min⁻¹", "rpm", 4),
        ("10⁶", "", 1e6),
        ("2×10⁶", "", 2e6),
        ("2.5 x 10^5", "", 2.5e5),
        ("7.85 g/cm³", "kg/m³", 7850),
        ("29000 ksi", "MPa", 199_947.96),
        ("124.6 cm⁴", "mm⁴", 1_246_000),
    ],
)
def test_quantities(written, unit, value):
    assert quantity(written, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("platform_length", "1800x900", "more than one number"),
        ("stroke", "800-1000", "more than one number"),
        ("stroke", "30/60", "not a number"),
        ("stroke", "4'14\"", "not a number"),
        ("stroke", "3 cubits", "in, ft"),
        ("capacity", "3 stone", "lb"),
        ("capacity", "2 tons", "907, 1000 or 1016 kg"),
        ("capacity", "Ø800", "not a number"),
        ("max_pressure", "200 bara", "psi"),
        ("project.prefix", "a b", "digits and inner hyphens"),
        ("project.prefix", "../x", "digits and inner hyphens"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(key, value, cause):
    assert cause in refused("scissor-lift", key, value)


@pytest.mark.parametrize(
    ("machine", "key", "value", "meant"),
    [
        ("gripper", "flange", "ISO 9409-1-50-4-M6", "50-4-M6"),
        ("scissor-lift", "sizes.rib", "RHS 40x60x3", "RHS 60x40x3"),
        ("scissor-lift", "sizes.rib", "RHS 61x40x3", None),
        ("scissor-lift", "sizes.motor", "1600 W", None),
        ("scissor-lift", "capacty", 1, "capacity"),
        ("scissor-lift", "length_platform", 1, "platform_length"),
        ("scissor-lift", "author", "x", "project.author"),
        ("scissor-lift", "load", 1, None),
        ("scissor-lift", "material", "S355", None),
        ("scissor-lift", "platform_height", 1, None),
    ],
)
def test_a_guess_is_offered_only_when_it_is_likely(machine, key, value, meant):
    message = refused(machine, key, value)
    assert f"did you mean {meant!r}" in message if meant else "did you mean" not in message


def test_a_row_that_is_named_by_a_quantity_takes_any_unit():
    assert cad.read_spec("scissor-lift", {"sizes.motor": "1500 W"}).sizes["motor"] == "1.5 kW"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("リフト", "shift_jis"), ("田中", "shift_jis"), ("升降台", "gbk"), ("Иванов", "cp1251"), ("Müller", "mac_roman")],
)
def test_another_script_is_not_taken_for_a_windows_code_page(text, encoding):
    data = f"name,author\nA,{text}\n".encode(encoding)
    with pytest.raises(cad.InputError, match="--encoding"):
        decode(data, "file")
    assert text in decode(data, "file", encoding)


def test_letters_that_the_font_lacks_are_named():
    assert cad.read_spec("gripper", {"project.name": "Łódź Ω Иван"}).notices == ()
    (notice,) = cad.read_spec("gripper", {"project.author": "A. 田中"}).notices
    assert "project.author" in notice
    assert "田中" in notice


@pytest.mark.skipif(sys.platform != "linux", reason="only there does the locale decide a file name's bytes")
def test_an_accented_name_needs_no_locale(tmp_path):
    (tmp_path / "t.csv").write_text("name,machine\nPlošina,gripper\n", encoding="utf-8")
    bare = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "cad", "batch", tmp_path / "t.csv", "-o", tmp_path / "out", "--check-only"]
    subprocess.run(command, env=bare, check=True, capture_output=True)
    assert "Plošina".encode() in os.listdir(os.fsencode(tmp_path / "out"))  # noqa: PTH208
