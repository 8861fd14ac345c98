import type { TraceStep } from '@duefront/pareto';
import type { ReactNode } from 'react';
import { Card } from '../ui/card';

const LINES: readonly (readonly [TraceStep['type'], name: string, text: string])[] = [
  [
    'bound',
    'Bound.',
    'Ask for lateness below y: first ∞, then the last schedule’s Lmax. CHECK keeps what still holds.',
  ],
  ['place', 'Schrage’s rule.', 'Fill the next position with the released job that is due first.'],
  ['crisis', 'CRISIS(X).', 'Job X ends at or after its due date + y.'],
  [
    'pull',
    'Pull(X)',
    'is the last earlier job A that is due later. The jobs after it, S(A,\u00a0X], must go first: a barrier holds A’s position until one of them is released. Go on from there.',
  ],
  ['schedule', 'Add to Φ.', 'A full schedule is the shortest under y. Tighten the bound.'],
  ['fail', 'Stop.', 'A crisis with no Pull proves that nothing meets y.'],
];

/** The algorithm in six lines, with the one that is running marked. */
export function Outline({ current, machines }: { current: TraceStep['type']; machines: number }): ReactNode {
  return (
    <Card title="The algorithm" hint="Lazarev, Arkhipov and Werner">
      <ol className="outline">
        {LINES.map(([type, name, text]) => (
          <li key={type} aria-current={type === current ? 'step' : undefined}>
            <span>
              <b>{name}</b> {text}
            </span>
          </li>
        ))}
      </ol>
      {machines > 1 && (
        <p className="hint">
          The paper has one machine. Here {machines} take the positions in turn, so each job follows the one {machines}{' '}
          positions before it.
        </p>
      )}
      <p className="hint">A barrier is another way to state the paper’s rescheduling of a restricted set.</p>
    </Card>
  );
}
