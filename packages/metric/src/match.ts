import { InputError, type Instance, jobId } from '@duefront/core';

/**
 * For each job of `a`, the index of the job of `b` with its id. Jobs that share an id pair off in the order of the
 * lists. Throws unless the two have the same jobs and the same precedence.
 */
export function matchJobs(a: Instance, b: Instance): Int32Array {
  const partner = sameIds(a, b) ? new Int32Array(a.size).map((_, job) => job) : matchIds(a, b);
  if (a.rules.precedence || b.rules.precedence) requireSamePrecedence(a, b, partner);
  return partner;
}

function sameIds(a: Instance, b: Instance): boolean {
  if (a.size !== b.size) return false;
  if (a.ids === b.ids) return true;
  for (let job = 0; job < a.size; job++) if (jobId(a, job) !== jobId(b, job)) return false;
  return true;
}

function matchIds(a: Instance, b: Instance): Int32Array {
  // The unmatched jobs of `b` with one id form a chain: `head` has its first, `next` the rest, and -1 ends it.
  const head = new Map<string, number>();
  const next = new Int32Array(b.size);
  for (let job = b.size - 1; job >= 0; job--) {
    next[job] = head.get(jobId(b, job)) ?? -1;
    head.set(jobId(b, job), job);
  }
  const partner = new Int32Array(a.size);
  for (let job = 0; job < a.size; job++) {
    const id = jobId(a, job);
    const other = head.get(id);
    if (other === undefined || other < 0) throw differentJobs(id, 'first', other !== undefined);
    partner[job] = other;
    head.set(id, next[other]);
  }
  for (const [id, other] of head) {
    if (other < 0) continue;
    const repeated = partner.some((job) => jobId(b, job) === id);
    throw differentJobs(id, 'second', repeated);
  }
  return partner;
}

function differentJobs(id: string, list: 'first' | 'second', repeated: boolean): InputError {
  const other = list === 'first' ? 'second' : 'first';
  const problem = repeated
    ? `the ${list} list has more jobs with the id "${id}" than the ${other}`
    : `job "${id}" is in the ${list} list and not in the ${other}`;
  return new InputError('different-jobs', problem, 'Give both lists the same jobs, which are matched by id');
}

function requireSamePrecedence(a: Instance, b: Instance, partner: Int32Array): void {
  for (let job = 0; job < a.size; job++) {
    const ours = new Set(predecessors(a, job).map((other) => partner[other]));
    const theirs = new Set(predecessors(b, partner[job]));
    if (ours.size === theirs.size && [...ours].every((other) => theirs.has(other))) continue;
    const problem = `job "${jobId(a, job)}" comes after different jobs in the two lists`;
    const remedy = 'Give both lists the same links: the metric compares instances that allow the same orders';
    throw new InputError('different-precedence', problem, remedy);
  }
}

function predecessors({ rules: { precedence } }: Instance, job: number): Int32Array {
  return precedence?.before.subarray(precedence.first[job], precedence.first[job + 1]) ?? new Int32Array(0);
}
