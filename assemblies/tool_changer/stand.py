"""The stand's weldment, and the stand with its rails, buffers and anchors. The floor is z = 0."""

from __future__ import annotations

from collections.abc import Iterator

from assemblies.assembly import Assembly, Weld, Weldment
from assemblies.tool_changer.rails import mount_rail, rail_strip
from calc.catalogues.fasteners import BOLTS
from calc.machines.tool_changer import travel_axis as T
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.swing_unit import STRIP_STOCK
from parts.accessories import rubber_buffer
from parts.blanks import Plate, bar
from parts.body import Blank, Feature
from parts.fasteners import screw
from parts.features import bolt_circle, clearance, holes, tapped
from parts.floor import wedge_anchor
from parts.outline import centred, outline, rectangle
from parts.part import GREY, Bulk, Made, made
from parts.space import Frame, at

BELL_SEAT = 50.0
HOOD_BOLT, HOOD_SCREWS = "M5", (30.0, 180.0)
BAR_BOLT = "M6"
SLOT_START = 25.0
JACK_BOLT, JACK_LENGTH, PAD_OFFSET = "M12", 35.0, 26.0


def _steel(d: Design, title: str, blank: Blank, *features: Feature) -> Made:
    return made(title, d.materials.frame, blank, *features, finish=GREY)


def ends(d: Design) -> tuple[Frame, Frame]:
    """On the outer faces of the end plates, between the beams and level with the sprockets: at the drive, at the idler.

    Their x points outwards, and their z up.
    """
    s, y = d.stand, -d.carriage.middle
    return (
        at((s.start - T.END_PLATE, y, d.drive.height), x="-x", z="+z"),
        at((s.end + T.END_PLATE, y, d.drive.height)),
    )


def _cheeks(d: Design) -> tuple[Made, Made]:
    unit, half, middle = d.drive.unit, T.CHEEK_HEIGHT / 2, T.CHEEK / 2
    blank, axis = Plate(rectangle(0, -half, T.CHEEK_LENGTH, half), T.CHEEK), (T.DRIVE_OFFSET, 0, 0)
    hood = tapped("-y", BOLTS[HOOD_BOLT], *((x, half, middle) for x in HOOD_SCREWS), depth=12)
    drive = _steel(
        d,
        "Drive cheek",
        blank,
        hood,
        holes("+z", BELL_SEAT, axis, fit="H8", name="axis", after_welding=True),
        tapped("+z", unit.bolt, *((T.DRIVE_OFFSET + x, y, 0) for x, y in unit.flange_holes), after_welding=True),
        tapped("+z", d.drive.bell.foot_bolt, *bolt_circle(axis, "z", d.drive.bell.circle, 4), after_welding=True),
    )
    upper = [(0, half), (T.CHEEK_LENGTH, half), (T.CHEEK_LENGTH, unit.ways / 2), (SLOT_START, unit.ways / 2)]
    fork = Plate(outline(*upper, *((x, -y) for x, y in reversed(upper))), T.CHEEK)
    prongs = tapped(
        "-x", BOLTS[BAR_BOLT], *((T.CHEEK_LENGTH, y, middle) for y in (T.BAR_SCREW, -T.BAR_SCREW)), depth=17
    )
    notes = ("Dress the fork's two ways until the take-up unit slides on them.",)
    return drive, made("Take-up cheek", d.materials.frame, fork, hood, prongs, notes=notes, finish=GREY)


def buffer_height(d: Design) -> float:
    return d.stand.deck + d.carriage.thickness / 2


def pads(d: Design) -> Iterator[Frame]:
    """On the floor under each end of each foot, with y pointing outwards."""
    front, rear = d.stand.foot_ends
    for x in d.stand.portal_positions:
        yield at((x, -front, 0), x="-x", z="+z")
        yield at((x, -rear, 0))


def _portals(d: Design, frame: Weldment) -> None:
    s, tube, (front, rear) = d.stand, d.stand.leg, d.carriage.rails

    def sawn(title: str, length: float) -> Made:
        return made(title, d.materials.tube, bar(tube, length), finish=GREY)

    leg, tie, foot = sawn("Leg", s.leg_length), sawn("Tie", front - rear - tube.h), sawn("Foot", s.foot_length)
    for x in s.portal_positions:
        for station in (front, rear):
            frame.place(leg, at((x, -station, s.foot_top), x="+z"))
        frame.place(tie, at((x, tube.h / 2 - front, s.tie_top - tube.h / 2), x="+y"))
        frame.place(foot, at((x, -s.foot_ends[0], T.PAD + tube.h / 2), x="+y"))
    pad = _steel(
        d,
        "Floor pad",
        Plate(rectangle(-s.pad_width / 2, -T.PAD_LAP, s.pad_width / 2, T.PAD_LENGTH - T.PAD_LAP, radius=10), T.PAD),
        clearance("+z", s.anchor.bolt, (PAD_OFFSET, T.ANCHOR_OFFSET, 0)),
        tapped("+z", BOLTS[JACK_BOLT], (-PAD_OFFSET, T.ANCHOR_OFFSET, 0)),
    )
    cap = _steel(
        d, "Foot cap", Plate(centred(tube.h - tube.t, tube.b - tube.t, radius=tube.r - tube.t / 2), T.FOOT_CAP)
    )
    for place in pads(d):
        frame.place(pad, place)
        frame.place(cap, place @ at((0, 0, T.PAD + tube.h / 2), x="+x", z="+y"))
    x, n, half = s.portal_positions[0], s.portals, tube.h / 2
    joints = "legs to beams and feet; flare where flush"
    frame.weld(Weld((x - half, -front, s.top - s.beam.h), s.weld, all_round=True, places=4 * n, note=joints))
    frame.weld(Weld((x, half - front, s.tie_top), s.weld, all_round=True, places=2 * n, note="ties; flare where flush"))
    frame.weld(
        Weld((x + half, T.PAD_LAP / 2 - s.foot_ends[0], T.PAD), s.weld, "flare", True, places=2 * n, note="pads")
    )
    frame.weld(Weld((x, -s.foot_ends[0], s.foot_top - tube.t / 2), 2, all_round=True, places=2 * n, note="caps"))


def _frame(d: Design) -> Weldment:
    s, frame, rails = d.stand, Weldment("Stand frame"), d.carriage.rails
    beam = made("Beam", d.materials.tube, bar(s.beam, s.length), finish=GREY)
    strip = rail_strip("Rail strip", d, d.carriage.rail, T.RAIL_STRIP, s.rail_length, GREY)
    below, above = s.end_plate
    end_plate = _steel(
        d,
        "End plate",
        Plate(rectangle(-s.beam.b / 2 - 6, -below, s.beam.b / 2 + 6, above, radius=6), T.END_PLATE),
        tapped("+z", BOLTS["M8"], (0, buffer_height(d) - s.top, 0)),
    )
    for station in rails:
        frame.place(beam, at((s.start, -station, s.top - s.beam.h / 2)))
        frame.place(strip, at((s.rail_start, -station, s.top + STRIP_STOCK / 2), x="+x", z="-y"))
        for x in (s.start - T.END_PLATE, s.end):
            frame.place(end_plate, at((x, -station, s.top), x="+y", z="+x"))
    for end, cheek in zip(ends(d), _cheeks(d), strict=True):
        for side in (1, -1):
            frame.place(cheek, end @ at((0, (side * d.carriage.gauge + T.CHEEK) / 2, 0), x="+x", z="-y"))
    _portals(d, frame)
    front, stitches = -rails[0], f"{int(s.rail_length // 120) + 1}×50 (70)"
    seam = (s.start + s.length / 2, front - T.RAIL_STRIP / 2, s.top)
    frame.weld(Weld(seam, 3, both_sides=True, length=stitches, places=2, note="strips"))
    frame.weld(Weld((s.end, front - s.beam.b / 2, d.drive.height), s.weld, all_round=True, places=4, note="end plates"))
    frame.weld(
        Weld((s.end + T.END_PLATE, front - T.CHEEK / 2, d.drive.height), 5, both_sides=True, places=4, note="cheeks")
    )
    frame.note("Stress-relieve. Face both strips in one setting, in one plane within 0.05 in 1000.")
    frame.note("Bore both drive cheeks on one axis, square to the strips. Drill a vent in each closed tube.")
    return frame


def stand(d: Design) -> Assembly:
    s, unit = d.stand, Assembly("Stand")
    unit.place(_frame(d))
    buffer = rubber_buffer(T.BUFFER_DIAMETER, T.BUFFER, BOLTS["M8"], T.END_PLATE)
    for station in d.carriage.rails:
        mount_rail(d, unit, d.carriage.rail, s.rail_length, at((s.rail_start, -station, s.rail_foot)))
        unit.place(buffer, at((s.start, -station, buffer_height(d)), x="-x"))
        unit.place(buffer, at((s.end, -station, buffer_height(d))))
    anchor, jack = wedge_anchor(s.anchor, T.PAD), screw(BOLTS[JACK_BOLT], JACK_LENGTH, "hex")
    places = list(pads(d))
    for pad in places:
        unit.place(anchor, pad @ at((PAD_OFFSET, T.ANCHOR_OFFSET, 0)), torque=s.anchor.torque)
        unit.place(jack, pad @ at((-PAD_OFFSET, T.ANCHOR_OFFSET, JACK_LENGTH), x="-z"))
    unit.supply(
        Bulk("Rail plug", f"For the screws of {d.carriage.rail.name.lower()}"),
        2 * len(d.carriage.rail.stations(s.rail_length)),
    )
    unit.supply(Bulk("Shim pack", "Steel, 0.1 to 3, slotted"), len(places))
    first, second, third = (pad((PAD_OFFSET, T.ANCHOR_OFFSET, 0)) for pad in places[:3])
    unit.dimension(first, second, "y", text="<> anchors")
    unit.dimension(first, third, "x", "-y", "<> anchors")
    unit.section(
        "Rails and beams", (s.portal_positions[0] + s.bay / 2, -d.carriage.middle, s.top - 30), "+x", d.carriage.gauge
    )
    unit.note("Align the front rail straight within 0.05 in 1000, and set the rear one to it with the carriage.")
    unit.note("Level on the hexagon screws, shim under every pad, ease the screws, then tighten the anchors.")
    return unit
