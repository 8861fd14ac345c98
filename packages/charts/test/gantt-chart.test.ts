import { createInstance, schrageOrder, timetable } from '@duefront/core';
import { generate } from '@duefront/lab';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, withRules } from '#support';
import { ganttChart, ganttExtent, movedJobs, stackCharts } from '../src';
import { parseSvg, spansOf, textsOf } from './parse';

const plan = (instance) => timetable(instance, schrageOrder(instance));
const inRow = (chart, job, name) =>
  parseSvg(chart.svg).filter(
    ({ parent, classes }) => parent?.attributes['data-job'] === String(job) && classes.includes(name),
  );
const pixels = (chart, ...spans) => spans.map((span) => span.map((time) => expect.closeTo(chart.xOf(time), 0)));

const two = createInstance([
  { id: 'Slack', release: 0, duration: 5, due: 20 },
  { id: 'Rush', release: 1.5, duration: 5, due: 6.5, deadline: 12 },
]);

describe('rows', () => {
  test('a bar spans its run, and is late from the due date on', () => {
    const chart = ganttChart(two, timetable(two, [0, 1]));
    expect(spansOf(inRow(chart, 1, 'df-bar')[0])).toEqual(pixels(chart, [5, 10]));
    expect(spansOf(inRow(chart, 1, 'df-late')[0])).toEqual(pixels(chart, [6.5, 10]));
    expect(inRow(chart, 0, 'df-late')).toEqual([]);
    expect(textsOf(chart.svg)).toEqual(expect.arrayContaining(['+3.5', '−15', 'Late', 'Hard deadline']));
    expect([0, 1].map((job) => inRow(chart, job, 'df-deadline').length)).toEqual([0, 1]);
  });

  test('lateness is still written at phone width', () => {
    expect(textsOf(ganttChart(two, timetable(two, [0, 1]), { width: 320 }).svg)).toContain('+3.5');
  });

  test('only deliberate idle time is marked', () => {
    const idle = (chart) => parseSvg(chart.svg).filter(({ classes }) => classes.includes('df-idle-band'));
    const waiting = ganttChart(two, timetable(two, [1, 0]));
    expect(idle(waiting).map(spansOf)).toEqual([pixels(waiting, [0, 1.5])]);
    const apart = createInstance({ release: [0, 10], duration: 1, due: [5, 15] });
    expect(idle(ganttChart(apart, plan(apart)))).toEqual([]);
  });

  test('downtime is shaded, and a paused job is drawn in pieces', () => {
    const instance = createInstance([{ release: 0, duration: 6, due: 9 }], {
      downtime: [{ from: 2, to: 5 }],
      pause: true,
    });
    const chart = ganttChart(instance, plan(instance));
    expect(spansOf(inRow(chart, 0, 'df-bar')[0])).toEqual(pixels(chart, [0, 2], [5, 9]));
    expect(spansOf(parseSvg(chart.svg).find(({ classes }) => classes.includes('df-down')))).toEqual(
      pixels(chart, [2, 5]),
    );
  });

  test('a partial schedule has rows for the jobs still to place, and its marks', () => {
    const partial = { order: Int32Array.of(0), start: Float64Array.of(0), end: Float64Array.of(10) };
    const marks = { bound: 1, pull: 0, crisis: 1, restricted: [1], barriers: [{ position: 0, time: 1.5 }] };
    const chart = ganttChart(two, partial, { rows: [0, 1], marks, view: { from: 0, to: 25 } });
    expect(inRow(chart, 1, 'df-bar')).toEqual([]);
    expect(inRow(chart, 1, 'df-mark-band')).toHaveLength(1);
    expect(spansOf(inRow(chart, 1, 'df-bound')[0])[0][0] + 2).toBeCloseTo(chart.xOf(7.5), 0);
    expect(textsOf(chart.svg)).toContain('Pull');
  });

  test('the layout finds jobs and times, and handles are there on request', () => {
    const chart = ganttChart(two, timetable(two, [1, 0]), { interactive: true, height: 300 });
    expect(chart.height).toBe(300);
    expect(chart.rows).toEqual([1, 0]);
    expect(chart.timeAt(chart.xOf(7))).toBeCloseTo(7);
    expect([0.5, 1.5, 2.5].map((row) => chart.jobAt(0, chart.rowTop + row * chart.rowHeight))).toEqual([1, 0, -1]);
    expect([1, 3, 9].map((time) => chart.jobAt(chart.xOf(time), chart.plot.top + 5))).toEqual([-1, 1, 0]);
    expect(inRow(chart, 1, 'df-hit').flatMap(({ attributes }) => attributes['data-handle'] ?? [])).toEqual([
      'release',
      'due',
    ]);
  });

  test('the default view leaves out a due date that is far away', () => {
    const instance = createInstance({ release: [0, 0], duration: 5, due: [12, 1000] });
    const { from, to } = ganttExtent(instance, 10);
    expect([from < 0, to > 12, to < 13]).toEqual([true, true, true]);
  });
});

describe('any input', () => {
  test('gives well-formed SVG under every rule, view and width', () => {
    const view = fc.option(fc.tuple(fc.integer({ min: -40, max: 80 }), fc.double({ min: 0, max: 90, noNaN: true })));
    const drawn = fc.property(
      withRules(anyJobs()),
      view,
      fc.nat(1200),
      fc.nat(8),
      ({ jobs, options }, span, width, maxRows) => {
        const instance = createInstance(jobs, options);
        const chart = ganttChart(instance, plan(instance), {
          width,
          maxRows,
          view: span ? { from: span[0], to: span[0] + span[1] } : undefined,
        });
        expect(parseSvg(chart.svg)[0].attributes.viewBox).toBe(`0 0 ${chart.width} ${chart.height}`);
      },
    );
    const sliver = [{ jobs: [{ release: -3, duration: 3, due: 0 }], options: {} }, [0, 1e-323], 0, 0];
    fc.assert(drawn, { numRuns: 400, examples: [sliver] });
  });

  test('no jobs give an empty chart', () => {
    const none = createInstance([]);
    expect(textsOf(ganttChart(none, timetable(none, [])).svg)).toContain('Machine');
  });

  test('ids and titles stay text', () => {
    const shape = (text) => {
      const instance = createInstance([{ id: text, duration: 1, due: 0 }]);
      const options = { title: `T${text}`, description: text, id: text };
      const highlight = { label: `L${text}`, jobs: [0] };
      return parseSvg(
        stackCharts([(place) => ganttChart(instance, plan(instance), { ...options, highlight, ...place })], options)
          .svg,
      );
    };
    const id = '<b a="1">R&D\'s</b>';
    expect(shape(id).some(({ name, text }) => name === 'text' && text === id)).toBe(true);
    const pieces = fc.constantFrom(
      '<script>',
      '</text>',
      '"',
      "'",
      '&amp;',
      ']]>',
      '\0',
      '\x1b',
      '\ud800',
      '\uffff',
      '日本',
      '😀',
      ' ',
    );
    const onlyOurs = fc.property(fc.string({ unit: pieces, maxLength: 40 }), (text) => {
      for (const { name } of shape(text))
        expect(['svg', 'style', 'defs', 'pattern', 'g', 'path', 'text', 'title']).toContain(name);
    });
    fc.assert(onlyOurs);
  });
});

describe('many jobs', () => {
  test.each([
    ['windows', 10_000],
    ['mixed', 200_000],
  ])('%s with %i jobs is summarised in under 60 kB, with its worst lateness', (family, size) => {
    const columns = generate(family, size);
    const downtime = Array.from({ length: size / 10 }, (_, k) => ({ from: 1000 * k, to: 1000 * k + 30 }));
    for (const options of [{}, { downtime, pause: true }]) {
      const instance = createInstance(columns, options);
      const table = plan(instance);
      const chart = ganttChart(instance, table, { moved: table.order.filter((job) => job % 97 === 0) });
      expect(chart.rows).toEqual([]);
      expect(chart.svg.length).toBeLessThan(60_000);
      expect(textsOf(chart.svg).join().replaceAll(',', '')).toContain(`Greatest lateness: +${table.maxLateness}`);
    }
  });

  test('zooming in gives rows to just the jobs in view', () => {
    const instance = createInstance(generate('windows', 10_000));
    const table = plan(instance);
    const view = { from: 500_000.5, to: 502_000.5 };
    const seen = table.order.filter((_, at) => table.end[at] >= view.from && table.start[at] <= view.to);
    expect(seen.length).toBeGreaterThan(5);
    expect(ganttChart(instance, table, { view }).rows).toEqual([...seen]);
  });

  test('one job paused by a hundred thousand breaks stays small', () => {
    const downtime = Array.from({ length: 100_000 }, (_, k) => ({ from: 2 * k + 1, to: 2 * k + 2 }));
    const instance = createInstance([{ release: 0, duration: 100_000, due: 5 }], { downtime, pause: true });
    expect(ganttChart(instance, plan(instance)).svg.length).toBeLessThan(20_000);
  });
});

test('movedJobs names the fewest jobs whose removal leaves two orders the same', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 });
  const fewest = fc.property(order, order, (before, after) => {
    const agreeWithout = (jobs) =>
      String(before.filter((job) => !jobs.includes(job))) === String(after.filter((job) => !jobs.includes(job)));
    const subsets = Array.from({ length: 128 }, (_, bits) => before.filter((job) => bits & (1 << job)));
    const moved = movedJobs(before, after);
    expect(agreeWithout(moved)).toBe(true);
    expect(moved.length).toBe(Math.min(...subsets.filter(agreeWithout).map((jobs) => jobs.length)));
  });
  fc.assert(fewest);
});
