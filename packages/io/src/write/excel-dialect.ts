import { type Instance, toTime } from '@duefront/core';
import type { JobList } from '../list/job-list';
import { type CsvDialect, SEPARATORS } from './dialect';

/**
 * The dialect for Excel on the computer that a job list came from: a byte-order mark, and the list's separator and
 * decimal mark. Decimal commas and semicolons go together there, so either implies the other unless the list shows otherwise.
 */
export function excelDialect(list: Partial<Pick<JobList, 'instance' | 'separator' | 'settings'>> = {}): CsvDialect {
  const { instance, settings } = list;
  const given = SEPARATORS.find((separator) => separator === list.separator);
  const decimal = settings?.decimal ?? (given === ';' && !(instance && hasDecimals(instance)) ? 'comma' : 'point');
  return { bom: true, separator: given ?? (decimal === 'comma' ? ';' : ','), decimal };
}

/** Whether a list's own numbers have decimals. The settings name the mark only if it is a comma, so these had points. */
function hasDecimals(instance: Instance): boolean {
  const { release, duration, due } = instance.jobs;
  const isFraction = (ticks: number): boolean => Number.isFinite(ticks) && !Number.isInteger(toTime(instance, ticks));
  const numbers = instance.axis.origin === undefined ? [release, duration, due] : [duration];
  return numbers.some((column) => column.some(isFraction));
}
