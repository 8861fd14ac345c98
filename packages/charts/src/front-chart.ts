import type { Question, TradeOff } from '@duefront/core';
import { axesOf, checkOptions, limitsOf } from '@duefront/core/internal';
import { type Axes, drawAxes } from './axes';
import { CHART_RULES, type ChartOptions, createCanvas, type LegendItem, type Picture, swatch } from './canvas';
import { type CriterionAxis, criterionAxis } from './criterion-axis';
import { frontRange, type Spot, staircase, toSpots } from './front-geometry';
import { type Box, clamp, element, horizontal, marker, path, px, text, textWidth, tooltip, vertical } from './svg';
import { PLAIN_LABELS, type TimeLabels } from './ticks';

/** A `Front` or a `Result` is one. Points are by rising value of the second criterion. */
export interface FrontData {
  /** `label` stands beside a point in place of its number. */
  readonly points: readonly (TradeOff & { readonly proved?: boolean; readonly label?: string })[];
  readonly lowerBounds?: readonly TradeOff[];
  /** Says which criteria the axes are. Default: lateness and makespan. */
  readonly request?: Question;
}

/** What to show on the chart of a front, beside its points. */
export interface FrontChartOptions extends ChartOptions {
  readonly labels?: TimeLabels;
  /** The index of the point to ring and label. */
  readonly selected?: number;
  /** A second front. With `distance`, a band shows the guarantee: the exact front is within that of it in both criteria. */
  readonly approximate?: { readonly points: readonly TradeOff[]; readonly distance?: number };
  /** Schedules that are not on the front, drawn as crosses: a plan to compare, or the dominated part of Φ. */
  readonly others?: { readonly label: string; readonly points: readonly TradeOff[] };
  /** Lines for a question's limits, or for the bound y. `label` is for the legend. */
  readonly limits?: { readonly maxLateness?: number; readonly finishBy?: number; readonly label?: string };
  /** The same for any criterion that is an axis, as `limits` of a question. */
  readonly limitsByName?: Question['limits'];
  /** Keeps these in view without drawing them, so that the axes stand still while a front grows. */
  readonly include?: readonly TradeOff[];
}

/** A drawn front, and where its points lie. */
export interface FrontChart extends Picture {
  readonly plot: Box;
  /** The index of the point nearest to a pixel, also where points are too dense to have markers; -1 if there is none. */
  pointAt(x: number, y: number): number;
  /** The pixel of the point at `index`. */
  placeOf(index: number): { x: number; y: number };
}

/**
 * The front as a staircase: the first criterion up, and the second across. Each marker has `data-point`, its index from 0.
 * Cost: linear in the points. The size of the SVG is bounded by its pixels.
 */
export function frontChart(front: FrontData, options: FrontChartOptions = {}): FrontChart {
  checkOptions(options, {
    ...CHART_RULES,
    labels: 'object',
    selected: 'number',
    approximate: 'object',
    others: 'object',
    limits: 'object',
    limitsByName: 'object',
    include: 'array',
  });
  const { labels = PLAIN_LABELS, approximate, others, limits } = options;
  const criteria = axesOf(front.request ?? {});
  const scales = criteria.map((criterion) => criterionAxis(criterion, labels));
  const title = criteria.map(({ noun }) => noun).join(' against ');
  const canvas = createCanvas(title[0].toUpperCase() + title.slice(1), options);
  const bounds = criteria.map(({ name }) => limitsOf({ ...limits, limits: options.limitsByName })[name]);
  const legend = legendOf(front, bounds, options);
  const height = options.height ?? canvas.top + clamp((canvas.right - canvas.left) * 0.6, 320, 420);
  const bottom = Math.max(canvas.top + 150, canvas.bottom(height, legend));

  const { points, lowerBounds = [] } = front;
  const distance = approximate?.distance ?? 0;
  const promised = (distance > 0 && approximate ? approximate.points : []).map(({ maxLateness, makespan }) => ({
    maxLateness: (maxLateness ?? 0) - distance,
    makespan: makespan - distance,
  }));
  const shown = [points, approximate?.points ?? [], others?.points ?? [], options.include ?? []].flat();
  const empty = shown.length + lowerBounds.length === 0;
  const anyDue = [...shown, ...lowerBounds].some(({ maxLateness }) => maxLateness !== null);
  const [up, across] = scales.map((scale, side) => {
    const range = frontRange(scale, { shown, lowerBounds, promised }, bounds[side]);
    const isVoid = criteria[side].name === 'lateness' && !anyDue && !empty;
    return {
      ...range,
      title: isVoid ? 'No job has a due date' : scale.title,
      ticks: (count: number) =>
        empty || isVoid ? [] : scale.ticks(range.from, range.to, Math.min(count, range.mostTicks)),
    };
  });
  const axes = drawAxes({ ...canvas, bottom }, across, up);
  const spotsOf = (places: readonly TradeOff[]): Spot[] => toSpots(places, scales, axes);

  const { plot } = axes;
  const spots = spotsOf(points);
  const stairs = staircase(spots, plot);
  const rough = spotsOf(approximate?.points ?? []);
  const roughStairs = staircase(rough, plot);
  const lower = staircase(spotsOf(lowerBounds), plot);
  const corner = `V${px(plot.top)}z`;
  const between = (outer: string, inner: string): string => outer && outer + corner + (inner && inner + corner);
  const markers = (shape: 'square' | 'cross', all: Spot[], r: number): string =>
    thin(all, 9)
      .map(({ x, y }) => marker(shape, x, y, r))
      .join('');
  const body = [
    axes.markup,
    path(stairs && stairs + corner, 'df-area'),
    path(between(staircase(spotsOf(promised), plot), roughStairs), 'df-guarantee', { 'fill-rule': 'evenodd' }),
    anyDue && criteria[0].name === 'lateness' && up.from < 0 && up.to > 0 ? onTimeLine(axes, spots) : '',
    path(lower, 'df-lower'),
    limitLines(axes, bounds),
    path(stairs, 'df-stairs'),
    path(roughStairs, 'df-approximate'),
    path(markers('square', rough, 8), 'df-approximate-point'),
    path(markers('cross', spotsOf(others?.points ?? []), 5), 'df-cross'),
    drawPoints(front, scales, spots, plot, options),
    points.length + rough.length === 0 && !options.include
      ? text((plot.left + plot.right) / 2, (plot.top + plot.bottom) / 2, 'No schedule', 'df-middle df-muted df-halo')
      : '',
  ].join('');

  return {
    ...canvas.finish(body, bottom, legend),
    plot,
    placeOf: (index) => ({ x: spots[index].x, y: spots[index].y }),
    pointAt(x, y) {
      let [nearest, least] = [-1, Infinity];
      for (const spot of spots) {
        const away = Math.hypot(spot.x - x, spot.y - y);
        if (away < least) [nearest, least] = [spot.index, away];
      }
      return nearest;
    },
  };
}

/** One spot for each cell of a grid, so that markers neither pile up nor grow with the data. */
function thin(spots: Spot[], cell: number): Spot[] {
  const seen = new Set<number>();
  return spots.filter(({ x, y }) => {
    const key = Math.round(x / cell) * 1e4 + Math.round(y / cell);
    return !seen.has(key) && seen.add(key);
  });
}

/** Its label stands at the left, unless a point and its number are there. */
function onTimeLine({ plot, y }: Axes, spots: readonly Spot[]): string {
  const level = y(0) + 10 < plot.bottom - 6 ? y(0) + 10 : y(0) - 9;
  const isTaken = spots.some((spot) => spot.x < plot.left + 80 && Math.abs(spot.y + 5 - level) < 18);
  const label = text(isTaken ? (plot.left + plot.right) / 2 : plot.left + 6, level, 'on time', 'df-muted df-halo');
  return path(horizontal(plot.left, plot.right, y(0)), 'df-guide') + label;
}

function limitLines({ plot, x, y }: Axes, [highest, furthest]: (number | undefined)[]): string {
  const level = y(highest ?? NaN);
  const place = x(furthest ?? NaN);
  const across = level >= plot.top && level <= plot.bottom ? horizontal(plot.left, plot.right, level) : '';
  const down = place >= plot.left && place <= plot.right ? vertical(place, plot.top, plot.bottom) : '';
  return path(across + down, 'df-limit');
}

function drawPoints(
  { points }: FrontData,
  scales: CriterionAxis[],
  spots: Spot[],
  plot: Box,
  options: FrontChartOptions,
): string {
  const { selected = -1 } = options;
  const values = (point: TradeOff, short?: boolean): string =>
    scales.flatMap(({ label }) => label(point, short) || []).join(', ');
  const name = (index: number): string => points[index].label ?? String(index + 1);
  const marked = spots.length <= 30 ? spots : thin(spots, 7);
  const radius = marked.length <= 30 ? 5.5 : 3.5;
  const dot = ({ x, y, index }: Spot, r: number): string => {
    const kind = points[index].proved === false ? 'df-unproved' : 'df-point';
    const hint = tooltip(`Point ${name(index)}: ${values(points[index])}`);
    return element('circle', { class: kind, cx: x, cy: y, r, 'data-point': String(index) }, hint);
  };
  const dots = marked.map((spot) => (spot.index === selected ? '' : dot(spot, radius))).join('');
  const numbers = (covered?: (x: number, y: number) => boolean): string => {
    let markup = '';
    let last: Spot | undefined;
    for (const spot of spots.length <= 30 ? spots : []) {
      if (spot.index === selected || (last && spot.x - last.x < 18 && spot.y - last.y < 14)) continue;
      if (covered?.(spot.x - 9, spot.y + 11)) continue;
      markup += text(spot.x - 9, spot.y + 11, name(spot.index), 'df-end df-muted df-halo');
      last = spot;
    }
    return markup;
  };
  const spot = spots[selected];
  if (!spot) return dots + numbers();
  // Above and to the right of a point lies no other; failing that, below and to the left.
  const words = `${name(selected)}: ${values(points[selected], true)}`;
  const width = 1.05 * textWidth(words);
  const above = spot.x + 13 + width <= plot.right;
  const x = above ? spot.x + 13 : Math.max(plot.left + 4, spot.x - 13 - width);
  const y = above ? spot.y - 15 : Math.min(spot.y + 19, plot.bottom - 8);
  const end = !above && x > plot.left + 4;
  return [
    path(horizontal(plot.left, spot.x, spot.y) + vertical(spot.x, spot.y, plot.bottom), 'df-guide'),
    dots,
    numbers((right, level) => Math.abs(level - y) < 13 && right > x && right < x + width + 16),
    path(marker('circle', spot.x, spot.y, 9.5), 'df-ring'),
    dot(spot, 5.5),
    text(end ? spot.x - 13 : x, y, words, `df-strong df-halo${end ? ' df-end' : ''}`),
  ].join('');
}

function legendOf(
  { points, lowerBounds }: FrontData,
  bounds: (number | undefined)[],
  options: FrontChartOptions,
): LegendItem[] {
  const { labels = PLAIN_LABELS, approximate, others, limits } = options;
  const items: LegendItem[] = [];
  const add = (wanted: unknown, label: string, classes: string, d: (x: number, y: number) => string): void => {
    if (wanted) items.push({ label, symbol: (x, y) => path(d(x, y), classes) });
  };
  const dot = (x: number, y: number): string => marker('circle', x, y, 5);
  const dash = (x: number, y: number): string => horizontal(x - 9, x + 9, y);
  const unproved = points.some(({ proved }) => proved === false);
  add(
    points.some(({ proved }) => proved !== false),
    unproved ? 'Proved best' : 'Best trade-off',
    'df-point',
    dot,
  );
  add(unproved, 'Best found, not proved', 'df-unproved', dot);
  add(points.length > 0 && !approximate && !lowerBounds?.length, 'Worse than a point', 'df-area', swatch);
  add(lowerBounds?.length, 'Lower bound', 'df-lower', dash);
  add(approximate, 'Approximate', 'df-approximate-point', (x, y) => marker('square', x, y, 6));
  add(
    approximate?.distance,
    `Guarantee: within ${labels.duration(approximate?.distance ?? 0)}`,
    'df-guarantee',
    swatch,
  );
  add(others?.points.length, others?.label ?? '', 'df-cross', (x, y) => marker('cross', x, y));
  add(bounds.some(Number.isFinite), limits?.label ?? 'Limit', 'df-limit', dash);
  return items;
}
