"""What the lift's sub-assemblies share: upright plates, lugs, bosses, pins with their spacers, and tracks."""

from __future__ import annotations

from assemblies.assembly import Assembly, Weld, Weldment
from assemblies.pinning import pin_through, secure
from calc.catalogues.fasteners import LENGTHS
from calc.catalogues.materials import MATERIALS
from calc.catalogues.pins import ClevisPin
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import PLAY, SEAT_BAND, Axle, Boss, Clevis, Track, set_screw
from parts import fasteners, pins
from parts.bands import Band
from parts.blanks import Plate, turned
from parts.body import Feature
from parts.features import clearance, holes, tapped
from parts.outline import Outline, circle, rectangle
from parts.part import Finish, Made, made
from parts.space import Direction, Frame, Point, at, opposite, step
from parts.turning import Step

SIDES = (-1, 1)
PIN_FIT, SEAT_FIT, HOUSING_FIT = "f7", "H8", "H7"
BUSH_ROUGHNESS = 0.4  # Ra of a pin that a PTFE-lined bush turns on
TRACK_SCREW_EDGE = 8.0  # from a strip's end
STITCH, STITCH_PITCH = 40.0, 160.0


def point(place: complex, y: float = 0) -> Point:
    return float(place.real), y, float(place.imag)


def upright(place: complex, y: float, thickness: float) -> Frame:
    """For a plate whose outline lies in x and z, with its middle plane at y."""
    return at(point(place, y + thickness / 2), z="-y")


def outward(place: complex, y: float, side: float, z: Direction = "+z") -> Frame:
    """For a turned part that starts |y| from the middle and points out to one side."""
    return at(point(place, side * y), x="+y" if side > 0 else "-y", z=z)


def stitches(length: float) -> str:
    """As ISO 2553 writes an intermittent weld."""
    count = max(int((length - STITCH) // STITCH_PITCH) + 1, 2)
    each = min(STITCH, length // 3)
    return f"{count}×{each:g} ({(length - count * each) // (count - 1):g})"


def lug(
    title: str,
    d: Design,
    shape: Outline,
    clevis: Clevis,
    eye: complex,
    tip: Direction,
    finish: Finish,
    *more: Feature,
    notes: tuple[str, ...] = (),
) -> Made:
    """The eye is bored after welding, in line with its partner's. A set screw enters from the direction `tip`."""
    seat = holes("-z", clevis.pin.d, (eye.real, eye.imag, clevis.lug), fit=SEAT_FIT, name="eye", after_welding=True)
    mouth = step((eye.real, eye.imag, clevis.lug / 2), tip, clevis.eye)
    screw = tapped(opposite(tip), set_screw(clevis.pin.d), mouth, depth=clevis.eye, breaks_out=True)
    return made(title, d.steel, Plate(shape, clevis.lug), *more, seat, screw, finish=finish, notes=notes)


def boss(title: str, d: Design, record: Boss, name: str, finish: Finish) -> Made:
    """It is bored after welding. One that seats an axle has a set screw in its neck, at the end x = length, from +z."""
    fit = HOUSING_FIT if record.bush else SEAT_FIT
    features: list[Feature] = [holes("+x", record.bore, (0, 0, 0), fit=fit, name=name, after_welding=True)]
    if not record.bush:
        mouth = (record.length - record.screw_from_face, 0, record.outer / 2)
        features.append(tapped("-z", set_screw(record.bore), mouth, depth=record.outer / 2, breaks_out=True))
        band = SEAT_BAND * record.length
        for part, x in (("root", 0), ("mouth", record.length - band)):
            features.append(Band(circle(record.bore), "x", x, band, name=f"{name} {part}"))
    return made(title, d.steel, turned(Step(record.outer, record.length)), *features, finish=finish)


def screw_side(record: Boss, d: Design) -> Direction:
    """At G the load runs along the arm; the screw presses the same way, where the neck is least stressed."""
    return "-x" if record is d.centre_axle.boss else "+z"


def lock(
    assembly: Assembly, d: Design, pin: ClevisPin, centre: Point, towards: Direction, wall: float, frame: Frame
) -> None:
    """A set screw that comes from `towards` onto the pin, and does not stand out of the wall. All within `frame`."""
    screw, length = set_screw(pin.d), max(length for length in LENGTHS if length <= wall)
    place = at(step(centre, towards, pin.d / 2 + length), x=opposite(towards))
    assembly.place(pins.set_screw(screw, length), frame @ place, torque=d.screw_torque(screw))


def spacer(pin: ClevisPin, gap: float, thrust: bool) -> Made:
    """A ring that takes the side force is of bronze."""
    material = MATERIALS["CuSn12-C" if thrust else "S235JR"]
    blank, hole = turned(Step(pin.washer_d2, gap - PLAY)), holes("+x", pin.d + 0.5, (0, 0, 0))
    return made(
        "Thrust ring" if thrust else "Spacer ring",
        material,
        blank,
        hole,
        notes=(f"Face to suit at assembly, for {PLAY:g} of play",),
    )


def pin_clevis(
    assembly: Assembly,
    d: Design,
    clevis: Clevis,
    title: str,
    frame: Frame,
    place: complex,
    y: float,
    side: float,
    tip: Direction,
    thrust: bool,
) -> None:
    """A pin with its head towards the middle, its rings, and set screws that come from `tip`; all within `frame`."""
    across: Direction = "+x" if tip[1] == "z" else "+z"
    seat = frame @ outward(place, y - clevis.grip / 2, side, across)
    pin_through(
        assembly,
        clevis.pin,
        seat,
        grip=clevis.grip,
        material=clevis.steel,
        title=title,
        fit=PIN_FIT,
        roughness=BUSH_ROUGHNESS,
    )
    for start in (clevis.lug, clevis.grip - clevis.lug - clevis.gap + PLAY):
        assembly.place(spacer(clevis.pin, clevis.gap, thrust), seat @ at((start, 0, 0)))
    for sense in SIDES:
        centre = point(place, side * y + sense * (clevis.inside + clevis.lug) / 2)
        lock(assembly, d, clevis.pin, centre, tip, clevis.eye - clevis.pin.d / 2, frame)


def axle(title: str, record: Axle, roughness: float | None = None) -> Made:
    """Relieved between its seats, so that it slides through the first one."""
    pin, inner = record.pin, record.face - record.boss.length - 2
    seat = Step(pin.d, record.end - inner, PIN_FIT, roughness, chamfer=1 if pin.d < 30 else 2)
    stations = ((record.end + sense * record.hole, 0, pin.d / 2) for sense in SIDES)
    return made(
        title,
        record.steel,
        turned(seat, Step(pin.d - 1, 2 * inner), seat),
        holes("-z", pin.split, *stations),
        notes=("Drill the second split pin's hole at assembly, for 0.5 of end play",),
    )


def fit_axle(
    assembly: Assembly, d: Design, record: Axle, part: Made, frame: Frame, place: complex, through: bool, thrust: bool
) -> None:
    """A `through` axle, or else a headed pin in each arm; with rings, washers, split pins and set screws."""
    pin, seat = record.pin, record.boss
    if through:
        assembly.place(part, frame @ outward(place, -record.end, 1, "+x"))
    for side in SIDES:
        if through:
            secure(assembly, pin, frame @ outward(place, record.washer, side, "+x"), record.hole - record.washer)
        else:
            start = record.face - seat.length
            head = frame @ outward(place, start, side, "+x")
            pin_through(
                assembly, pin, head, grip=record.washer - start, material=record.steel, title=part.title, fit=PIN_FIT
            )
        assembly.place(spacer(pin, record.gap, thrust), frame @ outward(place, record.face, side))
        centre = point(place, side * (record.face - seat.screw_from_face))
        lock(assembly, d, pin, centre, screw_side(seat, d), (seat.outer - pin.d) / 2, frame)


def _track_screws(d: Design, level: float) -> list[Point]:
    start, end = d.track_ends
    return [(x, 0, level) for x in (TRACK_SCREW_EDGE, end - start - TRACK_SCREW_EDGE)]


def _bar(d: Design, width: float, thickness: float) -> Plate:
    return Plate(rectangle(0, -width / 2, d.track_ends[1] - d.track_ends[0], width / 2), thickness)


def weld_bed(frame: Weldment, d: Design, track: Track, faces: list[Frame], throat: float, finish: Finish) -> None:
    """Each of `faces` is at a track's start on its beam, with z towards the roller."""
    if track.strip:
        threads = tapped("-z", d.track_screw, *_track_screws(d, track.bed))
        bed = made("Track bed", d.steel, _bar(d, track.width, track.bed), threads, finish=finish)
    else:
        bed = made("Track", d.track_steel, _bar(d, track.width, track.bed), finish=finish)
        frame.note("Keep the running faces of the tracks bare and free of spatter")
    for face in faces:
        frame.place(bed, face)
    length = d.track_ends[1] - d.track_ends[0]
    seam = faces[0]((length / 2, -track.width / 2, 0))
    frame.weld(Weld(seam, throat, both_sides=True, length=stitches(length), places=2, note="tracks"))
    frame.note("The two tracks in one plane, within 0.5")


def screw_strips(assembly: Assembly, d: Design, track: Track, faces: list[Frame]) -> None:
    if not track.strip:
        return
    screw = d.track_screw
    through = clearance("-z", screw, *_track_screws(d, track.strip))
    strip = made(
        "Track strip", d.track_steel, _bar(d, track.strip_width, track.strip), through, notes=("Grind both faces flat",)
    )
    fastener = fasteners.screw(screw, max(length for length in LENGTHS if length <= track.height))
    for face in faces:
        assembly.place(strip, face @ at((0, 0, track.bed)))
        for seat in _track_screws(d, track.height):
            assembly.place(fastener, face @ at(seat, x="-z"), torque=d.screw_torque(screw))
