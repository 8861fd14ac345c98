import { type Front, type FrontPoint, type Proof, scheduledJob, solutionOf, toResult } from '@duefront/core';
import { changedIds, scheduleFigures, timetableOf } from '@duefront/core/internal';
import { DURATION_PARTS, settingNames, SETTINGS } from '../fields';
import type { Settings } from '../options';
import type { Clock } from '../time/clock';
import { toJson } from './chunks';
import { mapTimes } from './result-times';

interface JsonOptions {
  readonly oneLine: boolean;
  readonly schedules: boolean;
  readonly settings?: Settings;
  readonly extra?: object;
}

/** A release that knows only version 1 would pass these over, and so read other jobs. */
function needsVersion2(settings: Settings): boolean {
  return (
    settingNames().some((name) => SETTINGS[name].version === 2 && settings[name] !== undefined) ||
    DURATION_PARTS.some((field) => settings.columns?.[field])
  );
}

/** What `toResult` gives, with dates in ISO 8601, in pieces: a line for each field, point, job and corner. */
export function* resultJson(front: Front, clock: Clock, options: JsonOptions): Generator<string> {
  const { oneLine, schedules, settings, extra } = options;
  const { points, proof, ...result } = toResult(front, { schedules: false, settings: { ...settings } });
  const head = settings && needsVersion2(settings) ? { ...result, version: 2 } : result;
  const dated = (value: unknown, key?: string): string =>
    toJson(
      clock.kind === 'numbers'
        ? value
        : mapTimes(value, { time: (time) => clock.json(+time), length: (length) => length }, key),
    );
  const indent = (depth: number): string => (oneLine ? '' : `\n${'  '.repeat(depth)}`);
  const field = (key: string): string => `${indent(1)}${toJson(key)}:${oneLine ? '' : ' '}`;

  function* withSchedule(point: FrontPoint, values: object): Generator<string> {
    const table = timetableOf(front.instance, solutionOf(point));
    yield `${dated({ ...values, ...scheduleFigures(front.instance, table), changes: changedIds(front.instance, table) }).slice(0, -1)},"schedule":[`;
    const [inner, outer] = [indent(3), indent(2)];
    for (let position = 0; position < front.instance.size; position++) {
      yield `${position > 0 ? ',' : ''}${inner}${dated(scheduledJob(front.instance, table, position))}`;
    }
    yield `${outer}]}`;
  }

  function* proofJson({ corners, ...rest }: Proof): Generator<string> {
    yield `${toJson(rest).slice(0, -1)},"corners":[`;
    for (const [at, corner] of corners.entries()) yield `${at > 0 ? ',' : ''}${indent(2)}${JSON.stringify(corner)}`;
    yield `${indent(1)}]}`;
  }

  yield '{';
  for (const [key, value] of Object.entries(extra ?? {}))
    if (value !== undefined && !(key in head) && key !== 'points' && key !== 'proof')
      yield `${field(key)}${toJson(value)},`;
  for (const [key, value] of Object.entries(head)) if (value !== undefined) yield `${field(key)}${dated(value, key)},`;
  yield `${field('points')}[`;
  for (const [at, values] of points.entries()) {
    yield `${at > 0 ? ',' : ''}${indent(2)}`;
    if (schedules) yield* withSchedule(front.points[at], values);
    else yield dated(values);
  }
  yield `${points.length > 0 ? indent(1) : ''}]`;
  if (proof !== undefined) {
    yield `,${field('proof')}`;
    yield* proof ? proofJson(proof) : ['null'];
  }
  yield `${indent(0)}}\n`;
}
