import { axesOf } from '@duefront/core/internal';
import type { Limits } from '../project/goal';
import { type Bounds, parseLimits, pointFor } from './limits';
import { attempt } from './notices';
import { oneAtATime } from './one-at-a-time';
import { NO_LIMITS, pickedIndex, type Shown, type Solved, useSolution } from './solution';
import { currentWork } from './work';
import { worker } from './workers';

const { getState, setState } = useSolution;
/** With more jobs, a schedule for each new point would take the solver's time, so the first stays until the end. */
const FOLLOWED_LIVE = 5000;

/** Fetches the picked point's schedule, and then its reasons. */
export const showPlan = oneAtATime(async () => {
  const { answer, plan: before, running } = getState();
  const index = pickedIndex(getState());
  if (!answer || index < 0) return setState({ plan: undefined, reasons: undefined });
  const sameFront = before?.answer === answer;
  if (sameFront && before.index === index) return;
  const isCostly = running && answer.jobs.instance.size > FOLLOWED_LIVE;
  if (isCostly && before?.answer.jobs === answer.jobs && getState().pick === undefined) return;
  const found = await worker.plan(answer.serial, index, sameFront ? before.index : undefined);
  if (!found || answer.jobs.work.key !== currentWork().key) return;
  const plan = { ...found, answer };
  setState({ plan });
  if (!getState().running) attempt(showReasons(plan));
});

async function showReasons(plan: Shown): Promise<void> {
  const reasons = await worker.explain(plan.answer.serial, plan.index);
  if (reasons && getState().plan === plan) setState({ reasons: { ...reasons, plan } });
}

export function pickPoint(index: number): void {
  setState({ pick: index, stayAt: undefined, limits: NO_LIMITS, unmet: undefined, asking: false });
  showPlan();
}

/** Keeps the picked trade-off in view over the next edit: a job that is pinned where it is leaves that point as it was. */
export function stayAtPoint(): void {
  const { answer, pick } = getState();
  if (!answer || pick === undefined) return;
  setState({ stayAt: answer.points[pickedIndex(getState())]?.[axesOf(answer.request)[1].field] ?? undefined });
}

export function setLimits(limits: Limits): void {
  setState({ limits });
  answerLimits();
}

/** Picks the point that answers the limits, if there are any; where none does, asks the solver why. */
export function answerLimits(): void {
  const { answer, limits, stayAt, running } = getState();
  if (!answer) return;
  if (stayAt !== undefined && !running) {
    setState({ pick: Math.max(0, pointFor(answer, { [axesOf(answer.request)[1].name]: stayAt })), stayAt: undefined });
  }
  const { bounds } = parseLimits(limits, answer.jobs.clock);
  setState({ unmet: undefined, asking: false });
  if (Object.keys(bounds).length > 0 && answer.points.length > 0) {
    const index = pointFor(answer, bounds);
    if (index >= 0) setState({ pick: index });
    else attempt(ask(answer, bounds));
  }
  showPlan();
}

async function ask({ serial, jobs }: Solved, bounds: Bounds): Promise<void> {
  const { limits, running } = getState();
  setState({ asking: true });
  // The limits are answered again when the run ends, and it may yet find a point that meets them.
  if (running) return;
  const reply = await worker.ask(serial, bounds);
  if (getState().limits !== limits || getState().answer?.serial !== serial) return;
  if (!reply?.points.length) return setState({ unmet: reply && { ...reply, jobs }, asking: false });
  setState({ answer: { ...reply, jobs }, pick: pointFor(reply, bounds), asking: false });
  showPlan();
}
