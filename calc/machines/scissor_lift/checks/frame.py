"""What the frame model gives: the stresses of arms and tubes, the loads of their joints, and the movements."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.cases import LoadCase, Subject
from calc.checks import Check, States, worst_of
from calc.formula import Array, Value, sym
from calc.joints import Load
from calc.machines.scissor_lift.checks import arms
from calc.machines.scissor_lift.checks.common import member
from calc.machines.scissor_lift.design import POSES, Design
from calc.machines.scissor_lift.joints import contacts, pins
from calc.machines.scissor_lift.joints.welds import weld
from calc.machines.scissor_lift.loads.drive import overloaded
from calc.machines.scissor_lift.loads.statics import CASES, EMPTY, MIRROR, Forces
from calc.machines.scissor_lift.loads.structure import ROWS, SOLVED, LiftFrame
from calc.structure import Solution, frame_buckling, member_checks

NAMES = [case.name for case in CASES]
STATES = States(NAMES, POSES[SOLVED])
TUBES = {"centre_tube": ("Centre tube",), "roller_tube": ("Roller tube",), "tie_tube": ("Inner tie", "Outer tie")}
WORSE = "From the frame model, with the hinges rigid or free, whichever is worse"


def _swing(signed: Array, measure: Array) -> float:
    """The range of a load over its peak, from nothing, or from a side force to its reverse. The second axis runs over
    the load cases, and `measure` weighs the parts along the first."""
    whole, turned = (np.max((np.abs(load) * measure).sum(0)) for load in (signed, signed - signed[:, MIRROR]))
    return max(float(turned / whole), 1) if whole > 0 else 1


class Solved:
    """The frame with rigid hinges and with free ones, in service and in each accident."""

    def __init__(self, d: Design, f: Forces) -> None:
        self.d, cases = d, (f, overloaded(f), f.holding)[: 1 + d.sizes.cylinder_count]
        self.frames = [LiftFrame(f, rigid) for rigid in (True, False)]
        whole = [frame.solve(cases) for frame in self.frames]
        self.cases = [each.case.at(STATES) for each in cases]
        self.solutions = [[s[i * ROWS : (i + 1) * ROWS] for s in whole] for i in range(len(cases))]

    def moved(self, name: str, arm: tuple[float, float, float] | None = None) -> Array:
        """In service: x, y, z and the turns; then rigid and free, the two sides, load cases and poses."""
        pairs = zip(self.frames, self.solutions[0], strict=True)
        return np.array([[s.movement(frame[name + side], arm) for side in "+-"] for frame, s in pairs]).transpose(
            2, 0, 1, 3, 4
        )

    def corners(self) -> tuple[float, float]:
        """How far a load sinks a far corner of the platform, and how much further than the other one."""
        z = self.moved("end")[2]
        z = z - z[:, :, EMPTY:]
        tilt = np.abs(z[:, 0] - z[:, 1]) * self.d.duty.platform_width / self.d.sizes.arm_spacing
        return float(np.max(tilt / 2 - z.mean(1))), float(tilt.max())

    def checks(self) -> list[Check]:
        found = [self._movements(), self._buckling()]
        for case, solutions in zip(self.cases, self.solutions, strict=True):
            found += [self._members(case, *pair) for pair in zip(self.frames, solutions, strict=True)]
            found += [self._welds(case, solutions), self._pins(case, solutions)]
        return worst_of(*found)

    def _members(self, case: LoadCase, frame: LiftFrame, s: Solution) -> Iterator[Check]:
        for m in frame.members.values():
            spans, swing = [span for span in frame.spans if span.member is m], 1.0
            if case.service:
                ends = np.array([0.0, 1.0])
                moments = s.internal([span.first + i for span in spans for i in range(len(span.nodes) - 1)], ends)[4:]
                moduli = np.concatenate([span.sections(ends) for span in spans]).transpose(2, 0, 1)[4:6]
                swing = _swing(moments, 1 / moduli[:, None, None])
            yield from member_checks(s, case.swinging(swing), m)

    def _welds(self, case: LoadCase, solutions: list[Solution]) -> Iterator[Check]:
        """At the tube's end that is worst in each state."""
        for key, parts in TUBES.items():
            joint = weld(self.d, key)
            spans = [(s, span) for s in solutions for span in s.structure.spans if span.member.part in parts]
            ends = np.array([s.at(span, span.nodes[i])[:6] for s, span in spans for i in (0, -1)]).transpose(1, 2, 3, 0)

            def load(N: Array, V_x: Array, V_y: Array, M_x: Array, M_y: Array, T: Array) -> Load:
                return Load(N, T=T, V=np.hypot(V_x, V_y), M=np.hypot(M_x, M_y))

            whole, turned = (
                np.hypot(*(line.value for line in joint.line_forces(load(*each))))
                for each in (ends, ends - ends[:, MIRROR])
            )
            worst = np.take_along_axis(ends, whole.argmax(-1)[None, ..., None], -1)[..., 0]
            yield from joint.checks(case.swinging(max(1, turned.max() / whole.max())), load(*worst))

    def _pins(self, case: LoadCase, solutions: list[Solution]) -> Iterator[Check]:
        """The plane statics check these too, at more poses and with the moment in the bush at G."""
        d, pairs = self.d, list(zip(self.frames, solutions, strict=True))

        def forces(letter: str) -> tuple[Array, Array]:
            x, y, z = np.array([s.force(f.joints[letter + side])[:3] for f, s in pairs for side in "+-"]).swapaxes(0, 1)
            return np.hypot(x, z).max(0), np.abs(y).max(0)

        for joint, letter in ((pins.pivot(d, "base"), "A"), (pins.pivot(d, "platform"), "C"), (pins.centre(d), "G")):
            force, axial = forces(letter)
            yield from joint.checks(case.swinging(0), force, axial=axial)
        B, D = forces("B")[0], forces("D")[0]
        for roller, force in ((pins.roller(d, "base"), B), (pins.roller(d, "platform"), D)):
            yield from roller.checks(case, force)
        for contact in (contacts.rollers(d), contacts.tracks(d)):
            yield from contact.checks(case, np.maximum(B, D))

    def _buckling(self) -> Iterator[Check]:
        """With free hinges, under the spread load."""
        for case, (_, free) in zip(self.cases[:2], self.solutions, strict=False):
            part = member(case.at(replace(STATES, cases=NAMES[:1])), arms.ARMS, "arm_thickness", "tie_tube")
            yield from frame_buckling(
                free[:1], part, "arms.frame", "Buckling of the whole lift", self.d.assumptions.buckling_safety
            )

    def _movements(self) -> Iterator[Check]:
        d, arm = self.d, self.moved("D")
        track = self.moved("over D", (0, 0, -d.beam.h / 2 - d.drop))
        sway = self.moved("end", (0, 0, d.beam.h / 2))[1]
        worst = (np.abs(each).max((0, 1)) for each in (sway, arm[1] - track[1], np.degrees(arm[3])))
        return movements(d, self.cases[0], *worst)


def movements(d: Design, case: LoadCase, sway: Value, drift: Value, tilt: Value) -> Iterator[Check]:
    a, both = d.assumptions, member(case, arms.ARMS, "arm_thickness", "tie_tube")
    limit = sym("w_al", sym("k_w", a.sway) * sym("L_a", d.sizes.arm_length, "mm"), "mm")
    method, title = f"{WORSE}. The platform also yaws. Play in the joints is extra.", "Sway of the platform's far end"
    yield from both.at_most("stiffness", "arms.sway", title, sym("w_y", sway, "mm"), limit, method)
    track, drift = d.platform_track, sym("u_y", drift, "mm")
    method, room = (
        f"{WORSE}. Nothing guides the roller.",
        d.y_outer - d.y_inner - (d.sizes.arm_thickness + track.width) / 2,
    )
    yield from both.at_most("function", "arms.drift", "Inner arm's end, towards the track", drift, room, method)
    tread = Subject(case, ("Track roller",), "Take a wider sizes.platform_beam or a larger sizes.arm_thickness")
    spare = sym("u_al", (sym("b", track.width, "mm") - sym("C", d.roller.C, "mm")) / 2, "mm")
    yield from tread.at_most("function", "rollers.drift", "Roller D, across its track", drift, spare, method)
    if not d.sizes.upper_ties:
        method, tilt = (
            f"{WORSE}. The arm twists and bends sideways; a tilted roller runs on its edge.",
            sym("φ", tilt, "°"),
        )
        yield from both.at_most("stiffness", "arms.roller_tilt", "Tilt of the roller at D", tilt, a.roller_tilt, method)
