"""Mesh, solve, and refine where the stress is high and where it is rough, until the peak has settled."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import product
from typing import Any

import ngsolve as ng
import numpy as np
from netgen.meshing import NgException
from netgen.occ import OCCGeometry
from numpy.typing import NDArray
from scipy.spatial import KDTree

from cad.fea.elasticity import POSITION, ElasticBody, von_mises
from cad.fea.problem import SETTLED, LoadedSolid, MeshRun, Solution
from calc.formula import Array
from calc.study import Region

LEAST_MESHES, MOST_MESHES = 3, 9
HOT = 0.88  # of the peak: the elements that reach it are refined
WARM = 0.7  # of the peak: no folded element may reach it
DISTORTED = 0.15  # the minimum Jacobian of an element, over its maximum
MESH_VOLUME = 0.03  # the share by which the first mesh may differ from the solid: straightened edges thicken a tube
MOST_MARKED = 150  # for stress, and as many again for roughness
CORNER_ZONE = 4  # times the distance kept from a sharp corner. A peak within it needs elements no larger than that.
LATTICE = [(i / 3, j / 3, k / 3) for i, j, k in product(range(4), repeat=3) if i + j + k <= 3]


def first_mesh(problem: LoadedSolid) -> tuple[Any, dict[Region, str], float]:
    """The mesh, each region's pattern of boundary names, and the body's size."""
    shape = OCCGeometry(str(problem.shape)).shape
    faces = list(shape.faces)
    known = np.array([(*face.center, face.mass) for face in faces])
    for number, face in enumerate(faces):
        face.name = f"f{number}"
    regions = {
        region: "|".join(
            f"f{(np.linalg.norm(known[:, :3] - row[:3], axis=1) + abs(known[:, 3] ** 0.5 - row[3] ** 0.5)).argmin()}"
            for row in rows
        )
        for region, rows in problem.faces.items()
    }
    low, high = (np.array(list(corner)) for corner in shape.bounding_box)
    size = float(np.linalg.norm(high - low))
    thickness = 2 * shape.mass / known[:, 3].sum()
    largest = min(size / 10, 9 * thickness)
    for fineness in (1, 1.3, 2):  # too coarse a mesh of a thin curved wall cuts through itself
        with suppress(NgException):
            mesh = OCCGeometry(shape).GenerateMesh(
                maxh=largest / fineness**2,
                curvaturesafety=1.2 * fineness,
                grading=0.7,
                closeedgefac=None,
                segmentsperedge=0.3 * fineness,
            )
            if len(mesh.Elements3D()) and abs(_volume(found := ng.Mesh(mesh)) / shape.mass - 1) < MESH_VOLUME:
                return found, regions, size
    raise RuntimeError("the solid could not be meshed")


def _volume(mesh: Any) -> float:
    curve(mesh)
    volume = ng.Integrate(ng.CF(1), mesh)
    mesh.UnsetDeformation()
    return float(volume)


def sampled(mesh: Any, field: Any, points: Sequence[tuple[float, ...]], where: Any = ng.VOL) -> Array:
    """The field at the same local points of every element: element, point, component."""
    rule = ng.IntegrationRule(points, [0] * len(points))
    return np.asarray(field(mesh.MapToAllElements(rule, where))).reshape(-1, len(points), field.dim)


def folded(mesh: Any, minimum: float = 0) -> NDArray[np.bool_]:
    """The elements whose Jacobian somewhere falls to this share of its maximum. At 0 their stress means nothing."""
    determinants = sampled(mesh, ng.Det(ng.specialcf.JacobianMatrix(3)), LATTICE)[..., 0]
    determinants *= np.sign(determinants.sum(axis=1, keepdims=True))
    return determinants.min(axis=1) <= minimum * determinants.max(axis=1)


def curve(mesh: Any) -> None:
    """Bend the edges onto the solid's faces, but only as far as leaves each element sound."""
    mesh.Curve(2)
    space = ng.VectorH1(mesh, order=2)
    bulge = ng.GridFunction(space)
    bulge.Set(POSITION)
    values = bulge.vec.FV().NumPy()
    values.reshape(3, -1)[:, : mesh.nv] = 0  # what is left lies on the edges
    mesh.Curve(1)
    mesh.SetDeformation(bulge)
    for share in (0.7, 0.7, 0.5, 0.5, 0, 0, 0, 0):
        distorted = np.flatnonzero(folded(mesh, DISTORTED)).tolist()
        if not distorted:
            break
        values[np.unique([space.GetDofNrs(ng.ElementId(ng.VOL, number)) for number in distorted])] *= share


def solve(problem: LoadedSolid) -> Solution:
    solution = Solution()
    with ng.TaskManager():
        mesh, regions, size = first_mesh(problem)
        corners = KDTree(problem.singular) if len(problem.singular) else None
        refined: Any = None
        while True:
            curve(mesh)
            body = ElasticBody(mesh, problem, regions, size)
            raw, smooth = body.stresses()
            stress, places = sampled(mesh, von_mises(smooth), LATTICE)[..., 0], sampled(mesh, POSITION, LATTICE)
            zone = CORNER_ZONE * problem.keep_off
            distance = corners.query(places, distance_upper_bound=zone)[0] if corners else np.full(stress.shape, np.inf)
            read = np.where(distance >= problem.keep_off, stress, 0)
            peak = np.unravel_index(read.argmax(), read.shape)
            volumes = np.array(ng.Integrate(ng.CF(1), mesh, element_wise=True))
            sizes = (8.5 * abs(volumes)) ** (1 / 3)  # the edge of a regular tetrahedron of that volume
            run = MeshRun(
                body.space.ndof,
                float(read[peak]),
                tuple(places[peak].tolist()),
                float(sizes[peak[0]]),
                bool(distance[peak] < zone),
                float((stress - read).max()),
                abs(body.movement(problem.probe[0], np.array(problem.probe[1], float))) if problem.probe else 0.0,
                body.imbalance,
            )
            solution.runs.append(run)
            # A small change counts only if the mesh was made finer at the place where the peak now is.
            moved = refined is None or refined[0].query(run.at)[0] > refined[1][refined[0].query(run.at)[1]]
            coarse = run.at_corner and run.element_size > zone
            unsound = folded(mesh) & (read.max(axis=1) > WARM * run.peak)
            if (
                len(solution.runs) >= LEAST_MESHES
                and solution.change < SETTLED
                and not (moved or coarse or unsound.any())
            ):
                break
            if len(solution.runs) == MOST_MESHES or run.unknowns > problem.most_unknowns / 1.15:
                solution.failure = (
                    f"the peak had not settled after {len(solution.runs)} meshes and {run.unknowns} unknowns"
                )
                break
            roughness = np.array(ng.Integrate(ng.InnerProduct(raw - smooth, raw - smooth), mesh, element_wise=True))
            marked = unsound | _mark(
                read.max(axis=1), roughness, sizes, np.where((distance < zone).any(axis=1), problem.keep_off, 0)
            )
            refined = KDTree(places[marked].mean(axis=1)), 1.5 * np.ptp(places[marked], axis=1).max(axis=1)
            mesh.ngmesh.Elements3D().NumPy()["refine"] = marked
            mesh.ngmesh.Elements2D().NumPy()["refine"] = False
            mesh.UnsetDeformation()
            mesh.Refine()
        _keep(solution, mesh, body, smooth)
    return solution


def _mark(stress: Array, roughness: Array, sizes: Array, fine_enough: Array) -> NDArray[np.bool_]:
    """The hottest elements and the roughest. Near a sharp corner, one well below the distance kept is left alone."""
    marked, worth = np.zeros(len(stress), bool), sizes > fine_enough / 2
    hottest = np.argsort(-stress * worth, kind="stable")[:MOST_MARKED]
    marked[hottest[stress[hottest] > HOT * stress.max()]] = True
    marked[stress.argmax()] = True
    roughest = np.argsort(-roughness * worth, kind="stable")[:MOST_MARKED]
    marked[roughest[np.cumsum(roughness[roughest]) - roughness[roughest] < 0.4 * (roughness * worth).sum()]] = True
    return marked


def _keep(solution: Solution, mesh: Any, body: ElasticBody, stress: Any) -> None:
    """The surface for the report's picture, and the whole field for ParaView."""
    nodes: list[tuple[float, ...]] = [(1, 0), (0, 1), (0, 0), (0.5, 0.5), (0, 0.5), (0.5, 0)]
    quarters = [(0, 3, 5), (3, 1, 4), (5, 4, 2), (3, 4, 5)]
    solution.triangles = sampled(mesh, POSITION, nodes, ng.BND)[:, quarters].reshape(-1, 3, 3)
    solution.stresses = sampled(mesh, von_mises(stress), nodes, ng.BND)[:, quarters].reshape(-1, 3)
    if path := body.problem.vtu:
        fields = {"displacement_mm": body.displacement, "von_mises_MPa": von_mises(stress), "stress_MPa": stress}
        ng.VTKOutput(
            mesh, list(fields.values()), list(fields), str(path.with_suffix("")), floatsize="single", order=2
        ).Do()
