import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { createInstance } from '@duefront/core';
import { createClock } from '@duefront/io';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { solveFront, solveSchedule } from '@duefront/solver';
import fc from 'fast-check';
import { parse } from 'parse5';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { anyJobs, withMachines, withRules } from '#support';
import { chartSvg, htmlReport } from '../src';
import { keptPoints } from '../src/html/selection';
import { example } from './examples';

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');

/** Every element of a page, as a browser would build it. Throws at a parse error. */
function parseHtml(html) {
  const onParseError = ({ code }) => expect.fail(code);
  const walk = (node) =>
    (node.childNodes ?? []).filter(({ tagName }) => tagName).flatMap((child) => [child, ...walk(child)]);
  return walk(parse(html, { onParseError })).map((node) => ({
    name: node.tagName,
    attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
    text: () => textOf(node),
  }));
}
const named = (elements, tag) => elements.filter(({ name }) => name === tag);

/** The words of an SVG. Throws unless it is well-formed. */
function svgWords(svg) {
  const words = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => words.push(text));
  parser.write(svg).close();
  return words.join(' ');
}

describe('an SVG document', () => {
  test('of a front shows the least late point, and says so', async () => {
    const { instance, clock } = await example('print-shop.csv');
    const front = await solveFront(instance);
    const words = svgWords(await chartSvg(front, clock));
    for (const part of ['Point 4 of 4, the least late', 'Maximum lateness', 'Tue 9 Mar', '12:00', 'Gig posters'])
      expect(words).toContain(part);
    expect(svgWords(await chartSvg(front, clock, { chart: 'gantt', point: 1 }))).toContain(
      'Point 1 of 4, the shortest',
    );
    expect(svgWords(await chartSvg(front, clock, { chart: 'front' }))).not.toContain('Gig posters');
    await expect(chartSvg(front, clock, { point: 5 })).rejects.toMatchObject({ code: 'no-such-point' });
  });

  test('of an impossible request gives the reason', async () => {
    const { instance, clock } = await example('oven.csv');
    const answer = await solveSchedule(instance, { maxLateness: -5 });
    expect(svgWords(await chartSvg(answer, clock))).toContain('Quiches and Pies need 80');
    expect(await htmlReport(answer, clock)).toContain('Quiches and Pies need 80');
  });
});

describe('the HTML report', () => {
  test('has a schedule for each point, opens on the least late, and loads nothing', async () => {
    const { instance, clock, others } = await example('print-shop.csv');
    const elements = parseHtml(
      await htmlReport(await solveFront(instance), clock, { list: { others, notes: ['A note.'] } }),
    );
    const sections = named(elements, 'section');
    expect(sections.map(({ attributes }) => 'hidden' in attributes)).toEqual([true, true, true, false]);
    expect(named(elements, 'input').map(({ attributes }) => [attributes.value, 'checked' in attributes])).toEqual([
      ['0', false],
      ['1', false],
      ['2', false],
      ['3', true],
    ]);
    expect(sections[0].text()).toContain('Okafor & Daughters');
    expect(elements.filter(({ attributes }) => attributes.src ?? attributes.href)).toEqual([]);
    const ids = elements.flatMap(({ attributes }) => attributes.id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('lists hard deadlines and the pieces of a paused job', async () => {
    const { instance, clock } = await example('workshop.csv', { pause: true });
    const html = await htmlReport(await solveFront(instance), clock);
    for (const part of ['>Deadline<', 'In 2 pieces', 'Not available']) expect(html).toContain(part);
  });

  test("keeps users' text as text", async () => {
    const text = '</title><script>x("&amp;")</script><!--\'';
    const instance = createInstance([
      { id: text, release: 0, duration: 5, due: 20 },
      { id: `\0\ud800${text}`, release: 2, duration: 5, due: 7 },
    ]);
    const [front, clock] = [paretoFront(instance), await createClock(instance)];
    const elements = parseHtml(
      await htmlReport(front, clock, {
        title: text,
        list: { notes: [text], others: [{ heading: text, cells: [text, 1] }] },
      }),
    );
    expect(named(elements, 'script')).toHaveLength(1);
    for (const tag of ['title', 'h1', 'bdi', 'th', 'td', 'p'])
      expect(named(elements, tag).map((element) => element.text())).toContain(text);
    expect(svgWords(await chartSvg(front, clock, { title: text }))).toContain(text);
  });

  test.each([
    [240, 1000],
    [30_000, 60],
  ])('stays under 4 MB for %i jobs and a long front, and says what it leaves out', async (size, duration) => {
    const instance = createInstance(generate('rush', size, { duration }));
    const front = paretoFront(instance);
    const html = await htmlReport(front, await createClock(instance));
    expect(html.length).toBeLessThan(4e6);
    expect(html).toContain(`of the ${front.points.length} points`);
    expect(html.includes('jobs not listed')).toBe(size > 1000);
  });

  test('lists the latest job however far down it runs', async () => {
    const jobs = Array.from({ length: 3000 }, (_, k) => ({
      id: `J${k}`,
      release: k,
      duration: 1,
      due: k === 2500 ? 0 : k + 5,
    }));
    const instance = createInstance(jobs);
    expect(await htmlReport(paretoFront(instance), await createClock(instance))).toContain('<bdi>J2500</bdi>');
  });

  test('keeps both ends of a front, and the point that was asked for', () => {
    const kept = fc.property(
      fc.integer({ min: 1, max: 500 }),
      fc.integer({ min: 1, max: 5e6 }),
      fc.nat(),
      (count, size, draw) => {
        const points = keptPoints(count, size, draw % count);
        expect(points).toEqual(expect.arrayContaining([0, count - 1, draw % count]));
        expect(points).toEqual([...new Set(points)].sort((a, b) => a - b));
        expect(points.length).toBeLessThanOrEqual(25);
      },
    );
    fc.assert(kept, { numRuns: 500 });
  });
});

test('both documents are well-formed under every rule', async () => {
  const cases = withRules(fc.oneof(anyJobs(), anyJobs(1)));
  const sound = fc.asyncProperty(fc.oneof(cases, withMachines(cases)), async ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const [front, clock] = [await solveFront(instance), await createClock(instance)];
    const words =
      svgWords(await chartSvg(front, clock)) + named(parseHtml(await htmlReport(front, clock)), 'main')[0].text();
    expect(words).not.toMatch(/undefined|NaN|Infinity|null/);
  });
  await fc.assert(sound, { numRuns: 120 });
});

test('importing the sentences loads only core', () => {
  const loaded = new Set();
  const load = (name) => {
    if (loaded.has(name)) return;
    loaded.add(name);
    if (!name.startsWith('./')) return;
    const source = readFileSync(new URL(`../src/${name}.ts`, import.meta.url), 'utf8');
    for (const [, from] of source.matchAll(/^(?:import|export) (?!type )[^;(]*from '([^']+)';/gm)) {
      load(from.startsWith('.') ? `./${posix.join(name, '..', from)}` : from);
    }
  };
  load('./index');
  expect([...loaded].filter((name) => !name.startsWith('./')).sort()).toEqual([
    '@duefront/core',
    '@duefront/core/internal',
  ]);
});
