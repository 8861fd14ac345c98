import { CRITERIA } from '@duefront/core/internal';
import { tableCriteria, valueText } from '@duefront/report';
import type { Solved } from '../state/solution';
import type { Figure } from '../ui/figures';

const LABELS: Record<string, string> = { lateness: 'Maximum lateness', makespan: 'All finished at' };

/** A point's figures, as the panel and the tooltip show them. */
export function figuresAt({ points, request, jobs: { clock } }: Solved, index: number): (Figure & { label: string })[] {
  return [...new Set([...tableCriteria(request), CRITERIA.makespan])].map((criterion) => {
    const value = points[index][criterion.field];
    return {
      label: LABELS[criterion.name] ?? criterion.heading,
      value: typeof value === 'number' ? valueText(criterion, value, clock) : 'none',
      isCount: criterion.unit === 'count',
    };
  });
}
