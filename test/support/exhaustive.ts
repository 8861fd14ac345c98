// The twin of every solver: tries every order on the clock, in whole numbers, and shares no code with the packages.

const idOf = (jobs, index) => String(jobs[index].id ?? index + 1);
const predecessors = (jobs, index) =>
  (jobs[index].after ?? []).map((id) => jobs.findIndex((_, other) => idOf(jobs, other) === String(id)));

/** Start and end of a job that is ready at `ready`, found tick by tick. */
function run(ready, duration, { downtime = [], pause = false }) {
  if (downtime.length === 0) return [ready, ready + duration];
  const down = (time) => downtime.some(({ from, to }) => from <= time && time < to);
  let start = ready;
  if (duration === 0) {
    while (down(start - 1) && down(start)) start++;
    return [start, start];
  }
  while (down(start)) start++;
  let end = start;
  for (let left = duration; left > 0; end++) {
    if (!down(end)) left--;
    else if (!pause) [start, left] = [end + 1, duration];
  }
  return [start, end];
}

const pinOf = (job, options) => options.pins?.find(({ id }) => id === job.id)?.start;
const releaseOf = (job, options) => Math.max(job.release, options.start ?? -Infinity, pinOf(job, options) ?? -Infinity);
const keepsLimits = (job, options, start, end) =>
  end <= (job.deadline ?? Infinity) && start === (pinOf(job, options) ?? start);

function dueDates(jobs, options) {
  const earliestEnd = (index) => {
    const ready = Math.max(releaseOf(jobs[index], options), ...predecessors(jobs, index).map(earliestEnd));
    return run(ready, jobs[index].duration, options)[1];
  };
  return jobs.map((job, index) => Math.max(job.due ?? Infinity, options.avoidable ? earliestEnd(index) : -Infinity));
}

/** The front as [maxLateness, makespan] pairs by rising makespan; empty if no order is legal. Up to about 9 jobs. */
export function exhaustiveFront(jobs, options = {}) {
  const due = dueDates(jobs, options);
  const before = jobs.map((_, index) => predecessors(jobs, index));
  const best = new Map();
  const extend = (done, free, worst) => {
    if (done === 2 ** jobs.length - 1) best.set(free, Math.min(worst, best.get(free) ?? Infinity));
    jobs.forEach((job, index) => {
      if (done & (1 << index) || before[index].some((other) => !(done & (1 << other)))) return;
      const [start, end] = run(Math.max(free, releaseOf(job, options)), job.duration, options);
      if (keepsLimits(job, options, start, end)) extend(done | (1 << index), end, Math.max(worst, end - due[index]));
    });
  };
  if (jobs.length > 0) extend(0, -Infinity, -Infinity);
  const front = [];
  for (const [makespan, worst] of [...best].sort(([a], [b]) => a - b)) {
    if (front.length === 0 || worst < front.at(-1)[0]) front.push([worst, makespan]);
  }
  return front.map(([worst, makespan]) => [worst === -Infinity ? null : worst + 0, makespan]);
}

/** The one pair of `front` that answers a question, in a list; empty if none does. */
export function answerFrom(front, { minimize, maxLateness = Infinity, finishBy = Infinity }) {
  const allowed = front.filter(([late, makespan]) => (late ?? -Infinity) <= maxLateness && makespan <= finishBy);
  const soonest = minimize ? minimize === 'makespan' : maxLateness < Infinity && finishBy === Infinity;
  return soonest ? allowed.slice(0, 1) : allowed.slice(-1);
}

/** The [maxLateness, makespan] of a schedule's rows. Throws if they break a rule. */
export function replay(jobs, options, schedule) {
  const due = dueDates(jobs, options);
  const done = new Set();
  let free = -Infinity;
  let worst = -Infinity;
  for (const { index, start, end } of schedule) {
    const job = jobs[index];
    const [fits, ends] = run(start, job.duration, options);
    const early =
      start < Math.max(free, releaseOf(job, options)) || predecessors(jobs, index).some((j) => !done.has(j));
    if (done.has(index) || early || fits !== start || ends !== end || !keepsLimits(job, options, start, end)) {
      throw new Error(`job ${index} cannot run from ${start} to ${end}`);
    }
    done.add(index);
    free = end;
    worst = Math.max(worst, end - due[index]);
  }
  if (done.size !== jobs.length) throw new Error('jobs are missing');
  return [worst === -Infinity ? null : worst + 0, free];
}

/** A front or a result as [maxLateness, makespan] pairs. */
export const pairs = ({ points }) => points.map(({ maxLateness, makespan }) => [maxLateness, makespan]);
