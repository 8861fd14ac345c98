import { useEffect, useState } from 'react';
import { attempt } from './notices';
import type { Jobs } from './solution';
import { currentWork } from './work';

/** The worker's reply about `jobs`. The last one stays, with its own jobs, until the next arrives. */
export function useReply<T>(jobs: Jobs, ask: () => Promise<T>): { jobs: Jobs; reply: T } | undefined {
  const [latest, setLatest] = useState<{ jobs: Jobs; reply: T }>();
  useEffect(() => {
    // The worker holds only the newest version of the work.
    const isCurrent = (): boolean => jobs.work === currentWork();
    if (isCurrent()) attempt(ask().then((reply) => isCurrent() && setLatest({ jobs, reply })));
  }, [jobs]);
  return latest;
}
