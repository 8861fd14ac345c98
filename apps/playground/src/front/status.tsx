import { counted } from '@duefront/report';
import { BadgeCheck, CircleDashed, CircleX, LoaderCircle, type LucideIcon, ShieldCheck, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { checkProof } from '../state/proof';
import { type Solution, useSolution } from '../state/solution';
import { solveWithoutLimit, stopSolving } from '../state/solving';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';

type Look = readonly [label: string, tone: string, icon: LucideIcon];

const STATUS: Record<string, Look> = {
  optimal: ['Proved best', 'good', BadgeCheck],
  feasible: ['Not proved', 'caution', CircleDashed],
  infeasible: ['Proved impossible', 'bad', CircleX],
  unknown: ['No answer yet', 'caution', CircleDashed],
};
const PROOF: Record<string, Look> = {
  checking: ['Checking the proof', 'neutral', LoaderCircle],
  checked: ['Proof checked', 'good', ShieldCheck],
  missing: ['No proof to check', 'neutral', CircleDashed],
  refuted: ['Proof rejected', 'bad', CircleX],
};

function Badge({ look: [label, tone, Icon], title }: { look: Look; title?: string }): ReactNode {
  return (
    <span className={`badge ${tone}`} title={title}>
      <Icon size={15} className={Icon === LoaderCircle ? 'spin' : undefined} aria-hidden />
      {label}
    </span>
  );
}

function Progress({ answer, seconds, timeLimit }: Solution): ReactNode {
  if (!answer || seconds === 0) return null;
  const limit = Number.isFinite(timeLimit) ? ` of ${timeLimit}` : '';
  return (
    <span className="hint">
      {counted(answer.points.length, 'point')}, {Math.floor(seconds)}
      {limit} s
    </span>
  );
}

function ProofMark({ proof }: Pick<Solution, 'proof'>): ReactNode {
  if (proof === undefined) return null;
  if (proof === 'on-request') return <Button label="Check the proof" icon={ShieldCheck} onClick={checkProof} />;
  if (proof === 'checking') return <Badge look={PROOF.checking} />;
  return <Badge look={PROOF[proof.outcome]} title={proof.sentence} />;
}

/** Whether the run is still going, whether its answer is proved, and whether verify agrees. */
export function Status(): ReactNode {
  const solution = useSolution();
  const { answer, running, proof } = solution;
  return (
    <div className="status row" data-state={running ? 'running' : answer?.status}>
      {running && <Progress {...solution} />}
      <span className="row" role="status">
        {running && <Badge look={['Solving', 'neutral', LoaderCircle]} />}
        {!running && answer && <Badge look={STATUS[answer.status]} title={answer.standing} />}
        <ProofMark proof={proof} />
      </span>
      {running && <Button label="Stop" icon={Square} onClick={stopSolving} />}
    </div>
  );
}

/** In words, whatever keeps an answer from being certain. */
export function Doubts(): ReactNode {
  const { answer, running, proof } = useSolution();
  if (running) return null;
  if (answer?.stoppedBy) {
    return (
      <Callout tone="info">
        <p>{answer.standing}</p>
        <Button label="Solve again, with no time limit" onClick={solveWithoutLimit} />
      </Callout>
    );
  }
  if (typeof proof !== 'object' || proof.outcome === 'checked') return null;
  return <Callout tone={proof.outcome === 'refuted' ? 'problem' : 'info'}>{proof.sentence}</Callout>;
}
