"""The shock absorber that ends a stroke. N, mm, J."""

from calc.formula import Term, Value, sym


def kinetic_energy(m: Value, v: Value) -> Term:
    return sym("E_k", sym("m", m, "kg") * sym("v", v, "m/s") ** 2 / 2, "J")


def absorbed_energy(m: Value, v: Value, driving: Value, stroke: Value) -> Term:
    """The drive and the weight go on pushing through the absorber's stroke, and often bring more than the speed."""
    work = sym("E_d", sym("F_d", driving, "N") * sym("s_a", stroke, "mm") / 1000, "J")
    return sym("E", kinetic_energy(m, v) + work, "J")


def absorber_force(E: Value, stroke: Value, efficiency: Value) -> Term:
    """The peak. `efficiency` is the mean force over the stroke, as a share of it."""
    return sym("F_a", 1000 * sym("E", E, "J") / (sym("η_a", efficiency) * sym("s_a", stroke, "mm")), "N")
