import { ChevronLeft, ChevronRight, ChevronsRight, Pause, Play, RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '../ui/button';
import type { Trace } from '../worker/messages';

interface Props {
  steps: Trace['steps'];
  index: number;
  onChange: (index: number) => void;
}

const SPEEDS = [0.5, 1, 2, 8];
/** A placement is seen at a glance; the other steps have a reason to read. */
const MILLISECONDS = { place: 700, other: 2600 };

export function Transport({ steps, index, onChange }: Props): ReactNode {
  const [started, setStarted] = useState(false);
  const [speed, setSpeed] = useState(1);
  const atEnd = index === steps.length - 1;
  const playing = started && !atEnd;
  useEffect(() => {
    if (!playing) return;
    const wait = MILLISECONDS[steps[index].type === 'place' ? 'place' : 'other'];
    const timer = setTimeout(() => onChange(index + 1), wait / speed);
    return () => clearTimeout(timer);
  }, [playing, speed, steps, index, onChange]);

  const go = (to: number): void => {
    setStarted(false);
    onChange(to);
  };
  const toggle = (): void => {
    if (atEnd) onChange(0);
    setStarted(!playing);
  };
  const nextEvent = steps.findIndex((step, at) => at > index && step.type !== 'place');
  const icon = { iconOnly: 'always' } as const;
  return (
    <div className="transport">
      <Button label={playing ? 'Pause' : 'Play'} icon={playing ? Pause : Play} tone="primary" onClick={toggle} />
      <Button label="First step" icon={RotateCcw} {...icon} disabled={index === 0} onClick={() => go(0)} />
      <Button label="Step back" icon={ChevronLeft} {...icon} disabled={index === 0} onClick={() => go(index - 1)} />
      <Button label="Step forward" icon={ChevronRight} {...icon} disabled={atEnd} onClick={() => go(index + 1)} />
      <Button
        label="Skip the placements"
        icon={ChevronsRight}
        {...icon}
        disabled={atEnd}
        onClick={() => go(nextEvent < 0 ? steps.length - 1 : nextEvent)}
      />
      <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(Number(event.target.value))}>
        {SPEEDS.map((value) => (
          <option key={value} value={value}>
            {value}×
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={steps.length}
        value={index + 1}
        onChange={(event) => go(event.target.valueAsNumber - 1)}
      />
    </div>
  );
}
