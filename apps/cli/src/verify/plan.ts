import { type Instance, toResult } from '@duefront/core';
import { percentOnTime } from '@duefront/core/internal';
import type { Answer, Clock } from '@duefront/io';
import { counted, describePlan } from '@duefront/report';
import { verifyPlan } from '@duefront/verify';
import { solve } from '../solve';
import { note } from '../terminal/messages';
import type { Screen } from '../terminal/screen';
import { loadLines } from '../views/loads';
import type { Check, CheckFlags } from './check';

export function noteNoRules(instance: Instance, clock: Clock): void {
  const machines = [instance.rules, ...(instance.rules.machines?.list ?? [])];
  if (
    clock.kind === 'dates' &&
    machines.every(({ calendar, start }) => calendar.from.length === 0 && start === -Infinity)
  ) {
    note(
      'This plan does not record its rules. It is checked with no shifts, downtime or start; give those flags again if it had any.',
    );
  }
}

/** A plan brings no proof, so it is never `proved`; a valid one is compared with the front. */
export async function checkPlan(
  { instance, rows }: Answer & { kind: 'plan' },
  clock: Clock,
  flags: CheckFlags,
  screen: Screen,
): Promise<Check> {
  const verdict = verifyPlan(instance, rows, { formatTime: (time) => clock.time(time), sums: true });
  const { valid, problems, ...figures } = verdict;
  if (!valid)
    return {
      fields: { valid, proved: false, problems },
      passed: false,
      sentence: 'Not valid: the plan breaks the rules.',
    };
  const { solveFront } = await import('@duefront/solver');
  // A changed plan passes up an earlier finish on purpose, so it is measured by its moves.
  const criteria = flags.criteria ?? (instance.rules.kept && (['lateness', 'moved'] as const));
  const front = await solve(flags, clock, (options) => solveFront(instance, { ...options, criteria }));
  // Without weights, every job weighs 1.
  const plan = {
    weightedLateJobs: figures.lateJobs,
    weightedTardiness: figures.totalTardiness,
    totalChangeover: 0,
    ...verdict,
  };
  const comparison = describePlan(plan, front, clock);
  const points = toResult(front).points.map(({ proved: _, ...point }) => ({
    ...point,
    makespan: clock.json(point.makespan),
  }));
  const loads = figures.machines?.map((load) => ({ ...load, end: load.end === null ? null : clock.json(load.end) }));
  const values = { ...figures, makespan: clock.json(figures.makespan), machines: loads, unit: clock.unit };
  const first = rows.reduce((least, { start }) => Math.min(least, start), Infinity);
  const { lateJobs = 0 } = figures;
  const late = `${lateJobs} of ${counted(instance.size, 'job')} ${lateJobs === 1 ? 'is' : 'are'} late, so ${percentOnTime(instance, lateJobs)}% are on time.`;
  return {
    fields: { valid, proved: false, problems, ...values, comparison, front: { status: front.status, points } },
    passed: true,
    sentence: `Valid: every job runs once, and the plan keeps every rule.${lateJobs > 0 ? ` ${late}` : ''}`,
    afterword: comparison,
    loads: loadLines(screen, instance, figures.machines ?? [], clock, first),
  };
}
