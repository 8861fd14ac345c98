import type { ReactNode } from 'react';
import { ScheduleCard } from '../schedule/schedule-card';
import { useSolution } from '../state/solution';
import { setOptions } from '../state/work';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Card } from '../ui/card';
import { FrontPlot } from './front-plot';
import { PointPanel } from './point-panel';
import { Doubts } from './status';
import { UnmetLimits } from './unmet-limits';
import { WhyCard } from './why-card';

export function FrontView(): ReactNode {
  const answer = useSolution((solution) => solution.answer);
  const running = useSolution((solution) => solution.running);
  return (
    <>
      <p className="headline">
        {answer?.headline ?? (running ? 'Looking for the best trade-offs…' : 'The solver gave no answer.')}
      </p>
      <Doubts />
      {answer?.overdue && (
        <Callout tone="info">
          <p>{answer.overdue}</p>
          <Button label="Turn it on" onClick={() => setOptions({ avoidable: true })} />
        </Callout>
      )}
      {answer?.blame && (
        <Callout tone="problem" title="The jobs to blame">
          {answer.blame.sentences.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </Callout>
      )}
      {answer && answer.points.length > 0 && (
        <Card title="Trade-offs" hint="Each point is a schedule. Pick one to see it.">
          <div className="front">
            <FrontPlot answer={answer} />
            <PointPanel answer={answer} />
          </div>
        </Card>
      )}
      <UnmetLimits />
      <ScheduleCard />
      <WhyCard />
    </>
  );
}
