import { frontChart } from '@duefront/charts';
import type { Clock } from '@duefront/io';
import type { ReactNode } from 'react';
import { Chart } from '../chart/chart';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import type { Frame, Member } from './replay';

interface Props {
  clock: Clock;
  frame: Frame;
  /** Φ at the end, which fixes the axes. */
  all: readonly Member[];
  onPick: (step: number) => void;
}

const MOST_LINKS = 16;

export function PhiCard({ clock, frame: { phi, marks }, all, onPick }: Props): ReactNode {
  const front = {
    points: phi.filter(({ dominated }) => !dominated).map((member) => ({ ...member, label: String(member.count) })),
  };
  const options = {
    ...{
      height: 270,
      labels: clock,
      include: all,
      embedded: true,
      id: 'phi',
      description: 'The schedules of Φ so far',
    },
    others: { label: 'Dominated', points: phi.filter(({ dominated }) => dominated) },
    limits: { maxLateness: marks.bound, label: 'Bound y' },
  };
  return (
    <Card title="The set Φ" hint="It grows by one schedule for each bound.">
      <Chart draw={(width) => frontChart(front, { ...options, width })} />
      <div className="row members">
        <span className="hint">Go to schedule</span>
        {all.slice(0, MOST_LINKS).map(({ count, step }) => (
          <Button
            key={count}
            label={String(count)}
            aria-label={`Go to schedule ${count}`}
            onClick={() => onPick(step)}
          />
        ))}
      </div>
    </Card>
  );
}
