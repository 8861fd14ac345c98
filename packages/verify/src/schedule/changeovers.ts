import type { CheckerModel } from '../model';
import type { Problems } from '../problems';
import { isBefore, timeOf } from '../units';

/**
 * Checks that each job has its changeover's working time after the job before it, or after the machine is first free.
 * Returns the changeover of each position; all 0 without changeovers.
 */
export function checkChangeovers(
  { instance, breaks }: CheckerModel,
  order: Int32Array,
  starts: Float64Array,
  ends: Float64Array,
  problems: Problems,
): Float64Array {
  const { jobs, rules } = instance;
  const lengths = new Float64Array(order.length);
  if (!rules.changeovers) return lengths;
  const { names, family, start, table, time, own } = rules.changeovers;
  const first = rules.start > -Infinity ? rules.start : jobs.release.reduce((a, b) => Math.min(a, b), Infinity);
  order.forEach((job, position) => {
    const [from, free] = position === 0 ? [start, first] : [family[order[position - 1]], ends[position - 1]];
    const to = family[job];
    if (from >= 0) lengths[position] = table ? table[from * names.length + to] : from === to ? 0 : time;
    if (from !== to && own) lengths[position] += own[job];
    const [since, until] = [breaks.working(free), breaks.working(starts[position])];
    // An overlap has been reported already.
    if (isBefore(starts[position], free) || !isBefore(until, since + lengths[position])) return;
    const what = from < 0 ? 'its set-up' : `the changeover from "${names[from]}" to "${names[to]}"`;
    const after = position === 0 ? 'the machine is free' : `${problems.job(order[position - 1])} ends`;
    const [needed, left] = [lengths[position], until - since].map((ticks) => timeOf(instance, ticks));
    const unit = instance.axis.unit ? ` ${instance.axis.unit}` : '';
    problems.add(
      `${problems.job(job)} starts at ${problems.time(starts[position])}, but ${what} takes ${needed}${unit}, and has only ${left} after ${after} at ${problems.time(free)}`,
    );
  });
  return lengths;
}
