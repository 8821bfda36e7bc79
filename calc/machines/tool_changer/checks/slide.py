"""The stroke's cylinder and guide, and the boom that holds them."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calc.catalogues.fasteners import BOLTS
from calc.catalogues.linear_guides import GuideUnit
from calc.checks import Check, at_least, at_most
from calc.elements import beam, linear_guide, pneumatics, weld
from calc.formula import PI, Term, sqrt, sym
from calc.machines.tool_changer.checks.common import LIGHTER, blocks, distance, fits, joint, shock, weight
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.masses import Group, mass
from calc.machines.tool_changer.statics import (
    CASES,
    EXTENDED,
    SWING_CASES,
    SWING_SENSE,
    SWINGING,
    Wrench,
    guided_inertia,
    stroke_braking,
    wrench,
)
from calc.machines.tool_changer.swing_unit import CROSSBAR_BOLT, RAM_PLATE, RAM_WELD, Ram, fitting_height

STROKES = 6  # in an exchange
LARGER = "Raise cylinder_bore, or take slide = rails with a larger ram and ram_rail"


def guide_loads(d: Design) -> Wrench:
    """At the middle of the guide, in the boom's axes."""
    return wrench(d, Group.SLIDING, d.nose - d.slide.centre).turning()


def arm_loads(d: Design) -> Wrench:
    """At the arm's back, in the boom's axes."""
    return wrench(d, Group.ARM, d.arm_back).moved(d.slide.stroke * EXTENDED).turning()


def cylinder_checks(d: Design) -> Iterator[Check]:
    A, cylinder = d.assumptions, d.slide.cylinder
    m = sym("m", mass(d, Group.SLIDING) + cylinder.moving_mass(d.slide.stroke), "kg")
    pull = pneumatics.cylinder_force(d.duty.pressure, cylinder.bore, cylinder.rod)
    remedy = "Raise cylinder_bore or pressure, or lower stroke_speed"
    yield at_most(
        "slide.force",
        "Force of the extraction",
        sym("F", m * sym("a", A.stroke_acceleration, "m/s²") + sym("F_0", A.release_force, "N"), "N"),
        sym("λ", A.load_ratio) * pull,
        method="Two tools, on the rod side. The rest of the piston's force goes to friction and the throttles.",
        remedy=remedy,
    )
    yield at_most(
        "slide.cushion",
        "Force in the end cushion",
        sym("F", m * sym("a_b", stroke_braking(d), "m/s²"), "N"),
        sym("c", A.cushion_share) * pull,
        method="The stroke's speed is ended within the cushion's length.",
        remedy=remedy,
    )


def load_factor(d: Design, guide: GuideUnit) -> tuple[Term, Term]:
    """The share that side forces and bending take, and the whole."""
    w = guide_loads(d)
    transverse = linear_guide.transverse_factor(guide, w.F_x, w.F_z, w.M_x, w.M_z)
    return transverse, linear_guide.load_factor(guide, transverse, w.M_y)


def allowed_acceleration(d: Design, guide: GuideUnit) -> Term:
    w, J = guide_loads(d), guided_inertia(d)
    static = w.M_y + J * d.sizes.swing_acceleration * SWING_SENSE
    transverse = linear_guide.transverse_factor(guide, *(load[SWINGING] for load in (w.F_x, w.F_z, w.M_x, w.M_z)))
    left = linear_guide.torque_left(guide, transverse, d.assumptions.guide_factor)
    return linear_guide.allowed_acceleration(left, static[SWINGING], J[SWINGING])


def _guide_unit_checks(d: Design, guide: GuideUnit) -> Iterator[Check]:
    factor, remedy = load_factor(d, guide)[1], f"{LARGER}; or {LIGHTER}"
    yield at_most(
        "slide.load_factor",
        "Combined load factor of the guide unit",
        factor,
        d.assumptions.guide_factor,
        method="The sum of each load over its dynamic rating, for the unit with ball bushes.",
        remedy=remedy,
        over=CASES,
    )
    yield at_most(
        "slide.swing_acceleration",
        "Swing acceleration that the guide unit allows",
        sym("α", d.sizes.swing_acceleration, "rad/s²"),
        allowed_acceleration(d, guide),
        method="From the torque that side forces, bending and the unbalance leave of its rating.",
        remedy=f"Lower swing_acceleration. {remedy}",
        over=SWING_CASES,
    )
    yield at_least(
        "slide.life",
        "Life of the guide unit",
        linear_guide.guide_life(factor),
        distance(d, STROKES * d.slide.stroke),
        method="With the maximum load factor acting all the way.",
        remedy=remedy,
        over=CASES,
    )


def _ram_checks(d: Design, ram: Ram) -> Iterator[Check]:
    w, cylinder, tube = guide_loads(d).moved(up=-d.slide.seat), d.slide.cylinder, ram.tube
    P = linear_guide.block_load(w.F_z, w.F_x, w.M_y, w.M_x, w.M_z, ram.gauge, ram.span)
    yield from blocks(d, "slide", P, ram.rail, STROKES * d.slide.stroke, f"Raise ram_rail or ram; or {LIGHTER}")
    w, K = arm_loads(d).moved(-RAM_PLATE), shock(d)
    moment = sym("M", 1000 * K * (sym("M_x", abs(w.M_x), "N·m") + sym("M_z", abs(w.M_z), "N·m")), "N·mm")
    torque = sym("M_t", 1000 * K * sym("T", abs(w.M_y), "N·m"), "N·mm")
    pull, shear = K * sym("F_y", w.F_y, "N"), K * sym("F", w.shear, "N")
    yield at_most(
        "slide.ram_weld",
        "Weld of the ram's plate",
        weld.frame_stress(pull, shear, moment, torque, RAM_WELD, tube.b, tube.h),
        d.assumptions.weld_stress,
        method="A fillet all round, with both bending moments in the weaker plane.",
        remedy=f"Raise ram; or {LIGHTER}",
        over=CASES,
    )
    shear = sym("F_Q", sym("F_y", abs(guide_loads(d).F_y), "N") / 4, "N")
    bolt, remedy = BOLTS[CROSSBAR_BOLT], "Lower stroke_speed, release_force or tool_mass"
    yield joint(d, "slide.crossbar_screws", "Screws of the crossbar", bolt, sym("F_A", 0, "N"), shear, remedy)
    remedy = "Raise ram, or lower cylinder_bore"
    method = "The cylinder lies inside the ram, with its fittings to the side."
    yield fits("slide.ram_height", "Cylinder in the ram", cylinder.E + 4, tube.b - 2 * tube.t, method, remedy)
    room = tube.h / 2 - tube.t
    yield fits("slide.ram_width", "Fittings in the ram", fitting_height(cylinder) + 8, room, method, remedy)
    method = "The link between piston rod and front plate holds a thread in each end."
    yield fits("slide.link", "Length of the rod's link", cylinder.A + 40, ram.link(cylinder), method, "Raise ram_rail")
    method = "The two rows of blocks stand side by side."
    yield fits("slide.gauge", "Gauge of the ram's rails", ram.rail.W + 10, ram.gauge, method, "Raise ram")


def slide_sag(d: Design) -> Term:
    """Of a tool, extended: by two tools' weight and, as if at once, by one tool's torque."""
    guide, boom, steel = d.slide.guide, d.boom, d.materials.frame
    E, G_s, W = sym("E", steel.E, "MPa"), sym("G_s", steel.G, "MPa"), weight(d)
    R, c = sym("R", d.arm.radius, "mm"), sym("c", d.slide.nose + d.slide.stroke + 20, "mm")
    if isinstance(guide, Ram):
        I, I_t = sym("I", guide.tube.I_weak, "mm⁴"), sym("I_t", guide.tube.I_torsion, "mm⁴")
        own = 2 * W * c**2 * (c + sym("l_b", guide.span, "mm")) / (3 * E * I) + W * R**2 * c / (G_s * I_t)
    else:
        I, a = sym("I", PI * sym("d", guide.rod, "mm") ** 4 / 64, "mm⁴"), sym("a", guide.spacing, "mm")
        own = W * c**3 / (3 * E * I) + W * R**2 * c**3 / (6 * E * I * a**2)
    L = sym("L", d.tool_face + d.slide.stroke - d.coupling.face, "mm")
    bending = 2 * W * L**3 / (3 * E * sym("I_B", boom.I, "mm⁴"))
    twist = W * R**2 * sym("l", boom.length, "mm") / (G_s * sym("I_tB", boom.I_torsion, "mm⁴"))
    o, b = sym("o", boom.open_length, "mm"), sym("b", boom.width, "mm")
    webs = sym("I_N", sym("t", boom.wall, "mm") * sym("h", boom.bottom + boom.top / 2, "mm") ** 3 / 6, "mm⁴")
    nose = (2 * W * (c + o) ** 2 * o + 4 * W * (R / b) ** 2 * o**3) / (3 * E * webs)
    return sym("w", sym("w_G", own, "mm") + sym("w_N", nose, "mm") + sym("w_B", bending + twist, "mm"), "mm")


def _hub_checks(d: Design) -> Iterator[Check]:
    slide, w = d.slide, arm_loads(d)
    side, up = (sym(name, 2 * max(hole[i] for hole in slide.arm_holes), "mm") for i, name in enumerate("ab"))
    M_x, M_z, T = sym("M_x", abs(w.M_x), "N·m"), sym("M_z", abs(w.M_z), "N·m"), sym("T", abs(w.M_y), "N·m")
    tension = sym("F_A", sym("F_y", abs(w.F_y), "N") / 4 + 500 * (M_x / up + M_z / side), "N")
    shear = sym("F_Q", sym("F", w.shear, "N") / 4 + 500 * T / sqrt(side**2 + up**2), "N")
    yield joint(d, "slide.arm_screws", "Screws of the arm", slide.arm_bolt, tension, shear, f"{LARGER}; or {LIGHTER}")
    method, remedy = "The gripper leaves the counterbores of the arm's screws open.", "Raise arm_radius"
    yield fits("slide.hub", "Room for the arm's screws", d.hub_reach, d.arm.radius + d.jaws.rear, method, remedy)


def slide_checks(d: Design) -> Iterator[Check]:
    guide, A = d.slide.guide, d.assumptions
    yield from _ram_checks(d, guide) if isinstance(guide, Ram) else _guide_unit_checks(d, guide)
    yield from cylinder_checks(d)
    yield from _hub_checks(d)
    yield at_most(
        "slide.sag",
        "Sag of slide and boom",
        slide_sag(d),
        A.sag,
        method="Extended, by the tools' weight alone: the machine's own is taken out when it is aligned.",
        remedy=f"{LARGER}, or raise boom_wall; or lower tool_mass, arm_radius or extraction_stroke",
    )
    yield fits(
        "clearance.boom",
        "Tools beside the boom",
        d.boom.outside + A.clearance + d.tool_diameter / 2,
        d.arm.radius,
        "The tools point back along the boom and turn with it. It is long enough for them to end ahead of its root.",
        "Raise arm_radius, or lower tool_diameter",
    )


def _nose_check(d: Design, remedy: str) -> Check:
    boom, w = d.boom, wrench(d, Group.BOOM, d.nose - d.boom.open_length).turning()
    M_x, M_z, T = sym("M_x", abs(w.M_x), "N·m"), sym("M_z", abs(w.M_z), "N·m"), sym("T", abs(w.M_y), "N·m")
    b, t, h = sym("b", boom.width, "mm"), sym("t", boom.wall, "mm"), sym("h", boom.bottom + boom.top, "mm")
    lever = sym("c", boom.open_length - d.slide.centre, "mm")
    side = sym("σ_1", 6000 * shock(d) * (M_x / 2 + T * lever / b) / (t * h**2), "MPa")
    floor = sym("σ_2", 6000 * shock(d) * M_z / (t * b**2), "MPa")
    return at_most(
        "boom.nose",
        "Boom where its roof ends",
        sym("σ", side + floor, "MPa"),
        d.assumptions.frame_stress,
        method="The open channel carries the torque by bending its sides against each other, from the guide's middle.",
        remedy=remedy,
        over=CASES,
    )


def boom_checks(d: Design) -> Iterator[Check]:
    A, boom, slide, K = d.assumptions, d.boom, d.slide, shock(d)
    remedy = f"Raise boom_wall; or {LIGHTER}"
    w = wrench(d, Group.BOOM, d.coupling.face + boom.back_plate).turning()
    M_x, M_z, T = sym("M_x", abs(w.M_x), "N·m"), sym("M_z", abs(w.M_z), "N·m"), sym("T", abs(w.M_y), "N·m")
    h, b = sym("h", boom.height, "mm"), sym("b", boom.width, "mm")
    sigma = 500 * K * (M_x * h / sym("I_x", boom.I, "mm⁴") + M_z * b / sym("I_z", boom.I_side, "mm⁴"))
    tau = sym("τ", 500 * K * T / (h * b * sym("t", boom.wall, "mm")), "MPa")
    yield at_most(
        "boom.stress",
        "Boom at its root",
        beam.von_mises(sym("σ", sigma, "MPa"), tau),
        A.frame_stress,
        method="A thin-walled box in bending and torsion.",
        remedy=remedy,
        over=CASES,
    )
    moment, torque = sym("M", 1000 * K * (M_x + M_z), "N·mm"), sym("M_t", 1000 * K * T, "N·mm")
    short, long = sorted((boom.height, boom.width))
    yield at_most(
        "boom.weld",
        "Weld to the back plate",
        weld.frame_stress(
            K * sym("F_y", w.F_y, "N"), K * sym("F", w.shear, "N"), moment, torque, boom.weld, short, long
        ),
        A.weld_stress,
        method="A fillet all round, with both bending moments in the weaker plane.",
        remedy=remedy,
        over=CASES,
    )
    yield _nose_check(d, remedy)
    w = guide_loads(d).moved(up=-slide.seat)
    backs, sides = zip(*slide.holes, strict=True)
    n = sym("n", len(backs))
    along, across = sym("l", 2 * _mean_offset(backs), "mm"), sym("b", 2 * _mean_offset(sides), "mm")
    lift = abs(sym("F_z", w.F_z, "N")) + 2000 * (
        abs(sym("M_x", w.M_x, "N·m")) / along + abs(sym("T", w.M_y, "N·m")) / across
    )
    push = sym("F_y", abs(w.F_y), "N")
    slip = abs(sym("F_x", w.F_x, "N")) + push + 2000 * abs(sym("M_z", w.M_z, "N·m")) / along
    tension, shear = sym("F_A", lift / n, "N"), sym("F_Q", slip / n, "N")
    yield joint(d, "boom.slide_screws", "Screws of the slide", slide.bolt, tension, shear, f"{LARGER}; or {LIGHTER}")
    if isinstance(slide.guide, Ram):  # two screws of a rail hold a block's four
        tension, shear, bolt = sym("F_A2", 2 * tension, "N"), sym("F_Q2", 2 * shear, "N"), slide.guide.rail.bolt
        yield joint(
            d, "boom.rail_screws", "Screws of the ram's rails", bolt, tension, shear, f"Raise ram_rail; or {LIGHTER}"
        )


def _mean_offset(places: tuple[float, ...]) -> float:
    middle = math.fsum(places) / len(places)
    return math.fsum(abs(place - middle) for place in places) / len(places)
