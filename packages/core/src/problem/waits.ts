import { InputError } from '../errors/input-error';
import { columnOf, notANumber } from './columns';

/** Each job's wait, the minimum time lag to the jobs that come after it. Undefined if no job has one. */
export function resolveWaits(column: unknown, size: number): Float64Array | undefined {
  const field = 'wait';
  const cells = columnOf(column, field, size);
  const waits = new Float64Array(cells ? size : 0).map((_, job) => {
    const time = cells![job] ?? 0;
    if (typeof time !== 'number' || !Number.isFinite(time)) throw notANumber(time, field, job);
    if (time >= 0) return time + 0;
    const remedy = 'Enter how long the jobs after this one must wait, or 0';
    throw new InputError('negative-wait', `a wait cannot be negative, found ${time}`, remedy, { job, field });
  });
  return waits.some(Boolean) ? waits : undefined;
}
