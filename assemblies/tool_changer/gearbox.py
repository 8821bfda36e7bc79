"""The swing gearbox, about the wheel's axis and its middle plane."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import screw_in
from assemblies.tool_changer import gearbox_parts as parts
from assemblies.tool_changer.common import FACING, TURNING, backwards, forwards
from calc.catalogues.fasteners import Bolt
from calc.catalogues.servos import Bell
from calc.catalogues.shaft_fittings import LockNut
from calc.machines.tool_changer import gearbox as G
from calc.machines.tool_changer.design import Design
from parts.accessories import screw_plug
from parts.features import bolt_circle
from parts.part import Bought, Bulk
from parts.pins import retaining_ring
from parts.servos import bell_housing, jaw_coupling, servo_motor
from parts.shaft_fittings import lip_seal, lock_nut, parallel_key, tab_washer
from parts.space import Frame, at, turn
from parts.tapered_bearings import tapered_bearing
from parts.turning import Step


def screw_round(d: Design, unit: Assembly, bolt: Bolt, seat: Frame, circle: float, grip: float, count: int = 4) -> None:
    """Screws into aluminium along the x axis of `seat`, set half a pitch off its axes."""
    seats = map(seat, bolt_circle((0, 0, 0), "x", circle, count, 180 / count))
    screw_in(
        unit, bolt, seats, seat.direction("x"), grip=grip, engagement=parts.ENGAGEMENT * bolt.d, torque=d.torque(bolt)
    )


def mount_drive(d: Design, unit: Assembly, bell: Bell, drive: Bought, shaft: float, foot: Frame) -> None:
    """A drive and its coupling in a bell whose foot's face is `foot`, with x pointing away from the driven shaft."""
    face, bolt, flange = foot @ at((bell.length, 0, 0), x="-x", z="+z"), bell.drive.bolt, bell.drive.flange
    unit.place(jaw_coupling(bell.coupling, shaft, bell.drive.shaft), foot @ at((bell.coupling_start, 0, 0)))
    unit.place(drive, face)
    seats = map(face, bolt_circle((-flange, 0, 0), "x", bell.drive.circle, 4, 45))
    screw_in(unit, bolt, seats, face.direction("x"), grip=flange, engagement=1.5 * bolt.d, torque=d.torque(bolt))


def _lock(unit: Assembly, nut: LockNut, face: Frame) -> None:
    unit.place(tab_washer(nut), face, tags=TURNING)
    unit.place(lock_nut(nut), face @ at((nut.washer_t, 0, 0)), tags=TURNING)


def _wheel_shaft(d: Design, unit: Assembly, angle: float) -> None:
    box, hub, turned = d.gearbox, d.coupling, turn("y", angle)
    nose = hub.face + G.PILOT
    for part, frame in (
        (parts.wheel_shaft(d), backwards(parts.shaft_tip(d))),
        (parts.wheel(d), backwards(0)),
        (parallel_key(box.key, box.key_length), backwards(box.key_length / 2, z=box.seat / 2 - box.key.t1)),
        (retaining_ring(box.ring), backwards(-box.hub_width / 2)),
        (parts.coupling(d), forwards(hub.start)),
        (parallel_key(hub.key, hub.key_length), backwards(nose - parts.KEY_START, z=hub.bore / 2 - hub.key.t1)),
    ):
        unit.place(part, turned @ frame, tags=TURNING)
    _lock(unit, hub.nut, turned @ forwards(nose))
    _lock(unit, box.rear_nut, turned @ backwards(box.rear_cone))
    unit.place(tapered_bearing(box.front), backwards(box.collar[0]))
    unit.place(tapered_bearing(box.rear), forwards(box.rear_cone))


def _covers(d: Design, unit: Assembly) -> None:
    box = d.gearbox
    front, rear, sunk = box.face + G.SEAL_COVER, -box.half_depth - box.rear_cover, box.plate_bolt.d
    unit.place(parts.front_plate(d), backwards(box.face))
    screw_round(
        d, unit, box.plate_bolt, backwards(box.face - sunk), box.plate_circle, G.FRONT_PLATE - sunk, G.PLATE_SCREWS
    )
    unit.place(parts.seal_cover(d, front=True), backwards(front))
    unit.place(lip_seal(box.front_seal), backwards(front))
    unit.place(parts.guard(d), forwards(front))
    unit.place(parts.support_ring(d), forwards(front + parts.guard_length(d) - G.RING_WIDTH))
    grip = G.SEAL_COVER + G.GUARD_WALL
    screw_round(d, unit, box.cover_bolt, backwards(box.face + grip), box.cover_circle(box.front), grip)
    unit.place(parts.seal_cover(d, front=False), forwards(rear))
    unit.place(lip_seal(box.rear_seal), forwards(rear))
    grip = parts.rear_grip(box)
    screw_round(d, unit, box.cover_bolt, forwards(-box.half_depth - grip), box.cover_circle(box.rear), grip)


def _worm_drive(d: Design, angle: float) -> Assembly:
    """About the worm's axis. The motor is on the magazine's side."""
    box, bell, half = d.gearbox, d.gearbox.bell, d.gearbox.half_width
    unit, outwards = Assembly("Worm drive"), at((-half, 0, 0), x="-x", z="+z")
    unit.place(parts.worm(d), turn("x", (180 - angle * box.pair.teeth) % 360) @ at((-parts.worm_middle(box), 0, 0)))
    unit.place(tapered_bearing(box.worm_bearing), at((box.worm_shoulder, 0, 0)))
    unit.place(tapered_bearing(box.worm_bearing), at((-box.worm_shoulder, 0, 0), x="-x"))
    blind = at((half + G.WORM_COVER, 0, 0), x="-x")
    unit.place(parts.worm_cover(d), blind)
    screw_round(d, unit, box.cover_bolt, blind, bell.circle, G.WORM_COVER)
    spigot = Step(box.worm_bearing.D, box.worm_spigot, "f7", chamfer=0.5)
    housing = bell_housing("Motor bell", bell, d.materials.aluminium, spigot, box.worm_seal.d + 2, box.worm_seal)
    unit.place(housing, outwards @ at((-box.worm_spigot, 0, 0)))
    floor = at((-half - bell.foot, 0, 0))
    unit.place(lip_seal(box.worm_seal), floor)
    screw_round(d, unit, bell.foot_bolt, floor, bell.circle, bell.foot)
    mount_drive(d, unit, bell, servo_motor(box.motor), box.worm_seal.d, outwards)
    unit.supply(
        Bulk("Shim set", f"{box.worm_bearing.housing_shoulder:g}×{box.worm_bearing.D:g}, 0.05 to 0.5", "DIN 988")
    )
    unit.section("Worm, bearings and coupling", (-bell.length / 2, 0, 0), "-y", half + bell.length)
    unit.note("Shim between the worm cover and its cup, to an end play of 0.01 to 0.03.")
    return unit


def gearbox(d: Design, angle: float) -> Assembly:
    box, unit = d.gearbox, Assembly("Swing gearbox")
    unit.place(parts.housing(d), FACING @ at((0, 0, -box.half_depth)))
    _wheel_shaft(d, unit, angle)
    _covers(d, unit)
    unit.place(_worm_drive(d, angle), at((0, 0, box.pair.centres)))
    unit.place(screw_plug(parts.PLUG, vented=True), at((0, 0, box.top), x="-z"))
    unit.place(screw_plug(parts.PLUG), at((box.half_width, 0, parts.drain_height(box)), x="-x"))
    unit.supply(Bulk("Gear grease", "Semi-fluid, NLGI 00, polyglycol, for worm gears; 1 kg"))
    unit.supply(Bulk("Flange sealant", "Anaerobic, 50 ml"))
    unit.dimension((0, 0, -box.half_width), (0, 0, 0), "z", "-y")
    unit.dimension((0, 0, 0), (0, 0, box.pair.centres), "z", "-y")
    unit.section(
        "Wheel shaft", (0, (-d.coupling.face - box.shaft_end) / 2, 0), "+x", max(d.coupling.face, box.top) + 30
    )
    unit.section("Worm and wheel", (0, 0, 0), "-y", box.top + G.EAR + 30)
    unit.note("Set the rear nut until the wheel shaft has no end play, then bend a tab. Fit the worm last.")
    unit.note("Fill with grease up to the worm's axis: the wheel turns only half a turn, and would not lift oil.")
    return unit
