import type { ReactNode } from 'react';
import { TakeUp } from '../settings/take-up';
import type { Jobs } from '../state/solution';
import { Callout } from '../ui/callout';

/** The notes without which the answer is probably wrong. They stand above it, and not among the others under the table. */
export function ReadWarnings({ jobs: { suggestions = [] } }: { jobs: Jobs }): ReactNode {
  return suggestions
    .filter(({ isWarning }) => isWarning)
    .map(({ note, setting }) => (
      <Callout key={note} tone="caution" title="Check this before you trust the answer">
        <p>{note}</p>
        <TakeUp setting={setting} />
      </Callout>
    ));
}
