import type { Figure, FigureAxis, FigurePanel, FigureSeries } from '@duefront/core';
import { checkOptions } from '@duefront/core/internal';
import { type Axes, type Axis, drawAxes } from './axes';
import { type ChartOptions, createCanvas, DOCUMENT_RULES, type LegendItem, type Picture } from './canvas';
import { element, horizontal, marker, path, px, type Shape } from './svg';
import { type AxisTick, numberLabel, numberTicks } from './ticks';

type Point = FigureSeries['points'][number];

const GUTTER = 28;
const NARROWEST_PANEL = 340;
const PLOT_HEIGHT = 250;
// Series differ in shape and dashes as well as in colour, so that they can be told apart in grey.
const SHAPES: readonly Shape[] = ['circle', 'square', 'triangle', 'diamond'];
const COLOURS = 6;
const REFERENCES = ['df-lower', 'df-limit'];

/**
 * A figure as an SVG document: its panels two abreast, or in one column where it is narrow, each with its legend.
 * The default width is 880. Cost: linear in the points.
 */
export function figureSvg(figure: Figure, options: Omit<ChartOptions, 'height'> = {}): string {
  checkOptions(options, DOCUMENT_RULES);
  const canvas = createCanvas('Figure', { width: 880, title: figure.title, ...options });
  const room = canvas.right - canvas.left;
  const abreast = figure.panels.length > 1 && room >= 2 * NARROWEST_PANEL + GUTTER ? 2 : 1;
  const width = (room - (abreast - 1) * GUTTER) / abreast;
  let body = '';
  let [top, bottom] = [canvas.top, canvas.top];
  figure.panels.forEach((panel, place) => {
    const column = place % abreast;
    if (column === 0 && place > 0) top = bottom + GUTTER / 2;
    const { svg, height } = drawPanel(panel, width, `${options.id ?? 'df'}-${place}`);
    body += element('g', { transform: `translate(${px(canvas.left + column * (width + GUTTER))} ${px(top)})` }, svg);
    bottom = Math.max(bottom, top + height);
  });
  return canvas.finish(body, bottom, []).svg;
}

function drawPanel({ title, x, y, series }: FigurePanel, width: number, id: string): Picture {
  const canvas = createCanvas(title, { width, title, id, embedded: true });
  const fits = (axis: FigureAxis, value: number): boolean => Number.isFinite(value) && (!axis.log || value > 0);
  const shown = series.map(({ points }) => points.filter((point) => fits(x, point[0]) && fits(y, point[1])));
  const values = (coordinate: 0 | 1): number[] => shown.flat().map((point) => point[coordinate]);
  const bottom = canvas.top + PLOT_HEIGHT;
  const axes = drawAxes({ ...canvas, bottom }, fitAxis(x, values(0)), fitAxis(y, values(1)));

  const pens = series.map(({ style }, place) => {
    const alike = series.slice(0, place).filter((other) => (other.style === 'reference') === (style === 'reference'));
    return createPen(style, alike.length);
  });
  const legend = series.map(({ name }, place): LegendItem => ({ label: name, symbol: pens[place].sample }));
  const marks = shown.map((points, place) => pens[place].draw(points, axes));
  return canvas.finish(axes.markup + marks.join(''), bottom, legend);
}

interface Pen {
  readonly draw: (points: readonly Point[], axes: Axes) => string;
  readonly sample: LegendItem['symbol'];
}

function createPen(style: FigureSeries['style'], index: number): Pen {
  const stroke = style === 'reference' ? REFERENCES[index % REFERENCES.length] : `df-line-${index % COLOURS}`;
  const line = (d: string): string => (style === 'dots' ? '' : path(d, stroke));
  const dots = (places: readonly Point[], radius: number, opacity?: string): string => {
    const d = style === 'reference' ? [] : places.map(([x, y]) => marker(SHAPES[index % SHAPES.length], x, y, radius));
    return path([...new Set(d)].join(''), `df-fill-${index % COLOURS}`, { 'fill-opacity': opacity });
  };
  return {
    sample: (x, y) => line(horizontal(x - 9, x + 9, y)) + dots([[x, y]], 3.5),
    draw(points, axes) {
      const places = points.map(([x, y]): Point => [axes.x(x), axes.y(y)]);
      const d = places.map(([x, y], place) => `${place === 0 ? 'M' : 'L'}${px(x)} ${px(y)}`).join('');
      return style === 'dots' ? dots(places, 1.75, '.6') : line(d) + dots(places, 3.5);
    },
  };
}

function fitAxis({ label: title, log }: FigureAxis, values: readonly number[]): Axis {
  const anchor = log ? (values[0] ?? 1) : 0;
  const least = values.reduce((low, value) => Math.min(low, value), anchor);
  const most = values.reduce((high, value) => Math.max(high, value), anchor);
  if (log) {
    // A narrow range is widened until it is sure to hold a tick.
    const margin = Math.max((most / least) ** 0.04, Math.sqrt(3 / (most / least)));
    const [from, to] = [least / margin, most * margin];
    return { title, from, to, log, ticks: (count) => logTicks(from, to, count) };
  }
  const margin = (most - least) * 0.04 || 1;
  const [from, to] = [least < 0 ? least - margin : 0, most + margin];
  const whole = values.every(Number.isInteger);
  const ticks = (count: number): AxisTick[] =>
    numberTicks(from, to, count + 1).filter(({ value }) => !whole || Number.isInteger(value));
  return { title, from, to, ticks };
}

/** 1, 2 and 5 times the powers of ten where there is room; else the powers alone, or every few of them. */
function logTicks(from: number, to: number, count: number): AxisTick[] {
  const decades = Math.log10(to / from);
  const multiples = decades < 1 || 3 * decades <= count + 3 ? [1, 2, 5] : [1];
  const stride = Math.ceil(decades / (count + 3));
  const ticks: AxisTick[] = [];
  for (let power = Math.floor(Math.log10(from)); power <= Math.log10(to); power++) {
    for (const multiple of power % stride === 0 ? multiples : []) {
      const value = Number(`${multiple}e${power}`);
      if (value >= from && value <= to) ticks.push({ value, label: numberLabel(value) });
    }
  }
  return ticks;
}
