import type { TimeUnit } from '@duefront/core';
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Scan } from '../cells/scan';
import { COLUMNS } from '../fields';
import { chooseUnit } from '../infer/axis';
import type { Field } from '../options';
import type { AxisKind } from '../time/ruler';
import { UNIT_LENGTH, unitFor } from '../time/units';

/** 0 is the same in every unit. */
function needsUnit({ unit, kinds, values, size }: Column): boolean {
  return unit === undefined && kinds.some((kind, entry) => entry < size && kind === Kind.number && values[entry] !== 0);
}

/**
 * `chooseUnit` for a list with changeovers, set-ups, waits or remaining times. They do not change the unit of a list that has one, and their bare numbers take
 * the unit of the durations, with a note, where that is plain.
 */
export function unitWithChangeovers(
  scans: readonly Scan[],
  kind: AxisKind,
  given: TimeUnit | undefined,
  notes: string[],
): TimeUnit | undefined {
  if (given) return given;
  const all = scans.flatMap(({ columns }) => columns);
  const between = all.filter(({ field }) => ['changeover', 'setup', 'wait', 'remaining'].includes(field));
  const unit = chooseUnit(scans, kind, given, notes, between);
  if (!unit) return chooseUnit(scans, kind, given, notes);
  const length =
    all.find(({ field }) => field === 'duration')?.unit ?? (kind === 'numbers' ? UNIT_LENGTH[unit] : undefined);
  const bare = between.filter(needsUnit);
  if (bare.length === 0) return unit;
  if (length === undefined)
    return chooseUnit(
      scans,
      kind,
      given,
      notes,
      all.filter((column) => !bare.includes(column)),
    );
  for (const column of bare) {
    column.unit = length;
    const noun = column.field === 'changeover' ? column.field : COLUMNS[column.field as Field].noun;
    notes.push(`The ${noun}s have no unit, and were taken as ${unitFor(length)}, like the durations.`);
  }
  return unit;
}
