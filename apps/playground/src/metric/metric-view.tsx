import { frontChart } from '@duefront/charts';
import type { ReactNode } from 'react';
import { Chart } from '../chart/chart';
import { UNEQUAL_LENGTHS } from '../project/examples';
import { LATENESS_AND_FINISH } from '../project/goal';
import { openExample } from '../state/opening';
import { type Jobs, useSolution } from '../state/solution';
import { useReply } from '../state/use-reply';
import { setGoal } from '../state/work';
import { worker } from '../state/workers';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Card } from '../ui/card';
import { Figures } from '../ui/figures';
import { sentence } from '../ui/words';
import type { Approximation } from '../worker/messages';
import { Instances } from './instances';

const RHO_P = (
  <>
    ρ<sup>p</sup>
  </>
);

function OtherExample(): ReactNode {
  return <Button label={`Open “${UNEQUAL_LENGTHS.title}”`} onClick={() => openExample(UNEQUAL_LENGTHS)} />;
}

export function MetricView({ jobs: current }: { jobs: Jobs }): ReactNode {
  const latest = useReply(current, async () => worker.approximate());
  if (!latest) return <Busy label="Measuring" />;
  const { jobs, reply } = latest;
  if (reply.refusal) {
    return (
      <Callout tone="info" title="The metric does not apply to these jobs">
        <p>{sentence(reply.refusal.faults[0].problem)} The Trade-offs view has the exact answer under every rule.</p>
        <OtherExample />
      </Callout>
    );
  }
  return (
    <>
      <p className="headline">
        Jobs of one length are easy. Solve the nearest such instance B, run its orders on your jobs A, and you are at
        most {RHO_P} from the best.
      </p>
      {jobs.instance.equalLength && (
        <Callout tone="info">
          <p>
            These jobs all have one length, so B is A and nothing is lost. Change a duration, or try another example.
          </p>
          <OtherExample />
        </Callout>
      )}
      <Instances jobs={jobs} approximation={reply.value} />
      <Fronts jobs={jobs} approximation={reply.value} />
    </>
  );
}

function Fronts({ jobs, approximation }: { jobs: Jobs; approximation: Approximation }): ReactNode {
  const { clock } = jobs;
  const { distance, gap, aboutFront } = approximation;
  const answer = useSolution((solution) => (solution.answer?.jobs === jobs ? solution.answer : undefined));
  const isOther = answer !== undefined && Object.keys(answer.request).length > 0;
  const exact = isOther ? undefined : answer;
  const options = {
    ...{ height: 290, labels: clock, approximate: approximation, embedded: true, id: 'metric' },
    description: 'The approximate front and its guarantee, over the exact front',
  };
  return (
    <Card title="Approximate and exact fronts">
      <div className="front">
        <Chart draw={(width) => frontChart(exact ?? { points: [] }, { ...options, width })} />
        <div className="point-panel">
          <Figures
            unit={clock.kind === 'numbers' ? clock.unit : undefined}
            figures={[
              { label: <>Distance {RHO_P}</>, value: clock.duration(distance) },
              { label: 'Best known gap', value: clock.duration(gap ?? 0) },
            ]}
          />
          <p>{aboutFront}</p>
          {isOther && (
            <Button
              label="Solve for lateness and finish"
              onClick={() => setGoal({ criteria: LATENESS_AND_FINISH, minimize: undefined, limits: {} })}
            />
          )}
        </div>
      </div>
    </Card>
  );
}
