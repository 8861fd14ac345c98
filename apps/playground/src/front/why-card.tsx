import { counted } from '@duefront/report';
import type { ReactNode } from 'react';
import { useSolution } from '../state/solution';
import { Card } from '../ui/card';

/** Why the machine waits, and what the usual rule would have given. */
export function WhyCard(): ReactNode {
  const reasons = useSolution((solution) => solution.reasons);
  const current = useSolution(({ plan, reasons }) => reasons?.plan === plan);
  const dueDateRule = useSolution(({ answer }) => answer?.dueDateRule);
  const { waits = [], waitCount = 0 } = reasons ?? {};
  if (waitCount === 0 && !dueDateRule) return null;
  return (
    <div className="pair">
      {waitCount > 0 && (
        <Card title="Why the machine waits">
          <ul className="sentences" aria-busy={!current}>
            {waits.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
          {waitCount > waits.length && <p className="hint">And {counted(waitCount - waits.length, 'more wait')}.</p>}
        </Card>
      )}
      {dueDateRule && (
        <Card title="Against the usual rule">
          <p>{dueDateRule}</p>
        </Card>
      )}
    </div>
  );
}
