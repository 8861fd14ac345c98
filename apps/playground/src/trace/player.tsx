import { type ReactNode, useCallback, useMemo } from 'react';
import { machineCount } from '../state/baseline';
import { useScreen } from '../state/screen';
import type { Jobs } from '../state/solution';
import { Callout } from '../ui/callout';
import { Card } from '../ui/card';
import type { Trace } from '../worker/messages';
import { Outline } from './outline';
import { PhiCard } from './phi-card';
import { replay } from './replay';
import { StepChart } from './step-chart';
import { Transport } from './transport';

const KINDS = {
  bound: 'Bound',
  place: 'Schrage',
  crisis: 'Crisis',
  pull: 'Pull',
  schedule: 'Add to Φ',
  fail: 'Stop',
};

/** Algorithm M, one step at a time. */
export function Player({ jobs, trace: { steps, complete } }: { jobs: Jobs; trace: Trace }): ReactNode {
  const { instance, clock } = jobs;
  const { key } = jobs.work;
  const wanted = useScreen(({ step }) => (step?.key === key ? step.index : 0));
  const setIndex = useCallback((index: number) => useScreen.setState({ step: { key, index } }), [key]);
  const index = Math.min(wanted, steps.length - 1);
  const step = steps[index];
  const frame = useMemo(() => replay(instance, steps, index), [instance, steps, index]);
  const last = useMemo(() => replay(instance, steps, steps.length - 1), [instance, steps]);
  const { bound } = frame.marks;
  const tools = (
    <dl className="readings">
      <dt>Bound y</dt>
      <dd>{bound === undefined ? '∞' : clock.duration(bound)}</dd>
      <dt>Crises</dt>
      <dd>{frame.crises}</dd>
      <dt>|Φ|</dt>
      <dd>{frame.phi.length}</dd>
    </dl>
  );
  return (
    <>
      <p className="headline">
        Algorithm M finds the shortest schedule whose lateness is below a bound y, then tightens y, until none is left.
      </p>
      {!complete && (
        <Callout tone="info">
          These are the first {steps.length.toLocaleString('en')} steps. The command “duefront trace” gives them all.
        </Callout>
      )}
      <Card title={`Step ${(index + 1).toLocaleString('en')} of ${steps.length.toLocaleString('en')}`} tools={tools}>
        <Transport steps={steps} index={index} onChange={setIndex} />
        <p className="step" aria-live="polite">
          <span className={`kind ${step.type}`}>{KINDS[step.type]}</span> <span>{step.sentence}</span>
        </p>
        <StepChart jobs={jobs} frame={frame} last={last} />
      </Card>
      <div className="pair">
        <PhiCard clock={clock} frame={frame} all={last.phi} onPick={setIndex} />
        <Outline current={step.type} machines={machineCount(jobs)} />
      </div>
    </>
  );
}
