"""Checks of the shafts, their bearings and the roll drive. Each function holds the checks that one size must pass."""

from __future__ import annotations

from collections.abc import Iterator

from calc.catalogues.rotary_hydraulics import FLANGE_SCREWS
from calc.catalogues.tapered_bearings import TaperedBearing
from calc.checks import Check, at_least, at_most
from calc.elements import bolt, shaft, tapered_bearing
from calc.elements.shaft import Modes
from calc.formula import PI, Term, Value, sqrt, sym
from calc.machines.mould_manipulator.spindle import COLLAR_CHAMFER, REAR_SCREWS
from calc.machines.mould_manipulator.statics import Loads, Statics

CYCLE = (-1, 0, -1)  # bending and torsion reverse as the mould rolls; the clamp force comes and goes
LEAST_REAR = 0.55  # of the front bearing's bore, so that the taper between them passes the housing's shoulder
_LIGHTER = "or lower mould_mass or cg_offset"


def bearing_loads(s: Statics, loads: Loads) -> dict[str, tuple[Term, Term]]:
    """The radial and the axial load on each bearing."""
    spindle = s.d.spindle
    overhang = sym("c", spindle.overhang, "mm")
    F = sym("F", loads.radial + loads.joint_couple / overhang, "N")
    F_rA, F_rB = tapered_bearing.overhung_reactions(F, overhang, spindle.span)
    F_aA, F_aB = tapered_bearing.axial_loads(F_rA, F_rB, loads.thrust, spindle.rear, spindle.front)
    return {"rear": (F_rA, F_aA), "front": (F_rB, F_aB)}


def _bearing(s: Statics, name: str, bearing: TaperedBearing) -> Iterator[Check]:
    remedy = f"Raise sizes.{name}_bearing, {_LIGHTER}"
    yield at_least(
        f"bearing.{name}_static",
        f"Static safety of the {name} bearing",
        tapered_bearing.static_safety(*bearing_loads(s, s.hoisting)[name], bearing),
        s.d.assumptions.bearing_safety,
        method="ISO 76, with the axial force that each bearing's radial load induces. The preload is light, and left "
        "out.",
        remedy=remedy,
        over=s.hoisting.over,
    )
    yield at_least(
        f"proof.bearing_{name}",
        f"Static safety of the {name} bearing, under the proof load",
        tapered_bearing.static_safety(*bearing_loads(s, s.proof)[name], bearing),
        1,
        method="The static rating is the load at which the rollers begin to dent their raceways.",
        remedy=remedy,
        over=s.proof.over,
    )
    P = tapered_bearing.equivalent_load(*bearing_loads(s, s.rolling)[name], bearing)
    yield at_least(
        f"bearing.{name}_life",
        f"Life of the {name} bearing",
        tapered_bearing.rating_life(P, bearing),
        max(s.d.assumptions.bearing_life, s.d.assumptions.cycles / 1e6),
        method="The basic rating life of ISO 281, for one turn a cycle, always with the heaviest mould.",
        remedy=remedy,
        over=s.rolling.over,
    )


def _section(
    s: Statics,
    name: str,
    title: str,
    size: str,
    d: float,
    r: float,
    factors: Modes,
    lever: float | None,
    notch: float = shaft.SHOULDER,
) -> Iterator[Check]:
    """Yield and fatigue at a notch `lever` from the cross piece. With no lever it lies behind the bearings."""
    steel, assumed, remedy = s.d.shaft_steel, s.d.assumptions, f"Raise sizes.{size}, {_LIGHTER}"

    def stresses(loads: Loads) -> Modes:
        if lever is None:
            return shaft.nominal_stresses(0, 0, loads.T, d)
        M = sym("M", loads.radial * sym("x", lever, "mm") + loads.joint_couple, "N·mm")
        return shaft.nominal_stresses(M, loads.thrust, loads.T, d)

    yield at_least(
        f"shaft.{name}_yield",
        f"{title}: safety against yield",
        shaft.yield_safety(shaft.peak_stress(stresses(s.hoisting), factors), steel.Re),
        assumed.shaft_yield_safety,
        method="Von Mises at the root of the notch.",
        remedy=remedy,
        over=s.hoisting.over,
    )
    yield at_most(
        f"proof.shaft_{name}",
        f"Shaft under the proof load: {title.lower()}",
        shaft.peak_stress(stresses(s.proof), factors),
        sym("R_e", steel.Re, "MPa"),
        method="Von Mises at the root of the notch, with no less torque than the stalled actuator gives.",
        remedy=remedy,
        over=s.proof.over,
    )
    mean, amplitude = shaft.fatigue_stresses(
        stresses(s.rolling), shaft.notch_factors(factors, r, steel.Rm, notch), CYCLE
    )
    yield at_least(
        f"shaft.{name}_fatigue",
        f"{title}: safety against fatigue",
        shaft.gerber_safety(mean, amplitude, shaft.endurance_limit(steel.Rm, d, assumed.reliability), steel.Rm),
        assumed.shaft_fatigue_safety,
        method="Marin's endurance limit, Heywood's notch factors and Gerber's parabola. Bending and torsion reverse; "
        "the clamp force pulsates.",
        remedy=remedy,
        over=s.rolling.over,
    )


def front(s: Statics) -> Iterator[Check]:
    spindle, loads = s.d.spindle, s.hoisting
    bearing, lock = spindle.front, s.d.jaw.lock
    yield from _bearing(s, "front", bearing)
    for name, title, r, lever in (
        ("holder", "Shoulder at the holder", spindle.holder_fillet, spindle.shoulder),
        ("front", "Shoulder at the front bearing", bearing.r, spindle.overhang),
    ):
        factors = shaft.shoulder_factors(spindle.collar, bearing.d, r)
        yield from _section(s, name, title, "front_bearing", bearing.d, r, factors, lever)
    M = sym("M", loads.radial * sym("x", spindle.shoulder, "mm") + loads.joint_couple, "N·mm")
    yield at_least(
        "shaft.clamping_bush",
        "Safety against the clamping bush slipping",
        sym("S", 1000 * sym("T_b", lock.torque, "N·m") / sqrt(loads.T**2 + M**2)),
        s.d.assumptions.slip_safety,
        method="Its rated torque against torque and bending moment together. The collar takes the clamp force.",
        remedy=f"Raise sizes.front_bearing, {_LIGHTER}",
        over=loads.over,
    )
    outer = sym("D_c", spindle.collar - 2 * COLLAR_CHAMFER, "mm")
    inner = sym("d_c", bearing.d + 2 * spindle.holder_chamfer, "mm")
    yield at_most(
        "proof.shaft_collar",
        "Pressure of the holder on the collar, under the proof load",
        sym("p", 4 * abs(s.proof.thrust) / (PI * (outer**2 - inner**2)), "MPa"),
        sym("R_e", min(s.d.shaft_steel.Re, s.d.holder_steel.Re), "MPa"),
        method="On the ring that the two chamfers leave. The clamping bush's friction is not credited.",
        remedy=f"Raise sizes.front_bearing, {_LIGHTER}",
        over=s.proof.over,
    )
    if lock.d != bearing.d:
        yield at_most(
            "shaft.bush_seat",
            "A clamping bush fits the shaft",
            sym("d", max(lock.d, bearing.d), "mm"),
            min(lock.d, bearing.d),
            method="The holder's seat has the diameter of the front bearing's, and the bush is made for that.",
            remedy="Give sizes.front_bearing a bore that the catalogue clamping_bushes has",
        )
    yield at_least(
        "shaft.steps",
        "The front bearing passes over the rear seat",
        sym("d_B", bearing.d, "mm"),
        spindle.rear.d + 3,
        method="The front cone is put on from the threaded end.",
        remedy=f"Raise sizes.front_bearing, lower sizes.rear_bearing, {_LIGHTER}",
    )


def rear(s: Statics) -> Iterator[Check]:
    spindle = s.d.spindle
    yield from _bearing(s, "rear", spindle.rear)
    root = spindle.nut.thread.d3
    yield from _section(s, "thread", "Thread", "rear_bearing", root, 0.02 * root, shaft.KEYWAY, None, shaft.GROOVE)
    yield at_most(
        "shaft.nut",
        "Nut and washer pass over the spline",
        sym("D", spindle.spline.D, "mm"),
        min(spindle.largest_spline, spindle.nut.thread.drill - 1),
        method="The washer's inner tab must clear the teeth.",
        remedy=f"Raise sizes.rear_bearing, lower sizes.spline, {_LIGHTER}",
    )
    yield at_least(
        "shaft.taper",
        "Rear seat against the front one",
        sym("d_A", spindle.rear.d, "mm"),
        LEAST_REAR * spindle.front.d,
        method="The shaft tapers from one to the other as its bending moment falls, and must clear the housing.",
        remedy="Raise sizes.rear_bearing",
    )


def spline(s: Statics) -> Iterator[Check]:
    spindle, assumed = s.d.spindle, s.d.assumptions
    row, r = spindle.spline, spindle.neck_fillet
    factors = shaft.shoulder_factors(max(spindle.nut.thread.drill, row.D), spindle.neck, r)
    yield from _section(s, "neck", "Neck at the spline", "spline", spindle.neck, r, factors, None)
    for name, title, loads, limit in (
        ("shaft.spline", "", s.rolling, assumed.spline_pressure),
        ("proof.spline", ", under the proof load", s.proof, s.d.shaft_steel.Re),
    ):
        yield at_most(
            name,
            f"Pressure on the spline's flanks{title}",
            shaft.spline_pressure(loads.T, row.teeth, row.mean, row.flank, spindle.actuator.hub, assumed.spline_share),
            limit,
            method="At the mean diameter, on the height that the chamfers leave.",
            remedy=f"Raise sizes.spline or sizes.actuator, {_LIGHTER}",
            over=loads.over.cases[0],
        )


def _slip(s: Statics, preload: Term, count: int, circle: Value) -> Term:
    assumed = s.d.assumptions
    holds = bolt.slip_load(preload, count, assumed.joint_friction) * sym("D_c", circle, "mm") / 2
    return sym("S", holds / s.hoisting.T)


def actuator(s: Statics) -> Iterator[Check]:
    d, row = s.d, s.d.spindle.actuator
    yield at_most(
        "roll.pressure",
        "Relief setting that the roll needs",
        s.relief_for(s.roll_pressure),
        d.duty.max_pressure,
        method="The actuator turns the mould's unbalanced weight and accelerates mould and jaws, with a margin.",
        remedy="Raise sizes.actuator, max_pressure or ramp_time, or lower cg_offset, mould_mass or roll_speed",
        over="rolling",
    )
    yield at_most(
        "roll.holding",
        "Setting of the actuator's load-holding valves",
        s.roll_holding,
        row.rated_pressure,
        method="They stand 30 % above the pressure that rolls the mould, or that holds it while hoisting.",
        remedy=f"Raise sizes.actuator, {_LIGHTER}",
    )
    yield at_most(
        "roll.bore",
        "The spline fits the actuator",
        sym("D", d.spindle.spline.D, "mm"),
        row.bore,
        method="The largest spline that its hollow shaft can be given.",
        remedy="Raise sizes.actuator, or lower sizes.spline",
    )
    yield at_least(
        "roll.flange",
        "Safety against the actuator's flange slipping",
        _slip(s, d.preload(row.screw), FLANGE_SCREWS, row.circle),
        d.assumptions.slip_safety,
        method="Friction at the screws' circle.",
        remedy=f"Raise sizes.actuator, {_LIGHTER}",
        over=s.hoisting.over.cases[0],
    )


def cover_screws(s: Statics) -> Iterator[Check]:
    d = s.d
    yield at_least(
        "roll.plate",
        "Safety against the actuator plate slipping",
        _slip(s, d.preload(d.spindle.screw), REAR_SCREWS, d.spindle.circle),
        d.assumptions.slip_safety,
        method="Friction on the housing's face, at the screws' circle.",
        remedy=f"Raise sizes.cover_screw, {_LIGHTER}",
        over=s.hoisting.over.cases[0],
    )
