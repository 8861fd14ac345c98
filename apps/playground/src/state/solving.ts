import { createClock } from '@duefront/io';
import { SEARCH_SECONDS } from '@duefront/solver';
import { proxy } from 'comlink';
import { createPatch } from '../project/patch';
import type { Answer } from '../worker/messages';
import { attempt } from './notices';
import { oneAtATime } from './one-at-a-time';
import { answerLimits, showPlan } from './picking';
import { cancelProof, offerProof } from './proof';
import { saveWork } from './saving';
import { type Jobs, UNSOLVED, useSolution } from './solution';
import { currentWork, useHistory, type Work } from './work';
import { worker } from './workers';

const { getState, setState } = useSolution;

let sent: Work | undefined;

const load = oneAtATime(async () => {
  const work = currentWork();
  const patch = createPatch(sent, work);
  sent = work;
  const { value: reading, refusal } = await worker.load(patch);
  saveWork(work);
  const jobs = reading && { ...reading, work, clock: await createClock(reading.instance, reading.settings) };
  if (work.key !== currentWork().key) return;
  if (!jobs) return setState({ refusal, asking: false, running: work !== currentWork() });
  setState({ jobs, refusal: undefined });
  if (work === currentWork()) solve(jobs, jobs.instance.equalLength ? Infinity : SEARCH_SECONDS);
});

function solve(jobs: Jobs, timeLimit: number): void {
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
    setState({ answer: { ...answer, jobs }, running });
    answerLimits();
    if (!running) offerProof();
  };
  const onFailure = (error: unknown): never => {
    if (isWanted()) setState({ running: false, asking: false, answer: undefined, plan: undefined });
    throw error;
  };
  setState({ running: true, seconds: 0, timeLimit });
  attempt(worker.solve(timeLimit, proxy(onProgress)).then(onEnd, onFailure));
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
    if (present.key === before.key) setState({ running: true, seconds: 0 });
    else setState(UNSOLVED, true);
    load();
  });
}
