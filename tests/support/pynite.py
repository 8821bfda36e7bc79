"""Holding a solved structure against Pynite.

Pynite has no rigid links, hinges between members or cylinders. So it is given the members, their loads, and the forces
that our links put on them. If its movements then close every link, and nothing is left for it to hold, those forces are
the structure's one solution.
"""

from itertools import pairwise

import numpy as np
from Pynite import FEModel3D
from scipy.sparse.csgraph import connected_components

PIECES = 16  # of a tapered element


def _acting(solution, state):
    """On each node: loads, links and cylinders."""
    acting, pose = solution.nodal[state].copy(), state[1]
    for link in solution.structure.links:
        on_b = solution.reaction(link)[:, *state]
        acting[link.b.index] += on_b
        if link.a:
            acting[link.a.index] -= [*on_b[:3], *on_b[3:] + np.cross(link.b.at[pose] - link.a.at[pose], on_b[:3])]
    for drive in solution.structure.drives:
        for cap, rod in drive.ends:
            way = rod.at[pose] - cap.at[pose]
            push = solution.thrust(drive)[state] * way / np.linalg.norm(way)
            acting[rod.index, :3] += push
            acting[cap.index, :3] -= push
    return acting


def _add_element(model, name, span, i, pose, spread):
    a, b, m = span.nodes[i], span.nodes[i + 1], span.member
    shares = np.linspace(0, 1, PIECES + 1 if callable(m.section) else 2)
    inner = [model.add_node(f"{name}:{s}", *(a.at[pose] + s * (b.at[pose] - a.at[pose]))) for s in shares[1:-1]]
    model.add_material(name, m.material.E, m.material.G, m.material.nu, 0)
    for k, (start, end) in enumerate(pairwise([f"n{a.index}", *inner, f"n{b.index}"])):
        section = m.at(span.stations[i] + (span.stations[i + 1] - span.stations[i]) * shares[k : k + 2].mean())
        model.add_section(piece := f"{name}/{k}", section.A, section.I_y, section.I_z, section.I_t)
        model.add_member(piece, start, end, name, piece)
        x, y, z = np.array(model.members[piece].T())[:3, :3]
        up = span.up[pose] - x * (x @ span.up[pose])
        model.members[piece].rotation = np.degrees(np.arctan2(-up @ y, up @ z))
        for way, load in zip(("FX", "FY", "FZ"), spread, strict=True):
            if load:
                model.add_member_dist_load(piece, way, load, load)


def disagreement(solution, case=0, pose=0):
    """The largest difference in movement, link left open and force left over, as shares of the largest."""
    s, state = solution.structure, (case, pose)
    ours, acting = solution.movements[state], _acting(solution, state)
    theirs, left = ours.copy(), acting.copy()
    joined = np.zeros((len(s.nodes),) * 2)
    for _, a, b in s.elements:
        joined[a.index, b.index] = 1
    groups = connected_components(joined, directed=False)[1]
    for group in {groups[a.index] for _, a, _ in s.elements}:  # apart, or Pynite would join members that cross
        model, nodes = FEModel3D(), [node for node in s.nodes if groups[node.index] == group]
        for node in nodes:
            model.add_node(f"n{node.index}", *node.at[pose])
            for way, load in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), acting[node.index], strict=True):
                model.add_node_load(f"n{node.index}", way, load)
        for span in (span for span in s.spans if groups[span.nodes[0].index] == group):
            for i in range(len(span.nodes) - 1):
                _add_element(model, f"e{span.first + i}", span, i, pose, solution.spread[state][span.first + i])
        model.def_support(held := f"n{nodes[0].index}", *[True] * 6)
        for way, moved in zip(("DX", "DY", "DZ", "RX", "RY", "RZ"), ours[nodes[0].index], strict=True):
            model.def_node_disp(held, way, moved)
        model.analyze_linear(check_stability=False)
        for node in nodes:
            found = model.nodes[f"n{node.index}"]
            theirs[node.index] = [getattr(found, way)["Combo 1"] for way in ("DX", "DY", "DZ", "RX", "RY", "RZ")]
            left[node.index] = [getattr(found, f"Rxn{way}")["Combo 1"] for way in ("FX", "FY", "FZ", "MX", "MY", "MZ")]
    size = np.ptp([node.at[pose] for node in s.nodes], axis=0).max()
    lengths = np.array([1, 1, 1, size, size, size])
    errors = [np.abs((theirs - ours) * lengths).max(), *_openings(solution, state, theirs, lengths)]
    return max(
        max(errors) / np.abs(ours * lengths).max(), np.abs(left / lengths).max() / np.abs(acting / lengths).max()
    )


def _openings(solution, state, moved, lengths):
    pose = state[1]
    for link in solution.structure.links:
        apart = moved[link.b.index].copy()
        if link.a:
            shift, turn = moved[link.a.index].reshape(2, 3)
            apart -= [*shift + np.cross(turn, link.b.at[pose] - link.a.at[pose]), *turn]
        apart, forces = (apart.reshape(2, 3) @ link.axes[pose].T).ravel(), solution.force(link)[:, *state]
        for way, compliance in zip(link.ways, link.compliances, strict=True):
            opening = (apart[way] + compliance * forces[way] + link.gap) * lengths[way]
            lifted = link.presses and abs(forces[way]) < 1e-4 * np.abs(solution.forces[state]).max()
            assert not link.presses or lifted or forces[way] > 0
            yield max(-opening, 0) if lifted else abs(opening)
    for drive in solution.structure.drives:
        ways = [(rod.at[pose] - cap.at[pose], moved[rod.index, :3] - moved[cap.index, :3]) for cap, rod in drive.ends]
        strokes = sum(way @ apart / np.linalg.norm(way) for way, apart in ways)
        yield abs(strokes + drive.compliance * solution.thrust(drive)[state])
