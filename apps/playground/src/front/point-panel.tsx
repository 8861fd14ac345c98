import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { pickPoint } from '../state/picking';
import { pickedIndex, type Solved, useSolution } from '../state/solution';
import { Button } from '../ui/button';
import { Figures } from '../ui/figures';
import { LimitFields } from './limit-fields';

/** The picked point in numbers and words, and the limits that pick one. */
export function PointPanel({ answer }: { answer: Solved }): ReactNode {
  const { points, jobs } = answer;
  const index = useSolution(pickedIndex);
  const tradeOff = useSolution(({ plan, running }) => (running && plan?.index !== index ? '' : plan?.tradeOff));
  const { maxLateness, makespan } = points[index];
  return (
    <div className="point-panel">
      <div className="stepper">
        <h3>
          Point {index + 1} of {points.length}
        </h3>
        <Button
          label="Finish earlier"
          icon={ChevronLeft}
          iconOnly="always"
          disabled={index === 0}
          onClick={() => pickPoint(index - 1)}
        />
        <Button
          label="Be less late"
          icon={ChevronRight}
          iconOnly="always"
          disabled={index === points.length - 1}
          onClick={() => pickPoint(index + 1)}
        />
      </div>
      <Figures
        unit={jobs.clock.kind === 'numbers' ? jobs.clock.unit : undefined}
        figures={[
          { label: 'Maximum lateness', value: maxLateness === null ? 'none' : jobs.clock.duration(maxLateness) },
          { label: 'All finished at', value: jobs.clock.time(makespan) },
        ]}
      />
      <p className="trade-off">{tradeOff}</p>
      <LimitFields answer={answer} />
    </div>
  );
}
