// The plan in force and the freeze, from their cells to what core takes.
import type { InstanceOptions, KeptRow } from '@duefront/core';
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { Scan } from '../cells/scan';
import { quote, quoteAll, ReadError, within } from '../errors';
import { noUnit } from '../infer/axis';
import type { Cell, PlanTable, ReadOptions, Settings, Table } from '../options';
import { readKeptPlan } from '../plans/kept-plan';
import { keptTable } from '../plans/kept-table';
import { clockOf } from '../time/clock';
import type { AxisKind } from '../time/ruler';
import { UNIT_LENGTH } from '../time/units';
import type { Gathered } from './gather';
import { measureAlone, measureRows, namesOf, type Today } from './kept-rows';
import type { Order } from './order';

/** The plan in force, not yet on an axis. */
export interface Keeping {
  readonly plan: PlanTable;
  /** The ids of its jobs and of its history. */
  readonly ids: ReadonlySet<string>;
  /** Those that a machine may have been left set up for. */
  readonly doneFamilies: readonly string[];
}

export async function openKeeping(
  { keep, freeze, workbooks }: ReadOptions,
  gathered: Gathered,
  order: Order | undefined,
  kind: AxisKind,
  notes: string[],
): Promise<Keeping | undefined> {
  if (keep === undefined) {
    if (freeze === undefined) return undefined;
    const setting = { option: 'keep', choices: [] } as const;
    throw new ReadError('needs-plan', 'there is no plan to freeze', 'Give the plan in force', { setting });
  }
  const whole = await readKeptPlan(keep, { workbooks, dated: kind === 'dates' });
  notes.push(...(whole.notes ?? []).map((note) => `Kept plan: ${note}`));
  const size = gathered.times.due.size - (order?.ids.length ?? 0);
  const listed = new Set(Array.from({ length: size }, (_, job) => gathered.ids?.[job] ?? String(job + 1)));
  const done = new Set(gathered.done.map(({ id }) => id));
  const leftOut = new Set(gathered.leftOut.filter((id) => !listed.has(id)));
  const accepted = withoutUnaccepted(whole, (id) => listed.has(id) || done.has(id) || leftOut.has(id), notes);
  // A job that is not to be planned today is not done, as one that has gone from the list would be.
  const plan = leftOut.size > 0 ? withoutJobs(accepted, leftOut) : accepted;
  const rows = [plan, plan.history].flatMap((table) => (table ? namesOf(table, gathered.done) : []));
  const gone = rows.filter(({ id }) => !listed.has(id));
  const doneFamilies = gone.flatMap(({ id, family }) => family ?? (gathered.family ? [] : id));
  return { plan, ids: new Set(rows.map(({ id }) => id)), doneFamilies };
}

/** A quoted job that is not in the list was not ordered, which is not to be done. */
function withoutUnaccepted(plan: PlanTable, isKnown: (id: string) => boolean, notes: string[]): PlanTable {
  const unknown = plan.quoted?.filter((id) => !isKnown(id)) ?? [];
  if (unknown.length === 0) return plan;
  notes.push(
    `The kept plan is a quote for ${quoteAll(unknown, 5)}, which the list does not have, so that is left out. To accept an order, add its jobs to the list under the same ids.`,
  );
  return withoutJobs(plan, new Set(unknown));
}

function withoutJobs(plan: PlanTable, ids: ReadonlySet<string>): PlanTable {
  const stays = namesOf(plan).map(({ id }) => !ids.has(id));
  return {
    ...plan,
    rows: plan.rows.filter((_, at) => stays[at]),
    rowNumbers: plan.rowNumbers?.filter((_, at) => stays[at]),
  };
}

/** What core takes, on the list's scale. */
export interface KeepRule {
  readonly options: Pick<InstanceOptions, 'keep' | 'freeze'>;
  /** The times that the shifts must reach back and ahead to. */
  readonly times: readonly number[];
  /** The ids of the jobs that the plan has under way at the start. */
  readonly running: ReadonlySet<string>;
  readonly recorded: Pick<Settings, 'keep' | 'freeze'>;
}

export function measureKeeping(
  today: Today & { keeping?: Keeping; options: ReadOptions },
  start: number | undefined,
): KeepRule {
  const { keeping, ruler, scale } = today;
  if (!keeping) return { options: {}, times: [], running: new Set(), recorded: {} };
  const { plan } = keeping;
  const divisor = UNIT_LENGTH[ruler.unit ?? 'seconds'] / scale.per;
  const { json } = clockOf(ruler);
  const time = (value: Cell): Cell => json(+value / divisor);
  const record = (rows: readonly KeptRow[]): Table => keptTable(rows, ruler.unit, time, (length) => length / divisor);
  const schedule = measureRows(plan, today);
  const history = plan.history ? measureRows(plan.history, today).map((row) => ({ ...row, done: true as const })) : [];
  const freeze = measureFreeze(today.options.freeze, today, start);
  const { fingerprint } = plan;
  const fixedUntil = Math.max(start ?? -Infinity, freeze ?? -Infinity);
  const times = [
    ...schedule.flatMap((row) => ((row.planned ?? row.start) < fixedUntil ? row.start : [])),
    ...[...history, ...schedule].flatMap(({ wait }) => (wait && start !== undefined ? start + wait : [])),
  ];
  return {
    options: { keep: { points: [{ schedule }], history, fingerprint }, freeze },
    times,
    running: new Set(
      schedule
        .filter((row) => start !== undefined && (row.started ?? row.start) < start && row.end! > start)
        .map(({ id }) => id),
    ),
    recorded: {
      keep: {
        ...record(schedule),
        ...(history.length > 0 && { history: record(history) }),
        ...(fingerprint && { fingerprint }),
      },
      freeze: freeze === undefined ? undefined : time(freeze),
    },
  };
}

/** Among plain numbers `4h` is a time like any other, so there only `+4h` is a length. */
function measureFreeze(freeze: Cell | undefined, today: Today, start: number | undefined): number | undefined {
  const { ruler } = today;
  if (freeze === undefined) return undefined;
  const isLength = /^\s*\+/.test(String(freeze)) || (ruler.kind !== 'numbers' && readCell(freeze).kind === Kind.span);
  if (isLength && start === undefined) {
    const setting = { option: 'start', choices: [] } as const;
    const problem = `${quote(freeze)} counts from the start, and there is none`;
    throw within(new ReadError('needs-start', problem, 'Give the start, or a time', { setting }), 'freeze');
  }
  const scan = Scan.ofValue(isLength ? 'remaining' : 'start', 'freeze', freeze);
  if (!ruler.unit && scan.columns[0].counts[Kind.span] > 0) throw scan.error(scan.columns[0], 0, noUnit);
  return measureAlone(scan, today)[0] + (isLength ? start! : 0);
}
