"""The finite-element study: the inner arms, where the cylinders' lugs, the centre tube and the pivot meet."""

from __future__ import annotations

import numpy as np

from calc.cases import LoadCase
from calc.formula import sym
from calc.machines.scissor_lift.checks import tubes
from calc.machines.scissor_lift.checks.frame import STATES
from calc.machines.scissor_lift.design import POSES, Design
from calc.machines.scissor_lift.geometry.fittings import SEAT_BAND
from calc.machines.scissor_lift.loads.statics import CASES, Forces
from calc.machines.scissor_lift.loads.structure import SOLVED, LiftFrame
from calc.structure import member_checks
from calc.study import Load, Region, Study, Support, Vector


def studies(d: Design) -> list[Study]:
    """Both sides are loaded alike, so the load case is the worst of those that do so.

    The centre axle is not in the weldment. It overhangs its boss, and that is put in as two opposite forces near the
    ends of the boss's bore.
    """
    f = Forces(d)
    alike = [i for i, case in enumerate(CASES) if not case.across]
    twist = np.abs(f.reactions.cylinder * d.motion.lever)[alike] + np.abs(f.inner_arm.M).max(axis=0)[alike]
    row, column = np.unravel_index(twist[:, SOLVED].argmax(), (len(alike), len(SOLVED)))
    pose = SOLVED[column]
    state, axis = (alike[row], pose), d.motion.inner[pose]

    def both(force: complex) -> Vector:
        """Of the two sides, in the weldment's axes."""
        local = 2 * force * np.conj(axis)
        return float(local.real), 0.0, float(local.imag)

    r, axle = f.reactions, d.centre_axle
    band = SEAT_BAND * axle.boss.length
    lever = (axle.overhang + band / 2) / (axle.boss.length - band)
    loads = [
        Load(Region("eye", "Rod lug"), both(r.cylinder[state] * d.motion.cylinder[pose]), bearing=True),
        Load(Region("centre mouth"), both(r.G[state] * (1 + lever)), bearing=True),
        Load(Region("centre root"), both(-r.G[state] * lever), bearing=True),
        Load(Region("roller mouth"), (both(r.D[state])[0], 0, 0)),
    ]
    supports = [Support(Region("pivot"), "xyz", "xz"), Support(Region("roller mouth"), "z", "")]
    frame = LiftFrame(f, rigid=True)
    members = frame.members["inner"], frame.members["Centre tube"]
    found = member_checks(frame.solve([f]), LoadCase(over=STATES), *members)
    nominal = [c.result.value[alike[row], column] for c in found if c.result.symbol.startswith("σ")]
    limit = sym("k_p", d.assumptions.peak_factor) * sym("σ_al", d.assumptions.allowable_bending, "MPa")
    return [
        Study(
            id="inner_arms",
            title="Inner arms, round the centre pivot and the cylinder lugs",
            target="Inner arms",
            case=f"{CASES[state[0]].name}, pose {POSES[pose]:.2f}",
            supports=supports,
            loads=loads,
            allowable=sym("σ_peak,al", limit, "MPa"),
            beam=sym("σ", float(max(*nominal, tubes.rod_lug_stress(d, f).value[state])), "MPa"),
            wall=min(d.centre_tube.t, d.sizes.cylinder_lug, d.sizes.arm_thickness),
            remedy="Take a larger sizes.centre_tube, arm_thickness or cylinder_lug",
        )
    ]
