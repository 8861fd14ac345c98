import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { createBench } from '../src/bench';
import { formatMs, markdownTable } from '../src/format';
import { geometricMean, median, timeProcess, warmMedian } from '../src/measure';
import type { Settings, SuiteEvent } from '../src/suite';

const scratch = mkdtempSync(join(tmpdir(), 'duefront-bench-test-'));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function recorded(settings: Settings = {}) {
  const events: SuiteEvent[] = [];
  return { events, bench: createBench(scratch, settings, (event) => events.push(event)) };
}

test('only answers that differ are a failure', () => {
  const { bench, events } = recorded();
  bench.agree('same', [[1, 2]], [[1, 2]]);
  bench.agree('rush', [[1, 2]], [[1, 3]]);
  expect(events).toEqual([{ failure: 'The answers disagree on rush: [[1,2]] against [[1,3]].' }]);
});

test('missing data and a missing peer are skipped with a note', () => {
  vi.stubEnv('DUEFRONT_PYTHON', join(scratch, 'no-python'));
  mkdirSync(join(scratch, 'rpq'));
  const { bench, events } = recorded({ data: scratch });
  expect(bench.data('rpq')).toBe(join(scratch, 'rpq'));
  expect([bench.data('flights'), bench.cpSat('jobs.csv')]).toEqual([undefined, undefined]);
  expect(events).toEqual([
    { note: expect.stringContaining('Skipped flights') },
    { note: expect.stringContaining('CP-SAT was skipped') },
  ]);
  expect(readFileSync(bench.file('a.txt', 'text'), 'utf8')).toBe('text');
});

test('a table marks a missed target, and leaves other rows unjudged', () => {
  const rows = [
    { work: '1|r|Lmax', figure: formatMs(1234), target: '≤ 1 s', met: false },
    { work: 'Start', figure: formatMs(0.12345) },
  ];
  expect(markdownTable(rows).split('\n').slice(2)).toEqual([
    '| 1\\|r\\|Lmax | 1.23 s | ≤ 1 s | **no** |',
    '| Start | 0.123 ms |  |  |',
  ]);
});

test('averages, and a warm-up before the timed runs', async () => {
  expect([median([10, 2, 9]), median([10, 2, 9, 1])]).toEqual([9, 5.5]);
  expect(geometricMean([2, 8])).toBeCloseTo(4);
  let calls = 0;
  expect((await warmMedian(() => ++calls, { runs: 3, warmUp: 0 })).value).toBe(4);
});

test('a timed program gives its output, and one that fails is an error', () => {
  expect(timeProcess(process.execPath, ['-p', '6 * 7'], { memory: true }).stdout).toBe('42\n');
  expect(() => timeProcess(process.execPath, ['-e', 'process.exit(3)'])).toThrow('ended with 3');
});
