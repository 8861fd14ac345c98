import { createClock } from '@duefront/io';
import { SWEEP } from '@duefront/pareto';
import { SEARCH_SECONDS } from '@duefront/solver';
import { proxy } from 'comlink';
import { LATE_JOBS_AND_LATENESS, LATENESS_AND_FINISH } from '../project/goal';
import type { Answer } from '../worker/messages';
import { baselineFor } from './baseline';
import { attempt } from './notices';
import { oneAtATime } from './one-at-a-time';
import { answerLimits, showPlan } from './picking';
import { cancelProof, offerProof } from './proof';
import { saveOtherLists, saveWork } from './saving';
import { patchTo } from './sending';
import { type Jobs, UNSOLVED, useSolution } from './solution';
import { currentWork, useHistory } from './work';
import { worker } from './workers';

const { getState, setState } = useSolution;

let retries = false;

const load = oneAtATime(async () => {
  const work = currentWork();
  saveOtherLists(retries);
  retries = false;
  const { value: reading, refusal } = await worker.load(patchTo(work));
  saveWork(work);
  const jobs = reading && { ...reading, work, clock: await createClock(reading.instance, reading.settings) };
  if (work.key !== currentWork().key) return;
  if (!jobs) return setState({ refusal, asking: false, running: work !== currentWork() });
  setState({ jobs, refusal: undefined, baseline: baselineFor(jobs, getState()) });
  if (work === currentWork()) solve(jobs);
});

/** Tries again to store what the browser had no room for. The worker must be sent those lists, and so solves anew. */
export function saveAgain(): void {
  retries = true;
  load();
}

/** Past this many jobs, the page opens on lateness and finish whatever they show: other criteria would take long. */
const MOST_JOBS_TO_TURN = 2000;

/** Lateness and finish leave one choice, and in it jobs are late. */
export function hasNothingToTrade({ request, points }: Answer): boolean {
  return Object.keys(request).length === 0 && points.length === 1 && (points[0].maxLateness ?? 0) > 0;
}

/**
 * Chooses the criteria of work that names none, from its first answer. Where lateness and finish have nothing to trade it
 * tries late jobs against lateness, and keeps that unless it has one point too. Returns whether to solve again.
 */
function chooseCriteria(answer: Answer, { instance }: Jobs, isTrial: boolean): boolean {
  if (!isTrial && getState().chosen) return false;
  const changes = isTrial
    ? answer.status === 'optimal' && answer.points.length === 1
    : hasNothingToTrade(answer) && instance.size <= MOST_JOBS_TO_TURN;
  setState({ chosen: changes === isTrial ? LATENESS_AND_FINISH : LATE_JOBS_AND_LATENESS });
  return changes;
}

function solve(jobs: Jobs, seconds?: number, isTrial = false): void {
  const { goal = {} } = jobs.work;
  const { chosen } = getState();
  const { criteria = chosen, minimize, limits } = goal;
  const names = [...(minimize ?? criteria ?? []), ...Object.keys(limits ?? {})];
  const isQuick =
    jobs.instance.features.every((feature) => SWEEP.features.includes(feature)) &&
    names.every((name) => LATENESS_AND_FINISH.some((one) => one === name));
  const timeLimit = seconds ?? (isQuick ? Infinity : SEARCH_SECONDS);
  let ended = false;
  const isWanted = (): boolean => !ended && getState().jobs === jobs;
  const onProgress = (answer: Answer, seconds: number): void => {
    if (!isWanted()) return;
    setState({ answer: { ...answer, jobs }, seconds });
    showPlan();
  };
  const onEnd = (answer: Answer | undefined): void => {
    if (!answer || !isWanted()) return;
    ended = true;
    const running = jobs.work !== currentWork();
    const isUndecided = !(goal.criteria ?? minimize) && !running && answer.stoppedBy !== 'aborted';
    if (isUndecided && chooseCriteria(answer, jobs, isTrial)) return solve(jobs, undefined, !isTrial);
    setState({ answer: { ...answer, jobs }, running });
    answerLimits();
    if (!running) offerProof();
  };
  const onFailure = (error: unknown): never => {
    if (isWanted()) setState({ running: false, asking: false, answer: undefined, plan: undefined });
    throw error;
  };
  setState({ running: true, seconds: 0, timeLimit });
  attempt(worker.solve(chosen, seconds, proxy(onProgress)).then(onEnd, onFailure));
}

/** Ends the run with the best that it has found. */
export function stopSolving(): void {
  attempt(worker.stop('solve'));
}

export function solveWithoutLimit(): void {
  const { jobs } = getState();
  if (jobs) solve(jobs, Infinity);
}

/** From now on, every change to the work is read and solved. */
export function startSolving(): void {
  useHistory.subscribe(({ present }, { present: before }) => {
    if (present === before) return;
    cancelProof();
    if (present.key !== before.key) setState(UNSOLVED, true);
    else if (present.goal === before.goal) setState({ running: true, seconds: 0 });
    else setState({ ...UNSOLVED, pick: undefined, stayAt: undefined, unmet: undefined });
    load();
  });
}
