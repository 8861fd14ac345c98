import { amount, type FrontSummary, listed, type Wording } from './words';

/** What ρ(A, B) means. Takes the result of `distance` from `@duefront/metric`. */
export function describeDistance(
  { distance, terms }: { distance: number; terms: { release: number; due: number; duration: number } },
  clock: Wording,
): string {
  if (distance === Infinity)
    return 'The distance is infinite: some job has a due date in one list and none in the other.';
  if (distance === 0) {
    return 'The distance is 0: the lists are the same but for a shift of all releases or all due dates, so the same order is least late for both.';
  }
  const sources = [
    [terms.release, 'releases'],
    [terms.due, 'due dates'],
    [terms.duration, 'durations'],
  ] as const;
  const parts = sources.filter(([term]) => term > 0);
  const from =
    parts.length === 1
      ? `all from the ${parts[0][1]}`
      : listed(parts.map(([term, name]) => `${amount(clock, term)} from the ${name}`));
  const far = amount(clock, distance);
  return `The lists are ${far} apart (${from}). The least late order for either one, run on the other, has a maximum lateness at most ${far} above the best there.`;
}

/** What ρ^p(A) means. Takes the result of `distanceToEqualLength` from `@duefront/metric`. */
export function describeNearest({ distance, median }: { distance: number; median: number }, clock: Wording): string {
  const length = amount(clock, median);
  if (distance === 0) return `Every job already takes ${length}, so the list is its own nearest equal-length list.`;
  const far = amount(clock, distance);
  return `The nearest equal-length list gives every job the median duration, ${length}, which changes the durations by ${far} in all. Its best orders, run on the real jobs, come within ${far} of every best trade-off.`;
}

/** What an approximate front guarantees. */
export function describeApproximation(front: FrontSummary, clock: Wording): string {
  const { distance = 0, gap, status, stoppedBy } = front;
  if (distance === 0 && status === 'optimal') return 'The jobs have equal lengths, so this is the exact front.';
  const far = amount(clock, distance);
  const source = `The nearest equal-length list is ${far} away`;
  if (status === 'optimal') return `${source}, but these schedules meet the lower bounds: this is the exact front.`;
  const promise =
    stoppedBy === 'approximation'
      ? `${source}, so every best trade-off is within ${far} of one of these, in lateness and in finish.`
      : `${source}, but the run ended before its front was complete, so that is no guarantee.`;
  if (gap === null || front.points[0].maxLateness === null) return promise;
  if (gap === 0) return `${promise} The least lateness shown is the best possible.`;
  return `${promise} The least lateness shown is at most ${amount(clock, gap)} above the best possible.`;
}
