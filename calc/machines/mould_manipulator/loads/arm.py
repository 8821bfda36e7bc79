"""What the sections of an arm carry, and how far it springs."""

from __future__ import annotations

from typing import NamedTuple

from calc.elements import beam
from calc.formula import Term, cos, sin, sym
from calc.machines.mould_manipulator.geometry.arm import swung
from calc.machines.mould_manipulator.loads.statics import Loads, Statics


class SectionForces(NamedTuple):
    """What a section carries: the axial force, the moments in the arm's plane and out of it, and the torque."""

    N: Term
    M: Term
    M_out: Term
    M_t: Term


def pin_forces(loads: Loads) -> tuple[Term, Term]:
    """With which the main pin holds an arm: outwards, and upwards."""
    return sym("P_x", loads.F - loads.N, "N"), sym("P_z", loads.V + loads.G, "N")


def upright_cut(s: Statics, loads: Loads, depth: float) -> SectionForces:
    """Below the cylinder, from the forces on the cross piece."""
    d = s.d
    (x, z), (out, down, _) = swung(d.arm.reach, depth, d.grip_angles), s.levers
    hanging = sym("V_j", loads.V + loads.jaw_weight, "N")
    M = sym("M", loads.N * sym("h", down.value - z, "mm") + hanging * sym("c", x - out.value, "mm"), "N·mm")
    twist = sym("M_t", loads.side * sym("x", d.spindle.middle, "mm") + loads.joint_couple, "N·mm")
    return SectionForces(sym("F_n", loads.radial.value, "N"), M, loads.T, twist)


def incline_cut(s: Statics, loads: Loads, station: float) -> SectionForces:
    """`station` from the main pin, from the forces on that. The roll torque goes up the driving arm undiminished."""
    arm, (P_x, P_z) = s.d.arm, pin_forces(loads)
    alpha, slope = sym("α", arm.slope - s.d.grip_angles, "°"), sym("α_0", arm.slope, "°")
    across = sym("P_t", P_x * sin(alpha) + P_z * cos(alpha), "N")
    yaw = sym("M_z", loads.side * sym("x", max(s.d.cross, s.d.spindle.middle), "mm") + loads.joint_couple, "N·mm")
    return SectionForces(
        sym("F_n", P_x * cos(alpha) - P_z * sin(alpha), "N"),
        sym("M", across * sym("l", station, "mm"), "N·mm"),
        sym("M_o", loads.T * sin(slope) + yaw * cos(slope), "N·mm"),
        sym("M_t", loads.T * cos(slope) + yaw * sin(slope), "N·mm"),
    )


def hook_loads(s: Statics, loads: Loads) -> tuple[Term, Term, Term]:
    """The hook's pull, its sideways part when the machine hangs askew, and the moment of that about the main pin."""
    F = loads.weight(s.d.duty.mould_mass + s.masses.total)
    side = sym("F_y", F * sin(s.hook_tilt), "N")
    return F, side, sym("M_y", side * sym("l", s.d.arm.hook_seat, "mm"), "N·mm")


def tube_stress(s: Statics, cut: SectionForces) -> Term:
    """Von Mises, at the corner where the two bending stresses add."""
    tube = s.d.arm.tube
    out = sym("σ_o", abs(cut.M_out) / sym("W_o", tube.W_weak, "mm³"), "MPa")
    sigma = sym("σ", beam.axial_stress(cut.N, tube.A) + beam.bending_stress(cut.M, tube.W) + out, "MPa")
    return beam.von_mises(sigma, beam.torsion_stress(cut.M_t, tube.W_torsion))


def deflection(s: Statics, loads: Loads) -> Term:
    """How far one jaw springs open, by the unit-load method. The moments are linear between shaft, clevis and knee."""
    arm = s.d.arm
    clevis, knee = upright_cut(s, loads, arm.cylinder_drop).M.value, incline_cut(s, loads, arm.incline).M.value
    lower, upper = arm.jaw_drop - arm.cylinder_drop, arm.cylinder_drop - arm.knee
    M_c, M_k = sym("M_c", clevis, "N·mm"), sym("M_k", knee, "N·mm")
    M_h = sym("M_h", upright_cut(s, loads, arm.jaw_drop).M.value, "N·mm")
    l_1, l_2, l_3 = sym("l_1", lower, "mm"), sym("l_2", upper, "mm"), sym("l_3", arm.incline, "mm")
    m_k = sym("m_k", lower * arm.knee / arm.cylinder_drop, "mm")
    work = l_1**2 * (2 * M_c + M_h) + l_2 * (M_c * (2 * l_1 + m_k) + M_k * (l_1 + 2 * m_k)) + 2 * l_3 * M_k * m_k
    return sym("w", abs(work) / (6 * sym("E", s.d.tube_steel.E, "MPa") * sym("I", arm.tube.I, "mm⁴")), "mm")


def fork_forces(s: Statics, loads: Loads, outer: bool) -> tuple[Term, Term]:
    """On the worse plate of a fork: along the incline and across it. Moments out of plane act as a couple."""
    cut, width = incline_cut(s, loads, 1), sym("b_f", s.d.arm.fork_width(outer), "mm")
    along, across = sym("P_l", abs(cut.N.value), "N"), sym("P_t", abs(cut.M.value), "N")
    bending, torque = sym("M_o", cut.M_out.value, "N·mm"), sym("M_t", cut.M_t.value, "N·mm")
    return sym("F_l", along / 2 + bending / width, "N"), sym("F_t", across / 2 + torque / width, "N")
