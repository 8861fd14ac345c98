import { lazy, type ReactNode, Suspense, useDeferredValue } from 'react';
import { useOpening } from '../state/opening';
import { useScreen } from '../state/screen';
import { Boundary } from './boundary';

const CurrentDialog = lazy(async () => ({ default: (await import('../dialogs/current-dialog')).CurrentDialog }));

/** The dialogs stay out of the first load. */
export function Dialogs(): ReactNode {
  const dialog = useScreen((screen) => screen.dialog);
  const undecided = useOpening((opening) => opening.undecided);
  // Deferred, or React would hold the first one back for a moment after it has arrived.
  const wanted = useDeferredValue(dialog !== undefined || undecided !== undefined);
  return (
    <Boundary>
      <Suspense>{wanted && <CurrentDialog />}</Suspense>
    </Boundary>
  );
}
