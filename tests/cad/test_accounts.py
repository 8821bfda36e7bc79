"""What is planted in a model without a check fails its verification."""

from dataclasses import replace

import pytest

import cad
from assemblies import joints
from assemblies.assembly import Weld, Weldment
from cad.model.product import verify_design
from calc.catalogues.fasteners import BOLTS
from calc.events import Answer
from parts import fasteners
from parts.blanks import block
from parts.part import made
from parts.space import at


@pytest.fixture
def faults(jib, monkeypatch):
    def faults(plant=lambda d, machine: None, analysed=lambda analysis: analysis):
        def assemble(d, pose):
            plant(d, machine := jib.assemble(d, pose))
            return machine

        monkeypatch.setattr(jib, "MODEL", replace(jib.MODEL, assemble=assemble, poses=(1,), phantom=1))
        monkeypatch.setattr(jib, "MACHINE", replace(jib.MACHINE, analyse=lambda d: analysed(jib.analyse(d))))
        try:
            verify_design(cad.check(cad.read_spec("jib")), 1)
        except cad.VerificationError as error:
            return "\n".join(error.faults)
        return ""

    return faults


def bracket(machine):
    return next(placed.item for placed in machine.placements if isinstance(placed.item, Weldment))


def without(wanted):
    return lambda analysis: replace(analysis, checks=[check for check in analysis.checks if not wanted(check)])


def test_the_machine_as_it_is_has_none(faults):
    assert faults() == ""


def test_a_planted_screw(faults):
    screw = fasteners.screw(BOLTS["M10"], 35, "hex")  # like those that are checked
    found = faults(lambda d, machine: machine.place(screw, at((-50, 0, 45), x="-z")))
    assert "Hexagon head screw M10×35-8.8 in Jib is part of no checked joint" in found


def test_a_planted_weld(faults):
    found = faults(lambda d, machine: bracket(machine).welds.append(Weld((0, 0, 10), 3)))
    assert "the weld at (0, 0, 10) in Bracket is part of no checked joint" in found


def test_a_planted_part(faults):
    found = faults(lambda d, machine: machine.place(made("Rib", d.steel, block(20, 20, 10)), at((-70, -10, 10))))
    assert "Rib has no check of its own, and no reason for having none" in found
    assert "Rib belongs to no joint" in found


def test_a_weld_that_is_smaller_than_the_one_that_was_checked(faults):
    found = faults(lambda d, machine: joints.weld(bracket(machine), replace(d.joints.lugs, size=2), (0, 0, 10)))
    assert "bracket.lugs that is not the one which was checked" in found


def test_screws_that_are_not_where_they_were_checked(faults):
    with pytest.raises(ValueError, match="its 4 places are not those"):
        faults(lambda d, machine: joints.fasten(machine, d.joints.foot, [(0, 0, 10), (9, 0, 10)], "-z"))


@pytest.mark.parametrize(
    ("dropped", "fault"),
    [
        (lambda c: c.joint == "bracket.stop", "bracket.stop has no check, and no reason"),
        (lambda c: c.joint == "pin.pivot" and c.load_case == "proof", "pin.pivot has no check in the load case proof"),
        (lambda c: c.joint == "pin.cap", "pin.cap has no check"),  # exempt, but it is still tightened
        (lambda c: c.id.endswith(("foot_stress", "foot_separation", "foot_screw")), "foot is checked under no load"),
        (lambda c: c.id.endswith("bracket_bending") or c.id == "bracket.bending", "Foot has no check of its own"),
    ],
)
def test_a_check_that_is_forgotten(faults, dropped, fault):
    assert fault in faults(analysed=without(dropped))


def test_reasons_are_no_way_round_the_checks(faults):
    excused = dict.fromkeys(("Cap", "Lug", "Foot", "Stop"), "it looks strong")
    assert "over a quarter" in faults(analysed=lambda analysis: replace(analysis, exempt=excused))


def test_not_checked_begins_with_the_reasons(jib):
    assert cad.check(cad.read_spec("jib")).not_checked[:2] == (
        "Cap; Cap to pin: it only keeps the pin in place.",
        "The floor.",
    )


def test_an_event_with_no_answer_or_with_a_check_that_is_not_there(faults):
    found = faults(analysed=lambda analysis: replace(analysis, events={"rated": Answer("Well.", ("hook.",))}))
    assert "'The lightest load' has no answer" in found
    assert "is answered by hook., which is no check" in found
