"""Spring, jaws, pin and lock."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from calc.catalogues.tool_holders import FLANK
from calc.checks import Check, at_least, at_most
from calc.elements import beam, pin, spring
from calc.formula import GRAVITY, Term, Value, cos, g, maximum, sqrt, sym, tan
from calc.machines.tool_changer.checks.common import fits, joint, shock
from calc.machines.tool_changer.cycle import swing_speed
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.gripper import (
    COVER,
    DOWEL,
    DOWEL_SEAT,
    HOOK,
    JAW,
    NOTCH,
    PLAY,
    SPRING_ROOM,
    TAIL_GAP,
    WEDGE,
    WEDGE_CHAMFER,
    Gripper,
    widest_opening,
)
from calc.machines.tool_changer.masses import jaw_mass
from calc.machines.tool_changer.statics import stroke_braking

SPRING_KEYS = "Change spring_wire, spring_diameter, spring_coils or spring_length, or lower jaw_force"
LIGHTER = "Take a larger holder, or lower tool_mass or tool_length"
CASE = "the worse of swing and stroke, in the worst direction"
ENGAGED = 7.4 - WEDGE_CHAMFER  # of the wedge's flank, in the notch


def insertion_force(F_s: Value, spring_lever: Value, hook_lever: Value) -> Term:
    """What the spring puts on the holder, and so what the holder must lift."""
    F_s, a, b = sym("F_s", F_s, "N"), sym("a", spring_lever, "mm"), sym("b", hook_lever, "mm")
    return sym("F_j", F_s * a / b, "N")


def hook_lever(gripper: Gripper) -> float:
    return gripper.jaws.hook[0] - gripper.jaws.pivot[0]


def jaw_weight(d: Design) -> float:
    """N at the hook. One jaw of the two hangs under its holder."""
    kilograms, lever = jaw_mass(d)
    return kilograms * GRAVITY * lever / hook_lever(d.gripper)


def spring_checks(gripper: Gripper, least_force: Term, share: float) -> Iterator[Check]:
    s, shortest = gripper.spring, gripper.working_lengths[1]
    yield at_least(
        "spring.force",
        "Insertion force at the hook",
        insertion_force(spring.force(s, SPRING_ROOM), gripper.jaws.spring_lever, hook_lever(gripper)),
        least_force,
        method="The spring's force through the jaw's levers. It must hold the jaw shut against its own weight too.",
        remedy=SPRING_KEYS,
    )
    yield at_most(
        "spring.stress",
        "Spring stress when pressed solid",
        spring.stress(s, spring.force(s, spring.solid_length(s), "F_c")),
        spring.shear_limit(s.wire, share),
        method="With Bergsträsser's factor. It cannot then take a set, however it is handled.",
        remedy=SPRING_KEYS,
    )
    yield at_most(
        "spring.solid",
        "Minimum length of the spring",
        spring.least_length(s),
        shortest,
        method="Solid length and minimum gaps, against its length when the jaw rides over the holder.",
        remedy=SPRING_KEYS,
    )
    yield at_most(
        "spring.buckling",
        "Travel of the spring",
        sym("s", sym("L_0", s.free_length, "mm") - sym("L", shortest, "mm"), "mm"),
        spring.buckling_travel(s, 1),
        method="Against the travel at which it buckles, with both ends taken as pivots.",
        remedy=SPRING_KEYS,
    )
    yield at_least(
        "spring.index", "Spring index", spring.index(s), 4, method="So that it can be coiled.", remedy=SPRING_KEYS
    )
    yield fits("spring.outside", "Spring under the cover", s.outer, JAW - 1, "Its outer diameter.", SPRING_KEYS)
    sway = (gripper.jaws.width / 2 + DOWEL_SEAT) * math.sin(math.radians(widest_opening(gripper.jaws)))
    method = "The spigot in the tail sways as the jaw opens."
    yield fits("spring.inside", "Spigot in the spring", DOWEL + 2 * sway, s.inner, method, SPRING_KEYS)
    method = "The spring stays pressed when the jaw is at its stop."
    slack = gripper.spring_length(gripper.jaws.stop_angle) + gripper.spring.outer * 0.05 + 1
    yield fits("spring.preload", "Spring in the empty gripper", slack, s.free_length, method, SPRING_KEYS)


def least_jaw_force(d: Design) -> Term:
    return sym("F_req", sym("F_0", d.assumptions.jaw_force, "N") + sym("G_j", jaw_weight(d), "N"), "N")


class JawLoads(NamedTuple):
    """With the shock factor. `ridge` is along the tool's axis, `hook` towards it, and `lock` on the wedge."""

    lateral: Term
    tilt: Term
    ridge: Term
    hook: Term
    lock: Term

    def quoted(self) -> JawLoads:
        """As bare figures: the report derives them once, at the pin."""
        return JawLoads(*(sym(load.symbol, load.value, load.unit) for load in self))


def hook_arm(d: Design) -> float:
    """Of the hook's force about the pivot."""
    (u, v), angle = d.jaws.pivot, math.radians(HOOK)
    return v * math.cos(angle) - u * math.sin(angle)


def tool_acceleration(d: Design) -> Term:
    """Across the tool's axis: gravity, with the worse of swing and travel in line with it."""
    R, a_x = sym("R", d.arm.radius / 1000, "m"), sym("a_x", d.sizes.travel_acceleration, "m/s²")
    alpha, omega = sym("α", d.sizes.swing_acceleration, "rad/s²"), sym("ω", float(swing_speed(d)), "rad/s")
    return sym("a_q", g + maximum(R * sqrt(alpha**2 + omega**4), a_x), "m/s²")


def jaw_loads(d: Design) -> JawLoads:
    jaws, m = d.jaws, sym("m", d.duty.tool_mass, "kg")
    a_x, e = sym("a_x", d.sizes.travel_acceleration, "m/s²"), sym("e", abs(d.tool_centre - jaws.holder.groove), "mm")
    F_q = sym("F_q", shock(d) * m * tool_acceleration(d), "N")
    M = sym("M_k", F_q * e, "N·mm")
    # The hook is less than a diameter from the back of the seat, so the couple's lever is taken as 1.2 radii.
    lever, pull = sym("l_k", 1.2 * jaws.flank, "mm"), sym("F_0", d.assumptions.release_force, "N")
    stroke = shock(d) * (m * (g + a_x) * e / lever + (m * sym("a_y", stroke_braking(d), "m/s²") + pull) / 2)
    F_a = sym("F_a", maximum(M / lever, sym("F_as", stroke, "N")), "N")
    # The flanks turn the couple's forces into a push towards the mouth, which the hook must hold as well.
    F_h = sym("F_h", (F_q + F_a * tan(sym("δ", FLANK, "°"))) / cos(sym("β", HOOK, "°")), "N")
    F_w = sym("F_w", F_h * sym("l_h", hook_arm(d), "mm") / sym("l_w", jaws.tail - ENGAGED / 2, "mm"), "N")
    return JawLoads(F_q, M, F_a, F_h, F_w)


def corner_force(d: Design, loads: JawLoads) -> Term:
    """Where the tilting moment prises the pivoting jaw against the edge of cover or arm. Its tail is the fulcrum."""
    jaws = d.jaws
    levers = sym("l_1", jaws.hook[0] - jaws.tail_end, "mm") / sym("l_2", jaws.edge - jaws.tail_end, "mm")
    return sym("F_c", loads.ridge * levers, "N")


def pin_checks(d: Design) -> Iterator[Check]:
    A, bush, loads, remedy = d.assumptions, d.gripper.bush, jaw_loads(d), f"Raise jaw_pin. {LIGHTER}"
    F = sym("F_p", loads.hook + loads.lock, "N")
    M = sym("M", F * (2 * sym("l", JAW + DOWEL_SEAT, "mm") - sym("b", d.gripper.bush_length, "mm")) / 8, "N·mm")
    yield at_most(
        "gripper.pin",
        "Jaw pin in bending and shear",
        beam.von_mises(pin.bending_stress(M, bush.d), pin.mean_shear(F, bush.d)),
        A.jaw_stress,
        method="Between its seats in arm and cover, under the sum of the forces on hook and wedge.",
        remedy=remedy,
        over=CASE,
    )
    yield at_most(
        "gripper.pin_pressure",
        "Pressure on the pin's bush and seats",
        pin.bearing_pressure(F, bush.d, min(d.gripper.bush_length, 2 * DOWEL_SEAT)),
        A.contact_pressure,
        method="Mean over the projected area of the bush, or of the two seats if that is less.",
        remedy=remedy,
        over=CASE,
    )
    (near, row), (far, _), (u, v) = *d.jaws.dowels, d.jaws.pivot
    s = sym("s", near - far, "mm")
    across = loads.hook * cos(HOOK) * sym("h", v - row, "mm") / s
    F_d = sym("F_d", sym("F_p", float(F), "N") * sym("c", max(u - far, near - far), "mm") / s + across, "N")
    yield at_most(
        "gripper.dowels",
        "Pressure on the locating pins",
        pin.bearing_pressure(F_d, bush.d, 2 * DOWEL_SEAT),
        A.contact_pressure,
        method="They return the pin's force from arm and cover to the fixed jaw, with no help from friction.",
        remedy=remedy,
        over=CASE,
    )
    method = "The jaw keeps a wall of 3 round the bush."
    yield fits("gripper.bush", "Bush in the jaw", bush.D + 6, d.jaws.width, method, "Lower jaw_pin")


def jaw_checks(d: Design) -> Iterator[Check]:
    A, jaws, loads = d.assumptions, d.jaws, jaw_loads(d).quoted()

    def stress(name: str, title: str, result: Term, method: str, limit: float = A.jaw_stress) -> Check:
        return at_most(f"gripper.{name}", title, result, limit, method=method, remedy=LIGHTER, over=CASE)

    area = sym("A", (jaws.rim - jaws.ridge) * jaws.flank * math.radians(30), "mm²")
    method = "On 30° of the hook's flank that bears both the tilting moment and the hook's force."
    flank = (loads.ridge + loads.hook / tan(FLANK)) / 2
    yield stress("ridge", "Pressure on the ridge", sym("p", flank / area, "MPa"), method, A.contact_pressure)
    t, b, D = sym("t", JAW - 2 * PLAY, "mm"), sym("b", jaws.width, "mm"), sym("D", d.gripper.bush.D, "mm")
    M = sym("M", loads.hook * sym("l_h", hook_arm(d), "mm"), "N·mm")
    F_c = corner_force(d, loads)
    prised = sym("M_p", (F_c - loads.ridge) * sym("l_t", jaws.tail, "mm"), "N·mm")
    eye = sym("σ", 6 * M * b / (t * (b**3 - D**3)) + 6 * prised / ((b - D) * t**2), "MPa")
    method = "On its net section: a lever between hook and wedge, and bent out of its plane by the force on its tail."
    yield stress("jaw_eye", "Pivoting jaw at its pin", eye, method)
    h, run = sym("h", jaws.top - jaws.rim - 1, "mm"), sym("c", jaws.hook[0] - jaws.edge, "mm")
    lever = sym("l_n", jaws.top - float(h) / 2, "mm") * cos(HOOK)
    neck = sym("σ", 6 * loads.hook * lever / (t * h**2) + 6 * loads.ridge * run / (h * t**2), "MPa")
    method = "Bent in its plane by the hook's force, and out of it by the tilting moment as far as the cover's edge."
    yield stress("jaw_neck", "Pivoting jaw over the holder", neck, method)
    w, t_w, c = sym("w", jaws.wedge, "mm"), sym("t_w", WEDGE, "mm"), sym("c", TAIL_GAP + ENGAGED / 2, "mm")
    wedge = beam.von_mises(sym("σ", 6 * loads.lock * c / (t_w * w**2), "MPa"), sym("τ", loads.lock / (t_w * w), "MPa"))
    yield stress("wedge", "Wedge in bending and shear", wedge, "A cantilever from its guide. Its flanks are parallel.")
    t_b, c_n = sym("t_b", WEDGE - PLAY, "mm"), sym("c_n", NOTCH - ENGAGED / 2, "mm")
    prong = beam.bending_stress(loads.lock * c_n, sym("W", (t_b + c_n) * ((b - w) / 2) ** 2 / 6, "mm³"))
    method = "A cantilever from the notch's floor. The wedge bears on half its thickness, and that spreads at 45°."
    yield stress("prong", "Prong of the jaw's tail", prong, method)
    pressure = sym("p", loads.lock / (t_b * sym("l", ENGAGED, "mm")), "MPa")
    method = "Mean over the part of its flank that lies in the notch."
    yield stress("wedge_pressure", "Pressure on the wedge", pressure, method, A.contact_pressure)
    method = "The jaw is prised against the cover's corner, with its tail on the arm. A plate under a corner load."
    yield stress("cover", "Cover in bending", sym("σ", 3 * F_c / sym("t", COVER, "mm") ** 2, "MPa"), method)
    # The cover tips about its lower edge or its rear one, and the nearest screw holds it alone.
    u, v = jaws.screws[0]
    across = sym("h_1", jaws.pivot[1] + jaws.top, "mm") / sym("h_2", v + jaws.top, "mm")
    along = sym("c_1", jaws.edge - jaws.rear, "mm") / sym("c_2", u - jaws.rear, "mm")
    tension = sym("F_A", F_c * maximum(across, along) / shock(d), "N")
    bolt, remedy = d.gripper.bolt, f"Raise gripper_screw. {LIGHTER}"
    yield joint(d, "gripper.screws", "Screws of the gripper", bolt, tension, sym("F_Q", 0, "N"), remedy, CASE)
    method, remedy = "They may lie flush with the arm's end, which stays 1 clear of the tool.", "Lower gripper_screw"
    yield fits("gripper.heads", "Heads of the screws", d.arm.screw_seat + bolt.d, d.arm.end, method, remedy)
