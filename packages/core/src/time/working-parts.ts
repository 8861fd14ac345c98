import { type Calendar, countBelow } from './calendar';
import type { Interval } from './interval';

/** An instance of one machine, or `{ rules: machine }` for one of several. */
interface WithCalendar {
  readonly rules: { readonly calendar: Calendar };
}

/** The downtime that overlaps `span`, in ticks on the clock. */
export function breaksIn({ rules: { calendar } }: WithCalendar, span: Interval): Interval[] {
  const breaks: Interval[] = [];
  for (let k = countBelow(calendar.to, span.from); k < calendar.from.length && calendar.from[k] < span.to; k++) {
    if (calendar.to[k] > span.from) breaks.push({ from: calendar.from[k], to: calendar.to[k] });
  }
  return breaks;
}

/** The parts of `span` in which the machine is available. A span of no length is its own part. */
export function workingParts(instance: WithCalendar, span: Interval): Interval[] {
  if (span.from === span.to) return [span];
  const parts: Interval[] = [];
  let from = span.from;
  for (const down of breaksIn(instance, span)) {
    if (down.from > from) parts.push({ from, to: down.from });
    from = down.to;
  }
  return from < span.to ? [...parts, { from, to: span.to }] : parts;
}
