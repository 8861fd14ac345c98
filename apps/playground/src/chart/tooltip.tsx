import type { ReactNode } from 'react';
import type { Pixel } from './pointer';

export interface Details {
  readonly title: string;
  readonly facts: readonly (readonly [label: string, value: string])[];
}

interface Props extends Details {
  at: Pixel;
  chart: { readonly width: number; readonly height: number };
}

/** Sits beside a pixel of a chart, on the side that has more room. */
export function Tooltip({ at, chart: { width, height }, title, facts }: Props): ReactNode {
  const across = at.x < width / 2 ? 'left' : 'right';
  const offset = Math.min(at.x, width - at.x) + 16;
  const style = {
    [across]: `max(0px, min(${offset}px, 100% - 16rem))`,
    ...(at.y < height / 2 ? { top: at.y + 16 } : { bottom: height - at.y + 16 }),
  };
  return (
    <div className="tooltip" style={style}>
      <b>{title}</b>
      <dl>
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
