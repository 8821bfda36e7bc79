"""A machine's first study, solved here and by CalculiX (`ccx`) on the same quadratic tetrahedra.

    python benchmarks/calculix.py [MACHINE]

CalculiX has no support that holds a mean movement, so both are given the first support as a clamp and the same nodal
forces. That compares the elements, the material law and the stress recovery, on a mesh made twice as fine.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import ngsolve as ng
import numpy as np
from scipy.spatial import KDTree

import cad
from cad import registry
from cad.fea.elasticity import POSITION, ElasticBody, von_mises
from cad.fea.geometry import problem
from cad.fea.refinement import first_mesh, sampled
from cad.model.product import product

CORNERS = np.array([(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)], float)
EDGES = ((0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3))  # in the order of C3D10
NODES = [tuple(point) for point in (*CORNERS, *((CORNERS[a] + CORNERS[b]) / 2 for a, b in EDGES))]
MIRRORED = [0, 2, 1, 3, 6, 5, 4, 7, 9, 8]


def main(machine: str, folder: Path) -> None:
    result = cad.check(cad.read_spec(machine))
    study, bom = registry.machine(machine).studies(result._working.design)[0], product(result, 1).bom
    target = next(item for item in (*bom.assemblies, *(part for _, part in bom.made)) if item.title == study.target)
    study = replace(study, supports=[replace(study.supports[0], clamped=True)])
    posed = problem(study, target, folder / "shape.brep")
    mesh, regions, size = first_mesh(posed)
    mesh.Refine()
    mesh.Curve(1)  # straight sides, so that the corner nodes give CalculiX the same mesh
    body = ElasticBody(mesh, posed, regions, size)

    # NGSolve's unknowns are a vertex's movement and an edge's bulge; a midside node moves with both.
    places = sampled(mesh, POSITION, NODES)
    _, first, elements = np.unique(
        (places.reshape(-1, 3) + 0.123456).round(5), axis=0, return_index=True, return_inverse=True
    )
    nodes, elements = places.reshape(-1, 3)[first], elements.reshape(-1, 10)
    flipped = np.linalg.det(places[:, 1:4] - places[:, :1]) < 0
    elements[flipped] = elements[flipped][:, MIRRORED]
    ours = sampled(mesh, body.displacement, NODES).reshape(-1, 3)[first]
    stress = sampled(mesh, von_mises(body.stresses()[1]), NODES).ravel()[first]

    tree = KDTree(nodes)
    probe = ng.GridFunction(body.space.components[0])
    probe.vec.FV().NumPy()[mesh.nv :] = 1
    bulge = float(sampled(mesh, probe, NODES)[0, 4, 0])
    given = sum(body._forces(load) for load in study.loads).reshape(3, -1).T
    free = np.array(list(body.space.FreeDofs()))[: len(given)]
    node_of = {}
    for element, points in zip(mesh.Elements(ng.VOL), tree.query(places)[1], strict=True):
        vertices = [element.vertices[i].nr for i in (3, 0, 1, 2)]
        node_of |= {frozenset([vertex]): node for vertex, node in zip(vertices, points, strict=False)}
        node_of |= {frozenset((vertices[a], vertices[b])): node for (a, b), node in zip(EDGES, points[4:], strict=True)}
    forces, held = np.zeros_like(nodes), []
    owners = [(vertex, [vertex.nr]) for vertex in mesh.vertices] + [(e, [v.nr for v in e.vertices]) for e in mesh.edges]
    for entity, owner in owners:
        if frozenset(owner) not in node_of:  # an edge of the mesh before it was refined
            continue
        (dof,) = body.space.components[0].GetDofNrs(entity)
        held += [] if free[dof] else [node_of[frozenset(owner)]]
        force = given[dof] / (bulge if len(owner) == 2 else 1)
        forces[node_of[frozenset(owner)]] += force
        for vertex in owner if len(owner) == 2 else ():
            forces[node_of[frozenset([vertex])]] -= force / 2

    deck = ["*NODE, NSET=ALL", *(f"{n + 1}, {x:.8f}, {y:.8f}, {z:.8f}" for n, (x, y, z) in enumerate(nodes))]
    deck += ["*ELEMENT, TYPE=C3D10, ELSET=E", *(", ".join(map(str, (n + 1, *e + 1))) for n, e in enumerate(elements))]
    deck += ["*MATERIAL, NAME=M", "*ELASTIC", f"{posed.E}, {posed.nu}", "*SOLID SECTION, ELSET=E, MATERIAL=M"]
    deck += ["*STEP", "*STATIC", "*BOUNDARY", *(f"{node + 1}, 1, 3" for node in held), "*CLOAD"]
    deck += [f"{n + 1}, {k + 1}, {forces[n, k]:.8e}" for n, k in np.argwhere(forces)]
    (folder / "job.inp").write_text("\n".join([*deck, "*NODE FILE", "U", "*EL FILE", "S", "*END STEP", ""]))
    subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True)

    def field(name: str, width: int) -> np.ndarray:
        block = (folder / "job.frd").read_text().split(f" -4  {name}")[1].split("\n -3")[0].splitlines()
        return np.array([[float(l[13 + 12 * i : 25 + 12 * i]) for i in range(width)] for l in block if l[:3] == " -1"])

    theirs, s = field("DISP", 3), field("STRESS", 6)
    mises = np.sqrt(((s[:, :3] - np.roll(s[:, :3], 1, axis=1)) ** 2).sum(axis=1) / 2 + 3 * (s[:, 3:] ** 2).sum(axis=1))
    read = KDTree(posed.singular).query(nodes)[0] >= posed.keep_off
    print(f"{study.title}: {len(elements)} elements")
    maximum = [np.linalg.norm(movement, axis=1).max() for movement in (ours, theirs)]
    print(f"maximum displacement: {maximum[0]:.5g} mm; CalculiX {maximum[1]:.5g} mm")
    print(f"peak stress: {stress[read].max():.1f} MPa; CalculiX {mises[read].max():.1f} MPa")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(sys.argv[1] if sys.argv[1:] else "gripper", Path(name))
