import {
  type Clock,
  createClock,
  type JobList,
  readJobList,
  readJobListPair,
  type ReadOptions,
  writeTable,
} from '@duefront/io';
import * as metric from '@duefront/metric';
import { describeDistance, describeNearest } from '@duefront/report';
import { EXIT } from '../exit';
import { FORMATS, type InputFlags, type OutputFlags } from '../flags';
import { concerning, loadJobs, nameOf, passOn, passOnNotes, readFile, readOptions } from '../input';
import { chooseOutput, jsonOf, linesOf } from '../output';
import { ruleFiles } from '../rule-files';
import { paragraph } from '../terminal/screen';
import { type Column, tableLines } from '../terminal/table';
import { sections } from '../views/sections';

export async function distance(
  file: string,
  other: string | undefined,
  flags: InputFlags & OutputFlags,
): Promise<number> {
  const { format, screen, send, dialectFor } = chooseOutput(flags, FORMATS.distance, [
    file,
    other,
    ...ruleFiles(flags),
  ]);
  const options = await readOptions(flags, false);
  const { list, clock, value, sentence } = await (other === undefined
    ? toEqualLength(file, options)
    : between(file, other, options));
  const { release, due, duration } = value.terms;
  if (format === 'table') {
    const rows = [
      ['Releases', release],
      ['Due dates', due],
      ['Durations', duration],
      ['Distance', value.distance],
    ] as const;
    const columns: Column[] = [
      { heading: 'Term', cell: (row) => rows[row][0] },
      {
        heading: 'Value',
        align: 'right',
        cell: (row) => (rows[row][1] === Infinity ? '∞' : clock.duration(rows[row][1])),
      },
    ];
    await send(linesOf(sections([tableLines(screen, columns, rows.length, 'term'), paragraph(screen, sentence)])));
    return EXIT.ok;
  }
  if (format === 'json' || format === 'jsonl') await send(jsonOf({ ...value, unit: clock.unit }, format));
  else {
    const row = [value.distance, release, due, duration].map((term) => (term === Infinity ? '' : term));
    await send(
      writeTable(
        { headings: ['distance', 'release', 'due', 'duration'], rows: [row] },
        { format, dialect: dialectFor(list) },
      ),
    );
  }
  if (value.distance === Infinity) passOn([sentence]);
  return EXIT.ok;
}

interface Measure {
  /** The first, if there are two. */
  readonly list: JobList;
  readonly clock: Clock;
  readonly value: metric.Distance;
  readonly sentence: string;
}

async function toEqualLength(file: string, options: ReadOptions): Promise<Measure> {
  const list = await loadJobs(file, options);
  const { instance, settings } = list;
  const clock = await createClock(instance, settings);
  const value = await concerning(file, () => metric.distanceToEqualLength(instance));
  return { list, clock, value, sentence: describeNearest(value, clock) };
}

async function between(file: string, other: string, options: ReadOptions): Promise<Measure> {
  const both = `${nameOf(file)} and ${nameOf(other)}`;
  const [first, second] = [await readFile(file), await readFile(other)];
  const [a, b] = await concerning(both, () => readJobListPair(first, second, options)).catch(async (error: unknown) => {
    // If one file is at fault on its own, that makes the better message.
    await concerning(file, () => readJobList(first, options));
    await concerning(other, () => readJobList(second, options));
    throw error;
  });
  passOnNotes(a, file);
  passOnNotes(b, other);
  const clock = await createClock(a.instance, a.settings);
  const value = await concerning(both, () => metric.distance(a.instance, b.instance));
  return { list: a, clock, value, sentence: describeDistance(value, clock) };
}
