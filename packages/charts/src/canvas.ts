import type { OptionRules } from '@duefront/core/internal';
import { documentStyle } from './style';
import { element, fitText, path, rectangle, text, textWidth, wrapText } from './svg';

/** What every chart takes. */
export interface ChartOptions {
  /** In pixels, from 280 up. The layout adapts: the type keeps its size. Default: 760. */
  readonly width?: number;
  /** Of the whole picture, in pixels. Default: what the content needs. In a Gantt chart, each lane after the first adds to it. */
  readonly height?: number;
  /** Drawn above the chart. */
  readonly title?: string;
  /** Drawn under the title. */
  readonly subtitle?: string;
  /** What a screen reader says. Default: the title, or the kind of chart. */
  readonly description?: string;
  /** Default: `auto`, which follows the reader's screen and prints light. */
  readonly theme?: 'auto' | 'light' | 'dark';
  /** For a page that includes `chartStyle()` and sets the theme: no style sheet, background or outer margin. */
  readonly embedded?: boolean;
  /** Starts the chart's element ids. Give each chart on a page its own. Default: `df`. */
  readonly id?: string;
}

/** For a document of several charts, whose height follows from theirs. */
export const DOCUMENT_RULES: OptionRules<Omit<ChartOptions, 'height'>> = {
  width: 'number',
  title: 'string',
  subtitle: 'string',
  description: 'string',
  theme: ['auto', 'light', 'dark'],
  embedded: 'boolean',
  id: 'string',
};

export const CHART_RULES: OptionRules<ChartOptions> = { ...DOCUMENT_RULES, height: 'number' };

/** One entry of a legend. `symbol` draws its sample, about 18 by 12 pixels, around a centre. */
export interface LegendItem {
  readonly label: string;
  readonly symbol: (x: number, y: number) => string;
}

/** The room for a chart under its heading, and the means to finish it. */
export interface Canvas {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  /** Draws path data striped, so that it shows without colour. */
  readonly hatched: (d: string, kind: 'down' | 'late' | 'change') => string;
  /** Where the chart must end to leave room for the legend, in a picture of this height. */
  readonly bottom: (height: number, legend: readonly LegendItem[]) => number;
  /** The whole document, with the legend under `bottom`. */
  readonly finish: (body: string, bottom: number, legend: readonly LegendItem[]) => Picture;
}

/** An SVG document, and its size in pixels. */
export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

const LINE = 20;

/** `kind` names the chart for those who cannot see it. */
export function createCanvas(kind: string, options: ChartOptions): Canvas {
  const { title, subtitle, description = title ?? kind, theme = 'auto', embedded = false } = options;
  const id = (options.id ?? 'df').replace(/[^\w-]/g, '_');
  const width = Math.max(embedded ? 248 : 280, Math.round(options.width ?? 760));
  const margin = embedded ? 2 : 16;
  const [left, right] = [margin, width - margin];

  let top = margin;
  let heading = '';
  if (title) {
    heading += text(left, top + 10, fitText(title, (right - left) / 1.3), 'df-title');
    top += 24;
  }
  for (const line of subtitle ? wrapText(subtitle, right - left) : []) {
    heading += text(left, top + 8, line, 'df-muted');
    top += 17;
  }
  if (heading) top += 10;

  const legendAt = (y: number, items: readonly LegendItem[]): { markup: string; height: number } => {
    let [x, lines, markup] = [Infinity, 0, ''];
    for (const { label, symbol } of items) {
      const shown = fitText(label, right - left - 24);
      const size = 24 + textWidth(shown);
      if (x + size > right) [x, lines] = [left, lines + 1];
      const middle = y + lines * LINE - 2;
      markup += symbol(x + 9, middle) + text(x + 24, middle, shown, 'df-muted');
      x += size + 12;
    }
    return { markup, height: lines && lines * LINE + 8 };
  };

  const pattern = (name: string, size: number, angle: number): string =>
    element(
      'pattern',
      {
        id: `${id}-${name}`,
        width: size,
        height: size,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `rotate(${angle})`,
      },
      path(`M1 0V${size}`, `df-${name}-hatch`),
    );

  return {
    left,
    right,
    top,
    hatched: (d, name) => path(d, `df-${name}`) + (d && element('path', { d, fill: `url(#${id}-${name})` })),
    bottom: (height, legend) => height - margin - legendAt(0, legend).height,
    finish(body, bottom, items) {
      const legend = legendAt(bottom, items);
      const height = Math.round(bottom + legend.height + margin);
      const own = embedded
        ? ''
        : element('style', {}, documentStyle(theme)) + path(rectangle(0, width, 0, height), 'df-paper');
      const root = {
        xmlns: 'http://www.w3.org/2000/svg',
        class: embedded ? 'df' : `df df-${theme}`,
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
        role: 'img',
        'aria-label': description,
      };
      const defs = element('defs', {}, pattern('down', 7, 45) + pattern('late', 5, -45) + pattern('change', 3, 90));
      return { svg: element('svg', root, own + defs + heading + body + legend.markup), width, height };
    },
  };
}

/** A legend's sample of an area. */
export function swatch(x: number, y: number): string {
  return rectangle(x - 9, x + 9, y - 5.5, y + 5.5);
}
