"""The bought power unit, in its envelope. Its foot is on x = 0, and it stands along z."""

from __future__ import annotations

import cmath
import math

from assemblies.joints import clearance_holes
from calc.joints import Bolted
from calc.machines.mould_manipulator.design import Design
from calc.machines.mould_manipulator.geometry.pack import VALVE_REACH, PackEnvelope
from parts.blanks import Plate, turned
from parts.body import Body, body
from parts.features import Pad, spigot
from parts.outline import centred, outline, rectangle
from parts.part import ALUMINIUM, BLACK, BLUE, PLASTIC, Bought, Piece
from parts.space import at
from parts.turning import Step

FINS = 16


def _motor(pack: PackEnvelope) -> Body:
    """Along x from its flange, with the terminal box at +z."""
    diameter, length = pack.motor_diameter, pack.motor_length
    flange, cowl = round(0.08 * length), round(0.28 * length)
    core, finned = 0.84 * diameter, length - 2 * flange - cowl
    blank = turned(Step(diameter, flange, chamfer=2), Step(core, flange + finned), Step(diameter, cowl, chamfer=5))
    profile = ((-0.25, 0.43), (-0.1, 0.49), (0.1, 0.49), (0.25, 0.43))
    star = (cmath.rect(r * diameter, (i + a) * math.tau / FINS) for i in range(FINS) for a, r in profile)
    fins = Pad(outline(*((z.real, z.imag) for z in star)), "+x", 2 * flange, finned)
    box = rectangle(2.5 * flange, -0.22 * diameter, 1.5 * flange + finned, 0.22 * diameter, 5)
    return body(blank, fins, Pad(box, "+z", 0.3 * diameter, 0.4 * diameter))


def power_unit(d: Design, mounting: Bolted) -> Bought:
    pack, unit = d.pack, d.pack.unit
    (width, height, foot), half = pack.foot, pack.motor_diameter / 2
    front = pack.standoff + half
    manifold = body(
        Plate(centred(width, height, 8), foot),
        Pad(centred(2 * half, height, chamfer=3), "+z", foot, front - foot),
        clearance_holes(mounting, "-z", *((y, z, foot) for y, z in mounting.places)),
    )
    coils = spigot("+y", (0, 22, 25), Step(30, 32, chamfer=2)), spigot("-y", (0, -22, 25), Step(30, 32, chamfer=2))
    valve = body(Plate(centred(36, 44, chamfer=2), VALVE_REACH - 10), *coils)
    gauge = body(turned(Step(14, 12), Step(56, 22, chamfer=2)))
    tank = body(turned(Step(pack.tank_diameter, pack.tank_length, chamfer=10)))
    pieces = (
        Piece("Manifold", manifold, ALUMINIUM, at(x="+y", z="+x")),
        Piece("Motor", _motor(pack), BLUE, at((pack.standoff, 0, height / 2), x="+z", z="+x")),
        Piece("Tank", tank, BLACK, at((pack.standoff, 0, -height / 2), x="-z")),
        Piece("Clamp valve", valve, BLACK, at((front, 0, height / 4), x="+z", z="+x")),
        Piece("Roll valve", valve, BLACK, at((front, 0, -height / 4), x="+z", z="+x")),
        Piece("Gauge", gauge, PLASTIC, at((pack.standoff, half, 0), x="+y")),
    )
    designation = f"Upright; {unit.motor.power:g} kW, {unit.pump.displacement:g} cm³, tank {unit.tank.volume:g} l"
    return Bought("Power unit", designation, "To the circuit sheet", pieces, pack.mass)
