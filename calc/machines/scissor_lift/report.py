"""What the report tells beside the checks: the method, sketches of the linkage, and the forces through the stroke."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calc.figures import Arrow, Curve, Figure, Joint, Listing, Plot, Point, Sketch, xy
from calc.formula import Array, format_number
from calc.machine import ReportContent
from calc.machines.scissor_lift.design import POSES, Design
from calc.machines.scissor_lift.geometry.linkage import UP, Internal, Linkage
from calc.machines.scissor_lift.loads import drive
from calc.machines.scissor_lift.loads.statics import CASES, EMPTY, RATED, Forces
from calc.machines.scissor_lift.loads.structure import SOLVED

METHOD = (
    "Each side of the lift is a plane linkage. A is the fixed pivot and B the roller on the base, C the fixed pivot "
    "and D the roller under the platform, and G the centre pivot. The inner arms run from A to D and the outer arms "
    "from B to C. The cylinders push from F, on a tube between the outer arms at B, to E, on a tube between the inner "
    "arms at G.",
    f"The statics are solved at {len(POSES)} heights in each of {len(CASES)} load cases, and every check shows its "
    "worst. The rated load is spread over the whole deck; half of it over either half of the length; a third over "
    "half the width. Each comes with a side force on the deck, lengthwise or across. The platform and the arms bring "
    "their own weight. Friction is left out of the statics, and enters the pressure as an efficiency.",
    "A side force across the lift reaches the planes in three ways. It yaws the platform, which C resists with a "
    "couple along the lift. It comes down the outer arms to G and the inner arms to A, which bends each arm across "
    "its plane and sets up opposite forces along the two arms of a pair. And it rolls the platform, which loads one "
    "side more. The planes lie midway between inner and outer arm. For the inner arms and for A, which lie closer "
    "together, what differs between the two sides is raised in that ratio.",
    "Arms and tubes are also solved as a frame in space, with lugs, cylinders, platform and rollers that only press, "
    f"at {len(SOLVED)} heights. That gives their stresses, the loads on the tubes' welds, movements and the buckling "
    "of it all. The hinges at A, C and G are once rigid, and once ball joints under a platform that twists freely; the "
    "worse governs. Pins and rollers are checked under the forces of both the frame and the plane statics.",
    "Two cylinders are fed through a flow divider. The stiff tubes cannot take up its error as travel, so an orifice "
    "between the two lines lets that oil across. Each is sized for the more heavily loaded side; at rest they have the "
    "same pressure. After a hose has burst, its valve holds one cylinder, and a second one drains through the orifice.",
    "A second accident takes, at each height, the worse of the load that the relief pressure holds and of the rated "
    "load stopped dead by the hose-burst valves. On the props, it has one of them holding alone. Both accidents are "
    "checked in every load case, against the yield strength and the cylinder's proof pressure.",
    "For maintenance a prop on each track blocks roller B, and A takes the same level force. This is a load case with "
    "slack cylinders. It is shown at pose 1, with its weights raised to give the level force of the propped height.",
    "The bush at G makes the outer arm turn with the axle, whose tube bows. The moment that this takes, and the bush's "
    "share of the side force's moment, follow from the compliances of arm, axle and bush, and give its edge pressure.",
    "For fatigue, every lift is taken to be in the worst load case, from no stress at all, and the side force to "
    "reverse from each lift to the next; k_R is the range over the peak. The detail classes are those of "
    "EN 1993-1-9, from memory: 36 for a weld's throat, 36 or 40 for a tube's end, and 71 for all else that is welded.",
    "Stresses are nominal and elastic, and are held against allowables for pulsating load. The tubes are ordered in "
    "S355J2H, as which they are sold, but in service are allowed no more than S235JR.",
)

GROUPS = {
    "layout": "Layout and clearances",
    "cylinder": "Cylinders",
    "power": "Power unit",
    "arms": "Arms",
    "tubes": "Tubes and cylinder lugs",
    "pins": "Pins and bushes",
    "rollers": "Rollers and tracks",
    "welds": "Welds",
    "platform": "Platform",
    "base": "Base and anchors",
    "stability": "Stability",
    "prop": "Maintenance props",
    "screws": "Screws",
    "fatigue": "Fatigue",
    "overload": "Stalled, stopped dead, or on one prop",
    "burst": "After a burst hose, on one cylinder",
}


def _points(*points: complex) -> list[Point]:
    return list(map(xy, points))


def _arrow(name: str, at: complex, force: complex) -> Arrow:
    return Arrow(f"{name} {format_number(abs(force) / 1000, 3)} kN", *_points(at, force))


def _members(d: Design, k: Linkage) -> list[list[Point]]:
    deck = UP * (k.C.imag + d.deck_over_pivot)
    platform = deck - d.x_pivot, deck - d.x_pivot + d.duty.platform_length
    chains = (0j, k.D), (k.B, k.C), (k.G, k.E), (k.B, k.F), platform, (k.C, deck), (k.D, k.span + deck)
    return [_points(*chain) for chain in chains]


def _whole(d: Design, f: Forces) -> Sketch:
    k, r = d.linkage(1.0), f.reactions
    kinds = {"A": (0j, "fixed"), "B": (k.B, "roller")} | {name: (getattr(k, name), "pin") for name in "CDEFG"}
    middle = d.duty.platform_length / 2 - d.x_pivot + UP * (k.C.imag + d.deck_over_pivot)
    arrows = [
        _arrow("Load and platform", middle, -UP * f.loading.weight[RATED, 0]),
        _arrow("A", 0j, r.A[RATED, -1]),
        _arrow("B", k.B, r.B[RATED, -1]),
    ]
    return Sketch(
        "One side, raised, under the rated load; closed in thin lines",
        [*_members(d, k), _points(k.F, k.E)],
        [Joint(name, xy(at), kind) for name, (at, kind) in kinds.items()],  # type: ignore[arg-type]
        arrows,
        _members(d, d.linkage(0.0)),
    )


def _free_bodies(d: Design, f: Forces) -> Sketch:
    """Raised, where the forces do not lie along the arms and hide them."""
    k = d.linkage(1.0)
    apart = k.span + 0.35 * d.sizes.arm_length
    A, B, C, D, G, thrust = (force[RATED, -1] for force in f.reactions)
    push = thrust * k.cylinder
    inner = {"A": (0j, A), "G": (k.G, G), "E": (k.E, push), "D": (k.D, D)}
    outer = {"B": (k.B, B), "G": (k.G, -G), "F": (k.F, -push), "C": (k.C, C)}
    loads = [
        (name, at + shift, force) for arm, shift in ((inner, 0), (outer, apart)) for name, (at, force) in arm.items()
    ]
    return Sketch(
        "Free bodies of the inner arm (left) and the outer arm, raised, under the rated load",
        [_points(0j, k.D), _points(k.G, k.E), _points(k.B + apart, k.C + apart), _points(k.B + apart, k.F + apart)],
        [Joint("", xy(at)) for _, at, _ in loads],
        [_arrow(*load) for load in loads],
    )


def _cylinder(d: Design, f: Forces) -> Plot:
    height, pressure = d.closed_height + POSES * d.duty.stroke, drive.pressure(d, f).value

    def curves(values: Array) -> list[Curve]:
        worst = Curve("Worst load case", height, values.max(axis=0), dashed=True)
        return [Curve("Rated load", height, values[RATED]), worst, Curve("No load", height, values[EMPTY])]

    relief = Curve("Relief valve", height[[0, -1]], [drive.relief(d, f)] * 2, dashed=True)
    panels = {"Force of one cylinder, kN": curves(f.thrust / 1000), "Pressure, bar": [*curves(pressure), relief]}
    stall, stop = Curve("Stalled", height, drive.stall_load(f)), Curve("Stopped dead", height, drive.stop_factor(f))
    panels["Load over the rated load"] = [stall, stop]
    return Plot("Cylinder force and pressure", "Height of the deck, mm", panels)


def _diagram(d: Design, member: str, origin: str, x: Array, forces: Internal) -> Plot:
    """In the load case and at the height of its maximum moment."""
    _, case, pose = np.unravel_index(np.abs(forces.M).argmax(), forces.M.shape)
    x = np.broadcast_to(x, forces.M.shape)[:, case, pose]
    labels = "N, kN", "T, kN", "M, kN·m"
    panels = {
        label: [Curve(label[0], x, np.broadcast_to(values, forces.M.shape)[:, case, pose] / scale)]
        for label, values, scale in zip(labels, forces, (1e3, 1e3, 1e6), strict=True)
    }
    height = d.closed_height + POSES[pose] * d.duty.stroke
    title = f"{member} at a height of {height:.0f} mm: {CASES[case].name}. Tension and sagging are positive"
    return Plot(title, f"From {origin}, mm", panels)


def _joint_forces(f: Forces) -> Listing:
    r = f.reactions
    forces = {"A": f.pivot, "B": r.B, "C": r.C, "D": r.D, "E, F": f.thrust, "G": r.G}
    rows: list[list[str | float]] = []
    for name, force in forces.items():
        size = np.abs(force) / 1000
        case, pose = np.unravel_index(size.argmax(), size.shape)
        numbers = (round(float(value), 2) for value in (size[RATED, 0], size[RATED, -1], size.max(), POSES[pose]))
        rows.append([name, *numbers, CASES[case].name])
    header = "Joint", "Rated load, closed, kN", "Rated load, raised, kN", "Maximum, kN", "At pose", "In load case"
    return Listing("Forces in the joints of one side", header, rows)


def _figures(d: Design, f: Forces) -> Iterator[Figure]:
    yield _whole(d, f)
    yield _free_bodies(d, f)
    yield _joint_forces(f)
    yield _cylinder(d, f)
    stations, beam, outer = f.arm_stations[:, None, None], f.beam, f.outer_arm
    yield _diagram(d, "Inner arm", "A", stations, f.inner_arm)
    yield _diagram(d, "Outer arm", "B", stations, Internal(outer.N, -outer.T, -outer.M))  # it runs from right to left
    yield _diagram(d, "Platform beam", "C", beam.x, Internal(f.loading.push * (beam.x < d.motion.span), beam.T, beam.M))
    parts = "Platform", "Inner arms, with half the cylinders", "Outer arms, with half the cylinders", "Base"
    yield Listing(
        "Own weight, as assumed", ("Part", "kg"), [(p, round(m, 1)) for p, m in zip(parts, f.masses, strict=True)]
    )


def report_content(d: Design) -> ReportContent:
    return ReportContent(METHOD, GROUPS, list(_figures(d, Forces(d))))
