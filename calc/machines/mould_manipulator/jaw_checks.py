"""Checks of the jaw and its joint. Each function holds the checks that one size must pass."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calc.checks import Check, at_least, at_most
from calc.elements import beam, bolt, eyes, pin, spring
from calc.formula import PI, Term, g, maximum, minimum, sqrt, sym
from calc.machines.mould_manipulator.grip_checks import tipping_moment, wall_pressures
from calc.machines.mould_manipulator.jaw import END_FLOAT, RIB_END
from calc.machines.mould_manipulator.statics import Loads, Statics


def plate(s: Statics) -> Iterator[Check]:
    d, jaw, loads = s.d, s.d.jaw, s.hoisting
    mean, tipping = wall_pressures(s, loads)
    p, t = sym("p", (mean + tipping).value, "MPa"), sym("t", jaw.plate, "mm")
    c, l = sym("c", max(jaw.height - jaw.outside, 0) / 2, "mm"), sym("l", jaw.span + jaw.lug, "mm")
    yield at_most(
        "jaw.plate",
        "Jaw plate in bending",
        sym("σ", 3 * p * maximum(c**2, l**2 / 4) / t**2, "MPa"),
        d.assumptions.steel_stress,
        method="A strip across the ribs under the peak pressure: the overhang, or the span between them.",
        remedy="Raise sizes.jaw_plate, or lower max_jaw_pressure",
        over=loads.over,
    )
    spread = sym("b", _foot_length(s), "mm")
    M_s = sym("F_r", loads.radial.value, "N") * (sym("e", jaw.standoff, "mm") + t / 2)
    foot, even = sym("σ_s", 6 * M_s / (spread * t**2), "MPa"), sym("p_m", mean.value, "MPa")
    sag = sym("σ_p", 3 * even * l**2 / (4 * t**2), "MPa")
    x = sym("ξ", minimum(foot / (8 * sag), 0.5))
    yield at_most(
        "jaw.foot",
        "Jaw plate under a rib that is bent sideways",
        sym("σ", maximum(sag * (1 - 4 * x**2) + foot * (0.5 + x), foot + 3 * even * c**2 / t**2), "MPa"),
        d.assumptions.steel_stress,
        method="The rib's moment passes into the plate over the length b to which the rib's torsion spreads it, and "
        "falls to nothing at the other rib. With the mean pressure, the peak lies ξ of the span from the middle.",
        remedy="Raise sizes.jaw_plate, or lower sizes.jaw_standoff",
        over=loads.over,
    )
    strip = maximum(3 * c**4 / 2 + 3 * c**3 * l, 5 * l**4 / 32)
    yield at_most(
        "jaw.deflection",
        "Deflection of the jaw plate",
        sym("w", p * strip / (sym("E", d.plate_steel.E, "MPa") * t**3), "mm"),
        d.assumptions.jaw_deflection,
        method="The same strip, free to turn on the ribs, with the overhangs or the span loaded alone.",
        remedy="Raise sizes.jaw_plate, or lower max_jaw_pressure",
        over=loads.over,
    )


def _rib_sideways(s: Statics) -> tuple[Term, Term]:
    """The moment at a rib's foot when the radial force lies along its pin, and the length that it spreads to at 45°."""
    jaw = s.d.jaw
    M = sym("M_s", sym("F_r", s.hoisting.radial.value, "N") * sym("e", jaw.standoff, "mm"), "N·mm")
    return M, sym("b", min(2 * (jaw.standoff + jaw.lug_radius), jaw.length - 2 * RIB_END), "mm")


def _foot_length(s: Statics) -> float:
    """A rib of its mean height is a torsion bar, bedded on strips of the plate that are hinged at the other rib."""
    jaw, steel = s.d.jaw, s.d.plate_steel
    h, t = (jaw.standoff + jaw.lug_radius + RIB_END) / 2, jaw.lug
    torsion, bedding = steel.G * (h * t) ** 3 / (3.6 * (h**2 + t**2)), steel.E * jaw.plate**3 / (4 * (jaw.span + t))
    decay = math.sqrt(torsion / bedding)
    return max(2 * decay * math.tanh((jaw.length / 2 - RIB_END) / decay), float(_rib_sideways(s)[1]))


def _rib_bending(s: Statics) -> tuple[Term, Term]:
    """The moment in both ribs under their pins, and the height that carries it."""
    jaw, loads = s.d.jaw, s.hoisting
    tipping = sym("M_k", tipping_moment(s, loads).value, "N·mm")
    M = sym("M_r", loads.N * sym("L", jaw.length, "mm") / 8 + tipping / 2, "N·mm")
    return M, sym("h", max(jaw.offset - jaw.bush.D / 2, 0), "mm")


def ribs(s: Statics) -> Iterator[Check]:
    d, jaw, loads = s.d, s.d.jaw, s.hoisting
    yield at_least(
        "jaw.standoff",
        "Room for the jaw to tilt",
        sym("e", jaw.standoff, "mm"),
        jaw.least_standoff,
        method=f"The jaw clears the holder's cheeks at {jaw.tilt:g}°.",
        remedy="Raise sizes.jaw_standoff",
    )
    M, h = _rib_bending(s)
    yield at_most(
        "jaw.ribs",
        "Ribs in bending",
        beam.bending_stress(M, sym("W", sym("t", jaw.lug, "mm") * h**2 / 3, "mm³")),
        d.assumptions.steel_stress,
        method="Two rectangles from the face to the pin's bush. The plate beside them and the eye are not credited.",
        remedy="Raise sizes.jaw_standoff or sizes.cross_pin",
        over=loads.over,
    )


def rib_welds(s: Statics) -> Iterator[Check]:
    d, jaw, loads, (M, h) = s.d, s.d.jaw, s.hoisting, _rib_bending(s)
    along = sym("F_l", M / (2 * h) + _pin_shear(s, loads), "N")
    a, (sideways, width) = sym("a", jaw.weld, "mm"), _rib_sideways(s)
    tau = sym("τ_w", along / (2 * a * sym("l_w", jaw.length / 2 - RIB_END, "mm")), "MPa")
    sigma = sym("σ_w", sideways / (a * width * sym("t", jaw.lug, "mm")), "MPa")
    yield at_most(
        "jaw.welds",
        "Welds of the ribs",
        sym("σ_r", sqrt(sigma**2 + tau**2), "MPa"),
        d.assumptions.weld_stress,
        method="Each half of a rib passes on the flange force M / h and the pin's side force. Bent sideways, the "
        "rib pulls on one seam and presses on the other. The clamp force bears straight on the plate.",
        remedy="Raise sizes.jaw_plate, sizes.cross_pin or sizes.jaw_standoff",
        over=loads.over,
    )


def _pin_shear(s: Statics, loads: Loads) -> Term:
    """Across the shaft, on one pin: the torque, and the radial force in case the two other pins carry none."""
    return sym(
        "F_t", loads.T / sym("l", s.d.jaw.span + s.d.jaw.lug, "mm") + sym("F_r", loads.radial.value, "N") / 2, "N"
    )


def joint(s: Statics) -> Iterator[Check]:
    jaw, loads, assumed = s.d.jaw, s.hoisting, s.d.assumptions
    F = sym("F_p", sqrt((loads.N / 2) ** 2 + _pin_shear(s, loads) ** 2), "N")
    lever = sym("l_p", jaw.lug / 2 + END_FLOAT + jaw.socket / 6, "mm")
    D, bore = sym("d", jaw.pin, "mm"), sym("d_i", jaw.pin_screw.clearance, "mm")
    seat = eyes.socket_pressure(F, jaw.lug / 2 + END_FLOAT, D, jaw.socket)
    a, (sideways, width) = sym("a", jaw.arm, "mm"), _rib_sideways(s)
    remedy = "Raise sizes.cross_pin, or lower mould_mass or cg_offset"
    for name, title, result, limit, method in (
        (
            "pin_bending",
            "Cross pins in bending",
            beam.bending_stress(F * lever, sym("W", PI * (D**4 - bore**4) / (32 * D), "mm³")),
            assumed.pin_bending,
            "A hollow cantilever from the middle of its bush to a sixth of the way into its socket.",
        ),
        (
            "pin_shear",
            "Cross pins in shear",
            sym("τ", 4 * F / (PI * (D**2 - bore**2)), "MPa"),
            assumed.pin_shear,
            "The mean over one section.",
        ),
        (
            "bush",
            "Pressure on the joint's bushes",
            pin.bearing_pressure(F, D, jaw.lug),
            assumed.bush_pressure,
            "The mean over the projected area.",
        ),
        (
            "socket",
            "Pressure in the cross piece's sockets",
            seat,
            assumed.seat_pressure,
            "A stiff pin in a blind hole, with the pressure linear along it.",
        ),
        (
            "socket_wall",
            "Walls of the cross piece's sockets",
            sym("σ", sym("p", seat.value, "MPa") * D / (a - D), "MPa"),
            assumed.steel_stress,
            "The pressure at a socket's mouth pulls on the two walls beside the pin.",
        ),
        (
            "eye",
            "Eyes of the ribs and cheeks",
            eyes.eye_stress(_pin_shear(s, loads), jaw.bush.D, jaw.lug_radius - jaw.bush.D / 2, jaw.lug),
            assumed.steel_stress,
            "Under the pin's force across the shaft. The clamp force presses towards their feet.",
        ),
        (
            "cheek",
            "Holder's cheek bent sideways",
            beam.bending_stress(
                sym("F_r", loads.radial.value, "N") * sym("l_c", jaw.throat, "mm"),
                sym("W", sym("b", jaw.holder_height, "mm") * sym("t", jaw.lug, "mm") ** 2 / 6, "mm³"),
            ),
            assumed.steel_stress,
            "When the radial force lies along the holder's pins, one cheek takes all of it.",
        ),
        (
            "rib",
            "Jaw's rib bent sideways",
            beam.bending_stress(sideways, sym("W", width * sym("t", jaw.lug, "mm") ** 2 / 6, "mm³")),
            assumed.steel_stress,
            "A quarter turn later one rib takes that force, which spreads at 45° from its eye to its foot.",
        ),
        (
            "cross",
            "Cross piece in bending",
            beam.bending_stress(
                (loads.N / 2 + _pin_shear(s, loads)) * sym("l_a", (jaw.span + jaw.lug - jaw.arm) / 2, "mm"),
                sym("W", (a**4 / 12 - PI * D**4 / 64) * 2 / a, "mm³"),
            ),
            assumed.steel_stress,
            "At the root of an arm, in both planes, on the section that the socket leaves.",
        ),
    ):
        yield at_most(f"joint.{name}", title, result, limit, method=method, remedy=remedy, over=loads.over)


def pin_screws(s: Statics) -> Iterator[Check]:
    screw, remedy = s.d.jaw.pin_screw, "Raise sizes.cross_pin, or lower mould_mass"
    yield at_most(
        "joint.pin_screw",
        "Pull on a cross pin's screw",
        sym("F_r", s.hoisting.radial.value, "N"),
        s.d.preload(screw),
        method="When the radial force lies along a pin, that pin's head may take all of it. Below the preload the pin "
        "stays seated, and its screw feels little of the cycle.",
        remedy=remedy,
        over=s.hoisting.over,
    )
    yield at_most(
        "proof.joint_pin_screw",
        "Pull on a cross pin's screw, under the proof load",
        sym("F_r", s.proof.radial.value, "N"),
        sym("F_e", float(bolt.preload(screw, 1)), "N"),
        method="The pin may lift off its seat, but the screw must not yield.",
        remedy=remedy,
        over=s.proof.over,
    )


def holder(s: Statics) -> Iterator[Check]:
    d, jaw, loads = s.d, s.d.jaw, s.hoisting
    lever = sym("l", (jaw.span + jaw.lug) / 2 - jaw.lock.d / PI.value, "mm")
    b, h = sym("b", jaw.holder_height, "mm"), sym("h", jaw.hub, "mm")
    D, lip = sym("D", jaw.lock.D, "mm"), sym("h_l", jaw.lip, "mm")
    W = sym("W", ((b - D) * h**2 + (D - sym("d", jaw.lock.d, "mm")) * lip**2) / 6, "mm³")
    prying = sym("F_r", loads.radial.value, "N") * sym("l_r", jaw.throat + jaw.hub / 2, "mm")
    bending = beam.bending_stress(loads.N / 2 * lever + prying / 2, W)
    yield at_most(
        "joint.holder",
        "Holder in bending",
        bending,
        d.assumptions.steel_stress,
        method="Through the bore, between the cheeks and the half rings of the shaft's collar. Half the "
        "moment of the radial force on one cheek is still in that section.",
        remedy="Raise sizes.front_bearing, or lower mould_mass",
        over=loads.over,
    )
    share = sym("C", maximum(sym("L", jaw.lock.L, "mm") / h, sym("C_min", d.assumptions.hub_share)))
    spread = sym("p", share * sym("p_N", jaw.lock.hub_pressure, "MPa"), "MPa")
    ring = min(jaw.holder_height, 2**1.5 * jaw.pitch - jaw.rod)
    yield at_most(
        "joint.hub",
        "Holder round the clamping bush",
        sym("σ", eyes.hoop_stress(spread, D, ring) + sym("σ_b", bending.value, "MPa"), "MPa"),
        sym("R_e", d.holder_steel.Re, "MPa"),
        method="A thick ring out to the plungers' holes, with the share C of the bush's pressure, and "
        "the bending stress added. The bush loosens if the hub yields.",
        remedy="Raise sizes.front_bearing, or lower mould_mass",
        over=loads.over,
    )


def springs(s: Statics) -> Iterator[Check]:
    d, jaw = s.d, s.d.jaw
    sag = sym("M_j", sym("m_j", jaw.mass, "kg") * g * sym("e_G", jaw.standoff + jaw.plate / 2, "mm"), "N·mm")
    yield at_least(
        "joint.centring",
        "Springs hold the empty jaw square",
        sym("S", 2 * spring.force(jaw.spring, jaw.spring_length) * sym("q", jaw.pitch, "mm") / sag),
        d.assumptions.centring_margin,
        method="Two preloaded plungers against the jaw's weight. The two others rest on their stops.",
        remedy="Change sizes.spring_wire",
    )
    yield at_most(
        "joint.spring_stress",
        "Springs at full tilt",
        spring.stress(jaw.spring, s.spring_force),
        spring.shear_limit(jaw.wire, d.assumptions.spring_share),
        method="Torsion with Bergsträsser's factor. The rods keep the springs from buckling.",
        remedy="Raise sizes.spring_wire, or make the jaws lighter with a higher max_jaw_pressure",
    )
    yield at_least(
        "joint.spring_length",
        "Springs stay open at full tilt",
        sym("L", jaw.shortest_spring, "mm"),
        spring.least_length(jaw.spring),
        method="The solid length and the minimum gaps between the coils.",
        remedy="Lower sizes.spring_wire, or raise sizes.jaw_standoff",
    )
