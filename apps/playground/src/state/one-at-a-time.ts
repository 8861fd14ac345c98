import { attempt } from './notices';

/** Calls during a run cause one more run after it, however many they are: only the latest state matters. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let busy = false;
  let again = false;
  const run = (): void => {
    again = busy;
    if (busy) return;
    busy = true;
    attempt(
      work().finally(() => {
        busy = false;
        if (again) run();
      }),
    );
  };
  return run;
}
