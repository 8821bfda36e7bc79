"""Checks of the stop brackets, the service lock, and the dogs that meet them."""

from __future__ import annotations

from collections.abc import Iterator

from calc.catalogues.fasteners import BOLTS
from calc.checks import Check, at_most
from calc.elements import beam, pin, stops
from calc.formula import Term, maximum, sqrt, sym
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.drive_checks import LESS_FORCE
from calc.machines.pallet_elevator.statics import Loads
from calc.machines.pallet_elevator.tightening import preload


def _allowable(d: Design, Re: float) -> Term:
    return sym("σ_max", sym("R_e", Re, "MPa") / sym("S", d.assumptions.plate_safety), "MPa")


def _torsion(long: Term, short: Term) -> Term:
    """The section modulus of a rectangle in torsion."""
    return long**2 * short**2 / (3 * long + 1.8 * short)


def bracket_checks(loads: Loads) -> Iterator[Check]:
    d, limits, F = loads.d, loads.d.assumptions, loads.stop_force
    yield at_most(
        "stop.pad",
        "Load on a PE pad",
        loads.lock_force,
        stops.pad_load(d.pad_diameter, d.absorber.d, limits.pad_pressure),
        method="The full force and the loaded carriage rest on the ring around the absorber.",
        remedy=f"Choose a larger sizes.absorber. {LESS_FORCE}",
        over="at the lower stop, loaded",
    )
    lever, seam = d.stop_reach - size.STOP_BASE, d.stop_height - d.shelf
    yield at_most(
        "stop.weld",
        "Welds of a stop bracket's ribs",
        stops.rib_weld_stress(F, lever, size.WELD, seam, limits.weld_across, limits.weld_along),
        _allowable(d, d.steel.Re),
        method="One fillet on each rib carries the absorber's peak force; the shelf's own weld is left out.",
        remedy=LESS_FORCE,
    )
    W = sym("W", sym("b", d.shelf_width - d.absorber.d, "mm") * sym("t", d.shelf, "mm") ** 2 / 6, "mm³")
    yield at_most(
        "stop.shelf",
        "Shelf of a stop bracket in bending",
        beam.bending_stress(F * sym("l", size.STOP_WIDTH - size.RIB, "mm") / 4, W),
        _allowable(d, d.steel.in_stock(d.shelf).Re),
        method="A beam between the ribs, on the net section at the absorber's thread.",
        remedy=f"Choose a larger sizes.absorber. {LESS_FORCE}",
    )
    yield at_most(
        "stop.lock_pin",
        "Locking pin in bending",
        pin.bending_stress(loads.lock_force * sym("e", (size.LOCK_GAP + size.LOCK_TRAVEL) / 2, "mm"), size.LOCK_PIN),
        limits.pin_bending,
        method="A cantilever from the dog to the middle of its seat, under the full force and the loaded carriage.",
        remedy=LESS_FORCE,
    )
    yield at_most(
        "stop.lock_seat",
        "Locking pin in its plate",
        pin.bearing_pressure(loads.lock_force, size.LOCK_PIN, size.LOCK_TRAVEL - size.LOCK_GAP),
        limits.bearing_pressure,
        method="The mean over the projected seat.",
        remedy=LESS_FORCE,
    )


def dog_checks(loads: Loads) -> Iterator[Check]:
    d, limits, t = loads.d, loads.d.assumptions, loads.d.sizes.carriage_plate
    F = sym("F", maximum(loads.stop_force, loads.lock_force), "N")
    M = sym("M", F * sym("e", size.STOP_Y + d.guide.H, "mm"), "N·mm")
    b, land = sym("b", d.pad_diameter, "mm"), sym("h", size.DOG_LAND, "mm")
    beside = sym("e_x", d.lock_x - d.lock_dog_x, "mm")
    yield at_most(
        "dog.nose",
        "Nose of a dog",
        beam.von_mises(
            beam.bending_stress(M, b * land**2 / 6), beam.torsion_stress(loads.lock_force * beside, _torsion(b, land))
        ),
        _allowable(d, d.hard_steel.in_stock(d.pad_diameter).Re),
        method="The moment at the root and the twist of the locking pin, on the section of the nose.",
        remedy=LESS_FORCE,
    )
    lever = sym("h_s", size.DOG_ROOT / 2 + size.DOG_SCREWS[-1][1], "mm")
    yield at_most(
        "dog.screws",
        "Pull on a dog's screw",
        sym("F_t", sym("S", limits.gap_safety) * M / (2 * lever), "N"),
        preload(d, BOLTS["M8"]),
        method="The dog tilts about its far edge against two screws, whose preload must keep it down.",
        remedy=LESS_FORCE,
    )
    pitch = sym("s", 2 * size.DOG_DOWELS[1], "mm")
    twisted = sym("F_lock", loads.lock_force * sqrt(1 / 4 + (beside / pitch) ** 2), "N")
    dowel = sym("F_d", maximum(F / 2, twisted), "N")
    yield at_most(
        "dog.dowel_shear",
        "Dowels of dogs and yoke in shear",
        pin.mean_shear(dowel, size.DOWEL, planes=1),
        limits.pin_shear,
        method="Two dowels take the force, and the couple of the locking pin beside its dog, without friction.",
        remedy=LESS_FORCE,
    )
    yield at_most(
        "dog.dowel_bearing",
        "Dowels of dogs and yoke in the carriage plate",
        pin.bearing_pressure(dowel, size.DOWEL, size.DOWEL_SEAT),
        limits.bearing_pressure,
        method="The mean over the projected seat.",
        remedy=LESS_FORCE,
    )
    h, t_p = sym("h", size.DOG_EAR, "mm"), sym("t", t, "mm")
    twist = beam.torsion_stress(M + F * t_p / 2, _torsion(h, t_p))
    reach = sym("c", max(abs(abs(x) - d.rail_x) for x in (d.stop_x, d.lock_dog_x)), "mm")
    yield at_most(
        "dog.plate",
        "Carriage plate at a dog",
        beam.von_mises(beam.bending_stress(sym("M_b", F * reach, "N·mm"), t_p * h**2 / 6), twist),
        _allowable(d, d.aluminium.Re),
        method="A strip as high as the plate's ear is twisted and bent between the dog and the rail.",
        remedy=f"Raise sizes.carriage_plate. {LESS_FORCE}",
    )
