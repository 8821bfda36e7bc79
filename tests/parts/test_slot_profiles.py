import cadquery as cq
import pytest

from assemblies.assembly import Assembly
from assemblies.joints import fasten
from assemblies.joints.slots import angle_joint, end_joint, end_threads
from cad.model.contact import Contacts
from cad.model.mesh import solids
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.materials import MATERIALS
from calc.catalogues.slot_profiles import BRACKET_WALL, SLOT_PROFILES, slot_grip, slots
from calc.joints import Bolted, Slot, Tapped, Tightening
from parts.slot_profiles import cross_holes, slot_bar
from parts.space import at

ALLOY, M12 = MATERIALS["EN AW-6063 T66"], BOLTS["M12"]
every_profile = pytest.mark.parametrize("row", list(SLOT_PROFILES), ids=lambda row: row.name)


def section(solid, length):
    """Area and second moments of a slice along x, from its inertia."""
    area, inertia = solid.Volume() / length, cq.Shape.matrixOfInertia(solid)
    return area, *(inertia[k][k] / length - area * length**2 / 12 for k in (1, 2))


@every_profile
def test_modelled_section_has_the_listed_properties(row):
    solid = slot_bar("Bar", row, ALLOY, 10).body.solid()
    assert solid.isValid() and len(solid.Solids()) == 1
    assert section(solid, 10) == pytest.approx((row.A, row.I, row.I_weak), rel=0.1)
    assert section(solid, 10) == pytest.approx(row.drawn, rel=1e-4)


@every_profile
def test_drilled_section_is_about_as_strong_as_is_assumed_or_stronger(row):
    drilled = slot_bar("Bar", row, ALLOY, 40, cross_holes(row, "-z", M12, *((20, y, row.h / 2) for y in slots(row.b))))
    through_the_holes = drilled.body.solid().intersect(cq.Solid.makeBox(0.2, 400, 400, (19.9, -200, -200)))
    assert 0.97 * row.W_drilled(M12.clearance) < 2 * section(through_the_holes, 0.2)[1] / row.h < row.W
    assert {edge.geomType() for edge in drilled.body.plain().Edges()} == {"LINE", "CIRCLE"}


def test_two_skins_alone_join_the_halves_of_a_45x90():
    row = SLOT_PROFILES["Profile 45x90"]
    assert row.bearing_area(90, M12.clearance, through_height=True) == pytest.approx(90 * 2 * row.wall)


def test_the_holes_of_a_joint_cut_the_inner_walls_of_a_90x90():
    row = SLOT_PROFILES["Profile 90x90"]
    walls = 90 * 2 * (row.wall + row.web) - 4 * M12.clearance * row.web
    assert row.bearing_area(90, M12.clearance, through_height=True) == pytest.approx(walls, rel=0.005)


@every_profile
def test_connectors_sit_in_the_slots(row):
    def bolted(bolt, thread, grip, *places, **more):
        return Bolted("joint.a", "Joint", (), BOLTS[bolt], thread, grip, ALLOY, Tightening(0.6, 0.1), *places, **more)

    y, top, slot = slots(row.b)[0], row.h / 2, Slot(row.slot_load)
    joint = bolted("M12", Tapped(ALLOY, 22), row.h + 8, row.outer_bores, face=(row.b, row.h), packers=("Clamp plate",))
    holes = cross_holes(row, "-z", M12, *((top + z, y, top) for y, z in row.outer_bores))
    corner, foot = Assembly("Corner"), at((top, 0, top), x="+z", z="+x")
    corner.place(slot_bar("Beam", row, ALLOY, 400, holes))
    corner.place(slot_bar("Post", row, ALLOY, 100, end_threads(joint, 0, "+x")), foot)
    end_joint(corner, joint, foot, MATERIALS["S235JR"], 8)
    angle_joint(corner, bolted("M8", slot, BRACKET_WALL, head="t-bolt"), (row.h, y, top), "+x", "+z")
    for x, screw in ((300, bolted("M8", slot, 10, head="t-bolt")), (350, bolted("M6", slot, slot_grip(20)))):
        fasten(corner, screw, [(x, y, top + screw.grip)], "-z", along="+x")
    assert list(Contacts().faults(solids(corner))) == []
