"""The whole set of a member's checks, from the forces that a structure gives it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from calc.cases import Limit, LoadCase, Subject
from calc.checks import Check, States
from calc.elements import beam
from calc.formula import Array, Term, minimum, sqrt, sym
from calc.joints import Load
from calc.structure.buckling import critical_factor
from calc.structure.members import CrossSection, Member, tilting_moment
from calc.structure.model import Span
from calc.structure.solver import Solution

SHARES = np.linspace(0, 1, 7)  # of each element, where its stresses are read
DEEP = 4  # the ratio of its two second moments from which a beam may tilt
Shaped = Callable[[Array], Array]


def _shaping(case: LoadCase) -> Shaped:
    """From the solver's cases × poses to the load case's states, which may leave either axis out."""
    shape = case.over.shape if isinstance(case.over, States) else ()
    return lambda values: values.reshape(shape)


def _worst(forces: Array, sections: Array, measure: Array, shaped: Shaped) -> tuple[list[Array], list[Array]]:
    """The forces and the section, at the place where the measure is highest in each state."""
    place = measure.argmax(-1)
    there = np.take_along_axis(forces, place[None, ..., None], -1)[..., 0]
    return [*map(shaped, there)], [*map(shaped, sections[place].transpose(2, 0, 1))]


def _combined(forces: Array, sections: Array, shaped: Shaped) -> Term:
    def stress(N: Array, T: Array, M_y: Array, M_z: Array, A: Array, W_y: Array, W_z: Array, W_t: Array) -> Term:
        if sections[0, -1]:
            bent = beam.bending_stress(
                sym("M", sqrt(sym("M_y", M_y, "N·mm") ** 2 + sym("M_z", M_z, "N·mm") ** 2), "N·mm"), W_y
            )
        else:
            up, aside = (
                abs(sym("M" + k, M, "N·mm")) / sym("W" + k, W, "mm³")
                for k, M, W in (("_y", M_y, W_y), ("_z", M_z, W_z))
            )
            bent = sym("σ_b", up + aside, "MPa")
        return beam.von_mises(sym("σ", beam.axial_stress(N, A) + bent, "MPa"), beam.torsion_stress(T, W_t))

    acting, resisting = [0, 3, 4, 5], [0, 4, 5, 6]
    there, section = _worst(forces, sections, stress(*forces[acting], *sections.T[resisting]).value, shaped)
    return stress(*(there[i] for i in acting), *(section[i] for i in resisting))


def _shear(forces: Array, sections: Array, shaped: Shaped) -> Term:
    def stress(V_y: Array, V_z: Array, T: Array, W_t: Array, A_y: Array, A_z: Array) -> Term:
        y, z = (sym("V" + k, V, "N") / sym("A" + k, A, "mm²") for k, V, A in (("_y", V_y, A_y), ("_z", V_z, A_z)))
        return sym("τ", sqrt(y**2 + z**2) + beam.torsion_stress(T, W_t), "MPa")

    there, section = _worst(forces, sections, stress(*forces[1:4], *sections[:, 6:9].T).value, shaped)
    return stress(*there[1:4], *section[6:9])


def _stability(part: Subject, m: Member, spans: list[Span], forces: Array, shaped: Shaped) -> Iterator[Check]:
    """A taper counts with the mean of its flexibility, weighted as a sine."""
    whole = max(spans, key=lambda span: span.stations[-1]).stations[-1]
    weights = np.sin(np.pi * SHARES) ** 2
    along = np.array([m.at(whole * share)[:4] for share in SHARES])
    _, I_y, I_z, I_t = weights.sum() / (weights @ (1 / along))
    aside, up = (whole if length is None else length for length in m.free)
    pressed = sym("N", shaped(np.maximum(-forces[0].min(-1), 0)), "N")
    if struts := [(I / length**2, I, length) for I, length in ((I_z, aside), (I_y, up)) if length]:
        critical = beam.buckling_load(m.material.E, *min(struts)[1:])
        method = "Euler, hinged at the ends of its free length, under its highest axial force."
        if np.any(~(pressed.value <= 1e-6 * critical.value)):
            yield from part.buckling(
                f"{m.id}_buckling", f"{m.title}: buckling", pressed, critical, m.buckling_safety, method
            )
    if aside and I_y > DEEP * I_z:
        slender = CrossSection(1, I_y, I_z, I_t, 1, 1, 1, 1, 1)
        critical = sym("M_k", tilting_moment(slender, m.material, aside), "N·mm")
        moment = sym("M", shaped(np.abs(forces[4]).max(-1)), "N·mm")
        method = "Timoshenko's lateral buckling between forks, as if its highest moment acted all along."
        yield from part.buckling(f"{m.id}_tilting", f"{m.title}: tilting", moment, critical, m.buckling_safety, method)


def member_checks(solution: Solution, case: LoadCase, *only: Member) -> Iterator[Check]:
    """Of all members, or `only` these. The solution's cases and poses are the states of the `case`."""
    shaped, members = _shaping(case), dict[Member, list[Span]]()
    for span in solution.structure.spans:
        members.setdefault(span.member, []).append(span)
    for m in only or members:
        spans, ids = members[m], {f"{m.id}_{way}" if "." not in way else way: id for way, id in m.ids.items()}
        part = Subject(case if m.swing is None else case.swinging(m.swing), (m.part,), m.remedy, ids=ids)
        elements = [span.first + i for span in spans for i in range(len(span.nodes) - 1)]
        forces = solution.internal(elements, SHARES)
        forces = forces.reshape(*forces.shape[:3], -1)
        sections = np.concatenate([span.sections(SHARES) for span in spans]).reshape(-1, 10)
        method = "From the frame model, where it is worst: von Mises of tension, bending both ways and torsion."
        yield from part.stress(
            f"{m.id}_stress", f"{m.title}: combined stress", _combined(forces, sections, shaped), m.limit, method
        )
        holes = [
            (solution.at(span, node, before), net)
            for span in spans
            for node, net in span.net.items()
            for before in (False, True)
        ]
        if holes:
            at_holes = np.stack([np.array([F.N, F.V_x, F.V_y, F.T, F.M_x, F.M_y]) for F, _ in holes], -1)
            left = np.array([net for _, net in holes], float)
            title, stress = f"{m.title}: combined stress at its holes", _combined(at_holes, left, shaped)
            yield from part.stress(f"{m.id}_net", title, stress, m.net or m.limit, f"{method} On the net section.")
            forces, sections = np.concatenate([forces, at_holes], -1), np.concatenate([sections, left])
        method = "From the frame model, where it is worst: the peaks of shear both ways and of torsion."
        limit = Limit.shear(m.material, m.shear)
        yield from part.stress(f"{m.id}_shear", f"{m.title}: shear", _shear(forces, sections, shaped), limit, method)
        yield from _stability(part, m, spans, forces, shaped)


def frame_buckling(solution: Solution, part: Subject, id: str, title: str, safety: float) -> Iterator[Check]:
    """Of the whole structure, with all its loads raised together."""
    factor = sym("λ", minimum(sym("λ_k", _shaping(part.case)(critical_factor(solution))), 1000))
    method = "The lowest elastic buckling factor of the frame model."
    return part.buckling(id, title, sym("λ_0", 1.0), factor, safety, method)


def envelope(loads: Iterable[Load]) -> Load:
    """One load that is no less than any of these, for like joints that are checked as one. N keeps its sign."""
    N, *others = (np.array(np.broadcast_arrays(*parts)) for parts in zip(*loads, strict=True))
    return Load(N.max(0), *(np.abs(part).max(0) for part in others))
