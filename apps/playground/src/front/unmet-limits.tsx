import type { ReactNode } from 'react';
import { setLimits } from '../state/picking';
import { NO_LIMITS, useSolution } from '../state/solution';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';

/** Why no point answers the user's limits. */
export function UnmetLimits(): ReactNode {
  const unmet = useSolution((solution) => solution.unmet);
  const asking = useSolution((solution) => solution.asking);
  if (asking) return <Busy label="No point so far meets these limits. Looking for one" />;
  if (!unmet) return null;
  const { headline, standing, blame } = unmet;
  return (
    <Callout tone="problem" title={blame ? headline : 'None of the points found so far meets these limits'}>
      {(blame?.sentences ?? [standing]).map((text) => (
        <p key={text}>{text}</p>
      ))}
      <Button label="Clear the limits" onClick={() => setLimits(NO_LIMITS)} />
    </Callout>
  );
}
