"""The two pairs of arms, as weldments. Each has its origin at G, x along its arms towards the roller, and z across."""

from __future__ import annotations

from assemblies.assembly import Weld, Weldment
from assemblies.scissor_lift.fittings import SIDES, boss, lug, outward, point, screw_side, upright
from calc.catalogues.materials import MATERIALS
from calc.catalogues.stock import Section
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import Boss
from parts.blanks import Plate, bar
from parts.features import holes
from parts.outline import Lobe, outline
from parts.part import YELLOW, made
from parts.space import Direction

ARM_NOTES = ("Dress the holes to take their bosses, with 0.1 to 0.4 of play", "Flat within 1")
LUG_NOTES = ("Dress the large hole to slide over its tube, with 0.3 to 1 of play",)
IN_LINE = "Bore each pair of bosses and each set of lugs in line, after welding; all axes parallel within 0.3"


def tip_of(eye: complex) -> Direction:
    """The side of a cylinder lug that faces away from its tube, in x and z."""
    if abs(eye.real) >= abs(eye.imag):
        return "+x" if eye.real > 0 else "-x"
    return "+z" if eye.imag > 0 else "-z"


def rod_eye(d: Design) -> complex:
    """E from G, in the inner arms."""
    return complex(d.motion.rod_eye)


def cap_eye(d: Design) -> complex:
    """F from B, in the outer arms."""
    return -complex(d.motion.cap_eye).conjugate()


def _arms(frame: Weldment, d: Design, title: str, y: float, roller_end: float, bosses: tuple[Boss, Boss, Boss]) -> None:
    t, middle = d.sizes.arm_thickness, d.sizes.arm_depth / 2
    shape = outline(Lobe(-d.half, 0, d.end_radius), (0, -middle), Lobe(d.half, 0, roller_end), (0, middle))
    seats = (holes("-z", seat.outer, (x, 0, t)) for x, seat in zip((-d.half, 0, d.half), bosses, strict=True))
    arm = made(title, d.steel, Plate(shape, t), *seats, finish=YELLOW, notes=ARM_NOTES)
    for side in SIDES:
        frame.place(arm, upright(0j, side * y, t))


def _bosses(frame: Weldment, d: Design, title: str, name: str, record: Boss, x: float, y: float, throat: float) -> None:
    """Inside a tube, a boss is welded in a bevel, which takes no room."""
    face = y + d.sizes.arm_thickness / 2
    part = boss(title, d, record, name, YELLOW)
    for side in SIDES:
        frame.place(part, outward(complex(x), face + record.neck - record.length, side, screw_side(record, d)))
    seam = complex(x, record.outer / 2)
    if record.bush:
        frame.weld(Weld(point(seam, -face), throat, both_sides=True, all_round=True, places=2))
    else:
        frame.weld(Weld(point(seam, -face), throat, all_round=True, places=2))
        inside = point(seam.conjugate(), d.sizes.arm_thickness - face)
        frame.weld(Weld(inside, throat, "bevel", all_round=True, places=2, note="inside, first"))


def _tube(frame: Weldment, d: Design, title: str, section: Section, x: float, y: float, throat: float) -> None:
    face = y - d.sizes.arm_thickness / 2
    frame.place(made(title, MATERIALS["S355J2H"], bar(section, 2 * face), finish=YELLOW), outward(complex(x), -face, 1))
    frame.weld(Weld(point(complex(x, section.h / 2), face), throat, all_round=True, places=2))


def _lugs(frame: Weldment, d: Design, title: str, tube: Section, ring: float, x: float, eye: complex) -> None:
    clevis = d.cylinder_clevis
    shape = outline(Lobe(0, 0, ring), Lobe(eye.real, eye.imag, clevis.eye))
    tip: Direction = {"+z": "+y", "-z": "-y"}.get(tip_of(eye), tip_of(eye))  # type: ignore[assignment]
    part = lug(title, d, shape, clevis, eye, tip, YELLOW, holes("-z", tube.h, (0, 0, clevis.lug)), notes=LUG_NOTES)
    planes = [
        side * d.y_cylinder + sense * (clevis.inside + clevis.lug) / 2 for side in d.cylinder_sides for sense in SIDES
    ]
    for y in planes:
        frame.place(part, upright(complex(x), y, clevis.lug))
    seam = point(complex(x, -tube.h / 2), planes[0] - clevis.lug / 2)
    frame.weld(Weld(seam, d.sizes.lug_weld, both_sides=True, all_round=True, places=len(planes), note="lugs"))
    frame.note("Slide the lugs onto their tube and aside, weld the tube to the arms, and then place and weld the lugs")
    frame.note(IN_LINE)


def inner_arms(d: Design) -> Weldment:
    frame, s, y = Weldment("Inner arms"), d.sizes, d.y_inner
    _arms(frame, d, "Inner arm", y, d.end_radius, (d.pivot_boss, d.centre_axle.boss, d.upper_axle.boss))
    _bosses(frame, d, "Pivot boss", "pivot", d.pivot_boss, -d.half, y, s.frame_weld)
    _bosses(frame, d, "Centre boss, inner", "centre", d.centre_axle.boss, 0, y, s.boss_weld)
    _bosses(frame, d, "Roller boss", "roller", d.upper_axle.boss, d.half, y, s.frame_weld)
    _tube(frame, d, "Centre tube", d.centre_tube, 0, y, s.centre_tube_weld)
    for x in (d.tie_offset - d.half, d.half)[: 1 + s.upper_ties]:
        _tube(frame, d, "Inner tie", d.tie, x, y, s.frame_weld)
    _lugs(frame, d, "Rod lug", d.centre_tube, d.ring_radius, 0, rod_eye(d))
    frame.section("Centre boss", (0, -y, 0), "+x", s.arm_depth)
    return frame


def outer_arms(d: Design) -> Weldment:
    frame, s, y = Weldment("Outer arms"), d.sizes, d.y_outer
    _arms(frame, d, "Outer arm", y, d.heel_radius, (d.pivot_boss, d.centre_boss, d.lower_axle.boss))
    _bosses(frame, d, "Pivot boss", "pivot", d.pivot_boss, -d.half, y, s.frame_weld)
    _bosses(frame, d, "Centre boss, outer", "centre", d.centre_boss, 0, y, s.boss_weld)
    _bosses(frame, d, "Roller boss", "roller", d.lower_axle.boss, d.half, y, s.frame_weld)
    _tube(frame, d, "Roller tube", d.roller_tube, d.half, y, s.roller_tube_weld)
    _tube(frame, d, "Outer tie", d.tie, d.tie_offset - d.half, y, s.frame_weld)
    _lugs(frame, d, "Cap lug", d.roller_tube, d.heel_radius, d.half, cap_eye(d))
    frame.section("Roller boss", (d.half, -y, 0), "+x", 2 * d.heel_radius)
    return frame
