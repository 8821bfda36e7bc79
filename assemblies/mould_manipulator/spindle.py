"""A shaft with its housing, bearings and covers. x runs from the centre of the cross piece, away from the mould."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import reach, screw_in
from calc.catalogues.fasteners import Bolt
from calc.catalogues.rotary_hydraulics import PILOT_LENGTH
from calc.machines.mould_manipulator.design import Design
from calc.machines.mould_manipulator.spindle import (
    COLLAR_CHAMFER,
    ENGAGEMENT,
    FRONT_SCREWS,
    REAR_SCREWS,
    SPIGOT,
    Spindle,
)
from parts import shaft_fittings
from parts.blanks import turned
from parts.body import Feature
from parts.clamping import NIPPLE_THREAD, grease_nipple
from parts.features import blind_depth, bolt_circle, bore, holes, tapped
from parts.part import YELLOW, Made, made
from parts.rotary_hydraulics import flange_holes, rotary_actuator
from parts.space import Direction, Frame, at, step, turn
from parts.tapered_bearings import bearing_cover, tapered_bearing
from parts.turning import Step, threaded

LAND = 8.0  # of the shoulder behind the rear cup
NIPPLE_DEPTH, GREASE_WAY = 12.0, 5.0  # of the nipple's tapped hole; the diameter of the drilling beyond it
FRONT_START, REAR_START = 45, 0  # degrees, of the first screw


def _depth(bolt: Bolt, *grips: float) -> float:
    return max(blind_depth(bolt, reach(bolt, grip, ENGAGEMENT * bolt.d)) for grip in grips)


def _rear_grip(s: Spindle, driving: bool) -> float:
    """The heads are sunk."""
    return (s.plate_thickness if driving else s.blind_thickness) - s.screw.d - 1


def _front_grip(s: Spindle) -> float:
    return s.cover_thickness - s.screw.d - 1


def housing(d: Design) -> Made:
    """From its front face along +x, with the grease nipple's hole at -y. It is finished after welding."""
    s, length = d.spindle, d.spindle.housing_length
    front, rear = s.front, s.rear
    narrowest = min(front.housing_shoulder, rear.housing_shoulder)
    between = length - 2 * SPIGOT - front.T - rear.T
    if narrowest < front.housing_shoulder:
        middle = [Step(front.housing_shoulder, between - LAND), Step(narrowest, LAND)]
    else:
        middle = [Step(narrowest, between)]
    seats = (
        Step(s.front_mouth, SPIGOT, "H8"),
        Step(front.D, front.T, "J7", chamfer=1),
        *middle,
        Step(rear.D, rear.T, "J7", chamfer=1),
        Step(s.rear_mouth, SPIGOT, "H8"),
    )
    front_holes = bolt_circle((0, 0, 0), "x", s.circle, FRONT_SCREWS, FRONT_START)
    rear_holes = bolt_circle((length, 0, 0), "x", s.circle, REAR_SCREWS, REAR_START)
    rear_depth = _depth(s.screw, _rear_grip(s, True), _rear_grip(s, False))
    nipple, way = (length / 2, -s.housing / 2, 0), (s.housing - front.housing_shoulder) / 2 - NIPPLE_DEPTH + 2
    return made(
        "Bearing housing",
        d.plate_steel,
        turned(Step(s.housing, length, chamfer=2)),
        bore("+x", (0, 0, 0), *seats, name="bearing seats", after_welding=True),
        tapped("+x", s.screw, *front_holes, depth=_depth(s.screw, _front_grip(s)), after_welding=True),
        tapped("-x", s.screw, *rear_holes, depth=rear_depth, after_welding=True),
        tapped("+y", NIPPLE_THREAD, nipple, depth=NIPPLE_DEPTH, after_welding=True),
        holes("+y", GREASE_WAY, step(nipple, "+y", NIPPLE_DEPTH), depth=way, breaks_out=True, after_welding=True),
        finish=YELLOW,
    )


def housing_frame(d: Design, driving: bool) -> Frame:
    """The idle arm is turned round in the machine, so its housing is turned over to bring the nipple to the front."""
    return at((d.spindle.housing_start, 0, 0)) @ turn("x", 0 if driving else 180)


def shaft(d: Design, driving: bool) -> Made:
    """From the holder's end along +x."""
    s, nut = d.spindle, d.spindle.nut
    front_end, rear_start = s.front_cone + s.front.B + 2, s.rear_cone - s.rear.B - 4
    thread_start = s.rear_cone - 2  # inside the cone, so that the nut can move that
    steps = [
        Step(s.front.d, s.shoulder - s.tip, "h8", chamfer=1, fillet=s.holder_fillet),
        Step(s.collar, s.front_cone - s.shoulder, "h11", 0.4, chamfer=COLLAR_CHAMFER),
        Step(s.front.d, front_end - s.front_cone, "k6", 0.8, fillet=s.front.r),
        Step(s.front.d, rear_start - front_end, to_diameter=s.rear.d),
        Step(s.rear.d, thread_start - rear_start, "j6", 0.8),
        threaded(nut.thread, s.thread_end - thread_start, chamfer=0.5),
    ]
    features: list[Feature] = [shaft_fittings.tab_groove(nut, s.rear_cone - s.tip, s.thread_end - s.tip)]
    if driving:
        start = s.actuator_face - s.tip
        steps += [
            Step(s.neck, s.actuator_face - s.thread_end, roughness=1.6, fillet=s.neck_fillet),
            Step(s.spline.D, s.actuator.hub, "a11", 3.2),
        ]
        features.append(shaft_fittings.SplineTeeth(start - s.neck_fillet, start + s.actuator.hub, s.spline))
    notes = ("Seats run true to each other within 0.02 mm.", "Plunge-grind the seal's track, without lead.")
    return made("Driving shaft" if driving else "Idle shaft", d.shaft_steel, turned(*steps), *features, notes=notes)


def _cover(d: Design, title: str, *more: Feature, front: bool, diameter: float, thickness: float) -> Made:
    s = d.spindle
    return bearing_cover(
        title,
        d.plate_steel,
        *more,
        diameter=diameter,
        thickness=thickness,
        seat=s.front_mouth if front else s.rear_mouth,
        spigot=SPIGOT - 0.5,  # the flange seats, and not the spigot
        bolt=s.screw,
        circle=s.circle,
        count=FRONT_SCREWS if front else REAR_SCREWS,
        start=FRONT_START if front else REAR_START,
        recess=(s.front.D - 4, 2) if front else (s.nut_recess, s.recess_depth - 0.5),
        seal=s.seal if front else None,
        sunk=s.screw.d + 1,
    )


def _actuator_plate(d: Design) -> Made:
    s, actuator = d.spindle, d.spindle.actuator
    through = s.plate_thickness + SPIGOT - s.recess_depth - PILOT_LENGTH - 1
    passage = bore("+x", (0, 0, 0), Step(actuator.pilot, PILOT_LENGTH + 1, "H8"), Step(s.spline.D + 4, through))
    depth = _depth(actuator.screw, actuator.flange_thickness)
    screws = tapped("+x", actuator.screw, *flange_holes(actuator, 0), depth=depth)
    return _cover(d, "Actuator plate", passage, screws, front=False, diameter=s.plate, thickness=s.plate_thickness)


def place_spindle(side: Assembly, d: Design, axis: Frame, driving: bool, rolled: Frame) -> None:
    """Everything in and on the housing. `axis` only shifts, and `rolled` turns the shaft with its nut."""
    s = d.spindle

    def forwards(x: float) -> Frame:
        return axis @ at((x, 0, 0))

    def backwards(x: float) -> Frame:
        return axis @ at((x, 0, 0), x="-x")

    def screws(bolt: Bolt, seats: list[tuple[float, float, float]], into: Direction, grip: float) -> None:
        placed = [axis(seat) for seat in seats]
        screw_in(side, bolt, placed, into, grip=grip, engagement=ENGAGEMENT * bolt.d, torque=d.tightening(bolt))

    side.place(shaft(d, driving), forwards(s.tip) @ rolled)
    side.place(tapered_bearing(s.front), forwards(s.front_cone))
    side.place(tapered_bearing(s.rear), backwards(s.rear_cone))
    side.place(shaft_fittings.tab_washer(s.nut), forwards(s.rear_cone) @ rolled)
    side.place(shaft_fittings.lock_nut(s.nut), forwards(s.rear_cone + s.nut.washer_t) @ rolled)
    nipple = at((s.housing_length / 2, -s.housing / 2, 0), x="-y")
    side.place(grease_nipple(), axis @ housing_frame(d, driving) @ nipple)

    face = forwards(s.housing_start - s.cover_thickness)
    side.place(_cover(d, "Seal cover", front=True, diameter=s.cover, thickness=s.cover_thickness), face)
    side.place(shaft_fittings.lip_seal(s.seal), face)
    grip = _front_grip(s)
    screws(s.screw, bolt_circle((s.housing_start - grip, 0, 0), "x", s.circle, FRONT_SCREWS, FRONT_START), "+x", grip)

    grip = _rear_grip(s, driving)
    screws(s.screw, bolt_circle((s.housing_end + grip, 0, 0), "x", s.circle, REAR_SCREWS, REAR_START), "-x", grip)
    if driving:
        side.place(_actuator_plate(d), backwards(s.actuator_face))
        side.place(rotary_actuator(s.actuator, s.spline), forwards(s.actuator_face))
        flange = s.actuator.flange_thickness
        screws(s.actuator.screw, flange_holes(s.actuator, s.actuator_face + flange), "-x", flange)
    else:
        blind = _cover(d, "Blind cover", front=False, diameter=s.cover, thickness=s.blind_thickness)
        side.place(blind, backwards(s.housing_end + s.blind_thickness))

    end = s.actuator_face + s.actuator.hub if driving else s.housing_end + s.blind_thickness
    side.section("Bearing housing", axis(((s.tip + end) / 2, 0, 0)), "-y", (end - s.tip) / 2 + 20)
    for title, x in (("Seal and front bearing", s.front_cone), ("Lock nut and rear bearing", s.rear_cone)):
        side.section(title, axis((x, 0, 0)), "-y", s.cover / 2 + 2)
    side.note(
        "Turn the shaft while tightening the lock nut until no end play is left; go on to the next tab, and lock."
    )
    side.note(
        "Seal the covers with liquid gasket." + " Fit the actuator and its plate dry: they hold by friction." * driving
    )
    side.note("Pack the bearings, and a third of the room between them, with grease.")
