import { InputError } from '@duefront/core';
import { solveFront } from '@duefront/solver';
import type { Answer } from '../answer';
import { answerContent, clockFor, deliver, keepsOthers, prepareOutput, remarkOn, type ResultOutput } from '../deliver';
import { EXIT, EXIT_OF_STATUS } from '../exit';
import { describeFailure, type Failure } from '../failure';
import { expandPatterns } from '../files/patterns';
import type { ResultFlags } from '../flags';
import { concerning, nameOf, readLimits } from '../input';
import { wasInterrupted } from '../interrupt';
import { jsonOf, linesOf } from '../output';
import { loadKeptJobs, noteInherited, type Reading, readWithRecord } from '../plan-record';
import { solve } from '../solve';
import { complain } from '../terminal/messages';
import { paragraph } from '../terminal/screen';
import { printable } from '../terminal/text';

export async function front(paths: string[], flags: ResultFlags): Promise<number> {
  const files = await expandPatterns(paths);
  const several = files.length > 1;
  const output = prepareOutput(flags, files, several ? 'jsonl' : undefined);
  if (several && output.format !== 'jsonl' && output.format !== 'table') {
    const problem = `${output.format} output holds the front of one file, and ${files.length} were given`;
    throw new InputError('usage', problem, 'Use --format jsonl or --format table, or give one file');
  }
  const reading = await readWithRecord(flags, keepsOthers(output, flags.schedules));
  noteInherited(reading);
  if (several || output.format === 'jsonl') return answerEach(files, reading, flags, output);
  return deliver(await answerFor(files[0], reading, flags, output, false), output, flags);
}

async function answerFor(
  file: string,
  reading: Reading,
  flags: ResultFlags,
  output: ResultOutput,
  named: boolean,
): Promise<Answer> {
  const list = await loadKeptJobs(file, reading, { named });
  const clock = await clockFor(list, output);
  const question = { criteria: flags.criteria, limits: await readLimits(flags, clock) };
  const solved = await concerning(file, () =>
    solve(flags, clock, (settings) => solveFront(list.instance, { ...settings, ...question })),
  );
  return { file, list, clock, front: solved };
}

/** One answer or one error for each file, written as soon as it is known. The exit code is the highest. */
async function answerEach(
  files: string[],
  reading: Reading,
  flags: ResultFlags,
  output: ResultOutput,
): Promise<number> {
  const { format, screen } = output;
  let exitCode: number = EXIT.ok;
  await output.stream(async (write) => {
    for (const [place, file] of files.entries()) {
      const outcome = wasInterrupted()
        ? notStarted(file)
        : await answerFor(file, reading, flags, output, true).catch(describeFailure);
      if (format === 'table') {
        await write(linesOf([...(place > 0 ? [''] : []), ...paragraph(screen, `== ${nameOf(file)} ==`, 'bold')]));
      }
      if ('fields' in outcome) {
        exitCode = Math.max(exitCode, outcome.exitCode);
        complain(outcome.fields.error);
        const content = format === 'table' ? ['Not solved.\n'] : jsonOf({ file, ...outcome.fields }, format);
        if (!(await write(content))) return;
      } else {
        exitCode = Math.max(exitCode, EXIT_OF_STATUS[outcome.front.status]);
        if (!(await write(await answerContent(outcome, output, flags)))) return;
        remarkOn(outcome, output, true);
      }
    }
  });
  return exitCode;
}

function notStarted(file: string): Failure {
  const error = `${printable(nameOf(file))}: Not started, because the run was interrupted.`;
  return { exitCode: EXIT.unknown, fields: { error, code: 'interrupted' } };
}
