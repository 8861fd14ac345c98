import type { TimeUnit } from '@duefront/core';
import { CRITERION_NAMES } from '@duefront/core/internal';
import { checkReadOptions, SETTINGS } from '@duefront/io';
import * as v from 'valibot';
import { MAX_ROWS, type Project } from './project';

const cell = v.union([v.string(), v.number()]);
const text = v.optional(v.string());
const unit = v.optional(v.picklist(Object.keys(SETTINGS.unit.choices!) as TimeUnit[]));

const TABLE = v.object({
  headings: v.pipe(v.array(v.string()), v.minLength(1)),
  rows: v.pipe(v.array(v.array(cell)), v.maxLength(MAX_ROWS)),
  defaults: v.optional(
    v.object({
      unit,
      timeZone: text,
      point: v.optional(v.picklist(['decimal', 'ask'])),
      separator: text,
      rpq: v.optional(v.literal(true)),
    }),
  ),
});

const PERIODS = v.optional(v.array(v.object({ from: cell, to: cell, machine: v.optional(cell) })));

const CONDITIONS = v.optional(v.union([v.string(), v.array(v.string())]));

const PROJECT = v.object({
  title: v.string(),
  story: text,
  table: TABLE,
  options: v.looseObject({
    downtime: PERIODS,
    overtime: PERIODS,
    done: CONDITIONS,
    where: CONDITIONS,
    keep: v.optional(
      v.object({
        ...TABLE.entries,
        history: v.optional(TABLE),
        fingerprint: text,
        quoted: v.optional(v.array(v.string())),
      }),
    ),
    changeover: v.optional(v.union([cell, TABLE])),
    machines: v.optional(
      v.pipe(
        TABLE,
        v.check(({ headings }) => headings[0].startsWith('machine')),
      ),
    ),
  }),
});

const criterion = v.picklist(CRITERION_NAMES);
const criteria = v.pipe(
  v.array(criterion),
  v.check((names) => names.length > 0 && new Set(names).size === names.length),
);
const GOAL = v.optional(
  v.strictObject({
    criteria: v.optional(v.pipe(criteria, v.length(2))),
    minimize: v.optional(criteria),
    limits: v.optional(v.record(criterion, v.string())),
  }),
);

/** A project, or why there is none, as words that can follow "it". */
export type Decoded = { readonly project: Project; readonly fault?: undefined } | Fault;
interface Fault {
  readonly project?: undefined;
  readonly fault: string;
}

export const DAMAGED: Fault = { fault: 'is damaged or cut short' };
export const TOO_NEW: Fault = { fault: 'comes from a newer version of the playground' };

export function decodeProject(json: string): Decoded {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return DAMAGED;
  }
  if (!v.is(v.object({ version: v.number() }), data)) return DAMAGED;
  if (data.version !== 1 && data.version !== 2) return data.version > 2 ? TOO_NEW : DAMAGED;
  const { success, output } = v.safeParse(PROJECT, data, { abortEarly: true });
  if (!success) return DAMAGED;
  const { goal } = data as { goal?: unknown };
  if (isReadable(output.options) && v.is(GOAL, goal)) return { project: goal ? { ...output, goal } : output };
  // Later releases add options and criteria to version 2. Opening the work without one of them would solve another problem.
  return data.version === 2 ? TOO_NEW : DAMAGED;
}

function isReadable(options: object): boolean {
  try {
    checkReadOptions(options);
    return true;
  } catch {
    return false;
  }
}
