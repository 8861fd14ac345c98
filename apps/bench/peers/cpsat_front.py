#!/usr/bin/env python3
"""The front of maximum lateness against makespan by CP-SAT, for whole-number jobs.

FILE is a CSV with release, duration and due, or JSON: {"jobs": [...], "downtime": [{"from", "to"}], "pause": false},
where a job may also have id, deadline and after. Durations must be positive. With "machines": M, the jobs must have one
length and no rules. Prints JSON:

  front       the proved points as [lateness, makespan], by rising lateness
  proved      whether the front is complete
  incumbents  every undominated schedule that was seen, proved or not, in the same form
  incumbent   the best schedule of the solve that was cut short
  seconds     building and solving the models, without Python's start-up
"""
import argparse
import csv
import heapq
import json
import time
from bisect import bisect_left, bisect_right
from graphlib import TopologicalSorter

from ortools.sat.python import cp_model


class Shop:
    """Jobs and rules. A schedule is a list of starts: on the clock, or in working time if jobs may pause."""

    def __init__(self, jobs, downtime=(), pause=False, machines=1):
        self.machines = machines
        self.jobs = range(len(jobs))
        self.length = [job['duration'] for job in jobs]
        self.due = [job['due'] for job in jobs]
        self.deadline = [job.get('deadline') for job in jobs]
        place = {job.get('id'): index for index, job in enumerate(jobs)}
        self.before = [[place[other] for other in job.get('after', ())] for job in jobs]
        breaks = sorted((one['from'], one['to']) for one in downtime)
        self.blocked = [] if pause else breaks
        self.blocked_ends = [end for _, end in self.blocked]
        # Each pause as its start on the clock, its instant in working time, and all the time lost once it is over.
        self.pause_from, self.pause_at, self.lost = [], [], [0]
        for start, end in breaks if pause else ():
            self.pause_from.append(start)
            self.pause_at.append(start - self.lost[-1])
            self.lost.append(self.lost[-1] + end - start)
        self.release = [self.working(job['release']) for job in jobs]
        self.plain = not breaks and not any(self.before) and all(limit is None for limit in self.deadline)
        assert machines == 1 or (self.plain and len(set(self.length)) == 1)

    def working(self, clock):
        count = bisect_left(self.pause_from, clock)
        return max(clock - self.lost[count], self.pause_at[count - 1]) if count else clock

    def clock(self, end):
        return end + self.lost[bisect_left(self.pause_at, end)]

    def fit(self, ready, job):
        start = max(ready, self.release[job])
        for index in range(bisect_right(self.blocked_ends, start), len(self.blocked)):
            if start + self.length[job] <= self.blocked[index][0]:
                break
            start = self.blocked[index][1]
        return start

    def run(self, order):
        starts, free = [0] * len(order), [min(self.release)] * self.machines
        for job in order:
            starts[job] = self.fit(free[0], job)
            heapq.heapreplace(free, starts[job] + self.length[job])
        return starts

    def value(self, starts):
        """[lateness, makespan], or None if a hard deadline is missed."""
        ends = [self.clock(starts[job] + self.length[job]) for job in self.jobs]
        if any(limit is not None and end > limit for end, limit in zip(ends, self.deadline)):
            return None
        return [max(end - due for end, due in zip(ends, self.due)), max(ends)]

    def earliest_due_date(self):
        waiting = [len(others) for others in self.before]
        after = [[] for _ in self.jobs]
        for job in self.jobs:
            for other in self.before[job]:
                after[other].append(job)
        # A job is as urgent as its deadline, and as the jobs that wait for it.
        due = [due if limit is None else min(due, limit) for due, limit in zip(self.due, self.deadline)]
        linked = {job: self.before[job] for job in self.jobs if self.before[job]}
        for job in reversed(list(TopologicalSorter(linked).static_order())):
            for other in self.before[job]:
                due[other] = min(due[other], due[job] - self.length[job])
        coming = sorted((self.release[job], job) for job in self.jobs if not waiting[job])
        ready, order, free = [], [], min(self.release)
        ends = [free] * self.machines
        while coming or ready:
            if not ready:
                free = max(free, coming[0][0])
            while coming and coming[0][0] <= free:
                release, job = heapq.heappop(coming)
                heapq.heappush(ready, (due[job], release, job))
            job = heapq.heappop(ready)[2]
            order.append(job)
            heapq.heapreplace(ends, self.fit(free, job) + self.length[job])
            free = max(free, ends[0])
            for other in after[job]:
                waiting[other] -= 1
                if not waiting[other]:
                    heapq.heappush(coming, (self.release[other], other))
        return self.run(order)

    def arcs(self):
        """The precedence. Without any, a job may precede one of its length that is released and due no earlier."""
        if any(self.before):
            return [(other, job) for job in self.jobs for other in self.before[job]]
        free = [job for job in self.jobs if self.deadline[job] is None]
        free.sort(key=lambda job: (self.release[job], self.due[job], job))
        arcs = []
        for place, job in enumerate(free):
            nearest = None
            for other in free[place + 1:]:
                alike = self.length[other] == self.length[job] and self.due[other] >= self.due[job]
                if alike and (nearest is None or self.due[other] < nearest):
                    arcs.append((job, other))
                    nearest = self.due[other]
        return arcs


class Search(cp_model.CpSolverSolutionCallback):
    """Solves one criterion at a time, and keeps every schedule that the solver passes on its way."""

    def __init__(self, shop, seconds, workers):
        super().__init__()
        self.shop, self.workers = shop, workers
        self.began = time.perf_counter()
        self.until = self.began + seconds
        self.arcs = shop.arcs()
        self.starts, self.found, self.seen, self.solves = [], [], [], 0

    def on_solution_callback(self):
        self.found.append([self.Value(start) for start in self.starts])

    def keep(self, starts):
        """Shifts a schedule to the left and records it."""
        starts = self.shop.run(sorted(self.shop.jobs, key=starts.__getitem__))
        value = self.shop.value(starts)
        if value:
            self.seen.append((value, starts))
        return value

    def best(self, criterion, lateness, makespan):
        """The best (value, starts) seen within two inclusive limits."""
        within = [one for one in self.seen if one[0][0] <= lateness and one[0][1] <= makespan]
        return min(within, key=lambda one: (one[0][criterion], one[0][1 - criterion]), default=None)

    def model(self, criterion, latenesses, makespans, hint):
        shop, model = self.shop, cp_model.CpModel()
        criteria = [model.NewIntVar(*latenesses, 'lateness'), model.NewIntVar(*makespans, 'makespan')]
        blocked = [(start, end) for start, end in shop.blocked if start < makespans[1]]
        intervals = [model.NewFixedSizeIntervalVar(start, end - start, '') for start, end in blocked]
        self.starts = []
        for job in shop.jobs:
            length, first = shop.length[job], shop.release[job]
            limits = (makespans[1], shop.due[job] + latenesses[1], shop.deadline[job])
            last = shop.working(min(limit for limit in limits if limit is not None)) - length
            holes = cp_model.Domain.FromIntervals([[start - length + 1, end - 1] for start, end in blocked])
            domain = cp_model.Domain(first, last).IntersectionWith(holes.Complement())
            if domain.IsEmpty():
                return None
            start = model.NewIntVarFromDomain(domain, '')
            self.starts.append(start)
            intervals.append(model.NewFixedSizeIntervalVar(start, length, ''))
            passed = bisect_left(shop.pause_at, first + length)
            end = start + length + shop.lost[passed]
            for index in range(passed, bisect_left(shop.pause_at, last + length)):
                beyond = model.NewBoolVar('')
                model.Add(start + length > shop.pause_at[index]).OnlyEnforceIf(beyond)
                model.Add(start + length <= shop.pause_at[index]).OnlyEnforceIf(beyond.Not())
                end += beyond * (shop.lost[index + 1] - shop.lost[index])
                if hint:
                    model.AddHint(beyond, hint[1][job] + length > shop.pause_at[index])
            model.Add(end - shop.due[job] <= criteria[0])
            model.Add(end <= criteria[1])
        if shop.machines == 1:
            model.AddNoOverlap(intervals)
        else:
            model.AddCumulative(intervals, [1] * len(intervals), shop.machines)
        for job, other in self.arcs:
            model.Add(self.starts[job] + (shop.length[job] if shop.machines == 1 else 0) <= self.starts[other])
        for variable, value in zip(criteria + self.starts, hint[0] + hint[1]) if hint else ():
            model.AddHint(variable, value)
        model.Minimize(criteria[criterion])
        return model

    def minimize(self, criterion, latenesses, makespans, share=1):
        """Returns the best value within the ranges (or None), and whether that is proved."""
        hint = self.best(criterion, latenesses[1], makespans[1])
        if hint and hint[0][criterion] == (latenesses, makespans)[criterion][0]:
            return hint[0], True
        model = self.model(criterion, latenesses, makespans, hint)
        left = self.until - time.perf_counter()
        if model is None or left <= 0:
            return hint and hint[0], model is None
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = left * share
        solver.parameters.num_search_workers = self.workers
        solver.parameters.random_seed = 1
        solver.parameters.linearization_level = 0
        status = solver.Solve(model, self)
        assert status != cp_model.MODEL_INVALID, model.Validate()
        self.solves += 1
        while self.found:
            self.keep(self.found.pop())
        best = self.best(criterion, latenesses[1], makespans[1])
        return best and best[0], status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)


def solve(shop, seconds, workers, spread):
    search = Search(shop, seconds, workers)
    plan = search.keep(shop.earliest_due_date())
    alone = [shop.clock(shop.fit(shop.release[job], job) + shop.length[job]) for job in shop.jobs]
    longest = shop.clock(max(shop.release + shop.blocked_ends) + sum(shop.length))
    shortest = plan[1] if shop.plain else max(alone)
    least = max(end - due for end, due in zip(alone, shop.due))
    most = plan[0] if shop.plain else longest - min(shop.due)
    front, proved, value = [], not spread, None
    if spread:
        value, _ = search.minimize(0, (least, most), (shortest, longest), 2 / (spread + 2))
        low, high = (value[0], (plan or value)[0]) if value else (least, most)
        for part in range(spread):
            limit = low + (high - low) * part // spread
            search.minimize(1, (least, limit), (shortest, longest), 1 / (spread - part))
    while proved and shortest <= longest and least <= most:
        value, proved = search.minimize(0, (least, most), (shortest, longest))
        if value and proved:
            value, proved = search.minimize(1, (value[0], value[0]), (shortest, value[1]))
        if not (value and proved):
            break
        front.append(value)
        least, longest = value[0] + 1, value[1] - 1
    incumbents = []
    for one in sorted(one for one, _ in search.seen):
        if not incumbents or one[1] < incumbents[-1][1]:
            incumbents.append(one)
    seconds = round(time.perf_counter() - search.began, 4)
    answer = dict(front=front, proved=proved, incumbents=incumbents, seconds=seconds, solves=search.solves)
    return answer if proved or not value else dict(answer, incumbent=value)


def read(path):
    with open(path, newline='', encoding='utf-8-sig') as file:
        if path.endswith('.json'):
            return Shop(**json.load(file))
        return Shop([{key: int(row[key]) for key in ('release', 'duration', 'due')} for row in csv.DictReader(file)])


if __name__ == '__main__':
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument('file')
    parser.add_argument('--time-limit', type=float, default=10, help='seconds for the whole front')
    parser.add_argument('--workers', type=int, default=1)
    parser.add_argument('--spread', type=int, default=0, metavar='K',
                        help='prove nothing, and share the time among K limits on lateness to outline the front')
    arguments = parser.parse_args()
    print(json.dumps(solve(read(arguments.file), arguments.time_limit, arguments.workers, arguments.spread)))
