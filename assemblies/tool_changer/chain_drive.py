"""The chain drive: the driving end with its geared motor, the take-up end, and the hood over each.

Each end is built about the middle of its end plates, level with the sprockets, with x pointing outwards.
"""

from __future__ import annotations

import math

from assemblies.assembly import Assembly
from assemblies.screwing import screw_in
from assemblies.tool_changer.gearbox import mount_drive
from assemblies.tool_changer.stand import BAR_BOLT, BELL_SEAT, HOOD_BOLT, HOOD_SCREWS
from calc.catalogues.fasteners import BOLTS
from calc.elements.bolt import tightening_torque
from calc.formula import GRAVITY
from calc.machines.tool_changer import travel_axis as T
from calc.machines.tool_changer.checks.travel import chain_forces
from calc.machines.tool_changer.design import Design
from parts.bearing_units import flange_unit, take_up_unit
from parts.blanks import Plate, turned
from parts.chains import sprocket
from parts.fasteners import nut
from parts.features import bolt_circle, clearance
from parts.outline import Corner, centred, outline
from parts.part import YELLOW, ZINC, Made, made
from parts.pins import set_screw
from parts.servos import bell_housing, geared_servo_motor
from parts.shaft_fittings import parallel_key, shaft_keyway
from parts.space import at
from parts.turning import Step

GRUB = "M6"
TAKE_UP_ENGAGEMENT = 18.0


def _shaft(d: Design, unit: Assembly, title: str, x: float, start: float, end: float) -> None:
    """From y = `start` to `end`, with both sprockets. Their hubs point outwards."""
    drive, diameter = d.drive, d.drive.unit.d
    rows, width = drive.sprocket_width - T.SPROCKET_HUB, drive.sprocket_width
    wheel = sprocket(
        drive.chain, drive.teeth, diameter, drive.key, (drive.hub, T.SPROCKET_HUB), BOLTS[GRUB], d.materials.steel
    )
    inner, floor = T.CHAIN_OFFSET - rows / 2, diameter / 2 - drive.key.t1
    keys = [round(side * (inner + width / 2) - drive.key_length / 2) for side in (1, -1)]
    keyways = (shaft_keyway(drive.key, diameter, y - start, drive.key_length) for y in keys)
    shaft = made(title, d.materials.steel, turned(Step(diameter, end - start, "h7", chamfer=1)), *keyways)
    unit.place(shaft, at((x, start, 0), x="+y", z="+z"))
    for side, y in zip((1, -1), keys, strict=True):
        place = at((x, side * inner, 0), x=(0, side, 0), z="+z")
        unit.place(wheel, place)
        unit.place(parallel_key(drive.key, drive.key_length), at((x, y, floor), x="+y", z="+z"))
        length = drive.hub / 2 - floor - drive.key.h
        unit.place(set_screw(BOLTS[GRUB], length), place @ at(wheel.body.feature("grub").anchor, x="-z"), torque=5)


def drive_end(d: Design) -> Assembly:
    """Its y points at the spindle's side, so the motor is at -y."""
    drive, bearing, bell, x = d.drive, d.drive.unit, d.drive.bell, T.DRIVE_OFFSET
    unit, inside, outside = Assembly("Drive end"), (d.carriage.gauge - T.CHEEK) / 2, (d.carriage.gauge + T.CHEEK) / 2
    _shaft(d, unit, "Drive shaft", x, -outside - bell.shaft_end, outside)
    for side in (1, -1):
        foot = at((x, side * inside, 0), x="+x", z=(0, -side, 0))
        unit.place(flange_unit(bearing), foot)
        seats = [foot((*hole, bearing.flange)) for hole in bearing.flange_holes]
        screw_in(
            unit,
            bearing.bolt,
            seats,
            (0, side, 0),
            grip=bearing.flange,
            engagement=9,
            torque=d.torque(bearing.bolt),
            head="hex",
        )
    foot, spigot = at((x, -outside, 0), x="-y", z="+z"), Step(BELL_SEAT, 4, "f7", chamfer=0.5)
    housing = bell_housing("Gear bell", bell, d.materials.aluminium, spigot, bearing.d + 4, start=0)
    unit.place(housing, foot @ at((-spigot.length, 0, 0)))
    screw_in(
        unit,
        bell.foot_bolt,
        map(foot, bolt_circle((bell.foot, 0, 0), "x", bell.circle, 4)),
        "+y",
        grip=bell.foot,
        engagement=8,
        torque=d.torque(bell.foot_bolt),
    )
    mount_drive(d, unit, bell, geared_servo_motor(drive.motor, drive.gear, drive.ratio), bearing.d, foot)
    unit.section("Drive shaft", (x, -bell.length / 2, 0), "+x", outside + bell.length)
    unit.note("Fit the bell first, and align the bearing units to it before their screws are tightened.")
    return unit


def take_up_end(d: Design) -> Assembly:
    drive, bearing, bolt, half = d.drive, d.drive.unit, d.drive.tension_bolt, d.carriage.gauge / 2
    unit, x = Assembly("Take-up end"), drive.drive_x + drive.centres - d.stand.end - T.END_PLATE
    reach = math.ceil(half + bearing.B / 2 + 2)
    _shaft(d, unit, "Idler shaft", x, -reach, reach)
    bar = made(
        "Tension bar",
        d.materials.frame,
        Plate(centred(T.TENSION_BAR_WIDTH, T.CHEEK_HEIGHT - 4, radius=3), T.TENSION_BAR),
        clearance("+z", bolt, (0, 0, 0)),
        clearance("+z", BOLTS[BAR_BOLT], (0, T.BAR_SCREW, 0), (0, -T.BAR_SCREW, 0)),
        finish=ZINC,
    )
    face, tension = T.CHEEK_LENGTH + T.TENSION_BAR, float(chain_forces(d)[1])
    torque = round(float(tightening_torque(2 * tension, bolt, d.assumptions.thread_friction)), 1)
    for y in (half, -half):
        unit.place(take_up_unit(bearing, bolt), at((x, y, 0), x="+x", z="-y"))
        unit.place(bar, at((T.CHEEK_LENGTH, y, 0), x="+y", z="+x"))
        screw_in(
            unit,
            BOLTS[BAR_BOLT],
            [(face, y, z) for z in (T.BAR_SCREW, -T.BAR_SCREW)],
            "-x",
            grip=T.TENSION_BAR,
            engagement=9,
            torque=d.torque(BOLTS[BAR_BOLT]),
        )
        grip = face - x - bearing.ahead
        screw_in(unit, bolt, [(face, y, 0)], "-x", grip=grip, engagement=TAKE_UP_ENGAGEMENT, torque=torque, head="hex")
        unit.place(nut(bolt), at((T.CHEEK_LENGTH, y, 0), x="-x"))
    sag = drive.chain.mass_per_mm * GRAVITY * drive.centres**2 / (8 * tension)
    unit.section("Take-up", (x + 30, half, 0), "+y", 130)
    unit.note(f"Tension each chain to {tension:.0f} N, at which its lower run sags {sag:.0f}. Then lock the nuts.")
    return unit


def hood(d: Design) -> Made:
    """A channel that slides over both cheeks. Its own z runs across the stand."""
    t, inner, length, width = T.HOOD, T.CHEEK_HEIGHT / 2, T.HOOD_LENGTH, d.carriage.gauge + T.CHEEK
    upper = [Corner(length, inner + t, 2 * t), Corner(0, inner + t), Corner(0, inner), Corner(length - t, inner, t)]
    shape = outline(*upper, *(Corner(c.x, -c.y, c.radius) for c in reversed(upper)))
    screws = [(x, inner + t, z) for x in HOOD_SCREWS for z in (T.CHEEK / 2, width - T.CHEEK / 2)]
    developed = 2 * (length - 2 * t) + T.CHEEK_HEIGHT - 2 * t + math.pi * 1.4 * t
    return made(
        "Chain hood",
        d.materials.frame,
        Plate(shape, width),
        clearance("-y", BOLTS[HOOD_BOLT], *screws, depth=t),
        process="bent",
        stock=f"Sheet {t:g}, blank {developed:.0f}×{width:g}",
        finish=YELLOW,
    )
