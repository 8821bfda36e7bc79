"""Profile rails, their blocks, and guide units for cylinders. Each runs along x."""

from __future__ import annotations

from calc.catalogues.linear_guides import CYLINDER_GRIP, GuideUnit, ProfileRail
from calc.catalogues.pneumatics import AirCylinder
from parts.blanks import Bar, Plate, Profile, turned
from parts.body import body
from parts.features import Holes, Pocket, clearance, holes, tapped
from parts.outline import Outline, centred, outline, rectangle
from parts.part import ALUMINIUM, BLACKENED, BRIGHT, CHROME, Bought, Finish, Piece, bought
from parts.space import at
from parts.turning import Step

END_CAP = Finish((0.10, 0.45, 0.30))


def _bar(section: Outline, width: float, height: float, length: float) -> Bar:
    return Bar(Profile("", "", width, height, section), length)


def profile_rail(rail: ProfileRail, length: float) -> Bought:
    """From x = 0, with its foot on z = 0. Its screws are at `rail.stations(length)`."""
    half, top = rail.width / 2, rail.height
    waist = half - min(0.12 * rail.width, half - rail.bolt.counterbore / 2 - 0.8)
    side = [(half, 0), (half, 0.35 * top), (waist, 0.48 * top), (waist, 0.62 * top), (half, 0.75 * top), (half, top)]
    section = outline(*side, *((-y, z) for y, z in reversed(side)))
    screws = clearance("-z", rail.bolt, *((x, 0, top) for x in rail.stations(length)), sunk=rail.sunk)
    designation = f"{rail.name}, {length:g} long, equal ends"
    blank = _bar(section, rail.width, top, length)
    return bought("Profile rail", designation, "", blank, screws, mass=rail.mass_per_mm * length, material="Steel")


def rail_block(rail: ProfileRail) -> Bought:
    """About x = 0, on a rail whose foot is at z = 0."""
    cap, skirt = round(0.15 * rail.L), round(0.2 * rail.height)

    def saddle(inset: float, length: float) -> Bar:
        outer, inner, top = rail.W / 2 - inset, rail.width / 2, rail.H - inset
        side = [(inner, rail.height), (inner, skirt), (outer, skirt), (outer, top)]
        return _bar(outline(*side, *((-y, z) for y, z in reversed(side))), rail.W, rail.H, length)

    steel = rail.L - 2 * cap
    threads = tapped(
        "-z", rail.block_bolt, *((steel / 2 + x, y, rail.H) for x, y in rail.block_holes), depth=rail.thread_depth
    )
    pieces = (
        Piece("Body", body(saddle(0, steel), threads), BRIGHT, at((-steel / 2, 0, 0))),
        *(Piece("End cap", body(saddle(1, cap)), END_CAP, at((x, 0, 0))) for x in (-rail.L / 2, steel / 2)),
    )
    return Bought("Rail block", f"For {rail.name.lower()}, light preload", "", pieces, rail.block_mass, "Steel")


def guide_unit(guide: GuideUnit, cylinder: AirCylinder, stroke: float, extension: float) -> Bought:
    """The body's front face is at x = 0 and its threads face -z. The cylinder is screwed to its rear face.

    The yoke has the cylinder's own pattern of threads, and a coupler that the piston rod screws into.
    """
    across, length = at(x="+y", z="+x"), guide.length
    rods = [(side * guide.spacing / 2, 0.0) for side in (-1, 1)]
    passage = cylinder.B + 1
    deep = (cylinder.mounting_bolt.dk + 1, length - CYLINDER_GRIP)
    corners = tuple((*corner, length) for corner in cylinder.mounting_holes)
    waist = (guide.spacing - guide.rod) / 2 - 2
    housing = body(
        Plate(centred(guide.width, guide.height, chamfer=3), length),
        holes("+z", guide.rod, *((*rod, 0) for rod in rods)),
        holes("+z", passage, (0, 0, 0)),
        Holes(corners, "-z", cylinder.mounting_bolt.clearance, counterbore=deep),
        Pocket(rectangle(-waist, 0.2 * length, waist, 0.8 * length), "-y", guide.height / 2, 1.5),
        tapped(
            "+y",
            guide.bolt,
            *((side, -guide.height / 2, length - back) for back, side in guide.mounting_holes),
            depth=2.5 * guide.bolt.d,
        ),
    )
    yoke = body(
        Plate(centred(guide.width - 8, guide.height - 4, radius=8), guide.yoke),
        tapped("+z", cylinder.mounting_bolt, *((*corner, 0) for corner in cylinder.mounting_holes)),
    )
    reach = length + guide.gap - cylinder.WH
    coupler = body(
        turned(Step(cylinder.rod + 6, reach)), holes("+x", cylinder.rod_thread.drill, (0, 0, 0), depth=cylinder.A)
    )
    rod_length, back = guide.gap + length + stroke + 5, guide.gap + extension
    pieces = (
        Piece("Body", housing, ALUMINIUM, at((-length, 0, 0)) @ across),
        Piece("Yoke", yoke, BLACKENED, at((back, 0, 0)) @ across),
        Piece("Coupler", coupler, BRIGHT, at((back - reach, 0, 0))),
        *(
            Piece("Rod", body(turned(Step(guide.rod, rod_length))), CHROME, at((back - rod_length, y, 0)))
            for y, _ in rods
        ),
    )
    designation = f"With ball bushes, for ISO 15552 Ø{guide.bore:g}×{stroke:g}"
    return Bought("Guide unit", designation, "", pieces, guide.mass + guide.mass_per_mm * stroke, "Aluminium, steel")
