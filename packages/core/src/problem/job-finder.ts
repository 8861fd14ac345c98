import { InputError, type InputPlace } from '../errors/input-error';

const REPEATED = -1;

/**
 * Looks jobs up by id. Where no job has the id, or several do, the function throws an `InputError` that begins with
 * what `mention` says, such as `"B" comes after`. Cost: linear to make.
 */
export function jobFinder(
  size: number,
  idOf: (job: number) => string,
): (id: string, mention: () => string, place?: InputPlace) => number {
  const jobOf = new Map<string, number>();
  for (let job = 0; job < size; job++) jobOf.set(idOf(job), jobOf.has(idOf(job)) ? REPEATED : job);
  return (id, mention, place) => {
    const job = jobOf.get(id);
    if (job === undefined) {
      const problem = `${mention()} "${id}", and no job has that id`;
      throw new InputError('unknown-id', problem, 'Correct the id, or remove it', place);
    }
    if (job !== REPEATED) return job;
    const problem = `${mention()} "${id}", and several jobs have that id`;
    throw new InputError('repeated-id', problem, 'Give each of them an id of its own', place);
  };
}
