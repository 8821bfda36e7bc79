"""The made parts of the swing gearbox."""

from __future__ import annotations

import math

from assemblies.screwing import reach
from assemblies.tool_changer.boom import coupling_screws
from calc.catalogues.fasteners import Bolt, fine_thread
from calc.machines.tool_changer import gearbox as G
from calc.machines.tool_changer.design import Design
from parts.blanks import Plate, turned
from parts.features import Holes, Patch, blind_depth, bolt_circle, bore, clearance, holes, spigot, tapped
from parts.outline import Corner, circle, outline
from parts.part import ANODISED, BLACKENED, BLUE, YELLOW, Made, made
from parts.pins import ring_groove
from parts.shaft_fittings import hub_keyway, shaft_keyway, tab_groove
from parts.space import Direction, Point
from parts.tapered_bearings import bearing_cover
from parts.turning import Step, threaded
from parts.worms import WormThread, WormWheel

PLUG = fine_thread(16, 1.5)
ENGAGEMENT = 2.0  # diameters, in aluminium
THREAD_END = 3.0  # of the shaft, beyond the front nut
GUARD_SETBACK = 3.0  # from the boom's back plate
KEY_START = 9.0  # from the coupling's front


def _threads(into: Direction, bolt: Bolt, grip: float, points: list[Point]) -> Holes:
    return tapped(into, bolt, *points, depth=blind_depth(bolt, reach(bolt, grip, ENGAGEMENT * bolt.d)))


def drain_height(box: G.Gearbox) -> float:
    return 10 - box.cavity / 2


def rear_grip(box: G.Gearbox) -> float:
    """Under the sunk heads of the rear cover's screws."""
    return box.rear_cover - box.cover_bolt.d - 1


def housing(d: Design) -> Made:
    """Its rear face is z = 0, and the wheel's axis is the z axis."""
    box, a = d.gearbox, d.gearbox.pair.centres
    half, depth, middle, ear = box.half_width, 2 * box.half_depth, box.half_depth, G.EAR_HEIGHT - box.half_width
    side = [
        Corner(half + G.EAR, -half),
        Corner(half + G.EAR, ear),
        Corner(half, ear, 3),
        Corner(half, box.top, chamfer=2),
    ]
    shape = outline(*side, *(Corner(-c.x, c.y, c.radius, c.chamfer) for c in reversed(side)))
    cavity = bore(
        "-z",
        (0, 0, depth),
        Step(box.cavity, middle + box.cavity_back, "H7", chamfer=1),
        Step(box.rear.housing_shoulder, G.SHOULDER),
        Step(box.rear.D, box.rear.T + G.RECESS, "K7", chamfer=1),
        name="cavity",
    )
    plate = bolt_circle((0, 0, depth), "z", box.plate_circle, G.PLATE_SCREWS, 180 / G.PLATE_SCREWS)
    rear = bolt_circle((0, 0, 0), "z", box.cover_circle(box.rear), G.COVER_SCREWS, 45)
    return made(
        "Gearbox housing",
        d.materials.aluminium,
        Plate(shape, depth),
        cavity,
        holes("-x", box.worm_bearing.D, (half, a, middle), fit="H7", name="worm"),
        _threads("-z", box.plate_bolt, G.FRONT_PLATE - box.plate_bolt.d, plate),
        _threads("+z", box.cover_bolt, rear_grip(box), rear),
        _threads("-x", box.cover_bolt, G.WORM_COVER, bolt_circle((half, a, middle), "x", box.bell.circle, 4, 45)),
        _threads("+x", box.cover_bolt, box.bell.foot, bolt_circle((-half, a, middle), "x", box.bell.circle, 4, 45)),
        clearance("-y", box.foot_bolt, *((x, ear, middle + station) for x, station in box.foot_holes)),
        tapped("-y", PLUG, (0, box.top, middle), depth=box.top - a, breaks_out=True),
        tapped("-x", PLUG, (half, drain_height(box), middle), depth=half, breaks_out=True),
        process="milled",
        notes=(
            f"Bore both axes in one setting: {a:g} ±0.03 apart, square within 0.02 in 100, and parallel to the foot.",
        ),
        finish=BLUE,
    )


def front_plate(d: Design) -> Made:
    box, cup = d.gearbox, d.gearbox.front
    seat = bore("+x", (0, 0, 0), Step(cup.D, G.RECESS + cup.T, "K7", chamfer=1), Step(cup.housing_shoulder, G.SHOULDER))
    screws = bolt_circle((0, 0, 0), "x", box.cover_circle(cup), G.COVER_SCREWS, 45)
    return bearing_cover(
        "Front plate",
        d.materials.aluminium,
        seat,
        _threads("+x", box.cover_bolt, G.SEAL_COVER + G.GUARD_WALL, screws),
        diameter=2 * box.half_width - 4,
        thickness=G.FRONT_PLATE,
        seat=box.cavity,
        spigot=box.plate_spigot,
        bolt=box.plate_bolt,
        circle=box.plate_circle,
        count=G.PLATE_SCREWS,
        start=180 / G.PLATE_SCREWS,
        sunk=box.plate_bolt.d,
        finish=BLUE,
    )


def seal_cover(d: Design, front: bool) -> Made:
    box = d.gearbox
    bearing, nut = box.front if front else box.rear, box.rear_nut
    return bearing_cover(
        "Front cover" if front else "Rear cover",
        d.materials.aluminium,
        diameter=box.cover_diameter(bearing),
        thickness=G.SEAL_COVER if front else box.rear_cover,
        seat=bearing.D,
        spigot=G.SPIGOT,
        bolt=box.cover_bolt,
        circle=box.cover_circle(bearing),
        count=G.COVER_SCREWS,
        recess=None if front else (nut.washer_D + 3, math.floor(nut.stack + G.SPIGOT)),
        seal=box.front_seal if front else box.rear_seal,
        sunk=0 if front else box.rear_cover - rear_grip(box),
        finish=ANODISED,
    )


def worm_cover(d: Design) -> Made:
    box = d.gearbox
    return bearing_cover(
        "Worm cover",
        d.materials.aluminium,
        diameter=box.bell.foot_diameter,
        thickness=G.WORM_COVER,
        seat=box.worm_bearing.D,
        spigot=box.worm_spigot,
        bolt=box.cover_bolt,
        circle=box.bell.circle,
        count=4,
        recess=(box.worm_bearing.housing_shoulder, 3),
        finish=ANODISED,
    )


def shaft_tip(d: Design) -> float:
    """The station of the wheel shaft's front end."""
    return d.coupling.face + G.PILOT + math.ceil(d.coupling.nut.stack) + THREAD_END


def wheel_shaft(d: Design) -> Made:
    """From its front end backwards. Each seat ends 1 short of the part that a nut clamps on it."""
    box, hub, tip = d.gearbox, d.coupling, shaft_tip(d)
    nose, half, cone = hub.face + G.PILOT, box.hub_width / 2, math.ceil(box.front.T) + 2
    land = math.ceil(box.ring.m + box.ring.n + 1)
    thread_end = box.rear_cone - math.ceil(box.rear_nut.stack) - 1
    blank = turned(
        threaded(hub.nut.thread, tip - nose + 1, chamfer=1),
        Step(hub.bore, hub.length - 1, "k6", fillet=G.SHAFT_FILLET),
        Step(box.front_seal.d, box.collar[1] - box.collar[0], "h9", 0.4, chamfer=1),
        Step(box.front.d, cone, "k6", 0.8, fillet=G.SHAFT_FILLET),
        Step(box.front.d - 1, box.collar[0] - cone - half),
        Step(box.seat, box.hub_width, "k6", fillet=0.5),
        ring_groove(box.ring),
        Step(box.seat, land - box.ring.m),
        Step(box.rear.d, -half - land - box.rear_cone - 1, "h6", 0.8, fillet=1),
        threaded(box.rear_nut.thread, box.rear_cone + 1 - thread_end),
        Step(box.rear_seal.d, thread_end - box.shaft_end, "h9", 0.4, chamfer=1),
    )
    return made(
        "Wheel shaft",
        d.materials.shaft,
        blank,
        bore("+x", (0, 0, 0), Step(box.bore, blank.length, chamfer=1)),
        tab_groove(hub.nut, 0, tip - nose),
        tab_groove(box.rear_nut, tip - box.rear_cone, tip - thread_end),
        shaft_keyway(hub.key, hub.bore, tip - nose + KEY_START, hub.key_length),
        shaft_keyway(box.key, box.seat, tip - box.key_length / 2, box.key_length, name="wheel"),
        notes=("Grind all seats between centres, within 0.01 of each other; plunge-grind the two seal lands.",),
    )


def wheel(d: Design) -> Made:
    box, half = d.gearbox, d.gearbox.hub_width / 2
    boss = Step(box.hub, half - box.pair.face / 2)
    return made(
        "Worm wheel",
        d.materials.bronze,
        WormWheel(box.pair),
        spigot("+x", (box.pair.face / 2, 0, 0), boss),
        spigot("-x", (-box.pair.face / 2, 0, 0), boss),
        bore("+x", (-half, 0, 0), Step(box.seat, box.hub_width, "H7", chamfer=1), name="bore"),
        hub_keyway(box.key, box.seat, "+x", -half),
        process="turned",
        stock=f"Cast blank Ø{5 * math.ceil(box.pair.outside / 5) + 5}×{box.hub_width + 6:g}",
        notes=("Hob the teeth from the finished bore, with a hob that matches the worm.",),
    )


def worm_middle(box: G.Gearbox) -> float:
    """From the worm's driven end."""
    return box.half_width + box.bell.shaft_end


def worm(d: Design) -> Made:
    box, cone = d.gearbox, d.gearbox.worm_bearing
    seat = Step(cone.d, cone.B, "k6", 0.8, chamfer=0.5, fillet=min(cone.r, 1))
    neck = Step(box.worm_neck, box.worm_shoulder)
    stub = Step(box.worm_seal.d, worm_middle(box) - box.worm_shoulder - cone.B, "h7", 0.4, chamfer=0.5, fillet=0.5)
    return made(
        "Worm",
        d.materials.hardened,
        turned(stub, seat, neck, neck, seat),
        WormThread(box.pair, worm_middle(box)),
        stock=f"Round {5 * math.ceil((box.pair.worm_tip + 1) / 5)}",
        notes=("Cut the thread's ends back to a thickness of 1.",),
    )


def coupling(d: Design) -> Made:
    """From its rear end forwards."""
    hub = d.coupling
    face = hub.face - hub.start
    return made(
        "Coupling",
        d.materials.steel,
        turned(
            Step(hub.hub, hub.hub_length, chamfer=1, fillet=G.FILLET),
            Step(hub.flange, G.FLANGE, "h9", chamfer=1),
            Step(hub.pilot, G.PILOT, "h6", chamfer=0.5),
        ),
        bore("+x", (0, 0, 0), Step(hub.bore, hub.length, "H7", chamfer=1.5), name="bore"),
        hub_keyway(hub.key, hub.bore),
        tapped("-x", hub.bolt, *coupling_screws(d, (face, 0, 0), "x"), name="screws"),
        Patch(circle(hub.flange), "x", face, name="face"),
        finish=BLACKENED,
    )


def guard_length(d: Design) -> float:
    return d.coupling.face - GUARD_SETBACK - d.gearbox.face - G.SEAL_COVER


def guard(d: Design) -> Made:
    """A drum from the front cover forwards, over the coupling's hub and key."""
    box, inside, length = d.gearbox, G.guard_bore(d.gearbox, d.coupling), guard_length(d)
    return made(
        "Coupling guard",
        d.materials.aluminium,
        turned(Step(inside + 2 * G.GUARD_WALL, length, chamfer=0.5)),
        bore(
            "+x",
            (0, 0, 0),
            Step(box.front_seal.d + 4, G.GUARD_WALL),
            Step(inside, length - G.GUARD_WALL - G.RING_WIDTH),
            Step(inside + 2, G.RING_WIDTH, "H7"),
        ),
        clearance(
            "+x",
            box.cover_bolt,
            *bolt_circle((0, 0, 0), "x", box.cover_circle(box.front), G.COVER_SCREWS, 45),
            depth=G.GUARD_WALL,
        ),
        finish=YELLOW,
    )


def support_ring(d: Design) -> Made:
    """It closes the guard round the coupling's flange, and takes the rub if the guard is leaned on."""
    outside = Step(G.guard_bore(d.gearbox, d.coupling) + 2, G.RING_WIDTH, "r6", chamfer=0.5)
    inside = bore("+x", (0, 0, 0), Step(d.coupling.flange + 2 * G.GUARD_GAP, G.RING_WIDTH, "H9", chamfer=0.5))
    return made("Support ring", d.materials.brass, turned(outside), inside)
