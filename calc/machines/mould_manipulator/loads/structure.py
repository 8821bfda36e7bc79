"""The two arms as a frame over the widths: hinged on the main pin, tied by the cylinder, and loaded by the jaws.

The forks count as tube, and clevis, housing and shaft as rigid. The universal joints let the mould tie neither arm to
the other, so the forces do not depend on any joint's stiffness.
"""

from __future__ import annotations

import numpy as np

from calc.formula import GRAVITY, Array
from calc.machines.mould_manipulator.geometry.arm import swung
from calc.machines.mould_manipulator.joints.arm import TUBE
from calc.machines.mould_manipulator.loads.statics import Loads, Statics
from calc.machines.mould_manipulator.masses import Lump, together
from calc.structure import CrossSection, Loading, Member, Solution, Span, Structure


class Arms:
    """`spans` are the incline and the upright of each arm: the driving one on the side 1, the idle one on -1."""

    def __init__(self, s: Statics) -> None:
        self.s, self.frame, arm, assumed = s, Structure(len(s.d.grip_angles)), s.d.arm, s.d.assumptions
        incline = self._member("incline", "knee", assumed.knee_class)
        upright = self._member("upright", "saddle", assumed.saddle_class)
        frame, self.spans, eyes = self.frame, dict[int, tuple[Span, Span]](), []
        frame.support(hub := frame.node("hub", (0, 0, 0)))
        places = {"pin": (0.0, 0.0), "knee": (arm.reach, arm.knee), "saddle": (arm.reach, arm.cylinder_drop)}
        places |= {"housing": (arm.reach, arm.jaw_drop - arm.housing / 2), "eye": (arm.clevis, arm.cylinder_drop)}
        for side in (1, -1):
            pin, knee, saddle, housing, eye = (frame.node(f"{n} {side}", self._at(side, *p)) for n, p in places.items())
            self.spans[side] = frame.add(incline, pin, knee), frame.add(upright, knee, saddle, housing, up=(side, 0, 0))
            frame.link(hub, pin, "x y z rx rz")
            frame.link(saddle, eye)
            eyes.append(eye)
        self.cylinder = frame.cylinders((eyes[0], eyes[1]))
        frame.support(eyes[0], "x")  # takes the small unbalance that in truth tilts the machine on its hook

    def _member(self, name: str, where: str, detail: float) -> Member:
        d, id = self.s.d, f"arm.{name}"
        ids = {"stress": id, f"proof.arm_{name}": f"proof.{name}", f"fatigue.arm_{name}": f"arm.{where}_fatigue"}
        steel = d.tube_steel, self.s.joints.limit(detail, d.tube_steel)
        return Member(id, name.title(), name.title(), CrossSection.of(d.arm.tube), *steel, remedy=TUBE, ids=ids)

    def _at(self, side: int, x: float, depth: float) -> Array:
        out, down = swung(x, depth, self.s.d.grip_angles)
        return np.array([side * out, 0 * out, -down])

    def _carried(self, side: int) -> tuple[Lump, Lump]:
        """What hangs on the housing, and all else that is no member, which is put on the saddle."""
        d, masses, (incline, upright) = self.s.d, self.s.masses, self.spans[side]
        arm, row = d.arm, d.spindle.actuator
        hung = together(
            Lump(masses.jaw_unit, d.cross, arm.jaw_drop),
            Lump(d.spindle.housing_mass + d.spindle.shaft_mass, arm.reach, arm.jaw_drop),
            Lump((side > 0) * row.mass, d.cross + d.spindle.actuator_face + row.length / 2, arm.jaw_drop),
        )
        tubes = (
            Lump(-incline.mass, arm.reach / 2, arm.knee / 2),
            Lump(-upright.mass, arm.reach, arm.knee + upright.stations[-1] / 2),
        )
        return hung, together(masses.driving if side > 0 else masses.idle, hung._replace(mass=-hung.mass), *tubes)

    def _to_jaw(self, side: int) -> Array:
        return self._at(side, self.s.d.cross, self.s.d.arm.jaw_drop) - self.spans[side][1].nodes[-1].at.T

    def solve(self, loads: Loads, couple: int = 1) -> Solution:
        """The joint's `couple` turns with the shaft, so it has either sense. Hanging askew opposes the roll torque."""
        loading = Loading(self.frame, len(np.atleast_2d(loads.N.value)))
        gravity = GRAVITY * loads.V.value / (float(self.s.weight) / 2)
        loading.weight((0, 0, -gravity))
        for side, (_, upright) in self.spans.items():
            _, saddle, housing = upright.nodes
            loading.force(housing, (side * loads.N, -loads.side, -loads.V), self._to_jaw(side))
            for node, lump in zip((housing, saddle), self._carried(side), strict=True):
                loading.force(node, (0, 0, -gravity * lump.mass), self._at(side, lump.x, lump.depth) - node.at.T)
        loading.moment(self.spans[1][1].nodes[-1], (loads.T, 0, couple * loads.joint_couple))
        return loading.solve()

    def springing(self, loads: Loads) -> Array:
        """How far a jaw moves out, over the widths."""
        solution = self.solve(loads)
        moved = (side * solution.movement(s[1].nodes[-1], self._to_jaw(side))[0, 0] for side, s in self.spans.items())
        return np.asarray(np.abs(list(moved)).max(0))
