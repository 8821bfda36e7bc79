"""The whole machine at a pose. x runs from magazine to spindle, the shanks point to -y, and the floor is z = 0."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import screw_in
from assemblies.tool_changer import chain_drive, stand
from assemblies.tool_changer.arm import arm
from assemblies.tool_changer.boom import boom, coupling_screws
from assemblies.tool_changer.carriage import attachment_screws, carriage
from assemblies.tool_changer.common import FACING, TURNING, longest
from assemblies.tool_changer.gearbox import gearbox
from assemblies.tool_changer.slide import CROSSBAR_BOLT, CROSSBAR_ENGAGEMENT, crossbar_screws, slide
from calc.catalogues.chains import ATTACHMENT
from calc.catalogues.fasteners import BOLTS
from calc.machines.tool_changer import travel_axis as T
from calc.machines.tool_changer.cycle import State, state
from calc.machines.tool_changer.design import Design
from calc.machines.tool_changer.gearbox import EAR_HEIGHT, FLANGE
from calc.sizing import round_up
from parts.chains import endless_chain
from parts.part import Bulk
from parts.space import Frame, at, turn
from parts.tool_holders import tool

NEW_TOOL, OLD_TOOL = "New tool", "Old tool"


def swing_unit(d: Design, now: State) -> Assembly:
    """Boom, slide and arm, level, about the swing axis. The gripper at +x takes the old tool."""
    b, unit, front = d.boom, Assembly("Swing unit"), d.arm_front + now.extension
    unit.place(boom(d), at((0, -d.coupling.face, 0)))
    unit.place(slide(d, now.extension), at((0, -d.nose, 0)))
    seats = [(x, back - d.nose, -b.floor - b.wall) for back, x in d.slide.holes]
    screw_in(
        unit,
        d.slide.bolt,
        seats,
        "+z",
        grip=b.wall + b.pad,
        engagement=d.slide.engagement,
        torque=d.torque(d.slide.bolt),
    )
    for side in (1, -1):
        seats = [(side * (b.half_width + b.wall), back - d.nose, z) for back, z in crossbar_screws(d)]
        screw_in(
            unit,
            BOLTS[CROSSBAR_BOLT],
            seats,
            (-side, 0, 0),
            grip=b.wall,
            engagement=CROSSBAR_ENGAGEMENT,
            torque=d.torque(BOLTS[CROSSBAR_BOLT]),
        )
    ends = [
        (0.0 if held else offset, held)
        for held, offset in ((now.old_held, d.duty.travel - now.x), (now.new_held, now.x))
    ]
    unit.place(arm(d, ends), at((0, -front, 0)), tags=["arm"])
    bolt = d.slide.arm_bolt
    grip = d.arm.thickness - bolt.d
    engagement = longest(grip + d.slide.arm_plate - 1) - grip
    screw_in(
        unit,
        bolt,
        [(x, bolt.d - front, z) for x, z in d.slide.arm_holes],
        "+y",
        grip=grip,
        engagement=engagement,
        torque=d.torque(bolt),
    )
    unit.section("Slide in the boom", (0, -(d.coupling.face + front) / 2, 0), "+x", (front - d.coupling.face) / 2 + 40)
    unit.note("The boom is screwed to the coupling before the slide goes in. Centre the arm on the axis within 0.05.")
    return unit


def _tools(d: Design, machine: Assembly, now: State, swung: Frame) -> None:
    """A tool waits in the magazine or the spindle until it is locked in a gripper."""
    duty, R = d.duty, d.arm.radius
    for title, held, x, side in ((NEW_TOOL, now.new_held, 0, -1), (OLD_TOOL, now.old_held, duty.travel, 1)):
        carrier = swung if held else at((x, 0, duty.axis_height))
        face = d.tool_face + (now.extension if held else d.slide.stroke)
        machine.place(
            tool(title, d.jaws.holder, duty.tool_length, duty.tool_diameter, duty.tool_mass),
            carrier @ at((side * R, -face, 0), x="+y", z="+x"),
            tags=["swing"] if held else [],
        )


def _chain_drive(d: Design, machine: Assembly, x: float) -> None:
    drive, y, (driving, idling) = d.drive, -d.carriage.middle, stand.ends(d)
    machine.place(chain_drive.drive_end(d), driving)
    machine.place(chain_drive.take_up_end(d), idling)
    chain = endless_chain(drive.chain, drive.teeth, drive.links, x - drive.drive_x)
    for side in (1, -1):
        machine.place(chain, at((drive.drive_x, y + side * T.CHAIN_OFFSET, drive.height)))
    under, bolt = d.stand.deck - drive.driver_height - ATTACHMENT, drive.chain.bolt
    seats = [(x + u, y + v, under) for u, v in attachment_screws(d)]
    screw_in(
        machine, bolt, seats, "+z", grip=ATTACHMENT, engagement=2 * bolt.d, torque=d.torque(bolt), tags=("travelling",)
    )
    hood, half = chain_drive.hood(d), d.carriage.gauge / 2
    for end in (driving, idling):
        machine.place(hood, end @ at((0, half + T.CHEEK / 2, 0), x="+x", z="-y"))
        seats = [end((u, v, T.CHEEK_HEIGHT / 2 + T.HOOD)) for u in stand.HOOD_SCREWS for v in (half, -half)]
        screw_in(
            machine,
            BOLTS[stand.HOOD_BOLT],
            seats,
            "-z",
            grip=T.HOOD,
            engagement=8,
            torque=d.torque(BOLTS[stand.HOOD_BOLT]),
        )


def _supplies(d: Design, machine: Assembly) -> None:
    chain = round_up(d.duty.travel / 2 + 500, 100)
    machine.supply(Bulk("Energy chain", f"25×75 inside, R100, {chain:g} long, with brackets and trough"))
    machine.supply(
        Bulk("Proximity switch", "M12, inductive, with bracket: both ends of the travel, and the swing's zero"), 3
    )
    machine.supply(Bulk("Servo cable", "Power and feedback, for an energy chain; one set"), 2)
    machine.supply(Bulk("Sensor cable", "12 cores, for torsion, with distributor"))


def _annotate(d: Design, machine: Assembly, now: State) -> None:
    height, R, face = d.duty.axis_height, d.arm.radius, -d.tool_face - d.slide.stroke
    spindle, magazine = (d.duty.travel + R, face, height), (-R, face, height)
    machine.dimension((spindle[0], face, 0), spindle, "z", "-y", "<> to the spindle's axis")
    machine.dimension(magazine, spindle, "x", "-y", "<> magazine to spindle")
    machine.dimension((0, face, height), (d.duty.travel, face, height), "x", "-y", "<> travel")
    machine.dimension((now.x, -d.carriage.front, d.stand.rail_foot), spindle, "y", text="<> to the spindle's face")
    machine.section("Carriage and chains", (now.x, -d.carriage.middle, d.stand.deck), "+x", d.carriage.gauge / 2 + 90)
    machine.note("Align spindle and magazine to the grippers with one tool of average mass in the arm.")
    machine.note("The swing goes 180° one way and back the next time, so that the hoses do not wind up.")
    machine.note("Fence the arm's whole reach. The machine has no guard of its own against it.")


def assemble(d: Design, pose: float) -> Assembly:
    now, machine, box, hub = state(d, pose), Assembly("Tool changer"), d.gearbox, d.coupling
    axis = at((now.x, 0, d.duty.axis_height))
    swung = axis @ turn("y", now.angle)
    machine.place(stand.stand(d))
    _chain_drive(d, machine, now.x)
    machine.place(carriage(d), axis, tags=["travelling"])
    machine.place(gearbox(d, now.angle), axis, tags=["travelling"])
    seats = [axis((x, -station, EAR_HEIGHT - box.half_width)) for x, station in box.foot_holes]
    screw_in(
        machine,
        box.foot_bolt,
        seats,
        "-z",
        grip=EAR_HEIGHT,
        engagement=1.5 * box.foot_bolt.d,
        torque=d.torque(box.foot_bolt),
        tags=("travelling",),
    )
    machine.place(swing_unit(d, now), swung, tags=TURNING)
    seats = [(swung @ FACING)(seat) for seat in coupling_screws(d, (0, 0, hub.face + hub.back_plate), "z")]
    screw_in(
        machine,
        hub.bolt,
        seats,
        "+y",
        grip=hub.back_plate,
        engagement=FLANGE - 4,
        torque=d.torque(hub.bolt),
        tags=TURNING,
    )
    _tools(d, machine, now, swung)
    machine.axes["swing"] = axis.origin, "+y"
    _supplies(d, machine)
    _annotate(d, machine, now)
    return machine
