import { type Instance, toResult } from '@duefront/core';
import { describeVerdict } from '@duefront/report';
import { solveFront } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import type { Point, ProofCheck } from './messages';

const SEARCH_SECONDS = 20;

/** Solves again, this time for a proof, and has verify check it against the points that the page shows. */
export async function checkProof(instance: Instance, shown: readonly Point[]): Promise<ProofCheck> {
  const front = await solveFront(instance, {
    proof: true,
    timeLimit: instance.equalLength ? undefined : SEARCH_SECONDS,
  });
  if (!front.proof) {
    const sentence = 'The search ruled out every other schedule, but found no proof short enough to check.';
    return { outcome: 'missing', sentence };
  }
  const points = shown.map((point, index) => ({
    ...point,
    // Built as it is read, so that only one schedule is in memory at a time.
    get schedule() {
      return front.points.at(index)?.schedule();
    },
  }));
  const verdict = verifyResult(instance, { ...toResult(front, { schedules: false }), points });
  if (verdict.proved) return { outcome: 'checked', sentence: describeVerdict(verdict) };
  return { outcome: 'refuted', sentence: `${describeVerdict(verdict)} ${verdict.problems.join('; ')}` };
}
