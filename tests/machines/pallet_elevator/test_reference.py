"""The figures of a published design, 80 kg loaded and 50 kg empty, through the functions that size real machines."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc.cases import LoadCase
from calc.catalogues.belt_sections import BELT_SECTIONS
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.rodless import RODLESS_CYLINDERS
from calc.catalogues.roller_guides import ROLLER_GUIDES
from calc.catalogues.slot_profiles import FLANGE, SLOT_PROFILES
from calc.elements import beam, beam_cases, bolt, friction_grip, motion, pneumatics, sleeve_pin, stops
from calc.formula import GRAVITY
from calc.joints import Load, Seam
from calc.machines.pallet_elevator.analysis import air_flow
from calc.machines.pallet_elevator.geometry import dimensions as size
from calc.machines.pallet_elevator.joints import Joints
from calc.machines.pallet_elevator.loads import statics
from calc.machines.pallet_elevator.loads.sag import plane_sag
from calc.machines.pallet_elevator.loads.travel import ideal_time, loads_of
from tests.support.designs import checked, design_of, failed, with_sizes

MASSES = np.array([50.0, 80.0])
M8, E = BOLTS["M8"], 70e3
SMALL, LARGE = SLOT_PROFILES["Profile 45x60"], SLOT_PROFILES["Profile 45x90"]
FORCE = pneumatics.cylinder_force(6, 63)


def near(term, expected, rel=0.01):
    assert np.asarray(getattr(term, "value", term)) == pytest.approx(expected, rel=rel)


@pytest.fixture(scope="module")
def joints():
    return Joints(design_of(checked("pallet-elevator")))


def test_cylinder():
    minimum = pneumatics.least_bore(80 * GRAVITY, 4, 1)
    near(minimum, 49.98)
    chosen = RODLESS_CYLINDERS.first(lambda row: row.bore >= float(pneumatics.least_bore(80 * GRAVITY, 4, 0.7)))
    assert (chosen.bore, chosen.moving, chosen.fastest) == (63, 2.2, 1)
    near(FORCE, 1870)
    near(chosen.total_mass(1000), 27.1)


def test_belt_section_and_pallet():
    near(BELT_SECTIONS["Twin belt 80"].total_mass(480, 600), 20)
    near(motion.braking_rate(0.3, 0.018), 2.5)
    near(statics.pallet_force(30, 0.3, 0.018), 75)


def test_reactions():
    weights = MASSES * GRAVITY
    near(statics.guide_couple(weights, 325, weights, 5, 300), [540, 863])
    near(statics.guide_couple(FORCE, 325, FORCE, 5, 300), 2057)
    lower, upper = statics.stop_reactions(FORCE, MASSES)
    near(upper, [1380, 1085])
    near(lower, [2361, 2655])
    near(statics.side_reaction(2655, 80, 300), 708)


def test_guide(joints):
    """The published safety of 9.1 does not follow from its own load."""
    assert joints.d.guide == ROLLER_GUIDES["Roller guide 25"]
    safety, life = replace(joints.guide, shock=1).checks(LoadCase(), 1107, 432)
    near(safety.value, 9.94)
    near(life.value, 1.47e6)


def test_guide_couples_at_the_stops_follow_from_the_levers():
    """A stop in line with the cylinder cancels its force but for the weight, so the couple is the steady one."""
    lower, upper = statics.stop_reactions(FORCE, MASSES)
    for drive, stop in ((-FORCE, lower), (FORCE, -upper)):
        near(statics.guide_couple(MASSES * GRAVITY, 325, drive, 5, 300, stop, 5), [540, 863])
    # 40 mm further back, the lower stop adds its whole force on that lever.
    near(statics.guide_couple(80 * GRAVITY, 325, -FORCE, 5, 300, 2655, 45), 863 + 2655 * 40 / 300)


def test_friction_grip():
    forces = np.array([2655.0, 1380.0])
    core = math.pi / 4 * M8.d3**2
    near(friction_grip.needed_preload(forces, 1, 0.1, 2) / (640 * core), [2.53, 1.31])
    preloads = friction_grip.needed_preload(forces, np.array([6.0, 4.0]), 0.1, 2)
    near(preloads, [8850, 6900])
    near(friction_grip.thread_pressure(preloads, M8, 6), [94.8, 73.9])
    near(bolt.thread_torque(8850, M8, 0.1), 5.47)
    near(bolt.face_torque(8850, FLANGE, M8.clearance, 0.1), 6.64)
    twist = 1000 * float(bolt.thread_torque(8850, M8, 0.1)) / (core * M8.d3 / 4)
    near(math.hypot(8850 / core, 2 * twist), 339)


def test_torque_takes_the_nut_radius_and_not_its_diameter(joints):
    """The published 18.8 N·m would overtighten by 55 %."""
    torque = float(bolt.tightening_torque(8850, M8, 0.1, FLANGE))
    near(torque, 12.1)
    assert replace(joints.stop, preload=8850).torque == 12
    near(18.8 / torque, 1.55)
    near(BOLTS["M14"].d2, 12.701, rel=1e-4)


def test_pad_weld_and_pins(joints):
    near(bolt.ring_pressure(2307, 18, 5.5), 10)
    ribs = replace(joints.stop_welds[0], seam=Seam.pair(100, 78))
    near(next(ribs.checks(LoadCase(), Load(V_x=2655, M_y=2655 * 15))).value, 8.6)
    pin, bore = joints.d.pin, joints.floating_pin.bolt.clearance
    near(sleeve_pin.shear(FORCE / 2, pin, bore), 6.8)
    near(sleeve_pin.seat_pressure(FORCE / 2, pin, size.PIN_SEAT), 24.8)


def test_profiles_and_belt_step():
    a, b = 162.5, 905 - 162.5
    near(beam.bending_stress(beam_cases.span_moment(1347, 308.7e3, a, b), LARGE.W), 15.6)
    sinks = beam_cases.span_deflection(159, 47.7e3, a, b, E, LARGE.I)
    tilts = beam_cases.span_slope(159, 47.7e3, a, b, E, LARGE.I)
    near(sinks, 0.0239)
    near(tilts, 1.39e-4)
    near(beam.bending_stress(1029 * 300, LARGE.W), 11.1)
    near(beam_cases.couple_deflection(159 * 300, 1200, E, LARGE.I), 0.394)
    leans = beam_cases.couple_slope(159 * 300, 1200, E, LARGE.I)
    near(leans, 6.56e-4)
    near(beam.bending_stress(702 * 300, SMALL.W), 17.0)
    near(beam.axial_stress(702, SMALL.A), 0.64)
    frame, carriage = plane_sag(159, 300, 300, (a, b, 1200, 300), [E * row.I for row in (LARGE, LARGE, SMALL)])
    near(frame, 0.26)
    near(carriage, 0.11)
    near(frame + carriage, 0.37)


def test_ideal_lift_and_air():
    near(ideal_time(1, FORCE, 80, 0.4, 0.02), 2.56)
    air = pneumatics.air_per_cycle(6, 63, 1000)
    near(air, 43.6)
    near(air_flow(air, 2.5), 523)


def test_absorber_takes_the_work_of_the_drive():
    """By mass and speed alone, the smallest absorber would seem to do."""
    near(stops.kinetic_energy(80, 0.4), 6.4)
    near(stops.absorbed_energy(80, 0.4, 2655, 20), 6.4 + 53.1)
    result = checked("pallet-elevator", sizes__absorber="Absorber M14-12")
    loads = loads_of(design_of(result))
    assert float(stops.kinetic_energy(loads.mass[1], loads.landing.down)) < 0.8 * loads.d.absorber.energy
    assert "absorber.lower" in failed(result)


def test_default_duty_is_the_reference_machine():
    result = checked("pallet-elevator")
    values = {name: quantity.value for name, quantity in result.values.items()}
    assert result.passed
    assert values["cylinder_bore"] == 63
    near(values["cylinder_force_max"], 6e5 * math.pi * 0.063**2 / 4)
    near(values["air_per_cycle"], 43.6)
    published = with_sizes(
        result, sizes__carriage="Profile 45x60", sizes__carriage_plate=15, sizes__column="Profile 90x90"
    )
    near(published.values["moving_mass"].value, 73, rel=0.05)
    near(published.mass, 178, rel=0.05)
    assert values["lift_time"] <= 3
    assert values["belt_step"] <= 0.5
