import { InputError, type Question } from '@duefront/core';
import { isWholeFront, limitsOf, objectivesOf } from '@duefront/core/internal';
import { NUMBERS_MAY_CHANGE } from '@duefront/report';
import { pickPoint, solveSchedule } from '@duefront/solver';
import type { Answer } from '../answer';
import { clockFor, deliver, keepsOthers, prepareOutput, type ResultOutput } from '../deliver';
import type { ResultFlags } from '../flags';
import { concerning, passOn, readLimits } from '../input';
import { loadKeptJobs, noteGoal, noteInherited, readWithRecord } from '../plan-record';
import { solve } from '../solve';

interface ScheduleFlags extends ResultFlags {
  readonly maxLateness?: string;
  readonly finishBy?: string;
  readonly point?: number;
  readonly from?: string;
  readonly explain?: boolean;
}

export async function schedule(file: string, flags: ScheduleFlags): Promise<number> {
  if ((flags.from ?? flags.criteria) !== undefined && flags.point === undefined) {
    const problem = `${flags.from === undefined ? '--criteria' : '--from'} does not say which point to take`;
    throw new InputError('usage', problem, 'Add --point with its row, from 1');
  }
  const output = prepareOutput(flags, [file, flags.from]);
  const answer = await (flags.from === undefined ? ask(file, flags, output) : pick(file, flags.from, flags, output));
  return deliver(answer, output, flags);
}

async function ask(file: string, flags: ScheduleFlags, output: ResultOutput): Promise<Answer> {
  const reading = await readWithRecord(flags, keepsOthers(output, true));
  noteInherited(reading);
  const list = await loadKeptJobs(file, reading);
  if (flags.point === undefined) noteGoal(reading, flags);
  const clock = await clockFor(list, output);
  const parse = async (
    flag: string,
    text: string | undefined,
    read: (text: string) => number,
  ): Promise<number | undefined> => (text === undefined ? undefined : concerning(flag, () => read(text)));
  const question = {
    minimize: flags.minimize?.[0],
    thenBy: flags.minimize?.slice(1),
    criteria: flags.criteria,
    limits: await readLimits(flags, clock),
    maxLateness: await parse('--max-lateness', flags.maxLateness, (text) => clock.parseDuration(text)),
    finishBy: await parse('--finish-by', flags.finishBy, (text) => clock.parseTime(text, { end: true })),
    point: flags.point,
    explain: flags.explain,
  };
  const front = await concerning(file, () =>
    solve(flags, clock, (settings) => solveSchedule(list.instance, { ...settings, ...question })),
  );
  return { file, list, clock, front };
}

async function pick(file: string, from: string, flags: ScheduleFlags, output: ResultOutput): Promise<Answer> {
  const { loadWithSaved } = await import('../saved');
  const { list, saved } = await loadWithSaved(file, from, flags, keepsOthers(output, true));
  const clock = await clockFor(list, output);
  const limits = await readLimits(flags, clock);
  const front = await concerning(from, () => {
    if (saved.kind === 'plan') {
      throw new InputError(
        'not-a-result',
        'this is a table, not a saved front',
        'Save one with "duefront front --format json"',
      );
    }
    checkSameFront(saved.result.request, { criteria: flags.criteria, limits });
    if (saved.result.status === 'feasible' && isWholeFront({ request: saved.result.request ?? {} }))
      passOn([`--point counts the rows of a saved front that was cut short. ${NUMBERS_MAY_CHANGE}`]);
    return solve(flags, clock, (settings) =>
      pickPoint(list.instance, saved.result, flags.point!, { ...settings, explain: flags.explain }),
    );
  });
  return { file, list, clock, front };
}

/** A saved front has its own criteria and limits. The flags need not repeat them, and must not name others. */
function checkSameFront(saved: Question = {}, given: Question): void {
  const namesOf = (question: Question): string =>
    objectivesOf(question)
      .map(({ name }) => name)
      .join();
  const [has, wants] = [saved, given].map((question) => JSON.stringify(limitsOf(question)));
  const problem =
    given.criteria && namesOf(given) !== namesOf(saved)
      ? `this is the front of ${namesOf(saved)}, and --criteria names another`
      : given.limits && has !== wants && 'this front has other limits than --limit gives';
  if (problem) throw new InputError('result-mismatch', problem, 'Leave out that flag, or solve the front again');
}
