import { InputError } from '@duefront/core';
import type { ReadOptions } from '@duefront/io';
import { pickPoint, solveSchedule } from '@duefront/solver';
import type { Answer } from '../answer';
import { clockFor, deliver, keepsOthers, prepareOutput, type ResultOutput } from '../deliver';
import type { ResultFlags } from '../flags';
import { concerning, loadJobs, readOptions } from '../input';
import { solve } from '../solve';

interface ScheduleFlags extends ResultFlags {
  readonly minimize?: 'lateness' | 'makespan';
  readonly maxLateness?: string;
  readonly finishBy?: string;
  readonly point?: number;
  readonly from?: string;
  readonly explain?: boolean;
}

export async function schedule(file: string, flags: ScheduleFlags): Promise<number> {
  if (flags.from !== undefined && flags.point === undefined) {
    throw new InputError('usage', '--from does not say which point to take', 'Add --point with its row, from 1');
  }
  const output = prepareOutput(flags, [file, flags.from]);
  const options = await readOptions(flags, keepsOthers(output, true));
  const answer = await (flags.from === undefined
    ? ask(file, options, flags, output)
    : pick(file, flags.from, options, flags, output));
  return deliver(answer, output, flags);
}

async function ask(file: string, options: ReadOptions, flags: ScheduleFlags, output: ResultOutput): Promise<Answer> {
  const list = await loadJobs(file, options);
  const clock = await clockFor(list, output);
  const parse = async (
    flag: string,
    text: string | undefined,
    read: (text: string) => number,
  ): Promise<number | undefined> => (text === undefined ? undefined : concerning(flag, () => read(text)));
  const question = {
    minimize: flags.minimize,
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

async function pick(
  file: string,
  from: string,
  options: ReadOptions,
  flags: ScheduleFlags,
  output: ResultOutput,
): Promise<Answer> {
  const { loadWithSaved } = await import('../saved');
  const [list, saved] = await loadWithSaved(file, from, options);
  const clock = await clockFor(list, output);
  const front = await concerning(from, () => {
    if (saved.kind === 'plan') {
      throw new InputError(
        'not-a-result',
        'this is a table, not a saved front',
        'Save one with "duefront front --format json"',
      );
    }
    return solve(flags, clock, (settings) =>
      pickPoint(list.instance, saved.result, flags.point!, { ...settings, explain: flags.explain }),
    );
  });
  return { file, list, clock, front };
}
