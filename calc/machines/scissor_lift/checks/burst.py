"""The accident of a burst hose, after which one of two cylinders holds the whole load.

The parts on its load path are checked by their formulas for service, with the accident's forces and limits. The forces
at A, B, C and D do not change, and neither do those in the inner arms' planes.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import partial

from calc.catalogues.materials import MATERIALS, Material
from calc.checks import Check, at_most, governing
from calc.elements import hydraulics
from calc.formula import Term, sqrt, sym
from calc.machines.scissor_lift.checks import Group, arms, drive, pins, tubes
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.loads import STATES, Forces


def _yield(d: Design, steel: Material, thickness: float) -> Term:
    return sym("R_e", steel.in_stock(thickness).Re, "MPa") / sym("S_y", d.assumptions.burst_safety)


def _normal(d: Design, steel: Material, thickness: float) -> Term:
    return sym("σ_al", _yield(d, steel, thickness), "MPa")


def _shear(d: Design, steel: Material, thickness: float) -> Term:
    return sym("τ_al", _yield(d, steel, thickness) / sqrt(3), "MPa")


def _weld(d: Design) -> Term:
    return sym("σ_w,al", d.assumptions.burst_weld, "MPa")


def _stable(d: Design, check: Check) -> Term:
    """The same critical load, with the accident's safety."""
    usual, safety = sym("S_k", d.assumptions.buckling_safety), sym("S_k,b", d.assumptions.burst_buckling_safety)
    return sym(f"{check.bound.symbol},b", check.bound * usual / safety, check.unit)


def _again(d: Design, service: Iterable[Check], limits: Mapping[str, Term | None]) -> Iterator[Check]:
    """Those whose ids have `limits`; None stands for buckling."""
    for check in service:
        if check.id in limits:
            limit = limits[check.id]
            yield at_most(
                f"burst.{check.id.replace('.', '_')}",
                f"{check.title}, on one cylinder",
                check.result,
                _stable(d, check) if limit is None else limit,
                method=f"As {check.id}, with the forces after a burst hose.",
                remedy=check.remedy,
                over=STATES,
            )


def held_pressure(d: Design, f: Forces) -> Term:
    """In the cylinder that holds the load, with no help from friction."""
    return hydraulics.pressure(drive.thrust(d, f.holding), hydraulics.piston_area(d.cylinder.bore))


def cylinder(d: Design, f: Forces) -> Iterator[Check]:
    proof = sym("k_t", d.assumptions.cylinder_proof) * sym("p_n", d.cylinder.rated_pressure, "bar")
    yield at_most(
        "burst.cylinder_pressure",
        "Pressure in the one cylinder that holds the load",
        held_pressure(d, f),
        sym("p_al", proof, "bar"),
        method="At rest, with no help from friction, against the pressure at which the cylinder is proved.",
        remedy="Lower max_pressure or capacity, or take a larger sizes.cylinder",
        over=STATES,
    )
    yield from _again(d, [drive.rod_buckling(d, f.holding)], {"cylinder.buckling": None})


def cylinder_pins(d: Design, f: Forces) -> Iterator[Check]:
    bar = d.cylinder_clevis.steel, d.cylinder_clevis.bar
    limits = {"pins.cylinder_shear": _shear(d, *bar), "pins.cylinder_bending": _normal(d, *bar)}
    return _again(d, pins.cylinder_pins(d, f.holding), limits)


def lugs(d: Design, f: Forces) -> Iterator[Check]:
    plate = d.steel, d.sizes.cylinder_lug
    normal = dict.fromkeys(("tubes.rod_lug", "tubes.cap_lug", "pins.cylinder_lug"), _normal(d, *plate))
    return _again(
        d, tubes.lugs(d, f.holding), {**normal, "tubes.lug_eye": _shear(d, *plate), "tubes.lug_buckling": None}
    )


def lug_welds(d: Design, f: Forces) -> Iterator[Check]:
    return _again(d, tubes.lug_welds(d, f.holding), dict.fromkeys(("welds.rod_lug", "welds.cap_lug"), _weld(d)))


def centre(d: Design, f: Forces) -> Iterator[Check]:
    axle = d.centre_axle
    bar, boss = (axle.steel, axle.bar), _normal(d, d.steel, axle.boss.outer)
    limits = {"shear": _shear(d, *bar), "bending": _normal(d, *bar), "seat": boss, "boss": boss}
    return _again(d, pins.centre(d, f.holding), {f"pins.centre_{name}": limit for name, limit in limits.items()})


def centre_welds(d: Design, f: Forces) -> Iterator[Check]:
    limits = dict.fromkeys(("welds.inner_boss", "welds.outer_boss"), _weld(d))
    return _again(d, pins.centre_welds(d, f.holding), limits)


def _either_side(d: Design, f: Forces, group: Group, limits: Mapping[str, Term | None]) -> Iterator[Check]:
    """The slack side's moment at B has the other sign, and may be the greater."""
    return map(governing, zip(*(_again(d, group(d, side), limits) for side in (f.holding, f.slack)), strict=True))


def tube(key: str, d: Design, f: Forces) -> Iterator[Check]:
    wall, id = (MATERIALS["S355J2H"], getattr(d, key).t), f"tubes.{key.removesuffix('_tube')}"
    limits = {f"{id}_stress": _normal(d, *wall), f"{id}_shear": _shear(d, *wall), f"welds.{key}": _weld(d)}
    return _either_side(d, f, partial(tubes.tube, key), limits)


def arm_limit(d: Design) -> Term:
    return _normal(d, d.steel, d.sizes.arm_thickness)


def arm_strength(d: Design, f: Forces) -> Iterator[Check]:
    ids = "arms.inner_pivot", "arms.inner_taper", "arms.outer_pivot", "arms.outer_taper"
    yield from _either_side(d, f, arms.strength, dict.fromkeys(ids, arm_limit(d)))
    yield from _either_side(d, f, arms.stability, dict.fromkeys(("arms.buckling", "arms.tilting")))


_GROUPS: tuple[Group, ...] = (
    cylinder,
    cylinder_pins,
    lugs,
    lug_welds,
    partial(tube, "centre_tube"),
    partial(tube, "roller_tube"),
    centre,
    centre_welds,
    arm_strength,
)


def checks(d: Design, f: Forces) -> Iterator[Check]:
    if d.sizes.cylinder_count == 2:
        for group in _GROUPS:
            yield from group(d, f)
