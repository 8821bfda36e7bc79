"""Run a machine's studies, and turn their solutions into checks."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from assemblies.assembly import Assembly
from cad.fea.geometry import problem
from cad.fea.problem import SETTLED, Solution
from cad.fea.worker import solve_problem
from cad.model.bom import Bom
from cad.workers import Worker, WorkerError
from calc.checks import Check, at_least, at_most
from calc.formula import sym
from calc.study import Study
from parts.part import Made

TIME_LIMIT = 1800  # s for one study
IMBALANCE = 0.1  # %, of the maximum load


@dataclass(frozen=True)
class Outcome:
    study: Study
    solution: Solution
    number: str = ""


def solve(study: Study, target: Made | Assembly, vtu: Path | None = None, most_unknowns: int | None = None) -> Solution:
    """In a process of its own, so that a mesher which crashes or hangs fails the check and no more."""
    with tempfile.TemporaryDirectory() as name, Worker() as worker:
        posed = problem(study, target, Path(name, "shape.brep"))
        try:
            return worker.call(
                solve_problem,
                replace(posed, vtu=vtu, most_unknowns=most_unknowns or posed.most_unknowns),
                timeout=TIME_LIMIT,
            )
        except WorkerError as error:
            return Solution(failure=f"the solver failed: {error}")


def run(study: Study, bom: Bom, folder: Path) -> Outcome:
    """Writes `<number>.vtu` into the folder; `<number>_<id>.vtu` for a further study of the same part."""
    candidates: list[Made | Assembly] = [*bom.assemblies, *(part for _, part in bom.made)]
    target = next(item for item in candidates if item.title == study.target)
    number = bom.number(target)
    folder.mkdir(exist_ok=True)
    path = folder / f"{number}.vtu"
    return Outcome(
        study,
        solve(study, target, (path.with_stem(f"{number}_{study.id}") if path.exists() else path).resolve()),
        number,
    )


def checks(outcome: Outcome) -> Iterator[Check]:
    """Without a settled peak, the stress is not known: only the failed convergence is reported."""
    study, solution = outcome.study, outcome.solution
    prefix, case = f"fea.{study.id}", study.case
    yield at_most(
        f"{prefix}_convergence",
        f"{study.title}: change of the peak stress in the last refinement",
        sym("Δ", math.inf if solution.failure else 100 * solution.change, "%"),
        100 * SETTLED,
        method="The elements at the peak are halved in size from one mesh to the next.",
        remedy=f"The analysis gave no result: {solution.failure}. Judge this part by other means",
        kind="function",
        parts=(study.target,),
        over=case,
    )
    if solution.failure:
        return
    last = solution.runs[-1]
    yield at_most(
        f"{prefix}_balance",
        f"{study.title}: loads not balanced by the reactions",
        sym("ε", 100 * last.imbalance, "%"),
        IMBALANCE,
        method="The sum of the declared loads and the supports' reactions, forces and moments, over the maximum load.",
        remedy="The supports leave the part free to move. This is a defect in Mechwright: please report it",
        kind="function",
        parts=(study.target,),
        over=case,
    )
    peak = sym("σ_FE", last.peak, "MPa")
    method = "The maximum von Mises stress on the last mesh, away from sharp inside corners."
    yield at_most(
        f"{prefix}_stress",
        f"{study.title}: peak stress",
        peak,
        study.allowable,
        method=method,
        remedy=study.remedy,
        kind="strength",
        parts=(study.target,),
        over=case,
    )
    if fatigue := study.fatigue:
        R = sym("R", fatigue.ratio)
        amplitude, mean = sym("σ_a", peak * (1 - R) / 2, "MPa"), sym("σ_m", peak * abs(1 + R) / 2, "MPa")
        yield at_least(
            f"{prefix}_fatigue",
            f"{study.title}: fatigue safety",
            sym(
                "S", 1 / (amplitude / sym("σ_e", fatigue.endurance, "MPa") + mean / sym("R_m", fatigue.tensile, "MPa"))
            ),
            fatigue.safety,
            method="Goodman's line on the peak von Mises stress, which is taken as tensile.",
            remedy=study.remedy,
            kind="life",
            parts=(study.target,),
            over=case,
        )
    if study.deflection:
        yield at_most(
            f"{prefix}_deflection",
            f"{study.title}: deflection",
            sym("w_FE", last.deflection, "mm"),
            study.deflection.limit,
            method="The mean movement of the loaded faces on the last mesh.",
            remedy=study.remedy,
            kind="stiffness",
            parts=(study.target,),
            over=case,
        )
