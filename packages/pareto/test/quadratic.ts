// The sweep's twin: forbidden regions in their plain quadratic form, on the clock.

/** Start times, by job, with the least makespan under the deadlines; null if they cannot be met. Requires p > 0. */
function quadraticSchedule(release, deadline, p, downtime) {
  const regions = downtime.map(({ from, to }) => [from - p, to]);
  const within = (time) => regions.find(([left, right]) => left < time && time < right);
  const forward = (time) => (within(time) ? forward(within(time)[1]) : time);
  const backward = (time) => (within(time) ? backward(within(time)[0]) : time);
  const ready = release.map(forward);
  const packed = new Map();
  const limits = [...new Set(deadline)].filter(Number.isFinite);
  for (const r of [...new Set(ready)].sort((a, b) => b - a)) {
    ready.forEach((time, job) => {
      if (time !== r) return;
      for (const limit of limits)
        if (limit >= deadline[job]) packed.set(limit, backward((packed.get(limit) ?? limit) - p));
    });
    const critical = Math.min(...packed.values());
    if (critical < r) return null;
    if (critical < r + p) regions.push([critical - p, r]);
  }
  const left = new Set(ready.keys());
  const start = [];
  for (let time = -Infinity; left.size > 0; time += p) {
    time = forward(Math.max(time, Math.min(...[...left].map((job) => ready[job]))));
    const job = [...left].filter((job) => ready[job] <= time).reduce((a, b) => (deadline[b] < deadline[a] ? b : a));
    start[job] = time;
    left.delete(job);
  }
  return start;
}

/** The front as [maxLateness, makespan] pairs, one tick of lateness at a time. */
export function quadraticFront({ release, duration, due, deadline = [] }, downtime = []) {
  const front = [];
  for (let bound = Infinity; ;) {
    const limits = due.map((time, job) => Math.min(time + bound, deadline[job] ?? Infinity));
    const start = quadraticSchedule(release, limits, duration[0], downtime);
    if (!start) return front;
    const late = Math.max(...start.map((time, job) => time + duration[0] - due[job]));
    const makespan = Math.max(...start) + duration[0];
    if (front.at(-1)?.[1] === makespan) front.pop();
    front.push([late, makespan]);
    bound = late - 1;
  }
}
