"""Checks that the sizes go together: what each part needs, against the room that it has."""

from __future__ import annotations

from collections.abc import Iterator

from calc.catalogues.slot_profiles import FLANGE_NUT_HEIGHT, GRID, LIP, OPENING, T_BOLT_LENGTHS
from calc.checks import Check, at_most
from calc.formula import sym
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.dimensions import (
    ADJUSTMENT,
    ANCHOR_OUT,
    BACK_PLATE,
    BACK_PLATE_HEIGHT,
    DOG_ROOT,
    FLOOR_BRACKET_WALL,
    GAP,
)

RAIL_SEAT = 5.0  # on each lip of the slot
BY_LAYOUT = ("fit.rails", "fit.slots", "fit.base", "fit.feet")
UNDER_HEAD = 4.0  # of plate under a sunk screw


def _room(name: str, title: str, needed: float, available: float, method: str, remedy: str) -> Check:
    return at_most(
        f"fit.{name}", title, sym("l_req", needed, "mm"), sym("l", available, "mm"), method=method, remedy=remedy
    )


def checks(d: Design) -> Iterator[Check]:
    """Those that sizing meets exactly, by its layout, are listed only if a fixed size fails them."""
    return (check for check in _all(d) if not (check.passed and check.id in BY_LAYOUT))


def _all(d: Design) -> Iterator[Check]:
    duty, sizes = d.duty, d.sizes
    yield _room(
        "lower_level",
        "Lowest level that the carriage can reach",
        d.base_top + max(ADJUSTMENT + GAP - d.carriage_bottom, d.rail_overrun - d.cassette_z[0]),
        duty.lower_level,
        "Carriage and rails stay above the base, with the lower stop set as low as it goes.",
        "Raise lower_level; or raise max_step or lower pallet_mass, so that shallower profiles will do",
    )
    yield _room(
        "arms",
        "Width over the arms, within the belt section",
        sizes.rail_spacing + d.arm.b,
        d.belt_length,
        "The arms must pass between the ends of the conveyors that the lift serves.",
        "Raise pallet_length; or lower pallet_mass or raise pressure_min, so that a slimmer cylinder will do",
    )
    yield _room(
        "rails",
        "Room between the rails",
        2 * d.least_rail_x,
        sizes.rail_spacing,
        "The cylinder lies between the cassettes, and the yoke and two brackets between the arms.",
        "Raise sizes.rail_spacing",
    )
    yield _room(
        "dogs",
        "Room for the dogs between the cassettes",
        d.dog_z - d.cassette_z[0] + (DOG_ROOT + d.guide.length) / 2,
        sizes.cassette_spacing,
        "The dogs sit high enough for the lower stop to clear the base.",
        "Raise lower_level or sizes.cassette_spacing",
    )
    yield _room(
        "yoke",
        "Room for the yoke on the carriage plate",
        d.yoke_z + d.yoke_height / 2 - d.plate_bottom,
        d.carriage_top - d.plate_bottom,
        "The yoke sits high enough for the cylinder's lower end to clear the base.",
        "Raise lower_level or sizes.cassette_spacing",
    )
    yield _room(
        "rail_seat",
        "Width of the rail over its slot",
        OPENING + 2 * RAIL_SEAT,
        d.guide.rail_width,
        f"The rail bears on {RAIL_SEAT:g} mm of each lip.",
        "Choose a larger sizes.guide",
    )
    yield _room(
        "cassette_screws",
        "Plate for the sunk screws of the cassettes",
        d.guide.bolt.d + 0.5 + UNDER_HEAD,
        sizes.carriage_plate,
        "Their heads lie under the uprights.",
        "Raise sizes.carriage_plate",
    )
    yield _room(
        "back_plates",
        "Length of the back plates' T-bolts",
        LIP + d.spacer + BACK_PLATE + FLANGE_NUT_HEIGHT + 1,
        T_BOLT_LENGTHS[-1],
        "A cylinder that is deeper than the columns needs spacers under its back plates.",
        "Choose a deeper sizes.column",
    )
    yield _room(
        "valve_plate",
        "Room for three back plates along the cylinder",
        2 * (BACK_PLATE_HEIGHT + GAP),
        d.back_plate_z[-1] - d.back_plate_z[0],
        "The plate with the valves lies between the two that carry the cylinder.",
        "Raise stroke, or choose a larger sizes.cylinder",
    )
    yield _room(
        "anchor",
        "Room for an anchor's washer",
        2 * FLOOR_BRACKET_WALL + d.anchor.bolt.washer_d2 / 2,
        ANCHOR_OUT,
        "It lies on the flat of the floor bracket, beyond the bend.",
        "Choose a smaller sizes.anchor",
    )
    yield _room(
        "anchor_spacing",
        "Distance between two anchors",
        d.anchor.spacing,
        2 * d.anchor_x,
        "Their working loads hold only this far apart.",
        "Raise sizes.foot_spacing, or choose a smaller sizes.anchor",
    )
    yield _room(
        "slots",
        "Depth of columns and base for two slots",
        2 * GRID,
        min(d.column.h, d.base.h),
        "Stops, locking plates, ties and floor brackets are bolted to two slots.",
        "Choose a deeper sizes.column and sizes.base",
    )
    yield _room(
        "base",
        "Width of the base under the columns",
        d.column.b,
        d.base.b,
        "A column stands on its base beam with its whole end.",
        "Choose a wider sizes.base",
    )
    yield _room(
        "feet",
        "Room for feet and floor brackets",
        2 * d.least_foot_x,
        sizes.foot_spacing,
        "Both lie outside the base beams.",
        "Raise sizes.foot_spacing",
    )
    yield _room(
        "cylinder",
        "Stroke of the cylinder",
        d.cylinder_stroke,
        d.cylinder.longest,
        "The lift's stroke and the adjustment of both stops, against the longest that is made.",
        "Lower stroke",
    )
