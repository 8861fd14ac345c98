import type { ReactNode } from 'react';
import { EIGHT_POINTS } from '../project/examples';
import { openExample, openNearest } from '../state/opening';
import type { Jobs } from '../state/solution';
import { useReply } from '../state/use-reply';
import { worker } from '../state/workers';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { sentence } from '../ui/words';
import { Player } from './player';

export function TraceView({ jobs: current }: { jobs: Jobs }): ReactNode {
  const latest = useReply(current, async () => worker.trace());
  if (!latest) return <Busy label="Tracing" />;
  const { jobs, reply } = latest;
  if (reply.value) return <Player jobs={jobs} trace={reply.value} />;
  const [{ code, problem }] = reply.refusal.faults;
  const onlyLengths = code === 'unequal-lengths' && jobs.instance.model.plain && !jobs.instance.model.shop;
  return (
    <Callout tone="info" title="Algorithm M cannot run on these jobs">
      <p>
        {code === 'unequal-lengths' ? 'It needs jobs of one length, and these differ.' : sentence(problem)} The
        Trade-offs view has the exact answer under every rule.
      </p>
      <div className="row">
        {onlyLengths && <Button label="Give every job the median length" onClick={openNearest} />}
        <Button label={`Open “${EIGHT_POINTS.title}”`} onClick={() => openExample(EIGHT_POINTS)} />
      </div>
    </Callout>
  );
}
