import re

import numpy as np
import pytest

import cad
from calc.formula import GRAVITY
from calc.machines.scissor_lift import MACHINE
from calc.machines.scissor_lift.analysis import verdict
from calc.machines.scissor_lift.checks import base
from calc.machines.scissor_lift.checks.clearances import Rectangle, Taper, sag, structure
from calc.machines.scissor_lift.design import POSES
from calc.machines.scissor_lift.geometry import linkage
from calc.machines.scissor_lift.geometry.linkage import SpreadLoad, cross
from calc.machines.scissor_lift.loads.statics import CASES, HELD, Forces
from tests.machines.scissor_lift.lifts import DEFAULT, released
from tests.support.designs import checked, design_of, failed, random_duties

LIFT = "scissor-lift"


@pytest.fixture(scope="module")
def default():
    return checked(LIFT)


def altered(result, **changes):
    """The same lift, with some sizes or other keys changed."""
    sizes = {f"sizes__{key}": value for key, value in result.sizes.items()}
    return checked(LIFT, **sizes | changes)


def named(result, id):
    return next(check for check in result.checks if check.id == id)


def test_the_default_is_low_and_has_the_required_values(default):
    values = {name: quantity.value for name, quantity in default.values.items()}
    assert default.passed
    assert values["closed_height"] < 290
    assert values["cylinder_count"] == 2
    assert values["cylinder_closed_length"] > values["cylinder_stroke"]
    area = np.pi / 4 * values["cylinder_bore"] ** 2
    assert values["pressure_max"] == pytest.approx(10 * values["cylinder_force_max"] / area / 0.9)
    assert values["pressure_max"] < values["relief_pressure"] <= 200
    assert len({check.id for check in default.checks}) == len(default.checks)


def test_each_arm_is_in_balance_in_every_state(default):
    d = design_of(default)
    f, k = Forces(d), d.motion
    r, load = f.reactions, f.loading
    push = r.cylinder * k.cylinder
    inner = [(0, r.A - load.brace * k.inner), (k.G, r.G - 1j * load.inner_weight), (k.E, push), (k.D, r.D)]
    outer = [(k.B, r.B), (k.G, -r.G - 1j * load.outer_weight - load.brace * k.outer), (k.F, -push), (k.C, r.C)]
    for forces in (inner, outer):
        assert abs(sum(force for _, force in forces)).max() < 1e-6
        assert abs(sum(cross(at, force) for at, force in forces)).max() < 1e-3
    for arm in (f.inner_arm, f.outer_arm):
        assert abs(arm.M[-1]).max() < 1e-3  # a pinned end


def test_the_two_sides_together_balance_a_force_across_the_lift(default):
    d = design_of(default)
    f = Forces(d)
    names = [case.name for case in CASES]
    more, less = (names.index(f"rated load, pushed across, the {side} loaded side") for side in ("more", "less"))
    force, floor = 0.1 * 800 * GRAVITY, f.pivot * d.y_inner + f.reactions.B * d.gauge / 2
    couple = floor[more] - floor[less]
    over_pivots = d.motion.rise + d.deck_over_pivot
    assert couple.imag == pytest.approx(force * over_pivots)  # roll
    assert couple.real == pytest.approx(force * (900 - d.x_pivot))  # yaw


def test_the_anchors_take_the_couple_that_resists_the_yaw(default):
    d = design_of(altered(default, platform_length=3200))  # the load's middle is 1600 from the fixed end
    check = next(base.anchors(d, Forces(d)))
    force = 0.1 * 800 * GRAVITY
    shear = np.hypot(force * (1600 - d.x_pivot) / (2 * d.y_inner), force) / 2
    more = [case.name for case in CASES].index("rated load, pushed across, the more loaded side")
    assert check.result.value[more, 0] == pytest.approx(shear / d.anchor.shear)  # closed, with no uplift


def test_the_uplift_twists_the_sole_unless_anchors_stand_on_both_sides_of_the_pivot(default):
    for pitch, offset in ((0, design_of(default).anchor_along), (120, 0)):
        d = design_of(altered(default, sizes__anchor_pitch=pitch))
        f = Forces(d)
        moment = np.abs(f.pivot.real) * d.z_pivot + base.uplift(f) * offset
        check = next(check for check in base.beams(d, f) if check.id == "base.beam")
        assert check.result.value == pytest.approx(moment / d.base_beam.W_weak)


def test_the_handles_thread_is_taken_out_of_the_prop(default):
    check = named(default, "prop.compression")
    assert check.value == pytest.approx(2 * default.values["prop_force"].value / (30 * (15 - 10)))


def test_thick_tracks_and_pins_are_allowed_less(default):
    thick = altered(default, sizes__track_bed=20, sizes__centre_pin=45)
    assert named(released(DEFAULT), "rollers.hertz").limit == pytest.approx(1.7 * 355)
    assert named(thick, "rollers.hertz").limit == pytest.approx(1.7 * 345)  # EN 10025-2, over 16 mm
    assert named(altered(default, sizes__centre_pin=30), "pins.centre_bending").limit == 300
    assert named(thick, "pins.centre_bending").limit == pytest.approx(300 * 440 / 490)  # EN 10083-2
    headed = altered(default, sizes__pivot_pin=30, sizes__pivot_pin_steel="28Mn6")  # its head is Ø44
    assert named(headed, "pins.base_bending").limit == pytest.approx(300 * 440 / 490)


def test_the_anchors_holes_are_taken_out_of_the_sole(default):
    d = design_of(default)
    b, t = d.sole_end - d.post - 9, d.sizes.sole_plate  # ISO 273, for M8
    tau = default.values["prop_force"].value * d.z_pivot * (3 * b + 1.8 * t) / (b * t) ** 2
    check = next(base.sole(d, Forces(d)))
    assert check.result.value[HELD] == pytest.approx(np.sqrt(3) * tau)


@pytest.mark.parametrize(("key", "check"), [("lug_weld", "welds.rod_lug"), ("centre_tube_weld", "welds.centre_tube")])
def test_a_weld_counts_for_no_more_than_what_it_joins(default, key, check):
    stout, stouter = (named(altered(default, **{f"sizes__{key}": throat}), check) for throat in (15, 20))
    assert stouter.value == pytest.approx(stout.value, rel=0.01)  # the own weight differs a little


@pytest.mark.parametrize("count", [1, 2])
def test_cylinder_force_agrees_with_statics_and_with_energy(default, count):
    d = design_of(altered(default, sizes__cylinder_count=count))
    f = Forces(d)
    assert f.thrust[0] * count == pytest.approx(2 * f.reactions.cylinder[0])
    if count == 2:
        assert f.thrust[~HELD] == pytest.approx(f.reactions.cylinder[~HELD])
    step, m = 1e-6, f.masses
    growth = d.linkage(POSES + step).cylinder_length - d.motion.cylinder_length
    work = GRAVITY * (800 + m.platform + (m.inner + m.outer) / 2) * step * d.duty.stroke
    assert count * f.thrust[0] * growth == pytest.approx(np.full(len(POSES), work), rel=1e-4)


@pytest.mark.parametrize("share", [0, 1])
def test_the_props_alone_hold_the_lift_as_virtual_work_says(default, share):
    d = design_of(altered(default, assumptions__prop_load=share))
    f, step = Forces(d), 1e-7
    m, r = f.masses, f.reactions
    travel = d.linkage(d.propped_pose).span - d.linkage(d.propped_pose + step).span
    work = GRAVITY * (share * 800 + m.platform + (m.inner + m.outer) / 2) * step * d.duty.stroke
    assert 2 * f.prop * travel == pytest.approx(work, rel=1e-4)
    assert r.cylinder[HELD] == 0
    assert r.A.real[HELD] == pytest.approx(f.prop)

    bare, arms = f.stripped, m.inner + m.outer - 2 * d.cylinder.mass(d.cylinder_closed)
    work = GRAVITY * (m.platform + arms / 2) * step * d.duty.stroke
    assert -2 * bare.B.real * travel == pytest.approx(work, rel=1e-4)
    assert pytest.approx(1j * GRAVITY * (m.platform + arms)) == 2 * (bare.A + bare.B)
    assert min(bare.A.imag, bare.B.imag, -bare.D.imag) > 0


def test_the_sag_on_the_stops_is_taken_off_the_gaps(default):
    d = design_of(default)
    load = GRAVITY * (800 + Forces(d).masses.platform) / 2
    assert 1 <= sag(d) / (5 * load * 1800**3 / (384 * d.steel.E * d.beam.I)) < 1.05
    over_crest = d.sizes.closed_rise / 2 + d.drop - d.sizes.arm_depth / 2
    assert 5 <= structure(d, d.linkage(0.0))["platform"] <= over_crest - sag(d) + 1e-9


def test_the_platform_beam_follows_closed_forms():
    x = np.array([500.0, 1000.0, 1400.0])
    _, M, sag = linkage.platform_beam(1000, [SpreadLoad(2000, 0, 1000)], 0, x)
    assert (M[0], sag[0], sag[1]) == pytest.approx((2000 * 1000 / 8, 5 * 2000 * 1000**3 / 384, 0))
    _, M, sag = linkage.platform_beam(1000, [SpreadLoad(800, 1000, 1400)], 0, x)
    assert (M[1], sag[2]) == pytest.approx((-800 * 200, 2 * 400**3 * (4 * 1000 + 3 * 400) / 24))


def test_gaps_are_true_distances():
    assert Taper(0j, 10, 100 + 0j, 10).to(50 + 30j) == pytest.approx(20)
    assert Taper(0j, 40, 50 + 0j, 10).to(30 + 40j) == pytest.approx(0.6 * 30 + 0.8 * 40 - 40)
    assert Rectangle(0, 10, 0, 10).to(13 + 14j) == pytest.approx(5)
    assert Rectangle(0, 10, -1, 1, axis=1j).to(0.5 + 5j) == pytest.approx(-0.5)


def test_a_lift_that_passes_for_a_central_load_fails_for_the_others(default):
    """The published reference design considers only the first load case."""
    d = design_of(altered(default, sizes__arm_depth=default.sizes["arm_depth"] - 42))
    arms = [check for check in verdict(d).checks if check.id == "arms.outer_pivot"]
    assert arms[0].result.value[0].max() < 100
    assert not arms[0].passed
    assert arms[0].case != CASES[0].name
    assert default.values["anchor_uplift_max"].value > 0  # which a central load never causes
    assert Forces(d).reactions.A[0].imag.min() > 0


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"sizes__arm_thickness": 12}, "arms.sway"),
        ({"sizes__arm_depth": 100}, "arms.inner_pivot"),
        ({"sizes__arm_length": 1790}, "layout.length"),
        ({"sizes__arm_length": 1000}, "layout.arm_angle"),
        ({"sizes__arm_spacing": 880}, "layout.spacing"),
        ({"sizes__arm_spacing": 300}, "layout.width"),
        ({"sizes__closed_rise": 50}, "layout.gap_arms"),
        ({"sizes__centre_tube": "Tube 60.3x4"}, "tubes.centre_stress"),
        ({"sizes__roller_tube": "Tube 48.3x4"}, "tubes.roller_stress"),
        ({"sizes__cylinder": "Plunger 30"}, "cylinder.pressure"),
        ({"sizes__rod_eye_along": 450}, "cylinder.fit"),
        ({"sizes__rod_eye_across": 150}, "layout.gap_deck"),
        ({"sizes__rod_eye_across": -200}, "layout.lever"),
        ({"sizes__cap_eye_along": 20}, "layout.cap_eye"),
        ({"sizes__centre_pin": 20}, "pins.centre_bending"),
        ({"sizes__cylinder_pin_steel": "E295"}, "pins.cylinder_bending"),
        ({"sizes__roller": "NATV 10"}, "rollers.base_bending"),
        ({"sizes__track_steel": "S235JR"}, "rollers.hertz"),
        ({"sizes__platform_beam": "SHS 40x40x3"}, "platform.span_deflection"),
        ({"sizes__deck_plate": 3}, "platform.deck"),
        ({"sizes__base_beam": "RHS 40x20x3"}, "base.slung"),
        ({"sizes__sole_plate": 40}, "base.height"),
        ({"capacity": 1200, "sizes__cylinder_lug": 10}, "tubes.lug_eye"),
        ({"sizes__prop_thickness": 8}, "prop.handle"),
        ({"sizes__prop_thickness": 8, "assumptions__prop_load": 1}, "prop.buckling"),
        ({"assumptions__prop_load": 1}, "prop.abutment"),
        ({"assumptions__prop_load": 1}, "base.sole"),
        ({"assumptions__roller_contact": 1}, "prop.roller_contact"),
        ({"sizes__abutment_length": 200}, "prop.abutment_room"),
        ({"sizes__platform_beam": "SHS 60x60x3"}, "platform.resting_deflection"),
        ({"sizes__centre_tube_weld": 3}, "welds.centre_tube"),
        ({"sizes__motor": "0.55 kW"}, "power.motor"),
        ({"sizes__tank": "1 l"}, "power.tank"),
        ({"lift_time": 10}, "power.time"),
        ({"platform_width": 2000, "sizes__arm_spacing": 400}, "stability.base_roller"),
        ({"platform_width": 2000, "sizes__arm_spacing": 400}, "stability.platform_roller"),
        ({"assumptions__side_force": 0.5}, "stability.tipping"),
        ({"assumptions__side_force": 0.5}, "base.anchors"),
    ],
)
def test_a_weak_or_misplaced_part_fails_its_check(default, changes, check):
    assert check in failed(altered(default, **changes))


def test_no_size_at_the_end_of_its_range_raises(default):
    for name, key in MACHINE.sizes.declared().items():
        for value in (key.options[0], key.options[-1]) if key.options else (key.low, key.high):
            result = altered(default, **{f"sizes__{name}": value})
            assert result.passed or result.advice


def test_a_fixed_size_is_kept_and_the_rest_follow():
    result = checked(LIFT, sizes__arm_thickness=30, sizes__cylinder="Plunger 60", sizes__roller="NATV 30")
    assert result.passed
    assert (result.sizes["arm_thickness"], result.sizes["cylinder"]) == (30, "Plunger 60")


@pytest.mark.parametrize(
    ("length", "width"),
    [
        (800, 600),
        (800, 900),
        (900, 2000),
        (1000, 1500),
        (1500, 900),
        (2000, 600),
        (3200, 900),
        (3200, 2000),
    ],
)
def test_the_longest_stroke_at_the_greatest_load_sizes(length, width):
    result = checked(LIFT, capacity=length, stroke=0.6 * length, platform_length=length, platform_width=width)
    assert result.passed, result.advice


def test_the_shortest_lift_is_refused_where_no_cylinder_has_room():
    result = checked(LIFT, capacity=800, stroke=480, platform_length=800, platform_width=2000)
    assert not result.passed
    assert "platform_length" in result.advice


@pytest.mark.parametrize("capacity", [100, 3200])
def test_the_flattest_lift_sizes_though_its_props_push_hardest(capacity):
    result = checked(LIFT, capacity=capacity, stroke=300, platform_length=3200, platform_width=2000)
    assert result.passed, result.advice


def test_too_long_a_stroke_is_answered_with_a_platform_that_serves():
    result = checked(LIFT, stroke=1600)
    assert failed(result) == {"layout.arm_angle"}
    length = float(re.search(r"shortest platform that serves is (\d+) mm", result.advice)[1])
    assert length < 1600 / 0.6
    assert checked(LIFT, stroke=1600, platform_length=length).passed


def test_a_limit_on_the_closed_height_is_kept_or_refused(default):
    refused = checked(LIFT, max_closed_height=200)
    assert failed(refused) == {"layout.closed_height"}
    lowest = refused.values["closed_height"].value
    assert lowest <= default.values["closed_height"].value
    assert checked(LIFT, max_closed_height=lowest).passed


def test_random_duties_size_or_say_what_to_change():
    for duty in random_duties(LIFT, 3, seed=3):
        result = cad.check(cad.read_spec(LIFT, duty))
        assert result.passed or any(key in result.advice for key in MACHINE.duty.declared())


@pytest.mark.parametrize("count", [1, 2])
def test_the_circuit_is_closed_and_has_a_burst_valve_on_each_cylinder(default, count):
    circuit = MACHINE.circuit(design_of(altered(default, sizes__cylinder_count=count)))
    symbols = [component.symbol for component in circuit.components]
    assert circuit.open_ends() == []
    assert symbols.count("burst_valve") == symbols.count("cylinder_single") == count
    assert symbols.count("flow_divider") == symbols.count("throttle") == count - 1


def test_the_report_has_a_heading_for_every_check(default):
    report_content = MACHINE.report_content(design_of(default))
    assert {check.id.partition(".")[0] for check in default.checks} == set(report_content.groups)
