"""Frames in space: members, links and supports; their forces and movements; and the checks of a member.

    frame = Structure()
    foot, top = frame.node("foot", (0, 0, 0)), frame.node("top", (0, 0, 1000))
    post = frame.add(Member("mast.post", "Post", "Post", CrossSection.of(tube), steel, limit), foot, top, up=(1, 0, 0))
    frame.support(foot)
    loading = Loading(frame, cases=2)
    loading.force(top, (np.array([[100], [200]]), 0, 0))
    solution = loading.solve()

`solution.movement(top)` and `solution.at(post, foot)` are then arrays over load cases and poses, and
`member_checks(solution, case)` yields the checks of all members. N, mm, MPa; moments in N·mm; turns in radians.
"""

from calc.structure.checks import envelope, frame_buckling, member_checks
from calc.structure.members import CrossSection, Member
from calc.structure.model import Link, Node, Span, Structure
from calc.structure.solver import Loading, Mechanism, Solution

__all__ = [
    "CrossSection",
    "Link",
    "Loading",
    "Mechanism",
    "Member",
    "Node",
    "Solution",
    "Span",
    "Structure",
    "envelope",
    "frame_buckling",
    "member_checks",
]
