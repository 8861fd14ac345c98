import { checkOptions } from '@duefront/core/internal';
import { type ChartOptions, createCanvas, DOCUMENT_RULES, type Picture } from './canvas';
import { element } from './svg';

/** Several charts in one document, from the top down. Each is drawn by a function, with the options that make it fit. */
export function stackCharts(
  charts: readonly ((options: ChartOptions) => Picture)[],
  options: Omit<ChartOptions, 'height'> = {},
): Picture {
  checkOptions(options, DOCUMENT_RULES);
  const canvas = createCanvas('Charts', options);
  let top = canvas.top;
  const body = charts.map((draw, place) => {
    if (place > 0) top += 28;
    const { svg, height } = draw({
      width: canvas.right - canvas.left,
      embedded: true,
      id: `${options.id ?? 'df'}-${place}`,
    });
    const group = element('g', { transform: `translate(${canvas.left} ${top})` }, svg);
    top += height;
    return group;
  });
  return canvas.finish(body.join(''), top, []);
}
