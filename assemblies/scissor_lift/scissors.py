"""The scissors: both pairs of arms with their bushes, axles, rollers and cylinders. The origin is at A."""

from __future__ import annotations

from assemblies.assembly import Assembly
from assemblies.scissor_lift import arms
from assemblies.scissor_lift.fittings import BUSH_ROUGHNESS, SIDES, axle, fit_axle, outward, pin_clevis, point
from calc.machines.scissor_lift.design import Design
from calc.machines.scissor_lift.joints import Axle, Boss
from calc.machines.scissor_lift.linkage import UP, Linkage
from parts.hydraulic_cylinders import hydraulic_cylinder
from parts.pins import wrapped_bush
from parts.space import Frame, at, turn
from parts.track_rollers import track_roller


def arm_frames(k: Linkage) -> tuple[Frame, Frame]:
    """Of the inner and the outer arms."""
    centre = at(point(k.G))
    return centre @ turn("-y", k.angle), centre @ turn("+y", k.angle)


def _bushes(assembly: Assembly, boss: Boss, frame: Frame, x: float, y: float) -> None:
    assert boss.bush is not None
    for side in SIDES:
        assembly.place(
            wrapped_bush(boss.bush, boss.bush_length), frame @ outward(complex(x), y - boss.bush_length / 2, side)
        )


def _rollers(assembly: Assembly, d: Design, title: str, record: Axle, frame: Frame, through: bool) -> None:
    fit_axle(assembly, d, record, axle(title, record), frame, complex(d.half), through, thrust=False)
    for side in SIDES:
        assembly.place(track_roller(d.roller), frame @ outward(complex(d.half), record.face + record.gap, side))


def scissors(d: Design, k: Linkage) -> Assembly:
    assembly = Assembly("Scissors")
    inner, outer = arm_frames(k)
    assembly.place(arms.inner_arms(d), inner)
    assembly.place(arms.outer_arms(d), outer)
    _bushes(assembly, d.pivot_boss, inner, -d.half, d.y_inner)
    _bushes(assembly, d.pivot_boss, outer, -d.half, d.y_outer)
    _bushes(assembly, d.centre_boss, outer, 0, d.y_outer)
    centre_axle = axle("Centre axle", d.centre_axle, BUSH_ROUGHNESS)
    fit_axle(assembly, d, d.centre_axle, centre_axle, inner, 0j, through=True, thrust=True)
    _rollers(assembly, d, "Base roller axle", d.lower_axle, outer, through=True)
    _rollers(assembly, d, "Platform roller axle", d.upper_axle, inner, through=bool(d.sizes.upper_ties))

    cylinder = hydraulic_cylinder(d.cylinder, d.cylinder_stroke, float(k.cylinder_length), d.cylinder_closed)
    rod, cap = arms.rod_eye(d), arms.cap_eye(d)
    for side in d.cylinder_sides:
        assembly.place(cylinder, at(point(k.F, side * d.y_cylinder), x=point(k.cylinder), z=point(-UP * k.cylinder)))
        for frame, place, eye in ((inner, rod, rod), (outer, d.half + cap, cap)):
            pin_clevis(
                assembly,
                d,
                d.cylinder_clevis,
                "Cylinder pin",
                frame,
                place,
                d.y_cylinder,
                side,
                arms.tip_of(eye),
                thrust=False,
            )

    hub = (d.y_inner + d.y_base) / 2
    assembly.section("Centre pivot", point(k.G, -hub), "+x", max(d.sizes.arm_depth / 2, d.y_base - d.y_inner) + 20)
    assembly.section("Rod eye", point(k.E, d.cylinder_sides[0] * d.y_cylinder), "+x", d.cylinder_clevis.grip)
    assembly.section("Base roller", point(k.B, -d.y_outer), "+x", d.heel_radius + d.base_offset + 10)
    assembly.note("Press the bushes in with their joints away from the load; they run dry")
    assembly.note("Secure the set screws with medium-strength thread locker, and bend the split pins open")
    return assembly
