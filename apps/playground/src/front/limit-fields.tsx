import type { ReactNode } from 'react';
import { parseLimits } from '../state/limits';
import { setLimits } from '../state/picking';
import { type Solved, useSolution } from '../state/solution';
import { TextField } from '../ui/fields';

export function LimitFields({ answer: { points, jobs } }: { answer: Solved }): ReactNode {
  const limits = useSolution((solution) => solution.limits);
  const { errors } = parseLimits(limits, jobs.clock);
  const { maxLateness, makespan } = points[(points.length - 1) >> 1];
  return (
    <div className="limits">
      <TextField
        label="Lateness at most"
        placeholder={`e.g. ${jobs.clock.duration(maxLateness ?? 0)}`}
        value={limits.maxLateness}
        error={errors.maxLateness}
        onCommit={(maxLateness) => setLimits({ maxLateness })}
      />
      <TextField
        label="Finish by"
        placeholder={String(jobs.clock.cell(makespan)).replace(/^(?=.{0,8}$)/, 'e.g. ')}
        value={limits.finishBy}
        error={errors.finishBy}
        onCommit={(finishBy) => setLimits({ finishBy })}
      />
    </div>
  );
}
