import numpy as np
import pytest

import cad
from calc.catalogues.belt_sections import DRIVE_ALONG, DRIVE_OUT
from calc.machines.pallet_elevator import MACHINE, masses
from calc.machines.pallet_elevator.analysis import loads_of
from calc.machines.pallet_elevator.dimensions import STOP_Y
from calc.machines.pallet_elevator.sag import carriage_sag
from calc.machines.pallet_elevator.travel import travel
from tests.support.designs import checked, design_of, failed, random_duties, varied_alone, with_sizes

NAME = "pallet-elevator"
PHYSICAL = {"motion.lift_time", "motion.speed", "absorber.lift_off", "frame.step", "fit.lower_level", "fit.arms"}


@pytest.fixture(scope="module")
def default():
    return checked(NAME)


def test_every_state_is_in_equilibrium(default):
    """Moments as cross products about the floor's origin, with the guides' reactions where they act."""
    loads = loads_of(design_of(default))
    d, (low, high) = loads.d, loads.d.cassette_z
    assert len(loads.states) == 2 * 13
    for i, state in enumerate(loads.states):
        couple = loads.couple.value[i]
        forces = [
            ((state.moving.x, state.moving.y, 0), (0, 0, -loads.G[i])),
            ((0, d.yoke_y, d.yoke_z), (0, 0, state.F)),
            ((state.x_R, STOP_Y, d.dog_z), (0, 0, state.R)),
            ((0, d.belt_y, d.assumptions.load_height), (state.H, 0, 0)),
            ((0, d.guide_y, (low + high) / 2), (-state.H, 0, 0)),
            ((0, d.guide_y, high), (0, couple, 0)),
            ((0, d.guide_y, low), (0, -couple, 0)),
        ]
        moment = sum(np.cross(at, force) for at, force in forces)
        assert np.sum([force for _, force in forces], axis=0) == pytest.approx([0, 0, 0], abs=1e-6)
        assert moment[0] == pytest.approx(0, abs=1e-3)
        assert abs(moment[1]) == pytest.approx(loads.side.value[i] * (high - low), abs=1e-3)
        if "stop" in state.name or "locked" in state.name or "steady" in state.name:
            assert loads.G[i] == pytest.approx(state.moving.mass * 9.807)


def check_of(result, id):
    return next(check for check in result.checks if check.id == id)


def test_arm_takes_each_mass_at_its_own_lever(default):
    """The motor hangs beyond the front belt and outside the left arm, which so takes more than all of it."""
    loads = loads_of(design_of(default))
    d, i = loads.d, [state.name for state in loads.states].index("accelerating up, empty")
    whole, motor = masses.on_arms(d), d.belt.drive_mass
    x, y = d.belt_length / 2 - DRIVE_ALONG, d.belt_y - d.belt_width / 2 - DRIVE_OUT
    centred = whole.mass * (d.upright_y - whole.y) - motor * (d.upright_y - y)
    moment = centred / 2 + motor * (d.upright_y - y) * (x + d.rail_x) / (2 * d.rail_x)
    force, lever = loads.arm
    assert force.value[i] * lever.value[i] == pytest.approx(moment * float(loads.force) / loads.mass[0])


def test_brackets_beside_the_motor_hold_more_than_their_half(default):
    loads = loads_of(design_of(default))
    d, belt = loads.d, masses.belt_section(loads.d)
    far = d.rail_x - d.arm.b / 2
    pull = belt.mass * float(loads.force) / loads.mass[0] * (far - belt.x) / (2 * far)
    assert check_of(default, "grip.belt").value == pytest.approx(pull / 2 * 2 / 0.1)


def test_push_reaches_the_rear_joint_of_a_base_beam(default):
    """With a push that outweighs all else, each further newton adds what two lever rules give."""
    d = design_of(default)
    low, high = (check_of(with_sizes(default, assumptions__push=push), "grip.base_joint") for push in (1000, 2000))
    on_beam = 1000 * d.column_length / (2 * d.inner_x + d.base.b)
    at_rear = on_beam * (d.column.h / 2 - d.foot_y[0]) / (d.foot_y[1] - d.foot_y[0])
    assert high.value - low.value == pytest.approx(at_rear / 4 * 2 / 0.1)
    assert high.status == "fail"


def test_dowels_take_the_twist_of_the_locking_pin(default):
    """The pin bears 29.5 mm beside the middle of its dog, whose two Ø10 dowels are 48 mm apart."""
    F = float(loads_of(design_of(default)).lock_force)
    shear = np.hypot(F / 2, F * 29.5 / 48) / (np.pi * 5**2)
    assert check_of(default, "dog.dowel_shear").value == pytest.approx(shear)


def test_rails_hold_with_the_screws_that_their_ends_have(default):
    """A cassette stands 54 mm from the rail's end, so the screws at 30, 90 and 150 mm count, on both rails."""
    loads = loads_of(design_of(default))
    clamp = 2 * (loads.side.value + abs(loads.H) / 2) / 0.1 + abs(loads.couple.value)
    assert check_of(default, "grip.rail").value == pytest.approx(clamp.max() / 6)


def test_pull_on_a_cassette_relieves_its_grip(default):
    loads = loads_of(design_of(default))
    side = loads.side.value + abs(loads.H) / 2
    clamp = 2 * side / 0.1 + (loads.cassette.value - side)
    assert check_of(default, "grip.cassette").value == pytest.approx(clamp.max() / 4)


def test_cylinder_hangs_on_its_plates_with_its_own_weight(default):
    """Ø63 at 6 bar gives 1870 N. The barrel weighs 25.2 kg, and each of two plates of 345 × 160 × 8 weighs 3.5 kg."""
    force = 1870 + (25.2 + 2 * 3.47) * 9.807
    assert check_of(default, "grip.back_plates").value == pytest.approx(force / 8 * 2 / 0.1, rel=1e-3)
    assert check_of(default, "grip.cylinder").value == pytest.approx(force / 4 * 2 / 0.1, rel=1e-3)


def test_feet_of_the_columns_take_the_racking_that_the_back_plates_cannot(default):
    """Once the plates have no friction to spare, each foot takes half of the stop's force times half the mast."""
    d = design_of(default)
    loads = loads_of(d)
    held, slipping = (
        check_of(with_sizes(default, assumptions__joint_friction=mu), "frame.column_joint") for mu in (0.5, 0.05)
    )
    i = [state.name for state in loads.states].index(slipping.case)
    one_plate = 2 * (0.05 * 11000 / 2) * 120 / np.hypot(1, 120 / 300)
    at_most = 1.2 * (abs(loads.R[i]) * 172.5 - one_plate) / 2 / (3e6 / 45)
    assert 0.9 * at_most < slipping.value - held.value <= at_most * (1 + 1e-3)


def test_floor_bracket_is_twisted_by_the_shear_of_its_anchor(default):
    """The forces on the four bolts are solved as those of equal springs under a rigid plate."""
    loads = loads_of(design_of(default))
    lift, shear = loads.anchor
    bolts = [(x, loads.d.base_z + z) for x in (-17, 17) for z in (22.5, 67.5)]
    balance = np.hstack([[[1, 0], [0, 1], [-z, x]] for x, z in bolts])
    forces = (np.linalg.pinv(balance) @ [shear, lift, 0 * lift]).reshape(4, 2, -1)
    assert check_of(default, "grip.floor_bracket").value == pytest.approx(np.linalg.norm(forces, axis=1).max() * 20)


def test_small_screws_of_the_valves_count_among_the_screws(default):
    """With this guide all other screws are M8 or larger, and a smaller thread is twisted harder."""
    assert check_of(with_sizes(default, sizes__guide="Roller guide 35"), "bolt.screw_stress").case == "M5 screw"


def test_thick_shelves_and_dogs_have_the_strength_of_their_thickness(default):
    thick = with_sizes(default, sizes__absorber="Absorber M33-50")
    for id, strengths in (("stop.shelf", [355, 345]), ("dog.nose", [430, 370])):
        assert [1.5 * check_of(result, id).limit for result in (default, thick)] == pytest.approx(strengths)


def test_carriage_sag_is_the_work_of_its_bending_moments():
    F, tracks, spacing, E, I = 150.0, (60.0, 500.0), 300.0, 70e3, 4e5
    arm, upright = np.arange(0.05, 500, 0.1), np.arange(0.05, 300, 0.1)

    def moments(lever):
        return np.concatenate([np.maximum(lever - arm, 0), lever * upright / spacing])

    real = F / 2 * (moments(tracks[0]) + moments(tracks[1]))
    for sag, lever in zip(carriage_sag(F, tracks, spacing, E, I), tracks, strict=True):
        assert float(sag) == pytest.approx(np.sum(real * moments(lever)) * 0.1 / (E * I))


def test_reducing_valve_removes_the_start_delay(default):
    strokes = travel(design_of(default))
    assert strokes.unreduced(4).delay > 0.8
    assert strokes.slowest.delay < 0.2
    assert max(run.mass_error for way in (True, False) for run in strokes.runs(way).values()) < 1e-3


def test_mass_grows_with_the_machine(default):
    small, usual = design_of(checked(NAME, pallet_width=160, pallet_length=160, stroke=300)), design_of(default)
    assert masses.frame(small).mass < masses.frame(usual).mass
    assert (small.stop_side, usual.stop_side) == (1, -1)


@pytest.mark.parametrize("width", [160, 240, 320, 400, 480])
def test_every_pairing_of_usual_pallets_sizes(width):
    for length in (160, 240, 320, 400, 480):
        assert checked(NAME, pallet_width=width, pallet_length=length).passed, length


def test_each_key_alone_sizes_but_for_too_short_a_time():
    refused = []
    for duty in varied_alone(NAME, 2):
        if duty in ({"pressure_min": 8}, {"pressure_max": 3}):
            with pytest.raises(cad.InputError, match="pressure_min"):
                checked(NAME, **duty)
        elif not checked(NAME, **duty).passed:
            refused.append(duty)
    assert refused == [{"lift_time": 1}]


def test_random_duties_size_or_are_refused_for_a_physical_reason():
    results = [checked(NAME, **duty) for duty in random_duties(NAME, 16)]
    assert all(result.passed or result.checks[0].id in PHYSICAL for result in results)
    assert sum(result.passed for result in results) >= 12


def test_sizing_takes_a_step_that_first_makes_things_worse():
    duty = {"pallet_width": 452, "pallet_length": 456, "pallet_mass": 38.2, "stroke": 638, "lower_level": 607}
    duty |= {"belt_speed": 8.52, "pressure_min": 3.76, "pressure_max": 7.95, "lift_time": 7.69, "max_step": 1.77}
    assert checked(NAME, **duty).passed


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"sizes__cylinder": "Rodless 25"}, "cylinder.bore"),
        ({"sizes__cylinder": "Rodless 50"}, "cylinder.bore"),
        ({"sizes__guide": "Roller guide 20"}, "guide.static"),
        ({"sizes__guide": "Roller guide 12"}, "fit.rail_seat"),
        ({"sizes__guide": "Roller guide 45"}, "fit.cassette_screws"),
        ({"sizes__column": "Profile 45x90"}, "frame.step"),
        ({"sizes__column": "Profile 45x60"}, "fit.slots"),
        ({"sizes__base": "Profile 45x90"}, "fit.base"),
        ({"sizes__base": "Profile 90x180", "lower_level": 350}, "fit.lower_level"),
        ({"sizes__cassette_spacing": 200, "sizes__guide": "Roller guide 35"}, "fit.dogs"),
        ({"sizes__rail_spacing": 150}, "fit.rails"),
        ({"sizes__rail_spacing": 600}, "fit.arms"),
        ({"sizes__foot_spacing": 400}, "fit.feet"),
        ({"sizes__anchor": "Anchor M24"}, "fit.anchor"),
        ({"sizes__anchor": "Anchor M20", "sizes__foot_spacing": 400}, "fit.anchor_spacing"),
        ({"sizes__stop_bolts": 4}, "grip.stop"),
        ({"sizes__lock_bolts": 4}, "grip.lock"),
        ({"sizes__cassette_spacing": 220}, "grip.rail"),
        ({"assumptions__slot_preload": 5000}, "grip.back_plates"),
        ({"assumptions__slot_preload": 6000}, "grip.floor_bracket"),
        ({"sizes__throttle_up": 0.8}, "motion.lift_time"),
        ({"sizes__throttle_down": 0.01}, "motion.lowering"),
        ({"sizes__throttle_down": 0.2}, "motion.creep"),
        ({"sizes__valve": "Valve 1"}, "motion.throttle"),
        ({"sizes__reduced_pressure": 4}, "motion.lift_time"),
        ({"sizes__working_pressure": 6}, "motion.speed"),
        ({"assumptions__slot_preload": 16000}, "bolt.slot"),
        ({"assumptions__core_preload": 8000}, "frame.arm_joint"),
        ({"assumptions__braking_distance": 2}, "floor.tipping"),
        ({"assumptions__push": 2000}, "floor.anchor"),
        ({"assumptions__push": 2000}, "frame.column_joint"),
        ({"assumptions__core_preload": 32000}, "frame.crushing"),
        ({"assumptions__core_preload": 31000, "sizes__carriage": "Profile 90x90"}, "frame.crushing"),
        ({"assumptions__preload_share": 0.7}, "bolt.aluminium_thread"),
        ({"assumptions__pin_shear": 25}, "dog.dowel_shear"),
        ({"assumptions__absorber_efficiency": 0.6}, "absorber.lift_off"),
        ({"assumptions__pad_pressure": 2}, "stop.pad"),
        ({"assumptions__cycles": 1e9}, "guide.life"),
    ],
)
def test_a_wrong_size_fails_its_check(default, change, check):
    assert check in failed(with_sizes(default, **change))


def test_fixed_sizes_give_the_same_verdict(default):
    assert with_sizes(default).to_dict() == default.to_dict()


def test_account_has_a_heading_for_every_check_and_plots_both_pressures(default):
    report_content = MACHINE.report_content(design_of(default))
    ids = [check.id for check in default.checks]
    assert len(set(ids)) == len(ids)
    assert {id.partition(".")[0] for id in ids} == set(report_content.groups)
    plot = next(figure for figure in report_content.figures if hasattr(figure, "panels"))
    assert [len(curves) for curves in plot.panels.values()] == [2, 2, 4]


def test_study_carries_the_governing_load_of_the_arm(default):
    d = design_of(default)
    (study,), (force, lever) = MACHINE.studies(d), loads_of(d).arm
    moment = sum(-load.force[2] * (d.upright_y - y) for load, y in zip(study.loads, d.track_y, strict=True))
    assert moment == pytest.approx((force.value * lever.value).max())
