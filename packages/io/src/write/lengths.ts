import { type Instance, type TimeUnit, toTime } from '@duefront/core';
import type { Cell } from '../options';
import { SECOND, UNIT_LENGTH } from '../time/units';
import { type CsvDialect, numberWriter } from './dialect';

/** A number where a decimal is exact; a third of an hour is `20 min`. */
export function lengthWriter(
  instance: Instance,
  unit: TimeUnit | undefined,
  dialect?: CsvDialect,
): (ticks: number) => Cell {
  const { numerator, denominator } = instance.tick;
  const allDecimal = 1e15 % denominator === 0;
  const spell = numberWriter(dialect);
  return (ticks) => {
    const value = toTime(instance, ticks);
    if (!unit || allDecimal || (Math.abs(value) < 1e8 && Math.round(value * 1e6) / 1e6 === value)) return value;
    const seconds = (ticks * numerator * (UNIT_LENGTH[unit] / SECOND)) / denominator;
    return seconds % 60 === 0 ? `${seconds / 60} min` : `${spell(seconds)} s`;
  };
}
