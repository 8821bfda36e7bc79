"""The solver's entry. Only the worker that calls it loads NGSolve, and that one loads no CadQuery."""

from cad.fea.problem import LoadedSolid, Solution


def solve_problem(problem: LoadedSolid) -> Solution:
    from cad.fea.refinement import solve

    return solve(problem)
