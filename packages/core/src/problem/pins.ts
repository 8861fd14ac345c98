import { InputError, shown } from '../errors/input-error';
import { notANumber } from './columns';
import { jobFinder } from './job-finder';
import type { PlanRow } from './plan-row';

/**
 * Each job's pinned start, with Infinity for a job that is free. Null if there are no pins. The machines that pins name
 * go into `pinnedTo`, by job.
 */
export function resolvePins(
  pins: readonly PlanRow[],
  size: number,
  idOf: (job: number) => string,
  pinnedTo: Map<number, string>,
): Float64Array | null {
  if (pins.length === 0) return null;
  const column = new Float64Array(size).fill(Infinity);
  const field = 'pins';
  let find: ReturnType<typeof jobFinder> | undefined;
  for (const row of pins) {
    if (row?.id === undefined) {
      throw new InputError('bad-shape', `found ${shown(row)} with no id`, 'Pass { id, start } for each pin', { field });
    }
    const { start, index = -1 } = row;
    const id = String(row.id);
    const hasIndex = index in column && idOf(index) === id;
    const job = hasIndex ? index : (find ??= jobFinder(size, idOf))(id, () => 'there is a pin for', { field });
    if (!Number.isFinite(start)) throw notANumber(start, field, job);
    if (column[job] !== Infinity && column[job] !== start) {
      throw new InputError('bad-option', `"${id}" is pinned at ${column[job]} and at ${start}`, 'Keep one', {
        job,
        field,
      });
    }
    column[job] = start;
    if (row.machine) pinnedTo.set(job, String(row.machine));
  }
  return column;
}
