"""The base with its stops, tracks and maintenance props. Its origin is on the floor, at the fixed end."""

from __future__ import annotations

from assemblies.assembly import Assembly, Weld, Weldment
from assemblies.scissor_lift.fittings import SIDES, lug, screw_strips, stitches, upright, weld_bed
from assemblies.scissor_lift.props import prop, weld_fittings
from calc.catalogues.materials import MATERIALS
from calc.machines.scissor_lift.design import Design
from parts.blanks import Plate, bar, block
from parts.features import clearance
from parts.outline import Lobe, outline, rectangle
from parts.part import BLUE, made
from parts.space import Frame, Point, at


def anchor_places(d: Design) -> tuple[list[Point], list[Point]]:
    """On top of the sole plate, and of the floor tie."""
    near = [
        (d.x_pivot + along, side * d.y_inner + sense * d.anchor_across, d.sizes.sole_plate)
        for along in d.anchor_rows
        for side in SIDES
        for sense in SIDES
    ]
    return near, [(d.duty.platform_length - d.post - d.anchor_edge, side * d.y_inner, d.floor_tie) for side in SIDES]


def _track_faces(d: Design) -> list[Frame]:
    return [at((d.track_ends[0], side * d.y_base, d.base_beam.b)) for side in SIDES]


def _floor_plates(frame: Weldment, d: Design) -> None:
    length, inside = d.duty.platform_length, d.y_base - d.base_beam.h / 2
    for title, x0, x1, y, thickness, places in (
        ("Sole plate", d.post, d.sole_end, inside, d.sizes.sole_plate, anchor_places(d)[0]),
        ("Floor tie", length - d.post - d.floor_tie_width, length - d.post, inside, d.floor_tie, anchor_places(d)[1]),
    ):
        drilled = clearance("-z", d.anchor.bolt, *((x - x0, across, z) for x, across, z in places), name="anchors")
        frame.place(
            made(title, d.steel, Plate(rectangle(0, -y, x1 - x0, y), thickness), drilled, finish=BLUE), at((x0, 0, 0))
        )
    frame.weld(Weld((d.sole_end - 10, -inside, d.sizes.sole_plate), d.base_weld, places=2, note="sole plate, above"))
    frame.weld(Weld((d.post + 10, inside, 0), d.base_weld, "flare", places=2, note="below; grind flush"))
    frame.weld(
        Weld((length - d.post, 0, d.floor_tie), 3, length=stitches(2 * inside), places=2, note="to the end bars")
    )
    frame.weld(Weld((length - d.post - d.floor_tie_width / 2, inside, d.floor_tie), 3, places=2, note="floor tie"))


def _lugs(frame: Weldment, d: Design) -> None:
    clevis, foot, height = d.base_clevis, d.lug_foot, d.z_pivot - d.sizes.sole_plate
    pivot = lug(
        "Base lug", d, outline((-foot, -height), (foot, -height), Lobe(0, 0, clevis.eye)), clevis, 0j, "+y", BLUE
    )
    for plane in (side * d.y_inner + sense * (clevis.inside + clevis.lug) / 2 for side in SIDES for sense in SIDES):
        frame.place(pivot, upright(d.origin, plane, clevis.lug))
    seam = (d.x_pivot, -d.y_inner - clevis.grip / 2, d.sizes.sole_plate)
    frame.weld(Weld(seam, d.foot_weld, all_round=True, places=4, note="base lugs"))


def base_frame(d: Design) -> Weldment:
    frame, beam, length = Weldment("Base frame"), d.base_beam, d.duty.platform_length
    inner, outer = d.post_edges
    girder = made("Base beam", MATERIALS["S235JRH"], bar(beam, length - 2 * d.post), finish=BLUE)
    post = made("Platform stop", d.steel, block(outer - inner, d.post_height, d.post), finish=BLUE)
    thickness, height = d.roller_stop
    stop = made("Roller stop", d.steel, block(d.base_track.width, height, thickness), finish=BLUE)
    for side in SIDES:
        frame.place(girder, at((d.post, side * d.y_base, beam.b / 2), x="+x", z="+y"))
        for x in (0, length - d.post):
            frame.place(post, at((x, inner if side > 0 else -outer, 0), x="+y", z="+x"))
        corner = (d.track_ends[0] - thickness, side * d.y_base - d.base_track.width / 2, beam.b)
        frame.place(stop, at(corner, x="+y", z="+x"))
    end_bar = made("Base end bar", d.steel, block(2 * inner, beam.b, d.post), finish=BLUE)
    for x in (0, length - d.post):
        frame.place(end_bar, at((x, -inner, 0), x="+y", z="+x"))
    frame.weld(Weld((length, -inner, beam.b / 2), d.post / 2, "v", both_sides=True, places=4, note="end bars"))
    _floor_plates(frame, d)
    _lugs(frame, d)
    weld_fittings(frame, d)
    weld_bed(frame, d, d.base_track, _track_faces(d), 3, BLUE)
    frame.weld(Weld((d.post, -d.y_base, beam.b), d.base_weld, all_round=True, places=4, note="platform stops"))
    frame.weld(
        Weld(
            (d.track_ends[0] - thickness, d.y_base, beam.b), d.base_weld, all_round=True, places=2, note="roller stops"
        )
    )
    frame.note("Underside flat within 1; the tops of the four platform stops in one plane, within 0.5")
    frame.note("Bore the four base lugs in line after welding, square to the beams within 0.5")
    return frame


def base(d: Design, propped: bool) -> Assembly:
    assembly, bar = Assembly("Base"), prop(d)
    assembly.place(base_frame(d))
    screw_strips(assembly, d, d.base_track, _track_faces(d))
    seat = d.track_ends[1] - d.prop.length if propped else d.prop_stowed
    for side in SIDES:
        assembly.place(bar, at((seat, side * d.y_base, d.z_pivot)))
    return assembly
