// The job lists of the suites on changeovers and machines, as the text that a user would give.
import { readFileSync } from 'node:fs';
import type { Front } from '@duefront/core';
import { readJobList, toText, writeResult } from '@duefront/io';
import { orderBookWithChangeovers } from '@duefront/lab';
import { type ScheduleOptions, solveFront, solveSchedule } from '@duefront/solver';

export interface ShopFiles {
  readonly csv: string;
  readonly matrix?: string;
  readonly startFamily?: string;
  readonly machines?: number | 'listed';
}

export const BOOK_SIZES = [40, 80, 120, 200];

type Row = readonly (string | number)[];

const csvOf = (rows: readonly Row[]): string => `${rows.join('\n')}\n`;
const numbersIn = (text: string): number[] => text.replace(/#.*/g, '').trim().split(/\s+/).map(Number);

/** Families are called F0, F1 and so on. */
export function matrixOf(count: number, time: (from: number, to: number) => number): string {
  const names = Array.from({ length: count }, (_, family) => `F${family}`);
  return csvOf([['from', ...names], ...names.map((name, from) => [name, ...names.map((_, to) => time(from, to))])]);
}

export function bookOf(
  size: number,
  options: { seed?: number; families?: number; machines?: number; load?: number },
): ShopFiles & { matrix: string } & ReturnType<typeof orderBookWithChangeovers> {
  const book = orderBookWithChangeovers(size, options);
  const rows = book.jobs.map(({ id, release, duration, due, weight, family }) => [
    id,
    release,
    duration,
    due,
    weight,
    `F${family}`,
  ]);
  return {
    ...book,
    machines: options.machines,
    csv: csvOf([['id', 'release', 'duration', 'due', 'weight', 'family'], ...rows]),
    matrix: matrixOf(Object.keys(book.changeover).length, (from, to) => book.changeover[from][to]),
  };
}

/** Cicirello's format. Job j is family j, and the machine begins in a family of its own. */
export function readWtsds(path: string): ShopFiles {
  const parts = readFileSync(path, 'utf8').split(/Process Times:|Weights:|Duedates:|Setup Times:|End Problem/);
  const [duration, weight, due, triples] = parts.slice(1, 5).map(numbersIn);
  const size = duration.length;
  const times = Array.from({ length: size + 1 }, () => new Array<number>(size + 1).fill(0));
  for (let at = 0; at < triples.length; at += 3)
    times[triples[at] < 0 ? size : triples[at]][triples[at + 1]] = triples[at + 2];
  return {
    csv: csvOf([
      ['duration', 'due', 'weight', 'family'],
      ...duration.map((length, job) => [length, due[job], weight[job], `F${job}`]),
    ]),
    matrix: matrixOf(size + 1, (from, to) => times[from][to]),
    startFamily: `F${size}`,
  };
}

/**
 * A travelling salesman with time windows. A stop lasts as long as its cheapest way out, and the rest of each way is a
 * changeover. Stop 0 is home: the machine begins there, and it is the job that comes after all others.
 */
export function readTsptw(path: string): ShopFiles {
  const [size, ...rest] = numbersIn(readFileSync(path, 'utf8'));
  const stops = Array.from({ length: size }, (_, stop) => stop);
  const way = (from: number, to: number): number => rest[from * size + to];
  const stay = stops.map((from) =>
    from === 0 ? 0 : Math.min(...stops.flatMap((to) => (to === from ? [] : way(from, to)))),
  );
  const rows = stops.map((stop) => {
    const [opens, closes] = rest.slice(size * size + 2 * stop);
    return [
      `F${stop}`,
      opens,
      stay[stop],
      '',
      closes + stay[stop],
      stop === 0
        ? stops
            .slice(1)
            .map((other) => `F${other}`)
            .join(';')
        : '',
    ];
  });
  return {
    csv: csvOf([['id', 'release', 'duration', 'due', 'deadline', 'after'], ...rows]),
    matrix: matrixOf(size, (from, to) => (from === to ? 0 : way(from, to) - stay[from])),
    startFamily: 'F0',
  };
}

/** A job shop in OR-Library's format. Each operation is a job with one machine, after the operation before it. */
export function readJobShop(path: string): ShopFiles {
  const [orders, machines, ...rest] = numbersIn(readFileSync(path, 'utf8'));
  const rows = Array.from({ length: orders * machines }, (_, job) => [
    `J${job}`,
    rest[2 * job + 1],
    '',
    `M${rest[2 * job]}`,
    job % machines > 0 ? `J${job - 1}` : '',
  ]);
  return { csv: csvOf([['id', 'duration', 'due', 'machine', 'after'], ...rows]), machines: 'listed' };
}

/** From the text of the files to the text of the result. Without `minimize` that is the front, and has no schedules. */
export async function solveShop(
  { csv, matrix, startFamily, machines }: ShopFiles,
  options: ScheduleOptions,
): Promise<Front & { seconds: number }> {
  const began = performance.now();
  const list = await readJobList(csv, {
    changeover: matrix,
    machines,
    weighted: true,
    ...(startFamily && { startFamily, start: 0 }),
  });
  const front = await (options.minimize ? solveSchedule : solveFront)(list.instance, options);
  await toText(writeResult(front, { format: 'json', list }));
  return { ...front, seconds: (performance.now() - began) / 1000 };
}
