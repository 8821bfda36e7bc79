"""What the main pin, the forks and the hook carry. Statics alone gives that, so sizing needs no frame for it."""

from __future__ import annotations

from calc.formula import Term, cos, sin, sym
from calc.machines.mould_manipulator.loads.statics import Loads, Statics


def pin_forces(loads: Loads) -> tuple[Term, Term]:
    """With which the main pin holds an arm: outwards, and upwards."""
    return sym("P_x", loads.F - loads.N, "N"), sym("P_z", loads.V + loads.G, "N")


def pin_moments(s: Statics, loads: Loads) -> tuple[Term, Term]:
    """On the driving arm's fork: bending out of its plane, and torsion. The roll torque is taken undiminished."""
    slope = sym("α_0", s.d.arm.slope, "°")
    yaw = sym("M_z", loads.side * sym("x", max(s.d.cross, s.d.spindle.middle), "mm") + loads.joint_couple, "N·mm")
    bending = sym("M_o", loads.T * sin(slope) + yaw * cos(slope), "N·mm")
    return bending, sym("M_t", loads.T * cos(slope) + yaw * sin(slope), "N·mm")


def hook_loads(s: Statics, loads: Loads) -> tuple[Term, Term, Term]:
    """The hook's pull, its sideways part when the machine hangs askew, and the moment of that about the main pin."""
    F = loads.weight(s.d.duty.mould_mass + s.masses.total)
    side = sym("F_y", F * sin(s.hook_tilt), "N")
    return F, side, sym("M_y", side * sym("l", s.d.arm.hook_seat, "mm"), "N·mm")


def fork_forces(s: Statics, loads: Loads, outer: bool) -> tuple[Term, Term]:
    """On the worse plate of a fork: along the incline and across it. Moments out of plane act as a couple."""
    (P_x, P_z), (bending, torque) = pin_forces(loads), pin_moments(s, loads)
    alpha, width = sym("α", s.d.arm.slope - s.d.grip_angles, "°"), sym("b_f", s.d.arm.fork_width(outer), "mm")
    along = sym("P_l", abs(P_x * cos(alpha) - P_z * sin(alpha)), "N")
    across = sym("P_t", abs(P_x * sin(alpha) + P_z * cos(alpha)), "N")
    return sym("F_l", along / 2 + bending / width, "N"), sym("F_t", across / 2 + torque / width, "N")
