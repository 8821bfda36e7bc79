"""Linear elasticity on one mesh of curved quadratic tetrahedra, by NGSolve."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import ngsolve as ng
import numpy as np

from cad.fea.problem import LoadedSolid
from calc.formula import Array
from calc.study import Load, Region

SOFT_SPRING = 1e-8  # of E over the body's size, on the supports: makes the matrix regular and carries nothing
POSITION = ng.CF((ng.x, ng.y, ng.z))


def _rigid_modes(centre: Array) -> list[Any]:
    """Three translations, and three rotations about a point."""
    axes = [ng.CF(tuple(axis)) for axis in np.eye(3).tolist()]
    return [*axes, *(ng.Cross(axis, POSITION - ng.CF(tuple(centre.tolist()))) for axis in axes)]


def _wrench(force: Array, moment: Array, at: Array) -> Array:
    """Force, and moment about the origin."""
    return np.concatenate([force, moment + np.cross(at, force)])


class ElasticBody:
    """Solves on being made. `regions` gives each region's pattern of boundary names."""

    def __init__(self, mesh: Any, problem: LoadedSolid, regions: Mapping[Region, str], size: float) -> None:
        self.mesh, self.problem, self.regions = mesh, problem, regions
        clamped = "|".join(regions[support.on] for support in problem.supports if support.clamped)
        self.space = ng.VectorH1(mesh, order=2, dirichlet=clamped)
        self.displacement = ng.GridFunction(self.space)
        self._modes = self._rigid_motions()
        self._spreads = {region: self._spread(region) for region in regions}

        u, v = self.space.TnT()
        stiffness = ng.BilinearForm(self.space, symmetric=True)
        stiffness += ng.InnerProduct(self._stress(u), ng.Sym(ng.Grad(v))).Compile() * ng.dx
        stiffness += SOFT_SPRING * problem.E / size * u * v * ng.ds("|".join(regions[s.on] for s in problem.supports))
        stiffness.Assemble()
        inverse = stiffness.mat.Inverse(self.space.FreeDofs(), inverse="sparsecholesky")

        forces = sum((self._forces(load) for load in problem.loads), np.zeros(self.space.ndof))
        held = np.array(
            [
                self._spreads[support.on][1][first + "xyz".index(axis)]
                for support in problem.supports
                if not support.clamped
                for first, axes in ((0, support.along), (3, support.about))
                for axis in axes
            ]
        ).reshape(-1, self.space.ndof)
        held /= np.linalg.norm(held, axis=1, keepdims=True)
        # Each mean movement that is held brings a Lagrange multiplier: the support's reaction.
        free = self._apply(inverse, forces)
        yields = np.array([self._apply(inverse, row) for row in held]).reshape(held.shape)
        multipliers = np.linalg.solve(held @ yields.T, held @ free)
        solved = free - multipliers @ yields
        self.displacement.vec.FV().NumPy()[:] = solved

        at_clamps = (self._apply(stiffness.mat, solved) - forces + multipliers @ held) * ~np.array(
            list(self.space.FreeDofs())
        )
        reactions = self._modes @ (at_clamps - multipliers @ held)
        applied = np.array([self._declared(load) for load in problem.loads])
        weights = np.repeat([1, 1 / size], 3)
        self.imbalance = float(
            np.linalg.norm((applied.sum(axis=0) + reactions) * weights)
            / np.linalg.norm(applied * weights, axis=1).max()
        )

    def _stress(self, displacement: Any) -> Any:
        E, nu, strain = self.problem.E, self.problem.nu, ng.Sym(ng.Grad(displacement))
        return E / (1 + nu) * (strain + nu / (1 - 2 * nu) * ng.Trace(strain) * ng.Id(3))

    def _rigid_motions(self) -> Array:
        """The nodal values of the six motions about the origin. The mesh is isoparametric, so they are exact."""
        function, values = ng.GridFunction(self.space.components[0]), []
        for field in (ng.CF(1), ng.x, ng.y, ng.z):
            function.Set(field)
            values.append(np.array(function.vec.FV().NumPy()))
        one, position = values[0], np.array(values[1:])
        turns = [np.cross(axis, position, axisb=0, axisc=0).ravel() for axis in np.eye(3)]
        return np.array([*(np.outer(axis, one).ravel() for axis in np.eye(3)), *turns])

    def _apply(self, matrix: Any, values: Array) -> Array:
        given, result = self.displacement.vec.CreateVector(), self.displacement.vec.CreateVector()
        given.FV().NumPy()[:] = values
        result.data = matrix * given
        return np.array(result.FV().NumPy())

    def _traction(self, field: Any, region: Region) -> Array:
        form = ng.LinearForm(field * self.space.TestFunction() * ng.ds(self.regions[region], bonus_intorder=2))
        return np.array(form.Assemble().vec.FV().NumPy())

    def _spread(self, region: Region) -> tuple[Array, Array]:
        """The region's centroid, and the nodal forces of the six tractions that vary as its rigid motions do."""
        faces = self.problem.faces[region]
        centre = faces[:, 3] @ faces[:, :3] / faces[:, 3].sum()
        return centre, np.array([self._traction(mode, region) for mode in _rigid_modes(centre)])

    def _declared(self, load: Load) -> Array:
        at = self._spreads[load.on][0] if load.at is None else np.array(load.at, float)
        return _wrench(np.array(load.force, float), np.array(load.moment, float), at)

    def _forces(self, load: Load) -> Array:
        """A pin presses with the cosine of the angle from its force. What that leaves over is spread linearly."""
        pressed = np.zeros(self.space.ndof)
        if load.bearing and (size := float(np.linalg.norm(load.force))):
            heading, normal = np.array(load.force) / size, ng.specialcf.normal(3)
            facing = -normal * ng.CF(tuple(heading.tolist()))
            pressed = self._traction(-normal * ng.IfPos(facing, facing, 0), load.on)
            carried = self._modes[:3] @ pressed
            pressed *= float(carried @ load.force) / max(float(carried @ carried), 1e-30)
        spread = self._spreads[load.on][1]
        return pressed + np.linalg.solve(self._modes @ spread.T, self._declared(load) - self._modes @ pressed) @ spread

    def movement(self, region: Region, direction: Array) -> float:
        """The mean over the region."""
        totals = self._spreads[region][1][:3]
        return float(
            totals
            @ self.displacement.vec.FV().NumPy()
            @ direction
            / np.linalg.norm(direction)
            / (totals[0] @ self._modes[0])
        )

    def stresses(self) -> tuple[Any, Any]:
        """The stress tensor as each element gives it, and averaged to be continuous."""
        raw = self._stress(self.displacement)
        smooth = ng.GridFunction(ng.MatrixValued(ng.H1(self.mesh, order=2), symmetric=True))
        smooth.Set(raw)
        return raw, smooth


def von_mises(stress: Any) -> Any:
    deviator = stress - ng.Trace(stress) / 3 * ng.Id(3)
    return ng.sqrt(1.5 * ng.InnerProduct(deviator, deviator))
