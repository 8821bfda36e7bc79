"""The feeler, which keeps the wedge out until a holder is seated."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_least, at_most
from calc.elements import pin, spring
from calc.formula import sin, sym
from calc.machines.tool_changer.checks.common import fits, shock
from calc.machines.tool_changer.checks.gripper import tool_acceleration
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.feeler import HALF_WIDTH, NOSE, PIN, RECESS, SPRING, SPRING_ROOM, THICKNESS
from calc.machines.tool_changer.gripper import NOTCH_EDGE, OPENING_STEP, WEDGE_CHAMFER, widest_opening

CLOSER = "Lower feeler_tolerance, and make the parts to it"
GUIDE_PLAY = 0.1  # of the wedge in its channel and the jaw on its pin


def interlock_checks(d: Design) -> Iterator[Check]:
    feeler, jaws, error = d.feeler, d.jaws, d.assumptions.feeler_tolerance
    yield at_least(
        "feeler.block",
        "Notch out of the wedge's way",
        sym("s", sym("l_t", jaws.tail, "mm") * sin(sym("φ_min", feeler.propped(error=-error), "°")), "mm"),
        sym("s_req", sym("c", WEDGE_CHAMFER, "mm") + sym("c_n", NOTCH_EDGE, "mm") + sym("s_0", GUIDE_PLAY, "mm"), "mm"),
        method="With the jaw on a tip that is low by its tolerance, the wedge's chamfer must miss the notch's.",
        remedy=CLOSER,
    )
    yield at_most(
        "feeler.return",
        "Jaw's angle on the feeler",
        sym("φ_max", feeler.propped(feeler.at_ledge, error), "°"),
        widest_opening(jaws) - OPENING_STEP,
        method="A leaving holder must lift the jaw above a tip that is high by its tolerance, so that it springs back.",
        remedy=CLOSER,
    )
    seated = feeler.swing(0)
    play = error * (1 + feeler.length / (feeler.nose - feeler.pivot).imag)
    method = "A seated holder must push the tip clear of the jaw, with the tolerance against it at both nose and tip."
    yield fits("feeler.release", "Tip clear of the closing jaw", play, feeler.release(seated), method, CLOSER)
    method, remedy = "It meets the flange between the slot and the pivoting jaw.", "Take a holder with a narrower slot"
    top = feeler.swung(feeler.nose, seated).imag + NOSE + 1
    yield fits("feeler.nose", "Room for the feeler's nose", top, jaws.underside, method, remedy)


def load_checks(d: Design) -> Iterator[Check]:
    feeler, jaws = d.feeler, d.jaws
    kilograms = d.materials.hardened.mass(2 * HALF_WIDTH * THICKNESS * (feeler.length + feeler.heel))
    m, e = sym("m_f", kilograms, "kg"), sym("e", feeler.length / 2, "mm")
    yield at_least(
        "feeler.spring",
        "Moment of the feeler's spring",
        sym(
            "M_s",
            sym("F_s", float(spring.force(SPRING, SPRING_ROOM)), "N") * sym("a", feeler.spring_lever, "mm"),
            "N·mm",
        ),
        sym("M_req", shock(d) * m * tool_acceleration(d) * e, "N·mm"),
        method="It keeps the feeler under the jaw against weight and inertia, with no help from friction.",
        remedy="Lower swing_acceleration or travel_acceleration, or allow a longer max_cycle_time",
    )
    yield at_most(
        "feeler.spring_stress",
        "Stress in the feeler's spring",
        spring.stress(SPRING, spring.force(SPRING, feeler.spring_length(feeler.swing(0)))),
        spring.shear_limit(SPRING.wire, d.assumptions.spring_share),
        method="With a holder seated. The recess keeps the feeler from pressing it solid.",
        remedy="This spring is the same in every gripper: raise spring_share, if its maker allows that",
    )
    length = d.gripper.spring_length(feeler.propped(feeler.at_ledge))
    F_s = sym("F_s", float(spring.force(d.gripper.spring, length)), "N")
    levers = sym("a", jaws.spring_lever, "mm") / sym("b", feeler.pocket[1] - jaws.pivot[0], "mm")
    F = sym("F_f", shock(d) * F_s * levers, "N")
    yield at_most(
        "feeler.pin",
        "Feeler's pin in bending",
        pin.bending_stress(F * sym("c", RECESS / 2, "mm"), PIN),
        d.assumptions.jaw_stress,
        method="A cantilever from the fixed jaw, under the jaw's spring.",
        remedy="Lower jaw_force or spring_length",
    )
