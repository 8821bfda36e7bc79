import math

import pytest

import cad
from calc.catalogue import CATALOGUES, own_rows, recording
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.materials import MATERIALS, THICK_STOCK
from calc.catalogues.seamless_tubes import SEAMLESS_TUBES
from calc.catalogues.stock import FLATS, PLATES, TUBES, PlateStock, plate_thickness
from calc.elements import beam, bolt


@pytest.mark.parametrize(
    ("name", "A", "I", "W", "I_torsion"),  # cm², cm⁴, cm³, cm⁴, as EN 10219-2 tabulates them
    [
        ("SHS 50x50x3", 5.41, 19.5, 7.79, 32.1),
        ("SHS 100x100x5", 18.4, 271, 54.2, 441),
        ("RHS 100x50x4", 10.9, 134, 26.8, 113),
    ],
)
def test_tubes_have_their_tabulated_properties(name, A, I, W, I_torsion):
    tube = TUBES[name]
    assert pytest.approx((A, I, W), rel=0.005) == (tube.A / 1e2, tube.I / 1e4, tube.W / 1e3)
    assert tube.I_torsion / 1e4 == pytest.approx(I_torsion, rel=0.03)


def test_flats_and_pipes_follow_their_closed_forms():
    flat, pipe = FLATS["Flat 80x30"], SEAMLESS_TUBES["Tube 60.3x5"]
    assert (flat.W, flat.I_weak) == pytest.approx((30 * 80**2 / 6, 80 * 30**3 / 12))
    assert pytest.approx(math.pi * (60.3**4 - 50.3**4) / 64) == pipe.I


@pytest.mark.parametrize(("name", "area"), [("M6", 20.1), ("M8", 36.6), ("M12", 84.3), ("M20", 245)])
def test_stress_areas_are_those_of_iso_898(name, area):
    assert BOLTS[name].stress_area == pytest.approx(area, rel=0.003)


def test_tightening_torque_follows_the_short_formula_of_vdi_2230():
    M10 = BOLTS["M10"]
    short = 25_000 * (0.16 * M10.P + 0.58 * M10.d2 * 0.12 + 0.12 * (16 + 11) / 4) / 1000
    assert float(bolt.tightening_torque(25_000, M10, 0.12)) == pytest.approx(short, rel=0.01)


def test_euler_load():
    assert float(beam.buckling_load(210e3, 1e4, 1000)) == pytest.approx(20_726, rel=1e-4)


def test_every_shipped_row_names_its_source_and_agrees_with_itself():
    cad.machines()
    for catalogue in CATALOGUES.values():
        assert all(row.source and not list(row.conflicts()) for row in catalogue), catalogue.name


def test_own_rows_take_their_place_in_the_order_and_are_recorded():
    with own_rows({"plates": [PlateStock("Plate 7", "ours", 7)]}), recording() as taken:
        assert plate_thickness(6.5) == 7
    assert list(taken) == [("plates", "Plate 7")]
    assert plate_thickness(6.5) == 8


def test_an_unknown_row_lists_the_known_ones():
    with pytest.raises(KeyError, match="Plate 10"):
        PLATES["Plate 11"]


@pytest.mark.parametrize(("thickness", "Re"), [(16, 355), (17, 345), (40, 345), (63, 335), (100, 315), (120, 295)])
def test_thick_plate_has_the_yield_strength_of_en_10025_2(thickness, Re):
    assert MATERIALS["S355J2"].in_stock(thickness).Re == pytest.approx(Re)


def test_thick_stock_starts_from_the_catalogue_and_only_falls():
    for name, steps in THICK_STOCK.items():
        assert steps[0] == (MATERIALS[name].Re, MATERIALS[name].Rm)
        for strengths in zip(*steps.values(), strict=True):
            assert list(strengths) == sorted(strengths, reverse=True)
