import { InputError } from '../errors/input-error';
import { compile, type Instance } from './instance';
import { withFixedDueDates } from './model';
import { jobTimeColumns } from './rules';
import { largestMagnitude, MAX_TICKS } from '../time/scale';

/**
 * The same jobs, tick and rules, with every duration set to `ticks`. Due dates stay where `avoidable` moved them, so
 * both instances measure lateness from the same times. Shares the columns that do not change.
 * Cost: linear. Throws an `InputError` if the new durations reach beyond exact arithmetic.
 */
export function withDuration(instance: Instance, ticks: number): Instance {
  const { jobs, rules } = withFixedDueDates(instance);
  const { start, calendar } = rules;
  const room = MAX_TICKS - instance.size * ticks;
  const times = [
    jobs.release,
    instance.jobs.due,
    calendar.from,
    calendar.to,
    Float64Array.of(start),
    ...jobTimeColumns(rules),
  ];
  if (room < 0 || times.some((column) => largestMagnitude(column) > room)) {
    const problem = 'with equal lengths, the times and durations reach beyond exact arithmetic';
    throw new InputError('too-large', problem, 'Round the times to fewer digits, or count from a later origin');
  }
  return compile(instance, { ...jobs, duration: new Float64Array(instance.size).fill(ticks) }, rules);
}
