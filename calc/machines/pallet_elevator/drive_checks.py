"""Checks of the cylinder, its floating yoke, the absorbers and the guides."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calc.catalogues.fasteners import BOLTS
from calc.checks import Check, States, at_least, at_most
from calc.elements import roller_guide, sleeve_pin, stops
from calc.elements.pneumatics import cylinder_force, least_bore
from calc.formula import g, maximum, sym
from calc.machines.pallet_elevator.dimensions import PIN, PIN_BORE, PIN_FLATS, PIN_SEAT, YOKE, YOKE_GAP
from calc.machines.pallet_elevator.statics import LOADS, Loads, stop_reactions
from calc.machines.pallet_elevator.tightening import preload

LESS_FORCE = "Lower pressure_max; or raise pressure_min or lower pallet_mass, so that a smaller cylinder will do"
SLOWER = "Raise lift_time or lower stroke"


def bore_check(loads: Loads) -> Check:
    d = loads.d
    weight = sym("W", sym("m", float(loads.mass[1]), "kg") * g, "N")
    return at_most(
        "cylinder.bore",
        "Bore that lifts at the lowest pressure",
        least_bore(weight, min(d.duty.pressure_min, d.sizes.working_pressure), d.assumptions.load_ratio),
        sym("D", d.cylinder.bore, "mm"),
        method="The loaded carriage may weigh the share λ of the piston's force; the rest is for friction and flow.",
        remedy="Raise pressure_min, lower pallet_mass, or choose a larger sizes.cylinder",
        over="loaded",
    )


def cylinder_checks(loads: Loads) -> Iterator[Check]:
    d, limits, F = loads.d, loads.d.assumptions, loads.force
    yield bore_check(loads)
    yield at_most(
        "cylinder.moment",
        "Pitching moment on the slider",
        sym("M", F * sym("e", d.slider_y - d.yoke_y, "mm") / 1000, "N·m"),
        d.cylinder.moment,
        method="The full force at the yoke, about the slider's face. The floating pins pass on nothing else.",
        remedy="Lower pressure_max, or choose a larger sizes.cylinder",
    )
    yield at_most(
        "cylinder.belt",
        "Pallet on the belt section",
        sym("m_p", d.duty.pallet_mass, "kg"),
        d.belt.load,
        method="Against the load that the belt section is rated to convey.",
        remedy="Lower pallet_mass, or choose another sizes.belt_section",
    )
    each = sym("F_pin", F / 2, "N")
    yield at_most(
        "yoke.shear",
        "Floating pin in shear",
        sleeve_pin.shear(each, PIN, PIN_BORE),
        limits.pin_shear,
        method="Each of two hollow pins takes half the full force, in one section.",
        remedy=LESS_FORCE,
    )
    flat = sym("b", math.sqrt(PIN**2 - PIN_FLATS**2), "mm")
    on_flat = sym("p_f", each / (flat * sym("t_y", YOKE, "mm")), "MPa")
    yield at_most(
        "yoke.bearing",
        "Floating pin in its seat and on its flat",
        sym("p_b", maximum(sleeve_pin.seat_pressure(each, PIN, PIN_SEAT), on_flat), "MPa"),
        limits.bearing_pressure,
        method="A sine of pressure in the driver's seat; an even pressure between the flat and the yoke.",
        remedy=LESS_FORCE,
    )
    yield at_most(
        "yoke.tilt",
        "Floating pin against tilting",
        sym("M", each * sym("e", YOKE_GAP + YOKE / 2, "mm"), "N·mm"),
        sleeve_pin.tilting_moment(preload(d, BOLTS["M8"]), PIN, PIN_BORE),
        method="The screw through the pin keeps its whole end face down.",
        remedy=LESS_FORCE,
    )


def absorber_checks(loads: Loads) -> Iterator[Check]:
    d, limits = loads.d, loads.d.assumptions
    usage, efficiency = sym("ν", limits.absorber_usage), sym("η_a", limits.absorber_efficiency)
    for end, energy in zip(("lower", "upper"), loads.energies, strict=True):
        yield at_most(
            f"absorber.{end}",
            f"Energy into the {end} absorber",
            energy,
            usage * sym("E_R", d.absorber.energy, "J"),
            method="The kinetic energy at the simulated landing speed, and the work of the full force and the weight.",
            remedy=f"Choose a larger sizes.absorber. {SLOWER}",
            over=States(LOADS),
        )
    most = sym("E", float(max(energy.value.max() for energy in loads.energies)), "J")
    yield at_most(
        "absorber.heat",
        "Energy into an absorber in an hour",
        sym("E_h", sym("n", limits.cycles_per_hour, "1/h") * most, "J/h"),
        usage * sym("E_hR", d.absorber.hourly, "J/h"),
        method="Each absorber is hit once a lift.",
        remedy="Lower assumptions.cycles_per_hour or pressure_max, or choose a larger sizes.absorber",
    )
    m = sym("m", float(loads.mass[1]), "kg")
    surplus = stop_reactions(cylinder_force(min(d.sizes.working_pressure, d.duty.pressure_max), d.cylinder.bore), m)[1]
    energy = stops.absorbed_energy(m, loads.landing.up, surplus, d.absorber.stroke)
    yield at_most(
        "absorber.lift_off",
        "Braking at the top, against the pallet lifting off",
        sym("a", abs(stops.absorber_force(energy, d.absorber.stroke, efficiency) - surplus) / m, "m/s²"),
        g,
        method="Only its weight holds a pallet on the belts, so the carriage may brake no harder than it falls. This "
        "is the absorber's peak against the drive at the working pressure.",
        remedy=SLOWER,
    )


def guide_checks(loads: Loads) -> Iterator[Check]:
    d, limits = loads.d, loads.d.assumptions
    remedy = "Choose a larger sizes.guide or sizes.cassette_spacing, or lower pressure_max or pallet_mass"
    yield at_least(
        "guide.static",
        "Static safety of a cassette",
        roller_guide.static_safety(d.guide, loads.cassette),
        limits.guide_safety,
        method="Half the couple, the share that off-centre forces add, and the whole side reaction on one cassette.",
        remedy=remedy,
        over=loads.over,
    )
    running = sym("P_run", float(loads.cassette.value[loads.running]), "N")
    yield at_least(
        "guide.life",
        "Life of a cassette",
        roller_guide.life(d.guide, sym("P", sym("f_w", limits.guide_load_factor) * running, "N")),
        2 * sym("n", limits.cycles) * sym("s", d.duty.stroke, "mm") / 1e6,
        method="Nominal life under the steady load, as if every stroke were loaded.",
        remedy=remedy,
        over=loads.states[loads.running].name,
    )
