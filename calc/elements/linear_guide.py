"""Ball guides: a cylinder's guide unit, and a table on four blocks. N, mm; moments in N·m, lives in km."""

from calc.catalogues.linear_guides import GuideUnit
from calc.formula import Term, Value, sym

GUIDE_DISTANCE, RAIL_DISTANCE = 5000, 50  # km, for which the ratings hold
GUIDE_STATIC = 1.35  # a guide unit's static ratings over its dynamic ones; typical


def transverse_factor(guide: GuideUnit, F_x: Value, F_z: Value, M_x: Value, M_z: Value) -> Term:
    """The share of the ratings that the two side forces and the two bending moments take."""
    F_x, F_z, M_x, M_z = sym("F_x", F_x, "N"), sym("F_z", F_z, "N"), sym("M_x", M_x, "N·m"), sym("M_z", M_z, "N·m")
    F, M = sym("F_dyn", guide.force, "N"), sym("M_dyn", guide.bending, "N·m")
    return sym("f_q", (abs(F_x) + abs(F_z)) / F + (abs(M_x) + abs(M_z)) / M)


def load_factor(guide: GuideUnit, transverse: Value, T: Value) -> Term:
    """The sum of each load over its rating."""
    return sym("f", sym("f_q", transverse) + abs(sym("T", T, "N·m")) / sym("T_dyn", guide.torque, "N·m"))


def torque_left(guide: GuideUnit, transverse: Value, limit: Value) -> Term:
    """The torque that brings the load factor to its limit."""
    return sym("T_al", (sym("f_max", limit) - sym("f_q", transverse)) * sym("T_dyn", guide.torque, "N·m"), "N·m")


def allowed_acceleration(T_limit: Value, T_static: Value, J: Value) -> Term:
    """Of what the guide carries, about its axis."""
    T_al, T_u, J = sym("T_al", T_limit, "N·m"), sym("T_u", T_static, "N·m"), sym("J", J, "kg·m²")
    return sym("α_al", (T_al - abs(T_u)) / J, "rad/s²")


def guide_life(factor: Value) -> Term:
    return sym("L", GUIDE_DISTANCE / sym("f", factor) ** 3, "km")


def block_loads(
    normal: Value, side: Value, roll: Value, pitch: Value, yaw: Value, gauge: Value, span: Value
) -> tuple[Term, Term]:
    """The normal and the side force on the worst of four blocks under a rigid table.

    They are `gauge` apart across the rails and `span` apart along them, and the loads act at their middle.
    """
    F_n, F_s, b, l = sym("F_n", normal, "N"), sym("F_s", side, "N"), sym("b", gauge, "mm"), sym("l", span, "mm")
    M_r, M_p, M_y = sym("M_r", roll, "N·m"), sym("M_p", pitch, "N·m"), sym("M_y", yaw, "N·m")
    P_n, P_s = abs(F_n) / 4 + 500 * (abs(M_r) / b + abs(M_p) / l), abs(F_s) / 4 + 500 * abs(M_y) / l
    return sym("P_n", P_n, "N"), sym("P_s", P_s, "N")
