import { axesOf, type Criterion } from '@duefront/core/internal';
import { valueText } from '@duefront/report';
import type { ReactNode } from 'react';
import { parseLimits } from '../state/limits';
import { setLimits } from '../state/picking';
import { type Solved, useSolution } from '../state/solution';
import { TextField } from '../ui/fields';

export function limitLabel({ name, heading }: Criterion): string {
  return name === 'makespan' ? 'Finish by' : `${name === 'lateness' ? 'Lateness' : heading} at most`;
}

export function LimitFields({ answer: { points, request, jobs } }: { answer: Solved }): ReactNode {
  const limits = useSolution((solution) => solution.limits);
  const { errors } = parseLimits(limits, jobs.clock);
  const middle = points[(points.length - 1) >> 1];
  return (
    <div className="limits">
      {axesOf(request).map((criterion) => {
        const { name, field, unit } = criterion;
        const example =
          unit === 'time'
            ? String(jobs.clock.cell(middle.makespan))
            : valueText(criterion, middle[field] ?? 0, jobs.clock);
        return (
          <TextField
            key={name}
            label={limitLabel(criterion)}
            placeholder={unit === 'time' && example.length > 8 ? example : `e.g. ${example}`}
            value={limits[name] ?? ''}
            error={errors[name]}
            onCommit={(text) => setLimits({ ...limits, [name]: text })}
          />
        );
      })}
    </div>
  );
}
