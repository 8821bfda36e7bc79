"""The two stops with their absorbers, and the two locking plates."""

from __future__ import annotations

from assemblies.assembly import Assembly, Weld, Weldment
from assemblies.slot_joints import t_bolts
from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import slots
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.tightening import t_bolt_torque
from parts.blanks import Plate, turned
from parts.features import clearance, holes, tapped
from parts.outline import Corner, outline, rectangle
from parts.part import RED, YELLOW, made
from parts.rodless import shock_absorber
from parts.space import Direction, at
from parts.turning import Step

HALF = size.STOP_WIDTH / 2
COLUMNS = slots(size.STOP_WIDTH)


def stop_bracket(d: Design) -> Weldment:
    """Its back is x = 0, and the shelf's face is z = 0 with the rest below."""
    back, width, seam = size.STOP_BASE, d.shelf_width, d.stop_height - d.shelf
    bolts = clearance("-z", BOLTS["M8"], *((y, -row, back) for row in d.stop_rows for y in COLUMNS))
    wall = made("Stop back", d.steel, Plate(rectangle(-HALF, -d.stop_height, HALF, 0), back), bolts, finish=YELLOW)
    thread = tapped("-z", d.absorber.thread, (width / 2, 0, d.shelf), name="absorber", after_welding=True)
    shelf = made("Stop shelf", d.steel, Plate(rectangle(0, -HALF, width, HALF), d.shelf), thread, finish=YELLOW)
    web = outline((0, 0), (width, 0), (width, -15), (12, -seam), (0, -seam))
    rib = made("Stop rib", d.steel, Plate(web, size.RIB), finish=YELLOW)

    bracket = Weldment("Stop bracket")
    bracket.place(wall, at(x="+y", z="+x"))
    bracket.place(shelf, at((back, 0, -d.shelf)))
    for y in (size.RIB - HALF, HALF):
        bracket.place(rib, at((back, y, -d.shelf), z="-y"))
    inside = HALF - size.RIB
    bracket.weld(
        Weld((back, inside, -d.shelf - seam / 2), size.WELD, length=f"{seam:g}", places=2, note="ribs, inside")
    )
    bracket.weld(Weld((back + width / 2, -inside, -d.shelf), size.WELD, places=2, note="ribs to shelf, inside"))
    bracket.weld(Weld((back, 0, -d.shelf), size.WELD, note="shelf to back, below"))
    bracket.note("The back must lie flat within 0.2 mm after welding. Keep paint off it.")
    return bracket


def _stop(d: Design, machine: Assembly, z: float, facing: Direction, gap: float) -> None:
    """`z` is the pad's face, and `gap` is from there to the dog."""
    face = at((d.stop_face, size.STOP_Y, z), x=(d.stop_side, 0, 0), z=facing) @ at((0, 0, -size.PAD))
    axis = face @ at((d.stop_reach, 0, 0), x="+z")
    ring = turned(Step(d.pad_diameter, size.PAD))
    thread = tapped("-x", d.absorber.thread, (size.PAD, 0, 0), name="face")
    machine.place(stop_bracket(d), face)
    machine.place(made("Stop pad", d.plastic, ring, thread, notes=("It screws onto the absorber's nose.",)), axis)
    tip = size.PAD + min(gap, d.absorber.stroke)
    machine.place(shock_absorber(d.absorber, size.ABSORBER_NOSE, d.shelf, tip), axis)
    faces = [face((0, y, -row)) for row in d.stop_rows for y in COLUMNS]
    t_bolts(machine, faces, "+x" if d.stop_side < 0 else "-x", "+z", grip=size.STOP_BASE, torque=t_bolt_torque(d))


def place_stops(d: Design, machine: Assembly, pose: float) -> None:
    dog, stroke, t = d.duty.lower_level + d.dog_z, d.duty.stroke, size.LOCK_PLATE
    _stop(d, machine, dog - size.DOG_LAND / 2, "+z", pose * stroke)
    _stop(d, machine, dog + stroke + size.DOG_LAND / 2, "-z", (1 - pose) * stroke)

    end, rim = -d.lock_rows[-1] - size.BOLT_MARGIN, size.LOCK_RIM
    shape = outline((-HALF, end), (HALF, end), Corner(HALF, rim, chamfer=20), Corner(-HALF, rim, chamfer=20))
    plate = made(
        "Locking plate",
        d.steel,
        Plate(shape, t),
        holes("-z", size.LOCK_PIN + 1, (0, 0, t), name="pin"),
        clearance("-z", BOLTS["M8"], *((x, -row, t) for row in d.lock_rows for x in COLUMNS)),
        notes=("Keep paint off the face that lies on the column.",),
        finish=RED,
    )
    for z, sense in ((dog, -1), (dog + stroke, 1)):
        place = at((-d.outer_x, size.STOP_Y, z), x=(0, sense, 0), z="-x")
        machine.place(plate, place)
        faces = [place((x, -row, 0)) for row in d.lock_rows for x in COLUMNS]
        t_bolts(machine, faces, "+x", "+z", grip=t, torque=t_bolt_torque(d))
