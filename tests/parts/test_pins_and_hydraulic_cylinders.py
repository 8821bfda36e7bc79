import pytest

from assemblies.assembly import Assembly
from assemblies.joints import pin_through
from cad.model.contact import Contacts
from cad.model.examination import solid_faults
from cad.model.mesh import solids
from calc.cases import Limit
from calc.catalogues.hydraulics import HYDRAULIC_CYLINDERS
from calc.catalogues.materials import MATERIALS
from calc.catalogues.pins import CLEVIS_PINS, RETAINING_RINGS, WRAPPED_BUSHES
from calc.joints import Pinned
from parts import pins
from parts.hydraulic_cylinders import hydraulic_cylinder
from parts.space import ORIGIN


@pytest.mark.parametrize(("name", "headed"), [("Pin 4", True), ("Pin 20", False), ("Pin 100", True)])
def test_a_pin_holds_its_washers_and_split_pins_without_overlap(name, headed):
    joint = Assembly("Joint")
    record = Pinned("a.p", "Pin", (), "Pin", CLEVIS_PINS[name].d, MATERIALS["E295"], Limit(295), Limit(170))
    pin_through(joint, record, CLEVIS_PINS[name], ORIGIN, grip=41, headed=headed)
    placed = solids(joint)
    assert len(placed) == (3 if headed else 5)
    assert [fault for solid in placed for fault in solid_faults(solid)] == []
    assert list(Contacts().faults(placed)) == []


@pytest.mark.parametrize("name", ["25/16", "50/28", "125/90", "Plunger 25", "Plunger 125"])
def test_a_cylinder_has_its_eyes_at_the_length_asked_and_its_rod_runs_free(name):
    row = HYDRAULIC_CYLINDERS[name]
    for length in (row.dead_length + 200, row.dead_length + 400):
        holder = Assembly("Holder")
        holder.place(hydraulic_cylinder(row, 200, length))
        (cylinder,) = holder.occurrences()
        assert cylinder.point("cap eye") == pytest.approx((0, -row.eye_width / 2, 0))
        assert cylinder.point("rod eye") == pytest.approx((length, -row.eye_width / 2, 0))
        barrel, rod = solids(holder)
        assert [*solid_faults(barrel), *solid_faults(rod)] == []
        assert Contacts().overlap(barrel, rod) < 0.01
    steel = (barrel.shape.Volume() + rod.shape.Volume()) * 7850e-9
    assert cylinder.part.mass == pytest.approx(steel, rel=0.15)


def test_no_shipped_row_contradicts_itself():
    for catalogue in (CLEVIS_PINS, RETAINING_RINGS, WRAPPED_BUSHES, HYDRAULIC_CYLINDERS):
        assert [(row.name, *fault) for row in catalogue for fault in row.conflicts()] == []


def test_rings_and_bushes_have_their_sizes():
    ring = pins.retaining_ring(RETAINING_RINGS["20x1.2"]).pieces[0].body.solid()
    bush = pins.wrapped_bush(WRAPPED_BUSHES["40x44"], 30).pieces[0].body.solid()
    assert ring.BoundingBox().xlen == pytest.approx(1.2, abs=0.1)
    assert bush.Volume() == pytest.approx(3.14159 * (22**2 - 20**2) * 30, rel=1e-4)
    assert WRAPPED_BUSHES["40x44"].length(35) == 30
