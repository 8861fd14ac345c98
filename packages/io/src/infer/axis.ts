import type { TimeUnit } from '@duefront/core';

import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Fault, Scan } from '../cells/scan';
import { quoteAll } from '../errors';
import { choicesOf } from '../fields';
import { countOf, isLength, KINDS, NEEDS_ZONE, timesOf } from '../time/measure';
import type { AxisKind } from '../time/ruler';
import { UNIT_LENGTH, unitFor } from '../time/units';
import { fixedZone, loadZone, type Zone } from '../time/zone';

const unitSetting = { option: 'unit', choices: choicesOf('unit') } as const;

export const noUnit: Fault = {
  code: 'ambiguous-unit',
  problem: (found) => `${found} has a unit, and the job list's bare numbers have none`,
  remedy: 'Correct it, or say which unit those are in',
  setting: unitSetting,
};

const bareNumber: Fault = {
  code: 'ambiguous-unit',
  problem: (found) => `${found} has no unit, and the other times do not settle it`,
  remedy: 'Say whether it means seconds, minutes, hours or days',
  setting: unitSetting,
};

const bareInOrder: Fault = { ...bareNumber, remedy: 'Write it with its unit, such as 90min', setting: undefined };

/** The kind of axis that most of a list's times call for; null if it has none. */
export function chooseKind(scan: Scan): AxisKind | null {
  const times = timesOf(scan);
  const kinds = ['dates', 'numbers', 'times'] as const;
  const counts = kinds.map((kind) => countOf(times, ...KINDS[kind]));
  if (Math.max(...counts) > 0) return kinds[counts.indexOf(Math.max(...counts))];
  return null;
}

/** The unit of bare numbers and of results: the one given, else one that the headings or cells agree on. */
export function chooseUnit(
  scans: readonly Scan[],
  kind: AxisKind,
  given: TimeUnit | undefined,
  notes: string[],
  ignored: readonly Column[] = [],
): TimeUnit | undefined {
  if (given) return given;
  const all = scans.flatMap((scan) => scan.columns.map((column) => ({ scan, column })));
  const counted = all.filter(({ column }) => (kind === 'numbers' || isLength(column)) && !ignored.includes(column));
  const bare = counted.filter(({ column }) => column.unit === undefined && column.counts[Kind.number] > 0);
  const ofDuration = counted.find(({ column }) => isLength(column))?.column.unit;
  const askAboutBare = (): unknown => {
    const [{ scan, column }] = bare;
    const entry = column.find(Kind.number);
    return scan.error(column, entry, scan.isOfOrder(entry) ? bareInOrder : bareNumber);
  };
  if (kind !== 'numbers') {
    if (bare.length > 0) throw askAboutBare();
    return ofDuration ? unitFor(ofDuration) : 'minutes';
  }

  const headed = new Set(counted.flatMap(({ column }) => column.unit ?? []));
  const spans = counted.filter(({ column }) => column.units.size > 0);
  const named = headed.size > 0 ? [...headed] : [...new Set(spans.flatMap(({ column }) => [...column.units]))];
  if (named.length === 0) return undefined;
  if (bare.length === 0)
    return unitFor(ofDuration ?? (named.length === 1 && named[0] > 0 ? named[0] : UNIT_LENGTH.minutes));
  const slip = spans.find(({ scan, column }) => headed.size === 0 && (column.counts[Kind.number] > 0 || scan.name));
  if (slip) throw slip.scan.error(slip.column, slip.column.find(Kind.span, Kind.clock), noUnit);
  const unit = unitFor(named[0]);
  if (named.length > 1 || UNIT_LENGTH[unit] !== named[0]) throw askAboutBare();
  const headings = bare.flatMap(({ scan, column }) => scan.rows.headings[column.position] ?? []);
  if (headings.length > 0)
    notes.push(`The bare numbers in ${quoteAll(headings)} were taken as ${unit}, like the others.`);
  return unit;
}

/** The zone that is named; else the offset of the list's times, if all have one; else none. */
export async function chooseZone(
  scans: readonly Scan[],
  name: string | undefined,
  notes: string[],
): Promise<Zone | null> {
  if (name !== undefined) return loadZone(name);
  const offsets = new Set(scans[0].columns.flatMap((column) => [...column.offsets]));
  if (offsets.size === 0) return null;
  // The value of an option is typed by someone who has the list's own times in mind.
  for (const scan of scans.filter(({ rows }) => rows.headings.length > 0)) {
    const plain = scan.columns.find((column) => countOf([column], Kind.date, Kind.wall) > 0);
    if (plain) throw scan.error(plain, plain.find(Kind.date, Kind.wall), NEEDS_ZONE);
  }
  const zone = fixedZone([...offsets][0]);
  if (offsets.size > 1)
    notes.push(`The times have several offsets from UTC. Results are shown in the first, ${zone.name}.`);
  return zone;
}
