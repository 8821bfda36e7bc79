"""The solver's entry. Only the worker that calls it loads NGSolve, and that one loads no CadQuery."""

from cad.fea.problem import Problem, Solution


def solve_problem(problem: Problem) -> Solution:
    from cad.fea.refinement import solve

    return solve(problem)
