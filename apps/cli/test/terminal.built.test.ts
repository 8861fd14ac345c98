import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { caseJobs } from '#support';
import { createInstance, schrageOrder, timetable } from '@duefront/core';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printable, printableDocument, widthOf } from '../src/terminal/text';
import { frontPlot } from '../src/views/front-plot';
import { ganttChart } from '../src/views/gantt';
import { csvOf, duefront, lines, scratch, start } from './support';

const file = scratch();
const OVEN = 'examples/oven.csv';
const PLAIN = { NO_COLOR: '1' };
const CONTROL = /(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e]/u;
const labels = { time: String, duration: String };
const screen = (width) => ({ width, colour: false, plots: true, maxRows: 40 });
const widest = (rows) => Math.max(0, ...rows.map(widthOf));

describe.concurrent('in a terminal', () => {
  test.each([44, 80, 132])('tables and pictures fit %i columns', async (columns) => {
    const wide = file(
      `wide-${columns}.csv`,
      `id,duration,due,note\n${'印刷'.repeat(50)},1,1,${'long '.repeat(50)}\nB,2,1,\n`,
    );
    const shifts = ['--shifts', 'Mon-Fri 08:00-12:00,13:00-17:00', '--pause'];
    for (const args of [
      ['front', 'examples/print-shop.csv', '--schedules'],
      ['schedule', 'examples/workshop.csv', ...shifts, '--explain'],
      ['schedule', wide],
      ['convert', 'examples/workshop.csv'],
    ]) {
      const { stdout } = await duefront(args, { columns });
      expect(stdout).toContain('\u001b[');
      expect(widest(lines(stripVTControlCharacters(stdout)))).toBeLessThanOrEqual(columns);
    }
  });

  test('NO_COLOR leaves the same text without colour', async () => {
    const [coloured, plain] = await Promise.all(
      [{}, PLAIN].map((env) => duefront(['schedule', OVEN], { columns: 80, env })),
    );
    expect(plain.stdout).toBe(stripVTControlCharacters(coloured.stdout));
    expect(plain.stdout).toContain('█');
  });

  test('pictures are drawn in a terminal or on request', async () => {
    const runs = await Promise.all([
      duefront(['front', OVEN], { columns: 80 }),
      duefront(['front', OVEN, '--no-plot'], { columns: 80 }),
      duefront(['front', OVEN]),
      duefront(['front', OVEN, '--plot']),
    ]);
    expect(runs.map(({ stdout }) => stdout.includes('●'))).toEqual([true, false, false, true]);
  });

  test('a long schedule is shortened, with a line on how to get it all', async () => {
    const args = ['schedule', file('long.csv', csvOf(generate('windows', 500)))];
    const options = { columns: 80, env: PLAIN };
    const runs = await Promise.all([duefront(args, options), duefront([...args, '--all'], options), duefront(args)]);
    expect(runs.map(({ stdout }) => stdout.match(/^J\d+ {2}/gm).length)).toEqual([32, 500, 500]);
    expect(runs[0].stdout).toMatch(/468 more jobs[^]*--all/);
  });

  test('a workbook is not sent to it', async () => {
    const { code, stdout } = await duefront(['front', OVEN, '-f', 'xlsx'], { columns: 80 });
    expect([code, stdout]).toEqual([2, '']);
  });

  test("no control character of a user's text gets through", async () => {
    const text = 'A\u001b[2J\u009b1m\u202e\u0007';
    const jobs = file(
      'ids.csv',
      `id,release,duration,due,deadline,x${text}\n${text},0,5,1,9,${text}\n${text},0,5,1,,\n`,
    );
    const runs = await Promise.all(
      [
        ...['table', 'csv', 'json', 'svg'].map((format) => ['schedule', jobs, '--explain', '-f', format]),
        ['schedule', jobs, '--finish-by', '3'],
        ['convert', jobs],
        ['trace', file('trace.csv', `id,duration,due\n${text},1,1\n`)],
        ['verify', jobs, file('plan.csv', `id,start\n${text}x,0\n`)],
        ['front', file('cell.csv', `id,duration,due\nA,${text},1\n`), text, '-f', 'table'],
        ['front', jobs, '--method', text],
        ['front', jobs, '-o', `${text}/x.csv`],
      ].map((args) => duefront(args, { columns: 200, env: PLAIN })),
    );
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain('[2J');
      expect(stdout + stderr).not.toMatch(CONTROL);
    }
  });

  test('long work shows progress, and Ctrl-C prints the best so far', async () => {
    const hard = file('hard.csv', csvOf(generate('packing', 300)));
    const { child, done } = start(['front', hard, OVEN], { columns: 100 });
    for (let shown = ''; !/proved, gap .* of 60 s/.test(shown);) shown += (await once(child.stderr, 'data'))[0];
    // Under `npm start` it arrives twice: from the terminal, and passed on by npm.
    child.kill('SIGINT');
    setImmediate(() => child.kill('SIGINT'));
    const { code, stdout } = await done;
    const [stopped, skipped] = lines(stdout).map((line) => JSON.parse(line));
    expect([stopped.status, stopped.stoppedBy, skipped.code, code]).toEqual(['feasible', 'aborted', 'interrupted', 3]);
  });
});

describe('pictures', () => {
  test('the plot of a front numbers its points down the staircase', () => {
    const { points } = paretoFront(createInstance(caseJobs('eight-points.csv')));
    expect(frontPlot(screen(48), { points, request: {} }, labels).join('\n')).toMatchInlineSnapshot(`
      "Max lateness
      258 ┤ ●1┐
          │   ●2┐
          │     │
          │     ●3────┐
          │           │
          │           ●●5───────┐
          │                     ●6┐
          │                       │
          │                       │
      120 ┤                       ●7──────────────●8
          └───────────────────────────────────────────
           1416             finish             1840"
    `);
  });

  test('a Gantt chart shows waiting, lateness, due dates and downtime', () => {
    const jobs = [
      { id: 'Slack', release: 0, duration: 8, due: 19 },
      { id: 'Rush', release: 2, duration: 4, due: 9, deadline: 12 },
    ];
    const instance = createInstance(jobs, { downtime: [{ from: 10, to: 18 }], pause: true });
    expect(ganttChart(screen(50), instance, timetable(instance, [1, 0]), labels).join('\n')).toMatchInlineSnapshot(`
      "Rush  ~~~~~~████████████          |  !
      Slack ··················█████████████░███▓▓▓▓▓▓▓▓▓
            ────────────────────────────────────────────
            0                                         22
      █ running  ▓ past due  · released  | due
      ! deadline  ~ idle on purpose  ░ a break
      (working time only)"
    `);
  });

  test('they fit any width, for any jobs', () => {
    const job = fc.record({
      id: fc.string({ unit: 'grapheme' }),
      release: fc.nat(50),
      duration: fc.nat(9),
      due: fc.integer({ min: -50, max: 300 }),
    });
    const fits = fc.property(
      fc.array(job, { minLength: 1, maxLength: 40, size: 'max' }),
      fc.integer({ min: 20, max: 200 }),
      (jobs, width) => {
        const instance = createInstance(jobs);
        expect(
          widest(ganttChart(screen(width), instance, timetable(instance, schrageOrder(instance)), labels)),
        ).toBeLessThanOrEqual(width);
        const { points } = paretoFront(createInstance(generate('rush', jobs.length, { seed: width })));
        expect(widest(frontPlot(screen(width), { points, request: {} }, labels))).toBeLessThanOrEqual(width);
      },
    );
    fc.assert(fits, { numRuns: 200 });
  });
});

test('any text is made printable, and JSON keeps its meaning', () => {
  const character = fc
    .oneof(fc.nat(0xa0), fc.integer({ min: 0x2026, max: 0x2030 }))
    .map((code) => String.fromCharCode(code));
  fc.assert(
    fc.property(fc.string({ unit: character }), (text) => {
      expect(printable(text)).not.toMatch(/\p{Cc}/u);
      expect(printableDocument(text)).not.toMatch(CONTROL);
      expect(JSON.parse(printableDocument(JSON.stringify(text)))).toBe(text);
    }),
  );
});
