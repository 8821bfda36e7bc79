"""The factor on all loads at which a whole frame buckles, by Lanczos's method for all states at once.

Axial forces in members, cylinders and the arms of links count. Contacts are taken as shut. An element bends as one
cubic, so a member's buckling between two nodes, and its tilting, are left to its own checks.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from calc.formula import Array
from calc.structure.matrices import one_thread
from calc.structure.solver import Solution

STEPS = 16
_CUBIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def _softening(solution: Solution) -> Callable[[Array], Array]:
    """From movements to the forces with which the loads drive them further."""
    e, s = solution.equations, solution.structure
    unit = np.zeros((*e.L.shape, 12, 12))
    for across, about, sense in ((1, 2, 1), (2, 1, -1)):
        shape = np.zeros((*e.L.shape, 4, 12))
        for end in (0, 1):
            shape[..., 2 * end, 6 * end : 6 * end + 3] = e.axes[..., across, :]
            shape[..., 2 * end + 1, 6 * end + 3 : 6 * end + 6] = sense * e.L[..., None] * e.axes[..., about, :]
        unit += shape.swapaxes(-1, -2) @ _CUBIC @ shape / e.L[..., None, None]
    pressing = -solution.internal(slice(None), np.array([0.5]))[0]
    arms = []
    for link in (link for link in s.links if link.a and np.any(link.a.at != link.b.at)):
        assert link.a is not None
        F, d = solution.reaction(link)[:3].transpose(1, 2, 0), link.b.at - link.a.at
        outer = F[..., :, None] * d[..., None, :]
        along = (F * d).sum(-1)[..., None, None] * np.eye(3)
        arms.append((6 * link.a.index + 3, along - (outer + outer.swapaxes(-1, -2)) / 2))

    def apply(moved: Array) -> Array:
        ends = pressing * (unit @ moved[..., e.dofs, None])[..., 0]
        forces = ends.reshape(*moved.shape[:2], -1) @ e.gather
        for at, matrix in arms:
            forces[..., at : at + 3] += (matrix @ moved[..., at : at + 3, None])[..., 0]
        for drive in s.drives:
            for cap, rod in drive.ends:
                a, b, d = (
                    slice(6 * cap.index, 6 * cap.index + 3),
                    slice(6 * rod.index, 6 * rod.index + 3),
                    rod.at - cap.at,
                )
                apart, square = moved[..., b] - moved[..., a], (d * d).sum(-1, keepdims=True)
                aside = apart - d * (d * apart).sum(-1, keepdims=True) / square
                push = solution.thrust(drive)[..., None] * aside / np.sqrt(square)
                forces[..., b] += push
                forces[..., a] -= push
        return forces

    return apply


def critical_factor(solution: Solution) -> Array:
    """Infinite where nothing is pressed."""
    e, shape = solution.equations, solution.forces.shape[:2]
    scale = e.scale[: e.n]
    with one_thread(), np.errstate(all="ignore"):
        flexibility = np.linalg.inv(e.A)[:, : e.n, : e.n] * scale * scale[:, None]
        soften = _softening(solution)
        force = np.broadcast_to(np.cos(np.arange(e.n) ** 2) / scale, (*shape, e.n))
        moves, forces, driven = (np.zeros((*shape, STEPS, e.n)) for _ in range(3))
        for step in range(STEPS):
            move = np.nan_to_num((force.transpose(1, 0, 2) @ flexibility).transpose(1, 0, 2))
            before = (move * force).sum(-1, keepdims=True)
            for _ in range(2):  # keep the shapes orthogonal in energy
                shares = (forces @ move[..., None]).swapaxes(-1, -2)
                move, force = move - (shares @ moves)[..., 0, :], force - (shares @ forces)[..., 0, :]
            energy = (move * force).sum(-1, keepdims=True)
            norm = np.where(energy > 1e-9 * before, energy**-0.5, 0)
            moves[..., step, :], forces[..., step, :] = np.nan_to_num(move * norm), np.nan_to_num(force * norm)
            driven[..., step, :] = force = np.nan_to_num(soften(moves[..., step, :]))
        largest = np.linalg.eigvalsh(moves @ driven.swapaxes(-1, -2))[..., -1]
        return np.where(np.isnan(solution.forces).any(-1), np.nan, 1 / np.maximum(largest, 0))
