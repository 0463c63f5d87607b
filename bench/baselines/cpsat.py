"""Max Edge-Coloring under any rules, for CP-SAT. cpsat.R writes the input and reads the output.

Usage: python cpsat.py PROBLEM SECONDS THREADS SEED

Each line of PROBLEM is a word and whole numbers. Edges and classes count from 0.

    prices P...          of each edge, with the setup
    classes K NUMBERED KEEP_EMPTY
    hint C...            a class for each edge, to start from
    resource N E...      a class holds at most N of these edges
    apart G E...         any G classes in a row hold at most one of them
    before E F LAG
    list E C...          the classes that an edge may take

It runs with and without presolve, which can take all the time. Of the better run it prints the
status, the bound, the CPU seconds of the solver, and each edge's class if it has one.
"""

import collections
import math
import sys
import time

from ortools.sat.python import cp_model

COLORED = (cp_model.OPTIMAL, cp_model.FEASIBLE)


def read_problem(path):
    lines = collections.defaultdict(list)
    with open(path, encoding="ascii") as file:
        for line in file:
            word, *numbers = line.split()
            lines[word].append([int(number) for number in numbers])
    return lines


def build_model(lines):
    """Returns the model, and for each edge a Boolean for each class that it may take."""
    (prices,) = lines["prices"]
    ((count, numbered, keep_empty),) = lines["classes"]
    classes = range(count)
    lists = {edge: [c for c in listed if c < count] for edge, *listed in lines["list"]}
    model = cp_model.CpModel()
    takes = [{c: model.NewBoolVar("") for c in lists.get(e, classes)} for e in range(len(prices))]
    domain = cp_model.Domain.FromValues([0, *prices])
    weights = [model.NewIntVarFromDomain(domain, "") for _ in classes]
    for choices in takes:
        model.AddExactlyOne(choices.values())

    # A row for all the edges that exclude each other is tighter than a row for each.
    alone = set(range(len(prices)))
    for capacity, *users in lines["resource"]:
        alone -= set(users) if capacity == 1 else set()
        for c in classes:
            present = [e for e in users if c in takes[e]]
            model.Add(sum(takes[e][c] for e in present) <= capacity)
            model.Add(sum(prices[e] * takes[e][c] for e in present) <= capacity * weights[c])
    for e in sorted(alone):
        for c, taken in takes[e].items():
            model.Add(prices[e] * taken <= weights[c])

    for gap, *members in lines["apart"]:
        for first in range(max(1, count - gap + 1)):
            window = range(first, min(count, first + gap))
            model.AddAtMostOne(takes[e][c] for e in members for c in window if c in takes[e])
    number = {}
    for e in sorted({e for first, second, _ in lines["before"] for e in (first, second)}):
        number[e] = model.NewIntVar(0, count - 1, "")
        for c, taken in takes[e].items():
            model.Add(number[e] == c).OnlyEnforceIf(taken)
            model.Add(number[e] != c).OnlyEnforceIf(taken.Not())
    for first, second, lag in lines["before"]:
        model.Add(number[second] >= number[first] + lag)

    passing = []
    for earlier, later in zip(weights, weights[1:]):
        if not numbered:
            model.Add(earlier >= later)
        elif keep_empty:
            passes = model.NewBoolVar("")
            passing.append(passes)
            model.Add(earlier >= min(prices)).OnlyEnforceIf(passes)
            model.Add(later == 0).OnlyEnforceIf(passes.Not())
    # CP-SAT takes a hint at once only if it has a value for every variable.
    for hint in lines["hint"]:
        for choices, hinted in zip(takes, hint):
            for c, taken in choices.items():
                model.AddHint(taken, c == hinted)
        for e, variable in number.items():
            model.AddHint(variable, hint[e])
        heaviest = [min(prices) if keep_empty and c <= max(hint) else 0 for c in classes]
        for price, c in zip(prices, hint):
            heaviest[c] = max(heaviest[c], price)
        for variable, value in zip(weights, heaviest):
            model.AddHint(variable, value)
        for c, passes in enumerate(passing):
            model.AddHint(passes, c < max(hint))
    model.Minimize(sum(weights))
    return model, takes


def solve(model, presolve, seconds, threads, seed):
    """Returns a key by which the better run comes first, the solver and its status."""
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = int(threads)
    solver.parameters.random_seed = int(seed)
    solver.parameters.cp_model_presolve = presolve
    start = time.process_time()
    status = solver.Solve(model)
    cpu = time.process_time() - start
    cost = solver.ObjectiveValue() if status in COLORED else math.inf
    return (cost, -solver.BestObjectiveBound(), cpu), solver, status


def main(path, *settings):
    model, takes = build_model(read_problem(path))
    runs = [solve(model, presolve, *settings) for presolve in (False, True)]
    (_, _, cpu), solver, status = min(runs, key=lambda run: run[0])
    print(solver.StatusName(status), solver.BestObjectiveBound(), cpu, sep="\n")
    if status in COLORED:
        for choices in takes:
            print(next(c for c, taken in choices.items() if solver.Value(taken)))


if __name__ == "__main__":
    main(*sys.argv[1:])
