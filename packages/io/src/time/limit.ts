import type { Criterion } from '@duefront/core/internal';
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote, ReadError } from '../errors';
import type { Clock } from './clock';

/** @internal A limit on a criterion as it was typed: a time, a length of time, or a number. */
export function parseLimit({ unit, combine, weighted }: Criterion, text: string, clock: Clock): number {
  if (unit === 'time') return clock.parseTime(text, { end: true });
  const { kind, value } = unit === 'length' ? { kind: Kind.number, value: clock.parseDuration(text) } : readCell(text);
  if (kind === Kind.number && (value >= 0 || combine === 'max')) return value;
  const expected = unit === 'length' ? 'a length of time' : weighted ? 'a weight' : 'a number of jobs';
  throw new ReadError('not-a-number', `expected ${expected}, found ${quote(text)}`, 'Enter 0 or more');
}
