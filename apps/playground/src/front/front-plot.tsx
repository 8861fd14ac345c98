import { frontChart } from '@duefront/charts';
import { limitsOf } from '@duefront/core/internal';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { Picture } from '../chart/picture';
import { pixelOf } from '../chart/pointer';
import { Tooltip } from '../chart/tooltip';
import { parseLimits } from '../state/limits';
import { pickPoint } from '../state/picking';
import { pickedIndex, type Solved, useSolution } from '../state/solution';
import { useWidth } from '../ui/use-width';
import { figuresAt } from './facts';

const HEIGHT = 260;

/** The front, as a slider over its points. */
export function FrontPlot({ answer }: { answer: Solved }): ReactNode {
  const { points, jobs } = answer;
  const { clock } = jobs;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const selected = useSolution(pickedIndex);
  const limits = useSolution((solution) => solution.limits);
  const [hovered, setHovered] = useState(-1);
  const chart = useMemo(() => {
    const { bounds } = parseLimits(limits, clock);
    const options = { width, height: HEIGHT, labels: clock, embedded: true, id: 'front' };
    return frontChart(answer, { ...options, selected, limitsByName: { ...limitsOf(answer.request), ...bounds } });
  }, [answer, clock, width, selected, limits]);

  const pointUnder = (event: MouseEvent): number => {
    const { x, y } = pixelOf(event, event.currentTarget);
    return chart.pointAt(x, y);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.ceil(points.length / 10);
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: page, PageDown: -page };
    const step = { ...steps, Home: -Infinity, End: Infinity }[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    pickPoint(Math.max(0, Math.min(selected + step, points.length - 1)));
  };
  const factsOf = (index: number): [string, string][] =>
    figuresAt(answer, index).map(({ label, value }) => [label, value]);
  return (
    <div
      ref={frame}
      className="chart front-plot"
      role="slider"
      tabIndex={0}
      aria-label="Point of the front"
      aria-valuemin={1}
      aria-valuemax={points.length}
      aria-valuenow={selected + 1}
      aria-valuetext={[`Point ${selected + 1}`, ...factsOf(selected).map((fact) => fact.join(' '))].join('. ')}
      onKeyDown={onKeyDown}
      onClick={(event) => pickPoint(pointUnder(event))}
      onPointerMove={(event) => event.pointerType === 'mouse' && setHovered(pointUnder(event))}
      onPointerLeave={() => setHovered(-1)}
    >
      <Picture svg={chart.svg} />
      {hovered !== selected && hovered in points && (
        <>
          <i className="halo" style={{ left: chart.placeOf(hovered).x, top: chart.placeOf(hovered).y }} />
          <Tooltip at={chart.placeOf(hovered)} chart={chart} title={`Point ${hovered + 1}`} facts={factsOf(hovered)} />
        </>
      )}
    </div>
  );
}
