import type { CheckerModel } from '../model';
import type { Problems } from '../problems';
import { isBefore, timeOf } from '../units';
import { machineName } from './machines';
import type { Runs } from './runs';

/**
 * Checks that each job has its changeover's working time after the job before it on its machine, or after that is first free.
 * Returns the changeover of each position; all 0 without changeovers.
 */
export function checkChangeovers(
  { instance, machines }: CheckerModel,
  { order, starts, machine }: Runs,
  ends: Float64Array,
  problems: Problems,
): Float64Array {
  const { rules } = instance;
  const lengths = new Float64Array(order.length);
  if (!rules.changeovers) return lengths;
  const { names, family, table, time, own } = rules.changeovers;
  const last = new Int32Array(machines.list.length).fill(-1);
  order.forEach((job, position) => {
    const station = machines.list[machine[position]];
    const previous = last[machine[position]];
    last[machine[position]] = position;
    const [from, free] = previous < 0 ? [station.family, station.free] : [family[order[previous]], ends[previous]];
    const to = family[job];
    if (from >= 0) lengths[position] = table ? table[from * names.length + to] : from === to ? 0 : time;
    if (from !== to && own) lengths[position] += own[job];
    const [since, until] = [station.breaks.working(free), station.breaks.working(starts[position])];
    // An overlap has been reported already.
    if (isBefore(starts[position], free) || !isBefore(until, since + lengths[position])) return;
    const what = from < 0 ? 'its set-up' : `the changeover from "${names[from]}" to "${names[to]}"`;
    const after = previous < 0 ? `${machineName(station)} is free` : `${problems.job(order[previous])} ends`;
    const [needed, left] = [lengths[position], until - since].map((ticks) => timeOf(instance, ticks));
    const unit = instance.axis.unit ? ` ${instance.axis.unit}` : '';
    const isTie = previous >= 0 && starts[previous] === starts[position] && station.duration[job] === 0;
    const cure = isTie ? '; jobs of no length that start together run in the order of their rows' : '';
    problems.add(
      `${problems.job(job)} starts at ${problems.time(starts[position])}, but ${what} takes ${needed}${unit}, and has only ${left} after ${after} at ${problems.time(free)}${cure}`,
    );
  });
  return lengths;
}
