"""A firm's own tables: units, ranges, further columns, and standing in for ours."""

import pytest

import cad
from calc.catalogue import all_catalogues
from tests.support.stock import inch_stock

TUBE = "name,source,shape,h,b,t,r\nHSS 4x2x1/8,A500,tube,"


@pytest.fixture
def read(tmp_path):
    def read(table, content, machine="scissor-lift", **more):
        (tmp_path / "own.csv").write_text(content, encoding="utf-8")
        more = {key.replace("__", "."): value for key, value in more.items()}
        return cad.read_spec(machine, {f"catalogues.{table}": str(tmp_path / "own.csv"), **more})

    return read


def test_each_numeric_column_has_a_range_that_holds_our_own_rows():
    for catalogue in all_catalogues().values():
        for name, column in catalogue.columns.items():
            if column.type is not str:
                assert column.low < column.high, (catalogue.name, name)
                assert not [row.name for row in catalogue if column.implausible(getattr(row, name))], name
        assert not [row.name for row in catalogue if list(row.conflicts())]


@pytest.mark.parametrize(
    ("table", "content", "message"),
    [
        ("materials", "name,E\nS235JR,29000000", "E: 29000000 MPa is not plausible; give 200 to 700000 MPa"),
        ("materials", "name,E\nS235JR,29000", "E: for steel, 29000 MPa is not plausible; give 170000 to 230000 MPa"),
        ("materials", "name,density\nS235JR,7.85", "density: 7.85 kg/m³ is not plausible; give 500 to 20000 kg/m³"),
        ("materials", "name,densty\nS235JR,7800", "did you mean 'density'"),
        ("tubes", TUBE + "4,2,0.116,0.232", "h: 4 mm is not plausible; give 10 to 1000 mm"),
        ("tubes", TUBE + "4 kg,2 in,3,6", "h: kg is a mass"),
        ("anchors", "name,tension\nAnchor M10,4.3", "tension: 4.3 N is not plausible"),
    ],
)
def test_an_implausible_value_is_refused_with_unit_and_range(read, table, content, message):
    with pytest.raises(cad.InputError, match=message):
        read(table, content)


@pytest.mark.parametrize(
    "content",
    [
        TUBE + "4 in,2 in,0.116 in,0.232 in",
        'name,shape,h [in],b (in),t [mm],r,Price\nHSS 4x2x1/8,tube,4,2,2.9464,"0.232""",12.50',
        "name,shape,h,b,t,r\n,,in,in,in,in\nHSS 4x2x1/8,tube,4,2,0.116,0.232",
    ],
)
def test_units_in_cells_headers_or_a_row_of_their_own(read, content):
    (tube,) = read("tubes", content).catalogues["tubes"]
    assert (tube.h, tube.b, tube.t, tube.r) == pytest.approx((101.6, 50.8, 2.9464, 5.8928))


def test_a_further_column_is_named_and_a_symbol_keeps_its_case(read):
    spec = read("wrapped_bushes", "name,d [mm],D [mm],shortest,longest,Supplier\nOurs,20,24,10,30,Someone")
    assert [(row.d, row.D) for row in spec.catalogues["wrapped_bushes"]] == [(20, 24)]
    assert "Supplier" in spec.notices[0]


def test_a_stronger_row_of_one_of_our_materials_raises_no_limit(read):
    spec = read("materials", "name,Re,Rm\nS235JR,355,510\nS355J2,460,600\nS355J2H,460,600")
    assert "S235JR keeps Re = 235 and Rm = 360" in spec.notices[0]
    assert cad.check(spec).checks == cad.check(cad.read_spec("scissor-lift")).checks


def test_an_own_plate_is_on_offer(read):
    plates = "name,t\nPL 1/4,1/4 in\nPL 5/16,5/16 in"
    assert read("plates", plates, sizes__deck_plate="0.25 in").sizes == {"deck_plate": 6.35}
    assert read("plates", plates, sizes__deck_plate=7.94).sizes == {"deck_plate": 7.9375}


def test_a_table_that_replaces_ours_must_serve_the_machine(read):
    with pytest.raises(cad.InputError, match=r"no row for sizes\.arm_thickness; add one with t from 12 to 80 mm"):
        read("plates", "name,t\nPL 1/4,1/4 in", catalogues__replace="plates")
    with pytest.raises(cad.InputError, match="this machine needs the row 'S355J2H'"):
        cad.check(read("materials", "name,Price\nS235JR,1", catalogues__replace="materials"))
    with pytest.raises(cad.InputError, match="no own table tubes"):
        cad.read_spec("scissor-lift", {"catalogues.replace": "tubes"})


def test_a_plate_that_is_thinner_than_its_name_is_built(read, jib, tmp_path):
    package = cad.build(read("plates", "name,t\nPlate 10,9.525", "jib"), tmp_path / "out", only=["model"])
    assert "Foot,made,milled,1,S235JR (1.0038),Plate 12" in (package.path / "bom.csv").read_text(encoding="utf-8")
    assert cad.read_spec(package.path / "spec.toml").catalogues["plates"][0].t == 9.525


def test_a_whole_table_travels_with_its_package(jib, tmp_path):
    package = cad.build(cad.read_spec("jib", inch_stock()), tmp_path / "out", only=["model"])
    assert package.result.sizes["lever"].startswith("FB ")
    again = cad.build(cad.read_spec(package.path / "spec.toml"), tmp_path / "again", only=["model"])
    assert (again.path / "bom.csv").read_bytes() == (package.path / "bom.csv").read_bytes()
