"""Checks of the bolted joints: their grip, their threads and their screws."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.catalogues.fasteners import BOLTS
from calc.catalogues.slot_profiles import FLANGE_NUT_HEIGHT, GRID, slots
from calc.checks import Check, States, at_most
from calc.elements import beam_cases, friction_grip
from calc.elements.bolt import YIELD_8_8, tightening_stress
from calc.formula import Array, Term, Value, sym
from calc.machines.pallet_elevator import dimensions as size
from calc.machines.pallet_elevator.design import Design
from calc.machines.pallet_elevator.drive_checks import LESS_FORCE
from calc.machines.pallet_elevator.statics import Loads
from calc.machines.pallet_elevator.tightening import preload, slot_preload


def needed_preload(d: Design, force: Value, bolts: Value) -> Term:
    return friction_grip.needed_preload(force, bolts, d.assumptions.joint_friction, d.assumptions.slip_safety)


def _bracket_bolt(loads: Loads) -> Array:
    lift, shear = loads.anchor
    x, z = size.FLOOR_BRACKET_BOLTS[1], GRID / 2
    twist = shear * (loads.d.base_z + GRID) / (x**2 + z**2)
    return np.hypot(lift + twist * x, shear + twist * z) / 4


def grip_checks(loads: Loads) -> Iterator[Check]:
    d, sizes, limits, F = loads.d, loads.d.sizes, loads.d.assumptions, loads.force
    t_bolt, m8 = sym("F_v", limits.slot_preload, "N"), BOLTS["M8"]

    def slip(
        name: str,
        title: str,
        force: Value,
        bolts: int,
        applied: Term,
        key: str = "",
        how: str = "",
        pull: Term | None = None,
    ) -> Check:
        needed = needed_preload(d, force, bolts)
        if pull is not None:
            needed = sym("F_min", needed + sym("F_t", pull, "N") / sym("n", bolts), "N")
        method = "Friction in one face, with the safety S, against the preload that the drawing's torque gives."
        return at_most(
            f"grip.{name}",
            f"Preload that holds {title}",
            needed,
            applied,
            method=f"{method} {how}".strip(),
            remedy=f"Raise {key}. {LESS_FORCE}" if key else LESS_FORCE,
            over=loads.over if np.ndim(force.value if isinstance(force, Term) else force) else "",
        )

    yield slip("stop", "a stop bracket", loads.stop_force, sizes.stop_bolts, t_bolt, "sizes.stop_bolts")
    yield slip("lock", "a locking plate", loads.lock_force, sizes.lock_bolts, t_bolt, "sizes.lock_bolts")
    hung, how = loads.mounting_force, "The cylinder's weight, with that of its plates, adds to its force as it lifts."
    yield slip(
        "back_plates", "the cylinder's plates", hung, 2 * sizes.back_plate_bolts, t_bolt, "sizes.back_plate_bolts", how
    )
    yield slip("cylinder", "the cylinder", hung, 4, preload(d, d.cylinder.mounting_bolt), how=how)
    yield slip("driver", "the driver on the slider", F, 4, preload(d, d.cylinder.bolt))
    yield slip("upright", "an upright", loads.arm[0], size.UPRIGHT_SCREWS * len(slots(d.arm.b)), slot_preload(d, m8))
    side = sym("F", loads.side + abs(sym("H", loads.H, "N")) / 2, "N")
    yield slip(
        "cassette",
        "a cassette",
        side,
        4,
        preload(d, d.guide.bolt),
        "sizes.guide",
        "One cassette takes the whole side reaction, and its pull off the rail relieves the face.",
        pull=loads.cassette_pull,
    )
    yield slip(
        "rail",
        "the rails under a pair of cassettes",
        side,
        2 * d.rail_screws,
        slot_preload(d, d.guide.rail_bolt),
        "sizes.cassette_spacing or sizes.guide",
        "The carriage joins both rails, so neither slips further than a cassette's play unless both do. On each, the "
        "whole screws count from its end to midway between the cassettes, with the stop set as far out as it goes. The "
        "pull of the guide couple relieves the faces.",
        pull=abs(loads.couple),
    )
    yield slip(
        "belt",
        "the belt section down",
        loads.belt_lift + abs(loads.H) / 2,
        2,
        t_bolt,
        "sizes.rail_spacing",
        "The two brackets nearest to the motor take their share by the lever rule.",
    )
    how = "F is on the worst of its four bolts: the lift, the anchor's shear, and the twist of that shear at the floor."
    yield slip("floor_bracket", "a floor bracket", _bracket_bolt(loads), 1, t_bolt, "sizes.foot_spacing", how)
    ends = np.abs([end.value for end in beam_cases.span_reactions(*loads.base_beam, *d.base_spans)]).max(axis=(0, 1))
    joint = slip(
        "base_joint",
        "a base beam's end",
        ends,
        len(d.base.outer_bores),
        sym("F_v", limits.core_preload, "N"),
        how="What tilts the mast along the belts bears on one base beam and lifts the other, mostly at the rear.",
    )
    yield replace(joint, remedy="Choose a wider sizes.base, raise sizes.rail_spacing, or lower stroke or lower_level")


def bolt_checks(loads: Loads) -> Iterator[Check]:
    d, limits, m8, m12 = loads.d, loads.d.assumptions, BOLTS["M8"], BOLTS["M12"]
    forces = np.array([float(loads.stop_force), float(loads.lock_force), float(loads.mounting_force)])
    counts = np.array([d.sizes.stop_bolts, d.sizes.lock_bolts, 2 * d.sizes.back_plate_bolts], dtype=float)
    yield at_most(
        "bolt.count",
        "T-bolts needed at their yield strength",
        friction_grip.bolts_needed(forces, limits.joint_friction, limits.slip_safety, m8, YIELD_8_8),
        sym("n", counts),
        method="M8 of class 8.8 on its minor diameter, against the number that is fitted.",
        remedy="Raise sizes.stop_bolts, sizes.lock_bolts or sizes.back_plate_bolts",
        over=States(("stop bracket", "locking plate", "cylinder's plates")),
    )
    yield at_most(
        "bolt.slot",
        "Pull of a T-bolt on its slot",
        sym("F_v", limits.slot_preload, "N"),
        min(profile.slot_load for profile in (d.column, d.base, d.arm, d.tie)),
        method="The preload, against the load that the lips of the slot are rated for.",
        remedy="Lower assumptions.slot_preload",
    )
    steel, aluminium = limits.steel_thread_pressure, limits.aluminium_thread_pressure
    for name, what, bolt, force, turns, pressure, key in (
        ("t_bolt", "T-bolt", m8, limits.slot_preload, FLANGE_NUT_HEIGHT // m8.P, steel, "slot"),
        ("core", "core screw", m12, limits.core_preload, size.CORE_ENGAGEMENT // m12.P, aluminium, "core"),
    ):
        yield at_most(
            f"bolt.{name}_thread",
            f"Pressure in the thread of a {what}",
            friction_grip.thread_pressure(force, bolt, turns),
            pressure,
            method="The preload, shared by the whole turns that are engaged.",
            remedy=f"Lower assumptions.{key}_preload",
        )
    in_aluminium = {
        "floating pin": (m8, size.PIN_ENGAGEMENT),
        "yoke": (m8, size.YOKE_ENGAGEMENT),
        "slider": (d.cylinder.bolt, size.ENGAGEMENT * d.cylinder.bolt.d),
        "cassette": (d.guide.bolt, size.ENGAGEMENT * d.guide.bolt.d),
    }
    pressures = {
        name: friction_grip.thread_pressure(preload(d, b), b, depth // b.P) for name, (b, depth) in in_aluminium.items()
    }
    worst = max(pressures, key=lambda name: float(pressures[name]))
    yield at_most(
        "bolt.aluminium_thread",
        "Pressure in the other threads in aluminium",
        pressures[worst],
        aluminium,
        method="The worst of the screws of floating pins, yoke, slider and cassettes.",
        remedy="Lower assumptions.preload_share",
        over=worst,
    )
    fitted = (m8, d.guide.bolt, d.guide.rail_bolt, d.cylinder.bolt, d.cylinder.mounting_bolt, BOLTS[size.VALVE_SCREW])
    screws = {f"{b.name} screw": (float(preload(d, b)), b) for b in dict.fromkeys(fitted)}
    screws |= {"T-bolt": (limits.slot_preload, m8), "core screw": (limits.core_preload, m12)}
    stresses = {name: tightening_stress(*screw, limits.thread_friction) for name, screw in screws.items()}
    for name, what, case, key in (
        ("t_bolt", "a T-bolt", "T-bolt", "slot_preload"),
        ("screw", "the worst screw", max(stresses, key=lambda n: float(stresses[n])), "preload_share or core_preload"),
    ):
        yield at_most(
            f"bolt.{name}_stress",
            f"Stress in {what} as it is tightened",
            stresses[case],
            sym("ν_b", limits.bolt_usage) * sym("R_e", YIELD_8_8, "MPa"),
            method="Tension, and torsion from the thread, on the minor diameter.",
            remedy=f"Lower assumptions.{key}",
            over=case,
        )
