"""The floating joint between cylinder and carriage, in the carriage's coordinates.

Two flatted pins on the slider's driver run in level slots of the yoke. They pass on the lifting force, and float
sideways in the slots and along their own axes.
"""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.screwing import screw_in
from calc.catalogues.fasteners import BOLTS
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.tightening import torque
from parts.blanks import Plate, turned
from parts.features import Holes, Pocket, clearance, holes
from parts.outline import centred, rectangle, slot
from parts.part import ANODISED, BLACKENED, made
from parts.pins import dowel_pin
from parts.space import at
from parts.turning import Step

PINS = (-size.PIN_PITCH / 2, size.PIN_PITCH / 2)


def yoke_holes(d: Design) -> tuple[list[tuple[float, float]], list[tuple[float, float]]]:
    """Screws and dowels, from the yoke's middle."""
    ends = [side * (d.yoke_height - size.YOKE_LAP) / 2 for side in (-1, 1)]
    return [(x, z) for z in ends for x in (-30.0, 30.0)], [(0.0, z) for z in ends]


def place_yoke(d: Design, carriage: Assembly) -> None:
    m8, bolt, t = BOLTS["M8"], d.cylinder.bolt, size.YOKE
    sunk, (screws, dowels) = bolt.d + 0.5, yoke_holes(d)
    mounts = [(x, z, d.driver) for z, x in d.cylinder.holes]
    driver = made(
        "Driver",
        d.aluminium,
        Plate(centred(*d.driver_size, chamfer=4), d.driver),
        clearance("-z", bolt, *mounts, sunk=sunk),
        Holes(tuple((x, 0, d.driver) for x in PINS), "-z", m8.drill, thread=m8),
        holes("-z", size.PIN, *((x, 0, d.driver) for x in PINS), depth=size.PIN_SEAT, fit="H8", name="pins"),
        process="milled",
        finish=ANODISED,
    )
    slider = at((0, d.slider_y, d.yoke_z), z="-y")
    carriage.place(driver, slider)
    seats = [slider((x, z, top - sunk)) for x, z, top in mounts]
    screw_in(
        carriage, bolt, seats, "+y", grip=d.driver - sunk, engagement=size.ENGAGEMENT * bolt.d, torque=torque(d, bolt)
    )

    round_part, flat = size.PIN_SEAT + 1, size.PIN_FLATS / 2
    length = size.PIN_SEAT + size.YOKE_GAP + t + 2
    pin = made(
        "Floating pin",
        d.hard_steel,
        turned(Step(size.PIN, length, "h8")),
        holes("+x", size.PIN_BORE, (0, 0, 0)),
        *(
            Pocket(rectangle(round_part, side * flat, length + 2, side * size.PIN), "-z", size.PIN / 2)
            for side in (-1, 1)
        ),
        notes=(f"Across the flats {size.PIN_FLATS:g} d9. Grease them.",),
        finish=BLACKENED,
    )
    roots = [slider((x, 0, d.driver - size.PIN_SEAT)) for x in PINS]
    for root in roots:
        carriage.place(pin, at(root, x="-y", z="+x"))
    seats = [(x, y - length, z) for x, y, z in roots]
    screw_in(carriage, m8, seats, "+y", grip=length, engagement=size.PIN_ENGAGEMENT, torque=torque(d, m8))

    play = size.FLOAT + size.PIN / 4
    yoke = made(
        "Yoke",
        d.hard_steel,
        Plate(centred(size.YOKE_WIDTH, d.yoke_height, chamfer=6), t),
        *(Pocket(slot((x - play, 0), (x + play, 0), size.PIN_FLATS), "-z", t, fit="H9", fit_axis="y") for x in PINS),
        clearance("-z", m8, *((x, z, t) for x, z in screws)),
        holes("-z", size.DOWEL, *((x, z, t) for x, z in dowels), fit="H7"),
        process="milled",
        finish=BLACKENED,
    )
    face = at((0, d.plate_front, d.yoke_z), z="-y")
    carriage.place(yoke, face)
    screw_in(
        carriage,
        m8,
        [face((x, z, t)) for x, z in screws],
        "+y",
        grip=t,
        engagement=size.YOKE_ENGAGEMENT,
        torque=torque(d, m8),
    )
    for x, z in dowels:
        carriage.place(dowel_pin(size.DOWEL, 2 * size.DOWEL_SEAT), at(face((x, z, size.DOWEL_SEAT)), x="+y"))
    carriage.section("Floating yoke", (0, d.plate_front, d.yoke_z), "+z", 70)
