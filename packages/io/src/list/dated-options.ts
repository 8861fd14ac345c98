import { dateText } from '../formats/rows';
import type { Cell, Period, ReadOptions, Source } from '../options';

/** The same options, in which a time may be a `Date`. */
export interface DatedOptions extends Omit<ReadOptions, 'start' | 'freeze' | 'downtime' | 'overtime'> {
  readonly start?: Cell | Date;
  readonly freeze?: Cell | Date;
  readonly downtime?: Source | readonly (Source | (Omit<Period, 'from' | 'to'> & Record<'from' | 'to', Cell | Date>))[];
  readonly overtime?: DatedOptions['downtime'];
}

/** Periods stay as they are, since they become the rows of a table, which may hold a `Date`. */
export function withoutDates(options: DatedOptions): ReadOptions {
  const dated = (['start', 'freeze'] as const).filter((name) => options?.[name] instanceof Date);
  const texts = Object.fromEntries(dated.map((name) => [name, dateText(options[name] as Date)]));
  return (dated.length > 0 ? { ...options, ...texts } : options) as ReadOptions;
}
