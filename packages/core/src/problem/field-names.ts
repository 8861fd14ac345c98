import { InputError } from '../errors/input-error';

/** What people write for each optional field, without case or punctuation. */
const LOOKALIKES = Object.entries({
  release: /^(?:r|(?:released?|ready|arrival)(?:time|date|at)?s?|earlieststart)$/,
  due: /^(?:d|due(?:time|date|at|by)?s?)$/,
  deadline: /^(?:hard)?deadlines?$/,
  after: /^(?:after|dependson|dependencies|predecessors?)$/,
});

/**
 * Jobs may carry fields of the caller's own. But one such as `dueDate`, where no job has `due`, was meant to count, and
 * ignoring it would solve another problem. Cost: linear.
 */
export function checkNames(rows: readonly object[]): void {
  const names = new Set<string>();
  for (const row of rows) {
    // A flag such as `ready: true` is no time.
    for (const name in row) if (typeof (row as Record<string, unknown>)[name] !== 'boolean') names.add(name);
  }
  for (const name of names) {
    const key = name.toLowerCase().replace(/[\s_-]/g, '');
    const [meant] = LOOKALIKES.find(([field, pattern]) => !names.has(field) && pattern.test(key)) ?? [];
    if (meant === undefined) continue;
    const remedy = `Call it "${meant}". If it means something else, leave it out`;
    throw new InputError('unknown-field', 'a job has no such field', remedy, { field: name });
  }
}
