"""The allowable values, under the symbols that the report prints, and the forms of check that recur."""

from __future__ import annotations

from typing import Literal

from calc.catalogues.materials import Material
from calc.checks import Check, States, at_least, at_most
from calc.formula import Term, Value, minimum, sym
from calc.machines.scissor_lift.joints import Clevis, set_screw
from calc.machines.scissor_lift.keys import Assumptions
from calc.machines.scissor_lift.loads import STATES

Kind = Literal["tension", "bearing", "bending", "shear", "weld"]
_SYMBOLS = {"tension": "σ_n,al", "bearing": "p_al", "bending": "σ_al", "shear": "τ_al", "weld": "σ_w,al"}
THIN_BAR = 40.0  # the pins' allowables hold up to this diameter


def allowable(assumptions: Assumptions, kind: Kind) -> Term:
    return sym(_SYMBOLS[kind], getattr(assumptions, f"allowable_{kind}"), "MPa")


def pin_bending(assumptions: Assumptions, steel: Material, bar: float) -> Term:
    """A pin from a thicker bar is allowed less, as its yield strength falls."""
    limit = getattr(assumptions, f"pin_bending_{steel.name.lower()}")
    thick, thin = steel.in_stock(bar).Re, steel.in_stock(THIN_BAR).Re
    if thick < thin:
        limit = sym("σ_al,40", limit, "MPa") * sym("R_e", thick, "MPa") / sym("R_e,40", thin, "MPa")
    return sym("σ_al", limit, "MPa")


def contact_pressure(assumptions: Assumptions, steel: Material, thickness: float) -> Term:
    return sym("p_al", sym("k_H", assumptions.hertz_factor) * sym("R_e", steel.in_stock(thickness).Re, "MPa"), "MPa")


def throat(weld: float, wall: float, plate: float) -> Term:
    """Of the welds on both faces of a plate, round a tube or boss; beyond it, wall or plate would give way first."""
    return sym("a", minimum(sym("a_w", weld, "mm"), sym("t_w", wall, "mm"), 0.7 * sym("t_p", plate, "mm")), "mm")


def remedy(*keys: str, load: str = "lower capacity") -> str:
    return f"Take a larger {' or '.join(f'sizes.{key}' for key in keys)}, or {load}"


def stress(
    id: str, title: str, result: Term, limit: Value, method: str, *keys: str, over: States | str = STATES
) -> Check:
    """A result that falls as the sizes `keys` grow, over all load cases and poses."""
    return at_most(id, title, result, limit, method=method, remedy=remedy(*keys), over=over)


def buckling(
    id: str, title: str, critical: Term, load: Term, safety: float, method: str, *keys: str, over: States | str = STATES
) -> Check:
    return at_most(
        id,
        title,
        load,
        sym(f"{load.symbol[0]}_al", critical / sym("S_k", safety), load.unit),
        method=method,
        remedy=remedy(*keys),
        over=over,
    )


def tear_out(assumptions: Assumptions, id: str, title: str, force: Value, clevis: Clevis, key: str) -> Check:
    """`force` is what the pin puts on the rim of one lug's eye."""
    c, t = sym("c", clevis.eye - clevis.pin.d / 2, "mm"), sym("t", clevis.lug, "mm")
    tau = sym("τ", sym("F", force, "N") / (c * (2 * t - sym("d_s", set_screw(clevis.pin.d).d, "mm"))), "MPa")
    method = "The pin shears out through the rim c in two planes, one of which holds the set screw's hole."
    return stress(id, f"{title}, rim of the eye", tau, allowable(assumptions, "shear"), method, key)


def has_room(id: str, title: str, room: Value, need: Value, method: str, remedy: str) -> Check:
    return at_least(id, title, sym("s", room, "mm"), sym("s_min", need, "mm"), method=method, remedy=remedy)
