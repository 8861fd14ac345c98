// The ways into the machines' code, which stays out of the first load.
import { lazy, type ReactNode, Suspense, useDeferredValue } from 'react';
import { attempt } from '../state/notices';
import { useSolution } from '../state/solution';

const GainCard = lazy(async () => ({ default: (await import('./gain')).GainCard }));

export const addMachine = (): void => attempt(import('./actions').then((actions) => actions.addMachine()));
export const takeListed = (): void => attempt(import('./actions').then((actions) => actions.takeListed()));

export function MachineGain(): ReactNode {
  // Deferred, as the dialogs are, so that the card does not push the schedule down a moment after the answer.
  const wanted = useDeferredValue(useSolution(({ baseline }) => baseline !== undefined));
  return <Suspense>{wanted && <GainCard />}</Suspense>;
}
