import { messageOf } from './notices';
import type { ProofCheck } from '../worker/messages';
import { useSolution } from './solution';
import { type Helper, startWorker } from './workers';

/** Jobs times points. Past this the check takes many seconds, so it waits to be asked for. */
const CHECKED_UNASKED = 500_000;
/** A drag ends many runs in a second, and only its last needs a proof. */
const SETTLE_MILLISECONDS = 200;

// A check cannot be interrupted, so it has a worker of its own, which an edit can end.
let checker: Helper | undefined;
let busy = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export function checkProof(): void {
  const { answer } = useSolution.getState();
  if (!answer) return;
  const show = (proof: ProofCheck): void => {
    if (useSolution.getState().answer !== answer) return;
    busy = false;
    useSolution.setState({ proof });
  };
  busy = true;
  useSolution.setState({ proof: 'checking' });
  checker ??= startWorker();
  checker.calls
    .checkProof(answer.jobs.instance, answer.points)
    .then(show, (error) => show({ outcome: 'missing', sentence: `The proof was not checked. ${messageOf(error)}` }));
}

/** Only the whole front of lateness and finish on one machine has one here. */
export function offerProof(): void {
  const { answer } = useSolution.getState();
  if (answer?.status !== 'optimal' && answer?.status !== 'infeasible') return;
  const { rules, model } = answer.jobs.instance;
  if (Object.keys(answer.request).length > 0 || rules.changeovers || model.shop) return;
  const large = answer.jobs.instance.size * answer.points.length > CHECKED_UNASKED;
  useSolution.setState({ proof: large ? 'on-request' : 'checking' });
  if (!large) timer = setTimeout(checkProof, SETTLE_MILLISECONDS);
}

export function cancelProof(): void {
  clearTimeout(timer);
  useSolution.setState({ proof: undefined });
  if (!busy) return;
  checker?.end();
  [checker, busy] = [undefined, false];
}
