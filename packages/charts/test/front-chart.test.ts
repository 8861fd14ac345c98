import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartStyle, frontChart } from '../src';
import { parseSvg, textsOf } from './parse';

const point = (maxLateness, makespan, proved = true) => ({ maxLateness, makespan, proved });
const points = [point(35, 280), point(20, 285, false), point(0, 325)];
const ofClass = (svg, name) => parseSvg(svg).filter(({ classes }) => classes.includes(name));

test('the staircase passes through every point, and the axes are named', () => {
  const chart = frontChart({ points }, { labels: { time: String, duration: String, unit: 'minutes' } });
  const [{ attributes }] = ofClass(chart.svg, 'df-stairs');
  const corners = [...attributes.d.matchAll(/H([\d.]+)V([\d.]+)/g)].map(([, x, y]) => ({
    x: expect.closeTo(+x, 0),
    y: expect.closeTo(+y, 0),
  }));
  expect(points.map((_, index) => chart.placeOf(index))).toEqual(corners);
  expect(textsOf(chart.svg)).toEqual(
    expect.arrayContaining(['Maximum lateness (minutes)', 'All jobs finished at (minutes)', '300']),
  );
});

test('unproved points are hollow, and the selected one is labelled', () => {
  const { svg } = frontChart({ points, lowerBounds: [point(0, 280)] }, { selected: 2 });
  expect(ofClass(svg, 'df-unproved').flatMap(({ attributes }) => attributes['data-point'] ?? [])).toEqual(['1']);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining(['3: lateness 0, finish 325', 'Best found, not proved', 'Lower bound']),
  );
});

test('an approximate front shows its guarantee', () => {
  const { svg } = frontChart({ points }, { approximate: { points: [point(40, 280), point(5, 330)], distance: 12 } });
  expect(textsOf(svg)).toContain('Guarantee: within 12');
  expect(ofClass(svg, 'df-guarantee')[0].attributes.d.match(/M/g)).toHaveLength(2);
});

test('a hundred thousand points stay small, and each can still be picked', () => {
  const many = Array.from({ length: 100_000 }, (_, k) => point(100_000 - k, 7 * k));
  const chart = frontChart(
    { points: many, lowerBounds: many },
    { approximate: { points: many, distance: 9 }, selected: 54_321 },
  );
  expect(chart.svg.length).toBeLessThan(100_000);
  const { x, y } = chart.placeOf(54_321);
  expect(chart.pointAt(x, y)).toBe(54_321);
});

test('no points, and no due dates, are said in words', () => {
  expect(textsOf(frontChart({ points: [] }).svg)).toContain('No schedule');
  expect(frontChart({ points: [] }).pointAt(0, 0)).toBe(-1);
  expect(textsOf(frontChart({ points: [point(null, 5)] }).svg)).toContain('No job has a due date');
});

test('points lie inside the plot at any scale and size', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 50 })), { minLength: 1 });
  const scale = fc.constantFrom(1e-6, 0.1, 1, 1e6);
  const inside = fc.property(
    steps,
    scale,
    fc.constantFrom(0, -40, 1e9),
    fc.nat(1000),
    fc.nat(600),
    (gaps, unit, shift, width, height) => {
      let [late, end] = [shift, shift];
      const front = gaps.map(([less, later]) => point((late -= less) * unit, (end += later) * unit));
      const chart = frontChart(
        { points: front },
        { width, height, selected: 0, limits: { maxLateness: 0, finishBy: Infinity } },
      );
      parseSvg(chart.svg);
      const { left, right, top, bottom } = chart.plot;
      const places = front.map((_, index) => chart.placeOf(index));
      expect(places.every(({ x, y }) => x > left && x < right && y > top && y < bottom)).toBe(true);
    },
  );
  fc.assert(inside, { numRuns: 200 });
});

test('a chart carries its style unless it is embedded, and every class is defined', () => {
  const own = parseSvg(frontChart({ points }, { theme: 'dark', selected: 0, title: 'T' }).svg);
  expect(own[0].classes).toEqual(['df', 'df-dark']);
  for (const name of own.flatMap(({ classes }) => classes)) expect(chartStyle()).toContain(`.${name}{`);
  const { text } = own.find(({ name }) => name === 'style');
  expect(text).toContain('.df-paper{fill:#14171c;}');
  expect(text).not.toContain('var(');
  expect(frontChart({ points }, { embedded: true }).svg).not.toContain('<style');
});

test('every colour stands out from the paper, in light and in dark', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, k) => {
      const value = parseInt(hex.slice(1 + 2 * k, 3 + 2 * k), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const theme of [/--df-(\w+),(#\w{6})/g, /--df-(\w+):(#\w{6})/g]) {
    // The paints yellow, black and white keep their looks, and rely on the outline that every family's bar has.
    const { paper, grid, yellow, black, white, ...colours } = Object.fromEntries(
      [...chartStyle().matchAll(theme)].map(([, name, hex]) => [name, luminance(hex)]),
    );
    expect(Object.keys(colours)).toHaveLength(17);
    for (const [name, colour] of Object.entries(colours)) {
      expect(Math.max(colour / paper, paper / colour), name).toBeGreaterThanOrEqual(name === 'line' ? 3 : 4.5);
    }
  }
});
