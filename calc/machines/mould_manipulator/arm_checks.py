"""Checks of the arms' tubes and welds. Each function holds the checks that one size must pass."""

from __future__ import annotations

from collections.abc import Iterator

from calc.checks import Check, at_least, at_most
from calc.elements import weld
from calc.formula import Term, cos, minimum, sin, sqrt, sym, term
from calc.machines.mould_manipulator.arm_forces import deflection, fork_forces, incline_cut, tube_stress, upright_cut
from calc.machines.mould_manipulator.statics import Statics

SLENDERNESS = 24.0  # of a tube's wall: more, and it would not carry a saddle or reach its plastic moment
SMALLEST_TUBE = 60.0
_TUBE = "Raise sizes.tube or friction, or lower mould_mass, mould_height or mould_depth"
_WELD = "Raise sizes.weld or sizes.tube, or lower mould_mass"


def fatigue_range(s: Statics, detail: float) -> Term:
    """The stress range that a welded detail of this class bears for the machine's life: the slope 3 of EN 1993-1-9."""
    assumed = s.d.assumptions
    life = (2 * 10**6 / sym("n_L", assumed.cycles)) ** (term(1) / 3)
    return sym("Δσ_R", sym("Δσ_C", detail, "MPa") * life / sym("γ", assumed.weld_fatigue_safety), "MPa")


def fillet_limit(s: Statics) -> Term:
    """The stress in a load-carrying fillet weld rises from nothing once a mould, so fatigue may set the limit."""
    assumed = s.d.assumptions
    return sym(
        "σ_max", minimum(sym("σ_stat", assumed.weld_stress, "MPa"), fatigue_range(s, assumed.fillet_class)), "MPa"
    )


def tubes(s: Statics) -> Iterator[Check]:
    d, arm, assumed, loads = s.d, s.d.arm, s.d.assumptions, s.hoisting
    yield at_least(
        "arm.size",
        "The tube carries the fittings",
        sym("b", min(arm.tube.h, arm.tube.b), "mm"),
        SMALLEST_TUBE,
        method="Handles, lugs and the hub need this much flat.",
        remedy="Raise sizes.tube",
    )
    yield at_most(
        "arm.hub",
        "The lifting eye and its welds fit between the forks",
        sym("b_e", sym("t", arm.eye_plate, "mm") + 2 * sqrt(2) * sym("a", arm.weld, "mm"), "mm"),
        arm.hub_length,
        method="The hub is as long as the tube is wide, less two thrust washers.",
        remedy="Raise sizes.tube, or lower sizes.eye_plate or sizes.weld",
    )
    yield at_most(
        "arm.wall",
        "Slenderness of the tube's wall",
        sym("λ", sym("h", max(arm.tube.h, arm.tube.b), "mm") / sym("t", arm.tube.t, "mm")),
        SLENDERNESS,
        method="A thinner wall would buckle or dish under the plates welded to it.",
        remedy="Give sizes.tube a thicker wall",
    )
    for name, cut, place in (
        ("upright", upright_cut, arm.cylinder_drop),
        ("incline", incline_cut, arm.incline),
    ):
        where = "at the cylinder" if name == "upright" else "at the knee"
        yield at_most(
            f"arm.{name}",
            f"The {name} {where}",
            tube_stress(s, cut(s, loads, place)),
            assumed.steel_stress,
            method="Axial force, bending in both planes and torsion, on the driving arm.",
            remedy=_TUBE,
            over=loads.over,
        )
        yield at_most(
            f"proof.{name}",
            f"The {name} under the proof load",
            tube_stress(s, cut(s, s.proof, place)),
            sym("R_e", d.tube_steel.Re, "MPa"),
            method=f"As {where} in service, with no less than the relief pressure in the cylinder.",
            remedy=_TUBE,
            over=s.proof.over,
        )
    for name, title, section, detail in (
        ("knee", "Fatigue of the mitre's welds", incline_cut(s, loads, arm.incline), assumed.knee_class),
        (
            "saddle",
            "Fatigue of the upright at the saddle",
            upright_cut(s, loads, arm.cylinder_drop),
            assumed.saddle_class,
        ),
    ):
        yield at_most(
            f"arm.{name}_fatigue",
            title,
            tube_stress(s, section),
            fatigue_range(s, detail),
            method="The nominal stress rises from nothing once a mould, and is held against the detail's class.",
            remedy=f"{_TUBE}; or lower assumptions.cycles",
            over=loads.over,
        )
    springing = deflection(s, s.rolling)
    yield at_most(
        "arm.deflection",
        "Springing of an arm at the jaw",
        springing,
        sym("H", arm.jaw_drop, "mm") / sym("k_w", assumed.arm_stiffness),
        method="Bending alone, by the unit-load method, with the main pin and the cylinder as supports.",
        remedy=_TUBE,
        over=s.rolling.over,
    )
    yield at_most(
        "arm.overtravel",
        "Stroke that the grip on the narrowest mould takes",
        sym("s_n", 2 * sym("w", springing.value[0], "mm") + sym("s", assumed.settlement, "mm"), "mm"),
        assumed.overtravel,
        method="Both arms spring and the jaws sink in. A piston that reached its end first would show the full "
        "pressure without giving the clamp force.",
        remedy="Raise assumptions.overtravel or sizes.tube",
        over="rolling",
    )


def welds(s: Statics) -> Iterator[Check]:
    arm, loads, limit = s.d.arm, s.hoisting, fillet_limit(s)
    a, tube = sym("a", arm.weld, "mm"), arm.tube
    pull, slide = loads.F * cos(loads.angle), loads.F * sin(loads.angle)
    moment = slide * sym("h_l", arm.lug_height, "mm")
    cut = upright_cut(s, loads, arm.jaw_drop - arm.housing / 2)
    both = sym("M_w", abs(cut.M) + cut.M_out * sym("r", max(tube.h / tube.b, 1)), "N·mm")
    along, across = fork_forces(s, loads, outer=False)
    lap, h = sym("l", arm.lap, "mm"), sym("h", arm.flat, "mm")
    couple = across * sym("x", arm.setback + arm.lap / 2, "mm") / h
    for name, title, stress, method in (
        (
            "lugs",
            "Welds of the cylinder's lugs",
            weld.pair_stress(slide / 2, pull / 2, moment / 2, a, arm.lug_foot),
            "Two seams along each lug; those round its ends are not credited.",
        ),
        (
            "saddle",
            "Welds of the saddle",
            weld.pair_stress(slide, pull, slide * (arm.lug_height + arm.saddle_plate), a, arm.saddle_length),
            "The two seams along the tube's corners take all; those across its face are not credited.",
        ),
        (
            "housing",
            "Weld of the housing",
            weld.frame_stress(cut.N, sym("F_q", loads.thrust.value, "N"), both, cut.M_t, a, tube.h, tube.b),
            "A fillet all round the upright, taken as flat, with the roll torque added to the moment in its plane.",
        ),
        (
            "fork",
            "Welds of the fork plates",
            sym("τ_w", sqrt((along / 2 + couple) ** 2 + (across / 2) ** 2) / (a * lap), "MPa"),
            "The seams along a plate's two edges carry its moment as a couple. The narrower fork is taken.",
        ),
    ):
        yield at_most(f"weld.{name}", title, stress, limit, method=method, remedy=_WELD, over=loads.over)


def weld_size(s: Statics) -> Iterator[Check]:
    arm = s.d.arm
    yield at_most(
        "weld.throat",
        "Throat against the tube's wall",
        sym("a", arm.weld, "mm"),
        sym("t", arm.tube.t, "mm"),
        method="A larger weld would be stronger than the wall that it stands on.",
        remedy="Lower sizes.weld, or give sizes.tube a thicker wall",
    )
