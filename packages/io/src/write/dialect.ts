import { type Instance, toTime } from '@duefront/core';
import { checkOptions } from '@duefront/core/internal';
import type { JobList } from '../list/job-list';

/** How CSV is spelled. TSV follows it too, but keeps its tabs. */
export interface CsvDialect {
  /** Begin with a byte-order mark, without which Excel does not read the file as UTF-8. Default: false. */
  readonly bom?: boolean;
  /** Default: a comma. */
  readonly separator?: ',' | ';' | '\t' | '|';
  /** The decimal mark of numbers. Text is written as it is. Default: a point. */
  readonly decimal?: 'point' | 'comma';
}

const SEPARATORS = [',', ';', '\t', '|'] as const;

export function checkDialect(dialect: CsvDialect): void {
  checkOptions(dialect, { bom: 'boolean', separator: SEPARATORS, decimal: ['point', 'comma'] });
}

/**
 * How a dialect spells a number. Only a point between commas is sure to be a decimal mark: elsewhere `1,125` could be a
 * thousand times as much, and a fourth decimal settles that.
 */
export function numberWriter({ separator = ',', decimal = 'point' }: CsvDialect = {}): (value: number) => string {
  if (separator === ',' && decimal === 'point') return String;
  const mark = decimal === 'comma' ? ',' : '.';
  return (value) =>
    String(value)
      .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
      .replace('.', mark);
}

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
