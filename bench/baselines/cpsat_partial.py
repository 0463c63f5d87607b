"""The most valuable meetings that fit a fair, for CP-SAT on one worker.

Usage: python cpsat_partial.py MEETINGS SLOTS TABLES SECONDS

MEETINGS has the columns from, to, slots and weight. It solves with the presolve and, unless that
proves the optimum, without. It prints the better value, the better bound and the seconds.
"""

import collections
import csv
import sys

from ortools.sat.python import cp_model


def build_model(meetings, slots, tables):
    model = cp_model.CpModel()
    of_person, in_slot, value = collections.defaultdict(list), collections.defaultdict(list), []
    for meeting in meetings:
        listed = [int(slot) for slot in meeting["slots"].split()]
        takes = {slot: model.NewBoolVar("") for slot in listed if slot <= slots}
        model.AddAtMostOne(takes.values())
        for slot, taken in takes.items():
            of_person[meeting["from"], slot].append(taken)
            of_person[meeting["to"], slot].append(taken)
            in_slot[slot].append(taken)
            value.append(int(meeting["weight"]) * taken)
    for choices in of_person.values():
        model.AddAtMostOne(choices)
    for choices in in_slot.values():
        model.Add(sum(choices) <= tables)
    model.Maximize(sum(value))
    return model


def main(path, slots, tables, seconds):
    with open(path, encoding="ascii") as file:
        model = build_model(list(csv.DictReader(file)), int(slots), int(tables))
    values, bounds = [], []
    for presolve in (True, False):
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = float(seconds)
        solver.parameters.num_search_workers = 1
        solver.parameters.linearization_level = 2
        solver.parameters.cp_model_presolve = presolve
        status = solver.Solve(model)
        values.append(solver.ObjectiveValue())
        bounds.append(solver.BestObjectiveBound())
        if status == cp_model.OPTIMAL:
            break
    print(max(values), min(bounds), round(solver.WallTime(), 2))


if __name__ == "__main__":
    main(*sys.argv[1:])
