import { type FigureData, figureSvg, stackCharts } from '@duefront/charts';
import { expect, test } from 'vitest';

type Panel = FigureData['panels'][number];

function panel(ys: number[], log = false, style: Panel['series'][number]['style'] = 'line'): Panel {
  const points = ys.map((y, place) => [place + 1, y] as const);
  return { title: 'Panel', x: { label: 'Across' }, y: { label: 'Up', log }, series: [{ name: 'One', style, points }] };
}
const draw = (...panels: Panel[]) => figureSvg({ title: 'Figure', panels });
const texts = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, content]) => content);

/** How far the first series climbs from each point to the next, in pixels. */
function rises(svg: string): number[] {
  const d = /class="df-line-0" d="([^"]*)"/.exec(svg)![1];
  const ys = [...d.matchAll(/[ML]\S+ ([\d.]+)/g)].map(([, y]) => Number(y));
  return ys.slice(1).map((y, place) => ys[place] - y);
}

test('a linear axis is in proportion, and takes in 0', () => {
  const svg = draw(panel([100, 110, 130]));
  const [first, second] = rises(svg);
  expect(second / first).toBeCloseTo(2, 1);
  expect(texts(svg)).toEqual(expect.arrayContaining(['Figure', 'Panel', 'Across', 'Up', 'One', '100']));
  expect(texts(svg).filter((label) => label === '0')).toHaveLength(2);
});

test('a logarithmic axis spaces equal ratios equally, and leaves out 0', () => {
  const svg = draw(panel([0, 1, 100, 10_000], true));
  const [first, second, ...rest] = rises(svg);
  expect(first).toBeGreaterThan(0);
  expect([second / first, rest]).toEqual([expect.closeTo(1, 1), []]);
  expect(texts(svg)).toEqual(expect.arrayContaining(['10', '1000', '10,000']));
});

test.for([[], [0], [7], [7, 7], [NaN, 3], [-4, 2], [1e-9, 1e12]].map((ys) => ({ ys })))('draws $ys', ({ ys }) => {
  for (const log of [false, true]) {
    const svg = draw(panel(ys, log));
    expect(svg).not.toMatch(/NaN|Infinity/);
    expect(svg).toContain('df-end df-muted');
  }
});

test('dots have no line, and a reference has no markers', () => {
  const classes = (style: 'dots' | 'reference') =>
    ['df-line-0', 'df-fill-0', 'df-lower'].filter((name) => draw(panel([1, 2], false, style)).includes(`"${name}"`));
  expect([classes('dots'), classes('reference')]).toEqual([['df-fill-0'], ['df-lower']]);
});

test('panels stand two abreast where there is room', () => {
  const figure = { title: 'Figure', panels: [panel([1]), panel([2]), panel([3])] };
  const columns = (width: number) => new Set(figureSvg(figure, { width }).match(/translate\(\S+/g)).size;
  expect([columns(880), columns(400)]).toEqual([2, 1]);
});

test('names stay text', () => {
  const name = '<b>&';
  const series = [{ name, style: 'line' as const, points: [] }];
  const svg = figureSvg({ title: name, panels: [{ title: name, x: { label: name }, y: { label: name }, series }] });
  expect(svg).not.toContain('<b>');
  expect(texts(svg).filter((label) => label === '&lt;b&gt;&amp;')).toHaveLength(5);
});

test('a document of several charts refuses a height, which follows from theirs', () => {
  const options = { width: 400, height: 300 };
  expect(() => figureSvg({ title: 'Figure', panels: [] }, options)).toThrow(/height.*no such option/);
  expect(() => stackCharts([], options)).toThrow(/height.*no such option/);
});
