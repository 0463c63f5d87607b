"""Scheduling without rounds for CP-SAT: an interval for each edge, and NoOverlap for each resource.

Usage: python cpsat_asynchronous.py PROBLEM SECONDS

PROBLEM has the lines `prices`, `resource` and `before` of cpsat.py, and perhaps a `hint` with each
edge's start. It prints the status, the bound, the CPU seconds of the solver, and each edge's start
if it has one. It uses one worker.
"""

import sys
import time

from cpsat import read_problem
from ortools.sat.python import cp_model


def main(path, seconds):
    lines = read_problem(path)
    (prices,) = lines["prices"]
    model = cp_model.CpModel()
    starts = [model.NewIntVar(0, sum(prices), "") for _ in prices]
    runs = [model.NewFixedSizeIntervalVar(s, p, "") for s, p in zip(starts, prices)]
    for capacity, *users in lines["resource"]:
        assert capacity == 1
        model.AddNoOverlap(runs[e] for e in users if prices[e] > 0)
    for first, second, _ in lines["before"]:
        model.Add(starts[second] >= starts[first] + prices[first])
    makespan = model.NewIntVar(0, sum(prices), "")
    model.AddMaxEquality(makespan, [s + p for s, p in zip(starts, prices)])
    model.Minimize(makespan)
    for hint in lines["hint"]:
        longest = max(h + p for h, p in zip(hint, prices))
        model.Add(makespan <= longest)
        for variable, value in zip([*starts, makespan], [*hint, longest]):
            model.AddHint(variable, value)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = 1
    began = time.process_time()
    status = solver.Solve(model)
    print(solver.StatusName(status), solver.BestObjectiveBound(), sep="\n")
    print(time.process_time() - began)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        print(*(solver.Value(start) for start in starts), sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
