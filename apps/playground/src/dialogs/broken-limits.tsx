import type { CriterionName } from '@duefront/core';
import { CRITERIA } from '@duefront/core/internal';
import { valueText } from '@duefront/report';
import type { ReactNode } from 'react';
import { limitLabel } from '../front/limit-fields';
import { parseLimits } from '../state/limits';
import { type Solved, useSolution } from '../state/solution';
import { Callout } from '../ui/callout';

/** Says which of the typed limits a point does not keep, or is not known to. */
export function BrokenLimits({ answer: { points, jobs }, index }: { answer: Solved; index: number }): ReactNode {
  const limits = useSolution((solution) => solution.limits);
  const { bounds, errors } = parseLimits(limits, jobs.clock);
  const sentences = (Object.keys(limits) as CriterionName[]).flatMap((name) => {
    const criterion = CRITERIA[name];
    const limit = `“${limitLabel(criterion)} ${limits[name]}”`;
    if (errors[name]) return `${limit} could not be read, and was not applied.`;
    const value = points[index][criterion.field] ?? -Infinity;
    if (value <= (bounds[name] ?? Infinity)) return [];
    return `It breaks ${limit}: its ${criterion.noun} is ${valueText(criterion, value, jobs.clock)}.`;
  });
  if (sentences.length === 0) return null;
  return (
    <Callout tone="problem" title="This schedule does not keep your limits">
      {sentences.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </Callout>
  );
}
