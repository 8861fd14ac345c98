import { type Front, type Instance, jobAt, type ScheduledJob, toTime } from '@duefront/core';
import { pointIndex } from '@duefront/core/internal';
import { printable, ReadError } from '../errors';
import { hashText } from '../list/ids';
import type { OtherColumn } from '../list/job-list';
import { type Clock, clockOf } from '../time/clock';
import { instantOf, type Ruler } from '../time/ruler';
import { SECOND } from '../time/units';
import { jobsOf } from './result-tables';
import { givenRuleColumns, type RuleColumn } from './rule-columns';

const EVENTS_AT_ONCE = 200;
const CLOSING = 'END:VCALENDAR';

/**
 * One schedule as iCalendar, with an event for each job, or for each piece of a paused one. Plain wall-clock times are
 * written as floating times, and real instants in UTC. The format counts whole seconds.
 */
export async function* icalendarChunks(
  front: Front,
  ruler: Ruler,
  { point, others = [] }: { point?: number; others?: readonly OtherColumn[] },
): AsyncGenerator<string> {
  if (ruler.kind !== 'dates') {
    const problem = `a calendar needs dates, and this job list has ${ruler.kind === 'times' ? 'only times of day' : 'plain numbers'}`;
    throw new ReadError('cannot-write', problem, 'Choose another format, such as CSV');
  }
  const { instance, points } = front;
  const chosen = pointIndex(points, point);
  const clock = clockOf(ruler);
  const { ICalCalendar } = await import('ical-generator');
  const which =
    points.length > 1
      ? `Point ${chosen + 1} of ${points.length}${chosen === points.length - 1 ? ', the least late' : ''}`
      : null;
  // The library builds a whole calendar in memory, so it gets a few events at a time, and only those are kept.
  const calendar = new ICalCalendar({
    prodId: '//duefront//schedule//EN',
    name: 'duefront schedule',
    description: which,
  });
  const frame = calendar.toString();
  const opening = frame.slice(0, frame.lastIndexOf(CLOSING));
  const flush = (): string => {
    const text = calendar.toString();
    calendar.clear();
    return text.slice(opening.length, text.lastIndexOf(CLOSING));
  };
  const date = (time: number): Date => new Date(Math.round(instantOf(ruler, time) / SECOND) * 1000);
  const rules = givenRuleColumns(instance);
  const eventIds = identify(instance, ruler);

  yield opening;
  for (const job of chosen < 0 ? [] : jobsOf(front, chosen)) {
    const pieces = job.pieces ?? [job];
    const description = describe(instance, job, clock, rules, others);
    for (const [at, piece] of pieces.entries()) {
      const [start, end] = [date(piece.start), date(piece.end)];
      calendar.createEvent({
        id: `${eventIds[job.index]}-${at}@duefront`,
        // Not the time of writing: the same input gives the same bytes.
        stamp: date(0),
        floating: !ruler.zone,
        start,
        end: end > start ? end : null,
        summary: printable(job.id) + (job.pieces ? ` (${at + 1} of ${pieces.length})` : ''),
        description,
      });
      if (calendar.length() >= EVENTS_AT_ONCE) yield flush();
    }
  }
  yield `${flush()}${CLOSING}\r\n`;
}

function describe(
  instance: Instance,
  { index, lateness }: ScheduledJob,
  clock: Clock,
  rules: readonly RuleColumn[],
  others: readonly OtherColumn[],
): string {
  const { due } = jobAt(instance, index);
  const lines = due === null ? [] : [`Due: ${clock.limit(due)}`];
  if (lateness !== null && lateness > 0) lines.push(`Late by: ${clock.duration(lateness)}`);
  for (const { heading, kind, ticks } of rules) {
    const write = kind === 'end' ? clock.limit : clock.time;
    if (ticks[index] < Infinity) lines.push(`${heading}: ${write(toTime(instance, ticks[index]))}`);
  }
  for (const { heading, cells } of others) if (cells[index] !== '') lines.push(`${heading}: ${cells[index]}`);
  return lines.map(printable).join('\n');
}

/**
 * A name for each job that outlasts changes to the rest of the list, so that importing a new plan moves the events of the
 * old one. Its duration and due date tell it from the same id on another machine, or in another week.
 */
function identify(instance: Instance, ruler: Ruler): string[] {
  const seen = new Map<string, number>();
  return Array.from({ length: instance.size }, (_, job) => {
    const { id, release, duration, due } = jobAt(instance, job);
    const text = [id, instantOf({ ...ruler, origin: 0 }, duration), instantOf(ruler, due ?? release)].join();
    const name = [hashText(text), hashText(text, 1)].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('');
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name}-${seen.get(name)}`;
  });
}
