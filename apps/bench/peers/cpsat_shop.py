#!/usr/bin/env python3
"""The least of one criterion with CP-SAT, for a list of jobs as JSON, on one machine or on identical ones.

It starts from the earliest-due-date plan. "seconds" covers building and solving the model, not Python's start-up.
"""

import argparse
import functools
import itertools
import json
import time
from typing import Any

from ortools.sat.python import cp_model

Job = dict[str, int]
# The time from each family to each, by their numbers as text.
Changeovers = dict[str, dict[str, int]]
CRITERIA = ["lateness", "makespan", "late-jobs", "weighted-late-jobs", "tardiness", "weighted-tardiness", "flow-time"]


def build(jobs: list[Job], changeovers: Changeovers, machines: int, criterion: str) -> cp_model.CpModel:
    model = cp_model.CpModel()
    longest = max((max(row.values()) for row in changeovers.values()), default=0)
    horizon = max(job["release"] for job in jobs) + sum(job["duration"] + longest for job in jobs)

    def gap(before: int, after: int) -> int:
        """The changeover between two jobs. The machine at rest is job -1."""
        if not changeovers or min(before, after) < 0:
            return 0
        return changeovers[str(jobs[before]["family"])][str(jobs[after]["family"])]

    def hinted(variable: Any, value: int) -> Any:
        model.AddHint(variable, value)
        return variable

    # Each job in turn goes to the machine where it starts first.
    orders: list[list[int]] = [[] for _ in range(machines)]
    planned = [0] * len(jobs)

    def start_on(order: list[int], index: int) -> int:
        free = planned[order[-1]] + jobs[order[-1]]["duration"] + gap(order[-1], index) if order else 0
        return max(free, jobs[index]["release"])

    for index in sorted(range(len(jobs)), key=lambda index: jobs[index]["due"]):
        order = min(orders, key=functools.partial(start_on, index=index))
        planned[index] = start_on(order, index)
        order.append(index)
    starts = [
        hinted(model.NewIntVar(job["release"], job.get("deadline", horizon) - job["duration"], ""), start)
        for job, start in zip(jobs, planned)
    ]
    intervals = [model.NewFixedSizeIntervalVar(start, job["duration"], "") for job, start in zip(jobs, starts)]
    choices = []
    for order in orders:
        arcs = []
        if machines == 1:
            model.AddNoOverlap(intervals)
        else:
            here = [hinted(model.NewBoolVar(""), index in order) for index in range(len(jobs))]
            choices.append(here)
            arcs = [(index + 1, index + 1, is_here.Not()) for index, is_here in enumerate(here)]
            arcs.append((0, 0, hinted(model.NewBoolVar(""), not order)))
            model.AddNoOverlap(
                model.NewOptionalFixedSizeIntervalVar(start, job["duration"], is_here, "")
                for job, start, is_here in zip(jobs, starts, here)
            )
        if not changeovers:
            continue
        follows = set(zip([-1, *order], [*order, -1]))
        for before, after in itertools.permutations(range(-1, len(jobs)), 2):
            arc = hinted(model.NewBoolVar(""), (before, after) in follows)
            arcs.append((before + 1, after + 1, arc))
            if min(before, after) >= 0:
                ready = starts[before] + jobs[before]["duration"] + gap(before, after)
                model.Add(starts[after] >= ready).OnlyEnforceIf(arc)
        model.AddCircuit(arcs)
    for choice in zip(*choices):
        model.AddExactlyOne(choice)
    if machines > 1:
        model.AddCumulative(intervals, [1] * len(jobs), machines)
    # A job is late by its start less this.
    offsets = [(0 if criterion == "makespan" else job["due"]) - job["duration"] for job in jobs]
    weights = [job.get("weight", 1) if criterion.startswith("weighted") else 1 for job in jobs]
    rows = list(zip(starts, planned, offsets, weights))
    costs = []
    if criterion in ("lateness", "makespan"):
        worst = max(plan - offset for _, plan, offset, _ in rows)
        costs.append(hinted(model.NewIntVar(-2 * horizon, 2 * horizon, ""), worst))
        for start, _, offset, _ in rows:
            model.Add(costs[0] >= start - offset)
    elif criterion == "flow-time":
        costs = [start + job["duration"] - job["release"] for job, start in zip(jobs, starts)]
    elif criterion.endswith("late-jobs"):
        for start, plan, offset, weight in rows:
            late = hinted(model.NewBoolVar(""), plan > offset)
            model.Add(start <= offset).OnlyEnforceIf(late.Not())
            costs.append(weight * late)
    else:
        for start, plan, offset, weight in rows:
            tardiness = hinted(model.NewIntVar(0, 2 * horizon, ""), max(0, plan - offset))
            model.Add(tardiness >= start - offset)
            costs.append(weight * tardiness)
    model.Minimize(sum(costs))
    return model


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shop", help='JSON: {"jobs": [{"release", "duration", "due", ...}], "changeover", "machines"}')
    parser.add_argument("criterion", choices=CRITERIA)
    parser.add_argument("--time-limit", type=float, default=20)
    parser.add_argument("--workers", type=int, default=8, help="with fewer, CP-SAT leaves out much of its portfolio")
    arguments = parser.parse_args()
    with open(arguments.shop, encoding="utf-8") as file:
        shop = json.load(file)

    began = time.perf_counter()
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = arguments.time_limit
    solver.parameters.num_search_workers = arguments.workers
    status = solver.Solve(build(shop["jobs"], shop.get("changeover", {}), shop.get("machines", 1), arguments.criterion))
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    answer = {
        "value": round(solver.ObjectiveValue()) if found else None,
        "proved": status in (cp_model.OPTIMAL, cp_model.INFEASIBLE),
        "seconds": round(time.perf_counter() - began, 4),
    }
    print(json.dumps(answer))


if __name__ == "__main__":
    main()
