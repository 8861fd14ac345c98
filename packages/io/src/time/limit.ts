import type { Criterion } from '@duefront/core/internal';
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote, ReadError } from '../errors';
import type { Clock } from './clock';

/** @internal A limit on a criterion as it was typed: a time, a length of time, or a number. */
export function parseLimit({ unit, weighted }: Criterion, text: string, clock: Clock): number {
  if (unit === 'time') return clock.parseTime(text, { end: true });
  if (unit === 'length') return clock.parseDuration(text);
  const { kind, value } = readCell(text);
  if (kind === Kind.number && value >= 0) return value;
  throw new ReadError(
    'not-a-number',
    `expected ${weighted ? 'a weight' : 'a number of jobs'}, found ${quote(text)}`,
    'Enter 0 or more',
  );
}
