import { resolve } from 'node:path';
import { figureSvg } from '@duefront/charts';
import { InputError } from '@duefront/core';
import { writeTable } from '@duefront/io';
import { type ExperimentName, runExperiment } from '@duefront/lab';
import { EXIT } from '../exit';
import { FORMATS, type OutputFlags } from '../flags';
import { chooseOutput, jsonOf, linesOf, tableOrCsv } from '../output';
import { attended } from '../solve';
import { note } from '../terminal/messages';
import { paragraph } from '../terminal/screen';
import { plainTable } from '../views/plain-table';

interface ExperimentFlags extends OutputFlags {
  readonly sizes?: number[];
  readonly repeats?: number;
  readonly seed?: number;
  readonly figure?: string;
}

export async function experiment(name: string, flags: ExperimentFlags): Promise<number> {
  const { sizes, repeats, seed } = flags;
  const output = chooseOutput(flags, FORMATS.experiment, [], tableOrCsv(flags));
  const picture =
    flags.figure === undefined ? undefined : chooseOutput({ format: 'svg', output: flags.figure }, ['svg'], []);
  if (picture && resolve(picture.path ?? '-') === resolve(output.path ?? '-')) {
    throw new InputError('usage', 'the table and the figure would go to the same place', 'Give --figure another name');
  }
  const result = await attended((signal, progress) =>
    runExperiment(name as ExperimentName, {
      ...{ sizes, repeats, seed, signal, now: processorTime },
      onProgress: ({ done, total }) => progress?.update(done / total, `${done} of ${total}; Ctrl-C stops`),
    }),
  );
  const { complete, columns, rows, summary, figure } = result;
  const table = { headings: [...columns], rows: rows.map((row) => row.map((cell) => cell ?? '')) };
  const { format, screen } = output;
  if (format === 'table') {
    const sentences = summary.flatMap((sentence) => paragraph(screen, sentence));
    await output.send(linesOf([...plainTable(screen, table, 'row'), '', ...sentences]));
  } else if (format === 'json')
    await output.send(jsonOf({ version: 1, name, complete, columns, rows, summary }, format));
  else if (format === 'svg') await output.send([figureSvg(figure)]);
  else await output.send(writeTable(table, { format, dialect: output.dialectFor() }));
  await picture?.send([figureSvg(figure)]);
  if (format !== 'table' && format !== 'json') summary.forEach((sentence) => note(sentence));
  if (!complete) note('The experiment was stopped, and these are its rows so far.');
  return EXIT.ok;
}

/** Milliseconds that this process has run for, which other work on the machine does not stretch. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
