"""The least sum of the edges' ends that CP-SAT finds for a duplex schedule with whole weights.

Usage: python completion.py SCHEDULE SETUP SECONDS

SCHEDULE is a file from write_schedule(). The new schedule costs no more and has no more rounds, and
cuts edges if that one has the column `amount`. The search starts from its rounds sorted by Smith's
rule. It runs on one worker with and without presolve, and the lesser sum is printed.
"""

import collections
import csv
import math
import sys

from ortools.sat.python import cp_model


def read_rounds(path, setup):
    """Returns each round as amounts by edge, each edge's ports, and whether edges may be cut."""
    with open(path, encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    rounds = collections.defaultdict(dict)
    for row in rows:
        amount = float(row.get("amount") or row["weight"])
        rounds[row.get("round") or row["color"]][row["edge"]] = math.ceil(amount)
    ports = {row["edge"]: [("from", row["from"]), ("to", row["to"])] for row in rows}
    by_smith = sorted(rounds.values(), key=lambda r: (max(r.values()) + setup) / len(r))
    return by_smith, ports, "amount" in rows[0]


def build_model(rounds, ports, splits, setup):
    model = cp_model.CpModel()

    def variable(most, hint):
        new = model.NewIntVar(0, most, "")
        model.AddHint(new, int(hint))
        return new

    weights = {e: sum(r.get(e, 0) for r in rounds) for e in ports}
    cost = sum(max(r.values()) + setup for r in rounds)
    takes, amounts, starts, hinted_ends = {}, {}, [], {}
    now, hinted_now = 0, 0
    for c, given in enumerate(rounds):
        length = variable(max(weights.values()), max(given.values()))
        starts.append(variable(cost, hinted_now + setup))
        model.Add(starts[c] == now + setup)
        users = collections.defaultdict(list)
        for e, weight in weights.items():
            takes[e, c] = variable(1, e in given)
            amounts[e, c] = variable(weight, given.get(e, 0)) if splits else weight * takes[e, c]
            if splits:
                model.Add(amounts[e, c] <= weight * takes[e, c])
            if e in given:
                hinted_ends[e] = hinted_now + setup + given[e]
            for port in ports[e]:
                users[port].append(e)
        for edges in users.values():
            model.Add(sum(takes[e, c] for e in edges) <= 1)
            model.Add(sum(amounts[e, c] for e in edges) <= length)
        now = starts[c] + length
        hinted_now += setup + max(given.values())
    model.Add(now <= cost)

    ends = {e: variable(cost, hinted_ends[e]) for e in weights}
    for e, weight in weights.items():
        model.Add(sum(amounts[e, c] for c in range(len(rounds))) == weight)
        for c, start in enumerate(starts):
            model.Add(ends[e] >= start + amounts[e, c]).OnlyEnforceIf(takes[e, c])
    model.Minimize(sum(ends.values()))
    return model


def main():
    path, setup, seconds = sys.argv[1], int(float(sys.argv[2])), float(sys.argv[3])
    model = build_model(*read_rounds(path, setup), setup)
    best = math.inf
    for presolve in (True, False):
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = seconds
        solver.parameters.num_search_workers = 1
        solver.parameters.cp_model_presolve = presolve
        status = solver.Solve(model)
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            best = min(best, solver.ObjectiveValue())
        if status == cp_model.OPTIMAL:
            break
    print(best)


main()
