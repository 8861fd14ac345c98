import { createInstance, jobAt } from '@duefront/core';
import { createClock, ReadError, readJobList } from '@duefront/io';
import fc from 'fast-check';
import { expect } from 'vitest';

/** Each job as [id, release, duration, due], with times as JSON has them. */
export async function jobsOf({ instance }) {
  const { json } = await createClock(instance);
  return Array.from({ length: instance.size }, (_, index) => {
    const { id, release, duration, due } = jobAt(instance, index);
    return [id, json(release), duration, due === null ? null : json(due)];
  });
}

export const read = async (source, options?) => jobsOf(await readJobList(source, options));
export const notesOf = async (source, options?) => (await readJobList(source, options)).notes.join('\n');

export async function failure(promise): Promise<ReadError> {
  const error = await promise.then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ReadError);
  return error;
}

export const refusal = (source, options?) => failure(readJobList(source, options));

/** All that a job list must keep when it is written and read again. */
export function essence({ instance, others = [] }) {
  const { axis, tick, jobs } = instance;
  const rows = Array.from({ length: instance.size }, (_, index) => jobAt(instance, index));
  // Where every time is 0, any tick will do.
  const scaled = [...jobs.release, ...jobs.duration, ...jobs.due].some((ticks) => ticks !== 0 && ticks !== Infinity);
  return {
    axis,
    tick: scaled && tick,
    jobs,
    rows,
    others: others.map(({ heading, cells }) => [heading, cells.map(String)]),
  };
}

const AWKWARD = [
  '=A1',
  '+49',
  '-5',
  '-x',
  '@x',
  "'=x",
  "'",
  'a,b',
  'a;b',
  'a b',
  '"',
  'x\ny',
  'x\ry',
  'x\ty',
  '007',
  '1.500',
].concat([
  'NA',
  '# 1',
  'Sum',
  'constructor',
  '__proto__',
  'Total',
  "'Total",
  'id',
  'due',
  '<b>&',
  'é😀',
  '\x1b[1m',
  '_x0041_',
  '[1]',
  '="1"',
  '2026-01-01',
  '|',
]);
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1, unit: 'grapheme-ascii' }).map((s) => s.trim() || 'x'),
);

const axes = fc.constantFrom(
  [{}, 1],
  [{ unit: 'minutes' }, 1],
  [{ unit: 'hours' }, 60],
  [{ unit: 'days' }, 86_400],
  [{ unit: 'minutes', origin: '00:00:00' }, 1],
  [{ unit: 'hours', origin: '2026-02-27T00:00:00' }, 60],
  [{ unit: 'days', origin: '2026-02-27T00:00:00' }, 1],
  [{ unit: 'seconds', origin: '2026-12-31T00:00:00' }, 1],
  [{ unit: 'minutes', origin: '2026-03-01T00:00:00-05:00', timeZone: '-05:00' }, 1],
  [{ unit: 'minutes', origin: '2026-10-25T00:00:00+02:00', timeZone: 'Europe/Berlin' }, 1],
);

/** Job lists on every kind of axis, with awkward ids, decimals, thirds, rules and a column of the user's own. */
export const jobLists = fc
  .record({
    axis: axes,
    scale: fc.constantFrom(1, 1, 8, 1000),
    ids: fc.uniqueArray(text, { minLength: 1, maxLength: 6 }),
    numbers: fc.array(fc.integer({ min: 0, max: 2000 }), { minLength: 36, maxLength: 36 }),
    remarks: fc.array(text, { minLength: 6, maxLength: 6 }),
  })
  .map(({ axis: [axis, divisor], scale, ids, numbers, remarks }) => {
    const jobs = ids.map((id, job) => {
      const [release, duration, due, deadline, waits, kind] = numbers.slice(6 * job);
      return {
        id,
        // The origin of a dated list is the midnight before its first release.
        release: job === 0 ? 0 : (release - (axis.origin ? 0 : 100)) / scale,
        duration: duration / scale,
        due: kind % 5 === 0 ? null : due / scale,
        deadline: kind % 4 === 0 ? deadline / scale : null,
        after: ids.slice(0, job).filter((_, other) => kind % 3 === 0 && (waits >> other) & 1),
      };
    });
    const others = [{ heading: 'Remark, "free"', cells: remarks.slice(0, ids.length) }];
    return { instance: createInstance(jobs, { axis, divisor }), others };
  });
