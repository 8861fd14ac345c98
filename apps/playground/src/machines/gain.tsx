import { type Criterion, objectivesOf } from '@duefront/core/internal';
import { counted, valueText } from '@duefront/report';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { machineCount } from '../state/baseline';
import { type Solved, useSolution } from '../state/solution';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { type Best, bestOf, changeOf, unusedMachines } from './compare';

function Value({ answer, criterion, best }: { answer: Solved; criterion: Criterion; best: Best }): ReactNode {
  const none = answer.status === 'infeasible' ? 'impossible' : answer.points.length > 0 ? 'none' : 'no schedule found';
  return (
    <td>
      {best.value === undefined ? none : valueText(criterion, best.value, answer.jobs.clock)}
      {best.value !== undefined && !best.proved && <small> not proved</small>}
    </td>
  );
}

function titleOf(added: number): string {
  if (added === 1 || added === -1) return added > 0 ? 'What one more machine buys' : 'What one machine fewer costs';
  return added > 0 ? `What ${added} more machines buy` : `What ${-added} machines fewer cost`;
}

interface Comparison {
  before: Solved;
  after: Solved;
  running: boolean;
}

function useComparison(): (Comparison & { title: string }) | undefined {
  const { baseline: before, answer: after, running } = useSolution();
  if (!before || !after) return undefined;
  const added = machineCount(after.jobs) - machineCount(before.jobs);
  // The page may have chosen other criteria since the first answer.
  const [was, now] = [before, after].map(({ request }) =>
    objectivesOf(request)
      .map(({ name }) => name)
      .join(),
  );
  return added !== 0 && was === now ? { before, after, running, title: titleOf(added) } : undefined;
}

export function GainCard(): ReactNode {
  const comparison = useComparison();
  const close = (): void => useSolution.setState({ baseline: undefined });
  const tools = <Button label="Close the comparison" icon={X} iconOnly="always" tone="quiet" onClick={close} />;
  return (
    comparison && (
      <Card title={comparison.title} tools={tools}>
        <Gain {...comparison} />
      </Card>
    )
  );
}

/** The same beside the machines, for a screen on which the views are out of sight. */
export function GainBeside(): ReactNode {
  const comparison = useComparison();
  return (
    comparison && (
      <div className="gain-beside">
        <h3>{comparison.title}</h3>
        <Gain {...comparison} />
      </div>
    )
  );
}

/** The best of each criterion on show, before and after the number of machines changed. */
function Gain({ before, after, running }: Comparison): ReactNode {
  const [was, now] = [before, after].map(({ jobs }) => machineCount(jobs));
  const rows = objectivesOf(after.request).map((criterion) => ({
    criterion,
    bests: [bestOf(before, criterion), bestOf(after, criterion)] as const,
  }));
  const unused = unusedMachines(after.jobs.instance);
  const notes = [
    after.request.minimize ? 'The figures of the best schedule.' : 'Each figure is the best of any point.',
    after.jobs.clock.kind === 'numbers' && after.jobs.clock.unit && `Times are in ${after.jobs.clock.unit}.`,
    before.jobs.work.table !== after.jobs.work.table && 'The machines that the jobs name have changed too.',
    running
      ? 'The search is still going.'
      : rows.some(({ bests }) => bests.some(({ value, proved }) => value !== undefined && !proved)) &&
        'What is not proved is the best found, so the true change may be larger or smaller.',
    unused.length > 0 && `No job may run on ${unused[0]}. Drag one there, or put it in a group that jobs name.`,
  ];
  return (
    <>
      <table className="gain" aria-busy={running}>
        <thead>
          <tr>
            <td />
            <th scope="col">{counted(was, 'machine')}</th>
            <th scope="col">{counted(now, 'machine')}</th>
            <th scope="col">Change</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ criterion, bests }) => (
            <tr key={criterion.name}>
              <th scope="row">{criterion.heading}</th>
              <Value answer={before} criterion={criterion} best={bests[0]} />
              <Value answer={after} criterion={criterion} best={bests[1]} />
              <td>{changeOf(criterion, before, after)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">{notes.filter(Boolean).join(' ')}</p>
    </>
  );
}
