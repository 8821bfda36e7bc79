"""Blanks and features against closed forms for their volumes."""

import math
import random

import pytest

from calc.catalogues.fasteners import BOLTS
from calc.catalogues.materials import MATERIALS
from calc.catalogues.seamless_tubes import SEAMLESS_TUBES
from calc.catalogues.stock import TUBES
from parts import fasteners
from parts.blanks import Mitre, Plate, bar, block, turned
from parts.body import body
from parts.features import Pad, Pocket, bore, clearance, holes, spigot
from parts.outline import Corner, Lobe, centred, outline, rectangle, slot
from parts.part import made
from parts.space import at, turn
from parts.turning import Step


def volume(blank, *features):
    solid = body(blank, *features).solid()
    assert solid.isValid()
    return solid.Volume()


@pytest.mark.parametrize(
    ("shape", "area"),
    [
        (centred(40, 20, radius=5), 800 - 25 * (4 - math.pi)),
        (centred(40, 20, chamfer=3), 800 - 18),
        (slot((0, 0), (30, 40), 10), 500 + 25 * math.pi),
        (outline((0, 0), Corner(20, 0, bow=5), (20, 10), (0, 10)), 200 + 12.5 * math.pi),
        (outline((0, 10), Corner(20, 10, bow=-13), (20, 0), (0, 0)), 200 - 169 * math.asin(5 / 13) + 60),
        (outline((-10, 0), (10, 0), Lobe(0, 30, 10)), 600 + 50 * math.pi),
    ],
)
def test_outlines_enclose_their_area(shape, area):
    assert volume(Plate(shape, 2)) == pytest.approx(2 * area)


def test_an_edge_too_short_for_its_radii_is_refused():
    with pytest.raises(ValueError, match="too short"):
        centred(8, 20, radius=5).segments()


def test_features_take_away_and_add_what_they_say():
    features = (
        holes("-z", 6, (10, 10, 20), (20, 10, 20), depth=5),
        clearance("+z", BOLTS["M8"], (40, 20, 0), sunk=8),
        Pocket(rectangle(55, 5, 65, 15), "+y", 0, 4),
        Pad(rectangle(0, 0, 5, 5), "-x", 0, 3),
        spigot("+x", (80, 20, 10), Step(10, 6)),
    )
    removed = math.pi * (2 * 9 * 5 + 7.5**2 * 8 + 4.5**2 * 12) + 400
    assert volume(block(80, 40, 20), *features) == pytest.approx(64_000 - removed + 75 + math.pi * 150)


def test_chamfers_of_a_bush_follow_pappus():
    bush = volume(turned(Step(40, 30, chamfer=2)), bore("+x", (0, 0, 0), Step(20, 30, chamfer=1)))
    chamfers = 2 * math.tau * (2 * (20 - 2 / 3) + 0.5 * (10 + 1 / 3))
    assert bush == pytest.approx(math.pi * 300 * 30 - chamfers)


def test_mitres_keep_the_volume_and_lengthen_the_long_side():
    draw = random.Random(3)
    for section in draw.sample([*TUBES, *SEAMLESS_TUBES], 12):
        start, end = Mitre(draw.uniform(5, 50), "+z"), Mitre(draw.uniform(5, 50), draw.choice(["-z", "+y"]))
        blank = bar(section, 900, start, end)
        solid = body(blank).solid()
        assert solid.Volume() == pytest.approx(900 * section.A, rel=1e-4)
        assert solid.BoundingBox().xlen == pytest.approx(blank.overall, abs=0.01)
        assert min(solid.Vertices(), key=lambda v: v.X).Z >= -1e-6


@pytest.mark.parametrize("bolt", list(BOLTS), ids=lambda bolt: bolt.name)
def test_a_nut_and_washer_fit_their_screw(bolt):
    for head in ("hex", "socket"):
        screw = fasteners.screw(bolt, bolt.length(4 * bolt.d), head).pieces[0].body.solid()
        assert len(screw.Solids()) == 1
        for other in (fasteners.nut(bolt), fasteners.washer(bolt)):
            assert not screw.intersect(other.pieces[0].body.solid()).Solids()


def test_a_part_that_is_not_as_thick_as_a_plate_is_milled_from_the_next():
    parts = [made("Lug", MATERIALS["S235JR"], block(50, 50, t)) for t in (11, 12)]
    assert [(part.process, part.stock) for part in parts] == [("milled", "Plate 12"), ("cut", "Plate 12")]


def test_frames_compose_from_the_inside_out():
    assert (at((10, 0, 0)) @ turn("-y", 90))((1, 0, 0)) == pytest.approx((10, 0, 1))
    assert turn("z", 180, about=(1, 0, 0))((0, 0, 5)) == pytest.approx((2, 0, 5))
