"""The made parts that stay on the robot: the two discs, the quick-change guide with its latch, and the T-piece."""

from __future__ import annotations

from dataclasses import replace

from calc.machines.gripper.block import GAP
from calc.machines.gripper.design import Design
from calc.machines.gripper.frame import TAPER
from calc.machines.gripper.kit import spring_screw
from parts.blanks import Plate, turned
from parts.body import Body, Feature, body
from parts.features import Pocket, blind_depth, clearance, holes, tapped
from parts.outline import Corner, centred, outline, rectangle, slot
from parts.part import ANODISED, BLACKENED, RED, ZINC, Finish, Made, made
from parts.turning import Step, threaded

TEMPERED = Finish((0.20, 0.27, 0.48))
DOWEL_NOTE = "Holes with a fit lie within ±0.01 of their places, from the axis"
BUTTON = Finish(RED.colour, "Paint the ramp RAL 3020; keep the other faces bare and dry")


def dowel_places(d: Design) -> tuple[float, float]:
    return d.wrist.circle / 2, -d.wrist.circle / 2


def flange_adapter(d: Design) -> Made:
    w, flange = d.wrist, d.flange
    front = w.spigot + w.boss + w.thickness
    steps = (
        Step(flange.d3, w.spigot, "h7", chamfer=0.5),
        Step(flange.d2, w.boss),
        Step(w.diameter, w.thickness, chamfer=1),
    )
    return made(
        "Flange adapter",
        d.materials.light,
        turned(*steps),
        clearance("-x", flange.bolt, *((front, *place) for place in flange.screws), sunk=w.flange_screw.sunk),
        holes(
            "+x", flange.d5, (w.spigot, flange.d1 / 2, 0), depth=w.flange_pin_length / 2, fit="H7", name="flange pin"
        ),
        tapped("-x", d.base_screw, *((front, *place) for place in w.screws)),
        holes("-x", w.dowel, *((front, y, 0) for y in dowel_places(d)), fit="H7"),
        notes=(f"Fits the flange ISO 9409-1-{flange.name}", DOWEL_NOTE),
        finish=ANODISED,
    )


def cylinder_base(d: Design) -> Made:
    w, t, screwing = d.wrist, d.dock.thickness, d.dock.cylinder_screw
    return made(
        "Cylinder base",
        d.materials.light,
        turned(Step(w.diameter, t, chamfer=1)),
        clearance("+x", screwing.bolt, *((0, *place) for place in d.cylinder.mounting_holes), sunk=screwing.sunk),
        clearance("-x", d.base_screw, *((t, *place) for place in w.screws), sunk=w.base_screw.sunk),
        holes("+x", w.dowel, *((0, y, 0) for y in dowel_places(d)), depth=w.dowel_length / 2, fit="F7"),
        notes=(DOWEL_NOTE,),
        finish=ANODISED,
    )


def mounting_plate(d: Design) -> Made:
    k, latch, t = d.dock, d.dock.latch, d.dock.thickness
    features: list[Feature] = []
    for s in (1, -1):
        x, y, half = s * latch.middle, s * latch.y, latch.width / 2
        features.append(Pocket(slot((x, y - half), (x, y + half), latch.thickness), "-z", t, None, "H9", "x"))
        inner, far = s * (latch.x - 2), s * k.half_width
        corners = (
            Corner(inner, s * latch.clamp_edge, 2),
            (s * k.half_length, s * latch.clamp_edge),
            (s * k.half_length, far),
            (inner, far),
        )
        features.append(Pocket(outline(*corners), "+z", 0, latch.preset + 0.5))
    return made(
        "Mounting plate",
        d.materials.plate,
        Plate(centred(2 * k.half_length, 2 * k.half_width, chamfer=3), t),
        holes("-z", k.rod_hole, (0, 0, t)),
        clearance(
            "-z", k.cylinder_screw.bolt, *((*p, t) for p in d.cylinder.mounting_holes), sunk=k.cylinder_screw.sunk
        ),
        tapped("-z", d.rail_screw, *((p.real, s * p.imag, t) for p in k.rail_screws for s in (1, -1))),
        tapped("-z", latch.screw, *((s * latch.middle, s * y, t) for y in latch.clamp_screws for s in (1, -1))),
        *features,
        process="milled",
        notes=("Grind the upper face flat within 0.03",),
        finish=BLACKENED,
    )


def rail(d: Design) -> Made:
    """y = 0 is the face that guides the foot; the hook reaches over it."""
    k, screwing, half = d.dock, d.dock.rail_screw, d.dock.rail_length / 2
    reach = d.frame.hook_depth - GAP / 2
    lead = reach - 0.5
    shape = outline(
        Corner(-half, -reach, chamfer=lead),
        Corner(half, -reach, chamfer=lead),
        (half, k.rail_width),
        (-half, k.rail_width),
    )
    seats = ((p.real, k.rail_width / 2, screwing.through) for p in k.rail_screws)
    return made(
        "Rail",
        d.materials.structure,
        Plate(shape, screwing.through),
        Pocket(rectangle(-reach, 0, 0, d.frame.hook), "+x", -half, None, "H8", "z"),
        clearance("-z", screwing.bolt, *seats, sunk=screwing.sunk),
        process="milled",
        finish=ZINC,
    )


def latch_wedge(d: Design) -> Made:
    """In side view. The block's foot bears on the steep face, and rides over the ramp as it comes in."""
    latch, t = d.dock.latch, d.dock.thickness
    top, lean = t + latch.height, (latch.taper_start + latch.height) / TAPER
    shape = outline(
        (0, 0),
        (latch.thickness, 0),
        (latch.thickness, t - latch.preset),
        (3, top),
        (lean, top),
        (0, t - latch.taper_start),
    )
    depth = blind_depth(latch.screw, spring_screw(d).reach)
    return made(
        "Latch wedge",
        d.materials.hardened,
        Plate(shape, latch.width),
        tapped("+y", latch.screw, (latch.thickness / 2, 0, latch.width / 2), depth=depth),
        process="milled",
        notes=(f"The steep face slopes 1:{TAPER}. The thickness of {latch.thickness:g} is d9",),
        finish=BUTTON,
    )


def leaf_spring(d: Design) -> Made:
    """In side view, with its upper face on y = 0. It is made with a kink, and lies flat once the block is latched."""
    latch, t = d.dock.latch, d.sizes.spring_thickness
    start, end = latch.spring_ends

    def strip(rise: float) -> Body:
        upper = [(start, 0.0), *([(latch.clamp_edge, 0.0)] if rise else []), (end, rise)]
        shape = outline(*upper, *((x, y - t) for x, y in reversed(upper)))
        places = ((x, -t, latch.thickness / 2) for x in (*latch.clamp_screws, latch.y))
        return body(Plate(shape, latch.thickness), clearance("+y", latch.screw, *places))

    free = strip(round(latch.preset * (end - latch.clamp_edge) / latch.free_length, 1))
    notes = (f"Strip {t:g} thick. Drawn free. Drill and kink it before hardening",)
    spring = made(
        "Leaf spring",
        d.materials.spring,
        free.blank,
        *free.features,
        process="bent",
        stock=f"Strip {latch.thickness:g}×{t:g}",
        notes=notes,
        finish=TEMPERED,
    )
    return replace(spring, installed=strip(0))


def t_piece(d: Design) -> Made:
    """Its collar seats on the rod's end."""
    cylinder, t, radius = d.cylinder, d.block.slot, d.cylinder.rod / 2
    stud, collar = t_stud(d), d.dock.thickness - cylinder.WH + d.frame.rest - GAP
    flat, end = round(0.85 * cylinder.rod - 0.1) / 2, stud + collar
    steps = (
        threaded(cylinder.rod_thread, stud, chamfer=0.5),
        Step(cylinder.rod, collar),
        Step(t.neck, GAP + t.lip, fillet=0.4),
        Step(t.head, t.lip, chamfer=0.5),
    )
    return made(
        "T-piece",
        d.materials.hardened,
        turned(*steps),
        *(Pocket(rectangle(end - 8, s * flat, end, s * radius), "-z", radius) for s in (1, -1)),
        notes=("The head's height is d11. Keep the thread soft",),
    )


def t_stud(d: Design) -> float:
    return min(d.cylinder.A - 2, round(1.5 * d.cylinder.KK))
