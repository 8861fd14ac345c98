import { type Front, jobAt, type ScheduledJob } from '@duefront/core';
import { checkOptions, pointIndex } from '@duefront/core/internal';
import { ReadError } from '../errors';
import { instantOf, rulerOf } from './ruler';

/** A row of a schedule with its times as dates. Lengths, such as `lateness`, stay in the unit of the instance's axis. */
export interface DatedJob extends Omit<ScheduledJob, 'start' | 'end' | 'started' | 'planned' | 'pieces'> {
  start: Date;
  end: Date;
  release: Date;
  due: Date | null;
  started?: Date;
  planned?: Date;
  pieces?: { start: Date; end: Date }[];
}

/**
 * The schedule of a list with dates. `point` counts from 1, and by default is the least late.
 * Where the list has no time zone, a `Date` holds the wall-clock time as if that were UTC.
 */
export async function datedSchedule(front: Front, options: { readonly point?: number } = {}): Promise<DatedJob[]> {
  checkOptions(options, { point: 'number' });
  const ruler = await rulerOf(front.instance.axis);
  if (ruler.kind !== 'dates')
    throw new ReadError('cannot-write', 'the job list has no dates', "Use the point's schedule()");
  const date = (time: number): Date => new Date(Math.round(instantOf(ruler, time) / 1000));
  const point = front.points[pointIndex(front.points, options.point)];
  return point.schedule().map(({ start, end, started, planned, pieces, ...row }) => {
    const { release, due } = jobAt(front.instance, row.index);
    return {
      ...row,
      start: date(start),
      end: date(end),
      release: date(release),
      due: due === null ? null : date(due),
      ...(started !== undefined && { started: date(started) }),
      ...(planned !== undefined && { planned: date(planned) }),
      ...(pieces && { pieces: pieces.map((piece) => ({ start: date(piece.start), end: date(piece.end) })) }),
    };
  });
}
