"""The guides, the carriage plate, and the joints of the carriage."""

from __future__ import annotations

from collections.abc import Iterator

from calc.cases import Subject
from calc.catalogues import slot_profiles as slot
from calc.checks import Check
from calc.elements import beam
from calc.formula import Term, sym
from calc.joints import Load
from calc.machines.pallet_elevator.geometry import dimensions as size
from calc.machines.pallet_elevator.joints import LESS_FORCE, drilled
from calc.machines.pallet_elevator.loads.statics import Loads


def torsion_modulus(long: Term, short: Term) -> Term:
    """Of a rectangle, after Roark."""
    return long**2 * short**2 / (3 * long + 1.8 * short)


def member_checks(loads: Loads) -> Iterator[Check]:
    d, s, running = loads.d, loads.states, sym("P_run", float(loads.cassette.value[loads.running]), "N")
    yield from loads.joints.guide.checks(loads.service, loads.cassette, running)
    R, h, t = sym("R", s.R, "N"), sym("h", size.DOG_EAR, "mm"), sym("t", d.sizes.carriage_plate, "mm")
    twist = beam.torsion_stress(R * (sym("e", size.STOP_Y + d.guide.H, "mm") + t / 2), torsion_modulus(h, t))
    reach = sym("c", max(abs(abs(x) - d.rail_x) for x in (d.stop_x, d.lock_dog_x)), "mm")
    sigma = beam.von_mises(beam.bending_stress(sym("M_b", R * reach, "N·mm"), t * h**2 / 6), twist)
    case = loads.case(s.R, loads.daily.states.R)
    plate = Subject(case, ("Carriage plate",), f"Raise sizes.carriage_plate. {LESS_FORCE}")
    model = "A strip as high as the plate's ear is twisted and bent between the dog and the rail."
    yield from plate.stress("dog.plate", "Carriage plate at a dog", sigma, drilled(d.aluminium, float(t)), model)


def joint_checks(loads: Loads) -> Iterator[Check]:
    d, j, case, H = loads.d, loads.joints, loads.service, abs(loads.states.H)
    # The rollers bear halfway between the rail's seat and the cassette's face.
    pull, shear = loads.cassette_pull, loads.cassette_shear
    tilt = sym("M_q", shear * sym("e", d.guide.H / 2, "mm"), "N·mm")
    yield from j.cassette.checks(case, Load(N=pull, V_y=shear, M_x=tilt))
    yield from j.rail.checks(case, Load(N=pull, M_x=tilt))
    yield from j.rail_key.checks(case, shear)

    # The belt section joins the arms at its rear track, so a pallet's pull bends them only as far as that.
    F, c = loads.arm
    couple, twist = H * (d.upright_y - d.belt_y) / d.sizes.rail_spacing, H / 2 * (d.upright_y - d.track_y[0])
    yield from j.arm.checks(case, Load(N=F, M_x=F * c, V_x=H / 2, V_y=couple, T=twist))
    yield from j.upright.checks(case, Load(N=couple, V_x=H / 2, V_y=F, M_x=F * (c + d.arm.h / 2), M_y=twist))

    (bolts, tongue), lift = j.belt, sym("F_up", loads.belt_lift / 2, "N")
    case = loads.case(loads.belt_lift, loads.daily.belt_lift)
    yield from bolts.checks(case, Load(N=lift, V=H / 4))
    yield from tongue.checks(case, lift)
    W = (slot.BRACKET_WIDTH - bolts.bolt.clearance) * size.BELT_BRACKET_WALL**2 / 6
    sigma, bracket = beam.bending_stress(lift * size.BELT_BOLT, W), bolts.subject(case, "Belt bracket", local=False)
    model = "A cantilever from the arm to the track's T-bolt. The two beside the motor lift by the lever rule."
    yield from bracket.stress("frame.belt_bracket", "Belt bracket", sigma, drilled(d.aluminium, 8), model)
